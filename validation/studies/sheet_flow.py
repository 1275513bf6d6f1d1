"""Revil-Baudard and others' (2015) sheet flow of light grains in a flume."""

from pathlib import Path
from typing import Any

import numpy as np

from foamcase import Case, box, steps
from foamcase.granular import add_kinetic_theory
from foamcase.turbulence import add_turbulence

from .study import Study, panels

DATA = Path(__file__).resolve().parents[1] / "data"

# As in sedFoam's 1DSheetFlow. The slope stands for its 18.639 Pa/m.
_HEIGHT, _FLOOR, _SLOPE, _SCHMIDT = 0.17, 0.0115, 18.639 / 9810, 0.44


def setup(cells: int, step: float, end: float) -> dict[str, Any]:
    def grains(x: Any, y: Any, z: Any) -> Any:
        return 0.265 * (1 + np.tanh((0.0211 - y) / 0.005))

    return {
        "mesh": box(
            (1, cells), (0.01, _HEIGHT), cyclic="x", patches={"top": "patch"}
        ),
        "phases": {
            "grains": {"rho": 1190, "d": 3e-3, "alphaMax": 0.6},
            "water": {"rho": 1000, "nu": 1e-6},
        },
        "models": {
            "drag": {"grains_dispersedIn_water": {
                "type": "WenYu", "shapeFactor": 0.5
            }},
            "turbulentDispersion": {"grains_dispersedIn_water": {
                "type": "Burns", "sigma": _SCHMIDT
            }},
        },
        "g": (9.81 * _SLOPE, -9.81, 0),
        "fields": {"alpha.grains": grains, "Theta.grains": 1e-6},
        "boundary": {"top": {"U.*": "slip"}},
        "control": steps(round(end / step), step, round(end / step / 4)),
    }


def add_models(case: Case, **changes: Any) -> None:
    add_kinetic_theory(
        case, "grains", **{
            "granularViscosityModel": "Syamlal",
            "granularConductivityModel": "Syamlal",
            "JohnsonJacksonSchaeffer": {
                "Fr": 0.05, "eta": 3, "p": 5, "phi": 32, "alphaDeltaMin": 0.01
            },
            **changes,
        },
    )
    add_turbulence(
        case, "water", "sedimentKEpsilon", {"k": 1e-4, "epsilon": 1e-4},
        sigma=_SCHMIDT,
    )


def compare(case: Case) -> tuple[float, float, float]:
    """The largest error of the velocity over its largest value, and the flux
    of grains, computed and measured, over the height that was measured."""
    z, u, _ = _measured("velocity")
    at, alpha = _measured("concentration")
    own = case.mesh.centres[:, 1] - _FLOOR
    error = np.interp(z, own, case.field("U")[:, 0]) - u
    fine = np.linspace(at[0], at[-1], 2000)
    flux = case.field("alpha.grains") * case.field("U.grains")[:, 0]
    return (
        np.abs(error).max() / u.max(),
        np.interp(fine, own, flux).mean() * np.ptp(fine),
        (np.interp(fine, at, alpha) * np.interp(fine, z, u)).mean()
        * np.ptp(fine),
    )


def _measured(name: str) -> np.ndarray:
    file = DATA / f"revil_baudard_2015_{name}.csv"
    return np.loadtxt(file, delimiter=",", skiprows=1).T


def run(study: Study) -> None:
    figure, (left, right) = panels(1, 2, sharey=True)
    runs = ((85, 0.05),) if study.quick else ((85, 0.05), (170, 0.02))
    for cells, step in runs:
        case = study.run(str(cells), setup(cells, step, 300), add_models)
        error, flux, measured = compare(case)
        study.at_most(
            f"{cells} cells: error of the velocity, % of its largest",
            100 * error, 15,
        )
        study.within(f"{cells} cells: grains' flux, m²/s", flux, measured, 25)
        z = case.mesh.centres[:, 1] - _FLOOR
        left.plot(case.field("U")[:, 0], z, label=f"{cells} cells")
        right.plot(case.field("alpha.grains"), z)

    z, u, _ = _measured("velocity")
    left.plot(u, z, "k.", label="Revil-Baudard and others")
    right.plot(*_measured("concentration")[::-1], "k.")
    left.set(xlabel="u (m/s)", ylabel="z (m)", ylim=(-_FLOOR, 0.11))
    right.set(xlabel="α")
    left.legend()
    study.save(figure)
