"""The lid-driven cavity at Re 1000, against Botella and Peyret (1998)."""

import numpy as np
from scipy.interpolate import RectBivariateSpline

from foamcase import box, fixed, steps

from .study import Study, panels

# Component, x, y, value
_REFERENCE = (
    (0, 0.5, 0.1719, -0.38857),
    (1, 0.1563, 0.5, 0.37692),
    (1, 0.9063, 0.5, -0.52644),
)


def run(study: Study) -> None:
    n, delta_t = (80, 0.05) if study.quick else (128, 0.05)
    # The quick mesh makes up for its size by grading towards the walls.
    ratio = 4 if study.quick else 1
    grading = [(1, 1, ratio), (1, 1, 1 / ratio)]
    case = study.run(str(n), {
        "mesh": box((n, n), grading=(grading, grading)),
        "phases": {"fluid": {"rho": 1, "nu": 1e-3}},
        "fields": {"alpha.fluid": 1},
        "boundary": {"top": {"U.*": fixed((1, 0, 0))}},
        "control": steps(round(60 / delta_t), delta_t),
    })
    line = case.mesh.centres[:n, 0]
    velocity = case.field("U.fluid", 60).reshape(n, n, 3)
    u = [RectBivariateSpline(line, line, velocity[..., i].T) for i in (0, 1)]

    figure, axes = panels(1, 2)
    for i, x, y, expected in _REFERENCE:
        value = float(u[i].ev(x, y))
        study.within(f"{'uv'[i]} at ({x}, {y})", value, expected, 2)
        axes[i].plot((y, x)[i], expected, "ko", label="Botella and Peyret")
    middle = np.full(n, 0.5)
    axes[0].plot(line, u[0].ev(middle, line), label=f"{n}² cells")
    axes[1].plot(line, u[1].ev(line, middle))
    axes[0].set(xlabel="y", ylabel="u at x = 0.5")
    axes[1].set(xlabel="x", ylabel="v at y = 0.5")
    axes[0].legend()
    study.save(figure)
