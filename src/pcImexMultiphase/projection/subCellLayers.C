#include "subCellLayers.H"
#include "slipShare.H"

namespace Foam
{
namespace pcImex
{

subCellLayers::subCellLayers(const faceMesh& grid, const vector& g)
    : grid_(grid),
      down_(g / mag(g)),
      anyLeaning_(false),
      above_(grid.nSlots, 0.0),
      below_(above_),
      lighter_(above_),
      heavier_(above_)
{
    DynamicList<Pair<label>> stacked;
    for (label f = 0; f < grid.nFaces; ++f)
    {
        const label P = grid.owner[f];
        const label N = grid.neighbour[f];
        const scalar drop = grid.d[f] & down_;
        const label upper = drop > 0 ? P : N;
        const label lower = drop > 0 ? N : P;
        const scalar upperShare = drop > 0 ? grid.share[f] : 1 - grid.share[f];
        below_[upper] = max(below_[upper], upperShare * mag(drop));
        above_[lower] = max(above_[lower], (1 - upperShare) * mag(drop));

        // The face's tilt counts, since a slanted pile of flat cells is a pile
        const scalar flatness =
            mag(grid.S[f] & down_) / (mag(grid.S[f]) + VSMALL);
        if (f < grid.nShared && flatness > 0.4
            && mag(drop) > 0.1 * mag(grid.d[f]))
        {
            stacked.append(Pair<label>(upper, lower));
        }
        else if (f < grid.nShared && flatness > 1e-6)
        {
            leaning_.append(f);
        }
    }
    stacked_.transfer(stacked);
    anyLeaning_ = returnReduce(!leaning_.empty(), orOp<bool>());
    grid.exchange(above_);
    grid.exchange(below_);
}

void subCellLayers::update(const cellArray<vector>& weight)
{
    setToZero(lighter_);
    setToZero(heavier_);
    for (const Pair<label>& cells : stacked_)
    {
        const label upper = cells.first();
        const label lower = cells.second();
        const scalar rise = (weight[lower] - weight[upper]) & down_;
        heavier_[upper] = larger(heavier_[upper], rise);
        lighter_[lower] = larger(lighter_[lower], rise);
    }
    cellArray<scalar>* both[] = {&lighter_, &heavier_};
    grid_.exchange(UList<cellArray<scalar>*>(both, 2), {});
}

void subCellLayers::stopSettling(flowState& flow)
{
    if (!anyLeaning_)
    {
        return;
    }

    // The share of the volume that differs from the cell above, and below
    cellArray<scalar>& sharpness = lighter_;
    cellArray<scalar>& downwards = heavier_;
    sharpness = 0.0;
    downwards = 0.0;
    for (const Pair<label>& cells : stacked_)
    {
        scalar change = 0;
        scalar rise = 0;
        for (const phaseState& phase : flow.phases)
        {
            const scalar step =
                phase.alpha[cells.second()] - phase.alpha[cells.first()];
            change += 0.5 * mag(step);
            rise += phase.rho * step;
        }
        if (rise > 0)
        {
            downwards[cells.first()] = max(downwards[cells.first()], change);
            sharpness[cells.second()] = max(sharpness[cells.second()], change);
        }
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        sharpness[c] = sqr(min(sharpness[c] + downwards[c], 1.0));
    }
    grid_.exchange(sharpness);

    const slipShare share(flow);
    for (const label f : leaning_)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        scalar own[maxPhases];
        scalar far[maxPhases];
        forAll(flow.phases, k)
        {
            own[k] = grid_.S[f] & flow.phases[k].U[P];
            far[k] = grid_.S[f] & flow.phases[k].U[N];
        }
        const scalar lean = share(f, own, far, flow.size());
        scalar sinking[maxPhases];
        scalar mean = 0;
        forAll(flow.phases, k)
        {
            const phaseState& phase = flow.phases[k];
            sinking[k] = ((1 - lean) * phase.U[P] + lean * phase.U[N]) & down_;
            mean +=
                ((1 - s) * phase.alpha[P] + s * phase.alpha[N]) * sinking[k];
        }
        const scalar area =
            max(sharpness[P], sharpness[N]) * (grid_.S[f] & down_);
        forAll(flow.phases, k)
        {
            flow.phases[k].phi[f] -= area * (sinking[k] - mean);
        }
    }
}

} // namespace pcImex
} // namespace Foam
