// Where between two cells a face takes the phases' slip from.
//
// The slip jumps at a front: hindered settling is many times faster in the
// dilute cell. A linear mean drives more across the face than the dense cell
// can pass on, and a crust forms. So at a front the side with the lesser slip
// leads. Where the fractions are smooth the mean stays linear.

#ifndef pcImex_slipShare_H
#define pcImex_slipShare_H

#include "flowState.H"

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
    template<class Face, class Real = typename Face::real>
    Real operator()(
        const Face& at,
        const typename Face::real* own,
        const typename Face::real* far,
        const label size) const
    {
        Real steps = 0;
        for (label k = 0; k < size; ++k)
        {
            const cellArray<scalar>& alpha = flow_[k].alpha;
            steps += mag(at.far(alpha) - at.own(alpha));
        }

        // One side takes over once the slips differ by about 1/gain
        const scalar gain = 16;
        const Real a = slipSquared(own, size);
        const Real b = slipSquared(far, size);
        const Real noise = 1e-12 * (sqr(own[0]) + sqr(far[0])) + 1e-100;
        const Real lean = gain * (a - b) / (a + b + noise);
        Real part =
            smaller(mag(lean), 1.0) * smaller(frontScale_ * sqr(steps), 1.0);
        if (flow_.contact.active())
        {
            // In a bed the contact pressure stops the slip, and acts linearly
            const cellArray<scalar>& lock = flow_.contact.lock;
            part *= 1 - larger(at.own(lock), at.far(lock));
        }
        return (1 - part) * at(flow_.grid.share)
               + 0.5 * (part + withSign(part, lean));
    }

    scalar operator()(
        const label f,
        const scalar* own,
        const scalar* far,
        const label size) const
    {
        const faceMesh& grid = flow_.grid;
        return (*this)(
            simd::oneFace<3>(f, grid.owner[f], grid.neighbour[f]),
            own,
            far,
            size);
    }

private:
    const flowState& flow_;

    scalar frontScale_;

    // The sum of the squared differences between all pairs of values
    template<class Real>
    static Real slipSquared(const Real* flux, const label size)
    {
        Real sum = 0;
        Real squares = 0;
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
