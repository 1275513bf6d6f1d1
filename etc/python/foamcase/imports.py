"""pcImexImport, and the example cases that an OpenFOAM installs."""

import os
from pathlib import Path

from .case import Case
from .commands import Run, is_foundation, run_command

_DEBIAN = Path("/usr/share/doc/openfoam-examples/examples")


def installed_examples() -> Path:
    """The folder with this OpenFOAM's Euler-Euler examples."""
    if os.environ.get("PCIMEX_OPENFOAM") == "debian":
        return _DEBIAN / "multiphase"
    # conda-forge does not set the variable.
    tutorials = os.environ.get("FOAM_TUTORIALS") or Path(
        os.environ["WM_PROJECT_DIR"], "tutorials"
    )
    family = "multiphaseEuler" if is_foundation() else "multiphase"
    return Path(tutorials, family)


def run_import(
    source: Path, target: Path, *options: str, check: bool = True
) -> Run:
    """Its log goes beside the target."""
    target.parent.mkdir(parents=True, exist_ok=True)
    return run_command(
        ["pcImexImport", *options, str(source), str(target)],
        target.with_name(f"log.{target.name}"),
        check,
    )


def imported(source: Path, target: Path, *options: str) -> Case:
    run_import(source, target, *options)
    return Case(target)


def report_of(case: Case) -> str:
    """On one line."""
    return " ".join((case.path / "importReport.txt").read_text().split())
