"""What each fact is called, and how to ask for what is missing."""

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
