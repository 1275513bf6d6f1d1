#include "node.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

double toNumber(const string& token)
{
    return std::strtod(token.c_str(), nullptr);
}

} // namespace

node::node(const string& name) : key(name), where(name) {}

void node::fail(const string& cause) const
{
    caseImport::fail(where, cause);
}

bool node::empty() const
{
    return isDict ? entries.empty() : oneOf(text(), "()") || text() == "0 ()";
}

const node* node::findLiteral(const string& name) const
{
    for (const node& entry : entries)
    {
        if (entry.key == name)
        {
            return &entry;
        }
    }
    return nullptr;
}

const node* node::find(const string& name) const
{
    const node* found = findLiteral(name);
    for (size_t i = entries.size(); !found && i-- > 0;)
    {
        const string& pattern = entries[i].key;
        if (pattern[0] == '"' && matches(name, unquoted(pattern)))
        {
            found = &entries[i];
        }
    }
    return found;
}

node* node::edit(const string& name)
{
    return const_cast<node*>(findLiteral(name));
}

const node* node::findAny(const string& names) const
{
    for (const string& name : split(names))
    {
        if (has(name))
        {
            return find(name);
        }
    }
    return nullptr;
}

const node& node::operator[](const string& name) const
{
    if (!has(name))
    {
        fail(
            isDict ? "the entry '" + name + "' is missing"
                   : "expected a dictionary with the entry '" + name + "'");
    }
    return *find(name);
}

const node& node::dict(const string& name) const
{
    static const node none;
    const node* found = find(name);
    if (found && !found->isDict)
    {
        found->fail("expected a dictionary");
    }
    return found ? *found : none;
}

const node& node::coefficients(const string& type) const
{
    for (const string& name : {type + "Coeffs", type})
    {
        if (has(name) && find(name)->isDict)
        {
            return *find(name);
        }
    }
    return *this;
}

string node::word() const
{
    if (tokens.size() != 1)
    {
        fail("expected one word, but found '" + text() + "'. Is a ; missing?");
    }
    return unquoted(tokens[0]);
}

double node::number() const
{
    // The old form repeats the name before the dimensions.
    const bool named =
        tokens.size() == 2 && (tokens[0] == key || tokens[0] == "constant");
    if (tokens.size() != 1U + named || !isNumber(tokens.back()))
    {
        fail("expected one finite number, but found '" + text() + "'");
    }
    return toNumber(tokens.back());
}

numbers node::vector() const
{
    if (allNumbers().size() != 3)
    {
        fail("expected a vector, but found '" + text() + "'");
    }
    return allNumbers();
}

fieldValues node::values() const
{
    if (list)
    {
        return *list;
    }
    const numbers data = allNumbers();
    const size_t prefix =
        !tokens.empty() && oneOf(tokens[0], "uniform constant");
    const size_t rest = tokens.size() - prefix;
    if (!(data.size() == 1 && rest == 1) && !(data.size() == 3 && rest == 5))
    {
        fail(
            "expected uniform or nonuniform values, but found '"
            + text().substr(0, 80) + "'");
    }
    return {data.size(), true, data};
}

numbers node::allNumbers() const
{
    numbers found;
    for (size_t i = 0; i < tokens.size(); ++i)
    {
        const bool length = i == 0 && tokens.size() > 1 && tokens[1] == "(";
        if (isNumber(tokens[i]) && !length)
        {
            found.push_back(toNumber(tokens[i]));
        }
    }
    return found;
}

words node::names() const
{
    words found;
    for (const string& token : tokens)
    {
        if (!oneOf(token, "( ) ,") && !isNumber(token))
        {
            found.push_back(token);
        }
    }
    return found;
}

string node::word(const string& name, const string& otherwise) const
{
    return has(name) ? find(name)->word() : otherwise;
}

double node::number(const string& name, const double otherwise) const
{
    return has(name) ? find(name)->number() : otherwise;
}

bool node::flag(const string& name, const bool otherwise) const
{
    const string value = word(name, otherwise ? "yes" : "no");
    const bool on = oneOf(value, "yes on true y t 1");
    if (!on && !oneOf(value, "no off false none n f 0"))
    {
        find(name)->fail("expected yes or no, but found '" + value + "'");
    }
    return on;
}

node& node::set(const node& entry)
{
    if (node* old = edit(entry.key))
    {
        return *old = node(entry);
    }
    entries.push_back(entry);
    return entries.back();
}

node& node::set(const string& name, node entry)
{
    entry.key = name;
    return set(entry);
}

node& node::set(const string& name, const string& value)
{
    node entry = parsed("value " + value + ";").entries[0];
    entry.where = where + "/" + name;
    return set(name, entry);
}

node& node::set(const string& name, const double value)
{
    return set(name, rounded(value, 12));
}

node& node::set(const string& name, const fieldValues& values)
{
    if (values.uniform)
    {
        const numbers& data = values.data;
        return set(
            name,
            "uniform " + (values.width == 1 ? exact(data[0]) : listText(data)));
    }
    node& entry = set(name, "");
    entry.list = std::make_shared<const fieldValues>(values);
    return entry;
}

node& node::open(const string& name)
{
    return edit(name) ? *edit(name) : set(node(name));
}

void node::take(const node& from, const string& names)
{
    for (const string& name : split(names))
    {
        if (from.has(name))
        {
            set(name, from[name]);
        }
    }
}

void node::remove(const string& names)
{
    for (size_t i = entries.size(); i-- > 0;)
    {
        if (oneOf(entries[i].key, names))
        {
            entries.erase(entries.begin() + i);
        }
    }
}

void node::rename(const string& from, const string& to)
{
    if (from != to && edit(from))
    {
        remove(to);
        edit(from)->key = to;
    }
}

} // namespace caseImport
