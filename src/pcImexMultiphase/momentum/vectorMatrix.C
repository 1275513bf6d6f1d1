#include "vectorMatrix.H"
#include "fvMatrices.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// More sweeps than this cost more than a Krylov solver
const label affordableSweeps = 60;

// x and y of a vector, in one register
using planar = scalar
    __attribute__((vector_size(2 * sizeof(scalar)), aligned(sizeof(scalar))));

planar xy(const vector& v)
{
    return *reinterpret_cast<const planar*>(v.v_);
}

} // namespace

vectorMatrix::vectorMatrix(const faceMesh& grid)
    : vectorMatrix(grid, std::make_unique<workArrays>(grid), nullptr)
{
}

vectorMatrix::vectorMatrix(const faceMesh& grid, workArrays::supply& work)
    : vectorMatrix(grid, nullptr, &work)
{
}

vectorMatrix::vectorMatrix(
    const faceMesh& grid,
    std::unique_ptr<workArrays> own,
    workArrays::supply* work)
    : own_(std::move(own)),
      diag((work ? *work : own_->momentum).cellScalars()),
      source((work ? *work : own_->momentum).cellVectors()),
      upper((work ? *work : own_->momentum).faceScalars()),
      lower((work ? *work : own_->momentum).faceScalars()),
      boundaryDiag(grid.nFaces - grid.nShared),
      grid_(grid),
      chain_(grid.nCells + 1, grid.nFaces),
      rowStart_(grid.nCells + 1, 0),
      inverseDiag_((work ? *work : own_->momentum).cellVectors())
{
    listEntries();
}

void vectorMatrix::listEntries()
{
    const label spare = grid_.nFaces;
    for (label f = 0; f < grid_.nInternal; ++f)
    {
        if (grid_.neighbour[f] == grid_.owner[f] + 1)
        {
            chain_[grid_.neighbour[f]] = f;
        }
    }

    // A coupled face has no row on its far side
    labelList nUpper(grid_.nCells, 0);
    labelList nLower(grid_.nCells, 0);
    for (label f = 0; f < grid_.nShared; ++f)
    {
        if (chain_[grid_.owner[f] + 1] != f)
        {
            ++nUpper[grid_.owner[f]];
            if (f < grid_.nInternal)
            {
                ++nLower[grid_.neighbour[f]];
            }
        }
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        rowStart_[c + 1] = rowStart_[c] + max(nUpper[c], nLower[c]);
    }
    entries_.setSize(rowStart_.last(), {spare, 0, spare, 0});
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        if (chain_[P + 1] != f)
        {
            entries& inOwner = entries_[rowStart_[P] + --nUpper[P]];
            inOwner.upperFace = f;
            inOwner.upperCell = N;
            if (f < grid_.nInternal)
            {
                entries& inNeighbour = entries_[rowStart_[N] + --nLower[N]];
                inNeighbour.lowerFace = f;
                inNeighbour.lowerCell = P;
            }
        }
    }
}

void vectorMatrix::residual(
    const cellArray<vector>& x, cellArray<vector>& r) const
{
    for (label c = 0; c < grid_.nCells; ++c)
    {
        r[c] = source[c] - diag[c] * x[c];
    }
    for (label f = 0; f < grid_.nShared; ++f)
    {
        r[grid_.owner[f]] -= upper[f] * x[grid_.neighbour[f]];
        if (f < grid_.nInternal)
        {
            r[grid_.neighbour[f]] -= lower[f] * x[grid_.owner[f]];
        }
    }
    forAll(boundaryDiag, i)
    {
        const label c = grid_.owner[grid_.nShared + i];
        r[c] -= cmptMultiply(boundaryDiag[i], x[c]);
    }
}

template<int step, int D>
PCIMEX_WIDE scalar vectorMatrix::relax(cellArray<vector>& values) const
{
    vector* x = values.data();
    const label n = grid_.nCells;
    const scalar* upperOf = upper.cdata();
    const scalar* lowerOf = lower.cdata();

    // The cell that was just updated comes last and from a register, since
    // each cell waits for it
    planar last{0, 0};
    scalar lastZ = 0;
    scalar met = 0;
    for (label c = step > 0 ? 0 : n - 1; c != (step > 0 ? n : -1); c += step)
    {
        const scalar before = lowerOf[chain_[c]];
        const scalar after = upperOf[chain_[c + 1]];
        const scalar ahead = step > 0 ? after : before;
        const scalar behind = step > 0 ? before : after;
        const vector& waiting = x[step > 0 ? min(c + 1, n - 1) : max(c - 1, 0)];
        planar sum = xy(source[c]) - ahead * xy(waiting);
        scalar sumZ = source[c].z() - ahead * waiting.z();
        for (label i = rowStart_[c]; i < rowStart_[c + 1]; ++i)
        {
            const entries& e = entries_[i];
            const scalar a = lowerOf[e.lowerFace];
            const scalar b = upperOf[e.upperFace];
            sum -= a * xy(x[e.lowerCell]) + b * xy(x[e.upperCell]);
            sumZ -= a * x[e.lowerCell].z() + b * x[e.upperCell].z();
        }
        const vector& inverse = inverseDiag_[c];
        last = xy(inverse) * sum - behind * xy(inverse) * last;
        lastZ = D == 2 ? 0 : inverse.z() * sumZ - behind * inverse.z() * lastZ;

        const planar change = last - xy(x[c]);
        const scalar size = mag(change[0]) + mag(change[1]);
        met += mag(diag[c]) * (D == 2 ? size : size + mag(lastZ - x[c].z()));
        *reinterpret_cast<planar*>(x[c].v_) = last;
        x[c].z() = lastZ;
    }
    return met;
}

scalar vectorMatrix::relax(cellArray<vector>& x, const bool forwards) const
{
    if (grid_.solved.z() == 0)
    {
        return forwards ? relax<1, 2>(x) : relax<-1, 2>(x);
    }
    return forwards ? relax<1, 3>(x) : relax<-1, 3>(x);
}

scalar vectorMatrix::prepare()
{
    upper.last() = lower.last() = 0;

    // Empty directions get 0, so they stay at rest
    simd::tally size;
    forCells(
        grid_,
        [&](const auto& at)
        {
            at.set(inverseDiag_, 1 / at(diag) * at.uniform(grid_.solved));
            at.add(size, sumMagnitudes(at(source)));
        });
    forAll(boundaryDiag, i)
    {
        vector& inverse = inverseDiag_[grid_.owner[grid_.nShared + i]];
        inverse = cmptDivide(
            inverse, vector::one + cmptMultiply(inverse, boundaryDiag[i]));
    }
    return size.sum();
}

bool vectorMatrix::sweep(
    cellArray<vector>& x, const dictionary& settings, stepReport::solve& result)
{
    const scalar tolerance =
        settings.lookupOrDefault<scalar>("tolerance", 1e-6);
    const scalar relTol = settings.lookupOrDefault<scalar>("relTol", 0);
    const label minIter = settings.lookupOrDefault<label>("minIter", 0);
    const label maxIter = settings.lookupOrDefault<label>("maxIter", 1000);

    const scalar size = prepare();
    result.iterations = 0;
    scalar norm = 0;
    scalar met = 0;
    scalar before = GREAT;
    for (label sweeps = 1;; ++sweeps)
    {
        const bool forwards = sweeps % 2 == 1;
        vector2D sums(relax(x, forwards), size);
        grid_.exchange(x);
        reduce(sums, sumOp<vector2D>());
        if (sweeps == 1)
        {
            norm = sums.x() + sums.y() + VSMALL;
            result.initial = sums.x() / norm;
        }

        // A sweep meets the residual that the one before left. What it leaves
        // itself is less by about the same factor, taken here as 0.1 or more.
        const scalar factor = sweeps > 1 ? sums.x() / (met + VSMALL) : 1;
        met = sums.x();
        result.final = min(max(factor, 0.1), 1.0) * met / norm;
        result.iterations = (sweeps + 1) / 2;

        const scalar goal = max(max(tolerance, relTol * result.initial), SMALL);
        result.converged = result.final < goal;
        if ((result.converged && result.iterations >= minIter)
            || sweeps >= 2 * maxIter)
        {
            return true;
        }
        if (!forwards && !result.converged)
        {
            const label left = (affordableSweeps - sweeps) / 2;
            if (!(result.final * pow(result.final / before, left) < goal))
            {
                return false;
            }
            before = result.final;
        }
    }
}

void vectorMatrix::copyTo(fvVectorMatrix& matrix, const scalar scale) const
{
    scalarField& matrixDiag = matrix.diag();
    scalarField& matrixUpper = matrix.upper();
    scalarField& matrixLower = matrix.lower();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        matrixDiag[c] = scale * diag[c];
        matrix.source()[c] = scale * source[c];
    }
    for (label i = 0; i < grid_.nInternal; ++i)
    {
        matrixUpper[i] = scale * upper[grid_.fromMesh(i)];
        matrixLower[i] = scale * lower[grid_.fromMesh(i)];
    }
    for (const fvPatch& patch : grid_.mesh.boundary())
    {
        const label patchi = patch.index();
        forAll(patch, i)
        {
            const label f = grid_.start(patchi) + i;
            if (f < grid_.nShared)
            {
                matrix.boundaryCoeffs()[patchi][i] =
                    -scale * upper[f] * vector::one;
            }
            else
            {
                matrix.internalCoeffs()[patchi][i] =
                    scale * boundaryDiag[f - grid_.nShared];
            }
        }
    }
}

} // namespace pcImex
} // namespace Foam
