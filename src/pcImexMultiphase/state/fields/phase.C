#include "phase.H"
#include "newField.H"
#include "readField.H"

namespace Foam
{
namespace pcImex
{
namespace
{

word nameOf(const char* field, const phaseProperties& properties)
{
    return IOobject::groupName(word(field), properties.name());
}

// Until the first step gives the strain rate
scalar viscosityAtRest(const phaseProperties& properties)
{
    const scalar strainRate = 0;
    scalar nu = 0;
    properties.viscosity().nu(1, &strainRate, &nu);
    return nu;
}

autoPtr<volScalarField>
readFraction(const fvMesh& mesh, const timeDirectory& start, const word& name)
{
    if (start.has(name))
    {
        return readField<volScalarField>(mesh, start, name, true);
    }
    return newField<exactField<volScalarField>, volScalarField>(
        mesh, name, dimless, scalar(0), IOobject::AUTO_WRITE);
}

autoPtr<volVectorField> readVelocity(
    const fvMesh& mesh,
    const timeDirectory& start,
    const phaseProperties& given)
{
    const word name = nameOf("U", given);
    if (start.has(name) || !given.stationary())
    {
        return readField<volVectorField>(mesh, start, name, true);
    }
    return autoPtr<volVectorField>(new exactField<volVectorField>(
        IOobject(
            name, start.name(), mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
        mesh,
        dimensionedVector(name, dimVelocity, vector::zero),
        word("zeroGradient")));
}

} // namespace

phase::phase(
    const fvMesh& mesh,
    const phaseProperties& given,
    const timeDirectory& start)
    : phi_(newFlux<exactField<surfaceScalarField>>(mesh, nameOf("phi", given))),
      alphaPhi_(newFlux<surfaceScalarField>(mesh, nameOf("alphaPhi", given))),
      rho_(newField<volScalarField>(
          mesh,
          nameOf("rho", given),
          dimDensity,
          given.rho(),
          IOobject::NO_WRITE)),
      nu_(newField<volScalarField>(
          mesh,
          nameOf("nu", given),
          dimArea / dimTime,
          viscosityAtRest(given),
          IOobject::NO_WRITE)),
      alpha_(readFraction(mesh, start, nameOf("alpha", given))),
      U_(readVelocity(mesh, start, given)),
      properties(given),
      alphaGiven(start.has(alpha_->name())),
      alpha(alpha_()),
      U(U_()),
      phi(phi_()),
      alphaPhi(alphaPhi_()),
      rho(rho_()),
      nu(nu_()),
      eddies(nu, given.name())
{
}

} // namespace pcImex
} // namespace Foam
