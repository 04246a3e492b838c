"""Works on one valve of an open project, quickly enough to follow each edit however large the plant."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ...explanation.what_if import what_if
from ...explanation.worksheet import figure_names
from ...inference.rulebase import rulebase_for
from ...intake.entries import Unchecked
from ...intake.sheets import Intake
from ...model.actions import WhatIf
from ...model.results import Explanations, Item, Report
from ...model.subjects import VALVE
from ...project.neighbourhood import Neighbourhoods
from ...project.piping import add_piping
from ...project.project import Project
from ...project.valves import Listed, Valves
from ...units.display import UnitSystem
from ..audit import Audit
from ..explain import explain
from ..recommend import recommend


class Judged(NamedTuple):
    """`entry` is the sheet with all that its line and class add. There is no `item` if it cannot be used."""

    entry: Unchecked
    item: Item | None
    report: Report


class _AuditOfFaults(Audit):
    """Words only the checks that fail or are open. The verdict still counts them all."""

    has_passes = False


def judged(valves: Valves, listed: Listed, units: UnitSystem = "si", has_passes: bool = True) -> Judged:
    """Audit one valve among its neighbours. Of a tag with two sets of data it is the first, which names the other."""
    job = (Audit if has_passes else _AuditOfFaults)(units, None, valves.project.profile)
    intake = _among_its_neighbours(valves, listed.key)
    report = Report(job="audit", figure_order=figure_names(job.rulebase.reference), **job.run(intake))
    entry = intake.entries[0]
    is_usable = len(report.items) == len(intake.entries) or not isinstance(entry.validate(VALVE, None), list)
    return Judged(entry, report.items[0] if report.items and is_usable else None, report)


def effect_of_edits(valves: Valves, listed: Listed, now: Item, units: UnitSystem = "si") -> WhatIf | None:
    """Return the checks and figures that a valve's edits have changed, if it has a file and any edits."""
    if not (listed.rows and listed.edits):
        return None
    unedited = Valves(valves.project)
    unedited.listed[listed.key] = replace(listed, edits=[])
    before = judged(unedited, unedited.listed[listed.key], units).item
    return what_if([], before, now) if before else None


def recommended(project: Project, key: str, units: UnitSystem = "si") -> Report:
    """Choose a valve on a tag's process data. Raises InputError if the catalogue cannot be used."""
    intake, catalogue = _alone(Valves(project, "process"), key), project.setting("catalogue")
    return recommend(intake, units=units, profile=project.profile, catalogue=catalogue)


def explained(project: Project, key: str, what: str, why_not: str | None, units: UnitSystem = "si") -> Explanations:
    """Give the reasoning behind a check or a figure of the held valve, or behind a decision of the recommendation."""
    is_a_choice = what.startswith("choice.")
    intake = _alone(Valves(project, "process"), key) if is_a_choice else _among_its_neighbours(Valves(project), key)
    catalogue = project.setting("catalogue") if is_a_choice else None
    return explain(intake, what, why_not=why_not, units=units, profile=project.profile, catalogue=catalogue)


def _among_its_neighbours(valves: Valves, key: str) -> Intake:
    return _alone(valves, key, Neighbourhoods(valves, rulebase_for(valves.project.profile).reference).around([key]))


def _alone(valves: Valves, key: str, neighbours: Collection[str] = ()) -> Intake:
    """Return a tag as a job's input, with the line list and the classes but none of the other tags' problems."""
    near = (listed for own, listed in valves.listed.items() if own == key or own in neighbours)
    entries = [entry for listed in near for entry in valves.built(listed).entries]
    piping = add_piping(valves.project, Intake(VALVE)).piping
    return Intake(VALVE, entries=entries, piping=piping, wanted=frozenset([key]))
