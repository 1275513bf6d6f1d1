"""The log, the histories, function objects and runs that go wrong."""

import re

import numpy as np
import pytest

from foamcase import Case, is_foundation
from small_column import PHASES, column


def test_log_and_histories(new_case):
    case = column(new_case, control={"writePrecision": 4})
    log = case.run().log
    done = re.findall(r"([\d.]+) % done in [\d:]+, [\d:]+ left", log)
    assert done == ["16.7", "33.3", "50.0", "66.7", "83.3", "100.0"]
    assert "did not converge" not in log

    residuals = case.history("residuals")
    assert residuals["time"] == pytest.approx(0.01 * np.arange(1, 7))
    assert all(residuals["p"] > 0)
    assert any(name.startswith("U.air") for name in residuals)

    last = {name: values[-1] for name, values in case.history().items()}
    energy = 0
    for name, properties in PHASES.items():
        alpha, U = case.field(f"alpha.{name}"), case.field(f"U.{name}")
        assert last[f"volume.{name}"] == pytest.approx(
            case.mesh.integral(alpha), rel=1e-13
        )
        assert last[f"min.{name}"] == alpha.min()
        assert last[f"max.{name}"] == alpha.max()
        energy += properties["rho"] / 2 * case.mesh.integral(
            alpha * (U**2).sum(axis=1)
        )
    assert last["kineticEnergy"] == pytest.approx(energy, rel=1e-3)
    assert {
        "stabilityEnergy", "divMean", "continuityError", "alphaSum", "Courant"
    } <= set(last)


def test_unconverged_solve(new_case):
    starved = {"solver": "PCG", "preconditioner": "none", "maxIter": 2}
    case = column(new_case, count=1, solution={"solvers": {"p": starved}})
    assert "solve for p did not converge" in case.run().log


@pytest.mark.parametrize("ranks", [1, 2])
def test_non_finite_run_stops(new_case, monkeypatch, ranks):
    monkeypatch.setenv("FOAM_SIGFPE", "true")
    table = "table ((0 (0 0 0)) (0.035 (0 0 0)) (0.036 (0 1e299 0)))"
    wall = {"type": "uniformFixedValue", "uniformValue": table}
    case = column(new_case, every=1, boundary={"right": {"U.water": wall}})
    run = case.run(ranks=ranks, check=False, timeout=120)
    assert run.returncode == 1
    assert re.search(
        r"Field \S+ is not finite in cell \d+ .*at \(.*\), at time 0.04",
        run.log,
    ), run.log
    assert "reduce deltaT" in run.log

    if ranks > 1:
        assert Case(case.path / "processor1").times()[-1] == "0.03"
        case.tool("reconstructPar")
    assert case.times()[-1] == "0.03"
    assert np.isfinite(case.field("U.water")).all()
    assert len(case.history()["time"]) == 3


def function_objects(point, line):
    sampling = {"libs": ['"libsampling.so"']}
    field = {"libs": ['"libfieldFunctionObjects.so"']}
    mean = "{ mean on; prime2Mean off; base iteration; }"
    if is_foundation():
        average = {
            "fields": ["alpha.air"], "base": "iteration",
            "mean": True, "prime2Mean": False,
        }
        sets = {"row": {"type": "lineUniform", **line}}
    else:
        average = {"fields": [f"alpha.air {mean}"]}
        sets = ["row", {"type": "uniform", **line}]
    return {
        "point": {
            "type": "probes", **sampling, "probeLocations": [point],
            "fields": ["p", "rho", "nu.water", "U"],
        },
        "mean": {
            "type": "fieldAverage", **field, "writeControl": "writeTime",
            **average,
        },
        "total": {
            "type": "volFieldValue", **field, "operation": "volIntegrate",
            "regionType": "all", "cellZone": "all", "writeFields": False,
            "fields": ["alpha.air"],
        },
        "line": {
            "type": "sets", **sampling, "interpolationScheme": "cell",
            "setFormat": "raw", "fields": ["alpha.air"], "sets": sets,
        },
    }


def test_stock_function_objects(new_case):
    case = column(new_case, count=3, every=1)
    centres = case.mesh.centres
    line = {
        "axis": "x", "nPoints": 4,
        "start": tuple(centres[4]), "end": tuple(centres[7]),
    }
    functions = function_objects(tuple(centres[5]), line)
    case.edit("system/controlDict", {"functions": functions})
    case.run()

    def last_row(pattern):
        (path,) = case.path.glob(f"postProcessing/{pattern}")
        row = re.sub("[()]", "", path.read_text().splitlines()[-1])
        return [float(value) for value in row.split()[1:]]

    air, water = case.field("alpha.air"), case.field("alpha.water")
    U = air[5] * case.field("U.air")[5] + water[5] * case.field("U.water")[5]
    assert last_row("point/0/p") == pytest.approx([case.field("p")[5]])
    assert last_row("point/0/nu.water") == pytest.approx([1e-6])
    assert last_row("point/0/rho") == pytest.approx(
        [1.2 * air[5] + 1000 * water[5]]
    )
    assert last_row("point/0/U") == pytest.approx(U)
    assert last_row("total/0/*.dat") == pytest.approx(
        [float(case.mesh.integral(air))]
    )
    (sampled,) = case.path.glob("postProcessing/line/0.03/*")
    assert np.loadtxt(sampled)[:, 1] == pytest.approx(air[4:8])
    each_step = [case.field("alpha.air", time) for time in case.times()[1:]]
    mean = "alphaMean.air" if is_foundation() else "alpha.airMean"
    assert case.field(mean) == pytest.approx(np.mean(each_step, axis=0))
