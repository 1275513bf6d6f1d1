"""pcImexImport: the states that a source may be in, and what it refuses."""

import gzip
import shutil

import numpy as np
import pytest

from foamcase import Case
from foamcase.imports import imported, report_of, run_import
from foreign_cases import append, column, contents, replace


@pytest.fixture
def source(tmp_path):
    return column(tmp_path / "source")


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    return imported(column(folder / "source").path, folder / "target")


def refusal(source, target, *options):
    before = contents(source.path)
    run = run_import(source.path, target, *options, check=False)
    assert run.returncode == 1
    assert not target.exists()
    assert contents(source.path) == before
    return " ".join(run.log.split())


def rewrite(change):
    def apply(case):
        for name, data in contents(case.path).items():
            (case.path / name).write_bytes(change(data))
    return apply


def packed(case):
    for name, data in contents(case.path).items():
        (case.path / name).unlink()
        (case.path / f"{name}.gz").write_bytes(gzip.compress(data))


def originals(case):
    (case.path / "0").rename(case.path / "0.orig")


def one_original(case):
    (case.path / "0/alpha.air").rename(case.path / "0/alpha.air.orig")


def linked(case):
    for name in "0", "constant", "system":
        (case.path / name).rename(case.path.parent / name)
        (case.path / name).symlink_to(f"../{name}")


def included(case):
    path = case.path / "constant/phaseProperties"
    marked = b"\xef\xbb\xbf" + path.read_bytes()
    (case.path / "system/more").write_bytes(marked)
    case.write("constant/phaseProperties", '#include "$FOAM_CASE/system/more"')


def scripted(case):
    (case.path / "system/blockMeshDict").rename(case.path / "system/blocks")
    (case.path / "mesh").write_text(
        "#!/bin/sh\nrunApplication -s 1 blockMesh \\\n -dict system/blocks\n"
    )
    (case.path / "Allrun").write_text(
        '#!/bin/sh\ncd "${0%/*}" || exit\n./mesh\nsetFields > log 2>&1\n'
        "runParallel $(getApplication)\n./plot\n"
    )


def spaced(case):
    case.path = case.path.rename(case.path.with_name("my case"))


FORMS = {
    "CRLF": rewrite(lambda data: data.replace(b"\n", b"\r\n")),
    "BOM": rewrite(lambda data: b"\xef\xbb\xbf" + data),
    "tabs": rewrite(lambda data: data.replace(b" ", b"\t")),
    **{form.__name__: form for form in (
        packed, originals, one_original, linked, included, scripted, spaced
    )},
}


@pytest.mark.parametrize("form", FORMS)
def test_any_form_gives_the_same_case(source, plain, tmp_path, form):
    FORMS[form](source)
    before = contents(tmp_path)
    case = imported(source.path, tmp_path / "new/target")
    assert before.items() <= contents(tmp_path).items()
    assert contents(source.path).keys() <= {
        name.split("/", 1)[1] for name in before
    }
    ours, expected = (
        {name: data for name, data in contents(one.path).items()
         if not name.startswith("system/block")}
        for one in (case, plain)
    )
    assert ours == expected


def develop(source, plain, binary):
    """Gives the source a mesh and a time 7, with stray fractions."""
    shutil.copytree(
        plain.path / "constant/polyMesh", source.path / "constant/polyMesh"
    )
    shutil.copytree(source.path / "0", source.path / "7")
    alpha = np.linspace(-1e-4, 1, 40)
    values = alpha.tobytes() if binary else " ".join(map(str, alpha)).encode()
    path = source.path / "7/alpha.air"
    data = path.read_bytes().replace(
        b"uniform 0;", b"nonuniform List<scalar> 40(" + values + b");", 1
    )
    path.write_bytes(data.replace(b"ascii", b"binary") if binary else data)
    return alpha.clip(0)


@pytest.mark.parametrize("binary", [False, True])
def test_a_developed_time_is_the_start(source, plain, tmp_path, binary):
    alpha = develop(source, plain, binary)
    case = imported(source.path, tmp_path / "late", "-latestTime")
    assert case.times() == ["7"]
    np.testing.assert_allclose(case.field("alpha.air"), alpha, atol=1e-15)
    assert "by up to 0.0001" in report_of(case)
    case.run()
    assert case.times() == ["7", "7.05"]


def test_later_times_are_reported(source, plain, tmp_path):
    develop(source, plain, False)
    case = imported(source.path, tmp_path / "early")
    assert case.times() == ["0"]
    assert "up to 7" in report_of(case)
    assert "0, 7" in refusal(source, tmp_path / "none", "-time", "3")


def test_a_decomposed_time_is_joined(source, plain, tmp_path):
    alpha = develop(source, plain, False)
    for name in "alpha.air", "U.air", "U.water":
        value = "0" if name[0] == "a" else "(0 0 0)"
        replace(source, f"7/{name}", "phi phi", f"value uniform {value};"
                " phi phi")
    replace(source, "7/p_rgh", "fixedFluxPressure", "zeroGradient")
    source.decompose(2)
    shutil.rmtree(source.path / "7")
    case = imported(source.path, tmp_path / "joined", "-time", "7")
    np.testing.assert_allclose(case.field("alpha.air"), alpha, atol=1e-11)


def test_the_target_must_be_new_and_outside(source, tmp_path):
    for target in source.path / "new", tmp_path / "link/a/new":
        if not (tmp_path / "link").exists():
            (tmp_path / "link").symlink_to(source.path)
        run = Case(tmp_path).tool(
            "pcImexImport", "source", str(target), check=False
        )
        assert run.returncode == 1 and "lies in SOURCE" in run.log
    assert {path.name for path in source.path.iterdir()} == {
        "0", "constant", "system"
    }

    target = tmp_path / "target"
    target.mkdir()
    imported(source.path, target)
    before = contents(target)
    run = run_import(source.path, target, "-force", check=False)
    assert run.returncode == 1 and "holds something" in run.log
    assert contents(target) == before
    assert "already" in refusal(Case(target), tmp_path / "again")


PHASES = "constant/phaseProperties"


@pytest.mark.parametrize("name, text, reason", [
    ("constant/fvModels", "boil { type wallBoiling; }", "Phase change"),
    (PHASES, "air { type reactingPhaseModel; }", "Reactions"),
    (PHASES, "air { diameterModel velocityGroup; velocityGroupCoeffs"
     " { sizeGroups (f0 { d 1e-3; value 1; }); } }", "population balance"),
    ("constant/dynamicMeshDict", "mover { type solidBody; }", "moving mesh"),
    ("constant/fvOptions", "fan { type rotorDisk; }", "rotorDisk"),
    (PHASES, "lift ((air in water) { type Odd; });", "(air in water) is Odd"),
    ("Allrun", "blockMesh\nsetExprFields\nfoamRun", "setExprFields"),
], ids=lambda value: value.split()[0])
def test_missing_physics_is_refused(source, tmp_path, name, text, reason):
    append(source, name, text)
    assert reason in refusal(source, tmp_path / "refused")
    case = imported(source.path, tmp_path / "forced", "-force")
    assert reason in report_of(case).split("Forced")[1]
    assert "solver stops" not in report_of(case)


@pytest.mark.parametrize("name, old, new, words", [
    (PHASES, "d 2e-3;", "d 2,5e-3;", ["constantCoeffs/d", "one finite"]),
    (PHASES, "lift ();", "lift (;", ["phaseProperties", "line"]),
    (PHASES, "(water in air)", "(water in oil)", ["drag", "no pair"]),
    (PHASES, "lift ();", '#include "gone"', ["gone", "no such file"]),
    (PHASES, "d 2e-3;", "d 2 [furlong];", ["furlong", "unknown"]),
    ("constant/thermophysicalProperties.water", "rhoConst", "odd",
     ["Properties.water", "does not know odd"]),
    ("0/U.air", "wall {", "roof {", ["U.air", "patch left"]),
    ("0/U.air", "noSlip", "oddSlip", ["U.air", "oddSlip"]),
    ("0/alpha.air", "uniform 0;", "nonuniform List<scalar> 2(0 1);",
     ["alpha.air", "2 values for 40 cells"]),
    ("0/p_rgh", "[1 -1 -2", "[0 2 -2", ["p_rgh", "dimensions"]),
    ("system/blockMeshDict", "vertices", "corners",
     ["blockMesh", "vertices"]),
], ids=lambda value: value[-1] if isinstance(value, list) else "")
def test_bad_input_is_named(source, tmp_path, name, old, new, words):
    replace(source, name, old, new)
    log = refusal(source, tmp_path / "target")
    assert all(word in log for word in words), log


@pytest.mark.parametrize("change, cause", [
    (lambda data: data.decode().encode("utf-16"), "UTF-16"),
    (lambda data: data.replace(b"\n", b"\r"), "carriage return"),
    (lambda data: gzip.compress(data)[:-20], "cut short"),
])
def test_a_bad_encoding_is_named(source, tmp_path, change, cause):
    path = source.path / PHASES
    path.write_bytes(change(path.read_bytes()))
    log = refusal(source, tmp_path / "target")
    assert cause in log and PHASES in log


@pytest.mark.parametrize("solver", ["twoPhaseEulerFoam", "multiphaseEuler"])
def test_the_solver_names_the_command(tmp_path, solver):
    run = column(tmp_path / "source", solver).run(check=False)
    assert run.returncode == 1
    assert "pcImexImport" in run.log
