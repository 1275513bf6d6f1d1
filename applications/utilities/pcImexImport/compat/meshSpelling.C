#include "arithmetic.H"
#include "files.H"
#include "host.H"
#include "spelling.H"

namespace caseImport
{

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
