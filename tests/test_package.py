"""The Debian package, unpacked and used with nothing of the checkout."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from foamcase import Case, steps

MAKE_PACKAGE = Path(__file__).resolve().parents[1] / "etc/debian/makePackage"


def run(*command, **options):
    return subprocess.run(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )


def test_package_is_refused_for_another_openfoam(tmp_path):
    sourced = {**os.environ, "WM_OPTIONS": "linux64GccDPInt32Opt"}
    made = run(MAKE_PACKAGE, tmp_path, env=sourced)
    assert made.returncode == 1
    assert "for Debian's OpenFOAM" in made.stdout
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(
    os.environ["PCIMEX_OPENFOAM"] != "debian",
    reason="the package is for Debian's OpenFOAM",
)
def test_package_runs_a_tutorial(tmp_path):
    made = run(MAKE_PACKAGE, tmp_path)
    assert made.returncode == 0, made.stdout
    (package,) = tmp_path.glob("*.deb")
    depends = run("dpkg-deb", "--field", package, "Depends").stdout
    assert "libopenfoam (>= " in depends and "libscotch" in depends

    root = tmp_path / "root"
    run("dpkg-deb", "--extract", package, root, check=True)
    tutorials = root / "usr/share/pcimexmultiphase/tutorials"
    case = Case(shutil.copytree(tutorials / "bubbleColumn", tmp_path / "case"))
    case.edit("system/controlDict", steps(5, 0.02))
    bare = {"PATH": f"{root}/usr/bin:/usr/bin:/bin", "HOME": str(tmp_path)}

    ran = run(case.path / "Allrun-parallel", env=bare)
    assert ran.returncode == 0, ran.stdout
    assert case.times() == ["0", "0.1"]
    assert (case.path / "result.png").exists()

    case.edit("system/controlDict", steps(10, 0.02, every=5))
    ran = run("pcImexMultiphaseFoam", "-case", case.path, env=bare)
    assert ran.returncode == 0, ran.stdout
    assert case.field("alpha.air", 0.2)[:25].min() > 0
