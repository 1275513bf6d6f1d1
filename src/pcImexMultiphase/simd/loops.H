// Loops over cells and faces. The body is written once, as for one element:
//
//     forFaces(grid, 0, grid.nShared, [&](const auto& at)
//     {
//         const auto flux = at(grid.conductance) * (at.far(T) - at.own(T));
//         at.scatter(gain, flux, -flux);
//     });
//
// It is compiled for one element and for each kind of four, in two and in three
// dimensions. Inside it, use where, larger and smaller for ?:, max and min, and
// at.S(grid) and at.d(grid) for the geometry. All that it calls with a pack
// must be defined inline.

#ifndef pcImex_loops_H
#define pcImex_loops_H

#include "fourFaces.H"

#include <algorithm>

// Only where `flatten` inlines the whole body into the AVX2 function
#if defined(PCIMEX_PACKS) && !defined(__clang__) && !defined(__NO_INLINE__)
#define PCIMEX_PACKED_LOOPS
#endif

namespace Foam
{
namespace pcImex
{

// The type of a number at a place: scalar or pack
template<class Place>
using realOf = typename std::decay<Place>::type::real;

namespace simd
{

template<class Locate, class Body>
__attribute__((flatten, noinline)) void oneByOne(
    const Locate locate, const label first, const label end, const Body body)
{
    for (label i = first; i < end; ++i)
    {
        body(locate(i));
    }
}

#ifdef PCIMEX_PACKED_LOOPS
template<class Locate, class Body>
__attribute__((target("avx2"), flatten, noinline)) void fourByFour(
    const Locate locate, const label first, const label end, const Body body)
{
    for (label i = first; i < end; i += 4)
    {
        body(locate(i));
    }
}

template<class Faces, class Body>
void alongRun(
    const faceMesh& grid, const label first, const label end, const Body& body)
{
    const labelPair* cells = grid.straight.cells.cdata();
    fourByFour(
        [cells](const label f) { return Faces(f, cells[f >> 2]); },
        first,
        end,
        body);
}

template<int D, class Body>
void facesInFours(
    const faceMesh& grid, label first, const label end, const Body& body)
{
    const auto& runs = grid.straight.runs;
    auto run = std::upper_bound(
        runs.begin(),
        runs.end(),
        first,
        [](const label f, const faceRuns::run& run) { return f < run.end; });
    for (; run != runs.end() && first < end; ++run)
    {
        const label stop = min(run->end, end);
        if (run->axis == 0)
        {
            alongRun<axialFaces<D, 0>>(grid, first, stop, body);
        }
        else if (run->axis == 1)
        {
            alongRun<axialFaces<D, 1>>(grid, first, stop, body);
        }
        else if (run->axis == D - 1)
        {
            alongRun<axialFaces<D, D - 1>>(grid, first, stop, body);
        }
        else
        {
            alongRun<straightFaces<D>>(grid, first, stop, body);
        }
        first = stop;
    }

    const label* P = grid.owner.cdata();
    const label* N = grid.neighbour.cdata();
    fourByFour(
        [P, N](const label f) { return fourFaces<D>(f, P + f, N + f); },
        first,
        end,
        body);
}
#endif

// The part of a range that goes in fours
struct wholeFours
{
    label first;
    label end;

    wholeFours(const label from, const label upTo)
        : first((from + 3) & ~label(3)),
          end(upTo & ~label(3))
    {
    }

    bool worthwhile() const { return usePacks && first < end; }
};

template<int D, class Body>
void cellLoop(label first, const label end, const Body& body)
{
    const auto one = [](const label c) { return onePlace<D>{c}; };
#ifdef PCIMEX_PACKED_LOOPS
    const wholeFours fours(first, end);
    if (fours.worthwhile())
    {
        if (first < fours.first)
        {
            oneByOne(one, first, fours.first, body);
        }
        fourByFour(
            [](const label c) { return fourInARow<D>(c); },
            fours.first,
            fours.end,
            body);
        first = fours.end;
    }
#endif
    if (first < end)
    {
        oneByOne(one, first, end, body);
    }
}

template<int D, class Body>
void faceLoop(
    const faceMesh& grid, label first, const label end, const Body& body)
{
    const label* P = grid.owner.cdata();
    const label* N = grid.neighbour.cdata();
    const auto one = [P, N](const label f)
    { return oneFace<D>(f, P[f], N[f]); };
#ifdef PCIMEX_PACKED_LOOPS
    const wholeFours fours(first, end);
    if (fours.worthwhile())
    {
        oneByOne(one, first, fours.first, body);
        facesInFours<D>(grid, fours.first, fours.end, body);
        first = fours.end;
    }
#endif
    oneByOne(one, first, end, body);
}

} // namespace simd

// A range of cells and slots
template<class Body>
void forCells(
    const faceMesh& grid, const label first, const label end, const Body& body)
{
    if (grid.solved.z() == 0)
    {
        simd::cellLoop<2>(first, end, body);
    }
    else
    {
        simd::cellLoop<3>(first, end, body);
    }
}

template<class Body>
void forCells(const faceMesh& grid, const Body& body)
{
    forCells(grid, 0, grid.nCells, body);
}

template<class Body>
void forFaces(
    const faceMesh& grid, const label first, const label end, const Body& body)
{
    if (grid.solved.z() == 0)
    {
        simd::faceLoop<2>(grid, first, end, body);
    }
    else
    {
        simd::faceLoop<3>(grid, first, end, body);
    }
}

// The listed faces, in runs of consecutive ones
template<class Body>
void forFaces(const faceMesh& grid, const labelUList& faces, const Body& body)
{
    for (label first = 0, end = 1; first < faces.size(); first = end++)
    {
        while (end < faces.size() && faces[end] == faces[end - 1] + 1)
        {
            ++end;
        }
        forFaces(grid, faces[first], faces[end - 1] + 1, body);
    }
}

} // namespace pcImex
} // namespace Foam

#endif
