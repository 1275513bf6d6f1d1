#include "host.H"
#include "spelling.H"

namespace caseImport
{
namespace
{

void select(node& source, const string& zone)
{
    source.remove("select selectionMode cellZone cellSet points");
    if (!hostIsFoundation())
    {
        source.set("selectionMode", zone == "all" ? "all" : "cellZone");
    }
    if (hostIsFoundation() || zone != "all")
    {
        source.set("cellZone", zone);
    }
}

} // namespace

stockSource bodyForce(
    const string& field,
    const string& zone,
    const string& volumeMode,
    const node& terms)
{
    node source;
    source.set(
        "type",
        hostIsFoundation() ? "semiImplicitSource" : "vectorSemiImplicitSource");
    select(source, zone);
    source.set("volumeMode", volumeMode);
    if (hostIsFoundation())
    {
        source.open("sources").set(field, terms);
        return {"constant/fvModels", source};
    }
    // The name that both v1912 and v2412 read
    source.open("injectionRateSuSp")
        .set(
            field,
            "(" + listText(terms["explicit"].vector()) + " "
                + exact(terms["implicit"].number()) + ")");
    return {"constant/fvOptions", source};
}

stockSource porousZone(const string& zone, node coefficients)
{
    const string type =
        hostIsFoundation() ? "porosityForce" : "explicitPorositySource";
    select(coefficients, zone);
    node source;
    source.set("type", type);
    source.set(type + "Coeffs", coefficients);
    return {
        hostIsFoundation() ? "constant/fvModels" : "constant/fvOptions",
        source};
}

stockSource drivenFlow(const string& zone, node coefficients)
{
    const node* given = coefficients.findAny("U fields");
    const string field =
        given && !given->names().empty() ? given->names()[0] : "U";
    node source = parsed("type meanVelocityForce;");
    select(source, zone);
    hostIsFoundation() ? source.set("U", field)
                       : source.set("fields", "(" + field + ")");
    source.take(coefficients, "Ubar relaxation");
    return {
        hostIsFoundation() ? "system/fvConstraints" : "constant/fvOptions",
        source};
}

} // namespace caseImport
