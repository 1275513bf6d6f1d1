// The kinetic theory of one solid phase. Its granular temperature obeys
//
//     3/2 rho (ddt(alpha Theta) + div(F Theta)) = div(kappa grad(Theta))
//         + stress:grad(u) - p div(u) - collisions - 3 gamma Theta + agitation
//
// With `equilibrium on` it is Syamlal's (1987) algebraic one, at which his
// viscous stress and the pressure make up for the collisions.

#ifndef pcImex_kineticTheory_H
#define pcImex_kineticTheory_H

#include "kineticClosures.H"
#include "massSources.H"
#include "scalarEquation.H"
#include "solidMixture.H"

namespace Foam
{
namespace pcImex
{

class kineticTheory : public grainModel
{
public:
    kineticTheory(strictDict& in, const grainInput& input);

    void advance(scalar deltaT, stepReport& report) override;

    void findPressures(
        label start,
        label size,
        const scalar* load,
        scalar* kinetic,
        scalar* frictional) const override;

    void addViscosities(solidMixture& solids) override;

    scalar friction() const override { return laws_.friction->friction(); }

private:
    // The closures in a block of cells
    struct block;

    flowState& flow_;

    const faceMesh& grid_;

    const solidMixture& solids_;

    const label k_;

    const label member_;

    phaseState& phase_;

    const kineticClosures laws_;

    const bool equilibrium_;

    // Scarcer grains have the viscosity and conductivity per mass of this
    // fraction, and at least its square collides
    const scalar residualAlpha_;

    // The most viscosity over the density [m^2/s]
    const scalar maxNut_;

    // The phases whose drag cools and agitates the grains
    const labelList fluids_;

    autoPtr<volScalarField> Theta_;

    // For others to read: the viscosity over alpha rho
    autoPtr<volScalarField> nut_;

    // Null in equilibrium
    std::unique_ptr<const scalarEquation::unknown> unknown_;

    scalarEquation* equation_ = nullptr;

    injections<scalar> injected_;

    // In the cells: the impacts on a wall over rho alpha sqrt(Theta), and over
    // the conductivity [1/m]
    scalarField impacts_;

    scalarField perConductivity_;

    // The viscosities over rho alpha sqrt(Theta) [m]
    scalarField shear_;

    scalarField bulk_;

    scalarField hidden_;

    void findDrag(scalarField& cooling, scalarField& agitation) const;

    // Sets Theta in equilibrium, and else the terms of its equation
    void findTerms(scalar deltaT);

    void heatWalls();
};

} // namespace pcImex
} // namespace Foam

#endif
