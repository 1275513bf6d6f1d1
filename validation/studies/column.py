"""The bubble column beside OpenFOAM's own Euler–Euler solver.

The speed benchmark's code gives both the same mesh, closures and limiters.
"""

from pathlib import Path

import numpy as np

from foamcase import Case, RunError, steps
from speedBenchmark import column
from speedBenchmark.solvers import OURS, Solver, installed_peers

from .study import Study, panels

_COLUMN = column.SMALL_2D


def _hold_ups(study: Study, solver: Solver, end: float) -> np.ndarray:
    """The rows are time and hold-up, ten times a second."""
    delta_t = _COLUMN.delta_t
    control = steps(round(end / delta_t), delta_t, round(0.1 / delta_t))

    def create(path: Path) -> Case:
        start = column.at_rest(path.with_name("start"), _COLUMN)
        case = solver.prepare(start, _COLUMN, path)
        case.edit("system/controlDict", control)
        return case

    case = study.resume(solver.command[-1], control, create, solver.command)
    case.time_name(end)
    return np.array([
        (float(time), column.hold_up(case, _COLUMN, time))
        for time in case.times()
    ]).T


def run(study: Study) -> None:
    peers = [
        peer for peer in installed_peers(examples=False)
        if peer.name.startswith("multiphaseEuler")
    ]
    if not peers:
        if study.quick:
            study.report("mean hold-up", "left out: no peer is installed")
            return
        raise RunError("multiphaseEulerFoam or multiphaseEuler is needed")

    start, end = (2.5, 4) if study.quick else (10, 50)
    figure, axes = panels(1, 1, (6, 3.5))
    means = []
    for solver in (OURS, peers[0]):
        time, hold_up = _hold_ups(study, solver, end)
        means.append(hold_up[time > start].mean())
        axes.plot(time, hold_up, lw=1, label=solver.command[-1])
    study.within(
        f"hold-up from {start} to {end} s, against {peers[0].command[-1]}",
        means[0], means[1], 5,
    )
    axes.set(
        xlabel="t (s)", ylabel=f"air fraction below {column.HOLD_UP_HEIGHT} m"
    )
    axes.legend()
    study.save(figure)
