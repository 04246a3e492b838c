"""Loads data sheets and test packages. A bad one is reported and does not stop the others."""

import contextlib
import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, Union, cast

from ..loading.documents import line_of, parse_json, parse_yaml
from ..loading.problems import InputError, location, refused
from ..loading.text import MAX_FILE_BYTES, SIGNATURES, UnreadableError, decode, guessed_code_page, read_bytes
from ..model.package import Package
from ..model.parts import Problem
from ..model.results import InputFile
from ..model.section import Input, Origin, Unread
from ..model.sheet import DataSheet
from ..model.subjects import PACKAGE, VALVE, Subject
from ..units.spelling import quoted
from ..units.table import PressureBasis
from .entries import Unchecked
from .fields.service_words import fail_clauses

if TYPE_CHECKING:
    from ..model.log import Log
    from .catalogues.listings import Listing
    from .piping import Piping
    from .words.mapping import Mapping as Taught

PROJECT_SUFFIX = ".valvewise"
TABLE_SUFFIXES = (
    ".csv",
    ".tsv",
    ".tab",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".xlsb",
    ".ods",
    ".pdf",
    ".docx",
    ".docm",
    ".doc",
    ".rtf",
    ".png",
    ".jpg",
    ".jpeg",
    ".tif",
    ".tiff",
    ".heic",
    ".webp",
)


@dataclass(frozen=True)
class Upload:
    """A file that is held in memory. Of a workbook, only the `worksheets` are read, if any are named."""

    name: str
    content: bytes
    worksheets: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.name


FileName = str | PathLike[str]
File = FileName | Upload
Source = Union[DataSheet, Package, Mapping[str, Any], File, "Intake"]
Sources = Source | Iterable[Source]
Changes = Mapping[str, Any] | Iterable[str]
Site = File | Mapping[str, Any]


class Recalling(Protocol):
    """Somewhere to keep what has been worked out, each value with a digest of what it came from."""

    def recall(self, wanted: Mapping[str, str]) -> dict[str, bytes]: ...

    def keep(self, values: Mapping[str, tuple[str, bytes]]) -> None: ...


@dataclass
class Intake:
    """What could be read, the `problems` with the rest, and `notices` of what was passed over.

    `left` has the cells of each file that belong to none of the entries. A project hands a job an intake that is
    ready: with the `name` of its vendor if it is an offer, a `memory` of earlier results, and the keys of the tags that
    are `wanted` if the other entries are there only as their neighbours. Its packages bring their `logs`, by name.
    A mapping that is already `taught` is used in place of the `mapping` file.
    """

    subject: Subject
    mapping: File | None = None
    pressures: PressureBasis | None = None
    left: dict[str, list[Unread]] = field(default_factory=dict)
    entries: list[Unchecked] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    files: list[InputFile] = field(default_factory=list)
    piping: "Piping | None" = None
    name: str = ""
    wanted: frozenset[str] | None = None
    memory: Recalling | None = None
    logs: dict[str, "Log"] = field(default_factory=dict)
    taught: "Taught | None" = None
    _given: list[Any] = field(default_factory=list)

    def read(self, source: File, limit: int = MAX_FILE_BYTES) -> tuple[str, bytes]:
        """The name and content of a file, which from now on counts towards the input's hash."""
        name, content = (
            (source.name, source.content)
            if isinstance(source, Upload)
            else (str(source), read_bytes(Path(source), limit))
        )
        if (read := InputFile(file=name, sha256=hashlib.sha256(content).hexdigest())) not in self.files:
            self.files.append(read)
        return name, content

    def add_file(self, source: File) -> None:
        name = source.name if isinstance(source, Upload) else str(source)
        try:
            content, suffix = self.read(source)[1], Path(name).suffix.lower()
            if content.startswith(b"SQLite format 3"):
                raise UnreadableError(f"is a database. A project is given alone, and its name ends in {PROJECT_SUFFIX}")
            if guess := guessed_code_page(content):
                message = f"is read as {guess.name}; if that garbles its text, save it as UTF-8"
                self.notices.append(Problem(file=name, location=location(guess.line), message=message))
            if suffix in TABLE_SUFFIXES or content.startswith(SIGNATURES) or (suffix == ".txt" and _is_tabbed(content)):
                self._add_table(name, content, source.worksheets if isinstance(source, Upload) else ())
            else:
                self._add_documents(name, (parse_json if suffix == ".json" else parse_yaml)(decode(content)))
        except UnreadableError as error:
            self.problems.append(Problem(file=name, location=error.location, message=str(error)))

    def add_given(self, data: object) -> None:
        self._given.append(data.model_dump(exclude_none=True) if isinstance(data, Input) else data)
        self._add_typed(Unchecked(data))

    def add_to_digest(self, part: str) -> None:
        """Count something more towards the input's hash."""
        self._given.append(part)

    def _add_table(self, name: str, content: bytes, worksheets: tuple[str, ...]) -> None:
        from .tables import read_tables  # only spreadsheets pay for it

        found = read_tables(name, content, self.subject, self._mapping(), self.pressures, worksheets)
        self.left[name] = found.left
        self.entries += found.entries
        self.problems += found.problems
        self.notices += found.notices

    def _mapping(self) -> "Taught":
        from .words.mapping import Mapping, read_mapping

        if self.taught or not self.mapping:
            return self.taught or Mapping()
        return read_mapping(*self.read_or_refuse(self.mapping), self.subject)

    def remember(self, sources: "Sources") -> None:
        """Keep the mapping for the form of each file that gave something. Raises InputError if there is no mapping."""
        from .remembering import remember_form

        if not self.mapping:
            raise refused("there is no mapping to remember; give one with --mapping", "--remember")
        mapping = self._mapping()
        for source in listed(sources):
            name = str(source) if isinstance(source, str | PathLike | Upload) else ""
            if name not in self.left or not any(entry.origin.file == name for entry in self.entries):
                message = "is not remembered, as it is no form or list from which something was read"
                self.notices.append(Problem(file=name, location="", message=message))
                continue
            try:
                path = remember_form(*self.read(source), self.subject, mapping)
            except UnreadableError as error:
                self.problems.append(Problem(file=name, location="", message=str(error)))
            else:
                self.notices.append(Problem(file=name, location="", message=f"its form is now remembered, in {path}"))

    def read_or_refuse(self, source: File, limit: int = MAX_FILE_BYTES) -> tuple[str, bytes]:
        try:
            return self.read(source, limit)
        except UnreadableError as error:
            raise InputError([Problem(file=str(source), location="", message=str(error))]) from None

    def _add_documents(self, name: str, documents: list[Any]) -> None:
        entries, subject = list(_entries(documents)), self.subject
        if not entries:
            raise UnreadableError(
                f"is empty; expected a {subject.noun} with at least a {subject.key}, or a list of them"
            )
        for number, (data, line) in enumerate(entries, start=1):
            tag = Unchecked(data).name(subject)
            item = f"{subject.noun} {quoted(tag) if tag else number}" if len(entries) > 1 else ""
            self._add_typed(Unchecked(data, Origin(name), item, line))

    def _add_typed(self, entry: Unchecked) -> None:
        """Add an input that is in our own fields, whose notes may still state a requirement."""
        entries = [entry]
        data = entry.data if isinstance(entry.data, dict) else {}
        if self.subject is VALVE and (data.get("notes") or fail_clauses(data.get("service"))):
            from .remarks import apply_notes  # only a sheet with notes pays for it

            self.notices += apply_notes(entry.origin.file or "", entries, [])
        self.entries += entries

    def read_catalogue(self, source: File) -> "list[Listing]":
        """Raises InputError if it has no valve that can be used. The file counts towards the input's hash."""
        from .catalogues.listings import CatalogueReader

        mapping = self._mapping()
        try:
            reader = CatalogueReader(*self.read(source), mapping)
            listings = reader.listings()
        except UnreadableError as error:
            raise InputError([Problem(file=str(source), location=error.location, message=str(error))]) from None
        self.notices += reader.notices
        return listings

    def take_in(self, other: "Intake") -> None:
        """All but its entries."""
        self.files += [file for file in other.files if file not in self.files]
        self.problems += other.problems
        self.notices += other.notices
        self._given += other._given

    def overlaid(self, changes: Changes | None, site: Site | None) -> "Intake":
        """Both count towards the input's hash. Raises InputError for a mistake in either."""
        if not changes and site is None:
            return self
        from .overlay import Overlay, read_changes, read_site, site_fields

        by_tag = read_changes(changes or (), self.subject, self.pressures)
        if strangers := set(by_tag) - {"", *((entry.name(self.subject) or "").upper() for entry in self.entries)}:
            raise refused(f"the input has no {self.subject.noun} {quoted(min(strangers))}", "--set")
        if isinstance(site, Mapping):
            answers = site_fields(site, "site", self.subject, self.pressures)
        else:
            answers = read_site(*self.read_or_refuse(site), self.subject, self.pressures) if site else {}
        self._given += [part for part in (by_tag, isinstance(site, Mapping) and answers) if part]
        self.memory = None
        self.entries = list(map(Overlay(self.subject, by_tag, answers).on, self.entries))
        return self

    def with_piping(self, lines: "Sources | None", classes: "Sources | None") -> "Intake":
        """Take in a line list and piping classes, which a job joins to the valves. A fault in them stops no valve."""
        if lines is not None or classes is not None:
            from .piping import read_piping

            self.piping = read_piping(self, lines, classes)
        return self

    def report_duplicates(self) -> None:
        """Both are still worked out. Within one table a repeated tag is an error, as one of its rows must be wrong."""
        by_name: dict[str, list[Unchecked]] = defaultdict(list)
        for entry in self.entries:
            if name := entry.name(self.subject):
                by_name[name.upper()].append(entry)
        for first, *others in by_name.values():
            where = location(first.line, first.origin.place) or "an earlier entry"
            for entry in others:
                is_same_file = entry.origin.file == first.origin.file
                other_file = "" if is_same_file or not first.origin.file else f" of {first.origin.file}"
                message = (
                    f"duplicate tag {quoted(entry.name(self.subject))}, as in {where}{other_file}; both are reported"
                )
                problem = Problem(
                    file=entry.origin.file or "", location=location(entry.line, entry.origin.place), message=message
                )
                (self.problems if is_same_file and entry.origin.place else self.notices).append(problem)

    @property
    def digest(self) -> str:
        parts = [file.sha256 for file in self.files]
        if self._given:
            parts.append(hashlib.sha256(json.dumps(self._given, default=repr, skipkeys=True).encode()).hexdigest())
        return parts[0] if len(parts) == 1 else hashlib.sha256("".join(parts).encode()).hexdigest()


def _is_tabbed(content: bytes) -> bool:
    """Excel saves 'Unicode text' as .txt, with tabs. YAML has none between its values."""
    return sum(line.strip().count("\t") > 1 for line in decode(content).splitlines()[:30]) > 1


def _entries(documents: list[Any]) -> Iterator[tuple[object, int | None]]:
    for index, document in enumerate(documents):
        if isinstance(document, list):
            yield from ((entry, line_of(document, [position])) for position, entry in enumerate(document))
        else:
            yield document, line_of(documents, [index])


def listed(sources: Sources) -> list[Any]:
    return [sources] if isinstance(sources, Input | Mapping | str | PathLike | Upload | Intake) else list(sources)


def gather(
    sources: Sources, subject: Subject = VALVE, mapping: File | None = None, pressures: PressureBasis | None = None
) -> Intake:
    """Take in models, mappings and files."""
    if isinstance(sources, Intake):
        return sources
    intake = Intake(subject, mapping, pressures)
    for source in listed(sources):
        if isinstance(source, str | PathLike | Upload):
            intake.add_file(source)
        else:
            intake.add_given(dict(source) if isinstance(source, Mapping) else source)
    intake.report_duplicates()
    return intake


def gather_either(sources: Sources, mapping: File | None = None, pressures: PressureBasis | None = None) -> Intake:
    """Sheets, or packages if that is what the first of the inputs is."""
    if isinstance(sources, Intake):
        return sources
    sources = listed(sources)
    try:
        intake = gather(sources, VALVE, mapping, pressures)
    except InputError:  # the mapping may be a line list's
        with contextlib.suppress(InputError):
            return gather(sources, PACKAGE, mapping)
        raise
    if intake.entries:
        first = intake.entries[0].data
        if isinstance(first, Package) or (isinstance(first, dict) and PACKAGE.key in first):
            intake.subject = PACKAGE
    elif any(Path(file.file).suffix.lower() in TABLE_SUFFIXES for file in intake.files):
        packages = gather(sources, PACKAGE, mapping)
        return packages if packages.entries else intake
    return intake


def require_basis(pressures: object) -> None:
    if pressures not in (None, "gauge", "absolute"):
        raise ValueError(f"pressures must be 'gauge' or 'absolute', not {pressures!r}")


def load(sources: Sources, *, pressures: PressureBasis | None = None, mapping: File | None = None) -> list[Any]:
    """The data sheets, or else the test packages, in files or mappings. Raises InputError with every problem found.

    `pressures` says how to read an inlet or outlet pressure marked neither gauge nor absolute, and `mapping` is a file
    that places a spreadsheet's unknown headings.
    """
    require_basis(pressures)
    intake = gather_either(sources, mapping, pressures)
    models = [entry.validate(intake.subject, pressures) for entry in intake.entries]
    if problems := intake.problems + [problem for found in models if isinstance(found, list) for problem in found]:
        raise InputError(problems)
    return cast(list[Any], models)
