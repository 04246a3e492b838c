"""The valves of a project as the jobs take them: one revision's sheets, with the edits and the valves that are held."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, Literal, NamedTuple

from ..intake.entries import Unchecked
from ..intake.overlay import Overlay
from ..intake.sheets import Intake
from ..loading.paths import nested
from ..loading.spellings import key_of
from ..model.parts import Problem
from ..model.section import Origin, waivers_as_a_list
from ..model.subjects import VALVE, Subject
from ..units.spelling import lower_first, quoted, suggestion
from .acceptances import waivers_of, waivers_on_a_valve
from .differences import changed_paths
from .edits import Conflict, Edit, fields_of, with_edits
from .holds import Hold, is_of_the_valve, with_held_valve
from .project import Project
from .readings import Reading, Row, has_a_valve
from .state import Record, StoredFile, parts_of

# Which valve goes with the process data: the one that is held, the one that vendors are asked for, or none.
View = Literal["held", "specified", "process"]


@dataclass(frozen=True)
class Listed:
    """One tag. It has a row for each sheet that gives it, and none if it was only typed in."""

    tag: str
    key: str
    rows: list[Row] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)


class Built(NamedTuple):
    """A tag's sheets, of which there is one unless they disagree. `mended` are the faulty cells that edits replace."""

    entries: list[Unchecked]
    conflicts: list[Conflict]
    mended: set[str]


@lru_cache(maxsize=4)
def _as_the_files_list_them(*readings: Reading) -> dict[str, Listed]:
    """Return the tags by key, with no edits. A server asks for the same ones several times in each request."""
    listed: dict[str, Listed] = {}
    for row in (row for reading in readings for row in reading.rows):
        listed.setdefault(row.key, Listed(row.tag, row.key)).rows.append(row)
    return listed


class Items:
    """The valves or the test packages of some files, by key, with the project's edits and its site's answers."""

    def __init__(self, project: Project, files: list[StoredFile], subject: Subject) -> None:
        self.project, self.files, self.subject = project, files, subject
        self.readings: list[Reading] = [project.reading(file, subject) for file in files]
        self.listed = dict(_as_the_files_list_them(*self.readings))
        for key, edits in project.edits(subject).items():
            naming = next((edit for edit in edits if edit.field == subject.key), None)
            if naming and naming.value is None:
                self.listed.pop(key, None)
            elif key in self.listed or naming:
                self.listed[key] = replace(self.listed.get(key) or Listed(edits[0].tag, key), edits=edits)

    def find(self, tag: str) -> Listed:
        """Return the item with this tag, however it is spelt. Raises InputError if there is none."""
        if found := self.listed.get(key_of(tag)):
            return found
        hint = suggestion(tag.upper(), [each.tag for each in self.listed.values()])
        raise self.project.store.refusal(f"has no {self.subject.noun} {quoted(tag)}{hint}")

    def as_given(self, listed: Listed) -> list[Unchecked]:
        """Return an item as its files give it."""
        return [row.entry for row in listed.rows] or [Unchecked({self.subject.key: listed.tag}, Origin())]

    def as_edited(self, listed: Listed) -> Built:
        built = Built([], [], set())
        for given in self.as_given(listed):
            entry, conflicts = with_edits(given, listed.edits, self.subject) if listed.edits else (given, [])
            built.entries.append(entry)
            built.conflicts.extend(conflicts)
            built.mended.update(fault.cell for fault in given.faults if fault not in entry.faults)
        return built

    def built(self, listed: Listed) -> Built:
        """Return an item as it is judged."""
        built = self.as_edited(listed)
        return built._replace(entries=[self._on_site(entry) for entry in built.entries])

    def _on_site(self, entry: Unchecked) -> Unchecked:
        return Overlay(self.subject, site=self.site).on(entry)

    @cached_property
    def site(self) -> dict[str, Any]:
        return self.project.site(self.subject)

    def intake(self, keys: Collection[str] | None = None) -> Intake:
        """Return the items with these keys, or all, in the order of their files."""
        intake = Intake(self.subject)
        for listed in self.listed.values():
            if keys is None or listed.key in keys:
                intake.entries += self.built(listed).entries
        self.account(intake)
        return intake

    def account(self, intake: Intake) -> None:
        """Add to an intake the files, with what could not be read of them, and the edits that they contradict."""
        edited = [self.as_edited(listed) for listed in self.listed.values() if listed.edits]
        mended = {cell for built in edited for cell in built.mended}
        for reading in self.readings:
            reading.without_faults_in(mended).add_to(intake)
        intake.notices += (self._notice(conflict) for built in edited for conflict in built.conflicts)
        intake.add_to_digest(self.project.state.digest)

    def _notice(self, conflict: Conflict) -> Problem:
        edit, label = conflict.edit, self.subject.fields[self.subject.field_of(conflict.edit.field)].label
        now = "no longer has its case" if conflict.given is None else f"now gives {quoted(conflict.given)}"
        message = (
            f"the {lower_first(label)} was edited to {quoted(edit.value or 'blank')}, but the file {now}. "
            "The file is used until the edit is made again or withdrawn"
        )
        return Problem(file=self.project.store.name, location=f"{edit.tag}, {edit.field}", message=message)


class Valves(Items):
    """The valves of one revision, by default the newest."""

    def __init__(self, project: Project, view: View = "held", revision: str | None = None) -> None:
        super().__init__(project, project.state.files("valves", revision), VALVE)
        self.view, self.revision = view, revision
        self._holds = {} if view == "process" else project.state.records(view)
        self._acceptances: dict[str, list[Record]] = defaultdict(list)
        for key, record in project.state.records("acceptance").items():
            self._acceptances[parts_of(key)[0]].append(record)

    def hold(self, listed: Listed) -> Hold | None:
        return (record := self._holds.get(listed.key)) and Hold(**record.value)

    def suppose(self, listed: Listed, hold: Hold) -> None:
        """Take another valve as the one that is held, without changing the project."""
        self._holds = self._holds | {listed.key: Record(0, json.dumps(hold.as_record(), default=str))}

    def fingerprint(self, listed: Listed) -> tuple[object, ...]:
        """Return what changes whenever a valve's sheet does, but for its title block and its place in its file."""
        held, accepted = self._holds.get(listed.key), self._acceptances.get(listed.key)
        return [row.digest for row in listed.rows], listed.edits, held, accepted

    def as_given(self, listed: Listed) -> list[Unchecked]:
        """Sheets of one tag from several files are one valve, unless their process data disagree."""
        first, *others = super().as_given(listed)
        apart = []
        for other in others:
            if merged := _merged(first, other):
                first = merged
            else:
                apart.append(other)
        return [first, *apart]

    def built(self, listed: Listed) -> Built:
        built, hold = self.as_edited(listed), self.hold(listed)
        entries = (with_held_valve(entry, hold) if hold else entry for entry in built.entries)
        waivers = self._waivers(listed, hold)
        return built._replace(entries=[self._on_site(_with_waivers(entry, waivers)) for entry in entries])

    def _waivers(self, listed: Listed, hold: Hold | None) -> list[dict[str, Any]]:
        """Return the acceptances that bear on a valve. One of a vendor's goes with that vendor's valve alone."""
        accepted = [record.value for record in self._acceptances.get(listed.key, ())]
        if self.view == "specified":
            return [waiver for each in accepted if each.get("vendor") for waiver in waivers_of(each)]
        return [waiver for each in accepted for waiver in waivers_on_a_valve(each, hold.vendor if hold else None)]


def _merged(first: Unchecked, other: Unchecked) -> Unchecked | None:
    """Return the first sheet with its blanks filled from another, less any valve there, which is held."""
    own, theirs = fields_of(first.data, VALVE), fields_of(other.data, VALVE)
    if first.origin.file == other.origin.file or first.is_refused or other.is_refused or not (own and theirs):
        return None
    if has_a_valve(other.data) and not has_a_valve(first.data):
        theirs = {path: value for path, value in theirs.items() if not is_of_the_valve(path)}
    shared = own.keys() & theirs.keys() - {"service", "notes"}
    if changed_paths(*({path: side[path] for path in shared} for side in (own, theirs))):
        return None
    added, origin = theirs.keys() - own.keys(), other.origin
    cells = {path: f"{origin.file}, {cell}" for path, cell in origin.cells.items() if path in added}
    to_confirm = {path: doubt for path, doubt in origin.to_confirm.items() if path in added}
    origin = replace(first.origin, cells=first.origin.cells | cells, to_confirm=first.origin.to_confirm | to_confirm)
    return replace(
        first, data=nested(own | {path: theirs[path] for path in theirs if path in added}, VALVE), origin=origin
    )


def _with_waivers(entry: Unchecked, waivers: Iterable[dict[str, Any]]) -> Unchecked:
    if not (waivers := list(waivers)) or not isinstance(entry.data, dict):
        return entry
    own = waivers_as_a_list(entry.data.get("waivers") or [])
    return replace(entry, data={**entry.data, "waivers": [*own, *waivers]}) if isinstance(own, list) else entry
