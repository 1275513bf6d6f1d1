// Writes phaseProperties and momentumTransfer.

#include "interfaces.H"
#include "steps.H"

namespace caseImport
{
namespace
{

// The entries that each model has here
const struct
{
    const char* group;
    const char* types;
    const char* entries;
} models[] = {
    {"drag",
     "SchillerNaumann TomiyamaKataokaZunSakaguchi Lain IshiiZuber WenYu Ergun "
     "GidaspowSchillerNaumann GidaspowErgunWenYu Gibilaro SyamlalOBrien "
     "Beetstra Tenneti",
     "swarmCorrection"},
    {"drag", "TomiyamaCorrelated", "A swarmCorrection"},
    {"drag",
     "TomiyamaAnalytic",
     "residualE residualEo aspectRatio swarmCorrection"},
    {"drag", "segregated", "m n"},
    {"drag", "AttouFerschneider", "gas liquid solid E1 E2"},
    {"virtualMass", "constantCoefficient", "Cvm"},
    {"virtualMass", "Lamb", "aspectRatio"},
    {"lift", "constantCoefficient", "Cl"},
    {"lift", "Tomiyama", "aspectRatio"},
    {"lift", "LegendreMagnaudet SaffmanMei", "residualRe"},
    {"lift", "Moraga", ""},
    {"lift", "wallDamped", "lift wallDamping"},
    {"wallDamping",
     "linear cosine sine",
     "Cd zeroWallDist zeroInNearWallCells"},
    {"wallLubrication", "Antal", "Cw1 Cw2"},
    {"wallLubrication", "Tomiyama", "Cwd"},
    {"wallLubrication", "Frank", "Cwc Cwd p"},
    {"turbulentDispersion", "Burns Gosman", "sigma"},
    {"turbulentDispersion", "LopezDeBertodano constantCoefficient", "Ctd"},
    {"aspectRatio", "constant", "E0"},
    {"aspectRatio", "Wellek VakhrushevEfremov Tomiyama", ""},
    {"swarmCorrection", "Tomiyama", "l"}};

// With our keys. Both forms of a pair without a direction have _and_.
node groupOf(const job& it, const node& file, const string& name)
{
    node group = file.has(name) ? file[name].asDict() : node(name);
    for (node& entry : group.entries)
    {
        entry.key = pairKey(it, entry);
    }
    return group;
}

bool isNone(const node& model)
{
    return (model.isDict ? model["type"].word() : model.word()) == "none";
}

// `shape` is the pair's aspect ratio, where the source has a group of them.
node importModel(job& it, const string& group, node given, const node* shape)
{
    const string type = given["type"].word();
    if (type == "wallDamped" && isNone(given["wallDamping"]))
    {
        return importModel(it, group, given["lift"], shape);
    }
    const char* known = nullptr;
    for (const auto& row : models)
    {
        known =
            group == row.group && oneOf(type, row.types) ? row.entries : known;
    }
    if (!known)
    {
        if (type != "none")
        {
            it.notes.refuse(
                "A model that the solver lacks: " + given.where + " is " + type
                + ".");
        }
        return parsed("type none;");
    }
    if (oneOf("aspectRatio", known) && !given.has("aspectRatio") && shape)
    {
        given.set("aspectRatio", *shape);
    }
    node ours = parsed("type " + type + ";");
    for (const node& entry : given.entries)
    {
        const bool inner =
            oneOf(entry.key, "lift wallDamping aspectRatio swarmCorrection");
        if (entry.key == "type"
            || (inner && entry.key != "lift" && isNone(entry)))
        {
            continue;
        }
        if (!oneOf(entry.key, known))
        {
            it.notes.leftOut(
                entry.key + " of " + group + " " + type
                + ": the model here has no such entry.");
        }
        else if (inner)
        {
            const node model =
                entry.isDict ? entry : parsed("type " + entry.word() + ";");
            ours.set(entry.key, importModel(it, entry.key, model, shape));
        }
        else
        {
            entry.tokens.size() == 1 ? ours.set(entry)
                                     : ours.set(entry.key, entry.number());
        }
    }
    return ours;
}

// The older solvers weigh a pair's models as if it had both directions.
void completePairs(const job& it, node& group, const bool all)
{
    for (const phase& a : it.phases)
    {
        for (const phase& b : it.phases)
        {
            const string key = a.name + "_dispersedIn_" + b.name;
            const bool needed =
                group.has(a.name + "_segregatedWith_" + b.name)
                || group.has(b.name + "_segregatedWith_" + a.name)
                || (all && group.has(b.name + "_dispersedIn_" + a.name));
            if (needed && !group.has(key))
            {
                group.set(key, parsed("type none;"));
            }
        }
    }
}

void importGroups(job& it, interfaces& ours)
{
    const node file = it.has("constant/momentumTransfer")
                          ? it.read("constant/momentumTransfer")
                          : it.properties;
    const node shapes = groupOf(it, it.properties, "aspectRatio");
    const node& methods = it.properties.dict("blending");
    node blending = parsed("convention OpenFOAM;");
    bool overlap = false;
    for (const string& name : split(forceGroups))
    {
        const node given = groupOf(it, file, name);
        node group(name);
        for (const node& entry : given.entries)
        {
            if (entry.key != "blending" && entry.has("type"))
            {
                group.set(
                    replaced(entry.key, "_and_", "_segregatedWith_"),
                    importModel(it, name, entry, shapes.find(entry.key)));
            }
            else if (entry.key != "blending")
            {
                it.notes.leftOut(entry.where + ", which is no model.");
            }
        }
        if (group.empty())
        {
            continue;
        }
        const node* own = given.findLiteral("blending");
        const string chosen = own && !own->isDict        ? own->word()
                              : own || methods.has(name) ? name
                                                         : "default";
        const node& method = blending.set(
            chosen,
            blendingMethod(it, own && own->isDict ? *own : methods[chosen]));
        overlap =
            overlap || (it.kind != lineage::interfaces && overlaps(it, method));
        if (chosen != name && (chosen != "default" || methods.has(name)))
        {
            group.entries.insert(
                group.entries.begin(),
                parsed("blending " + chosen + ";").entries[0]);
        }
        ours.transfer.set(group);
    }
    if (it.has("constant/momentumTransfer"))
    {
        it.notes.leftOutBut(file, forceGroups);
    }
    for (node& group : ours.transfer.entries)
    {
        if (it.kind != lineage::interfaces)
        {
            completePairs(it, group, overlap);
        }
    }
    blending.set("convention", overlap ? "pcImex" : "OpenFOAM");
    ours.properties.set("blending", blending);
}

// Surface tension and compression: a number for a pair, or a model with one
void importNumbers(job& it, interfaces& ours)
{
    for (const string& name :
         split("surfaceTension sigma sigmas interfaceCompression"))
    {
        for (const node& entry : groupOf(it, it.properties, name).entries)
        {
            const string key = replaced(entry.key, "_and_", "_");
            if (entry.isDict && entry["type"].word() != "constant")
            {
                entry.fail("the import knows only a constant surface tension");
            }
            const double value =
                (entry.isDict ? entry["sigma"] : entry).number();
            if (value != 0 && name == "interfaceCompression")
            {
                ours.properties.open(name).set(key, value);
            }
            else if (value != 0)
            {
                ours.properties.open("surfaceTension")
                    .set(
                        key,
                        parsed("type constant; sigma " + exact(value) + ";"));
            }
        }
    }
}

// The source has a capillary force only where it compresses the interface, or
// in multiphaseEulerFoam.
void noteCapillarity(job& it, const node& properties)
{
    double longest = -1;
    const node& sharp = properties.dict("interfaceCompression");
    for (const phase& a : it.phases)
    {
        for (const phase& b : it.phases)
        {
            const string key = a.name + "_" + b.name;
            const node* tension = properties.dict("surfaceTension").find(key);
            if (tension
                && (it.kind == lineage::mixture
                    || sharp.findAny(key + " " + b.name + "_" + a.name)))
            {
                const double weight = it.g.length() * std::abs(a.rho - b.rho);
                longest = std::fmax(
                    longest, std::sqrt((*tension)["sigma"].number() / weight));
            }
        }
    }
    if (longest >= 0)
    {
        it.notes.leftOut(
            "The capillary force."
            + (std::isfinite(longest) ? " It outweighs gravity in shapes below "
                                            + rounded(1e3 * longest, 2) + " mm."
                                      : ""));
    }
}

// Only a solid may go without.
void ensureViscosity(job& it, phase& one)
{
    const double least = 1e-9;
    node& ours = one.written;
    const node* given = ours.findAny("mu nu");
    if (given && given->number() == 0)
    {
        ours.rename("nu", "mu");
        if (!one.stationary && !ours.has("alphaMax"))
        {
            ours.set("mu", least);
            it.notes.approximated(
                one.name + " has no viscosity. It gets " + exact(least)
                + " Pa s.");
        }
    }
}

void noteModels(job& it, const interfaces& ours)
{
    words lines;
    for (const node& group : ours.transfer.entries)
    {
        words types;
        for (const node& entry : group.entries)
        {
            const string type = entry.word("type", "none");
            types.resize(
                types.size() + (type != "none" && !among(type, types)), type);
        }
        lines.resize(
            lines.size() + !types.empty(),
            group.key + " " + joined(types, " and "));
    }
    if (ours.properties.has("interfaceCompression"))
    {
        lines.push_back("interface compression");
    }
    if (!lines.empty())
    {
        it.notes.carried(
            "Between the phases, with the source's weights: "
            + joined(lines, "; ") + ".");
    }
}

} // namespace

void importInterfaces(job& it)
{
    interfaces ours;
    words names;
    for (const phase& one : it.phases)
    {
        names.push_back(one.name);
    }
    ours.properties.set("phases", "(" + joined(names, " ") + ")");
    for (phase& one : it.phases)
    {
        ensureViscosity(it, one);
        ours.properties.set(one.written);
    }
    it.kind == lineage::mixture ? importMixtureModels(it, ours)
                                : importGroups(it, ours);
    importNumbers(it, ours);
    it.write("constant/phaseProperties", ours.properties);
    it.write("constant/momentumTransfer", ours.transfer);

    node g = parsed("dimensions [0 1 -2 0 0 0 0];");
    g.set("value", listText({it.g.x, it.g.y, it.g.z}));
    writeDictionary(
        it.stage + "/constant/g", g, "uniformDimensionedVectorField");

    noteModels(it, ours);
    noteCapillarity(it, ours.properties);
    noteLawDifferences(it, ours);
    string known = joined(names, " ") + " " + forceGroups
                   + " type phases referencePhase blending aspectRatio "
                     "surfaceTension sigma "
                     "sigmas interfaceCompression transportModel nu";
    for (const node& entry : it.properties.entries)
    {
        known += startsWith(entry.key, "heatTransfer") ? " " + entry.key : "";
    }
    it.notes.leftOutBut(it.properties, known);
}

} // namespace caseImport
