// Patches that fix the pressure, and are a wall to some of the phases. Here a
// patch is open to all fluids, or it is a degassing outlet.

#include "fields.H"
#include "steps.H"

namespace caseImport
{
namespace
{

node& conditionOf(job& it, const string& field, const patch& where)
{
    return fieldOf(it, field).open("boundaryField").open(where.name);
}

void setCondition(
    job& it, const string& field, const patch& where, const string& text)
{
    conditionOf(it, field, where).entries = parsed("type " + text).entries;
}

bool isWall(const node& velocity)
{
    const string type = velocity["type"].word();
    return type == "fixedValue"
               ? velocity["value"].text() == "uniform (0 0 0)"
               : matches(type, "slip|noSlip|JohnsonJacksonParticleSlip");
}

// For a liquid that fills the cells beside the patch
void makeDegassing(job& it, const patch& where, const words& held)
{
    setCondition(it, solvedPressure(it), where, "zeroGradient;");
    for (const phase& one : it.phases)
    {
        if (one.hasAlpha)
        {
            setCondition(it, "alpha." + one.name, where, "zeroGradient;");
        }
        if (!one.stationary && !among(one.name, held))
        {
            setCondition(it, "U." + one.name, where, "degassing;");
        }
    }
    it.notes.approximated(
        where.name + " holds back " + joined(held)
        + " and fixes the pressure. It has become "
          "a degassing outlet, through which the volume that the gas displaces "
          "overflows.");
}

void makeOpen(job& it, const patch& where, const words& held, const words& free)
{
    words opened;
    for (const phase& one : it.phases)
    {
        const string flux = " phi phi." + one.name + ";";
        if (among(one.name, held) && !one.written.has("alphaMax"))
        {
            opened.push_back(one.name);
            setCondition(
                it,
                "U." + one.name,
                where,
                "pressureInletOutletVelocity;" + flux);
        }
        // What is held does not come in either.
        if (one.hasAlpha && !one.stationary && free.size() == 1)
        {
            const string value = one.name == free[0] ? "1;" : "0;";
            setCondition(
                it,
                "alpha." + one.name,
                where,
                "inletOutlet;" + flux + " inletValue uniform " + value);
        }
    }
    if (opened.empty())
    {
        return;
    }
    it.notes.approximated(
        where.name + " is open to " + joined(opened)
        + " as well, which the source holds back "
          "there. That matters only if it gets there; the volumes in "
          "postProcessing/diagnostics show what leaves.");
}

} // namespace

void importOpenings(job& it)
{
    for (const patch& where : it.mesh.patches)
    {
        if (!isOpen(where, conditionOf(it, solvedPressure(it), where)))
        {
            continue;
        }
        words held;
        words free;
        double liquid = 0;
        for (const phase& one : it.phases)
        {
            if (one.stationary)
            {
                continue;
            }
            const bool closed = isWall(conditionOf(it, "U." + one.name, where));
            (closed ? held : free).push_back(one.name);
            if (closed && !one.written.has("alphaMax"))
            {
                liquid += meanOn(where, beside(fractionOf(it, one), where));
            }
        }
        if (!held.empty() && !free.empty())
        {
            liquid > 0.5 ? makeDegassing(it, where, held)
                         : makeOpen(it, where, held, free);
        }
    }
}

} // namespace caseImport
