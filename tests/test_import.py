"""pcImexImport: what the new case means."""

import math
import re

import numpy as np
import pytest

from foamcase import is_foundation
from foamcase.imports import imported, report_of
from foreign_cases import (
    PROPERTIES, RHO_AIR, append, column, replace, thermo, write_field,
)

CELL = 0.05 * 0.1 * 0.1
INFLOW = 0.25 * 0.2 * 0.2 * 0.1


@pytest.fixture
def source(tmp_path):
    return column(tmp_path / "source")


@pytest.fixture
def convert(tmp_path):
    return lambda case, *options: imported(
        case.path, tmp_path / "target", *options
    )


def phase(case, name):
    return case.read("constant/phaseProperties")[name]


def close_floor(case):
    replace(case, "0/U.air", "(0 0.2 0)", "(0 0 0)")


def test_three_spellings_give_one_flow(tmp_path):
    results = []
    for solver in PROPERTIES:
        source = column(tmp_path / solver, solver)
        case = imported(source.path, tmp_path / f"from_{solver}")
        case.run()
        results.append([case.field("alpha.air"), *case.field("U.air").T])
        assert f"a case of {solver}" in report_of(case)
    assert np.ptp(results[0][2]) > 0.01
    for other in results[1:]:
        np.testing.assert_allclose(other, results[0], atol=1e-9)


def test_the_column_has_its_state_and_its_inflow(source, convert):
    case = convert(source)
    case.run()
    assert float(phase(case, "air")["rho"]) == pytest.approx(RHO_AIR, 1e-5)
    water = case.mesh.centres[:, 1] < 0.5
    assert (case.field("alpha.air", 0) == ~water).all()
    assert -case.patch_field("alphaPhi.air", "floor").sum() == pytest.approx(
        INFLOW
    )
    schemes = (case.path / "system/fvSchemes").read_text()
    assert re.search(r"alpha\\.*Gauss limitedLinear 1", schemes)
    assert re.search(r",U\\.*Gauss upwind", schemes)

    # 5 kPa of water on 120 kPa
    assert "volume is 4.2 % too large" in report_of(case)
    assert "heat transfer" in report_of(case)


@pytest.mark.parametrize("condition", [
    "prghPressure; p uniform 1.2e5",
    "prghTotalPressure; p0 uniform 1.2e5; U U.air; phi phi.air;"
    " rho thermo:rho.air",
    "fixedValue; value uniform 1.2e5",
])
def test_still_water_has_its_static_pressure(source, convert, condition):
    close_floor(source)
    replace(
        source, "0/p_rgh",
        "prghPressure; p $internalField; value $internalField", condition,
    )
    case = convert(source)
    case.run()
    y = case.mesh.centres[:, 1]
    weight = RHO_AIR * np.minimum(1 - y, 0.5) + 1000 * np.maximum(0.5 - y, 0)
    np.testing.assert_allclose(case.field("p"), 1.2e5 + 10 * weight, atol=1)


def test_layers_stay_still_beside_an_upright_opening(source, convert):
    close_floor(source)
    replace(source, "system/blockMeshDict", "right { type wall", "right {"
            " type patch")
    replace(source, "0/p_rgh", "prghPressure", "fixedFluxPressure")
    for name, text in {
        "p_rgh": "fixedValue; value uniform 1.2e5",
        **dict.fromkeys(
            ["alpha.air", "U.air", "U.water", "T.air", "T.water"],
            "zeroGradient",
        ),
    }.items():
        replace(source, f"0/{name}", "wall {", f"right {{ type {text}; }}"
                " wall {")
    for name in "air", "water":
        replace(source, f"0/U.{name}", "pressureInletOutletVelocity", "slip")
    case = convert(source)
    case.run()
    assert "layeredOutletPressure on right" in report_of(case)
    assert np.abs(case.field("U")).max() < 1e-4


T, P = 290, 1.2e5


@pytest.mark.parametrize("laws, rho, mu", [
    (("perfectFluid", "R 3000; rho0 900;", "sutherland", "As 1e-4; Ts 100;"),
     900 + P / (3000 * T), 1e-4 * T**1.5 / (T + 100)),
    (("rPolynomial", "C (1e-3 1e-7 1e-10 1e-11 1e-13);",
      "polynomial", "muCoeffs<8> (4e-3 -1e-5 0 0 0 0 0 0);"),
     1 / (1e-3 + 1e-7 * T + 1e-10 * T**2 - 1e-11 * P - 1e-13 * P * T), 1.1e-3),
    (("Boussinesq", "rho0 1000; T0 280; beta 1e-3;",
      "WLF", "mu0 1; Tr 280; C1 10; C2 40;"), 990, math.exp(-2)),
    (("icoTabulated", "rho { values ((280 1000) (320 960)); }",
      "Andrade", "muCoeffs (-8 0 0 300 10);"), 990, math.exp(-7)),
    (("rhoTabulated",
      "rho { low (1e5 280); high (2e5 300); values 2 2 ((10 20) (60 70)); }",
      "logPolynomial", "muLogCoeffs<8> (0 -1 0 0 0 0 0 0);"), 25, 1 / T),
    # Nitrogen's constants: all but ideal at this pressure
    (("PengRobinsonGas", "Tc 126.2; Pc 3.396e6; omega 0.037;"),
     pytest.approx(RHO_AIR, 1e-3), 1e-3),
], ids=lambda value: value[0] if isinstance(value, tuple) else "")
def test_laws_are_taken_at_the_working_state(source, convert, laws, rho, mu):
    source.write("constant/thermophysicalProperties.water", thermo(*laws))
    water = phase(convert(source), "water")
    if isinstance(rho, (int, float)):
        rho = pytest.approx(rho, 1e-5)
    assert float(water["rho"]) == rho
    assert float(water["mu"]) == pytest.approx(mu, 1e-5)


def test_another_temperature_keeps_the_mass_flow(source, convert):
    case = convert(source, "-temperature", "580")
    case.run()
    rho = float(phase(case, "air")["rho"])
    assert rho == pytest.approx(RHO_AIR / 2, 1e-5)
    inflow = -rho * case.patch_field("alphaPhi.air", "floor").sum()
    assert inflow == pytest.approx(RHO_AIR * INFLOW, 1e-4)


def test_the_report_tells_how_much_a_gas_would_warm(source, convert):
    replace(source, "0/T.water", "290", "348")
    assert "would be 20 % larger" in report_of(convert(source))


def test_the_report_tells_how_IshiiZuber_differs(source, convert):
    replace(source, "constant/phaseProperties", "d 2e-3", "d 1e-5")
    replace(source, "constant/phaseProperties", "SchillerNaumann;\n",
            "IshiiZuber;\n")
    found = re.search(
        r"here is ([\d.]+), ([\d.]+), ([\d.]+) times",
        report_of(convert(source)),
    )

    # In creeping flow the two differ by the mixture's viscosity.
    exponent = (2.5 * 2e-5 + 1e-3) / (2e-5 + 1e-3)
    expected = (1 - np.array([0.01, 0.1, 0.3])) ** -exponent
    np.testing.assert_allclose(np.double(found.groups()), expected, 0.005)


PULSE = "timeStart 0.01; duration 0.03; selectionMode points;" \
    " points ((0.07 0.25 0.05)); volumeMode absolute;"


@pytest.mark.parametrize("name, text", [
    ("constant/fvOptions", f"""
        gas {{ type scalarSemiImplicitSource; {PULSE}
            injectionRateSuSp {{ thermo:rho.air (1e-3 0); e.air (5 0); }} }}
        jet {{ type vectorSemiImplicitSource; {PULSE}
            sources {{ U.air ((0 2e-3 0) 0); }} }}"""),
    ("constant/fvModels", """
        gas
        {
            type massSource; phase air;
            cellZone { type box; box (0 0.2 0) (0.1 0.3 1); }
            massFlowRate
            {
                type scale; scale squarePulse;
                start 10 [ms]; duration 0.03; value 3.6 [kg/hr];
            }
            fieldValues { U.air (0 2 0); T.air 300; }
        }"""),
], ids=["fvOptions", "fvModels"])
def test_a_mass_source_gives_its_mass(source, convert, name, text):
    source.write(name, text)
    case = convert(source)
    case.run()
    mass = RHO_AIR * 0.01 * case.history()["source.air"].sum()
    assert mass == pytest.approx(3e-5, 1e-4)
    assert "(0 2 0)" in (case.path / "constant/fvModels").read_text()


@pytest.mark.parametrize("name, text", [
    ("constant/fvOptions", """
        lift { type vectorSemiImplicitSource; selectionMode all;
            volumeMode specific; sources { U.water ((0 4000 0) 0); } }"""),
    ("constant/fvModels", """
        lift { type semiImplicitSource; volumeMode specific;
            cellZone { type box; box (-1 -1 -1) (1 0.5 1); }
            sources { U.water { explicit (0 4000 0); implicit 0; } } }"""),
], ids=["fvOptions", "fvModels"])
def test_a_force_of_either_flavour_acts(source, convert, name, text):
    close_floor(source)
    replace(source, "system/setFieldsDict", "(1 0.5 1)", "(1 2 1)")
    source.write(name, text)
    case = convert(source)
    case.run()
    p = case.field("p")
    assert p[4] - p[8] == pytest.approx(0.1 * (10000 - 4000), 1e-3)


def test_multiphaseEulerFoam_keeps_its_drag(source, convert):
    """Its drag is alpha_a alpha_b K, so Stokes's slip holds in a swarm."""
    (source.path / "constant/phaseProperties").unlink()
    (source.path / "system/setFieldsDict").unlink()
    close_floor(source)
    for name, alpha in ("air", 0.2), ("water", 0.8):
        write_field(
            source, f"alpha.{name}", "0 0 0 0", f"uniform {alpha}",
            **dict.fromkeys(["floor", "lid", "wall"], "zeroGradient"),
        )
    source.write("constant/transportProperties", """
        phases
        (
            air { rho 1; nu 1e-5;
                  diameterModel constant; constantCoeffs { d 2e-6; } }
            water { rho 1001; nu 1e-6;
                    diameterModel constant; constantCoeffs { d 1; } }
        );
        drag ((air water) { type SchillerNaumann; residualSlip 0; });""")
    case = convert(source)
    case.run()
    slip = (case.field("U.air") - case.field("U.water"))[21, 1]
    assert slip == pytest.approx(1000 * 10 * 4e-12 / (18 * 1.001e-3), 2e-3)


def test_function_objects_run_or_are_reported(source, convert):
    append(source, "system/controlDict", """
        functions
        {
            #includeFunc volIntegrate(alpha.water, T.water, name=held)
            #includeFunc fieldAverage(alpha.air, p_rgh)
            #includeFunc patchFlowRate(patch=floor, field=alphaPhi.air)
            map { type phaseMap; }
            odd { type noSuchFunction; }
        }""")
    case = convert(source)
    case.run()
    for name, value in ("held", 20 * CELL), ("patchFlowRate", -INFLOW):
        path, = case.path.glob(f"postProcessing/{name}/0/*.dat")
        assert np.loadtxt(path)[-1, 1] == pytest.approx(value, 1e-5)
    assert case.field("alphaMean.air" if is_foundation()
                      else "alpha.airMean").max() == pytest.approx(1)
    left_out = report_of(case).split("Left out")[1]
    for name in "T.water", "p_rgh", "object map", "object odd":
        assert name in left_out


def test_an_inlet_table_comes_along(source, convert):
    (source.path / "feed.csv").write_text("t,x,y,z\n0,0,0.4,0\n1,0,0.4,0\n")
    replace(source, "0/U.air", "fixedValue; value uniform (0 0.2 0);", """
        uniformFixedValue;
        uniformValue
        {
            type csvFile; file "<case>/feed.csv"; nHeaderLine 1; refColumn 0;
            componentColumns (1 2 3); separator ","; mergeSeparators no;
        }""")
    case = convert(source)
    (source.path / "feed.csv").unlink()
    case.run()
    inflow = -case.patch_field("alphaPhi.air", "floor").sum()
    assert inflow == pytest.approx(2 * INFLOW)


def test_setFields_takes_any_of_OpenFOAMs_shapes(source, convert):
    replace(source, "system/setFieldsDict", "boxToCell", "rotatedBoxToCell")
    replace(source, "system/setFieldsDict", "box (-1 -1 -1) (1 0.5 1);",
            "origin (0.1 0 -1); i (1 0 0); j (0 0.3 0); k (0 0 2);")
    case = convert(source)
    x, y, _ = case.mesh.centres.T
    assert (case.field("alpha.air") == ~((x > 0.1) & (y < 0.3))).all()


def test_an_arc_by_its_angle_is_a_circle(tmp_path, convert):
    source = column(tmp_path / "new", "multiphaseEuler")
    append(source, "system/blockMeshDict",
           "edges (arc 1 2 60 (0 0 1) arc 5 6 60 (0 0 1));")
    mesh = convert(source).mesh

    # A chord of 1 m, so a radius of 1 m; ten straight pieces
    bulge = (10 * math.sin(math.pi / 30) - math.sin(math.pi / 3)) / 2
    assert mesh.volumes.sum() == pytest.approx(0.1 * (0.2 + bulge), 1e-6)


@pytest.mark.parametrize("level, condition", [
    (0.5, "pressureInletOutletVelocity"), (2, "degassing"),
])
def test_a_lid_may_hold_the_water_back(source, convert, level, condition):
    replace(source, "0/U.water", "pressureInletOutletVelocity", "slip")
    replace(source, "system/setFieldsDict", "(1 0.5 1)", f"(1 {level} 1)")
    replace(source, "system/setFieldsDict", "alpha.air 0", "alpha.air 0.25")
    case = convert(source)
    case.run()
    assert case.read("0/U.air")["boundaryField"]["lid"]["type"] == condition
    np.testing.assert_allclose(
        case.history()["volume.water"], 0.75 * 0.02 * min(level, 1), 1e-3
    )
    assert re.search("Approximated.*lid .* water", report_of(case))


def test_species_and_liquid_water(source, convert):
    source.write("constant/thermophysicalProperties.water", """
        thermoType { mixture pureMixture; properties liquid; }
        mixture { H2O; }""")
    source.write("constant/thermophysicalProperties.air", """
        thermoType
        {
            type heRhoThermo; mixture multicomponentMixture;
            transport const; equationOfState perfectGas;
        }
        species (He N2);
        defaultSpecie N2;
        He { specie { molWeight 4; } transport { mu 2e-5; } }
        N2 { $He; specie { molWeight 28; } }""")
    write_field(
        source, "He.air", "0 0 0 0", "uniform 0.125",
        **dict.fromkeys(["floor", "lid", "wall"], "zeroGradient"),
    )
    case = convert(source)

    # Equal moles of each
    rho = float(phase(case, "air")["rho"])
    assert rho == pytest.approx(RHO_AIR * 16 / 29, 1e-5)

    # Measured at 17 C
    assert float(phase(case, "water")["rho"]) == pytest.approx(998.8, 1e-4)
    assert float(phase(case, "water")["mu"]) == pytest.approx(1.08e-3, 0.01)


def test_turbulence_decays_by_the_sources_constant(source, convert):
    close_floor(source)
    replace(source, "system/setFieldsDict", "(1 0.5 1)", "(1 2 1)")
    source.write("constant/turbulenceProperties.water", """
        simulationType RAS;
        RAS { RASModel kEpsilon; printCoeffs on; kEpsilonCoeffs { C2 3; } }""")
    replace(source, "system/blockMeshDict", "type wall", "type symmetry")
    for name, dimensions, kind in (
        ("k", "0 2 -2 0", "zeroGradient"),
        ("epsilon", "0 2 -3 0", "zeroGradient"),
        ("nut", "0 2 -1 0", "calculated"),
    ):
        write_field(
            source, f"{name}.water", dimensions, "uniform 1",
            floor=kind, lid=kind,
        )
    case = convert(source)
    case.run()
    for name, power in ("k", 0.5), ("epsilon", 1.5):
        np.testing.assert_allclose(
            case.field(f"{name}.water"), (1 + 2 * 0.05) ** -power, 4e-3
        )


def test_a_porous_zone_has_Darcys_resistance(source, convert):
    replace(source, "system/setFieldsDict", "(1 0.5 1)", "(1 2 1)")
    replace(source, "0/alpha.air", "uniform 0.25", "uniform 0")
    replace(source, "0/U.water", "value uniform (0 0 0)", "value uniform"
            " (0 0.01 0)")
    source.write("constant/fvOptions", """
        sand
        {
            type explicitPorositySource;
            explicitPorositySourceCoeffs
            {
                U U.water; selectionMode all; type DarcyForchheimer;
                d (1e9 1e9 1e9); f (0 0 0);
                coordinateSystem
                {
                    type cartesian; origin (0 0 0);
                    coordinateRotation
                    {
                        type axesRotation; e1 (1 0 0); e2 (0 1 0);
                    }
                }
            }
        }""")
    case = convert(source)
    case.run()
    p = case.field("p")
    assert p[17] - p[21] == pytest.approx(0.1 * (1e4 + 1e-3 * 1e7), 1e-3)


def test_a_rheology_takes_the_thermophysical_limit(source, convert):
    source.write("constant/turbulenceProperties.water", """
        simulationType laminar;
        laminar { model generalisedNewtonian; viscosityModel HerschelBulkley;
            tau0 1e-4; k 1e-7; n 0.5; }""")
    law = phase(convert(source), "water")["viscosity"]
    assert [float(law[key]) for key in ("tau0", "k", "n", "nuMax")] == [
        1e-4, 1e-7, 0.5, 1e-3 / 1000
    ]
