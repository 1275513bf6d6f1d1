// A drag law in a library of its own: grains that are not spheres, after Haider
// and Levenspiel (1989). d is the diameter of the sphere of equal volume.
//
//     Cd = 24/Re (1 + A Re^B) + C Re/(Re + D)
//
//     sand_dispersedIn_water { type HaiderLevenspiel; sphericity 0.8; }

#include "particleDragModel.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{
namespace pcImex
{

class HaiderLevenspiel : public particleDragModel
{
    scalar sphericity_;

public:
    TypeName("HaiderLevenspiel");

    HaiderLevenspiel(strictDict& dict, const phaseInterface& phases)
        : particleDragModel(phases),
          sphericity_(dict.number("sphericity", dimless, range::leftOpen(0, 1)))
    {
    }

    void CdRe(const particleCells& cells, scalar* CdRe) const override
    {
        const scalar A = 8.1716 * exp(-4.0655 * sphericity_);
        const scalar B = 0.0964 + 0.5565 * sphericity_;
        const scalar C = 73.69 * exp(-5.0748 * sphericity_);
        const scalar D = 5.378 * exp(6.2122 * sphericity_);

        for (label i = 0; i < cells.size; ++i)
        {
            const scalar Re = cells.Re[i];
            CdRe[i] = 24 * (1 + A * pow(Re, B)) + C * Re * Re / (Re + D);
        }
    }
};

defineTypeNameAndDebug(HaiderLevenspiel, 0);
addToRunTimeSelectionTable(dragModel, HaiderLevenspiel, dictionary);

} // namespace pcImex
} // namespace Foam
