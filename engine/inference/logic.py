"""Conditions in three-valued logic: true, false, or None for unknown."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ..facts.fact import Fact
from ..facts.ledger import Ledger

Truth = bool | None

_SAME = 1e-9  # so that a conversion of units never tips a comparison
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

    def read(self, ledger: Ledger) -> "Reading":
        left = ledger[self.fact]
        right = ledger[self.other] if self.other else None
        return Reading(self, self._truth(left, right), left, right)

    def _truth(self, left: Fact, right: Fact | None) -> Truth:
        if self.operator in ("given", "not given"):
            return left.known == (self.operator == "given")
        if self.operator in ("<", "<=", ">", ">="):
            return _compare(left, self.operator, right or Fact("", self.literal, "limit"))
        if not left.certain:
            return None
        match self.operator:
            case "is" | "is not":
                return bool(left.value) == (self.operator == "is")
            case "in" | "not in":
                return (left.value in self.literal) == (self.operator == "in")
        return any(word in left.value for word in self.literal) == (self.operator == "has")


def _compare(left: Fact, operator: str, right: Fact) -> Truth:
    """Unknown if a provisional value could still move to the other side."""
    if not left.known or not right.known:
        return None
    if operator in (">", ">="):
        left, right = right, left
    is_equal = math.isclose(left.value, right.value, rel_tol=_SAME, abs_tol=1e-12)
    holds = "=" in operator if is_equal else left.value < right.value
    could_turn = (left.may_rise or right.may_fall) if holds else (left.may_fall or right.may_rise)
    return None if could_turn else holds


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


def tests_in(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Test):
        yield condition
    else:
        for part in condition.parts:
            yield from tests_in(part)


def evaluate(condition: Condition, truths: Truths) -> Truth:
    if isinstance(condition, Test):
        return truths[condition]
    parts = [evaluate(part, truths) for part in condition.parts]
    decisive = condition.mode == "any"
    if decisive in parts:
        return decisive
    if None in parts:
        return False if condition.mode == "stated" else None
    return not decisive


def deciding_tests(condition: Condition, truths: Truths) -> list[Test]:
    """The tests that account for the outcome. For an unknown outcome, the tests that are unknown."""
    if isinstance(condition, Test):
        return [condition]
    outcome = evaluate(condition, truths)
    parts = [part for part in condition.parts if evaluate(part, truths) is outcome]
    if outcome is (condition.mode == "any"):
        parts = parts[:1]  # one is enough to settle it
    return [test for part in parts for test in deciding_tests(part, truths)]
