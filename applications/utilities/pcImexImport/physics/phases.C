// Each phase's constant density, viscosity and diameter, and how far the
// source's would stray from them.

#include "fields.H"
#include "material.H"
#include "steps.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

// Less than this is not worth a line of the report.
const double noticeable = 0.002;

// [Pa s] for a phase that has none; the solver needs a positive one
const double leastViscosity = 1e-9;

double tidy(const double value)
{
    return std::atof(rounded(value, 6).c_str());
}

bool exchangesHeat(const job& it)
{
    bool any = it.has("constant/heatTransfer");
    for (const node& entry : it.properties.entries)
    {
        any = any || (startsWith(entry.key, "heatTransfer") && !entry.empty());
    }
    return any;
}

// Of the patches that let a phase in at a fixed temperature
std::map<string, double> inletTemperatures(job& it, const phase& one)
{
    std::map<string, double> found;
    for (const patch& where : it.mesh.patches)
    {
        const node& T =
            fieldOf(it, "T." + one.name)["boundaryField"][where.name];
        if (one.stationary || T["type"].word() != "fixedValue"
            || where.type == "wall")
        {
            continue;
        }
        const node& U =
            fieldOf(it, "U." + one.name)["boundaryField"][where.name];
        const string type = U["type"].word();
        const bool still =
            type == "fixedValue" && U["value"].text() == "uniform (0 0 0)";
        if (!still && !matches(type, "(?i).*(slip|zeroGradient|outlet|wall).*"))
        {
            found[where.name] = meanOn(where, T["value"].values());
        }
    }
    return found;
}

// The phase with the most mass, whose temperature the others would take
struct bulk
{
    const phase* heaviest = nullptr;
    double T = 0;
    double mass = 0;
    double volume = 0;
};

bulk findBulk(job& it)
{
    bulk found;
    double most = 0;
    for (const double volume : it.mesh.volumes)
    {
        found.volume += volume;
    }
    for (const phase& one : it.phases)
    {
        const double mass =
            one.rho * meanIn(it.mesh, fractionOf(it, one)) * found.volume;
        found.mass += one.stationary ? 0 : mass;
        if (mass > most || !found.heaviest)
        {
            most = mass;
            found.heaviest = &one;
            found.T = one.T;
        }
    }
    return found;
}

// The weight of the contents over their mean cross-section
double hydrostaticRange(const job& it, const bulk& contents)
{
    double low = 1e300;
    double high = -1e300;
    for (const patch& where : it.mesh.patches)
    {
        for (const point& centre : where.centres)
        {
            low = std::fmin(low, it.g.dot(centre));
            high = std::fmax(high, it.g.dot(centre));
        }
    }
    return high > low ? contents.mass / contents.volume * (high - low) : 0;
}

// A phase takes the temperature of its inlets, unless the bulk keeps it nearer
// to the one that it starts with.
void chooseTemperature(
    job& it, phase& one, const material& law, const bulk& contents)
{
    const auto inlets = inletTemperatures(it, one);
    if (it.asked.temperature > 0)
    {
        one.T = it.asked.temperature;
    }
    else if (!inlets.empty() && !it.developed)
    {
        const double inflow = inlets.begin()->second;
        const bool held =
            exchangesHeat(it) && contents.heaviest != &one
            && std::abs(contents.T - one.T) < std::abs(contents.T - inflow);
        one.T = held ? one.T : inflow;
    }
    one.rho = tidy(law.rho(it.pressure, one.T));
    for (const auto& inlet : inlets)
    {
        const double rho = law.rho(it.pressure, inlet.second);
        if (std::abs(rho / one.rho - 1) > noticeable)
        {
            one.inletRho[inlet.first] = rho;
        }
    }
}

void noteExpansion(
    job& it, const phase& one, const material& law, const bulk& contents)
{
    const double range = hydrostaticRange(it, contents);
    try
    {
        const double squeeze =
            law.rho(it.pressure + range, one.T) / one.rho - 1;
        if (std::abs(squeeze) > noticeable)
        {
            it.notes.approximated(
                one.name
                + " is incompressible. Under the weight of the contents, "
                + rounded(range, 3) + " Pa, its volume is " + percent(squeeze)
                + " too large.");
        }
        const double swell = one.rho / law.rho(it.pressure, contents.T) - 1;
        if (std::abs(swell) > noticeable && exchangesHeat(it)
            && it.asked.temperature == 0)
        {
            it.notes.approximated(
                one.name + " stays at " + rounded(one.T) + " K. At the "
                + rounded(contents.T) + " K of " + contents.heaviest->name
                + " its volume would be " + percent(swell)
                + (swell > 0 ? " larger" : " smaller")
                + ". For that state, import with -temperature "
                + rounded(contents.T) + ".");
        }
    }
    catch (const failure& beyond)
    {
        it.notes.approximated(
            one.name + " is incompressible, with an error that is unknown: "
            + beyond.message + ".");
    }
}

void noteHeat(job& it)
{
    words heated;
    for (const phase& one : it.phases)
    {
        for (const patch& where : it.mesh.patches)
        {
            const node& T =
                fieldOf(it, "T." + one.name)["boundaryField"][where.name];
            const string type = T["type"].word();
            const bool neutral =
                type == "fixedValue"
                    ? std::abs(meanOn(where, T["value"].values()) - one.T)
                          < 0.01
                    : matches(type, "zeroGradient|mapped.*|copied.*");
            if (where.type == "wall" && !neutral && !among(where.name, heated))
            {
                heated.push_back(where.name);
            }
        }
    }
    it.notes.leftOut(
        string("Temperatures and heat transfer: the flow is isothermal.")
        + (heated.empty() ? ""
                          : " So the heating or cooling of " + joined(heated)
                                + " drives no flow."));
}

void readThermodynamics(job& it)
{
    std::vector<material> laws;
    for (phase& one : it.phases)
    {
        laws.emplace_back(it, one);
        const fieldValues alpha = fractionOf(it, one);
        one.T = meanIn(it.mesh, cellValues(it, "T." + one.name), &alpha);
        one.rho = laws.back().rho(it.pressure, one.T);
    }
    const bulk contents = findBulk(it);
    for (size_t k = 0; k < laws.size(); ++k)
    {
        phase& one = it.phases[k];
        chooseTemperature(it, one, laws[k], contents);
        one.written.set("rho", one.rho).comment =
            "At " + rounded(one.T) + " K and " + rounded(it.pressure, 6)
            + " Pa";
        one.written.set("mu", tidy(laws[k].mu(it.pressure, one.T)));
        noteExpansion(it, one, laws[k], contents);
    }
    noteHeat(it);
}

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
        const double shrink =
            1 - std::cbrt(p / (p + hydrostaticRange(it, findBulk(it))));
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
    const string viscosity = ours.has("nu") ? "nu" : "mu";
    if (ours[viscosity].number() == 0)
    {
        ours.rename("nu", "mu");
        ours.set("mu", leastViscosity);
        it.notes.approximated(
            one.name + " has no viscosity of its own. It gets "
            + exact(leastViscosity) + " Pa s.");
    }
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
