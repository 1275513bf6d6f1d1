// Each phase's momentumTransport file: turbulence, granular stress, or a
// viscosity that is not Newtonian.

#include "fields.H"
#include "steps.H"

namespace caseImport
{
namespace
{

void importRheology(job& it, phase& one, const node& laminar)
{
    const string model =
        laminar.word("model", laminar.word("laminarModel", "Stokes"));
    if (model == "Stokes")
    {
        return;
    }
    const node& given = laminar.coefficients(model);
    const string law = given.word("viscosityModel", model);
    if (!matches(model, "generali[sz]edNewtonian")
        || !oneOf(law, "powerLaw HerschelBulkley Newtonian"))
    {
        it.notes.refuse("The rheology " + law + " of " + one.name + ".");
        return;
    }
    if (law == "Newtonian")
    {
        return;
    }
    const node& coefficients = given.coefficients(law);
    const double nu = one.written["mu"].number() / one.rho;
    node ours = parsed("type " + law + ";");

    // What the source leaves out, it takes from the thermophysical viscosity.
    ours.set(
        "k",
        law == "powerLaw" ? coefficients.number("k", nu)
                          : coefficients["k"].number());
    ours.set("n", coefficients["n"].number());
    ours.take(coefficients, "tau0 nuMin");
    ours.set("nuMax", coefficients.number("nuMax", nu));
    one.written.remove("mu");
    one.written.set("viscosity", ours);
    it.notes.carried(
        "The " + law + " viscosity of " + one.name + ", in place of mu.");
}

node granularCoefficients(job& it, phase& one, const string& model, node given)
{
    if (given.has("alphaMax"))
    {
        one.written.set("alphaMax", given["alphaMax"].number());
    }
    node ours;
    string known = "alphaMax model RASModel turbulence printCoeffs ";
    if (model == "phasePressure")
    {
        const string keys = "preAlphaExp expMax g0";
        ours.take(given, keys);
        it.notes.leftOutBut(given, known + keys);
        return ours;
    }
    given.rename("viscosityModel", "granularViscosityModel");
    given.rename("conductivityModel", "granularConductivityModel");
    const string keys = "equilibrium e alphaMinFriction residualAlpha maxNut";
    const string families = "granularViscosityModel granularConductivityModel "
                            "granularPressureModel "
                            "frictionalStressModel radialModel";
    ours.take(given, keys + " " + families);
    known += keys + " " + families;
    for (const string& family : split(families))
    {
        const string law = given[family].word();
        if (&given.coefficients(law) != &given)
        {
            ours.set(law + "Coeffs", given.coefficients(law));
            known += " " + law + " " + law + "Coeffs";
        }
    }
    it.notes.leftOutBut(given, known);
    one.turbulenceFields = {"Theta"};
    return ours;
}

words fieldsOf(const string& model)
{
    return contains(model, "Spalart") ? words{"nut", "nuTilda"}
           : contains(model, "Omega") ? words{"nut", "k", "omega"}
           : matches(model, ".*(Epsilon|KE|KE[^q].*)")
               ? words{"nut", "k", "epsilon"}
           : contains(model, "Eqn") ? words{"nut", "k"}
                                    : words{"nut"};
}

// Ours of the same name are not the source's to the letter.
void noteDifferences(job& it, const string& model)
{
    if (model == "mixtureKEpsilon")
    {
        it.notes.approximated(
            "mixtureKEpsilon takes its boundary conditions from the liquid's k "
            "and epsilon, not from km and epsilonm. The gas has Ct^2 times the "
            "liquid's eddy viscosity; the source multiplies that by the ratio "
            "of the liquid's nu to the gas's.");
    }
    else if (model == "phasePressure" || model == "kineticTheory")
    {
        it.notes.approximated("A contact pressure keeps the solids within "
                              "alphaMax + 0.005, where "
                              "the source limits their flux.");
    }
}

void importModel(job& it, phase& one, const string& family, const node& given)
{
    const string model =
        given[given.has("model") ? "model" : family + "Model"].word();
    if (matches(model, "LRR|SSG|DeardorffDiffStress|v2f|kEpsilonPhitF"))
    {
        it.notes.refuse(
            "The turbulence model " + model + " of " + one.name + ".");
        return;
    }
    node ours(family);
    ours.set("model", model);
    ours.set("turbulence", given.flag("turbulence", true) ? "on" : "off");
    ours.take(given, "delta kMin epsilonMin omegaMin nutMaxCoeff");

    node coefficients = given.coefficients(model);
    for (const node& entry : given.entries)
    {
        if (&given.coefficients(model) == &given
            && (entry.isDict || ours.has(entry.key)))
        {
            coefficients.remove(entry.key);
        }
    }
    coefficients.remove("RASModel LESModel printCoeffs");
    if (oneOf(model, "kineticTheory phasePressure"))
    {
        coefficients = granularCoefficients(it, one, model, coefficients);
    }
    else
    {
        one.turbulenceFields = fieldsOf(model);
    }
    if (model == "LaheyKEpsilon" && !it.fromFoundation)
    {
        coefficients.rename("C3", "C4");
    }
    if (!coefficients.empty())
    {
        ours.set(model + "Coeffs", coefficients);
    }
    if (family == "LES")
    {
        const string delta = given["delta"].word();
        const node& width = given.coefficients(delta);
        ours.set(delta + "Coeffs", &width == &given ? node() : width);
        ours.take(given, "filter");
    }
    node file;
    file.set("simulationType", family);
    file.set(ours);
    it.write("constant/momentumTransport." + one.name, file);
    it.notes.carried(
        one.name + ": " + family + " " + model + ", with its fields.");
    noteDifferences(it, model);
}

} // namespace

void importTurbulence(job& it)
{
    for (phase& one : it.phases)
    {
        const string suffix = it.kind == lineage::mixture ? "" : "." + one.name;
        const node file = it.readAny(
            "constant/momentumTransport" + suffix
            + " constant/turbulenceProperties" + suffix);
        if (file.empty() || one.stationary)
        {
            continue;
        }
        const string family = file["simulationType"].word();
        if (family == "laminar")
        {
            importRheology(it, one, file.dict("laminar"));
            continue;
        }
        if (!oneOf(family, "RAS LES"))
        {
            file["simulationType"].fail("expected laminar, RAS or LES");
        }
        importModel(it, one, family, file[family]);
        if (suffix.empty())
        {
            it.notes.approximated(
                "Each phase has the turbulence model for itself, where the "
                "source has one for the mean velocity.");
        }
    }
}

} // namespace caseImport
