#include "spelling.H"
#include "arithmetic.H"
#include "fields.H"
#include "files.H"
#include "host.H"
#include "reader.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

double factorOf(const node& units, const size_t index)
{
    const string unit = units.names().at(index);
    return unitFactor(unit.substr(1, unit.size() - 2), units.where);
}

// Inline, which all flavours read
void inlineTable(node& table)
{
    node rows = table["values"];
    const bool converts =
        table.has("units") && table["units"].names().size() == 2;
    int depth = 0;
    bool first = false;
    for (string& token : rows.tokens)
    {
        if (converts && depth > 1 && isNumber(token))
        {
            const double factor = factorOf(table["units"], first ? 0 : 1);
            token = rounded(factor * std::atof(token.c_str()), 15);
        }
        depth += (token == "(") - (token == ")");
        first = token == "(" && depth == 2;
    }
    table.isDict = false;
    table.entries.clear();
    table.tokens = rows.tokens;
    table.tokens.insert(table.tokens.begin(), "table");
}

void respellFile(node& function, const string& type)
{
    if (function.has("units"))
    {
        function["units"].fail("write the values of the file in SI");
    }
    const bool csv = type == "csvFile" || function.word("format", "") == "csv";
    function.rename("fileName", "file");
    if (csv && hostIsFoundation() && function.has("refColumn"))
    {
        const words columns = split(
            function["componentColumns"].text().substr(
                function["componentColumns"].text().find('(')),
            ' ');
        const string list = joined(columns, " ");
        function.set(
            "columns",
            "(" + function["refColumn"].text() + " "
                + (columns.size() > 1 ? list : list.substr(1, list.size() - 2))
                + ")");
        function.remove("refColumn componentColumns");
        function.set("format", "csv");
    }
    else if (csv && !hostIsFoundation() && function.has("columns"))
    {
        const numbers columns = function["columns"].allNumbers();
        function.set("refColumn", columns.at(0));
        function.set(
            "componentColumns", listText({columns.begin() + 1, columns.end()}));
        function.remove("columns format");
    }
    function.set(
        "type",
        hostIsFoundation() ? "table"
        : csv              ? "csvFile"
                           : "tableFile");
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
            ours.set("offset", listText({shift.x, shift.y, shift.z}));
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
        const node& alpha =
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

void select(node& source, const string& zone)
{
    source.remove("select selectionMode cellZone cellSet points");
    if (!hostIsFoundation())
    {
        source.set("selectionMode", zone == "all" ? "all" : "cellZone");
    }
    if (hostIsFoundation() || zone != "all")
    {
        source.set("cellZone", zone);
    }
}

void respellSets(node& function)
{
    node sets = function["sets"].asDict();
    for (node& set : sets.entries)
    {
        for (const string pair :
             {"uniform lineUniform",
              "midPoint lineCell",
              "face lineFace",
              "midPointAndFace lineCellFace",
              "cloud points"})
        {
            if (oneOf(set.word("type", ""), pair))
            {
                set.set("type", split(pair)[hostIsFoundation()]);
            }
        }
    }
    function.set("sets", sets.asList());
}

} // namespace

void respellCommand(words& command)
{
    const bool inPlace = matches(
        command[0],
        "snappyHexMesh|create(Patch|Baffles)|(refine|renumber|subset|polyDual|"
        "mirror)Mesh"
        "|refineWallLayer|autoPatch|collapseEdges|mergeOrSplitBaffles|"
        "extrude2DMesh");
    if (inPlace && !hostIsFoundation() && !among("-overwrite", command))
    {
        command.push_back("-overwrite");
    }
}

void respellPatches(node& patches)
{
    for (node& entry : patches.entries)
    {
        const string type = entry.word("type", "");
        if (startsWith(type, "mapped"))
        {
            entry.set("type", contains(type, "Wall") ? "wall" : "patch");
            entry.remove("inGroups");
        }
    }
}

void respellMeshDictionary(const string& utility, node& dict)
{
    if (utility == "blockMesh")
    {
        dict.rename("convertToMeters", "scale");
        if (dict.has("units"))
        {
            dict.set("scale", factorOf(dict["units"], 0));
            dict.remove("units");
        }
        if (dict.has("boundary") && contains(dict["boundary"].text(), "mapped"))
        {
            node patches = dict["boundary"].asDict();
            respellPatches(patches);
            dict.set(patches.asList());
        }
    }
    else if (utility == "extrudeMesh")
    {
        const node model = dict["extrudeModel"];
        const string type = model.isDict ? model["type"].word() : model.word();
        const node given = model.isDict ? model
                           : dict.has("sectorCoeffs") && type == "wedge"
                               ? dict["sectorCoeffs"]
                               : dict.coefficients(type);
        dict.set("extrudeModel", type);
        dict.set(type + "Coeffs", given);
        if (type == "wedge")
        {
            dict.set("sectorCoeffs", given);
        }
        dict.take(given, "nLayers expansionRatio");
    }
}

void respellFunctions(node& dict)
{
    for (node& entry : dict.entries)
    {
        const string type =
            entry.isDict && entry.has("type") ? entry["type"].text() : "";
        const string bounds = entry.word("outOfBounds", "clamp");
        if (type == "table" && entry.has("values") && bounds == "clamp"
            && entry.word("interpolationScheme", "linear") == "linear")
        {
            inlineTable(entry);
        }
        else if (
            oneOf(type, "table tableFile csvFile")
            && entry.findAny("file fileName"))
        {
            respellFile(entry, type);
        }
        else if (oneOf(type, "sine square") && hostIsFoundation())
        {
            entry.rename("t0", "start");
        }
    }
}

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

stockSource bodyForce(
    const string& field,
    const string& zone,
    const string& volumeMode,
    const node& terms)
{
    node source;
    source.set(
        "type",
        hostIsFoundation() ? "semiImplicitSource" : "vectorSemiImplicitSource");
    select(source, zone);
    source.set("volumeMode", volumeMode);
    if (hostIsFoundation())
    {
        source.open("sources").set(field, terms);
        return {"constant/fvModels", source};
    }
    // The name that both v1912 and v2412 read
    source.open("injectionRateSuSp")
        .set(
            field,
            "(" + listText(terms["explicit"].vector()) + " "
                + exact(terms["implicit"].number()) + ")");
    return {"constant/fvOptions", source};
}

stockSource porousZone(const string& zone, node coefficients)
{
    const string type =
        hostIsFoundation() ? "porosityForce" : "explicitPorositySource";
    select(coefficients, zone);
    node source;
    source.set("type", type);
    source.set(type + "Coeffs", coefficients);
    return {
        hostIsFoundation() ? "constant/fvModels" : "constant/fvOptions",
        source};
}

stockSource drivenFlow(const string& zone, node coefficients)
{
    const node* given = coefficients.findAny("U fields");
    const string field =
        given && !given->names().empty() ? given->names()[0] : "U";
    node source = parsed("type meanVelocityForce;");
    select(source, zone);
    hostIsFoundation() ? source.set("U", field)
                       : source.set("fields", "(" + field + ")");
    source.take(coefficients, "Ubar relaxation");
    return {
        hostIsFoundation() ? "system/fvConstraints" : "constant/fvOptions",
        source};
}

void respellFunctionObject(node& function)
{
    const string type = function["type"].word();
    if (type == "sets" && function.has("sets"))
    {
        respellSets(function);
    }
    if (!oneOf(type, "surfaceFieldValue volFieldValue"))
    {
        return;
    }
    string region = function.word("regionType", function.word("select", "all"));
    string name = function.word("name", "all");
    for (const char* key : {"patch", "faceZone", "cellZone"})
    {
        if (function.has(key) && function[key].tokens.size() == 1)
        {
            name = function[key].word();
            region = name == "all" ? name : key;
        }
    }
    if (!oneOf(region, "all patch faceZone cellZone")
        || (name == "all" && type != "volFieldValue"))
    {
        return;
    }
    function.remove("regionType select name patch faceZone cellZone");
    function.set("writeFields", function.word("writeFields", "no"));
    if (hostIsFoundation())
    {
        function.set(region == "all" ? "cellZone" : region, name);
        return;
    }
    function.set("regionType", region);
    if (region != "all")
    {
        function.set("name", name);
    }
}

} // namespace caseImport
