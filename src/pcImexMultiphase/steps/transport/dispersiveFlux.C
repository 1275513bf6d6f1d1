#include "dispersiveFlux.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// A solve may miss a fraction by this much. Volumes are kept whatever it is.
const scalar fractionTolerance = 1e-11;

const label maxShareIterations = 1000;

} // namespace

dispersiveFlux::dispersiveFlux(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      room_(flow.room()),
      solver_(grid_, "dispersion"),
      flux_(flow.work.transport.faceScalars()),
      inertia_(flow.work.transport.cellScalars()),
      source_(flow.work.transport.cellScalars()),
      solution_(flow.work.transport.cellScalars())
{
}

// With further phases, the drift that the share of b among them causes stays
// explicit
void dispersiveFlux::takeOverDrift(const bool leading)
{
    for (const dispersionState& pair : flow_.dispersions)
    {
        phaseState& a = flow_[pair.a];
        forAll(a.phi, f)
        {
            const scalar s = f < grid_.nShared ? grid_.share[f] : 0;
            const scalar rest = 1 - (1 - s) * a.alpha[grid_.owner[f]]
                                - s * a.alpha[grid_.neighbour[f]];
            a.phi[f] += (leading ? rest : 1) * pair.explicitDrift[f];
        }
        if (flow_.size() == 2)
        {
            continue;
        }
        cellArray<scalar>& logShare = solution_;
        for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
        {
            const scalar b = flow_[pair.b].floored(c);
            logShare[c] = log(b / max(1 - a.alpha[c], b));
        }
        for (label f = 0; f < grid_.nShared; ++f)
        {
            a.phi[f] +=
                pair.conductance[f]
                * (logShare[grid_.neighbour[f]] - logShare[grid_.owner[f]]);
        }
    }
}

// A slope is flattened for the cell's whole Courant number. Beyond that of the
// face's net flux, that makes its slip diffusive, and so the balance of lift
// and dispersion would depend on the step. Scharfetter and Gummel's factor
// takes that back.
void dispersiveFlux::findCoefficients(
    const dispersionState& pair,
    const scalar deltaT,
    const cellArray<scalar>& steepness)
{
    const phaseState& a = flow_[pair.a];
    const phaseState& b = flow_[pair.b];
    const faceArray<scalar>& G = pair.conductance;
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&, deltaT](const auto& at)
        {
            const auto slip = at(a.phi) - at(b.phi);
            const auto P = a.floored(at.own);
            const auto N = a.floored(at.far);
            const auto net =
                slip
                + at(G) * 2 * (P - N) / (P + N)
                      / (0.5 * (b.floored(at.own) + b.floored(at.far)));
            const auto own =
                (smaller(mag(net), mag(slip)) + mag(at(flow_.phi))) * deltaT
                / whereNegative(slip, at.far(room_), at.own(room_));
            const auto flat =
                1 - whereNegative(slip, at.far(steepness), at.own(steepness));
            const auto Pe = smaller(
                mag(slip) * positivePart(flat - own) / (at(G) + ROOTVSMALL),
                1e3);

            // Pe/(exp(Pe) - 1)
            at.set(
                flux_,
                at(G) / (1 + Pe * (0.5 + Pe * (1.0 / 6 + Pe * (1.0 / 24)))));
        });
}

solveRecord
dispersiveFlux::solve(const cellArray<scalar>& alpha, const scalar deltaT)
{
    setToZero(source_);
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto flux = at(flux_) * (at.own(alpha) - at.far(alpha));
            at.scatter(source_, -flux, flux);
        });
    forCells(
        grid_,
        [&, deltaT](const auto& at) { at.set(inertia_, at(room_) / deltaT); });

    const scalar norm = grid_.totalVolume / deltaT;
    const solveRecord result = solver_.solve(
        flux_,
        inertia_,
        source_,
        solution_,
        {norm, fractionTolerance / deltaT, 1e-3 * SMALL * norm, false});

    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto across = (at.own(alpha) - at.far(alpha))
                                + (at.own(solution_) - at.far(solution_));
            at.set(flux_, at(flux_) * across);
        });
    return result;
}

// Implicit and upwind, so that no cell gives more of a phase than it has
List<cellArray<scalar>>
dispersiveFlux::findShares(const label a, const scalar deltaT) const
{
    List<cellArray<scalar>> shares(
        flow_.size(), cellArray<scalar>(grid_.nSlots, 0.0));
    List<cellArray<scalar>> sums(shares);
    for (label pass = 0; pass < maxShareIterations; ++pass)
    {
        cellArray<scalar>& total = sums[a];
        total = VSMALL;
        forAll(shares, k)
        {
            if (k == a)
            {
                continue;
            }
            for (label c = 0; c < grid_.nCells; ++c)
            {
                sums[k][c] = max(flow_[k].alpha[c], 1e-100) * room_[c] / deltaT;
            }
            forFaces(
                grid_,
                0,
                grid_.nShared,
                [&](const auto& at)
                {
                    at.scatter(
                        sums[k],
                        positivePart(at(flux_)) * at.far(shares[k]),
                        positivePart(-at(flux_)) * at.own(shares[k]));
                });
            forCells(
                grid_,
                [&](const auto& at)
                { at.set(total, at(total) + at(sums[k])); });
        }

        scalar change = 0;
        forAll(shares, k)
        {
            for (label c = 0; k != a && c < grid_.nCells; ++c)
            {
                const scalar share = sums[k][c] / total[c];
                change = max(change, mag(share - shares[k][c]));
                shares[k][c] = share;
            }
            grid_.exchange(shares[k]);
        }
        if (!(returnReduce(change, maxOp<scalar>()) > 0.1 * fractionTolerance))
        {
            break;
        }
    }
    return shares;
}

template<class Flux>
void dispersiveFlux::move(
    phaseState& phase,
    const Flux& flux,
    const scalar deltaT,
    const scalar weight)
{
    cellArray<scalar>& outflow = source_;
    setToZero(outflow);
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&, weight](const auto& at)
        {
            const auto F = flux(at);
            at.scatter(outflow, F, -F);
            at.set(phase.alphaPhi, at(phase.alphaPhi) + weight * F);
        });
    forCells(
        grid_,
        [&, deltaT](const auto& at)
        {
            const auto next =
                at(phase.alpha) - deltaT * at(outflow) / at(room_);
            at.set(phase.alpha, where(mag(next) < 1e-100, 0, next));
        });
}

void dispersiveFlux::diffuse(
    const scalar deltaT,
    const scalar weight,
    const cellArray<scalar>& steepness,
    stepReport& report)
{
    for (const dispersionState& pair : flow_.dispersions)
    {
        phaseState& a = flow_[pair.a];
        grid_.exchange(a.alpha);
        findCoefficients(pair, deltaT, steepness);
        const solveRecord result = solve(a.alpha, deltaT);

        // One a step, in the log and the histories
        if (!result.converged || report.solves.empty())
        {
            report.solves.append(result);
        }
        if (a.absent)
        {
            continue;
        }

        move(
            a, [&](const auto& at) { return at(flux_); }, deltaT, weight);
        if (flow_.size() == 2)
        {
            const auto back = [&](const auto& at) { return -at(flux_); };
            move(flow_[pair.b], back, deltaT, weight);
            continue;
        }
        const List<cellArray<scalar>> shares = findShares(pair.a, deltaT);
        forAll(shares, k)
        {
            const auto back = [&](const auto& at)
            {
                return -at(flux_)
                       * whereNegative(
                           at(flux_), at.own(shares[k]), at.far(shares[k]));
            };
            if (k != pair.a)
            {
                move(flow_[k], back, deltaT, weight);
            }
        }
    }
}

} // namespace pcImex
} // namespace Foam
