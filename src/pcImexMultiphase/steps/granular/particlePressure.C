#include "particlePressure.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The least span of the chord that stands for a model's law, over the load
const scalar leastChord = 1e-4;

// A cell whose pressure moves less than this share of the load that caused it
// need not be solved for
const scalar weakResponse = 0.01;

// The pressure looks no further ahead than to this many times a cell's load.
// It would hurl the few grains that are there.
const scalar mostGrowth = 2;

// A flux may turn within the solve, and then carries the other cell's load.
// This share of that counts.
const scalar turning = 0.1;

// The share of a step's error in the inflow that the next one expects
const scalar learning = 0.3;

// A steep law can have any pressure at a load that a step has overshot. Such a
// cell swells by this much load a step, and not in one burst.
const scalar swelling = 5e-4;

} // namespace

particlePressure::particlePressure(
    flowState& flow,
    const solidMixture& solids,
    const grainColumns& columns,
    ledFluxes* const led)
    : contactPressure(flow),
      solids_(solids),
      columns_(columns),
      led_(led),
      perLoad_(grid_.nFaces, 0.0),
      rough_(solids.rubs() ? grid_.nFaces : 0, 0.0),
      missed_(grid_.nSlots, 0.0),
      alone_(missed_),
      least_(alone_)
{
    conductance_ = &perLoad_;
    if (led)
    {
        share_ = &led->share;
    }
}

bool particlePressure::keepState(restartState& restart)
{
    const bool whole =
        flow_.dispersions.empty() || restart.keep("missedLoad", grid_, missed_);
    return (rough_.empty() || restart.keepFlux("roughContact", grid_, rough_))
           && whole;
}

scalar particlePressure::compact(const label f) const
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];
    const scalar s = grid_.share[f];
    return (s * contact_.transmission[P] + (1 - s) * contact_.transmission[N])
           * (contact_.pressure[N] - contact_.pressure[P]) / columns_.load[f];
}

scalar particlePressure::roughness(const label f) const
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];
    const scalar s = grid_.share[f];
    return (grid_.d[f]
            & (s * contact_.transmission[P] * contact_.gradient[P]
               + (1 - s) * contact_.transmission[N] * contact_.gradient[N]))
           - compact(f);
}

scalar particlePressure::borne(const label f) const
{
    if (f < grid_.nShared)
    {
        return compact(f) + (rough_.empty() ? 0 : rough_[f]);
    }
    const label P = grid_.owner[f];
    return contact_.transmission[P] * (grid_.d[f] & contact_.gradient[P]);
}

void particlePressure::findLedInflow()
{
    setToZero(diag_);
    setToZero(excess_);
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto s = at(led_->share);
            realOf<decltype(at)> flux = 0, slope = 0;
            for (const solidMixture::member& solid : solids_.members)
            {
                const phaseState& phase = flow_[solid.k];
                const cellArray<scalar>& mobility = contact_.mobility[solid.k];
                const auto P =
                    phase.loadFactor * positivePart(at.own(phase.alpha));
                const auto N =
                    phase.loadFactor * positivePart(at.far(phase.alpha));
                const auto upwind = whereNegative(at(phase.phi), N, P);
                flux += upwind * at(phase.phi);
                slope += (upwind + turning * (larger(P, N) - upwind))
                         * positivePart(
                             (1 - s) * at.own(mobility) + s * at.far(mobility));
            }
            slope *= at(perLoad_);
            at.set(slope_, slope);
            at.scatter(diag_, slope, slope);
            at.scatter(excess_, -flux, flux);
        });
    addPhysicalInflow();
}

// The mean flow brings fluid into the packed cells at the top of a bed. The
// grains that land will displace it, so it must not lower their pressure.
void particlePressure::ignoreDilution()
{
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const scalar phi = flow_.phi[f];
        const label from = phi > 0 ? grid_.owner[f] : grid_.neighbour[f];
        const label to = phi > 0 ? grid_.neighbour[f] : grid_.owner[f];
        if (load_[to] > contactPressure::looseLoad)
        {
            excess_[to] +=
                mag(phi) * max(min(load_[to], 1.0) - load_[from], 0.0);
        }
    }
}

void particlePressure::predictInflow()
{
    if (led_)
    {
        findLedInflow();
        return;
    }
    findInflow();
    if (solids_.lands())
    {
        ignoreDilution();
    }
}

void particlePressure::addMissedInflow(const scalar deltaT)
{
    for (label c = 0; c < grid_.nCells; ++c)
    {
        scalar gain = 0;
        for (const solidMixture::member& solid : solids_.members)
        {
            const phaseState& phase = flow_[solid.k];
            gain += phase.loadFactor * (phase.alpha[c] - phase.alphaOld[c]);
        }
        missed_[c] += learning * gain / deltaT;
        excess_[c] += missed_[c] * grid_.V[c];
    }
}

void particlePressure::expectInflow()
{
    predictInflow();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        missed_[c] -= learning * (missed_[c] + excess_[c] / grid_.V[c]);
    }
}

// On entry excess_ is the inflow of load at the old pressure, and diag_ how it
// falls with the cell's own. `stiffness` is the law's pressure per load.
void particlePressure::setRow(
    const label c, const scalar stiffness, const scalar deltaT)
{
    const scalar old = contact_.pressure[c];
    const scalar room = grid_.V[c] / deltaT;
    const scalar load = load_[c];
    const scalar slope = diag_[c];
    const scalar law =
        min(solids_.pressure[c],
            2 * old + swelling * stiffness
                + solids_.load[c] * room / (slope + ROOTVSMALL));

    const scalar over =
        room * max(load - 1, min(load - contactState::fullLoad, 0.0));
    const scalar atLimit = law + stiffness * max(1 - load, 0.0);
    const bool pressed = excess_[c] + over + slope * (old - atLimit) > 0;
    const bool full = load >= contactState::fullLoad && old >= atLimit;
    if (slope > 0 && ((pressed && load > 1 / mostGrowth) || full))
    {
        packed_[c] = 1;
        alone_[c] = 0;
        least_[c] = atLimit;
        excess_[c] += over;

        // A trace of compressibility, for a domain that is packed throughout
        diag_[c] = 1e-10 * slope;
        return;
    }

    const scalar response = stiffness * slope / room;
    const scalar change =
        (stiffness * excess_[c] / room + law - old) / (1 + response);
    const bool solved = response > weakResponse && old + change > 0;
    packed_[c] = solved ? 1 : 0;
    alone_[c] = max(change, -old);
    least_[c] = 0;
    excess_[c] = 0;
    diag_[c] = solved ? room / stiffness + 1e-10 * slope : grid_.V[c];
}

// The chord to the load that the old pressure would leave lies above a convex
// law. So however steep that is, the load does not overshoot.
void particlePressure::findRows(const scalar deltaT)
{
    for (label start = 0; start < grid_.nCells; start += cellBlock::maxSize)
    {
        const label size = min(label(cellBlock::maxSize), grid_.nCells - start);
        const scalar* load = &solids_.load[start];
        blockArray ahead = {}, pressure, kinetic;
        for (label i = 0; i < size; ++i)
        {
            const scalar gain =
                deltaT * excess_[start + i] / grid_.V[start + i];
            ahead[i] =
                max(min(load[i] + min(gain, (mostGrowth - 1) * load[i]), 1.0),
                    (1 + leastChord) * load[i]);
        }
        solids_.findPressure(start, size, ahead, pressure, kinetic);
        for (label i = 0; i < size; ++i)
        {
            const scalar rise = pressure[i] - solids_.pressure[start + i];
            const scalar gain =
                deltaT * excess_[start + i] / grid_.V[start + i];
            const scalar span =
                gain > (mostGrowth - 1) * load[i] ? gain : ahead[i] - load[i];
            setRow(start + i, max(rise, 0.0) / span, deltaT);
        }
    }
    grid_.exchange(arrayList<scalar>{&packed_, &alone_}, {});
}

// What is solved for is the change beyond each cell's own
void particlePressure::isolateKnownCells()
{
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        excess_[P] += packed_[P] * slope_[f] * alone_[N];
        excess_[N] += packed_[N] * slope_[f] * alone_[P];
        if (packed_[P] * packed_[N] == 0)
        {
            diag_[P] += slope_[f];
            diag_[N] += slope_[f];
            slope_[f] = 0;
        }
    }
}

// A wall stops the grains that settle on it, by no more than their weight
scalarList particlePressure::findWallGradients() const
{
    scalarList gradients(grid_.nFaces - grid_.nShared, 0.0);
    forAll(gradients, i)
    {
        const label f = grid_.nShared + i;
        const label c = grid_.owner[f];
        const vector S = grid_.S[f];
        const scalar weight = solids_.buoyantWeight(c) & S;
        if (weight <= 0)
        {
            continue;
        }
        scalar drift = flow_.phi[f];
        for (label k = 0; k < flow_.size(); ++k)
        {
            drift -= flow_[k].alpha[c] * (flow_[k].U[c] & S);
        }
        for (const solidMixture::member& solid : solids_.members)
        {
            const phaseState& phase = flow_[solid.k];
            drift += solid.share[c] * ((phase.U[c] & S) - phase.phi[f]);
        }
        gradients[i] = clamped(drift / solids_.mobility(c), 0, weight) / mag(S);
    }
    return gradients;
}

void particlePressure::correct(const scalar deltaT, stepReport& report)
{
    for (label f = 0; f < grid_.nShared; ++f)
    {
        perLoad_[f] = grid_.conductance[f] / columns_.load[f];
    }
    if (led_)
    {
        led_->findSolids();
    }
    pushByOldPressure();
    predictInflow();
    if (!flow_.dispersions.empty())
    {
        addMissedInflow(deltaT);
    }
    findRows(deltaT);
    isolateKnownCells();
    solve(deltaT, report);

    grid_.exchange(least_);
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        scalar& pressure = contact_.pressure[c];
        const scalar next =
            max(pressure + alone_[c] + packed_[c] * change_[c], least_[c]);
        change_[c] = next - pressure;
        pressure = next;
    }
    pushByChange();
    if (led_)
    {
        led_->findFluid();
    }
    columns_.findGradient(
        contact_.pressure, findWallGradients(), contact_.gradient);
    pushCells();
    if (!flow_.dispersions.empty())
    {
        expectInflow();
    }

    for (label f = 0; !rough_.empty() && f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar slip = solids_.load[P] * solids_.mobility(P)
                            + solids_.load[N] * solids_.mobility(N);
        const scalar mean = solids_.load[P] * contact_.meanMobility[P]
                            + solids_.load[N] * contact_.meanMobility[N];
        rough_[f] += slip / (slip + mag(mean)) * (roughness(f) - rough_[f]);
    }
}

void particlePressure::settle()
{
    setToZero(missed_);
    for (label f = 0; !rough_.empty() && f < grid_.nShared; ++f)
    {
        rough_[f] = roughness(f);
    }
}

} // namespace pcImex
} // namespace Foam
