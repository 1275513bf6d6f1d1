#include "conservativeTransport.H"
#include "addToRunTimeSelectionTable.H"
#include "gradient.H"
#include "stockSchemes.H"
#include "inputError.H"

namespace Foam
{
namespace pcImex
{

defineTypeNameAndDebug(conservativeTransport, 0);
addToRunTimeSelectionTable(phaseTransport, conservativeTransport, flow);

template<label M>
class conservativeTransport::faceFluxes
{
    static const label capacity = M ? M : maxPhases;

    const conservativeTransport& transport_;
    const faceMesh& grid_;
    const convectionChoice scheme_;
    const label size_;
    const scalar* steepness_;
    const scalar* meanFlux_;
    const scalar* alpha_[capacity];
    const scalar* phi_[capacity];
    const vector* slope_[capacity];

    // The fractions at the face, as each side sees them
    scalar own_[capacity];
    scalar far_[capacity];

    // Sets own_ and far_ to phase k's changes from the centres to the face
    void limitedChanges(const label k, const label f, label P, label N)
    {
        if (!transport_.fused_)
        {
            own_[k] = transport_.fromOwner_[k][f] - alpha_[k][P];
            far_[k] = transport_.fromNeighbour_[k][f] - alpha_[k][N];
            return;
        }
        const scalar across = alpha_[k][N] - alpha_[k][P];
        const scalar behindP = 2 * (grid_.d[f] & slope_[k][P]) - across;
        const scalar behindN = 2 * (grid_.d[f] & slope_[k][N]) - across;
        own_[k] = grid_.share[f] * scheme_.limited(behindP, across);
        far_[k] = (grid_.share[f] - 1) * scheme_.limited(behindN, across);
    }

    // Turns changes from cell c into face values between 0 and twice the
    // cell's, with the cell's sum
    void addToCell(scalar* change, const label c) const
    {
        if (M == 2)
        {
            const scalar most =
                larger(smaller(alpha_[0][c], alpha_[1][c]), 0.0);
            const scalar step =
                steepness_[c] * larger(smaller(change[0], most), -most);
            change[0] = alpha_[0][c] + step;
            change[1] = alpha_[1][c] - step;
            return;
        }
        scalar rise = ROOTVSMALL;
        scalar fall = ROOTVSMALL;
        for (label k = 0; k < size(); ++k)
        {
            const scalar most = larger(alpha_[k][c], 0.0);
            change[k] = larger(smaller(change[k], most), -most);
            rise += larger(change[k], 0.0);
            fall -= smaller(change[k], 0.0);
        }
        const scalar scale = steepness_[c] / larger(rise, fall);
        for (label k = 0; k < size(); ++k)
        {
            change[k] = alpha_[k][c] + larger(change[k], 0.0) * (scale * fall)
                        + smaller(change[k], 0.0) * (scale * rise);
        }
    }

public:
    // Each phase's flux with the mean velocity, and against the other phases
    scalar carried[capacity];
    scalar slipping[capacity];

    explicit faceFluxes(const conservativeTransport& transport)
        : transport_(transport),
          grid_(transport.flow_.grid),
          scheme_(transport.convection_[0]),
          size_(transport.flow_.size()),
          steepness_(transport.cycles_.steepness.cdata()),
          meanFlux_(transport.flow_.phi.cdata())
    {
        for (label k = 0; k < size(); ++k)
        {
            alpha_[k] = transport.flow_.phases[k].alpha.cdata();
            phi_[k] = transport.flow_.phases[k].phi.cdata();
            slope_[k] = k < transport.slopes_.size()
                            ? transport.slopes_[k].cdata()
                            : nullptr;
        }
    }

    label size() const { return M ? M : size_; }

    __attribute__((always_inline)) void
    evaluate(const label f, const label P, const label N)
    {
        for (label k = 0; k < (M == 2 ? 1 : size()); ++k)
        {
            limitedChanges(k, f, P, N);
        }
        addToCell(own_, P);
        addToCell(far_, N);

        const scalar mean = meanFlux_[f];
        scalar phi[capacity];
        for (label k = 0; k < size(); ++k)
        {
            phi[k] = phi_[k][f];
            carried[k] =
                larger(mean, 0.0) * own_[k] + smaller(mean, 0.0) * far_[k];
            slipping[k] = 0;
        }
        for (label k = 0; k < size(); ++k)
        {
            for (label l = k + 1; l < size(); ++l)
            {
                const scalar slip = phi[k] - phi[l];
                const scalar flux = larger(slip, 0.0) * own_[k] * far_[l]
                                    + smaller(slip, 0.0) * far_[k] * own_[l];
                slipping[k] += flux;
                slipping[l] -= flux;
            }
        }
    }
};

conservativeTransport::conservativeTransport(
    flowState& flow, const physicalFaces& boundary, const controls& settings)
    : phaseTransport(flow, boundary),
      convection_(flow.size()),
      fused_(true),
      cycles_(flow, boundary, settings.maxSlipCourant),
      outflow_(flow.size(), cellArray<scalar>(flow.grid.nSlots, 0.0))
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

    const label independent = flow.size() == 2 ? 1 : flow.size();
    if (fused_)
    {
        slopes_.setSize(independent, cellArray<vector>(flow.grid.nSlots));
    }
    else
    {
        fromOwner_.setSize(independent, faceArray<scalar>(flow.grid.nShared));
        fromNeighbour_ = fromOwner_;
    }
    if (flow.contact.active())
    {
        packing_.reset(new packingLimiter(flow.grid));
    }
}

void conservativeTransport::findSlopes()
{
    const faceMesh& grid = flow_.grid;
    cellArray<vector>* slopes[maxPhases];
    forAll(slopes_, k)
    {
        slopes[k] = &slopes_[k];
        gaussGradient(
            grid,
            grid.nShared,
            flow_.phases[k].alpha,
            unweighted(),
            slopes_[k]);
    }
    cellArray<scalar>* steepness = &cycles_.steepness;
    grid.exchange(
        UList<cellArray<scalar>*>(&steepness, 1),
        UList<cellArray<vector>*>(slopes, slopes_.size()));
}

void conservativeTransport::findStockFaceValues()
{
    const faceMesh& grid = flow_.grid;
    stockInterpolation<scalar> faces;
    forAll(fromOwner_, k)
    {
        const phaseState& phase = flow_.phases[k];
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
void conservativeTransport::crossSharedFaces(
    const scalar deltaT, const scalar weight)
{
    const faceMesh& grid = flow_.grid;
    faceFluxes<M> face(*this);
    const scalar* allowed = nullptr;
    if (packing_.valid())
    {
        packing_->reset(flow_, outflow_, deltaT);
        for (label f = 0; f < grid.nShared; ++f)
        {
            face.evaluate(f, grid.owner[f], grid.neighbour[f]);
            scalar carried = 0;
            scalar slipping = 0;
            for (label k = 0; k < face.size(); ++k)
            {
                carried += flow_.phases[k].loadFactor * face.carried[k];
                slipping += flow_.phases[k].loadFactor * face.slipping[k];
            }
            packing_->add(f, carried, slipping);
        }
        allowed = packing_->allowedShares().cdata();
    }

    scalar* outflow[M ? M : maxPhases];
    scalar* alphaPhi[M ? M : maxPhases];
    for (label k = 0; k < face.size(); ++k)
    {
        outflow[k] = outflow_[k].data();
        alphaPhi[k] = flow_.phases[k].alphaPhi.data();
    }
    for (label f = 0; f < grid.nShared; ++f)
    {
        const label P = grid.owner[f];
        const label N = grid.neighbour[f];
        face.evaluate(f, P, N);
        const scalar share = allowed ? allowed[f] : 1;
        for (label k = 0; k < face.size(); ++k)
        {
            const scalar flux = face.carried[k] + share * face.slipping[k];
            outflow[k][P] += flux;
            outflow[k][N] -= flux;
            alphaPhi[k][f] += weight * flux;
        }
    }
}

void conservativeTransport::subCycle(const scalar deltaT, const scalar weight)
{
    findSlopes();
    findStockFaceValues();
    for (const label f : boundary_.open)
    {
        crossOpenFace(f, weight);
    }
    for (const label f : boundary_.prescribed)
    {
        crossPrescribedFace(f, weight);
    }
    switch (flow_.size())
    {
    case 2:
        crossSharedFaces<2>(deltaT, weight);
        break;
    case 3:
        crossSharedFaces<3>(deltaT, weight);
        break;
    case 4:
        crossSharedFaces<4>(deltaT, weight);
        break;
    default:
        crossSharedFaces<0>(deltaT, weight);
    }

    const faceMesh& grid = flow_.grid;
    forAll(flow_.phases, k)
    {
        scalar* __restrict__ alpha = flow_.phases[k].alpha.data();
        const scalar* outflow = outflow_[k].cdata();
        for (label c = 0; c < grid.nCells; ++c)
        {
            // A vanishing tail would end in denormal numbers, which are slow
            const scalar next = alpha[c] - deltaT * outflow[c] / grid.V[c];
            alpha[c] = mag(next) < 1e-100 ? 0 : next;
        }
        outflow_[k] = 0.0;
    }
}

void conservativeTransport::advance(const scalar deltaT, stepReport& report)
{
    const label n = cycles_.count(deltaT, outflow_);
    for (phaseState& phase : flow_.phases)
    {
        phase.alphaPhi = 0.0;
    }
    for (label cycle = 0; cycle < n; ++cycle)
    {
        if (cycle > 0)
        {
            flow_.exchange(&phaseState::alpha);
        }
        subCycle(deltaT / n, 1.0 / n);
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
