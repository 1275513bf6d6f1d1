// fvSchemes as near to the source's as we have them, and our own fvSolution.

#include "steps.H"

namespace caseImport
{
namespace
{

// The first of several terms that the source has a scheme for
string schemeOf(const node& schemes, const words& terms)
{
    for (const string& term : terms)
    {
        if (schemes.has(term))
        {
            return schemes[term].text();
        }
    }
    const string usual =
        schemes.has("default") ? schemes["default"].text() : "none";
    return usual == "none" ? "" : usual;
}

string
convection(job& it, const node& schemes, const string& member, const phase& one)
{
    const string field = member + "." + one.name;
    const string flux = member == "alpha" ? "phi" : "alphaRhoPhi";
    string scheme = schemeOf(
        schemes,
        {"div(" + flux + "." + one.name + "," + field + ")",
         "div(" + flux + "," + field + ")",
         "div(" + flux + "," + member + ")",
         "div(alphaPhi." + one.name + "," + field + ")",
         "div(phim," + member + "m)",
         "div(phi," + member + ")"});
    scheme = replaced(scheme, "bounded ", "");
    if (matches(scheme, "Gauss (interfaceCompression|M?PLIC).*"))
    {
        it.notes.approximated(
            "The scheme '" + scheme + "' has become Gauss vanLeer.");
        return "Gauss vanLeer";
    }
    return scheme;
}

// One entry for all phases, and one for each that differs
void addConvection(job& it, const node& given, const string& member, node& ours)
{
    const string flux = member == "alpha" ? "phi" : "alphaPhi.*";
    const string all = "\"div\\(" + flux + "," + member + "\\..*\\)\"";
    const auto set = [&](const string& key, const string& scheme)
    { ours.set(key, "").tokens = split(scheme); };
    for (const phase& one : it.phases)
    {
        const bool own =
            oneOf(member, "alpha U") || among(member, one.turbulenceFields);
        const string scheme = own ? convection(it, given, member, one) : "";
        if (!scheme.empty() && !ours.findLiteral(all))
        {
            set(all, scheme);
        }
        else if (!scheme.empty() && scheme != ours.findLiteral(all)->text())
        {
            set("div(" + replaced(flux, "*", one.name) + "," + member + "."
                    + one.name + ")",
                scheme);
        }
    }
    if (!ours.findLiteral(all))
    {
        set(all,
            member == "alpha" ? "Gauss vanLeer"
            : member == "U"   ? "Gauss limitedLinearV 1"
                              : "Gauss limitedLinear 1");
    }
}

node importSchemes(job& it)
{
    const node given = it.read("system/fvSchemes");
    node ours = parsed("ddtSchemes { default Euler; }");
    for (const node& entry : given["ddtSchemes"].entries)
    {
        if (!oneOf(entry.text(), "Euler none"))
        {
            it.notes.approximated(
                "The time scheme '" + entry.text()
                + "' has become Euler: first order, "
                  "with one step for all cells.");
        }
    }

    node& gradients = ours.set(given["gradSchemes"]);
    if (schemeOf(gradients, {}).empty())
    {
        gradients.set("default", "Gauss linear");
    }
    // On openfoam.org a term without a phase's name serves all phases.
    for (const string& member : split("U alpha k epsilon omega"))
    {
        const node* all =
            given["gradSchemes"].findLiteral("grad(" + member + ")");
        if (all && it.kind == lineage::interfaces)
        {
            gradients.set("\"grad\\(" + member + "\\..*\\)\"", *all);
        }
    }

    node convected = parsed("default none;");
    for (const string& member : split("alpha U k epsilon omega nuTilda Theta"))
    {
        addConvection(it, given["divSchemes"], member, convected);
    }
    const string single = R"x("div\(phi.*,(k|epsilon|omega|nuTilda)\..*\)")x";
    convected.set(single, "bounded Gauss upwind").comment =
        "For OpenFOAM's models of a single fluid";
    ours.set("divSchemes", convected);

    const string laplacian = schemeOf(given["laplacianSchemes"], {});
    ours.open("laplacianSchemes")
        .set(
            "default",
            laplacian.empty() ? "Gauss linear corrected" : laplacian);
    it.notes.leftOutBut(given["laplacianSchemes"], "default bounded");
    it.notes.leftOutBut(given.dict("interpolationSchemes"), "default");
    ours.open("interpolationSchemes").set("default", "linear");
    const string normal = schemeOf(given.dict("snGradSchemes"), {});
    ours.open("snGradSchemes")
        .set("default", normal.empty() ? "corrected" : normal);
    ours.open("wallDist").set("method", "meshWave");
    return ours;
}

} // namespace

void importNumerics(job& it)
{
    it.write("system/fvSchemes", importSchemes(it));
    it.notes.carried("The schemes of convection, gradients and Laplacians.");

    const node given = it.read("system/fvSolution");
    const string sweeps = "solver smoothSolver; smoother symGaussSeidel; ";
    node ours;
    node& solvers = ours.open("solvers");
    solvers.set(
        "p", parsed("solver pcImexMultigrid; tolerance 1e-7; relTol 0;"));
    solvers.set("\"U.*\"", parsed(sweeps + "tolerance 1e-5; relTol 0;"));
    solvers.set(
        "\"alpha.*\"",
        parsed("solver PBiCGStab; preconditioner DILU; tolerance 1e-10; relTol "
               "0;"));
    solvers.set(
        R"("(k|epsilon|omega|nuTilda|Theta)\..*")",
        parsed(sweeps + "tolerance 1e-6; relTol 0;"));
    ours.open("pcImex").set(
        "nNonOrthogonalCorrectors",
        given.dict("PIMPLE").number("nNonOrthogonalCorrectors", 0));
    ours.open("PIMPLE").comment =
        "foamRun needs this dictionary; the scheme reads nothing from it.";
    it.write("system/fvSolution", ours);
    it.notes.leftOut(
        "The source's linear solvers, correctors, sub-cycles and relaxation: a "
        "step here has no outer iterations.");
}

} // namespace caseImport
