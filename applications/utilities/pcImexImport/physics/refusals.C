// Physics that the solver lacks, found before any time is spent on a mesh.

#include "reader.H"
#include "sourceKinds.H"
#include "steps.H"

namespace caseImport
{
namespace
{

void checkSystem(job& it)
{
    const node& all = it.properties;
    const string type = all.word("type", "");
    if (contains(type, "hermalPhaseChange") && all.flag("phaseChange", true))
    {
        it.notes.refuse("Phase change: the phase system is " + type + ".");
    }
    for (const string group : {"interfaceComposition", "phaseTransfer"})
    {
        for (const node& entry : all.entries)
        {
            if (startsWith(entry.key, group) && !entry.empty())
            {
                it.notes.refuse(
                    "Phase change or mass transfer: " + entry.where + ".");
            }
        }
    }
}

void checkPhase(job& it, const phase& one)
{
    if (startsWith(one.given.word("type", ""), "reacting"))
    {
        it.notes.refuse("Reactions: " + one.name + " is a reactingPhaseModel.");
    }
    const node& model = one.given["diameterModel"];
    const string type = model.isDict ? model["type"].word() : model.word();
    if (oneOf(type, "velocityGroup populationBalance"))
    {
        it.notes.refuse(
            "A population balance sets the size of " + one.name + ".");
    }
    else if (!oneOf(type, "none constant isothermal residualDiameter"))
    {
        it.notes.refuse(
            "A diameter that varies: " + one.name + " has the diameterModel "
            + type + ".");
    }
}

void checkMesh(job& it)
{
    const node dict = it.readAny("constant/dynamicMeshDict");
    for (const char* key : {"dynamicFvMesh", "mover", "topoChanger"})
    {
        const string type = !dict.has(key)     ? "none"
                            : dict[key].isDict ? dict[key]["type"].word()
                                               : dict[key].word();
        if (!oneOf(type, "none staticFvMesh"))
        {
            it.notes.refuse(
                "A moving mesh: " + dict[key].where + " is " + type + ".");
        }
    }
    if (dict.has("distributor"))
    {
        it.notes.leftOut(dict["distributor"].where + ": load balancing.");
    }
}

// By #includeModel or #includeConstraint, of a file of the case or of OpenFOAM
node calledSource(job& it, const node& entry)
{
    const string& call = entry.tokens[0];
    const string name = call.substr(0, call.find('('));
    node source = it.readAny("constant/" + name + " system/" + name);
    source.set("type", source.word("type", name));
    for (const node& argument : argumentsOf(call).entries)
    {
        source.set(argument);
    }
    source.key = source.word("name", name);
    source.where = replaced(entry.where, entry.key, source.key);
    return source;
}

} // namespace

std::vector<node> sourcesOf(job& it)
{
    std::vector<node> found;
    for (const char* names :
         {"constant/fvModels system/fvModels",
          "system/fvConstraints constant/fvConstraints",
          "constant/fvOptions system/fvOptions"})
    {
        const node file = it.readAny(names);
        for (node entry :
             (file.has("options") ? file["options"] : file).entries)
        {
            if (startsWith(entry.key, functionCall))
            {
                entry = calledSource(it, entry);
            }
            // The others serve macros.
            if (!entry.has("type"))
            {
                continue;
            }
            if (!entry.flag("active", true))
            {
                it.notes.leftOut(entry.where + ", which is not active.");
                continue;
            }
            const string type = entry["type"].word();
            node flat = entry;
            flat.remove("type active libs " + type + " " + type + "Coeffs");
            if (&entry.coefficients(type) != &entry)
            {
                for (const node& inner : entry.coefficients(type).entries)
                {
                    flat.set(inner);
                }
            }
            flat.set("sourceType", type);
            found.push_back(flat);
        }
    }
    return found;
}

sourceKind kindOf(const node& source)
{
    const string type = source["sourceType"].word();
    const struct
    {
        const char* pattern;
        sourceKind kind;
    } kinds[] = {
        {"(mass|volume)Source", sourceKind::mass},
        {".*[sS]emiImplicitSource", sourceKind::explicitTerms},
        {"porosityForce|explicitPorositySource", sourceKind::porosity},
        {"meanVelocityForce", sourceKind::meanVelocity},
        {"limit((Low|High)?Pressure|Temperature|Mag|Velocity)|bound|"
         "fixedTemperature.*"
         "|(phaseTurbulence|phaseLimit)Stabilisation|"
         "multiphaseStabilizedTurbulence"
         "|heatSource|heatTransfer|viscous(Heating|Dissipation)|buoyancyEnergy"
         "|radiation",
         sourceKind::ridesAlong},
        {"(?i).*(phaseChange|boiling|condensation|cavitation|nucleation"
         "|massTransfer|melting).*",
         sourceKind::phaseChange}};
    for (const auto& row : kinds)
    {
        if (matches(type, row.pattern))
        {
            return row.kind;
        }
    }
    return sourceKind::unknown;
}

void findRefusals(job& it)
{
    checkSystem(it);
    for (const phase& one : it.phases)
    {
        checkPhase(it, one);
    }
    checkMesh(it);
    for (const node& source : sourcesOf(it))
    {
        const string what = source.where + " is " + source["sourceType"].word();
        if (kindOf(source) == sourceKind::phaseChange)
        {
            it.notes.refuse("Phase change: " + what + ".");
        }
        else if (kindOf(source) == sourceKind::unknown)
        {
            it.notes.refuse(
                "A source that has no counterpart here: " + what + ".");
        }
    }
}

} // namespace caseImport
