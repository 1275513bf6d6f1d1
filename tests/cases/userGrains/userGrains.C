// A user's closure of each granular family. Each repeats a built-in law, so
// that the two can be compared.

#include "denseRheology.H"
#include "grainClosures.H"

#include <cmath>

namespace Foam
{
namespace pcImex
{
namespace
{

// Carnahan and Starling's
class myRadial : public radialModel
{
public:
    myRadial(strictDict&, const grainConstants& constants)
        : radialModel(constants)
    {
    }

    void g0(const label n, const scalar* alpha, scalar* g0) const override
    {
        for (label i = 0; i < n; ++i)
        {
            g0[i] = (1 - alpha[i] / 2) / pow3(1 - alpha[i]);
        }
    }
};

// A polynomial in alpha, of the form that Syamlal's three laws have
template<class Family>
class myLaw : public Family
{
    const scalar streaming_;
    const scalar colliding_;

public:
    myLaw(strictDict& dict, const grainConstants& constants)
        : Family(constants),
          streaming_(dict.number("streaming", dimless, range::nonNegative())),
          colliding_(dict.number("colliding", dimless, range::nonNegative()))
    {
    }

    void coefficient(const grainCells& cells, scalar* result) const override
    {
        for (label i = 0; i < cells.size; ++i)
        {
            const scalar alpha = cells.alpha[i];
            result[i] = alpha * (streaming_ + colliding_ * alpha * cells.g0[i]);
        }
    }
};

// Schaeffer's, at 30 degrees
class myFriction : public frictionalStressModel
{
public:
    myFriction(strictDict&, const grainConstants& constants)
        : frictionalStressModel(constants)
    {
    }

    void pressure(const label n, const scalar* alpha, scalar* p) const override
    {
        for (label i = 0; i < n; ++i)
        {
            const scalar excess = max(alpha[i] - grains.alphaMinFriction, 0.0);
            p[i] = 1e24 * std::pow(excess, 10);
        }
    }

    scalar friction() const override { return 0.5; }
};

// Coulomb's
class myRheology : public denseRheology
{
    const scalar friction_;

public:
    myRheology(strictDict& dict, scalar)
        : friction_(dict.number("friction", dimless, range::nonNegative()))
    {
    }

    scalar friction(const shearedGrains&) const override { return friction_; }
};

template<class Family, class Law = myLaw<Family>>
using added = typename Family::template adddictionaryConstructorToTable<Law>;

const added<radialModel, myRadial> addRadial("myRadial");
const added<granularPressureModel> addPressure("myPressure");
const added<granularViscosityModel> addViscosity("myViscosity");
const added<granularConductivityModel> addConductivity("myConductivity");
const added<frictionalStressModel, myFriction> addFriction("myFriction");
const added<viscosityModel, myRheology> addRheology("myRheology");

} // namespace
} // namespace pcImex
} // namespace Foam
