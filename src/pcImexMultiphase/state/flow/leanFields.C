#include "leanFields.H"
#include "faceWeights.H"
#include "functionAccess.H"
#include "meshAccess.H"
#include "sourceChecks.H"

#include <set>

namespace Foam
{
namespace pcImex
{

namespace
{

// Do its conditions read no more of other fields than their patches?
template<class FieldType>
bool keepsToPatches(const FieldType& field)
{
    static const std::set<std::string> known{
        "JohnsonJacksonParticleSlip",
        "JohnsonJacksonParticleTheta",
        "calculated",
        "degassing",
        "fixedFluxPressure",
        "fixedGradient",
        "fixedValue",
        "flowRateInletVelocity",
        "inletOutlet",
        "layeredOutletPressure",
        "noSlip",
        "outletInlet",
        "partialSlip",
        "pcImexFrameWall",
        "pressureInletOutletVelocity",
        "slip",
        "totalPressure",
        "uniformFixedValue",
        "zeroGradient"};

    bool all = true;
    for (const auto& patch : field.boundaryField())
    {
        all &=
            known.count(patch.type()) || patch.type() == patch.patch().type();
    }
    return all;
}

bool anythingLooks(const phaseSystem& phases)
{
    const Time& runTime = phases.mesh.time();
    bool plain = true;
    // On openfoam.org a range-based for cannot walk a HashTable.
    const auto scalars = phases.mesh.lookupClass<volScalarField>();
    for (const word& name : scalars.toc())
    {
        plain &= keepsToPatches(*scalars[name]);
    }
    forAll(phases, k)
    {
        plain &= keepsToPatches(phases[k].U);
    }

    // openfoam.org may run what is added to this file before it asks us
    return returnReduce(!plain, orOp<bool>())
           || caseHas(runTime, "system/functions")
           || !functionEntries(runTime).empty() || caseHasSources(runTime)
           || runTime.controlDict().found("libs");
}

} // namespace

leanFields::leanFields(flowState& flow, const bool wanted)
    : regIOobject(IOobject(
        "pcImexLeanFields", timeName(flow.grid.mesh.time()), flow.grid.mesh)),
      flow_(flow)
{
    phaseSystem& fields = flow.fields;
    if (!wanted || anythingLooks(fields))
    {
        return;
    }
    releaseFaceWeights(fields.mesh);
    release(fields.phi);
    release(fields.rho);
    release(fields.U);
    for (phaseState& phase : flow.phases)
    {
        release(phase.fields.phi);
        release(phase.fields.alphaPhi);
        release(phase.fields.rho);
        if (phase.varyingNu.empty())
        {
            release(phase.fields.nu);
        }
    }
    fields.restart().writeFirst([this] { return writeFreed(); });
}

template<class FieldType>
void leanFields::release(FieldType& field)
{
    using Type = typename FieldType::value_type;

    // A constant field gets its value back this way
    const label size = field.size();
    const Type first = size ? field[0] : Type(Zero);
    const auto hold = [&field, size, first](const bool held)
    { field.primitiveFieldRef().setSize(held ? size : 0, first); };

    freed_.push_back({field, field.writeOpt() == IOobject::AUTO_WRITE, hold});
    field.writeOpt() = IOobject::NO_WRITE;
    hold(false);
}

bool leanFields::writeFreed()
{
    bool good = true;
    for (const freed& each : freed_)
    {
        if (each.written)
        {
            each.hold(true);
            flow_.deriveFields();
            good = each.field.write() && good;
            each.hold(false);
        }
    }
    return good;
}

bool leanFields::modified() const
{
    return !freed_.empty() && !functionEntries(time()).empty();
}

bool leanFields::readIfModified()
{
    if (freed_.empty())
    {
        return false;
    }
    for (const freed& each : freed_)
    {
        each.hold(true);
        each.field.writeOpt() =
            each.written ? IOobject::AUTO_WRITE : IOobject::NO_WRITE;
    }
    freed_.clear();
    restoreFaceWeights(flow_.grid.mesh);
    flow_.deriveFields();
    return true;
}

} // namespace pcImex
} // namespace Foam
