// Pacheco and Schussnig's segregated IMEX pressure-correction scheme: the steps
// in order. docs/method.md has the equations.

#ifndef pcImex_scheme_H
#define pcImex_scheme_H

#include "compactMesh.H"
#include "diagnostics.H"
#include "dispersionForce.H"
#include "interfacialForces.H"
#include "leanFields.H"
#include "momentumPredictor.H"
#include "pairSurroundings.H"
#include "phaseTransport.H"
#include "projection.H"
#include "runMonitor.H"
#include "tracers.H"
#include "turbulence.H"
#include "wallToolModels.H"

namespace Foam
{
namespace pcImex
{

class scheme
{
public:
    // Reads the case, and takes up its restart state or runs step 0. With a
    // user's transport the faces always keep the mesh's order. If they are
    // `packed`, the derived fields may hold only their patches: see leanFields.
    explicit scheme(const fvMesh& mesh, faceOrder = faceOrder::asInMesh);

    bool adjustsTimeStep() const;

    // For Time::setDeltaT, once a step
    scalar nextDeltaT();

    // One step, to the time that Time has just been advanced to
    void advance();

    // For a dry run: leave the files in postProcessing/ alone
    void keepNoHistories() { monitor_.keepNoHistories(); }

    const flowState& flow() const { return flow_; }

    // Of the last step
    const stepReport& report() const { return report_; }

private:
    const Time& time_;

    phaseSystem phases_;

    wallToolModels models_;

    const controls settings_;

    const compactMesh compact_;

    flowState flow_;

    pairSurroundings surroundings_;

    // Before lean_, which looks at their boundary conditions
    tracers tracers_;

    turbulence turbulence_;

    // Null without granular solids
    const std::shared_ptr<granularFlow> grains_;

    leanFields lean_;

    physicalFaces boundary_;

    // Before the other steps, whose arrays then reuse what its set-up frees
    projection projection_;

    // Before transport_, which takes over its drift
    dispersionForce dispersion_;

    autoPtr<phaseTransport> transport_;

    momentumPredictor momentum_;

    interfacialForces forces_;

    diagnostics diagnostics_;

    runMonitor monitor_;

    stepReport report_;

    // The longest first step, until it is taken
    scalar firstDeltaT_;

    bool keepState();

    void initialise(scalar deltaT);

    void startFrom(scalar deltaT);

    void transportFractions(scalar deltaT);
};

} // namespace pcImex
} // namespace Foam

#endif
