"""Ransom's water faucet: a falling jet thins as it gathers speed."""

import numpy as np

from foamcase import box, fixed, inlet, steps

from .study import Study, panels

_END = 0.5
_FRONT = 10 * _END + 10 * _END**2 / 2


def _void(x: np.ndarray) -> np.ndarray:
    return np.where(x <= _FRONT, 1 - 8 / np.sqrt(100 + 20 * x), 0.2)


def run(study: Study) -> None:
    figure, axes = panels(1, 1, (6, 3.5))
    peak = _void(np.array(_FRONT))
    errors, overshoots = {}, {}
    for n in (75, 150, 300, 600):
        case = study.run(str(n), {
            "mesh": box(
                (n,), (12,), patches={"left": "patch", "right": "patch"}
            ),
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
            "control": steps(4 * n, _END / (4 * n)),
        })
        x, void = case.mesh.centres[:, 0], case.field("alpha.gas", _END)
        errors[n] = np.abs(void - _void(x)).mean()
        overshoots[n] = max(void.max() - peak, 0.2 - void.min(), 0)
        axes.plot(x, void, lw=1, label=f"{n} cells")

    study.at_most("mean void error, 300 cells", errors[300], 0.005)
    study.falls("the same on 75, 150, 300, 600", list(errors.values()))
    study.at_most("over- or undershoot, 300 cells", overshoots[300], 0.02)
    study.report("the same on 600", f"{overshoots[600]:.3g}")
    axes.plot(x, _void(x), "k--", lw=1, label="exact")
    axes.set(xlabel="x (m)", ylabel="void at t = 0.5 s")
    axes.legend()
    study.save(figure)
