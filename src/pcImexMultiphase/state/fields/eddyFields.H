// A phase's turbulence as others see it: the registered nut.<phase>, k.<phase>,
// and epsilon.<phase> or omega.<phase>. All are 0 in a laminar phase.

#ifndef pcImex_eddyFields_H
#define pcImex_eddyFields_H

#include "turbulenceFile.H"
#include "volFields.H"

#include <functional>

namespace Foam
{
namespace pcImex
{

class timeDirectory;

class eddyFields
{
public:
    const turbulenceFile file;

    // For a model that has no such field, and finds it on demand
    std::function<tmp<volScalarField>()> findK;
    std::function<tmp<volScalarField>()> findEpsilon;

    //- nu is the phase's own viscosity
    eddyFields(const volScalarField& nu, const word& phase);

    bool turbulent() const { return !file.laminar() && !file.granular(); }

    //- field.<phase>
    word nameOf(const word& field) const;

    tmp<volScalarField> nut() const;

    tmp<scalarField> nut(label patchi) const;

    tmp<volScalarField> k() const;

    tmp<volScalarField> epsilon() const;

    tmp<volScalarField> omega() const;

    //- For post-processing, where there is no model to read the fields
    void readStored(const timeDirectory& start);

private:
    const volScalarField& nu_;

    const word phase_;

    PtrList<volScalarField> stored_;

    bool has(const word& field) const;

    //- Stops if the phase is turbulent and has none
    tmp<volScalarField> find(const word& field, const dimensionSet&) const;
};

} // namespace pcImex
} // namespace Foam

#endif
