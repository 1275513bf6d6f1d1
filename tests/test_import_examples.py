"""pcImexImport on the examples of the OpenFOAM in use, where they lie."""

import numpy as np
import pytest

from foamcase import is_foundation, steps
from foamcase.imports import imported, installed_examples, run_import
from foreign_cases import contents

if is_foundation():
    RUN = [
        "bubbleColumn", "bubbleColumnLES", "bubbleColumnLaminar", "injection",
        "fluidisedBed", "fluidisedBedLaminar", "LBend", "bed",
        "damBreak4phase",
    ]
    REFUSED = {
        "steamInjection": "Phase change",
        "titaniaSynthesis": "Reactions",
        "bubblePipe": "population balance",
        "mixerVessel2D": "moving mesh",
    }
else:
    RUN = [
        *(
            f"{solver}/{name}"
            for solver in ("twoPhaseEulerFoam", "reactingTwoPhaseEulerFoam")
            for name in (
                "laminar/bubbleColumn", "RAS/bubbleColumn", "LES/bubbleColumn",
                "laminar/fluidisedBed", "RAS/fluidisedBed",
                "laminar/injection",
            )
        ),
        "reactingTwoPhaseEulerFoam/RAS/LBend",
        "twoPhaseEulerFoam/laminar/mixerVessel2D",
        "multiphaseEulerFoam/bubbleColumn",
        "multiphaseEulerFoam/damBreak4phase",
        "reactingMultiphaseEulerFoam/laminar/bubbleColumn",
    ]
    REFUSED = {
        f"reactingTwoPhaseEulerFoam/{name}": reason
        for name, reason in {
            "laminar/steamInjection": "Phase change",
            "RAS/bubbleColumnEvaporatingReacting": "Reactions",
            "RAS/bubbleColumnPolydisperse": "population balance",
        }.items()
    }


@pytest.mark.parametrize("name", RUN)
def test_an_example_runs(tmp_path, name):
    source = installed_examples() / name
    before = contents(source)
    case = imported(source, tmp_path / "case")
    assert contents(source) == before

    step = float(case.read("system/controlDict")["deltaT"])
    case.edit("system/controlDict", {**steps(4, step), "functions": None})
    case.run()
    history = case.history()
    assert history["time"][-1] == pytest.approx(4 * step)
    np.testing.assert_allclose(history["alphaSum"], 1, atol=1e-6)
    for key, values in history.items():
        if key.startswith("min."):
            assert values.min() > -1e-6
    # Without its setFields an example would hold one phase.
    assert sum(
        values[-1] > 0 for key, values in history.items() if "volume." in key
    ) > 1


@pytest.mark.parametrize("name", REFUSED)
def test_an_example_is_refused(tmp_path, name):
    target = tmp_path / "case"
    run = run_import(installed_examples() / name, target, check=False)
    assert run.returncode == 1
    assert REFUSED[name] in run.log
    assert not target.exists()
