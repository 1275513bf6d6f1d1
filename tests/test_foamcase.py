"""The library on which all other case tests rely."""

import math

import numpy as np
import pytest

from foamcase import RunError, annulus, box, disc, fixed, shear, wedge

WATER = {"water": {"rho": 1000, "nu": 1e-6}}


def polygon_area(sides, radius):
    return sides / 2 * radius**2 * math.sin(2 * math.pi / sides)


@pytest.mark.parametrize(
    "mesh, cells, volume",
    [
        (box((5,), (2,)), 5, 2),
        (box((3, 4, 2), (1, 2, 3), grading=(2, 3), cyclic="z"), 24, 6),
        (box((3, 4), (1, 2)).mapped(shear(20)), 12, 2),
        (wedge((3, 4), 2, 5), 12, 5 * polygon_area(180, 2) / 180),
        (
            annulus((2, 12), (1, 2)),
            24,
            polygon_area(12, 2) - polygon_area(12, 1),
        ),
        (disc(4, 2, layers=3), 144, polygon_area(16, 1)),
    ],
    ids=["line", "graded", "sheared", "wedge", "annulus", "cylinder"],
)
def test_mesh_has_its_exact_volume(new_case, mesh, cells, volume):
    made = new_case(mesh, WATER).mesh
    assert made.size == cells
    assert made.volumes.min() > 0
    assert made.volumes.sum() == pytest.approx(volume, rel=1e-9)


def test_centres_and_outlines_of_a_sheared_mesh(new_case):
    mesh = new_case(box((2, 1)).mapped(shear(45)), WATER).mesh
    assert np.allclose(mesh.centres, [(0.25, 0.75, 0.5), (0.75, 1.25, 0.5)])
    cells, outlines = mesh.section(2, 0.5)
    assert list(cells) == [0, 1]
    assert np.allclose(outlines[1].mean(axis=0), (0.75, 1.25))


@pytest.mark.parametrize(
    "form, compression", [("ascii", "off"), ("ascii", "on"), ("binary", "off")]
)
def test_fields_survive_openfoam_in_each_format(new_case, form, compression):
    case = new_case(
        box((4, 3), cyclic="x"),
        WATER,
        fields={"p": lambda x, y, z: x * y, "U.water": lambda x, y, z: (
            x, 2, -y)},
        boundary={"top": {"U.*": fixed(lambda x, y, z: (x, 0, 0))}},
        control={"writeFormat": form, "writeCompression": compression},
    )
    case.decompose(2)
    for field in (case.path / "0").iterdir():
        field.unlink()
    case.tool("reconstructPar", "-withZero")

    x, y, _ = case.mesh.centres.T
    assert np.allclose(case.field("p"), x * y)
    assert np.allclose(case.field("U.water").T, [x, 2 + 0 * x, -y])
    assert np.allclose(case.patch_field("U.water", "top")[:, 0], x[:4])


def test_history_takes_the_later_run_where_two_overlap(new_case):
    case = new_case(box((2,)), WATER)
    for start, rows in (("0", "1 10\n2 20\n3 30\n"), ("2", "3 31\n4 41\n")):
        folder = case.path / "postProcessing/diagnostics" / start
        folder.mkdir(parents=True)
        (folder / "diagnostics.dat").write_text("# Title\n# Time a\n" + rows)
    assert list(case.history()["time"]) == [1, 2, 3, 4]
    assert list(case.history()["a"]) == [10, 20, 31, 41]


def test_missing_results_and_failed_programs_raise(new_case):
    case = new_case(box((2,)), WATER)
    with pytest.raises(FileNotFoundError):
        case.field("p", 0.5)
    with pytest.raises(FileNotFoundError):
        case.history()
    case.edit("system/blockMeshDict", {"vertices": None})
    with pytest.raises(RunError, match="vertices"):
        case.tool("blockMesh")
