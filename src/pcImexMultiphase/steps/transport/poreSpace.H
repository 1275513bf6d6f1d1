// While it lives, the transport sees only the room that stationary phases
// leave: the other phases' shares of it, and their slip through it. The
// stationary ones seem absent, and so stay exactly where they are.

#ifndef pcImex_poreSpace_H
#define pcImex_poreSpace_H

#include "flowState.H"

namespace Foam
{
namespace pcImex
{

class poreSpace
{
    flowState& flow_;

    cellArray<scalar> porosity_;

    void narrowFluxes();

public:
    // Each phase's alphaOld must be its alpha
    explicit poreSpace(flowState& flow);

    poreSpace(const poreSpace&) = delete;

    ~poreSpace();
};

} // namespace pcImex
} // namespace Foam

#endif
