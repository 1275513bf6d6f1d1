// One import: the source case, and what the steps have found out so far.

#ifndef pcImex_import_job_H
#define pcImex_import_job_H

#include "geometry.H"
#include "report.H"

#include <map>

namespace caseImport
{

struct options
{
    bool force = false;

    // Empty for the source's own start, or "latestTime"
    string time;

    // [K] of all phases; 0 for each one's own
    double temperature = 0;
};

// The solvers whose files differ in meaning, not only in spelling
enum class lineage
{
    twoPhase,  // twoPhaseEulerFoam
    mixture,   // openfoam.com's multiphaseEulerFoam
    reacting,  // Its reacting solvers, and openfoam.org's up to 8
    interfaces // multiphaseEuler, with keys such as a_dispersedIn_b
};

struct phase
{
    string name;

    // Its dictionary in the source, and in the target
    node given;
    node written;

    // Whether the source reads its fraction, or takes 1 minus the rest
    bool hasAlpha = true;

    bool stationary = false;

    // The state that it is held at; 0 for a source without temperatures
    double T = 0;
    double rho = 0;

    // Its density at the patches that let it in at another temperature
    std::map<string, double> inletRho;

    // Such as k and Theta
    words turbulenceFields;
};

class job
{
    void identify();
    void readPhases();

public:
    const options asked;
    const string source;

    // Becomes the target
    const string stage;

    // A case for OpenFOAM's utilities
    const string work;

    report notes;

    // The source's files that have been dealt with
    words handled;

    node control;
    node properties;
    string solver;
    lineage kind = lineage::interfaces;
    bool fromFoundation = false;
    std::vector<phase> phases;
    point g{0, 0, 0};

    // The start, and the folders with its fields, the first choice first
    string time;
    words fieldFolders;
    bool developed = false;

    geometry mesh;
    bool setsFields = false;
    std::map<string, node> fields;

    // [Pa] at which the densities are taken
    double pressure = 0;

    // Of the target, which gets them once they are tried
    node ourControl;
    node functions;

    job(const string& from, const string& folder, const options& given);

    // Whether the source is of this OpenFOAM's flavour
    bool native() const;

    // Names are relative to the source, without .gz or .orig.
    bool has(const string& name) const;
    node read(const string& name);

    // The first of several that it has; empty for none
    node readAny(const string& names);

    void write(const string& name, const node& dict) const;

    // Null for none
    const phase* phaseNamed(const string& name) const;
};

} // namespace caseImport

#endif
