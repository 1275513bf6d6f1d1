#include "vectorMatrix.H"
#include "fvMatrices.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// More sweeps than this cost more than a Krylov solver
const label affordableSweeps = 60;

scalar sumMagnitudes(const vector& v)
{
    return mag(v.x()) + mag(v.y()) + mag(v.z());
}

} // namespace

vectorMatrix::vectorMatrix(const faceMesh& grid)
    : diag(grid.nSlots, 0.0),
      source(grid.nSlots, vector::zero),
      boundaryDiag(grid.nFaces - grid.nShared),
      grid_(grid),
      rowStart_(grid.nCells + 1, 0),
      column_(grid.nShared + grid.nInternal),
      coefficient_(column_.size() + 1),
      upperEntry_(grid.nShared),
      lowerEntry_(grid.nShared, column_.size()),
      inverseDiag_(grid.nCells)
{
    for (label f = 0; f < grid.nShared; ++f)
    {
        ++rowStart_[grid.owner[f] + 1];
        if (f < grid.nInternal)
        {
            ++rowStart_[grid.neighbour[f] + 1];
        }
    }
    for (label c = 0; c < grid.nCells; ++c)
    {
        rowStart_[c + 1] += rowStart_[c];
    }

    // A coupled face has no row on its far side and writes to a spare entry
    labelList next(rowStart_);
    for (label f = 0; f < grid.nShared; ++f)
    {
        upperEntry_[f] = next[grid.owner[f]]++;
        column_[upperEntry_[f]] = grid.neighbour[f];
        if (f < grid.nInternal)
        {
            lowerEntry_[f] = next[grid.neighbour[f]]++;
            column_[lowerEntry_[f]] = grid.owner[f];
        }
    }
}

void vectorMatrix::residual(
    const cellArray<vector>& x, cellArray<vector>& r) const
{
    for (label c = 0; c < grid_.nCells; ++c)
    {
        r[c] = source[c] - diag[c] * x[c];
        for (label i = rowStart_[c]; i < rowStart_[c + 1]; ++i)
        {
            r[c] -= coefficient_[i] * x[column_[i]];
        }
    }
    forAll(boundaryDiag, i)
    {
        const label c = grid_.owner[grid_.nShared + i];
        r[c] -= cmptMultiply(boundaryDiag[i], x[c]);
    }
}

template<int step>
scalar vectorMatrix::relax(cellArray<vector>& values) const
{
    vector* x = values.data();
    const label* start = rowStart_.cdata();
    const label* column = column_.cdata();
    const scalar* coefficient = coefficient_.cdata();

    scalar met = 0;
    const label end = step > 0 ? grid_.nCells : -1;
    for (label c = step > 0 ? 0 : grid_.nCells - 1; c != end; c += step)
    {
        // The cells that were just updated come last, to be waited for least
        vector sum = source[c];
        const label last = step > 0 ? start[c] - 1 : start[c + 1];
        for (label i = step > 0 ? start[c + 1] - 1 : start[c]; i != last;
             i -= step)
        {
            sum -= coefficient[i] * x[column[i]];
        }
        const vector next = cmptMultiply(sum, inverseDiag_[c]);
        met += mag(diag[c]) * sumMagnitudes(next - x[c]);
        x[c] = next;
    }
    return met;
}

bool vectorMatrix::sweep(
    cellArray<vector>& x, const dictionary& settings, stepReport::solve& result)
{
    const scalar tolerance =
        settings.lookupOrDefault<scalar>("tolerance", 1e-6);
    const scalar relTol = settings.lookupOrDefault<scalar>("relTol", 0);
    const label minIter = settings.lookupOrDefault<label>("minIter", 0);
    const label maxIter = settings.lookupOrDefault<label>("maxIter", 1000);

    // Empty directions get 0, so they stay at rest
    scalar size = 0;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        inverseDiag_[c] = grid_.solved * (1 / diag[c]);
        size += sumMagnitudes(source[c]);
    }
    forAll(boundaryDiag, i)
    {
        vector& inverse = inverseDiag_[grid_.owner[grid_.nShared + i]];
        inverse = cmptDivide(
            inverse, vector::one + cmptMultiply(inverse, boundaryDiag[i]));
    }

    result.iterations = 0;
    scalar norm = 0;
    scalar met = 0;
    scalar before = GREAT;
    for (label sweeps = 1;; ++sweeps)
    {
        const bool forwards = sweeps % 2 == 1;
        vector2D sums(forwards ? relax<1>(x) : relax<-1>(x), size);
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
    scalarField& upper = matrix.upper();
    scalarField& lower = matrix.lower();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        matrixDiag[c] = scale * diag[c];
        matrix.source()[c] = scale * source[c];
    }
    for (label f = 0; f < grid_.nInternal; ++f)
    {
        upper[f] = scale * coefficient_[upperEntry_[f]];
        lower[f] = scale * coefficient_[lowerEntry_[f]];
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
                    -scale * coefficient_[upperEntry_[f]] * vector::one;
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
