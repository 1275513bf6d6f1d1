#include "controls.H"
#include "testCase.H"

#include <gtest/gtest.h>

using Foam::pcImex::controls;
using namespace Foam::pcImex::test;

TEST(controls, defaults)
{
    for (const char* text : {"solvers {}", "pcImex {}"})
    {
        const controls c(parse(text));
        EXPECT_EQ(c.transport, "conservative");
        EXPECT_FALSE(c.stabilise);
        EXPECT_TRUE(c.implicitDrag);
        EXPECT_FALSE(c.implicitViscous);
        EXPECT_EQ(c.dragCap, 1e30);
        EXPECT_EQ(c.nNonOrthogonalCorrectors, 0);
    }
}

TEST(controls, thePapersOptions)
{
    const controls c(parse(
        "pcImex { transport bounded; stabilise yes; drag explicit; dragCap 50;"
        " viscous implicit; nNonOrthogonalCorrectors 2; }"));
    EXPECT_EQ(c.transport, "bounded");
    EXPECT_TRUE(c.stabilise);
    EXPECT_FALSE(c.implicitDrag);
    EXPECT_TRUE(c.implicitViscous);
    EXPECT_EQ(c.dragCap, 50);
    EXPECT_EQ(c.nNonOrthogonalCorrectors, 2);
}

TEST(controls, faultsAreNamed)
{
    const std::pair<const char*, const char*> faults[] = {
        {"pcImex { stabilize yes; }", "nearest valid name is 'stabilise'"},
        {"pcImex { stabilise yse; }", "nearest valid name is 'yes'"},
        {"pcImex { stabilise 2; }", "yes or no"},
        {"pcImex { drag explict; }", "nearest valid name is 'explicit'"},
        {"pcImex { viscous imex implicit; }", "leftover"},
        {"pcImex { dragCap -1; }", "positive"},
        {"pcImex { nNonOrthogonalCorrectors 1.5; }", "whole number"},
        {"pcImex { nNonOrthogonalCorrectors -1; }", "negative"},
        {"pcImex yes;", "expected a dictionary"},
        {"PCIMEX { drag explicit; }", "nearest valid name is 'pcImex'"}};
    for (const auto& fault : faults)
    {
        const std::string message =
            errorOf([&] { controls(parse(fault.first)); });
        EXPECT_NE(message.find(fault.second), std::string::npos)
            << fault.first << '\n'
            << message;
    }
}
