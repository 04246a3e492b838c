"""Flashing, and how near a liquid is to each stage of cavitation."""

from ...calc import cavitation
from ..fact import Gap, gaps_of
from ..ledger import Ledger, at_corners


def add_flashing(point: Ledger) -> None:
    phase = point["sizing.phase"]
    if point.value("sizing.flowing") is False:
        point.record("sizing.flashing", False, "condition.flow")
    elif phase.value in ("gas", "steam"):
        point.record("sizing.flashing", False, phase)
    elif point.value("sizing.mixture") == "liquid_vapor":
        point.record("sizing.flashing", True, "sizing.mixture")
    elif phase.known:
        point.derive("sizing.flashing", lambda p2, pv: p2 <= pv, "sizing.outlet_pressure", "sizing.vapor_pressure")


def add_cavitation(point: Ledger) -> None:
    flashing = point["sizing.flashing"]
    if point.value("sizing.phase") != "liquid" or point.value("sizing.flowing") is False:
        return
    if flashing.value:
        point.record("sizing.cavitation", "flashing", flashing)
        return

    def ratio(p1: float, p2: float, pv: float) -> float | None:
        return cavitation.pressure_ratio(p1, p2, pv) if p1 > p2 else None

    pressures = ("condition.inlet_pressure", "sizing.outlet_pressure", "sizing.vapor_pressure")
    xf = point.derive("sizing.xf", ratio, *pressures, otherwise=Gap(point[pressures[1]].id, "no_usable_drop"))
    _add_thresholds(point)
    xfz, kd, choked = point["sizing.xfz"], point["sizing.kd"], point["sizing.choked"]

    if choked.certain and choked.value:
        fact = point.record("sizing.cavitation", "choked", choked)
        point.spread(fact, lambda: ["damaging"] * choked.varies, choked)
    elif xf.known and xfz.known and kd.known and not (xf.value > kd.value and kd.may_rise):
        fact = point.record("sizing.cavitation", _stage(xf.value, xfz.value, kd.value), xf, xfz, kd)
        point.spread(fact, lambda: at_corners(_stage, (xf, xfz, kd)), xfz, kd)
        if fact.value != "damaging" and kd.may_fall:
            fact.leave_open(kd.gaps, rise=True)
    else:
        point.unknown("sizing.cavitation", gaps_of([xf, xfz, kd]), xf, kd)


def _stage(xf: float, xfz: float, kd: float) -> str:
    return "damaging" if xf > kd else "incipient" if xf > xfz else "none"


def _add_thresholds(point: Ledger) -> None:
    cv = point["sizing.required_cv"]
    if point["valve.xfz"].known:
        xfz = point.put("sizing.xfz", point["valve.xfz"])
    else:
        xfz = point.derive("sizing.xfz", cavitation.incipient_ratio, cv, "sizing.fl", "sizing.fd", falls_with=[cv])
    if point["valve.kd"].known:
        point.put("sizing.kd", point["valve.kd"])
        return
    size, trim = point["valve.size"], point["trim.kind"]

    def estimate(xfz: float, fl: float, d: float, p1: float, _: str) -> float:
        return cavitation.damage_ratio(xfz, fl, d, p1)

    fl, used = point["sizing.fl"], (xfz, point["sizing.fl"], size, point["condition.inlet_pressure"], trim)
    kd = point.estimate(
        point.derive("sizing.kd", estimate, *used, rises_with=[xfz], assumption="damage_ratio"), "valve.kd"
    )
    if callable(scaled := kd.spread) and point.value("body.motion") == "rotary":
        kd.spread = lambda: [*scaled(), point.reference.valves.rotary_onset * fl.ends[1] ** 2]
    if kd.known and trim.value in ("anti_cavitation", "low_noise"):
        kd.leave_open([Gap("valve.kd")], rise=True)
