"""Non-Newtonian flow between plates at y = ±1, with g = k = 1."""

from typing import Any

import numpy as np

from foamcase import box, steps

from .study import Study, panels

_FLUIDS: dict[str, dict[str, Any]] = {
    "power law, n = 0.5": {"type": "powerLaw", "n": 0.5},
    "power law, n = 1.5": {"type": "powerLaw", "n": 1.5},
    "Herschel–Bulkley, n = 0.6, τ₀ = 0.3": {
        "type": "HerschelBulkley", "n": 0.6, "tau0": 0.3
    },
}


def _profile(y: np.ndarray, n: float, plug: float) -> np.ndarray:
    power = 1 + 1 / n
    sheared = np.maximum(np.abs(y) - plug, 0)
    return ((1 - plug) ** power - sheared**power) / power


def run(study: Study) -> None:
    figure, axes = panels(1, 1, (6, 3.5))
    for i, (label, model) in enumerate(_FLUIDS.items()):
        viscosity = {**model, "k": 1, "nuMax": 1e4}
        case = study.run(f"{model['type']}-{model['n']}", {
            "mesh": box((2, 80), (1, 2), (0, -1), cyclic="x"),
            "phases": {"fluid": {"rho": 1, "viscosity": viscosity}},
            "g": (1, 0, 0),
            "fields": {"alpha.fluid": 1},
            "control": steps(400, 0.05),
        })
        y, u = case.mesh.centres[::2, 1], case.field("U.fluid", 20)[::2, 0]
        exact = _profile(y, model["n"], model.get("tau0", 0))
        error = 100 * np.abs(u - exact).max() / exact.max()
        study.at_most(f"{label}: largest error, % of the peak", error, 1)
        axes.plot(y, exact, "k", lw=1)
        axes.plot(y, u, f"C{i}.", label=label)
    axes.set(xlabel="y", ylabel="u (lines: exact)")
    axes.legend(fontsize=8)
    study.save(figure)
