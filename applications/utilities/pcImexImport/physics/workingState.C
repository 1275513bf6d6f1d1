// The temperature and pressure at which each phase is held, and how far the
// source's volumes would stray from that.

#include "fields.H"
#include "material.H"

namespace caseImport
{
namespace
{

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
        const node T =
            fieldOf(it, "T." + one.name)["boundaryField"][where.name];
        if (one.stationary || T["type"].word() != "fixedValue"
            || where.type == "wall")
        {
            continue;
        }
        const node U =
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
            const node T =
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

} // namespace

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

double weightOfContents(job& it)
{
    return hydrostaticRange(it, findBulk(it));
}

} // namespace caseImport
