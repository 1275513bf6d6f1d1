#include "diagnostics.H"
#include "branchless.H"
#include "finiteGuard.H"
#include "stepControl.H"
#include "PstreamCombineReduceOps.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Below this fraction a phase's slip counts in proportion
const scalar presentAlpha = 1e-3;

template<class Type>
void stopIfNonFinite(
    const faceMesh& grid, const word& name, const cellArray<Type>& values)
{
    label bad = -1;
    for (label c = 0; c < grid.nCells && bad < 0; ++c)
    {
        bad = std::isfinite(magSqr(values[c])) ? -1 : c;
    }
    if (returnReduce(bad >= 0, orOp<bool>()))
    {
        stopNonFinite(grid.mesh, name, bad);
    }
}

} // namespace

struct diagnostics::totals
{
    // Sums, then a volume a phase, then maxima, then two more a phase
    enum sums
    {
        kinetic,
        stability,
        divMean,
        continuity,
        nSums
    };
    enum peaks
    {
        flow,
        wave,
        nPeaks
    };

    const label nPhases;

    scalarList values;

    explicit totals(const label nPhases)
        : nPhases(nPhases),
          values(nSums + nPeaks + 3 * nPhases, 0.0)
    {
    }

    scalar& sum(const label i) { return values[i]; }

    scalar& volume(const label k) { return values[nSums + k]; }

    scalar& peak(const label i) { return values[nSums + nPhases + i]; }

    scalar& most(const label k) { return peak(nPeaks + 2 * k); }

    scalar& minusLeast(const label k) { return peak(nPeaks + 2 * k + 1); }

    void reduce()
    {
        const label firstPeak = nSums + nPhases;
        combineReduce(
            values,
            [firstPeak](scalarList& x, const scalarList& y)
            {
                forAll(x, i)
                {
                    x[i] = i < firstPeak ? x[i] + y[i] : max(x[i], y[i]);
                }
            });
    }
};

diagnostics::diagnostics(const flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      predicted_(grid_.nSlots),
      faceSums_(grid_.nSlots)
{
}

void diagnostics::measurePhase(const label k, const scalar deltaT, totals& all)
{
    const phaseState& phase = flow_.phases[k];
    scalar kinetic = 0;
    scalar stability = 0;
    scalar volume = 0;
    scalar most = -VGREAT;
    scalar least = VGREAT;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar alpha = phase.alpha[c];
        const scalar V = grid_.V[c];
        const scalar speed = magSqr(phase.U[c]);
        kinetic += V * alpha * speed;
        stability += V
                     * (phase.floored(c)
                            * (speed + sqr(deltaT) * magSqr(phase.coupling[c]))
                        + deltaT * magSqr(phase.strain[c]));
        volume += V * alpha;
        most = max(most, alpha);
        least = min(least, alpha);
    }
    all.sum(totals::kinetic) += 0.5 * phase.rho * kinetic;
    all.sum(totals::stability) += phase.rho * stability;
    all.volume(k) = volume;
    all.most(k) = most;
    all.minusLeast(k) = -least;

    vector* __restrict__ predicted = predicted_.data();
    for (label c = 0; c < grid_.nSlots; ++c)
    {
        predicted[c] += phase.alpha[c] * phase.u[c];
    }
}

template<label M>
void diagnostics::measureFluxes(totals& all)
{
    const label size = M ? M : flow_.size();
    const scalar* alpha[M ? M : maxPhases];
    const scalar* phi[M ? M : maxPhases];
    for (label k = 0; k < size; ++k)
    {
        alpha[k] = flow_.phases[k].alpha.cdata();
        phi[k] = flow_.phases[k].phi.cdata();
    }

    vector* __restrict__ sums = faceSums_.data();
    std::fill_n(sums, grid_.nSlots, vector::zero);
    for (label f = 0; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const scalar mean = flow_.phi[f];
        const scalar predicted =
            grid_.S[f] & ((1 - s) * predicted_[P] + s * predicted_[N]);
        scalar fastest = mag(mean);
        for (label k = 0; k < size; ++k)
        {
            const scalar drift = phi[k][f] - mean;
            const scalar presence = smaller(
                alpha[k][upwindCell(drift, P, N)] * (1 / presentAlpha), 1.0);
            fastest = larger(fastest, mag(mean + presence * drift));
        }
        if (f >= grid_.nShared && grid_.wedge(f))
        {
            fastest = 0;
        }
        sums[P] += vector(predicted, mean, fastest);
        sums[N] += vector(-predicted, -mean, fastest);
    }

    vector total = Zero;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar perVolume = 1 / grid_.V[c];
        total.x() += sqr(sums[c].x()) * perVolume;
        total.y() += sqr(sums[c].y()) * perVolume;
        total.z() = max(total.z(), 0.5 * sums[c].z() * perVolume);
    }
    all.sum(totals::divMean) = total.x();
    all.sum(totals::continuity) = total.y();
    all.peak(totals::flow) = total.z();
}

// The square of the frequency is the Atwood number times g/h
void diagnostics::measureWaves(totals& all) const
{
    const auto density = [this](const label c)
    {
        scalar rho = 0;
        for (const phaseState& phase : flow_.phases)
        {
            rho += phase.rho * phase.floored(c);
        }
        return rho;
    };
    scalar most = 0;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const scalar P = density(grid_.owner[f]);
        const scalar N = density(grid_.neighbour[f]);
        most = max(most, sqr(P - N) / (sqr(P + N) * magSqr(grid_.d[f])));
    }
    all.peak(totals::wave) = sqrt(mag(flow_.g) * sqrt(most));
}

// In the order of a step, to name the cause and not an effect
void diagnostics::stopAtFirstNonFinite() const
{
    for (const phaseState& phase : flow_.phases)
    {
        stopIfNonFinite(grid_, phase.fields.alpha.name(), phase.alpha);
    }
    for (const phaseState& phase : flow_.phases)
    {
        stopIfNonFinite(grid_, phase.fields.U.name(), phase.u);
    }
    stopIfNonFinite(grid_, "p", flow_.p);
    for (const phaseState& phase : flow_.phases)
    {
        stopIfNonFinite(grid_, phase.fields.U.name(), phase.U);
    }

    // All are finite, but too large to square and add up
    const phaseState& phase = flow_.phases[0];
    const vector* U = phase.U.cdata();
    const auto slower = [](const vector& a, const vector& b)
    { return magSqr(a) < magSqr(b); };
    stopNonFinite(
        grid_.mesh,
        phase.fields.U.name(),
        grid_.nCells ? std::max_element(U, U + grid_.nCells, slower) - U : -1);
}

void diagnostics::measure(const scalar deltaT, stepReport& report)
{
    totals all(flow_.size());
    predicted_ = vector::zero;
    forAll(flow_.phases, k)
    {
        measurePhase(k, deltaT, all);
    }
    if (flow_.size() == 2)
    {
        measureFluxes<2>(all);
    }
    else
    {
        measureFluxes<0>(all);
    }
    if (adjustsTimeStep(grid_.mesh.time()))
    {
        measureWaves(all);
    }
    all.reduce();
    if (!std::isfinite(all.sum(totals::stability) + all.sum(totals::kinetic)))
    {
        stopAtFirstNonFinite();
    }

    flowRate = all.peak(totals::flow);
    waveRate = all.peak(totals::wave);
    report.kineticEnergy = all.sum(totals::kinetic);
    report.stabilityEnergy = all.sum(totals::stability);
    report.divMean = sqrt(all.sum(totals::divMean));
    report.continuityError = sqrt(all.sum(totals::continuity));
    report.Courant = deltaT * flowRate;
    report.volume.setSize(flow_.size());
    report.min.setSize(flow_.size());
    report.max.setSize(flow_.size());
    report.alphaSum = 0;
    forAll(flow_.phases, k)
    {
        report.volume[k] = all.volume(k);
        report.min[k] = -all.minusLeast(k);
        report.max[k] = all.most(k);
        report.alphaSum += all.volume(k) / grid_.totalVolume;
    }
}

} // namespace pcImex
} // namespace Foam
