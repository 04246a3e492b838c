"""What each wetted part is made of, and the cold and heat that its grade stands."""

from typing import NamedTuple

from ...reference.materials import Grade, Material
from ...units.table import ZERO_CELSIUS
from ..fact import Fact, Gap, gaps_of
from ..ledger import Ledger

_INNER_PARTS = {"trim": "trim", "seat": "seat", "stem": "stem", "guide": "guide", "liner": "lining"}
_PLAIN_METALS = ("carbon_steel", "low_temperature_steel", "cast_iron", "bronze")
_SOFT_SEATS = {"ptfe": "PTFE", "elastomer": "elastomer"}


class _Part(NamedTuple):
    label: str
    named: Fact
    material: Material | None

    @property
    def gap(self) -> Gap:
        return Gap(self.named.id, "unlisted_material" if self.named.known else "")


def _part(sheet: Ledger, key: str) -> _Part:
    named = sheet[f"valve.{key}_material"]
    material = sheet.reference.materials.find(named.value) if named.known else None
    return _Part(_INNER_PARTS.get(key, key), named, material)


def add_materials(sheet: Ledger) -> None:
    body, parts = _part(sheet, "body"), {key: _part(sheet, key) for key in _INNER_PARTS}
    trim, guide, liner = parts["trim"], parts["guide"], parts["liner"]
    _add(sheet, "body.family", body, body.material and body.material.base.body)
    _add(sheet, "trim.hard_material", trim, trim.material and trim.material.surface.hard)
    _add(sheet, "trim.family", trim, trim.material and trim.material.surface.trim)
    _add(sheet, "trim.guide_family", guide, guide.material and guide.material.surface.trim)
    if liner.named.known:
        _add(sheet, "body.lined", liner, liner.material and liner.material.surface.body not in _PLAIN_METALS)
    else:  # a lining that the sheet does not name is not there
        sheet.record("body.lined", bool(body.material and body.material.surface.soft), body.named)
    _add_limits(sheet, "body", [body])

    seat = _soft_seat(sheet, parts["seat"])
    _add_limits(sheet, "seat", [seat or _Part("seat", sheet["valve.seat"], None)])
    if seat:
        sheet.record("seat.is_soft", True, seat.named)
    else:
        sheet.derive("seat.is_soft", lambda _: False, "valve.seat")
    inner = [
        part for key, part in parts.items() if key == "trim" or (part.named.known and not (key == "seat" and seat))
    ]
    _add_limits(sheet, "trim", inner)
    _add_hardened(sheet, inner)


def _add(sheet: Ledger, name: str, part: _Part, value: object) -> None:
    sheet.derive(name, lambda _: value, part.named, otherwise=part.gap)


def _soft_seat(sheet: Ledger, stated: _Part) -> _Part | None:
    """Its grade if that is named, and otherwise the kind of seat."""
    kind = sheet["valve.seat"]
    if stated.material and stated.material.surface.soft:
        return stated
    if kind.value not in _SOFT_SEATS:
        return None
    if stated.named.known and stated.material is None:
        return stated
    return _Part("seat", kind, sheet.reference.materials.find(_SOFT_SEATS[kind.value]))


def _temperature(sheet: Ledger, side: str, part: _Part, grade: Grade) -> tuple[float, list[Fact]]:
    """The grade's limit in this part, and the named limit that gives it, if one does."""
    written: str = (side == "hot" and part.label == "guide" and grade.as_guide) or getattr(grade, side)
    if written[0].isalpha():
        return sheet.value(f"limit.{written}"), [sheet[f"limit.{written}"]]
    return float(written) + ZERO_CELSIUS, []


def _add_limits(sheet: Ledger, section: str, parts: list[_Part]) -> None:
    """The part that gives out first in the heat, and in the cold. One of an unknown grade could give out sooner."""
    unknown = [part.gap for part in parts if part.material is None]
    graded = [(part, grade) for part in parts if part.material for grade in part.material.grades]
    for side, sign in (("hot", 1), ("cold", -1)):
        name = f"{section}.{side}_limit"
        if not graded:
            for each in (name, f"{name}_is_firm", f"{section}.{side}_part"):
                sheet.unknown(each, unknown, *(part.named for part in parts))
            continue
        part, grade = min(graded, key=lambda pair: sign * _temperature(sheet, side, *pair)[0])
        value, named = _temperature(sheet, side, part, grade)
        fact = sheet.record(name, value, part.named, *named).leave_open(unknown, fall=sign > 0, rise=sign < 0)
        if grade.at_least:
            fact.leave_open([Gap(part.named.id, "unlisted_material")], rise=sign > 0, fall=sign < 0)
        sheet.record(f"{name}_is_firm", grade.firm and not (part.label == "guide" and grade.soft), part.named)
        written = part.named.value if part.named.name.endswith("material") else grade.name
        sheet.record(f"{section}.{side}_part", f"{written} {part.label}", part.named)


def _add_hardened(sheet: Ledger, parts: list[_Part]) -> None:
    answers = {part: part.material and part.material.is_hardened for part in parts}
    if hardened := next((part for part, answer in answers.items() if answer), None):
        sheet.record("trim.has_hardened_steel", True, hardened.named)
        sheet.record("trim.hardened_part", f"{hardened.named.value} {hardened.label}", hardened.named)
        return
    doubts = [Gap(p.named.id, "unknown_hardness") if p.material else p.gap for p in parts if answers[p] is None]
    named = [part.named for part in parts]
    sheet.record("trim.has_hardened_steel", None if doubts else False, *named).leave_open({*doubts, *gaps_of(named)})
