"""Facts about the body: its material and its pressure rating."""

from ...units.table import ZERO_CELSIUS
from ..fact import Gap
from ..ledger import Ledger

_HOTTEST = "range.highest_temperature"


def add_body(sheet: Ledger) -> None:
    named = sheet["valve.body_material"]
    material = sheet.reference.materials.body(named.value) if named.known else None
    unlisted = Gap(named.id, "unlisted_material")
    sheet.derive("body.family", lambda _: material and material.family, named, otherwise=unlisted)
    group = sheet.derive(
        "body.rating_group",
        lambda _: material and material.rating_group,
        named,
        otherwise=Gap("valve.rated_pressure", "no_rating_table") if material else unlisted,
        assumption="usual_grade" if material and material.grade_assumed else None,
    )
    ratings = sheet.reference.ratings
    rating = ratings.pressure_at

    def top(group: str, pressure_class: str) -> float | None:
        is_listed = pressure_class in ratings.classes
        return ratings.curve(group, pressure_class)[-1][0] + ZERO_CELSIUS if is_listed else None

    def least_class(group: str, t: float, p: float) -> str:
        enough = (listed for listed in ratings.classes if (rating(group, listed, t) or 0) >= p * (1 - 1e-9))
        return next(enough, f"above {ratings.classes[-1]}")

    untabled = Gap("valve.rated_pressure", "no_rating_table")
    sheet.derive("body.highest_rated_temperature", top, group, "valve.pressure_class", otherwise=untabled)
    envelope = (_HOTTEST, "range.highest_pressure")
    least = sheet.derive("body.least_class", least_class, group, *envelope, rises_with=envelope)
    beyond = Gap("valve.rated_pressure", "no_rating_table")
    sheet.derive("body.class_needed", lambda name: name if name in ratings.classes else None, least, otherwise=beyond)
    sheet.derive("body.has_class", lambda name: name in ratings.classes, least)
    if sheet.value("body.has_class") is False:  # higher design values cannot bring it back
        sheet.record("body.has_class", False, least)
    if sheet["proposed.pressure_class"].known:
        sheet.derive(
            "body.proposed_class_holds",
            lambda group, asked, t, p: (rating(group, asked, t) or 0) >= p,
            *(group, "proposed.pressure_class", *envelope),
        )
    if sheet["valve.rated_pressure"].known:
        sheet.put("body.rating", sheet["valve.rated_pressure"])
    else:
        sheet.derive(
            "body.rating", rating, group, "valve.pressure_class", _HOTTEST, falls_with=[_HOTTEST], otherwise=untabled
        )
