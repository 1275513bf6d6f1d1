#include "phaseInterface.H"

#include <algorithm>

namespace Foam
{
namespace pcImex
{

phaseInterface::phaseInterface(
    const dictionary& dict,
    const phaseProperties& a,
    const phaseProperties& b,
    bool dispersed,
    scalar magG,
    scalar sigma)
    : dict_(dict),
      a_(a),
      b_(b),
      dispersed_(dispersed),
      magG_(magG),
      sigma_(sigma),
      keyword_(a.name() + (dispersed ? "_dispersedIn_" : "_") + b.name())
{
}

void phaseInterface::place(
    const word& keyword,
    const bool segregated,
    const PtrList<phaseProperties>& all)
{
    keyword_ = keyword;
    segregated_ = segregated;
    all_ = &all;
}

word phaseInterface::name() const
{
    return keyword_;
}

const PtrList<phaseProperties>& phaseInterface::all() const
{
    if (!all_)
    {
        FatalErrorInFunction << "The interface " << keyword_
                             << " has not been placed among the phases"
                             << abort(FatalError);
    }
    return *all_;
}

label phaseInterface::index(const phaseProperties& phase) const
{
    label k = 0;
    while (&all()[k] != &phase)
    {
        ++k;
    }
    return k;
}

const phaseProperties&
phaseInterface::named(strictDict& dict, const word& key) const
{
    wordList names(all().size());
    forAll(names, k)
    {
        names[k] = all()[k].name();
    }
    const word chosen = dict.choice(key, names);
    return all()[std::find(names.begin(), names.end(), chosen) - names.begin()];
}

std::string phaseInterface::type() const
{
    return strictDict(dict_).name("type");
}

void phaseInterface::requireDispersed() const
{
    if (!dispersed_)
    {
        inputError(
            dict_,
            "type",
            type() + " needs to know which phase is dispersed. Name the entry "
                + a_.name() + "_dispersedIn_" + b_.name() + " or " + b_.name()
                + "_dispersedIn_" + a_.name() + ".");
    }
}

void phaseInterface::requireSegregated() const
{
    if (!segregated_)
    {
        inputError(
            dict_,
            "type",
            type()
                + " is for phases of which neither is dispersed. Name the "
                  "entry "
                + a_.name() + "_segregatedWith_" + b_.name() + ".");
    }
}

scalar phaseInterface::d() const
{
    requireDispersed();
    return a_.d(type() + " for " + name())
           * strictDict(dict_).number(
               "shapeFactor", dimless, range::leftOpen(0, 1), 1);
}

scalar phaseInterface::sigma() const
{
    if (sigma_ <= 0)
    {
        inputError(
            dict_,
            "type",
            type()
                + " needs a positive surface tension, which is missing. Add to "
                  "phaseProperties:\n    surfaceTension { "
                + a_.name() + "_" + b_.name()
                + " { type constant; sigma <N/m>; } }");
    }
    return sigma_;
}

scalar phaseInterface::Eo() const
{
    const scalar diameter = d();
    return magG_ * mag(b_.rho() - a_.rho()) * sqr(diameter) / sigma();
}

} // namespace pcImex
} // namespace Foam
