// Viscosities that depend on the grains, chosen by `type` like any other.

#ifndef pcImex_denseRheology_H
#define pcImex_denseRheology_H

#include "viscosityModel.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{

// For a phase whose stress is not that of a fluid
class negligibleViscosity : public viscosityModel
{
public:
    bool constant() const override { return true; }

    void nu(const label n, const scalar*, scalar* nu) const override
    {
        std::fill_n(nu, n, 1e-15);
    }
};

// Grains in lasting contact, at one place
struct shearedGrains
{
    // sqrt(2 D:D) [1/s], of the deviator; may be 0
    scalar rate;

    // Between the grains [Pa]; positive
    scalar pressure;

    // The grains' diameter [m] and density [kg/m^3]
    scalar d;
    scalar rho;

    // The dynamic viscosity of the fluid between them, without the grains
    scalar muFluid;
};

// Of a phase with alphaMax: the shear stress is friction times the pressure
class denseRheology : public negligibleViscosity
{
public:
    // Finite and not negative. Below its value at rest the grains do not flow.
    virtual scalar friction(const shearedGrains&) const = 0;

    virtual bool needsDiameter() const { return true; }
};

// Of a fluid that the phases with alphaMax thicken. nu() is the fluid's own,
// which is what a grain's drag knows.
class suspensionViscosity : public viscosityModel
{
public:
    // The mixture's dynamic viscosity over the fluid's. `load` is the sum of
    // alpha/alphaMax over the solids, and may be a little over 1.
    virtual scalar ratio(scalar alphaSolids, scalar load) const = 0;
};

} // namespace pcImex
} // namespace Foam

#endif
