#include "cellResponse.H"
#include "granularFlow.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Sum over the phases of a b
PCIMEX_INLINE row dot(const cellBalance::rows& a, const cellBalance::rows& b)
{
    row sum = a[0] * b[0];
    for (size_t k = 1; k < a.size(); ++k)
    {
        sum += a[k] * b[k];
    }
    return sum;
}

// A block reads its carried velocities before it writes its results. So those
// of the first pair with virtual mass can take two of the results.
cellArray<vector>& spareVectors(flowState& flow, const bool second)
{
    for (const phasePair& pair : flow.fields.properties.pairs())
    {
        if (pair.hasVirtualMass())
        {
            return flow[second ? pair.second() : pair.first()].carried;
        }
    }
    return flow.work.projection.cellVectors();
}

} // namespace

cellResponse::cellResponse(flowState& flow, const controls& settings)
    : mean(spareVectors(flow, false)),
      weight(spareVectors(flow, true)),
      resistance(flow.work.projection.cellScalars()),
      flow_(flow),
      dragCap_(settings.dragCap),
      balance_(flow, settings.implicitDrag),
      response_(flow.size()),
      work_(flow.size())
{
    forAll(response_, k)
    {
        response_.set(k, &flow.work.projection.cellScalars());
    }
    for (const phasePair& pair : flow.fields.properties.pairs())
    {
        for (const label k : {pair.first(), pair.second()})
        {
            phaseState& phase = flow.phases[k];
            if (pair.hasVirtualMass())
            {
                phase.carried.setSize(flow.grid.nSlots, vector::zero);
            }
            if (pair.hasDrag() && !settings.implicitDrag)
            {
                phase.explicitDrag.setSize(flow.grid.nCells, vector::zero);
            }
        }
    }
}

void cellResponse::findExplicitDrag(const scalar oldTime)
{
    for (phaseState& phase : flow_.phases)
    {
        phase.explicitDrag = vector::zero;
    }
    for (const phasePair& pair : flow_.fields.properties.pairs())
    {
        phaseState& a = flow_[pair.first()];
        phaseState& b = flow_[pair.second()];
        if (!pair.hasDrag() || a.explicitDrag.empty())
        {
            continue;
        }
        for (cellRows block(flow_.grid); block.size() > 0; block.next())
        {
            row gamma;
            pair.gamma(
                block.size(),
                row(larger(block(a.alphaOld), a.residualAlpha)).data(),
                row(larger(block(b.alphaOld), b.residualAlpha)).data(),
                balance_.slip(block, pair).data(),
                oldTime,
                gamma.data(),
                surroundings(flow_.surroundings, block.cell(0)));
            for (label i = 0; i < block.size(); ++i)
            {
                const label c = block.cell(i);
                const vector force =
                    min(gamma[i], dragCap_) * (b.U[c] - a.U[c]);
                a.explicitDrag[c] += force;
                b.explicitDrag[c] -= force;
            }
        }
    }
}

PCIMEX_WIDE row cellResponse::findResponse(const cellRows& block)
{
    work_ = balance_.alpha;
    balance_.solve(work_);
    forAll(response_, k)
    {
        block.write(work_[k], response_[k]);
    }
    const row mobility = dot(balance_.alpha, work_);
    if (flow_.contact.active())
    {
        findContactResponse(block, mobility);
    }
    const row inverse = 1 / mobility;
    block.write(inverse, resistance);
    return inverse;
}

void cellResponse::findContactResponse(
    const cellRows& block, const row& mobility)
{
    ledFluxes* led = flow_.grains ? flow_.grains->led.get() : nullptr;
    for (label k = 0; led && k < flow_.size(); ++k)
    {
        if (k != led->fluid)
        {
            block.write(work_[k] / mobility, led->following[k]);
        }
    }
    forAll(flow_.phases, k)
    {
        work_[k] = flow_[k].loadFactor * balance_.alpha[k];
    }
    balance_.solve(work_);
    const row transmission = dot(balance_.alpha, work_) / mobility;
    block.write(transmission, flow_.contact.transmission);
    if (!flow_.contact.meanMobility.empty())
    {
        block.write(transmission * mobility, flow_.contact.meanMobility);
    }
    forAll(flow_.phases, k)
    {
        block.write(
            work_[k] - transmission * block(response_[k]),
            flow_.contact.mobility[k]);
    }
}

PCIMEX_WIDE void cellResponse::findFreeVelocities(
    const cellRows& block, const row& inverseMobility)
{
    bool forced = flow_.g != vector::zero;
    for (const phaseState& phase : flow_.phases)
    {
        forced = forced || !phase.force.empty();
    }
    std::array<cellBalance::rows, 3>& free = balance_.momentum;
    vectorRow before, balancing;
    for (const direction d : balance_.directions)
    {
        balance_.solve(free[d]);
        const row after = dot(balance_.alpha, free[d]);
        before[d] = forced ? dot(balance_.alpha, balance_.predicted[d]) : after;

        // The faces balance the resistance to the old velocity, which is
        // smooth. That to the predicted change acts within the cell.
        forAll(flow_.phases, k)
        {
            const phaseState& phase = flow_[k];
            if (!phase.resistance.empty())
            {
                before[d] -= block(response_[k]) * block(phase.resistance)
                             * (balance_.predicted[d][k] - block(phase.U)[d]);
            }
        }
        balancing[d] = (after - before[d]) * inverseMobility;
    }
    block.write(before[0], before[1], before[2], mean);
    block.write(balancing[0], balancing[1], balancing[2], weight);
    forAll(flow_.phases, k)
    {
        block.write(free[0][k], free[1][k], free[2][k], flow_[k].U);
    }
}

// The weights of interpolation must not depend on the step, as the walls' hold
// does. So it is taken out of the resistance.
void cellResponse::findYielding(const scalar deltaT)
{
    if (!flow_.thick.active())
    {
        yielding.clear();
        return;
    }
    yielding.setSize(flow_.grid.nSlots, 1.0);
    shortResistance.setSize(flow_.grid.nSlots, 0.0);
    for (label c = 0; c < flow_.grid.nCells; ++c)
    {
        scalar free = 0;
        scalar held = 0;
        for (const phaseState& phase : flow_.phases)
        {
            const scalar mass = phase.rho * phase.floored(c);
            const scalar other =
                phase.resistance.empty() ? 0 : phase.resistance[c];
            free += mass / deltaT + other;
            held += mass / phase.couplingTime(c, deltaT) + other;
        }

        // The mixture's viscosity does not slow the slip
        const scalar slipping = max(1 / resistance[c] - 1 / held, 0.0);
        const scalar viscous =
            flow_.thick.curvature[c] * flow_.thick.viscosity[c];
        shortResistance[c] =
            max(1 / (slipping + 1 / (free + viscous)), resistance[c]);

        yielding[c] = free / held;
        resistance[c] *= yielding[c];
    }
    flow_.grid.exchange(arrayList<scalar>{&yielding, &shortResistance}, {});
}

void cellResponse::exchange()
{
    flow_.grid.exchange(
        arrayList<scalar>{&resistance, &flow_.contact.transmission},
        arrayList<vector>{&mean, &weight});
}

// Their drag is in the cells' balance already. This tells the faces of it.
void cellResponse::resistByStationaryPhases(const cellRows& block)
{
    const PtrList<phasePair>& pairs = flow_.fields.properties.pairs();
    for (label e = 0; !flow_.pores.empty() && e < pairs.size(); ++e)
    {
        phaseState& a = flow_[pairs[e].first()];
        phaseState& b = flow_[pairs[e].second()];
        if (a.stationary != b.stationary)
        {
            cellArray<scalar>& sum = (a.stationary ? b : a).resistance;
            block.write(block(sum) + balance_.drag(e), sum);
        }
    }
}

void cellResponse::couple(const scalar deltaT)
{
    for (cellRows block(flow_.grid); block.size() > 0; block.next())
    {
        balance_.load(block, deltaT);
        balance_.settleDrag(block);
        resistByStationaryPhases(block);
        findFreeVelocities(block, findResponse(block));
    }
    findYielding(deltaT);
    weighs = true;
    exchange();
}

void cellResponse::coupleImpulse(const scalar deltaT)
{
    for (cellRows block(flow_.grid); block.size() > 0; block.next())
    {
        balance_.load(block, deltaT);
        balance_.freezeDrag(block);
        findResponse(block);
    }
    weighs = false;
    weight = vector::zero;
    mean = vector::zero;
    for (const phaseState& phase : flow_.phases)
    {
        for (label c = 0; c < flow_.grid.nCells; ++c)
        {
            mean[c] += phase.floored(c) * phase.U[c];
        }
    }
    exchange();
}

scalar cellResponse::resistedShare(const label c) const
{
    scalar share = 0;
    forAll(flow_.phases, k)
    {
        const cellArray<scalar>& resistance = flow_[k].resistance;
        share += resistance.empty() ? 0 : response_[k][c] * resistance[c];
    }
    return share;
}

void cellResponse::applyPressure()
{
    forCells(
        flow_.grid,
        [&](const auto& at)
        {
            const auto gradP = at(flow_.gradP);
            forAll(flow_.phases, k)
            {
                cellArray<vector>& U = flow_[k].U;
                at.set(U, at(U) - at(response_[k]) * gradP);
            }
        });
    for (phaseState& phase : flow_.phases)
    {
        if (phase.stationary)
        {
            setToZero(phase.U);
        }
    }
}

} // namespace pcImex
} // namespace Foam
