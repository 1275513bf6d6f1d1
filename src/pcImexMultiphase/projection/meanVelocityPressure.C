#include "meanVelocityPressure.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Drift in the sum of the fractions that is round-off. To chase it at a tiny
// time step would only shake the pressure.
const scalar idleDrift = 1e-12;

// The largest square of a face's wave frequency times the step. Waves grow
// from 4 on, and are too lively from about 2.
const scalar waveLimit = 1;

// Below 1, to damp the waves that the step cannot resolve
const scalar waveMemory = 0.75;

} // namespace

meanVelocityPressure::meanVelocityPressure(
    flowState& flow,
    const physicalFaces& boundary,
    const cellCoupling& cells,
    subCellLayers* layers,
    const controls& settings)
    : flow_(flow),
      grid_(flow.grid),
      boundary_(boundary),
      cells_(cells),
      continuityTolerance_(settings.continuityTolerance),
      correction_(grid_.mesh, "laplacian(mobility,p)"),
      irregular_(grid_, boundary.prescribed),
      solver_(grid_, "p"),
      layers_(layers),
      coefficient_(grid_.nFaces, 0.0),
      head_(grid_.nFaces, 0.0),
      openCoefficient_(grid_.nSlots, 0.0),
      defect_(grid_.nSlots, 0.0),
      change_(grid_.nSlots, 0.0),
      impulse_(grid_.nSlots),
      excess_(irregular_.cells.size())
{
    if (!grid_.orthogonal && correction_.corrects())
    {
        lag.setSize(grid_.nFaces, 0.0);
    }
}

laplaceSolver::target meanVelocityPressure::predictFlux(const scalar deltaT)
{
    const scalar* p = flow_.p.cdata();
    const scalar* resistance = cells_.resistance.cdata();
    const vector* mean = cells_.mean.cdata();
    const vector* weight = cells_.weight.cdata();
    scalar* __restrict__ phi = flow_.phi.data();
    scalar* __restrict__ coefficient = coefficient_.data();
    scalar* __restrict__ head = head_.data();

    if (layers_)
    {
        layers_->update(cells_.weight);
    }

    vector2D sizes(0, 0);
    forSolvedFaces(
        [&](const label f)
        {
            const label P = grid_.owner[f];
            const label N = grid_.neighbour[f];
            const scalar s = grid_.share[f];
            const scalar own = s * resistance[P];
            const scalar far = (1 - s) * resistance[N];
            const scalar mobility = 1 / (own + far);

            // The heavy side leads
            const vector& S = grid_.S[f];
            const scalar flux = mobility * (S & (own * mean[P] + far * mean[N]))
                                - (corrects() ? deltaT * lag[f] : 0);
            scalar a = mobility * grid_.conductance[f] * stiffening(f);
            scalar balanced =
                grid_.d[f] & (s * weight[P] + (1 - s) * weight[N]);
            if (layers_)
            {
                balanced += layers_->head(f, P, N);

                // A face whose gravity waves are too fast for the step gets the
                // inertia that slows them to it
                const scalar stiffness =
                    a * deltaT * (S & (weight[N] - weight[P]));
                if (stiffness > waveLimit * magSqr(S) && f < grid_.nShared)
                {
                    const scalar inertia = stiffness / (waveLimit * magSqr(S));
                    balanced -=
                        (inertia - 1) * (flux - waveMemory * phi[f]) / a;
                    a /= inertia;
                }
            }
            const scalar rise = p[N] - p[P];
            coefficient[f] = a;
            head[f] = balanced;
            phi[f] = flux - a * (rise - balanced);

            // Both ranks count a coupled face
            const scalar count = f < grid_.nInternal ? 2 : 1;
            sizes +=
                count * vector2D(a * (mag(rise) + mag(head[f])), mag(flux));
        });

    addContactAndSkewness();

    for (const label f : boundary_.open)
    {
        openCoefficient_[grid_.owner[f]] = 0;
    }
    for (const label f : boundary_.open)
    {
        openCoefficient_[grid_.owner[f]] += coefficient_[f];
    }
    for (const label f : boundary_.prescribed)
    {
        sizes.y() += mag(phi[f]);
    }
    reduce(sizes, sumOp<vector2D>());

    // Residuals are measured against the flux that the pressure drives. A flow
    // that needs next to no pressure is measured against its own flux.
    return {
        sizes.x() + 1e-4 * sizes.y() + ROOTVSMALL,
        continuityTolerance_ / deltaT,
        SMALL * (sizes.x() + sizes.y()) + ROOTVSMALL,
        boundary_.closed};
}

void meanVelocityPressure::addContactAndSkewness()
{
    const contactState& contact = flow_.contact;
    for (label f = 0; contact.active() && f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar own = contact.pressure[P];
        const scalar far = contact.pressure[N];

        // The packed side leads. Where drag is stiff the force is then a pure
        // gradient, and contacts that come and go cannot stir the bed.
        const scalar borne =
            (own * contact.transmission[P] + far * contact.transmission[N])
            / (own + far + VSMALL) * (far - own);
        head_[f] -= borne;
        flow_.phi[f] -= coefficient_[f] * borne;
    }
    for (const phaseState& phase : flow_.phases)
    {
        forAll(phase.skewFlux, f)
        {
            const scalar alpha = min(
                phase.alpha[grid_.owner[f]], phase.alpha[grid_.neighbour[f]]);
            flow_.phi[f] += alpha * phase.skewFlux[f];
        }
    }
}

void meanVelocityPressure::findDefect(
    const scalar deltaT, const bool restoreSum)
{
    scalar* __restrict__ defect = defect_.data();
    std::fill_n(defect, grid_.nSlots, 0.0);
    if (restoreSum)
    {
        for (const phaseState& phase : flow_.phases)
        {
            for (label c = 0; c < grid_.nCells; ++c)
            {
                defect[c] += phase.alpha[c];
            }
        }
        const scalar rate = 1 / deltaT;
        for (label c = 0; c < grid_.nCells; ++c)
        {
            const scalar drift = defect[c] - 1;
            const scalar idle = max(min(drift, idleDrift), -idleDrift);
            defect[c] = (drift - idle) * grid_.V[c] * rate;
        }
    }
    for (label f = 0; f < grid_.nFaces; ++f)
    {
        defect[grid_.owner[f]] -= flow_.phi[f];
        defect[grid_.neighbour[f]] += flow_.phi[f];
    }
}

// Applies the change in pressure, and sums up the cells' impulses
void meanVelocityPressure::correctFlux()
{
    const scalar* change = change_.cdata();
    scalar* __restrict__ p = flow_.p.data();
    scalar* __restrict__ phi = flow_.phi.data();
    vector* __restrict__ impulse = impulse_.data();
    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        p[c] += change[c];
    }
    std::fill_n(impulse, grid_.nSlots, vector::zero);
    forSolvedFaces(
        [&](const label f)
        {
            const label P = grid_.owner[f];
            const label N = grid_.neighbour[f];
            const scalar a = coefficient_[f];
            phi[f] -= a * ((f < grid_.nShared ? change[N] : 0) - change[P]);

            const scalar mobility = a / (grid_.conductance[f] * stiffening(f));
            const vector term =
                grid_.S[f] * (mobility * (p[N] - p[P] - head_[f]));
            impulse[P] += grid_.share[f] * term;
            impulse[N] += (1 - grid_.share[f]) * term;
        });
    for (label c = 0; c < grid_.nCells; ++c)
    {
        impulse[c] = cmptMultiply(impulse[c], grid_.solved * (1 / grid_.V[c]));
    }
    forAll(excess_, i)
    {
        vector& value = impulse[irregular_.cells[i]];
        excess_[i] = (irregular_.factors[i] & value) - value;
        value += excess_[i];
    }
}

// The correction lags as an impulse, which stays smooth where the mobility
// jumps. The stiffening outweighs it, so it is stable with no corrector.
void meanVelocityPressure::updateLag(const scalar deltaT, const bool applyNow)
{
    grid_.exchange(impulse_);
    forSolvedFaces(
        [&](const label f)
        {
            const label P = grid_.owner[f];
            const label N = grid_.neighbour[f];
            const scalar own = grid_.share[f] * cells_.resistance[P];
            const scalar far = (1 - grid_.share[f]) * cells_.resistance[N];
            const vector k = grid_.S[f] - grid_.conductance[f] * grid_.d[f];
            const scalar oblique =
                (k & (own * impulse_[P] + far * impulse_[N])) / (own + far);
            const scalar twoPoint = coefficient_[f] / stiffening(f)
                                    * (flow_.p[N] - flow_.p[P] - head_[f]);
            const scalar next = correction_.factor(twoPoint, oblique) * oblique
                                - grid_.obliquity[f] * twoPoint;
            if (applyNow)
            {
                flow_.phi[f] -= next - deltaT * lag[f];
            }
            lag[f] = next / deltaT;
        });
}

// The excess is not part of the adjoint. A cell keeps as much of it as does no
// work on the flow; all of it beside an inlet, where energy enters anyway.
void meanVelocityPressure::dropEnergisingExcess()
{
    cellArray<scalar>& throughFlow = defect_;
    for (const label c : irregular_.cells)
    {
        throughFlow[c] = 0;
    }
    for (const label f : boundary_.prescribed)
    {
        throughFlow[grid_.owner[f]] += mag(flow_.phi[f]);
    }
    forAll(excess_, i)
    {
        const label c = irregular_.cells[i];
        const scalar work = (cells_.mean[c] - impulse_[c]) & excess_[i];
        if (work < 0 && throughFlow[c] == 0)
        {
            impulse_[c] -=
                min(-work / (magSqr(excess_[i]) + VSMALL), 1.0) * excess_[i];
        }
    }
}

void meanVelocityPressure::findGradient()
{
    vector* __restrict__ gradP = flow_.gradP.data();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        gradP[c] = cells_.resistance[c] * impulse_[c] + cells_.weight[c];
    }
}

void meanVelocityPressure::solve(
    const scalar deltaT,
    const label nCorrectors,
    const bool restoreSum,
    stepReport& report)
{
    const laplaceSolver::target wanted = predictFlux(deltaT);
    const label last = corrects() ? nCorrectors : 0;
    for (label pass = 0; pass <= last; ++pass)
    {
        findDefect(deltaT, restoreSum);
        report.solves.append(solver_.solve(
            coefficient_, openCoefficient_, defect_, change_, wanted));
        correctFlux();
        if (corrects())
        {
            updateLag(deltaT, pass < last);
        }
    }
    dropEnergisingExcess();
    findGradient();
}

} // namespace pcImex
} // namespace Foam
