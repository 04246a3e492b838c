"""Bringing a file in: what was read, beside where it came from, and what is left to confirm or to place."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Form, HTTPException, Response
from fastapi.responses import RedirectResponse

from ...explanation.as_read import label_of
from ...jobs.projects.editing import project_set
from ...jobs.projects.filing import (
    find_file,
    in_words,
    place_value,
    state_pressures,
    state_role,
    take_back_placing,
)
from ...jobs.projects.reviewing import Review, review
from ...loading.problems import refused
from ...loading.spellings import key_of
from ...model.subjects import VALVE, Subject
from ...project.list_mappings import IGNORE, LISTS, placeable_fields
from ...project.placings import Section, grids_of, lines_of, placings_of, with_lines
from ...project.project import Project
from ...project.roles import SUBJECTS
from ...project.state import REVISED, StoredFile
from ...units.display import UnitSystem
from ...units.quantities import UNMARKED
from ...units.spelling import quoted, suggestion
from ...units.table import PressureBasis
from ..downloads import attachment
from ..excerpts import Crop, Source, Table
from ..visits import Visit, Visiting

router = APIRouter(prefix="/projects/{name}/files", include_in_schema=False)

_USUAL_CASES = ("min", "normal", "max")
_ROLES = {"valves": "valves", "lines": "a line list", "classes": "piping classes"}
_MOST_TO_PLACE, _MOST_UNUSED = 80, 200


@dataclass
class Opened:
    """A visit to one file of a project, and perhaps to one of its tags."""

    visit: Visit
    file: StoredFile
    tag: str | None

    def url(self, part: str = "read", **query: object) -> str:
        return file_address(self.visit, self.file, part, **{"tag": self.tag} | query)


def file_address(visit: Visit, file: StoredFile, part: str = "read", **query: object) -> str:
    return visit.url("files", part, file=file.name, of=file.owner, role=file.role, **query)


def _opened(
    visit: Visiting, file: str, of: str | None = None, role: str | None = None, tag: str | None = None
) -> Opened:
    return Opened(visit, find_file(visit.project, file, of, role), tag)


Opening = Annotated[Opened, Depends(_opened)]


def field_names(subject: Subject, cases: list[str]) -> dict[str, str]:
    """Return the name of each field in which a value can be placed, by its path. No two names are alike."""
    if subject in LISTS.values():
        return {path: reader.fields[path].label for path, reader in placeable_fields(subject).items()}
    names: dict[str, str] = {}
    uses = Counter(field.label for path, field in subject.fields.items() if "condition." not in path)
    for path, field in subject.fields.items():
        section, _, name = path.rpartition(".")
        if section == "condition":
            each = dict.fromkeys((*_USUAL_CASES, *cases))
            names |= {f"conditions.{case}.{name}": f"{field.label} ({case})" for case in each}
            names[path] = f"{field.label} (the case of its row or column)"
        elif path != "waivers" and field.kind != "table":
            is_plain = not section or uses[field.label] == 1
            names[path] = field.label if is_plain else f"{section.capitalize()}: {field.label}"
    return names | ({"case": "Name of the case"} if subject is VALVE else {})


def _reviewed(
    path: Path, file: StoredFile, tag: str | None, units: UnitSystem
) -> tuple[Review, dict[str, Table | Crop | None], list[Table | Crop]]:
    """Return a file's review, the surroundings of each cell that it names, and the worksheets or pages of its tag."""
    project = Project(path)
    found, source = review(project, file, tag, units), Source(project, file)
    found.to_place, found.unused = found.to_place[:_MOST_TO_PLACE], found.unused[:_MOST_UNUSED]
    marks = {cell.cell: "unread" for cell in found.unused} | {each.cell: "read" for each in found.values if each.cell}
    cells = [*marks, *(each.cells[0].cell for each in found.to_place)]
    return found, {cell: source.around(cell, found.first_row) for cell in cells}, source.whole(marks)


def _worked_out(opened: Opened) -> tuple[Review, dict[str, Table | Crop | None], list[Table | Crop]]:
    visit, file = opened.visit, opened.file
    if file.role not in SUBJECTS:
        raise HTTPException(404, "This file holds no valves, lines or classes to show.")
    return visit.worked_out(f"Reading {file.name}", _reviewed, visit.path, file, opened.tag, visit.units)


@router.get("/read")
def what_was_read(opened: Opening) -> Response:
    file, (found, excerpts, sheets) = opened.file, _worked_out(opened)
    subject = SUBJECTS[file.role]
    names = field_names(subject, found.cases)
    asks_basis = file.role == "valves" and (file.pressures or any(UNMARKED in each.message for each in found.problems))
    shown: dict[str, Any] = {
        "opened": opened,
        "review": found,
        "excerpts": excerpts,
        "sheets": sheets,
        "subject": subject,
        "names": names,
        "asks_basis": asks_basis,
        "other_roles": _other_roles(opened),
        "placed": {each.record_key: in_words(each) for each in found.placings},
        "name_of": lambda path: names.get(path) or label_of(path, subject),
    }
    return opened.visit.page("reading", file.name, "files", **shown)


def _other_roles(opened: Opened) -> dict[str, str]:
    """Return what else a table of the newest revision could be read as."""
    file, revisions = opened.file, opened.visit.project.state.revisions
    may_change = file.role in REVISED and file.owner == revisions[-1] and grids_of(opened.visit.project, file)
    return {role: words for role, words in _ROLES.items() if may_change and role != file.role}


@router.get("/arrived")
def arrived(opened: Opening) -> Response:
    """Go on from a file that has just come in to whatever most needs a person."""
    visit, file = opened.visit, opened.file
    if file.role not in ("valves", *LISTS):
        return visit.go("tests" if file.role in ("packages", "log") else "files")
    found = _worked_out(opened)[0]
    if file.role in LISTS:
        is_whole = found.tags and not (found.to_place or found.problems)
        return (
            visit.go("tests" if file.role == "lines" else "files") if is_whole else RedirectResponse(opened.url(), 303)
        )
    needs_a_basis = any(UNMARKED in each.message for each in found.problems)
    needs_a_look = found.to_confirm or any(each.section != "cells" for each in found.to_place) or not found.tags
    if len(found.tags) == 1 and found.listed_as and not needs_a_basis and (found.tags[found.tag] or not needs_a_look):
        return visit.go("valves", found.listed_as)
    return RedirectResponse(opened.url() if needs_a_look or found.problems else visit.url(), 303)


@router.get("/picture")
def picture(opened: Opening, page: str) -> Response:
    source = Source(opened.visit.project, opened.file)
    if not (grid := next((grid for grid in source.grids if grid.name == page and grid.boxes), None)):
        raise HTTPException(404)
    return Response(source.picture(grid)[0], media_type="image/png")


@router.get("/mapping")
def mapping(opened: Opening) -> Response:
    project, file = opened.visit.project, opened.file
    lines = lines_of(project, file, placings_of(project, file, SUBJECTS.get(file.role, VALVE)))
    if file.role in LISTS or not (own := with_lines(project.mapping_of(file), lines)):
        raise HTTPException(404, "Nothing has been placed in this file.")
    return attachment(own.content, f"{PurePath(file.name).stem}-mapping.yaml")


@router.post("/place")
def place(
    opened: Opening,
    section: Annotated[Section, Form()],
    key: Annotated[str, Form()],
    answer: Annotated[str, Form()] = "",
    named: Annotated[str, Form()] = "",
    unit: Annotated[str, Form()] = "",
    field: Annotated[str, Form()] = "",
) -> Response:
    """The `answer` is a suggestion that was pressed. Without one, it is the field whose name was typed."""
    answer = answer or _path_named(named, field_names(SUBJECTS.get(opened.file.role, VALVE), _cases_in(named)))
    answer += f" ({unit.strip()})" if unit.strip() and answer != IGNORE else ""
    then = opened.url() + "#to-place"
    return opened.visit.change(f"Placing {quoted(key)}", then, place_value, opened.file, section, key, answer, field)


def _cases_in(named: str) -> list[str]:
    case = named.rpartition("(")[2].rstrip(") ")
    return [case] if "(" in named and case and "." not in case and not case.startswith("the case") else []


def _path_named(named: str, names: dict[str, str]) -> str:
    """A field may be named without its section, if no other has that name."""
    exact = [path for path, name in names.items() if key_of(name) == key_of(named)]
    found = exact or [path for path, name in names.items() if key_of(name.partition(": ")[2]) == key_of(named)]
    if not key_of(named) or not (exact or len(found) == 1):
        hint = suggestion(named, list(names.values())) or "; start to type, and choose one from the list"
        raise refused(f"There is no one field named {quoted(named)}{hint}" if named.strip() else "Choose a field first")
    return found[0]


@router.post("/unplace")
def unplace(opened: Opening, placing: Annotated[str, Form()]) -> Response:
    take_back_placing(opened.visit.path, placing, by=opened.visit.by)
    return RedirectResponse(opened.url() + "#to-place", 303)


@router.post("/pressures")
def pressures(opened: Opening, basis: Annotated[PressureBasis, Form()]) -> Response:
    return opened.visit.change(f"Reading {opened.file.name}", opened.url(), state_pressures, opened.file, basis)


@router.post("/role")
def read_as(opened: Opening, wanted: Annotated[Literal["valves", "lines", "classes"], Form()]) -> Response:
    then = file_address(opened.visit, opened.file._replace(role=wanted))
    return opened.visit.change(f"Reading {opened.file.name}", then, state_role, opened.file, wanted)


@router.post("/confirm")
def confirm(
    opened: Opening, path: Annotated[list[str] | None, Form()] = None, every: Annotated[bool, Form()] = False
) -> Response:
    """A value is confirmed by an edit that gives it again."""
    found = review(opened.visit.project, opened.file, opened.tag)
    wanted = found.to_confirm if every else found.to_confirm & set(path or ())
    values = {each.field: each.written for each in found.values if each.field in wanted}
    if not values:
        raise refused("Tick the values that you have checked against the page")
    project_set(opened.visit.path, found.listed_as, values, by=opened.visit.by)
    return RedirectResponse(opened.url(tag=found.tag), 303)
