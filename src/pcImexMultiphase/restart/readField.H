// Reading a field at the start time, with errors that say what to do.

#ifndef pcImex_readField_H
#define pcImex_readField_H

#include "caseFile.H"
#include "exactField.H"
#include "fatalErrors.H"
#include "fvMesh.H"
#include "timeDirectory.H"

namespace Foam
{
namespace pcImex
{

//- keep: register the field and write it, exactly, with each time
template<class FieldType>
autoPtr<FieldType> readField(
    const fvMesh& mesh,
    const timeDirectory& start,
    const word& name,
    const bool keep)
{
    autoPtr<FieldType> field;
    const std::string fault = caughtError(
        [&]
        {
            checkEncoding(start.path(name));
            const IOobject io(
                name,
                start.name(),
                mesh,
                IOobject::MUST_READ,
                keep ? IOobject::AUTO_WRITE : IOobject::NO_WRITE,
                keep);
            field.reset(new exactField<FieldType>(io, mesh));
        });
    if (!fault.empty())
    {
        stopRun(
            start.path(name) + " cannot be read: " + fault + start.advice());
    }
    return field;
}

} // namespace pcImex
} // namespace Foam

#endif
