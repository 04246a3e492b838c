"""Facts about the trim: its capacity and its flow factors, the vendor's or typical."""

from math import sqrt

from ...calc.interpolation import interpolate
from ...reference.tables import ValveStyle
from ...units.table import CV_PER_KV, INCH
from ..fact import Fact, Gap
from ..ledger import Ledger

_XT_PER_FL_SQUARED = 0.84  # Primer ch. 5, "Other Methods"


def add_trim(sheet: Ledger) -> None:
    if sheet.value("valve.typical_figures"):
        for field in ("rated_cv", "rangeability", "fl", "xt", "fd", "trim_size"):
            if (fact := sheet[f"valve.{field}"]).known:
                fact.assumption = "typical_figures"
        if fl := sheet.value("valve.fl"):
            sheet.estimate(sheet["valve.fl"], "valve.fl", [min(fl * sheet.reference.valves.typical_fl_rise, 1)])
    sheet.stated_or_default("trim.kind", "valve.trim", "standard_trim")
    rangeability = sheet.stated_or_default("trim.rangeability", "valve.rangeability", "typical_rangeability")
    if rangeability.origin == "assumption":
        sheet.estimate(rangeability, "valve.rangeability", style_or_stand_in(sheet).rangeability)
    _add_rated_cv(sheet)
    sheet.derive("trim.least_orifice", lambda cv, most: INCH * sqrt(cv / most), "trim.rated_cv", "limit.cv_per_orifice")
    for factor in ("fl", "xt", "fd"):
        _add_factor(sheet, factor)
    _add_kind(sheet)
    style = style_of(sheet)
    most = (style or sheet.reference.valves).most_cv_per_d2
    sheet.derive("body.most_cv", lambda d, *_: most * (d / INCH) ** 2, "valve.size", *(["valve.type"] if style else []))
    sheet.derive("trim.has_usual_factors", lambda _: style is not None, "valve.type")
    for factor in ("fl", "xt"):
        top = max(style_or_stand_in(sheet).ends(factor, None))
        sheet.derive(f"trim.most_{factor}", lambda _, top=top: top, "valve.type")
    if not style:
        sheet["body.most_cv"].leave_open(sheet["valve.type"].gaps, fall=True)


def _add_kind(sheet: Ledger) -> None:
    kinds = sheet.reference.valves.kinds
    sheet.derive("body.motion", lambda kind: kinds[kind].motion, "valve.type")
    sheet.derive("body.suits_duty", lambda kind, duty: duty in kinds[kind].duties, "valve.type", "duty")


def style_of(ledger: Ledger) -> ValveStyle | None:
    return ledger.reference.valves.styles.get(ledger.value("valve.type"))


def style_or_stand_in(ledger: Ledger) -> ValveStyle:
    return style_of(ledger) or ledger.reference.valves.styles[ledger.reference.valves.stand_in]


def _add_rated_cv(sheet: Ledger) -> None:
    table = sheet["valve.travel_table"]
    if sheet["valve.rated_cv"].known or not (sheet["valve.rated_kv"].known or table.known):
        sheet.put("trim.rated_cv", sheet["valve.rated_cv"])
    elif sheet["valve.rated_kv"].known:
        sheet.derive("trim.rated_cv", lambda kv: kv * CV_PER_KV, "valve.rated_kv")
    else:
        rated = sheet.derive("trim.rated_cv", lambda rows: rows[-1].cv, table)
        if table.value[-1].travel < 100:
            rated.leave_open([Gap("valve.rated_cv")], rise=True)


def vendor_curve(ledger: Ledger, factor: str) -> list[tuple[float, float]]:
    """A factor against Cv, from those rows of the vendor's table that give it."""
    rows = ledger.value("valve.travel_table") or ()
    return [(row.cv, getattr(row, factor)) for row in rows if getattr(row, factor) is not None]


def _add_factor(sheet: Ledger, factor: str) -> None:
    """The factor of the wide-open valve."""
    name, stated = f"trim.{factor}", sheet[f"valve.{factor}"]
    style = style_or_stand_in(sheet)
    if curve := vendor_curve(sheet, factor):
        sheet.record(name, curve[-1][1], "valve.travel_table")
    elif stated.known:
        sheet.put(name, stated)
    elif factor == "xt" and not sheet["trim.fl"].assumption:
        fact = sheet.derive(name, lambda fl: _XT_PER_FL_SQUARED * fl**2, "trim.fl", assumption="xt_from_fl")
        sheet.estimate(fact, stated.id)
    else:
        value = style.fd if factor == "fd" else getattr(style.factors(sheet.value("valve.flow_direction")), factor)
        if style_of(sheet):
            basis = [fact for fact in (sheet["valve.type"], sheet["valve.flow_direction"]) if fact.known]
            fact = sheet.record(name, value, *basis, assumption="typical_fd" if factor == "fd" else "typical_factor")
            ends = style.ends(factor, sheet.value("valve.flow_direction"))
            is_special = sheet.value("trim.kind") in ("low_noise", "anti_cavitation")
            sheet.estimate(
                fact, stated.id, [*ends, sheet.reference.valves.special_trim[factor]] if is_special else ends
            )
        else:
            fact = sheet.record(name, value, assumption="stand_in_factor")
            # The stand-in is a low-recovery valve: most others have a lower FL and xT.
            fact.leave_open(sheet["valve.type"].gaps or stated.gaps, fall=True, rise=factor == "fd")


def factor_at(ledger: Ledger, factor: str, cv: float) -> float:
    """The factor that sizing uses at this opening."""
    curve = vendor_curve(ledger, factor)
    return interpolate(curve, cv) if curve else float(ledger.value(f"trim.{factor}"))


def add_factor_at_opening(point: Ledger, factor: str, cv: float | None) -> Fact:
    name = f"sizing.{factor}"
    if cv is not None and vendor_curve(point, factor):
        return point.record(name, factor_at(point, factor, cv), "valve.travel_table")
    return point.put(name, point[f"trim.{factor}"])
