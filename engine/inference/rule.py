"""A rule as it is written in YAML, and as it is run."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from pydantic import Field, model_validator

from ..model.results import Severity, Topic
from ..reference.files import Record
from ..reference.glossary import is_per_condition
from ..reference.sources import Citation, Citations
from .logic import Condition, Test, tests_in


class DissentText(Record):
    source: Citation
    says: str


class Examples(Record):
    """Sheets as dotted paths, laid over a `base` from examples.yaml."""

    base: str | None = None
    fails: dict[str, Any] | None = None
    passes: dict[str, Any] | None = None
    holds: dict[str, Any] | None = None
    does_not_hold: dict[str, Any] | None = None

    def by_outcome(self) -> dict[str, dict[str, Any]]:
        return {outcome: fields for outcome, fields in self if outcome != "base" and fields is not None}


_CHECK_FIELDS = ("severity", "fails_when", "message", "fix")


class RuleText(Record):
    """A check has `fails_when`. A conclusion has `concludes` and `when`, and its title names the fact."""

    id: str = Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")
    topic: Topic
    title: str
    because: str
    source: Citations
    examples: Examples
    severity: Severity | None = None
    applies: Any = None
    fails_when: Any = None
    message: str | None = None
    fix: str | None = None
    yields_to: tuple[str, ...] = ()
    dissent: tuple[DissentText, ...] = ()
    concludes: str | None = Field(default=None, pattern=r"^[a-z_]+\.[a-z0-9_]+$")
    when: Any = None

    @model_validator(mode="after")
    def _is_one_kind_of_rule(self) -> Self:
        if self.concludes:
            kind, needed, barred = "conclusion", ["when"], [*_CHECK_FIELDS, "applies", "yields_to"]
            outcomes = {"holds", "does_not_hold"}
        else:
            kind, needed, barred, outcomes = "check", [*_CHECK_FIELDS], ["when"], {"fails", "passes"}
        faults = [f"needs '{name}'" for name in needed if not getattr(self, name)]
        faults += [f"takes no '{name}'" for name in barred if getattr(self, name)]
        if set(self.examples.by_outcome()) != outcomes:
            faults.append(f"needs the examples {' and '.join(sorted(outcomes))}")
        if faults:
            raise ValueError(f"a {kind} {', and '.join(faults)}")
        return self


@dataclass(frozen=True, eq=False)
class Rule:
    """`test` is a check's `fails_when` or a conclusion's `when`."""

    text: RuleText
    applies: Condition | None
    test: Condition
    file: str
    line: int | None

    @property
    def id(self) -> str:
        return self.text.id

    @property
    def clauses(self) -> tuple[Condition, ...]:
        return (self.applies, self.test) if self.applies else (self.test,)

    @cached_property
    def tests(self) -> tuple[Test, ...]:
        return tuple(test for clause in self.clauses for test in tests_in(clause))

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for test in self.tests for name in test.names))

    @cached_property
    def per_condition(self) -> bool:
        """A rule that reads a fact of one operating condition runs once for each."""
        return any(map(is_per_condition, (*self.reads, self.text.concludes or "")))
