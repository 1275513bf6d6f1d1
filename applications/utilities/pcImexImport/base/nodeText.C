// Between entries and flat lists of tokens, and from entries to a file.

#include "files.H"
#include "node.H"

namespace caseImport
{
namespace
{

int nesting(const string& token)
{
    return (token == "(" || token == "{") - (token == ")" || token == "}");
}

// Reads the tokens that OpenFOAM leaves unparsed inside a list
class tokenWalk
{
    const words& tokens_;
    const string where_;
    size_t next_ = 0;

public:
    tokenWalk(const words& tokens, const string& where)
        : tokens_(tokens),
          where_(where)
    {
    }

    const string& peek() const
    {
        if (next_ >= tokens_.size())
        {
            fail(where_, "the list ends too early. Is a ; or bracket missing?");
        }
        return tokens_[next_];
    }

    string get()
    {
        const string token = peek();
        ++next_;
        return token;
    }

    bool accept(const string& token)
    {
        return peek() == token && !get().empty();
    }

    bool atEnd() const { return next_ >= tokens_.size(); }

    // One token, or a bracket with all that it holds
    void getGroup(words& into)
    {
        int depth = 0;
        do
        {
            into.push_back(get());
            depth += nesting(into.back());
        } while (depth > 0);
    }

    // Up to and with the closing brace
    void getEntries(node& dict)
    {
        while (!accept("}"))
        {
            if (accept(";"))
            {
                continue;
            }
            node entry(get());
            entry.where = dict.where + "/" + entry.key;
            entry.isDict = accept("{");
            if (entry.isDict)
            {
                getEntries(entry);
            }
            while (!entry.isDict && !accept(";"))
            {
                getGroup(entry.tokens);
            }
            dict.set(entry);
        }
    }
};

void flatten(const node& entry, words& into)
{
    into.push_back(entry.key);
    into.insert(into.end(), entry.tokens.begin(), entry.tokens.end());
    if (entry.isDict)
    {
        into.push_back("{");
        for (const node& inner : entry.entries)
        {
            flatten(inner, into);
            into.resize(into.size() + !inner.isDict, ";");
        }
        into.push_back("}");
    }
}

string listOf(const fieldValues& values)
{
    const size_t size = values.data.size() / values.width;
    string text = "nonuniform List<";
    text += (values.width == 1 ? "scalar>\n" : "vector>\n");
    text += std::to_string(size) + "\n(\n";
    for (size_t i = 0; i < size; ++i)
    {
        text +=
            values.width == 1
                ? exact(values.at(i))
                : listText({values.at(i), values.at(i, 1), values.at(i, 2)});
        text += '\n';
    }
    return text + ")";
}

// A long list gets a line for each of its items.
string laidOut(const node& entry, const string& indent)
{
    if (entry.text().size() + indent.size() < 64 || entry.tokens.back() != ")")
    {
        return entry.text();
    }
    string text;
    node line;
    int depth = 0;
    for (const string& token : entry.tokens)
    {
        const int before = depth;
        depth += nesting(token);
        const bool outer = before + depth == 1;
        if (!outer)
        {
            line.tokens.push_back(token);
        }
        if (!line.tokens.empty() && (outer || (depth == 1 && before > 1)))
        {
            text += (before ? "\n    " + indent : "") + line.text();
            line.tokens.clear();
        }
        text += outer ? "\n" + indent + token : "";
    }
    return text;
}

string entriesText(const node& dict, const string& indent)
{
    string text;
    bool apart = false;
    for (const node& entry : dict.entries)
    {
        const bool block = entry.isDict || !entry.comment.empty();
        text += !text.empty() && (apart || block) ? "\n" : "";
        apart = entry.isDict;
        if (!entry.comment.empty())
        {
            text += indent + "// " + entry.comment + "\n";
        }
        text += indent + entry.key;
        if (entry.isDict)
        {
            text += "\n" + indent + "{\n" + entriesText(entry, indent + "    ");
            text += indent + "}\n";
            continue;
        }
        const string value =
            entry.list ? listOf(*entry.list) : laidOut(entry, indent);
        if (!value.empty() && value[0] != '\n')
        {
            text +=
                string(entry.key.size() < 16 ? 16 - entry.key.size() : 1, ' ');
        }
        text += value + (entry.key[0] == '#' ? "\n" : ";\n");
    }
    return text;
}

} // namespace

string node::text() const
{
    string text;
    for (const string& token : tokens)
    {
        const bool tight = text.empty() || text.back() == '('
                           || text.back() == '[' || token == ")" || token == "]"
                           || token == ";";
        text += (tight ? "" : " ") + token;
    }
    return text;
}

node node::asDict() const
{
    if (isDict)
    {
        return *this;
    }
    node dict(key);
    dict.where = where;
    tokenWalk in(tokens, where);
    if (isNumber(in.peek()))
    {
        in.get();
    }
    if (!in.accept("("))
    {
        fail("expected a list or a dictionary, but found '" + text() + "'");
    }
    while (!in.accept(")"))
    {
        if (in.accept(";"))
        {
            continue;
        }
        node name;
        in.getGroup(name.tokens);
        node entry(name.text());
        entry.where = where + "/" + entry.key;
        entry.isDict = in.accept("{");
        if (entry.isDict)
        {
            in.getEntries(entry);
        }
        while (!entry.isDict && isNumber(in.peek()))
        {
            entry.tokens.push_back(in.get());
        }
        dict.entries.push_back(entry);
    }
    if (!in.atEnd())
    {
        fail("'" + in.peek() + "' follows the list. Is a ; missing?");
    }
    return dict;
}

node node::asList() const
{
    node flat(key);
    flat.isDict = false;
    flat.tokens = {"("};
    for (const node& entry : entries)
    {
        flatten(entry, flat.tokens);
    }
    flat.tokens.push_back(")");
    return flat;
}

node parsed(const string& text)
{
    words tokens;
    string word;
    int open = 0;
    for (const char c : text + " } ")
    {
        // A word may hold brackets, as in grad(U).
        const bool inWord = (c == '(' && !word.empty() && !isNumber(word))
                            || (c == ')' && open > 0);
        open += inWord ? nesting(string(1, c)) : 0;
        if (inWord || !contains(" (){};", string(1, c)))
        {
            word += c;
            continue;
        }
        tokens.resize(tokens.size() + !word.empty(), word);
        tokens.resize(tokens.size() + (c != ' '), string(1, c));
        word.clear();
    }
    node dict;
    tokenWalk(tokens, text).getEntries(dict);
    return dict;
}

string listText(const numbers& values)
{
    string text;
    for (const double value : values)
    {
        text += (text.empty() ? "" : " ") + exact(value);
    }
    return "(" + text + ")";
}

void writeDictionary(const string& path, const node& dict, const string& type)
{
    const node header = parsed(
        "FoamFile { version 2.0; format ascii; class " + type + "; object "
        + lastPart(path) + "; }");
    writeFile(path, entriesText(header, "") + "\n" + entriesText(dict, ""));
}

} // namespace caseImport
