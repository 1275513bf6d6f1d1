"""Exact solutions, and the force that makes one satisfy the equations."""

from abc import ABC, abstractmethod
from functools import lru_cache
from typing import Any, Callable

import numpy as np
from numpy.polynomial import chebyshev

from foamcase import Case
from foamcase.writer import list_text

from .study import built

_FORCE_TERMS = 10

# points (n, 3), time -> values
Field = Callable[[np.ndarray, float], np.ndarray]


class Solution(ABC):
    """Arrays run over the phases, then the points, then the components."""

    phases: dict[str, dict[str, float]]
    duration = 1.0

    @abstractmethod
    def alpha(self, x: np.ndarray, t: float) -> np.ndarray: ...

    @abstractmethod
    def velocity(self, x: np.ndarray, t: float) -> np.ndarray: ...

    @abstractmethod
    def pressure(self, x: np.ndarray, t: float) -> np.ndarray: ...

    @abstractmethod
    def setup(self, count: int) -> dict[str, Any]:
        """Case.create's models and boundary, for so many steps."""

    def force(self, x: np.ndarray, t: float) -> np.ndarray | None:
        """On each phase, per volume of mixture."""
        return None

    def initial_fields(self) -> dict[str, Any]:
        def at_start(field: Field, k: int) -> Any:
            return lambda *xyz: field(np.column_stack(xyz), 0)[k]

        return {
            f"{kind}.{name}": at_start(field, k)
            for k, name in enumerate(self.phases)
            for kind, field in (("alpha", self.alpha), ("U", self.velocity))
        }


def gradient(field: Field, x: np.ndarray, t: float) -> np.ndarray:
    """By central differences, good to about 1e-7; the direction is last."""
    h = 1e-4
    parts = [field(x + step, t) - field(x - step, t) for step in h * np.eye(3)]
    return np.stack(parts, axis=-1) / (2 * h)


@lru_cache(maxsize=1)
def _force_series(solution: Solution, centres: bytes) -> np.ndarray | None:
    """Chebyshev coefficients in time; the runs on one mesh share them."""
    x = np.frombuffer(centres).reshape(-1, 3)
    nodes = chebyshev.chebpts1(_FORCE_TERMS)
    samples = [
        solution.force(x, (1 + node) / 2 * solution.duration) for node in nodes
    ]
    if samples[0] is None:
        return None
    transform = np.linalg.inv(chebyshev.chebvander(nodes, _FORCE_TERMS - 1))
    return np.tensordot(transform, np.array(samples), 1)


def write_force(case: Case, solution: Solution) -> None:
    """For ../seriesForce, in the files of both flavours."""
    series = _force_series(solution, case.mesh.centres.tobytes())
    if series is None:
        return
    models = {}
    for k, name in enumerate(solution.phases):
        if series[:, k].any():
            values = list_text(series[:, k].reshape(-1, 3))
            case.write(f"constant/force.{name}", values, "vectorField")
            models[f"force.{name}"] = {
                "type": "seriesForce",
                "field": f"U.{name}",
                "duration": solution.duration,
            }
    for file in ("fvOptions", "fvModels"):
        case.write(f"constant/{file}", models)
    library = built("libseriesForce.so")
    case.edit("system/controlDict", {"libs": f'("{library}")'})
