// The linear solves of momentumPredictor.

#include "momentumPredictor.H"
#include "fvMatrices.H"
#include "meshAccess.H"
#include "stockMatrix.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const label maxStressIterations = 1000;

// The transposed stress can be as large as the implicit one, of either sign
const scalar stressRelaxation = 2.0 / 3;

} // namespace

solveRecord momentumPredictor::solveWithOpenFOAM(
    const label k, const cellArray<vector>& start, const dictionary& settings)
{
    phaseState& phase = flow_.phases[k];
    volVectorField& U = phase.fields.U;
    const copiedCells<vector> copy(U, phase.U, start);
    U.correctBoundaryConditions();
    fvVectorMatrix equation(U, dimForce);
    matrix_.copyTo(equation, phase.rho);
    if (sources_.inPredictor(k))
    {
        sources_.addTo(k, equation);
    }

    // Gauss-Seidel diverges far from diagonal dominance
    const dictionary safe = withoutGaussSeidel(settings);
    const solveRecord result =
        solveWithOverlaps(grid_, matrix_.upper, phase.rho, equation, safe);
    grid_.load(U, phase.u);
    grid_.exchange(phase.u);
    return result;
}

solveRecord
momentumPredictor::solve(const label k, const cellArray<vector>& start)
{
    if (coriolis_)
    {
        return solveInFrames(k);
    }
    phaseState& phase = flow_.phases[k];
    solveRecord result{phase.fields.U.name(), 0, 0, 0, false};
    const dictionary& settings = solverDict(grid_.mesh, result.field);
    if (sources_.inPredictor(k) || !asksForGaussSeidel(settings)
        || !matrix_.sweep(phase.u, settings, result))
    {
        result = solveWithOpenFOAM(k, start, settings);
    }
    return result;
}

void momentumPredictor::convergeStress(
    const label k, const scalar deltaT, solveRecord& result)
{
    phaseState& phase = flow_.phases[k];
    const scalar tolerance = solverDict(grid_.mesh, result.field)
                                 .lookupOrDefault<scalar>("tolerance", 1e-6);

    cellArray<vector> before(grid_.nSlots);
    for (label i = 0; i < maxStressIterations; ++i)
    {
        // Frozen weights keep the equation linear
        addCellsAndSharedFaces(phase, deltaT, nullptr);
        fronts_.addTo(k, matrix_);
        {
            const shownCells<vector> shown(phase.fields.U, phase.u);
            addPatches(phase);
        }
        addGrainForce(k);
        before = phase.u;
        const solveRecord pass = solve(k, before);
        forAll(before, c)
        {
            phase.u[c] =
                before[c] + stressRelaxation * (phase.u[c] - before[c]);
        }
        phase.evaluatePredicted(grid_);
        stress_.updateStrain();

        result.iterations += pass.iterations;
        result.final = pass.initial;
        result.converged = pass.initial <= tolerance;
        if (!(pass.initial > tolerance))
        {
            break;
        }
    }
}

} // namespace pcImex
} // namespace Foam
