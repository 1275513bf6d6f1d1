"""A shortened run of each tutorial, through its own scripts."""

import os
import shutil
import subprocess

import numpy as np
import pytest
from matplotlib.image import imread

from foamcase import Case, steps, is_foundation
from foamcase.case import TUTORIALS
from foamcase.writer import merged

NAMES = sorted(path.parent.name for path in TUTORIALS.glob("*/Allrun"))


def shortened(name, tmp_path, end, script="./Allrun", writes=2):
    case = Case.tutorial(name, tmp_path / name)
    case.edit(
        "system/controlDict", {"endTime": end, "writeInterval": end / writes}
    )
    case.tool(script)
    assert float(case.times()[-1]) == pytest.approx(end)
    assert imread(case.path / "result.png").std() > 0.05
    return case


def assert_bounded(history, tolerance=1e-6):
    for name, values in history.items():
        if name.startswith(("min.", "max.")):
            assert np.abs(values - 0.5).max() <= 0.5 + tolerance, name
    assert np.abs(history["alphaSum"] - 1).max() < tolerance


def gained(case, phase):
    """The volume of a phase over what it started with."""
    return case.mesh.integral(
        case.field(f"alpha.{phase}") - case.field(f"alpha.{phase}", 0)
    )


def patch_area(case, name):
    areas = case.mesh.face_areas[case.mesh.patches[name].faces]
    return np.linalg.norm(areas, axis=1).sum()


@pytest.mark.parametrize("name", NAMES)
def test_settings_can_be_copied_between_tutorials(name):
    case, first = Case(TUTORIALS / name), Case(TUTORIALS / NAMES[0])
    assert case.read("system/fvSchemes") == first.read("system/fvSchemes")
    own = {"pcImex": None, "solvers": {"U.*": {"tolerance": None}}}
    assert merged(case.read("system/fvSolution"), own) == merged(
        first.read("system/fvSolution"), own
    )
    assert (case.path / f"{name}.foam").exists()


def test_bubble_column(tmp_path):
    case = shortened("bubbleColumn", tmp_path, 1)
    assert_bounded(case.history())
    y = case.mesh.centres[:, 1]
    air = case.field("alpha.air")

    # No bubble has reached the surface, so all that came in is still below it.
    let_in = 0.5 * 0.1 * patch_area(case, "inlet")
    assert case.mesh.integral(air * (y < 0.65)) == pytest.approx(let_in, 1e-2)
    assert abs(gained(case, "water")) < 1e-9

    weight = 9.81 * (1000 * 0.701 + 0.3)
    assert case.field("p")[:25].mean() == pytest.approx(weight, 0.03)


def test_rayleigh_taylor_grows_a_mushroom(tmp_path):
    case = Case.tutorial("rayleighTaylor", tmp_path / "case")
    mesh = case.path / "system/blockMeshDict"
    mesh.write_text(mesh.read_text().replace("(50 400 1)", "(20 160 1)"))
    case.edit("system/controlDict", {"deltaT": 0.01})
    case.tool("./Allrun")

    x, y, _ = case.mesh.centres.T
    formula = 0.52 + 0.47 * np.tanh(40 * y + 4 * np.cos(2 * np.pi * x))
    assert np.abs(case.field("alpha.heavy", 0) - formula).max() < 1e-8
    # A regression bound: the paper's transport keeps the sum only in the limit
    assert_bounded(case.history(), tolerance=0.02)

    # The heavy finger falls along x = 0, and is wider than its stem.
    heavy = case.field("alpha.heavy", 5).reshape(160, 20)
    width = (heavy[:80] > 0.3).sum(axis=1)
    head = width[:60].argmax()
    assert heavy[head, 0] > 0.3
    assert width[head] > 1.3 * width[head:].min()


def test_sedimentation_front_falls_at_the_hindered_speed(tmp_path):
    case = shortened("sedimentation", tmp_path, 10)
    assert_bounded(case.history())
    beads = case.field("alpha.beads")
    assert abs(gained(case, "beads")) < 1e-8 * case.mesh.integral(beads)
    assert beads.max() == pytest.approx(0.6, abs=0.005)

    stokes = 1500 * 9.81 * 1e-4**2 / (18 * 1e-3)
    cleared = 0.05 * (1 - beads[100:].mean() / 0.2)
    assert cleared == pytest.approx(10 * stokes * 0.8**4.65, 0.02)


def test_fluidised_bed_is_carried_by_the_air(tmp_path):
    case = shortened("fluidisedBed", tmp_path, 0.5, writes=10)
    history = case.history()
    assert_bounded(history)
    assert history["max.beads"].max() < 0.605
    volume = history["volume.beads"]
    assert np.ptp(volume) < 1e-6 * volume[0]

    weight = 2500 * 9.81 * volume[0] / patch_area(case, "inlet")
    floor = case.mesh.owner[case.mesh.patches["inlet"].faces]
    drops = [case.field("p", time)[floor].mean() for time in case.times()[1:]]
    assert np.mean(drops) == pytest.approx(weight, 0.1)
    y = case.mesh.centres[:, 1]
    assert case.field("alpha.beads")[(0.42 < y) & (y < 0.45)].mean() > 0.2

    # The floor's air agitates the beads, which start at 1e-4.
    beads, Theta = case.field("alpha.beads"), case.field("Theta.beads")
    assert Theta.min() >= 0
    assert Theta[beads > 0.1].max() > 2e-4


def test_sand_slump_stops_below_its_friction_angle(tmp_path):
    case = shortened("sandSlump", tmp_path, 1.2, writes=6)
    history = case.history()
    assert_bounded(history)
    assert history["max.sand"].max() < 0.605
    assert np.ptp(history["volume.sand"]) < 1e-7 * history["volume.sand"][0]

    earlier, surface = (
        0.15 / 0.6 * case.field("alpha.sand", t).reshape(40, 80).mean(axis=0)
        for t in (1, 1.2)
    )
    assert np.abs(surface - earlier).max() < 1e-3, "by less than a grain"
    upper = (0.055 < surface) & (surface < 0.085)
    slope = np.polyfit(case.mesh.centres[:80, 0][upper], surface[upper], 1)[0]
    assert -5 < np.degrees(np.arctan(-slope) - np.arctan(0.6)) < 0


def test_sheet_flow_carries_the_top_of_the_bed(tmp_path):
    case = shortened("sheetFlow", tmp_path, 50, writes=10)
    assert_bounded(case.history())
    y = case.mesh.centres[:, 1]
    first, grains = case.field("alpha.grains", 0), case.field("alpha.grains")
    formula = 0.265 * (1 + np.tanh((0.0211 - y) / 0.005))
    assert np.abs(first - formula).max() < 1e-8
    assert grains.sum() == pytest.approx(first.sum(), 1e-6)

    u = case.field("U.grains")[:, 0]
    assert np.abs(u[y < 0.005]).max() < 1e-4
    assert u[grains > 0.1].max() > 0.1
    assert grains[y > 0.03].sum() > 2 * first[y > 0.03].sum()

    # Far above the bed, the eddies pass down the weight that is not yet
    # spent on speeding the water up.
    water = case.field("U.water")[:, 0]
    gain = (water - case.field("U.water", 45)[:, 0]) / 5
    stress = case.field("nut.water") * np.gradient(water, y)
    left = 0.002 * (0.018639 - gain)
    assert stress[42] == pytest.approx(left[43:].sum() + left[42] / 2, 0.1)


def test_separator_draws_off_pure_layers(tmp_path):
    case = shortened("separator", tmp_path, 4)
    assert_bounded(case.history())
    let_in = 4 * 0.1 * patch_area(case, "inlet")
    for phase in ("oil", "water"):
        outlet = case.mesh.owner[case.mesh.patches[f"{phase}Outlet"].faces]
        assert case.field(f"alpha.{phase}")[outlet].min() > 0.99
        assert abs(gained(case, phase)) < 1e-3 * let_in

    # Before the run there was no gas in the liquids.
    x, y, _ = case.mesh.centres.T
    gas = case.field("alpha.gas")
    assert gas[(x < 0.1) & (0.6 < y) & (y < 0.65)].max() > 0.01
    assert gas[(x > 2) & (y < 0.6)].max() < 1e-3


def test_round_column_on_scotch_subdomains(tmp_path):
    case = shortened("roundColumn", tmp_path, 0.5, "./Allrun-parallel")
    assert_bounded(case.history())
    for rank in (0, 1):
        part = Case(case.path / f"processor{rank}").mesh
        assert part.size == pytest.approx(case.mesh.size / 2, 0.05)

    let_in = 0.5 * 0.1 * 0.25 * patch_area(case, "sparger")
    assert gained(case, "air") == pytest.approx(let_in, 1e-3)
    x, y, z = case.mesh.centres.T
    rise = case.field("U.water")[:, 1]
    level, radius = (0.05 < y) & (y < 0.1), np.hypot(x, z)
    assert rise[level & (radius < 0.02)].min() > 0
    assert rise[level & (radius > 0.08)].max() < 0


@pytest.mark.parametrize("script", ["./Allrun", "./Allrun-parallel"])
def test_vessel_takes_up_the_sparged_air(tmp_path, script):
    case = shortened("vessel", tmp_path, 0.9, script)
    assert "Mesh OK" in case.tool("checkMesh").log
    assert case.mesh.patches["walls"].kind == "wall"
    history = case.history()
    assert_bounded(history)
    assert np.ptp(history["volume.water"]) < 1e-7 * history["volume.water"][0]

    # No bubble has reached the surface, so all that came in is still below it.
    x, y, z = case.mesh.centres.T
    let_in = 0.9 * 0.2 * 0.25 * patch_area(case, "sparger")
    below = case.mesh.integral(case.field("alpha.air") * (y < 0.55))
    assert below == pytest.approx(let_in, 1e-2)

    # The packing lies from 0.3 to 0.38 m, and brakes the water in the plume.
    rise, core = case.field("U.water")[:, 1], np.hypot(x, z) < 0.04
    under, inside = (
        rise[core & (np.abs(y - level) < 0.03)].mean() for level in (0.2, 0.34)
    )
    assert 0 < inside < under / 3


def test_stirred_tank_throws_the_water_outwards(tmp_path):
    case = shortened("stirredTank", tmp_path, 0.3)
    history = case.history()
    assert_bounded(history)
    assert history["volume.air"][-1] == pytest.approx(0.3 * 1e-4 / 1.2, 1e-3)

    x, y, z = case.mesh.centres.T
    u, _, w = case.field("U.water").T
    radius = np.hypot(x, z)
    jet = (np.abs(y - 0.1) < 0.01) & (0.05 < radius) & (radius < 0.07)
    assert ((u * x + w * z) / radius)[jet].mean() > 0.1
    assert ((u * z - w * x) / radius)[jet].mean() > 0.1
    k = case.field("k.water")
    assert k[jet].mean() > 10 * k[y > 0.25].mean()


def test_bubbly_pipe_has_its_gas_near_the_wall(tmp_path):
    case = shortened("bubblyPipe", tmp_path, 5)
    assert_bounded(case.history())
    air = case.field("alpha.air").reshape(60, 16)[53]
    assert air.argmax() >= 13 and air.max() > 1.5 * air[0]
    leaving = case.patch_field("alphaPhi.air", "outlet").sum()
    assert leaving == pytest.approx(0.112 * patch_area(case, "inlet"), 1e-4)


def test_turbulent_column_keeps_its_dye(tmp_path):
    case = shortened("turbulentColumn", tmp_path, 1)
    assert_bounded(case.history())
    dye = case.field("dye.water")
    assert 0 <= dye.min() and dye.max() <= 9
    amount = case.mesh.integral(dye * case.field("alpha.water"))
    assert amount == pytest.approx(0.15**2 * 0.45, 1e-4)
    assert "not mixed yet" in case.tool("./mixingTime").log


@pytest.fixture
def quick_case(tmp_path):
    case = Case.tutorial("sedimentation", tmp_path / "case")
    case.edit("system/controlDict", steps(5, 0.05))
    return case


def test_second_run_keeps_the_first_and_allclean_removes_both(quick_case):
    shipped = set(quick_case.path.rglob("*"))
    quick_case.tool("./Allrun")
    quick_case.edit("system/controlDict", steps(2, 0.05))
    quick_case.tool("./Allrun")
    assert quick_case.times() == ["0", "0.1"]
    assert Case(quick_case.path / "previous").times() == ["0", "0.25"]

    quick_case.tool("./Allclean")
    assert set(quick_case.path.rglob("*")) == shipped


def test_allrun_stops_at_a_failure_and_shows_it(quick_case):
    quick_case.edit("constant/phaseProperties", {"water": {"rho": -1}})
    run = quick_case.tool("./Allrun", check=False)
    assert run.returncode == 1
    assert "phaseProperties" in run.log and "rho" in run.log
    assert not (quick_case.path / "result.png").exists()


@pytest.mark.skipif(not is_foundation(), reason="13's options")
def test_foam_monitor_13_plots_the_residuals(quick_case):
    quick_case.tool("./Allrun")
    drawing = quick_case.tool(
        "foamMonitor", "-logscale", "-ascii", "-once",
        "postProcessing/residuals/0/residuals.dat",
    ).log
    for name in list(quick_case.history("residuals"))[1:]:
        assert f"{name} " in drawing
    assert drawing.count("#") > 20, "the second curve is drawn with this sign"


@pytest.mark.skipif(is_foundation(), reason="v1912's options")
def test_foam_monitor_plots_the_residuals(quick_case, tmp_path):
    """The real gnuplot draws foamMonitor's script, to a file for a window."""
    quick_case.tool("./Allrun")
    gnuplot = shutil.which("gnuplot")
    assert gnuplot, "foamMonitor needs gnuplot"
    plot = tmp_path / "plot.svg"
    relay = tmp_path / "gnuplot"
    relay.write_text(
        "#!/bin/sh\n"
        "for script; do :; done\n"
        "sed -e '1s/.*/set term svg/' -e '/^pause/,$d' \"$script\" |"
        f" {gnuplot} >{plot}\n"
    )
    relay.chmod(0o755)
    subprocess.run(
        ["foamMonitor", "-l", "-i", "3", "-r", "1",
         "postProcessing/residuals/0/residuals.dat"],
        cwd=quick_case.path,
        env={**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}"},
        timeout=60,
    )
    drawing = plot.read_text()
    assert drawing.rstrip().endswith("</svg>")
    for name in list(quick_case.history("residuals"))[1:]:
        assert f"<title>{name}</title>" in drawing


def test_allrun_names_a_space_in_the_path(quick_case, tmp_path):
    run = quick_case.copy(tmp_path / "my case").tool("./Allrun", check=False)
    assert run.returncode == 1
    assert "a path with a space" in run.log
