// OpenFOAM's utilities, run on a copy of the source.

#ifndef pcImex_import_meshing_H
#define pcImex_import_meshing_H

#include "job.H"

namespace caseImport
{

// The time directories of a case, the earliest first
words timesIn(const string& folder);

// Runs in the job's `work`, and stops the import if it fails
void runUtility(const job& it, const words& command);

// What a case's script does before it starts the solver
struct preparation
{
    bool hasScript = false;
    bool setsFields = false;
    std::vector<words> meshCommands;

    // Programs whose effect the import cannot tell
    words others;
};

preparation preparationOf(const job& it);

// Joins the source's processor directories in `work`: the mesh if it has none,
// and the job's time unless `meshOnly`
void reconstruct(job& it, bool meshOnly);

// The cells of a zone, or of a set, of which it then makes a zone
const cellList& zoneOf(job& it, const node& name);

// Adds the cells of a zone generator to the mesh, and returns the zone's name
string makeZone(job& it, const node& shape, string name = "");

// The cells of a shape, in the spelling of setFields or of a zone generator
cellList cellsIn(job& it, const string& type, const node& shape);

// Whether a simple shape holds a point
bool holds(const string& type, const node& shape, const point& p);

} // namespace caseImport

#endif
