// The time to start from, and where its fields are.

#include "files.H"
#include "host.H"
#include "meshing.H"
#include "steps.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

double valueOf(const string& time)
{
    return std::atof(time.c_str());
}

void insertTime(words& times, const string& time)
{
    auto place = times.begin();
    while (place != times.end() && valueOf(*place) < valueOf(time))
    {
        ++place;
    }
    if (place == times.end() || *place != time)
    {
        times.insert(place, time);
    }
}

words processorFolders(const job& it)
{
    words found;
    for (const string& name : namesIn(it.source))
    {
        if (matches(name, "processor(s?[0-9]+|s[0-9]+_.*)"))
        {
            found.push_back(name);
        }
    }
    return found;
}

// A time that a mesher wrote has none.
bool hasVelocities(const job& it, const string& folder)
{
    for (const phase& one : it.phases)
    {
        if (it.has(folder + "/U." + one.name))
        {
            return true;
        }
    }
    return false;
}

string wantedTime(const job& it, const words& times)
{
    const string from = it.asked.time.empty()
                            ? it.control.word("startFrom", "latestTime")
                            : it.asked.time;
    if (oneOf(from, "firstTime latestTime"))
    {
        return from == "firstTime" ? times.front() : times.back();
    }
    const double wanted =
        isNumber(from) ? valueOf(from) : it.control["startTime"].number();
    for (const string& time : times)
    {
        if (std::abs(valueOf(time) - wanted) <= 1e-9 * std::abs(wanted))
        {
            return time;
        }
    }
    fail(
        isNumber(from) ? "-time" : "system/controlDict: startTime",
        "the source has no fields at time " + exact(wanted) + ". Its times are "
            + joined(times) + ".");
}

} // namespace

words timesIn(const string& folder)
{
    words times;
    for (const string& name : namesIn(folder))
    {
        if (isNumber(name) && isFolder(folder + "/" + name))
        {
            insertTime(times, name);
        }
    }
    return times;
}

void reconstruct(job& it, const bool meshOnly)
{
    const words folders = processorFolders(it);
    for (const string& folder : folders)
    {
        for (const string& part : words{"constant", it.time})
        {
            const string path = "/" + folder + "/" + part;
            copy(it.source + path, it.work + path);
        }
    }

    if (!isFolder(it.work + "/constant/polyMesh") && !hostIsFoundation())
    {
        runUtility(it, {"reconstructParMesh", "-constant"});
    }
    else if (meshOnly)
    {
        runUtility(it, {"reconstructPar", "-constant", "-noFields"});
    }
    if (!meshOnly)
    {
        runUtility(
            it,
            {"reconstructPar", "-noLagrangian", "-withZero", "-time", it.time});
    }
    for (const string& folder : folders)
    {
        removeAll(it.work + "/" + folder);
    }
    it.notes.carried(
        string(meshOnly ? "The mesh" : "The start")
        + ", joined from the processor directories.");
}

void chooseStart(job& it)
{
    words originals;
    for (const char* folder : {"0.orig", "0.org"})
    {
        if (hasVelocities(it, folder))
        {
            originals.push_back(it.source + "/" + folder);
        }
    }
    words times(originals.empty() ? 0 : 1, "0");
    const words processors = processorFolders(it);
    const string split = processors.empty() ? "" : processors[0] + "/";
    for (const string& folder : {string(), split})
    {
        for (const string& time : timesIn(it.source + "/" + folder))
        {
            if (hasVelocities(it, folder + time))
            {
                insertTime(times, time);
            }
        }
    }
    if (times.empty())
    {
        fail(
            it.source,
            "no time directory, and no 0.orig, has U." + it.phases[0].name);
    }
    it.time = wantedTime(it, times);
    it.developed =
        it.time != times.front()
        || (valueOf(it.time) > 0 && it.has(it.time + "/uniform/time"));

    // Where the mesh is only there, setFields has run there too.
    const bool meshed = it.has("constant/polyMesh/faces");
    if (!split.empty() && hasVelocities(it, split + it.time)
        && (!hasVelocities(it, it.time) || !meshed))
    {
        it.fieldFolders.push_back(it.work + "/" + it.time);
    }
    it.fieldFolders.push_back(it.source + "/" + it.time);
    if (it.time != times.front())
    {
        it.fieldFolders.push_back(it.source + "/" + times.front());
    }
    it.fieldFolders.insert(
        it.fieldFolders.end(), originals.begin(), originals.end());

    if (it.time != times.back())
    {
        it.notes.leftOut(
            "The later times, up to " + times.back()
            + ". To start from there, import with -latestTime.");
    }
}

} // namespace caseImport
