#include "physicalFaces.H"
#include "degassingFvPatchVectorField.H"
#include "fatalErrors.H"
#include "fixedValueFvPatchFields.H"
#include "inputError.H"
#include "layeredOutletPressureFvPatchScalarField.H"
#include "massSources.H"
#include "meshAccess.H"
#include "rankMessages.H"
#include "rotatingFrames.H"
#include "screens.H"
#include "wedgeFvPatch.H"

#include <array>

namespace Foam
{
namespace pcImex
{

namespace
{

// A velocity this close to a face's plane lies in it, given rounded points
const scalar grazing = 1e-5;

// Imbalance of a closed domain that is round-off, relative to its flow
const scalar imbalanceTolerance = 1e-6;

void checkOpenPatch(const flowState& flow, const label patchi)
{
    bool offers = false;
    for (const phaseState& phase : flow.phases)
    {
        const fvPatchVectorField& U = phase.fields.U.boundaryField()[patchi];
        const bool given = isA<fixedValueFvPatchVectorField>(U)
                           && U.type().find("pressure") == std::string::npos;
        const bool closed =
            U.type() == "slip" || isA<degassingFvPatchVectorField>(U);
        if ((given || closed) && !phase.stationary && !isScreen(phase, U))
        {
            stopRun(
                "In " + phase.fields.U.objectPath() + ", patch "
                + U.patch().name() + " has type " + U.type()
                + ", which decides the flow through it, and p has a fixed "
                  "value there, which does so too.\n"
                  "For an open boundary use pressureInletOutletVelocity, "
                  "inletOutlet or zeroGradient. For a wall, an inlet or a "
                  "degassing outlet make p zeroGradient. Only a phase with an "
                  "alphaMax can be held back, by slip or noSlip.");
        }
        offers |= phase.fields.alpha.boundaryField()[patchi].fixesValue();
    }
    const fvPatchScalarField& p = flow.fields.p.boundaryField()[patchi];
    if (offers && flow.size() > 1
        && isA<layeredOutletPressureFvPatchScalarField>(p))
    {
        Info << "Notice: patch " << p.patch().name() << " has " << p.type()
             << ", so what flows back through it has the fractions of the "
             << "cells beside it, whatever their own conditions offer." << endl;
    }
}

} // namespace

physicalFaces::physicalFaces(flowState& flow)
    : closed(true),
      flow_(flow),
      degasses_(false),
      overflowed_(false)
{
    for (const fvPatch& patch : flow.grid.mesh.boundary())
    {
        const label patchi = patch.index();
        DynamicList<label>* faces = &prescribed;
        if (isA<wedgeFvPatch>(patch))
        {
            faces = &wedge;
        }
        else if (patch.coupled() || isConstraint(patch))
        {
            continue;
        }
        else if (flow.fields.p.boundaryField()[patchi].fixesValue())
        {
            checkOpenPatch(flow, patchi);
            faces = &open;
        }
        else
        {
            findDegassing(patchi);
        }
        forAll(patch, i)
        {
            faces->append(flow.grid.start(patchi) + i);
        }
    }
    closed = returnReduce(open.empty(), andOp<bool>());
}

void physicalFaces::findDegassing(const label patchi)
{
    const fvPatch& patch = flow_.grid.mesh.boundary()[patchi];
    std::bitset<maxPhases> leaves;
    forAll(flow_.phases, k)
    {
        const volVectorField& U = flow_[k].fields.U;
        leaves[k] = isA<degassingFvPatchVectorField>(U.boundaryField()[patchi]);
        if (label(leaves.count()) == flow_.size())
        {
            stopRun(
                "In " + U.objectPath() + ", patch " + patch.name()
                + " is degassing, as it is for every phase. The continuous "
                  "phase needs slip there.");
        }
    }
    degasses_ = degasses_ || leaves.any();
    for (label i = 0; leaves.any() && i < patch.size(); ++i)
    {
        degassing_.push_back({flow_.grid.start(patchi) + i, leaves});
    }
}

// A phase escapes with its slip against the phases that stay
void physicalFaces::setEscapeFluxes(const degassingFace& outlet)
{
    const label c = flow_.grid.owner[outlet.f];
    vector staying = Zero;
    scalar fraction = 0;
    forAll(flow_.phases, k)
    {
        const scalar alpha = outlet.leaves[k] ? 0 : flow_[k].floored(c);
        staying += alpha * flow_[k].U[c];
        fraction += alpha;
    }
    forAll(flow_.phases, k)
    {
        if (outlet.leaves[k])
        {
            const vector slip = flow_[k].U[c] - staying / fraction;
            flow_[k].phi[outlet.f] = max(slip & flow_.grid.S[outlet.f], 0.0);
        }
    }
}

scalar physicalFaces::meanFlux(const label f) const
{
    if (still(f))
    {
        return 0;
    }
    const label c = flow_.grid.owner[f];
    const label i = f - flow_.grid.nShared;
    scalar out = 0;
    scalar in = 0;
    scalar inside = 0;
    scalar outside = VSMALL;
    for (const phaseState& phase : flow_.phases)
    {
        out += phase.alpha[c] * max(phase.phi[f], 0.0);
        in += phase.entering[i] * min(phase.phi[f], 0.0);
        inside += phase.alpha[c];
        outside += phase.entering[i];
    }
    return out / inside + in / outside;
}

// Of the other prescribed faces, none has a flux of the frames
void physicalFaces::makeRelative()
{
    for (phaseState& phase : flow_.phases)
    {
        for (const label f : flow_.frames->walls)
        {
            phase.phi[f] = 0;
        }
        for (const label f : wedge)
        {
            phase.phi[f] -= flow_.frames->flux[f];
        }
    }
}

void physicalFaces::prescribeFluxes()
{
    const faceMesh& grid = flow_.grid;
    for (phaseState& phase : flow_.phases)
    {
        for (const label f : prescribed)
        {
            const vector& u = phase.u[grid.slot(f)];
            const scalar flux = u & grid.S[f];
            const scalar least = sqr(grazing) * magSqr(u) * magSqr(grid.S[f]);
            phase.phi[f] = sqr(flux) > least ? flux : 0;
        }
        for (const label f : wedge)
        {
            phase.phi[f] = phase.u[grid.slot(f)] & grid.S[f];
        }
    }
    if (flow_.frames)
    {
        makeRelative();
    }
    for (const degassingFace& outlet : degassing_)
    {
        setEscapeFluxes(outlet);
    }
    for (const label f : prescribed)
    {
        flow_.phi[f] = meanFlux(f);
    }
    for (const label f : wedge)
    {
        flow_.phi[f] = 0;
        for (const phaseState& phase : flow_.phases)
        {
            flow_.phi[f] += phase.alpha[grid.owner[f]] * phase.phi[f];
        }
    }
    if (closed)
    {
        balanceClosedDomain();
    }
}

void physicalFaces::balanceClosedDomain()
{
    // The net and the gross outflow
    vector2D sums(0, 0);
    for (const label f : prescribed)
    {
        sums += vector2D(flow_.phi[f], mag(flow_.phi[f]));
    }
    if (flow_.sources)
    {
        const scalarField& added = flow_.sources->expansion;
        sums += vector2D(-sum(added), sumMag(added));
    }
    if (degasses_)
    {
        balanceDegassing(sums.x());
        return;
    }
    reduce(sums, sumOp<vector2D>());
    const scalar noise = SMALL * cbrt(sqr(flow_.grid.totalVolume));
    if (mag(sums.x()) > imbalanceTolerance * sums.y() + noise)
    {
        stopImbalance(sums.x());
    }
}

// Degassing outlets let out what comes in. If that is less than could escape, a
// head space forms. If it is more, the gas at the outlet is pressed out, and
// what is left overflows as a swelling level would.
void physicalFaces::balanceDegassing(const scalar netOutflow)
{
    const faceMesh& grid = flow_.grid;

    // The flux that takes half of a cell's gas in a step
    const scalar pressRate = 0.5 / grid.mesh.time().deltaTValue();

    // The net outflow, what escapes, what could be pressed out, and the area
    std::array<scalar, 4> sums{{netOutflow, 0, 0, 0}};
    for (const degassingFace& outlet : degassing_)
    {
        const label c = grid.owner[outlet.f];
        sums[1] += flow_.phi[outlet.f];
        forAll(flow_.phases, k)
        {
            sums[2] += outlet.leaves[k]
                           ? flow_[k].alpha[c] * pressRate * grid.V[c]
                           : 0;
        }
        sums[3] += mag(grid.S[outlet.f]);
    }
    sumOverRanks(sums);
    const scalar inflow = sums[1] - sums[0];
    if (inflow < -imbalanceTolerance * sums[1] - VSMALL)
    {
        stopImbalance(-inflow);
    }
    const scalar escaping = min(inflow, sums[1]);
    const scalar pressed = min(inflow - escaping, sums[2]);
    const scalar overflow = inflow - escaping - pressed;
    if (overflow > imbalanceTolerance * inflow && !overflowed_)
    {
        overflowed_ = true;
        Info << "Notice: more flows in than can escape through the degassing "
             << "patches, and no patch fixes p. The excess overflows through "
             << "them with the cells' own fractions." << endl;
    }

    for (const degassingFace& outlet : degassing_)
    {
        const label f = outlet.f;
        const scalar press =
            pressed / (sums[2] + VSMALL) * pressRate * grid.V[grid.owner[f]];
        forAll(flow_.phases, k)
        {
            scalar& phi = flow_[k].phi[f];
            phi = outlet.leaves[k] ? escaping / (sums[1] + VSMALL) * phi + press
                                   : phi;
            phi += overflow * mag(grid.S[f]) / sums[3];
        }
        flow_.phi[f] = meanFlux(f);
    }
}

void physicalFaces::stopImbalance(const scalar netOutflow) const
{
    const fvMesh& mesh = flow_.grid.mesh;
    std::string patches;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.coupled() || isConstraint(patch))
        {
            continue;
        }
        const label first = flow_.grid.start(patch.index());
        const scalar inflow =
            -gSum(SubList<scalar>(flow_.phi, patch.size(), first));
        if (inflow != 0)
        {
            patches += "\n    " + patch.name() + ": " + name(inflow);
        }
    }
    std::string sources;
    if (flow_.sources)
    {
        sources = ", with the mass sources of constant/fvModels,";
        patches += "\n    " + joinedBy(" + ", flow_.sources->names) + ": "
                   + name(flow_.sources->totalExpansion());
    }
    stopRun(
        "At time " + timeName(mesh.time()) + " the boundaryField of "
        + flow_[0].fields.U.objectPath() + " and the other phases'" + sources
        + " gives a net " + (netOutflow < 0 ? "inflow of " : "outflow of ")
        + brief(mag(netOutflow))
        + " m^3/s, but the domain is closed: no patch fixes p.\n"
          "Inflow by patch [m^3/s]:"
        + patches + "\nBalance them, or give p a fixedValue on an outlet.");
}

} // namespace pcImex
} // namespace Foam
