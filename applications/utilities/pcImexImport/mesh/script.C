// Finds how a case is prepared, by reading its Allrun. The script is never run:
// it would start the solver, and may write anywhere.

#include "files.H"
#include "meshing.H"

namespace caseImport
{
namespace
{

const char* const meshers =
    "blockMesh|m4|topoSet|setsToZones|createZones|snappyHexMesh(Config)?"
    "|surfaceFeature(s|Extract)|extrude(2D)?Mesh|create(Patch|Baffles)"
    "|(refine|mirror|renumber|subset|polyDual)Mesh|refineWallLayer|autoPatch"
    "|transformPoints|surfaceTransformPoints|collapseEdges|splitBaffles"
    "|mergeOrSplitBaffles|(gmsh|fluentMesh|fluent3DMesh|ideasUnv|gambit)ToFoam"
    "|gmsh|cartesian(2D)?Mesh";

const char* const harmless =
    "cd|\\.|source|set|export|unset|echo|printf|touch|rm|mkdir|exit|true|ls"
    "|fi|done|esac|[][{}]+|test|tee|cat|gunzip|restore0Dir|clean[A-Za-z0]*"
    "|.*Allclean|foamClean.*|foamListTimes|checkMesh|surfaceCheck|pwd|date|"
    "clear|paraFoam|foamToVTK"
    "|decomposePar|reconstructPar(Mesh)?|[A-Za-z_0-9]+=.*|.*\\(\\)";

const char* const solvers =
    ".*(getApplication|[$][{]?(application|solver)).*|foamRun|.*EulerFoam";

// The import finds the originals itself.
const char* const restoresFields =
    R"((cp|mv) (-[a-zA-Z]+ )*(\./)?0(/[^ ]+)?\.ori?g(/\*?)? (\./)?0(/[^ ]*)?)";

// Where a copy matters only to the mesh
const char* const meshInput =
    R"((\./)?(constant/(geometry|triSurface).*|system/(.*Mesh|topoSet|create|surface).*|\.|[^/]*\.(stl|obj|msh|geo|unv).*))";

// Split at unquoted spaces, line ends and ; & |
std::vector<words> commandsIn(string text)
{
    text = replaced(replaced(text, "\r", ""), "\\\n", " ") + "\n";
    std::vector<words> commands(1);
    string word;
    char quote = 0;
    for (size_t i = 0; i < text.size(); ++i)
    {
        const char c = text[i];
        if (quote ? c == quote : c == '"' || c == '\'')
        {
            quote = quote ? 0 : c;
        }
        else if (!quote && c == '#' && word.empty())
        {
            i = text.find('\n', i) - 1;
        }
        else if (
            quote || !contains(" \t\n;&|", string(1, c))
            || (c == '&' && endsWith(word, ">")))
        {
            word += c;
        }
        else
        {
            commands.back().resize(
                commands.back().size() + !word.empty(), word);
            word.clear();
            const bool ends = c != ' ' && c != '\t' && !commands.back().empty();
            commands.resize(commands.size() + ends);
        }
    }
    return commands;
}

// Without what starts it, its log, or the option of a parallel run
words bare(const words& command)
{
    size_t i = 0;
    while (i < command.size()
           && (command[i][0] == '-'
               || oneOf(
                   command[i],
                   "runApplication runParallel mpirun mpiexec foamJob time sh "
                   "bash then else do ! (")))
    {
        i += oneOf(command[i], "-s -suffix -np -n -decomposeParDict") ? 2 : 1;
    }
    words rest;
    for (; i < command.size() && command[i] != ")"; ++i)
    {
        const string& part = command[i];
        if (matches(part, "[12]?>.*") && !rest.empty())
        {
            if (rest[0] == "m4")
            {
                rest.push_back(
                    part == ">" && i + 1 < command.size() ? command[i + 1]
                                                          : part.substr(1));
            }
            break;
        }
        if (part != "-parallel")
        {
            rest.push_back(part);
        }
    }
    return rest;
}

// False once the solver is reached
bool follow(const job& it, const string& script, preparation& found, int depth)
{
    for (const words& line :
         commandsIn(readFile(storedAs(it.source + "/" + script))))
    {
        const words command = bare(line);
        const string name = command.empty() ? "true" : command[0];
        const string whole = joined(command, " ");
        const bool repeated =
            !found.meshCommands.empty() && found.meshCommands.back() == command;
        if (matches(name, harmless) || (repeated && name != "refineMesh")
            || matches(whole, restoresFields))
        {
            continue;
        }
        if (matches(name, solvers))
        {
            return false;
        }
        if (name == "setFields" && command.size() == 1)
        {
            found.setsFields = true;
        }
        else if (
            name == "cp" ? matches(command.back(), meshInput)
                         : matches(name, meshers))
        {
            found.meshCommands.push_back(command);
        }
        else if (
            depth < 8 && isFile(it.source + "/" + name)
            && matches(readFile(it.source + "/" + name), "#![^\n]*sh[ \r\n].*"))
        {
            if (!follow(it, name, found, depth + 1))
            {
                return false;
            }
        }
        else if (!matches(
                     whole, "if !? ?(isTest|notTest|isParallel|canCompile).*"))
        {
            found.others.push_back(whole);
        }
    }
    return true;
}

// For a case without a script: each utility that it has a dictionary for
std::vector<words> usualCommands(const job& it)
{
    std::vector<words> commands;
    const string blocks = "system/blockMeshDict";
    if (!it.has(blocks) && it.has(blocks + ".m4"))
    {
        commands.push_back({"m4", blocks + ".m4", blocks});
    }
    if (!commands.empty() || it.has(blocks)
        || it.has("constant/polyMesh/blockMeshDict"))
    {
        commands.push_back({"blockMesh"});
    }
    for (const string& name : split(
             "surfaceFeatureExtract surfaceFeatures snappyHexMesh extrudeMesh "
             "topoSet createZones createBaffles createPatch"))
    {
        if (it.has("system/" + name + "Dict"))
        {
            commands.push_back({name});
        }
    }
    return commands;
}

} // namespace

preparation preparationOf(const job& it)
{
    preparation found;
    for (const string& script :
         split("Allrun Allrun.pre Allmesh Allrun-parallel"))
    {
        if (!found.hasScript && it.has(script))
        {
            found.hasScript = true;
            follow(it, script, found, 0);
        }
    }
    // Such a script leaves the preparation to its user.
    if (found.meshCommands.empty())
    {
        found.meshCommands = usualCommands(it);
        found.setsFields = true;
    }
    return found;
}

} // namespace caseImport
