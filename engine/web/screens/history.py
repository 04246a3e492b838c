"""A project's history, in which any step can be undone."""

from typing import Annotated

from fastapi import APIRouter, Form, Response
from fastapi.responses import RedirectResponse

from ...documents.project import when
from ...jobs.projects.steps import project_undo, step_result
from ..visits import Visiting, own_address

router = APIRouter(prefix="/projects/{name}", include_in_schema=False)


@router.get("/history")
def history(visit: Visiting) -> Response:
    state = visit.project.state
    steps = [step_result(step, state) for step in reversed(state.steps)]
    return visit.page("history", "History", "history", steps=steps, when=when)


@router.get("/steps")
def count_of_steps(visit: Visiting) -> int:
    """An open page asks this now and then, to learn that someone else has changed the project."""
    return len(visit.project.state.steps)


@router.post("/undo")
def undo(visit: Visiting, step: Annotated[int, Form()], back: Annotated[str, Form()] = "") -> Response:
    project_undo(visit.path, step, by=visit.by)
    return RedirectResponse(own_address(back), 303) if back else visit.go("history")
