#include "phaseProperties.H"
#include "denseRheology.H"

namespace Foam
{
namespace pcImex
{

namespace
{

bool hasStationaryType(strictDict& in)
{
    const wordList types{
        "pureStationaryPhaseModel", "pureStationaryIsothermalPhaseModel"};
    return in.found("type") && isAmong(in.name("type"), types);
}

// Is there no entry for it, or only a 0?
bool givesNoViscosity(strictDict& in)
{
    const auto given = [&in](const word& key, const dimensionSet& dimensions)
    { return in.number(key, dimensions, range::any(), 0) != 0; };
    return !in.found("viscosity") && !given("mu", dimPressure * dimTime)
           && !given("nu", dimArea / dimTime);
}

// Entries of multiphaseEuler's phases, whose nearest valid name is no help
void refuseForeignEntries(strictDict& in)
{
    if (in.found("diameterModel"))
    {
        in.fail(
            "diameterModel",
            "unknown entry. The diameter is constant: give it as d, beside rho "
            "and mu.");
    }
    if (in.found("type") && !hasStationaryType(in))
    {
        in.fail(
            "type",
            "unknown entry. A phase that moves has no type: remove it. A fixed "
            "bed has type pureStationaryPhaseModel.");
    }
    for (const char* key : {"viscosityModel", "transportModel"})
    {
        if (in.found(key))
        {
            in.fail(
                key,
                "unknown entry. The nearest valid name is 'viscosity', as in "
                "viscosity { type powerLaw; ... }");
        }
    }
}

scalar checkedDensity(const dictionary& dict)
{
    strictDict in(dict);
    refuseForeignEntries(in);
    in.allowOnly(
        {"rho",
         "mu",
         "nu",
         "viscosity",
         "d",
         "alphaMax",
         "residualAlpha",
         "tracers",
         "stationary",
         "type"});
    return in.number("rho", dimensionSet(1, -3, 0, 0, 0), range::positive());
}

} // namespace

phaseProperties::phaseProperties(const word& name, const dictionary& dict)
    : name_(name),
      dict_(dict),
      rho_(checkedDensity(dict))
{
    strictDict in(dict);
    const bool typed = hasStationaryType(in);
    stationary_ = in.flag("stationary", typed);
    if (typed && !stationary_)
    {
        in.fail("stationary", "the entry 'type' says the opposite");
    }
    lacksViscosity_ =
        (stationary_ || in.found("alphaMax")) && givesNoViscosity(in);
    viscosity_.reset(
        lacksViscosity_ ? new negligibleViscosity
                        : viscosityModel::New(in, rho_).ptr());
    d_ = in.number("d", dimLength, range::positive(), 0);
    alphaMax_ = in.number("alphaMax", dimless, range::leftOpen(0, 1), 1);
    if (stationary_)
    {
        alphaMax_ = 1;
    }
    if (!packs() && dynamic_cast<const denseRheology*>(&viscosity_()))
    {
        in.fail(
            "alphaMax",
            "this viscosity is the friction of packed grains, which need a "
            "packing limit below 1 and must not be stationary");
    }
    residualAlpha_ =
        in.number("residualAlpha", dimless, range::positive(), 1e-6);
    if (residualAlpha_ >= alphaMax_)
    {
        in.fail(
            "residualAlpha",
            "the value must be less than "
                + (packs() ? "alphaMax, " + toText(alphaMax_) : "1")
                + ", but is " + toText(residualAlpha_));
    }
}

scalar phaseProperties::d(const std::string& neededBy) const
{
    if (d_ == 0)
    {
        inputError(
            dict_, "d", "the diameter is missing; " + neededBy + " needs it");
    }
    return d_;
}

} // namespace pcImex
} // namespace Foam
