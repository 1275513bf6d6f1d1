#include "colouredMatrix.H"
#include "rowOrder.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{

namespace
{

// Below this a row is empty. Coefficients are scaled to a mean of 1.
const float negligible = 1e-24F;

// The diagonal of an empty row, which keeps its unknown near 0
const float stiff = 1e12F;

// Plain pointers, which the compiler need not read again after every store
struct entries
{
    const float* a;
    const label* column;

    // sum + the sum of a x over a range of entries
    lanes
    add(lanes sum, const label first, const label last, const float* x) const
    {
        for (label k = first; k < last; k += nLanes)
        {
            sum += loadLanes(a + k) * gatherLanes(x, column + k);
        }
        return sum;
    }

    // sum + the sum of a (own - x)
    lanes addFluxes(
        lanes sum,
        const lanes own,
        const label first,
        const label last,
        const float* x) const
    {
        for (label k = first; k < last; k += nLanes)
        {
            sum += loadLanes(a + k) * (own - gatherLanes(x, column + k));
        }
        return sum;
    }
};

} // namespace

colouredMatrix::colouredMatrix(const cellGraph& graph)
    : row_(graph.nCells),
      links_(graph.links),
      haloRow_(graph.nHalo()),
      sent_(graph.nHalo())
{
    const cellEdges around(graph);
    const std::vector<label> order = rowOrder(graph, around, nLanes);
    for (label row = 0; row < sizeOf(order); ++row)
    {
        if (order[row] >= 0)
        {
            row_[order[row]] = row;
        }
    }
    extra_.resize(order.size(), 0);
    diagonal_.resize(order.size(), stiff);
    for (label slot = 0; slot < graph.nHalo(); ++slot)
    {
        haloRow_[slot] = row_[graph.edges[graph.nInner + slot].own];
    }
    fillChunks(graph, around);
}

void colouredMatrix::fillChunks(const cellGraph& graph, const cellEdges& around)
{
    const auto columnAcross = [&](const label e, const label cell)
    {
        const label far = across(graph.edges[e], cell);
        return far < graph.nCells ? row_[far] : nRows() + far - graph.nCells;
    };

    // First the widths of the two parts of each chunk, then their starts
    chunks_.assign(nRows() / nLanes + 1, {0, 0});
    for (label cell = 0; cell < graph.nCells; ++cell)
    {
        chunk count{0, 0};
        for (const label e : around[cell])
        {
            ++(columnAcross(e, cell) < row_[cell] ? count.earlier
                                                  : count.later);
        }
        chunk& width = chunks_[row_[cell] / nLanes];
        width = {
            max(width.earlier, count.earlier), max(width.later, count.later)};
    }
    label nEntries = 0;
    for (chunk& part : chunks_)
    {
        const chunk width = part;
        part = {nEntries, nEntries + nLanes * width.earlier};
        nEntries = part.later + nLanes * width.later;
    }

    a_.assign(nEntries, 0);
    edge_.assign(nEntries, -1);
    column_.assign(nEntries, 0);
    for (label cell = 0; cell < graph.nCells; ++cell)
    {
        const label row = row_[cell];
        chunk next = chunks_[row / nLanes];
        for (const label e : around[cell])
        {
            const label column = columnAcross(e, cell);
            label& k = column < row ? next.earlier : next.later;
            column_[k + row % nLanes] = column;
            edge_[k + row % nLanes] = e;
            k += nLanes;
        }
    }
}

template<class Type>
void colouredMatrix::setCoefficients(const Type* a, const Type scale)
{
    for (label k = 0; k < sizeOf(a_); ++k)
    {
        a_[k] = edge_[k] < 0 ? 0 : static_cast<float>(scale * a[edge_[k]]);
    }
    setDiagonal();
}

template void colouredMatrix::setCoefficients(const float*, float);
template void colouredMatrix::setCoefficients(const double*, double);

void colouredMatrix::setDiagonal()
{
    const lanes zero{};
    for (label row = 0; row < nRows(); row += nLanes)
    {
        const chunk* part = &chunks_[row / nLanes];
        lanes coupling = zero;
        for (label k = part[0].earlier; k < part[1].earlier; k += nLanes)
        {
            coupling += loadLanes(&a_[k]);
        }
        const lanes sum = coupling + loadLanes(&extra_[row]);
        storeLanes(sum > negligible ? sum : zero + stiff, &diagonal_[row]);
    }
}

void colouredMatrix::restrictExtra(const label* parent, float* coarse) const
{
    for (label row = 0; row < nRows(); ++row)
    {
        if (extra_[row] > 0 && extra_[row] < diagonal_[row])
        {
            coarse[parent[row]] += extra_[row];
        }
    }
}

void colouredMatrix::fillHalo(float* x)
{
    if (links_.empty())
    {
        return;
    }
    for (label slot = 0; slot < sizeOf(haloRow_); ++slot)
    {
        sent_[slot] = x[haloRow_[slot]];
    }
    swapSlots(links_, sent_.data(), x + nRows());
}

void colouredMatrix::forwardFromZero(const float* b, float* x) const
{
    std::fill(x + nRows(), x + vectorSize(), 0);
    const entries all{a_.data(), column_.data()};
    const float* diagonal = diagonal_.data();
    const chunk* part = chunks_.data();
    for (label row = 0, n = nRows(); row < n; row += nLanes, ++part)
    {
        const lanes sum =
            all.add(loadLanes(b + row), part->earlier, part->later, x);
        storeLanes(sum / loadLanes(diagonal + row), x + row);
    }
}

void colouredMatrix::forward(const float* b, float* x) const
{
    const entries all{a_.data(), column_.data()};
    const float* diagonal = diagonal_.data();
    const chunk* part = chunks_.data();
    for (label row = 0, n = nRows(); row < n; row += nLanes, ++part)
    {
        const lanes sum =
            all.add(loadLanes(b + row), part[0].earlier, part[1].earlier, x);
        storeLanes(sum / loadLanes(diagonal + row), x + row);
    }
}

void colouredMatrix::backward(const float* b, float* x) const
{
    const entries all{a_.data(), column_.data()};
    const float* diagonal = diagonal_.data();
    const chunk* part = &chunks_.back();
    for (label row = nRows() - nLanes; row >= 0; row -= nLanes)
    {
        --part;
        const lanes sum =
            all.add(loadLanes(b + row), part[0].earlier, part[1].earlier, x);
        storeLanes(sum / loadLanes(diagonal + row), x + row);
    }
}

void colouredMatrix::restrictResidual(
    const float* b, const float* x, const label* parent, float* coarse) const
{
    const entries all{a_.data(), column_.data()};
    const float* extra = extra_.data();
    const chunk* part = chunks_.data();
    for (label row = 0, n = nRows(); row < n; row += nLanes, ++part)
    {
        // Only what changed after a row was relaxed leaves it a residual
        const label last = part[1].earlier;
        if (part->later == last)
        {
            continue;
        }
        const lanes own = loadLanes(x + row);
        const lanes local = loadLanes(extra + row) * own;
        const lanes residual =
            loadLanes(b + row)
            - all.addFluxes(local, own, part->earlier, last, x);
        for (label i = 0; i < nLanes; ++i)
        {
            coarse[parent[row + i]] += residual[i];
        }
    }
}

void colouredMatrix::prolong(
    const float* coarse, const label* parent, float* x) const
{
    const chunk* part = chunks_.data();
    for (label row = 0, n = nRows(); row < n; row += nLanes, ++part)
    {
        if (part[0].later != part[1].earlier)
        {
            storeLanes(
                loadLanes(x + row) + gatherLanes(coarse, parent + row),
                x + row);
        }
    }
}

void colouredMatrix::multiply(const float* x, float* product) const
{
    const entries all{a_.data(), column_.data()};
    const float* extra = extra_.data();
    const chunk* part = chunks_.data();
    for (label row = 0, n = nRows(); row < n; row += nLanes, ++part)
    {
        const lanes own = loadLanes(x + row);
        const lanes local = loadLanes(extra + row) * own;
        storeLanes(
            all.addFluxes(local, own, part[0].earlier, part[1].earlier, x),
            product + row);
    }
}

} // namespace pcImex
} // namespace Foam
