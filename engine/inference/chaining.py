"""Forward chaining: each stage is matched, and what it concludes becomes a fact for the next."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..facts.ledger import Ledger, Survey
from ..model.parts import SEVERITIES
from .deciding import Resolution, Vote, resolve
from .firing import Conclusion, Firing, Outcome, any_holds
from .graph import ReasoningGraph
from .logic import Test, Truth
from .matchers import Matcher
from .rule import Rule
from .stages import Plan, Stage


@dataclass
class Inference:
    """`firings` is the record of the run, by rule id. `resolutions` are by the decision's name."""

    survey: Survey
    plan: Plan
    firings: dict[str, list[Firing]] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    resolutions: dict[str, Resolution] = field(default_factory=dict)
    variants: dict[tuple[str, float], Survey] = field(default_factory=dict)  # the input with one field changed

    @cached_property
    def graph(self) -> ReasoningGraph:
        return ReasoningGraph()


def infer(survey: Survey, plan: Plan, matcher: Matcher, waived: Collection[str] = ()) -> Inference:
    inference = Inference(survey, plan)
    fired = inference.firings
    for stage in plan.stages:
        shared: dict[Test, Truth] = stage.unread | {test: test.read(survey.sheet) for test in stage.shared_tests}
        runs = [_fire(stage, ledger, shared, matcher) for ledger in survey.ledgers(stage.scope)]
        runs = runs or [[Firing(rule, survey.sheet, False, False, None) for rule in stage.rules]]
        for rule, firings in zip(stage.rules, zip(*runs, strict=True), strict=True):
            fired[rule.id] = list(firings)
        for name, rules in stage.settles.items():
            _settle(name, rules, inference)

    outcomes = inference.outcomes = {rule.id: Outcome.of(rule, fired[rule.id]) for rule in plan.checks}
    for rule in plan.yielding:
        if outcomes[rule.id].status in ("fail", "unknown"):
            outcomes[rule.id] = _yielded(outcomes[rule.id], outcomes, waived)
    return inference


def _fire(stage: Stage, ledger: Ledger, shared: dict[Test, Truth], matcher: Matcher) -> list[Firing]:
    truths = shared | {test: test.read(ledger) for test in stage.own_tests}
    in_scope = matcher.match(stage.scopes, truths)
    for applies, tests in zip(in_scope, stage.later_tests, strict=True):
        if applies is not False:
            for test in tests:
                truths[test] = test.read(ledger)
    scopes, held = iter(in_scope), iter(matcher.match(stage.clauses, truths))
    return [
        Firing(rule, ledger, next(scopes) if rule.applies else True, next(held) if rule.test else True, truths)
        for rule in stage.rules
    ]


def _settle(name: str, rules: tuple[Rule, ...], inference: Inference) -> None:
    """Enter the fact that these rules produce, now that all of them have fired."""
    sheet, first = inference.survey.sheet, rules[0]
    firings = [firing for rule in rules for firing in inference.firings[rule.id]]
    if decision := first.text.decides:
        votes = [Vote.of(rule, inference.firings[rule.id]) for rule in rules]
        resolution = inference.resolutions[decision] = resolve(name, sheet.reference.decisions[decision], votes)
        sheet.put(name, resolution.fact)
    elif first.kind == "check":
        outcome = Outcome.of(first, firings)
        failed = None if outcome.status == "unknown" else outcome.status == "fail"
        _conclude(name, sheet, failed, [outcome.telling] if failed else outcome.firings)
    elif scope := sheet.reference.subject.scope_of(name):
        for ledger in inference.survey.ledgers(scope):
            _conclude(name, ledger, *any_holds([firing for firing in firings if firing.ledger is ledger]))
    else:
        _conclude(name, sheet, *any_holds(firings))


def _conclude(name: str, home: Ledger, value: bool | None, shown: list[Firing]) -> None:
    home[name] = Conclusion(name, value, home.condition, shown)


def _yielded(outcome: Outcome, outcomes: dict[str, Outcome], waived: Collection[str]) -> Outcome:
    """One fault gives one finding. Only a finding that is reported, unwaived and at least as grave covers another."""
    remaining, covered_by, text = outcome.firings, None, outcome.rule.text
    for rule_id in text.yields_to:
        if (other := outcomes.get(rule_id)) is None or other.status != "fail" or rule_id in waived:
            continue
        own = outcome.severity if outcome.status == "fail" else text.gravest
        if SEVERITIES.index(other.severity) >= SEVERITIES.index(own):
            covered_by = covered_by or rule_id
            failed_at = {firing.condition for firing in other.firings}
            remaining = [f for f in remaining if f.condition and None not in failed_at and f.condition not in failed_at]
    if covered_by is None:
        return outcome
    return replace(outcome, firings=remaining) if remaining else replace(outcome, covered_by=covered_by)
