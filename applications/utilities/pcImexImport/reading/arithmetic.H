// Units and formulas, which each OpenFOAM spells in its own way, or can only
// work out with a compiler.

#ifndef pcImex_import_arithmetic_H
#define pcImex_import_arithmetic_H

#include "node.H"

namespace caseImport
{

// Marks that stand for foreign syntax while OpenFOAM parses a file
const char* const formulaMark = "\"@formula\"";
const char* const negationMark = "\"@neg\"";
const char* const unitMark = "\"@unit";

// The tokens that stand for a formula of #calc or #eval; empty if it is more
// than arithmetic on scalars
string markedFormula(const string& formula);

// The factor from a unit such as m^3/min to SI
double unitFactor(const string& unit, const string& where);

// The same for one of the bracketed units of an entry `units`
double factorOf(const node& units, size_t index);

// Works out an entry's marked formulas, and converts its values to SI
void evaluate(node& entry);

} // namespace caseImport

#endif
