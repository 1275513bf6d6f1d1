"""Packed grains that flow in a layer: down a slope, and as bed load."""

from typing import Any

import numpy as np

from foamcase import Below, Case, box, steps

from .study import Study, panels

_G = 9.81

# The friction of glass beads, after Jop, Forterre and Pouliquen (2006)
MU_I = {"type": "muI", "mus": 0.38, "mu2": 0.64, "I0": 0.3}
_D, _PACKED, _DEPTH = 1e-3, 0.6, 0.02


def _incline(study: Study, degrees: float, cells: int, end: float) -> Case:

    angle = np.radians(degrees)
    return study.run(f"{degrees}-{cells}", {
        "mesh": box((1, cells), (0.01, 1.5 * _DEPTH), cyclic="x"),
        "phases": {
            "grains": {
                "rho": 2500, "d": _D, "alphaMax": _PACKED, "viscosity": MU_I
            },
            "air": {"rho": 1.2, "mu": 1.8e-5},
        },
        "models": {
            "drag": {"grains_dispersedIn_air": {"type": "GidaspowErgunWenYu"}}
        },
        "g": (_G * np.sin(angle), -_G * np.cos(angle), 0),
        "fields": {"alpha.grains": Below(_DEPTH, _PACKED)},
        "control": steps(round(end / 0.002), 0.002),
    })


def _bagnold(degrees: float, y: np.ndarray) -> np.ndarray:
    angle = np.radians(degrees)
    mus, mu2, I0 = (float(str(MU_I[key])) for key in ("mus", "mu2", "I0"))
    number = I0 * (np.tan(angle) - mus) / (mu2 - np.tan(angle))
    scale = 2 / 3 * number / _D * np.sqrt(_PACKED * _G * np.cos(angle))
    above = np.maximum(_DEPTH - y, 0)
    return np.asarray(scale * (_DEPTH**1.5 - above**1.5))


def incline(study: Study) -> None:
    figure, axes = panels(1, 1, (5, 3.5))
    runs = ((23, 30), (26, 30), (26, 32), (26, 61))
    for degrees, cells in runs[2:3] if study.quick else runs:
        case = _incline(study, degrees, cells, 8)
        y = case.mesh.centres[:, 1]
        inside = case.field("alpha.grains") > 0.99 * _PACKED
        u, exact = case.field("U.grains")[:, 0], _bagnold(degrees, y)
        study.at_most(
            f"{degrees}°, {cells} cells: error against Bagnold's profile, %",
            100 * np.abs(u - exact)[inside].max() / exact.max(), 3,
        )
        axes.plot(exact[inside], y[inside], "k", lw=1)
        label = f"{degrees}°, {cells} cells"
        axes.plot(u[inside], y[inside], ".", label=label)

    case = _incline(study, 20, 32, 2)
    inside = case.field("alpha.grains") > 0.1
    study.at_most(
        "20°, where the friction angle is 20.8°: speed after 2 s, m/s",
        np.abs(case.field("U.grains")[inside, 0]).max(), 1e-6,
    )
    axes.set(xlabel="u (m/s)", ylabel="y (m)", title="lines: Bagnold's")
    axes.legend()
    study.save(figure)


# Ouriemi, Aussillous and Guazzelli (2009), as in sedFoam's 1DBedLoad
_HEIGHT, _BED, _PUSH, _MU, _FRICTION = 0.065, 0.03225, 100.0, 0.27, 0.32
_RHO_FLUID, _RHO_GRAINS = 1070, 1190


def _ouriemi(y: np.ndarray) -> np.ndarray:
    """The bed yields from the level at which the stress is Coulomb's."""
    thick = _MU * (1 + 2.5 * _PACKED)
    resisting = _FRICTION * _PACKED * (_RHO_GRAINS - _RHO_FLUID) * _G - _PUSH
    clear = _HEIGHT - _BED
    depth = np.roots([
        resisting * _MU / (2 * thick * clear), resisting, -_PUSH * clear / 2
    ]).max()
    bed = resisting * np.maximum(y - _BED + depth, 0) ** 2 / (2 * thick)
    top = resisting * depth**2 / (2 * thick)
    fluid = (_HEIGHT - y) * (_PUSH * (y - _BED) / (2 * _MU) + top / clear)
    return np.where(y < _BED, bed, fluid)


def _bed_load(study: Study, cells: int) -> Case:
    def push(case: Case) -> None:
        cells = {"selectionMode": "all", "cellZone": "all"}
        force: dict[str, Any] = {**cells, "volumeMode": "specific"}
        along = (_PUSH, 0, 0)
        case.write("constant/fvOptions", {"push": {
            "type": "vectorSemiImplicitSource", **force,
            "injectionRateSuSp": {"U.oil": (along, 0)},
        }})
        case.write("constant/fvModels", {"push": {
            "type": "semiImplicitSource", **force,
            "sources": {"U.oil": {"explicit": along, "implicit": 0}},
        }})

    return study.run(str(cells), {
        "mesh": box((1, cells), (0.01, _HEIGHT), cyclic="x"),
        "phases": {
            "grains": {
                "rho": _RHO_GRAINS, "d": 2e-3, "alphaMax": _PACKED,
                "viscosity": {"type": "Coulomb", "mus": _FRICTION},
            },
            "oil": {
                "rho": _RHO_FLUID, "viscosity": {"type": "Einstein", "mu": _MU}
            },
        },
        "models": {"drag": {"grains_dispersedIn_oil": {"type": "Ergun"}}},
        "g": (0, -_G, 0),
        "fields": {"alpha.grains": Below(_BED, _PACKED)},
        "control": steps(2000, 0.01),
    }, push)


def bed_load(study: Study) -> None:
    figure, axes = panels(1, 1, (5, 3.5))
    for cells in (100,) if study.quick else (60, 100, 200):
        case = _bed_load(study, cells)
        y = case.mesh.centres[:, 1]
        u, exact = case.field("U")[:, 0], _ouriemi(y)
        study.at_most(
            f"{cells} cells: error of the velocity, % of its largest",
            100 * np.abs(u - exact).max() / exact.max(), 3,
        )
        axes.plot(u, y, ".", ms=3, label=f"{cells} cells")
    axes.plot(exact, y, "k", lw=1, label="Ouriemi and others")
    axes.set(xlabel="u (m/s)", ylabel="y (m)")
    axes.legend()
    study.save(figure)
