"""Fields and case files that must be refused, and ones that must work."""

import gzip
import struct

import numpy as np
import pytest

from foamcase import box, fixed, is_foundation, steps
from small_column import assert_refused, column, gap

BOM = b"\xef\xbb\xbf"


def tank(new_case, fields, phases=("a", "b"), **changes):
    """Closed, at rest and without gravity, so the fractions stay as read."""
    return new_case(**{
        "mesh": box((4, 4)),
        "phases": {name: {"rho": 1, "nu": 0.1} for name in phases},
        "fields": fields,
        **changes,
    })


def spike(base, value):
    """A field with another value in cell 13, at (0.375, 0.875)."""
    values = np.full(16, base, float)
    values[13] = value
    return values


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("fields, words", [
    ({"alpha.a": spike(0.5, 1.2)}, ["alpha.a", "[0, 1]", "1.2"]),
    ({"alpha.a": spike(-0.01, -0.2)}, ["alpha.a", "[0, 1]", "-0.2"]),
    (
        {"alpha.a": spike(0.52, 0.6), "alpha.b": 0.5},
        ["alpha.a + alpha.b", "1.1"],
    ),
], ids=["above", "below", "sum"])
def test_bad_fractions(new_case, fields, words, ranks):
    place = "cell 13 " if ranks == 1 else "on processor"
    case = tank(new_case, fields)
    assert_refused(case, *words, place, "(0.375 0.875 0.5)", ranks=ranks)


def test_no_room_for_the_rest(new_case):
    case = tank(new_case, {"alpha.a": 0.6, "alpha.b": spike(0.1, 0.5)}, "abc")
    assert_refused(case, "alpha.a + alpha.b", "at most 1", "cell 13 ")


def test_small_gap_is_normalised(new_case):
    case = tank(new_case, {"alpha.a": 0.4, "alpha.b": 0.605})
    assert "normalised" in case.run().log
    assert case.field("alpha.a") == pytest.approx(0.4 / 1.005, abs=1e-12)


@pytest.mark.parametrize("fields, phases, rest", [
    ({"alpha.b": 0.25}, "ab", 0.75),
    ({"alpha.b": 0.25, "alpha.c": 0.5}, "abc", 0.25),
    ({}, "a", 1),
])
def test_one_fraction_left_out(new_case, fields, phases, rest):
    case = tank(new_case, fields, phases)
    assert "normalised" not in case.run().log
    assert case.field("alpha.a") == pytest.approx(rest, abs=1e-12)


def test_two_fractions_left_out(new_case):
    case = tank(new_case, {"alpha.b": 0.2}, "abc")
    assert_refused(case, "alpha.a", "alpha.c", "missing")


@pytest.mark.parametrize("name", ["U.air", "p"])
def test_missing_field(new_case, name):
    case = column(new_case)
    (case.path / "0" / name).unlink()
    assert_refused(case, f"0/{name} is missing")


def test_p_rgh(new_case):
    case = column(new_case)
    (case.path / "0/p").rename(case.path / "0/p_rgh")
    assert_refused(case, "p_rgh", "static pressure")


@pytest.mark.parametrize("name", ["alpha.air", "U.water", "p"])
def test_wrong_dimensions(new_case, name):
    case = column(new_case)
    case.edit(f"0/{name}", {"dimensions": "[0 2 -2 0 0 0 0]"})
    assert_refused(case, f"0/{name}", "dimensions")


def test_not_finite(new_case):
    case = tank(new_case, {"alpha.a": 0.5})
    path = case.path / "0/alpha.a"
    values = struct.pack("=16d", *spike(0.5, np.nan))
    path.write_bytes(
        path.read_bytes().replace(b"ascii", b"binary").replace(
            b"uniform 0.5", b"nonuniform List<scalar> 16(" + values + b")"
        )
    )
    assert_refused(case, "0/alpha.a", "not finite in cell 13 ")


@pytest.mark.parametrize(
    "name", ["0/U.air", "system/controlDict", "system/fvSolution"]
)
def test_byte_order_mark(new_case, name):
    case = column(new_case)
    (case.path / name).write_bytes(BOM + (case.path / name).read_bytes())
    assert_refused(case, name, "byte-order mark")


@pytest.mark.parametrize("patch, name, condition, words", [
    ("bottom", "alpha.air", fixed(0.5), ["alpha.air + alpha.water", "1.2"]),
    ("bottom", "alpha.air", fixed(-0.3), ["[0, 1]"]),
    ("top", "alpha.water", {"inletValue": 1}, ["must be 1", "is 2"]),
    ("top", "alpha.air", {"phi": "phi.gas"}, ["phi.gas", "phi.air"]),
    ("top", "U.air", {"phi": "phi.gas"}, ["phi.gas", "phi.air"]),
    ("left", "U.air", {"type": "calculated", "value": (0, 0, 0)}, []),
    ("left", "p", {"type": "calculated", "value": 0}, ["calculated"]),
    (
        "left", "p",
        {"type": "fixedGradient", "gradient": "uniform 1"}, ["fixedGradient"],
    ),
    (
        "top", "p",
        {"type": "outletInlet", "outletValue": "uniform 0"}, ["outletInlet"],
    ),
])
def test_bad_condition(new_case, patch, name, condition, words):
    case = column(new_case, boundary={patch: {name: condition}})
    assert_refused(case, name, f"patch {patch}", *words)


def test_two_calculated_fractions(new_case):
    calculated = {"left": {"alpha.*": {"type": "calculated", "value": 0.5}}}
    case = tank(new_case, {"alpha.a": 0.5}, boundary=calculated)
    assert_refused(case, "alpha.a", "alpha.b", "patch left")


def test_jump_condition(new_case):
    case = tank(new_case, {"alpha.a": 0.5}, mesh=box((4, 4), cyclic="x"))
    jump = {
        "type": "fixedJump", "patchType": "cyclic",
        "jump": "uniform 1", "value": "uniform 0",
    }
    case.edit("0/p", {"boundaryField": {"left": jump, "right": jump}})
    assert_refused(case, "0/p", "patch left", "fixedJump")


@pytest.mark.parametrize("name, body, word", [
    ("dynamicMeshDict", {"mover": {"type": "motionSolver"}}, "moving mesh"),
    ("dynamicMeshDict", {"dynamicFvMesh": "dynamicRefineFvMesh"}, "moving"),
    ("MRFProperties", {"rotor": {"omega": 10}}, "rotor"),
    ("momentumTransport.water", {"simulationType": "RAS"}, "RAS"),
    ("turbulenceProperties", {"simulationType": "LES"}, "LES"),
])
def test_physics_that_we_lack(new_case, name, body, word):
    case = column(new_case)
    case.write(f"constant/{name}", body)
    assert_refused(case, name, word)


def test_library_that_does_not_load(new_case):
    case = column(new_case, control={"libs": ['"libnoSuchDrag.so"']})
    assert_refused(case, "controlDict", "libnoSuchDrag.so")


def test_other_spellings_change_nothing(new_case):
    plain = column(new_case, count=3)
    plain.run()

    wall = {"type": "fixedFluxPressure", "value": 1e5}
    case = column(new_case, count=3, boundary={"left": {"p": wall}})
    case.write("constant/momentumTransport.air", {"simulationType": "laminar"})
    if not is_foundation():
        static = {"dynamicFvMesh": "staticFvMesh"}
        case.write("constant/dynamicMeshDict", static)
    (case.path / "0/rest").write_text("still (0 0 0);\n")
    velocity = case.path / "0/U.water"
    velocity.write_text(velocity.read_text().replace(
        "internalField uniform (0.0 0.0 0.0)",
        '#include "rest"\ninternalField uniform $still',
    ))
    assert "$still" in velocity.read_text()
    for path in [*case.path.glob("0/*"), *case.path.glob("system/*")]:
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    fraction = case.path / "0/alpha.air"
    fraction.with_name("alpha.air.gz").write_bytes(
        gzip.compress(fraction.read_bytes())
    )
    fraction.unlink()
    case.run()
    assert gap(case, plain) < 1e-12


def test_names_with_digits_and_underscores(new_case):
    case = tank(
        new_case, {"alpha.sand2": 0.25}, ("sea_water", "sand2"),
        control=steps(1, 0.01),
    )
    case.run()
    case.edit("system/controlDict", {"endTime": 0.02})
    assert "Resuming" in case.run().log
    assert case.history()["volume.sea_water"] == pytest.approx([0.75, 0.75])
