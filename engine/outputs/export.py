"""Writes a whole project as plain files, which the jobs read with the same verdicts."""

import json
import re
import shlex
from collections.abc import Iterator
from os import PathLike
from pathlib import Path, PurePath
from typing import Any

import yaml

from ..intake.piping import read_piping
from ..intake.sheets import File, Intake
from ..jobs.projects.register import project_register
from ..jobs.projects.steps import project_history
from ..loading.problems import InputError
from ..loading.spellings import key_of
from ..model.parts import Problem
from ..model.project_results import Done
from ..model.subjects import PACKAGE, VALVE
from ..project.list_mappings import LISTS
from ..project.logs import logs_in
from ..project.offers import offer_of
from ..project.packages import Packages
from ..project.piping import list_of
from ..project.project import Project
from ..project.state import REVISED, Role, StoredFile
from ..project.valves import Valves, View
from .formats import render_bytes

_VIEWS: dict[str, View] = {"valves.yaml": "held", "process-data.yaml": "process", "enquiry.yaml": "specified"}


def project_export(project: File, folder: str | PathLike[str]) -> Done:
    """Write every file as it was given, the valves as they now stand, and the history, into a new or empty folder.

    Its README.txt has the commands that give the project's own results. Raises InputError if it cannot be written.
    """
    opened, target = Project(project), Path(folder)
    files, notices = exported_files(opened)
    try:
        if target.exists() and any(target.iterdir()):
            raise opened.store.refusal(f"cannot be exported to {target}, which is not empty; expected a new folder")
        for name, content in files.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            (target / name).write_bytes(content)
    except OSError as error:
        raise opened.store.refusal(f"cannot be exported to {target} ({error.strerror})") from None
    details = [f"Wrote {len(files)} files to {target}. Its README.txt says what each is."]
    return Done(project=str(project), details=details, notices=notices)


def exported_files(project: Project) -> tuple[dict[str, bytes], list[Problem]]:
    """Return each file's content by its path, and a notice on whatever the plain files cannot carry."""
    files, places = dict[str, bytes](), dict[str, str]()
    for file in project.state.every_file:
        if content := project.content(file.sha256):
            place = _place_of(file)
            places[file.key] = place if files.get(place) == content else _unused(place, files)
            files[places[file.key]] = content
    state, notices = project.state, list[Problem]()
    sheets = {
        name: Valves(project, view).intake() for name, view in _VIEWS.items() if name != "enquiry.yaml" or state.vendors
    }
    sheets["packages.yaml"] = Packages(project).intake()
    offers = []
    for vendor in state.vendors:
        first, *later = state.files("offer", vendor)
        is_as_sent = not (later or first.mapping or first.pressures or state.records("placing"))
        offers.append(_unused(f"offers/{_safe(vendor)}{PurePath(first.name).suffix if is_as_sent else '.yaml'}", files))
        files[offers[-1]] = project.content(first.sha256) if is_as_sent else _as_yaml(offer_of(project, vendor))
    files |= {name: _as_yaml(intake) for name, intake in sheets.items() if intake.entries}
    notices += _not_carried(sheets["valves.yaml"])
    files["history.csv"] = render_bytes(project_history(project.file), "csv")
    try:
        files["register.csv"] = render_bytes(project_register(project.file), "csv")
    except InputError as error:  # what people gave is still got out
        notices += (each.model_copy(update={"location": "register.csv is left out"}) for each in error.problems)
    files["records.json"] = _records(project)
    lists = {role: _list(project, role, files, places, notices) for role in LISTS}
    options = [f"--{role} {shlex.quote(own)}" for role, own in lists.items() if own]
    options += (f"--profile {shlex.quote(places.get(file.key, file.name))}" for file in state.files("profile"))
    tests = list(_tests(project, files, places))
    files["README.txt"] = "\n".join(_readme(files, " ".join(options), offers, tests)).encode()
    return files, notices


def _list(
    project: Project, role: Role, files: dict[str, bytes], places: dict[str, str], notices: list[Problem]
) -> str | None:
    """Return where the line list or the classes are. Unless one file gives them as it is, they are written afresh."""
    given, rows = project.state.files(role), list_of(project, role)
    if rows is None:
        return None
    is_edited = project.state.records("placing") or project.edits(PACKAGE)
    if not (given[1:] or given[0].worksheets or given[0].mapping or is_edited):
        return places[given[0].key]
    piping = read_piping(read := Intake(VALVE), *((rows, None) if role == "lines" else (None, rows)))
    typed = [row.as_typed() for each in (piping.lines or piping.classes).values() for row in each.rows]
    notices += (
        each.model_copy(update={"message": f"{each.message}. {role}.yaml may lack it"}) for each in read.problems
    )
    if not typed:
        return None
    files[f"{role}.yaml"] = _dumped(typed)
    return f"{role}.yaml"


def _tests(project: Project, files: dict[str, bytes], places: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Add each tested package as a file of its own, as its log may not name it. Yields its name and its command."""
    packages = Packages(project)
    for log in (log for log in project.state.files("log") if key_of(log.owner) in packages.listed):
        place = "packages.yaml"  # a workbook with the logs of several packages names each
        if len(logs_in(project, log)[0]) == 1:
            place = _unused(f"tested/{_safe(log.owner)}.yaml", files)
            files[place] = _as_yaml(packages.intake([key_of(log.owner)]))
        yield log.owner, shlex.join(["hydrotest", place, "--log", places[log.key]])


def _safe(name: str) -> str:
    """Return a name that stays within its folder on any system."""
    return re.sub(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]', "_", name).strip(". ")[:120] or "_"


def _place_of(file: StoredFile) -> str:
    folder = (
        "revisions"
        if file.role in REVISED
        else {"offer": "vendors", "replies": "vendors", "log": "logs"}.get(file.role, "settings")
    )
    return "/".join([folder, *([_safe(file.owner)] if file.owner else []), _safe(file.name)])


def _unused(path: str, taken: dict[str, bytes]) -> str:
    names, own = {name.lower() for name in taken}, PurePath(path)
    others = (own.with_stem(f"{own.stem} ({number})").as_posix() for number in range(2, len(names) + 3))
    return path if path.lower() not in names else next(other for other in others if other.lower() not in names)


def _as_yaml(intake: Intake) -> bytes:
    """A sheet with a cell that could not be read is left out, as it would otherwise pass for one with a blank."""
    return _dumped([entry.data for entry in intake.entries if not entry.is_refused])


def _dumped(entries: list[Any]) -> bytes:
    plain = json.loads(json.dumps(entries, default=str))
    return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=120).encode()


def _not_carried(valves: Intake) -> Iterator[Problem]:
    for entry in valves.entries:
        tag = entry.name(valves.subject) or ""
        if entry.is_refused:
            yield Problem(file="valves.yaml", location=tag, message="is left out, as its data cannot be used")
        elif doubtful := entry.origin.to_confirm:
            yield Problem(
                file="valves.yaml",
                location=tag,
                message=f"is written with no mark on the values still to confirm: {', '.join(doubtful)}",
            )


def _records(project: Project) -> bytes:
    kinds = {
        kind: [{"key": key, "step": own.step, "value": own.value} for key, own in records.items()]
        for kind, records in project.state.by_kind.items()
    }
    return json.dumps(kinds, indent=1).encode()


def _readme(files: dict[str, bytes], options: str, offers: list[str], tests: list[tuple[str, str]]) -> Iterator[str]:
    yield "A Valvewise project as plain files. Run these commands in this folder for the project's own results.\n"
    with_valves = " --valves valves.yaml" * ("valves.yaml" in files)
    commands = {
        "valves.yaml": (
            "Each tag with the valve that is held, the edits, the site's answers and the acceptances.",
            f"audit valves.yaml {options}",
        ),
        "process-data.yaml": ("The same without the held valves.", f"recommend process-data.yaml {options}"),
        "enquiry.yaml": (
            "What the vendors are asked for. Their offers as they now stand are in offers.",
            f"compare enquiry.yaml {shlex.join(offers)} {options}",
        ),
        "packages.yaml": (
            "The test packages.",
            f"hydrotest packages.yaml{with_valves}",
        ),
    }
    for name, (what, command) in commands.items():
        if name in files:
            yield f"{name}: {what}\n    valvewise {command.strip()}\n"
    yield from (f"The test of {name}:\n    valvewise {command}{with_valves}\n" for name, command in tests)
    if lists := [name for name in ("lines.yaml", "classes.yaml") if name in files]:
        yield f"{' and '.join(lists)}: The piping as the valves are checked against it, with its corrections."
    yield "revisions, vendors, logs and settings have the files exactly as they were given."
    yield "history.csv says who did what and when, and register.csv has the queries, replies and acceptances."
    yield "records.json has every edit, choice, acceptance and reply as it is stored.\n"
