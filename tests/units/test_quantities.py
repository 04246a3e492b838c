import pytest
from pydantic import TypeAdapter, ValidationError
from pytest import approx

import valvewise
from support import CASES
from valvewise.model import words as w
from valvewise.units import quantities as q
from valvewise.units.display import show
from valvewise.units.sizes import nearest_nps

SHEETS = sorted(path for job in ("audit", "hydrotest", "recommend", "sizing") for path in (CASES / job).glob("*.yaml"))


def read(kind, text, **context):
    return TypeAdapter(kind).validate_python(text, context=context)


@pytest.mark.parametrize(
    ("kind", "text", "si"),
    [
        (q.OperatingPressure, "5 barg", 601_325),
        (q.OperatingPressure, "5 bar (g)", 601_325),
        (q.OperatingPressure, "5,5 BARA", 550_000),
        (q.OperatingPressure, "680 kPa(a)", 680_000),
        (q.OperatingPressure, "0.5MPag", 601_325),
        (q.OperatingPressure, "100 psia", 689_475.7),
        (q.OperatingPressure, "10 kg/cm²g", 1_081_990),
        (q.OperatingPressure, "10 kgf/cm2 abs", 980_665),
        (q.OperatingPressure, "2 atm", 202_650),
        (q.OperatingPressure, "−0.5 barg", 51_325),
        (q.AbsolutePressure, "70.1 kPa", 70_100),
        (q.AbsolutePressure, "760 mmHg", 101_325),
        (q.AbsolutePressure, "1 barg", 201_325),
        (q.GaugePressure, "10 bar", 1_101_325),
        (q.GaugePressure, "10 bara", 1_000_000),
        (q.PressureDrop, "8 barg", 800_000),
        (q.PressureDrop, "10 psid", 68_947.57),
        (q.Temperature, "212 °F", 373.15),
        (q.Temperature, "-40 degC", 233.15),
        (q.Temperature, "491.67 degR", 273.15),
        (q.Density, "62.4 lb/ft3", 999.552),
        (q.Density, "1.234,5 kg/m³", 1234.5),
        (q.Distance, "3 ft", 0.9144),
        (q.NominalSize, '1-1/2"', 0.0381),
        (q.NominalSize, "1½ in", 0.0381),
        (q.NominalSize, "3/4 inch", 0.01905),
        (q.NominalSize, "DN 40", 0.0381),
        (q.NominalSize, "NPS 2", 0.0508),
        (q.NominalSize, "37.5 mm", 0.0375),
        (q.Fraction, "5 %", 0.05),
    ],
)
def test_reads_into_si(kind, text, si):
    assert read(kind, text) == approx(si, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "basis", "si"),
    [
        ("3600 kg/h", "mass_flow", 1),
        ("1,250,000 lb/hr", "mass_flow", 157.4973),
        ("12 000 t/d", "mass_flow", 138.8889),
        ("100 USGPM", "volume_flow", 0.00630902),
        ("36 m³/h", "volume_flow", 0.01),
        ("22.414 Nm3/s", "standard_flow", 1),  # molar volumes at 0 C, 15 C and 60 F
        ("23.645 Sm3/s", "standard_flow", 1),
        ("379.48 scf/s", "standard_flow", 0.453592),
        ("1 MMSCFD", "standard_flow", 0.0138344),
        ("1000 Mcf/d", "standard_flow", 0.0138344),
        ("22414 SLPM", "standard_flow", 1 / 60),
        ("22414000 sccm", "standard_flow", 1 / 60),
        ("23.645 SCMH", "standard_flow", 1 / 3600),
        ("23.645 kSm3/d", "standard_flow", 1e3 / 86_400),
        ("23.645 MSm3/d", "standard_flow", 1e6 / 86_400),
        ("23.645 MMSCMD", "standard_flow", 1e6 / 86_400),
        ("86400 BOPD", "volume_flow", 0.158987),
        ("86400 BWPD", "volume_flow", 0.158987),
        ("86.4 MBPD", "volume_flow", 0.158987),
    ],
)
def test_flow_keeps_its_basis(text, basis, si):
    flow = read(q.FlowRate, text)
    assert (flow.basis, flow.value) == (basis, approx(si, rel=3e-5))


@pytest.mark.parametrize(("seconds", "centistokes"), [(58.8, 10), (100, 20.5), (1000, 215.9)])  # ASTM D2161, at 100 F
def test_saybolt_seconds(seconds, centistokes):
    [sheet] = valvewise.load({"tag": "A", "fluid": {"viscosity": f"{seconds} SSU"}})
    assert sheet.fluid.viscosity.value == approx(centistokes * 1e-6, rel=0.003)


@pytest.mark.parametrize(
    ("kind", "value", "words"),
    [
        (q.OperatingPressure, "5 bar", "--pressures"),
        (q.OperatingPressure, "5 kg/cm2", "ambiguous"),
        (q.OperatingPressure, 5, "has no unit"),
        (q.OperatingPressure, "5 degC", "does not fit"),
        (q.OperatingPressure, "-2 barg", "vacuum"),
        (q.OperatingPressure, "1,500 psig", "1500 or 1.500"),
        (q.OperatingPressure, "1e999 barg", "not a finite number"),
        (q.OperatingPressure, "1.2.3 barg", "not a finite number"),
        (q.OperatingPressure, "5-6 barg", "does not fit"),
        (q.PressureDrop, "5 bara", "does not fit"),
        (q.FlowRate, "-3 m3/h", "negative"),
        (q.FlowRate, "nan m3/h", "not a finite number"),
        (q.FlowRate, "10³ kg/h", "does not fit"),
        (q.Temperature, "-300 degC", "too small"),
        (q.Factor, float("nan"), "not a finite number"),
        (q.Factor, True, "expected a plain number"),
        (q.Factor, 90, "too large"),
        (q.NominalSize, "11/2 in", "expected a size"),
        (q.NominalSize, "DN 47", "expected a size"),
        (q.NominalSize, "2", "expected a size"),
        (q.PressureSpan, "4-20 mA", "expected a range"),
        (w.Flag, "maybe", "true or false"),
        (w.Flag, 1, "true or false"),
        (w.ValveType, "glob", "did you mean 'globe'"),
        (w.Traits, ["condensat"], "did you mean 'condensate'"),
        (w.Traits, ["abrasive, toxic"], "expected a list"),
        (w.PressureClass, 200, "expected one of"),
    ],
)
def test_refuses(kind, value, words):
    with pytest.raises(ValidationError, match=words):
        read(kind, value)


@pytest.mark.parametrize(("basis", "si"), [("gauge", 601_325), ("absolute", 500_000)])
def test_the_pressures_option_settles_only_unmarked_pressures(basis, si):
    assert read(q.OperatingPressure, "5 bar", pressures=basis) == si
    assert read(q.OperatingPressure, "5 bara", pressures=basis) == 500_000


@pytest.mark.parametrize(
    ("kind", "text", "word"),
    [
        (w.Characteristic, "Equal Percentage", "equal_percentage"),
        (w.PressureClass, "300#", "300"),
        (w.PressureClass, "PN 40", "PN40"),
        (w.LeakageClass, "Class IV", "IV"),
        (w.Schedule, "Sch. 80s", "80S"),
        (w.Application, "tank blanketing", "tank_blanketing"),
    ],
)
def test_words(kind, text, word):
    assert read(kind, text) == word


@pytest.mark.parametrize(("mm", "nps"), [(50, 2), (15.8, 0.5), (6.35, 0.25), (77.9, 3), (102.3, 4), (203.1, 8)])
def test_nominal_size_of_a_bore(mm, nps):
    assert nearest_nps(mm / 1e3) == nps


def test_display():
    assert show(1_101_325, "pressure") == "10 barg"
    assert show(1_101_325, "pressure", "us") == "145 psig"
    assert show(373.15, "temperature", "us") == "212 °F"
    assert show(read(q.PressureSpan, "3 to 15 psig"), "span") == "3-15 psi"


@pytest.mark.parametrize("path", SHEETS, ids=lambda path: path.stem)
def test_a_sheet_survives_a_round_trip_through_json(path):
    for sheet in valvewise.load(path):
        again = type(sheet).model_validate_json(sheet.model_dump_json())
        assert again.model_dump() == sheet.model_dump()
