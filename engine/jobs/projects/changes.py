"""Compares a project's newest revision with an earlier one, and judges each held valve on the new data."""

from dataclasses import dataclass, replace
from typing import Any, ClassVar

from ...explanation.as_read import inputs, label_of
from ...explanation.findings import failed_findings
from ...explanation.repairs import add_repairs
from ...facts.valve.survey import survey
from ...inference.chaining import Inference
from ...inference.waiving import bounds_of, covers
from ...intake.entries import Unchecked
from ...intake.sheets import File, Intake
from ...model.parts import Problem
from ...model.project_results import EditConflict, Failure, FieldChange, RevisionChanges, TagChange
from ...model.results import Finding, Item
from ...model.section import Waiver
from ...model.sheet import DataSheet
from ...model.subjects import VALVE
from ...project.differences import changed_paths
from ...project.edits import Conflict, fields_of, value_in
from ...project.piping import list_of
from ...project.project import Project
from ...project.readings import has_a_valve
from ...project.valves import Items, Listed, Valves
from ...reference.library import Reference
from ...units.display import UnitSystem
from ..batch import Attempt, Job, Progress
from ..plant import joined

_CAPACITY = "rated-cv-sufficient"


def brief(found: Finding) -> Failure:
    return Failure(
        rule=found.rule, severity=found.severity, message=found.message, was_accepted=bool(found.lapsed_waiver)
    )


@dataclass
class _Rejudging(Job[dict[str, Any]]):
    """Judges a held valve on an entry, against how it stood on the entry's `before`. It gives a tag's verdict."""

    chunk: ClassVar[int] = 2

    def attempt(self, entry: Unchecked) -> Attempt[dict[str, Any]]:
        earlier = entry.before and entry.before.validate(VALVE, None)
        verdict, problems = self._guarded(
            lambda sheet: self._verdict(sheet, earlier if isinstance(earlier, DataSheet) else None), entry
        )
        return verdict or {"why": "The new data cannot be used, so the valve is not judged."}, problems

    def _verdict(self, sheet: DataSheet, earlier: DataSheet | None) -> dict[str, Any]:
        now = self.infer(survey(sheet, self.rulebase.reference))
        was = self.infer(survey(earlier, self.rulebase.reference)) if earlier else None
        failing, failed = self._failures(now), self._failures(was) if was else []
        stood = {found.rule for found in failed}
        brought = [found for found in failing if not (was and found.rule in stood) or _is_worse(found.rule, was, now)]
        gone = {found.rule: now.outcome(found.rule).found for found in failed if found.rule in now.statuses}
        standing = [found for found in failing if found not in brought]
        lists = {
            "brought": brought,
            "cleared": [found for found in failed if gone.get(found.rule) in ("pass", "not_applicable")],
            "reopened": [found for found in failed if gone.get(found.rule) == "unknown"],
            "standing": [found for found in standing if found.severity == "error"],
        }
        verdict = self._action(
            sheet, brought, standing, now.statuses.get(_CAPACITY) == "unknown" and sheet.duty == "control"
        )
        for inference in filter(None, (now, was)):
            inference.release()
        return verdict | {name: list(map(brief, own)) for name, own in lists.items()}

    def _failures(self, inference: Inference) -> list[Finding]:
        return [f for f in failed_findings(inference, self.words) if f.severity != "advice" and not f.waiver]

    def _action(
        self, sheet: DataSheet, brought: list[Finding], standing: list[Finding], is_unsized: bool
    ) -> dict[str, Any]:
        """A new error asks for the least change that clears it. A new warning never asks for another body."""
        if any(found.topic == "data" and found.severity == "error" for found in brought):
            return {"why": "The new data contradict themselves, so the valve is not judged."}
        beyond_repair = self.rulebase.reference.repairs.not_for_a_repair
        pressing = [found for found in brought if found.topic != "data" and found.rule not in beyond_repair]
        has_an_error = any(found.severity == "error" for found in pressing)
        if is_unsized and not has_an_error:
            return {
                "why": "The valve cannot be sized on these data, so it is not judged. Its audit says what is missing."
            }
        item, others = Item(tag=sheet.tag, findings=pressing), [found for found in brought if found not in pressing]
        set_aside = tuple(Waiver(rule=found.rule, reason="Not of this revision") for found in (*standing, *others))
        sheet = sheet.model_copy(update={"waivers": (*(sheet.waivers or ()), *set_aside)})
        add_repairs(item, sheet, self.rulebase, self.words, None, 1, keeps_the_body=True)
        if item.repairs and not item.repairs[0].errors_left:
            return {"action": "modify", "repair": item.repairs[0], "why": "The body still serves, with these changes."}
        if has_an_error:
            return {"action": "reselect", "why": "No other trim or actuator in this body was found to serve."}
        if any(found.severity == "error" for found in (*standing, *others)):
            return {
                "action": "keep",
                "why": "The revision asks for no change to the valve, but its audit has an error.",
            }
        return {
            "action": "keep",
            "why": "The valve still serves, with a new warning." if brought else "The valve still serves.",
        }


def _is_worse(rule: str, was: Inference | None, now: Inference) -> bool:
    """Whether a check that failed before now fails on a figure that is further past its limit."""
    assert was
    bounds = bounds_of(was.outcome(rule))
    return "figures" in bounds and not covers(Waiver(rule=rule, reason="As it was", **bounds), now.outcome(rule))


class _Revision:
    """One revision's valves, on its own line list and classes."""

    def __init__(self, project: Project, name: str | None, reference: Reference) -> None:
        self.valves, self._reference = Valves(project, "held", name), reference
        self.lists = [project.state.files(role, name) for role in ("lines", "classes")]
        self.intake = Intake(VALVE).with_piping(list_of(project, "lines", name), list_of(project, "classes", name))

    def on_their_lines(self, entries: dict[str, Unchecked]) -> dict[str, Unchecked]:
        own = joined(list(entries.values()), self.intake.piping, self._reference, with_peers=False)
        return dict(zip(entries, own, strict=True))

    def given(self, keys: list[str]) -> dict[str, Unchecked]:
        return self.on_their_lines({key: self.valves.as_given(self.valves.listed[key])[-1] for key in keys})

    def built(self, keys: list[str]) -> dict[str, Unchecked]:
        own = (listed for key in keys if (listed := self.valves.listed.get(key)))
        return self.on_their_lines({listed.key: self.valves.built(listed).entries[-1] for listed in own})


def project_changes(
    project: File,
    *,
    since: str | None = None,
    units: UnitSystem = "si",
    workers: int | None = 1,
    progress: Progress | None = None,
) -> RevisionChanges:
    """Return the tags that differ between the newest revision and the one before it, or the one named by `since`.

    Each held valve is judged on the new data, and is to be kept, modified or selected again. The order of rows, the
    title block, units and the spelling of a tag are no change.
    """
    opened = Project(project)
    names = opened.state.revisions
    since = opened.named(since, names, "revision") if since is not None else next(iter(names[-2:-1]), None)
    job = _Rejudging(units, None, opened.profile)
    result = RevisionChanges(project=str(project), revision=next(reversed(names), None), since=since, units=units)
    now, was = (_Revision(opened, name, job.rulebase.reference) for name in (None, since))
    tags = _differing(was, now, units)
    now.valves.account(now.intake)
    for key, listed in now.valves.listed.items():
        if conflicts := conflicts_of(now.valves, listed):
            tags.setdefault(key, TagChange(tag=listed.tag, change="changed")).conflicts = conflicts
    entries = now.built(list(tags))
    for key, change in tags.items():
        hold = now.valves.hold(now.valves.listed.get(key) or was.valves.listed[key])
        change.held = (
            hold.name if hold else "as on its sheet" if key in entries and has_a_valve(entries[key].data) else None
        )
    held = [key for key in entries if tags[key].held]
    earlier = was.built(held)
    judged = job.run(
        Intake(VALVE, entries=[replace(entries[key], before=earlier.get(key)) for key in held]), workers, progress
    )
    tags |= {key: tags[key].model_copy(update=verdict) for key, verdict in zip(held, judged["items"], strict=True)}
    result.items, result.unchanged = list(tags.values()), len(now.valves.listed.keys() - tags.keys())
    result.errors = _distinct([*now.intake.problems, *judged["errors"]])
    return result


def _distinct(problems: list[Problem]) -> list[Problem]:
    return list({str(problem): problem for problem in problems}.values())


def _differing(was: _Revision, now: _Revision, units: UnitSystem) -> dict[str, TagChange]:
    old, new = was.valves.listed, now.valves.listed
    on_other_lines = [[file.sha256 for file in own] for own in was.lists] != [
        [file.sha256 for file in own] for own in now.lists
    ]
    digests = [{key: [row.digest for row in listed.rows] for key, listed in side.items()} for side in (old, new)]
    suspects = [key for key in new if key in old and (on_other_lines or digests[0][key] != digests[1][key])]
    before, after = was.given(suspects), now.given(suspects)
    found = {}
    for key, listed in new.items():
        if key not in old:
            found[key] = _named(now.valves, listed, "added")
        elif key in after and (fields := _field_changes(before[key], after[key], units)):
            found[key] = _named(now.valves, listed, "changed")
            found[key].fields = fields
    return found | {key: _named(was.valves, listed, "removed") for key, listed in old.items() if key not in new}


def _named(valves: Valves, listed: Listed, change: Any) -> TagChange:
    service = fields_of(valves.as_given(listed)[0].data, VALVE).get("service")
    return TagChange(tag=listed.tag, service=service and str(service), change=change)


def _field_changes(before: Unchecked, after: Unchecked, units: UnitSystem) -> list[FieldChange]:
    written = [fields_of(entry.data, VALVE) for entry in (before, after)]
    if not (paths := [path for path in changed_paths(*written) if VALVE.field_of(path) in VALVE.fields]):
        return []
    for entry, fields in zip((before, after), written, strict=True):
        if isinstance(sheet := entry.validate(VALVE, None), DataSheet):
            fields.clear()
            fields |= {each.field: each.value for each in inputs(sheet, VALVE, units)}
    was, now = ({path: _text(value_in(fields, path)) for path in paths} for fields in written)
    return [FieldChange(field=path, label=label_of(path, VALVE), was=was[path], now=now[path]) for path in paths]


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def conflicts_of(items: Items, listed: Listed) -> list[EditConflict]:
    """Return the edits of one item that its file now contradicts."""

    def told(conflict: Conflict) -> EditConflict:
        edit, step = conflict.edit, items.project.state.steps[conflict.edit.step - 1]
        values = {"was": _text(edit.was), "edited": _text(edit.value), "now": _text(conflict.given)}
        label = label_of(edit.field, items.subject)
        return EditConflict(tag=listed.tag, field=edit.field, label=label, by=step.by, at=step.at, **values)

    return list(map(told, items.as_edited(listed).conflicts)) if listed.edits else []
