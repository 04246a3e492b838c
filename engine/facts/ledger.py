"""The facts about one input, or one of its entries: an operating condition, or a line of a test package."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..model.display import KINDS
from ..reference.library import Reference
from ..reference.limits import read_quantity
from .fact import NO_GAPS, Fact, Gap, gaps_of

FactRef = Fact | str


class Ledger:
    """Looks facts up by name. Fields and limits are read on demand; the rest are derived into it.

    `sheet` is the model that its fields come from, and `condition` the name of its entry.
    """

    def __init__(self, sheet: Any, reference: Reference) -> None:
        self.sheet = sheet
        self.reference = reference
        self.condition: str | None = None
        self.scope: str | None = None
        self.parent: Ledger | None = None
        self.facts: dict[str, Fact] = {}
        self.deferred: dict[str, Callable[[Ledger], None]] = {}  # by the name or prefix of the facts that each adds
        self.blocking_gaps = NO_GAPS  # why a fact that was never worked out is unknown

    def entry(self, scope: str, name: str, model: object) -> "Ledger":
        ledger = Ledger(model, self.reference)
        ledger.condition, ledger.scope, ledger.parent = name, scope, self
        return ledger

    def __getitem__(self, name: FactRef) -> Fact:
        if fact := self.facts.get(name):  # type: ignore[arg-type]
            return fact
        if not isinstance(name, str):
            return name
        reference = self.reference
        if self.parent and reference.subject.scope_of(name) != self.scope:
            return self.parent[name]
        if name in reference.subject.fields:
            fact = self._input(name)
        elif name in reference.limits:
            fact = Fact(name, reference.limits[name].in_si, "limit")
        elif add_facts := self.deferred.pop(name, None) or self.deferred.pop(name.partition(".")[0], None):
            add_facts(self)
            return self[name]
        elif name in reference.specs:
            return Fact(name, None, "calculation", self.condition, gaps=self.blocking_gaps)
        else:
            raise KeyError(f"no fact is named {name}")
        self.facts[name] = fact
        return fact

    def _input(self, name: str) -> Fact:
        section, _, field = name.rpartition(".")
        holder = getattr(self.sheet, section, None) if section and not self.scope else self.sheet
        fact = Fact(name, getattr(holder, field, None), "input", self.condition)
        if self.scope:
            fact.path = f"{self.reference.subject.lists[self.scope]}.{self.condition}.{field}"
        if fact.value is None:
            fact.gaps = frozenset([Gap(fact.path or name)])
        return fact

    def value(self, name: str) -> Any:
        return self[name].value

    def put(self, name: str, fact: Fact) -> Fact:
        self.facts[name] = fact
        return fact

    def first(self, *candidates: FactRef) -> Fact:
        """The first of these that is known. If none is, the first, which is then the one to ask for."""
        facts = [self[candidate] for candidate in candidates]
        return next((fact for fact in facts if fact.known), facts[0])

    def record(self, name: str, value: Any, *inputs: FactRef, assumption: str | None = None) -> Fact:
        """Enter a value that does not inherit the doubts of its inputs."""
        used = tuple(dict.fromkeys(self[source] for source in inputs))
        fact = Fact(name, value, "assumption" if assumption else "calculation", self.condition, used)
        fact.assumption = assumption
        return self.put(name, fact)

    def unknown(self, name: str, gaps: Iterable[Gap], *inputs: FactRef) -> Fact:
        return self.record(name, None, *inputs).leave_open(gaps)

    def default(self, name: str, assumption: str, *inputs: FactRef) -> Fact:
        """Enter the stand-in value that knowledge/assumptions.yaml gives."""
        text, kind = self.reference.assumptions[assumption].value or "", self.reference.specs[name].kind
        return self.record(name, read_quantity(text, kind) if kind in KINDS else text, *inputs, assumption=assumption)

    def stated_or_default(self, name: str, stated: FactRef, assumption: str) -> Fact:
        fact = self[stated]
        return self.put(name, fact) if fact.known else self.default(name, assumption)

    def derive(
        self,
        name: str,
        formula: Callable[..., Any],
        *inputs: FactRef,
        rises_with: Sequence[FactRef] = (),
        falls_with: Sequence[FactRef] = (),
        otherwise: Gap | None = None,
        assumption: str | None = None,
    ) -> Fact:
        """Apply a formula to the values of the inputs. If any is unknown, so is the result.

        A provisional input makes the result provisional both ways, unless it is listed in `rises_with` or `falls_with`.
        If the formula gives None, `otherwise` is the gap.
        """
        used = [self[source] for source in inputs]
        if not all(source.known for source in used):
            return self.unknown(name, gaps_of(used), *used)
        value = formula(*(source.value for source in used))
        if value is None:
            return self.unknown(name, [otherwise] if otherwise else gaps_of(used), *used)
        fact = self.record(name, value, *used, assumption=assumption)
        for source in used:
            if source.gaps:
                rise, fall = True, True
                if any(self[listed] is source for listed in rises_with):
                    rise, fall = source.may_rise, source.may_fall
                elif any(self[listed] is source for listed in falls_with):
                    rise, fall = source.may_fall, source.may_rise
                fact.leave_open(source.gaps, rise=rise, fall=fall)
        return fact

    def extreme(self, name: str, facts: Sequence[Fact], *, greatest: bool, lacking: Iterable[Gap] = ()) -> Fact:
        """The greatest or least of some facts. Any that are unknown, or `lacking`, could move it further."""
        known = [fact for fact in facts if fact.known]
        if not known:
            return self.unknown(name, gaps_of(facts) | frozenset(lacking), *facts)
        best = (max if greatest else min)(known, key=lambda fact: fact.value)
        result = self.record(name, best.value, best).leave_open(best.gaps, rise=best.may_rise, fall=best.may_fall)
        result.governing = best.condition or best.governing
        could_pass_it = [fact for fact in facts if not fact.known or (fact.may_rise if greatest else fact.may_fall)]
        return result.leave_open(gaps_of(could_pass_it) | frozenset(lacking), rise=greatest, fall=not greatest)


@dataclass(frozen=True)
class Survey:
    """The input's own facts, and one ledger for each of its entries."""

    sheet: Ledger
    points: list[Ledger]

    def ledgers(self, scope: str | None) -> list[Ledger]:
        return [point for point in self.points if point.scope == scope] if scope else [self.sheet]

    def at(self, condition: str | None) -> Ledger:
        return next((point for point in self.points if point.condition == condition), self.sheet)
