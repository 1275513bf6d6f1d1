#include "scheme.H"
#include "caseChecks.H"
#include "granularFlow.H"
#include "inputError.H"
#include "interfacialPressure.H"
#include "liftWaves.H"
#include "massSources.H"
#include "meshAccess.H"
#include "poreSpace.H"
#include "runControl.H"
#include "solverPerformance.H"
#include "stepControl.H"
#include "storedTime.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const scalar deltaTGrowth = 1.2;

// Beyond this Courant number the first accelerations say nothing about the
// step. Applied in full they would put energy into the flow.
const scalar startCourant = 10;

// The first step is shortened at most this often to fit its own velocities
const label maxTrials = 10;

} // namespace

scheme::scheme(const fvMesh& mesh, const faceOrder order)
    : time_(mesh.time()),
      phases_(mesh),
      models_(phases_),
      settings_(fvSolutionDict(mesh)),
      compact_(mesh, order == faceOrder::packed),
      flow_(phases_, settings_.usersTransport() ? faceOrder::asInMesh : order),
      surroundings_(flow_),
      tracers_(flow_),
      turbulence_(flow_, models_),
      grains_(granularFlow::read(flow_)),
      lean_(flow_, order == faceOrder::packed && !turbulence_.any()),
      boundary_(flow_),
      projection_(flow_, boundary_, settings_),
      dispersion_(flow_, settings_),
      transport_(phaseTransport::New(flow_, boundary_, settings_)),
      momentum_(flow_, settings_),
      forces_(flow_, settings_.implicitDrag),
      diagnostics_(flow_),
      monitor_(phases_),
      firstDeltaT_(GREAT)
{
    // The monitor reports each solve in short
    SolverPerformance<scalar>::debug = 0;
    SolverPerformance<vector>::debug = 0;

    if (!flow_.pores.empty() && settings_.transport != "conservative")
    {
        inputError(
            settings_.dict,
            "transport",
            "only `conservative` can keep a stationary phase in its place");
    }
    if (keepState())
    {
        restoreWallPressure(phases_.p, flow_.gradP);
        diagnostics_.measure(time_.deltaTValue(), report_);
    }
    else
    {
        initialise(time_.deltaTValue());
    }
}

bool scheme::keepState()
{
    restartState& restart = phases_.restart();
    bool whole = projection_.keepState(restart);
    whole &= momentum_.keepState(restart);
    forces_.keepState(restart);
    whole &= dispersion_.keepState(restart);
    whole &= !grains_ || grains_->keepState(restart);
    whole &= restart.keepOverlaps("phi", flow_.grid, flow_.phi);
    for (phaseState& phase : flow_.phases)
    {
        whole &= restart.keepOverlaps(
            phase.fields.phi.name(), flow_.grid, phase.phi);
    }
    return whole;
}

// Step 0
void scheme::initialise(scalar deltaT)
{
    flow_.publishFractions();
    surroundings_.update();
    turbulence_.start();

    for (label trial = 1;; ++trial)
    {
        startFrom(deltaT);
        if (!adjustsTimeStep())
        {
            return;
        }
        firstDeltaT_ =
            min(deltaT,
                stableDeltaT(
                    time_, diagnostics_.flowRate, diagnostics_.waveRate, 1));
        if (firstDeltaT_ > 0.9 * deltaT || trial == maxTrials)
        {
            return;
        }
        deltaT = firstDeltaT_;
    }
}

// Projects the velocities, then finds the pressure and the coupling from a
// trial step, whose rates the diagnostics keep.
void scheme::startFrom(const scalar deltaT)
{
    const faceMesh& grid = flow_.grid;
    momentum_.measure();
    if (grains_)
    {
        grains_->start();
    }
    projection_.projectImpulse(deltaT);
    flow_.publishFluxes();
    momentum_.measure();

    for (phaseState& phase : flow_.phases)
    {
        // The lesser fraction, or an absent phase would be filled at once
        forAll(phase.alphaPhi, f)
        {
            phase.alphaPhi[f] =
                phase.phi[f]
                * min(
                    phase.alpha[grid.owner[f]], phase.alpha[grid.neighbour[f]]);
        }
    }

    diagnostics_.measure(deltaT, report_);
    const scalar share = 1 / max(report_.Courant / startCourant, 1.0);
    projection_.findExplicitDrag(time_.value());
    momentum_.extrapolate(share * deltaT);
    forces_.addOnTrial(share * deltaT);
    dispersion_.addOnTrial(deltaT);
    projection_.findInitialPressure(share * deltaT, share);
    diagnostics_.measure(deltaT, report_);
    projection_.undoTrial();
    if (grains_)
    {
        grains_->pressure.settle();
    }
    flow_.publishVelocities();
}

bool scheme::adjustsTimeStep() const
{
    return pcImex::adjustsTimeStep(time_);
}

scalar scheme::nextDeltaT()
{
    return min(
        firstDeltaT_,
        stableDeltaT(
            time_, diagnostics_.flowRate, diagnostics_.waveRate, deltaTGrowth));
}

void scheme::transportFractions(const scalar deltaT)
{
    for (phaseState& phase : flow_.phases)
    {
        phase.alphaOld = phase.alpha;
    }
    if (flow_.sources)
    {
        flow_.sources->begin(deltaT);
    }
    if (flow_.size() == 1)
    {
        flow_.phases[0].alphaPhi = flow_.phi;
    }
    else
    {
        // A user's transport may treat a field and its array as two things
        PtrList<copiedCells<scalar>> copies(
            settings_.usersTransport() ? flow_.size() : 0);
        forAll(copies, k)
        {
            phaseState& it = flow_[k];
            copies.set(
                k,
                new copiedCells<scalar>(it.fields.alpha, it.alpha, it.alpha));
        }
        {
            const poreSpace within(flow_);
            transport_->advance(deltaT, report_);
        }
        flow_.exchange(&phaseState::alpha);
        if (grains_)
        {
            grains_->correctTransport(deltaT);
        }
    }
    flow_.publishFractions();
}

void scheme::advance()
{
    checkTimeStep(time_);
    const scalar deltaT = time_.deltaTValue();
    const bool restoreSum = transport_->followsMeanFlux();
    firstDeltaT_ = GREAT;
    report_.solves.clear();
    flow_.takeUpFields();

    // Step 1
    transportFractions(deltaT);
    tracers_.advance(deltaT, report_);

    // Step 2
    projection_.findExplicitDrag(time_.value() - deltaT);
    surroundings_.update();
    turbulence_.advance(deltaT, report_);
    if (grains_)
    {
        grains_->advance(deltaT, report_);
    }
    applyInterfacialPressure(flow_, deltaT);
    anticipateLift(flow_, deltaT);
    momentum_.predict(deltaT, report_);

    // Step 3
    forces_.add(deltaT);
    dispersion_.add(deltaT);
    projection_.solvePressure(deltaT, restoreSum, report_);

    // Step 4
    projection_.correctVelocities(deltaT, report_);
    momentum_.finish(deltaT);
    forces_.finish(deltaT);
    flow_.publishFluxes();
    flow_.publishVelocities();
    if (grains_)
    {
        grains_->finish();
    }

    diagnostics_.measure(deltaT, report_);
    monitor_.record(report_);
    flow_.work.settle();
}

} // namespace pcImex
} // namespace Foam
