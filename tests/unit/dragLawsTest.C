// Each law is compared with its authors' own form: a pressure drop, a force on
// one sphere or a drag coefficient, in plain arithmetic.

#include "mixtureText.H"

#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <random>

using Foam::label;
using Foam::pcImex::phasePair;
using Foam::pcImex::test::gravity;
using Foam::pcImex::test::mixtureText;

namespace
{

// The continuous phase b, and the dispersed phase a
constexpr double rho = 998;
constexpr double mu = 1.1e-3;
constexpr double rhoA = 700;
constexpr double muA = 2.5e-3;
constexpr double sigma = 0.03;
constexpr double d = 4e-3;
constexpr double Eo = gravity * (rho - rhoA) * d * d / sigma;
constexpr double sphereVolume = M_PI * d * d * d / 6;
constexpr double sphereArea = M_PI * d * d / 4;

std::string
withLaw(const std::string& law, const std::string& diameter = "4e-3")
{
    return "phases (a b);"
           "a { rho 700; mu 2.5e-3; d "
           + diameter
           + "; }"
             "b { rho 998; mu 1.1e-3; }"
             "surfaceTension { a_b { type constant; sigma 0.03; } }"
             "drag { a_dispersedIn_b { type "
           + law + "; } }";
}

double reynolds(double u)
{
    return rho * u * d / mu;
}

// Each of these is the drag per volume of mixture, at voidage e and slip u

double fromSphereForce(double force, double e)
{
    return force * (1 - e) / sphereVolume;
}

double fromCd(double Cd, double e, double u)
{
    return fromSphereForce(0.5 * Cd * rho * u * u * sphereArea, e);
}

// In a fixed bed the fluid's balance is e |grad(p)| = drag
double fromPressureDrop(double gradient, double e)
{
    return e * gradient;
}

double standardCd(double Re)
{
    return Re < 989 ? 24 / Re * (1 + 0.15 * std::pow(Re, 0.687)) : 0.44;
}

double Stokes(double e, double u)
{
    return fromSphereForce(3 * M_PI * mu * d * u, e);
}

double SchillerNaumann(double e, double u)
{
    return fromCd(standardCd(reynolds(u)), e, u);
}

// The weight in the fluid that a sphere's drag and pressure carry together is
// e^-4.65 times a lone sphere's drag at the superficial velocity
double WenYu(double e, double u)
{
    const double U = e * u;
    return e * std::pow(e, -4.65) * fromCd(standardCd(reynolds(U)), e, U);
}

double Ergun(double e, double u)
{
    const double U = e * u;
    const double friction = 150 * (1 - e) / reynolds(U) + 1.75;
    return fromPressureDrop(
        friction * rho * U * U / d * (1 - e) / (e * e * e), e);
}

double GidaspowErgunWenYu(double e, double u)
{
    return e < 0.8 ? Ergun(e, u) : WenYu(e, u);
}

double Gibilaro(double e, double u)
{
    const double U = e * u;
    const double friction = 17.3 / reynolds(U) + 0.336;
    return fromPressureDrop(
        friction * rho * U * U / d * (1 - e) * std::pow(e, -4.8), e);
}

// Garside and Al-Dibouni's equation for V, solved by bisection
double SyamlalOBrien(double e, double u)
{
    const double A = std::pow(e, 4.14);
    const double B = e > 0.85 ? std::pow(e, 2.65) : 0.8 * std::pow(e, 1.28);
    double low = A;
    double high = B;
    for (int i = 0; i < 100; ++i)
    {
        const double V = 0.5 * (low + high);
        ((V - A) / (B - V) > 0.06 * reynolds(u) / V ? high : low) = V;
    }
    const double lone = u / low;
    const double root = 0.63 + 4.8 / std::sqrt(reynolds(lone));
    return e * fromCd(root * root, e, lone);
}

double Beetstra(double e, double u)
{
    const double s = 1 - e;
    const double Re = reynolds(e * u);
    const double F =
        10 * s / (e * e) + e * e * (1 + 1.5 * std::sqrt(s))
        + 0.413 * Re / (24 * e * e)
              * (1 / e + 3 * s * e + 8.4 * std::pow(Re, -0.343))
              / (1 + std::pow(10, 3 * s) * std::pow(Re, -(1 + 4 * s) / 2));
    return F * Stokes(e, e * u);
}

// F is the whole force on the spheres, and so is the pressure drop
double Tenneti(double e, double u)
{
    const double s = 1 - e;
    const double Re = reynolds(e * u);
    const double F =
        standardCd(Re) * Re / 24 / std::pow(e, 3) + 5.81 * s / std::pow(e, 3)
        + 0.48 * std::cbrt(s) / std::pow(e, 4)
        + std::pow(s, 3) * Re * (0.95 + 0.61 * std::pow(s, 3) / (e * e));
    return fromPressureDrop(F * Stokes(e, e * u), e);
}

double DiFelice(double e, double u)
{
    const double Re = reynolds(e * u);
    const double beta =
        3.7 - 0.65 * std::exp(-std::pow(1.5 - std::log10(Re), 2) / 2);
    const double Cd = std::pow(0.63 + 4.8 / std::sqrt(Re), 2);
    return std::pow(e, -beta) * fromCd(Cd, e, e * u);
}

double Tomiyama(double e, double u)
{
    const double Re = reynolds(u);
    const double round =
        std::min(24 / Re * (1 + 0.15 * std::pow(Re, 0.687)), 72 / Re);
    return fromCd(std::max(round, 8.0 / 3 * Eo / (Eo + 4)), e, u);
}

double IshiiZuber(double e, double u)
{
    const double muMixture =
        mu * std::pow(e, -2.5 * (muA + 0.4 * mu) / (muA + mu));
    const double Re = rho * u * d / muMixture;
    const double f = std::sqrt(e) * mu / muMixture;
    const double E = (1 + 17.67 * std::pow(f, 6.0 / 7)) / (18.67 * f);

    const double viscous =
        std::max(24 / Re * (1 + 0.1 * std::pow(Re, 0.75)), 0.45);
    const double distorted =
        4.0 / 3 * (d / 2) * std::sqrt(gravity * (rho - rhoA) / sigma) * E * E;
    return fromCd(
        std::max(viscous, std::min(distorted, 8.0 / 3 * e * e)), e, u);
}

struct law
{
    const char* name;
    double (*force)(double e, double u);

    // Cd Re of a lone sphere in creeping flow; 0 if the law is for beds only
    double creeping;
};

std::ostream& operator<<(std::ostream& os, const law& l)
{
    return os << l.name;
}

const law laws[] = {
    {"Stokes", Stokes, 24},
    {"SchillerNaumann", SchillerNaumann, 24},
    {"IshiiZuber", IshiiZuber, 24},
    {"TomiyamaCorrelated", Tomiyama, 24},
    {"WenYu", WenYu, 24},
    {"Ergun", Ergun, 0},
    {"GidaspowErgunWenYu", GidaspowErgunWenYu, 24},
    {"SyamlalOBrien", SyamlalOBrien, 4.8 * 4.8},
    {"Gibilaro", Gibilaro, 17.3 * 4 / 3},
    {"Beetstra", Beetstra, 24},
    {"Tenneti", Tenneti, 24},
    {"DiFelice", DiFelice, 4.8 * 4.8}};

class dragLaw : public testing::TestWithParam<law>
{
protected:
    mixtureText mixture{withLaw(GetParam().name)};
    std::mt19937 random{20240607};

    double uniform(double low, double high)
    {
        return std::uniform_real_distribution<double>(low, high)(random);
    }
};

// The slip at which drag carries the weight, in a closed column
double terminalSlip(const mixtureText& mixture, double alpha)
{
    const double weight = alpha * (1 - alpha)
                          * std::abs(mixture[0].rho() - mixture[1].rho())
                          * gravity;
    double low = 0;
    double high = 100;
    for (int i = 0; i < 100; ++i)
    {
        const double u = 0.5 * (low + high);
        (mixture.gamma(alpha, 1 - alpha, u) * u > weight ? high : low) = u;
    }
    return low;
}

} // namespace

TEST_P(dragLaw, equalsItsPublishedForm)
{
    for (int i = 0; i < 500; ++i)
    {
        const double e = uniform(0.3, 0.999);
        const double u = std::pow(10, uniform(-6, 1));
        const double expected = GetParam().force(e, u);
        ASSERT_NEAR(mixture.gamma(1 - e, e, u) * u, expected, 1e-9 * expected)
            << "voidage " << e << ", slip " << u;
    }
}

TEST_P(dragLaw, tendsToCreepingFlowPastALoneSphere)
{
    const double alpha = 1e-15;
    const double CdRe =
        mixture.gamma(alpha, 1, 0) / (0.75 * alpha * mu / (d * d));
    EXPECT_NEAR(CdRe, GetParam().creeping, 1e-3);
}

TEST_P(dragLaw, isFiniteAtTheExtremesAndRaisesNoException)
{
    for (const double a : {0.0, 1e-15, 1e-6, 0.5, 1.0, 1.01})
    {
        for (const double b : {0.0, 1e-15, 1e-6, 0.5, 1.0, 1.01})
        {
            for (const double u : {0.0, 1e-300, 1e-30, 1.0, 1e8})
            {
                std::feclearexcept(FE_ALL_EXCEPT);
                const double gamma = mixture.gamma(a, b, u);
                ASSERT_EQ(
                    std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW),
                    0)
                    << a << ' ' << b << ' ' << u;
                ASSERT_TRUE(std::isfinite(gamma));
                ASSERT_TRUE(a > 0 ? gamma > 0 : gamma == 0);
            }
        }
    }
}

// Or else a cell's equation for the slip could have several roots
TEST_P(dragLaw, forceGrowsWithSlip)
{
    for (int i = 0; i < 2000; ++i)
    {
        const double e = uniform(0.05, 1);
        const double u = std::pow(10, uniform(-6, 1));
        ASSERT_GT(
            mixture.gamma(1 - e, e, 1.01 * u) * 1.01,
            mixture.gamma(1 - e, e, u))
            << "voidage " << e << ", slip " << u;
    }
}

TEST_P(dragLaw, halfThePhaseFeelsHalfTheDrag)
{
    const double whole = mixture.gamma(0.4, 0.6, 0.1);
    EXPECT_NEAR(2 * mixture.gamma(0.2, 0.6, 0.1), whole, 1e-13 * whole);
}

// So that a parallel run can equal a serial one
TEST_P(dragLaw, placeInTheBlockDoesNotMatter)
{
    const label n = phasePair::maxBlock - 1;
    std::vector<double> a(n), b(n), u(n), gamma(n);
    for (label i = 0; i < n; ++i)
    {
        a[i] = uniform(0, 1);
        b[i] = 1 - a[i];
        u[i] = uniform(0, 1);
    }
    mixture.pairs()[0].gamma(n, a.data(), b.data(), u.data(), 0, gamma.data());
    for (label i = 0; i < n; ++i)
    {
        ASSERT_DOUBLE_EQ(gamma[i], mixture.gamma(a[i], b[i], u[i]));
    }
}

TEST_P(dragLaw, saysWhetherItDependsOnSlip)
{
    EXPECT_EQ(
        mixture.pairs()[0].slipDependent(),
        mixture.gamma(0.3, 0.7, 0) != mixture.gamma(0.3, 0.7, 1));
}

INSTANTIATE_TEST_SUITE_P(
    all, dragLaw, testing::ValuesIn(laws), testing::PrintToStringParamName());

TEST(dragLimits, StokesWithAnExponentSettlesAsRichardsonAndZaki)
{
    const mixtureText mixture(withLaw("Stokes; voidageExponent 3.1"));
    const double lone = (rho - rhoA) * gravity * d * d / (18 * mu);
    for (const double e : {0.45, 0.7, 0.95})
    {
        EXPECT_NEAR(
            e * terminalSlip(mixture, 1 - e), lone * std::pow(e, 5.1), 1e-10);
    }
}

TEST(dragLimits, fineSuspensionsHaveRichardsonAndZakisExponent)
{
    const std::pair<const char*, double> exponents[] = {
        {"WenYu", 4.65},
        {"DiFelice", 4.7},
        {"Gibilaro", 4.8},
        {"SyamlalOBrien", 5.14}};
    for (const auto& item : exponents)
    {
        const mixtureText mixture(withLaw(item.first, "1e-6"));
        const double ratio =
            0.5 * terminalSlip(mixture, 0.5) / terminalSlip(mixture, 1e-9);
        EXPECT_NEAR(std::log(ratio) / std::log(0.5), item.second, 0.01)
            << item.first;
    }
}

// Carman and Kozeny: |grad(p)| = 180 mu U (1 - e)^2/(e^3 d^2)
TEST(dragLimits, slowFlowThroughAPackedBedIsNearCarmanKozeny)
{
    const double e = 0.45;
    const double expected = 180 * mu * (1 - e) * (1 - e) / (e * d * d);
    for (const char* name : {"Ergun", "Beetstra", "Tenneti"})
    {
        EXPECT_NEAR(
            mixtureText(withLaw(name)).gamma(1 - e, e, 0) / expected, 1, 0.2)
            << name;
    }
}

TEST(dragLimits, distortedDropsRiseAtASpeedThatIgnoresTheirSize)
{
    const double speed =
        std::sqrt(2)
        * std::pow(gravity * sigma * (rho - rhoA) / (rho * rho), 0.25);
    for (const char* diameter : {"5e-3", "9e-3"})
    {
        EXPECT_NEAR(
            terminalSlip(mixtureText(withLaw("IshiiZuber", diameter)), 1e-9),
            speed,
            1e-6);
    }
}

TEST(dragLimits, TomiyamaGivesMendelsonsSpeedAndAPureBubblesLimits)
{
    const double speed = std::sqrt(
        2 * sigma / (rho * d) + (rho - rhoA) * gravity * d / (2 * rho));
    EXPECT_NEAR(
        terminalSlip(mixtureText(withLaw("TomiyamaCorrelated")), 1e-9),
        speed,
        1e-6);

    // Hadamard's 16/Re and Levich's 48/Re
    const mixtureText pure(withLaw("TomiyamaCorrelated; A 16", "1e-4"));
    const double unit = 0.75 * 0.01 * mu / 1e-8;
    EXPECT_NEAR(pure.gamma(0.01, 0.99, 0) / unit, 16, 1e-10);
    EXPECT_NEAR(pure.gamma(0.01, 0.99, 2) / unit, 48, 1e-10);
}

TEST(dragLimits, aPowerLawFluidIsTakenAtSlipOverDiameter)
{
    const mixtureText mixture(
        "phases (a b); a { rho 1; mu 1; d 0.01; }"
        "b { rho 1000; viscosity { type powerLaw; k 1e-3; n 0.5; nuMax 1; } }"
        "drag { a_dispersedIn_b { type Stokes; } }");

    // At 0.04 m/s the rate is 4/s, and mu is 0.5 Pa s
    EXPECT_NEAR(mixture.gamma(0.1, 0.9, 0.04), 0.1 * 18 * 0.5 / 1e-4, 1e-8);
    EXPECT_NEAR(mixture.gamma(0.1, 0.9, 0), 0.1 * 18 * 1000 / 1e-4, 1e-4);
    EXPECT_TRUE(mixture.pairs()[0].slipDependent());
}
