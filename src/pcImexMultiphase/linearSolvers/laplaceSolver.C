#include "laplaceSolver.H"
#include "meshAccess.H"
#include "stockMethod.H"

#include <cmath>
#include <limits>

namespace Foam
{
namespace pcImex
{

namespace
{

// Restarts from the true residual
const label maxPasses = 12;

// dictionary's own comparison prints both sides, which is too slow for a step
bool sameEntries(const dictionary& one, const dictionary& other)
{
    if (one.size() != other.size())
    {
        return false;
    }
    auto twin = other.begin();
    for (const entry& item : one)
    {
        const entry& match = *twin;
        ++twin;
        if (item.keyword() != match.keyword()
            || item.isDict() != match.isDict())
        {
            return false;
        }
        if (item.isDict()
                ? !sameEntries(item.dict(), match.dict())
                : static_cast<const tokenList&>(item.stream())
                      != static_cast<const tokenList&>(match.stream()))
        {
            return false;
        }
    }
    return true;
}

bool allFinite(const UList<scalar>& values, const label n)
{
    bool finite = true;
    for (label i = 0; i < n; ++i)
    {
        finite &= std::isfinite(values[i]);
    }
    return finite;
}

} // namespace

laplaceSolver::laplaceSolver(const faceMesh& grid, const word& name)
    : grid_(grid),
      name_(name),
      r_(grid.nSlots)
{
    readIfChanged();
}

void laplaceSolver::readIfChanged()
{
    const dictionary& solvers = fvSolutionDict(grid_.mesh).subDict("solvers");
    const dictionary& controls =
        solvers.subDict(solvers.found(name_) ? name_ : word("p"));
    if (method_.valid() && sameEntries(controls, controls_))
    {
        return;
    }
    controls_ = controls;
    tolerance_ = controls.lookupOrDefault<scalar>("tolerance", 1e-6);
    relTol_ = controls.lookupOrDefault<scalar>("relTol", 0);
    minIter_ = controls.lookupOrDefault<label>("minIter", 0);
    maxIter_ = controls.lookupOrDefault<label>("maxIter", 1000);
    method_.reset(new stockMethod(grid_, name_, controls));
}

void laplaceSolver::findResidual(
    const laplaceMatrix& matrix,
    const cellArray<scalar>& b,
    const cellArray<scalar>& x)
{
    for (label cell = 0; cell < grid_.nCells; ++cell)
    {
        r_[cell] = b[cell] - matrix.extra[cell] * x[cell];
    }
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label own = grid_.owner[f];
        const label nei = grid_.neighbour[f];
        const scalar flux = matrix.a[f] * (x[own] - x[nei]);
        r_[own] -= flux;
        r_[nei] += flux;
    }
}

residualSize
laplaceSolver::measureResidual(const bool singular, const scalar poison)
{
    scalar mean = 0;
    if (singular)
    {
        for (label cell = 0; cell < grid_.nCells; ++cell)
        {
            mean += r_[cell];
        }
        mean = returnReduce(mean, sumOp<scalar>()) / grid_.totalVolume;
    }
    residualSize size{poison, 0};
    for (label cell = 0; cell < grid_.nCells; ++cell)
    {
        r_[cell] -= mean * grid_.V[cell];
        size.sum += mag(r_[cell]);
        size.cellwise = max(size.cellwise, mag(r_[cell]) / grid_.V[cell]);
    }
    reduce(size.sum, sumOp<scalar>());
    reduce(size.cellwise, maxOp<scalar>());
    return size;
}

stepReport::solve laplaceSolver::solve(
    const faceArray<scalar>& a,
    const cellArray<scalar>& extra,
    const cellArray<scalar>& b,
    cellArray<scalar>& x,
    const target& wanted)
{
    readIfChanged();
    const laplaceMatrix matrix{a, extra, wanted.singular};
    x.setSize(grid_.nSlots);
    x = 0.0;
    r_ = 0.0;

    const bool finite = allFinite(a, grid_.nShared)
                        && allFinite(extra, grid_.nCells)
                        && allFinite(b, grid_.nCells);
    if (finite)
    {
        std::copy_n(b.cdata(), grid_.nCells, r_.data());
    }
    residualSize now = measureResidual(
        wanted.singular, finite ? 0 : std::numeric_limits<scalar>::infinity());

    const scalar norm = max(wanted.norm, ROOTVSMALL);
    stepReport::solve report;
    report.field = name_;
    report.initial = now.sum / norm;
    report.iterations = 0;

    const residualSize goal{
        max(max(tolerance_ * norm, relTol_ * now.sum), wanted.floor),
        wanted.cellwise};
    const auto converged = [&]()
    {
        return now.sum <= wanted.floor
               || (now.sum <= goal.sum && now.cellwise <= goal.cellwise);
    };
    const auto unfinished = [&]()
    {
        return std::isfinite(now.sum) && report.iterations < maxIter_
               && (!converged()
                   || (report.iterations < minIter_ && now.sum > wanted.floor));
    };

    for (label pass = 0; pass < maxPasses && unfinished(); ++pass)
    {
        if (pass == 0)
        {
            method_->setMatrix(matrix);
        }
        const scalar before = now.sum;
        report.iterations +=
            method_->improve(r_, x, now, goal, maxIter_ - report.iterations);
        grid_.exchange(x);
        findResidual(matrix, b, x);
        now = measureResidual(wanted.singular, 0);

        // Round-off, or a system with no solution
        if (pass > 1 && now.sum > 0.9 * before)
        {
            break;
        }
    }
    report.final = now.sum / norm;
    report.converged = std::isfinite(now.sum) && converged();
    return report;
}

} // namespace pcImex
} // namespace Foam
