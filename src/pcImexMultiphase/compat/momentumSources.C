#include "momentumSources.H"
#include "exactField.H"
#include "fatalErrors.H"
#include "fvMatrices.H"
#include "phaseSystem.H"

#ifdef OPENFOAM
#include "sourcesCom.H"
#else
#include "sourcesOrg.H"
#endif

namespace Foam
{
namespace pcImex
{

class momentumSources::models : public flavourSources
{
public:
    using flavourSources::flavourSources;
};

momentumSources::momentumSources(phaseSystem& phases)
    : phases_(phases),
      acts_(phases.size(), false)
{
    if (!models::present(phases.mesh.time()))
    {
        return;
    }

    wordList velocities(phases.size());
    forAll(velocities, k)
    {
        velocities[k] = phases[k].U.name();
    }
    models_.reset(new models(phases.mesh, velocities));
    forAll(velocities, k)
    {
        acts_[k] = models_->acts(velocities[k]);
    }
}

momentumSources::~momentumSources() = default;

void momentumSources::update()
{
    if (models_)
    {
        models_->update();
    }
}

tmp<fvVectorMatrix> momentumSources::force(const label k)
{
    phase& it = phases_[k];
    if (acts_[k] && models_->addsForce(it.U.name()))
    {
        return models_->force(it.alpha, it.rho, it.U);
    }
    return tmp<fvVectorMatrix>(new fvVectorMatrix(it.U, dimForce));
}

void momentumSources::constrain(const label k, fvVectorMatrix& equation)
{
    if (acts_[k])
    {
        models_->constrain(equation);
    }
}

void momentumSources::correct(const label k)
{
    if (acts_[k])
    {
        // meanVelocityForce writes its own restart file from here.
        const unsigned digits = IOstream::defaultPrecision(exactDigits);
        models_->correct(phases_[k].U);
        IOstream::defaultPrecision(digits);
    }
}

} // namespace pcImex
} // namespace Foam
