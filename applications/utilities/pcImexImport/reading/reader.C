#include "reader.H"
#include "arithmetic.H"
#include "files.H"
#include "host.H"
#include "valueList.H"

#include <cctype>
#include <cstdlib>

namespace caseImport
{
namespace
{

const char* const listMark = "\"@list";
const char* const callMark = "\"@call";
const size_t deepestInclude = 32;

// What all the files of one dictionary share
struct setAside
{
    string caseDir;
    std::vector<std::shared_ptr<const fieldValues>> lists;
    words calls;
    words open;

    // The text so far, in which to look for a keyword
    string seen;
};

string respelled(const string& path, setAside& aside, const string& listKey);

class respeller
{
    const string path_;
    const string text_;
    setAside& aside_;
    size_t next_ = 0;
    string out_;

    bool at(const char* start) const
    {
        return text_[next_] == start[0]
               && text_.compare(next_, string(start).size(), start) == 0;
    }

    // Up to and with the closing text
    string through(const string& close, const size_t skip)
    {
        size_t end = text_.find(close, next_ + skip);
        while (close == "\"" && end + 1 && text_[end - 1] == '\\')
        {
            end = text_.find(close, end + 1);
        }
        if (end == string::npos)
        {
            fail(
                path_,
                "'" + text_.substr(next_, skip) + "' has no closing " + close);
        }
        return upTo(end + close.size());
    }

    string upTo(const size_t end)
    {
        const string part = text_.substr(next_, end - next_);
        next_ += part.size();
        return part;
    }

    // So that messages keep their line numbers
    void keepLines(const string& part)
    {
        for (const char c : part)
        {
            out_.append(c == '\n', c);
        }
    }

    void skipSpace()
    {
        keepLines(upTo(text_.find_first_not_of(" \t\r\n", next_)));
    }

    string bracketed(const char open, const char close)
    {
        size_t end = next_;
        for (int depth = 0; end < text_.size() && (depth || end == next_);
             ++end)
        {
            depth += (text_[end] == open) - (text_[end] == close);
        }
        const string part = upTo(end);
        keepLines(part);
        return replaced(
            replaced(replaced(part, "\r", ""), "\n", " "), "\t", " ");
    }

    // Without its type, and with this OpenFOAM's marks of scope
    string macro(string name) const
    {
        name.erase(0, name[0] == '<' ? name.find('>') + 1 : 0);
        const bool dotted =
            !contains(name, "/") && !contains(aside_.seen + out_, name + " ");
        return hostMacro(name, dotted);
    }

    void readMacro()
    {
        ++next_;
        if (at("{"))
        {
            const string name = bracketed('{', '}');
            const bool plain = name.find_first_of("${", 1) == string::npos;
            out_ += plain ? macro(name.substr(1, name.size() - 2)) : "$" + name;
            out_ += " ";
            return;
        }
        string name = upTo(text_.find_first_of(" \t\r\n;(){}[]\"", next_));
        if (at("(") && oneOf(name, "div grad laplacian"))
        {
            name += bracketed('(', ')');
        }
        out_ += macro(name) + " ";
    }

    void readFormula(const string& directive)
    {
        const string given = at("\"")   ? through("\"", 1)
                             : at("#{") ? through("#}", 2)
                                        : bracketed('{', '}');
        const size_t rim = given[0] == '#' ? 2 : 1;
        string formula = given.substr(rim, given.size() - 2 * rim);
        for (const char* type : {"$<scalar>", "$<label>"})
        {
            formula = replaced(formula, type, "$");
        }
        const bool condition =
            matches(out_.substr(out_.rfind('\n') + 1), ".*#(el)?if[ \t]*");
        const string marked = condition ? "" : markedFormula(formula);
        if (marked.empty())
        {
            out_ += directive + " " + given;
        }
        for (const string& piece : split(marked))
        {
            const bool braced = startsWith(piece, "${");
            out_ += piece[0] == '$' ? macro(
                        piece.substr(1 + braced, piece.size() - 1 - 2 * braced))
                                    : piece;
            out_ += " ";
        }
    }

    void readInclude(const string& directive)
    {
        const string name = unquoted(through("\"", 1));
        string path = expandedPath(name, aside_.caseDir);
        if (endsWith(directive, "Etc"))
        {
            // The import gives each constraint patch its condition.
            if (name == "caseDicts/setConstraintTypes")
            {
                return;
            }
            path = hostEtcFile(name);
            if (path.empty() && matches(name, "caseDicts/(postPr|func).*"))
            {
                out_ += string(missingInclude) + " \"" + name + "\";";
                return;
            }
        }
        else if (contains(path, "$") && !contains(path, "$FOAM_"))
        {
            out_ += directive + " \"" + name + "\"";
            return;
        }
        else if (path[0] != '/')
        {
            path = parentOf(path_) + "/" + path;
        }
        if (!path.empty() && !storedAs(path).empty())
        {
            aside_.seen += out_;
            const string inner = respelled(storedAs(path), aside_, "");
            out_ += contains(inner, "#") ? inner + "\n"
                                         : replaced(inner, "\n", " ");
        }
        else if (oneOf(directive, "#include #includeEtc"))
        {
            fail(path_, directive + " \"" + name + "\": there is no such file");
        }
    }

    void readCall()
    {
        string call = upTo(text_.find_first_of(" \t\r\n(;}", next_));
        skipSpace();
        call += at("(") ? bracketed('(', ')') : "";
        const string number = std::to_string(aside_.calls.size());
        out_ += functionCall + number + " " + callMark + number + "\"; ";
        aside_.calls.push_back(call);
    }

    void readDirective()
    {
        size_t end = next_ + 1;
        while (std::isalpha(text_[end]))
        {
            ++end;
        }
        const string directive = upTo(end);
        if (directive == "#print")
        {
            upTo(text_.find('\n', next_));
            return;
        }
        skipSpace();
        if (oneOf(directive, "#calc #eval")
            && (at("\"") || at("{") || at("#{")))
        {
            readFormula(directive);
        }
        else if (
            at("\"")
            && oneOf(
                directive,
                "#include #includeIfPresent #sinclude #includeEtc "
                "#sincludeEtc"))
        {
            readInclude(directive);
        }
        else if (oneOf(
                     directive,
                     "#includeFunc #includeModel #includeConstraint"))
        {
            readCall();
        }
        else if (directive != "#includeConstraintTypes")
        {
            out_ += (directive == "#neg" ? negationMark : directive) + " ";
        }
    }

    void readList()
    {
        const size_t start = next_;
        const auto list = readValueList(text_, next_, path_);
        keepLines(text_.substr(start, next_ - start));
        out_ += listMark + std::to_string(aside_.lists.size()) + "\"";
        aside_.lists.push_back(list);
    }

    void readItem()
    {
        const bool wordStart =
            next_ == 0 || contains(" \t\r\n(){};", text_.substr(next_ - 1, 1));
        if (at("//"))
        {
            upTo(text_.find('\n', next_));
        }
        else if (at("/*"))
        {
            keepLines(through("*/", 2));
            out_ += ' ';
        }
        else if (at("\"") || at("#{"))
        {
            out_ += at("\"") ? through("\"", 1) : through("#}", 2);
        }
        else if (at("["))
        {
            const string unit = bracketed('[', ']');
            out_ += string(" ") + unitMark + unit.substr(1, unit.size() - 2)
                    + "\" ";
        }
        else if (wordStart && at("#"))
        {
            readDirective();
        }
        else if (wordStart && at("$"))
        {
            readMacro();
        }
        else if (wordStart && at("nonuniform") && holdsValueList(text_, next_))
        {
            readList();
        }
        else
        {
            const char c = text_[next_++];
            out_ += c == '\r' || c == '\t' ? ' ' : c;
        }
    }

public:
    respeller(const string& path, setAside& aside)
        : path_(path),
          text_(readFile(path)),
          aside_(aside)
    {
    }

    string result()
    {
        if (matches(text_.substr(0, 2), "\xFF\xFE|\xFE\xFF")
            || text_.substr(0, 2).find('\0') != string::npos)
        {
            fail(path_, "it is in UTF-16, or is not text. Save it as UTF-8.");
        }
        if (contains(text_, "\r") && !contains(text_, "\n"))
        {
            fail(
                path_,
                "its lines end in a bare carriage return. Save it with LF or "
                "CRLF line ends.");
        }
        while (next_ < text_.size())
        {
            readItem();
        }
        if (contains(out_, "\xC2\xA0"))
        {
            fail(path_, "it holds a no-break space. Write a plain one.");
        }
        return out_;
    }
};

string respelled(const string& path, setAside& aside, const string& listKey)
{
    if (among(resolved(path), aside.open) || aside.open.size() > deepestInclude)
    {
        fail(path, "it includes itself, or its includes nest too deep");
    }
    aside.open.push_back(resolved(path));
    string text = respeller(path, aside).result();
    aside.open.pop_back();
    if (!listKey.empty())
    {
        text.insert(text.find('}') + 1, " " + listKey + " ").append(";");
    }
    checkBrackets(path, text);
    return text;
}

void putBack(node& entry, const setAside& aside, const string& where)
{
    entry.where = where;
    entry.remove("FoamFile");
    for (node& inner : entry.entries)
    {
        putBack(
            inner, aside, where + (entry.key.empty() ? ": " : "/") + inner.key);
    }
    words& tokens = entry.tokens;
    for (size_t i = tokens.size(); i-- > 0;)
    {
        const auto number = [&](const string& mark)
        { return std::strtoul(&tokens[i][mark.size()], nullptr, 10); };
        if (startsWith(tokens[i], callMark))
        {
            tokens[i] = aside.calls.at(number(callMark));
        }
        else if (startsWith(tokens[i], listMark))
        {
            entry.list = aside.lists.at(number(listMark));
            tokens.erase(tokens.begin() + i);
        }
    }
    evaluate(entry);
}

} // namespace

node readDictionary(
    const string& path, const string& caseDir, const string& listKey)
{
    setAside aside;
    aside.caseDir = caseDir;
    node dict = hostParse(path, respelled(path, aside, listKey));
    const bool inCase = startsWith(path, caseDir + "/");
    putBack(dict, aside, path.substr(inCase ? caseDir.size() + 1 : 0));
    return dict;
}

} // namespace caseImport
