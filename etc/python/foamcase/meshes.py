"""Meshes for blockMesh. Patches are walls unless `patches` gives a type."""

import math
from dataclasses import dataclass, field, replace
from typing import Any, Callable, Mapping, Sequence

from .writer import value_text

# (x, y, z) -> (x, y, z), on arrays
PointMap = Callable[..., Sequence[Any]]
Point = tuple[float, float]
Kinds = Mapping[str, str] | None

# The corners of each side of a hex
_SIDES = {
    "left": (0, 4, 7, 3), "right": (1, 2, 6, 5),
    "bottom": (0, 1, 5, 4), "top": (3, 7, 6, 2),
    "back": (0, 3, 2, 1), "front": (4, 5, 6, 7),
}
_PAIRS = {
    "x": ("left", "right"), "y": ("bottom", "top"), "z": ("back", "front")
}


@dataclass
class BlockMesh:
    vertices: list[tuple[float, ...]] = field(default_factory=list)
    blocks: list[str] = field(default_factory=list)
    arcs: dict[frozenset[int], tuple[float, ...]] = field(default_factory=dict)
    faces: dict[str, list[list[int]]] = field(default_factory=dict)
    patches: dict[str, dict[str, str]] = field(default_factory=dict)
    point_maps: tuple[PointMap, ...] = ()

    def mapped(self, point_map: PointMap) -> "BlockMesh":
        """This mesh, with its points moved after blockMesh has run."""
        return replace(self, point_maps=self.point_maps + (point_map,))

    def vertex(self, point: Sequence[float]) -> int:
        for label, known in enumerate(self.vertices):
            if math.dist(known, point) < 1e-13:
                return label
        self.vertices.append(tuple(point))
        return len(self.vertices) - 1

    def add_block(
        self,
        corners: Sequence[Sequence[float]],
        cells: Sequence[int],
        sides: Mapping[str, str],
        grading: Sequence[Any] = (1, 1, 1),
    ) -> None:
        """Add a hex; sides maps left, right, ... to the name of a patch."""
        labels = [self.vertex(corner) for corner in corners]
        self.blocks.append(
            f"hex {value_text(labels)} {value_text(cells)}"
            f" simpleGrading {value_text(grading)}"
        )
        for side, name in sides.items():
            face = [labels[corner] for corner in _SIDES[side]]
            self.faces.setdefault(name, []).append(face)
            self.patches.setdefault(name, {"type": "wall"})

    def set_kinds(self, kinds: Kinds, empty: str, cyclic: str = "") -> None:
        for axis in empty:
            for name in _PAIRS[axis]:
                self.patches[name] = {"type": "empty"}
        for axis in cyclic:
            for name, other in (_PAIRS[axis], _PAIRS[axis][::-1]):
                self.patches[name] = {
                    "type": "cyclic", "neighbourPatch": other
                }
        for name, kind in (kinds or {}).items():
            self.patches[name]["type"] = kind

    def dictionary(self) -> dict[str, Any]:
        return {
            "scale": 1,
            "vertices": self.vertices,
            "blocks": self.blocks,
            "edges": [
                f"arc {min(ends)} {max(ends)} {value_text(through)}"
                for ends, through in self.arcs.items()
            ],
            "boundary": [
                f"{name} {value_text({**entries, 'faces': self.faces[name]})}"
                for name, entries in self.patches.items()
            ],
            "defaultPatch": {"name": "defaultFaces", "type": "empty"},
        }


def _padded(values: Sequence[Any], filler: Any) -> list[Any]:
    return [*values, filler, filler, filler][:3]


def _prism(base: Sequence[Point], back: float, front: float) -> list[Any]:
    return [(x, y, z) for z in (back, front) for x, y in base]


def _polar(radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return radius * math.cos(angle), radius * math.sin(angle)


def box(
    cells: Sequence[int],
    size: Sequence[float] = (),
    origin: Sequence[float] = (),
    grading: Sequence[Any] = (),
    patches: Kinds = None,
    cyclic: str = "",
    empty: str = "",
) -> BlockMesh:
    """A box with the patches left, right, bottom, top, back and front.

    Directions that `cells` leaves out are empty, and 1 m long unless `size`
    has them. `cyclic` and `empty` name directions, such as "xz".
    """
    x0, y0, z0 = _padded(origin, 0)
    dx, dy, dz = _padded(size, 1)
    base = [(x0, y0), (x0 + dx, y0), (x0 + dx, y0 + dy), (x0, y0 + dy)]
    mesh = BlockMesh()
    mesh.add_block(
        _prism(base, z0, z0 + dz),
        _padded(cells, 1),
        {side: side for side in _SIDES},
        _padded(grading, 1),
    )
    mesh.set_kinds(patches, empty + "xyz"[len(cells):], cyclic)
    return mesh


def shear(degrees: float, moved: int = 1, along: int = 0) -> PointMap:
    """A point map that by default tilts the rows: y += x tan(degrees)."""
    def point_map(*xyz: Any) -> list[Any]:
        result = list(xyz)
        result[moved] = xyz[moved] + xyz[along] * math.tan(
            math.radians(degrees)
        )
        return result

    return point_map


def wedge(
    cells: tuple[int, int],
    radius: float,
    height: float,
    degrees: float = 2,
    patches: Kinds = None,
) -> BlockMesh:
    """An axisymmetric pipe about y: patches right, bottom and top."""
    x, z = _polar(radius, degrees / 2)
    corners = [
        corner
        for side in (-z, z)
        for corner in (
            (0, 0, 0), (x, 0, side), (x, height, side), (0, height, 0)
        )
    ]
    mesh = BlockMesh()
    sides = {side: side for side in _SIDES if side != "left"}
    mesh.add_block(corners, (*cells, 1), sides)
    mesh.set_kinds({"back": "wedge", "front": "wedge", **(patches or {})}, "")
    return mesh


def _add_ring(
    mesh: BlockMesh,
    radii: tuple[float, float],
    inner_bulge: float,
    cells: Sequence[int],
    depth: float,
    sides: Mapping[str, str],
) -> None:
    """Four blocks, whose inner arcs pass through the radius inner_bulge."""
    inner, outer = radii
    for start in (45, 135, 225, 315):
        end = start + 90
        base = [
            _polar(inner, start), _polar(outer, start),
            _polar(outer, end), _polar(inner, end),
        ]
        mesh.add_block(
            _prism(base, 0, depth),
            cells,
            {**sides, "back": "back", "front": "front"},
        )
        for z in (0, depth):
            for radius, bulge in ((inner, inner_bulge), (outer, outer)):
                ends = frozenset(
                    mesh.vertex((*_polar(radius, a), z)) for a in (start, end)
                )
                mesh.arcs[ends] = (*_polar(bulge, start + 45), z)


def annulus(
    cells: tuple[int, int],
    radii: tuple[float, float],
    depth: float = 1,
    patches: Kinds = None,
) -> BlockMesh:
    """An orthogonal ring about z with the patches inner and outer.

    `cells` is (radial, around); the second is a multiple of 4.
    """
    radial, around = cells
    if around % 4:
        raise ValueError(f"{around} cells around is no multiple of 4")
    mesh = BlockMesh()
    sides = {"left": "inner", "right": "outer"}
    _add_ring(mesh, radii, radii[0], (radial, around // 4, 1), depth, sides)
    mesh.set_kinds(patches, "z")
    return mesh


def disc(
    core: int,
    radial: int,
    radius: float = 1,
    depth: float = 1,
    layers: int | None = None,
    patches: Kinds = None,
) -> BlockMesh:
    """An O-grid about z of core² + 4 core radial cells, with the patch outer.

    With `layers` it is a cylinder whose ends are back and front.
    """
    corner = 0.6 * radius
    nz = layers or 1
    mesh = BlockMesh()
    base = [_polar(corner, angle) for angle in (225, 315, 45, 135)]
    ends = {"back": "back", "front": "front"}
    mesh.add_block(_prism(base, 0, depth), (core, core, nz), ends)
    # A core with bulging sides halves the skew at its corners.
    _add_ring(
        mesh, (corner, radius), 0.82 * corner, (radial, core, nz), depth,
        {"right": "outer"},
    )
    mesh.set_kinds(patches, "" if layers else "z")
    return mesh
