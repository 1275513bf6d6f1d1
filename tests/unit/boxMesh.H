// A box of any number of cells, for tests that need more than test::mesh().

#ifndef pcImex_boxMesh_H
#define pcImex_boxMesh_H

#include "labelVector.H"
#include "vector.H"

#include <memory>

namespace Foam
{
class fvMesh;

namespace pcImex
{
namespace test
{

// With the patch "walls", and if periodic a cyclic pair across x
std::unique_ptr<fvMesh>
boxMesh(const labelVector& n, const vector& cellSize, bool periodic = false);

} // namespace test
} // namespace pcImex
} // namespace Foam

#endif
