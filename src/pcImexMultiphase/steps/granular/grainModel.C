#include "grainModel.H"
#include "arrayMath.H"
#include "kineticTheory.H"
#include "modelEntries.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// A pressure whose slope in alpha is
//
//     g0 min(exp(preAlphaExp (alpha - alphaMax)), expMax)
class phasePressure : public grainModel
{
    const scalar alphaMax_;
    const scalar rate_;
    const scalar g0_;

    // The exponent at which the slope stops growing
    const scalar most_;

public:
    phasePressure(strictDict& in, const phaseProperties& phase)
        : alphaMax_(packingLimit(in, phase)),
          rate_(in.number("preAlphaExp", dimless, range::positive())),
          g0_(in.number("g0", dimPressure, range::nonNegative())),
          most_(log(in.number("expMax", dimless, range::positive())))
    {
    }

    void findPressures(
        label,
        const label size,
        const scalar* load,
        scalar* kinetic,
        scalar* frictional) const override
    {
        blockArray exponent;
        for (label i = 0; i < size; ++i)
        {
            exponent[i] = rate_ * alphaMax_ * (load[i] - 1);
            frictional[i] = clamped(exponent[i], most_ - 200, most_);
        }
        arrayExp(size, frictional, frictional);
        for (label i = 0; i < size; ++i)
        {
            frictional[i] *= g0_ / rate_ * (1 + max(exponent[i] - most_, 0.0));
            kinetic[i] = 0;
        }
    }
};

} // namespace

std::unique_ptr<grainModel> newGrainModel(const grainInput& input)
{
    const phase& fields = input.flow[input.k].fields;
    const turbulenceFile& file = fields.eddies.file;
    if (!file.granular())
    {
        return nullptr;
    }
    strictDict in(file.entries);
    openLibraries(input.flow.grid.mesh.time(), in);
    in.found("model");
    in.found("RASModel");
    in.flag("printCoeffs", false);
    if (!in.flag("turbulence", true))
    {
        inputWarning(
            in.dict(), "turbulence", "it has no effect on " + file.model);
    }
    const dictionary* given = findCoefficients(in, file.model);
    strictDict apart(given ? *given : dictionary::null);
    strictDict& entries = given ? apart : in;

    Info << "Grains of " << fields.name() << ": " << file.model << nl << endl;
    std::unique_ptr<grainModel> model;
    if (file.model == "phasePressure")
    {
        model = std::make_unique<phasePressure>(entries, fields.properties);
    }
    else
    {
        model = std::make_unique<kineticTheory>(entries, input);
    }
    apart.finish();
    in.finish();
    return model;
}

} // namespace pcImex
} // namespace Foam
