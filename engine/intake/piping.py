"""A plant's line list and piping classes: read from their files, checked against themselves, and looked up by size."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import combinations
from math import isclose
from os import PathLike
from typing import Any, NamedTuple

from ..loading.paths import flattened
from ..loading.problems import location
from ..loading.spellings import key_of, spellings
from ..model.neighbours import JoinedRow, ListName, Stated
from ..model.package import Package
from ..model.parts import Problem
from ..model.piping import CLASSES, DESIGN, FITTING_CLASSES, LINES, OF_A_CLASS, OF_A_LINE, short_name
from ..model.subjects import Subject
from ..model.writing import as_data
from ..units.size_ranges import ALL_SIZES, SizeRange, read_range
from ..units.spelling import lower_first, quoted, suggestion
from ..units.table import INCH, ZERO_CELSIUS
from .entries import Unchecked
from .line_keys import LineFinder, code_key, spelt
from .sheets import Intake, Sources, Upload, listed

_RATING, _SIZE, _SIZES = "line.pressure_class", "line.size", "line.sizes"
_BODY, _ENDS, _HOT, _COLD = "line.valve_body", "line.end_connection", "design.temperature", "design.minimum_temperature"
_MAY_VARY = (_SIZE, "line.test_package", "line.test_pressure")  # along one line
_BY_SIZE_ALONE = ("line.schedule", _ENDS)  # what one size's row never says of another
_BY_NAME = {short_name(path): path for path in (*OF_A_LINE, _SIZES)} | {
    **{"line": "line.number", "class": "line.piping_class", "rating": _RATING, "flange_class": _RATING},
    **{"ends": "line.end_connection", "facing": "line.flange_facing"},
}
_ROUNDING = 1e-3
_MOST_PROBLEMS, _MOST_ROWS_COMPARED = 20, 200


@lru_cache(maxsize=8192)
def _value_of(path: str, text: str) -> Any:
    """Return a row's value in SI, or None if the text means unknown. Raises ValueError if it cannot be read."""
    reader, respelt = LINES.fields[path].reader, spellings().respell(*path.split("."), text)
    assert reader
    return None if respelt is None else reader.read(respelt, {"pressures": "gauge"})


class Row(NamedTuple):
    """One row, with the text and the cell of each field. `unusable` has the cells that could not be read."""

    file: str
    place: str
    sizes: SizeRange
    texts: dict[str, str]
    cells: dict[str, str]
    unusable: dict[str, str]
    written_sizes: str | None = None

    def as_typed(self) -> dict[str, str]:
        """Return the row as a YAML file would give it."""
        texts = self.texts | ({_SIZES: self.written_sizes} if self.written_sizes else {})
        return {short_name(path): text for path, text in texts.items()}

    def where(self, cell: str = "") -> str:
        return ", ".join(filter(None, (self.file, cell or self.place))) or "as given"

    def stated(self, path: str) -> Stated:
        text = self.texts[path]
        return Stated(text, _value_of(path, text), self.where(self.cells.get(path, "")))


def _agreed(path: str, rows: list[Row]) -> Stated | None:
    """Return what some rows say of a field, if there are any and they all say the same."""
    if not rows:
        return None
    first, *others = (row.stated(path) for row in rows)
    if isinstance(first.value, str):
        return first if all(key_of(other.value) == key_of(first.value) for other in others) else None
    return first if all(isclose(other.value, first.value, rel_tol=_ROUNDING) for other in others) else None


@dataclass
class Listed:
    """A line or a class, with a row for each size or range of sizes.

    `disputed` has, for each field that two rows contradict each other on, the sizes at which they do and one cell.
    """

    name: str
    rows: list[Row] = field(default_factory=list)
    disputed: list[tuple[str, SizeRange, str]] = field(default_factory=list)

    def text(self, path: str) -> str | None:
        """Return what all its rows say of a field, if they agree."""
        stated = _agreed(path, [row for row in self.rows if path in row.texts])
        return stated and stated.text

    def for_size(self, size: float | None, paths: tuple[str, ...], join: str) -> JoinedRow:
        """Return what holds at a size in inches: by a row for it, a row for all sizes, or else what all agree on."""
        own = [row for row in self.rows if size and row.sizes.holds(size)]
        unusable = {path: cell for path, sizes, cell in self.disputed if not size or sizes.holds(size)}
        values = {}
        for path in (path for path in paths if path not in unusable):
            fitting = [row for row in own if path in row.texts]
            faulty = [row for row in own or self.rows if path in row.unusable]
            is_left_out = size and (path in _BY_SIZE_ALONE or (path == _BODY and not own))
            rows = [row for row in fitting if row.sizes != ALL_SIZES] or fitting
            if not (rows or faulty or is_left_out):
                rows = [row for row in self.rows if path in row.texts]
            if stated := _agreed(path, rows):
                values[path] = stated
            elif faulty:
                unusable[path] = faulty[0].where(faulty[0].unusable[path])
        is_by_size = any(row.sizes != ALL_SIZES and _ENDS in row.texts for row in self.rows)
        is_for_size = not size or any(not is_by_size or row.sizes != ALL_SIZES or _ENDS in row.texts for row in own)
        return JoinedRow(join, self.name, (own or self.rows)[0].where(), values, unusable, is_for_size)

    def contradictions(self, subject: Subject) -> Iterator[Problem]:
        """Yield each field that two rows give differently for one size, and mark it as disputed.

        A line has one set of design data whatever its size. A class's row for some sizes overrides its row for all.
        """
        paths = dict.fromkeys(path for row in self.rows for path in row.texts) if self.rows[1:] else {}
        for path in (path for path in paths if path not in (subject.key, *_MAY_VARY)):
            distinct = {(row.texts[path], row.sizes): row for row in self.rows if path in row.texts}
            for first, second in combinations(list(distinct.values())[:_MOST_ROWS_COMPARED], 2):
                sizes = ALL_SIZES if path in DESIGN else first.sizes.shared_with(second.sizes)
                overrides = subject is CLASSES and (first.sizes == ALL_SIZES) != (second.sizes == ALL_SIZES)
                if sizes and not overrides and not _agreed(path, [first, second]):
                    other = f"{quoted(first.texts[path])} in {first.cells.get(path) or first.where()}"
                    yield self._dispute(subject, (path,), second, sizes, other)
        for row in (row for row in self.rows if _HOT in row.texts and _COLD in row.texts):
            if row.stated(_COLD).value > row.stated(_HOT).value >= ZERO_CELSIUS:  # a cold line's is a cold limit
                other = f"a design temperature of {quoted(row.texts[_HOT])}"
                yield self._dispute(subject, (_COLD, _HOT), row, ALL_SIZES, other)

    def _dispute(self, subject: Subject, paths: tuple[str, ...], row: Row, sizes: SizeRange, other: str) -> Problem:
        self.disputed += ((path, sizes, row.stated(path).place) for path in paths)
        what, text = lower_first(subject.fields[paths[0]].label), quoted(row.texts[paths[0]])
        where = "" if sizes == ALL_SIZES or subject is LINES else " for the sizes that both rows cover"
        return Problem(
            file=row.file,
            location=location(None, row.cells.get(paths[0], row.place), f"{subject.noun} {self.name}"),
            message=f"{text} for the {what} contradicts {other}. Neither is used{where}",
        )


@dataclass
class Piping:
    """`lines` are by their number as it is first written, and `classes` by their `code_key`."""

    lines: dict[str, Listed] = field(default_factory=dict)
    classes: dict[str, Listed] = field(default_factory=dict)

    @cached_property
    def finder(self) -> LineFinder:
        return LineFinder(self.lines)

    @cached_property
    def lists(self) -> tuple[ListName, ...]:
        """The lists that gave anything."""
        names: dict[ListName, object] = {"lines": self.lines, "classes": self.classes}
        return tuple(name for name, own in names.items() if own)


def read_piping(intake: Intake, lines: Sources | None, classes: Sources | None) -> Piping:
    """Read both lists. Their files, problems and notices join those of the intake, and no fault in them stops it."""
    piping = Piping()
    for subject, sources, found in ((LINES, lines, piping.lines), (CLASSES, classes, piping.classes)):
        own, names = Intake(subject, intake.mapping, "gauge"), dict[object, str]()
        for row in _rows(own, sources) if sources is not None else ():
            name = row.texts[subject.key]
            key = names.setdefault(spelt(name), name) if subject is LINES else code_key(name)
            found.setdefault(key, Listed(name)).rows.append(row)
        own.problems += (problem for each in found.values() for problem in each.contradictions(subject))
        if rest := own.problems[_MOST_PROBLEMS:]:
            own.problems[_MOST_PROBLEMS:] = [
                rest[0].model_copy(update={"message": f"{rest[0].message}. {len(rest) - 1} more faults follow"})
            ]
        intake.take_in(own)
    return piping


def _rows(intake: Intake, sources: Sources) -> Iterator[Row]:
    for source in listed(sources):
        if isinstance(source, str | PathLike | Upload):
            intake.add_file(source)
        elif isinstance(source, Intake):
            intake.take_in(source)
            intake.entries += source.entries
        else:
            intake.add_given(as_data(source) if isinstance(source, Package) else source)
    for entry in intake.entries:
        try:
            yield from (_row(entry, texts, intake.subject) for texts in _texts_of(entry, intake.subject))
        except ValueError as error:
            place = location(entry.line, entry.origin.cells.get(_SIZES, entry.origin.place))
            intake.problems.append(Problem(file=entry.origin.file or "", location=place, message=str(error)))


def _texts_of(entry: Unchecked, subject: Subject) -> Iterator[dict[str, str]]:
    """Yield the fields of a table's row, of a mapping, or of each line of a test package. Raises ValueError."""
    data = entry.data
    if entry.origin.cells:
        yield flattened(data, subject)
        return
    is_package = isinstance(data, Mapping) and isinstance(data.get("lines"), list | tuple)
    for own in data["lines"] if is_package else [data]:
        if not isinstance(own, Mapping):
            raise ValueError(f"found {quoted(own)}; expected the fields of a {subject.noun}")
        if not is_package and (strangers := [name for name in own if name not in _BY_NAME]):
            raise ValueError(
                f"{quoted(strangers[0])} is not a field of a {subject.noun}{suggestion(str(strangers[0]), _BY_NAME)}"
            )
        named = {"test_package": data.get("test_package"), **own}
        texts = {_BY_NAME[name]: str(value) for name, value in named.items() if name in _BY_NAME and value is not None}
        if is_package and texts.get(_RATING, "").lower() == "none":  # an all-welded line
            del texts[_RATING]
        yield {path: text for path, text in texts.items() if _value_of(path, text) is not None}


def _row(entry: Unchecked, texts: dict[str, str], subject: Subject) -> Row:
    """Raises ValueError if the row has no name, or sizes that cannot be read."""
    origin, sizes = entry.origin, ALL_SIZES
    if subject.key not in texts:
        raise ValueError(f"names no {subject.noun}, or names two; expected one")
    if written := texts.pop(_SIZES, None):
        try:
            sizes = read_range(written)
        except ValueError as error:
            raise ValueError(f"{quoted(written)} {error}. The row is not used") from None
    elif _SIZE in texts:
        sizes = SizeRange(*[round(_value_of(_SIZE, texts[_SIZE]) / INCH, 3)] * 2)
    if _RATING in texts and _value_of(_RATING, texts[_RATING]) in FITTING_CLASSES:
        del texts[_RATING]
    paths = OF_A_LINE if subject is LINES else OF_A_CLASS
    unusable = {left.field: left.cell for left in origin.unread if left.field in paths and left.field not in texts}
    kept = {path: text for path, text in texts.items() if path in paths}
    return Row(origin.file or "", origin.place or location(entry.line), sizes, kept, origin.cells, unusable, written)
