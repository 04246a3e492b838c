"""The installed characteristic: flow against travel in the real system, and its gain (Primer ch. 8)."""

from collections.abc import Callable
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from ...calc.fittings import Fittings
from ...calc.interpolation import interpolate
from ...calc.streams import N6
from ..fact import Fact, Gap, gaps_of
from ..ledger import Ledger
from . import system
from .travel import travel_at

_STEPS = 5

Demand = Callable[[float], float | None]


class Opening(NamedTuple):
    """The share of the greatest flow, and the Cv and percent travel that pass it."""

    flow: float
    cv: float
    travel: float


def gains(openings: tuple[Opening, ...]) -> list[float]:
    return [100 * (high.flow - low.flow) / (high.travel - low.travel) for low, high in pairwise(openings)]


def _from_system(sheet: Ledger, density: float) -> Demand:
    """Cv against mass flow for turbulent flow that does not choke."""
    inlet, p2 = system.inlet_curve(sheet, density), system.outlet_pressure(sheet, density)
    loss = sheet.value("pipe.reducer_loss")
    fittings = Fittings(sheet.value("valve.size"), loss) if loss else Fittings()

    def demand(mass_flow: float) -> float | None:
        p1 = inlet(mass_flow / density)
        if p1 is None or p1 <= p2:
            return None
        cv = mass_flow / (N6 * sqrt((p1 - p2) * density))
        reducers_share = fittings.fp(cv) ** -2 - 1
        return cv / sqrt(1 - reducers_share) if reducers_share < 1 else None

    return demand


def _between_conditions(cases: list[tuple[float, float]]) -> Demand:
    """(W/Cv)² stands for the drop, which falls with the square of the flow."""
    drops = [(flow**2, (flow / cv) ** 2) for flow, cv in cases]
    return lambda flow: flow / sqrt(interpolate(drops, flow**2))


def add_installed(sheet: Ledger, points: list[Ledger]) -> None:
    shape = sheet.first("valve.characteristic", "valve.travel_table")
    needed = [*(point["sizing.required_cv"] for point in points), sheet["trim.rated_cv"], shape]
    openings = _openings(sheet, points, [*needed, sheet["range.drop_ratio"]])
    sheet.derive("installed.gain_ratio", lambda found: max(gains(found)) / min(gains(found)), openings)
    sheet.derive("installed.least_gain", lambda found: min(gains(found)), openings)


def _openings(sheet: Ledger, points: list[Ledger], needed: list[Fact]) -> Fact:
    name = "installed.openings"
    if not all(fact.known for fact in needed):
        return sheet.unknown(name, gaps_of(needed), *needed)
    cases = sorted({point.value("sizing.mass_flow"): point.value("sizing.required_cv") for point in points}.items())
    (least, _), (greatest, _) = cases[0], cases[-1]
    is_plain = all(point.value("sizing.choked") is not True and point.value("sizing.fr") == 1 for point in points)
    from_pump = system.has_system(sheet) and is_plain and points[0].value("sizing.phase") == "liquid"
    sheet.record("installed.from_pump_curve", from_pump)
    demand = _from_system(sheet, points[-1].value("sizing.density")) if from_pump else _between_conditions(cases)
    openings = []
    for flow in (least + (greatest - least) * step / _STEPS for step in range(_STEPS + 1)):
        if (cv := demand(flow)) and cv <= sheet.value("trim.rated_cv"):
            openings.append(Opening(flow / greatest, cv, travel_at(sheet, cv)))
    if len(openings) <= _STEPS or any(low.travel >= high.travel - 1e-9 for low, high in pairwise(openings)):
        return sheet.unknown(name, [Gap("valve.travel_table", "no_installed_curve")], *needed)
    return sheet.record(name, tuple(openings), *needed[:-1]).leave_open(gaps_of(needed), rise=True, fall=True)
