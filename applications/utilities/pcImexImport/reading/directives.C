// The arguments of directives.

#include "files.H"
#include "reader.H"

#include <cctype>
#include <cstdlib>

namespace caseImport
{

string expandedPath(string name, const string& caseDir)
{
    name = replaced(name, "<case>", caseDir);
    name = replaced(name, "<system>", caseDir + "/system");
    name = replaced(name, "<constant>", caseDir + "/constant");
    name = startsWith(name, "~/") ? "$HOME" + name.substr(1) : name;
    for (size_t at = name.find('$'); at + 1; at = name.find('$', at + 1))
    {
        const bool braced = name[at + 1] == '{';
        size_t end = at + 1 + braced;
        while (std::isalnum(name[end]) || name[end] == '_')
        {
            ++end;
        }
        const string variable =
            name.substr(at + 1 + braced, end - at - 1 - braced);
        const char* set = std::getenv(variable.c_str());
        string value = variable == "FOAM_CASE" ? caseDir : set ? set : "";

        // Those of the case's own OpenFOAM, if it still lies among them
        const size_t tutorials = caseDir.rfind("/tutorials/");
        if (variable == "FOAM_TUTORIALS" && tutorials + 1
            && isFolder(caseDir.substr(0, tutorials) + "/tutorials/resources"))
        {
            value = caseDir.substr(0, tutorials) + "/tutorials";
        }
        if (!value.empty())
        {
            name.replace(at, end + braced - at, value);
            at += value.size() - 1;
        }
    }
    return name;
}

node argumentsOf(const string& call)
{
    node arguments;
    words fields;
    string argument;
    int depth = 0;
    for (const char c : call)
    {
        depth -= c == ')';
        if ((c == ',' && depth == 1) || (c == ')' && depth == 0))
        {
            const size_t sign = argument.find('=');
            const words key = split(argument.substr(0, sign));
            if (sign + 1 && !key.empty())
            {
                arguments.set(
                    key[0], replaced(argument.substr(sign + 1), ",", " "));
            }
            else
            {
                fields.insert(fields.end(), key.begin(), key.end());
            }
            argument.clear();
        }
        else if (depth > 0)
        {
            argument += c;
        }
        depth += c == '(';
    }
    if (arguments.has("field"))
    {
        fields.push_back(arguments["field"].word());
    }
    if (!fields.empty())
    {
        arguments.set("fields", "(" + joined(fields, " ") + ")");
    }
    arguments.rename("funcName", "name");
    return arguments;
}

} // namespace caseImport
