#include "flowState.H"
#include "calculatedFvPatchFields.H"
#include "layeredOutletPressureFvPatchScalarField.H"
#include "loops.H"
#include "massSources.H"
#include "mixedFvPatchFields.H"
#include "rotatingFrames.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// `calculated` on a physical patch means one minus the other fractions
bool isRemainder(const fvPatchScalarField& alpha)
{
    return isA<calculatedFvPatchScalarField>(alpha);
}

template<class Type>
DynamicList<cellArray<Type>*>
collect(PtrList<phaseState>& phases, cellArray<Type> phaseState::*array)
{
    DynamicList<cellArray<Type>*> arrays(phases.size());
    for (phaseState& phase : phases)
    {
        arrays.append(&(phase.*array));
    }
    return arrays;
}

} // namespace

constexpr scalar contactState::fullLoad;

phaseState::phaseState(phase& fields, const faceMesh& grid)
    : fields(fields),
      rho(fields.properties.rho()),
      residualAlpha(fields.properties.residualAlpha()),
      loadFactor(
          fields.properties.packs() ? 1 / fields.properties.alphaMax() : 0),
      stationary(fields.properties.stationary()),
      coupling(grid.nSlots, vector::zero),
      strain(grid.nSlots, tensor::zero),
      alphaPhi(grid.nFaces, 0.0),
      skewFlux(grid.skew.size(), 0.0),
      entering(grid.nFaces - grid.nShared, 0.0),
      sharedAlpha(grid, fields.alpha, alpha),
      sharedU(grid, fields.U, U)
{
    grid.loadFlux(fields.phi, phi);
    grid.exchange(alpha);
    grid.exchange(U);
    alphaOld = alpha;
    u = U;

    const viscosityModel& model = fields.properties.viscosity();
    const scalar rest = 0;
    model.nu(1, &rest, &constantNu);
    varyingNu.setSize(model.constant() ? 0 : grid.nSlots, constantNu);
}

void phaseState::evaluatePredicted(const faceMesh& grid)
{
    const shownCells<vector> shown(fields.U, u);
    grid.evaluate(u, fields.U);
}

void phaseState::integrateStrain(const faceMesh& grid)
{
    simd::tally total;
    forCells(
        grid,
        [&](const auto& at)
        { at.add(total, at(grid.V) * magSqr(at(strain))); });
    strainSquared = total.sum();
}

flowState::flowState(phaseSystem& fields, const faceOrder order)
    : fields(fields),
      grid(fields.mesh, order),
      g(cmptMultiply(fields.properties.g(), grid.solved)),
      phases(fields.size()),
      gradP(grid.nSlots, vector::zero),
      open(grid.nFaces - grid.nShared, false),
      work(grid),
      sharedP_(grid, fields.p, p)
{
    bool packs = false;
    forAll(phases, k)
    {
        phases.set(k, new phaseState(fields[k], grid));
        direct_.push_back(&phases[k]);
        packs = packs || phases[k].loadFactor > 0;
    }
    grid.loadFlux(fields.phi, phi);
    grid.exchange(p);
    for (const fvPatchScalarField& patch : fields.p.boundaryField())
    {
        if (patch.fixesValue() && !patch.coupled())
        {
            std::fill_n(
                open.data() + grid.start(patch.patch().index()) - grid.nShared,
                patch.size(),
                true);
        }
    }
    findEnteringFractions();
    findAbsentPhases();
    checkStationaryPhases();
    sources = massSources::read(*this);
    frames = rotatingFrames::read(*this);

    if (packs)
    {
        contact.pressure.setSize(grid.nSlots, 0.0);
        contact.gradient.setSize(grid.nSlots, vector::zero);
        contact.lock = contact.pressure;
        contact.transmission = contact.pressure;
        contact.mobility.setSize(size(), contact.pressure);
    }
}

void flowState::exchange(cellArray<scalar> phaseState::*array)
{
    grid.exchange(collect(phases, array), {});
}

void flowState::exchange(cellArray<vector> phaseState::*array)
{
    grid.exchange({}, collect(phases, array));
}

void flowState::takeUpFields()
{
    for (phaseState& phase : phases)
    {
        phase.sharedAlpha.takeUp();
        phase.sharedU.takeUp();
    }
    sharedP_.takeUp();
    auto scalars = collect(phases, &phaseState::alpha);
    scalars.append(&p);
    grid.exchange(scalars, collect(phases, &phaseState::U));
}

void flowState::findEnteringFractions()
{
    forAll(grid.mesh.boundary(), patchi)
    {
        const label first = grid.start(patchi) - grid.nShared;
        const fvPatch& patch = grid.mesh.boundary()[patchi];
        if (patch.coupled())
        {
            continue;
        }
        // The layers beside such an outlet go on beyond it
        if (isA<layeredOutletPressureFvPatchScalarField>(
                fields.p.boundaryField()[patchi]))
        {
            for (phaseState& phase : phases)
            {
                forAll(patch, i)
                {
                    phase.entering[first + i] =
                        max(phase.alpha[patch.faceCells()[i]], 0.0);
                }
            }
            continue;
        }

        phaseState* remainder = nullptr;
        scalarField rest(patch.size(), 1);
        for (phaseState& phase : phases)
        {
            const fvPatchScalarField& alpha =
                phase.fields.alpha.boundaryField()[patchi];
            if (isRemainder(alpha))
            {
                remainder = &phase;
                continue;
            }
            const scalarField& value =
                isA<mixedFvPatchScalarField>(alpha)
                    ? refCast<const mixedFvPatchScalarField>(alpha).refValue()
                    : alpha;
            forAll(value, i)
            {
                phase.entering[first + i] = max(value[i], 0.0);
                rest[i] -= value[i];
            }
        }
        for (label i = 0; remainder && i < rest.size(); ++i)
        {
            remainder->entering[first + i] = max(rest[i], 0.0);
        }
    }
}

void flowState::completeLeftOutFraction()
{
    for (phaseState& phase : phases)
    {
        auto& patches = phase.fields.alpha.boundaryFieldRef();
        forAll(patches, patchi)
        {
            fvPatchScalarField& alpha = patches[patchi];
            const label size = isRemainder(alpha) ? alpha.size() : 0;
            for (label i = 0; i < size; ++i)
            {
                const label slot = grid.slot(grid.start(patchi) + i);
                scalar rest = 1;
                for (const phaseState& other : phases)
                {
                    rest -= &other == &phase ? 0 : other.alpha[slot];
                }
                alpha[i] = phase.alpha[slot] = max(rest, 0.0);
            }
        }
    }
}

void flowState::publishFractions()
{
    publishVolumeFluxes();
    for (phaseState& phase : phases)
    {
        grid.evaluate(phase.alpha, phase.fields.alpha);
    }
    completeLeftOutFraction();
    findEnteringFractions();
    findAbsentPhases();
    publishDensity();
}

void flowState::publishVelocities()
{
    for (phaseState& phase : phases)
    {
        grid.evaluate(phase.U, phase.fields.U);
    }
    publishMeanVelocity();
}

} // namespace pcImex
} // namespace Foam
