"""What a project's steps come to: the newest value of each record, leaving out the steps that are undone."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ..loading.problems import refused

Kind = Literal["file", "placing", "held", "specified", "edit", "acceptance", "query", "reply", "issue"]
Role = Literal[
    "valves",
    "lines",
    "classes",
    "packages",
    "offer",
    "replies",
    "log",
    "profile",
    "site",
    "mapping",
    "catalogue",
    "form",
]
REVISED: tuple[Role, ...] = ("valves", "lines", "classes", "packages")  # the files that belong to a revision
SETTINGS: tuple[Role, ...] = ("profile", "site", "mapping", "catalogue")  # a project has one of each at most


class Step(NamedTuple):
    """One command that changed the project."""

    number: int
    at: str
    by: str
    what: str
    undoes: int | None


class Record(NamedTuple):
    """One value, as JSON, and the step that gave it."""

    step: int
    text: str

    @property
    def value(self) -> Any:
        try:
            return json.loads(self.text)
        except ValueError:
            raise refused("the project is damaged; restore it from a copy") from None


class StoredFile(NamedTuple):
    """A file as it was given. `owner` is its revision, its vendor or its test package, according to its `role`.

    `pressures` says how its unmarked pressures are read, and `mapping` is the hash of the mapping that it is read with.
    A workbook that has several roles is kept once for each, with the `worksheets` of that role.
    """

    role: Role
    owner: str
    name: str
    sha256: str
    pressures: Literal["gauge", "absolute"] | None = None
    mapping: str | None = None
    worksheets: list[str] | None = None

    @property
    def key(self) -> str:
        if self.role == "replies":  # each round comes back under the same name
            return record_key(self.role, self.owner, self.sha256)
        return record_key(self.role, self.owner, "" if self.role in (*SETTINGS, "log") else self.name)


def record_key(*parts: str) -> str:
    return json.dumps(parts)


def parts_of(key: str) -> list[str]:
    return list(json.loads(key))


class State:
    """Records are in the order in which they were first given."""

    def __init__(self, steps: Sequence[Step] = (), rows: Iterable[tuple[int, Kind, str, str | None]] = ()) -> None:
        self.steps, self._rows = steps, (rows := list(rows))
        self.undone: set[int] = set()
        for step in reversed(steps):  # an undoing may itself be undone
            if step.undoes and step.number not in self.undone:
                self.undone.add(step.undoes)
        self._records: dict[Kind, dict[str, Record]] = defaultdict(dict)
        # A query may have been sent, so no undoing frees its number.
        for number, kind, key, text in (row for row in rows if row[0] not in self.undone or row[1] == "query"):
            if text is None:
                self._records[kind].pop(key, None)
            else:
                self._records[kind][key] = Record(number, text)

    def before_revision(self, name: str) -> "State":
        """Return the project as it stood just before a revision's first file was added."""
        files = (row for row in self._rows if row[1] == "file" and row[0] not in self.undone)
        first = next(step for step, _, key, _ in files if (parts := parts_of(key))[0] in REVISED and parts[1] == name)
        return self.after_step(first - 1)

    def after_step(self, number: int) -> "State":
        """Return the project as it stood when this was its last step."""
        return State(self.steps[:number], (row for row in self._rows if row[0] <= number))

    def last_change_of(self, *kinds: Kind) -> int:
        """Return the last step that gave or withdrew a record of these kinds, or that undid any step."""
        steps = (*(row[0] for row in self._rows if row[1] in kinds), *(s.number for s in self.steps if s.undoes))
        return max(steps, default=0)

    def records(self, kind: Kind) -> dict[str, Record]:
        return self._records.get(kind, {})

    @property
    def by_kind(self) -> dict[Kind, dict[str, Record]]:
        return {kind: records for kind, records in sorted(self._records.items()) if records}

    @cached_property
    def digest(self) -> str:
        """Return a hash of all that the project now holds, but for the numbers of its queries."""
        held = [(kind, list(records.items())) for kind, records in self.by_kind.items() if kind != "query"]
        return hashlib.sha256(json.dumps(held).encode()).hexdigest()

    def step_of(self, record: Record) -> Step:
        return self.steps[record.step - 1]

    @cached_property
    def _files(self) -> list[tuple[int, StoredFile]]:
        return [(record.step, StoredFile(**record.value)) for record in self.records("file").values()]

    @property
    def every_file(self) -> list[StoredFile]:
        return [file for _, file in self._files]

    @cached_property
    def revisions(self) -> list[str]:
        """Return the names of the revisions, the oldest first."""
        return list(dict.fromkeys(file.owner for file in self.every_file if file.role in REVISED))

    def files(self, role: Role, owner: str | None = None) -> list[StoredFile]:
        """Return the files of one role. A revision, by default the newest, keeps those that it has not replaced."""
        own = [file for file in self.every_file if file.role == role]
        if role not in REVISED:
            by_step = (file for _, file in sorted(self._files, key=lambda pair: pair[0]))
            return [file for file in by_step if file.role == role and owner in (None, file.owner)]
        names = self.revisions[: self.revisions.index(owner) + 1] if owner else self.revisions
        newest = next((name for name in reversed(names) if any(file.owner == name for file in own)), None)
        return [file for file in own if file.owner == newest]

    def setting(self, role: Role) -> StoredFile | None:
        return next(iter(self.files(role)), None)

    @property
    def vendors(self) -> list[str]:
        return list(dict.fromkeys(file.owner for file in self.every_file if file.role == "offer"))
