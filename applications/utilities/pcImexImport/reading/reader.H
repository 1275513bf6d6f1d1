// Reads a file of any OpenFOAM with the parser of this one. What only another
// flavour understands is first respelled, or set aside and put back afterwards.

#ifndef pcImex_import_reader_H
#define pcImex_import_reader_H

#include "node.H"

namespace caseImport
{

// Entries that stand for directives. The key of the first ends in a number, and
// its one token is the whole call.
const char* const functionCall = "includeFunc_";
const char* const missingInclude = "missingInclude";

// Expands ~, $FOAM_CASE, <case> and the like, and the environment's variables
string expandedPath(string name, const string& caseDir);

// Of a call such as probes(p, name=top): name=value as entries, and the others
// as `fields`
node argumentsOf(const string& call);

// A file that is one list, such as a mesh's boundary, is read as `listKey`.
node readDictionary(
    const string& path, const string& caseDir, const string& listKey = "");

} // namespace caseImport

#endif
