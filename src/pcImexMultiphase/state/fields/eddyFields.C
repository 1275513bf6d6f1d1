#include "eddyFields.H"
#include "fatalErrors.H"
#include "readField.H"
#include "stockSchemes.H"

namespace Foam
{
namespace pcImex
{
namespace
{

// epsilon/(k omega), as in all of OpenFOAM's conversions
const scalar Cmu = 0.09;

} // namespace

eddyFields::eddyFields(const volScalarField& nu, const word& phase)
    : file(nu.mesh(), phase),
      nu_(nu),
      phase_(phase)
{
}

word eddyFields::nameOf(const word& field) const
{
    return IOobject::groupName(field, phase_);
}

bool eddyFields::has(const word& field) const
{
    return !file.laminar()
           && nu_.mesh().foundObject<volScalarField>(nameOf(field));
}

tmp<volScalarField>
eddyFields::find(const word& field, const dimensionSet& dimensions) const
{
    const fvMesh& mesh = nu_.mesh();
    const word name = nameOf(field);
    if (has(field))
    {
        return tmp<volScalarField>(mesh.lookupObject<volScalarField>(name));
    }
    if (turbulent())
    {
        stopRun(
            name + " is asked for, but " + file.model
            + " has stored no such field at this time.");
    }
    return tmp<volScalarField>(new volScalarField(
        scratch(mesh, name), mesh, dimensionedScalar(name, dimensions, 0)));
}

tmp<volScalarField> eddyFields::nut() const
{
    return find("nut", nu_.dimensions());
}

tmp<scalarField> eddyFields::nut(const label patchi) const
{
    return tmp<scalarField>(
        turbulent() || has("nut")
            ? new scalarField(nut()().boundaryField()[patchi])
            : new scalarField(nu_.boundaryField()[patchi].size(), 0.0));
}

tmp<volScalarField> eddyFields::k() const
{
    return findK ? findK() : find("k", sqr(dimVelocity));
}

tmp<volScalarField> eddyFields::epsilon() const
{
    if (findEpsilon)
    {
        return findEpsilon();
    }
    if (has("omega") && !has("epsilon"))
    {
        return volScalarField::New(nameOf("epsilon"), Cmu * k() * omega());
    }
    return find("epsilon", sqr(dimVelocity) / dimTime);
}

tmp<volScalarField> eddyFields::omega() const
{
    if (!turbulent() || has("omega"))
    {
        return find("omega", dimless / dimTime);
    }
    const dimensionedScalar least("least", sqr(dimVelocity), SMALL);
    return volScalarField::New(
        nameOf("omega"), epsilon() / (Cmu * max(k(), least)));
}

void eddyFields::readStored(const timeDirectory& start)
{
    for (const char* field : {"nut", "k", "epsilon", "omega"})
    {
        if (!file.laminar() && start.has(nameOf(field)))
        {
            stored_.append(readField<volScalarField>(
                               nu_.mesh(), start, nameOf(field), true)
                               .ptr());
        }
    }
}

} // namespace pcImex
} // namespace Foam
