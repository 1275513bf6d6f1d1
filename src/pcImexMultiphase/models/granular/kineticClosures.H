// The constants and closures in a dictionary kineticTheory.

#ifndef pcImex_kineticClosures_H
#define pcImex_kineticClosures_H

#include "grainClosures.H"
#include "phaseProperties.H"

#include <memory>

namespace Foam
{
namespace pcImex
{

struct kineticClosures
{
    const grainConstants grains;

    const std::unique_ptr<const radialModel> radial;

    const std::unique_ptr<const granularPressureModel> pressure;

    const std::unique_ptr<const granularViscosityModel> viscosity;

    const std::unique_ptr<const granularConductivityModel> conductivity;

    const std::unique_ptr<const frictionalStressModel> friction;

    // Syamlal's, on which the algebraic temperature rests
    std::unique_ptr<const granularViscosityModel> algebraic;

    kineticClosures(strictDict& in, const phaseProperties& phase);
};

// openfoam.com repeats the packing limit in a model's dictionary. Stops if the
// phase has none, or another.
scalar packingLimit(strictDict& in, const phaseProperties& phase);

} // namespace pcImex
} // namespace Foam

#endif
