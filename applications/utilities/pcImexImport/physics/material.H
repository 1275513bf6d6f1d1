// Density and viscosity from a phase's thermophysical file.

#ifndef pcImex_import_material_H
#define pcImex_import_material_H

#include "job.H"

namespace caseImport
{

class material
{
    struct component
    {
        node dict;
        double massFraction;
    };

    node file_;
    string stateLaw_;
    string transportLaw_;
    std::vector<component> components_;

    void readSpecies(job& it, const phase& one);

public:
    material(job& it, const phase& one);

    // At p [Pa] and T [K]. A solid's viscosity is 0.
    double rho(double p, double T) const;
    double mu(double p, double T) const;
};

// A relative error below this is not worth a line of the report.
const double noticeable = 0.002;

// Sets each phase's T, rho and mu
void readThermodynamics(job& it);

// [Pa] from the top of the mesh to its bottom
double weightOfContents(job& it);

} // namespace caseImport

#endif
