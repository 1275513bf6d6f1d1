#include "grainStress.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The shear modulus over the pressure. Grains with a friction of 0.5 give way
// at a strain of 0.25 %, about as sand does.
const scalar modulus = 200;

// sqrt(T:T/2): the shear stress, or the rate of shear, in simple shear
scalar intensity(const symmTensor& T)
{
    return std::sqrt(0.5 * magSqr(T));
}

// With the difference along d made `across`
tensor fitted(
    const tensor& gradU, const vector& S, const vector& d, const vector& across)
{
    return gradU + (S / (S & d)) * (across - (d & gradU));
}

} // namespace

grainStress::grainStress(
    const flowState& flow,
    const solidMixture& solids,
    const grainColumns& columns)
    : force(flow.grid.nSlots, vector::zero),
      stiffness(flow.grid.nFaces, 0.0),
      hold(flow.grid.nSlots, 0.0),
      flow_(flow),
      grid_(flow.grid),
      solids_(solids),
      columns_(columns),
      pressed_(hold)
{
    if (!solids.rubs())
    {
        return;
    }
    const vector& in = grid_.solved;
    const scalar present[] = {
        1, in.x() * in.y(), in.x() * in.z(), 1, in.y() * in.z()};
    for (size_t i = 0; i < memory_.size(); ++i)
    {
        memory_[i].setSize(grid_.nFaces, 0.0);
        stored_[i] = present[i] > 0;
    }
    sense_.setSize(grid_.nFaces, 1.0);
}

bool grainStress::keepState(restartState& restart)
{
    if (!solids_.rubs())
    {
        return true;
    }
    bool whole = restart.keepFlux("frictionSense", grid_, sense_);
    for (size_t i = 0; i < memory_.size(); ++i)
    {
        if (stored_[i])
        {
            const word name = word("friction.") + symmTensor::componentNames[i];
            whole &= restart.keepFlux(name, grid_, memory_[i]);
        }
        forAll(sense_, f)
        {
            memory_[i][f] *= sign(sense_[f]);
        }
    }
    sense_ = 1.0;
    return whole;
}

symmTensor grainStress::recall(const label f) const
{
    const scalar xx = memory_[0][f];
    const scalar yy = memory_[3][f];
    return {xx, memory_[1][f], memory_[2][f], yy, memory_[4][f], -xx - yy};
}

void grainStress::remember(const label f, const symmTensor& stress)
{
    for (size_t i = 0; i < memory_.size(); ++i)
    {
        memory_[i][f] = stress[i];
    }
}

// The memory takes up the last step's strain. The stress that acts is that
// after one more such step.
scalar grainStress::rub(
    const label f,
    const scalar pressure,
    const symmTensor& strain,
    symmTensor& stress)
{
    if (!(pressure > ROOTVSMALL))
    {
        remember(f, symmTensor::zero);
        return 0;
    }
    const label P = grid_.owner[f];
    const bool shared = f < grid_.nShared;
    const label N = shared ? grid_.neighbour[f] : P;
    const scalar rate = intensity(strain);
    const scalar own = shared ? columns_.part[f] : 1;
    const scalar yield = pressure * solids_.friction(P, N, own, rate, pressure);
    const scalar spring = modulus * pressure * deltaT_;

    symmTensor next = recall(f);
    scalar held = 1;
    for (const bool last : {true, false})
    {
        next += spring * strain;
        held = min(yield / (intensity(next) + VSMALL), 1.0);
        next *= held;
        if (last)
        {
            remember(f, next);
        }
    }
    stress += next;

    for (const label c : {P, grid_.neighbour[f]})
    {
        hold[c] += held * pressure;
    }
    return min(spring, yield / (rate + VSMALL));
}

// The viscous force may exceed the stiffness by a third, and friction's not at
// all. Both are then stable at any step.
vector grainStress::cross(
    const label f,
    const tensor& gradU,
    const scalar mu,
    const scalar bulk,
    const scalar pressure)
{
    const symmTensor strain = dev(twoSymm(gradU));
    symmTensor stress = mu * strain;
    const cellArray<scalar>& hidden = solids_.hiddenViscosity;
    const label P = grid_.owner[f];
    const label N = f < grid_.nShared ? grid_.neighbour[f] : P;
    scalar viscosity =
        mu + 0.75 * bulk + grid_.harmonic(f, hidden[P], hidden[N]);
    if (solids_.rubs())
    {
        viscosity += 4.0 / 3 * rub(f, pressure, strain, stress);
    }
    stiffness[f] = viscosity * grid_.conductance[f]
                   * (grid_.orthogonal ? 1 : 1 + grid_.obliquity[f]);
    const vector S = grid_.S[f];
    return (stress & S) + bulk * tr(gradU) * S;
}

void grainStress::addSharedFaces()
{
    const cellArray<vector>& u = solids_.u();
    const cellArray<scalar>& mu = solids_.shearViscosity;
    const cellArray<scalar>& bulk = solids_.bulkViscosity;
    const cellArray<scalar>& rubbing = solids_.rubbing;
    const cellArray<scalar>& pressure = flow_.contact.pressure;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const scalar part = columns_.part[f];
        const vector traction = cross(
            f,
            fitted(
                (1 - s) * solids_.gradU[P] + s * solids_.gradU[N],
                grid_.S[f],
                grid_.d[f],
                u[N] - u[P]),
            grid_.harmonic(f, mu[P], mu[N]),
            grid_.harmonic(f, bulk[P], bulk[N]),
            (1 - part) * rubbing[P] * pressure[P]
                + part * rubbing[N] * pressure[N]);
        force[P] += traction;
        force[N] -= traction;
        const scalar whole = (1 - part) * pressure[P] + part * pressure[N];
        pressed_[P] += whole;
        pressed_[N] += whole;
    }
}

void grainStress::addPatch(const fvPatch& patch)
{
    const label patchi = patch.index();
    bool fixed = true;
    for (const solidMixture::member& solid : solids_.members)
    {
        fixed &= flow_[solid.k].fields.U.boundaryField()[patchi].fixesValue();
    }
    const auto* wedge = dynamic_cast<const wedgeFvPatch*>(&patch);
    const cellArray<vector>& u = solids_.u();
    const contactState& contact = flow_.contact;

    for (label i = 0; i < grid_.size(patchi); ++i)
    {
        const label f = grid_.start(patchi) + i;
        const label P = grid_.owner[f];
        const vector S = grid_.S[f];
        const bool open = flow_.open[f - grid_.nShared];
        tensor gradU = solids_.gradU[P];
        if (wedge)
        {
            gradU = wedge->faceT() & gradU & wedge->faceT().T();
        }
        else if (!fixed && !open)
        {
            // Nothing passes, so only the slip along the face can shear it
            gradU -= (gradU & S) * S / magSqr(S);
        }
        const vector d =
            fixed && !open ? vector(grid_.d[f]) : S / grid_.conductance[f];
        const scalar pressure =
            contact.pressure[P]
            + columns_.load[f] * (contact.gradient[P] & grid_.d[f]);
        pressed_[P] += max(pressure, 0.0);
        force[P] += cross(
            f,
            fitted(gradU, S, d, u[grid_.slot(f)] - u[P]),
            solids_.shearViscosity[P],
            solids_.bulkViscosity[P],
            solids_.rubbing[P] * pressure);
    }
}

void grainStress::update(const scalar deltaT)
{
    deltaT_ = deltaT;
    setToZero(force);
    setToZero(hold);
    setToZero(pressed_);
    addSharedFaces();
    for (const fvPatch& patch : grid_.mesh.boundary())
    {
        if (!patch.coupled())
        {
            addPatch(patch);
        }
    }
    for (label c = 0; solids_.rubs() && c < grid_.nCells; ++c)
    {
        hold[c] /= pressed_[c] + VSMALL;
    }
    grid_.exchange(hold);
}

} // namespace pcImex
} // namespace Foam
