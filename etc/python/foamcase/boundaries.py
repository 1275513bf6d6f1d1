"""The usual conditions of one patch, for Case.create's `boundary`."""

from typing import Any, Mapping


def fixed(value: Any) -> dict[str, Any]:
    """A number, a vector, or a function of the face centres x, y, z."""
    return {"type": "fixedValue", "value": value}


def inlet(
    alpha: Mapping[str, Any], velocity: Mapping[str, Any]
) -> dict[str, Any]:
    """Fixed fractions and velocities, each by the name of its phase."""
    return {
        **{f"alpha.{name}": fixed(value) for name, value in alpha.items()},
        **{f"U.{name}": fixed(value) for name, value in velocity.items()},
    }


def opening(backflow: Mapping[str, float], p: Any = 0) -> dict[str, Any]:
    """A fixed pressure; backflow has the fraction of every phase."""
    conditions = {"p": fixed(p)}
    for name, alpha in backflow.items():
        conditions[f"alpha.{name}"] = {
            "type": "inletOutlet",
            "phi": f"phi.{name}",
            "inletValue": alpha,
            "value": alpha,
        }
        conditions[f"U.{name}"] = {
            "type": "pressureInletOutletVelocity",
            "phi": f"phi.{name}",
            "value": (0, 0, 0),
        }
    return conditions
