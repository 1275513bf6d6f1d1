#include "textItem.H"

#include <cstdlib>

namespace Foam
{
namespace pcImex
{

bool isNumeric(const std::string& item)
{
    return item.find_first_not_of("0123456789+-.eE") == std::string::npos
           && item.find_first_of("0123456789") <= 1
           && item.find_first_of("eE") != 0;
}

bool isBadNumber(const std::string& item)
{
    char* end = nullptr;
    const long double value = std::strtold(item.c_str(), &end);
    return *end != '\0' || value > 1e300L || value < -1e300L;
}

std::string invisibleIn(const std::string& item)
{
    const auto holds = [&item](const char* bytes)
    { return item.find(bytes) != std::string::npos; };
    if (holds("\xEF\xBB\xBF"))
    {
        return "a byte-order mark (BOM)";
    }
    if (holds("\xC2\xA0") || holds("\xE2\x80\xAF") || holds("\xE2\x80\x8B"))
    {
        return "a no-break or zero-width space";
    }
    for (const char c : item)
    {
        if (static_cast<unsigned char>(c) < ' ')
        {
            return "a control character";
        }
    }
    return "";
}

} // namespace pcImex
} // namespace Foam
