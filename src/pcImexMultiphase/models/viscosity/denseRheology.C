// Friction that rises with the rate of shear, and the viscosity of suspensions.
//
//     sand  { viscosity { type muI; mus 0.38; mu2 0.64; I0 0.3; } ... }
//     water { viscosity { type Einstein; mu 1e-3; } ... }

#include "denseRheology.H"

#include <cmath>

namespace Foam
{
namespace pcImex
{
namespace
{

// A viscosity that diverges at alphaMax stops growing at this load
const scalar nearlyFull = 0.99;

class Coulomb : public denseRheology
{
protected:
    const scalar mus_;

public:
    Coulomb(strictDict& dict, scalar)
        : mus_(dict.number("mus", dimless, range::closed(0, 10)))
    {
    }

    scalar friction(const shearedGrains&) const override { return mus_; }

    bool needsDiameter() const override { return false; }
};

// Of Jop, Forterre and Pouliquen (2006), with the inertial number; or with the
// viscous one, after Cassar, Nicolas and Pouliquen (2005)
template<bool viscous>
class muI : public Coulomb
{
    const scalar mu2_;
    const scalar I0_;

public:
    muI(strictDict& dict, const scalar rho)
        : Coulomb(dict, rho),
          mu2_(dict.number("mu2", dimless, range::closed(0, 10))),
          I0_(dict.number("I0", dimless, range::positive()))
    {
        if (mu2_ < mus_)
        {
            dict.fail("mu2", "it must not be less than mus");
        }
    }

    scalar friction(const shearedGrains& at) const override
    {
        const scalar I = viscous
                             ? at.muFluid * at.rate / at.pressure
                             : at.d * at.rate * std::sqrt(at.rho / at.pressure);
        return mus_ + (mu2_ - mus_) * I / (I + I0_);
    }

    bool needsDiameter() const override { return !viscous; }
};

class thickenedFluid : public suspensionViscosity
{
    const autoPtr<viscosityModel> fluid_;

public:
    thickenedFluid(strictDict& dict, const scalar rho)
        : fluid_((*dictionaryConstructorTablePtr_)["Newtonian"](dict, rho))
    {
    }

    void nu(const label n, const scalar* rate, scalar* nu) const override
    {
        fluid_->nu(n, rate, nu);
    }
};

class Einstein : public thickenedFluid
{
public:
    using thickenedFluid::thickenedFluid;

    scalar ratio(const scalar alpha, scalar) const override
    {
        return 1 + 2.5 * alpha;
    }
};

// Boyer, Guazzelli and Pouliquen (2011), without the part of the contacts
class BoyerEtAl : public thickenedFluid
{
public:
    using thickenedFluid::thickenedFluid;

    scalar ratio(const scalar alpha, const scalar load) const override
    {
        return 1 + 2.5 * alpha / (1 - min(load, nearlyFull));
    }
};

class KriegerDougherty : public thickenedFluid
{
    const scalar n_;

public:
    KriegerDougherty(strictDict& dict, const scalar rho)
        : thickenedFluid(dict, rho),
          n_(dict.number("n", dimless, range::leftOpen(0, 5)))
    {
    }

    scalar ratio(scalar, const scalar load) const override
    {
        return std::pow(1 - min(load, nearlyFull), -n_);
    }
};

template<class Law>
using added = viscosityModel::adddictionaryConstructorToTable<Law>;

const added<Coulomb> addCoulomb("Coulomb");
const added<muI<false>> addInertial("muI");
const added<muI<true>> addViscous("muIv");
const added<Einstein> addEinstein("Einstein");
const added<BoyerEtAl> addBoyer("BoyerEtAl");
const added<KriegerDougherty> addKrieger("KriegerDougherty");

} // namespace
} // namespace pcImex
} // namespace Foam
