"""Marks on a project's data sheets what has changed since the revision before."""

from collections.abc import Callable, Iterator
from typing import Any

from ...loading.spellings import key_of
from ...model.choices import Form, FormRow
from ...model.results import Report
from ...model.subjects import VALVE
from ...project.differences import changed_paths
from ...project.edits import fields_of
from ...project.piping import piping_digest
from ...project.project import Project
from ...project.valves import Valves
from ...units.spelling import lower_first

_NOTES = ("notes", "document.notes")


def with_revision_marks(project: Project, report: Report, issue: Callable[[Project, list[str]], Report]) -> Report:
    """Return the data sheets, each set against the one that the project gave just before its newest revision came.

    `issue` makes the sheets of some tags of a project. It is asked only for those that may differ.
    """
    if len(project.state.revisions) < 2:
        return report
    earlier = project.at(project.state.before_revision(project.state.revisions[-1]))
    was, now = Valves(earlier), Valves(project)
    if not was.listed:
        return report
    is_set_alike = _setting(earlier) == _setting(project)
    forms = {key_of(item.tag): item.form for item in report.items if item.form}
    given = {key: (_fields(was, key), _fields(now, key)) for key in forms if key in was.listed and key in now.listed}
    stale = [was.listed[key].tag for key, pair in given.items() if changed_paths(*pair) or not is_set_alike]
    before = {key_of(item.tag): item.form for item in issue(earlier, stale).items} if stale else {}
    for key, form in forms.items():
        form.since = earlier.state.revisions[-1]
        if old := before.get(key):
            form.changes = _marked(form, old, *given[key])
        elif key not in was.listed:
            form.changes = "This valve is new."
        elif was.listed[key].tag in stale:
            form.changes = "That revision's data could not be used, so no line is marked."
    return report


def _setting(project: Project) -> object:
    return project.state.files("profile"), piping_digest(project)


def _fields(valves: Valves, key: str) -> dict[str, Any]:
    return fields_of(valves.built(valves.listed[key]).entries[-1].data, VALVE)


def _lines(form: Form) -> Iterator[tuple[str, FormRow]]:
    """Yield each numbered line, by a name that it has on any sheet."""
    for part, lines in {"": form.service, **form.blocks}.items():
        yield from ((f"{part} {line.field or line.label}", line) for line in lines)


def _marked(form: Form, old: Form, was: dict[str, Any], now: dict[str, Any]) -> str:
    """Mark the lines that differ, and return a sentence on the changes that have no line to bear a mark."""
    changed = set(map(VALVE.field_of, changed_paths(was, now)))
    restated = set(map(VALVE.field_of, was)) & set(map(VALVE.field_of, now)) - changed
    earlier = dict(_lines(old))
    for name, line in _lines(form):
        before = earlier.pop(name, None)
        if line.field in changed or before is None:
            line.is_revised = before is not None or any(line.cells)
        elif line.field not in restated and line.unit == before.unit:
            line.is_revised = _by_case(line, form) != _by_case(before, old)
    gone = [lower_first(line.label) for line in earlier.values() if any(line.cells) and line.field not in restated]
    others = [lower_first(line.label) for line in form.title if line.field in changed]
    others += ["the notes"] * (not changed.isdisjoint(_NOTES))
    sentences = {"Also changed": others, "No longer stated": gone}
    return " ".join(f"{lead}: {', '.join(names)}." for lead, names in sentences.items() if names)


def _by_case(line: FormRow, form: Form) -> object:
    """The order of the cases is no change."""
    return dict(zip(map(str.lower, form.cases), line.cells, strict=True)) if line.cells[1:] else line.cells
