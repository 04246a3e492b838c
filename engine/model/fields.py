"""The data sheet's fields as a flat list of dotted paths."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import get_args

from pydantic import BaseModel

from .quantities import Reader
from .sheet import Condition, DataSheet


@dataclass(frozen=True)
class SheetField:
    label: str
    kind: str
    expected: str
    choices: tuple[str, ...] = ()
    is_open: bool = False


def nested(annotation: object) -> Iterator[object]:
    """An annotation and everything inside it."""
    yield annotation
    for argument in get_args(annotation):
        yield from nested(argument)


def model_within(annotation: object) -> type[BaseModel] | None:
    return next((part for part in nested(annotation) if isinstance(part, type) and issubclass(part, BaseModel)), None)


def _fields_of(model: type[BaseModel], prefix: str) -> Iterator[tuple[str, SheetField]]:
    for name, field in model.model_fields.items():
        section = model_within(field.annotation)
        if field.title is None and section is not None:
            yield from _fields_of(section, "condition." if section is Condition else f"{name}.")
        elif section is not None:
            yield prefix + name, SheetField(field.title or name, "table", f"rows of {', '.join(section.model_fields)}")
        else:
            reader = next(part for part in (*field.metadata, *nested(field.annotation)) if isinstance(part, Reader))
            choices, is_open = getattr(reader, "choices", ()), getattr(reader, "is_open", False)
            yield prefix + name, SheetField(field.title or name, reader.kind, reader.expected, choices, is_open)


@cache
def sheet_fields() -> dict[str, SheetField]:
    """Every field by path. The fields of an operating condition are under 'condition.'."""
    return dict(_fields_of(DataSheet, ""))
