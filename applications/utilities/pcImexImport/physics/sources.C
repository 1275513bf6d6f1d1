// Mass sources, forces and rotating zones.

#include "fields.H"
#include "meshing.H"
#include "sourceKinds.H"
#include "spelling.H"
#include "steps.H"

namespace caseImport
{
namespace
{

// By the name of the file
using sourceFiles = std::map<string, node>;

// As the cellZone of one of our mass sources
node selectionOf(job& it, const node& source)
{
    const node* named = source.findAny("cellZone cellSet");
    const string mode = source.word(
        "selectionMode",
        source.word(
            "select",
            named                  ? named->key
            : source.has("points") ? "points"
                                   : "cellZone"));
    node ours;
    if (mode == "points")
    {
        ours.set("type", "containsPoints");
        ours.take(source, "points");
        return ours;
    }
    if (mode == "all" || source[mode].text() == "all")
    {
        return ours.set("cellZone", "all");
    }
    if (!source[mode].isDict)
    {
        zoneOf(it, source[mode]);
    }
    return source[mode];
}

// For OpenFOAM's own sources, which read no shape on every flavour
string zoneNameOf(job& it, const node& source)
{
    const node selection = selectionOf(it, source);
    return selection.isDict ? makeZone(it, selection) : selection.word();
}

// openfoam.com's needs a zone even for all cells.
string porousCells(job& it, const node& source)
{
    const string zone = zoneNameOf(it, source);
    return zone == "all" ? makeZone(it, parsed("type all;")) : zone;
}

double volumeOf(job& it, const node& source)
{
    const node selection = selectionOf(it, source);
    node name;
    double volume = 0;
    for (const size_t c :
         selection.text() == "all"
             ? cellsIn(it, "all", node())
             : zoneOf(it, name.set("name", zoneNameOf(it, source))))
    {
        volume += it.mesh.volumes[c];
    }
    return volume;
}

// Each field's explicit and implicit parts
node termsOf(const node& source)
{
    node terms =
        source[source.has("sources") ? "sources" : "injectionRateSuSp"];
    for (node& term : terms.entries)
    {
        if (term.isDict)
        {
            continue;
        }
        numbers values = term.allNumbers();
        if (values.size() != 2 && values.size() != 4)
        {
            term.fail("expected an explicit and an implicit part");
        }
        term.isDict = true;
        term.tokens.clear();
        term.set("implicit", values.back());
        values.pop_back();
        term.set(
            "explicit",
            values.size() == 1 ? exact(values[0]) : listText(values));
    }
    return terms;
}

// Sources with the same text act in the same cells and at the same times.
string placeAndTime(const node& source)
{
    node rest;
    rest.take(
        source,
        "selectionMode select cellZone cellSet points timeStart duration "
        "volumeMode");
    return rest.asList().text();
}

node timed(const node& source, const node& value)
{
    if (!source.has("timeStart"))
    {
        return value;
    }
    node pulse = parsed("type scale; scale squarePulse;");
    pulse.set("start", source["timeStart"].number());
    pulse.set("duration", source["duration"].number());
    pulse.set("value", value);
    return pulse;
}

// The older solvers inject a phase through the equation of its density, and its
// momentum as a force. Returns the source of that force, if there is one.
string importInjection(
    job& it,
    const std::vector<node>& all,
    const node& source,
    const node& term,
    node& models)
{
    const string name = term.key.substr(term.key.find('.') + 1);
    if (!it.phaseNamed(name) || term["implicit"].number() != 0)
    {
        it.notes.refuse(
            "A source of mass that is no given rate of a phase: " + term.where
            + ".");
        return "";
    }
    node rate = term["explicit"];
    if (source["volumeMode"].word() != "absolute")
    {
        rate.tokens = {rounded(rate.number() * volumeOf(it, source), 9)};
    }
    numbers velocity{0, 0, 0};
    string taken;
    for (const node& other : all)
    {
        if (kindOf(other) == sourceKind::explicitTerms
            && placeAndTime(other) == placeAndTime(source)
            && termsOf(other).has("U." + name) && taken.empty())
        {
            const node force = termsOf(other)["U." + name];
            if (force["implicit"].number() == 0
                && term["explicit"].number() > 0)
            {
                const point U = pointAt(force["explicit"].vector())
                                * (1 / term["explicit"].number());
                velocity = {U.x, U.y, U.z};
                taken = force.where;
            }
        }
    }
    node ours = parsed("type massSource; phase " + name + ";");
    ours.set("cellZone", selectionOf(it, source));
    ours.set("massFlowRate", timed(source, rate));
    ours.open("fieldValues").set("U." + name, listText(velocity));
    models.set(
        models.has(source.key) ? source.key + "_" + name : source.key, ours);
    it.notes.carried(
        source.key + ", as a mass source of " + name + " with the velocity "
        + listText(velocity) + ".");
    return taken;
}

void importMass(job& it, const node& source, node& models)
{
    node ours;
    ours.set("type", source["sourceType"]);
    ours.take(source, "phase");
    ours.set("cellZone", selectionOf(it, source));
    ours.take(source, "massFlowRate volumetricFlowRate");
    for (const node& value : source.dict("fieldValues").entries)
    {
        if (matches(value.key, "(U|k|epsilon|omega)\\..*"))
        {
            ours.open("fieldValues").set(value);
        }
    }
    importTables(it, ours);
    models.set(source.key, ours);
    it.notes.carried("The mass source " + source.key + ".");
}

void add(job& it, const node& source, stockSource ours, sourceFiles& files)
{
    if (source.has("timeStart") && endsWith(ours.file, "fvOptions"))
    {
        ours.entry.take(source, "timeStart duration");
    }
    else if (source.has("timeStart"))
    {
        it.notes.refuse(
            source.where
            + " acts only for a time, which this OpenFOAM cannot say. "
              "It would act throughout.");
    }
    node& file = files[ours.file];
    string name = source.key;
    while (file.has(name))
    {
        name += "_";
    }
    importTables(it, ours.entry);
    file.set(name, ours.entry);
    it.notes.carried("The force " + source.key + ".");
}

void importTerms(job& it, const std::vector<node>& all, sourceFiles& files)
{
    words taken;
    for (const bool mass : {true, false})
    {
        for (const node& source : all)
        {
            for (const node& term :
                 (kindOf(source) == sourceKind::explicitTerms ? termsOf(source)
                                                              : node())
                     .entries)
            {
                if (matches(term.key, "(thermo:)?rho\\..*") != mass
                    || among(term.where, taken))
                {
                    continue;
                }
                if (mass)
                {
                    taken.push_back(importInjection(
                        it, all, source, term, files["constant/fvModels"]));
                }
                else if (startsWith(term.key, "U."))
                {
                    const string mode = source["volumeMode"].word();
                    add(it,
                        source,
                        bodyForce(term.key, zoneNameOf(it, source), mode, term),
                        files);
                }
                else
                {
                    it.notes.leftOut(
                        source.where + ", a source of " + term.key + ".");
                }
            }
        }
    }
}

void importFrames(job& it)
{
    node frames;
    for (const node& given : it.readAny("constant/MRFProperties").entries)
    {
        if (!given.isDict || !given.flag("active", true))
        {
            it.notes.leftOut(given.where + ", which is no active zone.");
            continue;
        }
        const string keys = "origin axis omega rpm nonRotatingPatches";
        node ours;
        ours.set("cellZone", selectionOf(it, given));
        ours.take(given, keys);
        importTables(it, ours);
        frames.set(given.key, ours);
        it.notes.leftOutBut(
            given, keys + " active cellZone cellSet select selectionMode");
        it.notes.carried("The MRF zone " + given.key + ".");
    }
    if (!frames.empty())
    {
        it.write("constant/MRFProperties", frames);
    }
}

} // namespace

void importSources(job& it)
{
    const std::vector<node> all = sourcesOf(it);
    sourceFiles files;
    importTerms(it, all, files);
    for (const node& source : all)
    {
        node coefficients = source;
        coefficients.remove("sourceType timeStart duration");
        switch (kindOf(source))
        {
        case sourceKind::mass:
            importMass(it, source, files["constant/fvModels"]);
            break;
        case sourceKind::porosity:
            add(it,
                source,
                porousZone(porousCells(it, source), coefficients),
                files);
            break;
        case sourceKind::meanVelocity:
            add(it,
                source,
                drivenFlow(zoneNameOf(it, source), coefficients),
                files);
            break;
        case sourceKind::ridesAlong:
            it.notes.leftOut(
                source.where + ": " + source["sourceType"].word() + ".");
            break;
        default:
            break;
        }
    }
    for (const auto& file : files)
    {
        it.write(file.first, file.second);
    }
    importFrames(it);
}

} // namespace caseImport
