// An order of the internal faces in which loops over them are faster.
//
// Four faces are *straight* if their owners are consecutive cells, and their
// neighbours too. A loop reads and writes those cells as one piece of memory.
// They are also *axial* if their S and d lie along one axis. A loop then leaves
// out the other components. In a mesh of hexahedral blocks nearly all faces are
// straight, and in a box they are axial.
//
// The straight faces come first, in runs of one kind.

#ifndef pcImex_faceRuns_H
#define pcImex_faceRuns_H

#include "fvMesh.H"
#include "labelPair.H"

#include <vector>

namespace Foam
{
namespace pcImex
{

enum class faceOrder
{
    asInMesh,
    inRuns
};

class faceRuns
{
public:
    // For faces that are straight but not axial
    static constexpr int noAxis = 3;

    struct run
    {
        label first;
        label end;
        int axis;

        // No face so far has a cell from this one on
        label reach;
    };

    // All is empty if the faces keep the mesh's order
    std::vector<run> runs;

    // The new number of each internal face
    labelList places;

    // The first owner and the first neighbour of each four
    List<labelPair> cells;

    // S and d of an axial face, along its axis
    scalarList S;

    scalarList d;

    // Keeps the mesh's order if asked to, or if too few faces are straight
    faceRuns(const fvMesh& mesh, faceOrder order);

    label nStraight() const { return 4 * cells.size(); }
};

} // namespace pcImex
} // namespace Foam

#endif
