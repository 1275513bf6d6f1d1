// From the spelling of any OpenFOAM to that of the one that we are built on.

#ifndef pcImex_import_spelling_H
#define pcImex_import_spelling_H

#include "job.H"

namespace caseImport
{

// A case's folder of surfaces, a mesh utility's command and dictionary, and the
// patches of a mesh
void respellFolders(const string& caseDir);
void respellCommand(words& command);
void respellMeshDictionary(const string& utility, node& dict);
void respellPatches(node& patches);

// A text with C++ of the other flavour in it
string respelledCode(string text);

// The functions of time among a dictionary's entries
void respellFunctions(node& dict);

void respellCondition(job& it, const patch& where, node& condition);

// A source that OpenFOAM applies, and the file that it belongs in
struct stockSource
{
    string file;
    node entry;
};

// `zone` is a cell zone or "all". The force is explicit + implicit U.
stockSource bodyForce(
    const string& field,
    const string& zone,
    const string& volumeMode,
    const node& terms);
stockSource porousZone(const string& zone, node coefficients);
stockSource drivenFlow(const string& zone, node coefficients);

void respellFunctionObject(node& function);

} // namespace caseImport

#endif
