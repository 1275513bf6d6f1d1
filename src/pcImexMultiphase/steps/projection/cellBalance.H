// The phases' momentum balance within each cell of a block:
//
//     rho alpha (U - w)/deltaT = rho alpha g - alpha grad(p)
//                                + drag(U) + virtual mass(U - carried)
//                                + force - resistance U

#ifndef pcImex_cellBalance_H
#define pcImex_cellBalance_H

#include "cellMatrix.H"
#include "cellRows.H"
#include "flowState.H"

namespace Foam
{
namespace pcImex
{

class cellBalance
{
public:
    // One row a phase
    using rows = std::vector<row>;

    // The floored fractions
    rows alpha;

    // The directions that are solved
    DynamicList<direction> directions;

    // For each direction, w and the right-hand side without the pressure
    std::array<rows, 3> predicted;

    std::array<rows, 3> momentum;

    cellBalance(const flowState& flow, bool implicitDrag);

    // The terms that do not depend on the slip
    void load(const cellRows& block, scalar deltaT);

    // Factorises with the drag at the old velocities' slip
    void freezeDrag(const cellRows& block);

    // Factorises with the drag at the slip that it leads to, given the last
    // pressure gradient. A lagged coefficient would swing for ever.
    void settleDrag(const cellRows& block);

    void solve(rows& x) const { matrix_.solve(x.data()); }

    // The implicit drag coefficient of the mixture's pair e
    const row& drag(const label e) const { return gamma_[e]; }

    // The size of a pair's slip in U
    row slip(const cellRows& block, const phasePair& pair) const;

private:
    const flowState& flow_;

    const PtrList<phasePair>& pairs_;

    const bool implicitDrag_;

    // The pairs, then any other two phases that pack together
    const List<labelPair> links_;

    cellMatrix matrix_;

    // The pairs whose drag is implicit and depends on the slip
    DynamicList<label> nonlinear_;

    // rho alpha/deltaT, plus the resistance
    rows inertia_;

    // One row a pair: virtual mass/deltaT, drag coefficient, slip, and the
    // square of the slip that this coefficient gives
    rows added_;

    rows gamma_;

    rows slip_;

    rows outcome_;

    rows work_;

    // Of the block that is loaded
    surroundings around_;

    // flowState's dragFactor, if it differs from 1 in the block
    bool layered_;
    row dragFactor_;

    // contactState's
    row lock_;

    void addForces(const cellRows& block, label k);

    void addVirtualMass(const cellRows& block, label e, scalar deltaT);

    void evaluateDrag(label e, const row& slip, row& gamma) const;

    void lockPackedSolids();

    void factorise();

    // With the gradients of the pressure and, if any phase packs, of the
    // contact pressure
    void findOutcome(const vectorRow& gradP, const vectorRow& gradContact);

    // Updates a pair's slip and gamma where `open` is 1, and sets `again` to 1
    // where the slip was still far off
    void improveSlip(label e, const row& open, row& again);
};

} // namespace pcImex
} // namespace Foam

#endif
