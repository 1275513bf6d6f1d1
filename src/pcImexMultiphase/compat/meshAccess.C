#include "meshAccess.H"
#include "Time.H"
#include "surfaceFields.H"

namespace Foam
{
namespace pcImex
{
namespace
{

#ifdef OPENFOAM
const fvSchemes& schemesOf(const fvMesh& mesh)
{
    return mesh;
}

const fvSolution& solutionOf(const fvMesh& mesh)
{
    return mesh;
}
#else
const fvSchemes& schemesOf(const fvMesh& mesh)
{
    return mesh.schemes();
}

const fvSolution& solutionOf(const fvMesh& mesh)
{
    return mesh.solution();
}
#endif

ITstream& rewound(ITstream& stream)
{
    stream.rewind();
    return stream;
}

} // namespace

const dictionary& fvSolutionDict(const fvMesh& mesh)
{
    return solutionOf(mesh);
}

const dictionary& solverDict(const fvMesh& mesh, const word& field)
{
    return solutionOf(mesh).solverDict(field);
}

#ifdef OPENFOAM

word timeName(const Time& runTime)
{
    return runTime.timeName();
}

ITstream& ddtScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).ddtScheme(name));
}

ITstream& divScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).divScheme(name));
}

ITstream& gradScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).gradScheme(name));
}

ITstream& laplacianScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).laplacianScheme(name));
}

void markAsFlux(surfaceScalarField& flux)
{
    flux.setOriented();
}

#else

word timeName(const Time& runTime)
{
    return runTime.name();
}

ITstream& ddtScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).ddt(name));
}

ITstream& divScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).div(name));
}

ITstream& gradScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).grad(name));
}

ITstream& laplacianScheme(const fvMesh& mesh, const word& name)
{
    return rewound(schemesOf(mesh).laplacian(name));
}

// openfoam.org tells a flux by its dimensions.
void markAsFlux(surfaceScalarField&) {}

#endif

} // namespace pcImex
} // namespace Foam
