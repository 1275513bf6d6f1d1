// Loops over cells and faces. The body is written once, as for one element:
//
//     forFaces(grid, 0, grid.nShared, [&](const auto& at)
//     {
//         const auto flux = at(grid.conductance) * (at.far(T) - at.own(T));
//         at.scatter(gain, flux, -flux);
//     });
//
// It is compiled for one element and for four, each in two and in three
// dimensions. Inside it, use where, larger and smaller for ?:, max and min.
// All that it calls with a pack must be defined inline.

#ifndef pcImex_loops_H
#define pcImex_loops_H

#include "faceMesh.H"
#include "fourPlaces.H"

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

template<int D>
struct cellPlaces
{
    explicit cellPlaces(const faceMesh&) {}

    onePlace<D> one(const label c) const { return {c}; }

#ifdef PCIMEX_PACKS
    PCIMEX_AVX2 fourInARow<D> four(const label c) const
    {
        return fourInARow<D>(c);
    }
#endif
};

template<int D>
struct facePlaces
{
    const label* owner;

    const label* neighbour;

    explicit facePlaces(const faceMesh& grid)
        : owner(grid.owner.cdata()),
          neighbour(grid.neighbour.cdata())
    {
    }

    oneFace<D> one(const label f) const { return {f, owner[f], neighbour[f]}; }

#ifdef PCIMEX_PACKS
    PCIMEX_AVX2 fourFaces<D> four(const label f) const
    {
        return {f, owner + f, neighbour + f};
    }
#endif
};

template<class Places, class Body>
__attribute__((flatten, noinline)) void oneByOne(
    const Places places, const label first, const label end, const Body body)
{
    for (label i = first; i < end; ++i)
    {
        body(places.one(i));
    }
}

#ifdef PCIMEX_PACKS
template<class Places, class Body>
__attribute__((target("avx2"), flatten, noinline)) void fourByFour(
    const Places places, const label first, const label end, const Body body)
{
    for (label i = first; i < end; i += 4)
    {
        body(places.four(i));
    }
}
#endif

template<class Places, class Body>
void loop(const Places places, label first, const label end, const Body& body)
{
#ifdef PCIMEX_PACKED_LOOPS
    const label begin = (first + 3) & ~label(3);
    const label rest = end & ~label(3);
    if (usePacks && begin < rest)
    {
        oneByOne(places, first, begin, body);
        fourByFour(places, begin, rest, body);
        first = rest;
    }
#endif
    oneByOne(places, first, end, body);
}

template<template<int> class Places, class Body>
void loop(
    const faceMesh& grid, const label first, const label end, const Body& body)
{
    if (grid.solved.z() == 0)
    {
        loop(Places<2>(grid), first, end, body);
    }
    else
    {
        loop(Places<3>(grid), first, end, body);
    }
}

} // namespace simd

// A range of cells and slots
template<class Body>
void forCells(
    const faceMesh& grid, const label first, const label end, const Body& body)
{
    simd::loop<simd::cellPlaces>(grid, first, end, body);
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
    simd::loop<simd::facePlaces>(grid, first, end, body);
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
