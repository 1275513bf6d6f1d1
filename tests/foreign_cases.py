"""One small column, in the spellings of OpenFOAM's Euler-Euler solvers.

It is 0.2 m wide and 1 m high, with water up to 0.5 m and air let in below.
"""

from foamcase import Case

RHO_AIR = 1.2e5 * 29 / (8314.46 * 290)

_MESH = """
size { width 0.2; height 1; }
vertices
(
    (0 0 0) (WIDTH 0 0) (WIDTH HEIGHT 0) (0 HEIGHT 0)
    (0 0 0.1) (WIDTH 0 0.1) (WIDTH HEIGHT 0.1) (0 HEIGHT 0.1)
);
blocks (hex (0 1 2 3 4 5 6 7) (4 10 1) simpleGrading (1 1 1));
boundary
(
    floor { type patch; faces ((0 1 5 4)); }
    lid { type patch; faces ((3 7 6 2)); }
    left { type wall; faces ((0 4 7 3)); }
    right { type wall; faces ((1 2 6 5)); }
);
"""

_CONTROL = """
startFrom startTime; startTime 0; stopAt endTime; endTime 0.05; deltaT 0.01;
writeControl timeStep; writeInterval 5; writePrecision 12;
"""

_SCHEMES = r"""
ddtSchemes { default Euler; }
gradSchemes { default Gauss linear; }
divSchemes
{
    default none;
    "div\(phi,alpha.*\)" Gauss limitedLinear 1;
    "div\(alphaRhoPhi.*,U.*\)" Gauss upwind;
}
laplacianSchemes { default Gauss linear uncorrected; }
interpolationSchemes { default linear; }
snGradSchemes { default uncorrected; }
"""

_SET_FIELDS = """
defaultFieldValues (volScalarFieldValue alpha.air 1);
regions
(
    boxToCell
    {
        box (-1 -1 -1) (1 0.5 1);
        fieldValues (volScalarFieldValue alpha.air 0);
    }
);
"""

_LISTS = """
drag
(
    (air in water)
    {
        type SchillerNaumann;
        residualRe 1e-3;
        swarmCorrection { type Tomiyama; l 2; }
    }
    (water in air) { type SchillerNaumann; swarmCorrection { type none; } }
    (air and water) { type segregated; m 0.4; n 6; }
);
virtualMass ((air in water) { type Lamb; });
aspectRatio ((air in water) { type constant; E0 0.8; });
heatTransfer ((air in water) { type RanzMarshall; });
lift ();
"""

_CONTINUOUS = """
type linear;
minFullyContinuousAlpha.air 0.9;   minPartlyContinuousAlpha.air 0.6;
minFullyContinuousAlpha.water 0.8; minPartlyContinuousAlpha.water 0.45;
"""

_OLD_PHASES = """
phases (air water);
air { diameterModel constant; constantCoeffs { d 2e-3; } residualAlpha 1e-5; }
water { $air; constantCoeffs { d 5e-4; } }
"""

PROPERTIES = {
    "twoPhaseEulerFoam": _OLD_PHASES + _LISTS + """
        sigma ((air and water) 0.06);
        blending
        {
            default
            {
                type linear;
                maxFullyDispersedAlpha.air 0.2;
                maxPartlyDispersedAlpha.air 0.55;
                maxFullyDispersedAlpha.water 0.1;
                maxPartlyDispersedAlpha.water 0.4;
            }
        }""",
    "reactingTwoPhaseEulerFoam": _OLD_PHASES + _LISTS + f"""
        type basicTwoPhaseSystem;
        surfaceTension ((air and water) {{ type constant; sigma 0.06; }});
        blending {{ default {{ {_CONTINUOUS} }} }}""",
    "multiphaseEuler": f"""
        phases (air water);
        referencePhase water;
        bubble 2 [mm];
        air
        {{
            type purePhaseModel;
            diameterModel {{ type constant; d $!bubble; }}
            residualAlpha 1e-5;
        }}
        water
        {{
            $air;
            diameterModel {{ d #calc "$!air/diameterModel/d / sqrt(16.0)"; }}
        }}
        surfaceTension {{ air_water {{ type constant; sigma 0.06; }} }}
        blending {{ default {{ {_CONTINUOUS} }} }}""",
}

_TRANSFER = """
drag
{
    air_dispersedIn_water
    {
        type SchillerNaumann;
        swarmCorrection { type Tomiyama; l 2; }
    }
    water_dispersedIn_air { type SchillerNaumann; }
    air_segregatedWith_water { type segregated; m 0.4; n 6; }
}
virtualMass
{
    air_dispersedIn_water { type Lamb; aspectRatio { type constant; E0 0.8; } }
}
"""


def thermo(state, constants="", transport="const", viscosity="mu 1e-3;"):
    return f"""
        thermoType
        {{
            type heRhoThermo; mixture pureMixture;
            transport {transport}; equationOfState {state};
        }}
        mixture
        {{
            specie {{ molWeight 29; }}
            equationOfState {{ {constants} }}
            transport {{ {viscosity} }}
        }}"""


def write_field(case, name, dimensions, internal, **patches):
    """`wall` is the group of the two sides."""
    conditions = "".join(
        f"{patch} {{ type {text}; }}\n" for patch, text in patches.items()
    )
    case.write(
        f"0/{name}",
        f"dimensions [{dimensions} 0 0 0];\ninternalField {internal};\n"
        f"boundaryField\n{{\n{conditions}"
        '#includeEtc "caseDicts/setConstraintTypes"\n}',
        "volVectorField" if name[0] == "U" else "volScalarField",
    )


def _write_fields(case, zonal):
    write_field(
        case, "alpha.air", "0 0 0 0",
        "{ type zonal; defaultValue 1; zones { pool { type box;"
        " box (-1 -1 -1) (1 0.5 1); value 0; } } }" if zonal else "uniform 0",
        floor="fixedValue; value uniform 0.25",
        lid="inletOutlet; phi phi.air; inletValue uniform 1",
        wall="zeroGradient",
    )
    for phase, speed in ("air", 0.2), ("water", 0):
        write_field(
            case, f"U.{phase}", "0 1 -1 0", "uniform (0 0 0)",
            floor=f"fixedValue; value uniform (0 {speed} 0)",
            lid=f"pressureInletOutletVelocity; phi phi.{phase}",
            wall="noSlip",
        )
        write_field(
            case, f"T.{phase}", "0 0 0 1", "uniform 290",
            floor="fixedValue; value $internalField",
            lid="zeroGradient", wall="zeroGradient",
        )
    write_field(
        case, "p_rgh", "1 -1 -2 0", "uniform 1.2e5",
        floor="fixedFluxPressure", wall="fixedFluxPressure",
        lid="prghPressure; p $internalField; value $internalField",
    )


def column(path, solver="twoPhaseEulerFoam"):
    """Without a mesh, and with setFields still to run."""
    case = Case(path)
    new = solver == "multiphaseEuler"
    scope = "$!size/{}" if new else "$:size.{}"
    files = {
        "system/blockMeshDict": _MESH.replace("WIDTH", scope.format("width"))
        .replace("HEIGHT", scope.format("height")),
        "system/controlDict":
            f"{'solver' if new else 'application'} {solver};{_CONTROL}",
        "system/fvSchemes": _SCHEMES,
        "system/fvSolution": "PIMPLE { nOuterCorrectors 3; }",
        "constant/g": "dimensions [0 1 -2 0 0 0 0]; value (0 -10 0);",
        "constant/phaseProperties": PROPERTIES[solver],
    }
    stem = "constant/" + ("physical" if new else "thermophysical")
    files[f"{stem}Properties.air"] = thermo("perfectGas", viscosity="mu 2e-5;")
    files[f"{stem}Properties.water"] = thermo("rhoConst", "rho 1000;")
    if new:
        files["constant/momentumTransfer"] = _TRANSFER
    else:
        files["system/setFieldsDict"] = _SET_FIELDS
    for name, text in files.items():
        case.write(name, text)
    _write_fields(case, new)
    return case


def replace(case, name, old, new):
    path = case.path / name
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def append(case, name, text):
    with (case.path / name).open("a") as file:
        file.write(f"\n{text}\n")


def contents(folder):
    """Every file's bytes, but for those that name the folder."""
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and path.suffix not in (".txt", ".foam")
    }
