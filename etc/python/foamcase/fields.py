"""Initial fields from constants, arrays or functions of position."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, Mapping

import numpy as np

from .polymesh import PolyMesh
from .writer import Entries, write_file

_DIMENSIONS = {
    "U": "[0 1 -1 0 0 0 0]",
    "p": "[1 -1 -2 0 0 0 0]",
    "Theta": "[0 2 -2 0 0 0 0]",
}
_FIELD_ENTRIES = ("value", "inletValue")


@dataclass(frozen=True)
class Below:
    """A fraction: `inside` under the level y, `outside` over it, and the
    exact mean of both in a cell that the level cuts."""

    level: float
    inside: float = 1
    outside: float = 0

    def in_cells(self, mesh: PolyMesh) -> np.ndarray:
        share = mesh.share_below(self.level)
        return self.inside * share + self.outside * (1 - share)


def evaluated(value: Any, points: np.ndarray) -> np.ndarray:
    """One value a point. A tuple or list holds a vector's components."""
    if callable(value):
        value = value(*points.T)
    if isinstance(value, (tuple, list)):
        return np.column_stack([evaluated(part, points) for part in value])
    values = np.asarray(value, float)
    return values if values.ndim else np.full(len(points), values)


def _condition(
    name: str, patch: str, mesh: PolyMesh, boundary: Mapping[str, Entries]
) -> dict[str, Any]:
    """The last entry that matches, or else what a wall has."""
    kind = mesh.patches[patch].kind
    chosen: Any = kind
    if kind in ("wall", "patch"):
        chosen = "noSlip" if name.startswith("U.") else "zeroGradient"
        for patches, conditions in boundary.items():
            for fields, condition in conditions.items():
                if fnmatchcase(patch, patches) and fnmatchcase(name, fields):
                    chosen = condition
    if isinstance(chosen, str):
        return {"type": chosen}

    centres = mesh.face_centres[mesh.patches[patch].faces]
    return {
        key: evaluated(value, centres)
        if callable(value)
        or (key in _FIELD_ENTRIES and not isinstance(value, str))
        else value
        for key, value in chosen.items()
    }


def write_field(
    path: Path, mesh: PolyMesh, value: Any, boundary: Mapping[str, Entries]
) -> None:
    for patches in boundary:
        if not any(fnmatchcase(patch, patches) for patch in mesh.patches):
            raise KeyError(f"{patches} is none of {list(mesh.patches)}")
    if isinstance(value, Below):
        value = value.in_cells(mesh)
    values = evaluated(value, mesh.centres)
    body = {
        "dimensions": _DIMENSIONS.get(
            path.name.split(".")[0], "[0 0 0 0 0 0 0]"
        ),
        "internalField": values,
        "boundaryField": {
            patch: _condition(path.name, patch, mesh, boundary)
            for patch in mesh.patches
        },
    }
    kind = "volScalarField" if values.ndim == 1 else "volVectorField"
    write_file(path, body, kind)
