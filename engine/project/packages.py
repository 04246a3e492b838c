"""The test packages of a project as the jobs take them: with the edits, and with what their piping classes lay down."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from ..explanation.as_read import label_of
from ..intake.entries import Unchecked
from ..intake.line_keys import class_in_number, code_key
from ..intake.piping import Piping
from ..intake.sheets import Intake
from ..loading.paths import nested, split_path
from ..loading.spellings import key_of
from ..model.neighbours import Stated
from ..model.piping import IN_A_PACKAGE, OF_A_CLASS
from ..model.subjects import PACKAGE, VALVE
from ..units.sizes import nearest_nps
from .differences import is_same
from .edits import fields_of
from .merging import GIVEN_TWICE, MergedPackages
from .parts import part_named_by
from .piping import add_piping
from .project import Project
from .readings import is_given
from .valves import Built, Listed


class Packages(MergedPackages):
    """Those of the newest revision: from its files of packages, and from its line list."""

    def __init__(self, project: Project) -> None:
        super().__init__(project, project.state.files("packages") + project.state.files("lines"))
        self._as_they_stood: dict[int, Packages] = {}

    def built(self, listed: Listed) -> Built:
        built = super().built(listed)
        entries = (self._as_logged(_with_reservations(entry, listed), listed) for entry in built.entries)
        return built._replace(entries=list(map(self._in_its_classes, entries)))

    def line_names(self, key: str) -> set[str]:
        """Return the lines of the package with this key, if there is one."""
        entries = self.as_edited(self.listed[key]).entries if key in self.listed else []
        return {name for entry in entries for name in part_names(entry.data, "lines")}

    @cached_property
    def _log_steps(self) -> dict[str, int]:
        """The step that added each package's log, where a later one may have changed the package."""
        state = self.project.state
        steps = {key_of(file.owner): state.records("file")[file.key].step for file in state.files("log")}
        last = state.last_change_of("file", "edit", "placing") if steps else 0
        return {key: step for key, step in steps.items() if step < last}

    def _as_logged(self, entry: Unchecked, listed: Listed) -> Unchecked:
        """Mark each line that has joined a package since its log was added, unless someone has vouched for it."""
        if not (step := self._log_steps.get(listed.key)):
            return entry
        if step not in self._as_they_stood:
            self._as_they_stood[step] = Packages(self.project.at(self.project.state.after_step(step)))
        then, fields = (
            set(map(key_of, self._as_they_stood[step].line_names(listed.key))),
            fields_of(entry.data, PACKAGE),
        )
        new = {f"lines.{name}.in_logged_test" for name in self.line_names(listed.key) if key_of(name) not in then}
        return (
            replace(entry, data=nested(fields | dict.fromkeys(new - fields.keys(), False), PACKAGE))
            if new and fields
            else entry
        )

    @cached_property
    def _piping(self) -> Piping | None:
        return add_piping(self.project, Intake(VALVE)).piping if self.project.state.files("classes") else None

    def _in_its_classes(self, entry: Unchecked) -> Unchecked:
        """Fill each line's blank rating, material and schedule from its class, unless it was edited to blank."""
        if not self._piping:
            return entry
        fields, origin, taken = fields_of(entry.data, PACKAGE), entry.origin, dict[str, Stated]()
        unread = {cell.field for cell in origin.unread}
        for name in part_names(entry.data, "lines"):
            for field, stated in _laid_down(self._piping, name, fields.get(f"lines.{name}.size")).items():
                path = f"lines.{name}.{split_path(field, PACKAGE)[2]}"
                if not is_given(fields.get(path)) and origin.sources.get(path) != "edit" and field not in unread:
                    taken[path] = stated
        if not taken:
            return entry
        places = origin.places | {path: stated.place for path, stated in taken.items()}
        origin = replace(origin, sources=origin.sources | dict.fromkeys(taken, "classes"), places=places)
        data = nested(fields | {path: stated.text for path, stated in taken.items()}, PACKAGE)
        return replace(entry, data=data, origin=origin)


def part_names(data: Any, section: str) -> list[str]:
    """Return the names in one list of a package, as it is written."""
    parts = filter(None, map(part_named_by, fields_of(data, PACKAGE)))
    return [name for own, name in parts if own == section]


def _laid_down(piping: Piping, number: str, size: object) -> dict[str, Stated]:
    """Return what a line's class says, by the fields of a package's line."""
    line = piping.lines.get(piping.finder.find(number) or "")
    named = line and line.text("line.piping_class")
    if not (spec := piping.classes.get(code_key(named) if named else class_in_number(number, piping.classes) or "")):
        return {}
    values = spec.for_size(_inches(size), OF_A_CLASS, "").values
    return {IN_A_PACKAGE[path]: stated for path, stated in values.items() if path in IN_A_PACKAGE}


def _inches(size: object) -> float | None:
    reader = PACKAGE.fields["line.size"].reader
    try:
        return nearest_nps(reader.read(size, {})) if reader and size else None
    except ValueError:
        return None


def _with_reservations(entry: Unchecked, listed: Listed) -> Unchecked:
    """Say where the package has been made to differ from its files, as whoever signs its certificate must know."""
    told = []
    for edit in (edit for edit in listed.edits if edit.field != PACKAGE.key):
        was, part = edit.unreadable or edit.was, part_named_by(edit.field)
        if part and was and edit.value is None:
            told.append(f"{part[1]} has been taken out of this package, though its file puts it here.")
        elif (
            was is not None
            and entry.origin.sources.get(edit.field) == "edit"
            and not is_same(edit.field, edit.value, was, PACKAGE)
        ):
            typed = "left blank" if edit.value is None else f"typed as {edit.value}"
            _, is_disputed, both = str(was).partition(GIVEN_TWICE)
            in_files = f"Its files disagree: {both}" if is_disputed else f"Its file says: {was}"
            told.append(f"{label_of(edit.field, PACKAGE)} is {typed}. {in_files}.")
    return replace(entry, origin=replace(entry.origin, reservations=tuple(told))) if told else entry
