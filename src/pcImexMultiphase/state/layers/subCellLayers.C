#include "subCellLayers.H"
#include "loops.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// Sharpness is the share of the variance in density that lies between two
// layers of equal size, and not within them. It is 1 for pure layers, 0.27 for
// a bed under clear water, and falls with the square of the cell size in a
// smooth profile. In a mist it is the square of the Atwood number, if that is
// more. Layering rises between these two values.
const scalar smoothProfile = 0.1;
const scalar sharpProfile = 0.25;

// The largest square of a tip's frequency times the step
const scalar swingLimit = 0.5;

// A phase is no main one below this share of the second most abundant
const scalar minorShare = 0.01;

// What is left of the slip between pure layers. The faces need a trace of it.
const scalar leastSlip = 1e-7;

// Granular solids are a bed from this load on, and within this margin in part
const scalar bedLoad = 0.8;
const scalar bedMargin = 0.2;

// Relative difference in density that is round-off
const scalar negligible = 1e-9;

// Of the phases' densities about the mixture's
template<class Place, class Real>
Real variance(const flowState& flow, const Place& at, const Real& density)
{
    Real sum = sqr(negligible * density);
    for (label k = 0; k < flow.size(); ++k)
    {
        sum += positivePart(at(flow[k].alpha)) * sqr(flow[k].rho - density);
    }
    return sum;
}

// The search may reach through a thin layer into the next. But a cell's layers
// can be no lighter and no heavier than its main phases, nor vary more.
void keepToOwnPhases(const flowState& flow, const label c, densityRange& range)
{
    scalar first = 0;
    scalar second = 0;
    for (const phaseState& phase : flow.phases)
    {
        second = max(second, min(first, phase.alpha[c]));
        first = max(first, phase.alpha[c]);
    }
    scalar lightest = VGREAT;
    scalar heaviest = 0;
    for (const phaseState& phase : flow.phases)
    {
        if (phase.alpha[c] > max(minorShare * second, phase.residualAlpha))
        {
            lightest = min(lightest, phase.rho);
            heaviest = max(heaviest, phase.rho);
        }
    }

    const scalar density = range.density[c];
    scalar& lighter = range.lighter[c];
    scalar& heavier = range.heavier[c];
    lighter = clamped(density - lightest, 0, lighter);
    heavier = clamped(heaviest - density, 0, heavier);
    const scalar most = variance(flow, simd::onePlace<3>{c}, density);
    if (lighter * heavier > most)
    {
        (lighter > heavier ? lighter : heavier) = most / min(lighter, heavier);
    }
}

// Granular and stationary solids bear themselves, and are no heavy layer
bool hasOneFluid(const flowState& flow)
{
    label fluids = 0;
    for (const phaseState& phase : flow.phases)
    {
        fluids += phase.stationary || phase.granular ? 0 : 1;
    }
    return fluids < 2;
}

// Nor is any cell layered in or beside their bed
void spareBeds(const flowState& flow, cellArray<scalar>& layering)
{
    const faceMesh& grid = flow.grid;
    const auto loose = [&](const label c)
    {
        return flow.pores.empty()
                   ? clamped((bedLoad - flow.load(c)) / bedMargin, 0, 1)
                   : scalar(flow.pores[c] == grid.V[c]);
    };
    for (label f = 0; f < grid.nShared; ++f)
    {
        const label P = grid.owner[f];
        const label N = grid.neighbour[f];
        if (layering[P] + layering[N] > 0)
        {
            const scalar most = min(loose(P), loose(N));
            layering[P] = min(layering[P], most);
            layering[N] = min(layering[N], most);
        }
    }
}

} // namespace

subCellLayers::subCellLayers(
    const faceMesh& grid, const vector& g, faceArray<scalar>& work)
    : heights(grid, g),
      range(grid, heights),
      layering(grid.nSlots, 0.0),
      separation(layering),
      level(layering),
      grid_(grid),
      gravity_(mag(g)),
      spring_(layering),
      head_(work)
{
}

void subCellLayers::findLayering(const flowState& flow)
{
    forCells(
        grid_,
        0,
        grid_.slot(grid_.nShared),
        [&](const auto& at)
        {
            realOf<decltype(at)> mass = 0, volume = 0;
            for (label k = 0; k < flow.size(); ++k)
            {
                mass += flow[k].rho * flow[k].floored(at);
                volume += flow[k].floored(at);
            }
            at.set(range.density, mass / volume);
        });
    const bool beds = flow.grains || !flow.pores.empty();
    if (beds && hasOneFluid(flow))
    {
        return;
    }
    range.update();

    forCells(
        grid_,
        [&](const auto& at)
        {
            const auto lighter = at(range.lighter);
            const auto heavier = at(range.heavier);
            const auto between = sqr(lighter + heavier);
            const auto within = positivePart(
                variance(flow, at, at(range.density)) - lighter * heavier);
            const auto sum = 2 * at(range.density) + heavier - lighter;
            const auto sharpness =
                between / smaller(between + 4 * within, sqr(sum));
            at.set(
                layering,
                smaller(
                    positivePart(sharpness - smoothProfile)
                        * (1 / (sharpProfile - smoothProfile)),
                    1.0));
        });

    if (beds)
    {
        spareBeds(flow, layering);
    }
    for (label c = 0; flow.size() > 2 && c < grid_.nCells; ++c)
    {
        const scalar noise = negligible * range.jump(c);
        if (layering[c] > 0 && min(range.lighter[c], range.heavier[c]) > noise)
        {
            keepToOwnPhases(flow, c, range);
            layering[c] = range.jump(c) > noise ? layering[c] : 0;
        }
    }
}

void subCellLayers::findLevels()
{
    cells.clear();
    for (label c = 0; c < grid_.nCells; ++c)
    {
        if (layering[c] > 0)
        {
            cells.append(c);

            const cellHeights::section cut = heights.cut(c, heavyShare(c));

            // Just inside, so that a level face is wholly wet or wholly dry
            const scalar margin = negligible * heights.top[c];
            level[c] = clamped(
                cut.level, heights.bottom[c] + margin, heights.top[c] - margin);
            spring_[c] =
                layering[c] * gravity_ * range.jump(c)
                / max(cut.area, negligible * grid_.V[c] / heights.top[c]);
        }
    }
}

// Only the variance within the layers belongs to a dispersion. Pure layers have
// none, and do not slip.
void subCellLayers::findSeparation(flowState& flow)
{
    for (const label c : cells)
    {
        const scalar apart =
            layering[c] * range.lighter[c] * range.heavier[c]
            / (variance(flow, simd::onePlace<3>{c}, range.density[c])
               + negligible * sqr(range.jump(c)));
        separation[c] = min(apart / nearlyApart(), 1.0);

        if (!flow.dragFactor.empty())
        {
            // In a bed the contact pressure stops the slip
            const scalar loose =
                flow.contact.active() ? 1 - flow.contact.lock[c] : 1;
            flow.dragFactor[c] = 1 / max(1 - loose * purity(c), leastSlip);
        }
    }
}

scalar subCellLayers::excess(
    const label c, const scalar height, const scalar depth) const
{
    return layering[c] * gravity_
           * (range.lighter[c] * height
              + range.jump(c) * (depth - max(level[c], 0.0)));
}

// The tip of a cell holds little of the heavy layer, whose weight yet drives
// the light rest. That can swing faster than any wave. So such a face counts as
// less wet, for its weight and its flux alike, until the step can follow.
scalar
subCellLayers::softness(const label f, const scalar own, const scalar far) const
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];
    const scalar s = grid_.share[f];
    const scalar swing = sqr(grid_.mesh.time().deltaTValue())
                         * grid_.conductance[f]
                         * (spring_[P] * sqr(own) + spring_[N] * sqr(far))
                         / (s * range.density[P] + (1 - s) * range.density[N]);
    return swing > swingLimit ? max(sqrt(swingLimit / swing), max(own, far))
                              : 1;
}

// Each cell's pressure is carried to the face and averaged over it, so a
// layer pushes on as much of the face as it wets.
void subCellLayers::addFace(const label f)
{
    const label P = grid_.owner[f];
    const label N = grid_.neighbour[f];
    const scalar rise = grid_.d[f] & heights.up;
    if (f >= grid_.nShared)
    {
        // A boundary's pressure is that at the centre of the face
        head_[f] = excess(P, rise, max(level[P] - rise, 0.0));
        faces.append(cutFace{f, 0, 0});
        return;
    }

    const cellHeights::submerged none{0, 0};
    const auto own = layering[P] > 0 ? heights.below(f, level[P]) : none;
    const auto far = layering[N] > 0 ? heights.below(f, level[N] + rise) : none;
    const scalar soft =
        layering[P] * layering[N] > 0 ? softness(f, own.share, far.share) : 1;
    const scalar middle = heights.spanOf(f).middle;
    head_[f] = excess(P, middle, soft * own.depth)
               - excess(N, middle - rise, soft * far.depth)
               + max(layering[P], layering[N]) * gravity_
                     * (range.density[N] - range.density[P])
                     * (middle - grid_.share[f] * rise);
    faces.append({f, soft * own.share, soft * far.share});
}

void subCellLayers::listFaces()
{
    // The heads first mark the faces. Few loops' passes meet a layered cell.
    DynamicList<label> passes;
    forFaces(
        grid_,
        0,
        grid_.nFaces,
        [&](const auto& at)
        {
            const auto mark = at.own(layering) + at.far(layering);
            at.set(head_, mark);
            if (any(mark > 0))
            {
                passes.append(at.index);
            }
        });

    faces.clear();
    label f = 0;
    for (const label first : passes)
    {
        for (f = max(f, first); f < min(first + 4, grid_.nFaces); ++f)
        {
            if (head_[f] > 0)
            {
                addFace(f);
            }
        }
    }
}

void subCellLayers::update(flowState& flow)
{
    for (const label c : cells)
    {
        separation[c] = 0;
        if (!flow.dragFactor.empty())
        {
            flow.dragFactor[c] = 1;
        }
    }

    findLayering(flow);
    findLevels();
    findSeparation(flow);

    grid_.exchange(
        arrayList<scalar>{
            &range.lighter,
            &range.heavier,
            &layering,
            &level,
            &spring_,
            &separation,
            &flow.dragFactor},
        {});
    listFaces();
}

} // namespace pcImex
} // namespace Foam
