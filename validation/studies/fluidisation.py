"""The pressure drop of air through a bed of beads, either side of onset."""

import numpy as np
from scipy.optimize import brentq

from foamcase import box, inlet, opening, steps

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


def _pressure_drop(study: Study, name: str, speed: float, end: float) -> float:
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
        },
        "boundary": {
            "bottom": distributor, "top": opening({"beads": 0, "air": 1})
        },
        "control": steps(count, 0.001, 20),
    })
    case.time_name(end)
    late = [time for time in case.times() if float(time) > end / 3]
    bottom = np.mean([case.patch_field("p", "bottom", time) for time in late])
    return float(bottom - _AIR["rho"] * _G * _COLUMN)


def run(study: Study) -> None:
    onset = brentq(lambda speed: _ergun(speed) - _WEIGHT, 0, 10)
    ratios = (0.5, 1.5) if study.quick else (0.25, 0.5, 0.9, 1.1, 1.5, 2, 3)
    drops = []
    for ratio in ratios:
        end = 0.3 if ratio < 1 else 3
        drops.append(_pressure_drop(study, str(ratio), ratio * onset, end))
        law = "Ergun" if ratio < 1 else "weight"
        study.within(
            f"{ratio} × onset: Δp against {law}, Pa",
            drops[-1], min(_ergun(ratio * onset), _WEIGHT), 3,
        )

    figure, axes = panels(1, 1, (6, 3.5))
    speeds = np.linspace(0, max(ratios) * onset, 301)
    theory = [min(_ergun(speed), _WEIGHT) for speed in speeds]
    axes.plot(speeds, theory, "k", lw=1, label="Ergun, then the bed's weight")
    axes.plot(onset * np.array(ratios), drops, "o", label="computed")
    axes.set(xlabel="superficial velocity (m/s)", ylabel="Δp (Pa)")
    axes.legend()
    study.save(figure)
