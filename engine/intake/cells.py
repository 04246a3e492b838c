"""Turns cells into an input's fields: their units, their number format, and the cell that each came from."""

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from ..model.fields import SheetField
from ..model.parts import Problem
from ..model.section import Origin
from ..units.sizes import NPS_BY_DN, read_size
from ..units.spelling import quoted
from .entries import Unchecked
from .grid import Cell, Grid
from .headings import Headings, Target
from .mapping import Mapping
from .paths import nested
from .words.spellings import plain, spellings

_NOTE_MARK = re.compile(r"\s*(\((see )?(notes? ?)?\d{1,2}\)|\*+|[¹†])$", re.IGNORECASE)
_LEADING_NUMBER = re.compile(r"[-+−]?\d[\d.,]*")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,'’ \u00a0\u202f]*\d[.,]?([eE][-+]?\d+)?|[\d.,]+ ?(-|–|to) ?[\d.,]+")
_BARE_SIZE = re.compile(r"[\d.,/ ¼½¾⅛⅜⁄-]+")
_GROUPED = {mark: re.compile(rf"[-+−]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}


@dataclass
class Found:
    """What a file gave: its inputs, the `problems` with it, and `notices` of what was passed over."""

    file: str
    entries: list[Unchecked] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)

    def notice(self, place: str, message: str) -> None:
        self.notices.append(Problem(file=self.file, location=place, message=message))

    def problem(self, place: str, message: str) -> None:
        self.problems.append(Problem(file=self.file, location=place, message=message))


@dataclass
class Context:
    """What the reading of one grid needs. `decimal_mark` is empty where the grid does not show which it uses."""

    grid: Grid
    headings: Headings
    mapping: Mapping
    found: Found
    decimal_mark: str = ""
    doubts_points: bool = False

    def learn_decimal_mark(self, cells: Iterable[Cell]) -> None:
        """From the numbers that can be read only one way, such as 5,8 or 0.996, and failing that the delimiter."""
        seen = set()
        for text in {cell.text for cell in cells if not cell.is_number}:
            if number := _LEADING_NUMBER.match(text):
                digits = number[0].rstrip(".,")
                last = max(".,", key=digits.rfind)
                if last in digits and not _GROUPED[last].fullmatch(digits):
                    seen.add(last)
                elif digits.count(last) > 1:
                    seen.add("." if last == "," else ",")
        self.decimal_mark = (
            next(iter(seen)) if len(seen) == 1 else "." if not seen and self.grid.delimiter == "," else ""
        )
        self.doubts_points = not self.decimal_mark and ("," in seen or self.grid.delimiter == ";")

    def spec(self, target: Target) -> SheetField | None:
        return self.headings.subject.fields.get(target.field)

    def value(self, target: Target, cell: Cell) -> str | None:
        """The cell's text as the model reads it, or None if it means unknown. Raises ValueError if it is ambiguous."""
        spec, text = self.spec(target), cell.text
        if cell.fault:
            raise ValueError(cell.fault)
        if spec is None or spec.kind == "text":
            return (
                None
                if target.field != "notes" and spellings().means_unknown(text)
                else self.mapping.respelt(target.field, text)
            )
        text = self.mapping.respelt(target.field, _NOTE_MARK.sub("", text) or text)
        if not text[0].isdigit() and spellings().means_unknown(text):
            return None
        if not spec.is_numeric:
            return text
        if not cell.is_number and (number := _LEADING_NUMBER.match(text)):
            text = self._plain_number(number[0]) + text[number.end() :]
        unit = target.unit
        if spec.kind in ("size", "diameter") and _BARE_SIZE.fullmatch(text):
            return (
                f"DN{text}"
                if plain(unit) == "dn"
                else f"NPS {text}"
                if plain(unit) == "nps"
                else f"{text} {unit}".strip()
            )
        return f"{text} {unit}" if unit and spec.takes_a_unit and _BARE_NUMBER.fullmatch(text) else text

    def _plain_number(self, digits: str) -> str:
        for mark in ".," if digits[-4:-3] in (".", ",") else "":
            if _GROUPED[mark].fullmatch(digits):
                if self.decimal_mark:
                    return digits.replace(mark, "." if mark == self.decimal_mark and digits.count(mark) == 1 else "")
                if mark == "." and self.doubts_points:
                    whole = digits.replace(".", "")
                    raise ValueError(
                        f"'{digits}' could mean {whole} or a decimal; "
                        "write it without the point, or with two or four decimals"
                    )
        return digits

    def fits(self, target: Target, cell: Cell) -> bool:
        """Whether the cell could be this field's value."""
        spec = self.spec(target)
        try:
            text = self.value(target, cell)
            section, _, name = target.field.rpartition(".")
            if text and spec and spec.reader and (spelt := spellings().respell(section, name, text)) is not None:
                spec.reader.read(spelt, {"pressures": "gauge"})
        except ValueError:
            return False
        return True

    def split(self, targets: tuple[Target | None, ...], cell: Cell) -> list[tuple[Target, Cell]]:
        """One cell under a paired label. Raises ValueError if it does not show which value is which."""
        if spellings().means_unknown(cell.text):
            return []
        for pattern in (
            r"\s+/\s+",
            r"/(?![a-zA-Z]{1,3}[23²³]?\b)|/(?=\s*[A-Z]{2})",
            "/",
            r"\s+[x×-]\s+|;",
            r"(?<=[\"”n])\s+(?=\w)",
        ):
            parts = [part.strip() for part in re.split(pattern, cell.text)]
            if len(parts) == len(targets):
                pairs = [(t, cell._replace(text=part)) for t, part in zip(targets, parts, strict=True) if t and part]
                if all(self.fits(*pair) for pair in pairs):
                    return pairs
        return [(self.only_fit(targets, cell), cell)]

    def only_fit(self, targets: tuple[Target | None, ...], cell: Cell) -> Target:
        fitting = [target for target in targets if target and self.fits(target, cell)]
        strict = [target for target in fitting if (spec := self.spec(target)) and spec.kind != "text"]
        with_units = [target for target in strict if target.unit and (spec := self.spec(target)) and spec.takes_a_unit]
        for candidates in (with_units, strict, fitting):
            if len(candidates) == 1:
                return candidates[0]
        names = " or ".join(target.field for target in targets if target)
        raise ValueError(
            f"{quoted(cell.text)} is ambiguous under a label for {names}; expected a value for each, separated by ' / '"
        )


def with_size_unit(target: Target, texts: Iterable[str]) -> Target:
    """Bare sizes are inches if one of them can be nothing else, such as 2 or 1-1/2, and DN if one is 50 or more."""
    sizes = {
        round(size / 0.0254, 3) for text in texts if _BARE_SIZE.fullmatch(text) and (size := read_size(f"{text} in"))
    }
    inches = any(size not in NPS_BY_DN and size in NPS_BY_DN.values() for size in sizes)
    millimetres = any((size in NPS_BY_DN and size not in NPS_BY_DN.values()) or size >= 50 for size in sizes)
    return replace(target, unit="in" if inches else "DN") if inches != millimetres else target


@dataclass
class Collector:
    """The fields of one input, by path, as its cells are read."""

    context: Context
    place: str
    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def fault(self, cell: Cell, message: str, path: str = "") -> None:
        place = ", ".join(filter(None, (self.context.grid.address(cell), path)))
        self.faults.append(Problem(file=self.context.found.file, location=place, message=message))

    def read(self, target: Target, cell: Cell) -> str | None:
        try:
            return self.context.value(target, cell)
        except ValueError as error:
            self.fault(cell, str(error), target.field)
            return None

    def put(self, path: str, value: str, cell: Cell) -> None:
        """A field may be given twice only if the two agree. Notes add up."""
        path = sys.intern(path)  # a long list repeats each path thousands of times
        old = self.values.setdefault(path, sys.intern(value))
        self.cells.setdefault(path, self.context.grid.address(cell))
        if path == "notes" and value not in old:
            self.values[path] = f"{old} {value}"
        elif old != value and path != "notes" and plain(old) != plain(value):
            self.fault(
                cell, f"{quoted(value)} differs from {quoted(old)} in {self.cells[path]}; expected one value", path
            )

    def put_valve_fields(
        self, pairs: Iterable[tuple[Target, Cell]], row_case: str | None = None, lone_case: str = "normal"
    ) -> None:
        """A value with no case serves every case, but a flow is the normal one and a stated result the greatest."""
        shared: list[tuple[str, str, Cell]] = []
        cases: dict[str, None] = dict.fromkeys([row_case] if row_case else [])
        for target, cell in pairs:
            if (value := self.read(target, cell)) is None:
                continue
            case, name = target.case or row_case, target.field.partition(".")[2]
            if case and self.context.headings.per_case(target.field):
                cases[case] = None
                self.put(f"conditions.{case}.{name}", value, cell)
            elif target.field.startswith("condition."):
                shared.append((name, value, cell))
            else:
                self.put(target.field, value, cell)
        if any(name == "flow" for name, _, _ in shared):
            cases["normal"] = None
        for name, value, cell in shared:
            homes = list(cases) or [lone_case]
            if name == "flow":
                homes = ["normal"]
            elif name.startswith("stated_") and len(homes) > 1:
                homes = [] if "max" not in homes else ["max"]
                note = "is taken as that of the maximum case" if homes else "names no case, and is not used"
                self.notes.append(f"The {name.replace('_', ' ')} in {self.context.grid.address(cell)} {note}.")
            for case in homes:
                if f"conditions.{case}.{name}" not in self.values:
                    self.put(f"conditions.{case}.{name}", value, cell)

    def entry(self) -> Unchecked:
        subject = self.context.headings.subject
        data = nested(self.values, subject)
        if conditions := data.get("conditions"):
            order = {"min": 0, "normal": 1, "max": 2}
            data["conditions"] = dict(sorted(conditions.items(), key=lambda case: order.get(case[0], 3)))
        name = self.values.get(subject.key)
        origin = Origin(self.context.found.file, self.place, self.cells, tuple(self.notes))
        return Unchecked(data, origin, f"{subject.noun} {quoted(name)}" if name else "", faults=tuple(self.faults))
