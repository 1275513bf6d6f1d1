// The weights of the models, in the source solver's own convention.

#include "interfaces.H"

namespace caseImport
{
namespace
{

double limitOf(const node& method, const string& key, const phase& one)
{
    const node* entry = method.find(key + "." + one.name);
    return entry && entry->text() != "none" ? entry->number() : 2;
}

// multiphaseEulerFoam's drag is alpha_a alpha_b K, and `blended` weighs each
// direction once more by its continuous phase.
node mixtureDrag(job& it, const node& given, const bool blended)
{
    const string type = given["type"].word();
    node ours = parsed("type " + type + ";");
    const int exponent = blended - (type == "SchillerNaumann");
    if (exponent != 0)
    {
        ours.set("voidageExponent", exponent);
    }
    if (oneOf(type, "WenYu GidaspowErgunWenYu"))
    {
        it.notes.approximated(
            "WenYu takes Cd at the voidage times Re, and the source at Re. At "
            "a "
            "voidage of 0.8 the drag here is up to 1.25 times the source's.");
    }
    return ours;
}

void importMixtureDrag(job& it, const node& given, node& group)
{
    const words pair = split(replaced(pairKey(it, given), "_and_", " "));
    const string type = given["type"].word();
    if (type == "blended")
    {
        for (const int first : {0, 1})
        {
            group.set(
                pair[first] + "_dispersedIn_" + pair[1 - first],
                mixtureDrag(it, given[pair[first]], true));
        }
        if (it.phases.size() > 2)
        {
            it.notes.approximated(
                "Where a third phase fills the share s of a cell, a blended "
                "drag is 1/(1 - s)^2 times the source's.");
        }
    }
    else if (type != "interface")
    {
        group.set(
            pair[0] + "_dispersedIn_" + pair[1], mixtureDrag(it, given, false));
    }
    if (given.findAny("residualPhaseFraction residualSlip"))
    {
        it.notes.leftOut(
            "residualPhaseFraction and residualSlip. The laws here are finite "
            "without them, and an absent phase has its residualAlpha.");
    }
}

} // namespace

string pairKey(const job& it, const node& entry)
{
    if (entry.key[0] != '(')
    {
        return entry.key;
    }
    const words parts = split(entry.key.substr(1, entry.key.size() - 2));
    if (parts.size() < 2 || parts.size() > 3 || !it.phaseNamed(parts[0])
        || !it.phaseNamed(parts.back())
        || (parts.size() == 3 && !oneOf(parts[1], "in and")))
    {
        entry.fail("it is no pair of the case's phases");
    }
    return parts[0] + (parts[1] == "in" ? "_dispersedIn_" : "_and_")
           + parts.back();
}

node blendingMethod(job& it, const node& given)
{
    const string type = given["type"].word();
    if (type == "none" || type == "continuous")
    {
        return parsed(
            "type continuous; phase "
            + given[given.has("phase") ? "phase" : "continuousPhase"].word()
            + ";");
    }
    node ours = parsed("type " + type + ";");
    const words names = type == "linear"       ? words{"Fully", "Partly"}
                        : type == "hyperbolic" ? words{""}
                                               : words{};
    for (size_t k = 0; k < it.phases.size(); ++k)
    {
        for (const string& name : names)
        {
            const string key =
                "min" + name + "ContinuousAlpha." + it.phases[k].name;
            if (it.kind == lineage::twoPhase)
            {
                // It names the fraction of the other phase.
                const string& other = it.phases.at(1 - k).name;
                ours.set(
                    key,
                    1
                        - given["max" + name + "DispersedAlpha." + other]
                              .number());
            }
            else
            {
                ours.set(key, given.has(key) ? given[key].text() : "none");
            }
        }
    }
    ours.take(given, "transitionAlphaScale");
    if (it.kind == lineage::reacting && it.phases.size() > 2 && !names.empty())
    {
        it.notes.approximated(
            "Blending goes by a phase's share of its pair, and in the source "
            "by "
            "its share of the cell. The two differ where a third phase is.");
    }
    return ours;
}

bool overlaps(const job& it, const node& method)
{
    const bool linear = method["type"].word() == "linear";
    for (const phase& a : it.phases)
    {
        for (const phase& b : it.phases)
        {
            const double sum =
                limitOf(
                    method,
                    linear ? "minPartlyContinuousAlpha" : "minContinuousAlpha",
                    a)
                + limitOf(
                    method,
                    linear ? "minFullyContinuousAlpha" : "minContinuousAlpha",
                    b);
            if (&a != &b && sum < 1 - 1e-9)
            {
                return true;
            }
        }
    }
    return false;
}

void importMixtureModels(job& it, interfaces& ours)
{
    for (const node& given : it.properties["drag"].asDict().entries)
    {
        importMixtureDrag(it, given, ours.transfer.open("drag"));
    }
    if (!it.properties.has("virtualMass"))
    {
        return;
    }
    for (const node& given : it.properties["virtualMass"].asDict().entries)
    {
        words pair = split(replaced(pairKey(it, given), "_and_", " "));
        if (it.phaseNamed(pair[0])->rho > it.phaseNamed(pair[1])->rho)
        {
            pair[0].swap(pair[1]);
        }
        node& group = ours.transfer.open("virtualMass");
        group.set(
            pair[0] + "_dispersedIn_" + pair[1],
            parsed(
                "type constantCoefficient; Cvm " + exact(given.number())
                + ";"));
        group.set(pair[1] + "_dispersedIn_" + pair[0], parsed("type none;"));

        // The weight is the continuous phase's fraction.
        node& method = ours.properties.open("blending").open("virtualMass");
        method.set("type", "linear");
        for (const phase& one : it.phases)
        {
            method.set("minFullyContinuousAlpha." + one.name, 1);
            method.set("minPartlyContinuousAlpha." + one.name, 0.0);
        }
        it.notes.approximated(
            "The virtual mass on " + pair[0] + " is the source's, and "
            + pair[1] + " gets its full reaction. In the source it gets "
            + percent(it.phaseNamed(pair[0])->rho / it.phaseNamed(pair[1])->rho)
            + " of it.");
    }
}

} // namespace caseImport
