"""What each fact is called, and how to ask for what is missing."""

from ..model.fields import sheet_fields
from .files import Record
from .sources import Citation


class FactSpec(Record):
    label: str
    kind: str
    method: str = ""
    source: Citation | None = None
    section: str | None = None
    choices: tuple[str, ...] = ()


class Glossary(Record):
    facts: dict[str, FactSpec]


class Questions(Record):
    fields: dict[str, str]
    reasons: dict[str, str]


def is_per_condition(name: str) -> bool:
    return name.startswith(("condition.", "sizing."))


def input_specs() -> dict[str, FactSpec]:
    return {
        path: FactSpec(label=field.label, kind=field.kind, choices=field.choices)
        for path, field in sheet_fields().items()
    }
