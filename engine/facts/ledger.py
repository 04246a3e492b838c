"""The facts about one input, or one of its entries: an operating condition, or a line of a test package."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..model.subjects import Subject
from ..reference.library import Reference
from ..reference.limits import read_quantity
from ..units.display import KINDS
from .fact import NO_GAPS, Fact, Gap, gaps_of

FactRef = Fact | str


@lru_cache(maxsize=4096)
def _parts(subject: Subject, name: str) -> tuple[str | None, str, str | None]:
    """A fact's scope, its section, and its field if it is one of the input's."""
    section, _, field = name.rpartition(".")
    return subject.scope_of(name), section, field if name in subject.fields else None


@lru_cache(maxsize=16)
def _limits(reference: Reference) -> dict[FactRef, Fact]:
    return {name: Fact(name, limit.in_si, "limit") for name, limit in reference.limits.items()}


@lru_cache(maxsize=4096)
def _gap_at(path: str) -> frozenset[Gap]:
    return frozenset([Gap(path)])


class Ledger(dict[FactRef, Fact]):
    """Looks facts up by name. Fields are read on demand; the rest are derived into it.

    `sheet` is the model that its fields come from, and `condition` the name of its entry. It is a dict because a valve
    takes thousands of look-ups, but it is compared by identity.
    """

    __eq__ = object.__eq__
    __hash__ = object.__hash__  # type: ignore[assignment]

    def __init__(self, sheet: Any, reference: Reference) -> None:
        super().__init__(_limits(reference))
        self.sheet = sheet
        self.reference = reference
        self.condition: str | None = None
        self.scope: str | None = None
        self.parent: Ledger | None = None
        self.deferred: dict[str, Callable[[Ledger], None]] = {}  # by the name or prefix of the facts that each adds
        self.blocking_gaps = NO_GAPS  # why a fact that was never worked out is unknown

    def __bool__(self) -> bool:
        return True

    def entry(self, scope: str, name: str, model: object) -> "Ledger":
        ledger = Ledger(model, self.reference)
        ledger.condition, ledger.scope, ledger.parent = name, scope, self
        return ledger

    def __missing__(self, name: FactRef) -> Fact:
        if not isinstance(name, str):
            return name
        reference = self.reference
        scope, section, field = _parts(reference.subject, name)
        if self.parent is not None and scope != self.scope:
            fact = self.parent[name]
            if field is None:
                return fact  # it may yet be worked out again
        elif field is not None:
            holder = getattr(self.sheet, section, None) if section and not self.scope else self.sheet
            fact = Fact(name, getattr(holder, field, None), "input", self.condition)
            if self.scope:
                fact.path = f"{reference.subject.lists[self.scope]}.{self.condition}.{field}"
            if fact.value is None:
                fact.gaps = _gap_at(fact.path or name)
        elif add_facts := self.deferred.pop(name, None) or self.deferred.pop(section, None):
            add_facts(self)
            return self[name]
        elif name in reference.specs:
            return Fact(name, None, "calculation", self.condition, (), self.blocking_gaps)
        else:
            raise KeyError(f"no fact is named {name}")
        self[name] = fact
        return fact

    def value(self, name: str) -> Any:
        return self[name].value

    def put(self, name: str, fact: Fact) -> Fact:
        self[name] = fact
        return fact

    def first(self, *candidates: FactRef) -> Fact:
        """The first of these that is known. If none is, the first, which is then the one to ask for."""
        for candidate in candidates:
            if (fact := self[candidate]).value is not None:
                return fact
        return self[candidates[0]]

    def record(self, name: str, value: Any, *inputs: FactRef, assumption: str | None = None) -> Fact:
        """Enter a value that does not inherit the doubts of its inputs."""
        return self._enter(name, value, self._facts(inputs), assumption)

    def _facts(self, sources: Sequence[FactRef]) -> tuple[Fact, ...]:
        return tuple([self[source] if isinstance(source, str) else source for source in sources])

    def _enter(self, name: str, value: Any, used: tuple[Fact, ...], assumption: str | None = None) -> Fact:
        fact = self[name] = Fact(name, value, "assumption" if assumption else "calculation", self.condition, used)
        fact.assumption = assumption
        return fact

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
        used = self._facts(inputs)
        values = [source.value for source in used]
        if None in values:
            return self._enter(name, None, used).leave_open(gaps_of(used))
        if (value := formula(*values)) is None:
            return self._enter(name, None, used).leave_open([otherwise] if otherwise else gaps_of(used))
        fact = self._enter(name, value, used, assumption)
        for source in used:
            if source.gaps:
                rise, fall = True, True
                if source in self._facts(rises_with):
                    rise, fall = source.may_rise, source.may_fall
                elif source in self._facts(falls_with):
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


class Survey(NamedTuple):
    """The input's own facts, and one ledger for each of its entries."""

    sheet: Ledger
    points: list[Ledger]

    def ledgers(self, scope: str | None) -> list[Ledger]:
        return [point for point in self.points if point.scope == scope] if scope else [self.sheet]

    def at(self, condition: str | None) -> Ledger:
        return next((point for point in self.points if point.condition == condition), self.sheet)

    def release(self) -> None:
        """Facts, firings and ledgers refer to each other. Parting them spares the garbage collector that work."""
        for ledger in (self.sheet, *self.points):
            ledger.clear()
            ledger.deferred.clear()
