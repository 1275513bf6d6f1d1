// Syamlal's (1987) drag between two kinds of grain, by their collisions:
//
//     gamma = 3 (1 + e) (pi/2 + Cf pi^2/8) m_a m_b (d_a + d_b)^2 g0 u_r
//             / (2 pi (rho_a d_a^3 + rho_b d_b^3)),    m = alpha rho
//
// g0 is Lebowitz's (1964), for the mixture of all phases that have an alphaMax.
//
//     fine_coarse { type Syamlal; e 0.9; Cf 0.15; }

#include "dragModel.H"
#include "addToRunTimeSelectionTable.H"
#include "mathematicalConstants.H"

namespace Foam
{
namespace pcImex
{

namespace dragModels
{

class Syamlal : public dragModel
{
    // By the index of each solid, one over its diameter
    std::map<label, scalar> perDiameter_;

    scalar factor_;

    // d_a d_b/(d_a + d_b)
    scalar reduced_;

public:
    TypeName("Syamlal");

    Syamlal(strictDict& dict, const phaseInterface& phases)
    {
        const phaseProperties& a = phases.a();
        const phaseProperties& b = phases.b();
        if (phases.dispersed() || !a.packs() || !b.packs())
        {
            dict.fail(
                "type",
                "Syamlal acts between two phases that have an alphaMax, in an "
                "entry such as fine_coarse. For grains in a fluid there is "
                "SyamlalOBrien.");
        }
        const std::string name = "Syamlal for " + phases.name();
        for (const phaseProperties& phase : phases.all())
        {
            if (phase.packs())
            {
                perDiameter_[phases.index(phase)] = 1 / phase.d(name);
            }
        }

        const scalar e = dict.number("e", dimless, range::closed(0, 1));
        const scalar Cf = dict.number("Cf", dimless, range::nonNegative(), 0);
        const scalar da = a.d(name);
        const scalar db = b.d(name);
        reduced_ = da * db / (da + db);
        factor_ = 0.75 * (1 + e) * (1 + Cf * constant::mathematical::pi / 4)
                  * a.rho() * b.rho() * sqr(da + db)
                  / (a.rho() * pow3(da) + b.rho() * pow3(db));
    }

    surroundingNeeds needs() const override
    {
        surroundingNeeds result;
        for (const auto& solid : perDiameter_)
        {
            result.phases.insert(solid.first);
        }
        return result;
    }

    void K(const dragCells& cells, scalar* K) const override
    {
        blockArray solids = {};
        blockArray surface = {};
        for (const auto& solid : perDiameter_)
        {
            const scalar* alpha = cells.around.alpha(solid.first);
            for (label i = 0; i < cells.size; ++i)
            {
                solids[i] += alpha[i];
                surface[i] += alpha[i] * solid.second;
            }
        }
        for (label i = 0; i < cells.size; ++i)
        {
            const scalar perVoid =
                1 / max(1 - solids[i], scalar(cellBlock::minVoidage));
            K[i] = factor_ * cells.alphaA[i] * cells.alphaB[i] * cells.slip[i]
                   * perVoid * (1 + 3 * reduced_ * surface[i] * perVoid);
        }
    }
};

defineTypeNameAndDebug(Syamlal, 0);
addToRunTimeSelectionTable(dragModel, Syamlal, dictionary);

} // namespace dragModels

} // namespace pcImex
} // namespace Foam
