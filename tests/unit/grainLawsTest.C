// Each granular law against its usual form, multiplied out in e.

#include "denseRheology.H"
#include "grainClosures.H"
#include "mixtureText.H"
#include "testCase.H"

#include <gtest/gtest.h>

#include <cmath>

using namespace Foam::pcImex;
using test::mixtureText;

namespace
{

constexpr double d = 2e-3;
constexpr double alphaMax = 0.63;
constexpr double onset = 0.5;
const double rootPi = std::sqrt(M_PI);

template<class Family>
Foam::autoPtr<Family>
closure(const char* name, const std::string& entries = "", double e = 0.9)
{
    const Foam::dictionary dict = test::parse(entries);
    strictDict in(dict);
    const auto& table = *Family::dictionaryConstructorTablePtr_;
    return table[name](in, grainConstants{d, 2500, e, alphaMax, onset});
}

double radial(const char* name, double alpha)
{
    double value = -1;
    closure<radialModel>(name)->g0(1, &alpha, &value);
    return value;
}

// `exact` takes alpha, g0 and e
template<class Family, class Exact>
void expectLaw(const char* name, const char* entries, const Exact& exact)
{
    const double alpha[] = {1e-4, 0.05, 0.3, 0.6};
    const double g0[] = {1.01, 1.2, 2.5, 40};
    for (const double e : {0.0, 0.6, 0.9, 1.0})
    {
        double found[4];
        closure<Family>(name, entries, e)->coefficient({4, alpha, g0}, found);
        for (int i = 0; i < 4; ++i)
        {
            const double expected = exact(alpha[i], g0[i], e);
            EXPECT_NEAR(found[i], expected, 1e-12 * std::abs(expected))
                << name << ", alpha " << alpha[i] << ", e " << e;
        }
    }
}

// One plus the mean free path over the vessel's size of 1 cm
double confinement(double alpha)
{
    return 1 + d / (6 * std::sqrt(2.0) * alpha) / 0.01;
}

// The terms in alpha^2 that Syamlal's laws and Hrenya and Sinclair's share

double denseViscosity(double a, double g0, double e)
{
    return a * a * g0 * (1 + e)
           * (0.8 / rootPi + rootPi * (3 * e - 1) / (15 * (3 - e)));
}

double denseConductivity(double a, double g0, double e)
{
    return a * a * g0 * (1 + e)
           * (2 / rootPi
              + 4.5 * rootPi * (1 + e) * (2 * e - 1) / (49 - 33 * e));
}

double pressure(const frictionalStressModel& law, double alpha)
{
    double value = -1;
    law.pressure(1, &alpha, &value);
    return value;
}

std::string withViscosity(const std::string& law)
{
    return "phases (a b); b { rho 1; mu 1; } a { rho 2000; alphaMax 0.6; "
           "viscosity { type "
           + law + "; } }";
}

// At a pressure of 500 Pa, in a fluid of 0.1 Pa s
double friction(const std::string& law, double rate)
{
    const mixtureText mixture(withViscosity(law));
    return dynamic_cast<const denseRheology&>(mixture[0].viscosity())
        .friction({rate, 500, d, 2000, 0.1});
}

double thickening(const std::string& law, double alpha)
{
    const mixtureText mixture(
        "phases (oil); oil { rho 800; viscosity { mu 0.2; type " + law
        + "; } }");
    const double rate = 3;
    double nu = -1;
    mixture[0].viscosity().nu(1, &rate, &nu);
    EXPECT_DOUBLE_EQ(nu, 0.2 / 800);
    return dynamic_cast<const suspensionViscosity&>(mixture[0].viscosity())
        .ratio(alpha, alpha / alphaMax);
}

} // namespace

TEST(grainLaws, radialDistributions)
{
    for (const double a : {0.0, 1e-3, 0.2, 0.49, 0.6})
    {
        const double v = 1 - a;
        EXPECT_NEAR(
            radial("CarnahanStarling", a),
            1 / v + 1.5 * a / (v * v) + 0.5 * a * a / (v * v * v),
            1e-12);
        EXPECT_NEAR(
            radial("LunSavage", a),
            std::pow(1 - a / alphaMax, -2.5 * alphaMax),
            1e-10);
        EXPECT_NEAR(
            radial("SinclairJackson", a),
            1 / (1 - std::cbrt(std::min(a, onset) / alphaMax)),
            1e-11);
    }
}

TEST(grainLaws, radialDistributionsStayFiniteBeyondPacking)
{
    for (const char* name :
         {"CarnahanStarling", "LunSavage", "SinclairJackson"})
    {
        EXPECT_GE(radial(name, alphaMax), radial(name, 0.6)) << name;
        EXPECT_GE(radial(name, 1), radial(name, alphaMax)) << name;
        EXPECT_TRUE(std::isfinite(radial(name, 1))) << name;
    }
}

TEST(grainLaws, pressures)
{
    expectLaw<granularPressureModel>(
        "Lun",
        "",
        [](double a, double g0, double e)
        { return a * (1 + 2 * (1 + e) * a * g0); });
    expectLaw<granularPressureModel>(
        "SyamlalRogersOBrien",
        "",
        [](double a, double g0, double e) { return 2 * (1 + e) * a * a * g0; });
}

TEST(grainLaws, viscosities)
{
    expectLaw<granularViscosityModel>(
        "none", "", [](double, double, double) { return 0.0; });
    expectLaw<granularViscosityModel>(
        "Gidaspow",
        "",
        [](double a, double g0, double e)
        {
            const double x = (1 + e) * g0;
            return a * a * x * (0.8 / rootPi + rootPi / 15)
                   + rootPi * (a / 6 + 10 / (96 * x));
        });
    expectLaw<granularViscosityModel>(
        "Syamlal",
        "",
        [](double a, double g0, double e)
        { return denseViscosity(a, g0, e) + rootPi * a / (6 * (3 - e)); });
    expectLaw<granularViscosityModel>(
        "HrenyaSinclair",
        "L 0.01;",
        [](double a, double g0, double e)
        {
            const double l = confinement(a);
            return denseViscosity(a, g0, e)
                   + rootPi / ((3 - e) * l)
                         * (a * (2 * l + 3 * e - 1) / 12
                            + 5 / (24 * (1 + e) * g0));
        });
}

TEST(grainLaws, conductivities)
{
    expectLaw<granularConductivityModel>(
        "Gidaspow",
        "",
        [](double a, double g0, double e)
        {
            const double x = (1 + e) * g0;
            return a * a * x * (2 / rootPi + 9 * rootPi / 16)
                   + rootPi * (15 * a / 16 + 25 / (64 * x));
        });
    expectLaw<granularConductivityModel>(
        "Syamlal",
        "",
        [](double a, double g0, double e) {
            return denseConductivity(a, g0, e)
                   + 7.5 * rootPi * a / (49 - 33 * e);
        });

    // Only the dilute term is confined, as in the viscosity. OpenFOAM has
    // 2 l - 1 for the l in the term in alpha, which is the same in a wide
    // vessel.
    expectLaw<granularConductivityModel>(
        "HrenyaSinclair",
        "L 0.01;",
        [](double a, double g0, double e)
        {
            const double l = confinement(a);
            return denseConductivity(a, g0, e)
                   + rootPi / ((49 - 33 * e) * l)
                         * (7.5 * a * (l + e * e + 0.5 * e - 0.5)
                            + 6.25 / ((1 + e) * g0));
        });
}

TEST(grainLaws, noFriction)
{
    const auto law = closure<frictionalStressModel>("none");
    EXPECT_EQ(pressure(law(), 0.62), 0);
    EXPECT_EQ(law->friction(), 0);
    EXPECT_EQ(law->viscosityPerPressure(), 0);
}

TEST(grainLaws, Schaeffer)
{
    const auto law = closure<frictionalStressModel>("Schaeffer", "phi 30;");
    EXPECT_EQ(pressure(law(), 0.49), 0);
    EXPECT_NEAR(pressure(law(), 0.51), 1e4, 1e-8);
    EXPECT_NEAR(pressure(law(), 0.52), 1024e4, 1e-5);
    EXPECT_NEAR(law->friction(), 0.5, 1e-15);
    EXPECT_EQ(law->viscosityPerPressure(), 0);
}

TEST(grainLaws, JohnsonAndJackson)
{
    const char* entries = "Fr 0.05; eta 2; p 5; phi 30; alphaDeltaMin 0.02;";
    const auto viscous =
        closure<frictionalStressModel>("JohnsonJackson", entries);
    const auto plastic =
        closure<frictionalStressModel>("JohnsonJacksonSchaeffer", entries);
    EXPECT_EQ(viscous->friction(), 0);
    EXPECT_NEAR(viscous->viscosityPerPressure(), 0.25, 1e-15);
    EXPECT_NEAR(plastic->friction(), 0.5, 1e-15);
    EXPECT_EQ(plastic->viscosityPerPressure(), 0);

    const double alpha[] = {0, onset, 0.53, 0.6, 0.62, 0.64};
    for (const frictionalStressModel* law : {&viscous(), &plastic()})
    {
        double found[6];
        law->pressure(6, alpha, found);
        for (int i = 0; i < 6; ++i)
        {
            const double exact =
                0.05 * std::pow(std::max(alpha[i] - onset, 0.0), 2)
                / std::pow(std::max(alphaMax - alpha[i], 0.02), 5);
            EXPECT_NEAR(found[i], exact, 1e-12 * exact);
            EXPECT_NEAR(pressure(*law, alpha[i]), exact, 1e-12 * exact);
        }
    }
}

TEST(grainLaws, denseRheologies)
{
    const std::string entries = "; mus 0.38; mu2 0.64; I0 0.3";
    for (const double rate : {1e-3, 40.0, 1e7})
    {
        const double I = rate * d / std::sqrt(500.0 / 2000);
        const double Iv = 0.1 * rate / 500;
        EXPECT_EQ(friction("Coulomb; mus 0.5", rate), 0.5);
        EXPECT_NEAR(
            friction("muI" + entries, rate),
            0.38 + 0.26 / (0.3 / I + 1),
            1e-14);
        EXPECT_NEAR(
            friction("muIv" + entries, rate),
            0.38 + 0.26 / (0.3 / Iv + 1),
            1e-14);
    }
    EXPECT_DOUBLE_EQ(friction("muI" + entries, 0), 0.38);
    EXPECT_DOUBLE_EQ(friction("muIv" + entries, 0), 0.38);
}

TEST(grainLaws, suspensions)
{
    for (const double a : {0.0, 0.2, 0.6})
    {
        const double room = 1 - a / alphaMax;
        EXPECT_NEAR(thickening("Einstein", a), 1 + 2.5 * a, 1e-14);
        EXPECT_NEAR(thickening("BoyerEtAl", a), 1 + 2.5 * a / room, 1e-12);
        EXPECT_NEAR(
            thickening("KriegerDougherty; n 2", a), 1 / (room * room), 1e-10);
    }
    for (const char* law : {"BoyerEtAl", "KriegerDougherty; n 2"})
    {
        EXPECT_GT(thickening(law, 0.635), thickening(law, 0.6));
        EXPECT_TRUE(std::isfinite(thickening(law, alphaMax)));
    }
}

// With Lebowitz's radial distribution, in which a third solid counts too
TEST(grainLaws, SyamlalsDragBetweenSolids)
{
    const mixtureText mixture("phases (a b c air); air { rho 1.2; mu 1.8e-5; }"
                              "a { rho 2500; mu 1; d 1e-3; alphaMax 0.6; }"
                              "b { rho 1100; mu 1; d 3e-3; alphaMax 0.6; }"
                              "c { rho 1500; mu 1; d 5e-4; alphaMax 0.6; }"
                              "drag { a_b { type Syamlal; e 0.8; Cf 0.15; } }");
    const double a = 0.2, b = 0.25, c = 0.05, slip = 0.4;
    test::oneCell cell;
    cell.arrays.alpha[0].setSize(1, a);
    cell.arrays.alpha[1].setSize(1, b);
    cell.arrays.alpha[2][0] = c;

    const double voidage = 1 - a - b - c;
    const double g0 = 1 / voidage
                      + 3 * 1e-3 * 3e-3 / (voidage * voidage * 4e-3)
                            * (a / 1e-3 + b / 3e-3 + c / 5e-4);
    const double exact = 3 * 1.8 * (M_PI / 2 + 0.15 * M_PI * M_PI / 8) * a
                         * 2500 * b * 1100 * 16e-6 * g0 * slip
                         / (2 * M_PI * (2500 * 1e-9 + 1100 * 27e-9));
    EXPECT_NEAR(
        cell.gamma(mixture.pairs()[0], a, b, slip), exact, 1e-12 * exact);
}

TEST(grainLaws, shapeFactorScalesTheDiameterOfTheDrag)
{
    const auto gamma = [](const std::string& size, const std::string& law)
    {
        return mixtureText(
                   "phases (a b); b { rho 1000; mu 1e-3; }"
                   "a { rho 2500; mu 1; d "
                   + size + "; } drag { a_dispersedIn_b { type " + law
                   + "; } }")
            .gamma(0.3, 0.7, 0.1);
    };
    EXPECT_NEAR(
        gamma("2e-3", "Stokes; shapeFactor 0.5"), 18 * 1e-3 * 0.3 / 1e-6, 1e-8);
    for (const std::string law : {"WenYu", "Ergun", "GidaspowErgunWenYu"})
    {
        EXPECT_DOUBLE_EQ(
            gamma("2e-3", law + "; shapeFactor 0.5"), gamma("1e-3", law));
    }
    EXPECT_NE(
        test::errorOf([&] { gamma("2e-3", "WenYu; shapeFactor 1.5"); })
            .find("shapeFactor"),
        std::string::npos);
}
