// The fluxes of granular solids in a single fluid.
//
// The general transport carries a phase with the mean flow and back by its
// slip, each upwind. In a fluidised bed the two all but cancel, and their
// numerical diffusion would smooth the bubbles away. So here the solids move by
// their own velocity alone, and the fluid takes the rest of the mean flux. The
// packing limit keeps its fraction positive.

#ifndef pcImex_ledFluxes_H
#define pcImex_ledFluxes_H

#include "solidMixture.H"

namespace Foam
{
namespace pcImex
{

class ledFluxes
{
public:
    // The index of the fluid
    const label fluid;

    // By phase, for the solids: their part in a change of the mean velocity.
    // Step 3 sets the cells.
    List<cellArray<scalar>> following;

    // The neighbour's weight in a face's velocity, by its load
    faceArray<scalar> share;

    ledFluxes(flowState& flow, const solidMixture& solids, label fluid);

    // Null if the solids land, or if there are several fluids
    static std::unique_ptr<ledFluxes>
    suiting(flowState& flow, const solidMixture& solids);

    // Sets the solids' phi on the shared faces from their U
    void findSolids();

    // Sets the fluid's, so that the mean of all is the mean flux
    void findFluid();

private:
    flowState& flow_;

    const faceMesh& grid_;

    const solidMixture& solids_;

    // A solid's velocity less its part of the mean
    cellArray<vector> own_;
};

} // namespace pcImex
} // namespace Foam

#endif
