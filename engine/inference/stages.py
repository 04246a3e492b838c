"""Orders rules into stages, so that every fact is settled before a rule reads it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter

from .logic import Condition, Test, tests_in
from .rule import Rule


@dataclass(frozen=True, eq=False)
class Stage:
    """Rules that read nothing produced by each other, or by a later stage.

    `settles` lists the facts whose last rule is in this stage, each with all of its rules.
    """

    rules: tuple[Rule, ...]
    scope: str | None
    settles: dict[str, tuple[Rule, ...]]

    @cached_property
    def scopes(self) -> tuple[Condition, ...]:
        return tuple(rule.applies for rule in self.rules if rule.applies)

    @cached_property
    def clauses(self) -> tuple[Condition, ...]:
        return tuple(rule.test for rule in self.rules if rule.test)

    @cached_property
    def first_tests(self) -> tuple[Test, ...]:
        """Those that are always read: the scopes of the checks, and the tests of rules that have no scope."""
        always = (rule.applies or rule.test for rule in self.rules)
        return tuple(dict.fromkeys(test for clause in always if clause for test in tests_in(clause)))

    @cached_property
    def later_tests(self) -> tuple[tuple[Test, ...], ...]:
        """For each of `scopes`, those that are read only if it may hold."""
        tests = (tests_in(rule.test) if rule.test else () for rule in self.rules if rule.applies)
        return tuple(tuple(test for test in own if test not in self.first_tests) for own in tests)

    @cached_property
    def unread(self) -> dict[Test, None]:
        return dict.fromkeys(test for rule in self.rules for test in rule.tests)

    @cached_property
    def own_tests(self) -> tuple[Test, ...]:
        """The first tests that are read for each entry."""
        scoped = {test for rule in self.rules for test in rule.scoped_tests}
        return tuple(test for test in self.first_tests if test in scoped)

    @cached_property
    def shared_tests(self) -> tuple[Test, ...]:
        return tuple(test for test in self.first_tests if test not in self.own_tests)


@dataclass(frozen=True, eq=False)
class Plan:
    stages: tuple[Stage, ...]
    checks: tuple[Rule, ...]

    @cached_property
    def yielding(self) -> tuple[Rule, ...]:
        """The checks that another may cover, each after those that may cover it."""
        by_id = {rule.id: rule for rule in self.checks}
        order = TopologicalSorter({rule.id: rule.text.yields_to for rule in self.checks}).static_order()
        return tuple(by_id[rule_id] for rule_id in order if rule_id in by_id and by_id[rule_id].text.yields_to)


def plan_for(wanted: Iterable[Rule], rules: Sequence[Rule]) -> Plan:
    """The wanted rules, and those that they depend on. Raises graphlib.CycleError, which lists the rules."""
    producers: dict[str, list[Rule]] = {}
    for rule in rules:
        if rule.produces:
            producers.setdefault(rule.produces, []).append(rule)
    before: dict[Rule, list[Rule]] = {}
    pending = list(wanted)
    while pending:
        if (rule := pending.pop()) not in before:
            before[rule] = [other for name in rule.reads for other in producers.get(name, ())]
            pending += before[rule]
            pending += (other for name in (*rule.mentions, rule.produces or "") for other in producers.get(name, ()))

    read = {name for rule in before for name in (*rule.reads, *rule.mentions)}
    unsettled = {
        name: tuple(group)
        for name, group in producers.items()
        if group[0] in before and (name in read or group[0].kind != "check")
    }
    stages: list[Stage] = []
    fired: set[Rule] = set()
    sorter = TopologicalSorter(before)
    sorter.prepare()
    while ready := set(sorter.get_ready()):
        for scope in dict.fromkeys(rule.scope for rule in rules if rule in ready):
            members = tuple(rule for rule in rules if rule in ready and rule.scope == scope)
            fired.update(members)
            settled = [name for name, group in unsettled.items() if fired.issuperset(group)]
            stages.append(Stage(members, scope, {name: unsettled.pop(name) for name in settled}))
        sorter.done(*ready)
    return Plan(tuple(stages), tuple(rule for rule in rules if rule in before and rule.kind == "check"))
