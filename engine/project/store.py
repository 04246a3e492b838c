"""The SQLite file of a project. A command reads it in one transaction, and adds to it in one."""

import getpass
import hashlib
import json
import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from ..intake.sheets import File, Upload
from ..loading.problems import InputError
from ..model.parts import Problem
from . import deltas
from .state import Kind, State, Step

APPLICATION_ID = 0x56616C76  # "Valv", which marks the file as ours in SQLite's header
# Each entry takes a file from the version before it to its own. A released entry is never changed.
MIGRATIONS = (
    (
        "CREATE TABLE steps (number INTEGER PRIMARY KEY, at TEXT NOT NULL, by TEXT NOT NULL, what TEXT NOT NULL,"
        " undoes INTEGER REFERENCES steps)",
        "CREATE TABLE records (step INTEGER NOT NULL REFERENCES steps, kind TEXT NOT NULL, key TEXT NOT NULL,"
        " value TEXT)",
        "CREATE TABLE contents (sha256 TEXT PRIMARY KEY, base TEXT REFERENCES contents, packed BLOB NOT NULL)",
    ),
)
_SQLITE, _HEADER_BYTES = b"SQLite format 3\0", 100
_SECONDS_TO_WAIT = 30
_LEFT_ALONE = "It has not been changed"
_FAULTS = {
    "SQLITE_BUSY": "is being changed by another command; try again when that has finished",
    "SQLITE_FULL": "cannot be changed, as the disk is full",
    "SQLITE_IOERR": "cannot be read or written; the disk may be full",
    "SQLITE_READONLY": "cannot be changed, as it or its folder is read-only",
    "SQLITE_CANTOPEN": "cannot be opened; check that its folder exists and that you may write to it",
}
_NO_OTHER_THREAD = threading.RLock()
_last_read: dict[object, State] = {}  # under that lock
_DAMAGED = "is damaged; restore it from a copy"


class Store:
    """One project file, or the bytes of one, which can only be read."""

    def __init__(self, file: File) -> None:
        self.file, self.name = file, str(file)
        self.path = None if isinstance(file, Upload) else Path(file)

    def refusal(self, message: str, location: str = "") -> InputError:
        return InputError([Problem(file=self.name, location=location, message=message)])

    def state(self, may_be_new: bool = False) -> State:
        """Return the project as it stands. Raises InputError if the file is no project that this release can open."""
        if self._is_new(may_be_new):
            return State()
        with self._transaction("BEGIN") as database:
            if database.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                raise sqlite3.DatabaseError
            return self._state_in(database)

    def _state_in(self, database: sqlite3.Connection) -> State:
        """Rows are only added, so the state that was last read serves until the file has more, or is another file."""
        if self.path is None or not _version(database):
            return _state_of(database)
        counts = database.execute("SELECT (SELECT max(rowid) FROM records), (SELECT max(number) FROM steps)").fetchone()
        file = self.path.stat()
        key = (self.path, file.st_ino, file.st_size, file.st_mtime_ns, counts)
        if key not in _last_read:
            _last_read.clear()
            _last_read[key] = _state_of(database)
        return _last_read[key]

    def content(self, sha256: str) -> bytes:
        """Return a stored file, byte for byte as it was given."""
        with self._transaction("BEGIN") as database:
            return _content(database, sha256)

    def snapshot(self) -> bytes:
        """Return the whole project file, as it is between two steps."""
        with self._transaction("BEGIN") as database:
            return database.serialize()

    @contextmanager
    def changing(self, by: str | None, may_be_new: bool = False) -> Iterator["Writer"]:
        """Yield a writer for one step. All that it adds is kept when the block ends, or none of it."""
        if self.path is None:
            raise self.refusal("is only a copy in memory, which cannot be changed")
        self._is_new(may_be_new)
        with self._transaction("BEGIN IMMEDIATE", may_be_new) as database:
            for version in range(_version(database), len(MIGRATIONS)):
                for statement in MIGRATIONS[version]:
                    database.execute(statement)
                database.execute(f"PRAGMA user_version = {version + 1}")
                database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            writer = Writer(database, self._state_in(database), by or current_user())
            yield writer
            writer.finish()

    def _is_new(self, is_allowed: bool) -> bool:
        """Check the header before SQLite opens the file, which could itself change another program's database."""
        header = self._header()
        if not header and not is_allowed:
            fault = "does not exist" if header is None else "is empty"
            raise self.refusal(f"{fault}; `valvewise project add` makes a project")
        if not header:
            return True
        if not header.startswith(_SQLITE) or len(header) < _HEADER_BYTES:
            raise self.refusal(f"is not a Valvewise project, or is damaged. {_LEFT_ALONE}")
        if int.from_bytes(header[68:72]) != APPLICATION_ID:
            raise self.refusal(f"is another program's database, and no Valvewise project. {_LEFT_ALONE}")
        if int.from_bytes(header[60:64]) > len(MIGRATIONS):
            raise self.refusal(f"is from a newer version of Valvewise; upgrade to open it. {_LEFT_ALONE}")
        return False

    def _header(self) -> bytes | None:
        if isinstance(self.file, Upload):
            return self.file.content[:_HEADER_BYTES]
        with _NO_OTHER_THREAD:  # closing a file drops every lock that this process has on it
            try:
                with Path(self.file).open("rb") as file:
                    return file.read(_HEADER_BYTES)
            except FileNotFoundError:
                return None
            except OSError as error:
                raise self.refusal(f"cannot be read ({error.strerror})") from None

    @contextmanager
    def _transaction(self, begin: str, may_create: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            with _NO_OTHER_THREAD, closing(self._connect(may_create)) as database:
                database.execute("PRAGMA trusted_schema = OFF")
                database.execute(begin)
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, deltas.DamagedError) as error:
            code = "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
            raise self.refusal(f"{_FAULTS.get(code, _DAMAGED)}. {_LEFT_ALONE}") from None

    def _connect(self, may_create: bool) -> sqlite3.Connection:
        if isinstance(self.file, Upload):
            database = sqlite3.connect(":memory:", isolation_level=None)
            database.deserialize(self.file.content)
            return database
        address = f"{Path(self.file).absolute().as_uri()}?mode={'rwc' if may_create else 'rw'}"
        return sqlite3.connect(address, _SECONDS_TO_WAIT, isolation_level=None, uri=True)


class Writer:
    """Adds one step to a project. `state` is the project as it was just before, which no one else can now change."""

    def __init__(self, database: sqlite3.Connection, state: State, by: str) -> None:
        self._database, self.state, self.by = database, state, by
        self.number, self.at = len(state.steps) + 1, datetime.now(UTC).astimezone().isoformat(timespec="seconds")
        self.what = ""
        self.undoes: int | None = None
        self._records: list[tuple[int, str, str, str | None]] = []

    @property
    def is_empty(self) -> bool:
        return not self._records and self.undoes is None

    def join_last_step(self) -> None:
        """Add the records to the last step, from which they follow, rather than take another."""
        self.number = len(self.state.steps)

    def put(self, kind: Kind, key: str, value: Any) -> None:
        """Give a record a new value, or withdraw it with None. One that would say nothing new is not written."""
        text = None if value is None else json.dumps(value, ensure_ascii=True, separators=(",", ":"), default=str)
        before = self.state.records(kind).get(key)
        if text != (before and before.text):
            self._records.append((self.number, kind, key, text))

    def keep(self, content: bytes, like: str | None = None) -> str:
        """Store a file's bytes, as a difference from the stored file that it is `like`, and return their hash."""
        sha256 = hashlib.sha256(content).hexdigest()
        if not self._database.execute("SELECT 1 FROM contents WHERE sha256 = ?", (sha256,)).fetchone():
            packed, is_a_difference = deltas.packed(content, _content(self._database, like) if like else b"")
            self._database.execute(
                "INSERT INTO contents VALUES (?, ?, ?)", (sha256, like if is_a_difference else None, packed)
            )
        return sha256

    def finish(self) -> None:
        if not self.is_empty and self.number > len(self.state.steps):
            step = (self.number, self.at, _storable(self.by), _storable(self.what), self.undoes)
            self._database.execute("INSERT INTO steps VALUES (?, ?, ?, ?, ?)", step)
        if self._records:
            self._database.executemany("INSERT INTO records VALUES (?, ?, ?, ?)", self._records)


def _storable(text: str) -> str:
    """A file's name may hold bytes that are no text."""
    return text.encode(errors="replace").decode()


def current_user() -> str:
    """Return who is at work: VALVEWISE_USER, or else the name that they logged in with."""
    with suppress(KeyError, OSError):
        return os.environ.get("VALVEWISE_USER") or getpass.getuser()
    return "unknown"


def _version(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


def _state_of(database: sqlite3.Connection) -> State:
    if not _version(database):  # its first command was cut short
        return State()
    steps = map(Step._make, database.execute("SELECT number, at, by, what, undoes FROM steps ORDER BY number"))
    return State(list(steps), database.execute("SELECT step, kind, key, value FROM records ORDER BY rowid"))


def _content(database: sqlite3.Connection, sha256: str) -> bytes:
    chain: dict[str, tuple[bytes, bool]] = {}
    wanted: str | None = sha256
    while wanted:
        row = database.execute("SELECT base, packed FROM contents WHERE sha256 = ?", (wanted,)).fetchone()
        if row is None or wanted in chain:
            raise deltas.DamagedError
        chain[wanted], wanted = (row[1], bool(row[0])), row[0]
    content = b""
    for packed, is_a_difference in reversed(chain.values()):
        content = deltas.unpacked(packed, content if is_a_difference else None)
    if hashlib.sha256(content).hexdigest() != sha256:
        raise deltas.DamagedError
    return content
