// Errors, units and functions of time in a dictionary, on either flavour.

#ifndef pcImex_dictionaryAccess_H
#define pcImex_dictionaryAccess_H

#include "dictionary.H"
#include "dimensionSet.H"
#include "wordList.H"

#include <functional>

namespace Foam
{
namespace pcImex
{

// Starts a FatalIOError about a line of a file; -1 for no line
Ostream& beginInputError(const fileName& file, label line);

// From the tokens "[...]" of an entry: sets the dimensions, and returns the
// factor that converts to SI
scalar readUnits(
    const dictionary& dict,
    const word& key,
    const UList<token>& tokens,
    dimensionSet& dimensions);

// The types of Function1 that this OpenFOAM has
wordList function1Types();

// OpenFOAM's Function1 of time
std::function<scalar(scalar)> readFunction1(
    const dictionary& dict, const word& key, const dimensionSet& dimensions);

} // namespace pcImex
} // namespace Foam

#endif
