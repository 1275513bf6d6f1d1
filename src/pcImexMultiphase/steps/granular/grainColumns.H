// Where the grains of each cell lie, for their pressure.
//
// A difference in pressure across a face accelerates the grains between the two
// centres. In a bed each cell gives half of its own to either side. But the
// grains of a partly filled cell all lie on the bed below it. So a cell's load
// is shared among its faces by the pressure at them. The pressure on each face
// is then the exact weight above it, wherever the surface lies in its cell.

#ifndef pcImex_grainColumns_H
#define pcImex_grainColumns_H

#include "solidMixture.H"

namespace Foam
{
namespace pcImex
{

class grainColumns
{
public:
    // On a shared face, the mean load between the two centres. On a physical
    // one, that between the centre and the face.
    faceArray<scalar> load;

    // On a shared face, the owner's part of that load
    faceArray<scalar> part;

    grainColumns(const flowState& flow, const solidMixture& solids);

    // From the new load and the old pressure
    void update();

    // The gradient of a pressure per load. `onWalls` has its outward part on
    // each physical face, which counts where the grains lie on that face.
    void findGradient(
        const cellArray<scalar>& pressure,
        const scalarList& onWalls,
        cellArray<vector>& gradient) const;

private:
    const flowState& flow_;

    const faceMesh& grid_;

    const solidMixture& solids_;

    // The sum over a cell's faces of its share of their volume, times n n
    cellArray<symmTensor> even_;

    // The same with the faces' weights
    cellArray<symmTensor> moments_;

    // A cell's largest sum of the pressures on both sides of a face
    cellArray<scalar> highest_;

    // Of each face, for its owner and its neighbour
    faceArray<scalar> ownWeight_;

    faceArray<scalar> farWeight_;

    // On a physical face, the share of its pressure that is the cell's weight
    scalarList lying_;

    void findWeights();

    void findLoads();
};

} // namespace pcImex
} // namespace Foam

#endif
