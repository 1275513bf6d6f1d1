// The stress of the solids beside their pressure, on the faces: viscous, and by
// friction.
//
// Friction has a memory, like a spring behind a slider. In each step the stress
// on a face grows with the strain, and is then cut to the yield stress. So
// grains at rest do not creep, grains that flow have the yield stress exactly,
// and no viscosity is huge.

#ifndef pcImex_grainStress_H
#define pcImex_grainStress_H

#include "grainColumns.H"

#include <array>

namespace Foam
{
namespace pcImex
{

class grainStress
{
public:
    // On each cell, at the old velocity [N]
    cellArray<vector> force;

    // Bounds how a face's force answers to a change in the difference of the
    // velocity across it [kg/s]
    faceArray<scalar> stiffness;

    // By physical face: the same for the cell's velocity, whatever the patch's
    scalarList grip;

    // 1 where friction holds the grains, and 0 where they flow freely
    cellArray<scalar> hold;

    grainStress(
        const flowState& flow,
        const solidMixture& solids,
        const grainColumns& columns);

    // Registers its part of the restart state. False if any was not there.
    bool keepState(restartState& restart);

    void update(scalar deltaT);

private:
    const flowState& flow_;

    const faceMesh& grid_;

    const solidMixture& solids_;

    const grainColumns& columns_;

    // The components of the frictional stress on each face but zz, which the
    // trace gives. Those that are 0 on a flat mesh are not stored.
    std::array<faceArray<scalar>, 5> memory_;

    std::array<bool, 5> stored_ = {};

    // 1. Utilities turn it with a face, and with it the components.
    faceArray<scalar> sense_;

    // Sum of the pressures on a cell's faces
    cellArray<scalar> pressed_;

    scalar deltaT_ = 0;

    symmTensor recall(label f) const;

    void remember(label f, const symmTensor& stress);

    // Times a viscosity, a face's stiffness
    scalar conductance(label f) const;

    // The frictional force on a face's owner, by a friction of at `most` that
    // much. Its stiffness goes to `added`.
    vector
    rub(label f,
        const tensor& gradU,
        scalar pressure,
        scalar most,
        scalar& added);

    // The viscous force on a face's owner. Sets the face's stiffness.
    vector shear(label f, const tensor& gradU);

    void addSharedFaces();

    void addPatch(const fvPatch& patch);
};

} // namespace pcImex
} // namespace Foam

#endif
