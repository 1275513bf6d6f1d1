// Where a file of constant/ is.

#ifndef pcImex_constantFile_H
#define pcImex_constantFile_H

#include "Time.H"
#include "fileOperation.H"

namespace Foam
{
namespace pcImex
{

// A rank's own copy if it has one, and else the undecomposed case's
inline fileName constantFile(const objectRegistry& mesh, const word& name)
{
    const Time& time = mesh.time();
    const fileName local = time.constant() / mesh.dbDir() / name;
    return fileHandler().isFile(time.path() / local)
               ? time.path() / local
               : time.rootPath() / time.globalCaseName() / local;
}

} // namespace pcImex
} // namespace Foam

#endif
