// What constant/momentumTransport.<phase> says. openfoam.com's name for it,
// turbulenceProperties.<phase>, serves as well.

#ifndef pcImex_turbulenceFile_H
#define pcImex_turbulenceFile_H

#include "dictionary.H"
#include "wordList.H"

namespace Foam
{
class fvMesh;

namespace pcImex
{

class turbulenceFile
{
public:
    //- laminar, RAS or LES. Without a file it is laminar.
    word family = "laminar";

    // The rest is empty if laminar

    word model;

    //- The keyword that names the model
    word modelKey;

    //- The family's dictionary
    dictionary entries;

    //- All ranks call it
    turbulenceFile(const fvMesh& mesh, const word& phase);

    bool laminar() const { return family == "laminar"; }

    //- Is the model one of grains, and not of eddies?
    bool granular() const
    {
        return family == "RAS"
               && (model == "kineticTheory" || model == "phasePressure");
    }
};

//- By its name, without a directory
bool isTurbulenceFile(const fileName& name);

//- Stops at such a file that would be ignored. All ranks call it.
void checkTurbulenceFiles(const fvMesh& mesh, const wordList& phases);

} // namespace pcImex
} // namespace Foam

#endif
