#include "material.H"
#include "fields.H"

namespace caseImport
{
namespace
{

// [J/kmol/K]
const double gasConstant = 8314.46;

numbers coefficientsOf(const node& dict, const string& name, const size_t least)
{
    for (const node& entry : dict.entries)
    {
        if (entry.key == name || startsWith(entry.key, name + "<"))
        {
            if (entry.allNumbers().size() < least)
            {
                entry.fail("expected " + std::to_string(least) + " numbers");
            }
            return entry.allNumbers();
        }
    }
    dict.fail("the entry '" + name + "' is missing");
}

double polynomial(const numbers& coefficients, const double x)
{
    double sum = 0;
    for (size_t i = coefficients.size(); i-- > 0;)
    {
        sum = sum * x + coefficients[i];
    }
    return sum;
}

// Rows of T and a value
double tabulated(const node& table, const double T)
{
    const numbers rows = (table.isDict ? table["values"] : table).allNumbers();
    for (size_t i = 0; i + 3 < rows.size(); i += 2)
    {
        if (rows[i] <= T && T <= rows[i + 2])
        {
            const double share = (T - rows[i]) / (rows[i + 2] - rows[i]);
            return rows[i + 1] + share * (rows[i + 3] - rows[i + 1]);
        }
    }
    table.fail("the table does not hold " + rounded(T) + " K");
}

// Even steps in p and in T
double tabulated(const node& table, const double p, const double T)
{
    const numbers low = coefficientsOf(table, "low", 2);
    const numbers high = coefficientsOf(table, "high", 2);
    const numbers all = coefficientsOf(table, "values", 6);
    const double x = (p - low[0]) / (high[0] - low[0]) * (all[0] - 1);
    const double y = (T - low[1]) / (high[1] - low[1]) * (all[1] - 1);
    if (all.size() != 2 + all[0] * all[1] || all[0] < 2 || all[1] < 2
        || !(x >= 0 && x <= all[0] - 1 && y >= 0 && y <= all[1] - 1))
    {
        table.fail(
            "the table does not hold " + rounded(p) + " Pa and " + rounded(T)
            + " K");
    }
    const size_t columns = all[1];
    const size_t i = std::fmin(x, all[0] - 2);
    const size_t j = std::fmin(y, all[1] - 2);
    const auto inRow = [&](const size_t row)
    {
        const double* at = &all[2 + row * columns + j];
        return at[0] + (y - j) * (at[1] - at[0]);
    };
    return inRow(i) + (x - i) * (inRow(i + 1) - inRow(i));
}

// The largest root of Peng and Robinson's cubic
double compressibilityFactor(const node& law, const double p, const double T)
{
    const double Tr = T / law["Tc"].number();
    const double pr = p / law["Pc"].number();
    const double omega = law["omega"].number();
    const double kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega * omega;
    const double A =
        0.45724 * std::pow((1 + kappa * (1 - std::sqrt(Tr))) / Tr, 2) * pr;
    const double B = 0.0778 * pr / Tr;
    const numbers cubic{B * (B + B * B - A), A - B * (2 + 3 * B), B - 1, 1};
    double Z = 2 + B;
    for (int i = 0; i < 200; ++i)
    {
        Z -= polynomial(cubic, Z) / polynomial({cubic[1], 2 * cubic[2], 3}, Z);
    }
    return Z;
}

double density(const string& type, const node& dict, double p, double T)
{
    if (type == "water")
    {
        // Kell, 1975
        const double t = T - 273.15;
        const numbers top{
            999.83952,
            16.945176,
            -7.9870401e-3,
            -46.170461e-6,
            105.56302e-9,
            -280.54253e-12};
        return polynomial(top, t) / (1 + 16.87985e-3 * t);
    }
    const auto at = [&](const char* key)
    { return dict["equationOfState"][key].number(); };
    if (oneOf(type, "perfectGas incompressiblePerfectGas PengRobinsonGas"))
    {
        const double R = gasConstant / dict["specie"]["molWeight"].number();
        const double Z =
            type[0] == 'P'
                ? compressibilityFactor(dict["equationOfState"], p, T)
                : 1;
        return (type[0] == 'i' ? at("pRef") : p) / (Z * R * T);
    }
    const node& law = dict["equationOfState"];
    if (type == "rhoConst")
    {
        return at("rho");
    }
    if (oneOf(type, "perfectFluid linear"))
    {
        return at("rho0")
               + p * (type == "linear" ? at("psi") : 1 / (at("R") * T));
    }
    if (type == "adiabaticPerfectFluid")
    {
        return at("rho0")
               * std::pow(
                   (p + at("B")) / (at("p0") + at("B")), 1 / at("gamma"));
    }
    if (type == "Boussinesq")
    {
        return at("rho0") * (1 - at("beta") * (T - at("T0")));
    }
    if (type == "rPolynomial")
    {
        const numbers C = coefficientsOf(law, "C", 5);
        return 1 / (C[0] + C[1] * T + C[2] * T * T - (C[3] + C[4] * T) * p);
    }
    if (type == "icoPolynomial")
    {
        return polynomial(coefficientsOf(law, "rhoCoeffs", 1), T);
    }
    if (oneOf(type, "icoTabulated rhoTabulated"))
    {
        return type[0] == 'i' ? tabulated(law["rho"], T)
                              : tabulated(law["rho"], p, T);
    }
    law.fail(
        "the import does not know " + type
        + ". Give a copy of the case rhoConst.");
}

double viscosity(const string& type, const node& dict, double p, double T)
{
    if (type == "water")
    {
        // Vogel's equation
        return 2.414e-5 * std::pow(10, 247.8 / (T - 140));
    }
    const node& law = dict["transport"];
    const auto at = [&](const char* key) { return law[key].number(); };
    if (type == "const")
    {
        return at("mu");
    }
    if (type == "sutherland")
    {
        return at("As") * std::sqrt(T) / (1 + at("Ts") / T);
    }
    if (type == "polynomial")
    {
        return polynomial(coefficientsOf(law, "muCoeffs", 1), T);
    }
    if (type == "logPolynomial")
    {
        return std::exp(
            polynomial(coefficientsOf(law, "muLogCoeffs", 1), std::log(T)));
    }
    if (type == "Andrade")
    {
        const numbers C = coefficientsOf(law, "muCoeffs", 5);
        return std::exp(C[0] + C[1] * T + C[2] * T * T + C[3] / (C[4] + T));
    }
    if (type == "WLF")
    {
        const double above = T - at("Tr");
        return at("mu0") * std::exp(-at("C1") * above / (at("C2") + above));
    }
    if (oneOf(type, "icoTabulated tabulated"))
    {
        return law["mu"].has("low") ? tabulated(law["mu"], p, T)
                                    : tabulated(law["mu"], T);
    }
    law.fail(
        "the import does not know " + type
        + ". Give a copy of the case const.");
}

string fileOf(const job& it, const phase& one)
{
    const string newer = "constant/physicalProperties." + one.name;
    const string older = "constant/thermophysicalProperties." + one.name;
    const bool expectsNewer = it.kind == lineage::interfaces && !it.has(older);
    return it.has(newer) || expectsNewer ? newer : older;
}

} // namespace

material::material(job& it, const phase& one) : file_(it.read(fileOf(it, one)))
{
    const node& type = file_["thermoType"];
    if (type.has("properties"))
    {
        const node& mixture = file_["mixture"];
        if (mixture.entries.size() != 1 || mixture.entries[0].key != "H2O")
        {
            mixture.fail(
                "of OpenFOAM's liquids the import knows only H2O. Give a copy "
                "of the case rhoConst and a const transport.");
        }
        stateLaw_ = transportLaw_ = "water";
        components_.push_back({mixture, 1});
        it.notes.approximated(
            one.name
            + " has the density and viscosity of water by Kell's and "
              "Vogel's formulas, not by OpenFOAM's H2O.");
        return;
    }
    stateLaw_ = type["equationOfState"].word();
    transportLaw_ = contains(type.word("type", ""), "Solid")
                        ? ""
                        : type["transport"].word();
    if (type["mixture"].word() == "pureMixture")
    {
        components_.push_back({file_["mixture"], 1});
    }
    else
    {
        readSpecies(it, one);
    }
}

void material::readSpecies(job& it, const phase& one)
{
    node all = file_;
    for (const char* key : {"foamChemistryFile", "foamChemistryThermoFile"})
    {
        if (file_.has(key))
        {
            const string path = file_[key].word();
            for (const node& entry :
                 it.read("constant/" + path.substr(path.rfind('/') + 1))
                     .entries)
            {
                all.set(entry);
            }
        }
    }
    const node* rest = all.findAny("defaultSpecie inertSpecie");
    const fieldValues alpha = fractionOf(it, one);
    double sum = 0;
    words shares;
    for (const string& name : all["species"].names())
    {
        if (rest && name == rest->word())
        {
            continue;
        }
        string field = name + "." + one.name;
        for (const string& other : words{"Ydefault." + one.name, "Ydefault"})
        {
            field = hasField(it, field) || !hasField(it, other) ? field : other;
        }
        const double Y = meanIn(it.mesh, cellValues(it, field), &alpha);
        components_.push_back({all[name], Y});
        sum += Y;
    }
    if (rest)
    {
        components_.push_back({all[rest->word()], 1 - sum});
    }
    for (const component& part : components_)
    {
        shares.push_back(part.dict.key + " " + rounded(part.massFraction, 3));
    }
    it.notes.approximated(
        one.name + " keeps its mean mass fractions at the start: "
        + joined(shares) + ". Its viscosity is their mean by mass.");
}

double material::rho(const double p, const double T) const
{
    double volume = 0;
    for (const component& part : components_)
    {
        volume += part.massFraction / density(stateLaw_, part.dict, p, T);
    }
    if (!(volume > 0) || !std::isfinite(volume))
    {
        file_.fail(
            "it gives no positive density at " + rounded(p) + " Pa and "
            + rounded(T) + " K");
    }
    return 1 / volume;
}

double material::mu(const double p, const double T) const
{
    double sum = 0;
    for (const component& part : components_)
    {
        sum +=
            transportLaw_.empty()
                ? 0
                : part.massFraction * viscosity(transportLaw_, part.dict, p, T);
    }
    if (!(sum >= 0) || !std::isfinite(sum))
    {
        file_.fail("it gives a negative viscosity at " + rounded(T) + " K");
    }
    return sum;
}

} // namespace caseImport
