"""The process at one condition: pressures, phase, temperature and mass flow."""

from operator import add, sub

from ...calc import water
from ...units.quantities import Flow
from ..fact import Gap, gaps_of
from ..ledger import Ledger
from . import properties


def add_process(point: Ledger) -> None:
    _add_pressures(point)
    point.derive("sizing.flowing", lambda flow: flow.value > 0, "condition.flow")
    point.put("sizing.temperature", point["condition.temperature"])
    _add_phase(point)
    phase = point["sizing.phase"]
    if phase.value == "steam":
        _add_saturation(point)
    if phase.known:
        add_properties = {"liquid": properties.add_liquid, "two_phase": properties.add_two_phase}
        add_properties.get(phase.value, properties.add_gas)(point)
        _add_mass_flow(point)
    else:
        point.blocking_gaps = gaps_of([phase, point["condition.flow"], point["sizing.pressure_drop"]])
    if properties.is_water(point) or point["fluid.name"].known:
        point.record("sizing.is_water", properties.is_water(point), point.first("fluid.name", phase))
    else:
        point.unknown("sizing.is_water", [Gap("fluid.name")])


def _add_pressures(point: Ledger) -> None:
    p1, p2, drop = (point[f"condition.{field}"] for field in ("inlet_pressure", "outlet_pressure", "pressure_drop"))
    if drop.known and point.value("condition.drop_assumed"):
        drop = point.record("sizing.pressure_drop", drop.value, assumption="allowed_drop")
    if not p1.known and p2.known and drop.known:
        p1 = point.derive("condition.inlet_pressure", add, p2, drop)
        point.put("sizing.outlet_pressure", p2)
        point.put("sizing.pressure_drop", drop)
    elif p2.known or not drop.known:
        point.put("sizing.outlet_pressure", p2)
        point.derive("sizing.pressure_drop", sub, p1, p2)
    else:
        point.derive("sizing.outlet_pressure", sub, p1, drop)
        point.put("sizing.pressure_drop", drop)


def _add_phase(point: Ledger) -> None:
    given, name = properties.stated(point, "phase"), point["fluid.name"]
    substance = properties.substance_of(point)
    gas = "steam" if properties.is_water(point) else "gas"
    if given.value == "gas" and gas == "steam":
        point.record("sizing.phase", gas, given, name)
    elif given.known or substance is None:
        point.put("sizing.phase", given)
    elif properties.identity(point) == "Steam":
        point.record("sizing.phase", gas, name, assumption="phase_from_name")
    else:
        clearance = 1 + point.value("limit.phase_clearance")

        def clear_phase(_: str, p: float, t: float) -> str | None:
            pv, critical = substance.vapor_pressure(t), substance.critical_temperature()
            if (critical and t > critical) or (pv and pv > p * clearance):
                return gas
            return "liquid" if pv and p > pv * clearance else None

        state = (name, "condition.inlet_pressure", "condition.temperature")
        if not point.derive("sizing.phase", clear_phase, *state, assumption="phase_from_name").known:
            point.put("sizing.phase", given)


def _add_saturation(point: Ledger) -> None:
    p1 = point["condition.inlet_pressure"]
    gap = Gap(p1.id, "off_the_steam_tables")
    saturation = point.derive("sizing.saturation_temperature", water.least_steam_temperature, p1, otherwise=gap)
    if saturation.known and not point["condition.temperature"].known:
        point.record("sizing.temperature", saturation.value, saturation, assumption="saturated_steam")


def _add_mass_flow(point: Ledger) -> None:
    flow = point["condition.flow"]
    basis = flow.value.basis if flow.known else "mass_flow"
    point.derive("sizing.flow_basis", lambda flow: flow.basis, flow)

    def times(flow: Flow, factor: float = 1.0) -> float:
        return flow.value * factor

    if basis == "mass_flow":
        point.derive("sizing.mass_flow", times, flow)
    elif basis == "volume_flow":
        point.derive("sizing.mass_flow", times, flow, "sizing.density")
    elif point.value("sizing.phase") in ("gas", "steam"):
        point.derive("sizing.mass_flow", times, flow, "sizing.molecular_weight")
    else:
        point.unknown("sizing.mass_flow", [Gap(flow.id, "standard_volume_of_liquid")], flow)
