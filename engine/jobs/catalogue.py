"""The rule catalogue."""

from ..inference.rule import Rule
from ..inference.rulebase import RuleBase, built_in_rulebase
from ..inference.syntax import PLACEHOLDER
from ..intake.problems import InputError
from ..model.display import UnitSystem, show
from ..model.results import Dissent, LimitEntry, Problem, RuleEntry
from ..model.spelling import quoted, suggestion
from ..reference.sources import cite
from .wording import Wording, lower_first


def rules(rule_id: str | None = None, *, units: UnitSystem = "si") -> list[RuleEntry]:
    """Every rule, or the one with this id. Raises InputError if there is none."""
    rulebase = built_in_rulebase()
    if rule_id is not None and rule_id not in rulebase.rules:
        message = f"no rule has the id {quoted(rule_id)}{suggestion(rule_id, rulebase.rules)}"
        raise InputError([Problem(file="", location="", message=message)])
    words = Wording(rulebase.reference, units)
    return [_entry(rule, rulebase, words) for rule in rulebase.rules.values() if rule_id in (None, rule.id)]


def _entry(rule: Rule, rulebase: RuleBase, words: Wording) -> RuleEntry:
    text, limits = rule.text, rulebase.reference.limits
    return RuleEntry(
        id=text.id,
        kind="conclusion" if text.concludes else "check",
        topic=text.topic,
        severity=text.severity,
        title=text.title,
        applies=words.condition(rule.applies) if rule.applies else None,
        test=words.condition(rule.test),
        concludes=text.concludes,
        reason=text.because,
        fix=text.fix and PLACEHOLDER.sub(lambda match: f"[{lower_first(words.label(match[1]))}]", text.fix),
        source=cite(text.source),
        limits=[
            LimitEntry(
                name=name,
                label=limit.label,
                value=show(limit.in_si, limit.kind, words.units),
                source=cite(limit.source),
            )
            for name in rule.reads
            if (limit := limits.get(name))
        ],
        dissent=[Dissent(source=str(view.source), says=view.says) for view in text.dissent],
        examples={outcome: rulebase.example(rule, outcome) for outcome in text.examples.by_outcome()},
    )
