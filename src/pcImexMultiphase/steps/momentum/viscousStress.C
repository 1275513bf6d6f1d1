#include "viscousStress.H"
#include "denseRheology.H"
#include "gradient.H"
#include "loops.H"
#include "stockSchemes.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The skew flux extrapolates along a face. It fades out as the gradients of the
// two cells come to differ by this share of their squares: from a velocity that
// the mesh does not resolve it would feed that very roughness.
const scalar unresolved = 0.25;

// The fluids carry all of a suspension's viscosity
void thicken(const flowState& flow, phaseState& fluid)
{
    const auto* model = dynamic_cast<const suspensionViscosity*>(
        &fluid.fields.properties.viscosity());
    for (label c = 0; model && c < flow.grid.nCells; ++c)
    {
        scalar solids = 0;
        for (const phaseState& phase : flow.phases)
        {
            solids += phase.loadFactor > 0 ? max(phase.alpha[c], 0.0) : 0;
        }
        fluid.varyingNu[c] *= model->ratio(solids, max(flow.load(c), 0.0))
                              / max(1 - solids, scalar(cellBlock::minVoidage));
    }
}

} // namespace

viscousStress::viscousStress(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      skewCells_(flow.grid, labelList()),
      corrections_(flow.size()),
      fusedGradient_(flow.size()),
      root_(flow.work.momentum.cellScalars()),
      faceRoot_(flow.work.momentum.faceScalars()),
      k_(0),
      correction_(nullptr),
      oblique_(false)
{
    forAll(corrections_, k)
    {
        const word& name = flow.phases[k].fields.U.name();
        corrections_.set(
            k,
            new correctionChoice(grid_.mesh, "laplacian(nuEff," + name + ')'));
        fusedGradient_[k] = gaussLinearGradient(grid_.mesh, name);
        if (!flow[k].varyingNu.empty() || !flow[k].eddyNu.empty()
            || (flow[k].loadFactor > 0 && !flow[k].granular))
        {
            flow[k].strainRoot.setSize(grid_.nSlots, 0.0);
        }
    }
    if (flow.contact.active())
    {
        spacing_.setSize(grid_.nSlots, GREAT);
        for (label f = 0; f < grid_.nShared; ++f)
        {
            for (const label c : {grid_.owner[f], grid_.neighbour[f]})
            {
                spacing_[c] = min(spacing_[c], mag(grid_.d[f]));
            }
        }
        grid_.exchange(spacing_);
    }
}

bool viscousStress::keepState(restartState& restart)
{
    bool whole = true;
    forAll(flow_.phases, k)
    {
        phaseState& phase = flow_[k];
        const word& name = phase.fields.name();

        // Format 1 has the strain itself
        const bool stored = restart.read("strain." + name, grid_, phase.strain);
        const bool rooted =
            phase.strainRoot.empty()
            || restart.keep("root." + name, grid_, phase.strainRoot, stored);
        if (stored)
        {
            grid_.exchange(phase.strain);
            phase.integrateStrain(grid_);
        }
        else if (restart.resumed() && rooted)
        {
            turnTo(k);
            if (!phase.strainRoot.empty())
            {
                root_ = phase.strainRoot;
                grid_.exchange(root_);
                turnToRoot(k);
            }
            updateStrain();
        }
        whole = whole && (stored || rooted);
    }
    return whole;
}

void viscousStress::findViscosity(const label k)
{
    phaseState& phase = flow_[k];
    cellArray<scalar>& nu = phase.varyingNu;
    gradU_.setSize(grid_.nSlots);
    if (fusedGradient_[k])
    {
        faceRoot_ = 1.0;
        gaussGradient(grid_, phase.u, faceRoot_, gradU_);
        skewCells_.apply(gradU_);
    }
    else
    {
        stockGradient(grid_, phase.fields.U.name(), phase.u, gradU_);
    }
    scalarField& rate = phase.fields.nu.primitiveFieldRef();
    forAll(rate, c)
    {
        rate[c] = sqrt(2 * magSqr(symm(gradU_[c])));
    }
    phase.fields.properties.viscosity().nu(
        grid_.nCells, rate.cdata(), nu.data());
    thicken(flow_, phase);
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        nu[grid_.slot(f)] = nu[grid_.owner[f]];
    }
    grid_.exchange(nu);
    grid_.store(nu, phase.fields.nu);
}

void viscousStress::findViscosities()
{
    forAll(flow_.phases, k)
    {
        if (!flow_[k].varyingNu.empty())
        {
            findViscosity(k);
        }
    }
}

// Without friction a bed would be a thin liquid, and never come to rest. This
// viscosity vanishes with the contact pressure and with the cell size.
void viscousStress::addContactViscosity()
{
    const scalar rho = flow_[k_].rho;
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        // The top layer has no contact pressure yet, but bears its own weight
        const scalar own = flow_.contact.lock[c] * min(flow_.load(c), 1.0) * 0.5
                           * mag(flow_.g) * spacing_[c];
        root_[c] +=
            spacing_[c] * sqrt(flow_.contact.pressure[c] / rho + max(own, 0.0));
    }
}

void viscousStress::select(const label k)
{
    if (!flow_[k].varyingNu.empty())
    {
        findViscosity(k);
    }
    turnTo(k);
}

void viscousStress::turnTo(const label k)
{
    const phaseState& phase = flow_[k];
    k_ = k;
    if (phase.varyingNu.empty())
    {
        root_ = phase.constantNu;
    }
    else
    {
        root_ = phase.varyingNu;
    }
    if (phase.loadFactor > 0 && !phase.granular)
    {
        addContactViscosity();
    }
    forAll(phase.eddyNu, c)
    {
        root_[c] += phase.eddyNu[c];
    }
    forCells(
        grid_,
        0,
        grid_.slot(grid_.nShared),
        [&](const auto& at)
        { at.set(root_, sqrt(at(root_) * phase.floored(at))); });
    turnToRoot(k);
}

// An eddy viscosity grows with the distance from a wall. Its harmonic mean
// would put the second cell's velocity above the law of the wall.
void viscousStress::findTurbulentFaceRoots()
{
    const phaseState& phase = flow_[k_];
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto P = phase.floored(at.own);
            const auto N = phase.floored(at.far);
            const auto s = at(grid_.share);
            const auto sum =
                (1 - s) * N * sqr(at.own(root_)) + s * P * sqr(at.far(root_));
            at.set(faceRoot_, sqrt(sum / (s * N + (1 - s) * P)));
        });
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const scalar change = phase.eddyNu[grid_.slot(f)] - phase.eddyNu[P];
        faceRoot_[f] =
            sqrt(max(sqr(root_[P]) + phase.floored(P) * change, 0.0));
    }
}

void viscousStress::turnToRoot(const label k)
{
    k_ = k;
    correction_ = &corrections_[k];
    oblique_ = !grid_.orthogonal && correction_->corrects();
    resistsChange_ = !flow_[k].changeViscosity.empty();
    if (!flow_[k].eddyNu.empty())
    {
        findTurbulentFaceRoots();
        return;
    }
    forFaces(
        grid_,
        0,
        grid_.nShared,
        [&](const auto& at)
        {
            const auto P = at.own(root_);
            const auto N = at.far(root_);
            const auto s = at(grid_.share);
            at.set(faceRoot_, P * N / sqrt(s * N * N + (1 - s) * P * P));
        });
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        faceRoot_[f] = root_[grid_.owner[f]];
    }
}

template<class Face, class Tensor>
auto viscousStress::obliquePart(const Face& at, const Tensor& strain) const
    -> decltype(strain.x)
{
    const cellArray<vector>& u = flow_[k_].u;
    const auto root = at(faceRoot_);
    const auto conductance = at(grid_.conductance);
    const auto twoPoint = sqr(root) * conductance * (at.far(u) - at.own(u));
    const auto correction =
        root * ((at.S(grid_) - conductance * at.d(grid_)) & strain);
    return correction_->factor(twoPoint, correction) * correction
           - at(grid_.obliquity) * twoPoint;
}

void viscousStress::addObliquePart(cellArray<vector>& source) const
{
    forFaces(
        grid_,
        0,
        oblique_ ? grid_.nShared : 0,
        [&](const auto& at)
        {
            const auto flux = this->obliquePart(at, this->faceStrain(at));
            at.scatter(source, flux, -flux);
        });
    const cellArray<vector>& u = flow_[k_].u;
    forFaces(
        grid_,
        0,
        resistsChange_ ? grid_.nShared : 0,
        [&](const auto& at)
        {
            const auto flux = this->changePart(at) * (at.own(u) - at.far(u));
            at.scatter(source, flux, -flux);
        });
}

void viscousStress::addPatch(
    const label patchi, cellArray<vector>& source, vector* boundaryDiag) const
{
    const fvPatchVectorField& U = flow_[k_].fields.U.boundaryField()[patchi];
    const cellArray<tensor>& strain = flow_[k_].strain;
    const vectorField fromCell(U.gradientInternalCoeffs());
    const vectorField given(U.gradientBoundaryCoeffs());
    const scalarField& deltaCoeffs = U.patch().deltaCoeffs();
    const bool open = flow_.fields.p.boundaryField()[patchi].fixesValue();
    const bool wedge = isA<wedgeFvPatch>(U.patch());

    forAll(U, i)
    {
        const label f = grid_.start(patchi) + i;
        const label P = grid_.owner[f];
        const vector& S = grid_.S[f];
        const bool fixed = cmptMax(fromCell[i]) < -(1 - 1e-9) * deltaCoeffs[i];
        const scalar coefficient =
            (fixed ? twoPointPart(simd::onePlace<3>{f})
                   : sqr(faceRoot_[f]) * grid_.conductance[f])
            / deltaCoeffs[i];
        boundaryDiag[i] -= coefficient * fromCell[i];
        source[P] += coefficient * given[i];
        if (fixed && resistsChange_)
        {
            const scalar hold =
                flow_[k_].changeViscosity[P] * grid_.conductance[f];
            boundaryDiag[i] += hold * vector::one;
            source[P] += hold * flow_[k_].u[P];
        }

        vector transposed = strain[P] & S;
        if (wedge)
        {
            const tensor& turn = refCast<const wedgeFvPatch>(U.patch()).faceT();
            transposed = turn & (strain[P] & (S & turn));
        }
        else if (!fixed && !open)
        {
            // A slip wall or a mirror takes no shear
            transposed = S * (S & transposed) / (magSqr(S) + VSMALL);
        }
        source[P] += faceRoot_[f] * transposed;
        if (fixed && oblique_)
        {
            const simd::oneFace<3> at(f, P, grid_.neighbour[f]);
            at.own.add(source, obliquePart(at, at.own(strain)));
        }
    }
}

void viscousStress::updateStrain()
{
    phaseState& phase = flow_[k_];
    if (fusedGradient_[k_])
    {
        gaussGradient(grid_, phase.u, faceRoot_, phase.strain);
        skewCells_.apply(phase.strain);
    }
    else
    {
        stockGradient(grid_, phase.fields.U.name(), phase.u, phase.strain);
        for (label c = 0; c < grid_.nCells; ++c)
        {
            phase.strain[c] *= root_[c];
        }
    }
    phase.integrateStrain(grid_);
    grid_.exchange(phase.strain);
    std::copy_n(
        root_.cdata(), phase.strainRoot.size(), phase.strainRoot.data());

    forFaces(
        grid_,
        0,
        phase.skewFlux.size(),
        [&](const auto& at)
        {
            const auto s = at(grid_.share);
            const auto own = 1 / at.own(root_) * at.own(phase.strain);
            const auto far = 1 / at.far(root_) * at.far(phase.strain);
            const auto rough =
                magSqr(far - own) / (magSqr(own) + magSqr(far) + ROOTVSMALL);
            const auto gradU = (1 - s) * own + s * far;
            at.set(
                phase.skewFlux,
                positivePart(1 - rough * (1 / unresolved))
                    * ((at(grid_.skew) & gradU) & at.S(grid_)));
        });
}

} // namespace pcImex
} // namespace Foam
