"""Martin and Moyce's collapse of a column of water, twice as high as wide."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from foamcase import box, opening

from .study import Study, panels

_DATA = Path(__file__).resolve().parents[1] / "data"
_WIDTH, _G = 0.05715, 9.81

# The tank, in widths of the column
_LENGTH, _HEIGHT = 5, 2.5

# T = t √(2 g/a)
_RATE = np.sqrt(2 * _G / _WIDTH)
_END, _WRITES = 3.4, 34

# The moment of release is uncertain, so the clocks are matched at this front
_GATE_TIME, _GATE_FRONT = 1.19, 1.44


class _Collapse(NamedTuple):
    time: np.ndarray
    front: np.ndarray
    height: np.ndarray
    water: np.ndarray
    lost: float


def _measured(name: str) -> np.ndarray:
    path = _DATA / f"martin_moyce_1952_{name}.csv"
    return np.loadtxt(path, delimiter=",", skiprows=1).T


def _reach(water: np.ndarray) -> float:
    """Where a row of fractions last falls through a half, in cells."""
    i = np.flatnonzero(water >= 0.5)[-1]
    return float(i + 0.5 + (water[i] - 0.5) / (water[i] - water[i + 1]))


def _collapse(study: Study, across: int, compression: float) -> _Collapse:
    """`across` is the number of cells in the column's width."""
    cells = (round(_LENGTH * across), round(_HEIGHT * across))
    friction = {"type": "segregated", "m": 0.1, "n": 8}
    case = study.run(f"{across}-{compression:g}", {
        "mesh": box(
            cells, (_LENGTH * _WIDTH, _HEIGHT * _WIDTH),
            patches={"top": "patch"},
        ),
        "phases": {
            "air": {"rho": 1.2, "mu": 1.8e-5},
            "water": {"rho": 1000, "mu": 1e-3},
        },
        "models": {
            "blending": {"default": {"type": "segregated"}},
            "drag": {"air_segregatedWith_water": friction},
            "interfaceCompression": {"air_water": compression},
        },
        "g": (0, -_G, 0),
        "fields": {
            "alpha.water": lambda x, y, z: (x < _WIDTH) & (y < 2 * _WIDTH)
        },
        "boundary": {"top": opening({"air": 1, "water": 0})},
        "control": {
            "endTime": _END / _RATE, "deltaT": 1e-4, "adjustTimeStep": True,
            "maxCo": 0.5, "maxDeltaT": 1,
            "writeControl": "adjustableRunTime",
            "writeInterval": _END / _RATE / _WRITES,
        },
    })
    case.time_name(_END / _RATE)
    water = np.array([
        case.field("alpha.water", time).reshape(cells[::-1])
        for time in case.times()
    ])
    return _Collapse(
        _RATE * np.array(case.times(), float),
        np.array([_reach(field.max(axis=0)) for field in water]) / across,
        np.array([_reach(field[:, 0]) for field in water]) / (2 * across),
        water[-1],
        abs(water[-1].sum() / water[0].sum() - 1),
    )


def _thickness(water: np.ndarray) -> float:
    """The mean number of mixed cells in a wet column of cells."""
    mixed = (water > 0.01) & (water < 0.99)
    return float(mixed.sum() / (water.max(axis=0) > 0.5).sum())


def run(study: Study) -> None:
    time, front = _measured("front")
    tau, height = _measured("height")
    early = np.sqrt(2) * tau < _END
    height_time, height = np.sqrt(2) * tau[early], height[early]

    figure, axes = panels(1, 3)
    meshes = (16,) if study.quick else (16, 32, 64)
    runs = {across: _collapse(study, across, 1) for across in meshes}
    for across, found in runs.items():
        shift = _GATE_TIME - np.interp(_GATE_FRONT, found.front, found.time)
        gaps = np.interp(time - shift, found.time, found.front) / front - 1
        fall = np.interp(height_time, found.time, found.height) / height - 1
        name = f"a/{across}"
        study.report(f"{name}: shift in T", f"{shift:.2f}")
        study.at_most(
            f"{name}: largest error of the front, %",
            100 * np.abs(gaps).max(), 10,
        )
        study.at_most(
            f"{name}: the same after T = {_GATE_TIME}",
            100 * np.abs(gaps[time > _GATE_TIME]).max(), 10,
        )
        study.at_most(
            f"{name}: largest error of the height, %",
            100 * np.abs(fall).max(), 10,
        )
        study.at_most(f"{name}: water lost", found.lost, 1e-6)
        axes[0].plot(found.time + shift, found.front, label=f"cells of {name}")
        axes[1].plot(found.time, found.height)

    across = 16 if study.quick else 32
    sharp, plain = runs[across].water, _collapse(study, across, 0).water
    study.falls(
        f"a/{across}: mixed cells in a column, without and with compression",
        [_thickness(plain), _thickness(sharp)],
    )

    axes[0].plot(time, front, "ko", ms=4, label="Martin and Moyce")
    axes[0].set(xlabel="T, with the shift", ylabel="front, x/a")
    axes[0].legend()
    axes[1].plot(height_time, height, "ko", ms=4)
    axes[1].set(xlabel="T", ylabel="height at the wall, h/2a")
    axes[2].imshow(
        sharp, origin="lower", cmap="Blues", extent=(0, _LENGTH, 0, _HEIGHT)
    )
    axes[2].set(
        xlabel="x/a", ylabel="y/a", title=f"water at T = {_END}, a/{across}"
    )
    study.save(figure)
