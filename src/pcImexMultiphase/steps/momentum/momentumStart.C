// momentumPredictor's part of step 0, and of a restart.

#include "momentumPredictor.H"
#include "fvMatrices.H"

namespace Foam
{
namespace pcImex
{

bool momentumPredictor::keepState(restartState& restart)
{
    sources_.keepState(restart);
    bool whole = true;
    for (phaseState& phase : flow_.phases)
    {
        const word& name = phase.fields.name();
        whole &= restart.keep("a." + name, grid_, phase.coupling);
        whole &= restart.keep("u." + name, grid_, phase.u);
    }
    flow_.exchange(&phaseState::u);
    return stress_.keepState(restart) && whole;
}

void momentumPredictor::measure()
{
    forAll(flow_.phases, k)
    {
        phaseState& phase = flow_.phases[k];
        phase.u = phase.U;
        phase.evaluatePredicted(grid_);
        stress_.select(k);
        stress_.updateStrain();
    }
}

void momentumPredictor::extrapolate(const scalar deltaT)
{
    stress_.findViscosities();
    fronts_.update();
    sources_.findForces();

    forAll(flow_.phases, k)
    {
        phaseState& phase = flow_.phases[k];
        phase.coupling = vector::zero;
        if (phase.stationary)
        {
            standStill(phase);
            continue;
        }
        stress_.turnTo(k);
        assemble(k, deltaT);

        // The force comes first, in the same memory
        phase.uncoupled.transfer(phase.coupling);
        SubList<vector> force(phase.uncoupled, grid_.nCells);
        findResidual(k, force);
        phase.evaluatePredicted(grid_);
        if (!phase.carried.empty())
        {
            convect(phase);
        }

        // The fractions stand still here, so take div(F) u/2 out of the terms
        cellArray<scalar>& outflow = matrix_.diag;
        setToZero(outflow);
        for (label f = 0; f < grid_.nFaces; ++f)
        {
            outflow[grid_.owner[f]] += phase.alphaPhi[f];
            outflow[grid_.neighbour[f]] -= phase.alphaPhi[f];
        }
        forAll(force, c)
        {
            const vector spreading = 0.5 * outflow[c] * phase.U[c];
            const scalar step = deltaT / (phase.floored(c) * grid_.V[c]);
            phase.uncoupled[c] = phase.U[c] + step * (force[c] + spreading);
            if (!phase.carried.empty())
            {
                phase.carried[c] =
                    phase.U[c] - step * (matrix_.source[c] - spreading);
            }
        }
    }
}

} // namespace pcImex
} // namespace Foam
