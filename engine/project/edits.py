"""Lays a person's edits over what a file says, and finds those that a later file contradicts."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from ..intake.entries import Fault, Unchecked
from ..intake.overlay import Overlay
from ..loading.paths import flattened, split_path
from ..loading.problems import InputError
from ..model.subjects import PACKAGE, VALVE, Subject
from .differences import is_same
from .parts import part_named_by, with_part
from .state import Record


class Edit(NamedTuple):
    """A field's new `value`, or None to leave it blank. `was` is what the file said when the edit was made.

    An edit of the tag itself adds a valve that no file has, or with None takes one out. One that `adds_case` is of
    an operating case that the file did not have. `unreadable` is what the file had there, if that could not be used.
    """

    tag: str
    field: str
    value: Any
    was: Any
    step: int = 0
    adds_case: bool = False
    unreadable: str | None = None

    @classmethod
    def of(cls, record: Record) -> "Edit":
        return cls(**record.value, step=record.step)


class Conflict(NamedTuple):
    """An edit that is set aside, as the file now says `given`, which is neither the edit nor what it corrected."""

    edit: Edit
    given: Any


def fields_of(data: Any, subject: Subject) -> dict[str, Any]:
    """Return a sheet's values by path, or none if it has not even the shape of a sheet."""
    try:
        return flattened(data, subject)
    except (AttributeError, KeyError, TypeError):
        return {}


def value_in(fields: dict[str, Any], path: str) -> Any:
    """A case's name is matched whatever its capitals."""
    return fields.get(path, next((value for own, value in fields.items() if own.lower() == path.lower()), None))


def with_edits(entry: Unchecked, edits: Iterable[Edit], subject: Subject) -> tuple[Unchecked, list[Conflict]]:
    """Return the entry as edited. Where the file has since changed a field to something else, the file holds."""
    given, unreadable, conflicts = fields_of(entry.data, subject), unreadable_texts(entry, subject), []
    for edit in (edit for edit in edits if edit.field != subject.key and given):
        now = value_in(given, edit.field)
        if (text := value_in(unreadable, edit.field)) not in (None, edit.unreadable):
            conflicts.append(Conflict(edit, text))
            continue
        if is_same(edit.field, now, edit.value, subject) and not is_same(edit.field, now, edit.was, subject):
            continue  # the file has caught up
        if now is not None and not is_same(edit.field, now, edit.was, subject):
            conflicts.append(Conflict(edit, now))
            continue
        try:
            entry = edited(with_case(entry, edit.field) if edit.adds_case else entry, edit.field, edit.value, subject)
        except InputError:  # the file no longer has the edit's case or line
            conflicts.append(Conflict(edit, now))
    return entry, conflicts


def with_case(entry: Unchecked, path: str) -> Unchecked:
    """Return the entry with the operating case that a path names, which is empty if it is new."""
    section, name, _ = split_path(path, VALVE)
    cases = entry.data.get(section) or {}
    if name is None or not isinstance(cases, dict) or name.lower() in (str(own).lower() for own in cases):
        return entry
    return replace(entry, data={**entry.data, section: {**cases, name: {}}})


def faults_by_path(entry: Unchecked, subject: Subject) -> dict[str, Fault]:
    """Return the cells that could not be read, each under the path of the value that would stand in for it."""
    given, found = fields_of(entry.data, subject) if entry.faults else {}, {}
    for fault in (fault for fault in entry.faults if fault.field in subject.fields):
        scope, _, name = fault.field.partition(".")
        paths = [fault.field]
        if listed := subject.lists.get(scope):
            owners = [own for path in given if path.startswith(f"{listed}.") and (own := split_path(path, subject)[1])]
            owners = _in_its_row(entry, fault) or owners
            owners = [fault.case] if fault.case else owners or ["normal"] * (subject is VALVE)
            paths = [f"{listed}.{own}.{name}" for own in owners]
        free = [path for path in paths if path not in found]
        if free:
            found[next((path for path in free if value_in(given, path) is None), free[0])] = fault
    return found


def unreadable_texts(entry: Unchecked, subject: Subject) -> dict[str, str]:
    """Return by path what stands in each cell that could not be used, or else what is wrong with it."""
    texts = {cell.cell: cell.value for cell in entry.origin.unread}
    return {path: texts.get(fault.cell, fault.message) for path, fault in faults_by_path(entry, subject).items()}


def _in_its_row(entry: Unchecked, fault: Fault) -> list[str]:
    """Return the lines of a line list that stand in the row of a faulty cell."""
    rows = {path: re.sub(r"[A-Z]+(?=\d+$)", "", cell) for path, cell in {**entry.origin.cells, "": fault.cell}.items()}
    lines = (
        split_path(path, PACKAGE)[1] for path, row in rows.items() if path.startswith("lines.") and row == rows[""]
    )
    return list(filter(None, lines))


def edited(entry: Unchecked, path: str, value: Any, subject: Subject) -> Unchecked:
    """Return the entry with one value changed. Raises InputError where that names a case or a line that it lacks.

    An edit of the name of a package's part adds that part, or with None takes it out.
    """
    if subject is PACKAGE and (part := part_named_by(path)) and value in (None, part[1]):
        gone = [fault for own, fault in faults_by_path(entry, subject).items() if split_path(own, subject)[:2] == part]
        left = tuple(fault for fault in entry.faults if value or fault not in gone)
        return replace(with_part(entry, *part, bool(value)), faults=left, is_refused=any(f.is_fatal for f in left))
    changed = Overlay(subject, {"": {path: value}}).on(entry)
    sources = {own: "edit" if source == "set" else source for own, source in changed.origin.sources.items()}
    # The value stands in for one cell of its field that could not be read.
    mended = value_in(faults_by_path(entry, subject), path)
    faults = tuple(fault for fault in entry.faults if fault is not mended)
    unread = tuple(cell for cell in changed.origin.unread if not mended or cell.cell != mended.cell)
    origin, is_refused = replace(changed.origin, sources=sources, unread=unread), any(f.is_fatal for f in faults)
    return replace(changed, origin=origin, before=None, faults=faults, is_refused=is_refused)
