"""The pressure rating of the body."""

from ...units.table import ZERO_CELSIUS
from ..fact import Gap, gaps_of
from ..ledger import Ledger

_HOTTEST = "range.highest_temperature"


def add_body(sheet: Ledger) -> None:
    named = sheet["valve.body_material"]
    material = sheet.reference.materials.find(named.value) if named.known else None
    unlisted, ratings = Gap(named.id, "unlisted_material"), sheet.reference.ratings
    group = sheet.derive(
        "body.rating_group",
        lambda _: ratings.group_of(material),
        named,
        otherwise=Gap("valve.rated_pressure", "no_rating_table") if material else unlisted,
        assumption="usual_grade" if material and material.base.generic else None,
    )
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
    tabled = sheet.derive(
        "body.tabled_rating", rating, group, "valve.pressure_class", _HOTTEST, falls_with=[_HOTTEST], otherwise=untabled
    )
    if not tabled.known and not sheet["body.highest_rated_temperature"].known:
        # No material holds more than its class does when cold, so a gross fault shows without a table.
        ceiling = sheet.derive("body.tabled_rating", ratings.ceiling, "valve.pressure_class")
        tabled = ceiling.leave_open(tabled.gaps, fall=True)
    stated = sheet["valve.rated_pressure"]
    if stated.known:
        unstated = gaps_of([named, sheet[_HOTTEST], sheet["valve.pressure_class"]])
        sheet.record("body.most_rating", tabled.value, *tabled.inputs).leave_open(unstated, fall=True)
        sheet.doubt(
            "body.rating", stated, tabled, "above_the_class", "lower", sheet.value("limit.rating_agreement") - 1
        )
    else:
        sheet.put("body.rating", tabled)
