// What the driver of the unit tests provides. A FatalError or FatalIOError is
// thrown as an exception.

#ifndef pcImex_testCase_H
#define pcImex_testCase_H

#include "dictionary.H"

#include <functional>
#include <string>

namespace Foam
{
class Time;
class fvMesh;

namespace pcImex
{
namespace test
{

// An empty case in a temporary directory
Time& runTime();

// The unit cube in 4 x 3 x 2 cells, its inner points moved so that faces are
// skewed. Its one patch is "walls".
fvMesh& mesh();

dictionary parse(const std::string& text);

// The message of the fatal error that the call raises; empty if there is none
std::string errorOf(const std::function<void()>& call);

} // namespace test
} // namespace pcImex
} // namespace Foam

#endif
