#include "solidMixture.H"
#include "gradient.H"
#include "loops.H"
#include "scalarEquation.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The velocity of grains that are scarcer than this share of their neighbours
// is no shear
const scalar scarce = 0.1;

} // namespace

solidMixture::solidMixture(flowState& flow)
    : load(flow.grid.nSlots, 0.0),
      gradU(flow.grid.nSlots, tensor::zero),
      pressure(load),
      rubbing(load),
      shearViscosity(load),
      bulkViscosity(load),
      hiddenViscosity(load),
      flow_(flow),
      grid_(flow.grid),
      skewCells_(grid_, labelList()),
      weight_(grid_.nFaces, 1.0)
{
    forAll(flow.phases, k)
    {
        const phaseProperties& phase = flow[k].fields.properties;
        auto model =
            newGrainModel({flow, *this, k, label(members.size()), equation_});
        if (!phase.packs())
        {
            continue;
        }
        const auto* rheology =
            dynamic_cast<const denseRheology*>(&phase.viscosity());
        rubs_ = rubs_ || rheology || (model && model->friction() > 0);
        lands_ = lands_ && !model;
        members.push_back(
            {k,
             cellArray<scalar>(grid_.nSlots, 1.0),
             std::move(model),
             rheology,
             rheology && rheology->needsDiameter() ? phase.d("its viscosity")
                                                   : 0});
    }
    u_.setSize(members.size() > 1 ? grid_.nSlots : 0);
}

solidMixture::~solidMixture() = default;

void solidMixture::measure()
{
    // A physical face has its cell's load
    const auto cellOf = [this](const label c)
    {
        return c < grid_.slot(grid_.nShared)
                   ? c
                   : grid_.owner[c - grid_.nCells + grid_.nInternal];
    };
    setToZero(load);
    for (const member& solid : members)
    {
        const phaseState& phase = flow_[solid.k];
        forAll(load, c)
        {
            load[c] += phase.loadFactor * phase.floored(cellOf(c));
        }
    }
    setToZero(u_);
    for (member& solid : members)
    {
        const phaseState& phase = flow_[solid.k];
        forAll(u_, c)
        {
            solid.share[c] =
                phase.loadFactor * phase.floored(cellOf(c)) / load[c];
            u_[c] += solid.share[c] * phase.u[c];
        }
    }
    findGradient();
}

void solidMixture::findGradient()
{
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto P = at.own(load);
            const auto N = at.far(load);
            at.set(
                weight_, smaller(smaller(P, N) / (scarce * larger(P, N)), 1.0));
        });
    gaussGradient(grid_, u(), weight_, gradU);
    skewCells_.apply(gradU);
    grid_.exchange(gradU);
}

void solidMixture::advance(const scalar deltaT, stepReport& report)
{
    for (const member& solid : members)
    {
        if (solid.model)
        {
            solid.model->advance(deltaT, report);
        }
    }
}

void solidMixture::findPressure(
    const label start,
    const label size,
    const scalar* loads,
    scalar* whole,
    scalar* kinetic) const
{
    std::fill_n(whole, size, 0.0);
    std::fill_n(kinetic, size, 0.0);
    for (const member& solid : members)
    {
        if (!solid.model)
        {
            continue;
        }
        blockArray colliding, lasting;
        solid.model->findPressures(start, size, loads, colliding, lasting);
        const scalar* share = &solid.share[start];
        for (label i = 0; i < size; ++i)
        {
            whole[i] += share[i] * (colliding[i] + lasting[i]);
            kinetic[i] += share[i] * colliding[i];
        }
    }
}

void solidMixture::evaluate()
{
    const cellArray<scalar>& borne = flow_.contact.pressure;
    for (label start = 0; start < grid_.nCells; start += cellBlock::maxSize)
    {
        const label size = min(label(cellBlock::maxSize), grid_.nCells - start);
        blockArray kinetic;
        findPressure(start, size, &load[start], &pressure[start], kinetic);
        for (label i = 0; i < size; ++i)
        {
            // Only packed grains have more pressure than their models give
            const label c = start + i;
            const scalar contact =
                load[c] < contactState::fullLoad ? 0 : borne[c];
            rubbing[c] = 1 - kinetic[i] / (max(pressure[c], contact) + VSMALL);
        }
    }

    setToZero(shearViscosity);
    setToZero(bulkViscosity);
    setToZero(hiddenViscosity);
    for (const member& solid : members)
    {
        if (solid.model)
        {
            solid.model->addViscosities(*this);
        }
    }
    grid_.exchange(
        arrayList<scalar>{
            &rubbing, &shearViscosity, &bulkViscosity, &hiddenViscosity},
        {});
}

template<class Value>
scalar solidMixture::fluidMean(const label c, const Value& value) const
{
    scalar sum = 0;
    scalar volume = VSMALL;
    for (label k = 0; k < flow_.size(); ++k)
    {
        const phaseState& phase = flow_[k];
        if (phase.loadFactor == 0)
        {
            sum += phase.floored(c) * value(phase);
            volume += phase.floored(c);
        }
    }
    return sum / volume;
}

scalar solidMixture::friction(
    const label P,
    const label N,
    const scalar own,
    const scalar rate,
    const scalar contact) const
{
    const auto mu = [](const phaseState& fluid)
    { return fluid.rho * fluid.constantNu; };
    scalar sum = 0;
    for (const member& solid : members)
    {
        scalar friction = solid.model ? solid.model->friction() : 0;
        if (solid.rheology)
        {
            const scalar muFluid =
                own * fluidMean(P, mu) + (1 - own) * fluidMean(N, mu);
            friction += solid.rheology->friction(
                {rate, contact, solid.d, flow_[solid.k].rho, muFluid});
        }
        sum += (own * solid.share[P] + (1 - own) * solid.share[N]) * friction;
    }
    return sum;
}

scalar solidMixture::mobility(const label c) const
{
    scalar sum = 0;
    for (const member& solid : members)
    {
        sum += solid.share[c] * flow_.contact.mobility[solid.k][c];
    }
    return max(sum, ROOTVSMALL);
}

vector solidMixture::buoyantWeight(const label c) const
{
    const scalar rhoFluid =
        fluidMean(c, [](const phaseState& fluid) { return fluid.rho; });
    scalar excess = 0;
    scalar filled = 0;
    for (const member& solid : members)
    {
        const phaseState& phase = flow_[solid.k];
        excess += phase.floored(c) * (phase.rho - rhoFluid);
        filled += phase.floored(c) * phase.loadFactor;
    }
    return excess / filled * flow_.g;
}

} // namespace pcImex
} // namespace Foam
