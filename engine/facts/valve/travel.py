"""How far open the valve is at one condition."""

from ...calc.interpolation import interpolate
from ...calc.travel import capacity_share, travel_for
from ..fact import Fact, Gap
from ..ledger import Ledger

_CURVE_STEP = 2  # percent travel


def _quick_opening(ledger: Ledger) -> list[tuple[float, float]]:
    return [(travel / 100, share / 100) for travel, share in ledger.reference.valves.quick_opening.items()]


def add_travel(point: Ledger) -> None:
    cv, share = point["sizing.required_cv"], point["sizing.cv_share"]
    if cv.value == 0:
        point.record("sizing.travel", 0.0, cv)
    elif share.known and share.value > 1 and not share.may_fall:
        point.record("sizing.travel", 100.0, share).leave_open([Gap("valve.rated_cv", "too_small")], rise=True)
        point.record("sizing.beyond_full_travel", True, share)
    elif point["valve.travel_table"].known:
        _add_from_table(point)
    else:
        quick = _quick_opening(point)
        shape = ["valve.characteristic"] + ["trim.rangeability"] * (
            point.value("valve.characteristic") != "quick_opening"
        )

        def percent(share: float, characteristic: str, rangeability: float = 0) -> float:
            return 100 * travel_for(min(share, 1), characteristic, rangeability, quick)

        point.derive("sizing.travel", percent, share, *shape, rises_with=[share])


def _table_curve(ledger: Ledger) -> list[tuple[float, float]]:
    """Cv against travel, from closed to the rated Cv where the table stops short of them."""
    curve = [(row.travel, row.cv) for row in ledger.value("valve.travel_table")]
    rated = ledger["trim.rated_cv"]
    start = [(0.0, 0.0)] if curve[0][0] > 0 and curve[0][1] > 0 else []
    end = [(100.0, rated.value)] if curve[-1][0] < 100 and rated.value > curve[-1][1] else []
    return start + curve + end


def _add_from_table(point: Ledger) -> None:
    cv, table = point["sizing.required_cv"], point["valve.travel_table"]
    inverse = [(capacity, travel) for travel, capacity in _table_curve(point)]
    travel = point.derive("sizing.travel", lambda cv, _: interpolate(inverse, cv), cv, table, rises_with=[cv])
    if not travel.known:
        return
    if cv.value < table.value[0].cv:
        travel.origin, travel.assumption = "assumption", "below_travel_table"
    elif cv.value > inverse[-1][0]:
        travel.leave_open([Gap("valve.rated_cv")], rise=True)


def add_travel_at(sheet: Ledger, name: str, cv: Fact) -> Fact:
    """The travel that gives any Cv. Beyond the rated Cv it is 100 %."""
    shape = (
        ["valve.travel_table"] if sheet["valve.travel_table"].known else ["valve.characteristic", "trim.rangeability"]
    )
    return sheet.derive(name, lambda cv, *_: travel_at(sheet, cv), cv, "trim.rated_cv", *shape, rises_with=[cv])


def travel_at(sheet: Ledger, cv: float) -> float:
    if sheet["valve.travel_table"].known:
        return interpolate([(capacity, travel) for travel, capacity in _table_curve(sheet)], cv)
    shape = (sheet.value("valve.characteristic"), sheet.value("trim.rangeability"), _quick_opening(sheet))
    return 100 * travel_for(min(cv / sheet.value("trim.rated_cv"), 1), *shape)


def travel_curve(sheet: Ledger) -> list[tuple[float, float]] | None:
    """Cv against percent travel, or None if the sheet does not say enough."""
    if sheet["valve.travel_table"].known:
        return _table_curve(sheet)
    rated, characteristic = sheet.value("trim.rated_cv"), sheet.value("valve.characteristic")
    if rated is None or characteristic is None:
        return None
    shape = (characteristic, sheet.value("trim.rangeability"), _quick_opening(sheet))
    return [(travel, rated * capacity_share(travel / 100, *shape)) for travel in range(0, 101, _CURVE_STEP)]
