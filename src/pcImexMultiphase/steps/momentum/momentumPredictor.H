// Step 2: each phase's velocity from one linear equation,
//
//     (alpha + alphaOld)/(2 deltaT) u + div(F u) - div(F) u/2
//       - div(alpha nu grad(u))
//     = alphaOld U/deltaT + sqrt(alpha alphaOld) a
//       + div(nu sqrt(alpha alphaOld) grad(uOld)^T) + explicit drag/rho
//
// Rotating frames add alpha Omega x u to the left, and mass sources the terms
// of momentumInjection.C. Then the old coupling a comes out again:
//
//     w = u - deltaT sqrt(alphaOld/alpha) a

#ifndef pcImex_momentumPredictor_H
#define pcImex_momentumPredictor_H

#include "controls.H"
#include "coriolisSolver.H"
#include "frontStress.H"
#include "massSources.H"
#include "phaseSources.H"
#include "stockSchemes.H"
#include "sweptMatrix.H"
#include "viscousStress.H"

namespace Foam
{
namespace pcImex
{

class momentumPredictor
{
public:
    momentumPredictor(flowState& flow, const controls& settings);

    // Registers its part of the restart state. False if any was not there.
    bool keepState(restartState& restart);

    // Sets each phase's u, strain, carried and uncoupled
    void predict(scalar deltaT, stepReport& report);

    // After step 4: applies the user's constraints, and in a thick mixture
    // relaxes the explicit stress
    void finish(scalar deltaT);

    // For step 0: sets u, strain and skewFlux from the present velocities
    void measure();

    // For step 0: uncoupled and carried from an explicit step, which leaves u
    // as it is
    void extrapolate(scalar deltaT);

private:
    flowState& flow_;

    const faceMesh& grid_;

    const bool implicitViscous_;

    const bool viscousProjection_;

    phaseSources sources_;

    viscousStress stress_;

    frontStress fronts_;

    thickMixture mixture_;

    vectorMatrix matrix_;

    // Only with rotating frames
    std::unique_ptr<coriolisSolver> coriolis_;

    // Each phase's velocities from mass sources. Empty without any.
    std::vector<injections<vector>> injected_;

    PtrList<convectionChoice> convection_;

    // Each phase's u before the step. Only in a thick mixture.
    List<cellArray<vector>> lastPredicted_;

    // The force of the solids' stress on the present phase, over its density.
    // Only in a granular flow.
    cellArray<vector> grainForce_;

    // The owners' convection weights last used
    faceArray<scalar>& weight_;

    // Empty unless the phase has a stock scheme
    stockInterpolation<vector> stock_;

    void readInjections();

    // Starts the rows of a range of cells and slots
    void
    addInertia(const phaseState& phase, scalar deltaT, label first, label end);

    template<class Face>
    typename Face::real
    limiterRatio(const phaseState& phase, const Face& at) const;

    // With no scheme, the weights stay as they are
    void addCellsAndSharedFaces(
        const phaseState& phase, scalar deltaT, const convectionChoice* scheme);

    void addStockCorrection(
        const phaseState& phase, scalar sign, cellArray<vector>& outflow) const;

    void addMassSources(const phaseState& phase);

    // The same terms, for convect()
    void convectMassSources(const phaseState& phase) const;

    // To the phase's force and resistance, once it has w
    void addInjectedMomentum(label k);

    void addPatches(phaseState& phase);

    void assemble(label k, scalar deltaT);

    // Of the assembled equation at the old u, with what sources and frames add
    void findResidual(label k, UList<vector>& force) const;

    void findGrainForce(label k, scalar deltaT, stepReport& report);

    void addGrainForce(label k);

    // All of step 2 for a stationary phase
    static void standStill(phaseState& phase);

    // OpenFOAM's solvers begin at `start`, and ours at u
    solveRecord solve(label k, const cellArray<vector>& start);

    solveRecord solveWithOpenFOAM(
        label k, const cellArray<vector>& start, const dictionary& settings);

    solveRecord solveInFrames(label k);

    // Repeats the solve until the whole stress is at the new time
    void convergeStress(label k, scalar deltaT, solveRecord& result);

    // Sets the matrix's source to what alpha Du/Dt has beside the inertia,
    // times the volume. Without sources and frames it is div(F u) - div(F) u/2.
    void convect(const phaseState& phase) const;

    void removeOldCoupling(phaseState& phase, scalar deltaT) const;
};

} // namespace pcImex
} // namespace Foam

#endif
