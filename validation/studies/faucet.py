"""Ransom's water faucet: a falling jet thins as it gathers speed."""

import numpy as np

from foamcase import box, fixed, inlet, steps

from .study import Study, panels

_END = 0.5
_FRONT = 10 * _END + 10 * _END**2 / 2


def _void(x: np.ndarray) -> np.ndarray:
    return np.where(x <= _FRONT, 1 - 8 / np.sqrt(100 + 20 * x), 0.2)


def _run(study: Study, n: int, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Positions and void at the end, on n cells in `count` steps."""
    case = study.run(f"{n}-{count}", {
        "mesh": box((n,), (12,), patches={"left": "patch", "right": "patch"}),
        "phases": {
            "gas": {"rho": 1, "nu": 1e-9},
            "liquid": {"rho": 1000, "nu": 1e-9},
        },
        "g": (10, 0, 0),
        "fields": {
            "alpha.gas": 0.2, "alpha.liquid": 0.8, "U.liquid": (10, 0, 0)
        },
        "boundary": {
            "left": inlet(
                {"gas": 0.2, "liquid": 0.8},
                {"gas": (0, 0, 0), "liquid": (10, 0, 0)},
            ),
            "right": {"p": fixed(0), "U.*": "zeroGradient"},
        },
        "control": steps(count, _END / count),
    })
    return case.mesh.centres[:, 0], case.field("alpha.gas", _END)


def _error(x: np.ndarray, void: np.ndarray) -> float:
    return float(np.abs(void - _void(x)).mean())


def _overshoot(void: np.ndarray) -> float:
    """Beyond the exact solution's range, on either side."""
    peak = _void(np.array(_FRONT))
    return float(max(void.max() - peak, 0.2 - void.min(), 0))


def run(study: Study) -> None:
    figure, axes = panels(1, 2, (5, 3.5), sharey=True)
    for panel, count in zip(axes, (500, 2000)):
        label = f"τ = {1e3 * _END / count:g} ms"
        runs = {
            n: _run(study, n, count * n // 300) for n in (75, 150, 300, 600)
        }
        study.at_most(f"{label}: mean void error", _error(*runs[300]), 0.005)
        study.falls(
            f"{label}: the same on 75, 150, 300, 600 cells",
            [_error(*each) for each in runs.values()],
        )
        study.at_most(f"{label}: overshoot", _overshoot(runs[300][1]), 0.02)
        study.report(
            f"{label}: the same on 600 cells",
            f"{_overshoot(runs[600][1]):.3g}",
        )
        for n, (x, void) in runs.items():
            panel.plot(x, void, lw=1, label=f"{n} cells")
        panel.plot(x, _void(x), "k--", lw=1, label="exact")
        panel.set(title=f"{label} on 300 cells, τ ∝ h", xlabel="x (m)")
    axes[0].set_ylabel("void at t = 0.5 s")
    axes[0].legend()
    study.save(figure)
