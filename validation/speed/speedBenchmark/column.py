"""The bubble column that every solver is given, and what is read from it."""

import math
import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from foamcase import Case, box, inlet, opening, steps
from foamcase.case import TUTORIALS

SIZE = (0.15, 1.0, 0.1)
WATER_LEVEL = 0.701

# The hold-up is the gas fraction below this height, clear of the surface
HOLD_UP_HEIGHT = 0.6

# Seconds from rest to the state that timed runs start from
DEVELOPMENT = 6


@dataclass(frozen=True)
class Column:
    cells: tuple[int, ...]
    delta_t: float
    phases: int = 2

    @property
    def size(self) -> int:
        return math.prod(self.cells)

    @property
    def name(self) -> str:
        extra = f", {self.phases} phases" if self.phases != 2 else ""
        return f"{len(self.cells)}-D, {self.size:,} cells{extra}"

    @property
    def folder(self) -> str:
        return "x".join(map(str, self.cells)) + f"-{self.phases}"

    @property
    def bubbles(self) -> dict[str, float]:
        """The diameter of each gas phase: 3 mm, or classes from 2 to 4 mm."""
        if self.phases == 2:
            return {"air": 3e-3}
        sizes = np.linspace(2e-3, 4e-3, self.phases - 1)
        return {f"air{i}": float(d) for i, d in enumerate(sizes, 1)}


# The step is the peers' example's on its mesh, and shrinks with the cells
SMALL_2D = Column((25, 75), 0.005)
LARGE_2D = Column((100, 300), 0.00125)
SMALL_3D = Column((25, 75, 21), 0.005)
LARGE_3D = Column((54, 162, 46), 0.002)


def _create(path: Path, column: Column, air: Any, velocities: Any) -> Case:
    """Our case, with the tutorial's properties, schemes and solvers."""
    tutorial = Case(TUTORIALS / "bubbleColumn")
    given = tutorial.read("constant/phaseProperties")
    gases = column.bubbles
    share = 1 / len(gases)
    models = {
        group: {
            pair.replace("air", gas): law
            for gas in gases
            for pair, law in given[group].items()
        }
        for group in ("drag", "virtualMass")
    }
    shutil.rmtree(path, ignore_errors=True)
    return Case.create(
        path,
        mesh=box(
            column.cells, SIZE, patches={"bottom": "patch", "top": "patch"}
        ),
        phases={
            **{gas: {**given["air"], "d": d} for gas, d in gases.items()},
            "water": given["water"],
        },
        models=models,
        g=(0, -9.81, 0),
        fields={
            **{f"alpha.{gas}": share * air for gas in gases},
            **{f"U.{gas}": velocities["air"] for gas in gases},
            "alpha.water": 1 - air,
            "U.water": velocities["water"],
        },
        boundary={
            "bottom": inlet(
                {**dict.fromkeys(gases, 0.5 * share), "water": 0.5},
                {**dict.fromkeys(gases, (0, 0.1, 0)), "water": (0, 0, 0)},
            ),
            "top": opening({**dict.fromkeys(gases, share), "water": 0}),
        },
        control={"writeFormat": "binary", "startFrom": "startTime"},
        solution=tutorial.read("system/fvSolution"),
    )


def _centres(count: int) -> np.ndarray:
    return (np.arange(count) + 0.5) / count


def at_rest(path: Path, column: Column) -> Case:
    air = np.zeros(column.cells[::-1])
    air[..., _centres(column.cells[1]) * SIZE[1] > WATER_LEVEL, :] = 1
    still = dict.fromkeys(("air", "water"), (0, 0, 0))
    return _create(path, column, air.ravel(), still)


def _resampled(
    values: np.ndarray, old: tuple[int, ...], new: tuple[int, ...]
) -> np.ndarray:
    """Linear interpolation between two boxes in blockMesh's order."""
    components = values.shape[1:]
    grid = values.reshape(old[::-1] + components)
    for axis, (before, after) in enumerate(zip(old[::-1], new[::-1])):
        weights = np.array([
            np.interp(_centres(after), _centres(before), unit)
            for unit in np.eye(before)
        ])
        grid = np.moveaxis(np.tensordot(grid, weights, (axis, 0)), -1, axis)
    return grid.reshape((-1, *components))


@cache
def _developed_small(work: Path, small: Column) -> Case:
    case = at_rest(work / f"develop-{small.folder}", small)
    delta_t = 2 * small.delta_t
    case.edit(
        "system/controlDict", steps(round(DEVELOPMENT / delta_t), delta_t)
    )
    case.run()
    return case


@cache
def developed(work: Path, column: Column) -> Case:
    """A case whose time 0 is the flow that has developed on the small mesh."""
    small = SMALL_2D if len(column.cells) == 2 else SMALL_3D
    source = _developed_small(work, small)

    def mapped(name: str) -> np.ndarray:
        return _resampled(source.field(name), small.cells, column.cells)

    return _create(
        work / f"start-{column.folder}",
        column,
        mapped("alpha.air").clip(0, 1),
        {name: mapped(f"U.{name}") for name in ("air", "water")},
    )


def hold_up(case: Case, column: Column, time: str | None = None) -> float:
    air = sum(case.field(f"alpha.{gas}", time) for gas in column.bubbles)
    below = case.mesh.centres[:, 1] < HOLD_UP_HEIGHT
    return float(np.asarray(air)[below].mean())


def continuity_error(case: Case, delta_t: float) -> float:
    """deltaT times the volume mean of |div phi|, from the last phi written."""
    mesh = case.mesh
    flux = np.zeros(len(mesh.owner))
    inner = len(mesh.neighbour)
    flux[:inner] = case.field("phi")
    for name, patch in mesh.patches.items():
        if patch.kind != "empty":
            flux[patch.faces] = case.patch_field("phi", name)
    outflow = np.bincount(mesh.owner, flux, mesh.size) - np.bincount(
        mesh.neighbour, flux[:inner], mesh.size
    )
    return float(delta_t * np.abs(outflow).sum() / mesh.volumes.sum())
