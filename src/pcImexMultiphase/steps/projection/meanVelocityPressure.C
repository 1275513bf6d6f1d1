#include "meanVelocityPressure.H"
#include "granularFlow.H"
#include "loops.H"
#include "massSources.H"
#include "rotatingFrames.H"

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
    const cellResponse& cells,
    const controls& settings)
    : flow_(flow),
      grid_(flow.grid),
      boundary_(boundary),
      cells_(cells),
      continuityTolerance_(settings.continuityTolerance),
      correction_(grid_.mesh, "laplacian(mobility,p)"),
      irregular_(grid_, boundary.prescribed),
      solver_(grid_, "p", true),
      coefficient_(flow.work.projection.faceScalars()),
      head_(flow.work.projection.faceScalars()),
      openCoefficient_(flow.work.projection.cellScalars()),
      defect_(flow.work.projection.cellScalars()),
      change_(flow.work.projection.cellScalars()),
      impulse_(flow.work.projection.cellVectors()),
      excess_(irregular_.cells.size())
{
    if (!grid_.orthogonal && correction_.corrects())
    {
        lag.setSize(grid_.nFaces, 0.0);
    }
}

template<class Body>
void meanVelocityPressure::forSolvedFaces(const Body& body) const
{
    forFaces(grid_, 0, grid_.nInternal, body);
    forFaces(grid_, grid_.nInternal, grid_.nShared, body);
    forFaces(grid_, boundary_.open, body);
}

// A face whose gravity waves are too fast for the step gets the inertia that
// slows them to it
template<class Face, class Real>
inline void meanVelocityPressure::slowWaves(
    const Face& at,
    const scalar deltaT,
    const Real& flux,
    Real& coefficient,
    Real& head) const
{
    const auto S = at.S(grid_);
    const Real limit = waveLimit * magSqr(S);
    const Real scale = coefficient * deltaT;
    const Real weighed =
        scale * (S & (at.far(cells_.weight) - at.own(cells_.weight)));
    if (any(weighed > limit) && at.index < grid_.nShared)
    {
        // The weight also holds forces that make no waves
        const cellArray<scalar>& density = flow_.layers->range.density;
        const Real stiffness = smaller(
            weighed,
            scale * (S & at.uniform(flow_.g))
                * (at.far(density) - at.own(density)));
        const Real inertia = larger(stiffness / limit, 1.0);
        head -=
            (inertia - 1) * (flux - waveMemory * at(flow_.phi)) / coefficient;
        coefficient = coefficient / inertia;
    }
}

laplaceSolver::target
meanVelocityPressure::predictFlux(const scalar deltaT, const goal aim)
{
    const cellArray<vector>& mean = cells_.mean;
    const cellArray<vector>& weight = cells_.weight;
    faceArray<scalar>& phi = flow_.phi;
    const subCellLayers* layers = cells_.weighs ? flow_.layers : nullptr;
    const scalar* frameFlux = flow_.frames && aim != goal::change
                                  ? flow_.frames->flux.cdata()
                                  : nullptr;
    findThickFaces();

    simd::tally driven, carried;
    forSolvedFaces(
        [&, deltaT, layers, frameFlux](const auto& at)
        {
            const auto s = at(grid_.share);
            const auto own = s * at.own(cells_.resistance);
            const auto far = (1 - s) * at.far(cells_.resistance);
            const auto mobility = 1 / (own + far);

            // The heavy side leads
            const auto S = at.S(grid_);
            auto flux =
                mobility * (S & (own * at.own(mean) + far * at.far(mean)));
            if (frameFlux)
            {
                flux -= at(frameFlux);
            }
            if (this->corrects())
            {
                flux -= deltaT * at(lag);
            }
            auto a = mobility * at(grid_.conductance) * this->stiffening(at);
            if (this->thick())
            {
                a = at(whole_);
                flux -= (a - at(kept_)) * at(roughness);
            }
            auto head =
                at.d(grid_) & (s * at.own(weight) + (1 - s) * at.far(weight));
            if (layers)
            {
                head += at(head_);
                this->slowWaves(at, deltaT, flux, a, head);
            }
            const auto rise = at.far(flow_.p) - at.own(flow_.p);
            at.set(coefficient_, a);
            at.set(head_, head);
            at.set(phi, flux - a * (rise - head));

            // Both ranks count a coupled face
            const scalar count = at.index < grid_.nInternal ? 2 : 1;
            at.add(driven, count * a * (mag(rise) + mag(head)));
            at.add(carried, count * mag(flux));
        });
    vector2D sizes(driven.sum(), carried.sum());

    addContact();
    addSkewFlux(phi);

    setToZero(openCoefficient_);
    for (const label f : boundary_.open)
    {
        openCoefficient_[grid_.owner[f]] += coefficient_[f];
    }
    for (const label f : boundary_.prescribed)
    {
        sizes.y() += mag(phi[f]);
    }
    if (flow_.sources)
    {
        sizes.y() += sumMag(flow_.sources->expansion);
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

void meanVelocityPressure::addContact()
{
    if (flow_.grains)
    {
        forEachFace(
            [this](const label f)
            {
                const scalar borne = flow_.grains->pressure.borne(f);
                head_[f] -= borne;
                flow_.phi[f] -= coefficient_[f] * borne;
            });
        return;
    }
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
}

void meanVelocityPressure::addSkewFlux(faceArray<scalar>& flux) const
{
    for (const phaseState& phase : flow_.phases)
    {
        forFaces(
            grid_,
            0,
            phase.skewFlux.size(),
            [&](const auto& at) { at.add(flux, skewFlux(phase, at)); });
    }
}

void meanVelocityPressure::findDefect(const scalar deltaT, const goal aim)
{
    setToZero(defect_);
    const scalar rate = 1 / deltaT;
    forCells(
        grid_,
        0,
        aim == goal::flowAndSum ? grid_.nCells : 0,
        [&, rate](const auto& at)
        {
            realOf<decltype(at)> sum = 0;
            for (const phaseState& phase : flow_.phases)
            {
                sum += at(phase.alpha);
            }
            const auto drift = sum - 1;
            const auto idle = clamped(drift, -idleDrift, idleDrift);
            at.set(defect_, (drift - idle) * at(grid_.V) * rate);
        });
    forFaces(
        grid_,
        0,
        grid_.nFaces,
        [&](const auto& at)
        { at.scatter(defect_, -at(flow_.phi), at(flow_.phi)); });
    if (flow_.sources && aim != goal::change)
    {
        forAll(flow_.sources->cells, i)
        {
            defect_[flow_.sources->cells[i]] += flow_.sources->expansion[i];
        }
    }
}

// Applies the change in pressure, and sums up the cells' impulses
void meanVelocityPressure::correctFlux()
{
    cellArray<scalar>& p = flow_.p;
    const label firstPhysical = grid_.slot(grid_.nShared);
    std::fill(change_.begin() + firstPhysical, change_.end(), 0.0);
    forCells(
        grid_,
        0,
        firstPhysical,
        [&](const auto& at) { at.add(p, at(change_)); });
    const auto correct = [&](const auto& at)
    {
        const auto a = at(coefficient_);
        at.add(flow_.phi, a * (at.own(change_) - at.far(change_)));

        auto mobility = a / (at(grid_.conductance) * this->stiffening(at));
        if (this->thick())
        {
            mobility = mobility / at(yielding_);
        }
        const auto term =
            mobility * (at.far(p) - at.own(p) - at(head_)) * at.S(grid_);
        const auto s = at(grid_.share);
        at.scatter(impulse_, s * term, (1 - s) * term);
    };
    sumOverFaces(grid_, grid_.nShared, fromZero(impulse_), correct);
    forFaces(grid_, boundary_.open, correct);
    forCells(
        grid_,
        [&](const auto& at)
        {
            at.set(
                impulse_,
                cmptMultiply(
                    at(impulse_), 1 / at(grid_.V) * at.uniform(grid_.solved)));
        });
    forAll(excess_, i)
    {
        vector& value = impulse_[irregular_.cells[i]];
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
        [&, deltaT, applyNow](const auto& at)
        {
            const auto own = at(grid_.share) * at.own(cells_.resistance);
            const auto far = (1 - at(grid_.share)) * at.far(cells_.resistance);
            const auto k = at.S(grid_) - at(grid_.conductance) * at.d(grid_);
            auto oblique =
                (k & (own * at.own(impulse_) + far * at.far(impulse_)))
                / (own + far);
            if (this->thick())
            {
                oblique *= at(yielding_);
            }
            const auto twoPoint =
                at(coefficient_) / this->stiffening(at)
                * (at.far(flow_.p) - at.own(flow_.p) - at(head_));
            const auto next = correction_.factor(twoPoint, oblique) * oblique
                              - at(grid_.obliquity) * twoPoint;
            if (applyNow)
            {
                at.add(flow_.phi, deltaT * at(lag) - next);
            }
            at.set(lag, next / deltaT);
        });
}

void meanVelocityPressure::solve(
    const scalar deltaT,
    const label nCorrectors,
    const goal aim,
    stepReport& report)
{
    const laplaceSolver::target wanted = predictFlux(deltaT, aim);
    const label last = corrects() ? nCorrectors : 0;
    for (label pass = 0; pass <= last; ++pass)
    {
        findDefect(deltaT, aim);
        report.solves.append(solver_.solve(
            coefficient_, openCoefficient_, defect_, change_, wanted));
        correctFlux();
        if (corrects())
        {
            updateLag(deltaT, pass < last);
        }
    }
    dropEnergisingExcess();
    forCells(
        grid_,
        [&](const auto& at)
        {
            at.set(
                flow_.gradP,
                at(cells_.resistance) * at(impulse_) + at(cells_.weight));
        });
}

} // namespace pcImex
} // namespace Foam
