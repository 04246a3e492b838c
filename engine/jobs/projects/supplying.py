"""Works out what a job is given from a project."""

from collections.abc import Callable, Sequence
from functools import partial
from inspect import BoundArguments
from pathlib import Path
from typing import Any

from ...inference.rulebase import rulebase_for
from ...intake.sheets import File, Intake
from ...project.neighbourhood import Neighbourhoods
from ...project.offers import offer_of
from ...project.packages import Packages
from ...project.piping import list_of
from ...project.project import Project
from ...project.valves import Items, Valves
from .inputs import Taking


def on_a_project(
    job: Callable[..., Any], call: BoundArguments, file: File, tags: Sequence[Any], taking: Taking, is_remembered: bool
) -> Any:
    """Run a job on what a project holds, and add to its result what only a project knows."""
    project = Project(file)
    call.apply_defaults()

    def run(project: Project, tags: Sequence[Any], **changed: Any) -> Any:
        options = call.arguments | changed
        options[next(iter(options))] = _supplied(project, tags, taking, is_remembered, options)
        own = BoundArguments(call.signature, options)
        return job(*own.args, **own.kwargs)

    result = run(project, tags)
    if taking == "specified":
        from .querying import with_their_history

        return with_their_history(project, result, lambda: run(project, tags, units="si", progress=None), not tags)
    if getattr(result, "job", "") == "datasheet":
        from .marking import with_revision_marks

        return with_revision_marks(project, result, partial(run, changes=None, progress=None))
    return result


def _supplied(
    project: Project, tags: Sequence[Any], taking: Taking, is_remembered: bool, options: dict[str, Any]
) -> Intake:
    """Return the job's input, and fill in those of its `options` that it has and that were not given."""
    if options.get("mapping"):
        raise project.store.refusal("reads its files with its own mapping; give this one to `valvewise project add`")
    items = Packages(project) if taking == "packages" else Valves(project, taking)
    if not items.listed and not any(reading.problems for reading in items.readings):
        what = "line list or test package" if taking == "packages" else "valve"
        raise project.store.refusal(f"has no {what} yet; `valvewise project add` adds one")
    _fill_in(project, options)
    if not tags:
        intake = items.intake()
    else:
        wanted = frozenset(_key_of(str(tag), items) for tag in tags)
        reference = rulebase_for(options.get("profile")).reference
        around = Neighbourhoods(items, reference).around(wanted) if isinstance(items, Valves) else wanted
        intake = items.intake(None if taking == "specified" else around)  # a vendor's tag is matched among them all
        intake.wanted = wanted
    if taking == "packages" and project.state.files("log") and not options.get("log"):
        from ...project.logs import add_logs

        add_logs(project, intake)
    intake.memory = project.memory if is_remembered else None
    return intake


def _key_of(tag: str, items: Items) -> str:
    if Path(tag).suffix and Path(tag).is_file():
        raise items.project.store.refusal(f"is given alone, or with tags; `valvewise project add` takes in {tag}")
    return items.find(tag).key


def _fill_in(project: Project, options: dict[str, Any]) -> None:
    suppliers: dict[str, Callable[[], object]] = {
        "profile": lambda: project.profile,
        "catalogue": lambda: project.setting("catalogue"),
        "lines": lambda: list_of(project, "lines"),
        "classes": lambda: list_of(project, "classes"),
        "offers": lambda: offers_of(project),
        "valves": lambda: Valves(project).intake() if project.state.files("valves") else None,
    }
    for name, supplier in suppliers.items():
        if name in options and not options[name]:
            options[name] = supplier()


def offers_of(project: Project) -> list[Intake]:
    if not project.state.vendors:
        raise project.store.refusal("has no offer yet; `valvewise project add --vendor NAME` adds one")
    return [offer_of(project, vendor) for vendor in project.state.vendors]
