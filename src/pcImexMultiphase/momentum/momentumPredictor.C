#include "momentumPredictor.H"
#include "fvMatrices.H"
#include "meshAccess.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const label faceBlock = 128;

const label maxStressIterations = 1000;

// The transposed stress can be as large as the implicit one, of either sign
const scalar stressRelaxation = 2.0 / 3;

// A phase that all but leaves a cell would keep the whole old coupling for the
// rest, and be shot away. To drop some of it only lowers the energy.
scalar couplingRatio(const phaseState& phase, const label c)
{
    return min(sqrt(phase.flooredOld(c) / phase.floored(c)), 1.5);
}

// The mean of the old and the new fraction. What flows in below the floor
// counts as well, or it would double the velocity from cell to cell.
scalar inertia(const phaseState& phase, const label c)
{
    const scalar now = phase.floored(c);
    const scalar old = phase.flooredOld(c);
    return 0.5 * (old + max(now, old + phase.alpha[c] - phase.alphaOld[c]));
}

bool asksForGaussSeidel(const dictionary& settings)
{
    return settings.lookupOrDefault<word>("solver", word::null)
               == "smoothSolver"
           && !settings.isDict("smoother")
           && settings.lookupOrDefault<word>("smoother", word::null)
                  == "symGaussSeidel";
}

} // namespace

momentumPredictor::momentumPredictor(flowState& flow, const controls& settings)
    : flow_(flow),
      grid_(flow.grid),
      implicitViscous_(settings.implicitViscous),
      sources_(flow.fields),
      stress_(flow),
      matrix_(flow.grid),
      convection_(flow.size())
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
    faces_.weight.setSize(grid_.nShared);
}

void momentumPredictor::addInertia(const phaseState& phase, const scalar deltaT)
{
    scalar* __restrict__ diag = matrix_.diag.data();
    vector* __restrict__ source = matrix_.source.data();
    const scalar rate = 1 / deltaT;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar now = phase.floored(c);
        const scalar old = phase.flooredOld(c);
        const scalar V = grid_.V[c];
        diag[c] = inertia(phase, c) * rate * V;
        source[c] = old * rate * V * phase.U[c]
                    + now * couplingRatio(phase, c) * V * phase.coupling[c];
    }
    std::fill(diag + grid_.nCells, diag + grid_.nSlots, 0.0);
    std::fill(source + grid_.nCells, source + grid_.nSlots, vector::zero);
    forAll(phase.explicitDrag, c)
    {
        source[c] += grid_.V[c] / phase.rho * phase.explicitDrag[c];
    }
}

void momentumPredictor::findWeights(
    const phaseState& phase,
    const convectionChoice& scheme,
    const label first,
    const label size)
{
    scalar slope[faceBlock];
    scalar square[faceBlock];
    scalar noise[faceBlock];
    for (label i = 0; i < size; ++i)
    {
        const label f = first + i;
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const label upwind = upwindCell(phase.alphaPhi[f], P, N);

        // The strain is the gradient times root, so scale the rest alike
        const scalar root = stress_.root(upwind);
        const vector across = phase.u[N] - phase.u[P];
        slope[i] = (grid_.d[f] & phase.strain[upwind]) & across;
        square[i] = root * magSqr(across);
        noise[i] = root * convectionChoice::noise(magSqr(phase.u[upwind]));
    }
    scheme.findWeights(
        size,
        &phase.alphaPhi[first],
        &grid_.share[first],
        slope,
        square,
        noise,
        &faces_.weight[first]);
}

void momentumPredictor::addSharedFaces(
    const phaseState& phase, const convectionChoice* scheme)
{
    scalar* __restrict__ diag = matrix_.diag.data();
    vector* __restrict__ source = matrix_.source.data();

    // Short loops overlap better than one long one, and a block stays in cache
    for (label first = 0; first < grid_.nShared; first += faceBlock)
    {
        const label end = min(first + faceBlock, grid_.nShared);
        stress_.addExplicitPart(first, end, source);
        if (scheme)
        {
            findWeights(phase, *scheme, first, end - first);
        }
        for (label f = first; f < end; ++f)
        {
            const scalar F = phase.alphaPhi[f];
            const scalar w = faces_.weight[f];
            const scalar viscous = stress_.implicitPart(f);
            matrix_.setFace(f, F * (1 - w) - viscous, -F * w - viscous);
            diag[grid_.owner[f]] += F * (w - 0.5) + viscous;
            diag[grid_.neighbour[f]] += F * (w - 0.5) + viscous;
        }
    }
    forAll(faces_.correction, f)
    {
        source[grid_.owner[f]] -= phase.alphaPhi[f] * faces_.correction[f];
        source[grid_.neighbour[f]] += phase.alphaPhi[f] * faces_.correction[f];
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
    addInertia(phase, deltaT);
    if (scheme.kind == convectionChoice::stock)
    {
        faces_.update(
            grid_, scheme.term, phase.fields.U.name(), phase.u, phase.alphaPhi);
        for (label f = 0; f < grid_.nShared; ++f)
        {
            faces_.weight[f] = convectionChoice::dissipative(
                phase.alphaPhi[f], faces_.weight[f]);
        }
        addSharedFaces(phase, nullptr);
    }
    else
    {
        faces_.correction.clear();
        addSharedFaces(phase, &scheme);
    }
    addPatches(phase);
}

stepReport::solve
momentumPredictor::solveWithOpenFOAM(const label k, const dictionary& settings)
{
    phaseState& phase = flow_.phases[k];
    volVectorField& U = phase.fields.U;
    U.correctBoundaryConditions();
    fvVectorMatrix equation(U, dimForce);
    matrix_.copyTo(equation, phase.rho);
    if (sources_.acts(k))
    {
        equation -= sources_.force(k);
        sources_.constrain(k, equation);
    }

    // Gauss-Seidel diverges far from diagonal dominance
    dictionary safe(settings);
    if (asksForGaussSeidel(settings))
    {
        safe.set("solver", word("PBiCGStab"));
        safe.set("preconditioner", word("DILU"));
    }
    const SolverPerformance<vector> result = equation.solve(safe);
    if (sources_.acts(k))
    {
        sources_.correct(k);
    }
    grid_.load(U, phase.u);
    grid_.exchange(phase.u);

    const scalar initial = cmptMax(result.initialResidual());
    const scalar final = cmptMax(result.finalResidual());
    const scalar goal =
        max(settings.lookupOrDefault<scalar>("tolerance", 1e-6),
            settings.lookupOrDefault<scalar>("relTol", 0) * initial);
    return {
        U.name(), initial, final, cmptMax(result.nIterations()), final <= goal};
}

stepReport::solve momentumPredictor::solve(const label k)
{
    phaseState& phase = flow_.phases[k];
    stepReport::solve result{phase.fields.U.name(), 0, 0, 0, false};
    const dictionary& settings = solverDict(grid_.mesh, result.field);
    if (sources_.acts(k) || !asksForGaussSeidel(settings)
        || !matrix_.sweep(phase.u, settings, result))
    {
        result = solveWithOpenFOAM(k, settings);
    }
    return result;
}

void momentumPredictor::convergeStress(
    const label k, const scalar deltaT, stepReport::solve& result)
{
    phaseState& phase = flow_.phases[k];
    const scalar tolerance = solverDict(grid_.mesh, result.field)
                                 .lookupOrDefault<scalar>("tolerance", 1e-6);

    cellArray<vector> before(grid_.nSlots);
    for (label i = 0; i < maxStressIterations; ++i)
    {
        // Frozen weights keep the equation linear
        addInertia(phase, deltaT);
        addSharedFaces(phase, nullptr);
        addPatches(phase);
        before = phase.u;
        const stepReport::solve pass = solve(k);
        forAll(before, c)
        {
            phase.u[c] =
                before[c] + stressRelaxation * (phase.u[c] - before[c]);
        }
        grid_.evaluate(phase.u, phase.fields.U);
        stress_.updateStrain();

        result.iterations += pass.iterations;
        result.final = pass.initial;
        result.converged = pass.initial <= tolerance;
        if (!(pass.initial > tolerance))
        {
            break;
        }
    }
}

void momentumPredictor::convect(phaseState& phase) const
{
    const vector* u = phase.u.cdata();
    vector* __restrict__ sum = phase.carried.data();
    std::fill_n(sum, grid_.nSlots, vector::zero);
    for (label f = 0; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar w = f < grid_.nShared ? faces_.weight[f] : 0;
        const scalar F = phase.alphaPhi[f];
        vector value = u[N] + w * (u[P] - u[N]);
        if (f < faces_.correction.size())
        {
            value += faces_.correction[f];
        }
        sum[P] += F * (value - 0.5 * u[P]);
        sum[N] -= F * (value - 0.5 * u[N]);
    }
}

void momentumPredictor::removeOldCoupling(
    phaseState& phase, const scalar deltaT) const
{
    vector* __restrict__ coupling = phase.coupling.data();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        coupling[c] =
            phase.u[c] - deltaT * couplingRatio(phase, c) * coupling[c];
    }
    if (phase.carried.empty())
    {
        return;
    }

    // carried = u - deltaT Du/Dt, with the predictor's own Du/Dt
    convect(phase);
    vector* __restrict__ carried = phase.carried.data();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar now = phase.floored(c);
        const scalar old = phase.flooredOld(c);
        carried[c] = ((now - inertia(phase, c)) * phase.u[c] + old * phase.U[c]
                      - deltaT / grid_.V[c] * carried[c])
                     * (1 / now);
    }
}

void momentumPredictor::predict(const scalar deltaT, stepReport& report)
{
    sources_.update();
    forAll(flow_.phases, k)
    {
        phaseState& phase = flow_.phases[k];
        stress_.select(k);
        assemble(k, deltaT);
        stepReport::solve result = solve(k);
        grid_.evaluate(phase.u, phase.fields.U);
        stress_.updateStrain();
        if (implicitViscous_ && std::isfinite(result.final))
        {
            convergeStress(k, deltaT, result);
        }
        removeOldCoupling(phase, deltaT);
        report.solves.append(result);
    }
}

} // namespace pcImex
} // namespace Foam
