#include "arithmetic.H"
#include "files.H"
#include "host.H"
#include "spelling.H"

namespace caseImport
{
namespace
{

// From "arc 0 1 angle (axis)" to "arc 0 1 (point)", the middle of the arc
void respellArcs(node& edges, const numbers& vertices)
{
    words& tokens = edges.tokens;
    for (size_t i = 0; i + 8 < tokens.size(); ++i)
    {
        node arc;
        arc.tokens.assign(&tokens[i + 1], &tokens[i + 1] + 8);
        const numbers given = arc.allNumbers();
        if (tokens[i] != "arc" || tokens[i + 4] != "(" || given.size() != 6)
        {
            continue;
        }
        if (std::fmin(given[0], given[1]) < 0
            || 3 * std::fmax(given[0], given[1]) + 3 > vertices.size())
        {
            edges.fail("an arc names a vertex that is not there");
        }
        const point start = pointAt(vertices, 3 * given[0]);
        const point chord = pointAt(vertices, 3 * given[1]) - start;
        const point axis = pointAt(given, 3);
        const point outwards{
            chord.y * axis.z - chord.z * axis.y,
            chord.z * axis.x - chord.x * axis.z,
            chord.x * axis.y - chord.y * axis.x};
        const double bulge = std::tan(given[2] * M_PI / 720) / axis.length();
        const point middle = start + (chord + outwards * bulge) * 0.5;
        tokens.erase(tokens.begin() + i + 3);
        tokens[i + 4] = exact(middle.x);
        tokens[i + 5] = exact(middle.y);
        tokens[i + 6] = exact(middle.z);
    }
}

} // namespace

string respelledCode(string text)
{
    // The two flavours' tensors of rotation turn opposite ways.
    for (const string name : {"Rx", "Ry", "Rz"})
    {
        for (const string before : {"(", " "})
        {
            text = replaced(
                text,
                before + name + "(",
                before + "[](scalar a) { return(" + name + ")(-a); }(");
        }
    }
    return text;
}

void respellFolders(const string& caseDir)
{
    const string theirs = caseDir + "/constant/geometry";
    const string ours = caseDir + "/constant/triSurface";
    if (!hostIsFoundation() && isFolder(theirs) && !isFolder(ours))
    {
        move(theirs, ours);
    }
}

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
    if (!hostIsFoundation() && dict.edit("geometry"))
    {
        for (node& surface : dict.edit("geometry")->entries)
        {
            if (surface.word("type", "") == "triSurface")
            {
                surface.set("type", "triSurfaceMesh");
            }
        }
    }
    if (utility == "blockMesh")
    {
        dict.rename("convertToMeters", "scale");
        if (dict.has("units"))
        {
            dict.set("scale", factorOf(dict["units"], 0));
            dict.remove("units");
        }
        if (!hostIsFoundation() && dict.edit("edges"))
        {
            respellArcs(*dict.edit("edges"), dict["vertices"].allNumbers());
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

} // namespace caseImport
