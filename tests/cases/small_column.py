"""A tiny bubble column with an inlet and an outlet, and ways to compare it."""

import numpy as np

from foamcase import box, inlet, opening, steps
from foamcase.writer import merged

DELTA_T = 0.01
FIELDS = ("alpha.air", "alpha.water", "U.air", "U.water", "p", "phi")
PHASES = {
    "air": {"rho": 1.2, "mu": 1.8e-5, "d": 3e-3},
    "water": {"rho": 1000, "nu": 1e-6, "d": 1e-4},
}
CONVERGED = {
    "solvers": {
        name: {"tolerance": 1e-13, "relTol": 0}
        for name in ("p", "U.*", "alpha.*")
    }
}
BOUNDARY = {
    "bottom": inlet(
        {"air": 0.3, "water": 0.7},
        {"air": lambda x, y, z: (0, x, 0), "water": (0, 0, 0)},
    ),
    "top": opening({"air": 1, "water": 0}, p=1e5),
}


def air(x, y, z):
    return np.where(y > 0.3, 1, 0.05 + x)


def column(new_case, count=6, every=3, **changes):
    """Case.create's arguments may be changed, dictionary by dictionary."""
    arguments = {
        "mesh": box(
            (4, 8), (0.15, 0.4), patches={"bottom": "patch", "top": "patch"}
        ),
        "phases": PHASES,
        "models": {
            "drag": {
                "air_dispersedIn_water": {"type": "SchillerNaumann"},
                "water_dispersedIn_air": {"type": "SchillerNaumann"},
            },
            "virtualMass": {
                "air_dispersedIn_water": {
                    "type": "constantCoefficient", "Cvm": 0.5
                }
            },
        },
        "g": (0, -9.81, 0),
        "fields": {
            "alpha.air": air, "alpha.water": lambda *at: 1 - air(*at), "p": 1e5
        },
        "boundary": BOUNDARY,
        "control": steps(count, DELTA_T, every),
        "solution": CONVERGED,
    }
    return new_case(**merged(arguments, changes))


def gap(case, other, fields=FIELDS):
    """The largest difference at the latest time, over the field's range."""
    assert case.time_name() == other.time_name()
    return max(
        np.abs(case.field(name) - other.field(name)).max()
        / np.ptp(other.field(name))
        for name in fields
    )


def assert_refused(case, *words, **how):
    """The run stops before its first step, and its error has these words."""
    run = case.run(check=False, timeout=120, **how)
    assert run.returncode == 1, run.log
    before, fatal, message = run.log.partition("FOAM FATAL")
    assert fatal, run.log
    assert "\nTime = " not in before
    for word in words:
        assert word in message, message
