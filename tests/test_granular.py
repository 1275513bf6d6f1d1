"""Granular solids on any mesh, at long steps, in parallel and over a restart.

The validation has the flows with exact solutions and measurements."""

import numpy as np
import pytest

from flows import (
    AIR, BUBBLES, G, WATER, assert_within, speed, volume_error,
    worst_difference,
)
from foamcase import (
    MESH_KINDS, Below, any_box, box, inlet, is_foundation, opening, split_box,
    steps, wedge,
)
from foamcase.granular import add_grain_model, add_kinetic_theory, grain_walls
from test_invariance import TIGHTER, results

MU_I = {"type": "muI", "mus": 0.6, "mu2": 0.86, "I0": 0.3}
SAND = {"rho": 2650, "d": 1e-3, "alphaMax": 0.6}
BEADS = {"rho": 2500, "d": 3e-4, "alphaMax": 0.62}
ENDS = {"bottom": "patch", "top": "patch"}
FLOOR = {"type": "fixedFluxPressure", "value": 0}
SCHAEFFER = {"frictionalStressModel": "Schaeffer", "Schaeffer": {"phi": 30}}
EXPONENTIAL = {"preAlphaExp": 500, "expMax": 1000, "g0": 1000}


def drags(solids, fluid):
    law = {"type": "GidaspowErgunWenYu"}
    return {f"{name}_dispersedIn_{fluid}": law for name in solids}


def step_of_sand(x, y, z):
    return 0.6 * (y < np.where(x < 0.04, 0.06, 0.02))


def sand(new_case, control, mesh=None, alpha=step_of_sand, count=1, **more):
    """Under water, in a closed box."""
    names = ["sand", "grit"][:count]
    share = alpha if count == 1 else lambda *at: alpha(*at) / count
    own = SAND | {"viscosity": MU_I, "residualAlpha": 1e-6 / count}
    return new_case(
        mesh or box((12, 10), (0.12, 0.1)),
        dict.fromkeys(names, own) | {"water": WATER},
        {"drag": drags(names, "water")},
        G,
        {f"alpha.{name}": share for name in names},
        control=control,
        **more,
    )


def bed(new_case, control, mesh=None, count=1, gas=0.3, laws=None, **more):
    """Air blows through beads that start deeper on one side."""
    names = ["beads", "pearls"][:count]
    none = dict.fromkeys(names, 0)
    walls = {
        f"{field}.{name}": condition
        for field, condition in grain_walls(0.1, 0.9).items() for name in names
    }

    def alpha(x, y, z):
        return 0.5 * (y < np.where(x < 0.03, 0.08, 0.06))

    solids = {
        name: BEADS | {"d": 3e-4 * (k + 1)} for k, name in enumerate(names)
    }
    collisions = {"beads_pearls": {"type": "Syamlal", "e": 0.9}}
    case = new_case(
        mesh or box((8, 20), (0.08, 0.2), patches=ENDS),
        solids | {"air": {"rho": 1.2, "mu": 1.8e-5}},
        {"drag": drags(names, "air") | (collisions if count > 1 else {})},
        G,
        {
            **{f"alpha.{n}": lambda *at: alpha(*at) / count for n in names},
            **{f"Theta.{name}": 1e-4 for name in names},
            "alpha.air": lambda *at: 1 - alpha(*at),
        },
        {
            "*": walls,
            "bottom": {"Theta.*": "zeroGradient", "p": FLOOR} | inlet(
                none | {"air": 1},
                dict.fromkeys(names, (0, 0, 0)) | {"air": (0, gas, 0)},
            ),
            "top": {"Theta.*": "zeroGradient"} | opening(none | {"air": 1}),
        },
        control,
        **more,
    )
    for name in names:
        add_kinetic_theory(case, name, **(laws or {}))
    return case


def slurry(new_case, control, **more):
    """Sand with kinetic theory settles in water under air."""
    top = opening({"sand": 0, "water": 0, "air": 1})
    case = new_case(
        box((8, 16), (0.08, 0.16), patches={"top": "patch"}),
        {"sand": SAND, "water": WATER, "air": AIR},
        {"drag": BUBBLES["drag"] | drags(["sand"], "water")
         | drags(["sand"], "air")},
        G,
        {
            "alpha.sand": lambda x, y, z: 0.45 * (y < 0.1) * (x < 0.04),
            "alpha.air": Below(0.12, 0, 1),
            "Theta.sand": 1e-6,
        },
        {"top": {k: v for k, v in top.items() if k != "alpha.water"}},
        control,
        **more,
    )
    add_kinetic_theory(case, "sand")
    return case


def pressed(new_case, control, **more):
    case = bed(new_case, control, **more)
    add_grain_model(case, "beads", "phasePressure", EXPONENTIAL)
    slip = {"type": "slip"}
    case.edit("0/U.beads", {"boundaryField": {"left": slip, "right": slip}})
    return case


FLOWS = {
    "slump": (sand, 0.005),
    "two sands": (lambda *a, **k: sand(*a, count=2, **k), 0.005),
    "cyclic": (
        lambda *a, **k: sand(*a, box((12, 10), (0.12, 0.1), cyclic="x"), **k),
        0.005,
    ),
    "bed": (bed, 0.002),
    "two sizes": (lambda *a, **k: bed(*a, count=2, **k), 0.002),
    "equilibrium": (
        lambda *a, **k: bed(*a, laws={"equilibrium": True}, **k), 0.002
    ),
    "phasePressure": (pressed, 0.002),
    "slurry": (slurry, 0.005),
}


def assert_sound(case, solids, most):
    history = case.history()
    total = max(
        sum(case.field(f"alpha.{name}", time) for name in solids).max()
        for time in case.times()
    )
    assert_within(
        volume=(volume_error(case, solids), 1e-7),
        overfill=(max(total - most, 0), 0.005),
        negative=(min(history[f"min.{n}"].min() for n in solids).clip(max=0),
                  1e-9),
        sum=(np.abs(history["alphaSum"] - 1).max(), 2e-6),
    )


@pytest.mark.parametrize("flow", FLOWS)
def test_two_ranks_equal_one(new_case, flow):
    build, delta_t = FLOWS[flow]
    tight = {"solvers": TIGHTER["solvers"] | {
        r"Theta\..*": {"tolerance": 1e-14}
    }}
    serial, parallel = (
        build(new_case, steps(12, delta_t), solution=tight) for _ in range(2)
    )
    serial.run()
    parallel.run(2)
    names = [name for name in results(serial) if not name.startswith("U.")]
    difference, name = worst_difference(serial, parallel, names + ["U"])
    assert difference < 1e-6, name


@pytest.mark.parametrize("flow", FLOWS)
def test_a_restart_equals_an_unbroken_run(new_case, flow):
    build, delta_t = FLOWS[flow]
    unbroken = build(new_case, steps(30, delta_t))
    unbroken.run()
    broken = build(new_case, steps(20, delta_t))
    broken.run()
    broken.edit("system/controlDict", {"endTime": 30 * delta_t,
                                       "writeInterval": 10})
    assert "computed anew" not in broken.run().log
    names = results(unbroken) + ["particlePressure"]
    difference, name = worst_difference(unbroken, broken, names)
    assert difference < 1e-12, name


def test_friction_keeps_its_memory_when_the_case_is_decomposed(new_case):
    unbroken = sand(new_case, steps(24, 0.005), solution=TIGHTER)
    unbroken.run()
    broken = sand(new_case, steps(12, 0.005), solution=TIGHTER)
    broken.run()
    broken.edit("system/controlDict", {"endTime": 0.12})
    broken.run(2)
    difference, name = worst_difference(unbroken, broken, ["alpha.sand", "U"])
    assert difference < 1e-6, name


def test_two_equal_sands_flow_as_one(new_case):
    one, two = (
        sand(new_case, steps(40, 0.005), count=n, solution=TIGHTER)
        for n in (1, 2)
    )
    one.run()
    two.run()
    total = two.field("alpha.sand") + two.field("alpha.grit")
    assert np.abs(total - one.field("alpha.sand")).max() < 1e-3


@pytest.mark.parametrize("level", [0.05, 0.053, 0.059])
def test_the_pressure_at_depth_is_the_weight_above(new_case, level):
    """Wherever the surface lies in its cell. The walls bear nothing."""
    mesh = box((1, 10), (0.01, 0.1), cyclic="x")
    case = sand(new_case, steps(400, 0.01), mesh, Below(level, 0.6))
    case.run()
    weight = 0.6 * 1650 * 9.81
    depth = level - case.mesh.centres[:3, 1]

    # At rest, friction may bear a part of the weight, as in real sand
    assert case.field("particlePressure")[:3] == pytest.approx(
        weight * depth, rel=0.15
    )
    assert speed(case, "U").max() < 1e-6


@pytest.mark.parametrize("kind", MESH_KINDS)
def test_a_heap_stands_on_any_mesh(new_case, kind):
    """At 22°, where the friction angle is 31°."""
    mesh = any_box(kind, (0.16, 0.1, 0.03), 0.01)
    case = sand(
        new_case, steps(200, 0.01, 100), mesh,
        lambda x, y, z: 0.6 * np.clip(8.5 - 40 * x - 100 * y, 0, 1),
    )
    case.run()
    assert_sound(case, ["sand"], 0.6)

    def offset(time):
        held = case.field("alpha.sand", time) * case.mesh.volumes
        return np.average(case.mesh.centres[:, 0], weights=held) - 0.08

    # A level bed has none, and 10 % of it is 2° of the slope
    rough = kind in ("tetrahedra", "polyhedra", "snappy")

    # On those its surface wears away, and this is a regression bound
    assert offset(2) == pytest.approx(offset(0), rel=0.4 if rough else 0.1)


@pytest.mark.parametrize("kind", [
    *MESH_KINDS,
    "wedge",
    pytest.param("joined", marks=pytest.mark.skipif(
        is_foundation(), reason="openfoam.org has no cyclicAMI"
    )),
])
def test_a_bed_fluidises_on_any_mesh(new_case, kind):
    if kind == "wedge":
        mesh = wedge((8, 20), 0.08, 0.2, patches=ENDS)
    elif kind == "joined":
        mesh = split_box((8, 10), (6, 10), (0.08, 0.2), patches=ENDS)
    else:
        mesh = any_box(kind, (0.08, 0.2, 0.03), 0.014, ENDS)
    case = bed(new_case, steps(400, 0.002, 10), mesh)
    case.run()
    assert_sound(case, ["beads"], 0.62)

    areas = case.mesh.face_areas[case.mesh.patches["bottom"].faces]
    areas = np.linalg.norm(areas, axis=1)
    weight = 2500 * 9.81 * case.history()["volume.beads"][0]
    late = case.times()[10:]
    drops = [areas @ case.patch_field("p", "bottom", time) for time in late]
    assert np.mean(drops) == pytest.approx(weight, rel=0.15)


@pytest.mark.parametrize("delta_t", [0.001, 0.02])
@pytest.mark.parametrize("laws", [
    {},
    SCHAEFFER,
    SCHAEFFER | {"radialModel": "LunSavage", "alphaMinFriction": 0.61},
], ids=["JohnsonJacksonSchaeffer", "Schaeffer", "LunSavage"])
def test_beads_that_fall_come_to_rest_at_any_step(new_case, laws, delta_t):
    """However steep the law of their pressure is."""
    count = round(1 / delta_t)
    case = bed(new_case, steps(count, delta_t, count // 10), gas=0, laws=laws)
    case.write_field(
        "alpha.beads", lambda x, y, z: 0.3 * (y < 0.15),
        {"top": opening({"beads": 0})},
    )
    (case.path / "0/alpha.air").unlink()
    case.run()
    assert_sound(case, ["beads"], 0.62)
    alpha = case.field("alpha.beads")
    onset = laws.get("alphaMinFriction", 0.5)
    assert alpha[:8].min() > min(onset, 0.58)
    assert speed(case, "U.beads")[alpha > onset].max() < 0.01


@pytest.mark.parametrize("granular", [True, False])
def test_a_screen_keeps_the_beads_that_the_air_blows_against_it(
    new_case, granular
):
    case = bed(new_case, steps(600, 0.0005, 100), gas=3)
    case.edit("0/U.beads", {"boundaryField": {
        side: {"type": "slip"} for side in ("left", "right", "top")
    }})
    if not granular:
        (case.path / "constant/momentumTransport.beads").unlink()
        case.edit("constant/phaseProperties", {"beads": {"mu": 0.1}})
    case.run()
    assert_sound(case, ["beads"], 0.62)
    assert case.field("alpha.beads")[-8:].min() > 0.5
