"""Interface compression keeps a front sharp, and all that the transport
promises."""

import itertools

import numpy as np
import pytest

from flows import (
    AIR, BUBBLES, G, SAND, TIGHT, WATER, assert_within, stir, top_speeds,
    volume_error, worst_difference,
)
from foamcase import (
    Below, any_box, box, distorted, is_foundation, opening, split_box, steps,
)

BINARY = {"writeFormat": "binary"}


def compress(case, pairs):
    case.edit("constant/phaseProperties", {"interfaceCompression": pairs})
    return case


def all_pairs(names, coefficient=1):
    return {
        f"{a}_{b}": coefficient for a, b in itertools.combinations(names, 2)
    }


def disc_at(centre, radius=0.2):
    return lambda x, y, z: np.hypot(x - centre[0], y - centre[1]) < radius


def drift(new_case, blobs, delta_t, mesh=None, **changes):
    """Discs of dyed fluid go twice across a periodic box, and once up it."""
    names = [*blobs, "clear"]
    return new_case(
        mesh or box((32, 32), (1, 1), cyclic="xy"),
        {name: {"rho": 1, "nu": 1e-6} for name in names},
        {"drag": all_pairs(names, {"type": "linear", "K": 1e3})},
        fields={f"alpha.{name}": blob for name, blob in blobs.items()}
        | {"alpha.clear": lambda *at: 1 - sum(b(*at) for b in blobs.values())}
        | {f"U.{name}": (1, 0.5, 0) for name in names},
        control=steps(round(2 / delta_t), delta_t) | BINARY,
        **changes,
    )


def thickness(case, name, radius=0.2):
    """Of a disc's rim, in cells: a linear ramp's width."""
    alpha = case.field(f"alpha.{name}")
    cell = case.mesh.size ** -0.5
    mixed = case.mesh.integral(alpha * (1 - alpha))
    return 6 * mixed / (2 * np.pi * radius * cell)


def misplaced(case, name):
    """The share of a blob that is not back where it began."""
    start, end = (case.field(f"alpha.{name}", time) for time in ("0", None))
    return case.mesh.integral(abs(end - start)) / case.mesh.integral(2 * start)


def assert_conserved_and_bounded(case, names):
    alpha = np.array([
        [case.field(f"alpha.{name}", time) for name in names]
        for time in case.times()[1:]
    ])
    assert_within(
        volume=(volume_error(case, names), 1e-10),
        below_zero=(min(alpha.min(), 0), 1e-14),
        sum=(abs(alpha.sum(axis=1) - 1).max(), 1e-6),
    )


@pytest.mark.parametrize(
    "delta_t, scheme",
    [(0.01, "vanLeer"), (0.1, "vanLeer"), (0.02, "limitedCubic 1")],
    ids=["short steps", "five cells a step", "a stock scheme"],
)
def test_a_blob_that_is_carried_along_stays_sharp(new_case, delta_t, scheme):
    schemes = {"divSchemes": {"div(phi,alpha.dye)": f"Gauss {scheme}"}}
    plain, sharp = (
        drift(new_case, {"dye": disc_at((0.5, 0.5))}, delta_t, schemes=schemes)
        for _ in range(2)
    )
    plain.run()
    compress(sharp, {"dye_clear": 1}).run()
    assert_within(
        cells=(thickness(sharp, "dye"), 3),
        against_plain=(thickness(sharp, "dye") / thickness(plain, "dye"), 0.5),
        misplaced=(misplaced(sharp, "dye") / misplaced(plain, "dye"), 0.5),
    )
    assert_conserved_and_bounded(sharp, ["dye", "clear"])


def test_only_the_named_pair_is_compressed(new_case):
    blobs = {"red": disc_at((0.25, 0.25)), "blue": disc_at((0.75, 0.75))}
    case = compress(drift(new_case, blobs, 0.02), {"clear_red": 1})
    case.run()
    assert thickness(case, "red") < 3 < 5 < thickness(case, "blue")


@pytest.mark.skipif(is_foundation(), reason="it has no cyclicAMI")
def test_a_blob_crosses_faces_that_do_not_match(new_case):
    mesh = split_box((16, 30), (16, 34), (1, 1), cyclic="y")
    for name, other in (("left", "right"), ("right", "left")):
        mesh.patches[name] = {
            "type": "cyclicAMI", "neighbourPatch": other,
            "transform": "translational",
            "separationVector": (1 if name == "left" else -1, 0, 0),
        }
    case = drift(new_case, {"dye": disc_at((0.5, 0.5))}, 0.02, mesh)
    compress(case, {"dye_clear": 1}).run()
    assert_within(cells=(thickness(case, "dye"), 3))
    assert_conserved_and_bounded(case, ["dye", "clear"])


def stirred(new_case, control, densities, coefficient=1, **changes):
    names = [f"fluid{k}" for k in range(len(densities))]
    case = stir(new_case, control | BINARY, densities, g=G, **changes)
    return compress(case, all_pairs(names, coefficient)), names


@pytest.mark.parametrize(
    "densities, coefficient, delta_t, mesh",
    [
        ((1, 1000), 10, 0.02, distorted((12, 12), (1, 1))),
        ((1, 1000, 800, 30), 1, 0.2, box((12, 12), (1, 1), cyclic="x")),
        ((1, 1000, 800), 2, 0.05, any_box("tetrahedra", (1, 1, 0.3), 0.12)),
    ],
    ids=["strong", "four phases, long steps", "tetrahedra"],
)
def test_volumes_and_bounds(new_case, densities, coefficient, delta_t, mesh):
    case, names = stirred(
        new_case, steps(20, delta_t, 2), densities, coefficient, mesh=mesh
    )
    case.run()
    assert_conserved_and_bounded(case, names)


def test_solids_stay_within_their_packing(new_case):
    case = new_case(
        box((10, 20), (0.05, 0.1)),
        {"sand": SAND, "water": WATER},
        {"drag": {"sand_dispersedIn_water": {"type": "Stokes"}}},
        G,
        {"alpha.sand": lambda x, y, z: 0.5 * (x < 0.02)},
        control=steps(60, 0.01, 5) | BINARY,
    )
    compress(case, {"sand_water": 1}).run()
    most = max(case.field("alpha.sand", time).max() for time in case.times())
    assert 0.59 < most < 1.005 * SAND["alphaMax"]


def test_a_sink_that_all_but_empties_its_cells(new_case):
    case = new_case(
        box((10, 20), (0.1, 0.4, 0.1), patches={"top": "patch"}),
        {"air": AIR, "water": WATER},
        {"drag": BUBBLES["drag"]},
        fields={"alpha.air": lambda x, y, z: 0.9 * (y < 0.08)},
        boundary={"top": opening({"air": 0, "water": 1})},
        control=steps(6, 0.1),
    )
    vent = {
        "type": "volumeSource", "phase": "air", "volumetricFlowRate": -1,
        "cellZone": {"type": "box", "box": "(0.02 0.02 -1) (0.08 0.1 1)"},
    }
    case.write("constant/fvModels", {"vent": vent})
    compress(case, {"air_water": 2}).run()
    history = case.history()
    start = 0.9 * 0.1 * 0.08 * 0.1
    left = start + np.cumsum(0.1 * history["source.air"])
    assert history["volume.air"] == pytest.approx(left, abs=1e-10)
    assert left[-1] < 0.5 * start
    assert min(history["min.air"].min(), history["min.water"].min()) > -1e-14


def results(names):
    return ["p", *(f"{f}.{name}" for f in ("alpha", "U") for name in names)]


def test_parallel_equals_serial(new_case):
    (serial, names), (parallel, _) = (
        stirred(new_case, steps(8, 0.02), (1, 1000, 800), solution=TIGHT)
        for _ in range(2)
    )
    serial.run()
    parallel.run(2)
    difference, name = worst_difference(serial, parallel, results(names))
    assert difference < 1e-6, name


def collapse(new_case, count, coefficient=1, oil=False):
    """A dam break. The oil is nowhere."""
    phases = {"air": AIR, "water": WATER}
    pairs = {"air_water": coefficient}
    fields = {"alpha.water": lambda x, y, z: (x < 0.3) & (y < 0.6)}
    if oil:
        phases["oil"] = {"rho": 800, "nu": 1e-5}
        pairs |= {"oil_air": 5, "water_oil": 5}
        fields["alpha.oil"] = 0
    case = new_case(
        box((16, 12), (1, 0.75)), phases, {"drag": BUBBLES["drag"]}, G, fields,
        control=steps(count, 0.01) | BINARY, solution=TIGHT,
    )
    return case if coefficient is None else compress(case, pairs)


@pytest.mark.parametrize(
    "change, limit", [("restart", 0), ("no AVX2", 0), ("absent phase", 1e-6)]
)
def test_what_changes_nothing(new_case, monkeypatch, change, limit):
    first = collapse(new_case, 20)
    first.run()
    second = collapse(
        new_case, 10 if change == "restart" else 20,
        oil=change == "absent phase",
    )
    if change == "restart":
        second.run()
        second.edit("system/controlDict", {"endTime": 0.2})
    if change == "no AVX2":
        monkeypatch.setenv("PCIMEX_NO_AVX2", "1")
    second.run()
    names = results(["air", "water"])
    if change == "absent phase":
        # The velocity of a trace magnifies the round-off of other loops
        names = ["p", "alpha.water", "U"]
    difference, name = worst_difference(first, second, names)
    assert difference <= limit, name


def test_a_coefficient_of_zero_is_no_entry(new_case):
    none, zero, one = (collapse(new_case, 20, c) for c in (None, 0, 1))
    logs = [case.run().log for case in (none, zero, one)]
    assert worst_difference(none, zero, results(["air", "water"]))[0] == 0
    assert worst_difference(none, one, ["alpha.water"])[0] > 0.01
    line = "interfaceCompression: air and water, coefficient 1"
    assert [line in log for log in logs] == [False, False, True]


@pytest.mark.parametrize(
    "kind, limit",
    [("hexahedra", 1e-4), ("triangles", 1e-2), ("tetrahedra", 1e-2)],
)
def test_a_surface_stays_at_rest(new_case, kind, limit):
    """The limits are those of test_rest."""
    case = new_case(
        any_box(kind, (0.2, 0.6, 0.2), 0.035, {"top": "patch"}),
        {"air": AIR, "water": WATER},
        {"drag": BUBBLES["drag"]},
        G,
        {"alpha.water": Below(0.313)},
        {"top": opening({"air": 1, "water": 0})},
        steps(400, 0.01, 40) | BINARY,
    )
    compress(case, {"air_water": 1}).run()
    assert_within(speed=(top_speeds(case).max(), limit))


def test_bad_input(new_case):
    case = collapse(new_case, 1, None)
    path = case.path / "constant/phaseProperties"
    good = path.read_text()
    for group, words in {
        "{ air_watr 1; }": ["'air_watr'", "nearest valid name is 'air_water'"],
        "{ air_air 1; }": ["'air_air'", "two of the phases"],
        "{ air_dispersedIn_water 1; }": ["expected a_b,"],
        "{ air_water 1; water_air 1; }": ["'water_air'", "twice"],
        "{ air_water 1; air_water 2; }": ["'air_water'", "twice"],
        "{ air_water -1; }": ["'air_water'", "[0, 10]"],
        "{ air_water yes; }": ["'air_water'", "number"],
        "{ air_water { c 1; } }": ["'air_water'", "dictionary"],
        "1;": ["'interfaceCompression'", "dictionary"],
    }.items():
        path.write_text(f"{good}\ninterfaceCompression {group}\n")
        run = case.run(check=False)
        assert run.returncode == 1, group
        for word in ["phaseProperties", *words]:
            assert word in run.log, run.log[-600:]


def test_another_transport_is_refused(new_case):
    case = collapse(new_case, 1)
    case.edit("system/fvSolution", {"pcImex": {"transport": "sqrt"}})
    run = case.run(check=False)
    assert run.returncode == 1
    for word in ("fvSolution", "interfaceCompression", "conservative"):
        assert word in run.log.split("ERROR")[-1]


def test_surface_tension_is_said_to_give_no_force(new_case):
    case = collapse(new_case, 1)
    tension = {"water_air": {"type": "constant", "sigma": 0.07}}
    case.edit("constant/phaseProperties", {"surfaceTension": tension})
    assert "no capillary force" in case.run().log
