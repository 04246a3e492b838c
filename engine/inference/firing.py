"""One run of one rule, and the outcome of a check over all conditions."""

from dataclasses import dataclass

from ..facts.fact import Fact, Gap, gaps_of
from ..model.results import Status
from .logic import Reading, Truth
from .rule import Rule


@dataclass(slots=True, eq=False)
class Firing:
    """`scope` holds the readings that decided whether the rule applies, and `readings` those that decided its test.

    `grounds` are the readings to show as value and limit: its own, or if it read only conclusions, their numbers.
    """

    rule: Rule
    condition: str | None
    applies: Truth
    holds: Truth
    scope: list[Reading]
    readings: list[Reading]
    grounds: list[Reading]

    @property
    def id(self) -> str:
        return f"rule:{self.rule.id}@{self.condition}" if self.condition else f"rule:{self.rule.id}"

    @property
    def status(self) -> Status:
        if self.applies is False:
            return "not_applicable"
        if self.applies is None or self.holds is None:
            return "unknown"
        return "fail" if self.holds else "pass"

    @property
    def facts(self) -> list[Fact]:
        return list(dict.fromkeys(fact for reading in self.scope + self.readings for fact in reading.facts))

    @property
    def gaps(self) -> frozenset[Gap]:
        return gaps_of(
            fact for reading in self.scope + self.readings if reading.truth is None for fact in reading.facts
        )

    @property
    def distance(self) -> float:
        """How far its first numeric test was from the limit, as a share of the limit."""
        for reading in self.grounds:
            if reading.right and reading.truth is not None and reading.right.value:
                return float(abs(reading.left.value / reading.right.value - 1))
        return 0.0


@dataclass(frozen=True)
class Outcome:
    """`firings` are those that have the check's status. `covered_by` is a failed check that reports the same fault."""

    rule: Rule
    firings: list[Firing]
    covered_by: str | None = None

    @classmethod
    def of(cls, rule: Rule, firings: list[Firing]) -> "Outcome":
        order = ("fail", "unknown", "pass", "not_applicable")
        status = min((firing.status for firing in firings), key=order.index)
        return cls(rule, [firing for firing in firings if firing.status == status])

    @property
    def status(self) -> Status:
        return "not_applicable" if self.covered_by else self.firings[0].status

    @property
    def telling(self) -> Firing:
        """The worst failure, or the narrowest pass. The last condition wins a tie, as it is usually the maximum."""
        pick = max if self.firings[0].status == "fail" else min
        return pick(reversed(self.firings), key=lambda firing: firing.distance)

    @property
    def gaps(self) -> frozenset[Gap]:
        return frozenset(gap for firing in self.firings for gap in firing.gaps if self.status == "unknown")
