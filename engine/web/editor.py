"""The boxes in which the values of a valve, a test package or the site are shown and edited."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..documents.phrases import upper_first
from ..explanation.as_read import label_of
from ..intake.entries import Unchecked
from ..jobs.projects.editing import SITE, as_text, item_named, values_of
from ..loading.problems import dotted
from ..model.parts import Problem
from ..model.section import Input
from ..model.writing import as_data
from ..project.differences import is_same
from ..project.edits import Edit, faults_by_path, fields_of, value_in
from ..project.valves import Items, Listed, Valves
from .typed import choices_of, in_a_box, usual_unit
from .visits import Visit

_SOURCES = {"site": "site", "lines": "line list", "classes": "class", "valves": "its sheet", "held": "held"}
# What a reader's message says for the command line, as it is said at a box.
_REWORDED = (
    (r",? or pass --pressures gauge or --pressures absolute", ""),
    (r"(?<=[a-z])_(?=[a-z])", " "),
)


@dataclass
class Box:
    """One field. `seen` is its value as the project has it, by which a change by someone else is noticed.

    `source` says in brief where the value came from, and `detail` in full. `in_file` is what the file says in place of
    an edit, `set_aside` an edit that a later file contradicts, and `doubt` why the value is to be confirmed.
    """

    tag: str
    path: str
    label: str
    text: str = ""
    unit: str = ""
    seen: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    takes_any_text: bool = True
    source: str = ""
    detail: str = ""
    in_file: str | None = None
    set_aside: str | None = None
    doubt: str = ""
    mistake: str = ""

    @property
    def id(self) -> str:
        return re.sub(r"[^A-Za-z0-9_.]", lambda found: f"-{ord(found[0]):x}", f"{self.tag}.{self.path}")

    def shows(self, text: str, unit: str) -> bool:
        """Whether what was typed is just what the box already has."""
        return (text.strip(), unit) == (self.text, self.unit) and not self.mistake

    @property
    def needs_attention(self) -> bool:
        return bool(self.mistake or self.doubt or self.set_aside is not None)


def at_a_box(message: str) -> str:
    """Return a reader's message as a sentence, with no flag or field name in it."""
    for pattern, words in _REWORDED:
        message = re.sub(pattern, words, message)
    return f"{upper_first(message).rstrip('.')}."


class Editor:
    """Makes the boxes of one item. `entry` is the item as it is judged, if that has more than the project gives it."""

    def __init__(self, visit: Visit, items: Items, listed: Listed, entry: Unchecked | None = None) -> None:
        self.visit, self.items, self.listed, self.subject = visit, items, listed, items.subject
        self.tag, self.own_values = listed.tag if listed.key else SITE, values_of(items, listed)
        built = items.built(listed) if listed.key else None
        self.entry = entry or (built.entries[0] if built else Unchecked({}))
        self.values = fields_of(self.entry.data, self.subject) if entry else self.own_values
        edits = listed.edits if listed.key else items.project.edits(self.subject).get("", [])
        self._edits = {edit.field.lower(): edit for edit in edits}
        self._conflicts = {each.edit.field.lower() for each in built.conflicts} if built else set()
        self._faults = faults_by_path(self.entry, self.subject)

    @classmethod
    def of(cls, visit: Visit, tag: str) -> "Editor":
        """Return the editor of a valve, a test package or 'site'. Raises InputError if there is no such tag."""
        return cls(visit, *item_named(visit.project, tag))

    @cached_property
    def paths(self) -> list[str]:
        """The paths that have a value, an edit or a fault, and so must be on show."""
        given = (path for path, value in self.values.items() if value is not None)
        paths = dict.fromkeys((*given, *(edit.field for edit in self._edits.values()), *self._faults))
        return [path for path in paths if self.can_edit(path)]

    def can_edit(self, path: str) -> bool:
        return self.subject.field_of(path) in self.subject.fields and path not in (self.subject.key, "waivers")

    def edit_of(self, path: str) -> Edit | None:
        return self._edits.get(path.lower())

    def is_the_files_own(self, path: str, typed: str) -> bool:
        """Whether typing this over an edit only puts back what the file says, or the blank that it leaves."""
        edit = self.edit_of(path)
        if not (edit and self.listed.key) or path.lower() in self._conflicts:
            return False
        return (
            is_same(path, typed, edit.was, self.subject)
            if typed and edit.was is not None
            else not typed and edit.was is None
        )

    def changed_by(self, path: str) -> str:
        """Return who made a field's edit, if it has one."""
        return self.items.project.state.steps[edit.step - 1].by if (edit := self.edit_of(path)) else "Someone"

    def boxes(self, paths: Iterable[str]) -> list[Box]:
        return [self.box(path) for path in paths if self.can_edit(path)]

    def box(self, path: str) -> Box:
        own, written = self.subject.fields[self.subject.field_of(path)], value_in(self.values, path)
        box = Box(self.tag, path, label_of(path, self.subject), seen=as_text(value_in(self.own_values, path)))
        box.text, box.unit = self._shown(path, written)
        box.choices, box.takes_any_text = choices_of(own), own.is_open or own.kind == "words" or not choices_of(own)
        box.doubt, box.mistake = self.entry.origin.to_confirm.get(path, ""), self._mistakes.get(path, "")
        self._trace(box, written)
        if fault := value_in(self._faults, path):
            left = next((cell.value for cell in self.entry.origin.unread if cell.cell == fault.cell), box.text)
            box.text, box.mistake = left, at_a_box(fault.message)
            box.source, box.detail = fault.cell.rpartition("!")[2], f"{self.entry.origin.file}, {fault.cell}"
        if own.takes_a_unit and not box.unit and not re.search("[a-z]{2}", box.text):
            box.unit = self._unit_for(path)
        return box

    def worded(self, path: str, written: Any) -> str:
        """Return a value of one of the item's fields in the viewer's units."""
        text, unit = in_a_box(written, self.subject.field_of(path), self.subject, self.visit.units)
        text = choices_of(self.subject.fields[self.subject.field_of(path)]).get(text, text)
        return (f"DN {text}" if unit == "DN" else f"{text} {unit}").strip() or "blank"

    def _shown(self, path: str, written: Any) -> tuple[str, str]:
        name = self.subject.field_of(path)
        if written and self.subject.fields[name].kind == "table" and isinstance(self._model, Input):
            return as_text(fields_of(as_data(self._model, self.visit.units), self.subject).get(path)), ""
        return in_a_box(written, name, self.subject, self.visit.units)

    def _unit_for(self, path: str) -> str:
        """Return the unit for an empty box: that of the same field in another case or line, or else the usual one."""
        name = self.subject.field_of(path)
        alike = (self._shown(own, value)[1] for own, value in self.values.items() if self.subject.field_of(own) == name)
        phase = in_a_box(self.values.get("fluid.phase"), "fluid.phase", self.subject, "si")[0] if "flow" in name else ""
        return next(filter(None, alike), "") or usual_unit(self.subject.fields[name].kind, self.visit.units, phase)

    def _trace(self, box: Box, written: Any) -> None:
        """Say where a box's value came from."""
        origin, path, edit = self.entry.origin, box.path, self.edit_of(box.path)
        source = origin.sources.get(path, "edit" if edit and not self.listed.key else "")
        if edit and path.lower() in self._conflicts:
            box.set_aside = self.worded(path, edit.value)
        if edit and source == "edit":
            step = self.items.project.state.steps[edit.step - 1]
            box.source, box.detail = "edited" if edit.was is not None else "typed", f"By {step.by}, {step.at[:10]}"
            box.in_file = self.worded(path, edit.was) if edit.was is not None else None
        elif source == "held" and isinstance(self.items, Valves) and (hold := self.items.hold(self.listed)):
            box.source, box.detail = "held", f"The held valve: {hold.name}"
        elif source in _SOURCES:
            box.source, box.detail = _SOURCES[source], origin.places.get(path, "")
        elif written is not None:
            cell = origin.cells.get(path, "")
            box.source = re.split("!|, ", cell)[-1] or "file"
            box.detail = ", ".join(filter(None, (origin.file, cell)))

    @cached_property
    def _model(self) -> Input | list[Problem]:
        return self.entry.validate(self.subject, None) if self.listed.key else []

    @cached_property
    def _mistakes(self) -> dict[str, str]:
        """Return by path what is wrong with the values that a file gives."""
        problems = self._model if isinstance(self._model, list) else []
        paths = {dotted(path.split(".")): path for path in self.values}
        places = ((problem.location.rpartition(", ")[2], problem) for problem in problems)
        return {paths[place]: at_a_box(problem.message) for place, problem in places if place in paths}
