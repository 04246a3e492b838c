"""Settles a decision from the rules that speak on it. The highest priority that holds wins."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from ..facts.fact import NO_GAPS, Fact, Gap
from ..reference.decisions import DecisionSpec
from .firing import Firing, any_holds
from .logic import Truth
from .rule import Rule


@dataclass(frozen=True, eq=False)
class Vote:
    """What one rule says. A rule that holds, but lacks the fact that is its value, is open."""

    rule: Rule
    holds: Truth
    value: Any
    firings: list[Firing]
    gaps: frozenset[Gap]

    @classmethod
    def of(cls, rule: Rule, firings: list[Firing]) -> "Vote":
        holds, shown = any_holds(firings)
        gaps = NO_GAPS.union(*(firing.gaps for firing in shown)) if holds is None else NO_GAPS
        value = rule.value
        if rule.value_from and holds is not False:
            fact = shown[0].ledger[rule.value_from]
            value, gaps, holds = fact.value, gaps | fact.gaps, holds if fact.known else None
        return cls(rule, holds, value, shown, gaps)


class Resolution(NamedTuple):
    """`doubts` are open rules that could overturn the winners. Winners that disagree leave the fact unknown."""

    fact: Fact
    votes: list[Vote]
    winners: list[Vote]
    doubts: list[Vote]

    @property
    def in_conflict(self) -> bool:
        return bool(self.winners) and not self.fact.known


def resolve(name: str, spec: DecisionSpec, votes: list[Vote]) -> Resolution:
    votes = sorted(votes, key=lambda vote: -vote.rule.text.priority)
    winners: list[Vote] = []
    doubts: list[Vote] = []
    for _, members in groupby(votes, key=lambda vote: vote.rule.text.priority):
        tier = list(members)
        doubts += [vote for vote in tier if vote.holds is None]
        if winners := [vote for vote in tier if vote.holds]:
            break
    if spec.several:
        winners = winners[:1]
    agreed = bool(winners) and all(vote.value == winners[0].value for vote in winners)
    value = winners[0].value if agreed else None
    doubts = [vote for vote in doubts if not agreed or vote.value != value]
    if winners and (not agreed or spec.several):
        doubts = []

    shown = [firing for vote in winners + doubts or votes for firing in vote.firings]
    inputs = tuple(dict.fromkeys(fact for firing in shown for fact in firing.facts))
    fact = Fact(name, value, "conclusion", inputs=inputs, support=tuple(shown))
    gaps = NO_GAPS.union(*(vote.gaps for vote in winners + doubts))
    if not agreed and spec.ask and (winners or not gaps):
        gaps = frozenset([Gap(spec.ask, spec.conflict if winners else "")])
    return Resolution(fact.leave_open(gaps, rise=agreed, fall=agreed), votes, winners, doubts)
