// The weight of a stably layered cell, which is not spread evenly through it.
//
// A trace of water in the cell above a surface lies on that surface. Taken as
// an even mist it would drive the air sideways, a thousand times harder than a
// wave of that height does, and on an oblique mesh the motion feeds itself. So
// each cell is split into a heavy layer below and a light one above, with the
// weights of the cells there. For a smooth profile that is a second-order
// change.

#ifndef pcImex_subCellLayers_H
#define pcImex_subCellLayers_H

#include "branchless.H"
#include "flowState.H"

namespace Foam
{
namespace pcImex
{

class subCellLayers
{
public:
    // g must not be zero
    subCellLayers(const faceMesh& grid, const vector& g);

    // Splits the cells, given the pressure gradient that balances each
    void update(const cellArray<vector>& weight);

    // What the layers add to the pressure difference across a face
    scalar head(const label f, const label P, const label N) const
    {
        const scalar drop = grid_.d[f] & down_;
        const scalar own = grid_.share[f] * drop;
        const scalar centres = excess(N, 0) - excess(P, 0);
        return f < grid_.nShared
                   ? centres + excess(P, own) - excess(N, own - drop)
                   : -excess(P, 0);
    }

    // Layers do not settle. Takes the vertical slip in layered cells out of the
    // phases' fluxes through their sides, which would pump one layer along the
    // other where the sides lean.
    void stopSettling(flowState& flow);

private:
    const faceMesh& grid_;

    const vector down_;

    // The cells above and below each face that is crossed steeply
    List<Pair<label>> stacked_;

    // The other shared faces, unless they are vertical
    DynamicList<label> leaning_;

    bool anyLeaning_;

    // From a cell's centre to its highest and its lowest face
    cellArray<scalar> above_;

    cellArray<scalar> below_;

    // By how much the upper layer is lighter than the cell, and the lower
    // heavier
    cellArray<scalar> lighter_;

    cellArray<scalar> heavier_;

    // Pressure beyond that of an even cell, at a depth below the centre
    scalar excess(const label c, const scalar depth) const
    {
        return -smaller(
            lighter_[c] * (above_[c] + depth),
            heavier_[c] * (below_[c] - depth));
    }
};

} // namespace pcImex
} // namespace Foam

#endif
