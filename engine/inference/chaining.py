"""Forward chaining: each stage is matched, and what it concludes becomes a fact for the next."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..facts.fact import Fact
from ..facts.ledger import Ledger, Survey
from .deciding import Resolution, Vote, resolve
from .firing import Firing, Outcome, any_holds
from .graph import ReasoningGraph
from .matchers import Matcher
from .rule import Rule
from .stages import Plan, Stage


@dataclass
class Inference:
    """`firings` is the record of the run, by rule id. `resolutions` are by the decision's name."""

    survey: Survey
    firings: dict[str, list[Firing]] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    resolutions: dict[str, Resolution] = field(default_factory=dict)

    @cached_property
    def graph(self) -> ReasoningGraph:
        return ReasoningGraph()


def infer(survey: Survey, plan: Plan, matcher: Matcher, waived: Collection[str] = ()) -> Inference:
    inference = Inference(survey)
    fired = inference.firings
    for stage in plan.stages:
        runs = [_fire(stage, ledger, matcher) for ledger in survey.ledgers(stage.scope)]
        runs = runs or [[Firing(rule, survey.sheet, False, False, None) for rule in stage.rules]]
        for rule, firings in zip(stage.rules, zip(*runs, strict=True), strict=True):
            fired[rule.id] = list(firings)
        for name, rules in stage.settles.items():
            _settle(name, rules, inference)

    outcomes = {rule.id: Outcome.of(rule, fired[rule.id]) for rule in plan.checks}
    inference.outcomes = outcomes | {
        rule.id: _yielded(outcomes[rule.id], outcomes, waived) for rule in plan.checks if rule.text.yields_to
    }
    return inference


def _fire(stage: Stage, ledger: Ledger, matcher: Matcher) -> list[Firing]:
    truths = {test: test.read(ledger) for test in stage.tests}
    matched = iter(matcher.match(stage.clauses, truths))
    return [
        Firing(rule, ledger, next(matched) if rule.applies else True, next(matched) if rule.test else True, truths)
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
    inputs = tuple(dict.fromkeys(fact for firing in shown for fact in firing.facts))
    fact = home.put(name, Fact(name, value, "conclusion", home.condition, inputs, support=tuple(shown)))
    if value is None:
        fact.leave_open(gap for firing in shown for gap in firing.gaps)


def _yielded(outcome: Outcome, outcomes: dict[str, Outcome], waived: Collection[str]) -> Outcome:
    """One fault gives one finding: a check steps back where one that it yields to has failed.

    A waived check covers only its own topic, so that waiving cavitation does not hide noise.
    """
    if outcome.status not in ("fail", "unknown"):
        return outcome
    remaining, covered_by, text = outcome.firings, None, outcome.rule.text
    for other in (outcomes[rule_id] for rule_id in text.yields_to if rule_id in outcomes):
        if other.status == "fail" and (other.rule.id not in waived or other.rule.text.topic == text.topic):
            covered_by = covered_by or other.rule.id
            failed_at = {firing.condition for firing in other.firings}
            remaining = [f for f in remaining if f.condition and None not in failed_at and f.condition not in failed_at]
    return replace(outcome, firings=remaining) if remaining else replace(outcome, covered_by=covered_by)
