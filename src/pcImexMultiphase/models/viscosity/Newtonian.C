// A constant viscosity, from exactly one of mu [Pa s] and nu [m^2/s].

#include "viscosityModel.H"
#include "addToRunTimeSelectionTable.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{

namespace viscosityModels
{

class Newtonian : public viscosityModel
{
    scalar nu_;

public:
    TypeName("Newtonian");

    Newtonian(strictDict& dict, scalar rho)
    {
        const bool dynamic = dict.found("mu");
        if (dynamic == dict.found("nu"))
        {
            dict.fail(
                "mu",
                dynamic ? "both mu and nu are given. Keep exactly one of them."
                        : "the viscosity is missing. Give mu [Pa s] or nu "
                          "[m^2/s]. Grains with a granular model need alphaMax "
                          "instead.");
        }
        const dimensionSet kinematic(0, 2, -1, 0, 0);
        const dimensionSet pascalSeconds(1, -1, -1, 0, 0);
        nu_ = dynamic
                  ? dict.number("mu", pascalSeconds, range::positive()) / rho
                  : dict.number("nu", kinematic, range::positive());
    }

    bool constant() const override { return true; }

    void nu(label n, const scalar*, scalar* nu) const override
    {
        std::fill_n(nu, n, nu_);
    }
};

defineTypeNameAndDebug(Newtonian, 0);
addToRunTimeSelectionTable(viscosityModel, Newtonian, dictionary);

} // namespace viscosityModels

} // namespace pcImex
} // namespace Foam
