// What steps 3 and 4 add where a resistance, such as a porous zone's or a
// resting bed's, outweighs inertia.
//
// The resistance is balanced on the faces, which do not see all that the cells'
// velocities can do. So a cell is drawn to the velocity that its fluxes have.

#include "meanVelocityPressure.H"
#include "granularFlow.H"
#include "rotatingFrames.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// For each cell, the sum over its faces of arm times outward[f]. The arm leads
// from the cell's centre to the face's.
template<class Type, class Outward>
void sumMoments(
    const faceMesh& grid, const Outward& outward, cellArray<Type>& sums)
{
    sums.setSize(grid.nSlots);
    setToZero(sums);
    for (label f = 0; f < grid.nFaces; ++f)
    {
        const vector arm =
            grid.share[f] * grid.d[f]
            + (f < grid.skew.size() ? grid.skew[f] : vector::zero);
        sums[grid.owner[f]] += arm * outward[f];
        sums[grid.neighbour[f]] += (grid.d[f] - arm) * outward[f];
    }
}

void findArmFactors(const faceMesh& grid, cellArray<tensor>& factors)
{
    sumMoments(grid, grid.S, factors);
    for (label c = 0; c < grid.nCells; ++c)
    {
        tensor sum = factors[c] / grid.V[c];
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            sum(i, i) += 1 - grid.solved[i];
        }
        factors[c] = inv(sum) / grid.V[c];
    }
}

} // namespace

void meanVelocityPressure::drawResistedCells()
{
    // On skewed cells the draw would feed a bed's support
    const bool beds = flow_.grains && flow_.grains->rubs() && !grid_.skewed;
    bool resists = beds;
    for (const phaseState& phase : flow_.phases)
    {
        resists = resists || !phase.resistance.empty();
    }
    if (!resists)
    {
        return;
    }
    if (armFactors_.empty())
    {
        findArmFactors(grid_, armFactors_);
    }

    cellArray<vector>& moments = impulse_;
    cellArray<scalar>& share = change_;
    if (flow_.frames)
    {
        faceArray<scalar> absolute(flow_.frames->flux);
        forAll(absolute, f)
        {
            absolute[f] += flow_.phi[f];
        }
        sumMoments(grid_, absolute, moments);
    }
    else
    {
        sumMoments(grid_, flow_.phi, moments);
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        share[c] = cells_.resistedShare(c);
        if (beds)
        {
            share[c] = max(share[c], flow_.grains->heldShare(c));
        }
        if (share[c] > 0)
        {
            const vector fromFaces =
                cmptMultiply(armFactors_[c] & moments[c], grid_.solved);
            flow_.gradP[c] +=
                share[c] / (1 + share[c])
                * ((cells_.mean[c] - fromFaces) / cells_.mobility(c)
                   + cells_.weight[c] - flow_.gradP[c]);
        }
    }

    // A resisted velocity stands for the pressure gradient, so it already lags
    // the non-orthogonal correction. To lag its change as well would overshoot.
    if (corrects())
    {
        grid_.exchange(share);
        forEachFace(
            [&](const label f)
            {
                const scalar own = cells_.lead(f);
                lag[f] *= 1 - own * share[grid_.owner[f]]
                          - (1 - own) * share[grid_.neighbour[f]];
            });
    }
}

} // namespace pcImex
} // namespace Foam
