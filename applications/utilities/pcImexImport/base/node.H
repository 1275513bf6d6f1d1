// An entry of a case's file, with its macros expanded and its values in SI.
// Unlike OpenFOAM's dictionary it can hold what only another flavour reads.

#ifndef pcImex_import_node_H
#define pcImex_import_node_H

#include "text.H"

#include <memory>

namespace caseImport
{

// One value for all cells or faces, or one for each
struct fieldValues
{
    size_t width = 1;
    bool uniform = true;
    numbers data;

    double at(size_t i, size_t component = 0) const
    {
        return data[(uniform ? 0 : i * width) + component];
    }
};

struct node
{
    // A pattern has its quotation marks.
    string key;

    // The file and the way to the entry, for messages
    string where;

    // Written above the entry
    string comment;

    bool isDict = true;
    std::vector<node> entries;

    // Of an entry that is no dictionary: its tokens, or a nonuniform list
    words tokens;
    std::shared_ptr<const fieldValues> list;

    node() = default;
    explicit node(const string& name);

    [[noreturn]] void fail(const string& cause) const;

    // No entries, or an empty list
    bool empty() const;

    // By its name, or else by the last pattern that matches; null for none
    const node* find(const string& name) const;
    const node* findLiteral(const string& name) const;
    node* edit(const string& name);

    // The first of several names, which stand between spaces
    const node* findAny(const string& names) const;

    bool has(const string& name) const { return find(name); }
    const node& operator[](const string& name) const;

    // Empty if there is none
    const node& dict(const string& name) const;

    // The dictionary <type>Coeffs or <type>, or else this one
    const node& coefficients(const string& type) const;

    // This entry's value. Each stops at any other kind.
    string word() const;
    double number() const;
    numbers vector() const;
    fieldValues values() const;

    // All the numbers, or all the words, of a list
    numbers allNumbers() const;
    words names() const;

    // The tokens as they are written
    string text() const;

    // The value of an entry in this dictionary, with a default
    string word(const string& name, const string& otherwise) const;
    double number(const string& name, double otherwise) const;
    bool flag(const string& name, bool otherwise) const;

    // A list of named values or dictionaries, as a dictionary in which a key
    // may repeat. A key may be a list of words, as in (air in water).
    node asDict() const;

    // The reverse
    node asList() const;

    // Each replaces an entry of that name. The reference lasts until the next.
    node& set(const node& entry);
    node& set(const string& name, node entry);
    node& set(const string& name, const string& value);
    node& set(const string& name, double value);
    node& set(const string& name, const fieldValues& values);

    // The dictionary of that name, which is made if need be
    node& open(const string& name);

    // Names stand between spaces.
    void take(const node& from, const string& names);
    void remove(const string& names);
    void rename(const string& from, const string& to);
};

// Entries in a text without comments, macros or quoted spaces
node parsed(const string& text);

string listText(const numbers& values);

void writeDictionary(
    const string& path, const node& dict, const string& type = "dictionary");

} // namespace caseImport

#endif
