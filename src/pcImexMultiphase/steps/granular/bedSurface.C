#include "bedSurface.H"
#include "contactPressure.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Grains lie on others if their pressure bears this share of their weight
const scalar borneShare = 0.5;

// The sines of the slopes from which resting grains begin to drop to the next
// cell, and drop freely. Friction could hold them on a lesser one.
const scalar leastFall = 0.65;
const scalar fullFall = 0.8;

// Nothing drops where dispersion lifts grains by this share of a cell
const scalar liftedShare = 0.25;

} // namespace

bedSurface::bedSurface(flowState& flow, const solidMixture& solids)
    : flow_(flow),
      grid_(flow.grid),
      solids_(solids),
      resting_(grid_.nSlots, 0.0),
      down_(grid_.nSlots, vector::zero),
      load_(resting_),
      flux_(grid_.nShared, 0.0),
      in_(resting_),
      out_(resting_)
{
}

bool bedSurface::keepState(restartState& restart)
{
    const bool whole = restart.keep("resting", grid_, resting_);
    grid_.exchange(resting_);
    return whole;
}

void bedSurface::update()
{
    // The fastest that dispersion spreads the solids across a face [m/s]
    cellArray<scalar>& spreading = in_;
    setToZero(spreading);
    for (const dispersionState& pair : flow_.dispersions)
    {
        for (label f = 0; flow_[pair.a].granular && f < grid_.nShared; ++f)
        {
            const scalar speed = pair.conductance[f] / mag(grid_.S[f]);
            for (const label c : {grid_.owner[f], grid_.neighbour[f]})
            {
                spreading[c] = max(spreading[c], speed);
            }
        }
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const vector weight = solids_.buoyantWeight(c);
        const scalar size = mag(weight) + ROOTVSMALL;
        const scalar borne = (flow_.contact.gradient[c] & weight) / sqr(size);
        const scalar lifted = spreading[c] / (solids_.mobility(c) * size);
        resting_[c] = clamped(borne / borneShare, 0, 1)
                      * max(1 - lifted / liftedShare, 0.0);
    }
    grid_.exchange(resting_);
}

scalar bedSurface::floorArea(const label f, const label side) const
{
    const label c = side > 0 ? grid_.owner[f] : grid_.neighbour[f];
    const vector d = grid_.d[f];
    const scalar fall = side * (down_[c] & d);
    if (fall <= 0)
    {
        return 0;
    }
    const scalar sine = fall / mag(d);
    const scalar steep =
        clamped((sine - leastFall) / (fullFall - leastFall), 0, 1);
    return max(steep, (1 - resting_[c]) * sqr(sine)) * mag(grid_.S[f]);
}

// A cell takes grains if its own rest, or if it lies on a packed one that does
void bedSurface::findFluxes(const scalar deltaT)
{
    cellArray<scalar>& takes = in_;
    cellArray<scalar>& floors = out_;
    takes = resting_;
    setToZero(floors);
    forAll(flux_, f)
    {
        const auto add = [&](const label c, const label other, const label side)
        {
            const scalar area = floorArea(f, side);
            floors[c] += area;
            if (2 * area > mag(grid_.S[f])
                && load_[other] > contactPressure::looseLoad)
            {
                takes[c] = max(takes[c], resting_[other]);
            }
        };
        add(grid_.owner[f], grid_.neighbour[f], 1);
        add(grid_.neighbour[f], grid_.owner[f], -1);
    }

    cellArray<scalar>& gives = out_;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar all = max(load_[c], 0.0) * grid_.V[c] / deltaT;
        gives[c] = floors[c] > 0 ? all / floors[c] : 0;
    }
    grid_.exchange(arrayList<scalar>{&takes, &gives}, {});
    forAll(flux_, f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        flux_[f] = gives[P] * takes[N] * floorArea(f, 1)
                   - gives[N] * takes[P] * floorArea(f, -1);
    }
}

void bedSurface::limit(const scalar deltaT)
{
    const auto target = [this](const label f)
    { return flux_[f] > 0 ? grid_.neighbour[f] : grid_.owner[f]; };
    setToZero(in_);
    forAll(flux_, f)
    {
        in_[target(f)] += mag(flux_[f]);
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar room = (1 - load_[c]) * grid_.V[c] / deltaT;
        in_[c] = clamped(room / (in_[c] + ROOTVSMALL), 0, 1);
    }
    grid_.exchange(in_);
    forAll(flux_, f)
    {
        flux_[f] *= in_[target(f)];
    }
}

// The solids go in the proportions of their cell, and the fluids come back in
// those of theirs
void bedSurface::apply(const scalar deltaT)
{
    const label size = flow_.size();
    DynamicList<label> faces;
    DynamicList<scalar> fluxes;
    forAll(flux_, f)
    {
        if (flux_[f] == 0)
        {
            continue;
        }
        const label from = flux_[f] > 0 ? grid_.owner[f] : grid_.neighbour[f];
        const label to = flux_[f] > 0 ? grid_.neighbour[f] : grid_.owner[f];
        scalar solids = 0;
        scalar fluids = VSMALL;
        for (label k = 0; k < size; ++k)
        {
            const phaseState& phase = flow_[k];
            solids += phase.loadFactor > 0 ? phase.alpha[from] : 0;
            fluids += phase.loadFactor > 0 ? 0 : phase.alpha[to];
        }
        faces.append(f);
        for (label k = 0; k < size; ++k)
        {
            const phaseState& phase = flow_[k];
            fluxes.append(
                flux_[f] / load_[from]
                * (phase.loadFactor > 0 ? phase.alpha[from]
                                        : -solids * phase.alpha[to] / fluids));
        }
    }

    label next = 0;
    for (const label f : faces)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        for (label k = 0; k < size; ++k)
        {
            phaseState& phase = flow_[k];
            const scalar flux = fluxes[next++];
            phase.alphaPhi[f] += flux;
            phase.alpha[P] -= deltaT * flux / grid_.V[P];
            phase.alpha[N] += deltaT * flux / grid_.V[N];
        }
    }
    flow_.exchange(&phaseState::alpha);
}

void bedSurface::land(const scalar deltaT)
{
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        load_[c] = flow_.load(c);
        const vector weight = solids_.buoyantWeight(c);
        down_[c] = weight / (mag(weight) + ROOTVSMALL);
    }
    findFluxes(deltaT);
    limit(deltaT);
    apply(deltaT);
}

} // namespace pcImex
} // namespace Foam
