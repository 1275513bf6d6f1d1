#include "mixtureText.H"
#include "testCase.H"
#include "OStringStream.H"

#include <gtest/gtest.h>

#include <cmath>

using namespace Foam::pcImex::test;

namespace
{

std::string bothWays(const std::string& extra = "")
{
    return airWater() + "drag { " + extra
           + " air_dispersedIn_water { type linear; K 100; }"
             " water_dispersedIn_air { type linear; K 7; } }"
             "virtualMass {"
             " air_dispersedIn_water { type constantCoefficient; Cvm 0.5; }"
             " water_dispersedIn_air { type constantCoefficient; Cvm 0.4; } }";
}

std::string linearMethod()
{
    return "{ type linear;"
           " minFullyContinuousAlpha.air 0.8; minPartlyContinuousAlpha.air 0.4;"
           " minFullyContinuousAlpha.water 0.7;"
           " minPartlyContinuousAlpha.water 0.2; }";
}

std::string withDrag(const std::string& entries)
{
    return airWater() + "drag { " + entries + " }";
}

// At 0.5 of each: weights (0.5 - 0.2)/0.5 for air, (0.5 - 0.4)/0.4 for water
constexpr double linearlyBlended = 0.5 * (0.6 * 100 + 0.25 * 7);

} // namespace

TEST(phasePair, linearAndQuadratic)
{
    const auto gamma = [](const char* entry)
    { return mixtureText(withDrag(entry)).gamma(0.2, 0.8, 3); };
    EXPECT_DOUBLE_EQ(gamma("air_water { type linear; K 5; }"), 5);
    EXPECT_DOUBLE_EQ(gamma("water_air { type quadratic; K 5; }"), 15);
    EXPECT_DOUBLE_EQ(gamma("air_dispersedIn_water { type linear; K 5; }"), 1);
    EXPECT_DOUBLE_EQ(
        gamma("water_dispersedIn_air { type quadratic; K 5; }"), 12);
    EXPECT_NEAR(
        gamma("water_dispersedIn_air { type linear; K 5; voidageExponent 2; }"),
        4 / 0.04,
        1e-12);
    EXPECT_DOUBLE_EQ(
        gamma("air_water { type linear; K 5; } air_dispersedIn_water { type "
              "linear; K 5; }"),
        6);
}

TEST(phasePair, coefficientFollowsTime)
{
    for (const std::string K :
         {"K table ((0 2) (4 10));",
          "K table 2((0 2) (4 10));",
          "K { type table; values ((0 2) (4 10)); }",
          "K 4;",
          "K constant 4;",
          "K +4;",
          "K { type sine; frequency 1; amplitude 2; start 0.75; level 2; }",
          "K [1 -3 -1 0 0 0 0] 4;",
          "K { type constant; value 4; }",
          ("K { type sine; frequency 0.25; amplitude 1; scale 1; start 0; "
           "level 3; }")})
    {
        const std::string text =
            withDrag("air_water { type linear; " + K + " }");
        double gamma = 0;
        EXPECT_EQ(
            errorOf([&] { gamma = mixtureText(text).gamma(0.5, 0.5, 0, 1); }),
            "");
        EXPECT_NEAR(gamma, 4, 1e-12) << K;
    }
}

TEST(phasePair, coefficientThatTurnsNegativeStopsTheRun)
{
    const mixtureText mixture(withDrag(
        "air_water { type linear; K { type sine; frequency 0.25; amplitude 2;"
        " scale 1; start 0; level 1; } }"));
    const Foam::pcImex::phasePair& pair = mixture.pairs()[0];

    EXPECT_EQ(errorOf([&] { pair.checkTimes(0, 2); }), "");
    EXPECT_NE(
        errorOf([&] { pair.checkTimes(0, 3); }).find("negative"),
        std::string::npos);
    EXPECT_NE(
        errorOf([&] { mixture.gamma(0.5, 0.5, 0, 3); }).find("at time 3"),
        std::string::npos);
}

TEST(phasePair, defaultWeightsAreSquaredShares)
{
    // A third phase takes up the rest
    const mixtureText mixture(bothWays());
    EXPECT_NEAR(
        mixture.gamma(0.1, 0.3, 1), 0.1 * 100 * 9 / 16 + 0.3 * 7 / 16, 1e-13);
    EXPECT_NEAR(
        mixture.addedMass(0.1, 0.3),
        0.1 * 0.5 * 1000 * 9 / 16 + 0.3 * 0.4 * 1.2 / 16,
        1e-12);
    EXPECT_NEAR(mixture.gamma(1e-9, 1, 1) / 1e-9, 100, 1e-6);
    EXPECT_NEAR(mixture.gamma(1, 1e-9, 1) / 1e-9, 7, 1e-6);
    EXPECT_EQ(mixture.gamma(0, 0, 1), 0);
}

// The directions share a power of the slip
TEST(phasePair, eachDirectionKeepsItsOwnReynoldsNumber)
{
    const mixtureText mixture(
        "phases (a b);"
        "a { rho 700; mu 2e-3; d 4e-3; } b { rho 1000; mu 1e-3; d 1e-4; }"
        "drag { a_dispersedIn_b { type SchillerNaumann; }"
        " b_dispersedIn_a { type SchillerNaumann; } }");
    for (const double slip : {0.0, 1e-3, 0.1})
    {
        const auto K = [slip](double rho, double mu, double d)
        {
            const double Re = rho * slip * d / mu;
            return 18 * mu / (d * d) * (1 + 0.15 * std::pow(Re, 0.687));
        };
        const double expected =
            0.1 * K(1000, 1e-3, 4e-3) * 9 / 16 + 0.3 * K(700, 2e-3, 1e-4) / 16;
        EXPECT_NEAR(mixture.gamma(0.1, 0.3, slip) / expected, 1, 1e-13);
    }
}

TEST(phasePair, linearBlending)
{
    const mixtureText mixture(
        bothWays() + "blending { default " + linearMethod() + " }");
    EXPECT_NEAR(mixture.gamma(0.5, 0.5, 1), linearlyBlended, 1e-13);
    EXPECT_NEAR(mixture.gamma(0.25, 0.25, 1), linearlyBlended / 2, 1e-13);
    EXPECT_NEAR(mixture.gamma(0.25, 0.75, 1), 25, 1e-13);
    EXPECT_NEAR(mixture.gamma(0.9, 0.1, 1), 0.7, 1e-13);
    EXPECT_NEAR(mixture.addedMass(0.25, 0.75), 125, 1e-12);
}

TEST(phasePair, aGroupChoosesItsBlending)
{
    const double squared = mixtureText(bothWays()).addedMass(0.5, 0.5);
    for (const std::string& text :
         {bothWays("blending mine;") + "blending { mine " + linearMethod()
              + " }",
          bothWays("blending " + linearMethod()),
          bothWays() + "blending { drag " + linearMethod() + " }"})
    {
        const mixtureText mixture(text);
        EXPECT_NEAR(mixture.gamma(0.5, 0.5, 1), linearlyBlended, 1e-13) << text;
        EXPECT_EQ(mixture.addedMass(0.5, 0.5), squared) << text;
    }
    EXPECT_NEAR(
        mixtureText(bothWays() + "blending " + linearMethod())
            .gamma(0.5, 0.5, 1),
        linearlyBlended,
        1e-13);
}

TEST(phasePair, aPhaseThatIsNeverContinuous)
{
    for (const std::string method :
         {"type continuous; phase water;",
          "type linear; minFullyContinuousAlpha.air none;"
          " minPartlyContinuousAlpha.air none;"
          " minFullyContinuousAlpha.water 0.7;"
          " minPartlyContinuousAlpha.water 0.3;"})
    {
        const mixtureText mixture(
            bothWays() + "blending { default { " + method + " } }");
        EXPECT_DOUBLE_EQ(mixture.gamma(0.9, 0.1, 1), 90) << method;
    }
}

TEST(phasePair, aLoneDirectionIsNotBlended)
{
    const mixtureText mixture(
        withDrag("air_dispersedIn_water { type linear; K 100; }") + "blending "
        + linearMethod());
    EXPECT_DOUBLE_EQ(mixture.gamma(0.9, 0.1, 1), 90);
}

TEST(phasePair, orderOfThePhasesDoesNotMatter)
{
    const std::string text = bothWays();
    const mixtureText swapped(
        "phases (water air);" + text.substr(text.find('\n')));
    EXPECT_DOUBLE_EQ(
        swapped.gamma(0.7, 0.3, 1), mixtureText(text).gamma(0.3, 0.7, 1));
    EXPECT_DOUBLE_EQ(
        swapped.addedMass(0.7, 0.3), mixtureText(text).addedMass(0.3, 0.7));
}

TEST(phasePair, reportNamesThePairsWithoutDrag)
{
    const mixtureText mixture(
        "phases (a b c); \"[abc]\" { rho 1; nu 1; }"
        "drag { c_b { type linear; K 1; } }"
        "virtualMass { a_dispersedIn_c { type constantCoefficient; Cvm 1; } }");
    ASSERT_EQ(mixture.pairs().size(), 2);
    EXPECT_FALSE(mixture.pairs()[0].hasDrag());
    EXPECT_EQ(mixture.pairs()[1].first(), 1);
    EXPECT_EQ(mixture.pairs()[1].second(), 2);

    Foam::OStringStream os;
    mixture.report(os);
    const std::string log = os.str();
    EXPECT_NE(log.find("no drag between a and b"), std::string::npos);
    EXPECT_NE(log.find("no drag between a and c"), std::string::npos);
    EXPECT_EQ(log.find("no drag between b and c"), std::string::npos);
}
