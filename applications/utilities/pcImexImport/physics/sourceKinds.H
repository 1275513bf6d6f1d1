// The entries of fvModels, fvConstraints and fvOptions, and what each is to us.

#ifndef pcImex_import_sourceKinds_H
#define pcImex_import_sourceKinds_H

#include "job.H"

namespace caseImport
{

enum class sourceKind
{
    mass,
    explicitTerms,
    porosity,
    meanVelocity,
    ridesAlong, // Heat, and the source solver's own stabilisers
    phaseChange,
    unknown
};

// Those that are active, each with its coefficients beside its `sourceType`
std::vector<node> sourcesOf(job& it);

sourceKind kindOf(const node& source);

} // namespace caseImport

#endif
