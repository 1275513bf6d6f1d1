#include "arrayMath.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace Foam::pcImex;

namespace
{

constexpr int size = 20001;

std::vector<double> uniform(double low, double high)
{
    std::mt19937 random(7);
    std::vector<double> x(size);
    for (double& value : x)
    {
        value = std::uniform_real_distribution<double>(low, high)(random);
    }
    return x;
}

} // namespace

TEST(arrayMath, expAndLogEqualTheCLibrary)
{
    for (const double span : {1e-9, 1.0, 690.0})
    {
        const std::vector<double> x = uniform(-span, span);
        std::vector<double> y(size), z(size);
        arrayExp(size, x.data(), y.data());
        arrayLog(size, y.data(), z.data());
        for (int i = 0; i < size; ++i)
        {
            ASSERT_NEAR(y[i], std::exp(x[i]), 1e-15 * y[i]);
            ASSERT_NEAR(z[i], std::log(y[i]), 1e-15 * std::abs(z[i]));
        }
    }
}

TEST(arrayMath, powInPlace)
{
    const std::vector<double> x = uniform(1e-3, 1e3);
    std::vector<double> y = x;
    arrayPow(size, y.data(), -2.65, y.data());
    for (int i = 0; i < size; ++i)
    {
        ASSERT_NEAR(y[i], std::pow(x[i], -2.65), 2e-14 * y[i]);
    }
}

TEST(arrayMath, staysFiniteAtTheLimits)
{
    const double x[] = {0, 1, 1e300};
    double y[3];
    arrayPow(3, x, -5, y);
    EXPECT_NEAR(y[0] / std::exp(700), 1, 1e-14);
    EXPECT_EQ(y[1], 1);
    EXPECT_NEAR(y[2] / std::exp(-700), 1, 1e-14);
}
