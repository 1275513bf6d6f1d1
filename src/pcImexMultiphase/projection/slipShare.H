// Where between two cells a face takes the phases' slip from.
//
// The slip jumps at a front: hindered settling is many times faster in the
// dilute cell. A linear mean drives more across the face than the dense cell
// can pass on, and a crust forms. So at a front the side with the lesser slip
// leads. Where the fractions are smooth the mean stays linear.

#ifndef pcImex_slipShare_H
#define pcImex_slipShare_H

#include "flowState.H"

#include <algorithm>
#include <cmath>

namespace Foam
{
namespace pcImex
{

class slipShare
{
public:
    explicit slipShare(const flowState& flow) : flow_(flow)
    {
        scalar lightest = VGREAT;
        scalar heaviest = 0;
        for (const phaseState& phase : flow.phases)
        {
            lightest = min(lightest, phase.rho);
            heaviest = max(heaviest, phase.rho);
        }

        // A step of 0.1 in a fraction is a front. A much lighter phase is
        // squeezed through any ripple and feeds it, so then less will do.
        frontScale_ = 2 * sqrt(heaviest / lightest) / sqr(2 * 0.15);
    }

    // The neighbour's weight, given each phase's flux through the face at the
    // velocity of the owner and of the neighbour
    scalar operator()(
        const label f,
        const scalar* own,
        const scalar* far,
        const label size) const
    {
        const label P = flow_.grid.owner[f];
        const label N = flow_.grid.neighbour[f];
        scalar steps = 0;
        for (label k = 0; k < size; ++k)
        {
            steps += mag(flow_.phases[k].alpha[N] - flow_.phases[k].alpha[P]);
        }

        // One side takes over once the slips differ by about 1/gain
        const scalar gain = 16;
        const scalar a = slipSquared(own, size);
        const scalar b = slipSquared(far, size);
        const scalar noise = 1e-12 * (sqr(own[0]) + sqr(far[0])) + 1e-100;
        const scalar lean = gain * (a - b) / (a + b + noise);
        scalar part = std::min(std::abs(lean), 1.0)
                      * std::min(frontScale_ * sqr(steps), 1.0);
        if (flow_.contact.active())
        {
            // In a bed the contact pressure stops the slip, and acts linearly
            part *= 1 - max(flow_.contact.lock[P], flow_.contact.lock[N]);
        }
        return (1 - part) * flow_.grid.share[f]
               + 0.5 * (part + std::copysign(part, lean));
    }

private:
    const flowState& flow_;

    scalar frontScale_;

    // The sum of the squared differences between all pairs of values
    static scalar slipSquared(const scalar* flux, const label size)
    {
        scalar sum = 0;
        scalar squares = 0;
        for (label k = 1; k < size; ++k)
        {
            sum += flux[k] - flux[0];
            squares += sqr(flux[k] - flux[0]);
        }
        return size * squares - sqr(sum);
    }
};

} // namespace pcImex
} // namespace Foam

#endif
