#include "screens.H"

namespace Foam
{
namespace pcImex
{

bool isScreen(const phaseState& phase, const fvPatchVectorField& U)
{
    const word& type = U.type();
    return phase.loadFactor > 0
           && (type == "slip" || type == "noSlip"
               || type == "JohnsonJacksonParticleSlip"
               || (type == "fixedValue" && (U.empty() || max(mag(U)) == 0)));
}

void closeScreens(flowState& flow)
{
    const faceMesh& grid = flow.grid;
    for (const fvPatchScalarField& p : flow.fields.p.boundaryField())
    {
        if (!flow.contact.active() || p.coupled() || !p.fixesValue())
        {
            continue;
        }
        const label patchi = p.patch().index();
        bool held[maxPhases] = {};
        forAll(flow.phases, k)
        {
            held[k] =
                isScreen(flow[k], flow[k].fields.U.boundaryField()[patchi]);
        }
        forAll(p, i)
        {
            const label f = grid.start(patchi) + i;
            const label c = grid.owner[f];
            scalar lost = 0;
            scalar passing = VSMALL;
            forAll(flow.phases, k)
            {
                lost += held[k] ? flow[k].alpha[c] * flow[k].phi[f] : 0;
                passing += held[k] ? 0 : flow[k].alpha[c];
            }
            forAll(flow.phases, k)
            {
                flow[k].phi[f] = held[k] ? 0 : flow[k].phi[f] + lost / passing;
            }
        }
    }
}

} // namespace pcImex
} // namespace Foam
