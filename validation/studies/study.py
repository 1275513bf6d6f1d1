"""What a study works with: runs that resume, checks and figures."""

import hashlib
import json
import os
import re
import shutil
import time
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Callable, Sequence

import numpy as np
from matplotlib.figure import Figure

from foamcase import Below, Case, RunError
from foamcase.case import SOLVER
from foamcase.writer import merged

PAPER = {
    "transport": "sqrt",
    "stabilise": True,
    "drag": "explicit",
    "viscous": "imex",
}
OPTIONS: dict[str, dict[str, Any]] = {"paper": PAPER, "defaults": {}}


def built(name: str) -> Path:
    """A program or library that Allrun has built for the studies."""
    root = Path(__file__).resolve().parents[2]
    return root / "platforms" / os.environ["WM_OPTIONS"] / "validation" / name


@cache
def _build_stamp() -> str:
    library = Path(os.environ["FOAM_USER_LIBBIN"], "libpcImexMultiphase.so")
    return hashlib.sha256(library.read_bytes()).hexdigest()


def _describe(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.tolist()
    if isinstance(value, Below):
        return repr(value)
    return value.__qualname__ if callable(value) else value.dictionary()


@dataclass(frozen=True)
class Row:
    """One line of the table. `reference` is an exact, measured or peer's
    value; `failure` says what was required of a figure that falls short."""

    study: str
    quantity: str
    measured: str
    reference: str = ""
    failure: str | None = None


@dataclass
class Study:
    name: str
    results: Path
    quick: bool = False
    keep: bool = False
    data: Path | None = None
    rows: list[Row] = field(default_factory=list)

    def run(
        self,
        name: str,
        setup: dict[str, Any],
        finish: Callable[[Case], None] | None = None,
        solver: Sequence[str] = (SOLVER,),
        may_diverge: bool = False,
    ) -> Case:
        """Case.create(**setup), then finish(case), then the solver."""
        def create(path: Path) -> Case:
            binary = {"control": {"writeFormat": "binary"}}
            case = Case.create(path, **merged(setup, binary))
            if finish:
                finish(case)
            return case

        return self.resume(name, setup, create, solver, may_diverge)

    def resume(
        self,
        name: str,
        setup: dict[str, Any],
        create: Callable[[Path], Case],
        solver: Sequence[str],
        may_diverge: bool = False,
    ) -> Case:
        """Run a case, unless this set-up and library have finished it."""
        path = self.results / self.name / name
        stamp = path / "finished.json"
        text = json.dumps(setup, default=_describe)
        wanted = {
            "setup": hashlib.sha256(text.encode()).hexdigest(),
            "build": _build_stamp(),
        }
        found = json.loads(stamp.read_text()) if stamp.exists() else {}
        compared = ["setup"] if self.keep else list(wanted)
        if all(found.get(key) == wanted[key] for key in compared):
            return Case(path)

        print(f"  {name} ...", end=" ", flush=True)
        start = time.monotonic()
        shutil.rmtree(path, ignore_errors=True)
        case = create(path)
        try:
            case.run(solver=solver)
        except RunError as error:
            diverged = re.search("finite|diverged|'-?nan'", str(error))
            if not (may_diverge and diverged):
                raise
        stamp.write_text(json.dumps(wanted))
        print(f"{time.monotonic() - start:.1f} s", flush=True)
        return case

    def check(
        self,
        quantity: str,
        measured: str,
        required: str,
        met: Any,
        reference: str = "",
    ) -> None:
        failure = None if met else required
        row = Row(self.name, quantity, measured, reference, failure)
        self.rows.append(row)

    def report(self, quantity: str, measured: str) -> None:
        self.rows.append(Row(self.name, quantity, measured))

    def at_most(self, quantity: str, value: float, most: float) -> None:
        self.check(quantity, f"{value:.3g}", f"≤ {most:g}", value <= most)

    def at_least(self, quantity: str, value: float, least: float) -> None:
        self.check(quantity, f"{value:.2f}", f"≥ {least:g}", value >= least)

    def within(
        self, quantity: str, value: float, expected: float, percent: float
    ) -> None:
        gap = 100 * (value / expected - 1)
        self.check(
            quantity,
            f"{value:.5g} ({gap:+.2f} %)",
            f"{expected:.5g} ± {percent:g} %",
            abs(gap) <= percent,
            f"{expected:.5g}",
        )

    def falls(self, quantity: str, values: Sequence[float]) -> None:
        measured = ", ".join(f"{value:.2g}" for value in values)
        self.check(quantity, measured, "falls", (np.diff(values) < 0).all())

    def save(self, figure: Figure, suffix: str = "") -> None:
        figure.savefig(self.results / f"{self.name}{suffix}.png", dpi=90)


def panels(
    rows: int, columns: int, size: Sequence[float] = (4, 3.2), **shared: Any
) -> tuple[Figure, Any]:
    """A figure and its axes; `size` is that of one panel, in inches."""
    figure = Figure(
        figsize=(columns * size[0], rows * size[1]), layout="constrained"
    )
    return figure, figure.subplots(rows, columns, **shared)


def tolerances(tolerance: float) -> dict[str, Any]:
    """Changes to fvSolution, so that no solver's error is measured."""
    return {
        "solvers": {
            name: {"tolerance": tolerance, "relTol": 0}
            for name in ("p", "U.*")
        }
    }
