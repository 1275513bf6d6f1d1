// All that constant/phaseProperties, momentumTransfer and g say, checked.

#ifndef pcImex_mixtureProperties_H
#define pcImex_mixtureProperties_H

#include "compressedPairs.H"
#include "phaseProperties.H"
#include "phasePair.H"
#include "PtrList.H"

namespace Foam
{

class objectRegistry;

namespace pcImex
{

class caseFile;
class pairForces;

class mixtureProperties
{
    wordList names_;
    PtrList<phaseProperties> phases_;
    PtrList<phasePair> pairs_;
    PtrList<pairForces> forces_;
    vector g_;
    scalar interfacialPressure_ = 0;
    std::vector<compressedPair> compressedPairs_;

    void read(const caseFile& properties, const caseFile& transfer);

public:
    static constexpr label maxPhases = 32;

    // Reads the case, logs the models, and registers `g` for boundary
    // conditions and sources to find
    explicit mixtureProperties(const objectRegistry& mesh);

    // From phaseProperties and momentumTransfer, without a case
    mixtureProperties(
        const caseFile& properties, const caseFile& transfer, const vector& g);

    mixtureProperties(const mixtureProperties&) = delete;

    ~mixtureProperties();

    label size() const { return phases_.size(); }
    const wordList& names() const { return names_; }
    const phaseProperties& operator[](label k) const { return phases_[k]; }

    // Those with drag or virtual mass, sorted by first and then second
    const PtrList<phasePair>& pairs() const { return pairs_; }

    // Those with lift or another force, sorted alike
    const PtrList<pairForces>& forces() const { return forces_; }

    const vector& g() const { return g_; }

    // Its coefficient, or 0 for none
    scalar interfacialPressure() const { return interfacialPressure_; }

    const std::vector<compressedPair>& compressedPairs() const
    {
        return compressedPairs_;
    }

    // Each pair's models, and the pairs that have no drag
    void report(Ostream&) const;
};

} // namespace pcImex
} // namespace Foam

#endif
