// An open patch that is a wall to a phase that packs: a screen, through which
// only the fluids leave.

#ifndef pcImex_screens_H
#define pcImex_screens_H

#include "flowState.H"

namespace Foam
{
namespace pcImex
{

// Given the phase's condition on an open patch
bool isScreen(const phaseState& phase, const fvPatchVectorField& U);

// Sets such phases' phi to 0 there. The others get the whole mean flux.
void closeScreens(flowState& flow);

} // namespace pcImex
} // namespace Foam

#endif
