#include "interfaceCompression.H"
#include "loops.H"
#include "sourceFlux.H"
#include "subCellLayers.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// A smaller change in a fraction across a face has no direction
const scalar leastStep = 1e-4;

// Counted once, the compression would leave the fastest cell no slopes
const scalar courantWeight = 2;

} // namespace

interfaceCompression::interfaceCompression(flowState& flow)
    : flow_(flow),
      pairs_(flow.fields.properties.compressedPairs()),
      size_(flow.size()),
      speed_(flow.work.transport.faceScalars()),
      Courant_(flow.work.transport.cellScalars()),
      slips_(pairs_.size()),
      slipOf_(size_t(size_) * size_, nullptr)
{
    for (faceArray<scalar>*& slip : slips_)
    {
        slip = &flow.work.transport.faceScalars();
    }
}

scalar interfaceCompression::choosePairs()
{
    scalar most = 0;
    for (size_t i = 0; i < pairs_.size(); ++i)
    {
        const compressedPair& pair = pairs_[i];
        const bool present =
            !flow_[pair.first].absent && !flow_[pair.second].absent;
        slipOf_[pair.second * size_ + pair.first] =
            present ? slips_[i]->cdata() : nullptr;
        most = max(most, present ? pair.coefficient : 0);
    }
    return most;
}

// Gravity keeps a slow, level surface sharp, and compression would only push
// its layers out of balance. So there it counts by the flow's head, u^2/(2 g),
// over the cell's height.
void interfaceCompression::findSpeeds()
{
    const faceMesh& grid = flow_.grid;
    for (label f = 0; f < grid.nShared; ++f)
    {
        speed_[f] = mag(flow_.phi[f]);
    }
    if (!flow_.layers)
    {
        return;
    }
    const subCellLayers& layers = *flow_.layers;
    for (const subCellLayers::cutFace& face : layers.faces)
    {
        const label f = face.f;
        if (f < grid.nShared)
        {
            const label P = grid.owner[f];
            const label N = grid.neighbour[f];
            const scalar fall = max(layers.freeFall(P), layers.freeFall(N));
            const scalar head =
                sqr(speed_[f]) / (sqr(fall) * magSqr(grid.S[f]) + VSMALL);
            speed_[f] *= 1
                         - max(layers.layering[P], layers.layering[N])
                               * positivePart(1 - head);
        }
    }
}

// The interface moves within the step, so any face may compress either way
scalar interfaceCompression::start(
    const scalar deltaT,
    const cellArray<scalar>& Courant,
    const sourceFlux* sources)
{
    const faceMesh& grid = flow_.grid;
    const scalar coefficient = choosePairs();
    findSpeeds();

    setToZero(Courant_);
    for (label f = 0; f < grid.nShared; ++f)
    {
        Courant_[grid.owner[f]] += speed_[f];
        Courant_[grid.neighbour[f]] += speed_[f];
    }
    if (sources)
    {
        sources->shrink(Courant_);
    }

    scalar worst = 0;
    for (label c = 0; c < grid.nCells; ++c)
    {
        const scalar added =
            coefficient * Courant_[c] * deltaT / flow_.room()[c];
        Courant_[c] = Courant[c] + added;
        worst = max(worst, Courant[c] + courantWeight * added);
    }
    return returnReduce(worst, maxOp<scalar>());
}

// (1 + steepness) Co <= 1
void interfaceCompression::flatten(
    const label subCycles, cellArray<scalar>& steepness) const
{
    for (label c = 0; c < flow_.grid.nCells; ++c)
    {
        steepness[c] = min(steepness[c], subCycles / (Courant_[c] + SMALL) - 1);
    }
}

// The interface's normal is along alpha_l grad(alpha_k) - alpha_k grad(alpha_l)
void interfaceCompression::findSlips(const UList<cellArray<vector>*>& gradients)
{
    const faceMesh& grid = flow_.grid;
    const bool two = size_ == 2;
    for (size_t i = 0; i < pairs_.size(); ++i)
    {
        const compressedPair& pair = pairs_[i];
        if (!slip(pair.second, pair.first))
        {
            continue;
        }
        const phaseState& k = flow_[pair.second];
        const phaseState& l = flow_[pair.first];
        const cellArray<vector>& gradK = *gradients[two ? 0 : pair.second];
        const cellArray<vector>& gradL = *gradients[pair.first];
        const scalar signK = two ? -1 : 1;
        const scalar c = pair.coefficient;
        const scalar brake = min(c, 1.0);
        faceArray<scalar>& slips = *slips_[i];
        forFaces(
            grid,
            0,
            grid.nShared,
            [&, signK, c, brake](const auto& at)
            {
                const auto s = at(grid.share);
                const auto onFace = [&](const auto& values)
                { return (1 - s) * at.own(values) + s * at.far(values); };

                const auto S = at.S(grid);
                const auto normal = (signK * onFace(l.alpha)) * onFace(gradK)
                                    - onFace(k.alpha) * onFace(gradL);
                const auto least = sqr(leastStep) / magSqr(at.d(grid));
                const auto n =
                    (S & normal)
                    / sqrt(magSqr(S) * (magSqr(normal) + least) + VSMALL);

                const auto own = at(k.phi) - at(l.phi);
                const auto mixing = positivePart(-(own * n));
                at.set(
                    slips,
                    own - withSign(brake * mixing, own) + c * at(speed_) * n);
            });
    }
}

} // namespace pcImex
} // namespace Foam
