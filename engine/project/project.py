"""An open project: its state at one moment, and its files as they are read."""

import pickle
import tempfile
from collections import defaultdict
from functools import cache, cached_property
from pathlib import Path
from typing import Any, cast

from ..intake.sheets import File, Upload
from ..loading.problems import InputError
from ..model.subjects import PACKAGE, VALVE, Subject
from ..units.spelling import quoted, suggestion
from ..units.table import PressureBasis
from .edits import Edit
from .list_mappings import LISTS, list_mapping
from .memory import Memory, digest_of
from .placings import Lines, placings_of, read_as_placed, with_lines
from .readings import Reading, read_file, remembered_forms_digest
from .state import Role, State, StoredFile, parts_of
from .store import Store

_READINGS_AT_HAND = 8
_at_hand: dict[str, Reading] = {}  # the latest readings, which a server would otherwise unpack for every request


class Project:
    """Raises InputError if the file is no project. It does not see the changes that are made after it is opened."""

    def __init__(self, file: File, state: State | None = None, may_be_new: bool = False) -> None:
        self.file, self.store = file, Store(file)
        self.state = state or self.store.state(may_be_new)
        self.memory = Memory(self.store.path)
        self.contents: dict[str, bytes] = {}  # by hash, with any that are not stored yet

    def at(self, state: State) -> "Project":
        """Return the project as a writer finds it."""
        later = Project(self.file, state)
        later.contents = self.contents
        return later

    def content(self, sha256: str) -> bytes:
        if sha256 not in self.contents:
            self.contents[sha256] = self.store.content(sha256)
        return self.contents[sha256]

    def upload(self, file: StoredFile) -> Upload:
        return Upload(file.name, self.content(file.sha256), tuple(file.worksheets or ()))

    def setting(self, role: Role) -> Upload | None:
        return (file := self.state.setting(role)) and self.upload(file)

    def mapping_of(self, file: StoredFile) -> Upload | None:
        return Upload("the project's mapping", self.content(file.mapping)) if file.mapping else None

    def reading(self, file: StoredFile, subject: Subject = VALVE) -> Reading:
        slot = f"reading {subject.name} {file.name} {file.sha256} {file.worksheets}"
        digest = digest_of(file[2:], file.role in LISTS, self.forms_digest)
        digest += digest_of(placings) if (placings := placings_of(self, file, subject)) else ""
        if (key := slot + digest) not in _at_hand:
            if kept := self.memory.recall({slot: digest}):
                reading = cast(Reading, pickle.loads(kept[slot]))
            else:
                reading = read_as_placed(self, file, subject, placings)
                self.memory.keep({slot: (digest, pickle.dumps(reading))})
            for old in list(_at_hand)[:-_READINGS_AT_HAND]:
                _at_hand.pop(old, None)
            _at_hand[key] = reading
            return reading
        return _at_hand.get(key) or self.reading(file, subject)

    def read_with(self, file: StoredFile, subject: Subject, lines: Lines) -> Reading:
        """Read a file afresh, with some more lines in its mapping."""
        if file.role in LISTS:
            basis: PressureBasis | None = file.pressures if subject is PACKAGE else "gauge"
            return read_file(
                self.upload(file), subject, None, basis, list_mapping(self.mapping_of(file), lines, subject)
            )
        try:
            return read_file(self.upload(file), subject, with_lines(self.mapping_of(file), lines), file.pressures)
        except InputError:
            if subject is VALVE:
                raise
            return read_file(self.upload(file), subject, with_lines(None, lines), None)  # the mapping is for the valves

    @cached_property
    def forms_digest(self) -> str:
        return remembered_forms_digest()

    @cached_property
    def profile(self) -> str | None:
        return (file := self.state.setting("profile")) and self.profile_of(file)

    def profile_of(self, file: StoredFile) -> str:
        """Return the name of a built-in profile, or the path of a copy of the project's own."""
        content = self.content(file.sha256)
        return str(_copy_on_disk(file.name, content)) if content else file.name

    def edits(self, subject: Subject) -> dict[str, list[Edit]]:
        """Return the edits by the key of their valve or package. Those under '' are answers for the whole site."""
        return self._edits[subject.name]

    @cached_property
    def _edits(self) -> dict[str, dict[str, list[Edit]]]:
        found: dict[str, dict[str, list[Edit]]] = {subject.name: defaultdict(list) for subject in (VALVE, PACKAGE)}
        for key, record in sorted(self.state.records("edit").items(), key=lambda pair: pair[1].step):
            subject, item, _ = parts_of(key)
            found[subject][item].append(Edit.of(record))
        return {name: dict(own) for name, own in found.items()}

    def site(self, subject: Subject) -> dict[str, Any]:
        """Return the site's answers by path: those of its file, and then those given one by one."""
        from ..intake.overlay import read_site

        file = self.setting("site")
        answers = read_site(file.name, file.content, subject, None) if file else {}
        answers |= {edit.field: edit.value for edit in self.edits(subject).get("", ())}
        return {path: value for path, value in answers.items() if value is not None}

    def named(self, name: str, among: list[str], what: str) -> str:
        """Return the revision or vendor that a name stands for, whatever its capitals. Raises InputError if none."""
        if found := next((own for own in among if own.casefold() == name.strip().casefold()), None):
            return found
        known = f"; it has {', '.join(map(quoted, among))}" if among else ""
        raise self.store.refusal(f"has no {what} {quoted(name)}{suggestion(name, among) or known}")


@cache
def _copy_on_disk(name: str, content: bytes) -> Path:
    """Workers load a profile from its path. The copy goes when the program ends."""
    path = Path(tempfile.mkdtemp(dir=_scratch().name), name)
    path.write_bytes(content)
    return path


@cache
def _scratch() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="valvewise-")
