"""The measurements. Each returns plain data, which report.py words."""

import math
import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import Any

from foamcase import Case, RunError, steps

from . import column as columns
from .column import Column
from .peers import linear_blending
from .solvers import OURS, Solver, installed_peers
from .timing import timed_run

Record = dict[str, Any]

WINDOWS = 5

# The hold-up is sampled at multiples of every step that is tried
SAMPLE_INTERVAL = 0.24
STEPS_TRIED = (0.04, 0.03, 0.02, 0.015, 0.012, 0.01, 0.008, 0.006)
REFERENCE_STEP = 0.005

# The plume is chaotic. Over this long, its mean scatters by about 0.6 %.
MEAN_FROM, MEAN_TO = 4.8, 28.8
MEAN_RUNS = 5


@dataclass(frozen=True)
class Plan:
    """Steps to settle after the mapping, steps in a window, and runs."""

    column: Column
    skip: int
    window: int
    runs: int
    rank_counts: tuple[int, ...] = (1,)


PLANS = {
    "2d-small": [Plan(columns.SMALL_2D, 40, 50, 3)],
    "2d-large": [Plan(columns.LARGE_2D, 15, 8, 8)],
    "3d-small": [Plan(columns.SMALL_3D, 8, 4, 6)],
    "3d-large": [Plan(columns.LARGE_3D, 6, 2, 4, rank_counts=(1, 2))],
    "phases": [
        Plan(Column(columns.SMALL_3D.cells, 0.005, phases), 8, 2, 3)
        for phases in (4, 8)
    ],
}


def _command(solver: Solver, ranks: int) -> list[str]:
    if ranks == 1:
        return list(solver.command)
    return ["mpirun", "-np", str(ranks), *solver.command, "-parallel"]


def _prepare(
    work: Path, solver: Solver, column: Column, count: int, ranks: int
) -> Case:
    name = re.sub(r"\W+", "-", solver.name).strip("-")
    case = solver.prepare(
        columns.developed(work, column),
        column,
        work / f"{column.folder}-{name}-{ranks}",
    )
    case.edit("system/controlDict", steps(count, column.delta_t))
    if ranks > 1:
        # Across the column's height, the shortest cut
        split = {"n": (1, ranks, 1), "delta": 1e-3}
        case.decompose(ranks, {"method": "simple", "simpleCoeffs": split})
    return case


def time_steps(work: Path, plan: Plan, examples: bool) -> list[Record]:
    """Every solver over the same steps from the same state, in turns."""
    column = plan.column
    count = plan.skip + WINDOWS * plan.window + 1
    entrants = [
        (solver, ranks, _prepare(work, solver, column, count, ranks))
        for solver in [OURS, *installed_peers(examples)]
        for ranks in plan.rank_counts
        if column.phases <= solver.most_phases
    ]
    records: list[Record] = [
        {
            "case": column.name + (f", {ranks} ranks" if ranks > 1 else ""),
            "ranks": ranks,
            "cells": column.size,
            "solver": solver.name,
            "samples": [],
        }
        for solver, ranks, _ in entrants
    ]
    for _ in range(plan.runs):
        for (solver, ranks, case), record in zip(entrants, records):
            print(f"{column.name}, {ranks} rank(s): {solver.name}", flush=True)
            try:
                timing = timed_run(case, _command(solver, ranks), count)
            except RunError as error:
                record["failure"] = str(error)
                continue
            record["samples"] += timing.step_times(plan.skip, WINDOWS)
            record["memory"] = timing.memory

    for (_solver, ranks, case), record in zip(entrants, records):
        if "failure" in record:
            continue
        if ranks > 1:
            case.tool("reconstructPar", "-latestTime")
        record["holdUp"] = columns.hold_up(case, column)
        record["continuity"] = columns.continuity_error(case, column.delta_t)
    return records


def _mean_hold_up(case: Case, solver: Solver, delta_t: float) -> Record:
    for name in case.times()[1:]:
        shutil.rmtree(case.path / name)
    count = round(MEAN_TO / delta_t)
    every = round(SAMPLE_INTERVAL / delta_t)
    case.edit("system/controlDict", steps(count, delta_t, every))
    print(f"mean hold-up, step {delta_t} s: {solver.name}", flush=True)
    try:
        timing = timed_run(case, solver.command, count)
    except RunError:
        return {"step": delta_t}
    return {
        "step": delta_t,
        "seconds": timing.total,
        "holdUp": fmean(
            columns.hold_up(case, columns.SMALL_2D, name)
            for name in case.times()
            if float(name) > MEAN_FROM
        ),
    }


def _our_hold_up_blended_linearly(work: Path, start: Case) -> float:
    case = OURS.prepare(start, columns.SMALL_2D, work / "holdUp-linear")
    case.edit(
        "constant/phaseProperties",
        {"blending": linear_blending(["air", "water"])},
    )
    return float(_mean_hold_up(case, OURS, REFERENCE_STEP).get("holdUp", 0))


def _repeat_without_output(best: list[tuple[Solver, Case, Record]]) -> None:
    """Each solver's run at its best step, in turns."""
    for _ in range(MEAN_RUNS):
        for solver, case, record in best:
            print(f"time to the mean: {solver.name}", flush=True)
            count = round(MEAN_TO / record["step"])
            case.edit("system/controlDict", steps(count, record["step"]))
            timing = timed_run(case, solver.command, count)
            record.setdefault("samples", []).append(timing.total)


def time_to_hold_up(work: Path) -> list[Record]:
    """From rest, at the best step that keeps a solver's own mean to 2 %."""
    column = columns.SMALL_2D
    start = columns.at_rest(work / "rest", column)
    linear = _our_hold_up_blended_linearly(work, start)
    records = []
    best = []
    for number, solver in enumerate([OURS, *installed_peers(False)]):
        case = solver.prepare(start, column, work / f"holdUp-{number}")
        reference = _mean_hold_up(case, solver, REFERENCE_STEP)
        record: Record = {"solver": solver.name}
        records.append(record)
        if "holdUp" not in reference:
            record["failure"] = f"see {case.path / 'log.solver'}"
            continue
        record.update(reference, reference=reference["holdUp"], tried=[])
        if solver.blends_linearly:
            record["oursAlike"] = linear

        # A step that is too large can be slower, so go on until the time rises
        for delta_t in STEPS_TRIED:
            tried = _mean_hold_up(case, solver, delta_t)
            record["tried"].append(tried)
            faster = tried.get("seconds", math.inf) < record["seconds"]
            if not faster and record["step"] != REFERENCE_STEP:
                break
            error = abs(tried.get("holdUp", 0) / reference["holdUp"] - 1)
            if faster and error <= 0.02:
                record.update(tried)
        best.append((solver, case, record))
    _repeat_without_output(best)
    return records


def count_messages(work: Path) -> list[Record]:
    """A step's share: the difference between a long and a short run."""
    counter = work / "countMessages.so"
    source = Path(__file__).parents[1] / "countMessages.c"
    Case(work).tool("mpicc", "-shared", "-fPIC", str(source), f"-o{counter}")
    preload = ":".join(filter(None, [str(counter), os.getenv("LD_PRELOAD")]))

    column = columns.SMALL_3D
    short, long = 8, 18
    records = []
    for solver in [OURS, *installed_peers(False)]:
        print(f"messages: {solver.name}", flush=True)
        case = _prepare(work, solver, column, long, 2)
        command = _command(solver, 2)
        command[3:3] = ["env", f"LD_PRELOAD={preload}"]
        totals = []
        for count in (short, long):
            case.edit("system/controlDict", steps(count, column.delta_t, 1000))
            timing = timed_run(case, command, count)
            found = re.search(r"reductions (\d+) exchanges (\d+)", timing.log)
            if not found:
                raise RunError(f"no counts in {case.path / 'log.solver'}")
            totals.append([int(total) for total in found.groups()])
        reductions, exchanges = (
            (after - before) / (long - short) for before, after in zip(*totals)
        )
        records.append({
            "solver": solver.name,
            "cells": column.size,
            "reductions": reductions,
            "exchanges": exchanges,
            "samples": timing.step_times(short - 1, WINDOWS),
        })
    return records
