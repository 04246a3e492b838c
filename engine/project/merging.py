"""Joins the parts of one test package that several files give, or that one file gives under several spellings."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import Any, cast

from ..explanation.wording import listed as in_a_list
from ..intake.entries import Fault, Unchecked
from ..intake.sheets import Intake
from ..loading.paths import nested, split_path
from ..model.parts import Problem
from ..model.subjects import PACKAGE
from ..units.spelling import lower_first, quoted
from .differences import is_same
from .edits import faults_by_path, fields_of
from .project import Project
from .readings import is_given
from .state import StoredFile
from .valves import Items, Listed

GIVEN_TWICE = " is given twice: "
_OUTWARDS = {"elevation.highest": 1, "elevation.lowest": -1}
_ONLY_WORDS = (PACKAGE.key, "service", "line.service", "notes", "document.")  # of which the first is kept


class MergedPackages(Items):
    """Each package is one test with one verdict, however many files have a share of it."""

    def __init__(self, project: Project, files: list[StoredFile]) -> None:
        super().__init__(project, files, PACKAGE)

    def as_given(self, listed: Listed) -> list[Unchecked]:
        entries = super().as_given(listed)
        return [_merged(entries)] if entries[1:] and all(fields_of(each.data, PACKAGE) for each in entries) else entries

    def account(self, intake: Intake) -> None:
        super().account(intake)
        intake.problems += self.contradictions()

    def contradictions(self) -> Iterator[Problem]:
        """Yield each value that two files give differently, unless it has been typed in."""
        for listed in (listed for listed in self.listed.values() if listed.rows[1:]):
            faults = (fault for entry in self.as_edited(listed).entries for fault in entry.faults)
            told = (f"{fault.message}. Neither is used" for fault in faults if GIVEN_TWICE in fault.message)
            yield from (Problem(file="", location=listed.tag, message=message) for message in told)


def _merged(entries: list[Unchecked]) -> Unchecked:
    """A value on which two parts disagree is a fault, so that there is no pack until it is typed in or withdrawn."""
    first, fields, places, faults = entries[0].origin, dict[str, Any](), dict[str, str](), dict[str, Fault]()
    cells, unplaced = dict(first.cells), list[Fault]()
    for entry in entries:
        origin = entry.origin
        placed = faults_by_path(entry, PACKAGE)
        unplaced += (fault for fault in entry.faults if fault not in placed.values())
        for path, fault in placed.items():
            faults[path] = fault._replace(case=split_path(path, PACKAGE)[1] or "")
        for path, value in fields_of(entry.data, PACKAGE).items():
            place = ", ".join(filter(None, (origin.file, origin.cells.get(path))))
            if not is_given(fields.get(path)) or _is_further_out(path, value, fields[path]):
                fields[path], places[path] = value, place
                cells[path] = origin.cells.get(path, "") if origin.file == first.file else place
            elif is_given(value) and _disagree(path, value, fields[path]):
                faults[path] = _contradiction(path, (value, place), (fields[path], places[path]))
    names = list(dict.fromkeys(entry.name(PACKAGE) or "" for entry in entries))
    spelt = [f"{in_a_list(list(map(quoted, names)))} are taken for one package."] * (len(names) > 1)
    origin = replace(
        first,
        cells={path: cell for path, cell in cells.items() if cell and path not in faults},
        notes=tuple(dict.fromkeys((*(note for entry in entries for note in entry.origin.notes), *spelt))),
        unread=tuple(cell for entry in entries for cell in entry.origin.unread),
        to_confirm={path: why for entry in entries for path, why in entry.origin.to_confirm.items()},
    )
    every = (*faults.values(), *unplaced)
    data = nested({path: value for path, value in fields.items() if path not in faults}, PACKAGE)
    is_refused = any(entry.is_refused for entry in entries) or any(fault.is_fatal for fault in every)
    return replace(entries[0], data=data, origin=origin, faults=every, is_refused=is_refused)


def _is_further_out(path: str, value: Any, other: Any) -> bool:
    """Whether a height lies beyond the one so far: above the highest point, or below the lowest."""
    if path not in _OUTWARDS or not is_given(value) or not (reader := PACKAGE.fields[path].reader):
        return False

    def reach(height: Any) -> float:
        try:
            return _OUTWARDS[path] * cast(float, reader.read(height, {}))
        except ValueError:
            return inf  # so that it is kept, and validation reports it

    return reach(value) > reach(other)


def _disagree(path: str, value: Any, other: Any) -> bool:
    is_exempt = path in _OUTWARDS or PACKAGE.field_of(path).startswith(_ONLY_WORDS)
    return not is_exempt and not is_same(path, value, other, PACKAGE)


def _contradiction(path: str, one: tuple[Any, str], other: tuple[Any, str]) -> Fault:
    field, name = PACKAGE.field_of(path), split_path(path, PACKAGE)[1] or ""
    label = lower_first(PACKAGE.fields[field].label) if field in PACKAGE.fields else field
    given = " and ".join(f"{quoted(value)} in {place}" for value, place in (other, one))
    return Fault(field, f"the {label}{f' of {name}' * bool(name)}{GIVEN_TWICE}{given}", one[1], case=name)
