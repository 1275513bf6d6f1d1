"""A fluidised bed with openfoam.com's twoPhaseEulerFoam."""

from typing import Any

from foamcase import Case
from speedBenchmark.peers import keyed_rows

PEER = "twoPhaseEulerFoam"
_AMBIENT = 1e5


def _write_thermo(case: Case, name: str, rho: float, mu: float) -> None:
    case.write(f"constant/thermophysicalProperties.{name}", {
        "thermoType": {
            "type": "heRhoThermo", "mixture": "pureMixture",
            "transport": "const", "thermo": "hConst",
            "equationOfState": "rhoConst", "specie": "specie",
            "energy": "sensibleInternalEnergy",
        },
        "mixture": {
            "specie": {"molWeight": 29},
            "equationOfState": {"rho": rho},
            "thermodynamics": {"Cp": 1000, "Hf": 0},
            "transport": {"mu": mu, "Pr": 1},
        },
    })


def _write_properties(case: Case, closures: dict[str, Any]) -> None:
    ours = case.read("constant/phaseProperties")
    beads, air = ours["beads"], ours["air"]
    mu = float(air["rho"]) * float(air["nu"])
    _write_thermo(case, "beads", beads["rho"], 0)
    _write_thermo(case, "air", air["rho"], mu)
    phase = {
        "diameterModel": "constant", "constantCoeffs": {"d": beads["d"]},
        "residualAlpha": 1e-6,
    }
    drag = {
        **ours["drag"]["beads_dispersedIn_air"],
        "residualRe": 1e-3, "swarmCorrection": {"type": "none"},
    }
    heat = {"type": "RanzMarshall", "residualAlpha": 1e-3}
    case.write("constant/phaseProperties", {
        "phases": ["beads", "air"],
        "beads": {**phase, "alphaMax": beads["alphaMax"]},
        "air": phase,
        "blending": {"default": {"type": "none", "continuousPhase": "air"}},
        "sigma": ["(beads and air) 0"],
        "drag": keyed_rows({"(beads in air)": drag}),
        "heatTransfer": keyed_rows({"(beads in air)": heat}),
        **dict.fromkeys(
            ("aspectRatio", "virtualMass", "lift", "wallLubrication",
             "turbulentDispersion"), [],
        ),
        "pMin": 1e4,
    })
    friction = closures["frictionalStressModel"]
    case.write("constant/turbulenceProperties.beads", {
        "simulationType": "RAS",
        "RAS": {"RASModel": "kineticTheory", "kineticTheoryCoeffs": {
            **closures, "alphaMax": beads["alphaMax"],
            "viscosityModel": closures["granularViscosityModel"],
            "conductivityModel": closures["granularConductivityModel"],
            f"{friction}Coeffs": closures[friction],
        }},
    })
    case.write(
        "constant/turbulenceProperties.air", {"simulationType": "laminar"}
    )


def _write_fields(case: Case) -> None:
    def write(name: str, dimensions: str, value: float, others: Any) -> None:
        case.write_field(name, value, others)
        case.edit(f"0/{name}", {"dimensions": dimensions})

    pascal = "[1 -1 -2 0 0 0 0]"
    derived = {"*": {"*": {"type": "calculated", "value": 0}}}
    write("nut.beads", "[0 2 -1 0 0 0 0]", 0, derived)
    write("alphat.beads", "[1 -1 -1 0 0 0 0]", 0, derived)
    write("p", pascal, _AMBIENT, {
        "*": {"*": {"type": "calculated", "value": _AMBIENT}}
    })
    write("p_rgh", pascal, _AMBIENT, {
        "*": {"*": {"type": "fixedFluxPressure", "value": _AMBIENT}},
        "top": {"*": {
            "type": "prghPressure", "p": f"uniform {_AMBIENT}",
            "value": _AMBIENT,
        }},
    })
    for name in ("beads", "air"):
        write(f"T.{name}", "[0 0 0 1 0 0 0]", 300, {})


def _write_settings(case: Case) -> None:
    """Those of its own example, with our limiters."""
    case.edit("system/fvSchemes", {"divSchemes": {
        "default": "Gauss linear",
        r"div\(phir.*\)": "Gauss vanLeer",
        r"div\((alphaRhoPhi|phi).*,U.*\)": "Gauss limitedLinearV 1",
        r"div\(alphaRhoPhi.*,(Theta|e|K).*\)": "Gauss limitedLinear 1",
    }})
    sweeps = {
        "solver": "smoothSolver", "smoother": "symGaussSeidel", "minIter": 1
    }
    case.write("system/fvSolution", {
        "solvers": {
            "alpha.*": {
                **sweeps, "tolerance": 1e-9, "implicitPhasePressure": True,
                "nAlphaCorr": 1, "nAlphaSubCycles": 2,
            },
            "p_rgh.*": {
                "solver": "PCG", "preconditioner": "FDIC", "tolerance": 1e-8
            },
            "(U|e|Theta).*": {**sweeps, "tolerance": 1e-6},
        },
        "PIMPLE": {"nOuterCorrectors": 3, "nCorrectors": 1},
        "relaxationFactors": {"equations": {".*": 1}},
    })


def convert(case: Case, closures: dict[str, Any]) -> None:
    """Turn our case of beads in air into the peer's."""
    _write_properties(case, closures)
    _write_fields(case)
    _write_settings(case)
