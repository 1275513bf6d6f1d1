"""The small version of the validation, which judges its own studies."""

import subprocess
from pathlib import Path

DRIVER = Path(__file__).resolve().parents[1] / "validation/Allrun"


def test_quick_validation_meets_its_requirements():
    done = subprocess.run(
        [DRIVER, "-quick"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-5000:]
