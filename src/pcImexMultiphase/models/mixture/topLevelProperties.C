#include "topLevelProperties.H"
#include "entryParser.H"
#include "pairForces.H"
#include "pairKey.H"

#include <algorithm>
#include <cctype>

namespace Foam
{
namespace pcImex
{

namespace
{

wordList supportedGroups()
{
    wordList groups = transferGroups();
    groups.append(wordList{
        "surfaceTension",
        "blending",
        "interfacialPressure",
        "interfaceCompression"});
    return groups;
}

// What OpenFOAM's Euler-Euler solvers have beyond those
wordList unsupportedGroups()
{
    return {
        "heatTransfer",
        "massTransfer",
        "phaseTransfer",
        "diffusiveMassTransfer",
        "interfaceComposition",
        "aspectRatio",
        "saturationTemperature",
        "populationBalances",
        "populationBalanceCoeffs",
        "sigmas"};
}

bool contains(const wordList& names, const std::string& name)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

// "{}", "()" or "0()"
bool isEmptyGroup(const entry& e)
{
    if (e.isDict())
    {
        return e.dict().empty();
    }
    const tokenList& tokens = e.stream();
    const label n = tokens.size();
    return (n == 2 || (n == 3 && tokens[0].isLabel()))
           && tokens[n - 2] == token::BEGIN_LIST
           && tokens[n - 1] == token::END_LIST;
}

// Empty if the name is usable
std::string nameFault(const word& name, const wordList& all)
{
    const auto isUnfit = [](char c)
    {
        const int code = static_cast<unsigned char>(c);
        return code < 128 && std::isalnum(code) == 0
               && std::string("_-+.").find(c) == std::string::npos;
    };
    if (name.empty() || name.size() > 200
        || std::any_of(name.begin(), name.end(), isUnfit)
        || name.find_first_of("0123456789+-.") == 0)
    {
        return "cannot be part of a file name and a keyword. Start with a "
               "letter, use letters, digits and _ - + . only, and put spaces "
               "between the names.";
    }
    if (std::count(all.begin(), all.end(), name) > 1)
    {
        return "is repeated";
    }
    if (name == "phases" || name == "FoamFile"
        || contains(supportedGroups(), name)
        || contains(unsupportedGroups(), name))
    {
        return "is reserved for another entry of this file";
    }
    if (contains(all, name + "_0"))
    {
        return "cannot stand beside " + inQuotes(name + "_0")
               + ", whose files OpenFOAM would take for its old time level";
    }
    return "";
}

bool matchesPhase(const entry& e, const wordList& phases)
{
    if (!e.keyword().isPattern())
    {
        return contains(phases, e.keyword());
    }
    dictionary pattern;
    pattern.add(e.keyword(), label(0));
    return std::any_of(
        phases.begin(),
        phases.end(),
        [&pattern](const word& name) { return pattern.found(name); });
}

bool holdsPairs(const dictionary& dict, const wordList& phases)
{
    for (const entry& e : dict)
    {
        if (e.keyword().find("_dispersedIn_") != std::string::npos
            || (e.isDict() && !matchPairKey(e.keyword(), phases).empty()))
        {
            return true;
        }
    }
    return false;
}

// A dictionary that is no phase, no group and no macro's source
void checkStrayDict(
    const dictionary& file, const entry& e, const wordList& phases)
{
    const word& key = e.keyword();
    wordList valid = supportedGroups();
    valid.append(phases);

    if (!matchPairKey(key, phases).empty())
    {
        inputError(
            file, key, "a pair belongs inside a group, such as drag { ... }");
    }
    if (!e.dict().empty())
    {
        for (const word& group : unsupportedGroups())
        {
            if (resembles(key, group))
            {
                inputError(
                    file,
                    key,
                    "it looks like the group " + inQuotes(group)
                        + ", which is not supported");
            }
        }
    }
    const auto isLike = [&key](const word& name)
    { return resembles(key, name); };
    if (std::any_of(valid.begin(), valid.end(), isLike))
    {
        inputError(
            file,
            key,
            "unknown dictionary: it looks like a mistyped phase or group. "
                + nearestHint(key, valid));
    }
    if (holdsPairs(e.dict(), phases))
    {
        inputError(
            file,
            key,
            "unknown group of models. " + nearestHint(key, supportedGroups()));
    }
    inputWarning(
        file,
        key,
        e.dict().found("rho")
            ? "this phase is not listed in 'phases', and is left out."
            : "nothing uses this dictionary.");
}

// A list of dictionaries is how openfoam.com writes a group
void checkHelperValue(const dictionary& file, const entry& e)
{
    const tokenList& tokens = e.stream();
    for (const token& t : tokens)
    {
        if (t == token::BEGIN_BLOCK)
        {
            inputError(
                file,
                e.keyword(),
                "unknown group of models. "
                    + nearestHint(e.keyword(), supportedGroups()));
        }
    }
}

void checkRepeats(const caseFile& file)
{
    for (const fileOutline::repeat& r : file.outline().repeats())
    {
        const std::string what =
            inQuotes(r.keyword) + " is given twice"
            + (r.scope.empty() ? "" : " in " + inQuotes(r.scope));
        if (contains(supportedGroups(), r.scope))
        {
            fileError(r.file, "the entry " + what, r.line);
        }
        if (r.keyword != "FoamFile")
        {
            Info << "Warning: " << r.file.c_str() << ", line " << r.line
                 << ":\n    " << what.c_str() << ". The later values hold."
                 << endl;
        }
    }
}

} // namespace

wordList transferGroups()
{
    wordList groups{"drag", "virtualMass"};
    groups.append(pairForces::groups());
    return groups;
}

wordList readPhaseNames(const dictionary& properties, label maxPhases)
{
    strictDict top(properties);
    entryParser in(top, "phases");
    wordList names = in.names();
    in.expectEnd();

    if (names.empty() || names.size() > maxPhases)
    {
        top.fail(
            "phases",
            "there must be 1 to " + toText(maxPhases) + " phases, but "
                + toText(names.size()) + " are listed");
    }
    for (const word& name : names)
    {
        const std::string fault = nameFault(name, names);
        if (!fault.empty())
        {
            top.fail(
                "phases", "the phase name " + inQuotes(name) + " " + fault);
        }
    }
    return names;
}

void checkTopLevel(
    const caseFile& file, const wordList& phases, bool isProperties)
{
    checkRepeats(file);

    const dictionary& dict = file.dict();
    for (const entry& e : dict)
    {
        const word& key = e.keyword();
        if (contains(transferGroups(), key))
        {
            continue;
        }
        if (key == "phases" || contains(supportedGroups(), key)
            || matchesPhase(e, phases))
        {
            if (!isProperties && !isEmptyGroup(e))
            {
                inputError(dict, key, "it belongs in phaseProperties");
            }
        }
        else if (key == "aspectRatio" && !isEmptyGroup(e))
        {
            inputError(
                dict,
                key,
                "it is not supported as a group. It belongs inside the lift "
                "model that uses it.");
        }
        else if (contains(unsupportedGroups(), key))
        {
            if (!isEmptyGroup(e))
            {
                inputError(
                    dict,
                    key,
                    "this group of models is not supported. Remove it, or "
                    "leave it empty.");
            }
        }
        else if (!e.isDict())
        {
            checkHelperValue(dict, e);
            if (!file.outline().usedInMacro(key))
            {
                inputWarning(dict, key, "nothing uses this value.");
            }
        }
        else if (!file.outline().usedInMacro(key))
        {
            checkStrayDict(dict, e, phases);
        }
    }
}

const dictionary& findGroup(const dictionary& file, const word& name)
{
    for (const entry& e : file)
    {
        if (e.keyword() == name && !isEmptyGroup(e))
        {
            return strictDict(file).subDict(name);
        }
    }
    return dictionary::null;
}

const dictionary& findGroup(
    const dictionary& properties, const dictionary& transfer, const word& name)
{
    if (!strictDict(transfer).found(name))
    {
        return findGroup(properties, name);
    }
    if (strictDict(properties).found(name))
    {
        inputError(
            transfer,
            name,
            "the group is in both files: also in " + properties.name()
                + ". Keep one.");
    }
    return findGroup(transfer, name);
}

} // namespace pcImex
} // namespace Foam
