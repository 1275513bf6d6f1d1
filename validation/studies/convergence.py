"""The one driver of the convergence studies: runs, errors, orders, plots."""

from dataclasses import dataclass
from typing import Any, Mapping, Sequence

import numpy as np

from foamcase import BlockMesh, Case, PolyMesh, steps

from .exact import Solution, write_force
from .study import Study, tolerances

# The paper's four errors
PAPER_ERRORS = ("e_p", "e_u", "e_div", "e_α")

# Errors below this are those of the linear solvers and of round-off
ROUND_OFF = 1e-8

# An error has met the floor once it is within this factor of the last run's
FLOOR_MARGIN = 4

# The field that each error is a norm of
State = dict[str, np.ndarray]


def _across(mesh: PolyMesh) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Owners, neighbours and area vectors of the internal faces."""
    inner = slice(len(mesh.neighbour))
    return mesh.owner[inner], mesh.neighbour, mesh.face_areas[inner]


def _divergence(mesh: PolyMesh, vectors: np.ndarray) -> np.ndarray:
    """Gauss linear, with nothing through the walls."""
    own, far, areas = _across(mesh)
    faces = mesh.face_centres[:len(far)]
    share = (
        ((faces - mesh.centres[own]) * areas).sum(1)
        / ((mesh.centres[far] - mesh.centres[own]) * areas).sum(1)
    )[:, None]
    flux = (((1 - share) * vectors[own] + share * vectors[far]) * areas).sum(1)
    out = np.bincount(own, flux, mesh.size) - np.bincount(far, flux, mesh.size)
    return out / mesh.volumes


def _l2(mesh: PolyMesh, values: np.ndarray) -> float:
    """Cells are the first axis."""
    squares = (values.reshape(mesh.size, -1) ** 2).sum(1)
    return float(np.sqrt(mesh.integral(squares)))


def _h1(mesh: PolyMesh, values: np.ndarray) -> float:
    """The norm of the gradient, from differences across internal faces."""
    own, far, areas = _across(mesh)
    span = ((mesh.centres[far] - mesh.centres[own]) * areas).sum(1)
    jumps = ((values[far] - values[own]).reshape(len(far), -1) ** 2).sum(1)
    return float(np.sqrt((areas**2).sum(1) / span @ jumps))


def _state(
    mesh: PolyMesh,
    alpha: np.ndarray,
    predicted: np.ndarray,
    final: np.ndarray,
    p: np.ndarray,
) -> State:
    return {
        "e_p": p - mesh.mean(p),
        "e_u": (predicted[1:] - predicted[0]).swapaxes(0, 1),
        "e_div": _divergence(mesh, (alpha[..., None] * final).sum(0)),
        "e_α": alpha.sum(0),
        "velocity": final.swapaxes(0, 1),
        "fractions": alpha.T,
    }


@dataclass(frozen=True)
class Outcome:
    """A run's last state, and the exact one on its mesh."""

    mesh: PolyMesh
    state: State
    exact: State

    def errors(self, reference: State | None = None) -> dict[str, float]:
        mesh = self.mesh
        gap = {
            key: self.state[key] - values
            for key, values in (reference or self.exact).items()
        }
        relative = {
            "e_p": _l2, "e_u": _h1, "velocity": _l2, "fractions": _l2
        }
        return {
            "e_div": _l2(mesh, gap["e_div"]) / mesh.volumes.sum(),
            "e_α": float(mesh.mean(np.abs(gap["e_α"]))),
            **{
                key: norm(mesh, gap[key]) / norm(mesh, self.exact[key])
                for key, norm in relative.items()
            },
        }


def solve(
    study: Study,
    label: str,
    solution: Solution,
    mesh: BlockMesh,
    options: Mapping[str, Any],
    count: int,
) -> Outcome:
    """Run to the solution's end in `count` steps."""
    def finish(case: Case) -> None:
        write_force(case, solution)

    setup = {
        "mesh": mesh,
        "phases": solution.phases,
        "fields": solution.initial_fields(),
        "control": steps(count, solution.duration / count),
        "options": options,
        "solution": tolerances(1e-9),
        **solution.setup(count),
    }
    # The name lets a series in time and one in space share their runs.
    cells = "x".join(mesh.blocks[-1].split("(")[2].split(")")[0].split())
    name = f"{label.replace(', ', '-')}-{cells}-{count}"
    case = study.run(name, setup, finish)
    end, x = solution.duration, case.mesh.centres
    alpha, predicted, final = (
        np.array([case.field(f"{kind}.{k}", end) for k in solution.phases])
        for kind in ("alpha", "pcImex_u", "U")
    )
    u = solution.velocity(x, end)
    exact = _state(
        case.mesh, solution.alpha(x, end), u, u, solution.pressure(x, end)
    )
    exact["e_div"] = np.zeros(len(x))
    state = _state(case.mesh, alpha, predicted, final, case.field("p", end))
    return Outcome(case.mesh, state, exact)


def order(sizes: Any, errors: Any) -> float:
    """The slope of the least-squares line through the logarithms."""
    return float(np.polyfit(np.log(sizes), np.log(errors), 1)[0])


def _order_above(sizes: np.ndarray, errors: np.ndarray, floor: float) -> Any:
    """None where fewer than two errors are above the floor."""
    above = errors > floor
    return order(sizes[above], errors[above]) if above.sum() > 1 else None


def _check_orders(
    study: Study,
    label: str,
    sizes: np.ndarray,
    exact: np.ndarray,
    fine: np.ndarray,
) -> None:
    if exact.max() < ROUND_OFF:
        study.check(label, f"{exact.max():.0e}", "round-off", True)
        return
    to_exact = _order_above(
        sizes, exact, max(FLOOR_MARGIN * exact[-1], ROUND_OFF)
    )
    # A first-order error differs from the finest run's by C (τ − τ_finest).
    to_fine = _order_above(sizes[:-1] - sizes[-1], fine, ROUND_OFF)
    orders = [value for value in (to_exact, to_fine) if value is not None]
    shown = ("floor" if v is None else f"{v:.2f}" for v in (to_exact, to_fine))
    study.check(
        label,
        f"{' / '.join(shown)}; {exact[0]:.1e} → {exact[-1]:.1e}",
        "order ≥ 0.9",
        orders and min(orders) >= 0.9,
    )


def slope(axes: Any, sizes: Any, first: float, power: int) -> None:
    """A grey line of the given order, from a point's height."""
    line = first * (np.array(sizes) / sizes[0]) ** power
    axes.loglog(sizes, line, color="0.7", lw=1, label=f"order {power}")


def refine_time(
    study: Study,
    label: str,
    solution: Solution,
    mesh: BlockMesh,
    options: Mapping[str, Any],
    counts: Sequence[int],
    axes: Any,
    keys: Sequence[str] = PAPER_ERRORS,
) -> None:
    """Check and plot the orders in time."""
    runs = [solve(study, label, solution, mesh, options, n) for n in counts]
    sizes = solution.duration / np.array(counts)
    to_exact = [run.errors() for run in runs]
    to_fine = [run.errors(runs[-1].state) for run in runs[:-1]]
    for i, key in enumerate(keys):
        exact, fine = (
            np.array([errors[key] for errors in series])
            for series in (to_exact, to_fine)
        )
        _check_orders(study, f"{label}: {key}", sizes, exact, fine)
        if exact.max() >= ROUND_OFF:
            axes.loglog(sizes, exact, f"C{i}o-", ms=4, label=key)
            axes.loglog(sizes[:-1], fine, f"C{i}:")
    slope(axes, sizes, 2 * max(to_exact[0][key] for key in keys), 1)
    axes.set(title=f"{label}, {runs[0].mesh.size:,} cells", xlabel="τ")
    axes.legend(fontsize=8)


def refine_mesh(
    study: Study,
    label: str,
    solution: Solution,
    meshes: Sequence[BlockMesh],
    options: Mapping[str, Any],
    count: int,
    axes: Any,
) -> tuple[np.ndarray, dict[str, list[float]]]:
    """Cell sizes and errors of 2-D meshes, extrapolated to τ = 0."""
    sizes, errors = [], []
    for mesh in meshes:
        coarse, fine = (
            solve(study, label, solution, mesh, options, n)
            for n in (count, 2 * count)
        )
        limit = {
            key: 2 * values - coarse.state[key]
            for key, values in fine.state.items()
        }
        errors.append(Outcome(fine.mesh, limit, fine.exact).errors())
        sizes.append(np.sqrt(fine.mesh.volumes.mean()))
    series = {
        key: [each[key] for each in errors]
        for key in ("e_p", "e_u", "velocity")
    }
    for key, values in series.items():
        axes.loglog(sizes, values, "o-", ms=4, label=key)
    slope(axes, sizes, series["velocity"][0] / 2, 2)
    axes.set(title=f"{label}, τ → 0", xlabel="h")
    axes.set_xticks(sizes, [f"{h:.2g}" for h in sizes])
    axes.set_xticks([], minor=True)
    axes.legend(fontsize=8)
    return np.array(sizes), series
