// What fvSchemes asks for, in the form that the fused loops need.

#ifndef pcImex_schemeChoice_H
#define pcImex_schemeChoice_H

#include "branchless.H"
#include "faceMesh.H"

namespace Foam
{
namespace pcImex
{

// An entry of divSchemes
class convectionChoice
{
public:
    // `stock` is any scheme that has no fused loop: OpenFOAM evaluates it
    enum kinds
    {
        upwind,
        linear,
        limitedLinear,
        vanLeer,
        stock
    };

    const word term;

    kinds kind;

    // For div(flux,field). The fused limiters of a vector are the V kinds.
    convectionChoice(
        const fvMesh& mesh, const word& flux, const word& field, bool isVector);

    // Limited difference psi(r) across, with r = behind/across
    scalar limited(const scalar behind, const scalar across) const
    {
        if (kind == vanLeer)
        {
            const scalar product = behind * across;
            return 2 * positivePart(product)
                   / std::copysign(mag(behind) + mag(across) + VSMALL, across);
        }
        if (kind == limitedLinear)
        {
            return clamped(
                twoByK_ * behind, smaller(across, 0), larger(across, 0));
        }
        return kind == upwind ? 0 : across;
    }

    // The owners' weights for implicit convection across n faces. `slope` is
    // d.grad of the upwind cell, dotted with the difference across the face;
    // `square` is that difference squared, and `noise` the square that counts
    // as none.
    void findWeights(
        label n,
        const scalar* flux,
        const scalar* share,
        const scalar* slope,
        const scalar* square,
        const scalar* noise,
        scalar* weight) const;

    // Differences this small, squared, are round-off in a value of that square.
    // A limiter that heeded them would make results depend on the round-off.
    static scalar noise(const scalar square) { return 1e-14 * square + 1e-100; }

    bool sameFusedScheme(const convectionChoice& other) const
    {
        return kind != stock && kind == other.kind && twoByK_ == other.twoByK_;
    }

    // A weight that leans downwind would feed energy in
    static scalar dissipative(const scalar flux, const scalar weight)
    {
        return flux >= 0 ? max(weight, 0.5) : min(weight, 0.5);
    }

private:
    scalar twoByK_;
};

// The non-orthogonal correction of an entry of laplacianSchemes
class correctionChoice
{
public:
    correctionChoice(const fvMesh& mesh, const word& term);

    bool corrects() const { return limit_ > 0; }

    // Share of the correction to apply, from its size and the two-point term's
    template<class Type>
    scalar factor(const Type& twoPoint, const Type& correction) const
    {
        return limit_ == 1 ? 1
                           : min(
                               limit_ * mag(twoPoint)
                                   / ((1 - limit_) * mag(correction) + VSMALL),
                               1.0);
    }

private:
    scalar limit_;
};

// Is grad(field) plain `Gauss linear`?
bool gaussLinearGradient(const fvMesh& mesh, const word& field);

// Stops unless ddt(field) is Euler
void requireEuler(const fvMesh& mesh, const word& field);

} // namespace pcImex
} // namespace Foam

#endif
