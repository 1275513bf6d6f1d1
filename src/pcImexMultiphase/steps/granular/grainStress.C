#include "grainStress.H"
#include "grainWalls.H"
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
      grip(flow.grid.nFaces - flow.grid.nShared, 0.0),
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

scalar grainStress::conductance(const label f) const
{
    return grid_.conductance[f]
           * (grid_.orthogonal ? 1 : 1 + grid_.obliquity[f]);
}

// The memory takes up the last step's strain. The stress that acts is that
// after one more such step. It needs the whole of its stiffness.
vector grainStress::rub(
    const label f,
    const tensor& gradU,
    const scalar pressure,
    const scalar most,
    scalar& added)
{
    if (!(pressure * most > ROOTVSMALL))
    {
        remember(f, symmTensor::zero);
        return Zero;
    }
    const label P = grid_.owner[f];
    const bool shared = f < grid_.nShared;
    const label N = shared ? grid_.neighbour[f] : P;
    const symmTensor strain = dev(twoSymm(gradU));
    const scalar rate = intensity(strain);
    const scalar own = shared ? columns_.part[f] : 1;
    const scalar yield =
        pressure * min(solids_.friction(P, N, own, rate, pressure), most);
    const scalar spring = modulus * pressure * deltaT_;

    symmTensor stress = recall(f);
    scalar held = 1;
    for (const bool last : {true, false})
    {
        stress += spring * strain;
        held = min(yield / (intensity(stress) + VSMALL), 1.0);
        stress *= held;
        if (last)
        {
            remember(f, stress);
        }
    }
    hold[P] += held * pressure;
    hold[grid_.neighbour[f]] += held * pressure;
    added += 4.0 / 3 * conductance(f) * min(spring, yield / (rate + VSMALL));
    return stress & grid_.S[f];
}

// The force may exceed the stiffness by a third, and is then stable at any step
vector grainStress::shear(const label f, const tensor& gradU)
{
    const label P = grid_.owner[f];
    const label N = f < grid_.nShared ? grid_.neighbour[f] : P;
    const auto onFace = [&](const cellArray<scalar>& values)
    { return grid_.harmonic(f, values[P], values[N]); };
    const scalar mu = onFace(solids_.shearViscosity);
    const scalar bulk = onFace(solids_.bulkViscosity);
    stiffness[f] =
        conductance(f) * (mu + 0.75 * bulk + onFace(solids_.hiddenViscosity));
    const vector S = grid_.S[f];
    return mu * ((gradU & S) + (S & gradU))
           + (bulk - 2.0 / 3 * mu) * tr(gradU) * S;
}

void grainStress::addSharedFaces()
{
    const cellArray<vector>& u = solids_.u();
    const cellArray<scalar>& rubbing = solids_.rubbing;
    const cellArray<scalar>& pressure = flow_.contact.pressure;
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const tensor gradU = fitted(
            (1 - s) * solids_.gradU[P] + s * solids_.gradU[N],
            grid_.S[f],
            grid_.d[f],
            u[N] - u[P]);
        vector traction = shear(f, gradU);
        if (solids_.rubs())
        {
            const scalar own = (1 - columns_.part[f]) * pressure[P];
            const scalar far = columns_.part[f] * pressure[N];
            traction +=
                rub(f,
                    gradU,
                    own * rubbing[P] + far * rubbing[N],
                    GREAT,
                    stiffness[f]);
            pressed_[P] += own + far;
            pressed_[N] += own + far;
        }
        force[P] += traction;
        force[N] -= traction;
    }
}

void grainStress::addPatch(const fvPatch& patch)
{
    const label patchi = patch.index();
    bool fixed = true;

    // A wall with a friction of its own, on which the grains slide as a whole
    const grainSlipFvPatchVectorField* sliding = nullptr;
    for (const solidMixture::member& solid : solids_.members)
    {
        const fvPatchVectorField& U =
            flow_[solid.k].fields.U.boundaryField()[patchi];
        fixed &= U.fixesValue();
        const auto* wall = dynamic_cast<const grainSlipFvPatchVectorField*>(&U);
        if (wall && (!sliding || wall->friction() > sliding->friction()))
        {
            sliding = wall;
        }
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
        tensor inCell = solids_.gradU[P];
        if (wedge)
        {
            inCell = wedge->faceT() & inCell & wedge->faceT().T();
        }
        else if (!fixed && !open)
        {
            // Nothing passes, so only the slip along the face can shear it
            inCell -= (inCell & S) * S / magSqr(S);
        }
        const vector d =
            fixed && !open ? vector(grid_.d[f]) : S / grid_.conductance[f];
        const tensor gradU = fitted(inCell, S, d, u[grid_.slot(f)] - u[P]);
        force[P] += shear(f, gradU);
        if (!solids_.rubs())
        {
            continue;
        }

        const scalar whole =
            max(contact.pressure[P]
                    + columns_.load[f] * (contact.gradient[P] & grid_.d[f]),
                0.0);
        const scalar pressure = solids_.rubbing[P] * whole;
        pressed_[P] += whole;
        force[P] += sliding ? rub(
                        f,
                        fitted(inCell, S, d, -u[P]),
                        pressure,
                        sliding->friction(),
                        grip[f - grid_.nShared])
                            : rub(f, gradU, pressure, GREAT, stiffness[f]);
    }
}

void grainStress::update(const scalar deltaT)
{
    deltaT_ = deltaT;
    setToZero(force);
    setToZero(grip);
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
