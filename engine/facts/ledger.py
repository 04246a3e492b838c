"""The facts about one sheet, or one of its operating conditions."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..model.display import KINDS
from ..model.fields import sheet_fields
from ..model.sheet import DataSheet
from ..reference.glossary import is_per_condition
from ..reference.library import Reference
from ..reference.limits import read_quantity
from .fact import NO_GAPS, Fact, Gap, gaps_of

FactRef = Fact | str


class Ledger:
    """Looks facts up by name. Sheet fields and limits are read on demand; the rest are derived into it."""

    def __init__(
        self, sheet: DataSheet, reference: Reference, condition: str | None = None, parent: "Ledger | None" = None
    ) -> None:
        self.sheet = sheet
        self.reference = reference
        self.condition = condition
        self.parent = parent
        self.facts: dict[str, Fact] = {}
        self.blocking_gaps = NO_GAPS  # why a fact that was never worked out is unknown

    def __getitem__(self, name: FactRef) -> Fact:
        if isinstance(name, Fact):
            return name
        if name in self.facts:
            return self.facts[name]
        if self.parent and not is_per_condition(name):
            return self.parent[name]
        if name in sheet_fields():
            return self.put(name, self._input(name))
        if name in self.reference.limits:
            return self.put(name, Fact(name, self.reference.limits[name].in_si, "limit"))
        if name not in self.reference.specs:
            raise KeyError(f"no fact is named {name}")
        return Fact(name, None, "calculation", self.condition, gaps=self.blocking_gaps)

    def _input(self, name: str) -> Fact:
        section, _, field = name.rpartition(".")
        holder: object = self.sheet
        if section:
            is_condition = section == "condition"
            holder = self.sheet.conditions.get(self.condition or "") if is_condition else getattr(self.sheet, section)
        fact = Fact(name, getattr(holder, field, None), "input", self.condition)
        return fact if fact.known else fact.leave_open([Gap(fact.id)])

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
