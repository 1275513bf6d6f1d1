// momentumPredictor's part of granular and stationary phases.

#include "momentumPredictor.H"
#include "fvMatrices.H"
#include "granularFlow.H"
#include "rotatingFrames.H"

namespace Foam
{
namespace pcImex
{

void momentumPredictor::findResidual(const label k, UList<vector>& force) const
{
    const phaseState& phase = flow_[k];
    matrix_.residual(phase.u, force);
    if (sources_.inPredictor(k))
    {
        const vectorField perVolume(sources_.forceInPredictor(k));
        forAll(force, c)
        {
            force[c] += grid_.V[c] / phase.rho * perVolume[c];
        }
    }
    if (flow_.frames)
    {
        flow_.frames->forEachCell(
            [&](const label c, const vector& Omega) {
                force[c] -=
                    phase.floored(c) * grid_.V[c] * (Omega ^ phase.u[c]);
            });
    }
}

void momentumPredictor::findGrainForce(
    const label k, const scalar deltaT, stepReport& report)
{
    if (flow_.grains && flow_.grains->stresses(k))
    {
        grainForce_.setSize(grid_.nCells);
        findResidual(k, grainForce_);
        flow_.grains->findForce(
            k, sources_.fixedCells(k), deltaT, grainForce_, report);
    }
}

void momentumPredictor::addGrainForce(const label k)
{
    if (flow_.grains && flow_.grains->stresses(k))
    {
        forAll(grainForce_, c)
        {
            matrix_.source[c] += grainForce_[c];
        }
    }
}

void momentumPredictor::standStill(phaseState& phase)
{
    phase.uncoupled.transfer(phase.coupling);
    setToZero(phase.uncoupled);
    setToZero(phase.carried);
}

} // namespace pcImex
} // namespace Foam
