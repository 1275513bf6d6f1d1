// One step of the solver on the new case. It finds what only the solver or this
// OpenFOAM can judge, such as an unknown boundary condition.

#include "files.H"
#include "steps.H"

namespace caseImport
{
namespace
{

void writeControl(const job& it, const node& functions, const bool oneStep)
{
    node control = it.ourControl;
    if (oneStep)
    {
        control.set("stopAt", "writeNow");
    }
    if (!functions.empty())
    {
        control.set("functions", functions);
    }
    it.write("system/controlDict", control);
}

// Empty if all went well
string faultWith(const job& it, const node& functions)
{
    const string trial = it.work + "/trial";
    writeControl(it, functions, true);
    for (const string& folder : words{"constant", "system", it.time})
    {
        copy(it.stage + "/" + folder, trial + "/" + folder);
    }
    const outcome step = run({"pcImexMultiphaseFoam"}, trial);
    removeAll(trial);

    // openfoam.com goes on without a function object that fails.
    const bool lost = contains(step.output, "loading function object");
    const string cause = replaced(step.cause(), trial + "/", "");
    return step.succeeded && !lost ? "" : cause.empty() ? " it crashes" : cause;
}

string nameOf(const node& function)
{
    return function.isDict ? function.key : function.text();
}

// The libraries of the user's own, which the case keeps only if it needs them
bool helpedByLibraries(job& it)
{
    words own;
    for (const string& name :
         it.control.has("libs") ? it.control["libs"].names() : words())
    {
        own.resize(
            own.size() + !matches(name, "(?i).*(euler|phaseSystem|thermo).*"),
            name);
    }
    it.ourControl.set("libs", "(" + joined(own, " ") + ")");
    if (!own.empty() && faultWith(it, node()).empty())
    {
        it.notes.carried("The libraries " + joined(own) + ".");
        return true;
    }
    it.ourControl.remove("libs");
    return false;
}

} // namespace

void tryOneStep(job& it)
{
    node working = it.functions;
    string fault = faultWith(it, working);
    const bool atOnce = fault.empty();
    if (!atOnce && !working.empty())
    {
        fault = faultWith(it, node());
    }
    if (!fault.empty() && helpedByLibraries(it))
    {
        fault.clear();
    }
    else if (it.control.has("libs") && !it.control["libs"].empty())
    {
        it.notes.leftOut(
            "The libraries " + joined(it.control["libs"].names()) + ".");
    }
    if (!atOnce && fault.empty())
    {
        working = node();
        for (const node& function : it.functions.entries)
        {
            working.entries.push_back(function);
            if (!faultWith(it, working).empty())
            {
                working.entries.pop_back();
                it.notes.leftOut(
                    "The function object " + nameOf(function)
                    + ", which fails with this solver or this OpenFOAM.");
            }
        }
    }
    if (!fault.empty())
    {
        it.notes.refuse("The solver stops at the new case:" + fault);
    }
    words names;
    for (const node& function : working.entries)
    {
        names.push_back(nameOf(function));
    }
    if (!names.empty())
    {
        it.notes.carried("Function objects: " + joined(names) + ".");
    }
    writeControl(it, working, false);
}

} // namespace caseImport
