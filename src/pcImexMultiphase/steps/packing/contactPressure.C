#include "contactPressure.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const scalar fullLoad = contactState::fullLoad;

// The lock rises from looseLoad to this
const scalar lockedLoad = 0.995;

// Error in the load after a step that the solve may leave
const scalar loadTolerance = 1e-6;

} // namespace

contactPressure::contactPressure(flowState& flow)
    : flow_(flow),
      grid_(flow.grid),
      contact_(flow.contact),
      solver_(flow.grid, "packing"),
      load_(grid_.nSlots, 0.0),
      slope_(grid_.nFaces, 0.0),
      diag_(load_),
      excess_(load_),
      packed_(load_),
      change_(load_),
      conductance_(&grid_.conductance),
      share_(&grid_.share)
{
}

void contactPressure::updateLock()
{
    forAll(load_, c)
    {
        load_[c] = flow_.load(c);
    }
    cellArray<scalar>& lock = contact_.lock;
    lock = load_;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        lock[P] = max(lock[P], load_[N]);
        lock[N] = max(lock[N], load_[P]);
    }
    for (scalar& value : lock)
    {
        value = clamped((value - looseLoad) / (lockedLoad - looseLoad), 0, 1);
    }
    grid_.exchange(lock);
}

scalar contactPressure::faceMobility(const label k, const label f) const
{
    const cellArray<scalar>& mobility = contact_.mobility[k];
    const scalar s = (*share_)[f];
    return (*conductance_)[f]
           * ((1 - s) * mobility[grid_.owner[f]]
              + s * mobility[grid_.neighbour[f]]);
}

template<class Rise>
void contactPressure::pushFaces(const Rise& rise)
{
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const scalar push = rise(f, grid_.owner[f], grid_.neighbour[f]);
        for (label k = 0; push != 0 && k < flow_.size(); ++k)
        {
            flow_[k].phi[f] -= faceMobility(k, f) * push;
        }
    }
}

// As conservativeTransport would find it, without slopes
void contactPressure::cross(const label f)
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];
    scalar flux = flow_.phi[f] * load_[flow_.phi[f] > 0 ? P : N];
    scalar slope = 0;
    forAll(flow_.phases, k)
    {
        const phaseState& solid = flow_.phases[k];
        for (label l = 0; solid.loadFactor > 0 && l < flow_.size(); ++l)
        {
            const phaseState& other = flow_.phases[l];
            const scalar slip = solid.phi[f] - other.phi[f];
            const scalar forwards = solid.alpha[P] * other.alpha[N];
            const scalar backwards = solid.alpha[N] * other.alpha[P];
            const scalar product = slip > 0 ? forwards : backwards;
            flux += solid.loadFactor * product * slip;
            if (other.loadFactor == 0)
            {
                // The slip may turn, so a bed can also push into clear fluid
                slope += solid.loadFactor
                         * (0.9 * product + 0.1 * max(forwards, backwards))
                         * max(faceMobility(k, f) - faceMobility(l, f), 0.0);
            }
        }
    }
    slope_[f] = slope;
    diag_[P] += slope;
    diag_[N] += slope;
    excess_[P] -= flux;
    excess_[N] += flux;
}

void contactPressure::findInflow()
{
    diag_ = 0.0;
    excess_ = 0.0;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        cross(f);
    }
    addPhysicalInflow();
}

void contactPressure::addPhysicalInflow()
{
    for (const phaseState& solid : flow_.phases)
    {
        for (label f = grid_.nShared; f < grid_.nFaces; ++f)
        {
            const label c = grid_.owner[f];
            const bool swirl = grid_.wedge(f);
            const scalar alpha = solid.phi[f] > 0 || swirl
                                     ? solid.alpha[c]
                                     : solid.entering[f - grid_.nShared];
            excess_[c] -= solid.loadFactor * alpha * solid.phi[f];
        }
    }
}

// A loose cell's pressure falls to zero, a known change for its neighbours
void contactPressure::isolatePackedCells(const scalar deltaT)
{
    const cellArray<scalar>& pressure = contact_.pressure;
    for (label c = 0; c < grid_.nCells; ++c)
    {
        // The rate at which load would pile up beyond the limit
        const scalar over = max(load_[c] - 1, min(load_[c] - fullLoad, 0.0));
        excess_[c] += over * grid_.V[c] / deltaT;
        const bool pressed = excess_[c] + diag_[c] * pressure[c] > 0;
        packed_[c] = diag_[c] > 0 && (pressed || load_[c] >= fullLoad) ? 1 : 0;

        // A trace of compressibility, for a domain that is packed throughout
        diag_[c] = packed_[c] > 0 ? 1e-10 * diag_[c] : grid_.V[c];
    }
    grid_.exchange(packed_);
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        if (packed_[P] * packed_[N] == 0)
        {
            diag_[P] += slope_[f];
            diag_[N] += slope_[f];
            excess_[P] -= slope_[f] * pressure[N];
            excess_[N] -= slope_[f] * pressure[P];
            slope_[f] = 0;
        }
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        excess_[c] *= packed_[c];
    }
}

// Least squares, weighted by the solids that press on a face. So the solids in
// the partly filled cell on top of a bed rest on it too.
void contactPressure::findGradient()
{
    cellArray<vector>& gradient = contact_.gradient;
    gradient = vector::zero;
    moments_.setSize(grid_.nSlots);
    moments_ = symmTensor::zero;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const vector& d = grid_.d[f];
        const scalar weight =
            grid_.conductance[f] * (max(min(load_[P], load_[N]), 0.0) + 1e-9);
        const vector term =
            weight * (contact_.pressure[N] - contact_.pressure[P]) * d;
        gradient[P] += term;
        gradient[N] += term;
        moments_[P] += weight * sqr(d);
        moments_[N] += weight * sqr(d);
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        if (gradient[c] != vector::zero)
        {
            // Regular in directions that have no faces
            const scalar scale = 1 / tr(moments_[c]);
            gradient[c] = cmptMultiply(
                inv(scale * moments_[c] + 1e-6 * symmTensor::I)
                    & (scale * gradient[c]),
                grid_.solved);
        }
    }
}

void contactPressure::pushByOldPressure()
{
    DynamicList<cellArray<scalar>*> mobilities;
    for (cellArray<scalar>& mobility : contact_.mobility)
    {
        mobilities.append(&mobility);
    }
    mobilities.append(&contact_.meanMobility);
    grid_.exchange(mobilities, arrayList<vector>{&contact_.gradient});

    const cellArray<scalar>& pressure = contact_.pressure;
    pushFaces([&](label, label P, label N)
              { return pressure[N] - pressure[P]; });
    if (!grid_.orthogonal)
    {
        // The part of the last gradient that two points miss on an oblique face
        pushFaces(
            [this](const label f, const label P, const label N)
            {
                const scalar s = grid_.share[f];
                return (grid_.S[f] - grid_.conductance[f] * grid_.d[f])
                           / (*conductance_)[f]
                       & ((1 - s) * contact_.gradient[P]
                          + s * contact_.gradient[N]);
            });
    }
}

void contactPressure::pushByChange()
{
    pushFaces([&](label, label P, label N) { return change_[N] - change_[P]; });
}

void contactPressure::solve(const scalar deltaT, stepReport& report)
{
    // Residuals are measured against moving the whole volume in a step
    const scalar norm = grid_.totalVolume / deltaT;
    report.solves.append(solver_.solve(
        slope_,
        diag_,
        excess_,
        change_,
        {1e-4 * norm, loadTolerance / deltaT, SMALL * norm, false}));
}

void contactPressure::pushCells()
{
    for (label c = 0; c < grid_.nCells; ++c)
    {
        for (label k = 0; k < flow_.size(); ++k)
        {
            flow_[k].U[c] -= contact_.mobility[k][c] * contact_.gradient[c];
        }
        flow_.gradP[c] -= contact_.transmission[c] * contact_.gradient[c];
    }
    flow_.exchange(&phaseState::U);
}

void contactPressure::correct(const scalar deltaT, stepReport& report)
{
    pushByOldPressure();
    findInflow();
    isolatePackedCells(deltaT);
    solve(deltaT, report);

    for (label c = 0; c < grid_.slot(grid_.nShared); ++c)
    {
        scalar& pressure = contact_.pressure[c];
        const scalar next = packed_[c] * max(pressure + change_[c], 0.0);
        change_[c] = next - pressure;
        pressure = next;
    }
    pushByChange();
    findGradient();
    pushCells();
}

} // namespace pcImex
} // namespace Foam
