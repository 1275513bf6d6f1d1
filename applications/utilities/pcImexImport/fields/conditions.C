// The fractions, the velocities and the fields of turbulence, with their
// boundary conditions.

#include "fields.H"
#include "spelling.H"
#include "steps.H"

namespace caseImport
{
namespace
{

const char* const valueless =
    "zeroGradient noSlip slip empty wedge symmetry symmetryPlane";

void scale(node& dict, const string& key, const double factor)
{
    node& entry = *dict.edit(key);
    fieldValues values = entry.values();
    for (double& value : values.data)
    {
        value = tidy(value * factor);
    }
    const bool field = entry.list || entry.tokens[0] == "uniform";
    field ? dict.set(key, values)
          : dict.set(
              key,
              values.width == 1 ? exact(values.at(0)) : listText(values.data));
}

bool isConstant(const node& entry)
{
    return entry.list
           || matches(entry.text(), "(uniform|constant)?[-+e0-9.() ]+");
}

// Where a phase enters colder or warmer than it is held
void keepMassFlow(job& it, const phase& one, node& condition)
{
    const auto inlet = one.inletRho.find(condition.key);
    if (inlet == one.inletRho.end() || condition.has("massFlowRate"))
    {
        return;
    }
    const double factor = inlet->second / one.rho;
    const node* given = condition.findAny(
        "inletVelocity volumetricFlowRate meanVelocity refValue uniformValue");
    if (!given && condition["type"].word() == "fixedValue")
    {
        given = condition.find("value");
    }
    const string start = one.name + " enters through " + condition.key
                         + " at another temperature than it is held at. ";
    if (given && isConstant(*given))
    {
        scale(condition, string(given->key), factor);
        it.notes.approximated(
            start + "Its velocity there is multiplied by " + rounded(factor, 3)
            + ", which keeps its mass flow.");
    }
    else
    {
        it.notes.approximated(
            start + "Its mass flow there is off by " + percent(1 / factor - 1)
            + ".");
    }
}

// Conditions of the source's solver, or of a mesh that moves
void replaceForeign(job& it, const string& field, node& condition)
{
    const string type = condition["type"].word();
    const struct
    {
        const char* type;
        const char* ours;
        const char* lost;
    } table[] = {
        {".*[aA]lphaContactAngle", "type zeroGradient;", "Contact angles."},
        {"movingWallVelocity", "type noSlip;", ""},
        {"movingWallSlipVelocity", "type slip;", ""},
        {"fluxCorrectedVelocity", "type pressureInletOutletVelocity;", ""}};
    for (const auto& row : table)
    {
        if (matches(type, row.type))
        {
            condition.entries = parsed(row.ours).entries;
            *row.lost
                ? it.notes.leftOut(row.lost)
                : it.notes.approximated(
                    type + " has become " + condition["type"].word() + ".");
        }
    }
    if (type == "fluxCorrectedVelocity")
    {
        condition.set("phi", "phi" + field.substr(1));
    }
    if (startsWith(type, "JohnsonJackson") && condition.findAny("muF sigma"))
    {
        condition.remove("muF sigma");
        it.notes.leftOut(
            "muF and sigma of the JohnsonJackson walls, which the source does "
            "not read either.");
    }
    const string flux = condition.word("phi", "");
    if (startsWith(flux, "alphaRhoPhi"))
    {
        condition.set("phi", replaced(flux, "alphaRhoPhi", "phi"));
    }
}

// What a mass source brings
void importInjection(job& it, node& field)
{
    node kept("sources");
    for (const node& source : field.dict("sources").entries)
    {
        const string type = source["type"].word();
        if (oneOf(type, "uniformInletOutlet uniformFixedValue internal"))
        {
            kept.set(source);
        }
        else
        {
            kept.open(source.key).set("type", "internal");
            it.notes.approximated(
                source.where + " is " + type
                + ". It brings the cell's own value.");
        }
    }
    kept.empty() ? field.remove("sources") : void(field.set(kept));
}

void importField(
    job& it, const phase& one, const string& member, const string& dimensions)
{
    const string name = member + "." + one.name;

    // multiphaseEulerFoam has one turbulence for all phases.
    const bool shared =
        it.kind == lineage::mixture && !oneOf(member, "alpha U");
    node field = fieldOf(it, shared ? member : name);
    const fieldValues cells = field["internalField"].values();
    if (cells.width != (member == "U" ? 3 : 1))
    {
        fail(field.where, "internalField has values of the wrong kind");
    }
    renameFields(field);
    for (const patch& where : it.mesh.patches)
    {
        node& condition = field.open("boundaryField").open(where.name);
        replaceForeign(it, name, condition);
        importTables(it, condition);
        if (member == "U")
        {
            keepMassFlow(it, one, condition);
        }
        respellCondition(it, where, condition);
        const string type = condition["type"].word();
        if (oneOf(type, valueless))
        {
            condition.remove("value");
        }
        else if (
            !where.isConstraint() && type != "fixedValue"
            && (!condition.has("value")
                || (member == "alpha" && type == "inletOutlet"
                    && it.developed)))
        {
            condition.set("value", beside(cells, where));
        }
    }
    importInjection(it, field);
    writeField(it, name, dimensions, field);
}

// The velocity of a stationary phase
void writeRest(const job& it, const phase& one)
{
    node field = parsed("internalField uniform (0 0 0);");
    for (const patch& where : it.mesh.patches)
    {
        field.open("boundaryField")
            .open(where.name)
            .set("type", where.isConstraint() ? where.type : "noSlip");
    }
    writeField(it, "U." + one.name, "0 1 -1", field);
}

// The source's solver lets the fractions stray further from [0, 1], and their
// sum from 1, than ours accepts at a start.
void boundFractions(job& it)
{
    std::vector<fieldValues> all;
    for (const phase& one : it.phases)
    {
        all.push_back(fractionOf(it, one));
    }
    std::vector<fieldValues> bounded(all.size(), {1, false, {}});
    double change = 0;
    for (size_t c = 0; c < it.mesh.size(); ++c)
    {
        double sum = 0;
        for (const fieldValues& alpha : all)
        {
            sum += std::fmax(alpha.at(c), 0);
        }
        for (size_t k = 0; k < all.size(); ++k)
        {
            bounded[k].data.push_back(
                sum > 0 ? std::fmax(all[k].at(c), 0) / sum : 1);
            change =
                std::fmax(change, std::abs(bounded[k].at(c) - all[k].at(c)));
        }
    }
    // More is a mistake, which the solver names.
    if (change < 1e-7 || change > (it.developed ? 0.5 : 0.01))
    {
        return;
    }
    for (size_t k = 0; k < all.size(); ++k)
    {
        if (it.phases[k].hasAlpha)
        {
            fieldOf(it, "alpha." + it.phases[k].name)
                .set("internalField", bounded[k]);
        }
    }
    it.notes.approximated(
        "The fractions are brought into [0, 1] and to a sum of 1, by up to "
        + rounded(change, 2) + ".");
}

} // namespace

void importFields(job& it)
{
    boundFractions(it);
    for (const phase& one : it.phases)
    {
        if (one.hasAlpha)
        {
            importField(it, one, "alpha", "0 0 0");
        }
        one.stationary ? writeRest(it, one)
                       : importField(it, one, "U", "0 1 -1");
        for (const string& member : one.turbulenceFields)
        {
            importField(
                it,
                one,
                member,
                member == "epsilon"        ? "0 2 -3"
                : member == "omega"        ? "0 0 -1"
                : startsWith(member, "nu") ? "0 2 -1"
                                           : "0 2 -2");
        }
    }
    it.notes.carried(
        "Fractions and velocities, with their boundary conditions.");
}

} // namespace caseImport
