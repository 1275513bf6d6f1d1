#include "projection.H"
#include "granularFlow.H"
#include "loops.H"
#include "massSources.H"
#include "phaseFluxes.H"
#include "rotatingFrames.H"
#include "screens.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Step 0 has no earlier correction to start from
const label initialCorrectors = 30;

using goal = meanVelocityPressure::goal;

} // namespace

projection::projection(
    flowState& flow, physicalFaces& boundary, const controls& settings)
    : flow_(flow),
      grid_(flow.grid),
      boundary_(boundary),
      nCorrectors_(settings.nNonOrthogonalCorrectors),
      phiBefore_(flow.work.lastingFaceScalars()),
      cells_(flow, settings),
      pressure_(flow, boundary, cells_, settings),
      pressureRate_(grid_.nSlots, 0.0)
{
    if (flow.g != vector::zero && flow.size() > 1)
    {
        layers_.reset(new subCellLayers(grid_, flow.g, pressure_.head()));
    }
    if (flow.grains)
    {
        contact_ = &flow.grains->pressure;
    }
    else if (flow.contact.active())
    {
        ownContact_ = std::make_unique<contactPressure>(flow);
        contact_ = ownContact_.get();
    }

    for (label k = 0; flow.frames && k < flow.size(); ++k)
    {
        flow[k].force.setSize(grid_.nSlots, vector::zero);
    }

    flow.layers = layers_.get();
    for (const phasePair& pair : flow.fields.properties.pairs())
    {
        if (layers_ && settings.implicitDrag && pair.hasDrag())
        {
            flow.dragFactor.setSize(grid_.nSlots, 1.0);
        }
    }
    updateStructure();
}

// Where the phases are packed, and where layered
void projection::updateStructure()
{
    if (contact_)
    {
        contact_->updateLock();
    }
    if (layers_)
    {
        layers_->update(flow_);
    }
}

bool projection::keepState(restartState& restart)
{
    bool whole = restart.keep("gradP", grid_, flow_.gradP);
    whole &= restart.keep("pRate", grid_, pressureRate_);
    grid_.exchange(pressureRate_);
    if (pressure_.corrects())
    {
        whole &= restart.keepFlux("lag", grid_, pressure_.lag);
    }
    restart.keepFluxIfAny("roughness", grid_, pressure_.roughness);
    if (contact_)
    {
        whole &= restart.keep("contact", grid_, flow_.contact.pressure);
        whole &= restart.keep("gradContact", grid_, flow_.contact.gradient);
        grid_.exchange(flow_.contact.pressure);
    }
    return massSources::keepState(flow_.sources.get(), restart) && whole;
}

// What sources and patches put in
void projection::prescribeFlow(const scalar deltaT)
{
    if (flow_.sources)
    {
        flow_.sources->plan(deltaT);
    }
    boundary_.prescribeFluxes();
}

// The centrifugal part of the frames' term moves from w into the force. That
// gives a cell the same momentum, but meets the pressure on the faces.
void projection::coupleCells(const scalar deltaT)
{
    const auto moveIntoForce = [&](const scalar sign)
    {
        for (label k = 0; flow_.frames && k < flow_.size(); ++k)
        {
            phaseState& phase = flow_[k];
            flow_.frames->forEachCentrifugal(
                [&](const label c, const vector& outwards)
                {
                    phase.uncoupled[c] -=
                        sign * phase.couplingTime(c, deltaT) * outwards;
                    phase.force[c] +=
                        sign * phase.rho * phase.floored(c) * outwards;
                });
        }
        if (flow_.grains)
        {
            flow_.grains->moveSupport(sign, deltaT);
        }
    };
    moveIntoForce(1);
    cells_.couple(deltaT);
    moveIntoForce(-1);
}

void projection::applyPressure()
{
    cells_.applyPressure();
    flow_.exchange(&phaseState::U);
    findPhaseFluxes(flow_, boundary_);
    flow_.stopStationaryFluxes();
    closeScreens(flow_);
}

void projection::findCoupling(const scalar deltaT)
{
    const vector rate = grid_.solved / deltaT;
    for (phaseState& phase : flow_.phases)
    {
        const bool thick = !phase.stepShare.empty();
        forCells(
            grid_,
            [&, rate, thick](const auto& at)
            {
                auto change = at(phase.U) - at(phase.uncoupled);
                if (thick)
                {
                    change = 1 / at(phase.stepShare) * change;
                }
                at.set(phase.uncoupled, cmptMultiply(change, at.uniform(rate)));
            });
        phase.coupling.transfer(phase.uncoupled);
    }
}

void projection::solvePressure(
    const scalar deltaT, const bool restoreSum, stepReport& report)
{
    prescribeFlow(deltaT);
    updateStructure();
    coupleCells(deltaT);
    updateOpenPressure();

    cellArray<scalar>& old = pressureRate_;
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        const scalar guess = flow_.p[c] + deltaT * pressureRate_[c];
        old[c] = flow_.p[c];
        flow_.p[c] = guess;
    }
    pressure_.solve(
        deltaT,
        nCorrectors_,
        restoreSum ? goal::flowAndSum : goal::flow,
        report);
}

void projection::correctVelocities(const scalar deltaT, stepReport& report)
{
    pressure_.drawResistedCells();
    applyPressure();
    pressure_.addViscousUpdate(deltaT);
    if (contact_)
    {
        contact_->correct(deltaT, report);
    }
    findCoupling(deltaT);

    publishPressure();
    const scalar rate = 1 / deltaT;
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        pressureRate_[c] = (flow_.p[c] - pressureRate_[c]) * rate;
    }
}

void projection::projectImpulse(const scalar deltaT)
{
    prescribeFlow(deltaT);
    for (phaseState& phase : flow_.phases)
    {
        phase.uncoupled.transfer(phase.coupling);
        phase.uncoupled = phase.U;
    }
    cells_.coupleImpulse(deltaT);
    for (phaseState& phase : flow_.phases)
    {
        phase.coupling.transfer(phase.uncoupled);
    }
    flow_.p = 0.0;
    flow_.contact.pressure = 0.0;
    flow_.contact.gradient = vector::zero;
    pressure_.lag = 0.0;
    pressureRate_ = 0.0;

    stepReport ignored;
    pressure_.solve(deltaT, initialCorrectors, goal::flow, ignored);
    applyPressure();
    flow_.p = 0.0;
    flow_.gradP = vector::zero;
    pressure_.lag = 0.0;
}

// Only the change of the mean velocity is projected. The velocity itself is
// free of divergence on the faces, but not quite in the cells.
void projection::leaveOnlyChange(const scalar deltaT)
{
    cellArray<vector>& mean = cells_.mean;
    for (phaseState& phase : flow_.phases)
    {
        setToZero(phase.skewFlux);
        for (label c = 0; c < grid_.nCells; ++c)
        {
            mean[c] -= phase.floored(c) * phase.u[c];
        }
        for (label f = 0; f < grid_.nFaces; ++f)
        {
            for (const label side : {1, -1})
            {
                const label c = side > 0 ? grid_.owner[f] : grid_.neighbour[f];
                const scalar flux = c < grid_.nCells ? phase.alphaPhi[f] : 0;
                mean[c] -= side * deltaT * flux / grid_.V[c] * phase.u[c];
            }
        }
    }

    // What a source pushes out of a cell, it replaces
    for (label i = 0; flow_.sources && i < flow_.sources->cells.size(); ++i)
    {
        const label c = flow_.sources->cells[i];
        const scalar added = deltaT * flow_.sources->expansion[i] / grid_.V[c];
        for (const phaseState& phase : flow_.phases)
        {
            mean[c] += added * phase.alpha[c] * phase.u[c];
        }
    }
    grid_.exchange(mean);
}

void projection::findInitialPressure(const scalar deltaT, const scalar share)
{
    updateStructure();
    coupleCells(deltaT);
    updateOpenPressure();
    leaveOnlyChange(deltaT);

    // The volume fluxes are spent, and hold the fluxes from before the trial
    for (phaseState& phase : flow_.phases)
    {
        phase.alphaPhi = phase.phi;
    }
    std::copy_n(flow_.phi.cdata(), grid_.nFaces, phiBefore_.data());

    flow_.phi = 0.0;
    stepReport ignored;
    pressure_.solve(deltaT, initialCorrectors, goal::change, ignored);
    forAll(flow_.phi, f)
    {
        flow_.phi[f] += phiBefore_[f];
    }

    applyPressure();
    if (contact_)
    {
        contact_->correct(deltaT, ignored);
    }
    findCoupling(deltaT / share);
    for (scalar& lag : pressure_.lag)
    {
        lag *= share;
    }
    publishPressure();
}

void projection::undoTrial()
{
    std::copy_n(phiBefore_.cdata(), grid_.nFaces, flow_.phi.data());
    for (phaseState& phase : flow_.phases)
    {
        phase.U = phase.u;
        phase.phi = phase.alphaPhi;
        setToZero(phase.alphaPhi);
    }
}

} // namespace pcImex
} // namespace Foam
