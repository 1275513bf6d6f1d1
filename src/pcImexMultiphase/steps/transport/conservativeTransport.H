// Explicit, sub-cycled transport that keeps each phase's volume, the bounds of
// the fractions and their sum. The volume flux of phase k is
//
//     alpha_k phi + sum over l of alpha_k alpha_l (phi_k - phi_l)
//
// with the first part upwind of phi and, in the second, alpha_k upwind and
// alpha_l downwind of the slip. The slopes are limited and sum to zero.

#ifndef pcImex_conservativeTransport_H
#define pcImex_conservativeTransport_H

#include "dispersiveFlux.H"
#include "interfaceCompression.H"
#include "layerFlux.H"
#include "packingLimiter.H"
#include "phaseTransport.H"
#include "schemeChoice.H"
#include "sourceFlux.H"
#include "subCycling.H"

namespace Foam
{
namespace pcImex
{

class conservativeTransport : public phaseTransport
{
public:
    TypeName("conservative");

    conservativeTransport(
        flowState& flow,
        const physicalFaces& boundary,
        const controls& settings);

    void advance(scalar deltaT, stepReport& report) override;

    bool followsMeanFlux() const override { return true; }

private:
    // The fluxes of one face, for M phases; M = 0 stands for any number
    template<label M, class Face>
    class faceFluxes;

    PtrList<convectionChoice> convection_;

    // Do all phases have the same fused scheme?
    bool fused_;

    subCycling cycles_;

    autoPtr<packingLimiter> packing_;

    autoPtr<layerFlux> layers_;

    autoPtr<dispersiveFlux> dispersion_;

    std::unique_ptr<sourceFlux> sources_;

    std::unique_ptr<interfaceCompression> compression_;

    // Gradients of the fractions. Two phases need only the first.
    List<cellArray<vector>*> slopes_;

    // With a stock scheme, face values seen from the owner and the neighbour
    List<faceArray<scalar>> fromOwner_;

    List<faceArray<scalar>> fromNeighbour_;

    // Each phase's net volume flux out of the cells
    List<cellArray<scalar>>& outflow_;

    void findSlopes();

    void findStockFaceValues();

    // For each shared face, the share of the slip that packing allows
    template<label M>
    const scalar* limitPacking(scalar deltaT);

    template<label M>
    void crossSharedFaces(scalar deltaT, scalar weight, bool first);

    void crossOpenFace(label f, scalar weight);

    void crossPrescribedFace(label f, scalar weight);

    void leave(label k, label f, scalar flux, scalar weight);

    // The first sets alphaPhi on the shared faces, and the others add to it
    void subCycle(scalar deltaT, scalar weight, bool first);
};

} // namespace pcImex
} // namespace Foam

#endif
