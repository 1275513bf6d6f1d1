#include "host.H"
#include "files.H"

#include "OStringStream.H"
#include "Time.H"
#include "caseFile.H"
#include "etcFiles.H"
#include "fatalErrors.H"
#include "flavour.H"
#include "fvPatchFields.H"
#include "mixtureProperties.H"
#include "patchAccess.H"

#include <cstdlib>
#include <utility>

namespace caseImport
{
namespace
{

string textOf(const Foam::token& token)
{
    if (token.isLabel())
    {
        return std::to_string(token.labelToken());
    }
    if (token.isNumber())
    {
        return exact(token.number());
    }
    Foam::OStringStream os;
    os << token;
    return os.str();
}

void addEntries(const Foam::dictionary& from, node& to)
{
    for (const Foam::entry& entry : from)
    {
        const string& key = entry.keyword();
        to.entries.emplace_back(
            entry.keyword().isPattern() ? '"' + key + '"' : key);
        node& added = to.entries.back();
        added.isDict = entry.isDict();
        if (entry.isDict())
        {
            addEntries(entry.dict(), added);
            continue;
        }
        const Foam::tokenList& tokens = entry.stream();
        for (const Foam::token& token : tokens)
        {
            added.tokens.push_back(textOf(token));
        }
    }
}

// OpenFOAM stops at a file's name with a space or a quote.
Foam::fileName nameOf(string path)
{
    for (char& c : path)
    {
        c = Foam::fileName::valid(c) && c != ' ' ? c : '_';
    }
    return Foam::fileName(path);
}

// Turns OpenFOAM's fatal error into the import's
void guarded(const string& where, const std::function<void()>& action)
{
    // Its first use prints a line.
    const int level = std::exchange(Foam::messageStream::level, 0);
    Foam::fileHandler();
    Foam::messageStream::level = level;

    const string fault = Foam::pcImex::caughtError(action);
    if (!fault.empty())
    {
        if (contains(fault, "administrator"))
        {
            fail(
                lastPart(where),
                "it holds code, which OpenFOAM does not compile for root. "
                "Import as another user, or make the mesh first.");
        }
        const string start = "File " + string(nameOf(where)) + ":\n    ";
        fail(where, replaced(fault, start, ""));
    }
}

point toPoint(const Foam::vector& v)
{
    return {v.x(), v.y(), v.z()};
}

void describe(const Foam::polyMesh& mesh, geometry& to)
{
    for (Foam::label c = 0; c < mesh.nCells(); ++c)
    {
        to.centres.push_back(toPoint(mesh.cellCentres()[c]));
        to.volumes.push_back(mesh.cellVolumes()[c]);
    }
    forAll(mesh.cellZones(), z)
    {
        const Foam::labelList& cells = mesh.cellZones()[z];
        to.zones.push_back(
            {mesh.cellZones()[z].name(), cellList(cells.begin(), cells.end())});
    }
    const Foam::polyBoundaryMesh& patches = Foam::pcImex::polyPatches(mesh);
    forAll(patches, p)
    {
        const Foam::polyPatch& given = patches[p];
        patch it;
        it.name = given.name();
        it.type = given.type();
        it.groups.assign(given.inGroups().begin(), given.inGroups().end());
        for (Foam::label f = given.start(); f < given.start() + given.size();
             ++f)
        {
            it.cells.push_back(mesh.faceOwner()[f]);
            it.centres.push_back(toPoint(mesh.faceCentres()[f]));
            it.areas.push_back(toPoint(mesh.faceAreas()[f]));
        }
        to.patches.push_back(it);
    }
}

} // namespace

bool hostIsFoundation()
{
#ifdef PCIMEX_HAS_FOAMRUN
    return true;
#else
    return false;
#endif
}

void setHostCase(const string& folder)
{
    setenv("FOAM_CASE", folder.c_str(), 1);
}

bool hostHasCondition(const string& type)
{
    return Foam::fvPatchScalarField::dictionaryConstructorTablePtr_->found(
        type);
}

string hostEtcFile(const string& name)
{
    return Foam::findEtcFile(name, false);
}

string hostMacro(string name, const bool dotted)
{
    const bool top = !name.empty() && contains(":!/", name.substr(0, 1));
    if (!hostIsFoundation())
    {
        if (top && (name[0] != ':' || contains(name, "/")))
        {
            name[0] = '/';
        }
        return contains(name, "/") ? "${" + name + "}" : "$" + name;
    }
    name.erase(0, top);
    string above;
    for (; dotted && startsWith(name, ".."); name.erase(0, 1))
    {
        above += "../";
    }
    name.erase(0, dotted && startsWith(name, "."));
    return (top ? "$!" : "$") + above
           + (dotted ? replaced(name, ".", "/") : name);
}

void checkBrackets(const string& path, const string& text)
{
    guarded(
        path, [&] { Foam::pcImex::fileOutline().scan(nameOf(path), text); });
}

node hostParse(const string& path, const string& text)
{
    node dict;
    guarded(
        path,
        [&]
        {
            const Foam::pcImex::caseFile file(nameOf(path), text);
            addEntries(file.dict(), dict);
        });
    return dict;
}

geometry hostMesh(const string& caseDir)
{
    geometry found;
    guarded(
        "constant/polyMesh",
        [&]
        {
            const Foam::fileName path(caseDir);
            const Foam::Time time(
                Foam::Time::controlDictName,
                path.path(),
                Foam::fileName(path.name()));
            const Foam::polyMesh mesh(Foam::IOobject(
                Foam::polyMesh::defaultRegion,
                time.constant(),
                time,
                Foam::IOobject::MUST_READ));
            describe(mesh, found);
        });

    return found;
}

double solverDrag(
    const string& properties,
    const double g,
    const double alpha,
    const double slip)
{
    const Foam::pcImex::caseFile phases("phaseProperties", properties);
    const Foam::pcImex::caseFile transfer("momentumTransfer", string());
    const Foam::pcImex::mixtureProperties mixture(
        phases, transfer, Foam::vector(0, g, 0));
    const Foam::scalar values[] = {alpha, 1 - alpha, slip};
    Foam::scalar gamma = 0;
    mixture.pairs()[0].gamma(1, values, values + 1, values + 2, 0, &gamma);
    return gamma;
}

} // namespace caseImport
