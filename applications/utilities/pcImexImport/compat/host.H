// All that the import asks of the OpenFOAM that it is built on. No other file
// includes OpenFOAM's headers.

#ifndef pcImex_import_host_H
#define pcImex_import_host_H

#include "geometry.H"
#include "node.H"

namespace caseImport
{

// Whether it is openfoam.org's
bool hostIsFoundation();

// The folder in which directives such as #codeStream may write
void setHostCase(const string& folder);

// Whether it has a boundary condition for scalars of that name
bool hostHasCondition(const string& type);

// Empty if it has none
string hostEtcFile(const string& name);

// A macro of any flavour, without its $, as this one spells it. `dotted` says
// that a dot in it marks a scope.
string hostMacro(string name, bool dotted);

// Each stops the import at a fault.
void checkBrackets(const string& path, const string& text);
node hostParse(const string& path, const string& text);
geometry hostMesh(const string& caseDir);

// The solver's drag per volume and slip, for the first pair of a
// phaseProperties at a fraction of its first phase
double
solverDrag(const string& properties, double g, double alpha, double slip);

} // namespace caseImport

#endif
