"""The parts of a recommendation."""

from .parts import Dissent, Result, Step

Value = bool | int | float | str


class Reason(Result):
    rule: str
    message: str
    source: str


class Option(Result):
    """A value that was not chosen, with the first of its reasons spelt out beside it."""

    value: Value
    text: str
    rule: str
    message: str
    source: str
    points: int | None = None
    reasons: list[Reason] = []


class Decision(Result):
    """`value` is None where the facts do not settle it; `provisional` then holds what the known facts point to.

    A value that is not `settled` could still change with the `missing` fields. `applies` is false where this kind of
    valve has no such thing.
    """

    label: str
    group: str
    value: Value | None
    text: str
    settled: bool
    applies: bool = True
    points: int | None = None
    provisional: Value | None = None
    reasons: list[Reason] = []
    alternatives: list[Option] = []
    rejected: list[Option] = []
    missing: list[str] = []
    question: str | None = None
    assumed: list[str] = []
    dissent: list[Dissent] = []
    reasoning: list[Step] = []


class InstalledPoint(Result):
    """`gain` is from the point before: percent of the greatest flow for each percent of travel."""

    flow_percent: float
    travel_percent: float
    cv: float
    gain: float | None


class InstalledCurve(Result):
    basis: str
    greatest_flow: str
    points: list[InstalledPoint]
    gain_ratio: float


class FormRow(Result):
    label: str
    cells: list[str]


class Form(Result):
    """A data sheet in the arrangement of ISA-20.50. `service` rows have a cell for each of `cases`."""

    title: list[FormRow]
    cases: list[str]
    service: list[FormRow]
    blocks: dict[str, list[FormRow]]
