"""One valve: its data sheet to edit, beside its verdict and one of the panes."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, Form, HTTPException, Query, Response
from fastapi.responses import RedirectResponse

from ...jobs.projects.accepting import project_accept, project_withdraw
from ...jobs.projects.editing import project_set
from ...jobs.projects.holding import project_select
from ...jobs.projects.one_valve import judged
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...project.memory import digest_of
from ...project.readings import has_a_valve
from ...project.state import parts_of
from ...project.valves import Listed, Valves
from ..editor import Editor, at_a_box
from ..panes import DOCUMENTS, PANES, WITH_EVERY_CHECK, OpenValve
from ..sheet_layout import sections_of
from ..visits import Visit, Visiting, own_address

router = APIRouter(prefix="/projects/{name}", include_in_schema=False)

Text = Annotated[str, Form()]
Several = Annotated[list[str], Query(default_factory=list)]


@router.get("/valves/{tag:path}")
def one_valve(visit: Visiting, tag: str, more: Several, case: Several, pane: str = "findings") -> Response:
    """`more` are the sections with every field on show, and `case` the columns that have no value yet."""
    valves = Valves(visit.project)
    listed = valves.listed.get(key_of(tag))
    if listed is None or pane not in PANES:
        raise HTTPException(404, None if listed else f"The project has no valve {tag}. It may have been removed.")
    now = judged(valves, listed, visit.units, has_passes=pane in WITH_EVERY_CHECK)
    valve = OpenValve(visit, valves, listed, now, Editor(visit, valves, listed, now.entry))
    shown: dict[str, Any] | None = None
    problems = []
    try:
        shown = PANES[pane][1](valve) if now.item or pane == "history" else None
    except InputError as error:
        problems = error.problems
    judged_fields = [path for found in (now.item.failures if now.item else ()) for path in found.fields]
    parts = list(sections_of(valve.editor, judged_fields, more, case))

    def address(**changed: object) -> str:
        return visit.url("valves", listed.tag, **({"pane": pane, "more": more, "case": case} | changed))

    boxes = [box for part in parts for _, row in part.rows for box in row]
    return visit.page(
        "valve",
        listed.tag,
        tag=listed.tag,
        entry=now.entry,
        item=now.item,
        report=now.report,
        faults=[] if now.item else _faults(valve, [box.mistake for box in boxes]),
        to_retype=[box for box in boxes if box.mistake],
        hold=valves.hold(listed),
        has_a_valve=has_a_valve(now.entry.data),
        seen=_digest(valves, listed),
        accepted={
            parts_of(key)[2] for key in visit.project.state.records("acceptance") if parts_of(key)[0] == listed.key
        },
        parts=parts,
        more=more,
        new_cases=case,
        address=address,
        panes={name: title for name, (title, _) in PANES.items()},
        pane=pane,
        shown=shown,
        problems=problems,
        **DOCUMENTS,
    )


def _faults(valve: OpenValve, at_boxes: list[str]) -> list[str]:
    """Return what keeps a sheet from being judged, but for what its boxes already say."""
    messages = [fault.message for fault in valve.judged.entry.faults]
    messages += (problem.message for problem in valve.judged.report.errors)
    return [text for text in dict.fromkeys(map(at_a_box, messages)) if text not in at_boxes]


def _digest(valves: Valves, listed: Listed) -> str:
    return digest_of(valves.fingerprint(listed), valves.site)


def _require_as_seen(visit: Visit, tag: str, seen: str) -> None:
    """What is accepted, applied or held must be what was on show."""
    valves = Valves(visit.project)
    if _digest(valves, valves.find(tag)) != seen:
        raise refused(f"{tag} has been changed since this page was shown. Go back, and look at it again")


@router.post("/valve/accept")
def accept(
    visit: Visiting, tag: Text, seen: Text, rule: Text, back: Text, reason: Text = "", by: Text = ""
) -> Response:
    _require_as_seen(visit, tag, seen)
    project_accept(visit.path, tag, rule, reason=reason, by=by)
    return RedirectResponse(own_address(back), 303)


@router.post("/valve/withdraw")
def withdraw(visit: Visiting, tag: Text, rule: Text, back: Text, vendor: Text = "") -> Response:
    project_withdraw(visit.path, tag, rule, vendor=vendor or None, by=visit.by)
    return RedirectResponse(own_address(back), 303)


@router.post("/valve/repair")
def apply_repair(visit: Visiting, tag: Text, seen: Text, changes: Text) -> Response:
    _require_as_seen(visit, tag, seen)
    try:
        values = dict(json.loads(changes))
    except (TypeError, ValueError):
        raise refused("This is no repair") from None
    project_set(visit.path, tag, values, by=visit.by)
    return visit.go("valves", tag)


@router.post("/valve/hold")
def hold(visit: Visiting, tag: Text, seen: Text, vendor: Text = "") -> Response:
    _require_as_seen(visit, tag, seen)
    then = visit.url("valves", tag)
    return visit.change(f"Selecting a valve for {tag}", then, project_select, [tag], vendor=vendor or None)
