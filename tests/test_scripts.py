"""etc/bashrc, Allwmake and the set-up of Debian's OpenFOAM."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


def shell(script, directory, environment):
    return subprocess.run(
        ["/bin/bash", "-c", script],
        cwd=directory,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def add_program(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/bash\n{script}\n")
    path.chmod(0o755)


def scripts_only(path):
    """A checkout with nothing to compile."""
    shutil.copytree(ROOT / "etc", path / "etc")
    shutil.copy(ROOT / "Allwmake", path)
    return path


@pytest.fixture
def bare(tmp_path):
    """No OpenFOAM is sourced, and tmp_path/bin may hold stand-ins."""
    return {"PATH": f"{tmp_path}/bin:/usr/bin:/bin", "HOME": str(tmp_path)}


@pytest.fixture
def debian(tmp_path, bare):
    """A Debian on which all is installed but make, and downloads fail."""
    add_program(
        tmp_path / "bin/dpkg-query",
        'case $* in *Version*) echo 1;; *" make") ;; *) echo installed;; esac',
    )
    add_program(
        tmp_path / "bin/apt-get",
        f'echo "$*" >>{tmp_path}/calls; [[ $* != *"source openfoam"* ]]',
    )
    add_program(tmp_path / "bin/sudo", 'exec "$@"')
    return bare


@pytest.fixture
def sourced(tmp_path, bare):
    """A stand-in for an OpenFOAM of version 99."""
    project = tmp_path / "OpenFOAM-99"
    add_program(project / "wmake/wmake", 'echo "wmake in $PWD"; exit 1')
    add_program(project / "wmake/wmakeLnInclude", "")
    return {
        "PATH": f"{project}/wmake:{bare['PATH']}",
        "WM_PROJECT_DIR": str(project),
        "WM_PROJECT_VERSION": "99",
        "WM_OPTIONS": "linux64GccDPInt32Opt",
        "FOAM_USER_APPBIN": f"{tmp_path}/user/bin",
        "FOAM_USER_LIBBIN": f"{tmp_path}/user/lib",
    }


def test_bashrc_provides_the_commands_in_any_directory(tmp_path):
    commands = (
        "pcImexMultiphaseFoam blockMesh setFields decomposePar reconstructPar"
        " foamMonitor"
    )
    script = f"set -eu; . {ROOT}/etc/bashrc; hash {commands}"
    done = shell(script, tmp_path, os.environ)
    assert (done.returncode, done.stdout) == (0, "")


def test_bashrc_changes_nothing_the_second_time(tmp_path, bare):
    once = f". {ROOT}/etc/bashrc; export -p"
    twice = f". {ROOT}/etc/bashrc; {once}"
    first = shell(once, tmp_path, bare).stdout
    assert f'WM_PROJECT_DIR="{ROOT}/.cache/openfoam"' in first
    assert shell(twice, tmp_path, bare).stdout == first


def test_bashrc_keeps_a_sourced_openfoam(tmp_path, sourced):
    script = f". {ROOT}/etc/bashrc; echo $WM_PROJECT_DIR $FOAM_USER_LIBBIN"
    assert shell(script, tmp_path, sourced).stdout.split() == [
        sourced["WM_PROJECT_DIR"], sourced["FOAM_USER_LIBBIN"]
    ]


def test_untried_version_gets_a_notice_and_a_build(tmp_path, sourced, debian):
    checkout = scripts_only(tmp_path / "checkout")
    (checkout / "src/pcImexMultiphase").mkdir(parents=True)
    done = shell("./Allwmake", checkout, sourced)
    notice, attempt = done.stdout.splitlines()
    assert "OpenFOAM 99 is untried" in notice
    assert attempt == f"wmake in {checkout}/src/pcImexMultiphase"
    assert not (tmp_path / "calls").exists()


@pytest.mark.parametrize("character", " :#$'(")
def test_path_that_wmake_cannot_use_is_named(tmp_path, debian, character):
    checkout = scripts_only(tmp_path / f"a{character}b")
    done = shell("./Allwmake", checkout, debian)
    assert done.returncode == 1
    assert f"contains '{character}'" in done.stdout
    assert not (tmp_path / "calls").exists()


def test_failed_download_is_reported_and_tried_again(tmp_path, debian):
    checkout = scripts_only(tmp_path / "checkout")
    for _ in range(2):
        done = shell("./Allwmake", checkout, debian)
        assert done.returncode == 1
        assert "the download failed" in done.stdout
    assert (tmp_path / "calls").read_text().count("source openfoam=1") == 2


def test_only_missing_packages_are_installed(tmp_path, debian):
    add_program(tmp_path / "bin/gnuplot", "")
    done = shell("./Allwmake", scripts_only(tmp_path / "checkout"), debian)
    assert "Installing Debian packages: make\n" in done.stdout
    assert "--no-install-recommends make\n" in (tmp_path / "calls").read_text()


def test_second_build_does_nothing():
    built = [
        Path(os.environ["FOAM_USER_LIBBIN"], "libpcImexMultiphase.so"),
        Path(os.environ["FOAM_USER_APPBIN"], "pcImexMultiphaseFoam"),
    ]
    before = [path.stat().st_mtime_ns for path in built]
    done = shell("./Allwmake", ROOT, os.environ)
    assert done.returncode == 0, done.stdout
    assert "Downloading" not in done.stdout
    assert [path.stat().st_mtime_ns for path in built] == before


def test_a_build_follows_the_changes_to_its_headers(tmp_path):
    """common.H stands for OpenFOAM's headers, which are precompiled."""
    sources = [f"part{number}.C" for number in range(6)]
    (tmp_path / "Make").mkdir()
    (tmp_path / "Make/files").write_text(
        "\n".join([*sources, f"LIB = {tmp_path}/libparts\n"])
    )
    (tmp_path / "Make/options").write_text(
        f"include {ROOT}/etc/pcImex.mk\npcImexCommonHeaders = common.H\n"
    )
    for name in sources[1:]:
        (tmp_path / name).touch()

    def build(common, own, flags=""):
        for path in tmp_path.glob("own*.H"):
            path.unlink()
        (tmp_path / own).touch()
        if common:
            (tmp_path / "common.H").write_text(f"#define WORD {common}\n")
        (tmp_path / sources[0]).write_text(f'#include "{own}"\nint WORD;\n')
        done = shell(
            f". {ROOT}/etc/scripts/functions; build .", tmp_path,
            os.environ | {"PCIMEX_CXXFLAGS": flags, "PCIMEX_PRECOMPILE": ""},
        )
        assert done.returncode == 0, done.stdout
        library = (tmp_path / "libparts.so").read_bytes()
        return library, "precompile:" in done.stdout

    for step, word, precompiles in (
        (("firstName", "own.H"), b"firstName", True),
        ((None, "ownRenamed.H"), b"firstName", False),
        (("secondName", "ownRenamed.H"), b"secondName", True),
        ((None, "ownRenamed.H", "-DsecondName=thirdName"), b"thirdName", True),
    ):
        library, precompiled = build(*step)
        assert word in library and precompiled == precompiles, step


def test_ci_says_when_it_cannot_test_v2412(tmp_path):
    (tmp_path / "dirname").symlink_to(shutil.which("dirname"))
    done = shell(f"{ROOT}/.ci/v2412", tmp_path, {"PATH": str(tmp_path)})
    assert done.returncode == 0
    assert done.stdout.startswith("Not tested on OpenFOAM v2412: micromamba")


def test_ci_installs_v2412_once_and_fails_with_its_tests(tmp_path, bare):
    shutil.copytree(ROOT / ".ci", tmp_path / ".ci")
    add_program(
        tmp_path / "bin/micromamba",
        'echo "$1 ${*: -1}" >>calls; mkdir -p platforms/conda; [ $1 != run ]',
    )
    for _ in range(2):
        assert shell(".ci/v2412", tmp_path, bare).returncode == 1
    assert (tmp_path / "calls").read_text().splitlines() == [
        "create gtest", "run ./Alltest", "run ./Alltest"
    ]
