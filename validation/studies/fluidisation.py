"""The pressure drop of air through a bed of beads, either side of onset."""

from typing import Sequence

import numpy as np
from scipy.optimize import brentq

from foamcase import Case, box, inlet, opening, steps
from foamcase.granular import add_kinetic_theory

from .study import Study, panels

_BEADS = {"rho": 2500, "mu": 0.1, "d": 3e-4, "alphaMax": 0.6}
_AIR = {"rho": 1.2, "mu": 1.8e-5}
_BED, _COLUMN, _G = 0.2, 0.6, 9.81
_WEIGHT = _BEADS["alphaMax"] * (_BEADS["rho"] - _AIR["rho"]) * _G * _BED


def _ergun(speed: float) -> float:
    solid, d = _BEADS["alphaMax"], _BEADS["d"]
    viscous = 150 * _AIR["mu"] * solid**2 * speed / d**2
    inertial = 1.75 * _AIR["rho"] * solid * speed**2 / d
    return _BED * (viscous + inertial) / (1 - solid) ** 3


def _add_theory(case: Case) -> None:
    """Friction sets in at packing, so the bed at rest is Ergun's."""
    add_kinetic_theory(
        case, "beads", alphaMinFriction=0.595, radialModel="CarnahanStarling",
        frictionalStressModel="Schaeffer", Schaeffer={"phi": 28.5},
    )


def _pressure_drop(
    study: Study, name: str, speed: float, end: float, kinetic: bool
) -> float:
    """Less the air's own weight; the mean over the last two thirds."""
    rest = (0, 0, 0)
    distributor = inlet(
        {"beads": 0, "air": 1}, {"beads": rest, "air": (0, speed, 0)}
    )
    distributor["p"] = {"type": "fixedFluxPressure", "value": 0}
    law = {"type": "GidaspowErgunWenYu"}
    count = round(end / 0.001)
    case = study.run(name, {
        "mesh": box(
            (1, 120), (1, _COLUMN), empty="xz",
            patches={"bottom": "patch", "top": "patch"},
        ),
        "phases": {"beads": _BEADS, "air": _AIR},
        "models": {"drag": {"beads_dispersedIn_air": law}},
        "g": (0, -_G, 0),
        "fields": {
            "alpha.beads": lambda x, y, z: _BEADS["alphaMax"] * (y < _BED),
            "alpha.air": lambda x, y, z: 1 - _BEADS["alphaMax"] * (y < _BED),
            "Theta.beads": 1e-6,
        },
        "boundary": {
            "bottom": distributor, "top": opening({"beads": 0, "air": 1})
        },
        "control": steps(count, 0.001, 20),
    }, _add_theory if kinetic else None)
    case.time_name(end)
    late = [time for time in case.times() if float(time) > end / 3]
    bottom = np.mean([case.patch_field("p", "bottom", time) for time in late])
    return float(bottom - _AIR["rho"] * _G * _COLUMN)


def _sweep(
    study: Study, onset: float, ratios: Sequence[float], kinetic: bool
) -> list[float]:
    model = "kinetic theory" if kinetic else "packing alone"
    drops = []
    for ratio in ratios:
        end = 0.3 if ratio < 1 else 3
        name = f"{ratio}{'-kinetic' * kinetic}"
        drops.append(_pressure_drop(study, name, ratio * onset, end, kinetic))
        law = "Ergun" if ratio < 1 else "weight"
        study.within(
            f"{model}, {ratio} × onset: Δp against {law}, Pa",
            drops[-1], min(_ergun(ratio * onset), _WEIGHT),
            3 if ratio < 1 else 2,
        )

    # Where the last drop of the fixed bed, scaled as Ergun's, is the highest
    last = max(i for i, ratio in enumerate(ratios) if ratio < 1)
    scale = drops[last] / _ergun(ratios[last] * onset)
    found = brentq(lambda speed: scale * _ergun(speed) - drops[-1], 0, 10)
    study.within(f"{model}: velocity of onset, m/s", found, onset, 5)
    return drops


def run(study: Study) -> None:
    onset = brentq(lambda speed: _ergun(speed) - _WEIGHT, 0, 10)
    ratios = (0.5, 1.5) if study.quick else (0.25, 0.5, 0.95, 1.05, 1.5, 2, 3)
    figure, axes = panels(1, 1, (6, 3.5))
    speeds = np.linspace(0, max(ratios) * onset, 301)
    theory = [min(_ergun(speed), _WEIGHT) for speed in speeds]
    axes.plot(speeds, theory, "k", lw=1, label="Ergun, then the bed's weight")
    for kinetic, mark in ((False, "o"), (True, "x")):
        axes.plot(
            onset * np.array(ratios), _sweep(study, onset, ratios, kinetic),
            mark, label="kinetic theory" if kinetic else "packing alone",
        )
    axes.set(xlabel="superficial velocity (m/s)", ylabel="Δp (Pa)")
    axes.legend()
    study.save(figure)
