// Transient solver for any number of incompressible, interpenetrating phases,
// with one pressure equation a step and no outer iterations.

#include "argList.H"
#include "Time.H"
#include "fvMesh.H"

#include "caseChecks.H"
#include "meshAccess.H"
#include "runControl.H"
#include "scheme.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("Euler-Euler flow of 1 to 32 incompressible phases.");

#include "setRootCase.H"

    pcImex::checkBeforeTime(args);

#include "createTime.H"

    fvMesh mesh(IOobject(
        fvMesh::defaultRegion,
        pcImex::timeName(runTime),
        runTime,
        IOobject::MUST_READ));

    pcImex::scheme scheme(mesh, pcImex::faceOrder::inRuns);

    Info << "Starting time loop\n" << endl;

    while (runTime.run())
    {
        if (scheme.adjustsTimeStep())
        {
            pcImex::setTimeStep(runTime, scheme.nextDeltaT());
        }

        ++runTime;
        Info << "Time = " << pcImex::timeName(runTime) << nl;

        scheme.advance();

        runTime.write();
    }

    Info << "ExecutionTime = " << runTime.elapsedCpuTime()
         << " s  ClockTime = " << runTime.elapsedClockTime() << " s\n\nEnd\n"
         << endl;

    return 0;
}
