// The function objects, less what they ask of fields that the solver lacks.

#include "fields.H"
#include "reader.H"
#include "spelling.H"
#include "steps.H"

namespace caseImport
{
namespace
{

// They need the source solver's classes, or its heat.
const char* const foreignTypes =
    "coded|phaseMap|phaseForces|populationBalance.*|sizeDistribution|moments"
    "|wallBoiling.*|wallHeat.*|heatTransferCoeff|.*[eE]nthalpy|Qdot|MachNo"
    "|(mole|mass)Fractions|adjustTimeStepTo.*|specie.*|reactionRates";

// The calls of #includeFunc that every OpenFOAM can do, spelled out
const struct
{
    const char* name;
    const char* library;
    const char* entries;
} calls[] = {
    {"fieldAverage",
     "fieldFunctionObjects",
     "type fieldAverage; writeControl writeTime;"},
    {"probes", "sampling", "type probes;"},
    {"graphCell", "sampling", "type sets; shape lineCell;"},
    {"graphCellFace", "sampling", "type sets; shape lineCellFace;"},
    {"graphFace", "sampling", "type sets; shape lineFace;"},
    {"graphUniform", "sampling", "type sets; shape lineUniform;"},
    {"patchFlowRate",
     "fieldFunctionObjects",
     "type surfaceFieldValue; operation sum; fields (phi);"},
    {"patchAverage",
     "fieldFunctionObjects",
     "type surfaceFieldValue; operation areaAverage;"},
    {"patchIntegrate",
     "fieldFunctionObjects",
     "type surfaceFieldValue; operation areaIntegrate;"},
    {"volAverage",
     "fieldFunctionObjects",
     "type volFieldValue; operation volAverage;"},
    {"volIntegrate",
     "fieldFunctionObjects",
     "type volFieldValue; operation volIntegrate;"},
    {"cellMin", "fieldFunctionObjects", "type volFieldValue; operation min;"},
    {"cellMax", "fieldFunctionObjects", "type volFieldValue; operation max;"}};

void spellOutGraph(node& function)
{
    node sets("sets");
    node& line = sets.open("line");
    line.set("type", function["shape"]);
    line.set("axis", function.word("axis", "distance"));
    line.take(function, "start end nPoints");
    function.remove("shape axis start end nPoints");
    for (const node& entry :
         parsed("writeControl writeTime; interpolationScheme cellPoint; "
                "setFormat raw;")
             .entries)
    {
        function.set(function.has(entry.key) ? function[entry.key] : entry);
    }
    function.set(sets);
}

// Without a type if only the call itself can say what it is
node spelledOut(job& it, const string& call)
{
    const string name = call.substr(0, call.find('('));
    node arguments = argumentsOf(call);
    node function(arguments.word("name", name));
    if (it.has("system/" + name))
    {
        function.entries = it.read("system/" + name).entries;
    }
    for (const auto& row : calls)
    {
        if (name == row.name && function.empty())
        {
            function.entries = parsed(row.entries).entries;
            function.set("libs", "(\"lib" + string(row.library) + ".so\")");
        }
    }
    arguments.remove("name field");
    for (const node& argument : arguments.entries)
    {
        function.set(argument);
    }
    if (name == "probes" && !function.has("probeLocations"))
    {
        function.rename("points", "probeLocations");
    }
    if (function.has("shape"))
    {
        spellOutGraph(function);
    }
    return function;
}

bool lacks(const job& it, const string& field)
{
    for (const phase& one : it.phases)
    {
        for (const string& member : split("k epsilon omega nut Theta"))
        {
            if (field == member + "." + one.name)
            {
                return !among(member, one.turbulenceFields);
            }
        }
    }
    return matches(
        field,
        "p_rgh|km|epsilonm|alphas|dpdt|(T|e|h|d|K|alphat|alphaRhoPhi|kappai|f["
        "0-9]+|thermo:.*)"
        "(Mean|Prime2Mean)?(\\..*)?");
}

// False if no field is left
bool keepKnownFields(job& it, node& function)
{
    const node* given = function.findAny("fields objects");
    if (!given || given->empty())
    {
        return !lacks(it, function.word("field", ""));
    }
    node kept(given->key);
    words lost;
    for (node field : given->asDict().entries)
    {
        field.key = replaced(field.key, "thermo:rho", "rho");
        if (function.word("type", "") == "fieldAverage")
        {
            node whole = parsed("mean on; prime2Mean off; base time;");
            whole.take(function, "mean prime2Mean base window");
            whole.take(
                field,
                "mean prime2Mean base window windowType windowName "
                "allowRestart");
            field.entries = whole.entries;
            field.isDict = true;
        }
        lacks(it, field.key) ? lost.push_back(field.key)
                             : kept.entries.push_back(field);
    }
    if (!lost.empty() && !kept.empty())
    {
        it.notes.leftOut(
            joined(lost) + " in the function object " + function.key + ".");
    }
    function.set(kept.asList());
    return !kept.empty();
}

void importFunction(job& it, const node& given, node& kept)
{
    const bool called = startsWith(given.key, functionCall);
    const string call = called ? given.tokens[0] : "";
    node function = called ? spelledOut(it, call) : given;
    const string type = function.word("type", call.substr(0, call.find('(')));
    const string start = "The function object " + function.key + ", which ";
    const size_t fields =
        function.has("fields") ? function["fields"].tokens.size() : 0;
    if (oneOf(type, "residuals solverInfo"))
    {
        it.notes.leftOut(
            start + "every run here has: postProcessing/residuals.");
    }
    else if (matches(type, foreignTypes))
    {
        it.notes.leftOut(
            start + (type == "coded" ? "is code" : "is made")
            + " for the source's solver.");
    }
    else if (
        function.has(missingInclude)
        || (!function.has("type") && !(called && it.native())))
    {
        it.notes.leftOut(start + "needs a file of the source's OpenFOAM.");
    }
    else if (
        !keepKnownFields(it, function)
        || (!function.has("type") && fields
            && function["fields"].tokens.size() < fields))
    {
        it.notes.leftOut(start + "asks for fields that the solver lacks.");
    }
    else if (!function.has("type"))
    {
        kept.entries.push_back(parsed("#includeFunc;").entries[0]);
        kept.entries.back().tokens = {call};
    }
    else
    {
        renameFields(function);
        respellFunctionObject(function);
        while (kept.findLiteral(function.key))
        {
            function.key += "_";
        }
        kept.set(function);
    }
}

} // namespace

void importFunctions(job& it)
{
    const node own =
        it.control.has("functions") ? it.control["functions"].asDict() : node();
    for (const node& list : {own, it.readAny("system/functions")})
    {
        for (const node& given : list.entries)
        {
            // The others serve macros.
            if (given.isDict || startsWith(given.key, functionCall))
            {
                importFunction(it, given, it.functions);
            }
        }
    }
}

} // namespace caseImport
