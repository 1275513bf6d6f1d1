"""What a case may say of its grains, and that each entry does what it says."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from foamcase import Below, Case, box, fixed, steps
from foamcase.granular import (
    KINETIC_THEORY, add_grain_model, add_kinetic_theory, grain_walls,
)
from foamcase.writer import merged
from small_column import assert_refused, gap

RHO, D, PACKED = 2500, 1e-3, 0.62
ROOT_PI = np.sqrt(np.pi)
FILE = "constant/momentumTransport.grains"
FIELDS = ("alpha.grains", "U.grains", "U.air", "p", "Theta.grains")
PHASES = {
    "grains": {"rho": RHO, "d": D, "alphaMax": PACKED},
    "air": {"rho": 1.2, "mu": 1.8e-5},
}
WALLS = {f"{name}.grains": it for name, it in grain_walls(0.3, 0.8).items()}
MU_I = {"type": "muI", "mus": 0.38, "mu2": 0.64, "I0": 0.3}
PHASE_PRESSURE = {"preAlphaExp": 20, "expMax": 1000, "g0": 1e4}
GAS = {"radialModel": "CarnahanStarling", "frictionalStressModel": "none"}


def heap(new_case, **changes):
    """A block of grains that collapses; it has no model yet."""
    return new_case(**merged({
        "mesh": box((6, 8), (0.06, 0.08)),
        "phases": PHASES,
        "models": {
            "drag": {"grains_dispersedIn_air": {"type": "GidaspowErgunWenYu"}}
        },
        "g": (0, -9.81, 0),
        "fields": {
            "alpha.grains": lambda x, y, z: 0.505 * (x < 0.03) * (y < 0.05),
            "Theta.grains": 1e-3,
        },
        "control": steps(20, 0.002),
    }, changes))


def kinetic_heap(new_case, entries=None, **changes):
    case = heap(new_case, **merged({"boundary": {"*": WALLS}}, changes))
    add_grain_model(
        case, "grains", "kineticTheory", merged(KINETIC_THEORY, entries)
    )
    return case


def contact(alpha):
    return (2 - alpha) / (2 * (1 - alpha) ** 3)


def viscosity(alpha, Theta, e):
    """Gidaspow's, with Carnahan and Starling's radial distribution."""
    x = (1 + e) * contact(alpha)
    return RHO * D * np.sqrt(Theta) * (
        10 * ROOT_PI / (96 * x) * (1 + 0.8 * alpha * x) ** 2
        + 0.8 * alpha**2 * x / ROOT_PI
    )


def respell(case, model, entries):
    """As twoPhaseEulerFoam's examples have it."""
    (case.path / FILE).unlink()
    case.write("constant/turbulenceProperties.grains", {
        "simulationType": "RAS",
        "RAS": {
            "RASModel": model, "turbulence": True, "printCoeffs": True,
            f"{model}Coeffs": {**entries, "alphaMax": PACKED},
        },
    })


def test_both_spellings_of_kinetic_theory(new_case):
    ours, theirs = kinetic_heap(new_case), kinetic_heap(new_case)
    older = {
        "granularViscosityModel": "viscosityModel",
        "granularConductivityModel": "conductivityModel",
        "JohnsonJacksonSchaeffer": "JohnsonJacksonSchaefferCoeffs",
    }
    respell(theirs, "kineticTheory", {
        older.get(key, key): value for key, value in KINETIC_THEORY.items()
    })
    ours.run()
    theirs.run()
    assert gap(theirs, ours, FIELDS) == 0


def test_both_spellings_of_phase_pressure(new_case):
    ours, theirs = heap(new_case), heap(new_case)
    for case in (ours, theirs):
        add_grain_model(case, "grains", "phasePressure", PHASE_PRESSURE)
    respell(theirs, "phasePressure", PHASE_PRESSURE)
    ours.run()
    theirs.run()
    assert gap(theirs, ours, FIELDS[:-1]) == 0


@pytest.mark.parametrize("entries, words", [
    ({"e": None}, ["'e'", "missing"]),
    ({"e": 1.1}, ["'e'", "1.1"]),
    ({"e": 1, "equilibrium": True}, ["'e'", "below 1"]),
    ({"alphaMax": 0.6}, ["'alphaMax'", "phaseProperties has 0.62"]),
    ({"alphaMinFriction": 0}, ["'alphaMinFriction'"]),
    ({"radialModel": None}, ["'radialModel'", "missing"]),
    ({"radialModel": "Carnahan"}, ["'radialModel'", "CarnahanStarling"]),
    ({"granularPressureModel": "Lunn"}, ["SyamlalRogersOBrien"]),
    ({"granularViscosityModel": "Lun"}, ["HrenyaSinclair"]),
    ({"granularConductivityModel": "HrenyaSinclair"}, ["'L'", "missing"]),
    ({"frictionalStressModel": "Coulomb"}, ["JohnsonJacksonSchaeffer"]),
    ({"viscosityModel": "Syamlal"}, ["granularViscosityModel", "Remove one"]),
    ({"equilibrum": True}, ["unknown entry", "'equilibrium'"]),
    ({"JohnsonJacksonSchaeffer": {"psi": 1}}, ["'psi'", "unknown entry"]),
    ({"JohnsonJacksonSchaeffer": {"phi": 120}}, ["'phi'", "90"]),
    ({"continuousPhase": "water"}, ["'continuousPhase'", "air"]),
], ids=lambda value: "+".join(value) if isinstance(value, dict) else "")
def test_bad_entries_of_kinetic_theory(new_case, entries, words):
    assert_refused(kinetic_heap(new_case, entries), *words)


@pytest.mark.parametrize("changes, words", [
    ({"fields": {"Theta.grains": -1}}, ["Theta.grains", "negative"]),
    ({"phases": {"grains": {"d": None}}, "models": None}, ["'d'", "missing"]),
    ({"phases": {"grains": {"alphaMax": None, "mu": 1}}}, ["packing limit"]),
    ({"phases": {"grains": {"alphaMax": None}}}, ["need alphaMax"]),
    (
        {"boundary": {"top": {
            "U.grains": WALLS["U.grains"] | {"specularityCoefficient": 2}
        }}},
        ["'specularityCoefficient'"],
    ),
])
def test_what_kinetic_theory_needs(new_case, changes, words):
    assert_refused(kinetic_heap(new_case, **changes), *words)


@pytest.mark.parametrize("entries, words", [
    ({}, ["'mu'", "momentumTransport.grains"]),
    ({"mu": 0}, ["'mu'", "momentumTransport.grains"]),
    ({"viscosity": MU_I, "alphaMax": None}, ["'alphaMax'", "packing limit"]),
    ({"viscosity": MU_I, "d": None}, ["'d'", "its viscosity"]),
    ({"viscosity": MU_I | {"mu2": 0.3}}, ["'mu2'", "less than mus"]),
    ({"viscosity": MU_I | {"I1": 0.3}}, ["'I1'", "unknown entry"]),
])
def test_bad_grains_without_a_model(new_case, entries, words):
    case = heap(new_case, phases={"grains": entries}, models=None)
    assert_refused(case, *words)


def test_theta_is_required(new_case):
    case = kinetic_heap(new_case)
    (case.path / "0/Theta.grains").unlink()
    assert_refused(case, "Theta.grains is missing", "[0 2 -2 0 0 0 0]")


def test_rough_walls_need_kinetic_theory(new_case):
    case = heap(
        new_case, phases={"grains": {"viscosity": MU_I}}, boundary={"*": WALLS}
    )
    assert_refused(case, "U.grains", "needs kineticTheory")


@pytest.mark.parametrize("mu", [None, 0.5])
def test_mu_adds_to_the_granular_viscosity(new_case, mu):
    """A weak wave of shear decays among elastic grains."""
    alpha, Theta, k = 0.3, 0.01, 2 * np.pi / 0.1
    case = new_case(
        box((1, 32), (0.01, 0.1), cyclic="xy"),
        merged(PHASES, {"grains": {"mu": mu}}),
        fields={
            "alpha.grains": alpha, "Theta.grains": Theta,
            "U.grains": lambda x, y, z: (1e-3 * np.sin(k * y), 0 * y, 0 * y),
        },
        control=steps(250, 0.002),
    )
    add_kinetic_theory(case, "grains", e=1, **GAS)
    case.run()
    first, last = (case.field("U.grains", t)[:, 0].max() for t in (0, 0.5))
    nu = (viscosity(alpha, Theta, 1) / alpha + (mu or 0)) / RHO
    assert np.log(first / last) / 0.5 == pytest.approx(nu * k**2, 0.01)


def test_johnson_and_jacksons_wall_in_couette_flow(new_case):
    """The lid is rough and adiabatic, and the floor is theirs."""
    e, specularity, restitution, cells, height = 0.95, 0.3, 0.8, 40, 0.008
    case = new_case(
        box((1, cells), (0.01, height), cyclic="x"),
        PHASES,
        fields={"alpha.grains": 0.3, "Theta.grains": 0.01},
        boundary={"bottom": WALLS, "top": {"U.grains": fixed((1, 0, 0))}},
        control=steps(2000, 0.002),
    )
    add_kinetic_theory(case, "grains", e=e, **GAS)
    case.run()
    alpha, Theta = case.field("alpha.grains"), case.field("Theta.grains")
    dy = height / cells
    rate = np.gradient(case.field("U.grains")[:, 0], dy)
    stress = (viscosity(alpha, Theta, e) * rate)[1:-1]

    slip = case.patch_field("U.grains", "bottom")[0, 0]
    wall = case.patch_field("Theta.grains", "bottom")[0]
    impacts = (
        np.pi * np.sqrt(3 * wall) * RHO * alpha[0] * contact(alpha[0]) / PACKED
    )
    assert slip > 0.1
    assert stress == pytest.approx(specularity * impacts * slip / 6, 0.02)

    # What the floor conducts is what collisions take, less the work of shear.
    collisions = (
        12 * (1 - e**2) * RHO * alpha**2 * contact(alpha) * Theta**1.5
        / (D * ROOT_PI)
    )
    conducted = collisions.sum() * dy - stress.mean() * (1 - slip)
    made = impacts * specularity * slip**2 / 6
    lost = impacts * (1 - restitution**2) * wall / 4
    assert conducted == pytest.approx(made - lost, abs=0.02 * min(made, lost))


def test_phase_pressure_bears_the_weight_above(new_case):
    case = new_case(
        box((1, 50), (0.01, 0.025), empty="x"),
        {"grains": PHASES["grains"], "water": {"rho": 1000, "mu": 1e-3}},
        {"drag": {"grains_dispersedIn_water": {"type": "WenYu"}}},
        g=(0, -9.81, 0),
        fields={"alpha.grains": Below(0.02, 0.45)},
        control=steps(500, 0.002),
    )
    add_grain_model(case, "grains", "phasePressure", PHASE_PRESSURE)
    case.run()
    alpha = case.field("alpha.grains")
    above = (alpha[::-1].cumsum()[::-1] - alpha / 2) * 0.025 / 50
    deep = above > 0.1 * above[0]
    exact = PACKED + np.log(1500 * 9.81 * above[deep] * 20 / 1e4) / 20
    assert alpha[deep] == pytest.approx(exact, abs=0.002)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("user") / "grains"
    shutil.copytree(Path(__file__).with_name("userGrains"), folder)
    Case(folder).tool("wmake", "libso")
    return {"libs": [f'"{folder}/libuserGrains.so"']}


def test_a_users_closures(new_case, library):
    e = KINETIC_THEORY["e"]
    eta = (1 + e) / 2
    mu, kappa = ROOT_PI / (6 * (3 - e)), 15 * ROOT_PI / (4 * (41 - 33 * eta))
    theirs = kinetic_heap(new_case, {
        "radialModel": "myRadial",
        "granularPressureModel": "myPressure",
        "granularViscosityModel": "myViscosity",
        "granularConductivityModel": "myConductivity",
        "frictionalStressModel": "myFriction",
        "JohnsonJacksonSchaeffer": None,
        "myPressure": {"streaming": 0, "colliding": 4 * eta},
        "myViscosity": {
            "streaming": mu,
            "colliding": 1.6 * eta * (mu * (3 * eta - 2) + 1 / ROOT_PI),
        },
        "myConductivity": {
            "streaming": kappa,
            "colliding":
                2.4 * kappa * eta**2 * (4 * eta - 3) + 4 * eta / ROOT_PI,
        },
    }, control=library)
    ours = kinetic_heap(new_case, {
        "radialModel": "CarnahanStarling",
        "granularPressureModel": "SyamlalRogersOBrien",
        "granularViscosityModel": "Syamlal",
        "granularConductivityModel": "Syamlal",
        "frictionalStressModel": "Schaeffer",
        "JohnsonJacksonSchaeffer": None,
        "Schaeffer": {"phi": 30},
    })
    ours.run()
    theirs.run()
    assert gap(theirs, ours, FIELDS) < 1e-5


def test_a_users_dense_rheology(new_case, library):
    theirs, ours, smooth = (
        heap(
            new_case, phases={"grains": {"viscosity": law, "alphaMax": 0.505}},
            control=library,
        )
        for law in (
            {"type": "myRheology", "friction": 0.5},
            {"type": "Coulomb", "mus": 0.5},
            {"type": "Coulomb", "mus": 0.1},
        )
    )
    for case in (theirs, ours, smooth):
        case.run()
    assert gap(theirs, ours, FIELDS[:-1]) == 0
    assert gap(theirs, smooth, ["alpha.grains"]) > 0.01
