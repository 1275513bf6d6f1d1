#include "mixtureProperties.H"
#include "constantFile.H"
#include "entryParser.H"
#include "pairForces.H"
#include "readPairs.H"
#include "topLevelProperties.H"
#include "Time.H"
#include "uniformDimensionedFields.H"

#include <set>

namespace Foam
{
namespace pcImex
{

namespace
{

vector readGravity(const caseFile& file)
{
    const dimensionSet acceleration(0, 1, -2, 0, 0);
    strictDict in(file.dict());

    entryParser units(in, "dimensions");
    const scalar factor = units.optionalUnits(acceleration);
    units.expectEnd();
    const vector g = factor * in.vectorValue("value", acceleration);

    for (const entry& e : file.dict())
    {
        if (file.outline().usedInMacro(e.keyword()))
        {
            in.found(e.keyword());
        }
    }
    in.finish();
    return g;
}

scalar readInterfacialPressure(
    const dictionary& properties, const dictionary& virtualMass)
{
    const word name("interfacialPressure");
    const dictionary& dict = findGroup(properties, name);
    if (dict.empty())
    {
        return 0;
    }
    if (!virtualMass.empty())
    {
        inputError(
            properties,
            name,
            "it is for phases without virtualMass. Remove one of the two.");
    }
    strictDict in(dict);
    in.allowOnly({"type", "coefficient"});
    in.choice("type", {"Bestion"});
    return in.number("coefficient", dimless, range::nonNegative(), 1);
}

void registerGravity(const objectRegistry& mesh, const vector& g)
{
    if (!mesh.found("g"))
    {
        regIOobject::store(new uniformDimensionedVectorField(
            IOobject("g", mesh.time().constant(), mesh),
            dimensioned<vector>("g", dimensionSet(0, 1, -2, 0, 0), g)));
    }
}

// For the log
word stressName(const phaseProperties& phase)
{
    if (phase.stationary())
    {
        return "stationary";
    }
    if (phase.dict().isDict("viscosity"))
    {
        return strictDict(phase.dict().subDict("viscosity")).name("type");
    }
    return phase.lacksViscosity() ? word("granular") : phase.viscosity().type();
}

} // namespace

constexpr label mixtureProperties::maxPhases;

mixtureProperties::mixtureProperties(const objectRegistry& mesh)
    : g_(readGravity(caseFile(constantFile(mesh, "g"), true)))
{
    const caseFile properties(constantFile(mesh, "phaseProperties"), true);
    const caseFile transfer(constantFile(mesh, "momentumTransfer"), false);
    read(properties, transfer);

    const Time& time = mesh.time();
    forAll(pairs_, i)
    {
        pairs_[i].checkTimes(time.value(), time.endTime().value());
    }
    registerGravity(mesh, g_);
    report(Info);
}

mixtureProperties::mixtureProperties(
    const caseFile& properties, const caseFile& transfer, const vector& g)
    : g_(g)
{
    read(properties, transfer);
}

mixtureProperties::~mixtureProperties() = default;

void mixtureProperties::read(
    const caseFile& properties, const caseFile& transfer)
{
    const dictionary& dict = properties.dict();
    names_ = readPhaseNames(dict, maxPhases);
    checkTopLevel(properties, names_, true);
    checkTopLevel(transfer, names_, false);

    strictDict top(dict);
    phases_.setSize(names_.size());
    forAll(names_, k)
    {
        // A pattern such as "sand.*" may serve several phases
        const word& name = names_[k];
        const dictionary& phaseDict =
            dict.isDict(name) ? dict.subDict(name) : top.subDict(name);
        phases_.set(k, new phaseProperties(name, phaseDict));
    }

    const pairInput input{dict, transfer.dict(), names_, phases_, mag(g_)};
    readPairs(input, pairs_, forces_);
    interfacialPressure_ =
        readInterfacialPressure(dict, input.group("virtualMass"));
    compressedPairs_ = readCompressedPairs(dict, names_);
}

void mixtureProperties::report(Ostream& os) const
{
    os << "Phases and models" << nl;
    forAll(phases_, k)
    {
        const phaseProperties& phase = phases_[k];
        os << "    " << phase.name() << ": rho " << phase.rho() << ", "
           << stressName(phase);
        if (phase.packs())
        {
            os << ", alphaMax " << phase.alphaMax();
        }
        os << nl;
    }

    std::set<std::pair<label, label>> coupled;
    forAll(pairs_, i)
    {
        pairs_[i].report(os);
        if (pairs_[i].hasDrag())
        {
            coupled.emplace(pairs_[i].first(), pairs_[i].second());
        }
    }
    forAll(forces_, i)
    {
        forces_[i].report(os);
    }
    if (interfacialPressure_ > 0)
    {
        os << "    interfacialPressure: Bestion, coefficient "
           << interfacialPressure_ << nl;
    }
    for (const compressedPair& pair : compressedPairs_)
    {
        os << "    interfaceCompression: " << names_[pair.first] << " and "
           << names_[pair.second] << ", coefficient " << pair.coefficient << nl;
    }
    forAll(names_, a)
    {
        for (label b = a + 1; b < size(); ++b)
        {
            if (coupled.count({a, b}) == 0)
            {
                os << "    no drag between " << names_[a] << " and "
                   << names_[b] << nl;
            }
        }
    }
    os << endl;
}

} // namespace pcImex
} // namespace Foam
