#include "viscousStress.H"
#include "gradient.H"
#include "stockSchemes.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace pcImex
{

viscousStress::viscousStress(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      skewCells_(flow.grid, labelList()),
      corrections_(flow.size()),
      fusedGradient_(flow.size()),
      root_(grid_.nSlots, 1.0),
      faceRoot_(grid_.nFaces),
      k_(0),
      oblique_(false),
      strain_(nullptr),
      u_(nullptr)
{
    forAll(corrections_, k)
    {
        const word& name = flow.phases[k].fields.U.name();
        corrections_.set(
            k,
            new correctionChoice(grid_.mesh, "laplacian(nuEff," + name + ')'));
        fusedGradient_[k] = gaussLinearGradient(grid_.mesh, name);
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

template<class Weight>
void viscousStress::gradient(
    const Weight& weight, cellArray<tensor>& result) const
{
    gaussGradient(grid_, grid_.nFaces, flow_.phases[k_].u, weight, result);
    forAll(skewCells_.cells, i)
    {
        tensor& value = result[skewCells_.cells[i]];
        value = skewCells_.factors[i] & value;
    }
}

void viscousStress::findViscosity()
{
    phaseState& phase = flow_.phases[k_];
    const viscosityModel& model = phase.fields.properties.viscosity();
    if (model.constant())
    {
        const scalar rest = 0;
        scalar nu = 0;
        model.nu(1, &rest, &nu);
        root_ = nu;
        return;
    }

    cellArray<tensor> gradU(grid_.nSlots);
    if (fusedGradient_[k_])
    {
        gradient(unweighted(), gradU);
    }
    else
    {
        stockGradient(grid_, phase.fields.U.name(), phase.u, gradU);
    }
    scalarList rate(grid_.nCells);
    forAll(rate, c)
    {
        rate[c] = sqrt(2 * magSqr(symm(gradU[c])));
    }
    model.nu(grid_.nCells, rate.cdata(), root_.data());
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        root_[grid_.slot(f)] = root_[grid_.owner[f]];
    }
    grid_.exchange(root_);
    grid_.store(root_, phase.fields.nu);
}

// Without friction a bed would be a thin liquid, and never come to rest. This
// viscosity vanishes with the contact pressure and with the cell size.
void viscousStress::addContactViscosity()
{
    const scalar rho = flow_.phases[k_].rho;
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
    const phaseState& phase = flow_.phases[k];
    k_ = k;
    oblique_ = !grid_.orthogonal && corrections_[k].corrects();
    strain_ = phase.strain.cdata();
    u_ = phase.u.cdata();

    findViscosity();
    if (phase.loadFactor > 0)
    {
        addContactViscosity();
    }
    scalar* __restrict__ root = root_.data();
    scalar* __restrict__ faceRoot = faceRoot_.data();
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        root[c] = sqrt(root[c] * phase.floored(c));
    }
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const scalar P = root[grid_.owner[f]];
        const scalar N = root[grid_.neighbour[f]];
        const scalar s = grid_.share[f];
        faceRoot[f] = P * N / sqrt(s * N * N + (1 - s) * P * P);
    }
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        faceRoot[f] = root[grid_.owner[f]];
    }
}

vector viscousStress::obliquePart(const label f, const tensor& strain) const
{
    const scalar conductance = grid_.conductance[f];
    const vector twoPoint = sqr(faceRoot_[f]) * conductance
                            * (u_[grid_.neighbour[f]] - u_[grid_.owner[f]]);
    const vector correction =
        faceRoot_[f] * ((grid_.S[f] - conductance * grid_.d[f]) & strain);
    return corrections_[k_].factor(twoPoint, correction) * correction
           - grid_.obliquity[f] * twoPoint;
}

void viscousStress::addExplicitPart(
    const label first, const label end, vector* __restrict__ source) const
{
    for (label f = first; f < end; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar far = grid_.share[f] * faceRoot_[f];
        const scalar own = faceRoot_[f] - far;
        const vector flux = (own * strain_[P] + far * strain_[N]) & grid_.S[f];
        source[P] += flux;
        source[N] -= flux;
    }
    for (label f = first; oblique_ && f < end; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const vector flux =
            obliquePart(f, (1 - s) * strain_[P] + s * strain_[N]);
        source[P] += flux;
        source[N] -= flux;
    }
}

void viscousStress::addPatch(
    const label patchi, cellArray<vector>& source, vector* boundaryDiag) const
{
    const fvPatchVectorField& U =
        flow_.phases[k_].fields.U.boundaryField()[patchi];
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
            (fixed ? implicitPart(f) : sqr(faceRoot_[f]) * grid_.conductance[f])
            / deltaCoeffs[i];
        boundaryDiag[i] -= coefficient * fromCell[i];
        source[P] += coefficient * given[i];

        vector transposed = strain_[P] & S;
        if (wedge)
        {
            const tensor& turn = refCast<const wedgeFvPatch>(U.patch()).faceT();
            transposed = turn & (strain_[P] & (S & turn));
        }
        else if (!fixed && !open)
        {
            // A slip wall or a mirror takes no shear
            transposed = S * (S & transposed) / (magSqr(S) + VSMALL);
        }
        source[P] += faceRoot_[f] * transposed;
        if (fixed && oblique_)
        {
            source[P] += obliquePart(f, strain_[P]);
        }
    }
}

void viscousStress::updateStrain()
{
    phaseState& phase = flow_.phases[k_];
    if (fusedGradient_[k_])
    {
        const scalar* faceRoot = faceRoot_.cdata();
        gradient(
            [faceRoot](const label f) { return faceRoot[f]; }, phase.strain);
    }
    else
    {
        stockGradient(grid_, phase.fields.U.name(), phase.u, phase.strain);
        for (label c = 0; c < grid_.nCells; ++c)
        {
            phase.strain[c] *= root_[c];
        }
    }
    grid_.exchange(phase.strain);

    forAll(phase.skewFlux, f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const tensor gradU =
            (1 - s) / root_[P] * strain_[P] + s / root_[N] * strain_[N];
        phase.skewFlux[f] = (grid_.skew[f] & gradU) & grid_.S[f];
    }
}

} // namespace pcImex
} // namespace Foam
