"""The solver installed from a git clone, and used after the clone is gone.

On Debian's OpenFOAM the clone makes the package, which is unpacked. On any
other, its Allwmake installs into a user's directories.
"""

import os
import shutil
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import pytest

from foamcase import Case, steps
from foreign_cases import column

ROOT = Path(__file__).resolve().parents[1]
ON_DEBIAN = os.environ["PCIMEX_OPENFOAM"] == "debian"


def run(*command, **options):
    return subprocess.run(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )


def succeed(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, done.stdout
    return done.stdout


@dataclass
class Installation:
    files: Path  # holds tutorials/ and examples/
    environment: dict
    set_up: str = ":"  # makes wmake and OpenFOAM's scripts available

    def shell(self, script, directory):
        return succeed(
            "bash", "-ec", f"{self.set_up}; {script}",
            cwd=directory, env=self.environment,
        )


def cloned(folder):
    """A clone of what git would commit of this checkout."""
    origin, clone = folder / "origin.git", folder / "clone"
    git = ["git", f"--git-dir={origin}", f"--work-tree={ROOT}"]
    succeed("git", "init", "--bare", origin)
    succeed(*git, "add", "--all", cwd=ROOT)
    who = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    succeed(*git, *who, "commit", "--no-gpg-sign", "-m", "All", cwd=ROOT)
    succeed("git", "clone", origin.as_uri(), clone)
    shutil.rmtree(origin)

    # The objects of the same sources, which saves minutes of compiling
    now = time.time()
    for top in ("src", "applications"):
        for objects in (ROOT / top).glob(f"**/{os.environ['WM_OPTIONS']}"):
            copy = shutil.copytree(objects, clone / objects.relative_to(ROOT))
            for file in copy.rglob("*"):
                os.utime(file, (now, now))
    return clone


def from_package(clone, folder):
    cache = Path(os.environ["WM_PROJECT_DIR"]).parent
    bare = {"PATH": "/usr/bin:/bin", "HOME": str(folder / "home")}
    kept = {
        name: os.environ.get(name, "")
        for name in ("PCIMEX_CXXFLAGS", "WM_NCOMPPROCS")
    }
    succeed(
        clone / "etc/debian/makePackage", folder,
        env={**bare, **kept, "PCIMEX_CACHE": str(cache)},
    )
    (package,) = folder.glob("*.deb")
    root = folder / "root"
    succeed("dpkg-deb", "--extract", package, root)
    return Installation(
        root / "usr/share/pcimexmultiphase",
        {**bare, "PATH": f"{root}/usr/bin:{bare['PATH']}"},
        f". {root}/usr/lib/pcimexmultiphase/bashrc",
    )


def from_allwmake(clone, folder):
    environment = dict(os.environ)
    del environment["PYTHONPATH"], environment["PCIMEX_DIR"]
    for search, target, name in (
        ("PATH", "FOAM_USER_APPBIN", "bin"),
        ("LD_LIBRARY_PATH", "FOAM_USER_LIBBIN", "lib"),
    ):
        environment[target] = str(folder / name)
        others = [
            path for path in environment.get(search, "").split(":")
            if path and path != str(ROOT / "etc/bin")
        ]
        environment[search] = ":".join([environment[target], *others])
    succeed(clone / "Allwmake", env=environment)
    for name in ("tutorials", "examples"):
        shutil.copytree(clone / name, folder / "copies" / name)
    return Installation(folder / "copies", environment)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("installed")


@pytest.fixture(scope="module")
def installed(folder):
    clone = cloned(folder)
    result = (from_package if ON_DEBIAN else from_allwmake)(clone, folder)
    shutil.rmtree(clone)
    return result


def short_tutorial(installed, name, path, delta_t):
    case = Case(shutil.copytree(installed.files / "tutorials" / name, path))
    case.edit("system/controlDict", steps(5, delta_t))
    return case


def test_package_is_refused_for_another_openfoam(tmp_path):
    sourced = {**os.environ, "WM_OPTIONS": "linux64GccDPInt32Opt"}
    made = run(ROOT / "etc/debian/makePackage", tmp_path, env=sourced)
    assert made.returncode == 1
    assert "for Debian's OpenFOAM" in made.stdout
    assert not list(tmp_path.iterdir())


def test_it_runs_a_tutorial(installed, tmp_path):
    case = short_tutorial(installed, "bubbleColumn", tmp_path / "case", 0.02)
    succeed(case.path / "Allrun-parallel", env=installed.environment)
    assert case.times() == ["0", "0.1"]
    assert (case.path / "result.png").exists()

    case.edit("system/controlDict", steps(10, 0.02, every=5))
    succeed(
        "pcImexMultiphaseFoam", "-case", case.path, env=installed.environment
    )
    assert case.field("alpha.air", 0.2)[:25].min() > 0


def test_it_imports_a_case(installed, tmp_path):
    source, case = column(tmp_path / "source"), Case(tmp_path / "case")
    succeed("pcImexImport", source.path, case.path, env=installed.environment)
    succeed(
        "pcImexMultiphaseFoam", "-case", case.path, env=installed.environment
    )
    assert case.field("alpha.air", 0.05)[:4].min() > 0


def test_it_has_foam_log(installed, tmp_path):
    (tmp_path / "log").write_text(
        "Time = 0.5\n\nGAMG:  Solving for p, Initial residual = 0.25,"
        " Final residual = 1e-09, No Iterations 4\n"
    )
    installed.shell("foamLog log", tmp_path)
    assert (tmp_path / "logs/p_0").read_text().split() == ["0.5", "0.25"]


def test_it_builds_and_loads_the_example(installed, tmp_path):
    example = tmp_path / "dragLaw"
    shutil.copytree(installed.files / "examples/dragLaw", example)
    installed.shell("wmake", example)

    case = short_tutorial(installed, "sedimentation", tmp_path / "case", 0.01)
    case.edit("system/controlDict", {"libs": '("libmyDragLaws.so")'})
    law = {"type": "HaiderLevenspiel", "sphericity": 0.8}
    case.edit("constant/phaseProperties", {"drag": None})
    case.edit(
        "constant/phaseProperties", {"drag": {"beads_dispersedIn_water": law}}
    )
    succeed(case.path / "Allrun", env=installed.environment)
    assert case.field("U.beads", 0.05)[:, 1].mean() < 0


@pytest.mark.skipif(not ON_DEBIAN, reason="the package is for v1912")
def test_package_is_complete_in_itself(installed, folder):
    (package,) = folder.glob("*.deb")
    depends = succeed("dpkg-deb", "--field", package, "Depends")
    assert "libopenfoam (>= " in depends and "libscotch" in depends

    root = folder / "root"
    docs = root / "usr/share/doc/pcimexmultiphase"
    assert (docs / "LICENSE").read_text() == (ROOT / "LICENSE").read_text()
    assert (docs / "examples/dragLaw/README.md").exists()
    outside = {
        os.readlink(path) for path in root.rglob("*")
        if not (path.exists() and path.resolve().is_relative_to(root))
    }
    assert outside == {"/usr/share/openfoam/etc"}
