"""The test packages of a project as the jobs take them: with the edits, and with what their piping classes lay down."""

from dataclasses import replace
from functools import cached_property

from ..intake.entries import Unchecked
from ..intake.line_keys import class_in_number, code_key
from ..intake.piping import Piping
from ..intake.sheets import Intake
from ..loading.paths import nested, split_path
from ..model.neighbours import Stated
from ..model.piping import IN_A_PACKAGE, OF_A_CLASS
from ..model.subjects import PACKAGE, VALVE
from ..units.sizes import nearest_nps
from .differences import is_same
from .edits import fields_of
from .parts import part_named_by
from .piping import add_piping
from .project import Project
from .readings import is_given
from .valves import Built, Items, Listed


class Packages(Items):
    """Those of the newest revision: from its files of packages, and from its line list."""

    def __init__(self, project: Project) -> None:
        super().__init__(project, project.state.files("packages") + project.state.files("lines"), PACKAGE)

    def built(self, listed: Listed) -> Built:
        built = super().built(listed)
        return built._replace(entries=[self._in_its_classes(_with_what_was(entry, listed)) for entry in built.entries])

    @cached_property
    def _piping(self) -> Piping | None:
        return add_piping(self.project, Intake(VALVE)).piping if self.project.state.files("classes") else None

    def _in_its_classes(self, entry: Unchecked) -> Unchecked:
        """Fill each line's blank rating, material and schedule from its class, unless it was edited to blank."""
        if not self._piping:
            return entry
        fields, origin, taken = fields_of(entry.data, PACKAGE), entry.origin, dict[str, Stated]()
        unread = {cell.field for cell in origin.unread}
        for _, name in (part for part in map(part_named_by, fields) if part and part[0] == "lines"):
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


def _with_what_was(entry: Unchecked, listed: Listed) -> Unchecked:
    """Note beside each value that was typed over a file's what the file says, as a certificate must tell of that."""
    overriding = (edit for edit in listed.edits if edit.was is not None and edit.field != PACKAGE.key)
    places = {
        edit.field: f"{entry.origin.file} gives {edit.was}"
        for edit in overriding
        if entry.origin.sources.get(edit.field) == "edit" and not is_same(edit.field, edit.value, edit.was, PACKAGE)
    }
    return replace(entry, origin=replace(entry.origin, places=entry.origin.places | places)) if places else entry
