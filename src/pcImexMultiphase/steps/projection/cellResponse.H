// The cells' part of steps 3 and 4. Solving each cell's balance gives
//
//     U_k = free_k - response_k grad(p)
//
// and for the mean velocity, with the mobility m = sum of alpha_k response_k,
//
//     U = mean + m (weight - grad(p))

#ifndef pcImex_cellResponse_H
#define pcImex_cellResponse_H

#include "cellBalance.H"
#include "controls.H"

namespace Foam
{
namespace pcImex
{

class cellResponse
{
public:
    // The predicted mean velocity
    cellArray<vector>& mean;

    // The pressure gradient that would balance gravity, the other forces and
    // the drag. Zero without any force: then all of the drag is in `mean`.
    cellArray<vector>& weight;

    // 1/m, but without the walls' hold on a thick mixture
    cellArray<scalar>& resistance;

    // m times that. Only in a thick mixture.
    cellArray<scalar> yielding;

    // 1/m for the shortest waves. Only in a thick mixture.
    cellArray<scalar> shortResistance;

    // False for an impulse
    bool weighs = false;

    cellResponse(flowState& flow, const controls& settings);

    // The paper's drag force, from the old fractions and velocities
    void findExplicitDrag(scalar oldTime);

    // Solves for a step, and leaves the free velocities in each phase's U
    void couple(scalar deltaT);

    // The same for an impulse, which leaves gravity and drag no time to act
    void coupleImpulse(scalar deltaT);

    scalar mobility(const label c) const
    {
        return (yielding.empty() ? 1 : yielding[c]) / resistance[c];
    }

    // The owner's weight in a face's velocity: the heavy side leads
    scalar lead(const label f) const
    {
        const faceMesh& grid = flow_.grid;
        const scalar own = grid.share[f] * resistance[grid.owner[f]];
        const scalar far = (1 - grid.share[f]) * resistance[grid.neighbour[f]];
        return own / (own + far);
    }

    scalar
    interpolatedFlux(const label f, const cellArray<vector>& velocity) const
    {
        const faceMesh& grid = flow_.grid;
        const scalar own = lead(f);
        return grid.S[f]
               & (own * velocity[grid.owner[f]]
                  + (1 - own) * velocity[grid.neighbour[f]]);
    }

    // The share of an even velocity that the phases' resistances stop in a step
    scalar resistedShare(label c) const;

    // Step 4: applies flowState's gradP to U
    void applyPressure();

private:
    flowState& flow_;

    const scalar dragCap_;

    cellBalance balance_;

    UPtrList<cellArray<scalar>> response_;

    cellBalance::rows work_;

    // Returns the block's 1/m
    row findResponse(const cellRows& block);

    void findContactResponse(const cellRows& block, const row& mobility);

    void findFreeVelocities(const cellRows& block, const row& inverseMobility);

    void resistByStationaryPhases(const cellRows& block);

    void findYielding(scalar deltaT);

    void exchange();
};

} // namespace pcImex
} // namespace Foam

#endif
