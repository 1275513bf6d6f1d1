// The k-epsilon model of a liquid that carries grains, after Cheng, Hsu and
// Calantoni (2017). Per mass of the liquid, k loses
//
//     2 gamma (1 - exp(-B St)) k/(rho alpha),    St = t_grain/(k/(6 epsilon))
//
// to the grains that do not follow its eddies, and epsilon C3 epsilon/k times
// that. k also does the work of dispersing the grains against their weight.
// Epsilon takes part in that work only where it is a gain, by the factor C4.

#include "addToRunTimeSelectionTable.H"
#include "gradient.H"
#include "kEpsilonModel.H"
#include "pairCells.H"

namespace Foam
{
namespace pcImex
{

class sedimentKEpsilon : public kEpsilonModel
{
    const scalar B_;
    const scalar C3_;
    const scalar C4_;

    // The Schmidt number of the grains' dispersion
    const scalar sigma_;

    // Over k [1/s]
    scalarField damping_;

    // What buoyancy gives to k [m^2/s^3]
    scalarField buoyancy_;

    cellArray<vector> gradient_;

    void addGrains(const label k)
    {
        const phaseState& grains = flow_[k];
        const scalarField& energy = k_.cells();
        const scalarField& epsilon = epsilon_.cells();
        for (pairCells cells(flow_, k, index_); cells.size > 0; cells.next())
        {
            blockArray gamma;
            cells.findDrag(gamma);
            for (label i = 0; i < cells.size; ++i)
            {
                const label c = cells.start + i;
                const scalar Stokes = 6 * epsilon[c] * grains.rho
                                      * cells.alphaA[i]
                                      / (energy[c] * gamma[i] + ROOTVSMALL);
                damping_[c] -= 2 * gamma[i] * std::expm1(-B_ * Stokes)
                               / (phase_.rho * cells.alphaB[i]);
            }
        }

        gaussGradient(grid_, grains.alpha, gradient_);
        const scalar factor = (1 - grains.rho / phase_.rho) / sigma_;
        forAll(buoyancy_, c)
        {
            buoyancy_[c] += factor * phase_.eddyNu[c] * (flow_.g & gradient_[c])
                            / phase_.floored(c);
        }
    }

    void addToEpsilon() override
    {
        damping_ = 0;
        buoyancy_ = 0;
        forAll(flow_.phases, k)
        {
            if (flow_[k].loadFactor > 0)
            {
                addGrains(k);
            }
        }
        forAll(damping_, c)
        {
            equation_.Sp[c] += C3_ * damping_[c];
            equation_.Su[c] += C4_ * max(buoyancy_[c], 0.0) * rate(c);
        }
    }

    void addToK() override
    {
        const scalarField& energy = k_.cells();
        forAll(damping_, c)
        {
            equation_.Sp[c] += damping_[c] - min(buoyancy_[c], 0.0) / energy[c];
            equation_.Su[c] += max(buoyancy_[c], 0.0);
        }
    }

public:
    TypeName("sedimentKEpsilon");

    explicit sedimentKEpsilon(const turbulenceInput& in)
        : kEpsilonModel(in),
          B_(in.nonNegative("B", 0.25)),
          C3_(in.nonNegative("C3", 1.2)),
          C4_(in.nonNegative("C4", 1)),
          sigma_(in.positive("sigma", 1)),
          damping_(grid_.nCells),
          buoyancy_(grid_.nCells),
          gradient_(grid_.nSlots)
    {
        if (!flow_.contact.active() || phase_.loadFactor > 0)
        {
            in.family.fail(
                eddies_.file.modelKey,
                "it is for a fluid that carries a phase with an alphaMax. Use "
                "kEpsilon.");
        }
    }
};

defineTypeNameAndDebug(sedimentKEpsilon, 0);
addToRunTimeSelectionTable(transportedModel, sedimentKEpsilon, RAS);

} // namespace pcImex
} // namespace Foam
