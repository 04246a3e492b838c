"""Where people have placed the labels, cells and spellings that a file's reader did not know.

Each placing is a record of its own, so it can be undone alone. It holds for every file of the project on the same form.
"""

import json
import pickle
from collections import defaultdict
from dataclasses import replace
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ..intake.sheets import Upload
from ..loading.spellings import key_of
from ..loading.text import UnreadableError
from ..model.parts import Problem
from ..model.subjects import VALVE, Subject
from .list_mappings import LISTS
from .memory import digest_of
from .readings import Reading
from .state import StoredFile, record_key

if TYPE_CHECKING:
    from ..intake.files.grid import Grid
    from .project import Project

Section = Literal["columns", "cells", "values"]
Lines = dict[str, Any]  # the sections of a mapping

_NO_TABLES = (".yaml", ".yml", ".json")
_MOST_AT_HAND = 500
_at_hand: dict[str, list["Placing"]] = {}


class Placing(NamedTuple):
    """One line of a mapping. `field` is that of a spelling.

    It was made on the file with this `sha256`, whose form has these `labels`. A form's cell is found again by its
    `anchor`. A list's cell has none, as it is one row's, and so holds for that file alone. So does a placing with
    no `labels`.
    """

    section: Section
    key: str
    answer: str
    field: str = ""
    subject: str = VALVE.name
    sha256: str = ""
    labels: tuple[str, ...] = ()
    anchor: dict[str, Any] | None = None

    @property
    def record_key(self) -> str:
        return record_key(self.subject, self.sha256, self.section, self.field, key_of(self.key) or self.key)


def grids_of(project: "Project", file: StoredFile) -> "list[Grid]":
    """Return the worksheets or pages of a file, or none if it is no table. They are kept, as a scan is slow to read."""
    from ..intake.files.books import read_book
    from ..intake.words.lexicon import labels_for

    if PurePath(file.name).suffix.lower() in _NO_TABLES:
        return []
    slot = f"grids {file.name} {file.sha256}"
    if kept := project.memory.recall({slot: ""}):
        grids: list[Grid] = pickle.loads(kept[slot])
    else:
        try:
            grids = read_book(file.name, project.content(file.sha256), labels_for(VALVE, {}).knows).grids
        except UnreadableError:
            grids = []
        project.memory.keep({slot: ("", pickle.dumps(grids))})
    return [grid for grid in grids if grid.name in (file.worksheets or [grid.name])]


def placings_of(project: "Project", file: StoredFile, subject: Subject) -> list[Placing]:
    """Return the placings that hold for a file, the oldest first."""
    subject = LISTS.get(file.role, subject)
    records = sorted(project.state.records("placing").values())
    if not records:
        return []
    if (found := _at_hand.get(key := digest_of(file.sha256, file.worksheets, subject.name, records))) is None:
        placings = [Placing(**record.value) for record in records]
        found = _on_its_form(project, file, subject, [each for each in placings if each.subject == subject.name])
        if len(_at_hand) > _MOST_AT_HAND:
            _at_hand.clear()
        _at_hand[key] = found
    return found


def _on_its_form(project: "Project", file: StoredFile, subject: Subject, placings: list[Placing]) -> list[Placing]:
    """A form is known by the labels of its latest placing, as each one makes its layout plainer."""
    from ..intake.known_forms import KnownForm, label_texts

    labels = {each.sha256: each.labels for each in placings if each.sha256 != file.sha256 and each.labels}
    texts = list(map(label_texts, grids_of(project, file))) if labels else []
    forms = {
        sha256: KnownForm(name="", file=sha256, subject=subject.name, labels=list(own))
        for sha256, own in labels.items()
    }
    alike = {sha256 for sha256, form in forms.items() if any(form.is_on(its, subject) for its in texts)}
    return [
        each
        for each in placings
        if each.sha256 == file.sha256
        or (each.sha256 in alike and each.labels and (each.section != "cells" or each.anchor))
    ]


def lines_of(project: "Project", file: StoredFile, placings: list[Placing]) -> Lines:
    """Return some placings as the sections of a file's mapping. A later one outranks an earlier."""
    from ..intake.known_forms import Anchor, anchored

    lines: Lines = defaultdict(dict)
    grids = grids_of(project, file) if any(each.anchor for each in placings) else []
    for each in placings:
        own = lines["values"].setdefault(each.field, {}) if each.section == "values" else lines[each.section]
        if each.anchor:
            cells = (grid.address(cell) for grid in grids for cell in anchored(grid, Anchor(**each.anchor)))
            own |= dict.fromkeys(cells, each.answer)
        if not each.anchor or each.sha256 == file.sha256:
            own.pop(each.key, None)
            own[each.key] = each.answer
    return dict(lines)


def read_as_placed(project: "Project", file: StoredFile, subject: Subject, placings: list[Placing]) -> Reading:
    """Read a file with its placings, but without those from other files if they would spoil all of it."""
    placed = project.read_with(file, subject, lines_of(project, file, placings) if placings else {})
    own = [each for each in placings if each.sha256 == file.sha256]
    if own == placings or len(placed.rows) == 1 or _gives_anything(placed):
        return placed
    plain = project.read_with(file, subject, lines_of(project, file, own))
    message = "is read without what was placed on other files of its form, as that does not fit its values"
    notice = Problem(file=file.name, location="", message=message)
    return replace(plain, notices=[notice, *plain.notices]) if _gives_anything(plain) else placed


def _gives_anything(reading: Reading) -> bool:
    return any(not row.entry.is_refused for row in reading.rows)


def is_a_table(grids: "list[Grid]") -> bool:
    """Whether there are rows of several cells, among which a person could place something."""
    return sum(len(row) > 1 for grid in grids for row in grid.rows.values()) > 1


def with_lines(mapping: Upload | None, lines: Lines) -> Upload | None:
    """Return a mapping with some more lines, which outrank its own."""
    from ..intake.words.mapping import sections_of

    if not lines:
        return mapping
    sections = sections_of(mapping.content) if mapping else {}
    for name, own in lines.items():
        before = sections.get(name) or {}
        if name == "values":
            own = {path: (before.get(path) or {}) | spelt for path, spelt in own.items()}
        sections[name] = before | own
    return Upload("the project's mapping", json.dumps(sections, ensure_ascii=False, indent=2).encode())
