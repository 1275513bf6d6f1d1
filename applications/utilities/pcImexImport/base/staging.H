// A target that is written whole or not at all.

#ifndef pcImex_import_staging_H
#define pcImex_import_staging_H

#include "text.H"

#include <functional>

namespace caseImport
{

// Lets `write` fill a folder, in a process of its own. What it leaves there
// becomes the target if it returns 0. Any other end, also by OpenFOAM's fatal
// error or by a signal, leaves nothing. Returns the exit status.
int writeWhole(
    const string& source,
    const string& target,
    const std::function<int(const string& folder)>& write);

} // namespace caseImport

#endif
