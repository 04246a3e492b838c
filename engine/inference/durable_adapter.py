"""Matches clauses with durable-rules. This is the only module that touches it.

Version 2.0.28 cannot read a number with an exponent, and a comparison of two properties can match when one is absent.
So each test reaches it as 1 (true), -1 (false) or 0 (unknown), and each clause becomes two of its rules: one that
fires when the clause holds and one when it is refuted. If neither fires, the clause is unknown.
"""

import itertools
import operator
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from durable.engine import Ruleset

from .logic import Condition, Test, Truth, Truths, tests_in

# It refuses more than 64 matches at one level. A test is in one rule of each sign, and only one sign can match.
MAX_TESTS_PER_SET = 48
MAX_RULES_PER_SET = 50

_MOST_ANSWERS = 2000
_SESSION = "case"
_SIGNS = {True: 1, False: -1, None: 0}
_set_numbers = itertools.count()


class MatchError(RuntimeError):
    """durable-rules reported a failure."""


def _pattern(condition: Condition, names: dict[Test, str], signs: frozenset[int]) -> dict[str, Any]:
    """The pattern that matches when the condition's sign is among `signs`: {1}, {-1}, or {-1, 0} for 'not true'."""
    if isinstance(condition, Test):
        if len(signs) == 1:
            return {names[condition]: next(iter(signs))}
        return {"$lt": {names[condition]: 1}}
    holds = 1 in signs
    if condition.mode == "stated" and not holds:
        signs = frozenset({-1, 0})
    parts = [_pattern(part, names, signs) for part in condition.parts]
    return parts[0] if len(parts) == 1 else {"$or" if holds == (condition.mode == "any") else "$and": parts}


class _RuleSet:
    """Built on Ruleset alone: durable's Host keeps global state and starts timer threads."""

    def __init__(self, clauses: Sequence[Condition]) -> None:
        self.size = len(clauses)
        numbers = itertools.count()
        names = [{test: f"t{next(numbers)}" for test in tests_in(clause)} for clause in clauses]
        self.properties = [(name, test) for named in names for test, name in named.items()]
        self.patterns = [operator.itemgetter(*named) for named in names]
        self.answers: list[dict[object, Truth]] = [{} for _ in clauses]
        self.fired: dict[int, bool] = {}
        definition = {
            f"clause{index}_{truth}": {
                "all": [{"m": _pattern(clause, names[index], frozenset({_SIGNS[truth]}))}],
                "run": self._recorder(index, truth),
            }
            for index, clause in enumerate(clauses)
            for truth in (True, False)
        }
        # Its C code sets a state's action pointers only when a rule fires, yet frees them when the state is deleted.
        # Without this rule, which always fires, a case that matches nothing can crash the process.
        definition["always"] = {"all": [{"m": {"present": 1}}], "run": self._recorder(self.size, True)}
        self.ruleset = Ruleset(f"valvewise{next(_set_numbers)}", None, definition)

    def _recorder(self, index: int, truth: bool) -> Callable[[object], None]:
        """An action only records: $or fires once for each true branch, and an exception here would be swallowed."""
        return lambda _: self.fired.__setitem__(index, truth)

    def match(self, truths: Truths) -> list[Truth]:
        """A clause's answer depends only on how its tests came out, and a plant's valves repeat a few patterns."""
        try:
            return [answers[pattern(truths)] for answers, pattern in zip(self.answers, self.patterns, strict=True)]
        except KeyError:
            found = self._run(truths)
        for answers, pattern, truth in zip(self.answers, self.patterns, found, strict=True):
            if len(answers) >= _MOST_ANSWERS:
                answers.clear()
            answers[pattern(truths)] = truth
        return found

    def _run(self, truths: Truths) -> list[Truth]:
        self.fired.clear()
        errors: list[object] = []
        fact = {name: _SIGNS[truths[test]] for name, test in self.properties}
        state = self.ruleset.assert_fact({"sid": _SESSION, "present": 1, **fact})
        self.ruleset.do_actions(state, lambda error, _: errors.append(error))
        if any(errors) or self.size not in self.fired:
            raise MatchError(f"durable-rules failed: {next(filter(None, errors), 'no rule fired')}")
        self.ruleset.delete_state(_SESSION)
        return [self.fired.get(index) for index in range(self.size)]


def _batches(clauses: Sequence[Condition]) -> Iterator[list[Condition]]:
    batch: list[Condition] = []
    tests = 0
    for clause in clauses:
        size = sum(1 for _ in tests_in(clause))
        if batch and (tests + size > MAX_TESTS_PER_SET or 2 * (len(batch) + 1) + 1 > MAX_RULES_PER_SET):
            yield batch
            batch, tests = [], 0
        batch.append(clause)
        tests += size
    if batch:
        yield batch


class DurableMatcher:
    name = "durable-rules"

    def __init__(self) -> None:
        self._sets: dict[tuple[Condition, ...], list[_RuleSet]] = {}
        self._lock = threading.Lock()  # durable-rules is not known to be thread-safe

    def match(self, clauses: tuple[Condition, ...], truths: Truths) -> Sequence[Truth]:
        with self._lock:
            if clauses not in self._sets:
                self._sets[clauses] = [_RuleSet(batch) for batch in _batches(clauses)]
            try:
                return [truth for ruleset in self._sets[clauses] for truth in ruleset.match(truths)]
            except BaseException:
                del self._sets[clauses]  # its state may be left over, and must not reach the next case
                raise
