// Step 3: the one pressure equation, which frees the mean velocity's flux of
// divergence.
//
// Pressure and weight meet on each face as one impulse,
//
//     J.d = m_f (p_N - p_P - weight.d)
//
// with a harmonic mobility m_f. The cells get their impulse J by the adjoint of
// the interpolation of their velocity, so the projection adds no energy.

#ifndef pcImex_meanVelocityPressure_H
#define pcImex_meanVelocityPressure_H

#include "cellCoupling.H"
#include "gaussCorrection.H"
#include "laplaceSolver.H"
#include "physicalFaces.H"
#include "schemeChoice.H"
#include "subCellLayers.H"

namespace Foam
{
namespace pcImex
{

class meanVelocityPressure
{
public:
    // The non-orthogonal correction that the next solve starts with, per time
    // step [m^3/s^2]. Empty on an orthogonal mesh.
    faceArray<scalar> lag;

    meanVelocityPressure(
        flowState& flow,
        const physicalFaces& boundary,
        const cellCoupling& cells,
        subCellLayers* layers,
        const controls& settings);

    // Sets p, phi on shared and open faces, and gradP. On entry p holds a
    // guess, and its values on open faces; phi holds the other boundary fluxes.
    // With `restoreSum`, phi also undoes the drift in the sum of the fractions.
    void solve(
        scalar deltaT, label nCorrectors, bool restoreSum, stepReport& report);

    // Does the mesh need a non-orthogonal correction, and is it wanted?
    bool corrects() const { return !lag.empty(); }

private:
    flowState& flow_;

    const faceMesh& grid_;

    const physicalFaces& boundary_;

    const cellCoupling& cells_;

    const scalar continuityTolerance_;

    const correctionChoice correction_;

    // Cells at walls and skewed cells
    const gaussCorrection irregular_;

    laplaceSolver solver_;

    // None without gravity
    subCellLayers* layers_;

    // Flux per pressure difference
    faceArray<scalar>& coefficient_;

    // The pressure difference that is in balance
    faceArray<scalar>& head_;

    cellArray<scalar> openCoefficient_;

    cellArray<scalar>& defect_;

    cellArray<scalar>& change_;

    cellArray<vector>& impulse_;

    // For the irregular cells, what makes their impulse exact
    List<vector> excess_;

    // The shared and the open faces
    template<class Body>
    void forSolvedFaces(const Body& body) const;

    // Factor on a face's implicit coefficient
    template<class Face>
    typename Face::real stiffening(const Face& at) const
    {
        return corrects() ? 1 + at(grid_.obliquity) : 1;
    }

    laplaceSolver::target predictFlux(scalar deltaT);

    void addContactAndSkewness();

    void findDefect(scalar deltaT, bool restoreSum);

    void correctFlux();

    void updateLag(scalar deltaT, bool applyNow);

    void dropEnergisingExcess();

    void findGradient();
};

} // namespace pcImex
} // namespace Foam

#endif
