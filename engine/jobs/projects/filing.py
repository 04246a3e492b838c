"""Changes how a project reads one of its files, or takes the file out."""

from contextlib import suppress
from typing import Any

from ...explanation.as_read import label_of
from ...intake.entries import Unchecked
from ...intake.remembering import FEWEST_LABELS, taught_form
from ...intake.sheets import FileName, require_basis
from ...intake.words.mapping import Mapping, read_mapping
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...model.piping import LINES
from ...model.project_results import Done
from ...model.subjects import Subject
from ...project.holds import Hold, valve_fields
from ...project.list_mappings import IGNORE, LISTS, list_mapping, placeable_fields
from ...project.placings import Lines, Placing, Section, grids_of, lines_of, placings_of, with_lines
from ...project.project import Project
from ...project.readings import Reading
from ...project.roles import NOUNS, SUBJECTS
from ...project.state import REVISED, Role, StoredFile
from ...project.store import Writer
from ...units.spelling import lower_first, quoted
from ...units.table import PressureBasis
from .adding import hold_from_sheets
from .steps import done

_ROWS_TRIED = 60


def find_file(project: Project, name: str, owner: str | None = None, role: str | None = None) -> StoredFile:
    """Return the latest file of this name, of any revision, vendor and role unless they are given."""
    for file in reversed(project.state.every_file):
        if file.name == name and owner in (None, file.owner) and role in (None, file.role):
            return file
    raise project.store.refusal(f"has no file {quoted(name)}")


def place_value(
    project: FileName,
    file: StoredFile,
    section: Section,
    key: str,
    answer: str,
    field: str = "",
    *,
    by: str | None = None,
) -> Done:
    """Say which field a label or a cell of a file gives, or what one of its words for a `field` means.

    It holds for each file of the project on the same form. Raises InputError, and changes nothing, if the values do
    not fit there.
    """
    opened = Project(project)
    if (subject := SUBJECTS.get(file.role)) is None or not (grids := grids_of(opened, file)):
        raise refused("has nothing that can be placed", file.name)
    placing = Placing(section, key, answer, field, subject.name, file.sha256)
    earlier = placings_of(opened, file, subject)
    placings = [*(each for each in earlier if each.record_key != placing.record_key), placing]
    lines = lines_of(opened, file, placings)
    mapping, reader = _checked(placing, lines, subject), reader_of(field or answer.partition(" ")[0], subject)
    before, after = opened.reading(file, reader), opened.read_with(file, reader, lines)
    if lines != lines_of(opened, file, earlier):
        _require_a_fit(placing, before, after, reader)
    form = taught_form(file.name, grids, subject, mapping)
    anchor = form.anchors.get(key) if section == "cells" else None
    is_retyped = section == "values" and not reader.fields[field].choices  # a slip in this file, and in no other
    labels = tuple(form.labels) if len(form.labels) >= FEWEST_LABELS and not is_retyped else ()
    placing = placing._replace(labels=labels, anchor=anchor.model_dump() if anchor else None)
    with opened.store.changing(by) as writer:
        writer.put("placing", placing.record_key, placing._asdict())
        _follow_the_sheets(writer, file, after)
        writer.what = f"{file.name}: {in_words(placing)}"
    return done(opened.store, writer)


def reader_of(path: str, subject: Subject) -> Subject:
    """Return the reading of a file that has a field. Some of a line list's are only for its tests."""
    return placeable_fields(subject).get(path, subject) if subject is LINES else subject


def in_words(placing: Placing) -> str:
    """Return what a placing says, as the history tells it."""
    what = f"cell {placing.key}" if placing.section == "cells" else quoted(placing.key)
    if placing.section == "values":
        return f"{what} means {placing.answer.replace('_', ' ')}"
    if placing.answer == IGNORE:
        return f"{what} is ignored"
    path, _, unit = placing.answer.partition(" (")
    subject = reader_of(path, next(each for each in SUBJECTS.values() if each.name == placing.subject))
    name = lower_first(label_of(path, subject)) if subject.field_of(path) in subject.fields else path
    return f"{what} is the {name}" + f", in {unit[:-1]}" * bool(unit)


def _checked(placing: Placing, lines: Lines, subject: Subject) -> Mapping:
    """Return the lines as a mapping. Raises InputError if the placing names no field of the file."""
    if subject in LISTS.values():
        path = placing.field or placing.answer.partition(" ")[0]
        if placing.section != "cells" and path in (IGNORE, *placeable_fields(subject)):
            return list_mapping(None, lines, subject)
    elif own := with_lines(None, lines):
        with suppress(InputError):
            return read_mapping("", own.content, subject)
    raise refused(f"{quoted(placing.key)} cannot be placed there; check the field and its unit")


def _require_a_fit(placing: Placing, before: Reading, after: Reading, subject: Subject) -> None:
    """Refuse a placing that spoils most of a file, or from which nothing is read."""
    was, now = ([row.entry for row in reading.rows[:_ROWS_TRIED]] for reading in (before, after))
    faults = [[each.validate(subject, None) for each in entries] for entries in (was, now)]
    sound = [sum(not isinstance(found, list) for found in own) for own in faults]
    left = [
        cell
        for entry in now
        for cell in entry.origin.unread
        if cell.cell == placing.key or key_of(cell.label) == key_of(placing.key)
    ]
    if 2 * sound[1] < sound[0] or (was and not now):
        new = [each for each in after.problems if each not in before.problems]
        new += (each for found in faults[1] if isinstance(found, list) for each in found)
        reason = new[0].message if new else "the file could no longer be read"
    elif placing.answer != IGNORE and now and _sense(was) == _sense(now) and not _is_unspelt(left, subject):
        reason = f"{quoted(left[0].value)} {left[0].reason}" if left else "no value is read from it there"
        reason = left[0].reason if left and left[0].field else reason
    else:
        return
    raise refused(f"{quoted(placing.key)} cannot be placed there: {reason}")


def _sense(entries: list[Unchecked]) -> list[Any]:
    return [(each.data, each.origin.to_confirm, each.origin.cells) for each in entries]


def _is_unspelt(left: list[Any], subject: Subject) -> bool:
    """Whether some values have found their field, and only their words are still to be explained."""
    return any(cell.field and subject.fields[cell.field].choices for cell in left)


def _follow_the_sheets(writer: Writer, file: StoredFile, reading: Reading) -> None:
    """Hold a sheet's valve as it is now read. One that was chosen in its place stays."""
    held = writer.state.records("held")
    for row in reading.rows if file in writer.state.files("valves") else ():
        hold = Hold(**held[row.key].value) if row.key in held else None
        if row.valve and hold and hold.of_sheet != row.valve:
            fields = valve_fields(row.entry.data) if hold.source == "sheet" else hold.fields
            writer.put("held", row.key, hold._replace(fields=fields, of_sheet=row.valve).as_record())


def take_back_placing(project: FileName, record_key: str, *, by: str | None = None) -> Done:
    """Drop a placing, so that its values are unread again."""
    opened = Project(project)
    with opened.store.changing(by) as writer:
        if record := writer.state.records("placing").get(record_key):
            placing = Placing(**record.value)
            writer.put("placing", record_key, None)
            writer.what = f"Took back that {in_words(placing)}"
    return done(opened.store, writer)


def state_pressures(project: FileName, file: StoredFile, pressures: PressureBasis, *, by: str | None = None) -> Done:
    """Say whether a file's unmarked pressures are gauge or absolute."""
    require_basis(pressures)
    opened, stated = Project(project), file._replace(pressures=pressures)
    opened.reading(stated)  # before the project is locked
    with opened.store.changing(by) as writer:
        find_file(opened.at(writer.state), file.name, file.owner, file.role)
        writer.put("file", file.key, stated._asdict())
        writer.what = f"{file.name}: unmarked pressures are {pressures}"
    return done(opened.store, writer)


def take_out_file(project: FileName, file: StoredFile, *, by: str | None = None) -> Done:
    """Take a file out of a project, with the valves that only its sheets gave. Undoing the step brings it back."""
    opened = Project(project)
    of_its_sheets = _valves_only_in(opened, file)
    with opened.store.changing(by) as writer:
        find_file(opened.at(writer.state), file.name, file.owner, file.role)
        _drop(writer, file, of_its_sheets)
        whence = f" of revision {file.owner}" if file.role in REVISED else f" of {file.owner}"
        writer.what = f"Took out {file.name}{whence * bool(file.owner)}"
    return done(opened.store, writer)


def state_role(project: FileName, file: StoredFile, role: Role, *, by: str | None = None) -> Done:
    """Say that a file of the newest revision holds valves, a line list or piping classes, whatever it was taken for."""
    opened, stated = Project(project), file._replace(role=role)
    if file.role not in REVISED or role not in REVISED or file.owner != opened.state.revisions[-1]:
        raise refused("can only be read in another way while it is in the newest revision", file.name)
    if other := next((each for each in opened.state.every_file if each.key == stated.key), None):
        if other == file or other.sha256 != file.sha256 or not (other.worksheets and file.worksheets):
            raise refused("is the name of a file that is already read in that way", file.name)
        stated = other._replace(worksheets=[*other.worksheets, *file.worksheets])
    of_its_sheets = _valves_only_in(opened, file)
    opened.reading(stated, SUBJECTS[role])  # before the project is locked
    with opened.store.changing(by) as writer:
        find_file(opened.at(writer.state), file.name, file.owner, file.role)
        _drop(writer, file, of_its_sheets)
        writer.put("file", stated.key, stated._asdict())
        details = list(hold_from_sheets(opened, writer, [stated] * (role == "valves")))
        writer.what = f"{file.name}: each row is a {NOUNS[role]}"
    return done(opened.store, writer, details)


def _drop(writer: Writer, file: StoredFile, of_its_sheets: set[tuple[str, str]]) -> None:
    writer.put("file", file.key, None)
    for key, record in writer.state.records("held").items():
        if (hold := Hold(**record.value)).source == "sheet" and (key, hold.of_sheet) in of_its_sheets:
            writer.put("held", key, None)


def _valves_only_in(project: Project, file: StoredFile) -> set[tuple[str, str]]:
    def valves(each: StoredFile) -> set[tuple[str, str]]:
        return {(row.key, row.valve) for row in project.reading(each).rows if row.valve}

    others = (each for each in project.state.every_file if each.role == "valves" and each != file)
    return own.difference(*map(valves, others)) if file.role == "valves" and (own := valves(file)) else set()
