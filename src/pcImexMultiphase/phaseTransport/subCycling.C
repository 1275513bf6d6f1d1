#include "subCycling.H"
#include "branchless.H"
#include "finiteGuard.H"
#include "fatalErrors.H"
#include "PstreamCombineReduceOps.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const scalar cycleCourant = 0.95;

// An Euler step steepens waves. Slopes times 1 - Co would just undo that, as in
// Lax and Wendroff's scheme, but our Co overstates the waves' speed.
const scalar eulerOffset = 0.6;

// Beyond this the flow has run away, and the step would never end
const scalar runawayCourant = 1e5;

} // namespace

subCycling::subCycling(
    flowState& flow, const physicalFaces& boundary, const scalar maxSlipCourant)
    : steepness(flow.grid.nSlots, 0.0),
      flow_(flow),
      boundary_(boundary),
      maxSlipCourant_(maxSlipCourant),
      warned_(false),
      slowed_(false)
{
}

// An absent phase can have any slip and must not decide the cost. It may cross
// one cell a step, and one more for each residualAlpha of it that is there.
// `unit` is the flux that crosses one cell.
void subCycling::limitSlip(phaseState& phase, const label f, const scalar unit)
{
    const faceMesh& grid = flow_.grid;
    const label P = grid.owner[f];
    const label N = f < grid.nShared ? grid.neighbour[f] : P;
    const scalar alpha = max(max(phase.alpha[P], phase.alpha[N]), 0.0);
    const scalar most =
        unit * min(1 + alpha / phase.residualAlpha, maxSlipCourant_);
    const scalar drift = phase.phi[f] - flow_.phi[f];
    if (mag(drift) > most)
    {
        phase.phi[f] = flow_.phi[f] + sign(drift) * most;
        slowed_ = slowed_ || alpha > maxSlipCourant_ * phase.residualAlpha;
    }
}

template<label M>
void subCycling::sumRates(const scalar deltaT, List<cellArray<scalar>>& rates)
{
    const faceMesh& grid = flow_.grid;
    const label size = M ? M : flow_.size();
    const scalar* phi[M ? M : maxPhases];
    scalar* rate[M ? M : maxPhases];
    for (label k = 0; k < size; ++k)
    {
        phi[k] = flow_.phases[k].phi.cdata();
        rate[k] = rates[k].data();
    }

    const scalar perTime = 1 / deltaT;
    const scalar least = min(maxSlipCourant_, 1.0);
    const auto add = [&](const label f) __attribute__((always_inline))
    {
        const label P = grid.owner[f];
        const label N = grid.neighbour[f];
        const scalar mean = flow_.phi[f];
        const scalar unit = min(grid.V[P], grid.V[N]) * perTime;
        scalar lowest = VGREAT;
        scalar highest = -VGREAT;
        for (label k = 0; k < size; ++k)
        {
            if (mag(phi[k][f] - mean) > least * unit)
            {
                limitSlip(flow_.phases[k], f, unit);
            }
            lowest = smaller(lowest, phi[k][f]);
            highest = larger(highest, phi[k][f]);
        }
        for (label k = 0; k < size; ++k)
        {
            rate[k][P] += larger(mean, 0.0) + (phi[k][f] - lowest);
            rate[k][N] += larger(-mean, 0.0) + (highest - phi[k][f]);
        }
    };
    for (label f = 0; f < grid.nShared; ++f)
    {
        add(f);
    }
    for (const label f : boundary_.open)
    {
        add(f);
    }
    for (const label f : boundary_.prescribed)
    {
        scalar leaving = 0;
        for (label k = 0; k < size; ++k)
        {
            leaving = max(leaving, phi[k][f]);
        }
        for (label k = 0; k < size; ++k)
        {
            rate[k][grid.owner[f]] += 2 * leaving;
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
        speeds[k] = mag(flow_.phases[k].U[cell]);
    }
    combineReduce(speeds, plusEqOp<scalarField>());
    stopDiverged(
        flow_.grid.mesh,
        flow_.phases[findMax(speeds)].fields.U.name(),
        "has diverged towards non-finite values, with a Courant number of "
            + brief(worst) + ",",
        here ? cell : -1);
}

label subCycling::count(const scalar deltaT, List<cellArray<scalar>>& work)
{
    const faceMesh& grid = flow_.grid;
    if (flow_.size() == 2)
    {
        sumRates<2>(deltaT, work);
    }
    else
    {
        sumRates<0>(deltaT, work);
    }

    cellArray<scalar>& Courant = steepness;
    Courant = ROOTVSMALL;
    for (cellArray<scalar>& rate : work)
    {
        for (label c = 0; c < grid.nCells; ++c)
        {
            Courant[c] = max(Courant[c], rate[c]);
        }
        rate = 0.0;
    }
    vector2D worst(0, slowed_ ? 1 : 0);
    for (label c = 0; c < grid.nCells; ++c)
    {
        Courant[c] *= deltaT / grid.V[c];
        worst.x() = max(worst.x(), Courant[c]);
    }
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

    const label n = 1 + label(worst.x() / cycleCourant);
    for (label c = 0; c < grid.nCells; ++c)
    {
        const scalar each = Courant[c] / n;
        steepness[c] = min(1 / each - 1, 1 - eulerOffset * each);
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
