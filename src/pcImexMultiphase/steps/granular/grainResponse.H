// Makes the stress of the solids implicit in step 2. With the inertia M of a
// phase and the stiffness L of the stress,
//
//     (M + L) change = the other forces at the old velocity + the stress
//
// and M change, less those other forces, is the force that step 2 gets. That
// matrix is symmetric, so multigrid can solve it however stiff it is, and an
// error in the solve is no more than an error in the inertia.

#ifndef pcImex_grainResponse_H
#define pcImex_grainResponse_H

#include "grainStress.H"
#include "laplaceSolver.H"
#include "sweptMatrix.H"

namespace Foam
{
namespace pcImex
{

class grainResponse
{
public:
    grainResponse(flowState& flow, const grainStress& stress);

    // `forces` has the other forces on the phase over its density [m^4/s^2],
    // and gets that of the stress. The phase's conditions must be up to date.
    void find(
        const solidMixture::member& solid,
        const labelUList& fixedCells,
        scalar deltaT,
        cellArray<vector>& forces,
        stepReport& report);

private:
    flowState& flow_;

    const faceMesh& grid_;

    const grainStress& stress_;

    vectorMatrix matrix_;

    laplaceSolver solver_;

    // Of the solids as a whole, if they were all of this phase [kg/s]
    cellArray<scalar> inertia_;

    cellArray<vector> change_;

    void addPatches(const phaseState& phase);

    // The largest ratio of a cell's stiffness to its inertia, on this rank
    scalar addFaces();

    void solveByMultigrid(scalar allowed, solveRecord& result);
};

} // namespace pcImex
} // namespace Foam

#endif
