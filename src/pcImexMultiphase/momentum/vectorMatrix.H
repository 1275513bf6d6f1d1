// One matrix for the three components of a velocity. They differ only in what
// boundary conditions add to the diagonal.

#ifndef pcImex_vectorMatrix_H
#define pcImex_vectorMatrix_H

#include "faceMesh.H"
#include "fvMatricesFwd.H"
#include "stepReport.H"

namespace Foam
{
namespace pcImex
{

class vectorMatrix
{
public:
    cellArray<scalar> diag;

    cellArray<vector> source;

    // What each physical face adds to its cell's diagonal
    List<vector> boundaryDiag;

    explicit vectorMatrix(const faceMesh& grid);

    // The neighbour's coefficient in the owner's row, and the reverse
    void setFace(const label f, const scalar upper, const scalar lower)
    {
        coefficient_[upperEntry_[f]] = upper;
        coefficient_[lowerEntry_[f]] = lower;
    }

    // source - A x
    void residual(const cellArray<vector>& x, cellArray<vector>& r) const;

    // Symmetric Gauss-Seidel on all components at once, to the tolerance in
    // `settings`. False, with x spoilt, if that would take too many sweeps.
    bool sweep(
        cellArray<vector>& x,
        const dictionary& settings,
        stepReport::solve& result);

    // The same equation, times `scale`, for OpenFOAM's solvers and sources
    void copyTo(fvVectorMatrix& matrix, scalar scale) const;

private:
    const faceMesh& grid_;

    // Compressed rows without the diagonal
    labelList rowStart_;

    labelList column_;

    scalarList coefficient_;

    faceArray<label> upperEntry_;

    faceArray<label> lowerEntry_;

    List<vector> inverseDiag_;

    // Sum of the residuals that the sweep met
    template<int step>
    scalar relax(cellArray<vector>& x) const;
};

} // namespace pcImex
} // namespace Foam

#endif
