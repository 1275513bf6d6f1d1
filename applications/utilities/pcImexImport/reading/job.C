#include "job.H"
#include "files.H"
#include "host.H"
#include "reader.H"

namespace caseImport
{
namespace
{

const char* const solvers =
    "multiphaseEuler multiphaseEulerFoam twoPhaseEulerFoam "
    "reactingTwoPhaseEulerFoam reactingMultiphaseEulerFoam";

} // namespace

job::job(const string& from, const string& folder, const options& given)
    : asked(given),
      source(from),
      stage(folder),
      work(folder + "/work")
{
    if (!has("system/controlDict"))
    {
        fail(source, "it is no OpenFOAM case: system/controlDict is missing");
    }
    control = read("system/controlDict");
    identify();
    readPhases();
    g = pointAt(read("constant/g")["value"].vector());
}

// By the form of the files, since many a case names a solver of its own
void job::identify()
{
    solver = control.word("solver", control.word("application", ""));
    if (control.has("regionSolvers") || has("constant/regionProperties"))
    {
        fail(source, "it has several mesh regions, and this solver has one");
    }
    properties =
        readAny("constant/phaseProperties constant/transportProperties");
    const string first =
        properties.has("phases") && !properties["phases"].names().empty()
            ? properties["phases"].names()[0]
            : "";
    string usual;
    if (!first.empty() && contains(properties["phases"].text(), "{"))
    {
        kind = lineage::mixture;
        usual = properties.has("drag") ? "multiphaseEulerFoam" : "";
    }
    else if (properties.dict(first).has("diameterModel"))
    {
        const string type = properties.word("type", "");
        const bool lists = properties.has("drag") && !properties["drag"].isDict;
        kind = !lists         ? lineage::interfaces
               : type.empty() ? lineage::twoPhase
                              : lineage::reacting;
        usual = !lists                       ? "multiphaseEuler"
                : type.empty()               ? "twoPhaseEulerFoam"
                : contains(type, "TwoPhase") ? "reactingTwoPhaseEulerFoam"
                                             : "reactingMultiphaseEulerFoam";
    }
    if (usual.empty())
    {
        fail(
            source,
            startsWith(solver, "pcImex")
                ? "it is a case of pcImexMultiphaseFoam already"
                : "constant/phaseProperties has no phases with a "
                  "diameterModel, so it is no case of "
                      + joined(split(solvers)));
    }
    if (!oneOf(solver, solvers))
    {
        if (!oneOf(solver, "foamRun") && !solver.empty())
        {
            notes.approximated(
                "The case names the solver " + solver
                + ". It is read as one of " + usual + ".");
        }
        solver = usual;
    }
    fromFoundation = kind == lineage::interfaces
                     || has("constant/momentumTransport." + first);
}

void job::readPhases()
{
    const node& list = properties["phases"];
    node all;
    if (kind == lineage::mixture)
    {
        all = list.asDict();
    }
    else
    {
        for (const string& name : list.names())
        {
            all.entries.push_back(properties[unquoted(name)]);
            all.entries.back().key = unquoted(name);
        }
    }
    const bool pair = kind == lineage::twoPhase
                      || contains(properties.word("type", ""), "TwoPhase");
    for (const node& given : all.entries)
    {
        if (phaseNamed(given.key))
        {
            list.fail("the phase " + given.key + " stands in it twice");
        }
        phase it;
        it.name = given.key;
        it.given = given;
        it.written = node(it.name);
        it.hasAlpha = it.name != properties.word("referencePhase", "")
                      && !(pair && phases.size() == 1);
        it.stationary = contains(given.word("type", ""), "Stationary");
        phases.push_back(it);
    }
}

bool job::native() const
{
    return fromFoundation == hostIsFoundation();
}

bool job::has(const string& name) const
{
    return !storedAs(source + "/" + name).empty();
}

node job::read(const string& name)
{
    if (!has(name))
    {
        fail(source + "/" + name, "the file is missing");
    }
    handled.push_back(name);
    return readDictionary(storedAs(source + "/" + name), source);
}

node job::readAny(const string& names)
{
    for (const string& name : split(names))
    {
        if (has(name))
        {
            return read(name);
        }
    }
    return node();
}

void job::write(const string& name, const node& dict) const
{
    writeDictionary(stage + "/" + name, dict);
}

const phase* job::phaseNamed(const string& name) const
{
    for (const phase& candidate : phases)
    {
        if (candidate.name == name)
        {
            return &candidate;
        }
    }
    return nullptr;
}

} // namespace caseImport
