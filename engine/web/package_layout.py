"""Arranges the boxes of a test package: its own fields in groups, its parts, and its instruments."""

from typing import Any, NamedTuple

from ..jobs.projects.editing import as_text
from ..jobs.projects.packages import PART_NOUNS
from ..model.package import Instrument
from ..model.subjects import PACKAGE
from ..project.packages import part_names
from ..project.parts import part_named_by
from .editor import Box, Editor

INSTRUMENT_FIELDS = {name: field.title for name, field in Instrument.model_fields.items()}

_GROUPS = {
    "": "The test",
    "elevation": "Heights",
    "procedure": "Procedure",
    "water": "Water",
    "document": "Title block",
}
_SCOPES = {section: scope for scope, section in PACKAGE.lists.items()}
_IN_BRIEF = ("size", "material", "design_pressure", "test_pressure")
# The fields that are on show even while they are blank, as nearly every test needs them.
_USUAL = {
    "": "service code medium test_temperature",
    "elevation": "gauge highest lowest",
    "procedure": "test_pressure hold_time",
    "line": "material size schedule length design_pressure design_temperature flange_class",
    "equipment": "test_pressure elevation volume",
    "valve": "type size closed pressure_class body_material removed",
}


class Group(NamedTuple):
    """The boxes that are `shown`, and `more` that are folded away."""

    title: str
    shown: list[Box]
    more: list[Box]


class Part(NamedTuple):
    """A line, a valve or an item of equipment. Only the one that is open has its `boxes`."""

    section: str
    name: str
    in_brief: str
    needs_attention: bool
    boxes: Group | None = None

    @property
    def path(self) -> str:
        return f"{self.section}.{self.name}"


class Layout(NamedTuple):
    """`instruments_seen` is their list as the project has it, by which a change by someone else is noticed."""

    groups: list[Group]
    parts: list[Part]
    instruments: list[dict[str, Any]]
    instruments_seen: str
    instrument_fields: dict[str, str | None] = INSTRUMENT_FIELDS


def layout_of(editor: Editor, chosen: str) -> Layout:
    """The part that is open is the one `chosen`, or else the first that needs attention, or else the first."""
    parts = [_part(editor, section, name) for section in PART_NOUNS for name in part_names(editor.entry.data, section)]
    opened = min(parts, key=lambda part: (part.path.lower() != chosen.lower(), not part.needs_attention), default=None)
    parts = [
        part._replace(boxes=_group(editor, part.name, _SCOPES[part.section], part.path)) if part is opened else part
        for part in parts
    ]
    groups = [_group(editor, title, scope, scope) for scope, title in _GROUPS.items()]
    return Layout(groups, parts, instruments_of(editor), as_text(editor.values.get("gauges")))


def instruments_of(editor: Editor) -> list[dict[str, Any]]:
    listed = editor.values.get("gauges")
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list | tuple) else []


def _part(editor: Editor, section: str, name: str) -> Part:
    own = [path for path in editor.paths if path.rpartition(".")[0] == f"{section}.{name}"]
    brief = (path for field in _IN_BRIEF if editor.values.get(path := f"{section}.{name}.{field}") is not None)
    in_brief = ", ".join(editor.worded(path, editor.values[path]) for path in brief)
    return Part(section, name, in_brief, any(box.needs_attention for box in editor.boxes(own)))


def _group(editor: Editor, title: str, scope: str, start: str) -> Group:
    """Return the boxes of the fields under `scope`, whose paths begin with `start`."""
    names = (name for name in PACKAGE.fields if name.rpartition(".")[0] == scope and name != "gauges")
    paths = (start + name.removeprefix(scope) for name in names)
    boxes = editor.boxes(path for path in paths if not part_named_by(path))
    for box in boxes:  # the part is named above them
        box.label = PACKAGE.fields[PACKAGE.field_of(box.path)].label
    usual = _USUAL.get(scope, "").split()
    shown = [box for box in boxes if _is_from_a_file(box) or box.path.rpartition(".")[2] in usual]
    return Group(title, shown, [box for box in boxes if box not in shown])


def _is_from_a_file(box: Box) -> bool:
    """A value that is typed stays in its fold, so that no box moves while it is in use."""
    return bool(box.source and box.source != "typed") or box.needs_attention
