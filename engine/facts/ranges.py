"""Facts that span the operating conditions: their extremes, order and turndown."""

from itertools import combinations
from operator import truediv

from ..model.quantities import Flow
from .fact import Fact, Gap
from .ledger import Ledger

_ROLES = {
    **dict.fromkeys(("min", "minimum"), "min"),
    **dict.fromkeys(("normal", "norm", "nor"), "normal"),
    **dict.fromkeys(("max", "maximum"), "max"),
}


def _role(point: Ledger) -> str | None:
    words = (point.condition or "").lower().replace("_", " ").replace(".", " ").split()
    return _ROLES.get(" ".join(word for word in words if word != "flow"))


def add_ranges(sheet: Ledger, points: list[Ledger]) -> None:
    flowing = [point for point in points if point.value("sizing.flowing") is not False]
    roles = [_role(point) for point in flowing]
    # A case with a name of its own may be the largest, or with two cases or more the smallest.
    no_max = [] if "max" in roles or None in roles else [Gap("conditions.max.flow", "no_max_case")]
    no_min = [] if "min" in roles or (None in roles and len(roles) > 1) else [Gap("conditions.min.flow", "no_min_case")]

    def each(name: str) -> list[Fact]:
        return [point[name] for point in flowing]

    peak = sheet.extreme("range.peak_cv", each("sizing.required_cv"), greatest=True, lacking=no_max)
    least = sheet.extreme("range.least_cv", each("sizing.required_cv"), greatest=False, lacking=no_min)
    rated = sheet["trim.rated_cv"]
    share = sheet.derive("range.peak_share", truediv, peak, rated, rises_with=[peak], falls_with=[rated])
    share.governing = peak.governing
    sheet.derive("range.turndown", truediv, peak, least, rises_with=[peak], falls_with=[least])
    sheet.extreme("range.least_travel", each("sizing.travel"), greatest=False, lacking=no_min)

    ratios = [point["sizing.stated_cv_ratio"] for point in flowing if point["sizing.stated_cv"].known]
    unstated = [] if ratios else [Gap(f"conditions.{peak.governing or points[-1].condition}.stated_cv")]
    sheet.extreme("range.lowest_stated_ratio", ratios, greatest=False, lacking=unstated)
    sheet.extreme("range.highest_stated_ratio", ratios, greatest=True, lacking=unstated)

    _add_flow_order(sheet, points)
    _add_envelope(sheet, points)
    _add_density_spread(sheet, points)


def _flow_ratio(*flows: Flow | float) -> float:
    low, high = (flow.value if isinstance(flow, Flow) else flow for flow in flows)
    return low / high if high else 1.0 + bool(low)


def _add_flow_order(sheet: Ledger, points: list[Ledger]) -> None:
    """The worst ratio of a flow to one that should be larger."""
    named = [point for role in ("min", "normal", "max") for point in points if _role(point) == role]
    sheet.record("range.has_usual_names", len(named) > 1 or len(named) == len(points))
    ratios = []
    for lower, upper in combinations(named, 2):
        flows = [lower["condition.flow"], upper["condition.flow"]]
        if all(flow.known for flow in flows) and flows[0].value.basis != flows[1].value.basis:
            flows = [lower["sizing.mass_flow"], upper["sizing.mass_flow"]]
        ratio = sheet.derive("range.flow_ratio", _flow_ratio, *flows)
        ratio.governing = lower.condition
        ratios.append(ratio)
    if len(named) < 2:
        absent = "min" if named and _role(named[0]) == "max" else "max"
        sheet.unknown("range.flow_ratio", [Gap(f"conditions.{absent}.flow", f"no_{absent}_case")])
    else:
        worst = max(ratios, key=lambda ratio: ratio.value or 0)
        sheet.put("range.flow_ratio", worst.leave_open((gap for ratio in ratios for gap in ratio.gaps), rise=True))


def _add_envelope(sheet: Ledger, points: list[Ledger]) -> None:
    """The design values bound the service. Without them, the operating values are only a least figure."""
    for name, design, operating in (
        ("range.highest_pressure", "design.pressure", "condition.inlet_pressure"),
        ("range.highest_temperature", "design.temperature", "condition.temperature"),
    ):
        given = [point[operating] for point in points if point[operating].known]
        sheet.extreme(name, [sheet[design], *given], greatest=True)
    temperatures = [point["condition.temperature"] for point in points]
    temperatures += [fact for fact in (sheet["design.minimum_temperature"], sheet["design.temperature"]) if fact.known]
    sheet.extreme("range.lowest_temperature", temperatures, greatest=False)


def _add_density_spread(sheet: Ledger, points: list[Ledger]) -> None:
    """How far the inlet pressure varies among gas cases that share the sheet's one density."""
    sharing = [
        point["condition.inlet_pressure"]
        for point in points
        if point.value("sizing.phase") in ("gas", "steam") and point["sizing.density"].name == "fluid.density"
    ]
    sheet.record("range.shares_gas_density", len(sharing) > 1)
    if len(sharing) > 1:
        sheet.derive("range.gas_pressure_spread", lambda *pressures: max(pressures) / min(pressures) - 1, *sharing)
