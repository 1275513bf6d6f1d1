"""Runs the chosen studies, and reports all that the output folder holds."""

import argparse
import json
import shutil
import sys
from pathlib import Path

from foamcase import RunError

from . import report, studies
from .solvers import installed_peers
from .studies import PLANS, Record

STUDIES = [*PLANS, "hold-up", "messages"]

# The large case runs on one rank and on two, so it answers to both names
ALIASES = {"ranks": "3d-large"}


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument(
        "studies", nargs="*", help=f"any of {', '.join(STUDIES)}; all if none"
    )
    parser.add_argument(
        "--output", type=Path, default=Path(__file__).parents[3] / "run/speed"
    )
    parser.add_argument(
        "--keep", action="store_true", help="keep the cases, about 3 GB"
    )
    arguments = parser.parse_args()
    arguments.studies = list(
        dict.fromkeys(ALIASES.get(name, name) for name in arguments.studies)
    )
    for name in set(arguments.studies) - set(STUDIES):
        parser.error(f"{name} is none of {', '.join(STUDIES)}")
    return arguments


def _run(study: str, work: Path) -> list[Record]:
    if study == "hold-up":
        return studies.time_to_hold_up(work)
    if study == "messages":
        return studies.count_messages(work)

    # The examples' settings are slower; the cheap cases show by how much
    examples = study.endswith("small")
    return [
        record
        for plan in PLANS[study]
        for record in studies.time_steps(work, plan, examples)
    ]


def main() -> int:
    arguments = _arguments()
    output = arguments.output.resolve()
    work = output / "cases"
    work.mkdir(parents=True, exist_ok=True)
    if not installed_peers(False):
        print("This OpenFOAM has no Euler-Euler solver: timing ours alone.")

    saved = output / "results.json"
    results: report.Results = {}
    if arguments.studies and saved.exists():
        results = json.loads(saved.read_text())
    for study in arguments.studies or STUDIES:
        results[study] = _run(study, work)
        saved.write_text(json.dumps(results, indent=1))

    text = report.markdown(results)
    (output / "results.md").write_text(text)
    report.plot(results, output / "speed.png")
    print(f"\n{text}\nresults.md, results.json and speed.png are in {output}")

    failed = bool(report.failed_checks(results))
    if not failed and not arguments.keep:
        shutil.rmtree(work)
    return int(failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except RunError as error:
        sys.exit(str(error))
