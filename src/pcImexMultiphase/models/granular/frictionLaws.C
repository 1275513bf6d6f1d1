// The stress of lasting contacts, above alphaMinFriction. phi is the angle of
// internal friction, in degrees.

#include "grainClosures.H"
#include "arrayMath.H"
#include "mathematicalConstants.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{
namespace
{

scalar readSine(strictDict& dict)
{
    const scalar degrees = dict.number("phi", dimless, range::closed(0, 90));
    return std::sin(degrees * constant::mathematical::pi / 180);
}

class frictionless : public frictionalStressModel
{
public:
    frictionless(strictDict&, const grainConstants& constants)
        : frictionalStressModel(constants)
    {
    }

    void pressure(const label n, const scalar*, scalar* p) const override
    {
        std::fill_n(p, n, 0.0);
    }
};

// Schaeffer's (1987) yield stress, with the pressure of Syamlal, Rogers and
// O'Brien (1993)
class Schaeffer : public frictionalStressModel
{
    const scalar sine_;

public:
    Schaeffer(strictDict& dict, const grainConstants& constants)
        : frictionalStressModel(constants),
          sine_(readSine(dict))
    {
    }

    void pressure(const label n, const scalar* alpha, scalar* p) const override
    {
        for (label i = 0; i < n; ++i)
        {
            p[i] =
                sqr(1e12 * pow5(max(alpha[i] - grains.alphaMinFriction, 0.0)));
        }
    }

    scalar friction() const override { return sine_; }
};

// Johnson and Jackson's (1987) pressure, with Schaeffer's yield stress
class JohnsonJacksonSchaeffer : public frictionalStressModel
{
    const scalar Fr_;
    const scalar eta_;
    const scalar p_;
    const scalar leastGap_;
    const scalar sine_;

public:
    JohnsonJacksonSchaeffer(strictDict& dict, const grainConstants& constants)
        : frictionalStressModel(constants),
          Fr_(dict.number("Fr", dimPressure, range::nonNegative())),
          eta_(dict.number("eta", dimless, range::leftOpen(0, 20))),
          p_(dict.number("p", dimless, range::closed(0, 20))),
          leastGap_(
              dict.number("alphaDeltaMin", dimless, range::closed(1e-6, 1))),
          sine_(readSine(dict))
    {
    }

    void pressure(const label n, const scalar* alpha, scalar* p) const override
    {
        const scalar onset = grains.alphaMinFriction;
        if (std::none_of(alpha, alpha + n, [=](scalar a) { return a > onset; }))
        {
            std::fill_n(p, n, 0.0);
            return;
        }
        blockArray gap;
        for (label i = 0; i < n; ++i)
        {
            p[i] = alpha[i] > onset ? alpha[i] - onset : 1;
            gap[i] = max(grains.alphaMax - alpha[i], leastGap_);
        }
        arrayLog(n, p, p);
        arrayLog(n, gap, gap);
        for (label i = 0; i < n; ++i)
        {
            p[i] = eta_ * p[i] - p_ * gap[i];
        }
        arrayExp(n, p, p);
        for (label i = 0; i < n; ++i)
        {
            p[i] = alpha[i] > onset ? Fr_ * p[i] : 0;
        }
    }

    scalar friction() const override { return sine_; }
};

// OpenFOAM's model of this name has a viscosity in place of the yield stress,
// with a time of half a second
class JohnsonJackson : public JohnsonJacksonSchaeffer
{
public:
    using JohnsonJacksonSchaeffer::JohnsonJacksonSchaeffer;

    scalar friction() const override { return 0; }

    scalar viscosityPerPressure() const override
    {
        return 0.5 * JohnsonJacksonSchaeffer::friction();
    }
};

template<class Law>
using added = frictionalStressModel::adddictionaryConstructorToTable<Law>;

const added<frictionless> addNone("none");
const added<Schaeffer> addSchaeffer("Schaeffer");
const added<JohnsonJackson> addJohnsonJackson("JohnsonJackson");
const added<JohnsonJacksonSchaeffer> addBoth("JohnsonJacksonSchaeffer");

} // namespace
} // namespace pcImex
} // namespace Foam
