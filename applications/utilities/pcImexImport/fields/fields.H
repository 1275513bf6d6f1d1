// The source's fields at the start.

#ifndef pcImex_import_fields_H
#define pcImex_import_fields_H

#include "job.H"

namespace caseImport
{

bool hasField(const job& it, const string& name);

// With plain values in internalField, setFields applied, and one entry for each
// patch of the mesh. It is read once.
node& fieldOf(job& it, const string& name);

fieldValues cellValues(job& it, const string& name);

// Also of the phase that is 1 minus the rest
fieldValues fractionOf(job& it, const phase& one);

// The values of the cells beside a patch
fieldValues beside(const fieldValues& cells, const patch& where);

// Over a patch's faces, or over the cells, there weighted if `weights` is given
double meanOn(const patch& where, const fieldValues& values);
double meanIn(
    const geometry& mesh,
    const fieldValues& values,
    const fieldValues* weights = nullptr);

void writeField(
    const job& it, const string& name, const string& dimensions, node field);

// Gives the fields that a condition or a function object names our names
void renameFields(node& entry);

// Respells the functions of time in a dictionary, and copies their files
void importTables(job& it, node& dict);

// p_rgh, or p in the older solvers
string solvedPressure(const job& it);

// By its condition on that field
bool isOpen(const patch& where, const node& condition);

// The pressure that the source's open patches hold, or else its mean
double workingPressure(job& it);

} // namespace caseImport

#endif
