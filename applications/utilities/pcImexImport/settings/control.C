// controlDict, and the source's files that nothing has read.

#include "files.H"
#include "steps.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

const char* const carried =
    "deltaT adjustTimeStep maxCo maxDeltaT writeControl writeInterval "
    "purgeWrite "
    "writeFormat writePrecision writeCompression timeFormat timePrecision "
    "runTimeModifiable";

// Their absence is told of elsewhere, or nothing is lost with them.
const char* const quietFiles =
    "\\..*|heatTransfer|polyMesh|thermophysicalTransport\\..*|.*"
    "\\.m4"
    "|(T|alphat|alphaPhi|alphaRhoPhi|phi)(\\..*)?|p|alphas|uniform";

} // namespace

void importControl(job& it)
{
    const node& given = it.control;
    node ours =
        parsed("application pcImexMultiphaseFoam; startFrom latestTime;");
    ours.set("startTime", it.time);
    ours.set("stopAt", "endTime");
    ours.set("endTime", given["endTime"].number());
    const double start = std::atof(it.time.c_str());
    if (given["endTime"].number() <= start)
    {
        ours.set(
            "endTime",
            start
                + std::fmax(
                    given["endTime"].number(), given["deltaT"].number()));
        it.notes.approximated(
            "The source ends at the start time, so endTime is "
            + ours["endTime"].text() + ".");
    }
    ours.take(given, carried);
    if (ours.word("writeControl", "") == "adjustable")
    {
        ours.set("writeControl", "adjustableRunTime");
    }
    ours.set(
        "writeCompression",
        oneOf(given.word("writeCompression", "off"), "on yes true compressed")
            ? "on"
            : "off");

    // A run goes on with the step that it had reached.
    const node state = it.readAny(
        it.time + "/uniform/time processor0/" + it.time + "/uniform/time");
    if (given.flag("adjustTimeStep", false) && state.has("deltaT"))
    {
        ours.set("deltaT", state["deltaT"].number());
    }
    it.ourControl = ours;
    it.notes.carried("The end time, the time step and the output.");
    it.notes.leftOutBut(
        given,
        string(carried)
            + " application solver startFrom startTime stopAt endTime "
              "functions libs");
}

void listOtherFiles(job& it)
{
    words others;
    for (const string& folder : {string("constant"), string("system"), it.time})
    {
        const bool fields = folder == it.time;
        const bool original =
            fields && !isFolder(it.source + "/" + folder) && it.time == "0";
        for (const string& file :
             namesIn(it.source + "/" + folder + (original ? ".orig" : "")))
        {
            const string name = plainName(file);
            const string shown = fields ? name : folder + "/" + name;
            if (!matches(name, quietFiles)
                && !among(folder + "/" + name, it.handled)
                && !(fields && isFile(it.stage + "/" + folder + "/" + name))
                && name != "p_rgh" && !among(shown, others))
            {
                others.push_back(shown);
            }
        }
    }
    if (!others.empty())
    {
        it.notes.leftOut(
            "Files that the new case does not use: " + joined(others) + ".");
    }
}

} // namespace caseImport
