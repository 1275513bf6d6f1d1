#include "arithmetic.H"
#include "host.H"
#include "spelling.H"

#include <cstdlib>

namespace caseImport
{
namespace
{

// Inline, which all flavours read
void inlineTable(node& table)
{
    node rows = table["values"];
    const bool converts =
        table.has("units") && table["units"].names().size() == 2;
    int depth = 0;
    bool first = false;
    for (string& token : rows.tokens)
    {
        if (converts && depth > 1 && isNumber(token))
        {
            const double factor = factorOf(table["units"], first ? 0 : 1);
            token = rounded(factor * std::atof(token.c_str()), 15);
        }
        depth += (token == "(") - (token == ")");
        first = token == "(" && depth == 2;
    }
    table.isDict = false;
    table.entries.clear();
    table.tokens = rows.tokens;
    table.tokens.insert(table.tokens.begin(), "table");
}

void respellFile(node& function, const string& type)
{
    if (function.has("units"))
    {
        function["units"].fail("write the values of the file in SI");
    }
    const bool csv = type == "csvFile" || function.word("format", "") == "csv";
    function.rename("fileName", "file");
    if (csv && hostIsFoundation() && function.has("refColumn"))
    {
        const words columns = split(
            function["componentColumns"].text().substr(
                function["componentColumns"].text().find('(')),
            ' ');
        const string list = joined(columns, " ");
        function.set(
            "columns",
            "(" + function["refColumn"].text() + " "
                + (columns.size() > 1 ? list : list.substr(1, list.size() - 2))
                + ")");
        function.remove("refColumn componentColumns");
        function.set("format", "csv");
    }
    else if (csv && !hostIsFoundation() && function.has("columns"))
    {
        const numbers columns = function["columns"].allNumbers();
        function.set("refColumn", columns.at(0));
        function.set(
            "componentColumns", listText({columns.begin() + 1, columns.end()}));
        function.remove("columns format");
    }
    function.set(
        "type",
        hostIsFoundation() ? "table"
        : csv              ? "csvFile"
                           : "tableFile");
}

void respellSets(node& function)
{
    node sets = function["sets"].asDict();
    for (node& set : sets.entries)
    {
        for (const string pair :
             {"uniform lineUniform",
              "midPoint lineCell",
              "face lineFace",
              "midPointAndFace lineCellFace",
              "cloud points"})
        {
            if (oneOf(set.word("type", ""), pair))
            {
                set.set("type", split(pair)[hostIsFoundation()]);
            }
        }
    }
    function.set("sets", sets.asList());
}

} // namespace

void respellFunctions(node& dict)
{
    for (node& entry : dict.entries)
    {
        const string type =
            entry.isDict && entry.has("type") ? entry["type"].text() : "";
        const string bounds = entry.word("outOfBounds", "clamp");
        if (type == "table" && entry.has("values") && bounds == "clamp"
            && entry.word("interpolationScheme", "linear") == "linear")
        {
            inlineTable(entry);
        }
        else if (
            oneOf(type, "table tableFile csvFile")
            && entry.findAny("file fileName"))
        {
            respellFile(entry, type);
        }
        else if (oneOf(type, "sine square") && hostIsFoundation())
        {
            entry.rename("t0", "start");
        }
    }
}

void respellFunctionObject(node& function)
{
    const string type = function["type"].word();
    if (!hostIsFoundation())
    {
        function.rename("startTime", "timeStart");
        function.rename("endTime", "timeEnd");
    }
    else if (function.has("libs"))
    {
        words files = function["libs"].names();
        for (string& file : files)
        {
            const string name = unquoted(file);
            file = endsWith(name, ".so") ? file : "\"lib" + name + ".so\"";
        }
        function.set("libs", "(" + joined(files, " ") + ")");
    }
    if (type == "sets" && function.has("sets"))
    {
        respellSets(function);
    }
    if (!oneOf(type, "surfaceFieldValue volFieldValue"))
    {
        return;
    }
    string region = function.word("regionType", function.word("select", "all"));
    string name = function.word("name", "all");
    for (const char* key : {"patch", "faceZone", "cellZone"})
    {
        if (function.has(key) && function[key].tokens.size() == 1)
        {
            name = function[key].word();
            region = name == "all" ? name : key;
        }
    }
    if (!oneOf(region, "all patch faceZone cellZone")
        || (name == "all" && type != "volFieldValue"))
    {
        return;
    }
    function.remove("regionType select name patch faceZone cellZone");
    function.set("writeFields", function.word("writeFields", "no"));
    if (hostIsFoundation())
    {
        function.set(region == "all" ? "cellZone" : region, name);
        return;
    }
    function.set("regionType", region);
    if (region != "all")
    {
        function.set("name", name);
    }
}

} // namespace caseImport
