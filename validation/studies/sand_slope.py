"""A slope of sand under water, either side of its friction angle."""

from typing import Any

import numpy as np

from foamcase import Case, box, steps

from .study import Study, panels

FRICTION = 0.6
_ANGLE = float(np.degrees(np.arctan(FRICTION)))
_WIDTH, _HEIGHT, _PACKED = 0.3, 0.15, 0.6

# The slope joins two level beds
_LOW, _HIGH, _MIDDLE = 0.02, 0.1, 0.14


def setup(degrees: float, cells: int, d: float, step: float) -> dict[str, Any]:
    size = _WIDTH / cells
    across = (np.arange(16) + 0.5) / 16 - 0.5

    def sand(x: Any, y: Any, z: Any) -> Any:
        run = _MIDDLE - x[:, None] - size * across
        top = (_LOW + _HIGH) / 2 + run * np.tan(np.radians(degrees))
        depth = (np.clip(top, _LOW, _HIGH) - y[:, None]) / size
        return _PACKED * np.clip(depth + 0.5, 0, 1).mean(axis=1)

    count = round(10 / step)
    return {
        "mesh": box((cells, cells // 2), (_WIDTH, _HEIGHT)),
        "phases": {
            "sand": {
                "rho": 2650, "d": d, "alphaMax": _PACKED,
                "viscosity": {
                    "type": "muI", "mus": FRICTION, "mu2": 0.86, "I0": 0.3
                },
            },
            "water": {"rho": 1000, "nu": 1e-6},
        },
        "models": {
            "drag": {"sand_dispersedIn_water": {"type": "GidaspowErgunWenYu"}}
        },
        "g": (0, -9.81, 0),
        "fields": {"alpha.sand": sand},
        "control": steps(count, step, count // 10),
    }


def surface(case: Case, time: float) -> tuple[np.ndarray, np.ndarray]:
    """The height of the sand in each column, if it were packed."""
    centres = case.mesh.centres[:, 0].round(9)
    x, column = np.unique(centres, return_inverse=True)
    alpha = case.field("alpha.sand", time)
    mean = np.bincount(column, alpha) / np.bincount(column)
    return x, _HEIGHT * mean / _PACKED


def angle(case: Case, time: float) -> float:
    """Of a line through the middle half of the slope's height."""
    x, height = surface(case, time)
    inside = np.abs(height - (_LOW + _HIGH) / 2) < (_HIGH - _LOW) / 4
    slope = np.polyfit(x[inside], height[inside], 1)[0]
    return float(np.degrees(np.arctan(-slope)))


def run(study: Study) -> None:
    figure, axes = panels(1, 2, (5, 2.8), sharey=True)
    runs = ((60, 1e-3, 0.005), (100, 1e-3, 0.004), (60, 3e-4, 0.01))
    for cells, d, step in ((40, 1e-3, 0.01),) if study.quick else runs:
        name = f"{cells} cells, {1e3 * d:g} mm, {step} s"
        for degrees, panel in zip((27, 45), axes):
            case = study.run(
                f"{degrees}-{cells}-{d}", setup(degrees, cells, d, step)
            )
            last = angle(case, 10)
            if degrees < _ANGLE:
                study.at_most(
                    f"{name}: change of a slope of {degrees}°, degrees",
                    abs(last - angle(case, 0)), 1,
                )
            else:
                study.check(
                    f"{name}: where a slope of {degrees}° stops, degrees",
                    f"{last:.1f}",
                    "up to 6° below the friction angle, and steady to 0.3°",
                    -6 < last - _ANGLE < 0.5
                    and abs(last - angle(case, 8)) < 0.3,
                    f"{_ANGLE:.1f}",
                )
            panel.plot(*surface(case, 0), "k", lw=0.5)
            panel.plot(*surface(case, 10), label=name)
            panel.set(xlabel="x (m)", title=f"from {degrees}°", aspect=1)
    axes[0].set(ylabel="surface after 10 s (m)")
    axes[0].legend()
    study.save(figure)
