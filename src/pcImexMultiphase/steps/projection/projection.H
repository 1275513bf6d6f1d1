// Steps 3 and 4: from the predicted velocities to the pressure, the end-of-step
// velocities, their fluxes and the coupling accelerations.

#ifndef pcImex_projection_H
#define pcImex_projection_H

#include "contactPressure.H"
#include "meanVelocityPressure.H"

namespace Foam
{
namespace pcImex
{

class projection
{
public:
    projection(
        flowState& flow, physicalFaces& boundary, const controls& settings);

    // Registers its part of the restart state. False if any was not there.
    bool keepState(restartState& restart);

    // Before step 2, if the drag is explicit
    void findExplicitDrag(const scalar oldTime)
    {
        cells_.findExplicitDrag(oldTime);
    }

    // Step 3
    void solvePressure(scalar deltaT, bool restoreSum, stepReport& report);

    // Step 4
    void correctVelocities(scalar deltaT, stepReport& report);

    // For step 0: frees the initial velocities of divergence
    void projectImpulse(scalar deltaT);

    // For step 0: the pressure that the initial accelerations call for. Leaves
    // U and the fluxes as they would be after a step, and `share` of the
    // coupling.
    void findInitialPressure(scalar deltaT, scalar share);

    // After that: puts U and the fluxes back
    void undoTrial();

private:
    flowState& flow_;

    const faceMesh& grid_;

    physicalFaces& boundary_;

    const label nCorrectors_;

    // For step 0
    faceArray<scalar>& phiBefore_;

    cellResponse cells_;

    // None without gravity, or for one phase
    std::unique_ptr<subCellLayers> layers_;

    meanVelocityPressure pressure_;

    // The granular flow's, or its own. Null if no phase packs.
    contactPressure* contact_ = nullptr;

    std::unique_ptr<contactPressure> ownContact_;

    // Rate of change of p, for the next solve's first guess
    cellArray<scalar> pressureRate_;

    void leaveOnlyChange(scalar deltaT);

    void updateStructure();

    void prescribeFlow(scalar deltaT);

    void coupleCells(scalar deltaT);

    void describeOutlet(label patchi);

    void updateOpenPressure();

    void publishPressure();

    void applyPressure();

    void findCoupling(scalar deltaT);
};

} // namespace pcImex
} // namespace Foam

#endif
