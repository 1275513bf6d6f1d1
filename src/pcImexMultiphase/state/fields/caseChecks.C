#include "caseChecks.H"
#include "amiPatches.H"
#include "IFstream.H"
#include "OSspecific.H"
#include "argList.H"
#include "caseFile.H"
#include "fatalErrors.H"
#include "fileLimits.H"
#include "inputError.H"
#include "meshAccess.H"
#include "phaseSystem.H"
#include "runControl.H"
#include "tableAccess.H"
#include "tableChecks.H"

namespace Foam
{
namespace pcImex
{
namespace
{

// Empty if the case has no such file
dictionary constantDict(const fileName& caseDir, const fileName& name)
{
    return caseFile(caseDir / "constant" / name, false).dict();
}

// By its text, which may be in a syntax that only another flavour reads
bool namesDiameterModel(const fileName& path)
{
    std::string line;
    if (isFile(path))
    {
        for (IFstream file(path); std::getline(file.stdStream(), line);)
        {
            if (line.find("diameterModel") < line.find("//"))
            {
                return true;
            }
        }
    }
    return false;
}

// OpenFOAM's Euler-Euler solvers have a diameterModel, and keep the densities
// out of phaseProperties.
void checkImported(const fileName& caseDir)
{
    const fileName folder = caseDir / "constant";
    const bool hasOurs = isFile(folder / "phaseProperties");
    bool foreign = !hasOurs;
    for (const fileName& file : readDir(folder))
    {
        foreign = foreign || file.find("physicalProperties.") != file.npos;
    }
    const word file(hasOurs ? "phaseProperties" : "transportProperties");
    if (foreign && namesDiameterModel(folder / file))
    {
        stopRun(
            "constant/" + file
            + " has a diameterModel: this is a case for one of OpenFOAM's "
              "Euler-Euler solvers. Import it first:\n\n    pcImexImport "
            + caseDir + " NEW\n    pcImexMultiphaseFoam -case NEW");
    }
}

void checkLibraries(const Time& runTime)
{
    for (const fileName& library :
         runTime.controlDict().lookupOrDefault("libs", fileNameList()))
    {
        if (!openLibrary(runTime, library))
        {
            stopRun(
                "system/controlDict: libs: cannot load " + library
                + "; the warning above has the cause. Build it with this "
                  "OpenFOAM, or take it off the list.");
        }
    }
}

void checkStaticMesh(const fileName& caseDir)
{
    const dictionary dict = constantDict(caseDir, "dynamicMeshDict");
    for (const char* entry :
         {"dynamicFvMesh", "mover", "topoChanger", "distributor"})
    {
        if (!dict.found(entry))
        {
            continue;
        }
        const word type(
            dict.isDict(entry) ? dict.subDict(entry).lookup("type")
                               : dict.lookup(entry));
        if (type != "staticFvMesh" && type != "none")
        {
            stopRun(
                "constant/dynamicMeshDict: " + std::string(entry) + " " + type
                + ": this solver has no moving mesh, refinement or "
                  "redistribution. Remove the file.");
        }
    }
}

void checkSourceFiles(const fvMesh& mesh, const fileName& caseDir)
{
    for (const fileName file : sourceFiles())
    {
        checkDictionaryLimits(caseDir / file);
        checkTables(IOdictionary(IOobject(
            file.name(),
            file.path(),
            mesh,
            IOobject::READ_IF_PRESENT,
            IOobject::NO_WRITE,
            false)));
    }
}

template<class Type>
label firstNonFinite(const UList<Type>& values)
{
    forAll(values, i)
    {
        if (!std::isfinite(mag(values[i])))
        {
            return i;
        }
    }
    return -1;
}

template<class FieldType>
std::string nonFiniteFault(const FieldType& field)
{
    const label cell = firstNonFinite(field.primitiveField());
    if (cell >= 0)
    {
        return "internalField is not finite in cell " + std::to_string(cell)
               + " at " + brief(field.mesh().cellCentres()[cell]);
    }
    for (const auto& patch : field.boundaryField())
    {
        if (!patch.coupled() && firstNonFinite(patch) >= 0)
        {
            return "the value on patch " + patch.patch().name()
                   + " is not finite";
        }
    }
    return "";
}

template<class FieldType>
void checkField(
    const FieldType& field, const dimensionSet& dimensions, const char* meaning)
{
    const std::string fault =
        field.dimensions() != dimensions
            ? "dimensions are " + toText(field.dimensions()) + ", but must be "
                  + toText(dimensions) + ", " + meaning
            : nonFiniteFault(field);
    stopIfAnyRank(
        fault.empty()
            ? fault
            : field.time().timePath() / field.name() + ": " + fault + ".");
}

} // namespace

void checkBeforeTime(const argList& args)
{
    const fileName caseDir = args.rootPath() / args.globalCaseName();
    checkImported(caseDir);
    for (const char* file :
         {"system/controlDict",
          "system/fvSchemes",
          "system/fvSolution",
          "system/fvConstraints",
          "system/fvOptions",
          "constant/fvModels",
          "constant/fvOptions"})
    {
        checkEncoding(caseDir / file);
    }
    for (const char* file : {"controlDict", "fvSchemes", "fvSolution"})
    {
        checkDictionaryLimits(caseDir / "system" / file);
    }
    checkStaticMesh(caseDir);
    timeDirectory::checkRanksAgree(args);
}

void checkTimeStep(const Time& runTime)
{
    const scalar deltaT = runTime.deltaTValue();
    const scalar now = runTime.value();
    if (std::isfinite(deltaT) && now + deltaT > now)
    {
        return;
    }
    const std::string cause =
        deltaT > 0 && std::isfinite(deltaT)
            ? "a step of " + toText(deltaT)
                  + " is too short to move the time on from " + toText(now)
            : "it must be positive and finite, but is " + toText(deltaT);

    const bool automatic = adjustsTimeStep(runTime);
    if (automatic && runTime.timeIndex() > runTime.startTimeIndex())
    {
        inputError(
            runTime.controlDict(),
            "adjustTimeStep",
            "the automatic deltaT fails: " + cause
                + ". See to maxCo, maxDeltaT and the velocities.");
    }

    // Such a run goes on with the step that was written.
    const timeDirectory start(runTime, timeName(runTime));
    if (automatic && start.writtenByRun())
    {
        fileError(start.path("uniform/time"), "the entry 'deltaT': " + cause);
    }
    inputError(runTime.controlDict(), "deltaT", cause);
}

void checkSetUp(const fvMesh& mesh)
{
    const Time& runTime = mesh.time();
    const fileName caseDir = runTime.rootPath() / runTime.globalCaseName();
    checkImported(caseDir);
    checkTimeStep(runTime);
    checkLibraries(runTime);
    checkStaticMesh(caseDir);
    checkSourceFiles(mesh, caseDir);
    checkTables(runTime.controlDict());
    checkPatchKinds(mesh);

    const timeDirectory start(runTime, timeName(runTime));
    if (start.has("p_rgh"))
    {
        const std::string text =
            start.path("p_rgh")
            + " is not read. This solver takes p, the static pressure in Pa "
              "with the weight included, and its boundary conditions.";
        if (!start.has("p"))
        {
            stopRun(start.path("p") + " is missing, and " + text);
        }
        Info << "Notice: " << text.c_str() << endl;
    }
}

void checkValues(const phaseSystem& phases)
{
    forAll(phases, k)
    {
        checkField(phases[k].alpha, dimless, "those of a volume fraction");
        checkField(phases[k].U, dimVelocity, "m/s");
    }
    checkField(phases.p, dimPressure, "Pa: p is not divided by a density");
}

void checkValues(const volScalarField& carried)
{
    checkField(carried, carried.dimensions(), "");
}

} // namespace pcImex
} // namespace Foam
