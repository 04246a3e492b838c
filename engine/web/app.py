"""Puts the routes and guards together."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.openapi.utils import get_openapi
from pydantic.json_schema import models_json_schema
from starlette.exceptions import HTTPException

from ..inference.rulebase import rulebase_for
from ..intake.sheets import PROJECT_SUFFIX
from ..jobs.projects.inputs import is_a_project
from ..loading.problems import InputError, refused
from ..model.subjects import PACKAGE, VALVE
from ..project.project import Project
from ..reference.profiles import ProfileName
from ..version import VERSION
from ..writers.templates import environment
from . import api, project_api, records, screens
from .access import TokenGate
from .guards import LOCAL_NAMES, Guard
from .plain_words import in_plain_words
from .refusals import refuse
from .screens.frame import progress_page
from .shelf import Shelf
from .tasks import Tasks
from .visits import StillWorking


class _App(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """Adds the input models, which no route's signature names."""
        if self.openapi_schema is None:
            described = get_openapi(title=self.title, version=self.version, routes=self.routes)
            models = [(subject.model, "validation") for subject in (VALVE, PACKAGE)]
            inputs = models_json_schema(models, ref_template="#/components/schemas/{model}")[1]  # type: ignore[arg-type]
            described["components"]["schemas"] |= inputs["$defs"]
            self.openapi_schema = described
        return self.openapi_schema


def _still_working(_: Request, error: Exception) -> Response:
    assert isinstance(error, StillWorking)
    return progress_page(error.visit, error.task)


def create_app(
    hosts: Sequence[str] = (),
    profile: ProfileName = None,
    is_stopping: Callable[[], bool] = bool,
    project: Path | None = None,
    token: str | None = None,
) -> FastAPI:
    """Return the application, on one `project` or else on those in the user's data folder.

    `hosts` are names to answer to besides this machine's own. With a `token`, the projects are only for those who have
    it. Raises InputError for a bad profile or project.
    """
    for subject in (VALVE, PACKAGE):
        rulebase_for(profile, subject)
    if project and not is_a_project(project):
        raise refused(f"is no name for a project; expected one that ends in {PROJECT_SUFFIX}", str(project))
    if project:
        Project(project, may_be_new=True)
    # FastAPI's own documentation pages load their scripts from the internet.
    app = _App(title="Valvewise", version=VERSION, docs_url=None, redoc_url=None)
    app.state.profile, app.state.shelf, app.state.tasks = profile, Shelf(project and project.absolute()), Tasks()
    environment("html").filters["in_plain_words"] = in_plain_words
    for router in (api.router, records.router, project_api.router, *screens.routers()):
        app.include_router(router)
    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, refuse)
    app.add_exception_handler(StillWorking, _still_working)
    if token:
        app.add_middleware(TokenGate, token=token)
    app.add_middleware(Guard, hosts=(*LOCAL_NAMES, *hosts), is_stopping=is_stopping)
    return app
