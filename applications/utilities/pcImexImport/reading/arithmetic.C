#include "arithmetic.H"

#include <cctype>
#include <cmath>
#include <cstdlib>

namespace caseImport
{
namespace
{

const double degree = M_PI / 180;

struct unit
{
    const char* names;
    double factor;
};

const unit units[] = {
    {"kg m s K kmol A Cd Hz N Pa J W V rad", 1},
    // Names of dimensions
    {"mass length time temperature area volume rate velocity acceleration "
     "density force energy power pressure kinematicPressure kinematicStress "
     "kinematicViscosity dynamicViscosity dynamicDiffusivity volumetricFlux "
     "massFlux turbulentKineticEnergy turbulentEpsilon turbulentOmega "
     "turbulentViscosity",
     1},
    {"um us ml cSt", 1e-6},
    {"g mm ms l mol cP", 1e-3},
    {"cm %", 1e-2},
    {"km kPa", 1e3},
    {"bar", 1e5},
    {"MPa", 1e6},
    {"atm", 101325},
    {"min", 60},
    {"hr", 3600},
    {"day", 86400},
    {"in", 0.0254},
    {"ft", 0.3048},
    {"yd", 0.9144},
    {"lb", 0.45359237},
    {"lbf", 4.4482216},
    {"psi", 6894.7573},
    {"cal", 4.184},
    {"kcal", 4184},
    {"deg", degree},
    {"rot", 2 * M_PI},
    {"rpm", M_PI / 30}};

struct function
{
    const char* name;
    double (*of)(double, double);
};

const function functions[] = {
    {"pi", [](double, double) { return M_PI; }},
    {"scalar", [](double x, double) { return x; }},
    {"degToRad", [](double x, double) { return x * degree; }},
    {"radToDeg", [](double x, double) { return x / degree; }},
    {"sqr", [](double x, double) { return x * x; }},
    {"pow3", [](double x, double) { return x * x * x; }},
    {"sqrt", [](double x, double) { return std::sqrt(x); }},
    {"cbrt", [](double x, double) { return std::cbrt(x); }},
    {"sin", [](double x, double) { return std::sin(x); }},
    {"cos", [](double x, double) { return std::cos(x); }},
    {"tan", [](double x, double) { return std::tan(x); }},
    {"asin", [](double x, double) { return std::asin(x); }},
    {"acos", [](double x, double) { return std::acos(x); }},
    {"atan", [](double x, double) { return std::atan(x); }},
    {"exp", [](double x, double) { return std::exp(x); }},
    {"log", [](double x, double) { return std::log(x); }},
    {"log10", [](double x, double) { return std::log10(x); }},
    {"mag", [](double x, double) { return std::abs(x); }},
    {"round", [](double x, double) { return std::round(x); }},
    {"floor", [](double x, double) { return std::floor(x); }},
    {"ceil", [](double x, double) { return std::ceil(x); }},
    {"label", [](double x, double) { return std::trunc(x); }},
    {"pow", [](double x, double y) { return std::pow(x, y); }},
    {"atan2", [](double x, double y) { return std::atan2(x, y); }},
    {"min", [](double x, double y) { return std::fmin(x, y); }},
    {"max", [](double x, double y) { return std::fmax(x, y); }}};

const function* functionNamed(const string& name)
{
    for (const function& candidate : functions)
    {
        if (name == candidate.name)
        {
            return &candidate;
        }
    }
    return nullptr;
}

// Numbers, names, macros and single signs
words pieces(const string& text)
{
    words found;
    for (size_t i = 0, end; i < text.size(); i = end)
    {
        end = i + 1;
        const char c = text[i];
        if (std::isdigit(c) || c == '.')
        {
            char* after = nullptr;
            std::strtod(&text[i], &after);
            end = after > &text[i] ? after - text.data() : end;
        }
        else if (c == '$' && text[end] == '{')
        {
            end = text.find('}', i) + 1 ? text.find('}', i) + 1 : text.size();
        }
        else if (std::isalpha(c) || c == '$')
        {
            const auto inMacro = [&]
            {
                // A slash divides, unless a name follows it.
                return c == '$'
                       && (text[end] == '.' || text[end] == '!'
                           || (text[end] == '/'
                               && matches(
                                   text.substr(end),
                                   "/(\\.\\.|[A-Za-z][A-Za-z0-9_]*($|[^A-Za-z0-"
                                   "9_(:])).*")));
            };
            while (std::isalnum(text[end]) || text[end] == '_'
                   || text[end] == ':' || inMacro())
            {
                ++end;
            }
        }
        if (!std::isspace(c))
        {
            found.push_back(text.substr(i, end - i));
        }
    }
    return found;
}

string unitIn(const string& marked)
{
    return unquoted(replaced(marked, unitMark, "\""));
}

// By recursive descent
class calculator
{
    const node& entry_;
    size_t& next_;

    string get()
    {
        return next_ < entry_.tokens.size() ? entry_.tokens[next_++] : "";
    }

    bool accept(const string& sign)
    {
        const bool found = next_ < entry_.tokens.size()
                           && unquoted(entry_.tokens[next_]) == sign;
        next_ += found;
        return found;
    }

    void expect(const bool met) const
    {
        if (!met)
        {
            entry_.fail(
                "its formula is not arithmetic on scalars. Write the value.");
        }
    }

    // Of a macro's value; 1 for none
    double unit()
    {
        const bool found = next_ < entry_.tokens.size()
                           && startsWith(entry_.tokens[next_], unitMark);
        return found ? unitFactor(unitIn(get()), entry_.where) : 1;
    }

    double product()
    {
        double value = factor();
        for (bool times; (times = accept("*")) || accept("/");)
        {
            value = times ? value * factor() : value / factor();
        }
        return value;
    }

    double sum()
    {
        double value = product();
        for (bool plus; (plus = accept("+")) || accept("-");)
        {
            value += plus ? product() : -product();
        }
        return value;
    }

public:
    calculator(const node& entry, size_t& next) : entry_(entry), next_(next) {}

    double factor()
    {
        if (accept("-") || accept(unquoted(negationMark)))
        {
            return -factor();
        }
        if (accept("+") || accept(unquoted(formulaMark)))
        {
            return factor();
        }
        if (accept("("))
        {
            const double value = sum();
            expect(accept(")") && std::isfinite(value));
            return value;
        }
        const double before = unit();
        const string token = unquoted(get());
        if (const function* called = functionNamed(token))
        {
            double x = 0;
            double y = 0;
            if (accept("(") && !accept(")"))
            {
                x = sum();
                y = accept(",") ? sum() : 0;
                expect(accept(")"));
            }
            return called->of(x, y);
        }
        expect(isNumber(token));
        return before * std::strtod(token.c_str(), nullptr) * unit();
    }
};

void scaleTokens(words& tokens, size_t first, size_t end, const double factor)
{
    for (size_t i = first; i < end; ++i)
    {
        const bool length = i + 1 < end && tokens[i + 1] == "(" && i == first;
        if (isNumber(tokens[i]) && !length)
        {
            tokens[i] = rounded(factor * std::atof(tokens[i].c_str()), 15);
        }
    }
}

// The first token of the number or list that ends before `end`; else `end`
size_t valueBefore(const words& tokens, const size_t end)
{
    int depth = 0;
    for (size_t i = end; i-- > 0;)
    {
        depth += (tokens[i] == ")") - (tokens[i] == "(");
        if (depth <= 0)
        {
            return depth == 0 && (i + 1 < end || isNumber(tokens[i])) ? i : end;
        }
    }
    return end;
}

// A unit belongs to the value before it, or else to those after it.
void applyUnit(node& entry, const size_t at)
{
    words& tokens = entry.tokens;
    const string unit = unitIn(tokens[at]);
    tokens.erase(tokens.begin() + at);
    const size_t first = valueBefore(tokens, at);
    size_t end = at;
    while (first == at && end < tokens.size() && tokens[end] != ";")
    {
        if (startsWith(tokens[end++], unitMark))
        {
            entry.fail("two units stand together. Write its values in SI.");
        }
    }
    double factor = unitFactor(unit, entry.where);
    const string& key =
        first && tokens.size() > 1 ? tokens[first - 1] : entry.key;
    factor /= oneOf(key, "phi angle") || (unit == "deg" && entry.key == "edges")
                  ? degree
                  : 1;
    scaleTokens(tokens, first, end, factor);
    if (entry.list && factor != 1)
    {
        fieldValues scaled = *entry.list;
        for (double& value : scaled.data)
        {
            value *= factor;
        }
        entry.list = std::make_shared<const fieldValues>(scaled);
    }
}

} // namespace

string markedFormula(const string& formula)
{
    string marked = string(formulaMark) + " ( ";
    for (const string& piece : pieces(formula))
    {
        const string name = piece.substr(piece.rfind(':') + 1);
        if (isNumber(piece) || piece[0] == '$' || oneOf(piece, "( )"))
        {
            marked += piece + " ";
        }
        else if (oneOf(piece, "+ - * / ,") || functionNamed(name))
        {
            marked += "\"" + name + "\" ";
        }
        else
        {
            return "";
        }
    }
    return marked + ")";
}

double unitFactor(const string& unit, const string& where)
{
    if (matches(unit, "[-+0-9. \t]*"))
    {
        return 1;
    }
    const words parts = pieces(unit);
    numbers signs{1};
    double factor = 1;
    double sign = 1;
    for (size_t i = 0; i < parts.size(); ++i)
    {
        const string& part = parts[i];
        if (oneOf(part, "* / ( )"))
        {
            if (part == "(")
            {
                signs.push_back(signs.back() * sign);
            }
            signs.resize(signs.size() - (part == ")" && signs.size() > 1));
            sign = part == "/" ? -1 : 1;
            continue;
        }
        double value = isNumber(part) ? std::atof(part.c_str()) : 0;
        for (const auto& known : units)
        {
            value = oneOf(part, known.names) ? known.factor : value;
        }
        if (value == 0)
        {
            fail(where, "the unit [" + unit + "] is unknown. Write it in SI.");
        }
        double power = 1;
        if (i + 2 < parts.size() && parts[i + 1] == "^")
        {
            i += 2;
            const bool negative = parts[i] == "-" && i + 1 < parts.size();
            i += negative;
            power = (negative ? -1 : 1) * std::atof(parts[i].c_str());
        }
        factor *= std::pow(value, signs.back() * sign * power);
        sign = 1;
    }
    return factor;
}

double factorOf(const node& units, const size_t index)
{
    const string unit = units.names().at(index);
    return unitFactor(unit.substr(1, unit.size() - 2), units.where);
}

void evaluate(node& entry)
{
    words tokens;
    for (size_t i = 0; i < entry.tokens.size();)
    {
        const string& token = entry.tokens[i];
        const bool plus = token == "+" && i + 1 < entry.tokens.size()
                          && isNumber(entry.tokens[i + 1]);
        tokens.push_back(
            token == formulaMark || token == negationMark || plus
                ? exact(calculator(entry, i).factor())
                : entry.tokens[i++]);
    }
    entry.tokens = tokens;

    // These name units and have no value.
    const bool kept = oneOf(entry.key, "dimensions units");
    for (size_t i = 0; i < entry.tokens.size(); ++i)
    {
        string& token = entry.tokens[i];
        if (startsWith(token, unitMark) && kept)
        {
            token = "[" + unitIn(token) + "]";
        }
        else if (startsWith(token, unitMark))
        {
            applyUnit(entry, i--);
        }
    }
}

} // namespace caseImport
