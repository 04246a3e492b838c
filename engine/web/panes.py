"""What stands beside a valve's data sheet. Each pane is worked out only when it is asked for."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..documents import bid_table, catalogue, findings, reading, review, sizing, specification
from ..documents.blocks import Banner
from ..documents.naming import without_a_valve
from ..documents.phrases import in_words, upper_first
from ..documents.project import when
from ..explanation.as_read import label_of
from ..inference.rulebase import rulebase_for
from ..jobs.compare import compare
from ..jobs.projects.holding import hold_of
from ..jobs.projects.one_valve import Judged, effect_of_edits, explained, recommended
from ..jobs.projects.steps import step_result
from ..jobs.repair import repair
from ..loading.problems import InputError
from ..model.parts import Question
from ..model.results import Explanation, Item, Report
from ..model.subjects import VALVE
from ..project.valves import Listed, Valves
from ..units.display import show
from .editor import Box, Editor, at_a_box
from .visits import Visit

Shown = dict[str, Any]

_FIGURES = {"sizing.required_cv": "Required Cv", "sizing.travel": "Travel", "sizing.noise": "Noise"}
_WITH_A_FLOW = ("inlet_pressure", "outlet_pressure", "temperature")
DOCUMENTS: Shown = {"findings": findings, "reading": reading, "review": review, "sizing": sizing, "made": specification}


@dataclass
class OpenValve:
    """One valve as a request finds it."""

    visit: Visit
    valves: Valves
    listed: Listed
    judged: Judged
    editor: Editor

    @property
    def item(self) -> Item:
        assert self.judged.item
        return self.judged.item

    def asked(self, name: str) -> str:
        return self.visit.request.query_params.get(name, "")

    def worked_out(self, title: str, job: Callable[..., Report]) -> Report:
        """Return the result of a job that may take long. Raises InputError if it has nothing for this valve."""
        tag, visit = self.listed.tag, self.visit
        return _with_items(visit.worked_out(f"{title} {tag}", job, [visit.path, tag], units=visit.units))

    def explained(self, what: str, why_not: str | None = None) -> list[Explanation]:
        return explained(self.visit.project, self.listed.key, what, why_not, self.visit.units).items

    def with_boxes(self, questions: list[Question]) -> Iterator[tuple[Question, list[Box]]]:
        """Yield each question with the empty boxes that answer it, leaving out those of an earlier question."""
        offered: set[str] = set()
        for question in questions:
            cases = [
                path.removesuffix("flow") for path in question.fields if re.fullmatch(r"conditions\..*\.flow", path)
            ]
            paths = dict.fromkeys((*question.fields, *(case + name for case in cases for name in _WITH_A_FLOW)))
            boxes = self.editor.boxes(path for path in paths if path not in offered)
            offered.update(paths)
            yield question, [box for box in boxes if not box.text]


def _with_items(report: Report) -> Report:
    if not report.items:
        raise InputError(report.errors)
    return report


def _verdict(valve: OpenValve) -> Shown:
    questions = findings.sheet_questions(valve.item)
    shown = questions if valve.asked("questions") else questions[: findings.FIRST_QUESTIONS]
    # The drawing of a finding's reasoning has a pane of its own.
    failures = [(f, findings.finding_block(f.model_copy(update={"reasoning": []}))) for f in valve.item.failures]
    return {"failures": failures, "questions": list(valve.with_boxes(shown)), "unasked": len(questions) - len(shown)}


def _recommendation(valve: OpenValve) -> Shown:
    report = _with_items(recommended(valve.visit.project, valve.listed.key, valve.visit.units))
    item = report.items[0]
    reference = rulebase_for(valve.visit.project.profile).reference
    specs = reference.decisions
    choices = {
        name: {word: show(word, spec.fact.kind) for word in spec.fact.choices}
        or ({"yes": "yes", "no": "no"} if spec.fact.kind == "flag" else {})
        for name, spec in specs.items()
    }
    return {
        "chosen": item,
        "banner": _with_its_model(item),
        "can_be_held": bool(hold_of(item, reference)),
        "notices": report.notices,
        "questions": list(valve.with_boxes(item.questions)),
        "choices": choices,
        **_why_not(valve, specs),
    }


def _with_its_model(item: Item) -> Banner:
    banner, own = specification.valve_banner(item), (item.sheet or {}).get("valve", {})
    model = " ".join(str(own[name]) for name in ("manufacturer", "model") if name in own)
    if not model or own.get("typical_figures") or without_a_valve(item):
        return banner
    lines = ["From your catalogue." if model in line else line for line in banner.lines]
    return replace(banner, headline=f"{model}: {banner.headline}", lines=lines)


def _why_not(valve: OpenValve, decisions: dict[str, Any]) -> Shown:
    decision, value = valve.asked("decision"), valve.asked("not")
    shown: Shown = {"decision": decision, "other": value, "answer": [], "mistake": ""}
    if decision in decisions and value:
        try:
            answers = (each.model_copy(update={"steps": []}) for each in valve.explained(f"choice.{decision}", value))
            shown["answer"] = [block for each in answers for block in catalogue.explained(each)]
        except InputError as error:
            shown["mistake"] = " ".join(at_a_box(each.message.removeprefix("--why-not: ")) for each in error.problems)
    return shown


def _repairs(valve: OpenValve) -> Shown:
    verdict = valve.item.verdict
    is_needed = verdict and (verdict.errors or verdict.warnings)
    return {"repaired": valve.worked_out("Looking for repairs of", repair).items[0] if is_needed else None}


def _offers(valve: OpenValve) -> Shown:
    if not valve.visit.project.state.vendors:
        return {"offers": [], "table": []}
    report = valve.worked_out("Evaluating the offers for", compare)
    item = report.items[0]
    offers = [offer for offer in item.offers if not offer.alternative]
    return {"offers": offers, "table": list(bid_table.tag_blocks(item, report.vendors))[1:]}


def _reasoning(valve: OpenValve) -> Shown:
    groups = {"fail": "Findings", "unknown": "Open checks", "pass": "Checks that pass"}
    subjects = {
        title: {found.rule: found.title for found in valve.item.findings if found.status == status}
        for status, title in groups.items()
    } | {"Figures": _FIGURES}
    subject = valve.asked("of") or next(iter(subjects["Findings"] or _FIGURES))
    if subject.startswith("choice."):
        subjects["Recommendation"] = {subject: upper_first(in_words(subject.removeprefix("choice.")))}
    explanations = valve.explained(subject)
    for found in (each.finding for each in explanations if each.finding):
        found.missing = [label_of(path, VALVE) for path in found.missing if valve.editor.can_edit(path)]
    blocks = [block for each in explanations for block in catalogue.explained(each, is_complete=False)]
    return {"subjects": subjects, "subject": subject, "graph": blocks}


def _history(valve: OpenValve) -> Shown:
    """A step bears on a valve if it names the tag, or gave the file or the held valve that it now has."""
    state, listed, item = valve.visit.project.state, valve.listed, valve.judged.item
    names_it = re.compile(rf"(?<![\w-]){re.escape(listed.tag)}(?![\w-])")
    records = [state.records("file").get(file.key) for file in valve.valves.files if listed.rows]
    own = {record.step for record in (*records, state.records("held").get(listed.key)) if record}
    steps = [step_result(s, state) for s in reversed(state.steps) if s.number in own or names_it.search(s.what)]
    effect = item and effect_of_edits(valve.valves, listed, item, valve.visit.units)
    return {"steps": steps, "when": when, "effect": effect}


# Each pane's title, and what its template, valve-NAME.j2, is given.
PANES: dict[str, tuple[str, Callable[[OpenValve], Shown]]] = {
    "findings": ("Findings", _verdict),
    "checks": ("Checks", lambda _: {}),
    "sizing": ("Sizing", lambda _: {}),
    "recommendation": ("Recommendation", _recommendation),
    "repairs": ("Repairs", _repairs),
    "offers": ("Offers", _offers),
    "reasoning": ("Reasoning", _reasoning),
    "history": ("History", _history),
}
WITH_EVERY_CHECK = ("checks", "reasoning", "history")  # the others show only those that fail or are open
