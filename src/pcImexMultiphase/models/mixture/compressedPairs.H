// The group interfaceCompression of phaseProperties: the pairs whose interface
// the transport keeps sharp.
//
//     interfaceCompression { air_water 1; }

#ifndef pcImex_compressedPairs_H
#define pcImex_compressedPairs_H

#include "dictionary.H"
#include "wordList.H"

#include <vector>

namespace Foam
{
namespace pcImex
{

struct compressedPair
{
    // first < second
    label first;
    label second;

    // The speed of compression over that of the mean flow; above zero
    scalar coefficient;
};

// It leaves out a pair whose coefficient is zero
std::vector<compressedPair>
readCompressedPairs(const dictionary& properties, const wordList& phases);

} // namespace pcImex
} // namespace Foam

#endif
