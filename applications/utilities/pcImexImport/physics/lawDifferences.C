// Where our law differs from the source solver's of the same name.

#include "host.H"
#include "interfaces.H"

namespace caseImport
{
namespace
{

// One phase dispersed in another
struct swarm
{
    const phase& a;
    const phase& b;
    double sigma;
    double g;

    double d() const { return a.written["d"].number(); }
    double buoyancy() const { return g * std::abs(b.rho - a.rho); }

    double ourDrag(const string& type, double alpha, double slip) const
    {
        string text = "phases (a b);";
        for (const phase* one : {&a, &b})
        {
            text += (one == &a ? " a { rho " : " b { rho ") + exact(one->rho)
                    + "; mu " + one->written["mu"].text() + "; d " + exact(d())
                    + "; }";
        }
        text += " drag { a_dispersedIn_b { type " + type + "; } }";
        text += " surfaceTension { a_b { type constant; sigma " + exact(sigma)
                + "; } }";
        return solverDrag(text, g, alpha, slip);
    }

    // OpenFOAM's IshiiZuber or Tenneti
    double theirDrag(const string& type, double alpha, double slip) const
    {
        const double muA = a.written["mu"].number();
        const double muB = b.written["mu"].number();
        const double Re = b.rho * slip * d() / muB;
        const double e = 1 - alpha;
        double CdRe = 0;
        if (type == "Tenneti")
        {
            const double R = e * Re;
            const double cube = std::pow(alpha, 3);
            CdRe = (R < 1000 ? 24 * (1 + 0.15 * std::pow(R, 0.687)) : 0.44 * R)
                   + 24
                         * (5.81 * alpha / e + 0.48 * std::cbrt(alpha) / (e * e)
                            + cube * R * (0.95 * e * e + 0.61 * cube));
        }
        else
        {
            const double thinning =
                std::pow(e, (2.5 * muA + muB) / (muA + muB));
            const double R = Re * thinning;
            const double f = thinning * std::sqrt(e);
            const double viscous =
                R <= 1000 ? 24 * (1 + 0.1 * std::pow(R, 0.75)) : 0.44 * R;
            const double distorted = (1 + 17.67 * std::pow(f, 6.0 / 7))
                                     / (18.67 * f) * 2 / 3 * d()
                                     * std::sqrt(buoyancy() / sigma) * Re;
            CdRe = distorted < viscous
                       ? viscous
                       : std::fmin(distorted, Re * e * e * 8 / 3);
        }
        return alpha * 0.75 * CdRe * muB / (d() * d());
    }

    // At which the source's drag bears the buoyancy; 0.1 m/s if there is none
    double terminalSlip(const string& type, const double alpha) const
    {
        double low = 1e-9;
        double high = 1e3;
        for (int i = 0; i < 60; ++i)
        {
            const double slip = std::sqrt(low * high);
            const bool slow = theirDrag(type, alpha, slip) * slip
                              < alpha * (1 - alpha) * buoyancy();
            (slow ? low : high) = slip;
        }
        return buoyancy() > 0 ? low : 0.1;
    }
};

void compareDrag(job& it, const interfaces& ours, const node& model)
{
    const string type = model["type"].word();
    const words pair = split(replaced(
        replaced(model.key, "_dispersedIn_", " "), "_displacedBy_", " "));
    const phase* a = it.phaseNamed(pair[0]);
    const phase* b = pair.size() > 1 ? it.phaseNamed(pair[1]) : nullptr;
    if (!a || !b || !a->written.has("d") || !a->written.has("mu")
        || !b->written.has("mu"))
    {
        it.notes.approximated(
            type + " gives a swarm up to twice the source's drag.");
        return;
    }
    const node* tension =
        ours.properties.dict("surfaceTension")
            .findAny(pair[0] + "_" + pair[1] + " " + pair[1] + "_" + pair[0]);
    const swarm both{
        *a, *b, tension ? (*tension)["sigma"].number() : 1, it.g.length()};
    words ratios;
    for (const double alpha : {0.01, 0.1, 0.3})
    {
        const double slip = both.terminalSlip(type, alpha);
        ratios.push_back(rounded(
            both.ourDrag(type, alpha, slip) / both.theirDrag(type, alpha, slip),
            3));
    }
    it.notes.approximated(
        type
        + " is its authors' law, which the source's is not in a swarm. For "
        + a->name
        + " at its terminal slip and fractions of 0.01, 0.1 and 0.3, the drag "
          "here is "
        + joined(ratios) + " times the source's.");
}

const struct
{
    const char* group;
    const char* types;
    const char* text;
} differences[] = {
    {"drag",
     "GidaspowSchillerNaumann",
     "is WenYu at every Re. Above a voidage times Re of 1000, the source's "
     "drag "
     "is less by the factor of the voidage."},
    {"drag",
     "TomiyamaAnalytic",
     "tends to Cd = 6 for a sphere. The source's falls to nearly 0 as the "
     "aspect "
     "ratio nears 1."},
    {"drag",
     "AttouFerschneider",
     "gives the liquid on the solid its own slip. The source takes the gas's "
     "speed there, so the inertial term differs by the ratio of the two."},
    {"lift",
     "Tomiyama",
     "has the published cubic. Cl differs by 0.01 at most."},
    {"lift",
     "LegendreMagnaudet SaffmanMei",
     "takes the shear from the vorticity. That is the source's in a simple "
     "shear."},
    {"lift",
     "Moraga",
     "follows the published curve, from Cl = 0.077 to -0.64. The source's Cl "
     "is "
     "0.177 in any flow."},
    {"wallLubrication",
     "Tomiyama Frank",
     "has the factor 0.47 below Eo = 1, where the source has no force."}};

void noteModel(
    job& it, const interfaces& ours, const string& group, const node& model)
{
    const string type = model.word("type", "");
    if (type == "wallDamped")
    {
        return noteModel(it, ours, group, model["lift"]);
    }
    for (const auto& row : differences)
    {
        if (group == row.group && oneOf(type, row.types)
            && it.kind != lineage::mixture)
        {
            it.notes.approximated("The " + group + " " + type + " " + row.text);
        }
    }
    if (oneOf(type, "IshiiZuber Tenneti"))
    {
        compareDrag(it, ours, model);
    }
    if (type == "segregated" && it.kind == lineage::twoPhase)
    {
        it.notes.approximated(
            "The segregated drag is that of the later solvers, which divide "
            "its "
            "term in m by both fractions. At equal fractions that term is 4 "
            "times the source's.");
    }
    if (type == "Lain" && !it.fromFoundation)
    {
        it.notes.approximated("The drag Lain has a term in Re^4.756 that the "
                              "source lacks: 13 % of it at "
                              "Re = 500, and 88 % at 1000.");
    }
    if (oneOf(type, "Ergun GidaspowErgunWenYu Beetstra Tenneti IshiiZuber")
        && it.phases.size() > 2)
    {
        it.notes.approximated(
            type
            + " counts all but the continuous phase as crowding. That differs "
              "from the source where a third phase is.");
    }
}

} // namespace

void noteLawDifferences(job& it, const interfaces& ours)
{
    for (const node& group : ours.transfer.entries)
    {
        for (const node& model : group.entries)
        {
            noteModel(it, ours, group.key, model);
        }
    }
}

} // namespace caseImport
