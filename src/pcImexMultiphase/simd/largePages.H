// A step runs through more memory than the processor can map in small pages.

#ifndef pcImex_largePages_H
#define pcImex_largePages_H

namespace Foam
{
namespace pcImex
{

// Asks Linux to hold the heap, as it is now, in large pages. Does nothing where
// the system has none or forbids them.
void useLargePages();

} // namespace pcImex
} // namespace Foam

#endif
