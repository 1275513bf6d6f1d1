#include "granularFlow.H"
#include "fatalErrors.H"
#include "grainWalls.H"
#include "newField.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The share of the way that the support goes in a step. With all of it,
// friction could not damp what the faces do not see.
const scalar supportRelaxation = 0.5;

bool hasRheology(const phaseProperties& phase)
{
    return dynamic_cast<const denseRheology*>(&phase.viscosity());
}

void checkPhase(const phase& it)
{
    const turbulenceFile& file = it.eddies.file;
    const phaseProperties& properties = it.properties;
    if (properties.lacksViscosity() && !file.granular()
        && !properties.stationary())
    {
        inputError(
            properties.dict(),
            properties.dict().found("nu") ? "nu" : "mu",
            "the viscosity is missing or 0. Give a positive mu [Pa s] or nu "
            "[m^2/s], or a granular model in constant/momentumTransport."
                + it.name() + ".");
    }
    for (const fvPatchVectorField& condition : it.U.boundaryField())
    {
        if (isA<grainSlipFvPatchVectorField>(condition)
            && file.model != "kineticTheory")
        {
            stopRun(
                it.U.objectPath() + ": patch " + condition.patch().name()
                + ": type " + condition.type() + " needs kineticTheory in "
                + "constant/momentumTransport." + it.name()
                + ". Use slip, partialSlip or noSlip.");
        }
    }
}

} // namespace

std::shared_ptr<granularFlow> granularFlow::read(flowState& flow)
{
    bool any = false;
    for (const phaseState& phase : flow.phases)
    {
        checkPhase(phase.fields);
        any = any || phase.fields.eddies.file.granular()
              || hasRheology(phase.fields.properties);
    }
    return any ? std::make_shared<granularFlow>(flow) : nullptr;
}

granularFlow::granularFlow(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      solids_(flow),
      columns_(flow, solids_),
      stress_(flow, solids_, columns_),
      response_(flow, stress_),
      written_(newField<volScalarField>(
          grid_.mesh,
          "particlePressure",
          dimPressure,
          scalar(0),
          IOobject::AUTO_WRITE)),
      led(ledFluxes::suiting(flow, solids_)),
      pressure(flow, solids_, columns_, led.get())
{
    flow.grains = this;
    for (const solidMixture::member& solid : solids_.members)
    {
        phaseState& phase = flow[solid.k];
        phase.granular = solid.model || solid.rheology;
        slippery_ = slippery_ && !solid.rheology
                    && phase.fields.eddies.file.model != "kineticTheory";
        if (solids_.rubs())
        {
            phase.force.setSize(grid_.nSlots, vector::zero);
        }
    }
    if (solids_.rubs())
    {
        force_.setSize(grid_.nSlots, vector::zero);
        support_ = force_;
        flow.contact.meanMobility.setSize(grid_.nSlots, 0.0);
    }
    if (solids_.lands())
    {
        surface_ = std::make_unique<bedSurface>(flow, solids_);
    }
}

const solidMixture::member* granularFlow::memberOf(const label k) const
{
    for (const solidMixture::member& solid : solids_.members)
    {
        if (solid.k == k)
        {
            return &solid;
        }
    }
    return nullptr;
}

bool granularFlow::keepState(restartState& restart)
{
    bool whole = stress_.keepState(restart);
    whole &= pressure.keepState(restart);
    if (solids_.rubs())
    {
        whole &= restart.keep("support", grid_, support_);
    }
    whole &= !surface_ || surface_->keepState(restart);
    grid_.exchange(flow_.contact.gradient);
    return whole;
}

void granularFlow::start()
{
    solids_.measure();
    solids_.evaluate();
    columns_.update();
}

void granularFlow::correctTransport(const scalar deltaT)
{
    if (surface_)
    {
        surface_->land(deltaT);
    }
}

void granularFlow::advance(const scalar deltaT, stepReport& report)
{
    solids_.measure();
    solids_.advance(deltaT, report);
    solids_.evaluate();
    columns_.update();
    if (!slippery_)
    {
        stress_.update(deltaT);
    }
    setToZero(force_);
}

void granularFlow::findForce(
    const label k,
    const labelUList& fixedCells,
    const scalar deltaT,
    cellArray<vector>& forces,
    stepReport& report)
{
    response_.find(*memberOf(k), fixedCells, deltaT, forces, report);
    for (label c = 0; solids_.rubs() && c < grid_.nCells; ++c)
    {
        force_[c] += flow_[k].rho / grid_.V[c] * forces[c];
    }
}

void granularFlow::findSupport()
{
    for (label c = 0; solids_.rubs() && c < grid_.nCells; ++c)
    {
        support_[c] +=
            supportRelaxation * (stress_.hold[c] * force_[c] - support_[c]);
    }
}

void granularFlow::moveSupport(const scalar sign, const scalar deltaT)
{
    for (const solidMixture::member& solid : solids_.members)
    {
        phaseState& phase = flow_[solid.k];
        for (label c = 0; solids_.rubs() && c < grid_.nCells; ++c)
        {
            // A cell that empties must not keep the support of its old load
            const scalar left =
                min(phase.floored(c) / phase.flooredOld(c), 1.0);
            const vector force = sign * left * solid.share[c] * support_[c];
            phase.force[c] += force;
            phase.uncoupled[c] -= phase.couplingTime(c, deltaT)
                                  / (phase.rho * phase.floored(c)) * force;
        }
    }
}

void granularFlow::finish()
{
    if (surface_)
    {
        surface_->update();
    }
    cellArray<scalar>& values = flow_.contact.pressure;
    const label firstPhysical = grid_.slot(grid_.nShared);
    grid_.assign(
        written_(),
        [&](const label c)
        {
            const label f = c - grid_.nCells + grid_.nInternal;
            return values[c < firstPhysical ? c : grid_.owner[f]];
        });
}

} // namespace pcImex
} // namespace Foam
