"""What every screen of a project starts from: the project, who is looking and in which units, and how to answer."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, TypeVar, cast
from urllib.parse import quote, unquote, urlencode

from fastapi import Depends, HTTPException, Request
from fastapi.responses import HTMLResponse, RedirectResponse, Response

from ..project.project import Project
from ..project.readings import remembered_forms_digest
from ..project.store import current_user
from ..units.display import UnitSystem
from ..version import VERSION
from ..writers.templates import environment
from .plain_words import shown_plainly
from .tasks import Task, Tasks

T = TypeVar("T")

# The screens of a project, by the last part of their address.
SECTIONS = {
    "": "Plant",
    "files": "Files",
    "revisions": "Revisions",
    "offers": "Offers",
    "tests": "Tests",
    "documents": "Documents",
    "history": "History",
    "rules": "Rules",
}
_SECONDS_WITHOUT_PROGRESS = 2.0


class StillWorking(Exception):
    """A screen's result is not ready. Its progress is shown at the same address until it is."""

    def __init__(self, task: Task, visit: "Visit") -> None:
        self.task, self.visit = task, visit


def units_of(request: Request) -> UnitSystem:
    return "us" if request.cookies.get("units") == "us" else "si"


def user_of(request: Request) -> str:
    """Return the name that this browser has given, or else that of whoever started the server."""
    return unquote(request.cookies.get("name", "")).strip()[:80] or current_user()


def address_of(name: str, *parts: str, **query: object) -> str:
    """Return the address of a project's screen. A tag may hold any letter, so its route takes a `{tag:path}`."""
    asked = urlencode({key: value for key, value in query.items() if value is not None}, doseq=True)
    return "/".join(["/projects", *(quote(part, safe="") for part in (name, *parts) if part)]) + f"?{asked}" * bool(
        asked
    )


def own_address(wanted: str) -> str:
    """Return an address that a form asks to go back to, unless it would leave this server."""
    return wanted if wanted.startswith("/") and wanted.isprintable() and wanted[1:2] not in ("/", "\\") else "/"


def page(request: Request, template: str, title: str, status: int = 200, **values: Any) -> HTMLResponse:
    """Return a screen. Its template extends shell.j2, and can `show` any document's blocks."""
    shared = {"visit": None, "section": None, "sections": SECTIONS, "version": VERSION, "show": shown_plainly}
    here = request.url.path + f"?{request.url.query}" * bool(request.url.query)
    own = {"title": title, "units": units_of(request), "user": user_of(request), "here": quote(here, safe="/?=&%+")}
    return HTMLResponse(environment("html").get_template(f"{template}.j2").render(shared | own | values), status)


@dataclass
class Visit:
    """One request to one project."""

    request: Request
    name: str
    path: Path

    @cached_property
    def project(self) -> Project:
        """The project as it stood when this request first looked. A file that is still empty is an empty project."""
        return Project(self.path, may_be_new=True)

    @property
    def units(self) -> UnitSystem:
        return units_of(self.request)

    @property
    def by(self) -> str:
        return user_of(self.request)

    @property
    def _tasks(self) -> Tasks:
        return cast(Tasks, self.request.app.state.tasks)

    def url(self, *parts: str, **query: object) -> str:
        return address_of(self.name, *parts, **query)

    def page(self, template: str, title: str, section: str = "", status: int = 200, **values: Any) -> HTMLResponse:
        return page(self.request, template, title, status, visit=self, section=section, **values)

    def go(self, *parts: str, **query: object) -> Response:
        """Return the answer to a form that has changed something: a redirect to a screen."""
        return RedirectResponse(self.url(*parts, **query), 303)

    def worked_out(self, title: str, work: Callable[..., T], *arguments: Any, **options: Any) -> T:
        """Return what some long work gives for the project as it now stands, or raise StillWorking.

        `work` runs in another process, so it is a module's function whose arguments and result can be pickled, and it
        must not change the project. It is given `progress` if it takes that. A result is kept only until the next step.
        """
        state = self.project.state
        key = (self.path, len(state.steps), state.digest, remembered_forms_digest(), work, repr((arguments, options)))
        task = self._tasks.start(title, work, arguments, options, key)
        if not task.ended.wait(_SECONDS_WITHOUT_PROGRESS):
            raise StillWorking(task, self)
        return cast(T, task.outcome())

    def change(self, title: str, then: str, command: Callable[..., Any], *arguments: Any, **options: Any) -> Response:
        """Start a long command on the project, and go to its progress, which goes on to the address `then`.

        If the command returns a `Done` with details, notices or errors, they are shown on the way.
        """
        task = self._tasks.start(title, command, (self.path, *arguments), options | {"by": self.by}, then=then)
        task.ended.wait(_SECONDS_WITHOUT_PROGRESS)
        return self.go("work", task.id)


def _visit(request: Request, name: str) -> Visit:
    if (path := request.app.state.shelf.projects().get(name)) is None:
        raise HTTPException(404, "There is no project of this name here.")
    return Visit(request, name, path)


Visiting = Annotated[Visit, Depends(_visit)]
