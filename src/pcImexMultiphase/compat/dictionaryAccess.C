#include "dictionaryAccess.H"
#include "dimensionSets.H"
#include "Function1.H"
#include "primitiveEntry.H"

#include <memory>

namespace Foam
{
namespace pcImex
{

namespace
{

#ifdef OPENFOAM

autoPtr<Function1<scalar>>
newFunction1(const dictionary& dict, const word& key, const dimensionSet&)
{
    // Here "K { type table; values (...); }" wants "K table (...);" inside
    if (dict.isDict(key) && dict.subDict(key).found("values"))
    {
        dictionary copy(dict);
        dictionary& coeffs = copy.subDict(key);
        tokenList tokens(1, token(word("table")));
        tokens.append(coeffs.lookup("values"));
        coeffs.set(new primitiveEntry(key, ITstream(key, tokens)));
        return Function1<scalar>::New(key, copy);
    }
    return Function1<scalar>::New(key, dict);
}

#else

autoPtr<Function1<scalar>> newFunction1(
    const dictionary& dict, const word& key, const dimensionSet& dimensions)
{
    return Function1<scalar>::New(key, dimTime, dimensions, dict);
}

#endif

} // namespace

Ostream& beginInputError(const fileName& file, label line)
{
    const char* const origin = "pcImex input check";
#ifdef OPENFOAM
    return FatalIOError(origin, __FILE__, __LINE__, file, line);
#else
    return FatalIOError(
        origin, __FILE__, __LINE__, IOerrorLocation(file, line));
#endif
}

scalar readUnits(
    const dictionary& dict,
    const word& key,
    const UList<token>& tokens,
    dimensionSet& dimensions)
{
    ITstream is(dict.name() / key, tokenList(tokens));
#ifdef OPENFOAM
    scalar factor = 1;
    dimensions.read(is, factor);
    return factor;
#else
    const unitConversion units(is);
    dimensions.reset(units.dimensions());
    return units.toStandard(scalar(1));
#endif
}

wordList function1Types()
{
    return Function1<scalar>::dictionaryConstructorTablePtr_->sortedToc();
}

std::function<scalar(scalar)> readFunction1(
    const dictionary& dict, const word& key, const dimensionSet& dimensions)
{
    const std::shared_ptr<const Function1<scalar>> f(
        newFunction1(dict, key, dimensions).ptr());
    return [f](scalar time) { return f->value(time); };
}

} // namespace pcImex
} // namespace Foam
