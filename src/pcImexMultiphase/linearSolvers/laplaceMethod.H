// One way to reduce the residual of a laplaceSolver's system.

#ifndef pcImex_laplaceMethod_H
#define pcImex_laplaceMethod_H

#include "faceMesh.H"

namespace Foam
{
namespace pcImex
{

// sum over shared faces of a_f (x_P - x_N) + extra_P x_P
struct laplaceMatrix
{
    const faceArray<scalar>& a;
    const cellArray<scalar>& extra;

    // Are the constants its null space?
    bool singular;
};

// Sizes of a residual over all ranks
struct residualSize
{
    // sum |r|
    scalar sum;

    // max |r|/V
    scalar cellwise;
};

class laplaceMethod
{
public:
    virtual ~laplaceMethod() = default;

    // The arrays must outlive the calls of improve that follow
    virtual void setMatrix(const laplaceMatrix& matrix) = 0;

    // Adds to the cells of x an approximate solution for the residual r, which
    // it may overwrite. Returns the number of iterations. All ranks call it.
    virtual label improve(
        cellArray<scalar>& r,
        cellArray<scalar>& x,
        const residualSize& now,
        const residualSize& goal,
        label maxIter) = 0;
};

} // namespace pcImex
} // namespace Foam

#endif
