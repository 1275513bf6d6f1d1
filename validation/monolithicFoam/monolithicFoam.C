// The paper's semi-monolithic scheme, for a flow that starts at rest: implicit
// viscous terms, implicit drag with a lagged coefficient, and no splitting.
//
// Steps 2 to 4 are repeated from the same old state, each time with the newest
// pressure, stress and slip. At the fixed point the predicted and end-of-step
// velocities are one, and solve the coupled system. The operators in space are
// the solver's, so what differs is the treatment of time alone.

#include "argList.H"
#include "Time.H"
#include "fvMesh.H"

#include "meshAccess.H"
#include "scheme.H"
#include "solverPerformance.H"

namespace Foam
{
namespace pcImex
{

class monolithicScheme
{
public:
    explicit monolithicScheme(const fvMesh& mesh)
        : time_(mesh.time()),
          phases_(mesh),
          settings_(fvSolutionDict(mesh)),
          flow_(phases_),
          boundary_(flow_),
          transport_(phaseTransport::New(flow_, boundary_, settings_)),
          momentum_(flow_, settings_),
          projection_(flow_, boundary_, settings_),
          diagnostics_(flow_),
          monitor_(phases_),
          gamma_(flow_.grid.nCells),
          old_(flow_.size()),
          previous_(flow_.size())
    {
        if (flow_.size() != 2 || phases_.properties.pairs().size() != 1
            || settings_.implicitDrag || time_.value() != 0)
        {
            FatalErrorInFunction
                << "monolithicFoam needs two phases with drag, a start at "
                << "time 0, and `drag explicit` in system/fvSolution: it "
                << "iterates on that force." << exit(FatalError);
        }
        SolverPerformance<scalar>::debug = 0;
        SolverPerformance<vector>::debug = 0;
        flow_.publishFractions();
        momentum_.measure();
    }

    void advance()
    {
        const scalar deltaT = time_.deltaTValue();
        report_.solves.clear();
        lagDragCoefficient(time_.value() - deltaT);
        forAll(old_, k)
        {
            phaseState& phase = flow_.phases[k];
            phase.alphaOld = phase.alpha;
            old_[k] = phase.U;
        }
        transport_->advance(deltaT, report_);
        flow_.exchange(&phaseState::alpha);
        flow_.publishFractions();

        report_.solves.append(solveCoupled(deltaT));

        flow_.publishFluxes();
        flow_.publishVelocities();
        diagnostics_.measure(deltaT, report_);
        monitor_.record(report_);
    }

private:
    const Time& time_;

    phaseSystem phases_;

    const controls settings_;

    flowState flow_;

    physicalFaces boundary_;

    autoPtr<phaseTransport> transport_;

    momentumPredictor momentum_;

    projection projection_;

    diagnostics diagnostics_;

    runMonitor monitor_;

    stepReport report_;

    scalarList gamma_;

    // The velocities of the last step, and of the last pass
    List<cellArray<vector>> old_;

    List<cellArray<vector>> previous_;

    void lagDragCoefficient(const scalar time)
    {
        const phaseState& a = flow_.phases[0];
        const phaseState& b = flow_.phases[1];
        forAll(gamma_, c)
        {
            const scalar first = a.floored(c);
            const scalar second = b.floored(c);
            const scalar slip = mag(a.U[c] - b.U[c]);
            phases_.properties.pairs()[0].gamma(
                1, &first, &second, &slip, time, &gamma_[c]);
        }
    }

    void preparePass(const scalar deltaT)
    {
        phaseState& a = flow_.phases[0];
        phaseState& b = flow_.phases[1];
        forAll(gamma_, c)
        {
            // Relaxed so that it would be exact in a cell by itself
            const scalar stiffness =
                deltaT * gamma_[c]
                * (1 / (a.rho * a.floored(c)) + 1 / (b.rho * b.floored(c)));
            a.explicitDrag[c] +=
                (gamma_[c] * (b.U[c] - a.U[c]) - a.explicitDrag[c])
                / (1 + stiffness);
            b.explicitDrag[c] = -a.explicitDrag[c];
        }
        forAll(old_, k)
        {
            phaseState& phase = flow_.phases[k];
            previous_[k] = phase.U;
            phase.U = old_[k];

            // Step 2 weights it by sqrt(alpha alphaOld), where alpha is due
            forAll(gamma_, c)
            {
                phase.coupling[c] *=
                    sqrt(phase.floored(c) / phase.flooredOld(c));
            }
        }
    }

    // How far the end-of-step velocities are from the predicted ones and from
    // the last pass's, in the energy norm and relative to their size
    scalar gap() const
    {
        vector2D sums(0, 0);
        forAll(old_, k)
        {
            const phaseState& phase = flow_.phases[k];
            forAll(gamma_, c)
            {
                const vector& U = phase.U[c];
                sums +=
                    phase.rho * phase.alpha[c] * flow_.grid.V[c]
                    * vector2D(
                        magSqr(U - phase.u[c]) + magSqr(U - previous_[k][c]),
                        magSqr(U));
            }
        }
        reduce(sums, sumOp<vector2D>());
        return sqrt(sums.x() / (sums.y() + VSMALL));
    }

    stepReport::solve solveCoupled(const scalar deltaT)
    {
        const scalar tolerance =
            readScalar(time_.controlDict().lookup("coupledTolerance"));
        const label maxPasses = 1000;
        stepReport::solve result{"coupled", 0, 0, 0, false};
        while (!result.converged)
        {
            stepReport inner;
            preparePass(deltaT);
            momentum_.predict(deltaT, inner);
            projection_.solvePressure(
                deltaT, transport_->followsMeanFlux(), inner);
            projection_.correctVelocities(deltaT, inner);

            result.final = gap();
            result.initial = max(result.initial, result.final);
            result.converged = result.final < tolerance;
            if (++result.iterations == maxPasses)
            {
                FatalErrorInFunction << "The coupled system stalled at "
                                     << result.final << exit(FatalError);
            }
        }
        return result;
    }
};

} // namespace pcImex
} // namespace Foam

using namespace Foam;

int main(int argc, char* argv[])
{
#include "setRootCase.H"
#include "createTime.H"

    fvMesh mesh(IOobject(
        fvMesh::defaultRegion,
        pcImex::timeName(runTime),
        runTime,
        IOobject::MUST_READ));

    pcImex::monolithicScheme scheme(mesh);
    while (runTime.run())
    {
        ++runTime;
        Info << "Time = " << pcImex::timeName(runTime) << nl;
        scheme.advance();
        runTime.write();
    }
    Info << "End\n" << endl;
    return 0;
}
