// Base of a force on one phase that is written once, and serves as an fvOption
// on openfoam.com and as an fvModel on openfoam.org. Its entry `field` names
// the phase's velocity.

#ifndef pcImex_phaseForce_H
#define pcImex_phaseForce_H

#include "addToRunTimeSelectionTable.H"
#include "fvMatrices.H"

#ifdef OPENFOAM
#include "fvOption.H"
#else
#include "fvModel.H"
#endif

namespace Foam
{
namespace pcImex
{

#ifdef OPENFOAM
using sourceModel = fv::option;
#else
using sourceModel = fvModel;
#endif

class phaseForce : public sourceModel
{
public:
    // In each cell, per volume of mixture [N/m^3]
    virtual tmp<vectorField> force() const = 0;

#ifdef OPENFOAM
    phaseForce(
        const word& name,
        const word& type,
        const dictionary& dict,
        const fvMesh& mesh)
        : sourceModel(name, type, dict, mesh)
    {
        fieldNames_.setSize(1, dict.get<word>("field"));
        applied_.setSize(1, false);
    }

    using sourceModel::addSup;

    void addSup(
        const volScalarField&,
        const volScalarField&,
        fvVectorMatrix& equation,
        label) override
    {
        add(equation);
    }
#else
    phaseForce(
        const word& name,
        const word& type,
        const fvMesh& mesh,
        const dictionary& dict)
        : sourceModel(name, type, mesh, dict),
          field_(dict.lookup<word>("field"))
    {
    }

    using sourceModel::addSup;

    void addSup(
        const volScalarField&,
        const volScalarField&,
        const volVectorField&,
        fvVectorMatrix& equation) const override
    {
        add(equation);
    }

    wordList addSupFields() const override
    {
        return wordList(1, field_);
    }
    bool movePoints() override
    {
        return true;
    }
    void topoChange(const polyTopoChangeMap&) override {}
    void mapMesh(const polyMeshMap&) override {}
    void distribute(const polyDistributionMap&) override {}

private:
    const word field_;
#endif

private:
    void add(fvVectorMatrix& equation) const
    {
        const scalarField& V = mesh().V();
        equation.source() -= V * force();
    }
};

} // namespace pcImex
} // namespace Foam

#endif
