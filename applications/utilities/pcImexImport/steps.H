// The steps of an import, in the order in which they run. Each is in the file
// of the name beside it.

#ifndef pcImex_import_steps_H
#define pcImex_import_steps_H

#include "job.H"

namespace caseImport
{

void findRefusals(job&);     // physics/refusals
void chooseStart(job&);      // mesh/start
void makeMesh(job&);         // mesh/meshing
void importPhases(job&);     // physics/phases
void importTurbulence(job&); // physics/turbulence
void importInterfaces(job&); // physics/interfaces
void importSources(job&);    // physics/sources
void importOpenings(job&);   // fields/openings
void importFields(job&);     // fields/conditions
void importPressure(job&);   // fields/pressure
void importNumerics(job&);   // settings/numerics
void importControl(job&);    // settings/control
void keepMesh(job&);         // mesh/meshing
void importFunctions(job&);  // settings/functions
void tryOneStep(job&);       // settings/trial
void listOtherFiles(job&);   // settings/control

} // namespace caseImport

#endif
