#include "mixtureText.H"

#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <numeric>

using Foam::pcImex::test::mixtureText;

namespace
{

std::string fluid(const std::string& entries)
{
    return "phases (mud); mud { rho 2000; " + entries + " }";
}

double nu(const std::string& entries, double rate)
{
    const mixtureText mixture(fluid(entries));
    double value = -1;
    std::feclearexcept(FE_ALL_EXCEPT);
    mixture[0].viscosity().nu(1, &rate, &value);
    EXPECT_EQ(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), 0);
    return value;
}

} // namespace

TEST(viscosity, Newtonian)
{
    for (const char* entries :
         {"mu 4;", "nu 2e-3;", "viscosity { type Newtonian; mu 4; }"})
    {
        EXPECT_DOUBLE_EQ(nu(entries, 5), 2e-3);
        EXPECT_TRUE(mixtureText(fluid(entries))[0].viscosity().constant());
    }
}

TEST(viscosity, powerLawWithinItsBounds)
{
    const char* thinning =
        "viscosity { type powerLaw; k 0.6; n 0.5; nuMin 0.01; nuMax 3; }";
    EXPECT_NEAR(nu(thinning, 9), 0.2, 1e-15);
    EXPECT_EQ(nu(thinning, 0), 3);
    EXPECT_EQ(nu(thinning, 1e12), 0.01);
    EXPECT_FALSE(mixtureText(fluid(thinning))[0].viscosity().constant());

    const char* thickening =
        "viscosity { type powerLaw; k [0 2 0 0 0 0 0] 0.5; n 2; nuMax 3; }";
    EXPECT_NEAR(nu(thickening, 4), 2, 1e-14);
    EXPECT_GT(nu(thickening, 0), 0);
}

TEST(viscosity, HerschelBulkleyStress)
{
    for (const std::string limit : {"nuMax", "nu0"})
    {
        const std::string entries =
            "viscosity { type HerschelBulkley; tau0 5; k 2; n 0.5; " + limit
            + " 100; }";
        EXPECT_NEAR(16 * nu(entries, 16), 5 + 2 * 4, 1e-13);
        EXPECT_EQ(nu(entries, 0), 100);
    }
}

TEST(viscosity, longArraysInPlace)
{
    const mixtureText mixture(fluid(
        "viscosity { type HerschelBulkley; tau0 1; k 1; n 0.3; nuMax 9; }"));
    std::vector<double> values(301);
    std::iota(values.begin(), values.end(), 1);
    mixture[0].viscosity().nu(301, values.data(), values.data());
    for (int i = 1; i <= 301; ++i)
    {
        ASSERT_NEAR(values[i - 1], (1 + std::pow(i, 0.3)) / i, 1e-14);
    }
}
