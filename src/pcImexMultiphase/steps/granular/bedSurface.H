// Keeps the surface of a bed within one cell.
//
// The grains of a partly filled cell lie at its bottom, but the transport takes
// them for a suspension. Those that slide down a step of the cells would fall
// through a whole cell without friction, and start a current that levels any
// slope. So the grains just above a bed drop onto it at once, in exchange for
// fluid. Dispersion that could hold them up turns that off.

#ifndef pcImex_bedSurface_H
#define pcImex_bedSurface_H

#include "solidMixture.H"

namespace Foam
{
namespace pcImex
{

class bedSurface
{
public:
    bedSurface(flowState& flow, const solidMixture& solids);

    // Registers its part of the restart state. False if it was not there.
    bool keepState(restartState& restart);

    // After step 4: finds the cells whose grains lie on others
    void update();

    // After the next transport: changes the fractions and their fluxes
    void land(scalar deltaT);

private:
    flowState& flow_;

    const faceMesh& grid_;

    const solidMixture& solids_;

    // From 0 to 1
    cellArray<scalar> resting_;

    // Where the grains sink to; of length 1, or 0
    cellArray<vector> down_;

    cellArray<scalar> load_;

    // The flux of load to add to each shared face
    faceArray<scalar> flux_;

    // By cell
    cellArray<scalar> in_;

    cellArray<scalar> out_;

    // Through which the owner's grains can drop if `side` is 1, and the
    // neighbour's if it is -1
    scalar floorArea(label f, label side) const;

    void findFluxes(scalar deltaT);

    // To what the cells can take
    void limit(scalar deltaT);

    void apply(scalar deltaT);
};

} // namespace pcImex
} // namespace Foam

#endif
