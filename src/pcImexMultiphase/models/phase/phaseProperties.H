// The constants of one phase: its dictionary in constant/phaseProperties.

#ifndef pcImex_phaseProperties_H
#define pcImex_phaseProperties_H

#include "viscosityModel.H"

namespace Foam
{
namespace pcImex
{

class phaseProperties
{
    word name_;
    dictionary dict_;
    scalar rho_;
    scalar d_;
    scalar residualAlpha_;
    scalar alphaMax_;
    bool stationary_;
    bool lacksViscosity_;
    autoPtr<viscosityModel> viscosity_;

public:
    phaseProperties(const word& name, const dictionary& dict);
    phaseProperties(const phaseProperties&) = delete;

    const word& name() const { return name_; }

    // For entries that a step reads itself, such as tracers
    const dictionary& dict() const { return dict_; }

    // Density [kg/m^3]
    scalar rho() const { return rho_; }

    // Diameter [m]. Stops if the case gives none, and says who needs it.
    scalar d(const std::string& neededBy) const;

    scalar residualAlpha() const { return residualAlpha_; }

    bool packs() const { return alphaMax_ < 1; }

    // 1 for a phase that does not pack
    scalar alphaMax() const { return alphaMax_; }

    bool stationary() const { return stationary_; }

    // Is mu left out or 0? That is allowed for a stationary phase, and for one
    // that packs and has a granular model.
    bool lacksViscosity() const { return lacksViscosity_; }

    const viscosityModel& viscosity() const { return viscosity_(); }
};

} // namespace pcImex
} // namespace Foam

#endif
