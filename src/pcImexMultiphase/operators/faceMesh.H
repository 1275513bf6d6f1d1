// The mesh as flat arrays, so that one loop covers internal and coupled faces.
//
// Faces are numbered internal, then coupled (processor, cyclic, ...), then
// physical; empty patches have none. Every boundary face has a slot behind the
// cells of a cellArray, and that slot is the face's neighbour. It holds the
// far cell's value on a coupled face and the boundary value on a physical one.

#ifndef pcImex_faceMesh_H
#define pcImex_faceMesh_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace pcImex
{

template<class Type>
using cellArray = List<Type>;

template<class Type>
using faceArray = List<Type>;

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

class haloExchange;

class faceMesh
{
public:
    const fvMesh& mesh;

    const label nCells;

    const label nInternal;

    // Internal and coupled faces
    label nShared;

    label nFaces;

    // Size of a cellArray
    label nSlots;

    faceArray<label> owner;

    faceArray<label> neighbour;

    // Area vector
    faceArray<vector> S;

    // From the owner's centre to the neighbour's, or to a physical face's
    faceArray<vector> d;

    // The owner's part of d: 1 on a physical face
    faceArray<scalar> share;

    // |S|^2/(S.d): times a difference, the two-point flux of a gradient
    faceArray<scalar> conductance;

    // Volumes of the cells, and of the far cells of coupled faces
    cellArray<scalar> V;

    scalar totalVolume;

    // 1 for a direction that is solved, 0 for an empty one
    vector solved;

    // Is d parallel to S on every face, on all ranks?
    bool orthogonal;

    // Does d miss the centre of any face, on any rank?
    bool skewed;

    // From where d meets a shared face to its centre. Empty unless skewed.
    faceArray<vector> skew;

    // Sine of the largest angle between d and S on the two cells of a face.
    // Empty if orthogonal.
    faceArray<scalar> obliquity;

    explicit faceMesh(const fvMesh& mesh);

    faceMesh(const faceMesh&) = delete;

    void operator=(const faceMesh&) = delete;

    ~faceMesh();

    // A patch's first face
    label start(const label patchi) const { return start_[patchi]; }

    // A boundary face's slot in a cellArray
    label slot(const label facei) const { return nCells + facei - nInternal; }

    // Fills the slots of coupled faces. All ranks must call it.
    void exchange(cellArray<scalar>& values) const;

    void exchange(cellArray<vector>& values) const;

    void exchange(cellArray<tensor>& values) const;

    // The same for several arrays, in one message to each neighbouring rank
    void exchange(
        const UList<cellArray<scalar>*>& scalars,
        const UList<cellArray<vector>*>& vectors) const;

    // Inverse of a cell's geometric tensor, which is singular in the empty
    // directions
    tensor invert(const tensor& t) const;

    // Copies cells and physical boundary values from a field
    template<class Type>
    void load(const volField<Type>& field, cellArray<Type>& values) const
    {
        values.setSize(nSlots);
        std::copy_n(field.primitiveField().cdata(), nCells, values.data());
        forAll(start_, patchi)
        {
            const fvPatchField<Type>& patch = field.boundaryField()[patchi];
            std::copy_n(
                patch.cdata(),
                patch.size(),
                values.data() + slot(start_[patchi]));
        }
    }

    // Copies cells and all slots to a field, without evaluating its conditions
    template<class Type>
    void store(const cellArray<Type>& values, volField<Type>& field) const
    {
        std::copy_n(values.cdata(), nCells, field.primitiveFieldRef().data());
        auto& patches = field.boundaryFieldRef();
        forAll(start_, patchi)
        {
            std::copy_n(
                values.cdata() + slot(start_[patchi]),
                patches[patchi].size(),
                patches[patchi].data());
        }
    }

    void loadFlux(const surfaceScalarField& field, faceArray<scalar>&) const;

    void storeFlux(const faceArray<scalar>&, surfaceScalarField& field) const;

private:
    labelList start_;

    autoPtr<haloExchange> halo_;

    void numberFaces();

    void measureFaces();

    void measureObliquity();

    void measureSkewness();
};

} // namespace pcImex
} // namespace Foam

#endif
