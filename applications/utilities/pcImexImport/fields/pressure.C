// The static pressure p = p_rgh + rho (g.x - ghRef), and its conditions.

#include "fields.H"
#include "spelling.H"
#include "steps.H"

#include <cctype>

namespace caseImport
{
namespace
{

const char* const closedTypes =
    "fixedFluxPressure fixedFluxExtrapolatedPressure zeroGradient slip";

// The entry that sets a condition's level, if it is constant; else null
const node* levelOf(const node& condition)
{
    const node* level = condition.findAny("p p0 uniformValue meanValue value");
    const bool constant =
        level
        && (level->list
            || matches(level->text(), "(uniform|constant)?[-+e0-9. ]+"));
    return constant ? level : nullptr;
}

double densityBeside(job& it, const patch& where, const size_t face)
{
    double rho = 0;
    for (const phase& one : it.phases)
    {
        rho += one.rho * fractionOf(it, one).at(where.cells[face]);
    }
    return rho;
}

// Of a patch, in g.x
struct heights
{
    size_t top = 0;
    double span = 0;
    bool level = true;

    heights(const patch& where, const point& g)
    {
        double low = -1e300;
        double area = 0;
        for (size_t f = 0; f < where.cells.size(); ++f)
        {
            const double depth = g.dot(where.centres[f]);
            top = depth < g.dot(where.centres[top]) ? f : top;
            low = std::fmax(low, depth);
            area += where.areas[f].length();
        }
        span = low - g.dot(where.centres[top]);
        level = span <= 1e-4 * g.length() * std::sqrt(area);
    }
};

// A condition whose own entries are static pressures
node fromStatic(job& it, const patch& where, node condition, const string& type)
{
    if (type == "prghPressure")
    {
        node fixed = parsed("type fixedValue;");
        fixed.set("value", condition["p"].values());
        return fixed;
    }
    string plain = type.substr(startsWith(type, "prgh") ? 4 : 0);
    plain[0] = std::tolower(plain[0]);
    condition.set("type", plain);
    renameFields(condition);
    importTables(it, condition);
    if (levelOf(condition))
    {
        condition.set("value", levelOf(condition)->values());
    }
    else if (!condition.has("value"))
    {
        condition.set("value", fieldValues{1, true, {it.pressure}});
    }
    respellCondition(it, where, condition);
    return condition;
}

// One whose entries leave out the weight. With one open patch the level of the
// pressure does not matter.
node fromReduced(job& it, const patch& where, node condition, const bool alone)
{
    const string type = condition["type"].word();
    const heights patch(where, it.g);
    const double hRef = it.readAny("constant/hRef").number("value", 0);
    const double head =
        it.g.dot(where.centres[patch.top]) + it.g.length() * hRef;
    const double weight =
        alone ? 0 : densityBeside(it, where, patch.top) * head;
    const bool hydrostatic = contains(type, "Hydrostatic");
    const bool plain = oneOf(
        type,
        "fixedValue totalPressure uniformFixedValue uniformTotalPressure");
    if (patch.level && plain && weight == 0)
    {
        return fromStatic(it, where, condition, type);
    }
    const node* given = levelOf(condition);
    fieldValues level =
        given ? given->values() : fieldValues{1, true, {it.pressure}};
    const string what = condition.where + ": " + type;
    if (!(plain || hydrostatic) || !given)
    {
        it.notes.refuse(
            "A pressure condition that has no counterpart here: " + what
            + ". A constant pressure would take its place.");
    }
    if (weight != 0)
    {
        it.notes.approximated(
            what
            + " gets the weight of the mixture that is beside it at the "
              "start, "
            + rounded(weight) + " Pa.");
    }
    for (double& value : level.data)
    {
        value += weight;
    }
    if (patch.level && given && contains(type, "otalPressure"))
    {
        condition.set("p0", level);
        return fromStatic(it, where, condition, "totalPressure");
    }
    node ours = parsed("type fixedValue;");
    if (!patch.level)
    {
        ours.set("type", "layeredOutletPressure");
        ours.set("p0", meanOn(where, level));
        it.notes.approximated(
            what
            + ", on a patch that is not level, has become "
              "layeredOutletPressure: the weight of the layers beside it"
            + (contains(type, "otal") ? ", with no dynamic pressure." : "."));
    }
    ours.set("value", level);
    return ours;
}

} // namespace

bool isOpen(const patch& where, const node& condition)
{
    return !where.isConstraint() && !where.cells.empty()
           && !oneOf(condition["type"].word(), closedTypes);
}

string solvedPressure(const job& it)
{
    return hasField(it, "p_rgh") || !hasField(it, "p") ? "p_rgh" : "p";
}

double workingPressure(job& it)
{
    const double reference = it.readAny("constant/pRef").number("value", 0);
    const node conditions = fieldOf(it, solvedPressure(it))["boundaryField"];
    double least = 1e300;
    for (const patch& where : it.mesh.patches)
    {
        const node& condition = conditions[where.name];
        if (isOpen(where, condition) && levelOf(condition))
        {
            least =
                std::fmin(least, meanOn(where, levelOf(condition)->values()));
        }
    }
    if (least < 1e300)
    {
        return least + reference;
    }
    return hasField(it, "p")
               ? meanIn(it.mesh, cellValues(it, "p"))
               : meanIn(it.mesh, cellValues(it, "p_rgh")) + reference;
}

void importPressure(job& it)
{
    const string name = solvedPressure(it);
    const node given = fieldOf(it, name);
    const string dimensions = replaced(given["dimensions"].text(), " ", "");
    if (!matches(
            dimensions,
            "\\[(1-1-20+|pressure|Pa|kg/m/s\\^2|kgm\\^-1s\\^-2)\\]"))
    {
        given["dimensions"].fail("expected those of a pressure in Pa");
    }
    int open = 0;
    for (const patch& where : it.mesh.patches)
    {
        open += isOpen(where, given["boundaryField"][where.name]);
    }

    node field;
    field.set("internalField", "uniform " + rounded(it.pressure, 9)).comment =
        "The solver computes the first pressure.";
    words found;
    for (const patch& where : it.mesh.patches)
    {
        const node& condition = given["boundaryField"][where.name];
        const string type = condition["type"].word();
        node ours =
            where.isConstraint() ? condition : parsed("type zeroGradient;");
        if (isOpen(where, condition))
        {
            const bool isStatic =
                name == "p" || matches(type, "prgh(Uniform)?(Total)?Pressure");
            ours = isStatic ? fromStatic(it, where, condition, type)
                            : fromReduced(it, where, condition, open == 1);
            found.push_back(ours["type"].word() + " on " + where.name);
        }
        field.open("boundaryField").set(where.name, ours);
    }
    writeField(it, "p", "1 -1 -2", field);
    it.notes.carried(
        "p, from " + name + ": "
        + (open ? joined(found) : "no patch fixes it, so its mean is zero")
        + ".");
}

} // namespace caseImport
