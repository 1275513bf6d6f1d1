#include "grainResponse.H"
#include "meshAccess.H"
#include "slowChange.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Gauss-Seidel is the faster up to this ratio of stiffness to inertia
const scalar sweptStiffness = 6;

} // namespace

grainResponse::grainResponse(flowState& flow, const grainStress& stress)
    : flow_(flow),
      grid_(flow.grid),
      stress_(stress),
      matrix_(grid_, flow.work.momentum),
      solver_(grid_, "grainStress"),
      inertia_(grid_.nSlots, 0.0),
      change_(grid_.nSlots)
{
}

void grainResponse::addPatches(const phaseState& phase)
{
    for (const fvPatchVectorField& U : phase.fields.U.boundaryField())
    {
        if (U.coupled() || U.empty())
        {
            continue;
        }
        const label first = grid_.start(U.patch().index());
        const vectorField fromCell(U.gradientInternalCoeffs());
        const scalarField& deltaCoeffs = U.patch().deltaCoeffs();
        forAll(U, i)
        {
            const label j = first + i - grid_.nShared;
            matrix_.boundaryDiag[j] =
                stress_.grip[j] * vector::one
                - stress_.stiffness[first + i] / deltaCoeffs[i] * fromCell[i];
        }
    }
}

scalar grainResponse::addFaces()
{
    std::copy_n(inertia_.cdata(), grid_.nSlots, matrix_.diag.data());
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const scalar stiffness = stress_.stiffness[f];
        matrix_.setFace(f, -stiffness, -stiffness);
        matrix_.diag[grid_.owner[f]] += stiffness;
        matrix_.diag[grid_.neighbour[f]] += stiffness;
    }
    scalar most = 0;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        most = max(most, matrix_.diag[c] / inertia_[c] - 1);
    }
    return most;
}

void grainResponse::solveByMultigrid(const scalar allowed, solveRecord& result)
{
    cellArray<scalar> diag(grid_.nSlots), source(grid_.nSlots), x;
    result = {result.field, 1, 0, 0, true};
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (grid_.solved[i] == 0)
        {
            continue;
        }
        diag = inertia_;
        forAll(matrix_.boundaryDiag, j)
        {
            diag[grid_.owner[grid_.nShared + j]] += matrix_.boundaryDiag[j][i];
        }
        forAll(source, c)
        {
            source[c] = c < grid_.nCells ? matrix_.source[c][i] : 0;
        }
        const solveRecord part = solver_.solve(
            stress_.stiffness,
            diag,
            source,
            x,
            {allowed, GREAT, allowed, false});
        forAll(x, c)
        {
            change_[c][i] = x[c];
        }
        result.iterations = max(result.iterations, part.iterations);
        result.converged = result.converged && part.converged;
        result.final += part.final;
    }

    // A residual that is small in the sum can still hurl a trace of grains
    dictionary twice;
    twice.set("tolerance", scalar(0));
    twice.set("minIter", label(1));
    twice.set("maxIter", label(1));
    solveRecord ignored = result;
    matrix_.sweep(change_, twice, ignored);
}

void grainResponse::find(
    const solidMixture::member& solid,
    const labelUList& fixedCells,
    const scalar deltaT,
    cellArray<vector>& forces,
    stepReport& report)
{
    const phaseState& phase = flow_[solid.k];

    // The size of the source, of the equation's terms, and the stiffness
    vector sizes = Zero;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar scale = phase.rho / solid.share[c];
        const vector other = scale * cmptMultiply(forces[c], grid_.solved);
        inertia_[c] = scale * phase.floored(c) * grid_.V[c] / deltaT;
        matrix_.source[c] =
            other + cmptMultiply(stress_.force[c], grid_.solved);
        sizes.x() += cmptSum(cmptMag(matrix_.source[c]));
        sizes.y() +=
            cmptSum(cmptMag(other) + inertia_[c] * cmptMag(phase.u[c]));
    }
    for (const label c : fixedCells)
    {
        inertia_[c] *= GREAT;
    }
    addPatches(phase);
    sizes.z() = addFaces() > sweptStiffness ? 1 : 0;
    reduce(sizes, sumOp<vector>());

    const dictionary& settings = solverDict(grid_.mesh, phase.fields.U.name());
    const scalar norm = sizes.x() + sizes.y() + VSMALL;
    const scalar allowed =
        max(min(settings.lookupOrDefault<scalar>("tolerance", 1e-6) * norm,
                changeTolerance * sizes.x()),
            roundOffResidual * norm);

    solveRecord result{"stress." + phase.fields.name(), 0, 0, 0, false};
    dictionary relative;
    relative.set("tolerance", allowed / (sizes.x() + VSMALL));
    setToZero(change_);
    if (sizes.z() == 0 && matrix_.sweep(change_, relative, result))
    {
        result.final *= sizes.x() / norm;
    }
    else
    {
        solveByMultigrid(allowed, result);
        result.final *= allowed / norm;
    }
    result.initial = sizes.x() / norm;
    report.solves.append(result);

    for (label c = 0; c < grid_.nCells; ++c)
    {
        forces[c] = phase.floored(c) * grid_.V[c] / deltaT * change_[c]
                    - cmptMultiply(forces[c], grid_.solved);
    }
}

} // namespace pcImex
} // namespace Foam
