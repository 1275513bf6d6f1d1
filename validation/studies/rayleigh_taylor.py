"""The paper's dispersed Rayleigh–Taylor flow, and its monolithic scheme."""

from dataclasses import replace
from typing import Any, Mapping

import numpy as np
from scipy.interpolate import interp1d

from foamcase import Case, box, steps
from foamcase.case import SOLVER

from .study import PAPER, Study, built, panels

_END = 5
_TIMES = range(_END + 1)
_PAPER_GAMMA = 2.8838
_OPTIONS: dict[str, Mapping[str, Any]] = {
    "bounded": {**PAPER, "transport": "bounded"},
    "sqrt": PAPER,
    "defaults": {},
    "monolithic": PAPER,
}


def _heavy(x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    return 0.52 + 0.47 * np.tanh(40 * y + 4 * np.cos(2 * np.pi * x))


def _run(study: Study, name: str, n: int, delta_t: float) -> Case:
    """On n × 8n cells."""
    law = {"type": "quadratic", "K": 10}
    control = steps(round(_END / delta_t), delta_t, round(1 / delta_t))
    solver = SOLVER
    if name == "monolithic":
        solver = str(built("monolithicFoam"))
        # A fine mesh needs many passes; the first leaves about 1e-3.
        control["coupledTolerance"] = 1e-6 if n < 50 else 1e-5
    # Both studies share their runs.
    shared = replace(study, name="rayleighTaylor")
    case = shared.run(f"{name}-{n}-{delta_t}", {
        "mesh": box((n, 8 * n), (0.5, 4), (0, -2)),
        "phases": {
            "light": {"rho": 1, "mu": 0.1}, "heavy": {"rho": 3, "mu": 0.3}
        },
        "models": {"drag": {"heavy_dispersedIn_light": law}},
        "g": (0, -1, 0),
        "fields": {"alpha.heavy": _heavy},
        "boundary": {side: {"U.*": "slip"} for side in ("left", "right")},
        "control": control,
        "options": _OPTIONS[name],
    }, solver=(solver,))
    case.time_name(_END)
    return case


def _grid(values: np.ndarray) -> np.ndarray:
    """Rows of cells, from the bottom."""
    return values.reshape(-1, round(np.sqrt(len(values) / 8)))


def _gamma(case: Case, time: float) -> np.ndarray:
    slip = case.field("U.heavy", time) - case.field("U.light", time)
    return 10 * case.field("alpha.heavy", time) * np.linalg.norm(slip, axis=1)


def _gamma_max(case: Case) -> float:
    return max(_gamma(case, time).max() for time in _TIMES)


def _draw_fields(study: Study, case: Case) -> None:
    figure, grid = panels(2, 6, (1.3, 4), sharex=True, sharey=True)
    rows = {
        "α₂": [case.field("alpha.heavy", time) for time in _TIMES],
        "γ": [_gamma(case, time) for time in _TIMES],
    }
    for axes, (label, frames) in zip(grid, rows.items()):
        for panel, time, values in zip(axes, _TIMES, frames):
            half = _grid(values)
            image = panel.imshow(
                np.hstack([half[:, ::-1], half]), origin="lower",
                extent=(-0.5, 0.5, -2, 2), vmin=0, vmax=np.max(frames),
            )
            panel.set_title(f"t = {time}", fontsize=10)
        figure.colorbar(image, ax=list(axes), label=label)
    study.save(figure, "-fields")


def _draw_profiles(study: Study, cases: Mapping[str, Case]) -> None:
    figure, grid = panels(2, 6, (1.9, 3.2), sharex="row", sharey=True)
    lines = np.linspace(0, 0.5, 6)
    for (name, case), style in zip(cases.items(), ("-", "--", ":")):
        x, y = _grid(case.mesh.centres[:, 0]), _grid(case.mesh.centres[:, 1])
        for axes, field, label in zip(grid, ("alpha.light", "p"), ("α₁", "p")):
            along = interp1d(x[0], _grid(case.field(field, _END)))
            for panel, at in zip(axes, lines):
                values = along(np.clip(at, x[0, 0], x[0, -1]))
                panel.plot(values, y[:, 0], style, lw=1.2, label=name)
                panel.set(title=f"x = {at:.1f}", xlabel=label)
            axes[0].set_ylabel("y")
    grid[1, 0].legend(fontsize=8)
    study.save(figure, "-profiles")


def _draw_histories(study: Study, cases: Mapping[str, Case]) -> None:
    figure, axes = panels(1, 3)
    columns = {
        "kineticEnergy": "kinetic energy",
        "divMean": "‖div ū‖",
        "alphaSum": "mean of Σα",
    }
    for (name, case), style in zip(cases.items(), ("-", "--", ":")):
        history = case.history()
        for panel, (column, label) in zip(axes, columns.items()):
            panel.plot(history["time"], history[column], style, label=name)
            panel.set(title=label, xlabel="t")
    axes[0].legend()
    study.save(figure, "-histories")


def _energy_gap(case: Case, reference: Case) -> float:
    """The largest over time, in per cent of the reference's peak."""
    ours, theirs = (c.history()["kineticEnergy"] for c in (case, reference))
    return float(100 * np.abs(ours - theirs).max() / theirs.max())


def paper_study(study: Study) -> None:
    n, delta_t = (12, 0.02) if study.quick else (100, 0.005)
    cases = {
        name: _run(study, name, n, delta_t)
        for name in ("bounded", "sqrt", "defaults")
    }
    histories = {name: case.history() for name, case in cases.items()}
    for name, history in histories.items():
        study.report(
            f"{name}: peak kinetic energy; Σα at t = 5; γ_max",
            f"{history['kineticEnergy'].max():.4f}; "
            f"{history['alphaSum'][-1]:.5f}; {_gamma_max(cases[name]):.3f}",
        )
    phases = ("light", "heavy")
    most = max(histories["bounded"][f"max.{k}"].max() for k in phases)
    study.check("bounded: largest α", f"{most:.4f}", "< 1", most < 1)
    rise = max(np.diff(histories["sqrt"][f"volume.{k}"]).max() for k in phases)
    study.at_most("sqrt: largest change of ‖φ‖² in a step", rise, 1e-9)
    drift = max(np.ptp(histories["defaults"][f"volume.{k}"]) for k in phases)
    study.at_most("defaults: drift of a phase's volume", drift, 1e-8)

    if not study.quick:
        peaks = (
            _gamma_max(_run(study, "bounded", cells, delta_t))
            for cells in (n // 4, n // 2, n)
        )
        study.report(
            f"γ_max on 5,000, 20,000, 80,000 cells (paper: {_PAPER_GAMMA})",
            ", ".join(f"{peak:.3f}" for peak in peaks),
        )
    _draw_fields(study, cases["bounded"])
    _draw_profiles(study, cases)
    _draw_histories(study, cases)


def _both(study: Study, n: int, delta_t: float) -> dict[str, Case]:
    names = ("sqrt", "monolithic")
    return {name: _run(study, name, n, delta_t) for name in names}


def monolithic_study(study: Study) -> None:
    n, sizes = (8, (0.02, 0.01)) if study.quick else (25, (0.02, 0.01, 0.005))
    study.falls(
        f"kinetic energy gap in %, {8 * n * n:,} cells, "
        f"τ = {', '.join(map(str, sizes))}",
        [_energy_gap(*_both(study, n, tau).values()) for tau in sizes],
    )
    cases = _both(study, n if study.quick else 100, sizes[-1])
    study.at_most(
        f"the same on {cases['sqrt'].mesh.size:,} cells, τ = {sizes[-1]}",
        _energy_gap(*cases.values()), 3,
    )
    _draw_profiles(study, cases)
    _draw_histories(study, cases)
