"""Forward chaining: each stage is matched, and what it concludes becomes a fact for the next."""

from dataclasses import dataclass, field, replace

from ..facts.fact import Fact
from ..facts.ledger import Ledger
from ..facts.survey import Survey
from ..reference.glossary import is_per_condition
from .firing import Firing, Outcome
from .graph import ReasoningGraph
from .logic import Reading, deciding_tests
from .matchers import Matcher
from .rulebase import RuleBase, Stage


@dataclass
class Inference:
    survey: Survey
    graph: ReasoningGraph = field(default_factory=ReasoningGraph)
    firings: dict[str, list[Firing]] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)


def infer(survey: Survey, rulebase: RuleBase, matcher: Matcher) -> Inference:
    inference = Inference(survey)
    support: dict[tuple[str, Ledger], list[Firing]] = {}
    for stage in rulebase.stages:
        concluded = {}
        for ledger in survey.points if stage.per_condition else [survey.sheet]:
            for firing in _fire(stage, ledger, matcher, inference.graph):
                inference.graph.add_firing(firing)
                inference.firings.setdefault(firing.rule.id, []).append(firing)
                if name := firing.rule.text.concludes:
                    key = (name, ledger if is_per_condition(name) else survey.sheet)
                    support.setdefault(key, []).append(firing)
                    concluded[key] = support[key]
        for (name, home), firings in concluded.items():
            _conclude(name, home, firings, inference.graph)

    checks = [rule for rule in rulebase.rules.values() if not rule.text.concludes]
    outcomes = {rule.id: Outcome.of(rule, inference.firings[rule.id]) for rule in checks}
    inference.outcomes = {rule_id: _yielded(outcome, outcomes) for rule_id, outcome in outcomes.items()}
    return inference


def _fire(stage: Stage, ledger: Ledger, matcher: Matcher, graph: ReasoningGraph) -> list[Firing]:
    readings = {test: test.read(ledger) for test in stage.tests}
    truths = {test: reading.truth for test, reading in readings.items()}
    matched = dict(zip(stage.clauses, matcher.match(stage.clauses, truths), strict=True))
    firings = []
    for rule in stage.rules:
        applies = matched[rule.applies] if rule.applies else True
        scope = [readings[test] for test in deciding_tests(rule.applies, truths)] if rule.applies else []
        decided = [readings[test] for test in deciding_tests(rule.test, truths)] if applies is not False else []
        firings.append(
            Firing(rule, ledger.condition, applies, matched[rule.test], scope, decided, _grounds(decided, graph))
        )
    return firings


def _grounds(readings: list[Reading], graph: ReasoningGraph) -> list[Reading]:
    if direct := [reading for reading in readings if reading.left.origin != "conclusion"]:
        return direct
    earlier = (node for reading in readings for node in graph.inputs_of(reading.left) if isinstance(node, Firing))
    return [ground for firing in earlier for ground in firing.grounds if ground.right] or readings


def _conclude(name: str, home: Ledger, firings: list[Firing], graph: ReasoningGraph) -> None:
    """A fact is true if any rule finds it so at any condition, and false only if all find it false."""
    truths = [firing.holds for firing in firings]
    value = True if True in truths else None if None in truths else False
    deciding = [firing for firing in firings if firing.holds is value]
    shown = [max(reversed(deciding), key=lambda firing: firing.distance)] if value else deciding
    inputs = tuple(dict.fromkeys(fact for firing in shown for fact in firing.facts))
    fact = Fact(name, value, "conclusion", home.condition, inputs)
    fact.leave_open(gap for firing in deciding for gap in firing.gaps if value is None)
    graph.add_conclusion(home.put(name, fact), shown)


def _yielded(outcome: Outcome, outcomes: dict[str, Outcome]) -> Outcome:
    """One fault gives one finding: a check steps back where one that it yields to has failed."""
    if outcome.status not in ("fail", "unknown"):
        return outcome
    remaining, covered_by = outcome.firings, None
    for other in (outcomes[rule_id] for rule_id in outcome.rule.text.yields_to):
        if other.status == "fail":
            covered_by = covered_by or other.rule.id
            failed_at = {firing.condition for firing in other.firings}
            remaining = [f for f in remaining if f.condition and None not in failed_at and f.condition not in failed_at]
    return replace(outcome, firings=remaining) if remaining else replace(outcome, covered_by=covered_by)
