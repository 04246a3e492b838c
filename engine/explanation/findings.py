"""Turns the outcomes of the checks into findings."""

from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import Any

from ..facts.fact import Cited, Fact, Gap, assumptions_behind, inputs_behind
from ..facts.ledger import Ledger
from ..inference.chaining import Inference
from ..inference.firing import Firing, Outcome
from ..inference.logic import Reading, Test
from ..inference.rule import Rule
from ..model.parts import SEVERITIES, Evidence, Stage
from ..model.results import Finding, Item
from ..reference.sources import cite
from ..units.spelling import lower_first
from .reasoning import chain
from .rule_pages import dissent_of
from .standing import questions, stage_of, verdict
from .statements import evidence, near_miss, observed, wanted
from .turning import turning_point
from .waivers import idle_waivers, waiver_keys
from .wording import Wording, listed

_SEVERITY_ORDER = SEVERITIES[::-1]
_STATUS_ORDER = ("fail", "unknown", "pass", "not_applicable")
_MOST_CELLS, _MOST_FIELDS, _MOST_ENTRIES = 8, 12, 2
_MOST_PEERS = 8
_WORDED_KINDS = ("flag", "word", "words")
_USUAL_CASES = {name: word for word in ("minimum", "normal", "maximum") for name in (word, word[:3], word[:4])}


def judge(item: Item, inference: Inference, words: Wording, finds_turns: bool = True, has_passes: bool = True) -> None:
    """Add the findings, the questions and the verdict to an item: all, or only the checks that fail or are open."""
    outcomes = (each for each in inference.outcomes.values() if has_passes or each.status in ("fail", "unknown"))
    item.findings = in_order([_finding_or_title(outcome, inference, words, False, finds_turns) for outcome in outcomes])
    item.questions = questions(inference, words)
    _conclude(item, inference)


def judge_in_outline(item: Item, inference: Inference, words: Wording) -> None:
    """Add the verdict to an item, and the failures without their evidence and reasoning."""
    item.findings = failed_findings(inference, words)
    _conclude(item, inference)


def _conclude(item: Item, inference: Inference) -> None:
    item.verdict = verdict(inference)
    item.notes += idle_waivers(inference)


def failed_findings(inference: Inference, words: Wording) -> list[Finding]:
    return in_order([_finding_or_title(outcome, inference, words, True) for outcome in inference.with_status("fail")])


def _finding_or_title(
    outcome: Outcome, inference: Inference, words: Wording, is_brief: bool, finds_turns: bool = True
) -> Finding:
    """Return a check's finding. A fault in wording it costs its details or its message, but never its status."""
    for is_short in dict.fromkeys((is_brief, True)):
        with suppress(Exception):
            return finding(outcome, inference, words, is_short, finds_turns and not is_short)
    text, has_failed = outcome.rule.text, outcome.status == "fail"
    return Finding(
        rule=text.id,
        topic=text.topic,
        status=outcome.status,
        severity=outcome.severity if has_failed else text.gravest,
        stage=stage_of(outcome),
        title=text.title,
        message=f"{'Not met: ' * has_failed}{text.title}. The details could not be worded; please report a bug.",
        reason=text.because,
        fix="",
        source=cite(text.source),
        **waiver_keys(outcome, inference, words),
    )


def judged_facts(inference: Inference) -> list[Fact]:
    decided = (outcome for outcome in inference.outcomes.values() if outcome.status in ("pass", "fail"))
    return [fact for outcome in decided for firing in outcome.firings for fact in firing.facts]


def in_order(findings: list[Finding]) -> list[Finding]:
    """Failures first, worst first. Within a severity, contradictory data lead, as the rest is worked out from them."""
    return sorted(
        findings,
        key=lambda f: (
            _STATUS_ORDER.index(f.status),
            bool(f.waiver),
            _SEVERITY_ORDER.index(f.severity),
            f.topic != "data",
        ),
    )


def _governing(firing: Firing) -> str | None:
    if firing.condition or firing.ledger.reference.subject.name != "valve":
        return firing.condition
    return next((reading.left.governing for reading in firing.readings if reading.left.governing), None)


def ledger_of(firing: Firing, inference: Inference) -> Ledger:
    """Where a firing's wording takes its values from."""
    if firing.condition or firing.ledger.reference.subject.name != "valve":
        return firing.ledger
    return inference.survey.at(_governing(firing))


def failure_message(outcome: Outcome, inference: Inference, words: Wording) -> str:
    """Say what is wrong, in the figures of the case that fails worst."""
    firing, rule = outcome.telling, outcome.rule
    ledger = ledger_of(firing, inference)
    message = words.saying(rule, ledger, firing.grounds) or words.fill(rule.text.message or "", ledger, firing.grounds)
    return _located(message, outcome, words)


def assumed_in(facts: list[Fact], words: Wording) -> list[str]:
    return list(
        dict.fromkeys(f"{words.label(fact.name)} {words.with_range(fact)}" for fact in assumptions_behind(facts))
    )


def finding(
    outcome: Outcome, inference: Inference, words: Wording, is_brief: bool = False, finds_turns: bool = True
) -> Finding:
    text, status = outcome.rule.text, outcome.status
    assert text.severity and text.message and text.fix
    if status == "not_applicable":
        cover = outcome.covered_by and words.general(inference.outcome(outcome.covered_by).rule.text.title)
        why = f"The same fault is reported under “{cover}”." if cover else ""
        message = why or _why_not_applicable(outcome, words)
        return _standing_aside(outcome.rule, stage_of(outcome), message, outcome.covered_by, words)
    conditions = [name for name in map(_governing, outcome.firings) if name and not text.across]
    if status == "unknown":
        gaps, doubtful = outcome.gaps, _doubtful(outcome)
        if not doubtful:
            return _waiting_for_data(outcome.rule, stage_of(outcome), gaps, tuple(conditions), words)
        return Finding(
            **_of_the_rule(outcome.rule, words),
            status=status,
            stage=stage_of(outcome),
            message=_on_an_estimate(outcome, doubtful, inference, words, finds_turns),
            missing=sorted({gap.path for gap in gaps}),
            turns_on_estimate=True,
            conditions=conditions,
        )
    firing = outcome.telling
    if status == "fail":
        message = failure_message(outcome, inference, words)
    else:
        message = _located(_observed(_telling(firing.grounds), words, outcome.rule.leading_tests), outcome, words)
    cells = inference.survey.model.origin.cells
    fields = _fields(firing) if status == "fail" and (cells or not is_brief) else []
    own = _of_the_rule(outcome.rule, words)
    if status == "fail":
        own = own | {"severity": outcome.severity, "fix": words.fill(text.fix, ledger_of(firing, inference), [])}
        if f"valves.{firing.condition}.line" in inference.survey.model.origin.places:
            own["topic"] = "plant"  # it rests on both a test package and a valve's own data sheet
    return Finding(
        **own,
        status=status,
        stage=stage_of(outcome),
        message=message,
        conditions=conditions,
        evidence=[] if is_brief else _evidence(firing, words),
        assumed=[] if is_brief else assumed_in(firing.facts, words),
        **waiver_keys(outcome, inference, words),
        cells=list(dict.fromkeys(islice((cells[path] for path in fields if path in cells), _MOST_CELLS))),
        fields=fields[:_MOST_FIELDS],
        reasoning=chain(inference.graph, firing, words) if status == "fail" and not is_brief else [],
    )


@lru_cache(maxsize=2048)
def _of_the_rule(rule: Rule, words: Wording) -> dict[str, Any]:
    text = rule.text
    own = {"rule": text.id, "topic": text.topic, "severity": text.gravest, "source": cite(text.source)}
    wording = {"title": text.title, "reason": text.because, "fix": text.fix or ""}
    return (
        own | {key: words.general(written) for key, written in wording.items()} | {"dissent": dissent_of(rule, words)}
    )


@lru_cache(maxsize=4096)
def _standing_aside(rule: Rule, stage: Stage, message: str, covered_by: str | None, words: Wording) -> Finding:
    """Most checks do not apply, and for the same few reasons, so the valves of a list share these findings."""
    own = _of_the_rule(rule, words)
    return Finding(**own, status="not_applicable", stage=stage, message=message, covered_by=covered_by)


@lru_cache(maxsize=4096)
def _waiting_for_data(
    rule: Rule, stage: Stage, gaps: frozenset[Gap], conditions: tuple[str, ...], words: Wording
) -> Finding:
    """The valves of a list mostly lack the same fields, so they share these findings too."""
    return Finding(
        **_of_the_rule(rule, words),
        status="unknown",
        stage=stage,
        message=f"This cannot be checked yet. {wanted(gaps, words)}".strip(),
        missing=sorted({gap.path for gap in gaps}),
        conditions=list(conditions),
    )


def _why_not_applicable(outcome: Outcome, words: Wording) -> str:
    """Say why a check does not apply. A reason that quotes no figure is worded once for all the valves of a list."""
    run, specs = outcome.run, words.reference.specs
    tests, ledger = run.results[-1].scope_tests, run.entries[-1].ledger
    if run.is_idle or outcome.remaining or any(specs[test.fact].kind not in _WORDED_KINDS for test in tests):
        return _observed(outcome.firings[-1].scope, words)
    reasons, key = _reasons_so_far(words), (tests, *[ledger[test.fact].value for test in tests])
    if key not in reasons:
        reasons[key] = _observed(outcome.firings[-1].scope, words)
    return reasons[key]


@lru_cache(maxsize=8)
def _reasons_so_far(words: Wording) -> dict[tuple[object, ...], str]:
    return {}


def _doubtful(outcome: Outcome) -> list[Reading]:
    applying = (firing for firing in outcome.firings if firing.applies)
    return [reading for firing in applying for reading in firing.grounds if reading.turns_on_estimate]


def _on_an_estimate(
    outcome: Outcome, doubtful: list[Reading], inference: Inference, words: Wording, finds_turns: bool
) -> str:
    """Say which estimate an open check turns on and, if `finds_turns`, at what figure."""
    if finds_turns and (turn := turning_point(outcome, inference, words)):
        return f"This turns on an estimate. It {turn}."
    if numeric := [reading for reading in doubtful if reading.test.is_numeric]:
        alike = [reading for reading in numeric if reading.test is numeric[0].test]
        close = max(alike, key=_excess)
        return f"This turns on an estimate. {near_miss(close, words)} {wanted(outcome.gaps, words)}".strip()
    return f"This cannot be checked yet. {wanted(outcome.gaps, words)}".strip()


def _excess(reading: Reading) -> float:
    """Return how far a figure lies on the side of its limit that its test asks about, to find the worst case."""
    beyond = reading.left.value - (reading.right.value if reading.right else reading.test.literal)
    return float(beyond if reading.test.operator.startswith(">") else -beyond)


def _telling(readings: list[Reading]) -> list[Reading]:
    """Leave out the tests of whether something is given, if there are others to show."""
    return [reading for reading in readings if "given" not in reading.test.operator] or readings


def _evidence(firing: Firing, words: Wording) -> list[Evidence]:
    """Return what the check found, and then what brought in the need that it rests on."""
    rows = [
        evidence(reading, reading.test in firing.rule.leading_tests or reading not in firing.readings, words)
        for reading in _telling(firing.grounds)
    ]
    needs = [reading.left for reading in firing.scope + firing.readings if firing.status == "fail" and reading.truth]
    for cause in (cause for need in needs for cause in need.support if need.value is True and cause.rule.text.explains):
        rows += (evidence(reading, False, words) for reading in _first_cause(cause))
    return list({(row.label, row.limit): row for row in rows if row}.values()) or _judged_entries(firing, words)


def _judged_entries(firing: Firing, words: Wording) -> list[Evidence]:
    """Return the sheet's entries behind a failure that has no figure of its own to show, the nearest first."""
    facts = inputs_behind(fact for reading in firing.readings for fact in reading.facts if firing.status == "fail")
    rows = {words.label(fact.name): words.value(fact) for fact in islice(facts, _MOST_ENTRIES)}
    return [Evidence(label=label, value=value, limit="") for label, value in rows.items()]


def _first_cause(firing: Firing) -> list[Reading]:
    """Follow a conclusion down to the first test of a value that it rests on, passing over the valve's mere duty."""
    first = [reading for reading in _telling(firing.readings) if reading.test.fact != "service.throttling"][:1]
    return _first_cause(first[0].left.support[0]) if first and first[0].left.support else first


def _fields(firing: Firing) -> list[str]:
    """The fields that the check judged, the nearest in its reasoning first."""
    judged = [fact for reading in firing.readings + firing.scope for fact in reading.facts]
    return list(dict.fromkeys(fact.id for fact in inputs_behind(judged) if not isinstance(fact, Cited)))


def _observed(readings: list[Reading], words: Wording, limits: frozenset[Test] = frozenset()) -> str:
    return observed(readings, words, limits) or "Nothing that this check concerns is given."


def _located(message: str, outcome: Outcome, words: Wording) -> str:
    """Say which operating case, or which line or valve of a test package, a message is about."""
    firing = outcome.telling
    if (condition := _governing(firing)) is None:
        return message
    failing = map(_governing, outcome.firings) if outcome.found == "fail" else ()
    others = [name for name in failing if name and name != condition]
    if outcome.rule.text.across:  # its message names the other valve
        more = [f"{len(others) - _MOST_PEERS} more"] * (len(others) > _MOST_PEERS)
        return message + f" The same goes for {listed(others[:_MOST_PEERS] + more)}." * bool(others)
    if words.reference.subject.name != "valve":
        return f"For {condition}, {lower_first(message)}" + f" The same goes for {listed(others)}." * bool(others)
    if len(outcome.firings) == len(outcome.run.firings) and not any(char.isdigit() for char in message):
        return message  # it is true of every case, and quotes the figures of none
    also = f" It also fails in {_cases(others)}." if others else ""
    return f"In {_cases([condition])}, {lower_first(message)}{also}"


def _cases(names: list[str]) -> str:
    spelt = [_USUAL_CASES.get(name.lower(), f"“{name}”") for name in names]
    return f"the {listed(spelt)} case{'s' * (len(names) > 1)}"
