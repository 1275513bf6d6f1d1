#include "particleDragModel.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{

particleDragModel::particleDragModel(const phaseInterface& phases)
    : continuous_(phases.b()),
      d_(phases.d())
{
}

void particleDragModel::mu(
    const phaseProperties& phase, const dragCells& cells, scalar* mu) const
{
    const scalar perDiameter = 1 / d_;
    for (label i = 0; i < cells.size; ++i)
    {
        mu[i] = cells.slip[i] * perDiameter;
    }
    phase.viscosity().nu(cells.size, mu, mu);

    const scalar rho = phase.rho();
    for (label i = 0; i < cells.size; ++i)
    {
        mu[i] *= rho;
    }
}

void particleDragModel::K(const dragCells& cells, scalar* K) const
{
    const scalar rhoD = continuous_.rho() * d_;
    const scalar factor = 0.75 / sqr(d_);
    blockArray viscosity;
    blockArray Re;

    if (continuous_.viscosity().constant())
    {
        // Saves a division in each cell
        const scalar atRest = 0;
        scalar nu = 0;
        continuous_.viscosity().nu(1, &atRest, &nu);
        const scalar perSlip = d_ / nu;
        for (label i = 0; i < cells.size; ++i)
        {
            Re[i] = cells.slip[i] * perSlip;
        }
        std::fill_n(viscosity, cells.size, continuous_.rho() * nu);
    }
    else
    {
        mu(continuous_, cells, viscosity);
        for (label i = 0; i < cells.size; ++i)
        {
            Re[i] = rhoD * cells.slip[i] / viscosity[i];
        }
    }

    CdRe(particleCells(cells, Re), K);
    for (label i = 0; i < cells.size; ++i)
    {
        K[i] *= factor * viscosity[i];
    }
}

} // namespace pcImex
} // namespace Foam
