"""The paper's two convergence tests: phases in rigid rotation, slowing down.

u_k = spin_k f (−y, x) and p = f² r²/2, with f = 1/(1 + t).
"""

from typing import Any, Callable

import numpy as np

from foamcase import BlockMesh, annulus, disc

from .convergence import order, refine_mesh, refine_time
from .exact import Solution
from .study import OPTIONS, Study, panels


def _table(function: Callable[[float], float], count: int) -> str:
    """A Function1 that is exact at the end of every step."""
    times = (step / count for step in range(count + 2))
    return f"table ({' '.join(f'({t} {function(t)})' for t in times)})"


def _around(x: np.ndarray) -> np.ndarray:
    return np.cross((0, 0, 1), x)


def _radius(x: np.ndarray) -> np.ndarray:
    return np.hypot(x[:, 0], x[:, 1])


class _Rotation(Solution):
    spins: tuple[float, float]

    def velocity(self, x: np.ndarray, t: float) -> np.ndarray:
        return np.multiply.outer(self.spins, _around(x) / (1 + t))

    def pressure(self, x: np.ndarray, t: float) -> np.ndarray:
        return (_radius(x) / (1 + t)) ** 2 / 2

    def walls(self, count: int) -> dict[str, Any]:
        return {"*": {
            f"U.{name}": {
                "type": "rotatingWallVelocity",
                "origin": (0, 0, 0),
                "axis": (0, 0, 1),
                "omega": _table(lambda t: spin / (1 + t), count),
            }
            for name, spin in zip(self.phases, self.spins)
        }}


class Disc(_Rotation):
    phases = {"one": {"rho": 1, "mu": 1}, "two": {"rho": 1, "mu": 1}}
    spins = (1, -1)

    def alpha(self, x: np.ndarray, t: float) -> np.ndarray:
        return np.full((2, len(x)), 0.5)

    def setup(self, count: int) -> dict[str, Any]:
        law = {"type": "linear", "K": _table(lambda t: 0.25 / (1 + t), count)}
        return {
            "models": {"drag": {"one_two": law}},
            "boundary": self.walls(count),
        }


class Annulus(_Rotation):
    phases = {"one": {"rho": 1, "mu": 1}, "two": {"rho": 4, "mu": 4}}
    spins = (1, 0.5)

    def alpha(self, x: np.ndarray, t: float) -> np.ndarray:
        return np.array([_radius(x), 1 - _radius(x)])

    def setup(self, count: int) -> dict[str, Any]:
        return {
            "models": {"drag": {"one_two": {"type": "quadratic", "K": 4}}},
            "boundary": self.walls(count),
        }

    def force(self, x: np.ndarray, t: float) -> np.ndarray:
        """The paper's g₂, times ρ₂ α₂."""
        second = (_radius(x)[:, None] - 2) * _around(x) / (1 + t) ** 2
        return np.array([0 * second, second])


def _o_grid(n: int) -> BlockMesh:
    """12 n² cells."""
    return disc(2 * n, n)


def _polar(n: int) -> BlockMesh:
    """12 n² cells: a ring whose hole has closed to a point."""
    mesh = annulus((2 * n, 6 * n), (0, 1))
    mesh.arcs = {ends: at for ends, at in mesh.arcs.items() if len(ends) == 2}
    del mesh.patches["inner"]
    return mesh


def _ring(n: int) -> BlockMesh:
    """6 n² cells."""
    return annulus((n, 6 * n), (0.25, 0.75))


def disc_study(study: Study) -> None:
    n, halvings = (8, 4) if study.quick else (32, 7)
    counts = [10 * 2**i for i in range(halvings + 1)]
    chosen = {"defaults": OPTIONS["defaults"]} if study.quick else OPTIONS
    figure, grid = panels(len(chosen), 3, squeeze=False)
    for axes, (name, options) in zip(grid, chosen.items()):
        for panel, kind, mesh in zip(
            axes, ("O-grid", "polar"), (_o_grid(n), _polar(n))
        ):
            label = f"{kind}, {name}"
            refine_time(study, label, Disc(), mesh, options, counts, panel)

        levels = (2, 4, 8) if study.quick else (4, 8, 16, 32)
        _, errors = refine_mesh(
            study, f"O-grid, {name}", Disc(), [_o_grid(i) for i in levels],
            options, counts[-2], axes[2],
        )
        study.falls(f"O-grid, {name}: e_p as h halves", errors["e_p"])
    study.save(figure)


def annulus_study(study: Study) -> None:
    n, halvings = (12, 4) if study.quick else (64, 5)
    counts = [20 * 2**i for i in range(halvings + 1)]
    levels = (4, 6, 12) if study.quick else (8, 16, 32, 64)
    chosen = {"paper": OPTIONS["paper"]} if study.quick else OPTIONS
    figure, grid = panels(len(chosen), 2, squeeze=False)
    for axes, (name, options) in zip(grid, chosen.items()):
        refine_time(study, name, Annulus(), _ring(n), options, counts, axes[0])
        sizes, errors = refine_mesh(
            study, name, Annulus(), [_ring(i) for i in levels], options,
            counts[-2], axes[1],
        )
        study.at_least(
            f"{name}: order of the velocity in h",
            order(sizes, errors["velocity"]), 1.8,
        )
    study.save(figure)
