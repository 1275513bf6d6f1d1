// What the steps hand to each other, as flat arrays. Those of alpha, U and p
// are the memory of the registered fields themselves. The other fields are
// derived from the arrays.

#ifndef pcImex_flowState_H
#define pcImex_flowState_H

#include "onePlace.H"
#include "phaseSystem.H"
#include "sharedCells.H"
#include "stepReport.H"
#include "surroundings.H"
#include "workArrays.H"

#include <memory>
#include <vector>

namespace Foam
{
namespace pcImex
{

// Bound for arrays on the stack
const label maxPhases = 32;

struct phaseState
{
    phase& fields;

    const scalar rho;

    // The floor. It is far below phaseProperties' while the phase is absent.
    scalar residualAlpha;

    // Is it in no cell, and offered by no patch?
    bool absent = false;

    // 1/alphaMax, or 0 for a phase that does not pack
    const scalar loadFactor;

    // Does it never move? It then does not pack either.
    const bool stationary;

    // Has it a granular model or a dense rheology?
    bool granular = false;

    cellArray<scalar> alpha;

    cellArray<scalar> alphaOld;

    // End-of-step velocity
    cellArray<vector> U;

    // Predicted velocity, with its boundary values
    cellArray<vector> u;

    // Coupling acceleration a. Empty from step 2 to step 4.
    cellArray<vector> coupling;

    // w, the predicted velocity without the old coupling. Only from step 2 to
    // step 4, when it has the coupling's memory.
    cellArray<vector> uncoupled;

    // sqrt(alpha nu) grad(u)
    cellArray<tensor> strain;

    // Its square, integrated over this rank's cells
    scalar strainSquared = 0;

    // The sqrt(alpha nu) in it, where a restart could not work that out
    cellArray<scalar> strainRoot;

    // The old velocity moved along with the phase. Only with virtual mass, and
    // valid from step 2 to step 3.
    cellArray<vector> carried;

    // Force per volume in step 2 [N/m^3]. Only with explicit drag.
    cellArray<vector> explicitDrag;

    // Velocity flux, and volume flux over the last step [m^3/s]
    faceArray<scalar> phi;

    faceArray<scalar> alphaPhi;

    // What linear interpolation misses of phi. Only on a skewed mesh.
    faceArray<scalar> skewFlux;

    // Fraction in what enters through each physical face
    scalarList entering;

    // Any other force in step 3 is force - resistance U [N/m^3]. Empty if
    // there is none.
    cellArray<vector> force;

    cellArray<scalar> resistance;

    // The kinematic viscosity, which is an array if it depends on the flow
    scalar constantNu = 0;

    cellArray<scalar> varyingNu;

    // The eddy viscosity, with its boundary values. Empty if laminar.
    cellArray<scalar> eddyNu;

    // alpha times a viscosity that resists the change of u in step 2, and not u
    // itself. Only in a phase that lifts another.
    cellArray<scalar> changeViscosity;

    // The share of a step in which the coupling moves the phase. Only in a
    // thick mixture.
    cellArray<scalar> stepShare;

    sharedCells<scalar> sharedAlpha;

    sharedCells<vector> sharedU;

    phaseState(phase& fields, const faceMesh& grid);

    // Sets the boundary values of u, by the velocity's conditions
    void evaluatePredicted(const faceMesh& grid);

    // Call it when the strain has changed
    void integrateStrain(const faceMesh& grid);

    scalar nu(const label c) const
    {
        return varyingNu.empty() ? constantNu : varyingNu[c];
    }

    // Its part of the mixture's dynamic viscosity
    scalar viscosity(const label c) const
    {
        return rho * nu(c) * max(alpha[c], 0.0);
    }

    scalar couplingTime(const label c, const scalar deltaT) const
    {
        return stepShare.empty() ? deltaT : deltaT * stepShare[c];
    }

    // The fraction that steps 2 to 4 work with
    scalar floored(const label c) const { return max(alpha[c], residualAlpha); }

    scalar flooredOld(const label c) const
    {
        return max(alphaOld[c], residualAlpha);
    }

    // The same in the body of a loop
    template<class Place>
    typename Place::real floored(const Place& at) const
    {
        return larger(at(alpha), residualAlpha);
    }

    template<class Place>
    typename Place::real flooredOld(const Place& at) const
    {
        return larger(at(alphaOld), residualAlpha);
    }
};

// Contact between packed solids. The arrays are empty if no phase packs.
struct contactState
{
    // A load from here to 1 counts as packed, so that a bed at rest stays in
    // touch
    static constexpr scalar fullLoad = 0.999;

    // Contact pressure [Pa], and its gradient. In a granular flow they are the
    // whole pressure between the solids, and its gradient per load.
    cellArray<scalar> pressure;

    cellArray<vector> gradient;

    // From 0 in a loose suspension to 1 in and beside a packed cell
    cellArray<scalar> lock;

    // Share of the contact gradient that moves the mean velocity
    cellArray<scalar> transmission;

    // Each phase's velocity per contact gradient, at a fixed mean velocity
    List<cellArray<scalar>> mobility;

    // The mean velocity per contact gradient. Only with friction.
    cellArray<scalar> meanMobility;

    bool active() const { return !pressure.empty(); }
};

// Where viscosity outweighs inertia in a step
struct thickState
{
    // The dynamic viscosity beyond a diffusion number of 1. Empty if there is
    // none anywhere.
    cellArray<scalar> viscosity;

    // Of the shortest wave that a cell can hold: twice the sum of its
    // conductances per volume [1/m^2]
    cellArray<scalar> curvature;

    bool active() const { return !viscosity.empty(); }
};

// Turbulence moves phase a through phase b at the velocity
// -diffusivity grad(ln(alpha_a/alpha_b))
struct dispersionState
{
    label a;

    label b;

    // Lift and the wall force on a, which dispersion holds against. Within step
    // 3 only, and in the first of a pair's two directions.
    cellArray<vector> lateral;

    // For the next transport: a's implicit flux per difference in alpha_a, and
    // what it adds to a's phi instead [m^3/s]
    faceArray<scalar> conductance;

    faceArray<scalar> explicitDrift;
};

// From this fractionJump on, a face is a front for the viscous stress. In a
// smooth profile what the stress does there is of second order.
const scalar stressFront = 0.1;

class granularFlow;
class massSources;
class rotatingFrames;
class subCellLayers;

class flowState
{
public:
    phaseSystem& fields;

    const faceMesh grid;

    // Gravity, without its components in empty directions
    const vector g;

    PtrList<phaseState> phases;

    // Flux of the mean velocity [m^3/s]
    faceArray<scalar> phi;

    cellArray<scalar> p;

    cellArray<vector> gradP;

    contactState contact;

    thickState thick;

    // The projection's. None without gravity, or for one phase.
    const subCellLayers* layers = nullptr;

    // The scheme's. None unless a solid has a granular model.
    granularFlow* grains = nullptr;

    // The cells' volume that stationary phases leave. Empty without any.
    cellArray<scalar> pores;

    // None without turbulent dispersion
    std::vector<dispersionState> dispersions;

    // A dispersion's slip over the cell's, which is above 1 in a layered cell.
    // Only with layers and implicit drag.
    cellArray<scalar> dragFactor;

    // For phasePair's gamma and virtualMass. They are those of the old
    // fractions until the explicit drag of step 2 has been found.
    surroundingArrays surroundings;

    // For each physical face: is the pressure given?
    boolList open;

    mutable workArrays work;

    // Each is null if the case has none
    std::shared_ptr<massSources> sources;

    std::shared_ptr<rotatingFrames> frames;

    explicit flowState(phaseSystem& fields, faceOrder = faceOrder::asInMesh);

    label size() const { return phases.size(); }

    // phases[k] without the check, which keeps a loop from being optimised
    phaseState& operator[](const label k) { return *direct_[k]; }

    const phaseState& operator[](const label k) const { return *direct_[k]; }

    // Sum of alpha/alphaMax: 1 in a packed cell
    scalar load(const label c) const
    {
        scalar sum = 0;
        for (const phaseState& phase : phases)
        {
            sum += phase.loadFactor * phase.alpha[c];
        }
        return sum;
    }

    // The volume in which the phases move
    const cellArray<scalar>& room() const
    {
        return pores.empty() ? grid.V : pores;
    }

    // The mixture's dynamic viscosity
    scalar viscosity(const label c) const
    {
        scalar sum = ROOTVSMALL;
        for (const phaseState* phase : direct_)
        {
            sum += phase->viscosity(c);
        }
        return sum;
    }

    // The mixture's density, from the floored fractions
    template<class Place>
    typename Place::real density(const Place& at) const
    {
        typename Place::real sum = 0;
        for (const phaseState& phase : phases)
        {
            sum += phase.rho * phase.floored(at);
        }
        return sum;
    }

    // The share of the volume that differs in phase between a face's two cells
    template<class Face>
    typename Face::real fractionJump(const Face& at) const
    {
        typename Face::real sum = 0;
        for (const phaseState* phase : direct_)
        {
            sum += mag(at.far(phase->alpha) - at.own(phase->alpha));
        }
        return 0.5 * sum;
    }

    // Fills the coupled slots of one array of every phase
    void exchange(cellArray<scalar> phaseState::*array);

    void exchange(cellArray<vector> phaseState::*array);

    // Takes up what other code has done to the fields of alpha, U and p
    void takeUpFields();

    // Evaluate the boundary conditions, and update the derived fields
    void publishFractions();

    void publishFluxes();

    void publishVelocities();

    // Sets the cells and internal faces of those derived fields that hold any
    void deriveFields();

    // With stationary phases: sets `pores`. All ranks call it.
    void findPores();

    // Sets their phi to 0
    void stopStationaryFluxes();

private:
    sharedCells<scalar> sharedP_;

    std::vector<phaseState*> direct_;

    void publishVolumeFluxes();

    void publishDensity();

    void publishMeanVelocity();

    void findEnteringFractions();

    void findAbsentPhases();

    void checkStationaryPhases();

    void completeLeftOutFraction();
};

} // namespace pcImex
} // namespace Foam

#endif
