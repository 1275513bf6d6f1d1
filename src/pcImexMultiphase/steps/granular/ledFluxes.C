#include "ledFluxes.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

ledFluxes::ledFluxes(
    flowState& flow, const solidMixture& solids, const label fluid)
    : fluid(fluid),
      following(flow.size()),
      share(flow.grid.share),
      flow_(flow),
      grid_(flow.grid),
      solids_(solids),
      own_(grid_.nSlots, vector::zero)
{
    for (const solidMixture::member& solid : solids.members)
    {
        following[solid.k].setSize(grid_.nSlots, 0.0);
    }
}

std::unique_ptr<ledFluxes>
ledFluxes::suiting(flowState& flow, const solidMixture& solids)
{
    if (solids.lands() || label(solids.members.size()) + 1 != flow.size())
    {
        return nullptr;
    }
    label fluid = 0;
    while (flow[fluid].loadFactor > 0)
    {
        ++fluid;
    }
    return std::make_unique<ledFluxes>(flow, solids, fluid);
}

// The mean flux differs from that of the cells' velocities. Heavy grains in a
// gas take little part in that, and fine ones in a liquid all.
void ledFluxes::findSolids()
{
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto far = at(grid_.share) * at.far(solids_.load);
            at.set(
                share,
                far / (far + (1 - at(grid_.share)) * at.own(solids_.load)));
        });
    for (const solidMixture::member& solid : solids_.members)
    {
        phaseState& phase = flow_[solid.k];
        cellArray<scalar>& part = following[solid.k];
        grid_.exchange(part);
        forCells(
            grid_,
            0,
            grid_.slot(grid_.nShared),
            [&](const auto& at)
            {
                auto own = at(phase.U);
                for (label k = 0; k < flow_.size(); ++k)
                {
                    own = own - at(part) * at(flow_[k].alpha) * at(flow_[k].U);
                }
                at.set(own_, own);
            });
        forFaces(
            grid_,
            0,
            grid_.nShared,
            [&](const auto& at)
            {
                const auto s = at(share);
                const auto follows = (1 - s) * at.own(part) + s * at.far(part);
                auto flux =
                    (at.S(grid_) & ((1 - s) * at.own(own_) + s * at.far(own_)))
                    + follows * at(flow_.phi);
                if (grid_.skewed)
                {
                    flux += (1 - follows) * at(phase.skewFlux);
                }
                at.set(phase.phi, flux);
            });
    }
}

void ledFluxes::findFluid()
{
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto s = at(grid_.share);
            auto rest = at(flow_.phi);
            realOf<decltype(at)> room = 1;
            for (const solidMixture::member& solid : solids_.members)
            {
                const phaseState& phase = flow_[solid.k];
                const auto alpha =
                    (1 - s) * at.own(phase.alpha) + s * at.far(phase.alpha);
                rest -= alpha * at(phase.phi);
                room -= alpha;
            }
            at.set(flow_[fluid].phi, rest / larger(room, SMALL));
        });
}

} // namespace pcImex
} // namespace Foam
