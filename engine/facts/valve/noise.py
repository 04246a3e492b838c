"""Predicted noise at one condition, and which figure the rules should judge."""

from ...calc.noise import NoisePath, gas_noise, liquid_noise
from ...calc.sizing import Duty
from ...calc.streams import Gas
from ..fact import Fact, Gap
from ..ledger import Ledger

_QUIET_TRIMS = ("low_noise", "anti_cavitation")


def add_noise(point: Ledger, duty: Duty | None) -> None:
    vendor = point["condition.stated_noise"]
    ours = _predict(point, duty)
    is_quiet_trim = point.value("trim.kind") in _QUIET_TRIMS
    if ours.known:
        mach = point.value("sizing.outlet_mach") or 0
        if mach > point.value("limit.noise_method_mach"):
            ours.leave_open([Gap(vendor.id, "outlet_too_fast_for_method")], rise=True)
        if is_quiet_trim:
            ours.leave_open([Gap(vendor.id, "special_trim")], fall=True)
    if not vendor.known:
        point.put("sizing.noise", ours)
    elif is_quiet_trim or not ours.known:
        point.put("sizing.noise", vendor)
    else:
        point.record("sizing.noise", max(ours.value, vendor.value), ours, vendor)


def _predict(point: Ledger, duty: Duty | None) -> Fact:
    name, cv = "sizing.predicted_noise", point["sizing.required_cv"]
    if point.value("sizing.flashing") or point.value("sizing.phase") == "two_phase":
        gap = Gap(point["condition.stated_noise"].id, "no_noise_method")
        return point.unknown(name, [gap], "sizing.flashing")
    if duty is None or not point.value("sizing.passable"):
        return point.unknown(name, point.blocking_gaps, cv)

    stream, flow = duty.stream, duty.mass_flow
    geometry = ("sizing.fd", "valve.size", "pipe.outlet_bore", "pipe.outlet_wall")
    if isinstance(stream, Gas):

        def gas(_: str, t: float, weight: float, cv: float, flp: float, fp: float, *rest: float) -> float:
            return gas_noise(flow, stream, t, weight, NoisePath(cv, min(flp / fp, 1), *rest))

        state = ("trim.kind", "sizing.temperature", "sizing.molecular_weight")
        return point.derive(name, gas, *state, cv, "sizing.flp", "sizing.fp", *geometry, rises_with=[cv])

    def liquid(_: str, pv: float, *path: float) -> float:
        return liquid_noise(flow, stream, pv, NoisePath(*path), point.value("valve.xfz"))

    return point.derive(name, liquid, "trim.kind", "sizing.vapor_pressure", cv, "sizing.fl", *geometry, rises_with=[cv])
