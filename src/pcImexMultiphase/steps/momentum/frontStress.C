#include "frontStress.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

frontStress::frontStress(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      jump_(flow.work.fronts.faceScalars())
{
}

vector frontStress::meanVelocity(
    cellArray<vector> phaseState::*array, const label c) const
{
    vector sum = Zero;
    for (label k = 0; k < flow_.size(); ++k)
    {
        sum += flow_[k].viscosity(c) * (flow_[k].*array)[c];
    }
    return sum / flow_.viscosity(c);
}

void frontStress::addFront(const label f)
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];

    const scalar own = flow_.viscosity(P);
    const scalar far = flow_.viscosity(N);
    scalar missing = grid_.harmonic(f, own, far);
    for (label k = 0; k < flow_.size(); ++k)
    {
        missing -=
            grid_.harmonic(f, flow_[k].viscosity(P), flow_[k].viscosity(N));
    }

    // A thick mixture's corrected velocity is too rough to lag a stiff term
    const auto old = flow_.thick.active() ? &phaseState::u : &phaseState::U;
    for (const label c : {P, N})
    {
        for (const phaseState& phase : flow_.phases)
        {
            old_.append((phase.*old)[c]);
        }
    }
    fronts_.append(
        {f,
         min(jump_[f] / stressFront - 1, 1.0) * max(missing, 0.0)
             * grid_.conductance[f],
         {own, far},
         {meanVelocity(old, P), meanVelocity(old, N)}});
}

void frontStress::update()
{
    fronts_.clear();
    old_.clear();
    const label nFaces = flow_.size() > 1 ? grid_.nShared : 0;
    forFaces(
        grid_,
        0,
        nFaces,
        [&](const auto& at) { at.set(jump_, flow_.fractionJump(at)); });
    for (label f = 0; f < nFaces; ++f)
    {
        if (jump_[f] > stressFront)
        {
            addFront(f);
        }
    }
}

void frontStress::addTo(const label k, vectorMatrix& matrix) const
{
    const phaseState& phase = flow_[k];
    label next = k;
    for (const front& it : fronts_)
    {
        const label cells[] = {grid_.owner[it.f], grid_.neighbour[it.f]};
        for (const label side : {0, 1})
        {
            const label c = cells[side];
            const scalar part =
                it.coefficient * phase.viscosity(c) / (it.mu[side] * phase.rho);
            matrix.diag[c] += part;
            matrix.source[c] +=
                part * (it.U[1 - side] - it.U[side] + old_[next]);
            next += flow_.size();
        }
    }
}

void frontStress::catchUp(
    thickMixture& mixture, const scalar deltaT, stepReport& report)
{
    if (!flow_.thick.active() || returnReduce(fronts_.empty(), andOp<bool>()))
    {
        return;
    }

    viscousMatrix& matrix = mixture.together(deltaT);
    cellArray<vector> missed(grid_.nSlots, vector::zero);
    for (const front& it : fronts_)
    {
        const scalar stiff = min(it.coefficient, matrix.coefficient[it.f]);
        const label P = grid_.owner[it.f];
        const label N = grid_.neighbour[it.f];
        missed[P] += stiff * (meanVelocity(&phaseState::u, N) - it.U[1]);
        missed[N] += stiff * (meanVelocity(&phaseState::u, P) - it.U[0]);
    }

    cellArray<scalar> forces(grid_.nSlots);
    cellArray<scalar> change;
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (grid_.solved[i] == 0)
        {
            continue;
        }
        forAll(forces, c)
        {
            forces[c] = missed[c][i];
        }
        matrix.solve(forces, GREAT, change, report);
        for (phaseState& phase : flow_.phases)
        {
            for (label c = 0; !phase.stationary && c < change.size(); ++c)
            {
                phase.u[c][i] += change[c];
                phase.uncoupled[c][i] += change[c];
            }
        }
    }
}

} // namespace pcImex
} // namespace Foam
