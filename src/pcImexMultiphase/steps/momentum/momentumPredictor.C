#include "momentumPredictor.H"
#include "granularFlow.H"
#include "loops.H"
#include "meshAccess.H"
#include "rotatingFrames.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// A phase that all but leaves a cell would keep the whole old coupling for the
// rest, and be shot away. To drop some of it only lowers the energy.
template<class Place>
auto couplingRatio(const phaseState& phase, const Place& at)
{
    return smaller(sqrt(phase.flooredOld(at) / phase.floored(at)), 1.5);
}

// The mean of the old and the new fraction. What flows in below the floor
// counts as well, or it would double the velocity from cell to cell.
template<class Place>
auto inertia(const phaseState& phase, const Place& at)
{
    const auto old = phase.flooredOld(at);
    const auto filled = old + at(phase.alpha) - at(phase.alphaOld);
    return 0.5 * (old + larger(phase.floored(at), filled));
}

} // namespace

momentumPredictor::momentumPredictor(flowState& flow, const controls& settings)
    : flow_(flow),
      grid_(flow.grid),
      implicitViscous_(settings.implicitViscous),
      viscousProjection_(settings.viscousProjection),
      sources_(flow),
      stress_(flow),
      fronts_(flow),
      mixture_(flow),
      matrix_(flow.grid, flow.work.momentum),
      convection_(flow.size()),
      lastPredicted_(flow.size()),
      weight_(flow.work.momentum.faceScalars())
{
    forAll(convection_, k)
    {
        const phase& fields = flow.phases[k].fields;
        requireEuler(grid_.mesh, fields.U.name());
        solverDict(grid_.mesh, fields.U.name());
        convection_.set(
            k,
            new convectionChoice(
                grid_.mesh, fields.alphaPhi.name(), fields.U.name(), true));
    }
    if (flow.sources)
    {
        readInjections();
    }
    if (flow.frames)
    {
        coriolis_ = std::make_unique<coriolisSolver>(flow, matrix_);
    }
}

void momentumPredictor::addInertia(
    const phaseState& phase,
    const scalar deltaT,
    const label first,
    const label end)
{
    cellArray<scalar>& diag = matrix_.diag;
    cellArray<vector>& source = matrix_.source;
    const scalar rate = 1 / deltaT;
    forCells(
        grid_,
        first,
        min(end, grid_.nCells),
        [&, rate](const auto& at)
        {
            const auto V = at(grid_.V);
            const auto old = phase.flooredOld(at) * rate * V;
            const auto coupled =
                phase.floored(at) * couplingRatio(phase, at) * V;
            at.set(diag, inertia(phase, at) * rate * V);
            at.set(source, old * at(phase.U) + coupled * at(phase.coupling));
        });
    for (label slot = max(first, grid_.nCells); slot < end; ++slot)
    {
        diag[slot] = 0;
        source[slot] = Zero;
    }
    for (label c = first; c < min(end, phase.explicitDrag.size()); ++c)
    {
        source[c] += grid_.V[c] / phase.rho * phase.explicitDrag[c];
    }
}

template<class Face>
typename Face::real
momentumPredictor::limiterRatio(const phaseState& phase, const Face& at) const
{
    const auto F = at(phase.alphaPhi);
    const auto P = at.own(phase.u);
    const auto N = at.far(phase.u);
    const auto d = at.d(grid_);
    const auto slope =
        whereNegative(F, d & at.far(phase.strain), d & at.own(phase.strain));

    // The strain is the gradient times root, so scale the rest alike
    const auto root =
        whereNegative(F, stress_.root(at.far), stress_.root(at.own));
    return convectionChoice::ratio(
        slope & (N - P),
        root * magSqr(N - P),
        root * convectionChoice::noise(magSqr(whereNegative(F, N, P))));
}

void momentumPredictor::addCellsAndSharedFaces(
    const phaseState& phase,
    const scalar deltaT,
    const convectionChoice* scheme)
{
    faceArray<scalar>& ratio = matrix_.upper;
    const auto explicitParts = [&](const auto& at)
    {
        at.set(ratio, this->limiterRatio(phase, at));
        const auto stress = stress_.transposedPart(at);
        at.scatter(matrix_.source, stress, -stress);
    };
    const auto coefficients = [&, scheme](const auto& at)
    {
        const auto F = at(phase.alphaPhi);
        const auto w = scheme ? scheme->weight(F, at(grid_.share), at(ratio))
                              : at(weight_);
        const auto viscous = stress_.implicitPart(at);
        const auto own = F * (w - 0.5) + viscous;
        at.set(weight_, w);
        at.set(matrix_.upper, F * (1 - w) - viscous);
        at.set(matrix_.lower, -F * w - viscous);
        at.scatter(matrix_.diag, own, own);
    };
    sumOverFaces(
        grid_,
        grid_.nShared,
        [&](const label first, const label end)
        { addInertia(phase, deltaT, first, end); },
        inTurn(explicitParts, coefficients));
    stress_.addObliquePart(matrix_.source);
    addStockCorrection(phase, -1, matrix_.source);
    if (flow_.sources)
    {
        addMassSources(phase);
    }
}

void momentumPredictor::addStockCorrection(
    const phaseState& phase,
    const scalar sign,
    cellArray<vector>& outflow) const
{
    forAll(stock_.correction, f)
    {
        const vector flux = sign * phase.alphaPhi[f] * stock_.correction[f];
        outflow[grid_.owner[f]] += flux;
        outflow[grid_.neighbour[f]] -= flux;
    }
}

void momentumPredictor::addPatches(phaseState& phase)
{
    auto& patches = phase.fields.U.boundaryFieldRef();
    forAll(patches, patchi)
    {
        fvPatchVectorField& U = patches[patchi];
        if (U.coupled())
        {
            continue;
        }
        U.updateCoeffs();
        if (U.empty())
        {
            continue;
        }

        const label first = grid_.start(patchi);
        vector* diag = &matrix_.boundaryDiag[first - grid_.nShared];
        std::fill_n(diag, U.size(), vector::zero);
        stress_.addPatch(patchi, matrix_.source, diag);

        const scalar* F = &phase.alphaPhi[first];
        if (std::any_of(F, F + U.size(), [](scalar flux) { return flux != 0; }))
        {
            const scalarField& weights = U.patch().weights();
            const vectorField fromCell(U.valueInternalCoeffs(weights));
            const vectorField given(U.valueBoundaryCoeffs(weights));
            forAll(U, i)
            {
                const label P = grid_.owner[first + i];
                diag[i] += F[i] * fromCell[i];
                matrix_.diag[P] -= 0.5 * F[i];
                matrix_.source[P] -= F[i] * given[i];
            }
        }
    }
}

void momentumPredictor::assemble(const label k, const scalar deltaT)
{
    phaseState& phase = flow_.phases[k];
    const convectionChoice& scheme = convection_[k];
    if (scheme.kind == convectionChoice::stock)
    {
        stock_.update(
            grid_, scheme.term, phase.fields.U.name(), phase.u, phase.alphaPhi);
        for (label f = 0; f < grid_.nShared; ++f)
        {
            weight_[f] = convectionChoice::dissipative(
                phase.alphaPhi[f], stock_.weight[f]);
        }
        addCellsAndSharedFaces(phase, deltaT, nullptr);
    }
    else
    {
        stock_.correction.clear();
        addCellsAndSharedFaces(phase, deltaT, &scheme);
    }
    fronts_.addTo(k, matrix_);
    addPatches(phase);
}

void momentumPredictor::convect(const phaseState& phase) const
{
    cellArray<vector>& outflow = matrix_.source;
    std::fill(weight_.begin() + grid_.nShared, weight_.end(), 0.0);
    sumOverFaces(
        grid_,
        grid_.nFaces,
        fromZero(outflow),
        [&](const auto& at)
        {
            const auto P = at.own(phase.u);
            const auto N = at.far(phase.u);
            const auto F = at(phase.alphaPhi);
            const auto value = N + at(weight_) * (P - N);
            at.scatter(outflow, F * (value - 0.5 * P), F * (0.5 * N - value));
        });
    addStockCorrection(phase, 1, outflow);

    if (flow_.sources)
    {
        convectMassSources(phase);
    }
    if (flow_.frames)
    {
        flow_.frames->forEachCell(
            [&](const label c, const vector& Omega) {
                outflow[c] +=
                    phase.floored(c) * grid_.V[c] * (Omega ^ phase.u[c]);
            });
    }
}

solveRecord momentumPredictor::solveInFrames(const label k)
{
    phaseState& phase = flow_[k];
    if (sources_.inPredictor(k))
    {
        coriolis_->fix(sources_.fixedCells(k), sources_.fixedValues(k));
    }
    return coriolis_->solve(
        phase, solverDict(grid_.mesh, phase.fields.U.name()));
}

void momentumPredictor::removeOldCoupling(
    phaseState& phase, const scalar deltaT) const
{
    const bool thick = !phase.stepShare.empty();
    const bool carries = !phase.carried.empty();
    if (carries)
    {
        convect(phase);
    }
    cellArray<vector>& w = phase.uncoupled;
    w.transfer(phase.coupling);
    forCells(
        grid_,
        [&, deltaT, carries, thick](const auto& at)
        {
            const auto u = at(phase.u);
            auto time = deltaT * couplingRatio(phase, at);
            if (thick)
            {
                time *= at(phase.stepShare);
            }
            at.set(w, u - time * at(w));
            if (carries)
            {
                // u - deltaT Du/Dt, with the predictor's own Du/Dt
                const auto now = phase.floored(at);
                const auto momentum =
                    (now - inertia(phase, at)) * u
                    + phase.flooredOld(at) * at(phase.U)
                    - deltaT / at(grid_.V) * at(matrix_.source);
                at.set(phase.carried, 1 / now * momentum);
            }
        });
}

void momentumPredictor::predict(const scalar deltaT, stepReport& report)
{
    if (flow_.frames)
    {
        flow_.frames->update();
    }
    stress_.findViscosities();
    if (viscousProjection_)
    {
        mixture_.update(deltaT, report);
    }
    fronts_.update();
    sources_.update(deltaT);

    forAll(flow_.phases, k)
    {
        phaseState& phase = flow_.phases[k];
        if (flow_.thick.active())
        {
            lastPredicted_[k] = phase.u;
        }
        if (phase.stationary)
        {
            standStill(phase);
            continue;
        }
        stress_.turnTo(k);
        assemble(k, deltaT);
        findGrainForce(k, deltaT, report);
        addGrainForce(k);
        if (flow_.thick.active())
        {
            // A better first guess than the relaxed velocity
            std::copy_n(
                phase.U.cdata(), grid_.slot(grid_.nShared), phase.u.data());
        }
        solveRecord result = solve(k, phase.U);
        phase.evaluatePredicted(grid_);
        stress_.updateStrain();
        if (implicitViscous_ && std::isfinite(result.final))
        {
            convergeStress(k, deltaT, result);
        }
        removeOldCoupling(phase, deltaT);
        if (flow_.sources)
        {
            addInjectedMomentum(k);
        }
        report.solves.append(result);
    }

    fronts_.catchUp(mixture_, deltaT, report);
    if (flow_.grains)
    {
        flow_.grains->findSupport();
    }
}

// The explicit stress can be as large as the implicit one, and would swing
// against the pressure once inertia no longer damps it. So in a thick mixture
// the next step takes it from a velocity that has gone only half of the way.
void momentumPredictor::finish(const scalar deltaT)
{
    sources_.correct(deltaT);
    for (label k = 0; flow_.thick.active() && k < flow_.size(); ++k)
    {
        phaseState& phase = flow_[k];
        for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
        {
            phase.u[c] += 0.5 * flow_.thick.viscosity[c] / flow_.viscosity(c)
                          * (lastPredicted_[k][c] - phase.u[c]);
        }
        phase.evaluatePredicted(grid_);
        stress_.turnTo(k);
        stress_.updateStrain();
    }
}

} // namespace pcImex
} // namespace Foam
