#include "phasePair.H"
#include "particleDragModel.H"
#include "processor.H"
#include "swarmCorrection.H"

#include <algorithm>
#include <cstdlib>

namespace Foam
{
namespace pcImex
{

namespace
{

PCIMEX_INLINE void multiply(label n, const scalar* factors, scalar* values)
{
    for (label i = 0; i < n; ++i)
    {
        values[i] *= factors[i];
    }
}

PCIMEX_INLINE void accumulate(label n, const scalar* values, scalar* sum)
{
    for (label i = 0; i < n; ++i)
    {
        sum[i] += values[i];
    }
}

cellBlock
makeBlock(label n, const scalar* first, const scalar* second, bool reversed)
{
    if (n > cellBlock::maxSize)
    {
        FatalErrorInFunction << "A block of " << n << " cells is too large"
                             << abort(FatalError);
    }
    return {n, reversed ? second : first, reversed ? first : second};
}

template<class Model>
surroundingNeeds needsOf(const Model& model, const entryWeight& weight)
{
    surroundingNeeds needs = model.needs();
    if (weight.thirds)
    {
        needs.add(weight.thirds->needs());
    }
    return needs;
}

} // namespace

constexpr label phasePair::maxBlock;

phasePair::phasePair(label first, label second) : first_(first), second_(second)
{
}

void phasePair::addDrag(
    const dictionary& dict,
    const phaseInterface& phases,
    bool reversed,
    const entryWeight& weight)
{
    strictDict in(dict);
    std::unique_ptr<const dragModel> model(dragModel::New(in, phases).ptr());
    const scalar exponent = readVoidageExponent(in, phases);
    if (dynamic_cast<const particleDragModel*>(model.get()))
    {
        // phaseInterface::d() has read it
        in.found("shapeFactor");
    }

    // Some of multiphaseEuler's tutorials have it, and it is idle there too
    if (!in.asked("residualRe")
        && in.number("residualRe", dimless, range::nonNegative(), -1) >= 0)
    {
        inputWarning(
            dict, "residualRe", "it is not used: drag is finite at zero slip.");
    }
    in.finish();

    dragNeeds_.add(needsOf(*model, weight));
    drag_.push_back(
        {phases.name(),
         std::move(model),
         phases.dispersed(),
         reversed,
         weight,
         exponent});
}

void phasePair::addVirtualMass(
    const dictionary& dict,
    const phaseInterface& phases,
    bool reversed,
    const entryWeight& weight)
{
    strictDict in(dict);
    std::unique_ptr<const virtualMassModel> model(
        virtualMassModel::New(in, phases).ptr());
    in.finish();

    massNeeds_.add(needsOf(*model, weight));
    virtualMass_.push_back(
        {phases.name(), std::move(model), true, reversed, weight, 0});
}

bool phasePair::slipDependent() const
{
    return std::any_of(
        drag_.begin(),
        drag_.end(),
        [](const term<dragModel>& t) { return t.model->slipDependent(); });
}

bool phasePair::massDependsOnSlip() const
{
    return std::any_of(
        virtualMass_.begin(),
        virtualMass_.end(),
        [](const term<virtualMassModel>& t)
        { return t.model->slipDependent(); });
}

surroundingNeeds phasePair::needs() const
{
    surroundingNeeds both = dragNeeds_;
    both.add(massNeeds_);
    return both;
}

void phasePair::lacks(const char* what) const
{
    FatalErrorInFunction << "A model between the phases " << first_ << " and "
                         << second_ << " needs " << what
                         << ", which its caller has not given"
                         << exit(FatalError);
    std::abort();
}

void phasePair::fade(scalar firstShare, scalar secondShare) const
{
    firstShare_ = firstShare;
    secondShare_ = secondShare;
}

template<class Model>
void phasePair::weigh(
    const term<Model>& t, const slipCells& cells, scalar* values) const
{
    const label n = cells.size;
    t.weight.apply(n, cells.alphaA, cells.alphaB, values);
    if (t.weight.thirds)
    {
        t.weight.thirds->apply(
            n,
            t.reversed ? cells.alphaB : cells.alphaA,
            t.reversed ? cells.alphaA : cells.alphaB,
            cells.around,
            t.weight.displacedBy,
            values);
    }

    const scalar shareA = t.reversed ? secondShare_ : firstShare_;
    const scalar shareB = t.reversed ? firstShare_ : secondShare_;
    const scalar share = t.dispersed ? shareB : min(shareA, shareB);
    for (label i = 0; share < 1 && i < n; ++i)
    {
        values[i] *= share;
    }
}

PCIMEX_WIDE void phasePair::gamma(
    label n,
    const scalar* alphaFirst,
    const scalar* alphaSecond,
    const scalar* slip,
    scalar time,
    scalar* gamma,
    const surroundings& around) const
{
    if (!around.given() && dragNeeds_.any())
    {
        lacks("the cells' surroundings");
    }
    std::fill_n(gamma, n, 0);
    slipPower power(n, slip);
    for (const term<dragModel>& t : drag_)
    {
        dragCells cells(
            makeBlock(n, alphaFirst, alphaSecond, t.reversed), slip, time);
        cells.power = &power;
        cells.around = around;

        blockArray part;
        t.model->K(cells, part);
        if (t.dispersed)
        {
            multiply(n, cells.alphaA, part);
        }
        if (t.voidageExponent != 0)
        {
            blockArray hindrance;
            cells.voidagePower(-t.voidageExponent, hindrance);
            multiply(n, hindrance, part);
        }
        weigh(t, cells, part);
        accumulate(n, part, gamma);
    }
}

PCIMEX_WIDE void phasePair::virtualMass(
    label n,
    const scalar* alphaFirst,
    const scalar* alphaSecond,
    scalar* mass,
    const scalar* slip,
    const surroundings& around) const
{
    if (!around.given() && massNeeds_.any())
    {
        lacks("the cells' surroundings");
    }
    if (!slip && massDependsOnSlip())
    {
        lacks("the slip");
    }
    std::fill_n(mass, n, 0);
    for (const term<virtualMassModel>& t : virtualMass_)
    {
        slipCells cells(
            makeBlock(n, alphaFirst, alphaSecond, t.reversed), slip);
        cells.around = around;

        blockArray part;
        t.model->mass(cells, part);
        weigh(t, cells, part);
        accumulate(n, part, mass);
    }
}

void phasePair::checkTimes(scalar start, scalar end) const
{
    for (const term<dragModel>& t : drag_)
    {
        t.model->checkTimes(start, end);
    }
}

void phasePair::report(Ostream& os) const
{
    for (const term<dragModel>& t : drag_)
    {
        os << "    drag " << t.key << ": " << t.model->type();
        if (t.voidageExponent != 0)
        {
            os << ", voidageExponent " << t.voidageExponent;
        }
        os << nl;
    }
    for (const term<virtualMassModel>& t : virtualMass_)
    {
        os << "    virtualMass " << t.key << ": " << t.model->type() << nl;
    }
}

} // namespace pcImex
} // namespace Foam
