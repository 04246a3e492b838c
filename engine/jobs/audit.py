"""The audit of proposed data sheets."""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from ..explanation.findings import judge, judge_in_outline, judged_facts
from ..explanation.synopsis import synopsis
from ..explanation.valve_tests import valve_tests
from ..explanation.wording import Wording
from ..explanation.worksheet import bare_item, figure_names, headline_conditions, sized_item
from ..facts.valve.survey import survey
from ..inference.chaining import Inference
from ..intake.sheets import Changes, File, FileName, Site, Sources, gather
from ..model.results import REPAIRS, Item, Report
from ..model.sheet import DataSheet
from ..model.subjects import VALVE
from ..units.display import UnitSystem
from ..units.table import PressureBasis
from .baseline import Baseline, compare, read_baseline
from .batch import Job, Progress
from .projects.inputs import takes_a_project
from .released import eagerness, outlines_alone
from .snapshots import frozen, thawed


@dataclass
class Audit(Job[Item]):
    has_outline: ClassVar[bool] = True
    sees_other_valves: ClassVar[bool] = True
    has_passes: ClassVar[bool] = True

    def work(self, model: DataSheet) -> Item:
        inference = self.infer(survey(model, self.rulebase.reference))
        item = audited_item(inference, self.words, not self.is_long_list, self.has_passes)
        inference.release()
        return item

    def outline(self, model: DataSheet) -> Item:
        inference = self.infer(survey(model, self.rulebase.reference))
        item = audited_outline(inference, self.words)
        inference.release()
        return item

    def best_repair(self, entry: bytes, audited: Item) -> Item:
        """Return an item that holds only the best repair of a sheet. A fault in the search costs only the repair."""
        from ..explanation.repairs import add_repairs  # a sound sheet does not load the search

        item, sheet = Item(tag=audited.tag, findings=audited.failures), thawed(entry).validate(VALVE, self.pressures)
        assert isinstance(sheet, DataSheet)
        try:
            add_repairs(item, sheet, self.rulebase, self.words, None, 1)
        except Exception as error:
            item.ways_out = [f"The search for a repair failed ({type(error).__name__}); please report a bug."]
        return item


@takes_a_project("held", is_remembered=True)
def audit(
    sheets: Sources,
    *,
    units: UnitSystem = "si",
    pressures: PressureBasis | None = None,
    profile: FileName | None = None,
    mapping: File | None = None,
    changes: Changes | None = None,
    site: Site | None = None,
    lines: Sources | None = None,
    classes: Sources | None = None,
    baseline: Baseline | None = None,
    brief: bool = False,
    meant_for: str | None = None,
    eager_up_to: int | None = None,
    workers: int | None = 1,
    progress: Progress | None = None,
) -> Report:
    """Audit some sheets, mappings or files. Input that cannot be used is listed in the report's `errors`.

    `units` sets the units of the text in the report. Its numbers are always in the units that their names give.
    `lines` is a line list and `classes` a table of piping classes: a valve takes what it lacks from them, and is
    checked against them. A fault in either is listed in `errors`, and the valves are still judged.
    `baseline` is an earlier report, or its JSON file. A single sheet also gets its best repair, once that is read.

    With more sheets than `eager_up_to`, each valve's details are worked out only when they are read. The report is the
    same, but a list that is only summarised takes a quarter of the time. `meant_for` guesses that number from the name
    of a format. A `brief` report has only each valve's verdict, failures and headline sizing.

    Raises InputError for a profile, mapping, site file, change or baseline that cannot be used.
    """
    earlier = read_baseline(baseline) if baseline else None
    intake = gather(sheets, mapping=mapping, pressures=pressures).overlaid(changes, site).with_piping(lines, classes)
    job = Audit(units, pressures, profile)
    fields = job.run(intake, workers, progress, None if earlier else eagerness(eager_up_to, brief, meant_for))
    report = Report(job="audit", figure_order=figure_names(job.rulebase.reference), **fields)
    report.changes = compare(earlier, report) if earlier else None
    if brief and not earlier:
        return outlines_alone(report)
    only = intake.entries[0] if len(intake.entries) == len(report.items) == 1 else None
    for item in report.items:
        if only and item.verdict and (item.verdict.errors or item.verdict.warnings):
            item.defer(REPAIRS, partial(job.best_repair, frozen(only), item.outline))
    return report


def audited_item(inference: Inference, words: Wording, finds_turns: bool = True, has_passes: bool = True) -> Item:
    """Return a valve's sizing and every finding. `finds_turns` looks for the figure at which an open check turns."""
    item = sized_item(inference.survey, words, judged_facts(inference))
    item.tests = valve_tests(inference.survey.facts, words)
    item.synopsis = synopsis(inference.survey, words.units)
    judge(item, inference, words, finds_turns, has_passes)
    return item


def audited_outline(inference: Inference, words: Wording) -> Item:
    """Return a valve's verdict, failures and headline sizing."""
    item = bare_item(inference.survey.facts, words)
    item.conditions = headline_conditions(inference.survey)
    item.synopsis = synopsis(inference.survey, words.units)
    judge_in_outline(item, inference, words)
    return item
