"""Runs the studies, and prints their figures and any check that fails."""

import argparse
import sys
from pathlib import Path
from typing import Any, Callable, Sequence

from foamcase import RunError

from . import (
    bubbling_bed, cavity, channel, column, dam_break, dense_layers, faucet,
    fluidisation, grain_gas, imported, manufactured, pipes, rayleigh_taylor,
    rotation, sand_slope, settling, sheet_flow, stability, turbulent_column,
)
from .study import Row, Study

STUDIES: dict[str, Callable[[Study], None]] = {
    "disc": rotation.disc_study,
    "annulus": rotation.annulus_study,
    "rayleighTaylor": rayleigh_taylor.paper_study,
    "monolithic": rayleigh_taylor.monolithic_study,
    "stability": stability.run,
    "manufactured": manufactured.run,
    "faucet": faucet.run,
    "kynch": settling.kynch,
    "phamVanBang": settling.pham_van_bang,
    "fluidisation": fluidisation.run,
    "damBreak": dam_break.run,
    "grainGas": grain_gas.run,
    "incline": dense_layers.incline,
    "bedLoad": dense_layers.bed_load,
    "sandSlope": sand_slope.run,
    "sheetFlow": sheet_flow.run,
    "exampleBed": imported.bed_steps,
    "bubblingBed": bubbling_bed.wachem,
    "segregation": bubbling_bed.segregation,
    "cavity": cavity.run,
    "channel": channel.run,
    "bubbleColumn": column.run,
    "waterPipe": pipes.water,
    "bubblyPipes": pipes.bubbly,
    "turbulentColumn": turbulent_column.run,
    "importedExamples": imported.examples,
    "importedPeers": imported.peers,
}


def table(rows: Sequence[Row]) -> str:
    lines = ["| study | quantity | measured | reference |", "|---" * 4 + "|"]
    for row in rows:
        cells = (row.study, row.quantity, row.measured, row.reference)
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def failures(rows: Sequence[Row]) -> str:
    return "".join(
        f"- FAILED {row.study}, {row.quantity}: {row.measured}"
        f" (required: {row.failure})\n"
        for row in rows
        if row.failure is not None
    )


def _arguments() -> Any:
    parser = argparse.ArgumentParser(
        "validation/Allrun", description=__doc__, add_help=False,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("-h", "-help", "--help", action="help", help="show this text")
    add("studies", nargs="*", metavar="STUDY",
        help=f"default: all of {', '.join(STUDIES)}")
    add("-quick", action="store_true", help="small meshes and short runs")
    add("-keep", action="store_true",
        help="use finished runs even if the library has changed since")
    add("-results", type=Path, metavar="DIR",
        help="default: run/validation, or run/validation-quick")
    add("-data", type=Path, metavar="DIR",
        help="a folder with phamVanBang_interfaces.csv, to plot it as well")
    arguments = parser.parse_args()
    for name in arguments.studies:
        if name not in STUDIES:
            sys.exit(f"Error: '{name}' is none of {', '.join(STUDIES)}")
    return arguments


def main() -> int:
    arguments = _arguments()
    folder = "validation-quick" if arguments.quick else "validation"
    root = Path(__file__).resolve().parents[2]
    results = (arguments.results or root / "run" / folder).resolve()
    results.mkdir(parents=True, exist_ok=True)

    names = arguments.studies or list(STUDIES)
    rows: list[Row] = []
    for number, name in enumerate(names, 1):
        print(f"[{number}/{len(names)}] {name}", flush=True)
        study = Study(
            name, results, arguments.quick, arguments.keep, arguments.data
        )
        try:
            STUDIES[name](study)
        except (RunError, OSError) as error:
            print(f"\nError: {error}", flush=True)
            study.check("its runs", "failed or missing", "complete", False)
        rows += study.rows

    failed = failures(rows)
    text = table(rows) + "\n" + (failed or "Every check passed.\n")
    (results / "table.md").write_text(text)
    print(f"\n{text}\nThe table and the plots are in {results}")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
