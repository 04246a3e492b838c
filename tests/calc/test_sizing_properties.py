"""Seeded properties of the sizing, run through the public API."""

from itertools import pairwise

import pytest
from fluids.control_valve import size_control_valve_g, size_control_valve_l
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from support import AIR, WATER, audited, sized
from valvewise.calc.sizing import Body, Duty, Factors, size_line_valve
from valvewise.calc.streams import Gas, Liquid

inlets = st.floats(2e5, 1e7)
ratios = st.floats(0.05, 0.98)


def line_size(size, p1, p2):
    pressures = {"conditions.max.inlet_pressure": f"{p1} Pa(a)", "conditions.max.outlet_pressure": f"{p2} Pa(a)"}
    return pressures | {"line.size": f"{size} in", "valve.size": f"{size} in", "valve.rated_cv": None}


@given(inlets, ratios, st.floats(0, 0.95), st.floats(450, 1800), st.floats(5, 2000), st.floats(0.5, 0.98))
def test_turbulent_liquid_agrees_with_fluids(p1, ratio, boiling, density, flow, fl):
    d = 6 * 0.0254
    theirs = size_control_valve_l(
        density, boiling * p1, 2e7, 1e-3, p1, ratio * p1, flow / 3600, d, d, d, fl, 0.46, full_output=True
    )
    assume(theirs["Rev"] > 11_000)
    fluid = {
        "fluid.density": f"{density} kg/m3",
        "fluid.vapor_pressure": f"{boiling * p1} Pa",
        "fluid.critical_pressure": "200 bara",
    }
    ours = sized(WATER | line_size(6, p1, ratio * p1) | fluid | {"conditions.max.flow": f"{flow} m3/h", "valve.fl": fl})
    assert ours.required_kv == approx(theirs["Kv"], rel=0.005)
    assert ours.choked == theirs["choked"]


@given(
    inlets,
    ratios,
    st.floats(2, 90),
    st.floats(1.05, 1.67),
    st.floats(0.7, 1.1),
    st.floats(500, 1e5),
    st.floats(0.15, 0.85),
)
def test_turbulent_gas_agrees_with_fluids(p1, ratio, weight, k, z, flow, xt):
    theirs = size_control_valve_g(293.15, weight, 1.8e-5, k, z, p1, ratio * p1, flow / 3600, xT=xt, full_output=True)
    fluid = {"fluid.molecular_weight": weight, "fluid.specific_heat_ratio": k, "fluid.compressibility": z}
    ours = sized(AIR | line_size(6, p1, ratio * p1) | fluid | {"conditions.max.flow": f"{flow} Nm3/h", "valve.xt": xt})
    assume(ours.values["fr"].value == 1)
    assert ours.required_kv == approx(theirs["Kv"], rel=0.005)
    assert ours.choked == theirs["choked"]


def in_three_systems(p1, p2, kelvin, kg_per_h, is_gas):
    """One service in SI, US and metric-technical units, converted with factors written out here."""
    psi, technical, atmosphere = 6894.757293168, 98066.5, 101325
    kmol_per_h, m3_per_h = kg_per_h / 28.96, kg_per_h / 999.1
    flows = (
        (f"{kg_per_h} kg/h", f"{kmol_per_h * 379.4841 / 0.45359237} scfh", f"{kmol_per_h * 22.41397} Nm3/h")
        if is_gas
        else (f"{kg_per_h / 3600} kg/s", f"{m3_per_h / 0.22712470704} gpm", f"{m3_per_h * 1000 / 60} l/min")
    )
    pressures = (
        lambda p: f"{p / 1e3} kPa(a)",
        lambda p: f"{(p - atmosphere) / psi} psig",
        lambda p: f"{(p - atmosphere) / technical} kg/cm2g",
    )
    temperatures = (f"{kelvin} K", f"{kelvin * 1.8 - 459.67} degF", f"{kelvin - 273.15} degC")
    sizes = (("50.8 mm", "76.2 mm"), ('2"', "3 in"), ("DN50", "DN80"))
    for flow, pressure, temperature, (valve, line) in zip(flows, pressures, temperatures, sizes, strict=True):
        yield (AIR if is_gas else WATER) | {
            "conditions.max.flow": flow,
            "conditions.max.inlet_pressure": pressure(p1),
            "conditions.max.outlet_pressure": pressure(p2),
            "conditions.max.temperature": temperature,
            "design.pressure": pressure(5.1234e6),
            "valve.size": valve,
            "line.size": line,
        }


@settings(max_examples=40)
@given(inlets, ratios, st.floats(280, 500), st.floats(10, 1e5), st.booleans())
def test_units_do_not_change_a_result(p1, ratio, kelvin, kg_per_h, is_gas):
    first, *others = (audited(fields) for fields in in_three_systems(p1, ratio * p1, kelvin, kg_per_h, is_gas))
    for other in others:
        assert [(f.rule, f.status) for f in other.findings] == [(f.rule, f.status) for f in first.findings]
        for key in ("required_cv", "travel_percent", "noise_dba", "outlet_velocity_m_s"):
            expected = getattr(first.conditions["max"], key)
            assert getattr(other.conditions["max"], key) == (expected and approx(expected, rel=1e-4))


@settings(max_examples=30)
@given(st.floats(0.5, 1), st.floats(0.1, 1), st.floats(0.001, 0.06), st.floats(1e-4, 30), ratios, st.booleans())
def test_cv_rises_smoothly_with_viscosity(fl, fd, open_capacity, flow, ratio, is_gas):
    """In the laminar limit Cv goes at most with viscosity, so a 5% step can raise it by no more than about 5%."""
    body = Body(lambda _: Factors(fl, 0.84 * fl**2, fd), open_capacity, d=0.05)
    stream = Gas(1e6, ratio * 1e6, 12, 1.4) if is_gas else Liquid(1e6, ratio * 1e6, 900, 1e4)
    cvs = [size_line_valve(Duty(flow, stream, 1e-5 * 1.05**step), body).cv for step in range(330)]
    assert all(1 - 1e-9 <= thicker / thinner <= 1.051 for thinner, thicker in pairwise(cvs))


@pytest.mark.parametrize("base", [WATER, AIR], ids=["water", "air"])
def test_cv_between_reducers_rises_with_flow_until_there_is_none(base):
    sheet = base | {"valve.size": "1 in", "line.size": "2 in", "valve.rated_cv": 12}
    cvs = [sized(sheet | {"conditions.max.flow": f"{30 * 1.3**step} kg/h"}).required_cv for step in range(45)]
    solved = [cv for cv in cvs if cv is not None]
    assert solved == sorted(solved) == cvs[: len(solved)]
    assert cvs[-1] is None
    assert 12 < solved[-1] < 100
