#include "compressedPairs.H"
#include "pairKey.H"
#include "strictDict.H"
#include "topLevelProperties.H"

namespace Foam
{
namespace pcImex
{

namespace
{

// The sub-cycles grow in proportion, and the interface gets no sharper
const scalar mostCoefficient = 10;

pairKey
readPair(const dictionary& group, const word& keyword, const wordList& phases)
{
    std::vector<pairKey> keys;
    for (const pairKey& key : matchPairKey(keyword, phases))
    {
        if (key.general() && key.displacedBy < 0)
        {
            keys.push_back(key);
        }
    }
    if (keys.size() > 1)
    {
        inputError(
            group,
            keyword,
            "it is ambiguous: it can be read as two different pairs. Swap the "
            "two names, or rename a phase.");
    }
    if (keys.empty())
    {
        DynamicList<word> valid;
        for (const word& a : phases)
        {
            for (const word& b : phases)
            {
                if (a != b)
                {
                    valid.append(word(a + "_" + b));
                }
            }
        }
        inputError(
            group,
            keyword,
            "unknown phase or pair: expected a_b, for two of the phases ("
                + joinedBy(" ", phases) + ")."
                + (valid.empty()
                       ? ""
                       : "\n    The nearest valid name is "
                             + inQuotes(nearest(keyword, wordList(valid)))
                             + "."));
    }
    return keys[0];
}

// multiphaseEuler gives such a pair a capillary force
bool hasSurfaceTension(
    const dictionary& properties, const pairKey& pair, const wordList& phases)
{
    const word name("surfaceTension");
    for (const entry& e : findGroup(properties, name))
    {
        for (const pairKey& key : matchPairKey(e.keyword(), phases))
        {
            if (key.samePair(pair))
            {
                return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<compressedPair>
readCompressedPairs(const dictionary& properties, const wordList& phases)
{
    const word name("interfaceCompression");
    const dictionary& group = findGroup(properties, name);
    strictDict in(group);
    std::vector<pairKey> keys;
    std::vector<compressedPair> pairs;
    DynamicList<word> tense;
    for (const entry& e : group)
    {
        const pairKey key = readPair(group, e.keyword(), phases);
        for (const pairKey& earlier : keys)
        {
            if (key.samePair(earlier))
            {
                in.fail(
                    key.keyword,
                    "the pair is given twice, also as "
                        + inQuotes(earlier.keyword));
            }
        }
        keys.push_back(key);

        const scalar coefficient =
            in.number(key.keyword, dimless, range::closed(0, mostCoefficient));
        if (coefficient > 0)
        {
            pairs.push_back({key.first(), key.second(), coefficient});
            if (hasSurfaceTension(properties, key, phases))
            {
                tense.append(key.keyword);
            }
        }
    }
    if (!tense.empty())
    {
        inputWarning(
            properties,
            name,
            "the surfaceTension of " + joinedBy(", ", tense)
                + " serves the laws of drag and lift only. There is no "
                  "capillary force.");
    }
    return pairs;
}

} // namespace pcImex
} // namespace Foam
