#include "phaseTransport.H"
#include "inputError.H"
#include "massSources.H"

namespace Foam
{
namespace pcImex
{

defineTypeNameAndDebug(phaseTransport, 0);
defineRunTimeSelectionTable(phaseTransport, flow);

autoPtr<phaseTransport> phaseTransport::New(
    flowState& flow, const physicalFaces& boundary, const controls& settings)
{
    const auto& table = *flowConstructorTablePtr_;
    if (!table.found(settings.transport))
    {
        inputError(
            settings.dict,
            "transport",
            "unknown transport " + inQuotes(settings.transport) + ". "
                + nearestHint(settings.transport, table.sortedToc()));
    }
    if (flow.sources && flow.size() > 1 && settings.transport != "conservative")
    {
        inputError(
            settings.dict,
            "transport",
            inQuotes(settings.transport) + " cannot carry the mass source "
                + inQuotes(flow.sources->names[0])
                + " of constant/fvModels. Use `transport conservative`.");
    }
    if (!flow.fields.properties.compressedPairs().empty()
        && settings.transport != "conservative")
    {
        inputError(
            settings.dict,
            "transport",
            inQuotes(settings.transport)
                + " cannot apply the interfaceCompression of "
                  "constant/phaseProperties. Use `transport conservative`.");
    }
    return table[settings.transport](flow, boundary, settings);
}

} // namespace pcImex
} // namespace Foam
