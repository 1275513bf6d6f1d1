// Solids with a granular model or a dense rheology: their stress for step 2,
// and their pressure for steps 3 and 4.

#ifndef pcImex_granularFlow_H
#define pcImex_granularFlow_H

#include "bedSurface.H"
#include "grainResponse.H"
#include "particlePressure.H"

namespace Foam
{
namespace pcImex
{

class granularFlow
{
    flowState& flow_;

    const faceMesh& grid_;

    solidMixture solids_;

    grainColumns columns_;

    grainStress stress_;

    grainResponse response_;

    // Null unless the solids land
    std::unique_ptr<bedSurface> surface_;

    autoPtr<volScalarField> written_;

    // The force of the stress in this step, summed over the solids [N/m^3]
    cellArray<vector> force_;

    // The part of it that holds grains at rest. Empty without friction.
    cellArray<vector> support_;

    // Is there no stress but the pressure?
    bool slippery_ = true;

    const solidMixture::member* memberOf(label k) const;

public:
    // Null unless the solids move by their own velocity alone
    const std::unique_ptr<ledFluxes> led;

    particlePressure pressure;

    explicit granularFlow(flowState& flow);

    // Null if the case has no such solids. Sets the flow's `grains`.
    static std::shared_ptr<granularFlow> read(flowState& flow);

    // Registers its part of the restart state. False if any was not there.
    bool keepState(restartState& restart);

    // For step 0
    void start();

    // At the end of step 1
    void correctTransport(scalar deltaT);

    // Before step 2
    void advance(scalar deltaT, stepReport& report);

    // Is there friction?
    bool rubs() const { return solids_.rubs(); }

    // From 0 to 1: how far friction makes a cell a porous solid
    scalar heldShare(const label c) const
    {
        return stress_.hold[c] * min(solids_.load[c], 1.0);
    }

    // Has phase k a part in the stress?
    bool stresses(const label k) const { return !slippery_ && memberOf(k); }

    // In its step 2: see grainResponse::find
    void findForce(
        label k,
        const labelUList& fixedCells,
        scalar deltaT,
        cellArray<vector>& forces,
        stepReport& report);

    // After step 2 of all phases
    void findSupport();

    // Moves the support out of the solids' w and into their force, or back. A
    // cell has the same momentum, but the support meets the weight on the
    // faces.
    void moveSupport(scalar sign, scalar deltaT);

    // After step 4
    void finish();
};

} // namespace pcImex
} // namespace Foam

#endif
