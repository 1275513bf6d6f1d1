#include "cellBalance.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The secant's error is about a twentieth of the square of this
const scalar slipBracket = 0.05;

const label maxSlipIterations = 20;

// Packed solids slide through each other this much slower than through a fluid
const scalar lockStiffness = 1e5;

// The inertia of a stationary phase [kg/m^3/s]
const scalar immovable = 1e60;

// For a body that the compiler would not vectorise by itself
template<class Body>
void forRow(const Body& body)
{
    simd::cellLoop<3>(0, rowSize, body);
}

List<labelPair> findLinks(const flowState& flow)
{
    DynamicList<labelPair> links;
    for (const phasePair& pair : flow.fields.properties.pairs())
    {
        links.append(labelPair(pair.first(), pair.second()));
    }
    for (label k = 0; k < flow.size(); ++k)
    {
        for (label l = k + 1; l < flow.size(); ++l)
        {
            const labelPair both(k, l);
            if (flow.phases[k].loadFactor * flow.phases[l].loadFactor > 0
                && std::find(links.begin(), links.end(), both) == links.end())
            {
                links.append(both);
            }
        }
    }
    return List<labelPair>(links);
}

} // namespace

cellBalance::cellBalance(const flowState& flow, const bool implicitDrag)
    : alpha(flow.size()),
      flow_(flow),
      pairs_(flow.fields.properties.pairs()),
      implicitDrag_(implicitDrag),
      links_(findLinks(flow)),
      matrix_(flow.size(), links_),
      inertia_(flow.size()),
      added_(links_.size(), row()),
      gamma_(added_),
      slip_(added_),
      outcome_(added_),
      work_(flow.size()),
      layered_(false),
      dragFactor_(),
      lock_()
{
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        predicted[d] = momentum[d] = alpha;
        if (flow.grid.solved[d] > 0)
        {
            directions.append(d);
        }
    }
    forAll(pairs_, e)
    {
        if (implicitDrag && pairs_[e].hasDrag() && pairs_[e].slipDependent())
        {
            nonlinear_.append(e);
        }
    }
}

PCIMEX_WIDE void cellBalance::load(const cellRows& block, const scalar deltaT)
{
    around_ = surroundings(flow_.surroundings, block.cell(0));
    forAll(flow_.phases, k)
    {
        const phaseState& phase = flow_[k];
        alpha[k] = larger(block(phase.alpha), phase.residualAlpha);
        inertia_[k] = phase.rho / deltaT * alpha[k];
        const vectorRow w = block(phase.uncoupled);
        for (const direction d : directions)
        {
            predicted[d][k] = w[d];
            momentum[d][k] = inertia_[k] * (w[d] + deltaT * flow_.g[d]);
        }
        addForces(block, k);
        if (phase.stationary)
        {
            inertia_[k].fill(immovable);
            for (const direction d : directions)
            {
                momentum[d][k].fill(0);
            }
        }
    }
    forAll(pairs_, e)
    {
        if (pairs_[e].hasVirtualMass())
        {
            addVirtualMass(block, e, deltaT);
        }
    }
    if (!flow_.dragFactor.empty())
    {
        dragFactor_ = block(flow_.dragFactor);
        layered_ =
            std::count(dragFactor_.begin(), dragFactor_.end(), 1.0) < rowSize;
    }
    if (flow_.contact.active())
    {
        lock_ = block(flow_.contact.lock);
    }
}

PCIMEX_WIDE void cellBalance::addForces(const cellRows& block, const label k)
{
    const phaseState& phase = flow_[k];
    if (!phase.stepShare.empty())
    {
        // The walls' hold on a thick phase resists any change from w
        const row hold = inertia_[k] * (1 / block(phase.stepShare) - 1);
        inertia_[k] += hold;
        for (const direction d : directions)
        {
            momentum[d][k] += hold * predicted[d][k];
        }
    }
    if (!phase.resistance.empty())
    {
        inertia_[k] += block(phase.resistance);
    }
    if (!phase.force.empty())
    {
        const vectorRow force = block(phase.force);
        for (const direction d : directions)
        {
            momentum[d][k] += force[d];
        }
    }
}

PCIMEX_WIDE void cellBalance::addVirtualMass(
    const cellRows& block, const label e, const scalar deltaT)
{
    const label k = pairs_[e].first();
    const label l = pairs_[e].second();
    row& added = added_[e];
    row speed;
    pairs_[e].virtualMass(
        rowSize,
        alpha[k].data(),
        alpha[l].data(),
        added.data(),
        pairs_[e].massDependsOnSlip() ? (speed = slip(block, pairs_[e])).data()
                                      : nullptr,
        around_);
    added = added * (1 / deltaT);

    const vectorRow first = block(flow_[k].carried);
    const vectorRow second = block(flow_[l].carried);
    for (const direction d : directions)
    {
        const row force = added * (first[d] - second[d]);
        momentum[d][k] += force;
        momentum[d][l] -= force;
    }
}

// In a layered cell the drag is that of a dispersion that slips faster
PCIMEX_WIDE void
cellBalance::evaluateDrag(const label e, const row& slip, row& gamma) const
{
    row dispersed;
    const phasePair& pair = pairs_[e];
    pair.gamma(
        rowSize,
        alpha[pair.first()].data(),
        alpha[pair.second()].data(),
        (layered_ ? dispersed = dragFactor_ * slip : slip).data(),
        flow_.grid.mesh.time().value(),
        gamma.data(),
        around_);
    if (layered_)
    {
        gamma = gamma * dragFactor_;
    }
}

PCIMEX_WIDE row
cellBalance::slip(const cellRows& block, const phasePair& pair) const
{
    const vectorRow first = block(flow_[pair.first()].U);
    const vectorRow second = block(flow_[pair.second()].U);
    row square = row();
    for (const direction d : directions)
    {
        square += (first[d] - second[d]) * (first[d] - second[d]);
    }
    return squareRoot(square);
}

PCIMEX_WIDE void cellBalance::lockPackedSolids()
{
    rows& resistance = work_;
    resistance = inertia_;
    forAll(links_, e)
    {
        resistance[links_[e].first()] += matrix_.link[e];
        resistance[links_[e].second()] += matrix_.link[e];
    }
    const row square = lock_ * lock_;
    forAll(links_, e)
    {
        const label k = links_[e].first();
        const label l = links_[e].second();
        if (flow_[k].loadFactor * flow_[l].loadFactor > 0)
        {
            matrix_.link[e] += lockStiffness * (square * square)
                               * smaller(resistance[k], resistance[l]);
        }
    }
}

PCIMEX_WIDE void cellBalance::factorise()
{
    matrix_.mass = inertia_;
    forAll(links_, e)
    {
        matrix_.link[e] = added_[e] + gamma_[e];
    }
    if (flow_.contact.active())
    {
        lockPackedSolids();
    }
    matrix_.factorise();
}

void cellBalance::freezeDrag(const cellRows& block)
{
    for (const label e : nonlinear_)
    {
        slip_[e] = slip(block, pairs_[e]);
    }
    forAll(pairs_, e)
    {
        if (implicitDrag_ && pairs_[e].hasDrag())
        {
            evaluateDrag(e, slip_[e], gamma_[e]);
        }
    }
    factorise();
}

PCIMEX_WIDE void
cellBalance::findOutcome(const vectorRow& gradP, const vectorRow& gradContact)
{
    for (const label e : nonlinear_)
    {
        outcome_[e].fill(0);
    }
    for (const direction d : directions)
    {
        forAll(flow_.phases, k)
        {
            work_[k] = momentum[d][k] - alpha[k] * gradP[d];
            if (flow_[k].loadFactor > 0)
            {
                work_[k] -= flow_[k].loadFactor * alpha[k] * gradContact[d];
            }
        }
        solve(work_);
        for (const label e : nonlinear_)
        {
            const row& first = work_[pairs_[e].first()];
            const row& second = work_[pairs_[e].second()];
            outcome_[e] += (first - second) * (first - second);
        }
    }
}

// The slip s and its outcome o bracket the answer. With gamma linear between
// them, the answer x solves x (1 + compliance (gamma(x) - gamma(s))) = o. That
// is exact for a quadratic law.
void cellBalance::improveSlip(const label e, const row& open, row& again)
{
    row outcomes, others;
    const scalar* squares = outcome_[e].data();
    forRow([&](const auto& at) { at.set(outcomes.data(), sqrt(at(squares))); });
    evaluateDrag(e, outcomes, others);

    const scalar* firsts = inertia_[pairs_[e].first()].data();
    const scalar* seconds = inertia_[pairs_[e].second()].data();
    const scalar* added = added_[e].data();
    scalar* slips = slip_[e].data();
    scalar* gammas = gamma_[e].data();
    forRow(
        [&](const auto& at)
        {
            const auto outcome = at(outcomes.data());
            const auto slip = at(slips);
            const auto gamma = at(gammas);
            const auto gap = outcome - slip;
            const auto slope = positivePart((at(others.data()) - gamma) * gap)
                               / (sqr(gap) + 1e-24 * sqr(slip) + 1e-100);
            const auto both = at(firsts) + at(seconds);
            const auto a =
                slope * both
                / (at(firsts) * at(seconds) + (gamma + at(added)) * both);
            const auto b = 1 - a * slip;
            const auto root = sqrt(sqr(b) + 4 * a * outcome);
            const auto x = where(b > 0, 2 * outcome, root - b)
                           / where(b > 0, b + root, 2 * a);

            const auto isOpen = at(open.data());
            const auto change = isOpen * (x - slip);
            const auto far = mag(gap) > slipBracket * x + 1e-12;
            at.set(
                again.data(), larger(at(again.data()), where(far, isOpen, 0)));
            at.set(slips, slip + change);
            at.set(gammas, positivePart(gamma + slope * change));
        });
}

PCIMEX_WIDE void cellBalance::settleDrag(const cellRows& block)
{
    freezeDrag(block);
    const vectorRow gradP = block(flow_.gradP);
    vectorRow gradContact;
    if (flow_.contact.active())
    {
        gradContact = block(flow_.contact.gradient);
    }

    // Each cell stops by itself, so its result is the same in any block
    row open;
    open.fill(1);
    for (label pass = 1; nonlinear_.size(); ++pass)
    {
        findOutcome(gradP, gradContact);
        row again = row();
        for (const label e : nonlinear_)
        {
            improveSlip(e, open, again);
        }
        open = again;
        const bool done =
            pass == maxSlipIterations
            || std::count(open.begin(), open.end(), 0.0) == rowSize;
        for (label j = 0; !done && j < nonlinear_.size(); ++j)
        {
            const label e = nonlinear_[j];
            evaluateDrag(e, slip_[e], again);
            for (label i = 0; i < rowSize; ++i)
            {
                gamma_[e][i] = open[i] > 0 ? again[i] : gamma_[e][i];
            }
        }
        factorise();
        if (done)
        {
            break;
        }
    }
}

} // namespace pcImex
} // namespace Foam
