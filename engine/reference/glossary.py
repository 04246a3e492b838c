"""What each fact is called, and how to ask for what is missing."""

from collections.abc import Callable
from typing import Any, NamedTuple

from pydantic import Field

from .files import Record
from .sources import Citation


class FactSpec(Record):
    """A fact with a `formula` is worked out from it, in the arithmetic of the rules."""

    label: str
    kind: str
    method: str = ""
    source: Citation | None = None
    section: str | None = None
    choices: tuple[str, ...] = ()
    formula: str | None = None


class Formula(NamedTuple):
    """`compute` takes the values of `inputs`, in SI. It gives None where it would divide by zero."""

    compute: Callable[..., Any]
    inputs: tuple[str, ...]
    rises_with: tuple[str, ...] = ()
    falls_with: tuple[str, ...] = ()


class Glossary(Record):
    facts: dict[str, FactSpec]


class Questions(Record):
    fields: dict[str, str]
    reasons: dict[str, str]
    causes: dict[str, str] = Field(default_factory=dict)
