// The pressure on the physical patches.

#include "projection.H"
#include "fixedGradientFvPatchFields.H"
#include "layeredOutletPressureFvPatchScalarField.H"
#include "patchAccess.H"

namespace Foam
{
namespace pcImex
{

// Gives an outlet the cells' own weight, so that the two are in balance
void projection::describeOutlet(const label patchi)
{
    using outletType = layeredOutletPressureFvPatchScalarField;
    auto* outlet =
        dynamic_cast<outletType*>(&flow_.fields.p.boundaryFieldRef()[patchi]);
    if (!outlet || flow_.g == vector::zero)
    {
        return;
    }

    const contactState& contact = flow_.contact;
    List<outletType::cellLoad> loads(outlet->size());
    forAll(loads, i)
    {
        const label c = grid_.owner[grid_.start(patchi) + i];
        const scalar density = (cells_.weight[c] & flow_.g) / magSqr(flow_.g);
        const scalar layering = layers_ ? layers_->layering[c] : 0;
        loads[i] = {density, density, 0, 0};
        if (layering > 0)
        {
            loads[i].upper -= layering * layers_->range.lighter[c];
            loads[i].lower += layering * layers_->range.heavier[c];
            loads[i].level = layers_->level[c];
        }
        if (contact.active())
        {
            loads[i].borne = contact.transmission[c] * contact.pressure[c]
                             / (flow_.grains ? max(flow_.load(c), 0.01) : 1);
        }
    }
    outlet->setLoads(loads);
}

void projection::updateOpenPressure()
{
    auto& patches = flow_.fields.p.boundaryFieldRef();
    forAll(patches, patchi)
    {
        fvPatchScalarField& p = patches[patchi];
        if (p.fixesValue())
        {
            describeOutlet(patchi);
            p.evaluate();
            std::copy_n(
                p.cdata(),
                p.size(),
                flow_.p.data() + grid_.slot(grid_.start(patchi)));
        }
    }
}

void projection::publishPressure()
{
    cellArray<scalar>& p = flow_.p;
    if (boundary_.closed)
    {
        scalar integral = 0;
        for (label c = 0; c < grid_.nCells; ++c)
        {
            integral += grid_.V[c] * p[c];
        }
        const scalar mean =
            returnReduce(integral, sumOp<scalar>()) / grid_.totalVolume;
        for (scalar& value : p)
        {
            value -= mean;
        }
    }

    // Walls and inlets show the pressure carried on to them
    auto& patches = flow_.fields.p.boundaryFieldRef();
    forAll(patches, patchi)
    {
        fvPatchScalarField& patch = patches[patchi];
        if (patch.coupled() || patch.fixesValue())
        {
            continue;
        }
        const bool mirror = isConstraint(patch.patch());
        auto* sloped = dynamic_cast<fixedGradientFvPatchScalarField*>(&patch);
        forAll(patch, i)
        {
            const label f = grid_.start(patchi) + i;
            const label c = grid_.owner[f];
            const scalar layered = layers_ ? layers_->head(f) : 0;
            const scalar rise =
                mirror ? 0 : (grid_.d[f] & flow_.gradP[c]) + layered;
            p[grid_.slot(f)] = p[c] + rise;
            if (sloped)
            {
                sloped->gradient()[i] = rise * patch.patch().deltaCoeffs()[i];
            }
        }
    }
    grid_.store(p, flow_.fields.p);
}

} // namespace pcImex
} // namespace Foam
