"""Kinetic theory without gravity: grains that cool, and grains in shear."""

from typing import Any

import numpy as np

from foamcase import Case, box, fixed, steps
from foamcase.granular import add_kinetic_theory

from .study import Study, panels

_D, _E, _WIDTH, _RATE = 1e-3, 0.9, 0.02, 100.0
_PHASES = {
    "grains": {"rho": 2500, "d": _D, "alphaMax": 0.64},
    "gas": {"rho": 1.2, "mu": 1.8e-5},
}


def _contact(alpha: float) -> float:
    """Carnahan and Starling's radial distribution."""
    return (2 - alpha) / (2 * (1 - alpha) ** 3)


def _loss(alpha: float) -> float:
    """What collisions take, over rho Theta^1.5."""
    rate = 12 * (1 - _E**2) / (_D * np.sqrt(np.pi))
    return float(rate * alpha**2 * _contact(alpha))


def _steady(alpha: float, equilibrium: bool) -> float:
    """With Gidaspow's viscosity, or in equilibrium with Syamlal's."""
    x = (1 + _E) * _contact(alpha)
    streaming = np.sqrt(np.pi) * (
        alpha * (1 + 0.4 * (3 * _E - 1) * alpha * x) / (6 * (3 - _E))
        if equilibrium
        else 10 * (1 + 0.8 * alpha * x) ** 2 / (96 * x)
    )
    viscosity = _D * (streaming + 0.8 * alpha**2 * x / np.sqrt(np.pi))
    return float(_RATE**2 * viscosity / _loss(alpha))


def _run(study: Study, name: str, setup: dict[str, Any], **more: Any) -> Case:
    return study.run(
        name,
        {"phases": _PHASES, **setup},
        lambda case: add_kinetic_theory(
            case, "grains", e=_E, radialModel="CarnahanStarling",
            frictionalStressModel="none", **more,
        ),
    )


def _cooling(study: Study, axes: Any, alpha: float) -> None:
    case = _run(study, f"cooling-{alpha}", {
        "mesh": box((4, 4), (_WIDTH, _WIDTH), cyclic="xy"),
        "fields": {"alpha.grains": alpha, "Theta.grains": 0.01},
        "control": steps(100, 0.005, 10),
    })
    times = np.array([float(time) for time in case.times()])
    found = np.array([case.field("Theta.grains", t).mean() for t in times])
    haff = 0.01 / (1 + _loss(alpha) / (3 * alpha) * 0.1 * times) ** 2
    study.at_most(
        f"cooling at α = {alpha}: error against Haff's law, %",
        100 * np.abs(found / haff - 1).max(), 2,
    )
    axes.semilogy(times, haff, "k", lw=1)
    axes.semilogy(times, found, "o", label=f"α = {alpha}")


def _shear(study: Study, alpha: float, equilibrium: bool) -> float:
    def along(x: Any, y: Any, z: Any) -> Any:
        return _RATE * y, 0 * y, 0 * y

    case = _run(study, f"shear-{alpha}-{equilibrium}", {
        "mesh": box((2, 8), (_WIDTH, _WIDTH), cyclic="x"),
        "fields": {
            "alpha.grains": alpha, "Theta.grains": 1e-4,
            "U.grains": along, "U.gas": along,
        },
        "boundary": {"*": {"U.*": fixed(along)}},
        "control": steps(500, 0.004),
    }, equilibrium=equilibrium)
    found = float(case.field("Theta.grains").mean())
    how = "in equilibrium" if equilibrium else "transported"
    study.within(
        f"shear at α = {alpha}: Θ {how}, m²/s²",
        found, _steady(alpha, equilibrium), 2,
    )
    return found


def run(study: Study) -> None:
    figure, (left, right) = panels(1, 2)
    fractions = (0.3,) if study.quick else (0.1, 0.3, 0.5)
    for alpha in fractions:
        _cooling(study, left, alpha)
    left.set(xlabel="t (s)", ylabel="Θ (m²/s²)", title="Haff's law")
    left.legend()

    fine = np.linspace(0.08, 0.55, 50)
    for equilibrium, mark in ((False, "o"), (True, "x")):
        exact = [_steady(alpha, equilibrium) for alpha in fine]
        right.semilogy(fine, exact, "k", lw=1)
        found = [_shear(study, alpha, equilibrium) for alpha in fractions]
        label = "equilibrium" if equilibrium else "transported"
        right.semilogy(fractions, found, mark, label=label)
    right.set(xlabel="α", ylabel="Θ (m²/s²)", title="uniform shear")
    right.legend()
    study.save(figure)
