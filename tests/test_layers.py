"""The library's includes point one way: down the layers of docs/code.md."""

import re
from pathlib import Path

import pytest

LIBRARY = Path(__file__).parents[1] / "src/pcImexMultiphase"

# From the bottom up. A folder may include itself and those before it.
FOLDERS = """
    compat
    input
    numerics/simd numerics/mesh numerics/loops numerics/operators
    numerics/linearSolvers numerics/equations
    models/viscosity models/phase models/force models/aspectRatio
    models/drag models/virtualMass models/lift models/wallLubrication
    models/turbulentDispersion models/granular models/mixture
    state/restart state/boundaryConditions state/fields state/flow state/layers
    steps/forces steps/packing steps/granular steps/transport steps/momentum
    steps/projection steps/turbulence steps/tracers
    scheme/monitors scheme
""".split()

SOURCES = sorted(
    path.relative_to(LIBRARY)
    for path in LIBRARY.rglob("*.[CH]")
    if path.relative_to(LIBRARY).parts[0] not in ("lnInclude", "Make")
)
FOLDER_OF = {path.name: str(path.parent) for path in SOURCES}


def text(path):
    return (LIBRARY / path).read_text()


def code(path):
    return re.sub(r'//.*|"[^"\n]*"', "", text(path))


def test_every_folder_has_its_place():
    assert set(FOLDER_OF.values()) == set(FOLDERS)
    assert len(FOLDER_OF) == len(SOURCES), "two files have one name"


def test_includes_point_down():
    upward = [
        f"{path} includes {FOLDER_OF[name]}/{name}"
        for path in SOURCES
        for name in re.findall(r'#include "(.*)"', text(path))
        if name in FOLDER_OF
        and FOLDERS.index(FOLDER_OF[name]) > FOLDERS.index(str(path.parent))
    ]
    assert not upward


@pytest.mark.parametrize("layer, words", [
    ("numerics", r"(?i)phase"),
    ("compat", r"phaseSystem|phaseState|flowState|stepReport|restartState"),
])
def test_low_layers_know_nothing_of_the_flow(layer, words):
    files = [path for path in SOURCES if path.parts[0] == layer]
    assert files
    assert not [path for path in files if re.search(words, code(path))]


def test_only_compat_asks_for_the_flavour():
    assert not [
        path
        for path in SOURCES
        if path.parts[0] != "compat" and re.search(r"\bOPENFOAM\b", code(path))
    ]


def test_tuning_stays_in_numerics():
    tuning = r"fetchAhead|__builtin_prefetch|madvise"
    assert not [
        path
        for path in SOURCES
        if path.parts[0] != "numerics" and re.search(tuning, code(path))
    ]


def test_every_source_is_built():
    listed = text("Make/files").split()
    assert {str(s) for s in SOURCES if s.suffix == ".C"} <= set(listed)
