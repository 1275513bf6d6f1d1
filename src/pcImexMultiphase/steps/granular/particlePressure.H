// The whole pressure between granular solids: that of their models, and in
// packed cells as much more as keeps them from packing further. It pushes the
// solids with -grad(pressure), each by its part of the load.
//
// It is implicit: it is the pressure at the load that the next transport will
// leave. Like the contact pressure it takes one linear solve at a fixed mean
// flux. contactState's gradient is that per load.

#ifndef pcImex_particlePressure_H
#define pcImex_particlePressure_H

#include "contactPressure.H"
#include "grainColumns.H"
#include "ledFluxes.H"

namespace Foam
{
namespace pcImex
{

class particlePressure : public contactPressure
{
public:
    particlePressure(
        flowState& flow,
        const solidMixture& solids,
        const grainColumns& columns,
        ledFluxes* led);

    // Registers its own part of the restart state. False if it was not there.
    bool keepState(restartState& restart);

    // By how much it lowers the difference in p that is in balance across a
    // shared or open face [Pa]
    scalar borne(label f) const;

    void correct(scalar deltaT, stepReport& report) override;

    // After step 0, which has no earlier pressure to be stable against
    void settle();

private:
    const solidMixture& solids_;

    const grainColumns& columns_;

    // May be null
    ledFluxes* const led_;

    faceArray<scalar> perLoad_;

    // What the cells feel of the pressure beyond the face's own difference. At
    // a resting surface friction balances the former. It lags, or the mean flow
    // would answer faster than the solve expects. Empty without friction.
    faceArray<scalar> rough_;

    // By how much the transport brings more load than the fluxes here show
    // [1/s]. Between two steps it still lacks the last transport's part. Only
    // with dispersion, whose implicit flux is what they miss.
    cellArray<scalar> missed_;

    // The change that each cell would make on its own, and its least pressure
    cellArray<scalar> alone_;

    cellArray<scalar> least_;

    scalar compact(label f) const;

    scalar roughness(label f) const;

    // As findInflow, for solids that move by their own velocity
    void findLedInflow();

    void ignoreDilution();

    // Sets excess_, slope_ and diag_ for the present fluxes
    void predictInflow();

    void addMissedInflow(scalar deltaT);

    void expectInflow();

    void setRow(label c, scalar stiffness, scalar deltaT);

    void findRows(scalar deltaT);

    void isolateKnownCells();

    scalarList findWallGradients() const;
};

} // namespace pcImex
} // namespace Foam

#endif
