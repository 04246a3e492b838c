"""Turns the outcomes of the checks into findings, questions and a verdict."""

from collections import Counter

from ..facts.fact import Gap, assumptions_behind
from ..inference.chaining import Inference
from ..inference.firing import Firing, Outcome
from ..inference.logic import Reading
from ..model.results import Dissent, Finding, Question, Verdict
from ..reference.sources import cite
from .reasoning import chain
from .wording import Wording, field_of, listed, lower_first

_STATUS_ORDER = ("fail", "unknown", "pass", "not_applicable")
_SEVERITY_WEIGHT = {"error": 4, "warning": 2, "advice": 1}


def all_findings(inference: Inference, words: Wording) -> list[Finding]:
    """Failures first, worst first. Within a severity, contradictory data lead, as the rest is worked out from them."""
    findings = [finding(outcome, inference, words) for outcome in inference.outcomes.values()]
    return sorted(
        findings, key=lambda f: (_STATUS_ORDER.index(f.status), -_SEVERITY_WEIGHT[f.severity], f.topic != "data")
    )


def _governing(firing: Firing) -> str | None:
    return firing.condition or next((r.left.governing for r in firing.readings if r.left.governing), None)


def finding(outcome: Outcome, inference: Inference, words: Wording) -> Finding:
    text, firing, status = outcome.rule.text, outcome.telling, outcome.status
    assert text.severity and text.message and text.fix
    ledger = inference.survey.at(_governing(firing))
    is_decided = status in ("pass", "fail")
    conditions = [name for name in map(_governing, outcome.firings) if name and (is_decided or status == "unknown")]
    if status == "fail":
        message = _located(words.fill(text.message, ledger, firing.grounds), _governing(firing), conditions)
    elif status == "pass":
        message = _located(_observed(firing.grounds, words), _governing(firing), [])
    elif outcome.covered_by:
        message = f"Covered by the finding of {outcome.covered_by}."
    elif status == "unknown":
        needs = dict.fromkeys(lower_first(words.field_label(gap.path)) for gap in sorted(outcome.gaps))
        message = f"Not decided. Waits on: {'; '.join(needs)}."
    else:
        message = _observed(firing.scope, words)
    assumed = assumptions_behind(firing.facts) if is_decided else []
    return Finding(
        rule=text.id,
        topic=text.topic,
        status=status,
        severity=text.severity,
        title=text.title,
        message=message,
        reason=text.because,
        fix=words.fill(text.fix, ledger, []),
        source=cite(text.source),
        missing=sorted({gap.path for gap in outcome.gaps}),
        conditions=conditions,
        evidence=[words.evidence(reading) for reading in firing.grounds if is_decided and reading.left.known],
        assumed=list(dict.fromkeys(f"{words.label(fact.name)} {words.value(fact)}" for fact in assumed)),
        dissent=[Dissent(source=str(view.source), says=view.says) for view in text.dissent],
        covered_by=outcome.covered_by,
        reasoning=chain(inference.graph, firing, words) if status == "fail" else [],
    )


def _observed(readings: list[Reading], words: Wording) -> str:
    text = "; ".join(dict.fromkeys(map(words.observation, readings)))
    return f"{text[:1].upper()}{text[1:]}."


def _located(message: str, condition: str | None, conditions: list[str]) -> str:
    if condition is None:
        return message
    others = [name for name in conditions if name != condition]
    return f"At {condition}: {lower_first(message)}" + (f" It also fails at {listed(others)}." if others else "")


def questions(inference: Inference, words: Wording) -> list[Question]:
    """One question for each missing field, those that would settle most first.

    Each open check shares its weight among the answers that it waits on. One that cannot fail counts for a quarter.
    """
    grouped: dict[tuple[str, str], tuple[list[Gap], dict[str, Outcome]]] = {}
    for gap, outcomes in inference.graph.waiting_on(list(inference.outcomes.values())).items():
        gaps, checks = grouped.setdefault((field_of(gap.path)[0], gap.reason), ([], {}))
        gaps.append(gap)
        checks.update({outcome.rule.id: outcome for outcome in outcomes})
    answers_needed = Counter(rule_id for _, checks in grouped.values() for rule_id in checks)

    def worth(outcome: Outcome) -> float:
        can_fail = any(firing.holds is not False for firing in outcome.firings)
        weight = _SEVERITY_WEIGHT[outcome.rule.text.severity or "advice"] * (1 if can_fail else 0.25)
        return weight / answers_needed[outcome.rule.id]

    ranked = sorted(grouped.values(), key=lambda group: (-sum(map(worth, group[1].values())), group[0][0]))
    return [
        Question(text=words.question(gaps[0]), fields=[gap.path for gap in gaps], rules=sorted(checks))
        for gaps, checks in ranked
    ]


def verdict(findings: list[Finding]) -> Verdict:
    counts = Counter(finding.severity if finding.status == "fail" else finding.status for finding in findings)
    return Verdict(
        outcome="errors"
        if counts["error"]
        else "warnings"
        if counts["warning"]
        else "open"
        if counts["unknown"]
        else "clear",
        errors=counts["error"],
        warnings=counts["warning"],
        advice=counts["advice"],
        passed=counts["pass"],
        unknown=counts["unknown"],
        not_applicable=counts["not_applicable"],
    )
