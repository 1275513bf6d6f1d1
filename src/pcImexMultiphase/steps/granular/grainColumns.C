#include "grainColumns.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// A face has its whole weight from this share of its cell's highest pressure
// on, so that deep in a bed all have. Below 2/3 the top of a bed could keep a
// pressure that nothing causes.
const scalar fullWeight = 0.75;

// The least load of a face, over the mean of its cells'. It bounds the push on
// the face where a pressure sets in.
const scalar leastLoad = 0.25;

// A wall counts at least this much in a cell's gradient, which the other faces
// may not determine
const scalar leastLying = 0.2;

// Gives the faces equal weights where there is no pressure [Pa]
const scalar noPressure = 1e-30;

symmTensor momentOf(const faceMesh& grid, const label f)
{
    return grid.conductance[f] * sqr(grid.d[f]);
}

scalar along(const symmTensor& moments, const vector& d)
{
    return (d & moments & d) + VSMALL;
}

void exchange(const faceMesh& grid, cellArray<symmTensor>& values)
{
    if (!Pstream::parRun() && grid.nShared == grid.nInternal)
    {
        return;
    }
    cellArray<tensor> whole(grid.nSlots);
    for (label f = grid.nInternal; f < grid.nShared; ++f)
    {
        whole[grid.owner[f]] = tensor(values[grid.owner[f]]);
    }
    grid.exchange(whole);
    for (label c = grid.nCells; c < grid.slot(grid.nShared); ++c)
    {
        values[c] = symm(whole[c]);
    }
}

} // namespace

grainColumns::grainColumns(const flowState& flow, const solidMixture& solids)
    : load(flow.grid.nFaces, 1.0),
      part(flow.grid.nShared, 0.5),
      flow_(flow),
      grid_(flow.grid),
      solids_(solids),
      even_(grid_.nSlots, symmTensor::zero),
      moments_(even_),
      highest_(grid_.nSlots, 0.0),
      ownWeight_(load),
      farWeight_(load),
      lying_(grid_.nFaces - grid_.nShared, 0.0)
{
    for (label f = 0; f < grid_.nFaces; ++f)
    {
        const symmTensor moment = momentOf(grid_, f);
        even_[grid_.owner[f]] += grid_.share[f] * moment;
        even_[grid_.neighbour[f]] += (1 - grid_.share[f]) * moment;
    }
    exchange(grid_, even_);
}

void grainColumns::findWeights()
{
    const cellArray<scalar>& pressure = flow_.contact.pressure;
    faceArray<scalar>& sum = ownWeight_;
    setToZero(highest_);
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        sum[f] = pressure[P] + pressure[N] + noPressure;
        highest_[P] = max(highest_[P], sum[f]);
        highest_[N] = max(highest_[N], sum[f]);
    }
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const bool closed = !flow_.open[f - grid_.nShared] && !grid_.wedge(f);
        const scalar own =
            closed ? 2 * solids_.load[P]
                         * max(solids_.buoyantWeight(P) & grid_.d[f], 0.0)
                   : 0;
        sum[f] = 2 * pressure[P] + own + noPressure;
        lying_[f - grid_.nShared] = max(own / sum[f], closed ? leastLying : 0);
        highest_[P] = max(highest_[P], sum[f]);
    }
    grid_.exchange(highest_);
    for (scalar& highest : highest_)
    {
        highest = 1 / (fullWeight * highest + noPressure * SMALL);
    }

    moments_ = even_;
    for (label f = 0; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        farWeight_[f] = clamped(sum[f] * highest_[N], 1e-6, 1);
        ownWeight_[f] = clamped(sum[f] * highest_[P], 1e-6, 1);
        if (ownWeight_[f] * farWeight_[f] < 1)
        {
            const scalar s = grid_.share[f];
            const symmTensor moment = momentOf(grid_, f);
            moments_[P] -= s * (1 - ownWeight_[f]) * moment;
            moments_[N] -= (1 - s) * (1 - farWeight_[f]) * moment;
        }
    }
}

void grainColumns::findLoads()
{
    const cellArray<scalar>& cells = solids_.load;
    const auto lying = [&](const label c, const label f, const scalar weight)
    {
        const vector& d = grid_.d[f];
        return cells[c] * weight * along(even_[c], d) / along(moments_[c], d);
    };

    exchange(grid_, moments_);
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const scalar own = s * lying(P, f, ownWeight_[f]);
        const scalar far = (1 - s) * lying(N, f, farWeight_[f]);
        part[f] = own / (own + far);
        load[f] =
            max(own + far, leastLoad * (s * cells[P] + (1 - s) * cells[N]));
    }
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        load[f] = lying(grid_.owner[f], f, ownWeight_[f]);
    }
}

void grainColumns::update()
{
    findWeights();
    findLoads();
}

// Least squares. A physical face on which nothing lies is left out, which
// extrapolates to it.
void grainColumns::findGradient(
    const cellArray<scalar>& pressure,
    const scalarList& onWalls,
    cellArray<vector>& gradient) const
{
    setToZero(gradient);
    for (label f = 0; f < grid_.nShared; ++f)
    {
        const label P = grid_.owner[f];
        const label N = grid_.neighbour[f];
        const scalar s = grid_.share[f];
        const vector term = grid_.conductance[f] * (pressure[N] - pressure[P])
                            / load[f] * grid_.d[f];
        gradient[P] += s * ownWeight_[f] * term;
        gradient[N] += (1 - s) * farWeight_[f] * term;
    }

    cellArray<symmTensor> moments(moments_);
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        const label P = grid_.owner[f];
        const label i = f - grid_.nShared;
        moments[P] -= (1 - lying_[i]) * ownWeight_[f] * momentOf(grid_, f);
        gradient[P] += lying_[i] * ownWeight_[f] * grid_.conductance[f]
                       * onWalls[i] * mag(grid_.d[f]) * grid_.d[f];
    }
    for (label c = 0; c < grid_.nCells; ++c)
    {
        // Regular in directions that have no faces
        const scalar scale = 1 / (tr(moments[c]) + SMALL * grid_.V[c]);
        const symmTensor m = scale * moments[c] + 1e-9 * symmTensor::I;
        gradient[c] =
            cmptMultiply(inv(m, det(m)) & (scale * gradient[c]), grid_.solved);
    }
    grid_.exchange(gradient);
}

} // namespace pcImex
} // namespace Foam
