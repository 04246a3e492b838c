"""The audit of proposed data sheets."""

from ..facts.survey import survey
from ..inference.chaining import Inference, infer
from ..inference.matchers import default_matcher
from ..inference.rulebase import RuleBase, built_in_rulebase
from ..intake.sheets import Sources
from ..model.display import UnitSystem
from ..model.results import Item, Report
from ..model.sheet import DataSheet
from ..model.units import PressureBasis
from .batch import VERSION, run_each
from .findings import all_findings, questions, verdict
from .wording import Wording
from .worksheet import figure_names, sized_item


def audit(sheets: Sources, *, units: UnitSystem = "si", pressures: PressureBasis | None = None) -> Report:
    """Audit some sheets, mappings or files. Input that cannot be used is listed in the report's `errors`.

    `units` sets the units of the text in the report. Its numbers are always in the units that their names give.
    """
    rulebase = built_in_rulebase()
    words = Wording(rulebase.reference, units)
    items, errors = run_each(sheets, pressures, units, lambda sheet: audited_item(examine(sheet, rulebase), words))
    return Report(job="audit", version=VERSION, errors=errors, items=items, figure_order=figure_names(words.reference))


def examine(sheet: DataSheet, rulebase: RuleBase) -> Inference:
    return infer(survey(sheet, rulebase.reference), rulebase, default_matcher())


def audited_item(inference: Inference, words: Wording) -> Item:
    decided = [outcome for outcome in inference.outcomes.values() if outcome.status in ("pass", "fail")]
    item = sized_item(inference.survey, words, [fact for o in decided for firing in o.firings for fact in firing.facts])
    item.findings = all_findings(inference, words)
    item.questions = questions(inference, words)
    item.verdict = verdict(item.findings)
    return item
