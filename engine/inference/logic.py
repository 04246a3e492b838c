"""Conditions in three-valued logic: true, false, or None for unknown."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from ..facts.fact import Fact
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

    def read(self, ledger: Ledger) -> Truth:
        left, operator = ledger[self.fact], self.operator
        if operator == "given" or operator == "not given":
            return (left.value is None) == (operator == "not given")
        if left.value is None:
            return None
        if operator in _ORDERINGS:
            return _compare(left, operator, ledger[self.other] if self.other else Fact("", self.literal, "limit"))
        if left.may_rise or left.may_fall:
            return None
        if operator == "is" or operator == "is not":
            return bool(left.value) == (operator == "is")
        if self.other:
            right = ledger[self.other]
            return (left.value == right.value) == (operator == "in") if right.certain else None
        if operator == "in" or operator == "not in":
            return (left.value in self.literal) == (operator == "in")
        return self.literal_set.isdisjoint(left.value) == (operator == "lacks")

    @cached_property
    def literal_set(self) -> frozenset[str]:
        return frozenset(self.literal)


def _compare(left: Fact, operator: str, right: Fact) -> Truth:
    """Unknown if a provisional value could still move to the other side."""
    if right.value is None:
        return None
    if operator[0] == ">":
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
    return _combined(condition.mode, [evaluate(part, truths) for part in condition.parts])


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
