"""Conditions in three-valued logic: true, false, or None for unknown."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from ..facts.fact import Fact, Gap, estimates_of, gaps_of
from ..facts.ledger import Ledger

Truth = bool | None

_SAME = 1e-9  # so that a conversion of units never tips a comparison
_ORDERINGS = frozenset(("<", "<=", ">", ">="))
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "in": "not in", "not in": "in", "has": "lacks", "lacks": "has"}
OPPOSITE |= {"is": "is not", "is not": "is", "given": "not given", "not given": "given"}


@dataclass(frozen=True, eq=False)
class Test:
    """One comparison of a fact: with `other` (a fact's name), or with `literal` (a number in SI, or some words)."""

    fact: str
    operator: str
    other: str | None = None
    literal: Any = None

    @property
    def names(self) -> tuple[str, ...]:
        return (self.fact, self.other) if self.other else (self.fact,)

    @property
    def is_numeric(self) -> bool:
        return self.operator in _ORDERINGS

    def reading(self, ledger: Ledger, truth: Truth) -> "Reading":
        return Reading(self, truth, ledger[self.fact], ledger[self.other] if self.other else None)

    @cached_property
    def read(self) -> Callable[[Ledger], Truth]:
        """A function that makes the comparison. A valve takes hundreds, so each kind has its own."""
        name, other, operator = self.fact, self.other, self.operator
        wanted = operator in ("given", "is", "in", "has")
        words = frozenset(self.literal if isinstance(self.literal, tuple) else ())

        def presence(ledger: Ledger) -> Truth:
            return (ledger[name].value is not None) == wanted

        def flag(ledger: Ledger) -> Truth:
            fact = ledger[name]
            is_open = fact.value is None or fact.may_rise or fact.may_fall or (fact.estimates and fact.varies)
            return None if is_open else bool(fact.value) == wanted

        def word(ledger: Ledger) -> Truth:
            fact = ledger[name]
            is_open = fact.value is None or fact.may_rise or fact.may_fall or (fact.estimates and fact.varies)
            return None if is_open else (fact.value in words) == wanted

        def listed(ledger: Ledger) -> Truth:
            fact = ledger[name]
            return words.isdisjoint(fact.value) != wanted if fact.certain else None

        def same(ledger: Ledger) -> Truth:
            left, right = ledger[name], ledger[other or ""]
            return (left.value == right.value) == wanted if left.certain and right.certain else None

        if operator in _ORDERINGS:
            return self._ordering()
        if operator in ("in", "not in"):
            return same if other else word
        return presence if "given" in operator else flag if operator.startswith("is") else listed

    def _ordering(self) -> Callable[[Ledger], Truth]:
        name, other, literal = self.fact, self.other, Fact("", self.literal, "limit")
        is_reversed, allows_equal = self.operator[0] == ">", "=" in self.operator

        def ordered(low: float, high: float) -> bool:
            return allows_equal if math.isclose(low, high, rel_tol=_SAME, abs_tol=1e-12) else low < high

        def compare(ledger: Ledger) -> Truth:
            """Unknown if a provisional value or an estimate could lie on the other side."""
            if (low := ledger[name]).value is None or (high := ledger[other] if other else literal).value is None:
                return None
            if is_reversed:
                low, high = high, low
            holds = ordered(low.value, high.value)
            if (low.may_rise or high.may_fall) if holds else (low.may_fall or high.may_rise):
                return None
            if (low.estimates or high.estimates) and ordered(low.ends[holds], high.ends[not holds]) != holds:
                return None
            return holds

        return compare


@dataclass(frozen=True, eq=False)
class Group:
    """'all' and 'any' follow Kleene's logic. 'stated' is 'all' with unknown counted as false."""

    mode: Literal["all", "any", "stated"]
    parts: tuple["Test | Group", ...]


Condition = Test | Group
Truths = Mapping[Test, Truth]


@dataclass(slots=True)
class Reading:
    test: Test
    truth: Truth
    left: Fact
    right: Fact | None

    @property
    def facts(self) -> tuple[Fact, ...]:
        return (self.left, self.right) if self.right else (self.left,)

    @property
    def turns_on_estimate(self) -> bool:
        """Whether it is undecided because the range of an estimate reaches both sides."""
        if self.truth is not None or not all(fact.known for fact in self.facts):
            return False
        if not self.test.is_numeric:
            return self.left.varies
        (least, most), (low, high) = self.left.ends, self.right.ends if self.right else (self.test.literal,) * 2
        return bool(least <= high and low <= most)

    @property
    def gaps(self) -> frozenset[Gap]:
        """What would settle it, if it is undecided."""
        return gaps_of(self.facts) | estimates_of(self.facts if self.turns_on_estimate else ())


def tests_in(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Test):
        yield condition
    else:
        for part in condition.parts:
            yield from tests_in(part)


def evaluate(condition: Condition, truths: Truths) -> Truth:
    if isinstance(condition, Test):
        return truths[condition]
    return _combined(condition.mode, [evaluate(part, truths) for part in condition.parts])


def holds_on(condition: Condition, ledger: Ledger) -> Truth:
    return evaluate(condition, {test: test.read(ledger) for test in tests_in(condition)})


def _combined(mode: str, parts: list[Truth]) -> Truth:
    decisive = mode == "any"
    if decisive in parts:
        return decisive
    if None in parts:
        return False if mode == "stated" else None
    return not decisive


def deciding_tests(condition: Condition, truths: Truths) -> list[Test]:
    """The tests that account for the outcome. For an unknown outcome, the tests that are unknown."""
    if isinstance(condition, Test):
        return [condition]
    outcomes = [evaluate(part, truths) for part in condition.parts]
    outcome = _combined(condition.mode, outcomes)
    parts = [part for part, found in zip(condition.parts, outcomes, strict=True) if found is outcome]
    if outcome is (condition.mode == "any"):
        parts = parts[:1]  # one is enough to settle it
    return [test for part in parts for test in deciding_tests(part, truths)]
