#include "report.H"

namespace caseImport
{
namespace
{

void addOnce(words& lines, const string& line)
{
    if (!among(line, lines))
    {
        lines.push_back(line);
    }
}

string wrapped(const string& item)
{
    const size_t width = 79;
    const size_t quotation = item.find('\n');
    string text;
    string line = "  -";
    for (const string& word : split(item.substr(0, quotation)))
    {
        if (line.size() > 3 && line.size() + 1 + word.size() > width)
        {
            text += line + "\n";
            line = "   ";
        }
        line += " " + word;
    }
    return text + line + (quotation + 1 ? item.substr(quotation) : "") + "\n";
}

string section(const string& title, const words& items)
{
    string text = items.empty() ? "" : "\n" + title + "\n";
    for (const string& item : items)
    {
        text += wrapped(item);
    }
    return text;
}

} // namespace

void report::carried(const string& line)
{
    addOnce(carried_, line);
}

void report::approximated(const string& line)
{
    addOnce(approximated_, line);
}

void report::leftOut(const string& line)
{
    addOnce(leftOut_, line);
}

void report::refuse(const string& line)
{
    addOnce(refused_, line);
}

void report::leftOutBut(const node& dict, const string& known)
{
    words others;
    for (const node& entry : dict.entries)
    {
        if (!oneOf(entry.key, known) && !entry.empty())
        {
            others.push_back(entry.key);
        }
    }
    if (!others.empty())
    {
        leftOut(dict.where + ": " + joined(others) + ".");
    }
}

string report::refusals() const
{
    return section("Refused, since the answer rests on it", refused_);
}

string report::text() const
{
    return section("Carried over", carried_)
           + section("Approximated", approximated_)
           + section("Left out", leftOut_)
           + section("Forced, though the answer rests on it", refused_);
}

} // namespace caseImport
