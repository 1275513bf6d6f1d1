#include "sourceFlux.H"

namespace Foam
{
namespace pcImex
{

sourceFlux::sourceFlux(flowState& flow)
    : flow_(flow),
      sources_(*flow.sources),
      rest_(sources_.cells.size(), 1.0),
      growth_(sources_.cells.size(), 0.0)
{
}

void sourceFlux::setAside(const scalar deltaT)
{
    forAll(sources_.cells, i)
    {
        const label c = sources_.cells[i];
        const scalar perRoom = flow_.grid.V[c] / flow_.room()[c];
        growth_[i] = 0;
        forAll(flow_.phases, k)
        {
            growth_[i] += perRoom * sources_.loss[k][i];
        }
        rest_[i] = 1 - deltaT * growth_[i];
        forAll(flow_.phases, k)
        {
            scalar& alpha = flow_[k].alpha[c];
            alpha = (alpha - deltaT * perRoom * sources_.loss[k][i]) / rest_[i];
        }
    }
    if (sources_.drains())
    {
        flow_.exchange(&phaseState::alpha);
    }
}

void sourceFlux::shrink(cellArray<scalar>& rates) const
{
    forAll(sources_.cells, i)
    {
        rates[sources_.cells[i]] /= rest_[i];
    }
}

// The first term turns a fraction of the rest into one of the cell
void sourceFlux::addTo(
    const scalar deltaT, List<cellArray<scalar>>& outflow) const
{
    forAll(sources_.cells, i)
    {
        const label c = sources_.cells[i];
        forAll(flow_.phases, k)
        {
            outflow[k][c] +=
                flow_.room()[c] * flow_[k].alpha[c] * (1 - rest_[i]) / deltaT
                - flow_.grid.V[c] * sources_.gain[k][i];
        }
    }
}

void sourceFlux::regrow(const scalar deltaT)
{
    forAll(sources_.cells, i)
    {
        rest_[i] += deltaT * growth_[i];
        forAll(flow_.phases, k)
        {
            flow_[k].alpha[sources_.cells[i]] /= rest_[i];
        }
    }
}

} // namespace pcImex
} // namespace Foam
