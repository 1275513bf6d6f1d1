"""The solvers that compete, and the settings that each runs with."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from foamcase import Case, is_foundation
from foamcase.case import SOLVER

from . import peers
from .column import Column


@dataclass(frozen=True)
class Settings:
    """What a peer's fvSolution varies in."""

    outer: int
    correctors: int
    sub_cycles: int
    tolerance: float
    pressure: Callable[[Column], dict[str, Any]]
    limiter_iterations: int = 3

    # The entries of PIMPLE that are switched on
    switches: tuple[str, ...] = ()

    def fv_solution(self, column: Column) -> dict[str, Any]:
        final = {
            **self.pressure(column), "tolerance": self.tolerance, "relTol": 0
        }
        return {
            "solvers": {
                "alpha.*": {
                    "nAlphaCorr": 1,
                    "nAlphaSubCycles": self.sub_cycles,
                    "nSubCycles": self.sub_cycles,
                    "nLimiterIter": self.limiter_iterations,
                },
                "p_rgh": {**final, "relTol": 0.01},
                "p_rghFinal": final,
                "pcorr.*": {**final, "tolerance": 1e-5},
                "U.*": _smoothed(1000),
                # We have no energy equation, so theirs is left unsolved
                "e.*": _smoothed(0),
            },
            "PIMPLE": {
                "nOuterCorrectors": self.outer,
                "nCorrectors": self.correctors,
                "nNonOrthogonalCorrectors": 0,
                **dict.fromkeys(self.switches, True),
            },
        }


def _smoothed(iterations: int) -> dict[str, Any]:
    return {
        "solver": "smoothSolver",
        "smoother": "symGaussSeidel",
        "tolerance": 1e-5 if iterations else 1e30,
        "relTol": 0,
        "maxIter": iterations,
    }


def _gamg(_: Column) -> dict[str, Any]:
    return {"solver": "GAMG", "smoother": "DIC"}


def _fastest(column: Column) -> dict[str, Any]:
    if column.size < 10_000:
        return {"solver": "PCG", "preconditioner": "FDIC"}
    return _gamg(column)


def _tuned(*switches: str) -> Settings:
    return Settings(1, 1, 1, 1e-6, _fastest, 1, switches)


@dataclass(frozen=True)
class Solver:
    name: str
    command: tuple[str, ...]
    convert: Callable[[Case, Column], None] | None = None
    settings: Settings | None = None
    most_phases: int = 32

    # It lacks our default blending of the drag, and gets linear_blending
    blends_linearly: bool = False

    def prepare(self, start: Case, column: Column, path: Path) -> Case:
        shutil.rmtree(path, ignore_errors=True)
        case = start.copy(path)
        case.mesh = start.mesh
        if self.convert and self.settings:
            self.convert(case, column)
            case.write("system/fvSolution", self.settings.fv_solution(column))
        return case


OURS = Solver(SOLVER, (SOLVER,))


def _peer(
    name: str,
    convert: Callable[[Case, Column], None],
    example: Settings,
    tuned: Settings,
    command: tuple[str, ...] = (),
    most_phases: int = 32,
) -> list[Solver]:
    command = command or (name,)
    linear = convert is not peers.multiphase_euler_foam
    return [
        Solver(
            f"{name} ({label})", command, convert, given, most_phases, linear
        )
        for label, given in (("tuned", tuned), ("example", example))
    ]


def installed_peers(examples: bool) -> list[Solver]:
    """At their tuned settings, and if asked also at their examples'."""
    found = []
    # Debian's solvers are on every path, but cannot run in another OpenFOAM
    usable = not is_foundation()
    if usable and shutil.which("multiphaseEulerFoam"):
        found += _peer(
            "multiphaseEulerFoam",
            peers.multiphase_euler_foam,
            example=Settings(1, 2, 2, 1e-9, _gamg),
            tuned=_tuned(),
        )
    if usable and shutil.which("twoPhaseEulerFoam"):
        found += _peer(
            "twoPhaseEulerFoam",
            peers.two_phase_euler_foam,
            example=Settings(3, 1, 2, 1e-8, _gamg),
            tuned=_tuned("faceMomentum"),
            most_phases=2,
        )
    if Path(os.getenv("FOAM_LIBBIN", ""), "libmultiphaseEuler.so").exists():
        found += _peer(
            "multiphaseEuler",
            peers.multiphase_euler,
            example=Settings(
                3, 1, 2, 1e-8, _gamg,
                switches=("VmDdtCorrection", "dragCorrection"),
            ),
            tuned=_tuned("faceMomentum"),
            command=("foamRun", "-solver", "multiphaseEuler"),
        )
    return found if examples else found[::2]
