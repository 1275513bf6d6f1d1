#include "conservativeTransport.H"
#include "addToRunTimeSelectionTable.H"
#include "gradient.H"
#include "loops.H"
#include "stockSchemes.H"
#include "inputError.H"

namespace Foam
{
namespace pcImex
{

defineTypeNameAndDebug(conservativeTransport, 0);
addToRunTimeSelectionTable(phaseTransport, conservativeTransport, flow);

template<label M, class Face>
class conservativeTransport::faceFluxes
{
    using real = realOf<Face>;

    static const label capacity = M ? M : maxPhases;

    const conservativeTransport& transport_;
    const flowState& flow_;

    // Sets phase k's changes from the centres to the face
    void limitedChanges(
        const Face& at,
        const label k,
        const real& P,
        const real& N,
        real& own,
        real& far) const
    {
        if (!transport_.fused_)
        {
            own = at(transport_.fromOwner_[k]) - P;
            far = at(transport_.fromNeighbour_[k]) - N;
            return;
        }
        const convectionChoice& scheme = transport_.convection_[0];
        const cellArray<vector>& slope = *transport_.slopes_[k];
        const auto d = at.d(flow_.grid);
        const real s = at(flow_.grid.share);
        const real across = N - P;
        own = s * scheme.limited(2 * (d & at.own(slope)) - across, across);
        far =
            (s - 1) * scheme.limited(2 * (d & at.far(slope)) - across, across);
    }

    // Turns changes from a cell into face values between 0 and twice the
    // cell's, with the cell's sum
    void addToCell(real* change, const real* alpha, const real& steepness) const
    {
        if (M == 2)
        {
            const real most = positivePart(smaller(alpha[0], alpha[1]));
            const real step = steepness * clamped(change[0], -most, most);
            change[0] = alpha[0] + step;
            change[1] = alpha[1] - step;
            return;
        }
        real rise = ROOTVSMALL;
        real fall = ROOTVSMALL;
        for (label k = 0; k < size(); ++k)
        {
            const real most = positivePart(alpha[k]);
            change[k] = clamped(change[k], -most, most);
            rise += larger(change[k], 0.0);
            fall -= smaller(change[k], 0.0);
        }
        const real scale = steepness / larger(rise, fall);
        for (label k = 0; k < size(); ++k)
        {
            change[k] = alpha[k] + larger(change[k], 0.0) * (scale * fall)
                        + smaller(change[k], 0.0) * (scale * rise);
        }
    }

    // All of the solids' flux counts as slip, which packing may cut
    void
    lead(const Face& at, const real* own, const real* far, const label fluid)
    {
        real sum = 0;
        for (label k = 0; k < size(); ++k)
        {
            const real phi = k == fluid ? real(0) : at(flow_[k].phi);
            carried[k] = k == fluid ? at(flow_.phi) : real(0);
            slipping[k] =
                larger(phi, 0.0) * own[k] + smaller(phi, 0.0) * far[k];
            sum += slipping[k];
        }
        for (label k = 0; k < size(); ++k)
        {
            slipping[k] = k == fluid ? -sum : slipping[k];
        }
    }

public:
    // Each phase's flux with the mean velocity, and against the other phases
    real carried[capacity];
    real slipping[capacity];

    label size() const { return M ? M : flow_.size(); }

    faceFluxes(const conservativeTransport& transport, const Face& at)
        : transport_(transport),
          flow_(transport.flow_)
    {
        // The fractions in the cells, and at the face as each side sees them
        real P[capacity], N[capacity], own[capacity], far[capacity];
        own[0] = far[0] = 0;
        for (label k = 0; k < size(); ++k)
        {
            P[k] = at.own(flow_[k].alpha);
            N[k] = at.far(flow_[k].alpha);
            if (M != 2 || k == 0)
            {
                limitedChanges(at, k, P[k], N[k], own[k], far[k]);
            }
        }
        addToCell(own, P, at.own(transport.cycles_.steepness));
        addToCell(far, N, at.far(transport.cycles_.steepness));

        const real mean = at(flow_.phi);
        if (transport.cycles_.following >= 0)
        {
            lead(at, own, far, transport.cycles_.following);
            return;
        }
        real phi[capacity];
        for (label k = 0; k < size(); ++k)
        {
            phi[k] = at(flow_[k].phi);
            carried[k] =
                larger(mean, 0.0) * own[k] + smaller(mean, 0.0) * far[k];
            real sum = 0;
            for (label l = 0; l < k; ++l)
            {
                const scalar* compressed =
                    transport.compression_ ? transport.compression_->slip(k, l)
                                           : nullptr;
                const real slip = compressed ? at(compressed) : phi[k] - phi[l];
                const real flux = larger(slip, 0.0) * own[k] * far[l]
                                  + smaller(slip, 0.0) * far[k] * own[l];
                sum += flux;
                slipping[l] -= flux;
            }
            slipping[k] = sum;
        }
    }
};

conservativeTransport::conservativeTransport(
    flowState& flow, const physicalFaces& boundary, const controls& settings)
    : phaseTransport(flow, boundary),
      convection_(flow.size()),
      fused_(true),
      cycles_(flow, boundary, settings.maxSlipCourant),
      outflow_(flow.work.transport.cellScalars(flow.size()))
{
    if (settings.stabilise)
    {
        inputWarning(
            settings.dict,
            "stabilise",
            "it has no effect with `transport conservative`");
    }
    forAll(convection_, k)
    {
        const word& name = flow.phases[k].fields.alpha.name();
        convection_.set(
            k, new convectionChoice(flow.grid.mesh, "phi", name, false));
        fused_ = fused_ && convection_[k].sameFusedScheme(convection_[0]);
    }

    if (!flow.fields.properties.compressedPairs().empty())
    {
        compression_ = std::make_unique<interfaceCompression>(flow);
    }

    const label independent = flow.size() == 2 ? 1 : flow.size();
    if (fused_ || compression_)
    {
        slopes_.setSize(independent);
        for (cellArray<vector>*& slope : slopes_)
        {
            slope = &flow.work.transport.cellVectors();
        }
    }
    if (!fused_)
    {
        fromOwner_.setSize(independent, faceArray<scalar>(flow.grid.nShared));
        fromNeighbour_ = fromOwner_;
    }
    if (flow.contact.active())
    {
        packing_.reset(new packingLimiter(flow.grid));
    }
    if (flow.layers)
    {
        layers_.reset(new layerFlux(flow));
    }
    if (!flow.dispersions.empty())
    {
        dispersion_.reset(new dispersiveFlux(flow));
    }
    if (flow.sources)
    {
        sources_ = std::make_unique<sourceFlux>(flow);
    }
}

void conservativeTransport::findSlopes()
{
    const faceMesh& grid = flow_.grid;
    forAll(slopes_, k)
    {
        gaussGradient(grid, flow_[k].alpha, *slopes_[k]);
    }
    grid.exchange(arrayList<scalar>{&cycles_.steepness}, slopes_);
}

void conservativeTransport::findStockFaceValues()
{
    const faceMesh& grid = flow_.grid;
    stockInterpolation<scalar> faces;
    forAll(fromOwner_, k)
    {
        const phaseState& phase = flow_[k];
        for (const scalar direction : {1.0, -1.0})
        {
            faces.update(
                grid,
                convection_[k].term,
                phase.fields.alpha.name(),
                phase.alpha,
                faceArray<scalar>(grid.nFaces, direction));
            faceArray<scalar>& value =
                direction > 0 ? fromOwner_[k] : fromNeighbour_[k];
            forAll(value, f)
            {
                const scalar w = faces.weight[f];
                value[f] = w * phase.alpha[grid.owner[f]]
                           + (1 - w) * phase.alpha[grid.neighbour[f]]
                           + faces.correction[f];
            }
        }
    }
}

template<label M>
const scalar* conservativeTransport::limitPacking(const scalar deltaT)
{
    packing_->reset(flow_, outflow_, deltaT);
    forFaces(
        flow_.grid,
        0,
        flow_.grid.nShared,
        [&](const auto& at)
        {
            const faceFluxes<M, decltype(at)> face(*this, at);
            realOf<decltype(at)> carried = 0, slipping = 0;
            for (label k = 0; k < face.size(); ++k)
            {
                carried += flow_[k].loadFactor * face.carried[k];
                slipping += flow_[k].loadFactor * face.slipping[k];
            }
            packing_->add(at, carried, slipping);
        });
    return packing_->allowedShares().cdata();
}

template<label M>
void conservativeTransport::crossSharedFaces(
    const scalar deltaT, const scalar weight, const bool first)
{
    const scalar* allowed =
        packing_.valid() ? limitPacking<M>(deltaT) : nullptr;
    forFaces(
        flow_.grid,
        0,
        flow_.grid.nShared,
        [&, allowed, weight, first](const auto& at)
        {
            const faceFluxes<M, decltype(at)> face(*this, at);
            for (label k = 0; k < face.size(); ++k)
            {
                const auto flux = face.carried[k]
                                  + (allowed ? at(allowed) * face.slipping[k]
                                             : face.slipping[k]);
                at.scatter(outflow_[k], flux, -flux);
                faceArray<scalar>& sum = flow_[k].alphaPhi;
                at.set(sum, first ? weight * flux : at(sum) + weight * flux);
            }
        });

    if (layers_.valid())
    {
        const faceMesh& grid = flow_.grid;
        const auto carried = [&](const label f, scalar* fluxes)
        {
            const simd::oneFace<3> at(f, grid.owner[f], grid.neighbour[f]);
            const faceFluxes<M, simd::oneFace<3>> face(*this, at);
            std::copy_n(face.carried, face.size(), fluxes);
        };
        layers_->correct(carried, deltaT, weight, outflow_);
    }
}

void conservativeTransport::subCycle(
    const scalar deltaT, const scalar weight, const bool first)
{
    findSlopes();
    findStockFaceValues();
    if (compression_)
    {
        compression_->findSlips(slopes_);
    }
    if (sources_)
    {
        sources_->addTo(deltaT, outflow_);
    }
    for (const label f : boundary_.open)
    {
        crossOpenFace(f, weight);
    }
    for (const label f : boundary_.prescribed)
    {
        crossPrescribedFace(f, weight);
    }
    if (flow_.size() == 2)
    {
        crossSharedFaces<2>(deltaT, weight, first);
    }
    else
    {
        crossSharedFaces<0>(deltaT, weight, first);
    }

    const faceMesh& grid = flow_.grid;
    const cellArray<scalar>& room = flow_.room();
    forAll(flow_.phases, k)
    {
        cellArray<scalar>& alpha = flow_[k].alpha;
        forCells(
            grid,
            [&, deltaT](const auto& at)
            {
                // A vanishing tail would end in denormal numbers, which are
                // slow
                const auto next =
                    at(alpha) - deltaT * at(outflow_[k]) / at(room);
                at.set(alpha, where(mag(next) < 1e-100, 0, next));
                at.set(outflow_[k], 0.0);
            });
        std::fill(outflow_[k].begin() + grid.nCells, outflow_[k].end(), 0.0);
    }
    if (sources_)
    {
        sources_->regrow(deltaT);
    }
}

void conservativeTransport::advance(const scalar deltaT, stepReport& report)
{
    if (dispersion_.valid())
    {
        dispersion_->takeOverDrift(cycles_.following >= 0);
    }
    if (sources_)
    {
        sources_->setAside(deltaT);
    }
    const label n =
        cycles_.count(deltaT, sources_.get(), compression_.get(), outflow_);
    for (phaseState& phase : flow_.phases)
    {
        std::fill(
            phase.alphaPhi.begin() + flow_.grid.nShared,
            phase.alphaPhi.end(),
            0.0);
    }
    for (label cycle = 0; cycle < n; ++cycle)
    {
        if (cycle > 0)
        {
            flow_.exchange(&phaseState::alpha);
        }
        subCycle(deltaT / n, 1.0 / n, cycle == 0);
        if (dispersion_.valid())
        {
            dispersion_->diffuse(
                deltaT / n, 1.0 / n, cycles_.steepness, report);
        }
    }
    for (phaseState& phase : flow_.phases)
    {
        for (const label f : boundary_.wedge)
        {
            phase.alphaPhi[f] = phase.alpha[flow_.grid.owner[f]] * phase.phi[f];
        }
    }
    report.subCycles = n;
}

} // namespace pcImex
} // namespace Foam
