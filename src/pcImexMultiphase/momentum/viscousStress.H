// The viscous stress of one phase at a time, per density.
//
// The two-point part of alpha nu grad(u) is implicit. The transposed gradient
// and the non-orthogonal correction are explicit, and are taken from
// strain = sqrt(alpha nu) grad(u) in a way that is the adjoint of how the
// strain is found. The implicit part then bounds them at any time step.

#ifndef pcImex_viscousStress_H
#define pcImex_viscousStress_H

#include "flowState.H"
#include "gaussCorrection.H"
#include "schemeChoice.H"

namespace Foam
{
namespace pcImex
{

class viscousStress
{
public:
    explicit viscousStress(flowState& flow);

    // Turns to phase k, with its new fraction and its last predicted velocity
    void select(label k);

    // sqrt(alpha nu) in a cell
    scalar root(const label c) const { return root_[c]; }

    // Times u_N - u_P, the implicit part of a face's momentum flux. On an
    // oblique mesh it is raised, to bound the larger explicit part.
    scalar implicitPart(const label f) const
    {
        return sqr(faceRoot_[f]) * grid_.conductance[f]
               * (oblique_ ? 1 + grid_.obliquity[f] : 1);
    }

    // Adds the rest of the flux through a range of shared faces to the source
    void addExplicitPart(label first, label end, vector* source) const;

    // Adds a physical patch's flux to the source of its cells, and gives what
    // it adds to their diagonal
    void addPatch(
        label patchi, cellArray<vector>& source, vector* boundaryDiag) const;

    // Sets the phase's strain and skewFlux from its predicted velocity
    void updateStrain();

private:
    flowState& flow_;

    const faceMesh& grid_;

    const gaussCorrection skewCells_;

    PtrList<correctionChoice> corrections_;

    boolList fusedGradient_;

    cellArray<scalar> root_;

    // Of the harmonic mean, which does not glue an absent phase to a present
    // one
    faceArray<scalar> faceRoot_;

    // Distance to the nearest neighbouring cell. Only if a phase packs.
    cellArray<scalar> spacing_;

    // The selected phase
    label k_;

    bool oblique_;

    const tensor* strain_;

    const vector* u_;

    vector obliquePart(label f, const tensor& strain) const;

    template<class Weight>
    void gradient(const Weight& weight, cellArray<tensor>& result) const;

    // Leaves the kinematic viscosity in root_
    void findViscosity();

    void addContactViscosity();
};

} // namespace pcImex
} // namespace Foam

#endif
