#include "text.H"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <regex.h>

namespace caseImport
{

void fail(const string& where, const string& cause)
{
    throw failure{where + ": " + cause};
}

bool startsWith(const string& text, const string& start)
{
    return text.compare(0, start.size(), start) == 0;
}

bool endsWith(const string& text, const string& end)
{
    return text.size() >= end.size()
           && text.compare(text.size() - end.size(), end.size(), end) == 0;
}

bool contains(const string& text, const string& part)
{
    return text.find(part) != string::npos;
}

bool among(const string& name, const words& names)
{
    for (const string& candidate : names)
    {
        if (candidate == name)
        {
            return true;
        }
    }
    return false;
}

bool oneOf(const string& name, const string& names)
{
    return among(name, split(names));
}

bool matches(const string& name, const string& pattern)
{
    const bool anyCase = startsWith(pattern, "(?i)");
    const string whole = "^(" + pattern.substr(anyCase ? 4 : 0) + ")$";
    const int flags = REG_EXTENDED | REG_NOSUB | (anyCase ? REG_ICASE : 0);
    regex_t compiled;
    if (regcomp(&compiled, whole.c_str(), flags) != 0)
    {
        return name == pattern;
    }
    const bool found = regexec(&compiled, name.c_str(), 0, nullptr, 0) == 0;
    regfree(&compiled);
    return found;
}

words split(const string& text, const char separator)
{
    words parts;
    for (size_t start = 0; start < text.size();)
    {
        size_t end = text.find(separator, start);
        end = end == string::npos ? text.size() : end;
        if (end > start)
        {
            parts.push_back(text.substr(start, end - start));
        }
        start = end + 1;
    }
    return parts;
}

string joined(const words& parts, const string& separator)
{
    string text;
    for (size_t i = 0; i < parts.size(); ++i)
    {
        text += (i ? separator : "") + parts[i];
    }
    return text;
}

string replaced(string text, const string& from, const string& to)
{
    for (size_t at = text.find(from); at != string::npos;
         at = text.find(from, at + to.size()))
    {
        text.replace(at, from.size(), to);
    }
    return text;
}

string unquoted(const string& text)
{
    return text.size() > 1 && text.front() == '"' && text.back() == '"'
               ? text.substr(1, text.size() - 2)
               : text;
}

bool isNumber(const string& text)
{
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    return !text.empty() && *end == '\0' && std::isfinite(value);
}

string exact(const double value)
{
    const string text = rounded(value, 15);
    return std::strtod(text.c_str(), nullptr) == value ? text
                                                       : rounded(value, 17);
}

string rounded(const double value, const int digits)
{
    char text[32];
    std::snprintf(text, sizeof text, "%.*g", digits, value);
    if (std::abs(value) < 1e7 && contains(text, "e+"))
    {
        std::snprintf(text, sizeof text, "%.0f", value);
    }
    return text;
}

double tidy(const double value)
{
    return std::atof(rounded(value, 6).c_str());
}

string percent(const double share)
{
    return rounded(100 * std::abs(share), 2) + " %";
}

} // namespace caseImport
