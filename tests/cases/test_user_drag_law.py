"""examples/dragLaw, built outside the checkout and loaded with `libs`."""

import math
import shutil
from pathlib import Path

import pytest

from foamcase import Case, box, steps

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "dragLaw"
DIAMETER, ALPHA, GRAVITY = 5e-4, 0.01, 9.81


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("user") / "dragLaw"
    shutil.copytree(EXAMPLE, folder)
    files = folder / "Make" / "files"
    files.write_text(
        files.read_text().replace("$(FOAM_USER_LIBBIN)", str(folder))
    )
    Case(folder).tool("wmake")
    return folder / "libmyDragLaws.so"


def column(new_case, library, **entries):
    law = {"type": "HaiderLevenspiel", **entries}
    return new_case(
        box((1, 21), (0.1, 2), empty="xz"),
        {
            "sand": {"rho": 2650, "mu": 1e-3, "d": DIAMETER},
            "water": {"rho": 1000, "mu": 1e-3},
        },
        models={"drag": {"sand_dispersedIn_water": law}},
        g=(0, -GRAVITY, 0),
        fields={"alpha.sand": ALPHA},
        control=steps(50, 0.01) | {"libs": f'("{library}")'},
    )


def terminal_slip(sphericity):
    """Where drag carries a grain's weight in the mixture."""
    weight = (1 - ALPHA) * 1650 * GRAVITY * math.pi * DIAMETER**3 / 6
    slip = 0.1
    for _ in range(200):
        re = slip * DIAMETER / 1e-6
        cd = 24 / re * (
            1 + 8.1716 * math.exp(-4.0655 * sphericity)
            * re ** (0.0964 + 0.5565 * sphericity)
        ) + 73.69 * re * math.exp(-5.0748 * sphericity) / (
            re + 5.378 * math.exp(6.2122 * sphericity)
        )
        slip = math.sqrt(weight / (cd * 500 * math.pi * DIAMETER**2 / 4))
    return slip


@pytest.mark.parametrize("sphericity", [0.6, 1])
def test_grains_reach_the_laws_terminal_slip(new_case, library, sphericity):
    case = column(new_case, library, sphericity=sphericity)
    case.run()
    slip = (case.field("U.water") - case.field("U.sand"))[10, 1]
    assert slip == pytest.approx(terminal_slip(sphericity), rel=1e-3)


def test_the_laws_entries_are_checked_too(new_case, library):
    case = column(new_case, library, sphericity=0.8, roundness=1)
    run = case.run(check=False)
    assert run.returncode == 1
    assert "'roundness'" in run.log and "unknown entry" in run.log
