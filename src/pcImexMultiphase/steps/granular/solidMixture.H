// All phases that have an alphaMax, as one material. They share one pressure
// and one stress, each by its part of the load.

#ifndef pcImex_solidMixture_H
#define pcImex_solidMixture_H

#include "denseRheology.H"
#include "gaussCorrection.H"
#include "grainModel.H"

namespace Foam
{
namespace pcImex
{

class solidMixture
{
public:
    struct member
    {
        label k;

        // Its part of the load
        cellArray<scalar> share;

        // Either may be null
        std::unique_ptr<grainModel> model;
        const denseRheology* rheology;

        // 0 if nothing needs it
        scalar d;
    };

    std::vector<member> members;

    // All arrays have their coupled slots filled.

    // The sum of the floored fractions over their alphaMax
    cellArray<scalar> load;

    // Of the mean of the predicted velocities
    cellArray<tensor> gradU;

    // What the models make of the load [Pa]
    cellArray<scalar> pressure;

    // The share of the true pressure that lasting contacts bear
    cellArray<scalar> rubbing;

    // Dynamic viscosities
    cellArray<scalar> shearViscosity;
    cellArray<scalar> bulkViscosity;

    // A viscosity that stands for how the stress answers through Theta. It
    // only resists a change of the velocity.
    cellArray<scalar> hiddenViscosity;

    explicit solidMixture(flowState& flow);

    ~solidMixture();

    // Is there a yield stress?
    bool rubs() const { return rubs_; }

    // Have loose grains no pressure, so that they fall until they are packed?
    bool lands() const { return lands_; }

    // The mean of the predicted velocities, with its boundary values
    const cellArray<vector>& u() const
    {
        return members.size() == 1 ? flow_[members[0].k].u : u_;
    }

    // After the fractions have moved: sets load, the shares, u and gradU
    void measure();

    // Then, once a step
    void advance(scalar deltaT, stepReport& report);

    // Then: sets pressure, rubbing and the viscosities
    void evaluate();

    // As `pressure`, for a block of cells at other loads. `kinetic` gets the
    // part of the collisions.
    void findPressure(
        label start,
        label size,
        const scalar* loads,
        scalar* whole,
        scalar* kinetic) const;

    // The yield stress over the pressure. The owner counts by `own`.
    scalar
    friction(label P, label N, scalar own, scalar rate, scalar pressure) const;

    // The solids' slip per gradient, from step 3 on
    scalar mobility(label c) const;

    // The weight per load that the fluids do not bear [N/m^3]
    vector buoyantWeight(label c) const;

private:
    flowState& flow_;

    const faceMesh& grid_;

    const gaussCorrection skewCells_;

    std::unique_ptr<scalarEquation> equation_;

    // Only for several solids
    cellArray<vector> u_;

    faceArray<scalar> weight_;

    bool rubs_ = false;

    bool lands_ = true;

    void findGradient();

    // The mean of value(phase) over the phases that do not pack
    template<class Value>
    scalar fluidMean(label c, const Value& value) const;
};

} // namespace pcImex
} // namespace Foam

#endif
