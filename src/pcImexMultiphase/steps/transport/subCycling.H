// How many explicit sub-cycles keep the fractions positive.
//
// A cell stays positive while (1 + steepness) Co <= 1, where Co counts the mean
// flux and a phase's largest slip out of it, and steepness scales its slopes.
// A steepness of 1 - Co meets that up to Co = 1. It also undoes the steepening
// of an explicit step for the fastest wave, as in Lax and Wendroff's scheme.
// Where the waves' true speed is known, the slopes are flattened for that.

#ifndef pcImex_subCycling_H
#define pcImex_subCycling_H

#include "physicalFaces.H"

namespace Foam
{
namespace pcImex
{

class interfaceCompression;
class sourceFlux;

class subCycling
{
public:
    cellArray<scalar>& steepness;

    // The fluid that takes what the solids leave of the mean flux, or -1: see
    // ledFluxes
    const label following;

    subCycling(
        flowState& flow, const physicalFaces& boundary, scalar maxSlipCourant);

    // Also limits the phases' fluxes and sets steepness in the cells. `work`
    // has an array for each phase, and is left with zeros. Both pointers may
    // be null.
    label count(
        scalar deltaT,
        const sourceFlux* sources,
        interfaceCompression* compression,
        List<cellArray<scalar>>& work);

private:
    flowState& flow_;

    const physicalFaces& boundary_;

    const scalar maxSlipCourant_;

    bool warned_;

    // Was a phase that matters slowed down, on this rank?
    bool slowed_;

    template<class Face, class Real>
    void limitSlip(
        phaseState& phase, const Face& at, const Real& mean, const Real& unit);

    // A phase that is nowhere present moves with the mean
    void stopAbsentSlip();

    [[noreturn]] void
    stopRunaway(const cellArray<scalar>& Courant, scalar worst) const;

    void sumLedRates(scalar deltaT, List<cellArray<scalar>>& rates);

    template<label M>
    void sumRates(scalar deltaT, List<cellArray<scalar>>& rates);
};

} // namespace pcImex
} // namespace Foam

#endif
