// Keeps packed solids from packing further, by a pressure between them that is
// as large as that takes and never negative. It pushes phase k with the force
// -(alpha_k/alphaMax_k) grad(pressure).
//
// Its change is one linear solve over the packed cells, at a fixed mean flux,
// so only the slip changes. The next pressure equation sees it as a force.

#ifndef pcImex_contactPressure_H
#define pcImex_contactPressure_H

#include "flowState.H"
#include "laplaceSolver.H"

namespace Foam
{
namespace pcImex
{

class contactPressure
{
public:
    // Up to this load grains are loose
    static constexpr scalar looseLoad = 0.97;

    explicit contactPressure(flowState& flow);

    virtual ~contactPressure() = default;

    // After the fractions have changed
    void updateLock();

    // Corrects the phases' phi and U, and takes its share out of gradP
    virtual void correct(scalar deltaT, stepReport& report);

protected:
    flowState& flow_;

    const faceMesh& grid_;

    contactState& contact_;

    laplaceSolver solver_;

    cellArray<scalar> load_;

    // The fall in a face's flux of load per rise in contact pressure
    faceArray<scalar> slope_;

    cellArray<scalar> diag_;

    cellArray<scalar> excess_;

    // 1 in the cells that are solved for
    cellArray<scalar> packed_;

    cellArray<scalar> change_;

    // Times a difference in pressure, the flux of the gradient
    const faceArray<scalar>* conductance_;

    // The neighbour's weight in a face's mobility
    const faceArray<scalar>* share_;

    // Adds the slip that the last pressure causes to the faces
    void pushByOldPressure();

    // The same for change_
    void pushByChange();

    // Sets slope_, its sum in diag_, and the inflow of load in excess_
    void findInflow();

    // Its part on the physical faces
    void addPhysicalInflow();

    // For change_
    void solve(scalar deltaT, stepReport& report);

    // By the new gradient
    void pushCells();

private:
    cellArray<symmTensor> moments_;

    scalar faceMobility(label k, label f) const;

    // rise(f, P, N) is the difference in contact pressure across a face
    template<class Rise>
    void pushFaces(const Rise& rise);

    // Adds a face's flux of load to excess_, and sets its slope_
    void cross(label f);

    void isolatePackedCells(scalar deltaT);

    void findGradient();
};

} // namespace pcImex
} // namespace Foam

#endif
