// What the flavours ask of a boundary condition in different words.

#ifndef pcImex_patchFieldCopies_H
#define pcImex_patchFieldCopies_H

#include "fvPatchField.H"
#include "volMesh.H"

namespace Foam
{
namespace pcImex
{

// Gives Derived, a kind of Base, its clone functions
template<class Derived, class Base>
class copyablePatchField : public Base
{
    using Type = typename Base::value_type;

public:
    using Base::Base;

#ifdef OPENFOAM
    tmp<fvPatchField<Type>> clone() const override
    {
        return clone(this->internalField());
    }
#endif

    tmp<fvPatchField<Type>>
    clone(const DimensionedField<Type, volMesh>& field) const override
    {
        return tmp<fvPatchField<Type>>(
            new Derived(static_cast<const Derived&>(*this), field));
    }

protected:
    // Utilities that do not load this library need the entry
    void writeValue(Ostream& os) const
    {
#ifdef OPENFOAM
        this->writeEntry("value", os);
#else
        writeEntry(os, "value", *this);
#endif
    }
};

} // namespace pcImex
} // namespace Foam

#endif
