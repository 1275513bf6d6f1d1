// Each phase's entries in phaseProperties.

#include "fields.H"
#include "material.H"
#include "steps.H"

namespace caseImport
{
namespace
{

// What -force takes for a diameter that varies
double meanDiameter(job& it, const phase& one, const node& model)
{
    if (hasField(it, "kappai." + one.name))
    {
        const double kappa =
            meanIn(it.mesh, cellValues(it, "kappai." + one.name));
        return std::fmax(
            model.number("dMin", 0),
            std::fmin(6 / kappa, model.number("dMax", 1)));
    }
    if (hasField(it, "d." + one.name))
    {
        const fieldValues alpha = fractionOf(it, one);
        return meanIn(it.mesh, cellValues(it, "d." + one.name), &alpha);
    }
    if (model.has("sizeGroups"))
    {
        double volume = 0;
        double surface = 0;
        for (const node& group : model["sizeGroups"].asDict().entries)
        {
            const double share = group.number("value", 0) + 1e-12;
            volume += share;
            surface += share / group[group.has("d") ? "d" : "dSph"].number();
        }
        return volume / surface;
    }
    const node& sizes = it.properties.dict(model.word("populationBalance", ""))
                            .dict("sphericalDiameters");
    if (sizes.has("values"))
    {
        const numbers all = sizes["values"].allNumbers();
        return all.at(all.size() / 2);
    }
    const node& range = sizes.has("min") ? sizes : model;
    const node* any = range.findAny("d d0 d1 dMax");
    return any ? any->number()
               : std::sqrt(range["min"].number() * range["max"].number());
}

void readDiameter(job& it, phase& one)
{
    const node& given = one.given["diameterModel"];
    const string type = given.isDict ? given["type"].word() : given.word();
    const node& model = given.isDict ? given : one.given.coefficients(type);
    if (oneOf(type, "constant residualDiameter"))
    {
        one.written.set("d", model["d"].number());
        if (type != "constant")
        {
            it.notes.leftOut(
                "dResidual of " + one.name
                + ", its diameter where it is absent.");
        }
    }
    else if (type == "isothermal")
    {
        const double p0 = model["p0"].number();
        const double p = it.pressure > 0 ? it.pressure : p0;
        one.written.set("d", tidy(model["d0"].number() * std::cbrt(p0 / p)));
        const double shrink = 1 - std::cbrt(p / (p + weightOfContents(it)));
        if (shrink > noticeable)
        {
            it.notes.approximated(
                "The diameter of " + one.name
                + " is constant. In the source it is up to " + percent(shrink)
                + " less at depth.");
        }
    }
    else if (type != "none")
    {
        one.written.set("d", tidy(meanDiameter(it, one, model)));
        it.notes.approximated(
            "The diameter of " + one.name + " is held at "
            + one.written["d"].text() + " m. Check it.");
    }
}

void finishPhase(job& it, phase& one)
{
    node& ours = one.written;
    readDiameter(it, one);
    words values;
    for (const node& entry : ours.entries)
    {
        values.push_back(entry.key + " " + entry.text());
    }
    it.notes.carried(
        one.name + ": " + joined(values)
        + (one.T > 0 ? ", at " + rounded(one.T) + " K and "
                           + rounded(it.pressure, 6) + " Pa."
                     : "."));

    if (one.given.number("alphaMax", 1) < 1)
    {
        ours.set("alphaMax", one.given["alphaMax"].number());
    }
    if (one.given.number("residualAlpha", 0) > 0)
    {
        ours.set("residualAlpha", one.given["residualAlpha"].number());
    }
    else if (one.given.has("residualAlpha"))
    {
        it.notes.approximated(
            "residualAlpha of " + one.name + " is 1e-06, not 0.");
    }
    if (one.stationary)
    {
        ours.set("stationary", "yes");
    }
    string known =
        "type diameterModel alphaMax residualAlpha rho nu kappa Cp Sct Sc";
    for (const node& entry : one.given.entries)
    {
        known += endsWith(entry.key, "Coeffs") ? " " + entry.key : "";
    }
    it.notes.leftOutBut(one.given, known);
}

} // namespace

void importPhases(job& it)
{
    for (phase& one : it.phases)
    {
        // A case may leave out the one that the others give.
        bool others = true;
        for (const phase& other : it.phases)
        {
            others = others && other.hasAlpha;
        }
        one.hasAlpha =
            one.hasAlpha && (hasField(it, "alpha." + one.name) || !others);
    }
    it.pressure = workingPressure(it);
    if (it.kind == lineage::mixture)
    {
        for (phase& one : it.phases)
        {
            one.rho = one.given["rho"].number();
            one.written.set("rho", one.rho);
            one.written.set("nu", one.given["nu"].number());
        }
        if (it.asked.temperature > 0)
        {
            fail(
                "-temperature",
                "the properties of this case have no temperature");
        }
    }
    else
    {
        readThermodynamics(it);
    }
    for (phase& one : it.phases)
    {
        finishPhase(it, one);
    }
}

} // namespace caseImport
