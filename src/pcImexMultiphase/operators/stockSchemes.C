#include "stockSchemes.H"
#include "meshAccess.H"
#include "fvcGrad.H"
#include "surfaceInterpolationScheme.H"

namespace Foam
{
namespace pcImex
{

IOobject scratch(const fvMesh& mesh, const word& name)
{
    return IOobject(
        name,
        timeName(mesh.time()),
        mesh,
        IOobject::NO_READ,
        IOobject::NO_WRITE,
        false);
}

template<class Type>
void stockInterpolation<Type>::update(
    const faceMesh& grid,
    const word& term,
    const word& field,
    const cellArray<Type>& values,
    const faceArray<scalar>& flux)
{
    const fvMesh& mesh = grid.mesh;
    volField<Type> cells(scratch(mesh, field), mesh, dimless);
    grid.store(values, cells);
    surfaceScalarField faces(scratch(mesh, "flux"), mesh, dimVolume / dimTime);
    markAsFlux(faces);
    grid.storeFlux(flux, faces);

    ITstream& entry = divScheme(mesh, term);
    const word gauss(entry);
    const tmp<surfaceInterpolationScheme<Type>> scheme(
        surfaceInterpolationScheme<Type>::New(mesh, faces, entry));
    if (entry.nRemainingTokens())
    {
        FatalIOErrorInFunction(entry)
            << "In system/fvSchemes, the scheme for " << term
            << " has leftover tokens." << exit(FatalIOError);
    }

    grid.loadFlux(scheme().weights(cells)(), weight);
    correction.setSize(grid.nShared);
    correction = pTraits<Type>::zero;
    if (scheme().corrected())
    {
        const auto explicitPart = scheme().correction(cells);
        for (label i = 0; i < grid.nInternal; ++i)
        {
            correction[grid.fromMesh(i)] = explicitPart()[i];
        }
        forAll(mesh.boundary(), patchi)
        {
            const auto& patch = explicitPart().boundaryField()[patchi];
            for (label i = 0; patch.coupled() && i < patch.size(); ++i)
            {
                correction[grid.start(patchi) + i] = patch[i];
            }
        }
    }
}

template struct stockInterpolation<scalar>;
template struct stockInterpolation<vector>;

void stockGradient(
    const faceMesh& grid,
    const word& field,
    const cellArray<vector>& values,
    cellArray<tensor>& gradient)
{
    volVectorField cells(scratch(grid.mesh, field), grid.mesh, dimless);
    grid.store(values, cells);
    grid.load(fvc::grad(cells)(), gradient);
}

} // namespace pcImex
} // namespace Foam
