"""Gives a solid phase a granular model."""

from typing import Any

from .case import Case

# The usual choice for a fluidised bed, with Johnson and Jackson's constants
KINETIC_THEORY: dict[str, Any] = {
    "equilibrium": False,
    "e": 0.8,
    "alphaMinFriction": 0.5,
    "residualAlpha": 1e-4,
    "granularViscosityModel": "Gidaspow",
    "granularConductivityModel": "Gidaspow",
    "granularPressureModel": "Lun",
    "radialModel": "SinclairJackson",
    "frictionalStressModel": "JohnsonJacksonSchaeffer",
    "JohnsonJacksonSchaeffer": {
        "Fr": 0.05, "eta": 2, "p": 5, "phi": 28.5, "alphaDeltaMin": 0.01
    },
}


def add_grain_model(
    case: Case, phase: str, model: str, entries: dict[str, Any]
) -> None:
    case.write(
        f"constant/momentumTransport.{phase}",
        {"simulationType": "RAS", "RAS": {"model": model, model: entries}},
    )


def add_kinetic_theory(case: Case, phase: str, **changes: Any) -> None:
    """The case needs the field Theta.<phase> too."""
    add_grain_model(case, phase, "kineticTheory", KINETIC_THEORY | changes)


def grain_walls(specularity: float, restitution: float) -> dict[str, Any]:
    """Johnson and Jackson's conditions, by the name of their field."""
    rough = {"specularityCoefficient": specularity}
    return {
        "U": {
            "type": "JohnsonJacksonParticleSlip", **rough, "value": (0, 0, 0)
        },
        "Theta": {
            "type": "JohnsonJacksonParticleTheta", **rough,
            "restitutionCoefficient": restitution, "value": 0,
        },
    }
