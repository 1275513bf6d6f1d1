// flowState's part of phases that never move.

#include "flowState.H"
#include "fatalErrors.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const scalar leastPorosity = 1e-3;

bool moves(const volVectorField& U)
{
    bool any = !U.empty() && max(mag(U.primitiveField())) > 0;
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        any = any || (!patch.empty() && max(mag(patch)) > 0);
    }
    return any;
}

} // namespace

void flowState::checkStationaryPhases()
{
    for (const phaseState& phase : phases)
    {
        if (!phase.stationary)
        {
            continue;
        }
        pores.setSize(grid.nSlots, 0.0);
        const std::string because =
            ", since " + phase.fields.name() + " is stationary.";
        stopIfAnyRank(
            moves(phase.fields.U)
                ? phase.fields.U.objectPath() + ": all its values must be 0"
                      + because + " The file may be left out."
                : "");
        if (!phase.fields.eddies.file.laminar())
        {
            fileError(
                phase.fields.eddies.file.entries.name(),
                "simulationType must be laminar" + because);
        }
    }
    for (phaseState& phase : phases)
    {
        if (!pores.empty() && phase.loadFactor > 0)
        {
            inputError(
                phase.fields.properties.dict(),
                "alphaMax",
                "a phase that moves cannot pack beside a stationary one");
        }
        if (!pores.empty() && !phase.stationary)
        {
            phase.force.setSize(grid.nSlots, vector::zero);
            phase.resistance.setSize(grid.nSlots, 0.0);
        }
    }
    if (!pores.empty())
    {
        findPores();
    }
}

void flowState::findPores()
{
    std::string fault;
    for (label c = 0; c < grid.slot(grid.nShared); ++c)
    {
        scalar porosity = 1;
        for (const phaseState& phase : phases)
        {
            porosity -= phase.stationary ? phase.alpha[c] : 0;
            if (porosity < leastPorosity && fault.empty())
            {
                fault = phase.fields.alpha.objectPath()
                        + ": the stationary phases leave less than "
                        + toText(leastPorosity)
                        + " of a cell open. Take such cells out of the mesh.";
            }
        }
        pores[c] = porosity * grid.V[c];
    }
    stopIfAnyRank(fault);
}

// The others get the whole mean flux, and keep their slip
void flowState::stopStationaryFluxes()
{
    for (label f = 0; !pores.empty() && f < grid.nFaces; ++f)
    {
        const bool shared = f < grid.nShared;
        if (!shared && !open[f - grid.nShared])
        {
            continue;
        }
        const label P = grid.owner[f];
        const label N = shared ? grid.neighbour[f] : P;
        const scalar s = grid.share[f];
        scalar lost = 0;
        scalar moving = 0;
        for (const phaseState& phase : phases)
        {
            const scalar alpha = (1 - s) * phase.alpha[P] + s * phase.alpha[N];
            lost += phase.stationary ? alpha * phase.phi[f] : 0;
            moving += phase.stationary ? 0 : alpha;
        }
        for (phaseState& phase : phases)
        {
            phase.phi[f] = phase.stationary ? 0 : phase.phi[f] + lost / moving;
        }
    }
}

} // namespace pcImex
} // namespace Foam
