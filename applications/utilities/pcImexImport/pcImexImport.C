// Writes a case of pcImexMultiphaseFoam from one of OpenFOAM's Euler-Euler
// solvers, and reports what became of each part.

#include "files.H"
#include "host.H"
#include "staging.H"
#include "steps.H"

#include <cstdio>
#include <cstdlib>
#include <exception>

using namespace caseImport;

namespace
{

const char* const usage =
    R"(Usage: pcImexImport [OPTION]... SOURCE TARGET

Writes TARGET, a case for pcImexMultiphaseFoam, from SOURCE, a case of
multiphaseEuler, multiphaseEulerFoam, twoPhaseEulerFoam,
reactingTwoPhaseEulerFoam or reactingMultiphaseEulerFoam. SOURCE is not changed.

  -time T          start from this time directory (default: as its controlDict)
  -latestTime      start from the last one
  -temperature K   take all properties at this temperature (default: each
                   phase's own); inlets keep their mass flow
  -force           import the rest of a case that would be refused
  -help            show this text
)";

const char* const reportFile = "importReport.txt";

int shown(const failure& error)
{
    std::fprintf(stderr, "Error: %s\n", error.message.c_str());
    return 1;
}

void stopAtRefusals(const job& it)
{
    if (it.notes.refuses() && !it.asked.force)
    {
        fail(
            it.source,
            "nothing was written.\n" + it.notes.refusals()
                + "\nWith -force the rest is imported.");
    }
}

void importCase(job& it, const string& target)
{
    for (const auto step :
         {findRefusals,
          chooseStart,
          makeMesh,
          importPhases,
          importTurbulence,
          importInterfaces,
          importSources,
          importOpenings,
          importFields,
          importPressure,
          importNumerics,
          importControl,
          keepMesh,
          importFunctions,
          tryOneStep,
          listOtherFiles})
    {
        step(it);
        stopAtRefusals(it);
    }
    removeAll(it.work);
    writeFile(it.stage + "/" + lastPart(target) + ".foam", "");

    const string text = "Imported from " + it.source + ",\na case of "
                        + it.solver + ", at time " + it.time + ".\n"
                        + it.notes.text();
    writeFile(it.stage + "/" + reportFile, text);
    std::printf(
        "\n%s\nThis report is in %s. To run the case:\n\n"
        "    pcImexMultiphaseFoam -case %s\n",
        text.c_str(),
        reportFile,
        target.c_str());
}

// Returns those that are no option
words readArguments(const words& arguments, options& asked)
{
    words paths;
    for (size_t i = 0; i < arguments.size(); ++i)
    {
        const string& argument = arguments[i];
        if (oneOf(argument, "-time -temperature"))
        {
            const string value = ++i < arguments.size() ? arguments[i] : "";
            const double number = std::atof(value.c_str());
            if (!isNumber(value) || (argument != "-time" && number <= 0))
            {
                fail(argument, "'" + value + "' is no valid number for it");
            }
            asked.time = argument == "-time" ? value : asked.time;
            asked.temperature =
                argument == "-time" ? asked.temperature : number;
        }
        else if (argument == "-latestTime")
        {
            asked.time = "latestTime";
        }
        else if (argument == "-force")
        {
            asked.force = true;
        }
        else if (argument.empty() || argument[0] == '-')
        {
            fail("'" + argument + "'", string("unknown option.\n\n") + usage);
        }
        else
        {
            paths.push_back(argument);
        }
    }
    if (paths.size() != 2)
    {
        fail("pcImexImport", string("give SOURCE and TARGET.\n\n") + usage);
    }
    return paths;
}

} // namespace

int main(int argc, char* argv[])
try
{
    const words arguments(argv + 1, argv + argc);
    for (const string& argument : arguments)
    {
        if (oneOf(argument, "-h -help --help"))
        {
            std::fputs(usage, stdout);
            return 0;
        }
    }
    options asked;
    const words paths = readArguments(arguments, asked);
    const string source = resolved(paths[0]);
    const string target = resolved(paths[1]);
    return writeWhole(
        source,
        target,
        [&](const string& stage)
        {
            try
            {
                setHostCase(stage + "/work");
                job it(source, stage, asked);
                importCase(it, target);
                return 0;
            }
            catch (const failure& error)
            {
                return shown(error);
            }
            catch (const std::exception& error)
            {
                return shown(
                    {source
                     + ": an entry has a form that the import does not know ("
                     + error.what() + ")"});
            }
        });
}
catch (const failure& error)
{
    return shown(error);
}
