// Walks the tokens of one entry. Any fault stops the run, with the entry's
// name.

#ifndef pcImex_entryParser_H
#define pcImex_entryParser_H

#include "strictDict.H"

namespace Foam
{
namespace pcImex
{

class entryParser
{
    const dictionary& dict_;
    const word key_;
    const tokenList& tokens_;
    label next_ = 0;

    bool at(char punctuation) const;

    // Reads "[...]" and returns the factor that converts to SI
    scalar units(const dimensionSet& expected);

public:
    entryParser(strictDict& dict, const word& key);

    // The cause, followed by the entry as it was read
    [[noreturn]] void fail(const std::string& cause) const;

    bool atEnd() const { return next_ >= tokens_.size(); }

    // Whether a word or a quoted string is next
    bool atName() const;

    // Each takes the next token if it is the given one
    bool accept(char punctuation);
    bool accept(const word& name);

    void expect(char punctuation);

    // Stops if a token is left
    void expectEnd() const;

    // Finite
    scalar number();

    // A word or a quoted string, which may hold characters that no word can
    word name();

    // The rest of the entry: "1", "[dimensions] 1" or "1 [dimensions]"
    scalar quantity(const dimensionSet&, const range&);

    // "(a b c)", with or without its length in front
    wordList names();

    // Reads "[dimensions]", if that is next; returns the factor to SI
    scalar optionalUnits(const dimensionSet& expected);

    // Passes over tokens that something else has read
    void skipTo(label index) { next_ = index; }
};

} // namespace pcImex
} // namespace Foam

#endif
