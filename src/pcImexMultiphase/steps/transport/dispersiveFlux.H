// Turbulent dispersion as an implicit diffusion of the fractions.
//
// The force of step 3 has put a drift into the slip, which the explicit
// transport could follow only in short steps. So that drift is taken out of the
// fluxes, and each sub-cycle ends with an implicit diffusion of phase a against
// all the others. A steady state is then that of any sub-cycle.

#ifndef pcImex_dispersiveFlux_H
#define pcImex_dispersiveFlux_H

#include "flowState.H"
#include "laplaceSolver.H"

namespace Foam
{
namespace pcImex
{

class dispersiveFlux
{
public:
    explicit dispersiveFlux(flowState& flow);

    // Before the first sub-cycle: changes the phases' phi. If the solids are
    // `leading`, theirs counts as it is, and not as a slip.
    void takeOverDrift(bool leading);

    // After each: changes alpha, and adds `weight` times the fluxes to
    // alphaPhi. `steepness` is the share of the slopes that the transport has
    // used.
    void diffuse(
        scalar deltaT,
        scalar weight,
        const cellArray<scalar>& steepness,
        stepReport& report);

private:
    flowState& flow_;

    const faceMesh& grid_;

    const cellArray<scalar>& room_;

    laplaceSolver solver_;

    // The matrix's coefficients, and then the flux of phase a
    faceArray<scalar>& flux_;

    cellArray<scalar>& inertia_;

    cellArray<scalar>& source_;

    cellArray<scalar>& solution_;

    void findCoefficients(
        const dispersionState& pair,
        scalar deltaT,
        const cellArray<scalar>& steepness);

    // Turns flux_ from the coefficients into the flux
    solveRecord solve(const cellArray<scalar>& alpha, scalar deltaT);

    // Each phase's share in what flows out of a cell against phase a
    List<cellArray<scalar>> findShares(label a, scalar deltaT) const;

    template<class Flux>
    void
    move(phaseState& phase, const Flux& flux, scalar deltaT, scalar weight);
};

} // namespace pcImex
} // namespace Foam

#endif
