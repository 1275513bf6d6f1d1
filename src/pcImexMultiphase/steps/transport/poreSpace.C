#include "poreSpace.H"

namespace Foam
{
namespace pcImex
{

poreSpace::poreSpace(flowState& flow) : flow_(flow)
{
    if (flow.pores.empty())
    {
        return;
    }
    const faceMesh& grid = flow.grid;
    flow.findPores();
    porosity_.setSize(grid.slot(grid.nShared));
    forAll(porosity_, c)
    {
        porosity_[c] = flow.pores[c] / grid.V[c];
    }
    for (phaseState& phase : flow.phases)
    {
        forAll(porosity_, c)
        {
            phase.alpha[c] *= phase.stationary ? 0 : 1 / porosity_[c];
        }
        phase.absent = phase.absent || phase.stationary;
        for (label i = 0; phase.stationary && i < flow.open.size(); ++i)
        {
            phase.entering[i] = flow.open[i] ? 0 : phase.entering[i];
        }
    }
    narrowFluxes();
}

// The slip passes through the tighter of two cells
void poreSpace::narrowFluxes()
{
    const faceMesh& grid = flow_.grid;
    for (label f = 0; f < grid.nFaces; ++f)
    {
        const bool shared = f < grid.nShared;
        if (!shared && !flow_.open[f - grid.nShared])
        {
            continue;
        }
        const label P = grid.owner[f];
        const label N = shared ? grid.neighbour[f] : P;
        const scalar narrow = min(porosity_[P], porosity_[N]);
        scalar mean = 0;
        for (const phaseState& phase : flow_.phases)
        {
            mean += 0.5 * (phase.alpha[P] + phase.alpha[N]) * phase.phi[f];
        }
        for (phaseState& phase : flow_.phases)
        {
            phase.phi[f] = flow_.phi[f] + narrow * (phase.phi[f] - mean);
        }
        for (dispersionState& pair : flow_.dispersions)
        {
            pair.conductance[f] *= narrow;
            pair.explicitDrift[f] *= narrow;
        }
    }
}

poreSpace::~poreSpace()
{
    for (phaseState& phase : flow_.phases)
    {
        forAll(porosity_, c)
        {
            phase.alpha[c] = phase.stationary ? phase.alphaOld[c]
                                              : phase.alpha[c] * porosity_[c];
        }
    }
}

} // namespace pcImex
} // namespace Foam
