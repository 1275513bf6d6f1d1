#include "valueList.H"

#include <cctype>
#include <cmath>
#include <cstdlib>
#include <cstring>

namespace caseImport
{
namespace
{

// Of one number in the file; 0 in ASCII
size_t bytesOfNumber(const string& text, const string& path)
{
    const size_t start = text.find("FoamFile");
    const string header =
        start + 1 ? text.substr(start, text.find('}', start) - start) : "";
    if (!matches(header, ".*format[[:space:]]+binary.*"))
    {
        return 0;
    }
    if (contains(header, "MSB") || contains(header, "scalar=128"))
    {
        fail(
            path,
            "its binary format is not this machine's. Write it in ASCII.");
    }
    return contains(header, "scalar=32") ? sizeof(float) : sizeof(double);
}

template<class Stored>
double stored(const char* bytes)
{
    Stored value;
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

void skipSpace(const char*& at)
{
    while (std::isspace(*at))
    {
        ++at;
    }
}

// Up to and with the bracket that closes the list
void readText(const char*& at, numbers& data, const string& path)
{
    for (int depth = 1; depth > 0;)
    {
        skipSpace(at);
        if (*at && std::strchr("()}", *at))
        {
            depth += *at++ == '(' ? 1 : -1;
            continue;
        }
        char* end = nullptr;
        data.push_back(std::strtod(at, &end));
        if (end == at)
        {
            fail(
                path,
                *at ? "a list of values holds '" + string(at, strnlen(at, 12))
                          + "', which is no number"
                    : "it ends inside a list of values");
        }
        at = end;
    }
}

} // namespace

bool holdsValueList(const string& text, const size_t place)
{
    return matches(
        text.substr(place, 200).c_str(),
        "nonuniform[[:space:]]+(List<(scalar|vector)>|0).*");
}

std::shared_ptr<const fieldValues>
readValueList(const string& text, size_t& place, const string& path)
{
    fieldValues values;
    values.uniform = false;
    const char* at = &text[place] + std::strlen("nonuniform");
    skipSpace(at);
    if (*at == 'L')
    {
        values.width = std::strncmp(at, "List<vector>", 12) == 0 ? 3 : 1;
        at += 12;
    }
    char* end = nullptr;
    const size_t size = std::strtoul(at, &end, 10) * values.width;
    const bool counted = end != at;
    at = end;
    skipSpace(at);

    const size_t bytes = bytesOfNumber(text, path);
    numbers& data = values.data;
    if (*at == '(' && bytes && size)
    {
        const size_t left = &text.back() - at++;
        if (size >= (left + bytes - 1) / bytes || at[size * bytes] != ')')
        {
            fail(path, "a binary list of values is cut short");
        }
        for (; data.size() < size; at += bytes)
        {
            data.push_back(bytes == 4 ? stored<float>(at) : stored<double>(at));
        }
        ++at;
    }
    else if (*at == '(' || *at == '{')
    {
        values.uniform = *at++ == '{';
        readText(at, data, path);
    }
    if (counted && data.size() != (values.uniform ? values.width : size))
    {
        fail(path, "a list of values has not the length that stands before it");
    }
    for (const double value : data)
    {
        if (!std::isfinite(value))
        {
            fail(path, "a value is not finite. Did that run diverge?");
        }
    }
    place = at - text.data();
    return std::make_shared<const fieldValues>(std::move(values));
}

} // namespace caseImport
