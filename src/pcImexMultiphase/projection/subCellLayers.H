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
    template<class Face>
    typename Face::real head(const Face& at) const
    {
        const auto drop = at.d(grid_) & at.uniform(down_);
        const auto own = at(grid_.share) * drop;
        const auto centres = excess(at.far, 0) - excess(at.own, 0);
        return at.index < grid_.nShared
                   ? centres + excess(at.own, own) - excess(at.far, own - drop)
                   : -excess(at.own, 0);
    }

    scalar head(const label f, const label P, const label N) const
    {
        return head(simd::oneFace<3>(f, P, N));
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
    template<class Place>
    typename Place::real
    excess(const Place& at, const typename Place::real& depth) const
    {
        return -smaller(
            at(lighter_) * (at(above_) + depth),
            at(heavier_) * (at(below_) - depth));
    }
};

} // namespace pcImex
} // namespace Foam

#endif
