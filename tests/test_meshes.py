"""Tetrahedra and distorted hexahedra."""

import itertools

import numpy as np
import pytest

from flows import AIR, BUBBLES, G, WATER, speed, stir
from foamcase import Case, box, fixed, steps
from foamcase.writer import list_text
from test_stability import assert_conserved, assert_never_grows


def jitter(amount):
    """Moves the inner points of the unit cube at random."""

    def move(*xyz):
        points = np.array(xyz)
        shift = np.random.default_rng(1).uniform(-1, 1, points.shape)
        inner = (points > 1e-6) & (points < 1 - 1e-6)
        return list(points + amount * shift * inner)

    return move


class Tetrahedra(Case):
    """Its mesh is a number: the unit cube in so many cubes of six each way."""

    def make_mesh(self, mesh):
        shape = (mesh + 1,) * 3
        grid = np.indices(shape).reshape(3, -1) / mesh
        points = np.transpose(jitter(0.1 / mesh)(*grid))
        sides = {}
        corners = itertools.product(range(mesh), repeat=3)
        orders = itertools.permutations(np.eye(3, dtype=int))
        for cell, (corner, order) in enumerate(
            itertools.product(corners, orders)
        ):
            path = np.cumsum([corner, *order], axis=0)
            tet = np.ravel_multi_index(path.T, shape).tolist()
            for apex in tet:
                face = [point for point in tet if point != apex]
                edges = points[[*face[1:], apex]] - points[face[0]]
                outward = face if np.linalg.det(edges) < 0 else face[::-1]
                sides.setdefault(frozenset(face), [outward]).append(cell)
        faces = sorted(sides.values(), key=lambda f: (-len(f), f[1:]))
        inner = [face[2] for face in faces if len(face) == 3]

        def write(name, kind, items):
            text = f"{len(items)}(\n" + "\n".join(map(str, items)) + ")"
            self.write(f"constant/polyMesh/{name}", text, kind)

        self.write(
            "constant/polyMesh/points", list_text(points), "vectorField"
        )
        write("faces", "faceList", ["3(%d %d %d)" % (*f[0],) for f in faces])
        write("owner", "labelList", [face[1] for face in faces])
        write("neighbour", "labelList", inner)
        walls = (
            f"walls {{ type wall; nFaces {len(faces) - len(inner)};"
            f" startFace {len(inner)}; }}"
        )
        write("boundary", "polyBoundaryMesh", [walls])


@pytest.fixture(params=["tetrahedra", "distorted"])
def rough(request, tmp_path):
    """Case.create on a rough mesh of the unit cube, whatever mesh is given."""

    def create(_, *arguments, **keywords):
        if request.param == "tetrahedra":
            return Tetrahedra.create(tmp_path, 5, *arguments, **keywords)
        mesh = box((8, 8, 8)).mapped(jitter(0.03))
        return Case.create(tmp_path, mesh, *arguments, **keywords)

    return create


@pytest.mark.parametrize("nu", [1e-4, 1])
@pytest.mark.parametrize("delta_t", [0.005, 0.1, 5])
def test_a_stir_dies_down(rough, delta_t, nu):
    case = stir(rough, steps(30, delta_t), law="quadratic", nu=nu)
    case.run()
    assert_never_grows(case.history()["stabilityEnergy"])
    assert_conserved(case)


def test_water_is_in_hydrostatic_balance(rough):
    case = rough(None, {"water": WATER}, g=G, control=steps(20, 0.1))
    case.run()
    assert speed(case, "U.water").max() < 1e-5
    # The flavours place the centre of a cell with warped faces 0.2 mm apart
    gap = 0.1 if isinstance(case, Tetrahedra) else 5
    assert np.ptp(case.field("p") + 9810 * case.mesh.centres[:, 1]) < gap


def test_a_uniform_stream_stays_uniform(rough):
    stream = (1, 0.5, -0.3)
    case = rough(
        None,
        {"a": {"rho": 1, "nu": 0.01}, "b": {"rho": 500, "nu": 0.01}},
        fields={"alpha.a": 0.3, "U.a": stream, "U.b": stream},
        boundary={"*": {"U.*": fixed(stream), "alpha.a": fixed(0.3)}},
        control=steps(40, 0.02),
    )
    case.run()
    assert np.abs(case.field("U.a") - stream).max() < 1e-4
    assert case.field("alpha.a") == pytest.approx(0.3, abs=1e-5)


def test_bubbles_collect_under_the_lid(rough):
    case = rough(
        None,
        {"air": AIR, "water": WATER},
        BUBBLES,
        G,
        {"alpha.air": 0.3, "alpha.water": 0.7},
        control=steps(400, 0.025),
    )
    case.run()
    assert_conserved(case)
    air, y = case.field("alpha.air"), case.mesh.centres[:, 1]
    assert air[y > 0.85].min() > 0.9 and air[y < 0.5].max() < 0.05
