// conservativeTransport's fluxes through physical faces.

#include "conservativeTransport.H"

namespace Foam
{
namespace pcImex
{

void conservativeTransport::leave(
    const label k, const label f, const scalar flux, const scalar weight)
{
    outflow_[k][flow_.grid.owner[f]] += flux;
    flow_.phases[k].alphaPhi[f] += weight * flux;
}

// A phase that moves outwards leaves with the cell's fraction. The volume that
// the others draw in is filled with what the boundary has to offer.
void conservativeTransport::crossOpenFace(const label f, const scalar weight)
{
    const label c = flow_.grid.owner[f];
    const label i = f - flow_.grid.nShared;

    // Behind a screen, which has left it no flux
    const auto held = [f](const phaseState& phase)
    { return phase.loadFactor > 0 && phase.phi[f] == 0; };
    scalar all = 0;
    scalar sum = 0;
    scalar mean = 0;
    scalar fastest = ROOTVSMALL;
    for (const phaseState& phase : flow_.phases)
    {
        all += phase.alpha[c];
        sum += held(phase) ? 0 : phase.alpha[c];
        mean += phase.alpha[c] * phase.phi[f];
        fastest = max(fastest, mag(phase.phi[f]));
    }
    const scalar shift = flow_.phi[f] * (all / sum) - mean / sum;

    scalar offer[maxPhases];
    scalar offered = 0;
    scalar drawn = 0;
    forAll(flow_.phases, k)
    {
        const phaseState& phase = flow_.phases[k];
        if (held(phase))
        {
            offer[k] = 0;
            continue;
        }
        const scalar inwards = max(-(phase.phi[f] + shift), 0.0);
        drawn += phase.alpha[c] * inwards;
        offer[k] = (phase.entering[i] + ROOTVSMALL * phase.floored(c))
                   * (inwards / fastest + 1e-9);
        offered += offer[k];
    }
    forAll(flow_.phases, k)
    {
        const phaseState& phase = flow_.phases[k];
        const scalar out =
            held(phase) ? 0 : phase.alpha[c] * max(phase.phi[f] + shift, 0.0);
        leave(k, f, out - drawn * (offer[k] / offered), weight);
    }
}

// The fluxes must add up to the projection's although the cell's fractions have
// changed since. The leaving phases make up the difference as far as they can.
void conservativeTransport::crossPrescribedFace(
    const label f, const scalar weight)
{
    if (flow_.phi[f] == 0 && boundary_.still(f))
    {
        return;
    }
    const label c = flow_.grid.owner[f];
    const label i = f - flow_.grid.nShared;
    scalar outside = VSMALL;
    scalar in = 0;
    scalar out = 0;
    for (const phaseState& phase : flow_.phases)
    {
        outside += phase.entering[i];
        in += phase.entering[i] * min(phase.phi[f], 0.0);
        out += phase.alpha[c] * max(phase.phi[f], 0.0);
    }
    const scalar wanted = flow_.phi[f] - in / outside;
    const scalar scale =
        wanted < 2 * out ? max(wanted, 0.0) / (out + VSMALL) : 2;
    const scalar rest = wanted - scale * out;
    forAll(flow_.phases, k)
    {
        const phaseState& phase = flow_.phases[k];
        leave(
            k,
            f,
            phase.entering[i] / outside * min(phase.phi[f], 0.0)
                + phase.alpha[c] * (scale * max(phase.phi[f], 0.0) + rest),
            weight);
    }
}

} // namespace pcImex
} // namespace Foam
