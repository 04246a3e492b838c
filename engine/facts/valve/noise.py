"""Predicted noise at one condition, and which figure the rules should judge."""

from collections.abc import Callable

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
    elif is_quiet_trim and ours.known and ours.ends[0] - vendor.value > point.value("limit.greatest_trim_gain"):
        point.record("sizing.noise", vendor.value, vendor, ours).leave_open([Gap(vendor.id, "too_quiet")], rise=True)
    elif is_quiet_trim or not ours.known:
        point.put("sizing.noise", vendor)
    else:
        louder = point.record("sizing.noise", max(ours.value, vendor.value), ours, vendor)
        point.spread(louder, lambda: [max(end, vendor.value) for end in ours.ends], ours)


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

        def gas(_: str, t: float, weight: float, cv: float, recovery: float, *rest: float) -> float:
            return gas_noise(flow, stream, t, weight, NoisePath(cv, recovery, *rest))

        recovery = point.derive("sizing.recovery", lambda flp, fp: min(flp / fp, 1), "sizing.flp", "sizing.fp")
        if (fl := point["sizing.fl"]).estimates:
            point.spread(recovery, lambda: [min(recovery.value * end / fl.value, 1) for end in fl.ends], fl)
        state = ("trim.kind", "sizing.temperature", "sizing.molecular_weight")
        return _with_spread(point.derive(name, gas, *state, cv, recovery, *geometry, rises_with=[cv]), gas)

    def liquid(_: str, pv: float, *path: float) -> float:
        return liquid_noise(flow, stream, pv, NoisePath(*path), point.value("valve.xfz"))

    used = ("trim.kind", "sizing.vapor_pressure", cv, "sizing.fl", *geometry)
    return _with_spread(point.derive(name, liquid, *used, rises_with=[cv]), liquid)


def _with_spread(noise: Fact, formula: Callable[..., float]) -> Fact:
    """Every corner would cost too much. A wide jet, from a high Cv or Fd, and a thin wall are loud."""
    if noise.estimates:
        *state, cv, fl, fd, size, bore, wall = noise.inputs

        def level(recovery: int, jet: int) -> float:
            path = (cv.ends[jet], fl.ends[recovery], fd.ends[jet], size.value, bore.value, wall.ends[1 - jet])
            return formula(*(fact.value for fact in state), *path)

        noise.spread = lambda: [level(end, jet) for end in range(1 + fl.varies) for jet in (0, 1)]
    return noise
