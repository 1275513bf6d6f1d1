// Files and other programs. OpenFOAM's own functions refuse a path with a
// space, which a source case may well have.

#ifndef pcImex_import_files_H
#define pcImex_import_files_H

#include "text.H"

namespace caseImport
{

// Both follow links
bool isFile(const string& path);
bool isFolder(const string& path);

// The first of path, path.gz, path.orig, path.orig.gz and path.org; empty for
// none
string storedAs(const string& path);

// Sorted, with those that start with a dot
words namesIn(const string& folder);

// Without those suffixes
string plainName(string name);

string parentOf(const string& path);
string lastPart(const string& path);

// Absolute and free of links, also where its end does not exist
string resolved(const string& path);

// Unpacks gzip, and drops a UTF-8 byte-order mark
string readFile(const string& path);

// These make the folders that they need.
void writeFile(const string& path, const string& content);
void makeFolder(const string& path);
void move(const string& from, const string& to);

// A file or a folder. Links are followed, so that nothing leads back to the
// original, and a packed file is unpacked.
void copy(const string& from, const string& to);

void removeAll(const string& path);

// The program's path, from beside this one or from $PATH; empty for none
string findProgram(const string& name);

struct outcome
{
    bool succeeded;
    string output;

    // Its error, or else its last lines, indented
    string cause() const;
};

// The output has the standard error too, unless `onlyOutput`.
outcome
run(const words& command, const string& folder, bool onlyOutput = false);

} // namespace caseImport

#endif
