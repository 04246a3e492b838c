"""Says where a project stands: its valves, its offers and its tests."""

import json
from collections import Counter

from ...inference.rulebase import rulebase_for
from ...intake.sheets import File
from ...loading.spellings import key_of
from ...model.offers import Vendor, state_of
from ...model.project_results import Acceptance, PackageStanding, Status, ValveStanding, VendorStanding
from ...model.results import Item
from ...project.memory import digest_of
from ...project.neighbourhood import Neighbourhoods
from ...project.packages import Packages
from ...project.piping import add_piping, piping_digest
from ...project.project import Project
from ...project.readings import has_a_valve, remembered_forms_digest
from ...project.valves import Listed, Valves
from ...units.display import UnitSystem
from ..batch import Progress
from .steps import step_result


def project_status(project: File, *, workers: int | None = 1, progress: Progress | None = None) -> Status:
    """Return each valve's standing, the edits in conflict, each vendor's compliance and queries, and the tests.

    Only the valves that have changed since the last time are judged again.
    """
    opened = Project(project)
    state, slot = opened.state, "status"
    digest = digest_of(state.digest, state.steps[-1:], len(state.steps), str(project), remembered_forms_digest())
    if kept := opened.memory.recall({slot: digest}):
        return Status.model_validate_json(kept[slot])
    from ..compare import compare  # an unchanged project loads no rules
    from .changes import conflicts_of
    from .register import acceptances_of

    valves = Valves(opened)
    status = Status(project=str(project), revisions=state.revisions, items=valve_standings(valves, workers, progress))
    status.last_step = step_result(state.steps[-1], state) if state.steps else None
    status.conflicts = [conflict for listed in valves.listed.values() for conflict in conflicts_of(valves, listed)]
    packages = Packages(opened)
    status.conflicts += (each for listed in packages.listed.values() for each in conflicts_of(packages, listed))
    status.errors = valves.intake(()).problems
    evaluation = compare(project, workers=workers) if state.vendors and valves.listed else None
    status.acceptances = acceptances_of(valves, evaluation, workers=workers)
    status.vendors = [_vendor(each, status.acceptances) for each in (evaluation.vendors if evaluation else ())]
    status.packages = _packages(opened, workers)
    opened.memory.keep({slot: (digest, status.model_dump_json().encode())})
    return status


class TooManyToJudgeError(Exception):
    """More valves have changed than the caller can wait for."""


def valve_standings(
    valves: Valves,
    workers: int | None = 1,
    progress: Progress | None = None,
    units: UnitSystem = "si",
    at_most: int | None = None,
) -> list[ValveStanding]:
    """Return where each tag stands. It judges only those whose sheets, or whose neighbours' sheets, have changed."""
    project, slot = valves.project, f"standings {units}"
    neighbourhoods = Neighbourhoods(valves, rulebase_for(project.profile).reference)
    digests = neighbourhoods.digests_with_neighbours()
    setting = digest_of(project.state.files("profile"), piping_digest(project), valves.site)
    known = json.loads(project.memory.recall({slot: setting}).get(slot, "{}"))
    if stale := frozenset(key for key, digest in digests.items() if digest not in known):
        if at_most is not None and len(stale) > at_most:
            raise TooManyToJudgeError
        from ..audit import audit

        intake = add_piping(project, valves.intake(neighbourhoods.around(stale)))
        intake.wanted, intake.memory = stale, project.memory
        report = audit(intake, profile=project.profile, eager_up_to=0, workers=workers, progress=progress, units=units)
        judged: dict[str, list[Item]] = {key: [] for key in stale}
        for item in report.outlines:
            judged[key_of(item.tag)].append(item)
        known |= {
            digests[key]: _standing(valves, valves.listed[key], items).model_dump() for key, items in judged.items()
        }
        project.memory.keep(
            {slot: (setting, json.dumps({digest: known[digest] for digest in digests.values()}).encode())}
        )
    return [ValveStanding.model_validate(known[digest]) for digest in digests.values()]


def _standing(valves: Valves, listed: Listed, items: list[Item]) -> ValveStanding:
    """A tag with two sets of data stands as the worse of them does."""
    from .changes import brief

    hold, entries = valves.hold(listed), valves.built(listed).entries
    held = hold.name if hold else "as on its sheet" if has_a_valve(entries[0].data) else None
    if len(items) < len(entries):
        return ValveStanding(tag=listed.tag, held=held, outcome="unreadable", worst="Its data cannot be used.")
    item = max(items, key=lambda own: (own.verdict.errors, own.verdict.warnings) if own.verdict else ())
    assert item.verdict
    failures = [found for found in item.failures if found.severity != "advice" and not found.waiver]
    return ValveStanding(
        tag=item.tag,
        service=item.service,
        valve=(held and item.synopsis and item.synopsis.valve) or "",
        held=held,
        outcome=item.verdict.outcome,
        errors=item.verdict.errors,
        warnings=item.verdict.warnings,
        accepted=item.verdict.waived,
        worst=failures[0].message if failures else "",
        lapsed=[brief(found) for found in item.failures if found.lapsed_waiver],
    )


def _vendor(vendor: Vendor, acceptances: list[Acceptance]) -> VendorStanding:
    states, own = Counter(map(state_of, vendor.numbered.values())), [a for a in acceptances if a.vendor == vendor.name]
    return VendorStanding(
        name=vendor.name,
        compliance=vendor.compliance,
        open_queries=states["open"],
        answered_queries=states["answered"],
        closed_queries=states["closed"],
        accepted=sum(each.state == "in force" for each in own),
        lapsed=[f"{each.tag}: {each.now}" for each in own if each.state == "lapsed"],
    )


def _packages(project: Project, workers: int | None) -> list[PackageStanding]:
    if not Packages(project).listed:
        return []
    from ..hydrotest import hydrotest

    report = hydrotest(project.file, eager_up_to=0, workers=workers)
    return [
        PackageStanding(
            name=item.tag,
            errors=item.verdict.errors if item.verdict else 0,
            outcome=item.hydrotest.result.outcome if item.hydrotest and item.hydrotest.result else None,
        )
        for item in report.outlines
    ]
