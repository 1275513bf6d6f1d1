// The values after `nonuniform` in the text of a field, in ASCII or binary.

#ifndef pcImex_import_valueList_H
#define pcImex_import_valueList_H

#include "node.H"

namespace caseImport
{

// Whether scalars, vectors or an empty list follow the word at that place
bool holdsValueList(const string& text, size_t place);

// Moves the place behind the list
std::shared_ptr<const fieldValues>
readValueList(const string& text, size_t& place, const string& path);

} // namespace caseImport

#endif
