// What one solid phase adds to the stress of the solids: the model in its file
// constant/momentumTransport.<phase>, if it has one.
//
// A model says what the solids would do if they were all of its kind. Their
// fraction is then the load times its alphaMax.

#ifndef pcImex_grainModel_H
#define pcImex_grainModel_H

#include "flowState.H"

#include <memory>

namespace Foam
{
namespace pcImex
{

class scalarEquation;
class solidMixture;

class grainModel
{
public:
    virtual ~grainModel() = default;

    // Before step 2, with the new fractions and the old velocities
    virtual void advance(scalar /* deltaT */, stepReport&) {}

    // The pressures of collisions and of lasting contacts [Pa], that a block of
    // cells would have at these loads
    virtual void findPressures(
        label start,
        label size,
        const scalar* load,
        scalar* kinetic,
        scalar* frictional) const = 0;

    // Adds its share of the dynamic shear and bulk viscosity to the cells
    virtual void addViscosities(solidMixture&) {}

    // The yield stress over the pressure of lasting contacts
    virtual scalar friction() const { return 0; }
};

struct grainInput
{
    flowState& flow;

    const solidMixture& solids;

    // The phase, and its place among the solids
    label k;
    label member;

    // Made by the first model that needs it
    std::unique_ptr<scalarEquation>& equation;
};

// Null for a phase whose file names no granular model
std::unique_ptr<grainModel> newGrainModel(const grainInput&);

} // namespace pcImex
} // namespace Foam

#endif
