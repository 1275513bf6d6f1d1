"""Batch settling: Kynch's theory, and Pham Van Bang's measurements."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from foamcase import box, steps

from .study import Study, panels

_PACKED = 0.6
_G = 9.81


@dataclass(frozen=True)
class Batch:
    solid: dict[str, float]
    liquid: dict[str, float]
    alpha: float
    exponent: float
    height: float

    @property
    def fall(self) -> float:
        """The upper front's speed: Richardson and Zaki's law."""
        weight = (self.solid["rho"] - self.liquid["rho"]) * _G
        stokes = weight * self.solid["d"] ** 2 / (18 * self.liquid["mu"])
        return stokes * (1 - self.alpha) ** (self.exponent + 2)

    @property
    def rise(self) -> float:
        """The bed front's speed, if it is a single shock."""
        return self.fall * self.alpha / (_PACKED - self.alpha)

    @property
    def meeting(self) -> float:
        return self.height / (self.fall + self.rise)

    def fronts(
        self, study: Study, name: str, control: dict[str, Any]
    ) -> np.ndarray:
        """The rows are time, upper front and bed front."""
        law = {"type": "Stokes", "voidageExponent": self.exponent}
        case = study.run(name, {
            "mesh": box((1, 200), (1, self.height), empty="xz"),
            "phases": {
                "solid": {**self.solid, "alphaMax": _PACKED},
                "liquid": self.liquid,
            },
            "models": {"drag": {"solid_dispersedIn_liquid": law}},
            "g": (0, -_G, 0),
            "fields": {"alpha.solid": self.alpha},
            "control": control,
        })
        case.time_name(control["endTime"])
        y = case.mesh.centres[:, 1]
        levels = (self.alpha / 2, (self.alpha + _PACKED) / 2)
        return np.array([
            [float(time)] + [
                _crossing(y, case.field("alpha.solid", time), level)
                for level in levels
            ]
            for time in case.times()[1:]
        ]).T

    def speeds(self, fronts: np.ndarray) -> tuple[float, float]:
        """Fitted while the fronts are clear of the ends and of each other."""
        share = fronts[0] / self.meeting
        time, upper, bed = fronts[:, (share > 0.15) & (share < 0.85)]
        return -np.polyfit(time, upper, 1)[0], np.polyfit(time, bed, 1)[0]


def _crossing(y: np.ndarray, alpha: np.ndarray, level: float) -> float:
    """The greatest height at which alpha passes through the level."""
    above = np.flatnonzero(alpha[:-1] > level)
    if not len(above):
        return 0
    pair = [above[-1] + 1, above[-1]]
    return float(np.interp(level, alpha[pair], y[pair]))


def kynch(study: Study) -> None:
    sand = {"rho": 2650, "mu": 1e-3, "d": 5e-5}
    water = {"rho": 1000, "mu": 1e-3}
    figure, axes = panels(1, 2, sharey=True)
    # In both, the chord from α to packing stays below the flux curve.
    for panel, (alpha, exponent) in zip(axes, ((0.1, 2.65), (0.3, 1))):
        batch = Batch(sand, water, alpha, exponent, 0.1)
        label = f"α = {alpha}, exponent {exponent}"
        control = steps(600, round(batch.meeting / 500, 3), 20)
        fronts = batch.fronts(study, str(alpha), control)
        fall, rise = batch.speeds(fronts)
        study.within(
            f"{label}: upper front, mm/s", 1e3 * fall, 1e3 * batch.fall, 2
        )
        study.within(
            f"{label}: bed front, mm/s", 1e3 * rise, 1e3 * batch.rise, 2
        )

        time = np.array([0, batch.meeting, fronts[0, -1]])
        bed = batch.rise * batch.meeting
        panel.plot(time, [batch.height, bed, bed], "k", lw=1, label="Kynch")
        panel.plot(time[:2], [0, bed], "k", lw=1)
        panel.plot(fronts[0], fronts[1], ".", label="upper front")
        panel.plot(fronts[0], fronts[2], ".", label="bed front")
        panel.set(title=label, xlabel="t (s)", ylabel="height (m)")
    axes[0].legend()
    study.save(figure)


def pham_van_bang(study: Study) -> None:
    beads = {"rho": 1050, "mu": 0.02, "d": 290e-6}
    batch = Batch(beads, {"rho": 950, "mu": 0.02}, 0.5, 3.1, 0.054)
    fronts = batch.fronts(study, "column", steps(1920, 1, 60))
    fall, rise = batch.speeds(fronts)
    study.within("upper front (fitted), µm/s", 1e6 * fall, 6.7, 10)
    study.within("bed front, µm/s", 1e6 * rise, 34, 10)
    study.within("bed height, m", fronts[1, -1], 0.044, 10)

    figure, axes = panels(1, 1, (6, 3.5))
    axes.plot(fronts[0], fronts[1], label="upper front")
    axes.plot(fronts[0], fronts[2], label="bed front")
    if study.data:
        file = study.data / "phamVanBang_interfaces.csv"
        time, upper, bed = np.loadtxt(file, delimiter=",", skiprows=1).T
        # The experiment's clock starts late; this is sedFoam's shift.
        time += 172
        axes.plot(time, upper, "k.", label="Pham Van Bang and others, 2006")
        axes.plot(time, bed, "k.")
    axes.set(xlabel="t (s)", ylabel="height (m)")
    axes.legend()
    study.save(figure)
