#include "modelEntries.H"
#include "runControl.H"
#include "fileNameList.H"

namespace Foam
{
namespace pcImex
{

void openLibraries(const Time& runTime, strictDict& in)
{
    if (!in.found("libs"))
    {
        return;
    }
    for (const fileName& library : fileNameList(in.dict().lookup("libs")))
    {
        if (!openLibrary(runTime, library))
        {
            in.fail(
                "libs",
                "cannot load " + library
                    + "; the warning above has the cause.");
        }
    }
}

const dictionary* findCoefficients(strictDict& in, const word& model)
{
    const wordList names{model, word(model + "Coeffs")};
    const dictionary* found = nullptr;
    for (const word& key : in.dict().toc())
    {
        if (!in.dict().isDict(key))
        {
            continue;
        }
        const dictionary& dict = in.subDict(key);
        if (isAmong(key, names))
        {
            if (found)
            {
                in.fail(key, "the coefficients are given twice. Remove one.");
            }
            found = &dict;
        }
        else if (
            !dict.empty() && resembles(key, nearest(key, names))
            && key.find(model) != 0)
        {
            inputWarning(
                in.dict(), key, "nothing reads it. " + nearestHint(key, names));
        }
    }
    return found;
}

} // namespace pcImex
} // namespace Foam
