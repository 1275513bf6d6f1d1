// The radial distribution, pressure, viscosity and conductivity of colliding
// grains. docs/granular.md has the formulas and their sources.

#include "grainClosures.H"
#include "arrayMath.H"
#include "mathematicalConstants.H"

namespace Foam
{
namespace pcImex
{
namespace
{

const scalar rootPi = std::sqrt(constant::mathematical::pi);

// A radial distribution that diverges at alphaMax stops growing at this share
// of it. From there on the contact pressure keeps the grains apart.
const scalar nearlyFull = 0.99;

// A law without entries, as a function of one cell
template<class Family, scalar (*law)(const grainConstants&, scalar, scalar)>
class cellLaw : public Family
{
public:
    cellLaw(strictDict&, const grainConstants& constants) : Family(constants) {}

    void coefficient(const grainCells& cells, scalar* result) const override
    {
        const grainConstants constants = this->grains;
        for (label i = 0; i < cells.size; ++i)
        {
            result[i] = law(constants, cells.alpha[i], cells.g0[i]);
        }
    }
};

// Hrenya and Sinclair limit the mean free path by the size L of the vessel
template<
    class Family,
    scalar (*law)(const grainConstants&, scalar, scalar, scalar)>
class confinedLaw : public Family
{
    const scalar L_;

public:
    confinedLaw(strictDict& dict, const grainConstants& constants)
        : Family(constants),
          L_(dict.number("L", dimLength, range::positive()))
    {
    }

    void coefficient(const grainCells& cells, scalar* result) const override
    {
        const scalar path = this->grains.d / (6 * std::sqrt(2.0) * L_);
        for (label i = 0; i < cells.size; ++i)
        {
            const scalar alpha = cells.alpha[i];
            result[i] =
                law(this->grains, alpha, cells.g0[i], 1 / (1 + path / alpha));
        }
    }
};

class CarnahanStarling : public radialModel
{
public:
    CarnahanStarling(strictDict&, const grainConstants& constants)
        : radialModel(constants)
    {
    }

    void g0(const label n, const scalar* alpha, scalar* g0) const override
    {
        for (label i = 0; i < n; ++i)
        {
            const scalar rest = max(1 - alpha[i], 1 - nearlyFull);
            g0[i] = (1 + rest) / (2 * pow3(rest));
        }
    }
};

class LunSavage : public radialModel
{
public:
    LunSavage(strictDict&, const grainConstants& constants)
        : radialModel(constants)
    {
    }

    void g0(const label n, const scalar* alpha, scalar* g0) const override
    {
        for (label i = 0; i < n; ++i)
        {
            g0[i] = 1 - min(alpha[i] / grains.alphaMax, nearlyFull);
        }
        arrayPow(n, g0, -2.5 * grains.alphaMax, g0);
    }
};

// As in OpenFOAM, it stops growing where friction sets in
class SinclairJackson : public radialModel
{
public:
    SinclairJackson(strictDict&, const grainConstants& constants)
        : radialModel(constants)
    {
    }

    void g0(const label n, const scalar* alpha, scalar* g0) const override
    {
        const scalar perMax = 1 / grains.alphaMax;
        const scalar most = min(grains.alphaMinFriction * perMax, nearlyFull);
        for (label i = 0; i < n; ++i)
        {
            g0[i] = min(alpha[i] * perMax, most);
        }
        arrayPow(n, g0, 1.0 / 3, g0);
        for (label i = 0; i < n; ++i)
        {
            g0[i] = 1 / (1 - g0[i]);
        }
    }
};

// Below, eta = (1 + e)/2 and x = alpha g0

scalar etaOf(const grainConstants& grains)
{
    return 0.5 * (1 + grains.e);
}

scalar collisionalPressure(const grainConstants& c, scalar alpha, scalar g0)
{
    return 4 * etaOf(c) * sqr(alpha) * g0;
}

scalar LunPressure(const grainConstants& c, scalar alpha, scalar g0)
{
    return alpha + collisionalPressure(c, alpha, g0);
}

scalar noViscosity(const grainConstants&, scalar, scalar)
{
    return 0;
}

// What collisions add to the viscosity; the conductivity gets 2.5 times that
scalar collisional(const grainConstants& c, scalar alpha, scalar g0)
{
    return 0.4 / rootPi * collisionalPressure(c, alpha, g0);
}

scalar GidaspowViscosity(const grainConstants& c, scalar alpha, scalar g0)
{
    const scalar eta = etaOf(c);
    return 5 * rootPi / 96 * sqr(1 + 1.6 * eta * alpha * g0) / (eta * g0)
           + collisional(c, alpha, g0);
}

scalar SyamlalViscosity(const grainConstants& c, scalar alpha, scalar g0)
{
    const scalar eta = etaOf(c);
    return rootPi / (12 * (2 - eta)) * alpha
               * (1 + 1.6 * eta * (3 * eta - 2) * alpha * g0)
           + collisional(c, alpha, g0);
}

// `free` is the share of the mean free path that the vessel leaves
scalar HrenyaSinclairViscosity(
    const grainConstants& c, scalar alpha, scalar g0, scalar free)
{
    const scalar eta = etaOf(c);
    const scalar x = 1.6 * eta * alpha * g0;
    return 5 * rootPi / 96 * (free + x) * (1 + (3 * eta - 2) * x)
               / (eta * (2 - eta) * g0)
           + collisional(c, alpha, g0);
}

scalar GidaspowConductivity(const grainConstants& c, scalar alpha, scalar g0)
{
    const scalar eta = etaOf(c);
    return 25 * rootPi / 128 * sqr(1 + 2.4 * eta * alpha * g0) / (eta * g0)
           + 2.5 * collisional(c, alpha, g0);
}

scalar SyamlalConductivity(const grainConstants& c, scalar alpha, scalar g0)
{
    const scalar eta = etaOf(c);
    return 15 * rootPi / (4 * (41 - 33 * eta)) * alpha
               * (1 + 2.4 * sqr(eta) * (4 * eta - 3) * alpha * g0)
           + 2.5 * collisional(c, alpha, g0);
}

scalar HrenyaSinclairConductivity(
    const grainConstants& c, scalar alpha, scalar g0, scalar free)
{
    const scalar eta = etaOf(c);
    const scalar x = 2.4 * eta * alpha * g0;
    return 25 * rootPi / 16 * (free + x) * (1 + eta * (4 * eta - 3) * x)
               / (eta * (41 - 33 * eta) * g0)
           + 2.5 * collisional(c, alpha, g0);
}

template<class Law>
using radial = radialModel::adddictionaryConstructorToTable<Law>;

const radial<CarnahanStarling> addCarnahanStarling("CarnahanStarling");
const radial<LunSavage> addLunSavage("LunSavage");
const radial<SinclairJackson> addSinclairJackson("SinclairJackson");

template<class Family, scalar (*law)(const grainConstants&, scalar, scalar)>
using plain = typename Family::template adddictionaryConstructorToTable<
    cellLaw<Family, law>>;

template<
    class Family,
    scalar (*law)(const grainConstants&, scalar, scalar, scalar)>
using confined = typename Family::template adddictionaryConstructorToTable<
    confinedLaw<Family, law>>;

using pressures = granularPressureModel;
const plain<pressures, LunPressure> addLun("Lun");
const plain<pressures, collisionalPressure> addRogers("SyamlalRogersOBrien");

using viscosities = granularViscosityModel;
const plain<viscosities, noViscosity> addNoMu("none");
const plain<viscosities, GidaspowViscosity> addGidaspowMu("Gidaspow");
const plain<viscosities, SyamlalViscosity> addSyamlalMu("Syamlal");
const confined<viscosities, HrenyaSinclairViscosity>
    addHrenyaMu("HrenyaSinclair");

using conductivities = granularConductivityModel;
const plain<conductivities, GidaspowConductivity> addGidaspowKappa("Gidaspow");
const plain<conductivities, SyamlalConductivity> addSyamlalKappa("Syamlal");
const confined<conductivities, HrenyaSinclairConductivity>
    addHrenyaKappa("HrenyaSinclair");

} // namespace
} // namespace pcImex
} // namespace Foam
