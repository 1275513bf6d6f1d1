#include "subCycling.H"
#include "loops.H"
#include "finiteGuard.H"
#include "fatalErrors.H"
#include "interfaceCompression.H"
#include "granularFlow.H"
#include "interfacialPressure.H"
#include "sourceFlux.H"
#include "PstreamCombineReduceOps.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Below 1 by a margin for round-off and for the drift of the fractions' sum
const scalar cycleCourant = 0.95;

// The cells a step that a trace of solids may cross, if they lead. They then
// need no sub-cycle.
const scalar traceCourant = 0.4;

// Up to this, whole slopes keep the fractions positive
const scalar steepCourant = 0.5;

// Beyond this the flow has run away, and the step would never end
const scalar runawayCourant = 1e5;

} // namespace

subCycling::subCycling(
    flowState& flow, const physicalFaces& boundary, const scalar maxSlipCourant)
    : steepness(flow.work.transport.cellScalars()),
      following(flow.grains && flow.grains->led ? flow.grains->led->fluid : -1),
      flow_(flow),
      boundary_(boundary),
      maxSlipCourant_(maxSlipCourant),
      warned_(false),
      slowed_(false)
{
}

// A trace of a phase can have any slip and must not decide the cost. It may
// cross one cell a step, and one more for each residualAlpha of it that is
// there. `unit` is the flux that crosses one cell.
template<class Face, class Real>
void subCycling::limitSlip(
    phaseState& phase, const Face& at, const Real& mean, const Real& unit)
{
    const Real own = positivePart(at.own(phase.alpha));
    const Real alpha =
        at.index < flow_.grid.nShared ? larger(own, at.far(phase.alpha)) : own;
    const Real most =
        unit * smaller(1 + alpha / phase.residualAlpha, maxSlipCourant_);
    const Real drift = at(phase.phi) - mean;
    const auto tooFast = mag(drift) > most;
    at.set(
        phase.phi, where(tooFast, mean + withSign(most, drift), at(phase.phi)));
    slowed_ =
        slowed_
        || any(
            where(tooFast, alpha, 0) > maxSlipCourant_ * phase.residualAlpha);
}

void subCycling::stopAbsentSlip()
{
    for (phaseState& phase : flow_.phases)
    {
        if (phase.absent)
        {
            std::copy_n(
                flow_.phi.cdata(), flow_.grid.nShared, phase.phi.data());
            for (const label f : boundary_.open)
            {
                phase.phi[f] = flow_.phi[f];
            }
        }
    }
}

void subCycling::sumLedRates(
    const scalar deltaT, List<cellArray<scalar>>& rates)
{
    const faceMesh& grid = flow_.grid;
    const scalar perTime = traceCourant / deltaT;
    forAll(rates, k)
    {
        phaseState& phase = flow_[k];
        const auto add = [&, k, perTime](const auto& at)
        {
            const auto unit = smaller(at.own(grid.V), at.far(grid.V)) * perTime;
            if (any(mag(at(phase.phi)) > unit))
            {
                this->limitSlip(phase, at, 0 * unit, unit);
            }
            const auto phi = at(phase.phi);
            at.scatter(rates[k], positivePart(phi), positivePart(-phi));
        };
        if (k != following)
        {
            forFaces(grid, 0, grid.nShared, add);
            forFaces(grid, boundary_.open, add);
            for (const label f : boundary_.prescribed)
            {
                rates[k][grid.owner[f]] += 2 * max(phase.phi[f], 0.0);
            }
        }
    }
}

template<label M>
void subCycling::sumRates(const scalar deltaT, List<cellArray<scalar>>& rates)
{
    const faceMesh& grid = flow_.grid;
    const label size = M ? M : flow_.size();
    const scalar perTime = 1 / deltaT;
    const scalar least = min(maxSlipCourant_, 1.0);
    const auto add = [&, size, perTime, least](const auto& at)
    {
        const auto mean = at(flow_.phi);
        const auto unit = smaller(at.own(grid.V), at.far(grid.V)) * perTime;
        realOf<decltype(at)> lowest = VGREAT, highest = -VGREAT;
        for (label k = 0; k < (M ? M : size); ++k)
        {
            phaseState& phase = flow_[k];
            if (any(mag(at(phase.phi) - mean) > least * unit))
            {
                this->limitSlip(phase, at, mean, unit);
            }
            lowest = smaller(lowest, at(phase.phi));
            highest = larger(highest, at(phase.phi));
        }
        for (label k = 0; k < (M ? M : size); ++k)
        {
            const auto phi = at(flow_[k].phi);
            at.scatter(
                rates[k],
                positivePart(mean) + (phi - lowest),
                positivePart(-mean) + (highest - phi));
        }
    };
    forFaces(grid, 0, grid.nShared, add);
    forFaces(grid, boundary_.open, add);
    for (const label f : boundary_.prescribed)
    {
        scalar leaving = 0;
        for (label k = 0; k < size; ++k)
        {
            leaving = max(leaving, flow_[k].absent ? 0 : flow_[k].phi[f]);
        }
        for (label k = 0; k < size; ++k)
        {
            rates[k][grid.owner[f]] += 2 * leaving;
        }
    }
}

void subCycling::stopRunaway(
    const cellArray<scalar>& Courant, const scalar worst) const
{
    const scalar* first = Courant.cdata();
    const scalar* last = first + flow_.grid.nCells;
    const label cell = std::find(first, last, worst) - first;
    const bool here = cell < flow_.grid.nCells;

    // The phase that is fastest there
    scalarField speeds(flow_.size(), 0);
    for (label k = 0; here && k < flow_.size(); ++k)
    {
        speeds[k] = mag(flow_[k].U[cell]);
    }
    combineReduce(speeds, plusEqOp<scalarField>());
    stopDiverged(
        flow_.grid.mesh,
        flow_[findMax(speeds)].fields.U.name(),
        "has diverged towards non-finite values, with a Courant number of "
            + brief(worst) + ",",
        here ? cell : -1);
}

label subCycling::count(
    const scalar deltaT,
    const sourceFlux* sources,
    interfaceCompression* compression,
    List<cellArray<scalar>>& work)
{
    const faceMesh& grid = flow_.grid;
    stopAbsentSlip();
    for (cellArray<scalar>& rates : work)
    {
        setToZero(rates);
    }
    if (following >= 0)
    {
        sumLedRates(deltaT, work);
    }
    else if (flow_.size() == 2)
    {
        sumRates<2>(deltaT, work);
    }
    else
    {
        sumRates<0>(deltaT, work);
    }
    forAll(work, k)
    {
        if (flow_[k].absent)
        {
            setToZero(work[k]);
        }
        if (sources)
        {
            sources->shrink(work[k]);
        }
    }

    cellArray<scalar>& Courant = steepness;
    const cellArray<scalar>& room = flow_.room();
    simd::tally largest;
    forCells(
        grid,
        [&, deltaT](const auto& at)
        {
            realOf<decltype(at)> rate = ROOTVSMALL;
            for (const cellArray<scalar>& rates : work)
            {
                rate = larger(rate, at(rates));
            }
            at.set(Courant, rate * (deltaT / at(room)));
            at.raise(largest, at(Courant));
        });
    for (cellArray<scalar>& rates : work)
    {
        setToZero(rates);
    }
    vector2D worst(largest.most(), slowed_ ? 1 : 0);
    reduce(worst, maxOp<vector2D>());

    if (!(worst.x() < runawayCourant))
    {
        stopRunaway(Courant, worst.x());
    }
    if (worst.y() > 0 && !warned_)
    {
        warned_ = true;
        WarningInFunction
            << "A phase slips through more than " << maxSlipCourant_
            << " cells a step and is slowed to that. Reduce deltaT, or raise "
            << "maxSlipCourant in fvSolution's pcImex." << endl;
    }

    if (compression)
    {
        worst.x() = compression->start(deltaT, Courant, sources);
    }

    const bool inertial = hasInertialWaves(flow_);
    const label n =
        1 + label(worst.x() / (inertial ? steepCourant : cycleCourant));
    if (inertial)
    {
        for (label c = 0; c < grid.nCells; ++c)
        {
            const scalar excess =
                Courant[c] / n * inertialSteepening(flow_, c, n);
            steepness[c] = clamped(1 - excess, 0.0, 1.0);
        }
    }
    else
    {
        const scalar each = 1.0 / n;
        forCells(
            grid,
            [&, each](const auto& at)
            { at.set(steepness, 1 - each * at(Courant)); });
    }
    if (compression)
    {
        compression->flatten(n, steepness);
    }
    if (flow_.contact.active())
    {
        // The contact pressure is worked out for fluxes without slopes
        for (label c = 0; c < grid.nCells; ++c)
        {
            steepness[c] *= 1 - flow_.contact.lock[c];
        }
    }
    return n;
}

} // namespace pcImex
} // namespace Foam
