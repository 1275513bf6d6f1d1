// Keeps the interface between two phases sharp, by changing their slip in
// conservativeTransport's flux. With the coefficient c, and n the cosine
// between a face's normal and the direction in which phase k displaces phase l:
//
//     slip = phi_k - phi_l + c |phi| n
//
// A slip against n would mix the two, and loses min(c, 1) |n| of itself. Being
// a slip, the compression keeps volumes, bounds and the sum of the fractions.

#ifndef pcImex_interfaceCompression_H
#define pcImex_interfaceCompression_H

#include "flowState.H"

namespace Foam
{
namespace pcImex
{

class sourceFlux;

class interfaceCompression
{
public:
    explicit interfaceCompression(flowState& flow);

    // Starts a step. Takes the cells' Courant numbers without compression, and
    // returns the one that sets the sub-cycles. `sources` may be null.
    scalar start(
        scalar deltaT,
        const cellArray<scalar>& Courant,
        const sourceFlux* sources);

    // Lowers the share of the slopes to what keeps the fractions positive
    void flatten(label subCycles, cellArray<scalar>& steepness) const;

    // Before each sub-cycle. Two phases need only the first one's gradient.
    void findSlips(const UList<cellArray<vector>*>& gradients);

    // Of phase k against l < k on the shared faces. Null if it is unchanged.
    const scalar* slip(const label k, const label l) const
    {
        return slipOf_[k * size_ + l];
    }

private:
    const flowState& flow_;

    const std::vector<compressedPair>& pairs_;

    const label size_;

    // The part of |phi| that compresses
    faceArray<scalar>& speed_;

    // The most that a step can take out of a cell, compression included
    cellArray<scalar>& Courant_;

    // By pair
    std::vector<faceArray<scalar>*> slips_;

    std::vector<const scalar*> slipOf_;

    // Returns the largest coefficient of the pairs whose phases are present
    scalar choosePairs();

    void findSpeeds();
};

} // namespace pcImex
} // namespace Foam

#endif
