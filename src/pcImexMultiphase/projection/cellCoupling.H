// The cells' part of steps 3 and 4. Solving each cell's balance gives
//
//     U_k = free_k - response_k grad(p)
//
// and for the mean velocity, with the mobility m = sum of alpha_k response_k,
//
//     U = mean + m (weight - grad(p))

#ifndef pcImex_cellCoupling_H
#define pcImex_cellCoupling_H

#include "cellBalance.H"
#include "controls.H"

namespace Foam
{
namespace pcImex
{

class cellCoupling
{
public:
    // The predicted mean velocity
    cellArray<vector>& mean;

    // The pressure gradient that would balance gravity, and the drag that
    // gravity causes. Zero without gravity: then all of the drag is in `mean`.
    cellArray<vector>& weight;

    // 1/m
    cellArray<scalar>& resistance;

    cellCoupling(flowState& flow, const controls& settings);

    // The paper's drag force, from the old fractions and velocities
    void findExplicitDrag(scalar oldTime);

    // Solves for a step, and leaves the free velocities in each phase's U
    void couple(scalar deltaT);

    // The same for an impulse, which leaves gravity and drag no time to act
    void coupleImpulse(scalar deltaT);

    // Step 4: applies flowState's gradP to U
    void applyPressure();

private:
    flowState& flow_;

    const scalar dragCap_;

    cellBalance balance_;

    UPtrList<cellArray<scalar>> response_;

    cellBalance::rows work_;

    // The block's m and 1/m
    cellBalance::row mobility_;

    cellBalance::row resistance_;

    void findResponse();

    void findContactResponse();

    void findFreeVelocities();

    void exchange();
};

} // namespace pcImex
} // namespace Foam

#endif
