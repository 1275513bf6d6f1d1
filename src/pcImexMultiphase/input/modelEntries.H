// What the dictionary of a momentum transport model holds beside its name.

#ifndef pcImex_modelEntries_H
#define pcImex_modelEntries_H

#include "strictDict.H"

namespace Foam
{
class Time;

namespace pcImex
{

// Loads those of the entry `libs`, if it is there
void openLibraries(const Time& runTime, strictDict& in);

// A model's entries stand in a dictionary of its name, with or without Coeffs.
// Null if there is none. The dictionaries of other models may stay beside it.
const dictionary* findCoefficients(strictDict& in, const word& model);

} // namespace pcImex
} // namespace Foam

#endif
