"""A project's line list and piping classes, as the valves are checked against them."""

from collections.abc import Iterator
from dataclasses import replace

from ..intake.entries import Unchecked
from ..intake.sheets import Intake
from ..loading.paths import nested, split_path
from ..model.piping import LINES, ON_A_LINE_LIST
from ..model.subjects import PACKAGE, VALVE
from .edits import fields_of
from .list_mappings import LISTS
from .memory import digest_of
from .merging import MergedPackages
from .project import Project
from .state import Role, StoredFile

Cell = tuple[str | None, str | None]  # a file, and a cell of it

_BEARING_ON_THE_LISTS: tuple[Role, ...] = (*LISTS, "packages")  # a file of packages can set a correction aside
_MOST_AT_HAND = 8
_at_hand: dict[str, Intake] = {}  # the latest lists, which a server would otherwise unpack for every request


def piping_digest(project: Project) -> str:
    """Return a hash that changes whenever the lists do: by a file, a placing or the correction of a line."""
    files = [project.state.files(role) for role in _BEARING_ON_THE_LISTS]
    placings = [record for record in project.state.records("placing").values() if record.value["subject"] in LISTS]
    edits = [edit for own in project.edits(PACKAGE).values() for edit in own if edit.field.startswith("lines.")]
    return digest_of(files, project.forms_digest, placings, edits)


def add_piping(project: Project, intake: Intake) -> Intake:
    """Give an intake the project's line list and classes, with whatever could not be read of them."""
    if (read := _at_hand.get(key := piping_digest(project))) is None:
        read = Intake(VALVE).with_piping(list_of(project, "lines"), list_of(project, "classes"))
        for old in list(_at_hand)[:-_MOST_AT_HAND]:
            _at_hand.pop(old, None)
        _at_hand[key] = read
    intake.take_in(read)
    intake.piping = read.piping
    return intake


def list_of(project: Project, role: Role, revision: str | None = None) -> Intake | None:
    """Return the rows of a revision's line list or classes, by default the newest's. None if it has no such file."""
    if not (files := project.state.files(role, revision)):
        return None
    intake, corrected = Intake(LISTS[role]), _corrections(project, files) if role == "lines" else {}
    for file in files:
        reading, mended = project.reading(file, intake.subject), set[str]()
        for entry in (row.entry for row in reading.rows):
            values = corrected.get(_row_of(entry), {})
            intake.entries.append(_corrected(entry, values) if values else entry)
            mended.update(fault.cell for fault in entry.faults if fault.field in values)
        reading.without_faults_in(mended).add_to(intake)
    if corrected:
        intake.add_to_digest(digest_of(corrected))
    return intake


def _row_of(line: Unchecked) -> Cell:
    """Return what tells a row of a line list from the others: the cell of its number."""
    return line.origin.file, line.origin.cells.get(LINES.key)


def _corrections(project: Project, files: list[StoredFile]) -> dict[Cell, dict[str, str | None]]:
    """Return the values that have been typed over each row of the line list. A line is edited in its test package."""
    found: dict[Cell, dict[str, str | None]] = {}
    if project.edits(PACKAGE).keys() - {""}:
        packages = MergedPackages(project, project.state.files("packages") + files)
        for listed in (listed for listed in packages.listed.values() if listed.edits):
            origins = [row.entry.origin for row in listed.rows]
            for name, path, value in (
                each for entry in packages.as_edited(listed).entries for each in _edits_in(entry)
            ):
                for origin in (origin for origin in origins if f"lines.{name}.line" in origin.cells):
                    found.setdefault((origin.file, origin.cells[f"lines.{name}.line"]), {})[path] = value
    return found


def _edits_in(package: Unchecked) -> Iterator[tuple[str, str, str | None]]:
    """Yield the line, the field as a line list names it, and the text of each edit that is in force."""
    values = fields_of(package.data, PACKAGE)
    for path in (path for path, source in package.origin.sources.items() if source == "edit"):
        section, name, field = split_path(path, PACKAGE)
        if section == "lines" and name and (own := ON_A_LINE_LIST.get(f"line.{field}")):
            text = str(values.get(path) or "")
            yield name, own, None if text.lower() in ("", "none") else text  # 'none': all-welded


def _corrected(line: Unchecked, values: dict[str, str | None]) -> Unchecked:
    fields, origin = fields_of(line.data, LINES) | values, line.origin
    cells = origin.cells | dict.fromkeys(values, f"{origin.place}, as edited")
    unread = tuple(cell for cell in origin.unread if cell.field not in values)
    data = nested({path: value for path, value in fields.items() if value is not None}, LINES)
    return replace(line, data=data, origin=replace(origin, cells=cells, unread=unread))
