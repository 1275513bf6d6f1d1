// What acts between the phases.

#ifndef pcImex_import_interfaces_H
#define pcImex_import_interfaces_H

#include "job.H"

namespace caseImport
{

// The groups that we have
const char* const forceGroups =
    "drag virtualMass lift wallLubrication turbulentDispersion";

// Both files of the target
struct interfaces
{
    node properties;
    node transfer;
};

// From (a in b), (a and b) or (a b) to a_dispersedIn_b or a_b
string pairKey(const job& it, const node& entry);

// A method of blending in our spelling
node blendingMethod(job& it, const node& given);

// Whether the weights of a pair's two directions can sum to more than 1
bool overlaps(const job& it, const node& method);

// All the models of openfoam.com's multiphaseEulerFoam
void importMixtureModels(job& it, interfaces& ours);

// Where a model differs from the source solver's of its name
void noteLawDifferences(job& it, const interfaces& ours);

} // namespace caseImport

#endif
