"""Tells what a file is from what it holds: valves, a line list, piping classes, test packages or a test's log."""

from typing import NamedTuple

from ..intake.piping import read_piping
from ..intake.sheets import Intake
from ..loading.problems import InputError
from ..model.parts import Problem
from ..model.section import Origin
from ..model.subjects import PACKAGE, VALVE, Subject
from .list_mappings import LISTS
from .logs import logs_in
from .project import Project
from .readings import Row
from .state import Role, StoredFile
from .worksheets import is_named_for_piping, worksheets_of

NOUNS: dict[Role, str] = {
    "valves": "valve",
    "offer": "valve",
    "lines": "line",
    "classes": "piping class",
    "packages": "test package",
    "log": "reading",
    "replies": "reply",
    "profile": "profile",
    "mapping": "mapping",
    "site": "site's answers",
    "catalogue": "catalogue",
    "form": "blank form",
}
# What the files of each role that is a form or a list are read as.
SUBJECTS: dict[Role, Subject] = {"valves": VALVE, "offer": VALVE, "packages": PACKAGE, **LISTS}
_TYPED = (".yaml", ".yml", ".json")
_ROWS_SAMPLED, _SURELY_A_LOG = 20, 200
# A column of dates or part numbers can pass for these, so a list that gives nothing else is no line list.
_IN_ANY_TABLE = {"line.number", "line.test_pressure", "line.test_package"}
_IN_DOUBT: tuple[Role, ...] = ("lines", "packages", "classes", "valves")


class FaultyLogError(InputError):
    """A file is a test log, but one of its cells keeps it from being used."""


class Recognised(NamedTuple):
    """A file in its role, and what could not be read of it. Its `size` is how many things it gives."""

    file: StoredFile
    size: int
    problems: list[Problem]
    notices: list[Problem]

    @property
    def summary(self) -> str:
        noun = NOUNS[self.file.role]
        return f"{self.size} {noun}{'' if self.size == 1 else 'es' if noun.endswith('s') else 's'}"


def recognise(project: Project, file: StoredFile, role: Role | None) -> list[Recognised]:
    """Return a file in the given role, or else in each that it turns out to have. Raises InputError if it has none.

    A line list may have a time and a pressure too, so a short file is a log only if it is not plainly something else.
    """
    if role not in (None, "log"):
        return [_in_one_role(project, file, role)]
    if not role and file.name.lower().endswith(_TYPED):
        return [_in_one_role(project, file, None)]
    try:
        logs, notices = logs_in(project, file)
    except InputError as error:
        if role:
            raise
        is_a_faulty_log = error.problems[0].location.startswith("cell")
        return _unless_a_log(project, file, 1, FaultyLogError(error.problems) if is_a_faulty_log else None)
    log = Recognised(file._replace(role="log"), sum(map(len, logs)), [], notices)
    if role or log.size >= _SURELY_A_LOG:
        return [log]
    try:
        return _unless_a_log(project, file, len(logs), InputError([]))
    except InputError:
        return [log]


def _unless_a_log(project: Project, file: StoredFile, logs: int, refusal: InputError | None) -> list[Recognised]:
    """Return a file's other roles. Raises the `refusal`, if there is one, unless they give more than a title block."""
    try:
        found = _by_worksheet(project, file) or [_in_one_role(project, file, None)]
    except InputError as error:
        raise refusal or error from None
    is_plain = found[0].file.role == "valves" and any(map(_is_of_a_valve, project.reading(found[0].file).rows))
    if refusal and not is_plain and not any(each.size > logs and each.file.role != "valves" for each in found):
        raise refusal
    return found


def _is_of_a_valve(row: Row) -> bool:
    entry = row.entry
    return bool(row.tag) and (not entry.origin.cells or _has_a_known_tag(entry.origin) or "flow" in str(entry.data))


def _by_worksheet(project: Project, file: StoredFile) -> list[Recognised]:
    """Return the parts of a workbook that has a line list or piping classes beside something else, or else nothing."""
    names = [grid.name for grid in worksheets_of(project, file)]
    if len(names) < 2:
        return []
    origins = (row.entry.origin for row in project.reading(file._replace(role="valves")).rows)
    of_valves = {own.cells["tag"].rpartition("!")[0].strip("'") for own in origins if _has_a_known_tag(own)}
    parts: dict[Role, list[str]] = {"valves": [], "lines": [], "classes": []}
    for name in names:
        parts[(name not in of_valves and _piping_role(project, file._replace(worksheets=[name]))) or "valves"].append(
            name
        )
    found = [_read_as(project, file._replace(role=role, worksheets=own), True) for role, own in parts.items() if own]
    found = [each for each in found if each.size]
    return found if len(found) > 1 else []


def _piping_role(project: Project, worksheet: StoredFile) -> Role | None:
    """One line number alone may be no more than a title block's, unless the worksheet's name bears it out."""
    if _is_plainly_of_valves(project, worksheet):
        return None
    least = 1 if any(map(is_named_for_piping, worksheet.worksheets or ())) else 2
    roles: tuple[Role, ...] = ("lines", "classes")
    return next((role for role in roles if _read_as(project, worksheet._replace(role=role), False).size >= least), None)


def _in_one_role(project: Project, file: StoredFile, role: Role | None) -> Recognised:
    """Return a file in the given role, or else in the first in which it gives something. Raises InputError if none."""
    problems: list[Problem] = []
    role = role or ("valves" if _is_plainly_of_valves(project, file) else None)
    for each in (role,) if role else _IN_DOUBT:
        found = _read_as(project, file._replace(role=each), is_stated=bool(role))
        if found.size:
            return found
        problems = found.problems if each in ("valves", role) else problems
    expected = "process data, data sheets, a line list, piping classes, test packages or a test log"
    raise InputError(problems or [Problem(file=file.name, location="", message=f"holds nothing; expected {expected}")])


def _is_plainly_of_valves(project: Project, file: StoredFile) -> bool:
    """A class table speaks of bodies and ratings too, but has neither a flow nor a column that is headed as tags."""
    entries = (row.entry for row in project.reading(file._replace(role="valves")).rows[:_ROWS_SAMPLED] if row.tag)
    return any("conditions" in each.data or not each.origin.cells or _has_a_known_tag(each.origin) for each in entries)


def _has_a_known_tag(origin: Origin) -> bool:
    return "tag" in origin.cells and "tag" not in origin.to_confirm


def _gives_a_design(package: Row) -> bool:
    """A table with nothing but names is no list of test packages, though its first column could be taken for them."""
    cells = package.entry.origin.cells
    return not cells or any("design_" in path for path in cells)


def _read_as(project: Project, file: StoredFile, is_stated: bool) -> Recognised:
    if file.role in LISTS:
        intake, rows = Intake(VALVE), Intake(LISTS[file.role])
        if file.name.lower().endswith(_TYPED) and file.role == "lines" and not is_stated:
            is_of_packages = _read_as(project, file._replace(role="packages"), False).size
            if is_of_packages:
                return Recognised(file, 0, [], [])
        (reading := project.reading(file, rows.subject)).add_to(rows)
        rows.entries = [row.entry for row in reading.rows]
        piping = read_piping(intake, *((rows, None) if file.role == "lines" else (None, rows)))
        listed = piping.lines or piping.classes
        given = {path for each in listed.values() for row in each.rows for path in row.texts}
        return Recognised(
            file, len(listed) if is_stated or given - _IN_ANY_TABLE else 0, intake.problems, intake.notices
        )
    subject = PACKAGE if file.role == "packages" else VALVE
    reading = project.reading(file, subject)
    named = [row for row in reading.rows if row.tag]
    if subject is PACKAGE and not is_stated and not any(map(_gives_a_design, named[:_ROWS_SAMPLED])):
        named = []
    checked = (row.entry.validate(subject, None) for row in (reading.rows if named or not reading.problems else ()))
    problems = reading.problems + [problem for found in checked if isinstance(found, list) for problem in found]
    return Recognised(file, len({row.key for row in named}), problems, reading.notices)
