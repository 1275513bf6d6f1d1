// The user's forces and constraints on each phase's momentum: fvOptions on
// openfoam.com, fvModels and fvConstraints on openfoam.org.

#ifndef pcImex_momentumSources_H
#define pcImex_momentumSources_H

#include "boolList.H"
#include "fvMatricesFwd.H"
#include "tmp.H"

#include <memory>

namespace Foam
{
namespace pcImex
{

class phaseSystem;

class momentumSources
{
    class models;

    phaseSystem& phases_;

    //- Null if the case has no file of sources
    std::unique_ptr<models> models_;

    boolList acts_;

public:
    //- Stops if a model or a file would have no effect
    explicit momentumSources(phaseSystem& phases);

    ~momentumSources();

    //- Whether phase k has a source or a constraint. If not, force,
    //  constrain and correct need not be called for it.
    bool acts(label k) const { return acts_[k]; }

    //- Call once a step
    void update();

    //- Right-hand side of the equation for U.<phase> [N]
    tmp<fvVectorMatrix> force(label k);

    //- Call on the whole equation [N], just before it is solved
    void constrain(label k, fvVectorMatrix& equation);

    //- Call after the solve, with the result in U.<phase>
    void correct(label k);
};

} // namespace pcImex
} // namespace Foam

#endif
