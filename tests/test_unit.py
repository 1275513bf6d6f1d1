"""Reports each GoogleTest of tests/unit as a test of its own."""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = ROOT / "platforms" / os.environ["WM_OPTIONS"] / "tests/unitTests"


def run_unit_tests(*options):
    return subprocess.run(
        [PROGRAM, "--gtest_color=no", *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def listed_names():
    listing = run_unit_tests("--gtest_list_tests")
    names, suite = [], ""
    for line in listing.stdout.splitlines():
        if re.match(r"\S+\.( |$)", line):
            suite = line.split()[0]
        elif suite and line.startswith("  "):
            names.append(suite + line.split()[0])
    assert names, listing.stdout
    return names


@pytest.fixture(scope="module")
def whole_run():
    return run_unit_tests()


@pytest.mark.parametrize("name", listed_names())
def test_unit(name, whole_run):
    passed = f"[       OK ] {name} ("
    if passed not in whole_run.stdout:
        # Alone, for its own output, and in case another test crashed first
        alone = run_unit_tests(f"--gtest_filter={name}")
        assert passed in alone.stdout, alone.stdout


def test_unit_tests_pass_together(whole_run):
    assert whole_run.returncode == 0, whole_run.stdout[-3000:]
