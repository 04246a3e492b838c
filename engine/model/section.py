"""What every part of an input shares: blanks, people's spellings, waivers, and where it was read from."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, Self

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, ValidationInfo, field_validator, model_validator

from ..units.numbers import split_number
from . import words as w
from .neighbours import ALONE, Neighbours


class Speller(Protocol):
    def respell(self, section: str, field: str, text: str) -> object:
        """The value in the input's own vocabulary, or None if the text means 'unknown'."""


def optional(title: str) -> Any:
    return Field(default=None, title=title)


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", validate_assignment=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, given: object, info: ValidationInfo) -> object:
        """Blanks become defaults rather than being dropped, as an assignment sends the model's own fields here too."""
        if not isinstance(given, dict):
            return given
        speller: Speller | None = info.context and info.context.get("speller")
        section, fields, read = cls.__name__.lower(), cls.model_fields, {}
        for name, value in given.items():
            if name in fields and isinstance(value, str):
                value = speller.respell(section, name, value) if speller else value.strip() or None
            if value is not None or name not in fields:
                read[name] = value
            elif not fields[name].is_required():
                read[name] = fields[name].get_default(call_default_factory=True)
        return read

    def __setattr__(self, name: str, value: object) -> None:
        if (known := type(self).model_fields.get(name)) is not None:
            value = value.strip() or None if isinstance(value, str) else value
            if value is None and not known.is_required():
                value = known.get_default(call_default_factory=True)
        super().__setattr__(name, value)


class AcceptedFigure(Section):
    """A figure that was accepted, and the limit that it was past, both in SI. `of` is the name of the fact."""

    of: w.Text
    value: float = Field(allow_inf_nan=False)
    limit: float = Field(allow_inf_nan=False)


class Waiver(Section):
    """Accepts a check's failure, or with a `vendor` a deviation in the field that `rule` names.

    It holds only `up_to` a figure, if it states one. A project states `figures` instead, or the `fields` of a check
    that has none. An issued sheet gives a `seal`, which is a digest of those fields.
    """

    rule: w.Text
    reason: w.Text
    approved_by: w.Text | None = None
    date: w.Text | None = None
    vendor: w.Text | None = None
    up_to: w.Text | None = None
    figures: tuple[AcceptedFigure, ...] | None = None
    fields: dict[str, str] | None = None
    seal: w.Text | None = None

    @field_validator("up_to")
    @classmethod
    def _is_a_figure(cls, written: str | None) -> str | None:
        if written is not None and not all(map(split_number, re.split("; | against ", written))):
            raise ValueError(f"found {written!r}; expected a figure with its unit, such as 87 dBA")
        return written


def waivers_as_a_list(waivers: Any) -> Any:
    """Waivers may also be written as one alone, or as a reason for each rule."""
    if not isinstance(waivers, dict):
        return waivers
    if "rule" in waivers:
        return [waivers]
    return [{"rule": rule} | (why if isinstance(why, dict) else {"reason": why}) for rule, why in waivers.items()]


class Unread(NamedTuple):
    """A filled cell that was not used. `notice` is the kind that it earns, and `field` where it did not fit."""

    label: str
    value: str
    cell: str
    reason: str
    notice: str = ""
    field: str = ""
    suggestions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Origin:
    """`place` is the row or line, `cells` the cell of each field by path, and `notes` what the reader wants said.

    `written` is the input as it was read, before it was validated. `sources` marks each field that came from a
    'site' file or was 'set'. `to_confirm` has the fields that come from a scan or a guess, each with the reason,
    and `guessed_from` the label of each that is a guess.
    `reservations` say how a project's package departs from its files.
    """

    file: str | None = None
    place: str = ""
    cells: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    unread: tuple[Unread, ...] = ()
    sources: dict[str, str] = field(default_factory=dict)
    to_confirm: dict[str, str] = field(default_factory=dict)
    guessed_from: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)  # the file and cell of each field taken from another file
    reservations: tuple[str, ...] = ()
    written: Any = field(default=None, compare=False, repr=False)
    neighbours: Neighbours = field(default=ALONE, compare=False, repr=False)  # what it is joined to in its plant


class Input(Section):
    """A whole input: one valve's data sheet, or one test package."""

    waivers: tuple[Waiver, ...] | None = optional("Waivers")

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @field_validator("waivers", mode="before")
    @classmethod
    def _reasons_by_rule(cls, waivers: object) -> object:
        return waivers_as_a_list(waivers)

    @property
    def name(self) -> str:
        raise NotImplementedError

    @property
    def origin(self) -> Origin:
        return self._origin

    @property
    def file(self) -> str | None:
        """The file that this was loaded from."""
        return self._origin.file

    def loaded_from(self, origin: Origin) -> Self:
        self._origin = origin
        return self
