"""A fixed bed that fills a part of the mesh, and the phases that pass it."""

import shutil

import numpy as np
import pytest

from cases.small_column import assert_refused
from foamcase import box, inlet, opening, steps
from foamcase.writer import merged

HEIGHT, SOLID, D = 0.4, 0.6, 3e-3
ENDS = {"bottom": "patch", "top": "patch"}
BED = {"type": "pureStationaryPhaseModel", "rho": 2500, "d": D}
WATER = {"rho": 1000, "mu": 1e-3}
AIR = {"rho": 1.2, "mu": 1.8e-5, "d": 2e-3}
ERGUN = {"bed_dispersedIn_water": {"type": "Ergun"}}
FIELDS = ("alpha.air", "alpha.water", "U.air", "U.water", "p")


def layer(x, y, z):
    return SOLID * ((0.1 < y) & (y < 0.3))


def block(x, y, z):
    """It has an edge along the flow too, and is not uniform."""
    return layer(x, y, z) * (x < 0.05) * (1 - y / 3)


def without_velocity(case):
    (case.path / "0/U.bed").unlink()
    return case


def channel(new_case, speed=0.02, **changes):
    return new_case(**merged({
        "mesh": box((1, 40), (0.1, HEIGHT), patches=ENDS, empty="x"),
        "phases": {"bed": BED, "water": WATER},
        "models": {"drag": ERGUN},
        "fields": {"alpha.bed": layer},
        "boundary": {
            "bottom": inlet({"bed": 0}, {"water": (0, speed, 0)}),
            "top": opening({"bed": 0, "water": 1}),
        },
        "control": steps(40, 0.02),
    }, changes))


def bubbles(new_case, bed=block, **changes):
    """A closed tank, whose air starts below the bed."""
    def air(x, y, z):
        return 0.2 * (y < 0.1)

    return new_case(**merged({
        "mesh": box((6, 24), (0.1, HEIGHT)),
        "phases": {"bed": BED, "air": AIR, "water": WATER},
        "models": {"drag": {
            **ERGUN, "air_dispersedIn_water": {"type": "SchillerNaumann"}
        }},
        "g": (0, -9.81, 0),
        "fields": {"alpha.bed": bed, "alpha.air": air},
        "control": steps(40, 0.01, 20),
    }, changes))


def assert_bed_is_unmoved(case):
    for time in case.times()[1:]:
        assert np.array_equal(
            case.field("alpha.bed", time), case.field("alpha.bed", 0)
        )
        assert not case.field("U.bed", time).any()


def assert_bounded(case, *phases):
    history = case.history()
    for name in phases:
        assert history[f"min.{name}"].min() > -1e-6, name
    assert np.abs(history["alphaSum"] - 1).max() < 1e-6


@pytest.mark.parametrize(
    "speed, spelling",
    [(1e-3, {}), (0.05, {"type": None, "stationary": True, "mu": 1})],
)
def test_pressure_drop_is_erguns(new_case, speed, spelling):
    case = without_velocity(channel(new_case, speed, phases={"bed": spelling}))
    assert "bed: rho 2500, stationary" in case.run().log
    assert_bed_is_unmoved(case)

    void = 1 - SOLID
    gradient = (
        (150 * SOLID * 1e-3 / D + 1.75 * 1000 * speed)
        * SOLID * speed / (void**3 * D)
    )
    p, u = case.field("p"), case.field("U.water")[:, 1]
    assert (p[15] - p[25]) / 0.1 == pytest.approx(gradient, 1e-3)
    assert p[0] - p[-1] == pytest.approx(0.2 * gradient, 0.02)
    assert case.field("alphaPhi.water") / 0.1 == pytest.approx(speed, 1e-5)
    superficial = u * case.field("alpha.water")
    assert superficial[15:25] == pytest.approx(speed, 1e-3)

    # A regression bound: at speed, the cells' velocity is off by up to a half
    # at the bed's edges, although the faces carry the right flux
    assert superficial == pytest.approx(speed, 0.02 if speed < 0.01 else 0.55)


@pytest.mark.parametrize("bed", [layer, block])
def test_bubbles_pass_the_edges_of_a_bed(new_case, bed):
    case = bubbles(new_case, bed, control=steps(400, 0.01, 100))
    case.run()
    assert_bed_is_unmoved(case)
    assert_bounded(case, "air", "water")
    for name in ("air", "water"):
        volume = case.history()[f"volume.{name}"]
        assert np.ptp(volume) < 1e-7 * volume[0], name
    air = case.field("alpha.air")
    assert air[case.mesh.centres[:, 1] > 0.3].sum() > 0.8 * air.sum()


def test_water_trickles_through_a_bed(new_case):
    law = {
        "type": "AttouFerschneider", "E1": 180, "E2": 1.8,
        "gas": "air", "liquid": "water", "solid": "bed",
    }
    rain = {"air": (0, -0.05, 0), "water": (0, -0.1, 0)}
    case = new_case(
        box((1, 40), (0.1, HEIGHT), patches=ENDS, empty="x"),
        {"bed": BED, "air": AIR, "water": WATER},
        {"drag": dict.fromkeys(("air_water", "air_bed", "water_bed"), law)},
        g=(0, -9.81, 0),
        fields={"alpha.bed": layer, "alpha.water": 0.03},
        boundary={
            "top": inlet({"bed": 0, "air": 0.95, "water": 0.05}, rain),
            "bottom": opening({"bed": 0, "air": 1, "water": 0}),
        },
        control=steps(4000, 0.0025),
    )
    case.run()
    assert_bed_is_unmoved(case)
    assert_bounded(case, "air", "water")
    for name, flux in (("water", 0.005), ("air", 0.0475)):
        through = case.field(f"alphaPhi.{name}") / 0.1
        assert through == pytest.approx(-flux, 1e-3), name


@pytest.mark.parametrize("level, limit", [(HEIGHT, 1e-6), (0.2, 2e-5)])
def test_still_water_stays_still(new_case, level, limit):
    """The lower surface passes through the bed and beside it. Its limit is a
    regression bound: such a surface moves at 1e-6 m/s without any bed."""
    def air(x, y, z):
        return (y > level) * (1 - block(x, y, z))

    case = bubbles(new_case, fields={"alpha.air": air})
    case.run()
    assert_bed_is_unmoved(case)
    assert np.abs(case.field("U")).max() < limit
    assert case.field("alpha.air") == pytest.approx(
        case.field("alpha.air", 0), abs=limit
    )
    p = case.field("p").reshape(24, 6)
    assert p[0] - p[10] == pytest.approx(9810 * 10 * HEIGHT / 24, 1e-5)


def test_two_ranks_equal_one(new_case):
    """The ranks meet at the bed's edge."""
    one, two = bubbles(new_case), without_velocity(bubbles(new_case))
    one.run()
    two.decompose(2, {
        "method": "simple", "simpleCoeffs": {"n": (2, 1, 1), "delta": 1e-3}
    })
    two.run(ranks=2)
    assert_bed_is_unmoved(two)
    for name in FIELDS:
        expected = one.field(name)
        assert two.field(name) == pytest.approx(
            expected, abs=1e-4 * np.ptp(expected)
        ), name


def test_restart_is_exact(new_case, tmp_path):
    whole = without_velocity(bubbles(new_case))
    whole.run()
    again = whole.copy(tmp_path / "again")
    shutil.rmtree(again.path / again.time_name())
    assert "Resuming from the restart state" in again.run().log
    assert again.times() == whole.times()
    for name in FIELDS:
        assert np.array_equal(again.field(name), whole.field(name)), name


@pytest.mark.parametrize("changes, words", [
    ({"fields": {"U.bed": (0, 1, 0)}}, ["U.bed", "must be 0", "left out"]),
    (
        {"fields": {"alpha.bed": lambda x, y, z: 1.0 * (y > 0.3)}},
        ["alpha.bed", "out of the mesh"],
    ),
    ({"phases": {"bed": {"stationary": False}}}, ["says the opposite"]),
    (
        {"phases": {"bed": {"type": "purePhaseModel"}}},
        ["pureStationaryPhaseModel"],
    ),
    ({"phases": {"air": {"alphaMax": 0.6}}}, ["alphaMax", "cannot pack"]),
    (
        {"phases": {"bed": {"viscosity": {"type": "Coulomb", "mus": 0.5}}}},
        ["must not be stationary"],
    ),
    ({"options": {"transport": "bounded"}}, ["transport", "conservative"]),
    (
        {"phases": {
            name: {"stationary": True} for name in ("air", "water")
        }},
        ["stationary phases leave less"],
    ),
])
def test_bad_input(new_case, changes, words):
    assert_refused(bubbles(new_case, **changes), *words)


def test_a_bed_has_no_turbulence(new_case):
    case = channel(new_case)
    case.write(
        "constant/momentumTransport.bed",
        {"simulationType": "RAS", "RAS": {"model": "kEpsilon"}},
    )
    assert_refused(case, "momentumTransport.bed", "must be laminar")
