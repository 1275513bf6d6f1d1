#include "restartState.H"
#include "OStringStream.H"
#include "caseFile.H"
#include "constantFile.H"
#include "fatalErrors.H"
#include "fingerprint.H"
#include "inputError.H"
#include "meshAccess.H"
#include "overlapRecord.H"
#include "phaseProperties.H"
#include "readField.H"
#include "runControl.H"

namespace Foam
{
namespace pcImex
{
namespace
{

// The relative error of a value that a utility has read and written again
scalar utilityRounding(const Time& runTime)
{
    return runTime.writeFormat() == IOstream::BINARY
               ? 0
               : 5 * std::pow(10.0, -scalar(IOstream::defaultPrecision()));
}

void startAfresh(const timeDirectory& start, const std::string& cause)
{
    Info << "Notice: " << cause.c_str() << ", so the run starts afresh from"
         << " the fields at time " << start.name() << "." << nl << endl;
}

bool isStationary(const fvMesh& mesh, const word& phase)
{
    const caseFile file(constantFile(mesh, "phaseProperties"), true);
    return phaseProperties(phase, file.dict().subDict(phase)).stationary();
}

// A stationary phase may do without a velocity
wordList requiredFields(
    const fvMesh& mesh, const wordList& phases, const timeDirectory& start)
{
    wordList names;
    for (const word& phase : phases)
    {
        const word U = IOobject::groupName("U", phase);
        if (returnReduce(start.has(U), orOp<bool>())
            || !isStationary(mesh, phase))
        {
            names.append(U);
        }
    }
    names.append("p");
    return names;
}

} // namespace

restartState::restartState(const fvMesh& mesh, const wordList& phaseNames)
    : regIOobject(IOobject(
        timeDirectory::stateName,
        timeName(mesh.time()),
        "uniform",
        mesh,
        IOobject::NO_READ,
        IOobject::AUTO_WRITE)),
      mesh_(mesh),
      phaseNames_(phaseNames),
      start_(mesh.time(), timeName(mesh.time()))
{
    start_.checkWhole(requiredFields(mesh, phaseNames, start_));

    // Before boundary conditions that depend on the time are read
    if (!start_.state().empty())
    {
        restoreTime();
    }
}

wordList restartState::perPhase(const word& field) const
{
    wordList names(phaseNames_.size());
    forAll(names, k)
    {
        names[k] = IOobject::groupName(field, phaseNames_[k]);
    }
    return names;
}

wordList restartState::fluxNames() const
{
    wordList names = perPhase("phi");
    names.append("phi");
    return names;
}

wordList restartState::primaryNames() const
{
    wordList names = perPhase("alpha");
    names.append(perPhase("U"));
    names.append("p");
    return names;
}

void restartState::restoreTime() const
{
    const dictionary& state = start_.state();
    const scalar exact = readScalar(state.lookup("time"));

    // Not if the directory was renamed to start at another time
    if (Time::timeName(exact) == start_.name())
    {
        Time& runTime = const_cast<Time&>(mesh_.time());
        runTime.setTime(exact, runTime.timeIndex());
        if (adjustsTimeStep(runTime))
        {
            restoreTimeStep(runTime, readScalar(state.lookup("deltaT")));
        }
    }
}

void restartState::compareFields()
{
    const dictionary& stored = start_.state().subDict("checksums");
    std::string changed;
    bool rounded = false;
    fractionsUnchanged_ = true;
    for (const word& field : primaryNames())
    {
        const fingerprint::likeness found =
            fingerprint(stored.subDict(field))
                .compare(
                    fingerprint(mesh_, field), utilityRounding(mesh_.time()));
        rounded = rounded || found == fingerprint::likeness::rounded;
        if (found == fingerprint::likeness::changed)
        {
            changed += (changed.empty() ? "" : ", ") + field;
            fractionsUnchanged_ =
                fractionsUnchanged_ && field.find("alpha.") != 0;
        }
    }

    resumed_ = changed.empty();
    if (!resumed_)
    {
        startAfresh(start_, changed + " changed after the state was written");
    }
    else if (rounded)
    {
        Info << "Notice: a utility has rounded the fields to writePrecision,"
             << " and the restart is no closer than that. Binary writeFormat"
             << " avoids it." << endl;
    }
}

void restartState::resume()
{
    if (start_.state().empty())
    {
        if (start_.writtenByRun() || mesh_.time().value() != 0)
        {
            startAfresh(start_, "there is no restart state");
        }
    }
    else if (wordList(start_.state().lookup("phases")) != phaseNames_)
    {
        startAfresh(start_, "the restart state has another list of phases");
    }
    else
    {
        compareFields();
    }

    if (resumed_)
    {
        for (const word& flux : fluxNames())
        {
            readFlux(
                mesh_, start_, mesh_.lookupObjectRef<surfaceScalarField>(flux));
        }
        Info << "Resuming from the restart state at time " << start_.name()
             << nl << endl;
    }
}

bool restartState::listed(const word& file) const
{
    return resumed_ && isAmong(file, wordList(start_.state().lookup("files")));
}

bool restartState::stored(const word& file) const
{
    if (resumed_ && !listed(file))
    {
        Info << "Notice: the restart state has no " << file
             << ", which the present settings need; it is computed anew."
             << endl;
    }
    return listed(file);
}

IOobject restartState::stateIO(const word& file) const
{
    return IOobject(
        file,
        timeName(mesh_.time()),
        mesh_,
        IOobject::NO_READ,
        IOobject::NO_WRITE,
        false);
}

template<class Type>
bool restartState::keep(
    const word& name,
    const faceMesh& faces,
    cellArray<Type>& values,
    const bool dispensable)
{
    const word file = timeDirectory::statePrefix + name;
    writers_[file] = [this, file, &faces, &values]
    {
        exactField<volField<Type>> field(
            stateIO(file), mesh_, dimensioned<Type>(file, dimless, Zero));
        faces.store(values, field);
        return field.write();
    };

    return (dispensable || stored(file)) && read(name, faces, values);
}

template<class Type>
bool restartState::read(
    const word& name, const faceMesh& faces, cellArray<Type>& values) const
{
    const word file = timeDirectory::statePrefix + name;
    if (!listed(file))
    {
        return false;
    }
    faces.load(readField<volField<Type>>(mesh_, start_, file, false)(), values);
    return true;
}

template bool
restartState::read(const word&, const faceMesh&, List<tensor>&) const;
template bool
restartState::keep(const word&, const faceMesh&, List<scalar>&, bool);
template bool
restartState::keep(const word&, const faceMesh&, List<vector>&, bool);
template bool
restartState::keep(const word&, const faceMesh&, List<tensor>&, bool);

bool restartState::keepFlux(
    const word& name, const faceMesh& faces, faceArray<scalar>& flux)
{
    const word file = timeDirectory::statePrefix + name;
    writers_[file] = [this, file, &faces, &flux]
    {
        // These dimensions make utilities flip the sign with the face.
        exactField<surfaceScalarField> field(
            stateIO(file),
            mesh_,
            dimensionedScalar(file, dimVolume / dimTime, 0));
        markAsFlux(field);
        faces.storeFlux(flux, field);
        return field.write();
    };
    if (optional_.count(file) > 0 && !listed(file))
    {
        overlapValues_[file] = &flux;
        return false;
    }

    const bool found = stored(file);
    if (found)
    {
        faces.loadFlux(
            readField<surfaceScalarField>(mesh_, start_, file, false)(), flux);
    }
    return keepOverlaps(file, faces, flux) && found;
}

void restartState::keepFluxIfAny(
    const word& name, const faceMesh& faces, faceArray<scalar>& flux)
{
    optional_[timeDirectory::statePrefix + name] = &flux;
    keepFlux(name, faces, flux);
}

bool restartState::keepOverlaps(
    const word& name, const faceMesh& faces, faceArray<scalar>& flux)
{
    if (!faces.hasOverlaps())
    {
        return true;
    }
    overlapped_ = &faces;
    overlapValues_[name] = &flux;
    if (!resumed_)
    {
        return false;
    }
    const bool found = readOverlaps(start_.state(), faces, name, flux);
    if (!found)
    {
        Info << "Notice: the restart state has no " << name << " for the"
             << " overlaps of the cyclicAMI faces; it is computed anew."
             << endl;
    }
    return found;
}

bool restartState::keep(const word& name, scalar& value)
{
    scalars_[name] = &value;
    return resumed_
           && start_.state().subDict("scalars").readIfPresent(name, value);
}

bool restartState::writeData(Ostream& os) const
{
    bool good = true;
    for (const auto& writer : first_)
    {
        good = writer() && good;
    }
    wordList files = primaryNames();
    files.append(fluxNames());
    auto overlapValues = overlapValues_;
    for (const auto& writer : writers_)
    {
        const auto optional = optional_.find(writer.first);
        if (optional != optional_.end() && optional->second->empty())
        {
            overlapValues.erase(writer.first);
            continue;
        }
        good = writer.second() && good;
        files.append(writer.first);
    }

    // As text, whatever writeFormat is
    OStringStream text;
    text.precision(exactDigits);
    text << "formatVersion " << timeDirectory::stateFormat << ";\n"
         << "time " << mesh_.time().value() << ";\n"
         << "deltaT " << mesh_.time().deltaTValue() << ";\n"
         << "phases ( " << joinedBy(" ", phaseNames_).c_str() << " );\n"
         << "files ( " << joinedBy(" ", files).c_str() << " );\n";

    text << "\nscalars\n{\n";
    for (const auto& kept : scalars_)
    {
        text << "    " << kept.first << ' ' << *kept.second << ";\n";
    }
    text << "}\n\nchecksums\n{\n";
    for (const word& field : primaryNames())
    {
        text << "    " << field << ' ';
        fingerprint(mesh_, field).write(text);
        text << nl;
    }
    text << "}\n";
    if (overlapped_)
    {
        writeOverlaps(text, *overlapped_, overlapValues);
    }

    if (!good)
    {
        stopRun(
            "Cannot write the restart state in " + mesh_.time().timePath()
            + ". Is the disk full?");
    }
    text << "\ncomplete yes;\n";
    os.writeQuoted(text.str(), false);
    return os.good();
}

} // namespace pcImex
} // namespace Foam
