"""The plant: where its valves stand, in a table that sorts and filters by its address."""

import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Form, Query, Response
from pydantic import BaseModel

from ...documents.project import status_banner
from ...jobs.batch import Progress
from ...jobs.projects.changes import conflicts_of
from ...jobs.projects.editing import project_remove, project_set
from ...jobs.projects.holding import project_select
from ...jobs.projects.status import TooManyToJudgeError, valve_standings
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...model.project_results import Status, ValveStanding
from ...project.piping import add_piping
from ...project.project import Project
from ...project.valves import Valves
from ...units.display import UnitSystem
from ..plain_words import in_plain_words
from ..visits import Visit, Visiting, own_address

router = APIRouter(prefix="/projects/{name}", include_in_schema=False)

_JUDGED_AT_ONCE = 25  # more valves than this are judged as long work
# Each outcome's word and tone, the worst first.
_OUTCOMES = {
    "unreadable": ("unusable", "error"),
    "errors": ("error", "error"),
    "warnings": ("warning", "warning"),
    "open": ("open", "open"),
    "clear": ("clear", "pass"),
}


def _naturally(text: str | None) -> list[Any]:
    """Sort FV-9 before FV-10."""
    return [
        float(part) if at % 2 else part for at, part in enumerate(re.split(r"(\d+(?:\.\d+)?)", (text or "").lower()))
    ]


_ORDERS: dict[str, Callable[[ValveStanding], Any]] = {
    "tag": lambda each: _naturally(each.tag),
    "service": lambda each: _naturally(each.service),
    "valve": lambda each: _naturally(each.valve),
    "held": lambda each: _naturally(each.held),
    "audit": lambda each: (list(_OUTCOMES).index(each.outcome), -each.errors, -each.warnings),
}
_FILTERS: dict[str, tuple[str, Callable[[ValveStanding], bool]]] = {
    "unreadable": ("with unusable data", lambda each: each.outcome == "unreadable"),
    "errors": ("with an error", lambda each: each.outcome == "errors"),
    "warnings": ("with a warning", lambda each: each.outcome == "warnings"),
    "open": ("with checks open", lambda each: each.outcome == "open"),
    "clear": ("clear", lambda each: each.outcome == "clear"),
    "unselected": ("with no valve yet", lambda each: not each.held),
    "accepted": ("with an acceptance", lambda each: bool(each.accepted)),
    "lapsed": ("with a lapsed acceptance", lambda each: bool(each.lapsed)),
}


class View(BaseModel):
    """`find` are words that a row must have, `only` names a filter, and `sort` a column, after a minus if downwards."""

    find: str = ""
    only: str = ""
    sort: str = ""

    def of(self, standings: list[ValveStanding]) -> list[ValveStanding]:
        words, order = self.find.lower().split(), _ORDERS.get(self.sort.removeprefix("-"))

        def is_found(each: ValveStanding) -> bool:
            text = f"{each.tag} {key_of(each.tag)} {each.service or ''} {each.valve} {each.held or ''} {each.worst}"
            return all(word in text.lower() for word in words)

        rows = list(filter(_FILTERS[self.only][1], standings)) if self.only in _FILTERS else standings
        rows = list(filter(is_found, rows)) if words else rows
        return sorted(rows, key=order, reverse=self.sort.startswith("-")) if order else rows


def all_judged(project: Path, units: UnitSystem, progress: Progress | None = None) -> list[ValveStanding]:
    return valve_standings(Valves(Project(project)), progress=progress, units=units)


@router.get("")
def plant(visit: Visiting, view: Annotated[View, Query()]) -> Response:
    return _page(visit, view)


def _page(visit: Visit, view: View, typed: dict[str, str] | None = None) -> Response:
    valves = Valves(visit.project)
    try:
        standings = valve_standings(valves, units=visit.units, at_most=_JUDGED_AT_ONCE)
    except TooManyToJudgeError:
        standings = visit.worked_out("Judging the valves", all_judged, visit.path, visit.units)
    conflicts = [conflict for listed in valves.listed.values() for conflict in conflicts_of(valves, listed)]
    errors = add_piping(visit.project, valves.intake(())).problems
    counts = Counter(name for name, (_, holds) in _FILTERS.items() for each in standings if holds(each))

    def address(**changed: str) -> str:
        return visit.url(**{name: value or None for name, value in (view.model_dump() | changed).items()})

    return visit.page(
        "plant",
        "Plant",
        status=422 if typed else 200,
        banner=status_banner(Status(project=visit.name, items=standings, conflicts=conflicts, errors=errors)),
        total=len(standings),
        rows=view.of(standings),
        totals=[(name, words, counts[name]) for name, (words, _) in _FILTERS.items() if counts[name]],
        outcomes=_OUTCOMES,
        conflicts=conflicts,
        errors=errors,
        view=view,
        address=address,
        typed=typed or dict.fromkeys(("tag", "service", "mistake"), ""),
    )


@router.post("/plant/new")
def new_valve(visit: Visiting, tag: Annotated[str, Form()] = "", service: Annotated[str, Form()] = "") -> Response:
    tag = " ".join(tag.split())
    try:
        if taken := Valves(visit.project).listed.get(key_of(tag)):
            raise refused(f"The project already has {taken.tag}")
        project_set(visit.path, tag, {"service": service} if service.strip() else {}, is_new=True, by=visit.by)
    except InputError as error:
        mistake = " ".join(map(in_plain_words, error.problems))
        return _page(visit, View(), {"tag": tag, "service": service, "mistake": mistake})
    return visit.go("valves", tag)


@router.post("/plant/change")
def change(
    visit: Visiting,
    wish: Annotated[str, Form()],
    tag: Annotated[list[str], Form(default_factory=list)],
    back: Annotated[str, Form()] = "",
) -> Response:
    """Select the recommended valve for the ticked tags or for all that have none, or remove the ticked."""
    then = own_address(back) if back else visit.url()
    if wish != "select all" and not tag:
        raise refused("No valve is ticked. Tick one or more in the table first")
    if wish == "remove":
        return visit.change("Removing valves", then, project_remove, tag)
    return visit.change("Selecting valves", then, project_select, [] if wish == "select all" else tag)
