// Takes the source's mesh, or makes it as its script would.

#include "meshing.H"
#include "files.H"
#include "host.H"
#include "reader.H"
#include "spelling.H"
#include "steps.H"

#include <cstdio>
#include <cstdlib>

namespace caseImport
{
namespace
{

// Utilities start from this, not from the source's, whose libraries and
// function objects may be missing here.
void writeWorkSettings(const job& it)
{
    writeDictionary(
        it.work + "/system/controlDict",
        parsed("startFrom startTime; startTime 0; stopAt endTime; endTime 1; "
               "deltaT 1; writeControl timeStep; writeInterval 1; "
               "writeFormat ascii; writePrecision 15; timePrecision 12;"));
    writeDictionary(
        it.work + "/system/fvSchemes",
        parsed("ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} "
               "interpolationSchemes {} snGradSchemes {}"));
    writeDictionary(it.work + "/system/fvSolution", node());
    removeAll(it.work + "/system/functions");
    removeAll(it.work + "/constant/dynamicMeshDict");
}

// A path in a command, as it is in `work`. What lies elsewhere is copied there.
string localPath(const job& it, const string& argument)
{
    const string path = expandedPath(argument, it.source);
    const string from = path[0] == '/' ? path : it.source + "/" + path;
    if (storedAs(from).empty())
    {
        if (contains(path, "$") || path[0] == '/' || contains(path, "../"))
        {
            fail(
                "Allrun",
                "it uses " + argument
                    + ", which is not to be found. Make the "
                      "mesh in a copy of the case, and import that.");
        }
        return argument;
    }
    const bool inside = path[0] != '/' && !contains(path, "..");
    const string name = inside ? path : "system/" + lastPart(path);
    const string local =
        name.substr(0, name.size() - 3 * endsWith(name, ".gz"));
    if (!inside || !isFile(it.work + "/" + local))
    {
        copy(storedAs(from), it.work + "/" + local);
    }
    return local;
}

// With its macros and includes expanded, in this OpenFOAM's spelling
void respell(const job& it, const string& utility, const string& name)
{
    string original = storedAs(it.source + "/" + name);
    const string text = readFile(it.work + "/" + name);
    if (!it.native() && respelledCode(text) != text)
    {
        writeFile(it.work + "/" + name, respelledCode(text));
        original.clear();
    }
    node dict = original.empty() ? readDictionary(it.work + "/" + name, it.work)
                                 : readDictionary(original, it.source);
    respellMeshDictionary(utility, dict);
    writeDictionary(it.work + "/" + name, dict);
}

string dictionaryOf(const job& it, const words& command)
{
    string name = "system/" + command[0] + "Dict";
    for (size_t i = 1; i + 1 < command.size(); ++i)
    {
        name = command[i] == "-dict" ? command[i + 1] : name;
    }
    name = isFile(it.work + "/" + name) ? name : "system/" + name;
    return isFile(it.work + "/" + name) ? name : "";
}

void copyWithin(const job& it, const words& command)
{
    const string& place = command.back();
    for (size_t i = 1; i + 1 < command.size(); ++i)
    {
        if (command[i][0] != '-')
        {
            const string to = it.work + "/" + place;
            const bool folder = isFolder(to) || endsWith(to, "/");
            copy(
                it.work + "/" + command[i],
                folder ? to + "/" + lastPart(command[i]) : to);
        }
    }
}

// In place of createZones, which only openfoam.org has
void makeZones(job& it, const string& dict)
{
    it.mesh = hostMesh(it.work);
    for (const node& shape : it.read(dict).entries)
    {
        if (shape.has("type") && shape.word("zoneType", "cell") == "cell"
            && !oneOf(shape["type"].word(), "face patch plane normal"))
        {
            makeZone(it, shape, shape.key);
        }
        else if (shape.has("type"))
        {
            it.notes.leftOut(shape.where + ", which is no zone of cells.");
        }
    }
}

void runMesher(job& it, words command)
{
    const string name = command[0];
    const bool writesLast = oneOf(name, "cp m4");
    for (size_t i = 1; i + writesLast < command.size(); ++i)
    {
        command[i] = localPath(it, command[i]);
    }
    if (writesLast
        && (command.size() < 3
            || matches(command.back(), "[/~$].*|.*\\.\\..*")))
    {
        fail(
            "Allrun", "'" + joined(command, " ") + "' writes outside the case");
    }
    if (name == "cp")
    {
        return copyWithin(it, command);
    }
    if (name == "m4")
    {
        const outcome made =
            run(words(command.begin(), command.end() - 1), it.work, true);
        if (!made.succeeded)
        {
            fail(command[1], "m4 fails on it");
        }
        return writeFile(it.work + "/" + command.back(), made.output);
    }
    // A zone is made of a set when something asks for it.
    if (name == "setsToZones" && hostIsFoundation())
    {
        return;
    }
    respellCommand(command);
    const string dict = dictionaryOf(it, command);
    if (name == "createZones" && findProgram(name).empty())
    {
        return makeZones(it, dict);
    }
    std::printf("Running %s\n", joined(command, " ").c_str());
    std::fflush(stdout);

    // The author's own text is kept if it serves.
    if (it.native() && !findProgram(name).empty()
        && run(command, it.work).succeeded)
    {
        return;
    }
    if (!dict.empty())
    {
        respell(it, name, dict);
    }
    runUtility(it, command);
}

void runMeshers(job& it, const preparation& steps)
{
    const string old = it.work + "/constant/polyMesh/blockMeshDict";
    if (isFile(old) && !it.has("system/blockMeshDict"))
    {
        move(old, it.work + "/system/blockMeshDict");
    }
    respellFolders(it.work);
    words names;
    for (const words& command : steps.meshCommands)
    {
        runMesher(it, command);
        names.resize(names.size() + (command[0] != "cp"), command[0]);
    }
    if (storedAs(it.work + "/constant/polyMesh/faces").empty())
    {
        fail(
            it.source,
            "it has no mesh in constant/polyMesh, and nothing that says how to "
            "make one");
    }
    it.notes.carried(
        "The mesh, made by " + joined(names)
        + (steps.hasScript ? "." : ", as the dictionaries in system suggest."));
}

// A mesher without -overwrite has left it in a time directory.
void takeLaterMeshes(const job& it)
{
    for (const string& time : timesIn(it.source))
    {
        if (std::atof(time.c_str()) <= std::atof(it.time.c_str()))
        {
            copy(
                it.source + "/" + time + "/polyMesh",
                it.work + "/constant/polyMesh");
        }
    }
}

void respellBoundary(const job& it)
{
    const string path = it.work + "/constant/polyMesh/boundary";
    if (it.native() || !contains(readFile(path), "mapped"))
    {
        return;
    }
    node patches = readDictionary(path, it.work, "patches")["patches"].asDict();
    respellPatches(patches);
    writeDictionary(path, node(), "polyBoundaryMesh");
    writeFile(path, readFile(path) + patches.asList().text() + "\n");
}

} // namespace

void runUtility(const job& it, const words& command)
{
    const string advice =
        "\nPrepare a copy of the case with its own OpenFOAM, and import that.";
    if (findProgram(command[0]).empty())
    {
        fail(
            command[0],
            "the case needs this utility, which is not on the path." + advice);
    }
    const outcome result = run(command, it.work);
    if (!result.succeeded)
    {
        fail(
            joined(command, " "),
            "it fails on the case:"
                + replaced(result.cause(), it.work + "/", "") + advice);
    }
}

void makeMesh(job& it)
{
    copy(it.source + "/system", it.work + "/system");
    copy(it.source + "/constant", it.work + "/constant");
    writeWorkSettings(it);
    takeLaterMeshes(it);

    const preparation steps = preparationOf(it);
    const bool meshed = isFile(it.work + "/constant/polyMesh/faces");
    const bool split = startsWith(it.fieldFolders[0], it.work);
    const bool splitMesh =
        !meshed && it.has("processor0/constant/polyMesh/faces");
    const bool unmade = !meshed && !split && !splitMesh;
    if (!steps.others.empty() && !it.developed)
    {
        const string text = "Allrun prepares the case with '"
                            + joined(steps.others, "', '")
                            + "', which the import does not run.";
        unmade ? it.notes.refuse(text + " Prepare a copy, and import that.")
               : it.notes.leftOut(text);
    }
    if (it.notes.refuses() && !it.asked.force)
    {
        return;
    }
    if (unmade)
    {
        runMeshers(it, steps);
    }
    else if (split || splitMesh)
    {
        reconstruct(it, !split);
    }
    respellBoundary(it);
    it.mesh = hostMesh(it.work);
    if (meshed)
    {
        it.notes.carried(
            "The mesh, of " + std::to_string(it.mesh.size()) + " cells.");
    }
    it.setsFields =
        steps.setsFields && !it.developed && it.has("system/setFieldsDict");
}

void keepMesh(job& it)
{
    removeAll(it.work + "/constant/polyMesh/blockMeshDict");
    for (const string& name : split("polyMesh geometry triSurface "
                                    "extendedFeatureEdgeMesh boundaryData"))
    {
        if (isFolder(it.work + "/constant/" + name))
        {
            move(it.work + "/constant/" + name, it.stage + "/constant/" + name);
            it.handled.push_back("constant/" + name);
        }
    }
    words utilities{"decomposePar", "meshQuality"};
    words kept;
    for (const words& command : preparationOf(it).meshCommands)
    {
        utilities.push_back(command[0]);
        kept.push_back(dictionaryOf(it, command));
    }
    for (const string& name : namesIn(it.work + "/system"))
    {
        const string path = "system/" + name;
        if (among(path, kept)
            || matches(name, "(" + joined(utilities, "|") + ")Dict.*"))
        {
            // What it includes stays behind.
            if (isFile(it.work + "/" + path)
                && matches(
                    readFile(it.work + "/" + path),
                    ".*#include +\"[^\"]*[^H]\".*"))
            {
                respell(it, "", path);
            }
            move(it.work + "/" + path, it.stage + "/" + path);
            it.handled.push_back(path);
        }
    }
}

} // namespace caseImport
