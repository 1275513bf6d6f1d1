// Words, numbers and errors.

#ifndef pcImex_import_text_H
#define pcImex_import_text_H

#include <string>
#include <vector>

namespace caseImport
{

using std::string;
using words = std::vector<string>;
using numbers = std::vector<double>;

// Ends the import with exit status 1
struct failure
{
    string message;
};

[[noreturn]] void fail(const string& where, const string& cause);

bool startsWith(const string& text, const string& start);
bool endsWith(const string& text, const string& end);
bool contains(const string& text, const string& part);
bool among(const string& name, const words& names);

// The same for names that stand in one text, between spaces
bool oneOf(const string& name, const string& names);

// By a POSIX extended expression, which must match the whole name
bool matches(const string& name, const string& pattern);

words split(const string& text, char separator = ' ');
string joined(const words& parts, const string& separator = ", ");
string replaced(string text, const string& from, const string& to);
string unquoted(const string& text);

bool isNumber(const string& text);

// The shortest text that reads back as the same number
string exact(double value);

string rounded(double value, int digits = 4);

// To six digits
double tidy(double value);

// "7.2 %" for 0.072
string percent(double share);

} // namespace caseImport

#endif
