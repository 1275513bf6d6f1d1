// The five families of closures of the kinetic theory of granular flow. Each is
// chosen by the entry of its name, and reads its own entries from a strictDict.
//
// They see up to cellBlock::maxSize cells a call. alpha is the fraction of all
// solids together: positive, and at times a little over alphaMax. Every result
// must be finite and not negative.

#ifndef pcImex_grainClosures_H
#define pcImex_grainClosures_H

#include "cellBlock.H"
#include "strictDict.H"
#include "autoPtr.H"
#include "runTimeSelectionTables.H"
#include "typeInfo.H"

namespace Foam
{
namespace pcImex
{

struct grainConstants
{
    // Diameter [m] and density [kg/m^3]
    scalar d;
    scalar rho;

    // Coefficient of restitution
    scalar e;

    scalar alphaMax;

    scalar alphaMinFriction;
};

struct grainCells
{
    label size;

    const scalar* alpha;

    // The radial distribution at contact
    const scalar* g0;
};

class grainClosure
{
public:
    explicit grainClosure(const grainConstants& constants) : grains(constants)
    {
    }

    virtual ~grainClosure() = default;

protected:
    const grainConstants grains;
};

#define PCIMEX_GRAIN_CLOSURE(family)                                           \
    TypeName(#family);                                                         \
    declareRunTimeSelectionTable(                                              \
        autoPtr,                                                               \
        family,                                                                \
        dictionary,                                                            \
        (strictDict & dict, const grainConstants& constants),                  \
        (dict, constants));                                                    \
    using grainClosure::grainClosure

class radialModel : public grainClosure
{
public:
    PCIMEX_GRAIN_CLOSURE(radialModel);

    virtual void g0(label n, const scalar* alpha, scalar* g0) const = 0;
};

class granularPressureModel : public grainClosure
{
public:
    PCIMEX_GRAIN_CLOSURE(granularPressureModel);

    // The pressure over rho Theta
    virtual void coefficient(const grainCells&, scalar* result) const = 0;
};

class granularViscosityModel : public grainClosure
{
public:
    PCIMEX_GRAIN_CLOSURE(granularViscosityModel);

    // The dynamic viscosity over rho d sqrt(Theta)
    virtual void coefficient(const grainCells&, scalar* result) const = 0;
};

class granularConductivityModel : public grainClosure
{
public:
    PCIMEX_GRAIN_CLOSURE(granularConductivityModel);

    // The conductivity over rho d sqrt(Theta)
    virtual void coefficient(const grainCells&, scalar* result) const = 0;
};

class frictionalStressModel : public grainClosure
{
public:
    PCIMEX_GRAIN_CLOSURE(frictionalStressModel);

    // [Pa]; it must not fall as alpha rises
    virtual void pressure(label n, const scalar* alpha, scalar* p) const = 0;

    // The shear stress at which the grains give way, over that pressure
    virtual scalar friction() const { return 0; }

    // A dynamic viscosity over that pressure [s]
    virtual scalar viscosityPerPressure() const { return 0; }
};

#undef PCIMEX_GRAIN_CLOSURE

} // namespace pcImex
} // namespace Foam

#endif
