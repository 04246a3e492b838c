"""A project's files: those of each revision and vendor, its settings, and the project itself to download."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from fastapi import APIRouter, File, Form, Response, UploadFile

from ...intake.sheets import Intake, Upload
from ...jobs.projects.adding import project_add
from ...jobs.projects.editing import SITE
from ...jobs.projects.filing import take_out_file
from ...jobs.projects.reviewing import review
from ...loading.problems import InputError
from ...model.parts import Problem
from ...model.subjects import VALVE
from ...project.project import Project
from ...project.roles import SUBJECTS
from ...project.state import REVISED, SETTINGS, State, StoredFile
from ...reference.files import built_in_knowledge
from ...reference.profiles import built_in_profiles
from ...units.table import PressureBasis
from ..downloads import attachment
from ..editor import Box, Editor
from ..uploads import chosen_files
from ..visits import Visit, Visiting
from .reading import Opening, field_names, file_address

router = APIRouter(prefix="/projects/{name}/files", include_in_schema=False)

ROLES = {
    "valves": "Valves",
    "lines": "Line list",
    "classes": "Piping classes",
    "packages": "Test packages",
    "offer": "Offer",
    "replies": "Replies",
    "log": "Test log",
    "form": "Blank form",
}
_USUAL_ANSWERS = (
    "site.elevation",
    "actuator.supply_min",
    "actuator.supply_max",
    "installation.air_supply",
    "installation.freezing",
    "installation.hazardous_area",
    "installation.fire_hazard",
    "accessories.area_classification",
)
_OF_A_SITE = ("site.", "installation.", "requirements.", "actuator.", "accessories.")


class Standing(NamedTuple):
    """How many items a file gives, how many faults it has, and how much of it waits to be placed."""

    size: int
    faults: int
    to_place: int


def _surveyed(path: Path) -> tuple[dict[str, Standing], int, list[Problem]]:
    """Return the standing of each file that is in use, and the catalogue's count of valves and its notices."""
    project = Project(path, may_be_new=True)
    standings, intake = {}, Intake(VALVE, project.setting("mapping"))
    for file in (file for role in SUBJECTS for file in project.state.files(role)):
        found = review(project, file)
        standings[file.key] = Standing(len(found.tags), len(found.problems), len(found.to_place))
    try:
        listings = intake.read_catalogue(catalogue) if (catalogue := project.setting("catalogue")) else []
    except InputError as error:
        return standings, 0, error.problems
    return standings, len(listings), intake.notices


def _groups(state: State) -> Iterator[tuple[str, list[StoredFile]]]:
    """Yield the files of each revision, the newest first, then those of each vendor, and then the logs and forms."""
    for name in reversed(state.revisions):
        yield f"Revision {name}", [file for file in state.every_file if file.role in REVISED and file.owner == name]
    others: dict[str, list[StoredFile]] = {}
    for file in (file for file in state.every_file if file.role not in (*REVISED, *SETTINGS)):
        title = {"log": f"Test of {file.owner}", "form": "Your blank forms"}.get(file.role, f"From {file.owner}")
        others.setdefault(title, []).append(file)
    yield from sorted(others.items())


def _site_boxes(visit: Visit, another: str) -> list[Box]:
    editor = Editor.of(visit, SITE)
    return editor.boxes(dict.fromkeys((*_USUAL_ANSWERS, *editor.paths, *[another] * another.startswith(_OF_A_SITE))))


@router.get("")
def files(visit: Visiting, field: str = "") -> Response:
    state = visit.project.state
    standings, listings, notices = visit.worked_out("Reading the files", _surveyed, visit.path)
    shown: dict[str, Any] = {
        "state": state,
        "groups": list(_groups(state)),
        "standings": standings,
        "roles": ROLES,
        "subjects": SUBJECTS,
        "address": lambda file, part="read": file_address(visit, file, part),
        "profiles": built_in_profiles(built_in_knowledge()),
        "listings": listings,
        "catalogue_notices": notices,
        "site_boxes": _site_boxes(visit, field) if state.steps else [],
        "site_fields": {path: name for path, name in field_names(VALVE, []).items() if path.startswith(_OF_A_SITE)},
    }
    return visit.page("files", "Files", "files", **shown)


def after_adding(visit: Visit, uploads: list[Upload]) -> str:
    """Return where to go once some files have come in."""
    return visit.url("files", "arrived", file=uploads[0].name) if len(uploads) == 1 else visit.url("files")


@router.post("")
def add(
    visit: Visiting,
    file: Annotated[list[UploadFile | str] | None, File()] = None,
    revision: Annotated[str, Form()] = "",
    pressures: Annotated[Literal[PressureBasis, ""], Form()] = "",
) -> Response:
    uploads, state = chosen_files(file or ()), visit.project.state
    is_a_later_revision = state.revisions and revision.strip() and revision.strip() not in state.revisions
    then = visit.url("revisions") if is_a_later_revision else after_adding(visit, uploads)
    options = {"revision": revision.strip() or None, "pressures": pressures or None, "keeps_any_table": True}
    profile = None if state.steps else visit.request.app.state.profile
    return visit.change("Adding files", then, project_add, uploads, profile=profile, **options)


@router.post("/settings")
def change_setting(
    visit: Visiting,
    role: Annotated[Literal["profile", "catalogue", "mapping", "site"], Form()],
    file: Annotated[UploadFile | str | None, File()] = None,
    built_in: Annotated[str, Form()] = "",
) -> Response:
    """A request may name a built-in profile, and never a file of the server's."""
    is_built_in = role == "profile" and built_in in built_in_profiles(built_in_knowledge())
    given = built_in if is_built_in else chosen_files([file or ""])[0]
    return visit.change("Changing a setting", visit.url("files") + "#settings", project_add, **{role: given})


@router.post("/take-out")
def take_out(opened: Opening) -> Response:
    return opened.visit.change(f"Taking out {opened.file.name}", opened.visit.url("files"), take_out_file, opened.file)


@router.get("/download")
def as_given(opened: Opening) -> Response:
    return attachment(opened.visit.project.content(opened.file.sha256), opened.file.name)


@router.get("/project")
def project_file(visit: Visiting) -> Response:
    return attachment(Project(visit.path).store.snapshot(), visit.path.name)
