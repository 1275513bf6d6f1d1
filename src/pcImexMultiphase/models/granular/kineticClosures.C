#include "kineticClosures.H"
#include "modelEntries.H"

namespace Foam
{
namespace pcImex
{

defineTypeNameAndDebug(radialModel, 0);
defineTypeNameAndDebug(granularPressureModel, 0);
defineTypeNameAndDebug(granularViscosityModel, 0);
defineTypeNameAndDebug(granularConductivityModel, 0);
defineTypeNameAndDebug(frictionalStressModel, 0);
defineRunTimeSelectionTable(radialModel, dictionary);
defineRunTimeSelectionTable(granularPressureModel, dictionary);
defineRunTimeSelectionTable(granularViscosityModel, dictionary);
defineRunTimeSelectionTable(granularConductivityModel, dictionary);
defineRunTimeSelectionTable(frictionalStressModel, dictionary);

namespace
{

// `older` is openfoam.com's keyword, if it has another
template<class Family>
const Family*
select(strictDict& in, const grainConstants& grains, const word& older = "")
{
    word key = Family::typeName;
    if (!older.empty() && in.found(older))
    {
        if (in.found(key))
        {
            in.fail(older, "it means the same as " + key + ". Remove one.");
        }
        key = older;
    }
    const auto& table = *Family::dictionaryConstructorTablePtr_;
    const word name = in.choice(key, table.sortedToc());
    const dictionary* given = findCoefficients(in, name);
    strictDict apart(given ? *given : dictionary::null);
    autoPtr<Family> model = table[name](given ? apart : in, grains);

    // A viscosity and a conductivity of one name share a dictionary
    apart.found("L");
    apart.finish();
    return model.ptr();
}

} // namespace

scalar packingLimit(strictDict& in, const phaseProperties& phase)
{
    if (!phase.packs())
    {
        inputError(
            phase.dict(),
            "alphaMax",
            "the packing limit is missing; the granular model of "
                + phase.name() + " needs it, below 1");
    }
    const scalar own = phase.alphaMax();
    if (mag(in.number("alphaMax", dimless, range::any(), own) - own) > SMALL)
    {
        in.fail(
            "alphaMax",
            "constant/phaseProperties has " + toText(own) + " for "
                + phase.name() + ". Remove this entry, or make them equal.");
    }
    return own;
}

kineticClosures::kineticClosures(strictDict& in, const phaseProperties& phase)
    : grains{phase.d("kineticTheory"), phase.rho(), in.number("e", dimless, range::closed(0, 1)), packingLimit(in, phase), in.number("alphaMinFriction", dimless, range::leftOpen(0, 1))},
      radial(select<radialModel>(in, grains)),
      pressure(select<granularPressureModel>(in, grains)),
      viscosity(select<granularViscosityModel>(in, grains, "viscosityModel")),
      conductivity(
          select<granularConductivityModel>(in, grains, "conductivityModel")),
      friction(select<frictionalStressModel>(in, grains))
{
    const auto& table = *granularViscosityModel::dictionaryConstructorTablePtr_;
    algebraic.reset(table["Syamlal"](in, grains).ptr());
}

} // namespace pcImex
} // namespace Foam
