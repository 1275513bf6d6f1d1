#include "kineticTheory.H"
#include "caseChecks.H"
#include "fatalErrors.H"
#include "finiteGuard.H"
#include "grainWalls.H"
#include "mathematicalConstants.H"
#include "newField.H"
#include "pairCells.H"
#include "readField.H"
#include "scalarSettings.H"

namespace Foam
{
namespace pcImex
{

namespace
{

const scalar pi = constant::mathematical::pi;

const scalar rootPi = std::sqrt(pi);

const scalar defaultTolerance = 1e-6;

// Shear heats in proportion to sqrt(Theta), and could not start from 0
// [m^2/s^2]
const scalar leastTheta = 1e-20;

labelList readFluids(strictDict& in, const flowState& flow)
{
    DynamicList<label> fluids;
    DynamicList<word> names;
    forAll(flow.phases, k)
    {
        if (flow[k].loadFactor == 0)
        {
            fluids.append(k);
            names.append(flow[k].fields.name());
        }
    }
    if (!in.found("continuousPhase"))
    {
        return labelList(fluids);
    }
    const word name = in.choice("continuousPhase", wordList(names));
    return labelList(
        1, fluids[std::find(names.begin(), names.end(), name) - names.begin()]);
}

autoPtr<volScalarField> readTheta(flowState& flow, const word& name)
{
    const timeDirectory& start = flow.fields.restart().start();
    stopIfAnyRank(
        start.has(name)
            ? ""
            : start.path(name)
                  + " is missing. kineticTheory needs it: add a volScalarField "
                    "with the dimensions [0 2 -2 0 0 0 0], such as 1e-4 with "
                    "zeroGradient on all patches."
                  + start.advice());
    autoPtr<volScalarField> Theta =
        readField<volScalarField>(flow.grid.mesh, start, name, true);
    checkValues(Theta());
    checkBoundaries(Theta());

    std::string fault;
    if (Theta->dimensions() != sqr(dimVelocity))
    {
        fault = "dimensions are " + toText(Theta->dimensions())
                + ", but must be " + toText(sqr(dimVelocity));
    }
    else if (!Theta->empty() && min(Theta->primitiveField()) < 0)
    {
        fault = "internalField must not be negative";
    }
    for (const fvPatchScalarField& condition : Theta->boundaryField())
    {
        if (!condition.coupled() && !condition.empty() && min(condition) < 0)
        {
            fault = "the value on patch " + condition.patch().name()
                    + " must not be negative";
        }
    }
    stopIfAnyRank(
        fault.empty() ? fault : start.path(name) + ": " + fault + ".");
    return Theta;
}

} // namespace

struct kineticTheory::block
{
    blockArray alpha;
    blockArray g0;

    // As the closures have them
    blockArray pressure;
    blockArray viscosity;
    blockArray conductivity;

    // The viscosity that heats
    const scalar* heated = viscosity;
    blockArray algebraic;

    block(const kineticTheory& model, const label start, const label size)
    {
        const kineticClosures& laws = model.laws_;
        for (label i = 0; i < size; ++i)
        {
            alpha[i] =
                max(model.solids_.load[start + i] * laws.grains.alphaMax,
                    model.residualAlpha_);
        }
        laws.radial->g0(size, alpha, g0);
        const grainCells cells{size, alpha, g0};
        laws.pressure->coefficient(cells, pressure);
        laws.viscosity->coefficient(cells, viscosity);
        laws.conductivity->coefficient(cells, conductivity);
        if (model.equilibrium_)
        {
            laws.algebraic->coefficient(cells, algebraic);
            heated = algebraic;
        }
    }
};

kineticTheory::kineticTheory(strictDict& in, const grainInput& input)
    : flow_(input.flow),
      grid_(flow_.grid),
      solids_(input.solids),
      k_(input.k),
      member_(input.member),
      phase_(flow_[k_]),
      laws_(in, phase_.fields.properties),
      equilibrium_(in.flag("equilibrium", false)),
      residualAlpha_(
          in.number("residualAlpha", dimless, range::leftOpen(0, 0.1), 1e-4)),
      maxNut_(in.number("maxNut", dimArea / dimTime, range::positive(), 1000)),
      fluids_(readFluids(in, flow_)),
      Theta_(readTheta(flow_, phase_.fields.eddies.nameOf("Theta"))),
      nut_(newField<volScalarField>(
          grid_.mesh,
          phase_.fields.eddies.nameOf("nut"),
          dimArea / dimTime,
          scalar(0),
          IOobject::AUTO_WRITE)),
      impacts_(grid_.nCells, 0.0),
      perConductivity_(impacts_),
      shear_(impacts_),
      bulk_(impacts_),
      hidden_(impacts_)
{
    in.finish();
    if (equilibrium_ && laws_.grains.e == 1)
    {
        in.fail(
            "e",
            "with `equilibrium on` it must be below 1, or nothing balances the "
            "heating");
    }
    if (equilibrium_)
    {
        return;
    }
    const word& name = Theta_->name();
    requireEuler(grid_.mesh, name);
    unknown_.reset(new scalarEquation::unknown{
        Theta_(),
        convectionOf(
            grid_.mesh,
            name,
            {phase_.fields.alphaPhi.name(),
             phase_.fields.eddies.nameOf("alphaRhoPhi")},
            phase_.fields.alpha.name()),
        {grid_.mesh, "laplacian(kappa,Theta)"},
        true});
    if (!input.equation)
    {
        input.equation = std::make_unique<scalarEquation>(grid_, flow_.work);
    }
    equation_ = input.equation.get();

    // A mass source that gives no value brings the cell's own
    const scalar none = -VGREAT;
    if (flow_.sources)
    {
        for (const auto& each : flow_.sources->injected(k_, Theta_(), &none))
        {
            if (each.value != none)
            {
                injected_.push_back({each.source, max(each.value, 0.0)});
            }
        }
    }
}

// Per mass: Gidaspow's 3 gamma, and Koch's agitation times sqrt(Theta)
void kineticTheory::findDrag(scalarField& cooling, scalarField& agitation) const
{
    const scalar factor = laws_.grains.d / (4 * rootPi);
    for (const label fluid : fluids_)
    {
        for (pairCells cells(flow_, k_, fluid); cells.size > 0; cells.next())
        {
            blockArray gamma;
            cells.findDrag(gamma);
            for (label i = 0; i < cells.size; ++i)
            {
                const scalar rate = gamma[i] / (phase_.rho * cells.alphaA[i]);
                cooling[cells.start + i] += 3 * rate;
                agitation[cells.start + i] +=
                    factor * sqr(rate * cells.slip[i]);
            }
        }
    }
}

// Per mass and with q = sqrt(Theta), the sources are
//
//     heating q - expansion q^2 - collisions q^3 - cooling q^2 + agitation/q
void kineticTheory::findTerms(const scalar deltaT)
{
    const grainConstants& grains = laws_.grains;
    const scalar d = grains.d;
    const scalar impacts = pi * std::sqrt(3.0) / (grains.alphaMax * d);
    const scalar bulkFactor = 4 * (1 + grains.e) * d / (3 * rootPi);
    const scalar loss = 12 * (1 - sqr(grains.e)) / (d * rootPi);

    scalarField& Theta = Theta_->primitiveFieldRef();
    scalarField cooling(equilibrium_ ? 0 : grid_.nCells, 0.0);
    scalarField agitation(cooling);
    if (!equilibrium_)
    {
        findDrag(cooling, agitation);
    }

    for (label start = 0; start < grid_.nCells; start += cellBlock::maxSize)
    {
        const label size = min(label(cellBlock::maxSize), grid_.nCells - start);
        const block at(*this, start, size);
        for (label i = 0; i < size; ++i)
        {
            const label c = start + i;
            const scalar perAlpha = 1 / at.alpha[i];
            const scalar x = at.alpha[i] * at.g0[i];
            shear_[c] = d * at.viscosity[i] * perAlpha;
            bulk_[c] = bulkFactor * x;
            impacts_[c] = impacts * d * at.g0[i];
            perConductivity_[c] =
                impacts * x / (at.conductivity[i] + ROOTVSMALL);

            const tensor& gradU = solids_.gradU[c];
            const scalar div = tr(gradU);
            const scalar heating =
                2 * d * at.heated[i] * perAlpha * magSqr(dev(symm(gradU)))
                + bulk_[c] * sqr(div);
            const scalar expansion = at.pressure[i] * perAlpha * div;
            const scalar collisions =
                loss * at.g0[i] * max(at.alpha[i], residualAlpha_ * perAlpha)
                + ROOTVSMALL;

            // Within the step Theta follows the strain by this share, and with
            // it the pressure and the viscosity
            const scalar q = std::sqrt(max(Theta[c], leastTheta));
            const scalar follows =
                equilibrium_ ? 1
                             : q / (collisions * q + 1.5 / deltaT) * collisions;
            hidden_[c] =
                follows
                * (shear_[c] + sqr(at.pressure[i] * perAlpha) / collisions);
            if (equilibrium_)
            {
                const scalar root =
                    std::sqrt(sqr(expansion) + 4 * collisions * heating);
                Theta[c] = sqr((root - expansion) / (2 * collisions));
                continue;
            }

            const scalar sink = cooling[c] + max(expansion, 0.0);
            scalar Sp = collisions * q;

            // Cold grains are agitated at the temperature that they will reach
            const scalar reach = agitation[c] / (1.5 / deltaT + sink + Sp);
            const scalar Su =
                heating * q - min(expansion, 0.0) * sqr(q)
                + agitation[c] / (reach > pow3(q) ? std::cbrt(reach) : q);

            // This makes free cooling exact, and vanishes in a steady state
            Sp += deltaT / 6 * Sp * max(Sp - Su / sqr(q), 0.0);

            equation_->D[c] = d * q * at.conductivity[i] * perAlpha / 1.5;
            equation_->Su[c] = Su / 1.5;
            equation_->Sp[c] = (Sp + sink) / 1.5;
        }
    }
}

void kineticTheory::heatWalls()
{
    auto& temperatures = Theta_->boundaryFieldRef();
    forAll(temperatures, patchi)
    {
        const labelUList& cells = grid_.mesh.boundary()[patchi].faceCells();
        if (auto* wall = dynamic_cast<grainThetaFvPatchScalarField*>(
                &temperatures[patchi]))
        {
            wall->strike(
                scalarField(perConductivity_, cells),
                phase_.u.cdata() + grid_.slot(grid_.start(patchi)));
        }
    }
}

void kineticTheory::advance(const scalar deltaT, stepReport& report)
{
    findTerms(deltaT);
    heatWalls();
    if (equilibrium_)
    {
        cellArray<scalar> values;
        grid_.load(Theta_(), values);
        grid_.exchange(values);
        grid_.evaluate(values, Theta_());
        return;
    }

    const scalarEquation::medium carrier{
        phase_.alphaOld,
        phase_.alpha,
        phase_.alphaPhi,
        phase_.fields.properties.residualAlpha()};
    if (flow_.sources)
    {
        flow_.sources->addTo(
            injected_, phase_, carrier.floor, equation_->Su, equation_->Sp);
    }
    const word& name = Theta_->name();
    const solveRecord result = equation_->solve(
        *unknown_,
        carrier,
        deltaT,
        solverOf(grid_.mesh, name, defaultTolerance));
    if (!std::isfinite(result.final))
    {
        stopNonFinite(grid_.mesh, name, -1);
    }
    report.solves.append(result);
}

void kineticTheory::findPressures(
    const label start,
    const label size,
    const scalar* load,
    scalar* kinetic,
    scalar* frictional) const
{
    blockArray alpha = {}, g0;
    for (label i = 0; i < size; ++i)
    {
        alpha[i] = load[i] * laws_.grains.alphaMax;
    }
    laws_.radial->g0(size, alpha, g0);
    laws_.pressure->coefficient({size, alpha, g0}, kinetic);
    const scalar* Theta = &Theta_()[start];
    for (label i = 0; i < size; ++i)
    {
        kinetic[i] *= phase_.rho * Theta[i];
    }
    laws_.friction->pressure(size, alpha, frictional);
}

void kineticTheory::addViscosities(solidMixture& solids)
{
    const scalarField& Theta = Theta_->primitiveField();
    const cellArray<scalar>& share = solids.members[member_].share;
    const cellArray<scalar>& pressure = flow_.contact.pressure;
    const scalar time = laws_.friction->viscosityPerPressure();
    cellArray<scalar> nut(grid_.nSlots);
    for (label c = 0; c < grid_.nCells; ++c)
    {
        const scalar mass = phase_.rho * solids.load[c] * laws_.grains.alphaMax;
        const scalar motion = mass * std::sqrt(Theta[c]);
        const scalar mu =
            min(motion * shear_[c] + time * solids.rubbing[c] * pressure[c],
                phase_.rho * maxNut_);
        solids.shearViscosity[c] += share[c] * mu;
        solids.bulkViscosity[c] += share[c] * motion * bulk_[c];
        solids.hiddenViscosity[c] += share[c] * motion * hidden_[c];
        nut[c] = mu / mass;
    }
    for (label f = grid_.nShared; f < grid_.nFaces; ++f)
    {
        nut[grid_.slot(f)] = nut[grid_.owner[f]];
    }
    grid_.exchange(nut);
    grid_.store(nut, nut_());

    for (fvPatchVectorField& U : phase_.fields.U.boundaryFieldRef())
    {
        if (auto* wall = dynamic_cast<grainSlipFvPatchVectorField*>(&U))
        {
            scalarField perViscosity(U.size());
            forAll(U, i)
            {
                const label c = U.patch().faceCells()[i];
                perViscosity[i] =
                    impacts_[c] * std::sqrt(Theta[c]) / (nut[c] + ROOTVSMALL);
            }
            wall->strike(perViscosity);
        }
    }
}

} // namespace pcImex
} // namespace Foam
