"""Loads data sheets. A bad sheet is reported and does not stop the others."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..model.results import Problem
from ..model.sheet import DataSheet
from ..model.spelling import quoted
from ..model.units import PressureBasis
from .documents import line_of, parse_json, parse_yaml
from .problems import InputError, problems_from
from .text import UnreadableError, read_text

Source = DataSheet | Mapping[str, Any] | str | PathLike[str]
Sources = Source | Iterable[Source]


@dataclass
class Intake:
    """The sheets that could be read, and the problems with the rest."""

    pressures: PressureBasis | None = None
    sheets: list[DataSheet] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def add_file(self, path: Path) -> None:
        try:
            text = read_text(path)
            entries = list(_entries(parse_json(text) if path.suffix.lower() == ".json" else parse_yaml(text)))
            if not entries:
                raise UnreadableError("is empty; expected a data sheet with at least a tag, or a list of them")
        except UnreadableError as error:
            self.problems.append(Problem(file=str(path), location=error.location, message=str(error)))
            return
        for number, (data, line) in enumerate(entries, start=1):
            self.add_data(data, str(path), _item_name(data, number) if len(entries) > 1 else "", line)

    def add_data(self, data: object, file: str = "", item: str = "", line: int | None = None) -> None:
        try:
            sheet = DataSheet.model_validate(data, context={"pressures": self.pressures})
        except ValidationError as error:
            self.problems += problems_from(error, DataSheet, data, file, item, line)
        else:
            self.sheets.append(sheet.loaded_from(file) if file else sheet)


def _entries(documents: list[Any]) -> Iterator[tuple[object, int | None]]:
    for index, document in enumerate(documents):
        if isinstance(document, list):
            yield from ((entry, line_of(document, [position])) for position, entry in enumerate(document))
        else:
            yield document, line_of(documents, [index])


def _item_name(data: object, number: int) -> str:
    tag = data.get("tag") if isinstance(data, dict) else None
    return f"valve {quoted(tag)}" if isinstance(tag, str) and tag.strip() else f"valve {number}"


def gather(sources: Sources, pressures: PressureBasis | None = None) -> Intake:
    """Take in sheets, mappings and files."""
    if pressures not in (None, "gauge", "absolute"):
        raise ValueError(f"pressures must be 'gauge' or 'absolute', not {pressures!r}")
    intake = Intake(pressures)
    for source in [sources] if isinstance(sources, DataSheet | Mapping | str | PathLike) else sources:
        if isinstance(source, DataSheet):
            intake.sheets.append(source)
        elif isinstance(source, str | PathLike):
            intake.add_file(Path(source))
        else:
            intake.add_data(dict(source) if isinstance(source, Mapping) else source)
    return intake


def load(sources: Sources, *, pressures: PressureBasis | None = None) -> list[DataSheet]:
    """The data sheets in YAML or JSON files, or in mappings. Raises InputError with every problem found.

    `pressures` says how to read an inlet or outlet pressure marked neither gauge nor absolute.
    """
    intake = gather(sources, pressures)
    if intake.problems:
        raise InputError(intake.problems)
    return intake.sheets
