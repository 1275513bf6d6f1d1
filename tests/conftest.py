import itertools
import os
import shutil

import pytest

from foamcase import Case
from foamcase.case import SOLVER


def pytest_sessionstart(session):
    if "WM_PROJECT_DIR" not in os.environ or not shutil.which(SOLVER):
        raise pytest.UsageError(
            f"{SOLVER} is not on the path: run ./Alltest,"
            " or run ./Allwmake and source etc/bashrc"
        )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Start the longest test first, so that the others run beside it, and
    keep tests that share a costly fixture in one process."""
    items.sort(key=lambda item: item.path.name != "test_validation.py")
    for item in items:
        shared = [
            name
            for name, definitions in item._fixtureinfo.name2fixturedefs.items()
            if definitions[-1].scope in ("module", "class")
        ]
        if shared and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


def pytest_unconfigure(config):
    """End with one line of totals, in which an error is a failure."""
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not hasattr(config, "workerinput"):
        passed, failed, errors = (
            len(reporter.stats.get(outcome, []))
            for outcome in ("passed", "failed", "error")
        )
        reporter.write_line(f"{passed} passed, {failed + errors} failed")


@pytest.fixture
def new_case(tmp_path):
    """Case.create, in a new directory at each call."""
    numbers = itertools.count(1)

    def create(*arguments, **keywords):
        path = tmp_path / f"case{next(numbers)}"
        return Case.create(path, *arguments, **keywords)

    return create
