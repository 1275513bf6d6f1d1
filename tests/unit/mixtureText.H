// Builds mixtureProperties from the text of its files, and evaluates one cell.

#ifndef pcImex_mixtureText_H
#define pcImex_mixtureText_H

#include "caseFile.H"
#include "mixtureProperties.H"

namespace Foam
{
namespace pcImex
{
namespace test
{

constexpr scalar gravity = 9.81;

struct mixtureText : mixtureProperties
{
    explicit mixtureText(
        const std::string& properties, const std::string& transfer = "")
        : mixtureProperties(
            caseFile("constant/phaseProperties", properties),
            caseFile("constant/momentumTransfer", transfer),
            vector(0, -gravity, 0))
    {
    }

    // Each for the first pair

    scalar
    gamma(scalar first, scalar second, scalar slip, scalar time = 0) const
    {
        scalar value = -1;
        pairs()[0].gamma(1, &first, &second, &slip, time, &value);
        return value;
    }

    scalar addedMass(scalar first, scalar second) const
    {
        scalar value = -1;
        pairs()[0].virtualMass(1, &first, &second, &value);
        return value;
    }
};

inline std::string airWater()
{
    return "phases (air water);\n"
           "air { rho 1.2; mu 1.8e-5; d 3e-3; }\n"
           "water { rho 1000; nu 1e-6; d 1e-4; }\n";
}

} // namespace test
} // namespace pcImex
} // namespace Foam

#endif
