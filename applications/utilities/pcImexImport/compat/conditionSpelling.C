#include "spelling.H"
#include "fields.H"
#include "files.H"
#include "host.H"
#include "reader.H"

namespace caseImport
{
namespace
{

// Without the round-off of a patch's centre
string tidyText(const point& shift)
{
    words parts;
    for (const double part : {shift.x, shift.y, shift.z})
    {
        parts.push_back(
            std::abs(part) > 1e-10 * shift.length() ? rounded(part, 10) : "0");
    }
    return "(" + joined(parts, " ") + ")";
}

const patch& patchNamed(const job& it, const node& name)
{
    for (const patch& candidate : it.mesh.patches)
    {
        if (candidate.name == name.word())
        {
            return candidate;
        }
    }
    name.fail("the mesh has no such patch");
}

// The entries of a mapped patch, from the source's mesh or its blockMeshDict
node mappingOf(job& it, const patch& where)
{
    const string boundary = storedAs(it.source + "/constant/polyMesh/boundary");
    const node file = boundary.empty()
                          ? it.readAny("system/blockMeshDict")
                          : readDictionary(boundary, it.source, "boundary");
    return file.has("boundary") ? file["boundary"].asDict().dict(where.name)
                                : node();
}

// The mesh of another flavour has lost its mapped patches, so each condition
// says itself where it samples.
void respellMapped(job& it, const patch& where, node& condition)
{
    const char* const keys =
        "neighbourPatch samplePatch sampleMode offsetMode offset distance";
    const string type = condition["type"].word();
    node mapping = mappingOf(it, where);
    mapping.where = condition.where;
    mapping.take(condition, keys);
    const bool cells =
        type == "mappedInternalValue"
        || matches(mapping.word("sampleMode", ""), "nearest(Only)?Cell");
    const bool average = condition.flag("setAverage", condition.has("average"));
    node ours;
    ours.take(condition, average ? "field average" : "field");
    ours.set("setAverage", average ? "yes" : "no");
    if (cells)
    {
        const bool normal = !mapping.has("offset");
        ours.take(mapping, normal ? "distance" : "offset");
        ours.set(
            "offsetMode",
            normal               ? "normal"
            : hostIsFoundation() ? "direction"
                                 : "uniform");
        ours.set(
            "interpolationScheme",
            condition.word("interpolationScheme", "cell"));
    }
    else
    {
        mapping.rename("samplePatch", "neighbourPatch");
        const patch& other = patchNamed(it, mapping["neighbourPatch"]);
        const point shift = other.centre() - where.centre();
        ours.set(
            hostIsFoundation() ? "neighbourPatch" : "samplePatch", other.name);
        if (!hostIsFoundation())
        {
            ours.set("offsetMode", "uniform");
            ours.set("offset", tidyText(shift));
        }
    }
    ours.take(condition, "value");
    condition.entries.clear();
    condition.set(
        "type",
        !hostIsFoundation() ? "mappedField"
        : cells             ? "mappedInternalValue"
                            : "mappedValue");
    if (!hostIsFoundation())
    {
        condition.set("sampleMode", cells ? "nearestCell" : "nearestPatchFace");
    }
    condition.entries.insert(
        condition.entries.end(), ours.entries.begin(), ours.entries.end());
}

// Only openfoam.org's knows the fraction, and a mean velocity.
void respellFlowRate(job& it, const patch& where, node& condition)
{
    double factor = 1;
    if (condition.has("alpha"))
    {
        const node alpha =
            fieldOf(it, condition["alpha"].word())["boundaryField"][where.name];
        if (alpha["type"].word() != "fixedValue")
        {
            condition.fail(
                "on this OpenFOAM it needs a fixedValue of its fraction");
        }
        factor /= meanOn(where, alpha["value"].values());
    }
    if (condition.has("meanVelocity"))
    {
        double area = 0;
        for (const point& face : where.areas)
        {
            area += face.length();
        }
        factor *= area;
        condition.rename("meanVelocity", "volumetricFlowRate");
    }
    if (condition.has("profile"))
    {
        it.notes.approximated(
            condition["profile"].where + ": the inflow is uniform here.");
    }
    condition.remove("alpha profile");
    const string key =
        condition.has("massFlowRate") ? "massFlowRate" : "volumetricFlowRate";
    if (factor != 1)
    {
        node scaled = parsed("type scale;");
        scaled.set("scale", factor);
        scaled.set("value", condition[key]);
        condition.set(key, scaled);
    }
}

} // namespace

void respellCondition(job& it, const patch& where, node& condition)
{
    const string type = condition["type"].word();

    // The usual names, and those of OpenFOAM 14
    for (const string pair :
         {"turbulentIntensityKineticEnergyInlet turbulentKineticEnergy",
          "turbulentMixingLengthDissipationRateInlet turbulentEpsilon",
          "turbulentMixingLengthFrequencyInlet turbulentOmega"})
    {
        if (oneOf(type, pair))
        {
            condition.set(
                "type", split(pair)[hostHasCondition(split(pair)[1])]);
        }
    }
    if (!it.native() && matches(type, "mapped(Field|Value|InternalValue)?"))
    {
        respellMapped(it, where, condition);
    }
    if (!hostIsFoundation() && type == "flowRateInletVelocity")
    {
        respellFlowRate(it, where, condition);
    }
}

} // namespace caseImport
