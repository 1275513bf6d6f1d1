#include "grainWalls.H"
#include "IStringStream.H"
#include "addToRunTimeSelectionTable.H"
#include "strictDict.H"
#include "volFields.H"

namespace Foam
{
namespace pcImex
{

namespace
{

scalar readShare(const dictionary& dict, const word& key)
{
    return strictDict(dict).number(key, dimless, range::closed(0, 1));
}

void writeShare(Ostream& os, const char* key, const scalar value)
{
    os << indent << key << ' ' << value << token::END_STATEMENT << nl;
}

// Without a dictionary, v1912's partialSlip leaves its wall velocity unset
dictionary freeSlip()
{
    IStringStream text("valueFraction uniform 0;");
    return dictionary(text);
}

template<class Type>
void readValue(fvPatchField<Type>& condition, const dictionary& dict)
{
    if (dict.found("value"))
    {
        condition == Field<Type>("value", dict, condition.size());
    }
    else
    {
        condition == condition.patchInternalField()();
    }
}

} // namespace

makePatchTypeField(fvPatchVectorField, grainSlipFvPatchVectorField);
makePatchTypeField(fvPatchScalarField, grainThetaFvPatchScalarField);

grainSlipFvPatchVectorField::grainSlipFvPatchVectorField(
    const fvPatch& patch, const cellField& U, const dictionary& dict)
    : copyablePatchField(patch, U, freeSlip()),
      specularity_(readShare(dict, "specularityCoefficient")),
      friction_(strictDict(dict).number(
          "frictionCoefficient", dimless, range::nonNegative(), 0))
{
    readValue(*this, dict);
}

void grainSlipFvPatchVectorField::strike(const scalarField& perViscosity)
{
    const scalarField grip(specularity_ / 6 * perViscosity);
    valueFraction() = grip / (grip + patch().deltaCoeffs());
}

void grainSlipFvPatchVectorField::write(Ostream& os) const
{
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): the fraction is derived
    fvPatchVectorField::write(os);
    writeShare(os, "frictionCoefficient", friction_);
    writeShare(os, "specularityCoefficient", specularity_);
    writeValue(os);
}

grainThetaFvPatchScalarField::grainThetaFvPatchScalarField(
    const fvPatch& patch, const cellField& Theta, const dictionary& dict)
    : copyablePatchField(patch, Theta),
      specularity_(readShare(dict, "specularityCoefficient")),
      restitution_(readShare(dict, "restitutionCoefficient"))
{
    refValue() = 0;
    refGrad() = 0;
    valueFraction() = 0;
    readValue(*this, dict);
}

void grainThetaFvPatchScalarField::strike(
    const scalarField& perConductivity, const vector* slip)
{
    const scalarField& deltaCoeffs = patch().deltaCoeffs();
    forAll(perConductivity, i)
    {
        const scalar loss = (1 - sqr(restitution_)) / 4 * perConductivity[i];
        valueFraction()[i] = loss / (loss + deltaCoeffs[i]);
        refGrad()[i] = specularity_ / 6 * perConductivity[i] * magSqr(slip[i]);
    }
}

void grainThetaFvPatchScalarField::write(Ostream& os) const
{
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): the fraction is derived
    fvPatchScalarField::write(os);
    writeShare(os, "restitutionCoefficient", restitution_);
    writeShare(os, "specularityCoefficient", specularity_);
    writeValue(os);
}

} // namespace pcImex
} // namespace Foam
