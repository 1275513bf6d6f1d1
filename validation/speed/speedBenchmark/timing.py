"""Runs a solver and notes when each step begins."""

import os
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from foamcase import Case, RunError


@dataclass(frozen=True)
class Timing:
    # Seconds from the launch to the start of each step, and to the end
    starts: list[float]
    total: float

    # Peak resident bytes of a serial run, up to the start of its last step
    memory: int

    log: str

    def step_times(self, skip: int, windows: int) -> list[float]:
        """The mean time a step in equal windows.

        The first steps are skipped, and so is the last, which writes.
        """
        width = (len(self.starts) - 1 - skip) // windows
        marks = self.starts[skip::width][:windows + 1]
        return [(b - a) / width for a, b in zip(marks, marks[1:])]


def _peak_memory(pid: int) -> int:
    status = Path(f"/proc/{pid}/status").read_text()
    found = re.search(r"VmHWM:\s*(\d+) kB", status)
    return 1024 * int(found[1]) if found else 0


def timed_run(case: Case, command: Sequence[str], steps: int) -> Timing:
    """Raise RunError unless the run ends well after so many steps."""
    starts: list[float] = []
    lines = []
    memory = 0
    launch = time.perf_counter()
    with subprocess.Popen(
        command,
        cwd=case.path,
        env={**os.environ, "PWD": str(case.path)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        for line in process.stdout or ():
            lines.append(line)
            if line.startswith(b"Time = "):
                starts.append(time.perf_counter() - launch)
                if len(starts) == steps:
                    memory = _peak_memory(process.pid)
    total = time.perf_counter() - launch

    log = b"".join(lines).decode(errors="replace")
    (case.path / "log.solver").write_text(log)
    if process.returncode or len(starts) != steps:
        raise RunError(
            f"exit status {process.returncode} after {len(starts)} of {steps}"
            f" steps: {case.path / 'log.solver'}"
        )
    return Timing(starts, total, memory, log)
