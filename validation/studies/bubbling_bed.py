"""Gas-fluidised beds with kinetic theory."""

import os
from pathlib import Path
from typing import Any

import numpy as np

from foamcase import Below, Case, box, inlet, opening, steps
from foamcase.granular import KINETIC_THEORY, add_kinetic_theory, grain_walls

from . import bed_peer
from .study import Study, panels

DATA = Path(__file__).resolve().parents[1] / "data"
_G = (0, -9.81, 0)
_ENDS = {"bottom": "patch", "top": "patch"}
_DRAG = {"type": "GidaspowErgunWenYu"}


def _patches(solids: list[str], speed: float, walls: Any) -> dict[str, Any]:
    none = dict.fromkeys(solids, 0)
    at_rest = dict.fromkeys(solids, (0, 0, 0))
    return {
        "*": {
            f"{field}.{name}": condition
            for field, condition in walls.items() for name in solids
        },
        "bottom": {
            **inlet({**none, "air": 1}, {**at_rest, "air": (0, speed, 0)}),
            "Theta.*": "zeroGradient",
        },
        "top": {**opening({**none, "air": 1}), "Theta.*": "zeroGradient"},
    }


# Van Wachem and others (2001): 39 g of beads in a column 8 mm deep
_WIDTH, _DEPTH, _RHO, _D = 0.09, 0.008, 1150, 1.545e-3
_SOLID_HEIGHT = 0.039 / (_RHO * _WIDTH * _DEPTH)
_TAP, _SETTLED = 0.045, 2.0

# Their beads have a restitution of 0.9 and a friction of 0.3. Chialvo and
# Sundaresan (2013) turn those into one restitution, and Li and Benyahia (2012)
# into a specularity. The closures are those of Syamlal and others (1993).
_FRICTION = 0.3
_WALLS = grain_walls(0.1, 0.9)
_WALLS["U"]["frictionCoefficient"] = _FRICTION
_CLOSURES = KINETIC_THEORY | {
    "e": float(0.9 - 1.5 * _FRICTION * np.exp(-3 * _FRICTION)),
    "alphaMinFriction": 0.59,
    "radialModel": "CarnahanStarling",
    "granularViscosityModel": "Syamlal",
    "granularConductivityModel": "Syamlal",
}


def wachem_setup(cells: int, step: float, end: float) -> dict[str, Any]:
    """A tilt of the first surface breaks the symmetry."""
    size = _WIDTH / cells

    def beads(x: Any, y: Any, z: Any) -> Any:
        top = _SOLID_HEIGHT / 0.55 + 0.1 * (x - _WIDTH / 2)
        return 0.55 * np.clip((top - y) / size + 0.5, 0, 1)

    return {
        "mesh": box(
            (cells, 3 * cells, 1), (_WIDTH, 3 * _WIDTH, _DEPTH), patches=_ENDS
        ),
        "phases": {
            "beads": {"rho": _RHO, "d": _D, "alphaMax": 0.62},
            "air": {"rho": 1.28, "nu": 1.33e-5},
        },
        "models": {"drag": {"beads_dispersedIn_air": _DRAG}},
        "g": _G,
        "fields": {
            "alpha.beads": beads,
            "alpha.air": lambda x, y, z: 1 - beads(x, y, z),
            "Theta.beads": 1e-4,
        },
        "boundary": _patches(["beads"], 0.9, _WALLS),
        "control": steps(round(end / step), step, round(0.02 / step)),
    }


def _signals(case: Case, solid: str = "beads") -> np.ndarray:
    """Time, the level below which 99 % of the solids are, and p at the tap."""
    y, row = np.unique(case.mesh.centres[:, 1].round(9), return_inverse=True)
    tops = y + (y[1] - y[0]) / 2
    found = []
    for time in (t for t in case.times() if float(t) >= _SETTLED):
        held = np.cumsum(np.bincount(row, case.field(f"alpha.{solid}", time)))
        p = np.bincount(row, case.field("p", time)) / np.bincount(row)
        found.append((
            float(time),
            np.interp(0.99 * held[-1], held, tops),
            np.interp(_TAP, y, p),
        ))
    return np.array(found).T


def _statistics(t: Any, height: Any, p: Any) -> tuple[float, float, float]:
    """The frequency is that of the most power within a band of 0.5 Hz."""
    swing = p - p.mean()
    power = np.abs(np.fft.rfft(swing * np.hanning(len(t)), 8 * len(t))) ** 2
    hertz = np.fft.rfftfreq(8 * len(t), t[1] - t[0])
    band = np.convolve(power, np.ones(round(0.5 / hertz[1])), "same")
    return height.mean(), swing.std(), hertz[band.argmax()]


def _peer_signals(study: Study) -> np.ndarray:
    """Computed where v2412 is sourced, and else as it was stored."""
    name = "van_wachem_2001_peer.csv"
    if os.environ.get("WM_PROJECT_VERSION") != "v2412":
        return np.loadtxt(DATA / name, delimiter=",", skiprows=1).T
    case = study.run(
        "peer", wachem_setup(18, 2e-4, 5),
        lambda case: bed_peer.convert(case, _CLOSURES), [bed_peer.PEER],
    )
    found = _signals(case)
    np.savetxt(
        study.results / name, found.T, "%.8g", ",",
        header="t_s,bed_height_m,pressure_Pa", comments="",
    )
    return found


def wachem(study: Study) -> None:
    """It takes too long for -quick; the tutorial's test stands in."""
    if study.quick:
        return
    figure, (upper, lower) = panels(2, 1, (8, 2.4))
    results = {"peer": _peer_signals(study)}
    for cells in (18, 24):
        case = study.run(
            str(cells), wachem_setup(cells, 1e-3, 10),
            lambda case: add_kinetic_theory(case, "beads", **_CLOSURES),
        )
        name = f"{cells} cells across"
        results[name] = _signals(case)
        height, swing, hertz = _statistics(*results[name])
        study.within(f"{name}: mean height, m", height, 0.125, 10)
        study.within(f"{name}: rms of the pressure, Pa", swing, 82, 30)

        # It misses the 30 % that were the aim: see docs/validation.md
        study.report(
            f"{name}: its main frequency, Hz, where 2.4 were measured",
            f"{hertz:.1f} ({100 * (hertz / 2.4 - 1):+.0f} %)",
        )
    study.report(
        f"{bed_peer.PEER}, 18 cells across: the same three",
        "{:.3f}, {:.0f}, {:.1f}".format(*_statistics(*results["peer"])),
    )

    for name, (t, height, p) in results.items():
        upper.plot(t, height, lw=1, label=name)
        lower.plot(t, p - p.mean(), lw=1)
    for axes, name in ((upper, "height"), (lower, "pressure")):
        file = DATA / f"van_wachem_2001_{name}.csv"
        measured = np.loadtxt(file, delimiter=",", skiprows=1).T
        axes.plot(*measured, "k.-", lw=0.5, label="van Wachem and others")
    upper.set(ylabel="height (m)", xlim=(2, 6))
    lower.set(xlabel="t (s)", ylabel="p less its mean (Pa)", xlim=(2, 6))
    upper.legend(ncol=4, fontsize="small")
    study.save(figure)


def mixture(
    diameters: dict[str, float], step: float, end: float, cells: int = 16
) -> dict[str, Any]:
    """Glass in air at 1.1 m/s, as in Goldschmidt and others (2003)."""
    names = list(diameters)
    collisions = {"type": "Syamlal", "e": 0.9, "Cf": 0.15}
    return {
        "mesh": box((cells, 3 * cells), (0.15, 0.45), patches=_ENDS),
        "phases": {
            **{
                name: {"rho": 2525, "d": d, "alphaMax": 0.62}
                for name, d in diameters.items()
            },
            "air": {"rho": 1.2, "mu": 1.8e-5},
        },
        "models": {"drag": {
            **{f"{name}_dispersedIn_air": _DRAG for name in names},
            **{f"{a}_{b}": collisions for a, b in zip(names, names[1:])},
        }},
        "g": _G,
        "fields": {
            **{f"alpha.{n}": Below(0.15, 0.55 / len(names)) for n in names},
            **{f"Theta.{name}": 1e-4 for name in names},
            "alpha.air": Below(0.15, 0.45, 1),
        },
        "boundary": _patches(names, 1.1, grain_walls(0.1, 0.9)),
        "control": steps(round(end / step), step, round(end / step / 10)),
    }


def add_models(case: Case) -> None:
    for field in (case.path / "0").glob("Theta.*"):
        add_kinetic_theory(case, field.suffix[1:], e=0.9)


def _mean_heights(case: Case, solid: str) -> np.ndarray:
    y = case.mesh.centres[:, 1]
    fields = (case.field(f"alpha.{solid}", time) for time in case.times())
    return np.array([np.average(y, weights=alpha) for alpha in fields])


def segregation(study: Study) -> None:
    sizes = {"fine": 1.5e-3, "coarse": 2.5e-3}
    case = study.run(
        "two-sizes", mixture(sizes, 1e-3, 2 if study.quick else 10), add_models
    )
    figure, axes = panels(1, 1, (5, 3.2))
    heights = {name: _mean_heights(case, name) for name in sizes}
    for name, d in sizes.items():
        times = [float(time) for time in case.times()]
        axes.plot(times, heights[name], label=f"{1e3 * d} mm")
    study.at_least(
        "mean height of the fine grains over the coarse ones' at the end",
        heights["fine"][-1] / heights["coarse"][-1], 1.01,
    )
    axes.set(xlabel="t (s)", ylabel="mean height (m)")
    axes.legend()
    study.save(figure)

    one, two = (
        study.run(name, mixture(solids, 1e-3, 0.3), add_models)
        for name, solids in (
            ("one", {"all": 1.5e-3}), ("halves", {"a": 1.5e-3, "b": 1.5e-3})
        )
    )
    study.at_most(
        "two equal solids against one: largest difference in α after 0.3 s",
        np.abs(one.field("alpha.air") - two.field("alpha.air")).max(), 1e-3,
    )
