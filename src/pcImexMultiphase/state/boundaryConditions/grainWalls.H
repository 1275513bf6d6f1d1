// Johnson and Jackson's (1987) walls for grains under kinetic theory.
//
//     type JohnsonJacksonParticleSlip;   specularityCoefficient 0.01;
//
//     type JohnsonJacksonParticleTheta;  specularityCoefficient 0.01;
//     restitutionCoefficient 0.8;
//
// The theory tells them how often grains strike each face, as
//
//     impacts = pi sqrt(3 Theta) rho alpha g0/alphaMax    [kg/m^2/s]

#ifndef pcImex_grainWalls_H
#define pcImex_grainWalls_H

#include "mixedFvPatchFields.H"
#include "partialSlipFvPatchFields.H"
#include "patchFieldCopies.H"

namespace Foam
{
namespace pcImex
{

// The shear stress is specularity impacts u/6, plus the optional
// frictionCoefficient times the pressure of lasting contacts
class grainSlipFvPatchVectorField : public copyablePatchField<
                                        grainSlipFvPatchVectorField,
                                        partialSlipFvPatchVectorField>
{
    using self = grainSlipFvPatchVectorField;
    using cellField = cellsOfField<vector>;

    scalar specularity_ = 0;

    scalar friction_ = 0;

public:
    TypeName("JohnsonJacksonParticleSlip");

    grainSlipFvPatchVectorField(const fvPatch& patch, const cellField& U)
        : copyablePatchField(patch, U)
    {
    }

    grainSlipFvPatchVectorField(
        const fvPatch& patch, const cellField& U, const dictionary& dict);

    template<class Mapper>
    grainSlipFvPatchVectorField(
        const self& other,
        const fvPatch& patch,
        const cellField& U,
        const Mapper& mapper)
        : copyablePatchField(other, patch, U, mapper),
          specularity_(other.specularity_),
          friction_(other.friction_)
    {
    }

    grainSlipFvPatchVectorField(const self& other, const cellField& U)
        : copyablePatchField(other, U),
          specularity_(other.specularity_),
          friction_(other.friction_)
    {
    }

    scalar friction() const { return friction_; }

    // With the impacts over the viscosity [1/m]
    void strike(const scalarField& perViscosity);

    void write(Ostream& os) const override;
};

// The influx of energy is
//
//     impacts (specularity u^2/6 - (1 - restitution^2) Theta/4)
class grainThetaFvPatchScalarField : public copyablePatchField<
                                         grainThetaFvPatchScalarField,
                                         mixedFvPatchScalarField>
{
    using self = grainThetaFvPatchScalarField;
    using cellField = cellsOfField<scalar>;

    scalar specularity_ = 0;

    scalar restitution_ = 1;

public:
    TypeName("JohnsonJacksonParticleTheta");

    grainThetaFvPatchScalarField(const fvPatch& patch, const cellField& Theta)
        : copyablePatchField(patch, Theta)
    {
    }

    grainThetaFvPatchScalarField(
        const fvPatch& patch, const cellField& Theta, const dictionary& dict);

    template<class Mapper>
    grainThetaFvPatchScalarField(
        const self& other,
        const fvPatch& patch,
        const cellField& Theta,
        const Mapper& mapper)
        : copyablePatchField(other, patch, Theta, mapper),
          specularity_(other.specularity_),
          restitution_(other.restitution_)
    {
    }

    grainThetaFvPatchScalarField(const self& other, const cellField& Theta)
        : copyablePatchField(other, Theta),
          specularity_(other.specularity_),
          restitution_(other.restitution_)
    {
    }

    // With the impacts over the conductivity [1/m], and the grains' velocity
    void strike(const scalarField& perConductivity, const vector* slip);

    void write(Ostream& os) const override;
};

} // namespace pcImex
} // namespace Foam

#endif
