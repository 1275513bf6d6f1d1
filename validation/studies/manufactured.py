"""Three phases in a cube with slip walls, whose fractions change in time.

With modes m_j that solve −Δm = λ m, the fractions are a mean plus
Σ_j b_kj s_j(t) m_j, and the volume fluxes Σ_j b_kj s_j′ ∇m_j/λ plus a vortex.
Each phase then keeps its mass with no source, and since Σ_k b_kj = 0 the
fractions sum to 1. A force makes up the momentum balance.
"""

from itertools import combinations
from typing import Any

import numpy as np

from foamcase import box

from .convergence import refine_time
from .exact import Solution, gradient
from .study import Study, panels

_MEANS = np.array([0.3, 0.3, 0.4])
_WAVES = np.array([[1, 1, 1], [1, 0, 1]])
_AMPLITUDES = np.array([[0.12, 0], [-0.06, 0.08], [-0.06, -0.08]])
_FREQUENCY = 3
_PHASE_LAGS = np.array([0, 1.0])

# Each sums to 0, which frees its Taylor-Green vortex of divergence
_VORTICES = 0.1 * np.array([[1, -1, 0], [0, 1, -1], [-2, 1, 1]])
_DRAG = 1.0


def _modes(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each mode, and the same with a sine in each direction in turn."""
    angles = np.pi * _WAVES[:, None] * x
    cos, sin = np.cos(angles), np.sin(angles)
    return cos.prod(-1), sin * cos[..., [1, 2, 0]] * cos[..., [2, 0, 1]]


class Manufactured(Solution):
    phases = {
        "one": {"rho": 1, "mu": 0.05},
        "two": {"rho": 2, "mu": 0.1},
        "three": {"rho": 4, "mu": 0.1},
    }

    def alpha(self, x: np.ndarray, t: float) -> np.ndarray:
        weights = _AMPLITUDES * np.sin(_FREQUENCY * t + _PHASE_LAGS)
        return _MEANS[:, None] + weights @ _modes(x)[0]

    def velocity(self, x: np.ndarray, t: float) -> np.ndarray:
        turned = _modes(x)[1]
        rates = _AMPLITUDES * _FREQUENCY * np.cos(_FREQUENCY * t + _PHASE_LAGS)
        slopes = -_WAVES / (np.pi * (_WAVES**2).sum(1, keepdims=True))
        flux = np.tensordot(rates, slopes[:, None] * turned, 1)
        flux += np.cos(2 * t) * _VORTICES[:, None] * turned[0]
        return flux / self.alpha(x, t)[..., None]

    def pressure(self, x: np.ndarray, t: float) -> np.ndarray:
        return np.sin(1 + t) * np.cos(np.pi * x[:, :2]).prod(1)

    def setup(self, count: int) -> dict[str, Any]:
        drag = {
            f"{a}_{b}": {"type": "linear", "K": _DRAG}
            for a, b in combinations(self.phases, 2)
        }
        return {"models": {"drag": drag}, "boundary": {"*": {"U.*": "slip"}}}

    def _each(self, key: str) -> np.ndarray:
        return np.array([phase[key] for phase in self.phases.values()])

    def _stress(self, x: np.ndarray, t: float) -> np.ndarray:
        shear = gradient(self.velocity, x, t)
        viscosity = self._each("mu")[:, None] * self.alpha(x, t)
        return viscosity[..., None, None] * (shear + shear.swapaxes(-1, -2))

    def force(self, x: np.ndarray, t: float) -> np.ndarray:
        alpha, u, h = self.alpha(x, t)[..., None], self.velocity(x, t), 1e-4
        rate = (self.velocity(x, t + h) - self.velocity(x, t - h)) / (2 * h)
        rate += np.einsum("knij,knj->kni", gradient(self.velocity, x, t), u)
        return (
            self._each("rho")[:, None, None] * alpha * rate
            + alpha * gradient(self.pressure, x, t)
            - np.einsum("knijj->kni", gradient(self._stress, x, t))
            + _DRAG * (len(u) * u - u.sum(0))
        )


def run(study: Study) -> None:
    n, halvings = (8, 3) if study.quick else (24, 4)
    counts = [10 * 2**i for i in range(halvings + 1)]
    # On the quick mesh, the pressure's error is the mesh's at every step.
    keys = ["velocity", "fractions"] + ([] if study.quick else ["e_p"])
    solution = Manufactured()
    figure, axes = panels(1, 3, sharey=True)
    for panel, transport in zip(axes, ("conservative", "sqrt", "bounded")):
        refine_time(
            study, transport, solution, box((n, n, n)),
            {"transport": transport}, counts, panel, keys,
        )
    study.save(figure)
