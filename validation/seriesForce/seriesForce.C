// A force that is a Chebyshev series in time, from 0 to `duration`. The file
// constant/<name> lists its coefficients, cell by cell for each term in turn.
// The exact solutions can thus stay in Python. Serial only.

#include "phaseForce.H"
#include "vectorIOField.H"

#include <cmath>

namespace Foam
{
namespace pcImex
{

class seriesForce : public phaseForce
{
public:
    TypeName("seriesForce");

    // The flavours give the dictionary and the mesh in opposite orders
    template<class Third, class Fourth>
    seriesForce(
        const word& name,
        const word& type,
        const Third& third,
        const Fourth& fourth)
        : phaseForce(name, type, third, fourth),
          duration_(readScalar(entries(third, fourth).lookup("duration"))),
          coefficients_(IOobject(
              name, mesh().time().constant(), mesh(), IOobject::MUST_READ))
    {
        if (coefficients_.empty() || coefficients_.size() % mesh().nCells())
        {
            FatalErrorInFunction
                << "constant/" << name << " has " << coefficients_.size()
                << " values, which is no multiple of the " << mesh().nCells()
                << " cells." << exit(FatalError);
        }
    }

    tmp<vectorField> force() const override
    {
        const label nCells = mesh().nCells();
        const scalar angle =
            std::acos(min(2 * mesh().time().value() / duration_ - 1, 1.0));
        tmp<vectorField> result(new vectorField(nCells, vector::zero));
        vectorField& sum = result.ref();
        for (label j = 0; j < coefficients_.size() / nCells; ++j)
        {
            const scalar weight = std::cos(j * angle);
            forAll(sum, c)
            {
                sum[c] += weight * coefficients_[j * nCells + c];
            }
        }
        return result;
    }

private:
    const scalar duration_;

    const vectorIOField coefficients_;

    static const dictionary& entries(const dictionary& dict, const fvMesh&)
    {
        return dict;
    }

    static const dictionary& entries(const fvMesh&, const dictionary& dict)
    {
        return dict;
    }
};

defineTypeNameAndDebug(seriesForce, 0);
addToRunTimeSelectionTable(sourceModel, seriesForce, dictionary);

} // namespace pcImex
} // namespace Foam
