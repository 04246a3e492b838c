"""Why a rule or a value came out as it did."""

from ..inference.chaining import Inference
from ..inference.rulebase import RuleBase, built_in_rulebase
from ..intake.problems import InputError
from ..intake.sheets import Sources
from ..model.display import UnitSystem
from ..model.results import Explanation, Explanations, Problem
from ..model.spelling import quoted, suggestion
from ..model.units import PressureBasis
from ..reference.glossary import is_per_condition
from .audit import examine
from .batch import VERSION, run_each
from .findings import finding
from .reasoning import chain
from .wording import Wording

_JSON_NAMES = {"travel_percent": "sizing.travel", "noise_dba": "sizing.noise"}


def explain(
    sheets: Sources, what: str, *, units: UnitSystem = "si", pressures: PressureBasis | None = None
) -> Explanations:
    """The chain of reasoning behind a rule (by id) or a fact (such as 'required_cv'). Raises InputError for neither."""
    rulebase = built_in_rulebase()
    subject, words = _subject(what, rulebase), Wording(rulebase.reference, units)
    groups, errors = run_each(
        sheets, pressures, units, lambda s: _explain(examine(s, rulebase), subject, rulebase, words)
    )
    return Explanations(version=VERSION, errors=errors, items=[item for group in groups for item in group])


def _subject(what: str, rulebase: RuleBase) -> str:
    specs = rulebase.reference.specs
    short = {name.removeprefix("sizing."): name for name in specs if name.startswith("sizing.")}
    names = {name: name for name in (*rulebase.rules, *specs)} | short | _JSON_NAMES
    if what not in names:
        message = (
            f"{quoted(what)} is not a rule or a fact{suggestion(what, names) or '; `valvewise rules` lists the rules'}"
        )
        raise InputError([Problem(file="", location="", message=message)])
    return names[what]


def _explain(inference: Inference, subject: str, rulebase: RuleBase, words: Wording) -> list[Explanation]:
    survey = inference.survey
    tag = survey.sheet.sheet.tag
    if outcome := inference.outcomes.get(subject):
        steps = chain(inference.graph, outcome.telling, words)
        return [Explanation(tag=tag, subject=subject, finding=finding(outcome, inference, words), steps=steps)]
    name = rulebase.rules[subject].text.concludes or "" if subject in rulebase.rules else subject
    facts = dict.fromkeys(ledger[name] for ledger in (survey.points if is_per_condition(name) else [survey.sheet]))
    return [Explanation(tag=tag, subject=subject, steps=chain(inference.graph, fact, words)) for fact in facts]
