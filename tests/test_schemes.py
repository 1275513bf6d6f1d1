"""The fused loops against OpenFOAM's own operators and solvers."""

import numpy as np
import pytest

from flows import TIGHT, stir, worst_difference
from foamcase import box, shear, steps

FRACTIONS = r"div\(phi,alpha.*\)"
MOMENTUM = r"div\(alphaPhi.*,U.*\)"
GRADED = box((12, 10), (1, 1), grading=(2, 0.5))


def through_openfoam(scheme):
    """The same scheme, under a name that has no fused loop."""
    return f"Gauss fixedBlended 1 {scheme} upwind"


def same_flow(new_case, changes, densities, names, limit=1e-9, **keywords):
    cases = [
        stir(
            new_case,
            steps(5, 0.01),
            densities,
            mesh=GRADED,
            **{"solution": TIGHT, **keywords, **change},
        )
        for change in changes
    ]
    for case in cases:
        case.run()
    difference, name = worst_difference(*cases, names)
    assert difference < limit, name


@pytest.mark.parametrize(
    "scheme",
    ["upwind", "linear", "limitedLinearV 1", "limitedLinearV 0.3", "vanLeerV"],
)
def test_fused_convection_of_momentum(new_case, scheme):
    changes = [
        {"schemes": {"divSchemes": {MOMENTUM: entry}}}
        for entry in (f"Gauss {scheme}", through_openfoam(scheme))
    ]
    # OpenFOAM caps the limiter's argument at 2000, and van Leer's feels it
    limit = 1e-5 if scheme == "vanLeerV" else 1e-9
    same_flow(new_case, changes, (1,), ["U.fluid0", "p"], limit)


@pytest.mark.parametrize("transport", ["conservative", "sqrt"])
@pytest.mark.parametrize("scheme", ["upwind", "linear", "limitedLinear 1"])
def test_fused_convection_of_fractions(new_case, scheme, transport):
    changes = [
        {"schemes": {"divSchemes": {FRACTIONS: entry}}}
        for entry in (f"Gauss {scheme}", through_openfoam(scheme))
    ]
    same_flow(
        new_case,
        changes,
        (1, 3, 2),
        ["alpha.fluid0", "U.fluid1"],
        least=0.05,
        options={"transport": transport},
    )


def test_fused_gradient(new_case):
    changes = [
        {"schemes": {"gradSchemes": {"default": entry}}}
        for entry in ("Gauss linear", "cellLimited Gauss linear 0")
    ]
    same_flow(new_case, changes, (1,), ["U.fluid0", "p"], nu=0.1)


def test_fused_gauss_seidel(new_case):
    krylov = {
        "solver": "PBiCGStab",
        "preconditioner": "DILU",
        "tolerance": 1e-13,
    }
    changes = [
        {},
        {"solution": {"solvers": TIGHT["solvers"] | {"U.*": krylov}}},
    ]
    same_flow(new_case, changes, (1, 3), ["U.fluid0", "p"], least=0.05)


def test_a_scheme_with_an_explicit_correction_is_applied(new_case):
    def energy(scheme):
        case = stir(
            new_case,
            steps(20, 0.005),
            (1,),
            mesh=box((24, 24), (1, 1)),
            schemes={"divSchemes": {MOMENTUM: f"Gauss {scheme}"}},
        )
        case.run()
        return case.history()["kineticEnergy"][-1]

    central = energy("linear")
    lost = central - energy("upwind")
    assert abs(central - energy("linearUpwind grad(U)")) < 0.2 * lost


def test_correctors_converge_on_an_oblique_mesh(new_case):
    def velocity(correctors):
        case = stir(
            new_case,
            steps(5, 0.02),
            (1,),
            solution=TIGHT,
            mesh=box((12, 12), (1, 1)).mapped(shear(30)),
            options={"nNonOrthogonalCorrectors": correctors},
        )
        case.run()
        return case.field("U.fluid0")

    converged = velocity(40)
    errors = [np.abs(velocity(n) - converged).max() for n in (0, 2, 8)]
    assert errors[1] < 0.5 * errors[0] and errors[2] < 0.1 * errors[1]


def test_implicit_and_imex_stress_differ_in_first_order(new_case):
    def gap(count):
        fields = []
        for viscous in ("imex", "implicit"):
            case = stir(
                new_case,
                steps(count, 0.02 / count),
                (1, 3),
                least=0.1,
                nu=0.1,
                options={"viscous": viscous},
            )
            case.run()
            fields.append(case.field("U.fluid0"))
        return np.linalg.norm(fields[0] - fields[1])

    assert 1.7 < gap(8) / gap(16) < 2.6


@pytest.mark.parametrize(
    "group, entry, cause",
    [
        ("ddtSchemes", "backward", "must be Euler"),
        ("ddtSchemes", "steadyState", "must be Euler"),
        ("laplacianSchemes", "Gauss cubic corrected", "must be Gauss linear"),
    ],
)
def test_a_scheme_that_would_be_ignored_is_refused(
    new_case, group, entry, cause
):
    case = stir(new_case, steps(1, 0.01), schemes={group: {"default": entry}})
    run = case.run(check=False)
    assert run.returncode == 1
    assert "fvSchemes" in run.log and cause in run.log
