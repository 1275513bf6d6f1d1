// Reading a file of the case, with the checks that OpenFOAM's parser lacks.

#ifndef pcImex_caseFile_H
#define pcImex_caseFile_H

#include "dictionary.H"
#include "fileOutline.H"

namespace Foam
{
namespace pcImex
{

// For a file that OpenFOAM itself will read, such as a field: stops, and names
// the cause, if it is empty, in UTF-16, or starts with a byte-order mark.
// Looks at this rank's file only, path or path.gz; passes if there is none.
void checkEncoding(const fileName& path);

// A dictionary file. A UTF-8 byte-order mark is skipped.
class caseFile
{
    fileOutline outline_;
    dictionary dict_;

public:
    // All ranks call this together. A missing optional file reads as empty.
    caseFile(const fileName& path, bool required);

    // From text in memory, under the given name
    caseFile(const fileName& path, const std::string& text);

    const dictionary& dict() const { return dict_; }
    const fileOutline& outline() const { return outline_; }
};

} // namespace pcImex
} // namespace Foam

#endif
