"""OpenFOAM's examples through pcImexImport, and beside their own solvers."""

import gzip
import hashlib
import re
import shutil
from pathlib import Path
from typing import Any, Callable

import numpy as np

from foamcase import Case, is_foundation
from foamcase.case import SOLVER
from foamcase.imports import imported, installed_examples, run_import

from . import pipe_peer
from .pipe_cases import PIPES
from .study import Study, panels

_FAMILIES = {
    "twoPhaseEulerFoam", "reactingTwoPhaseEulerFoam", "multiphaseEulerFoam",
    "reactingMultiphaseEulerFoam",
}

# These have too many cells for a routine run.
_TOO_LONG = ("damBreak4phaseFine", "aeratedStirredTankMRF")


def _cpu_time(case: Case, solver: str = SOLVER) -> float:
    log = (case.path / f"log.{solver}").read_text()
    return float(re.findall(r"ExecutionTime = (\S+)", log)[-1])


def _fingerprint(case: Case) -> str:
    """Of all that decides the flow, so that equal cases run once."""
    digest = hashlib.sha256()
    for path in sorted(case.path.glob("[0cs]*/**/*")):
        if path.is_file() and not re.search("[^l]Dict", path.name):
            digest.update(path.read_bytes().split(b"}", 1)[-1])
    return digest.hexdigest()[:12]


def _sources() -> list[Path]:
    root = installed_examples()
    found = sorted(path.parent for path in root.glob("**/system"))
    if not found:
        raise FileNotFoundError(f"no examples in {root}")
    return [
        path for path in found
        if is_foundation() or path.relative_to(root).parts[0] in _FAMILIES
    ]


def _to_its_end(study: Study, label: str, fresh: Case) -> None:
    end = float(fresh.read("system/controlDict")["endTime"])

    def create(path: Path) -> Case:
        case = fresh.copy(path)
        case.edit("system/controlDict", {"purgeWrite": 1})
        return case

    case = study.resume(_fingerprint(fresh), {}, create, [SOLVER], True)
    history = case.history()
    reached = history["time"][-1]
    least = min(v.min() for k, v in history.items() if k.startswith("min."))
    ended = reached > 0.999 * end
    study.check(
        label,
        f"{reached:g} s" + (f" in {_cpu_time(case):.0f} s" if ended else ""),
        f"{end:g} s, with fractions that stay positive",
        ended and least > -1e-6,
    )


def examples(study: Study) -> None:
    """The tests take the first steps of these, so -quick has none."""
    for source in [] if study.quick else _sources():
        label = str(source.relative_to(installed_examples()))
        target = study.results / study.name / "fresh"
        shutil.rmtree(target, ignore_errors=True)
        run = run_import(source, target, check=False)
        if run.returncode:
            reason = run.log.split("Error: ")[-1].split("  - ", 1)[-1]
            study.report(label, "refused: " + " ".join(reason.split())[:70])
        elif source.name in _TOO_LONG:
            study.report(label, "imported; not run")
        else:
            _to_its_end(study, label, Case(target))


def _prepared(source: Path, path: Path, control: dict[str, Any]) -> Case:
    """A copy of an example that its own solver can run."""
    shutil.copytree(source, path)
    if (path / "0.orig").exists():
        (path / "0.orig").rename(path / "0")
    for packed in path.glob("**/*.gz"):
        data = gzip.decompress(packed.read_bytes())
        packed.with_suffix("").write_bytes(data)
        packed.unlink()
    case = Case(path)
    case.edit("system/controlDict", {**control, "functions": None})
    case.tool("blockMesh")
    case.tool("setFields")
    return case


def _mean(
    case: Case, span: tuple[float, float], value: Callable[[Case, str], float]
) -> Any:
    times = [t for t in case.times() if span[0] <= float(t) <= span[1]]
    return np.mean([value(case, time) for time in times])


def _hold_up(case: Case, time: str) -> float:
    """Well below the surface, on cells of one size."""
    below = case.mesh.centres[:, 1] < 0.6
    return float(case.field("alpha.air", time)[below].mean())


def _bed_height(case: Case, time: str) -> float:
    """Twice the height of the centre of mass."""
    solids = case.field("alpha.particles", time)
    return 2 * float(np.average(case.mesh.centres[:, 1], weights=solids))


def _beside_its_solver(
    study: Study,
    name: str,
    times: tuple[float, float, float],
    value: Callable[[Case, str], float],
    *options: str,
    required: bool = True,
    end: float | None = None,
) -> None:
    """`times` are the start of the mean, its end, and the interval. With
    `end` the run goes on beyond that."""
    solver = name.split("/")[0]
    source = installed_examples() / name
    control = {
        "endTime": end or times[1],
        "writeInterval": times[2],
        "writeFormat": "binary",
    }
    folder = name.replace("/", "-")

    def ours(path: Path) -> Case:
        case = imported(source, path, *options)
        case.edit("system/controlDict", {**control, "functions": None})
        return case

    peer = study.resume(
        f"{folder}-peer", control,
        lambda path: _prepared(source, path, control), [solver],
    )
    case = study.resume(folder + "".join(options), control, ours, [SOLVER])
    label = " ".join([name, *options])
    quantity = f"{label}: {value.__name__.strip('_').replace('_', ' ')}"
    quantity += f" from {times[0]} to {times[1]} s"
    found, theirs = (_mean(one, times[:2], value) for one in (case, peer))
    if required:
        study.within(quantity, found, theirs, 5)
    else:
        study.report(quantity, f"{100 * (found / theirs - 1):+.1f} %")
    ratio = _cpu_time(peer, solver) / _cpu_time(case)
    if not end:
        study.report(f"{label}: times faster", f"{ratio:.1f}")


def bed_steps(study: Study) -> None:
    """twoPhaseEulerFoam's example at its own step, and at five times that."""
    if study.quick or not pipe_peer.has("twoPhaseEulerFoam"):
        return
    source = installed_examples() / "twoPhaseEulerFoam/RAS/fluidisedBed"
    figure, axes = panels(1, 1, (5, 3.2))
    heights = []
    for step in (2e-4, 1e-3):
        control = {
            "deltaT": step, "writeInterval": 0.02, "writeFormat": "binary",
            "functions": None,
        }

        def create(path: Path, control: dict[str, Any] = control) -> Case:
            case = imported(source, path)
            case.edit("system/controlDict", control)
            return case

        case = study.resume(str(step), control, create, [SOLVER])
        heights.append(_mean(case, (0, 2), _bed_height))
        axes.plot(
            [float(time) for time in case.times()],
            [_bed_height(case, time) for time in case.times()],
            label=f"steps of {step} s, in {_cpu_time(case):.0f} s",
        )
    study.within(
        "mean height over 2 s at five times the step, m",
        heights[1], heights[0], 5,
    )
    axes.set(xlabel="t (s)", ylabel="height (m)")
    axes.legend()
    study.save(figure)


def _pipe(study: Study) -> None:
    """The case from which the peer's profile in validation/data is."""
    pipe = PIPES[1]
    setup = pipe.setup(1 if study.quick else 0.2)

    def create(path: Path) -> Case:
        shutil.rmtree(path.with_name("pipe-source"), ignore_errors=True)
        source = Case.create(path.with_name("pipe-source"), **setup)
        pipe_peer.convert(source, pipe)
        source.edit("system/controlDict", {"application": pipe_peer.PEER})
        (source.path / "constant/momentumTransport.water").unlink()
        (source.path / "constant/momentumTransfer").unlink()
        return imported(source.path, path)

    case = study.resume("pipe", setup, create, [SOLVER])
    void = pipe.profiles(case)[1]
    theirs = pipe_peer.profiles(study, pipe)[1]
    gap = 100 * np.abs(void - theirs).mean() / theirs.mean()
    study.at_most(f"{pipe.title}: void off the peer's, %", gap, 5)

    # Only v2412 runs that peer.
    peer = Case(case.path.with_name(f"{pipe.name}-peer"))
    if peer.path.exists():
        ratio = _cpu_time(peer, pipe_peer.PEER) / _cpu_time(case)
        study.report(f"{pipe.title}: times faster", f"{ratio:.1f}")


def peers(study: Study) -> None:
    _pipe(study)
    if study.quick or not pipe_peer.has("twoPhaseEulerFoam"):
        return
    column = (10, 30, 0.1)
    _beside_its_solver(
        study, "multiphaseEulerFoam/bubbleColumn", column, _hold_up
    )

    # Its air enters at 300 K, and its water warms that to 350 K.
    warm = "twoPhaseEulerFoam/laminar/bubbleColumn"
    _beside_its_solver(study, warm, column, _hold_up, required=False)
    _beside_its_solver(study, warm, column, _hold_up, "-temperature", "350")

    # The bed swells for a second, and falls back when its bubbles break
    # through. That is earlier here, and the example ends before it settles.
    bed = "twoPhaseEulerFoam/RAS/fluidisedBed"
    _beside_its_solver(study, bed, (0, 1, 0.02), _bed_height, end=2)
    _beside_its_solver(study, bed, (1, 2, 0.02), _bed_height, required=False)
