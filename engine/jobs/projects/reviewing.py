"""What was read from one file of a project, and what is left for a person to confirm or to place."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...explanation.as_read import inputs, inputs_as_written
from ...intake.entries import Unchecked
from ...intake.fields.accounts import NOBODYS
from ...intake.fields.claims import NO_FIELD_FOR_LABEL
from ...intake.files.grid import Grid
from ...intake.layout.records import MANY_ROWS, NO_CASE, NO_HEADING, NO_LABEL
from ...intake.sheets import Intake
from ...loading.spellings import key_of, spellings
from ...model.parts import Entry, Problem
from ...model.piping import LINES
from ...model.section import Unread
from ...model.subjects import PACKAGE, VALVE, Subject
from ...project.list_mappings import IGNORE, LISTS, placeable_fields
from ...project.piping import add_piping
from ...project.placings import Placing, Section, grids_of, placings_of
from ...project.project import Project
from ...project.readings import Reading, Row
from ...project.roles import SUBJECTS
from ...project.state import StoredFile
from ...project.valves import Items, Valves
from ...units.display import UnitSystem

_LOOSE = (NO_LABEL, NO_HEADING, NO_CASE)
_MOST_SAMPLES = 3
_WITH_NO_EDITOR = ("offer", "classes")  # so a figure that cannot be read is retyped as a placing


@dataclass
class ToPlace:
    """A label with all its values, a cell, or an unread text for a `field`. With a `guess`, it is read as that."""

    section: Section
    key: str
    cells: list[Unread]
    suggestions: tuple[str, ...] = ()
    field: str = ""
    guess: str = ""

    @property
    def samples(self) -> list[str]:
        return list(dict.fromkeys(cell.value for cell in self.cells))[:_MOST_SAMPLES]


@dataclass
class Review:
    """`tags` says of each item whether it has a fault. The fields after `tag` are of that one item.

    It is `listed_as` a tag if the project uses it, and a line is a `part` of that test package. `edited` has the values
    that have been typed over what was read, and `to_confirm` the doubts that still stand.
    """

    problems: list[Problem]
    notices: list[Problem]
    tags: dict[str, bool]
    to_place: list[ToPlace]
    placings: list[Placing]
    cases: list[str]
    first_row: str | None = None
    tag: str = ""
    listed_as: str = ""
    part: str = ""
    values: list[Entry] = field(default_factory=list)
    unused: list[Unread] = field(default_factory=list)
    edited: dict[str, str] = field(default_factory=dict)
    to_confirm: set[str] = field(default_factory=set)


def review(project: Project, file: StoredFile, tag: str | None = None, units: UnitSystem = "si") -> Review:
    """Review a file of valves, packages, lines or classes, with the values of one item: by default a faulty one."""
    subject = SUBJECTS[file.role]
    reading, placings = project.reading(file, subject), placings_of(project, file, subject)
    is_in_use = file.role in ("valves", "packages") and file in project.state.files(file.role)
    items = Items(project, [file], subject) if is_in_use else None
    rows: dict[str, tuple[Row, Unchecked]] = {}
    for row in reading.rows:
        name, entry = row.tag or "No tag", row.entry
        rows[f"{name} ({entry.origin.place or f'entry {len(rows) + 1}'})" if name in rows else name] = row, entry
    entries, problems = [entry for _, entry in rows.values()], items.intake(()).problems if items else reading.problems
    of_the_tests = _read_for_the_tests(project, file) if subject is LINES and rows else {}
    if file.role in LISTS and file in project.state.files(file.role):
        problems = [each for each in add_piping(project, Intake(VALVE)).problems if each.file == file.name]
    faulty = {name: _has_a_fault(row, entry, items) for name, (row, entry) in rows.items()}
    to_place = _to_place(project, file, reading, entries, placings)
    found = Review(
        problems,
        reading.notices,
        faulty if problems or file.role not in LISTS else dict.fromkeys(faulty, False),
        [each for each in to_place if each.guess or not any(cell.cell in of_the_tests for cell in each.cells)],
        placings,
        list(dict.fromkeys(case for entry in entries for case in _cases(entry))),
    )
    found.first_row = _first_row(entries, found.to_place)
    wanted = [name for name in rows if tag and key_of(name) == key_of(tag)]
    found.tag = next(iter(wanted or [name for name, is_faulty in found.tags.items() if is_faulty] or rows), "")
    if rows:
        _add_values(found, *rows[found.tag], subject, units, items)
        _add_those_of_the_tests(found, rows[found.tag][1], of_the_tests)
    else:
        found.unused = reading.left
    return found


def _read_for_the_tests(project: Project, file: StoredFile) -> dict[str, tuple[str, Entry]]:
    """Return by cell each value that a line list gives to its test packages, with its package."""
    entries = ((row.tag, row.entry) for row in project.reading(file, PACKAGE).rows)
    return {
        each.cell: (name, each)
        for name, entry in entries
        for each in inputs_as_written(entry.data, PACKAGE, entry.origin)
        if each.cell
    }


def _add_those_of_the_tests(found: Review, line: Unchecked, of_the_tests: dict[str, tuple[str, Entry]]) -> None:
    """Show a line's length and heights as read, and say where the line is edited."""
    if own := of_the_tests.get(line.origin.cells.get(LINES.key, "")):
        found.listed_as, found.part = own[0], own[1].field.rpartition(".")[0]
    for each in (of_the_tests[left.cell][1] for left in found.unused if left.cell in of_the_tests):
        found.values.append(each.model_copy(update={"label": PACKAGE.fields[PACKAGE.field_of(each.field)].label}))
    found.unused = [left for left in found.unused if left.cell not in of_the_tests]


def _first_row(entries: list[Unchecked], to_place: list[ToPlace]) -> str | None:
    """Return a cell in the first row of a list, or None for a form."""
    if not entries:
        return next((each.cells[0].cell for each in to_place if each.cells[1:]), None)
    origin = entries[0].origin
    return next(iter(origin.cells.values()), None) if "row" in origin.place.rpartition(",")[2] else None


def _cases(entry: Unchecked) -> Iterable[str]:
    cases = entry.data.get("conditions") if isinstance(entry.data, dict) else None
    return map(str, cases) if isinstance(cases, dict) else ()


def _has_a_fault(row: Row, entry: Unchecked, items: Items | None) -> bool:
    if entry.faults and items and row.key in items.listed:
        return any(each.faults for each in items.as_edited(items.listed[row.key]).entries)
    return bool(entry.faults)


def _add_values(
    found: Review, row: Row, entry: Unchecked, subject: Subject, units: UnitSystem, items: Items | None
) -> None:
    model = entry.validate(subject, None) if subject not in LISTS.values() or entry.origin.cells else []
    if not isinstance(model, list):
        found.values = [each for each in inputs(model, subject, units) if each.written or not entry.origin.cells]
    elif entry.origin.cells:
        found.values = inputs_as_written(entry.data, subject, entry.origin)
    else:
        found.problems = [*found.problems, *model]
    found.unused = list(entry.origin.unread)
    judged = Valves(items.project) if items and subject is VALVE else items
    if judged and (listed := judged.listed.get(row.key)):
        origin = judged.built(listed).entries[0].origin
        found.listed_as = listed.tag
        found.edited = {edit.field: str(edit.value or "blank") for edit in listed.edits}
        # A guess is confirmed by placing its label, and a tag cannot be edited.
        doubtful = {each.field for each in found.values if each.confirm and not each.guessed_from} - {subject.key}
        found.to_confirm = {path for path in doubtful & origin.to_confirm.keys() if origin.sources.get(path) != "held"}


def _to_place(
    project: Project, file: StoredFile, reading: Reading, entries: list[Unchecked], placings: list[Placing]
) -> list[ToPlace]:
    subject, found = SUBJECTS[file.role], dict[tuple[str, str, str], ToPlace]()
    unread = [cell for entry in entries for cell in entry.origin.unread] or ([] if entries else reading.left)
    offered = [*_guesses(entries, subject), *filter(None, (_placeable(cell, subject, file) for cell in unread))]
    if not entries and not any(each.section == "columns" for each in offered):
        offered = list(_columns(grids_of(project, file))) or offered
    for each in offered:
        found.setdefault((each.section, each.field, key_of(each.key)), replace(each, cells=[])).cells += each.cells
    # The reader labels a cell that has been placed with its address.
    ignored = {key_of(each.key) for each in placings if each.answer == IGNORE}
    left = [each for each in found.values() if key_of(each.key) not in ignored and each.key != _own_cell(each)]
    if file.role in LISTS:
        left = [each for each in left if each.section != "cells"]
        for each in left:
            each.suggestions = tuple(
                path for path in each.suggestions if each.field or path in placeable_fields(subject)
            )
    if not entries and subject in (VALVE, LINES) and (tags := next(filter(_could_be_tags, left), None)):
        tags.suggestions = tuple(dict.fromkeys((subject.key, *tags.suggestions)))
    return sorted(left, key=lambda each: each.section == "cells")


def _could_be_tags(each: ToPlace) -> bool:
    """Whether no two of a column's values are alike, and each has a letter and a figure."""
    values = {cell.value for cell in each.cells if re.search(r"[^\W\d]\W?\d", cell.value)}
    return each.section == "columns" and len(values) == len(each.cells)


def _own_cell(each: ToPlace) -> str:
    return each.cells[0].cell if each.section == "columns" else ""


def _guesses(entries: list[Unchecked], subject: Subject) -> Iterator[ToPlace]:
    paths: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        for path, label in entry.origin.guessed_from.items():
            paths[label].add(path)
    for entry in (entry for entry in entries if entry.origin.guessed_from):
        written = {each.field: each.value for each in inputs_as_written(entry.data, subject, entry.origin)}
        for path, label in entry.origin.guessed_from.items():
            guess = path if len(paths[label]) == 1 else subject.field_of(path)
            cell = Unread(label, str(written.get(path, "")), entry.origin.cells.get(path, ""), "is a guess")
            yield ToPlace("columns", label, [cell], guess=guess)


def _placeable(cell: Unread, subject: Subject, file: StoredFile) -> ToPlace | None:
    if spellings().means_unknown(cell.value):
        return None
    if cell.field and (choices := subject.fields[cell.field].choices):
        return ToPlace("values", cell.value, [cell], tuple(choices), cell.field)
    if cell.field and file.role in _WITH_NO_EDITOR and any(map(str.isalpha, cell.value)):
        return ToPlace("values", cell.value, [cell], field=cell.field)
    is_unknown = cell.reason == NO_FIELD_FOR_LABEL or "label that says" in cell.reason
    if cell.label and (is_unknown or cell.reason.startswith(NOBODYS)):
        return ToPlace("columns", cell.label, [cell], cell.suggestions)
    if cell.reason in (*_LOOSE, NO_FIELD_FOR_LABEL, MANY_ROWS):
        return ToPlace("cells", cell.cell, [cell], cell.suggestions)
    return None


def _columns(grids: list[Grid]) -> Iterator[ToPlace]:
    """Yield the columns of a table in which the reader saw no headings: the first full row is taken for them."""
    for grid in grids:
        widths = Counter(len(row) for row in grid.rows.values() if len(row) > 2)
        if not widths:
            continue
        usual = widths.most_common(1)[0][0]
        top = next(number for number, row in grid.rows.items() if len(row) >= usual)
        for heading in (cell for cell in grid.rows[top] if any(map(str.isalpha, cell.text))):
            below = (cell for number in grid.rows if number > top for cell in grid.in_line(number, heading))
            if cells := [Unread(heading.text, cell.text, grid.address(cell), NO_FIELD_FOR_LABEL) for cell in below]:
                yield ToPlace("columns", heading.text, cells)
