"""The test packages: their list, and one package's fields and lines beside its pack, its log and its verdict."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from fastapi import APIRouter, File, Form, Response, UploadFile
from fastapi.responses import RedirectResponse

from ...documents.blocks import Block, Fold, Section, Tone
from ...documents.pack import pack_pages, tone_of_test, window_in_words
from ...documents.phrases import upper_first
from ...jobs.batch import Progress
from ...jobs.hydrotest import hydrotest
from ...jobs.projects.adding import project_add
from ...jobs.projects.editing import as_text, project_remove, project_set
from ...jobs.projects.packages import PART_NOUNS, planned_tests, project_add_package, project_set_part
from ...loading.problems import InputError
from ...loading.spellings import key_of
from ...model.parts import Problem
from ...model.results import Item, Report
from ...project.packages import Packages
from ...units.display import UnitSystem, show
from ...units.table import ATMOSPHERE, BAR
from ..editor import Editor, at_a_box
from ..embedding import on_screen
from ..package_layout import INSTRUMENT_FIELDS, instruments_of, layout_of
from ..plain_words import in_plain_words
from ..uploads import chosen_files
from ..visits import Visit, Visiting
from .files import after_adding

router = APIRouter(prefix="/projects/{name}/tests", include_in_schema=False)

Text = Annotated[str, Form()]


class Standing(NamedTuple):
    """One line of the list of packages. `outcome` is its log's verdict, or else how far its pack has come."""

    name: str
    outcome: str = "to correct"
    tone: Tone = "error"
    service: str = ""
    pressure: str = ""
    remark: str = "A value cannot be used. Open it to retype that."


def _standing(item: Item, units: UnitSystem) -> Standing:
    test, verdict = item.hydrotest, item.verdict
    assert test
    assert verdict
    failures = (found.message for found in item.failures if found.severity != "advice" and not found.waiver)
    if test.result:
        outcome, remark = str(test.result.outcome), next(iter(test.result.reasons), "")
    else:
        stage = {"final": "ready to test", "draft": "draft", "stopped": "do not test"}[test.status]
        outcome = "has errors" if verdict.errors and test.status != "stopped" else stage
        remark = next(failures, "")
    pressure = window_in_words(test)
    if test.test_pressure_barg is not None:
        planned = show(test.test_pressure_barg * BAR + ATMOSPHERE, "pressure", units)
        verb = "Planned" if test.result else "Test" if test.status == "final" else "Provisionally, test"
        pressure = f"{verb} at {planned}"
    return Standing(item.tag, outcome, tone_of_test(item, test), item.service or "", pressure, remark)


def standings_of(
    path: Path, units: UnitSystem, progress: Progress | None = None
) -> tuple[list[Standing], list[Problem]]:
    report = hydrotest(path, units=units, eager_up_to=0, progress=progress)
    return [_standing(item, units) for item in report.outlines], report.errors


@router.get("")
def packages(visit: Visiting) -> Response:
    listed = Packages(visit.project).listed
    judged, problems = (
        visit.worked_out("Planning the tests", standings_of, visit.path, visit.units) if listed else ([], [])
    )
    by_key = {key_of(each.name): each for each in judged}
    rows = [by_key.get(key) or Standing(each.tag) for key, each in listed.items()]
    return visit.page("packages", "Tests", "tests", rows=rows, problems=problems)


@router.post("")
def add_package(visit: Visiting, package: Text = "") -> Response:
    project_add_package(visit.path, package, by=visit.by)
    return visit.go("tests", package.strip())


@router.post("/files")
def add_files(
    visit: Visiting, files: Annotated[list[UploadFile | str] | None, File()] = None, package: Text = ""
) -> Response:
    """Take line lists, packages or logs. With a `package`, the file is its log."""
    uploads = chosen_files(files or ())
    if package:
        then = visit.url("tests", package)
        return visit.change(f"Adding the log of {package}", then, project_add, log=uploads, package=package)
    then = after_adding(visit, uploads) if len(uploads) == 1 else visit.url("tests")
    return visit.change("Adding the files", then, project_add, uploads, keeps_any_table="lines")


@router.post("/remove")
def remove_package(visit: Visiting, package: Text) -> Response:
    project_remove(visit.path, Packages(visit.project).find(package).tag, by=visit.by)
    return visit.go("tests")


@router.post("/parts")
def set_part(
    visit: Visiting,
    package: Text,
    section: Annotated[Literal["lines", "equipment", "valves"], Form()],
    part: Text = "",
    wish: Annotated[Literal["add", "remove"], Form()] = "add",
) -> Response:
    project_set_part(visit.path, package, section, part, is_there=wish == "add", by=visit.by)
    chosen = f"{section}.{' '.join(part.split())}" if wish == "add" else None
    return RedirectResponse(visit.url("tests", package, part=chosen) + "#parts", 303)


@router.post("/instruments")
def set_instruments(
    visit: Visiting,
    package: Text,
    seen: Text = "",
    value: Annotated[list[str] | None, Form()] = None,
    remove: Annotated[int | None, Form()] = None,
) -> Response:
    """Add an instrument with a `value` for each of its fields, or `remove` one by its place."""
    kept = [each for at, each in enumerate(instruments_of(Editor.of(visit, package))) if at != remove]
    typed = {name: text.strip() for name, text in zip(INSTRUMENT_FIELDS, value or (), strict=False) if text.strip()}
    instruments = [*kept, typed] if remove is None else kept
    try:
        changes = {"gauges": json.dumps(instruments, default=str, ensure_ascii=False) if instruments else ""}
        project_set(visit.path, package, changes, seen={"gauges": seen}, by=visit.by)
    except InputError as error:
        told = (in_plain_words(p) if p.file == str(visit.path) else at_a_box(p.message) for p in error.problems)
        return _one(visit, package, "", 422, instrument=typed, mistake=" ".join(told))
    return RedirectResponse(visit.url("tests", package) + "#instruments", 303)


def judged_package(path: Path, name: str, units: UnitSystem, has_log: bool) -> tuple[Report, Report | None]:
    """Return a package's pack, and its record if it has a log."""
    return planned_tests([path, name], units=units), hydrotest([path, name], units=units) if has_log else None


@router.get("/{package:path}")
def one_package(visit: Visiting, package: str, part: str = "") -> Response:
    return _one(visit, package, part)


def _one(visit: Visit, package: str, part: str, status: int = 200, **typed: Any) -> Response:
    items = Packages(visit.project)
    editor = Editor(visit, items, items.find(package))
    log = next((file for file in visit.project.state.files("log") if key_of(file.owner) == editor.listed.key), None)
    try:
        pack, record = visit.worked_out(
            "Planning the test", judged_package, visit.path, editor.tag, visit.units, bool(log)
        )
        problems = [] if pack.items else pack.errors
    except InputError as error:
        pack, record, problems = None, None, error.problems
    test = record.items[0].hydrotest if record and record.items else None
    return visit.page(
        "package",
        editor.tag,
        "tests",
        status,
        here=visit.url("tests", editor.tag, part=part or None),
        tag=editor.tag,
        service=as_text(editor.values.get("service")),
        layout=layout_of(editor, part),
        nouns={section: upper_first(noun) for section, noun in PART_NOUNS.items()},
        blocks=_blocks(pack, record) if pack and pack.items else [],
        problems=problems,
        log=log,
        outcome=test.result.outcome if test and test.result else "",
        typed=typed,
    )


def _blocks(pack: Report, record: Report | None) -> list[Block]:
    """Return the verdict on the log if there is one, and else the pack's first page. The other pages are folded."""
    first, *rest = pack_pages(pack.items[0], pack, "pack")
    crew = [block for block in rest if isinstance(block, Section)]
    folds = [Fold("The crew's pages", lambda: crew), *(block for block in rest if isinstance(block, Fold))]
    if record and record.items:
        verdict = [block for block in pack_pages(record.items[0], record, "record") if isinstance(block, Section)]
        return on_screen([*verdict, Fold("The test pack", lambda: [first]), *folds])
    return on_screen([first, *folds])
