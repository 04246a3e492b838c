"""Saves one box of the editor. The page's script gets a short answer, and a browser with no script a page."""

from dataclasses import replace
from typing import Annotated, Literal

from fastapi import APIRouter, Form, HTTPException, Response
from fastapi.responses import JSONResponse, RedirectResponse
from pydantic import BaseModel

from ...jobs.projects.editing import ChangedMeanwhileError, project_set
from ...loading.problems import InputError
from ..editor import Box, Editor, at_a_box
from ..plain_words import in_plain_words
from ..typed import with_unit
from ..visits import Visit, Visiting, own_address

router = APIRouter(prefix="/projects/{name}", include_in_schema=False)


class Typed(BaseModel):
    """In place of saving the `value`, a box can confirm what it has, go back to its file, or make an edit again."""

    tag: str
    path: str
    value: str = ""
    unit: str = ""
    seen: str = ""
    wish: Literal["save", "confirm", "withdraw", "insist"] = "save"
    back: str = ""


@router.post("/set")
def save(visit: Visiting, typed: Annotated[Typed, Form()]) -> Response:
    editor, mistake, seen = Editor.of(visit, typed.tag), "", typed.seen
    if not editor.can_edit(typed.path):
        raise HTTPException(422, "There is no such field.")
    try:
        _carry_out(typed, editor)
    except ChangedMeanwhileError:
        now = Editor.of(replace(visit), typed.tag)
        seen = now.box(typed.path).seen
        mistake = (
            f"{now.changed_by(typed.path)} has meanwhile changed this to {now.worded(typed.path, seen or None)}. "
            "Yours is not saved: save it again to use it instead."
        )
    except InputError as error:
        told = (in_plain_words(p) if p.file == str(visit.path) else at_a_box(p.message) for p in error.problems)
        mistake = " ".join(dict.fromkeys(told))
    if "application/json" in visit.request.headers.get("accept", ""):
        seen = seen if mistake else Editor.of(replace(visit), typed.tag).box(typed.path).seen
        return JSONResponse({"mistake": mistake, "seen": seen})
    if not mistake:
        return RedirectResponse(own_address(typed.back) if typed.back else visit.url(), 303)
    return _to_retype(visit, typed, replace(editor.box(typed.path), text=typed.value, seen=seen, mistake=mistake))


def _carry_out(typed: Typed, editor: Editor) -> None:
    path, edit = typed.path, editor.edit_of(typed.path)
    value = with_unit(typed.value, typed.unit)
    if typed.wish == "confirm":
        value = typed.seen
    elif typed.wish == "insist" and edit:
        value = edit.value
    elif typed.wish == "save" and editor.box(path).shows(typed.value, typed.unit):
        return  # a converted figure would come back rounded
    is_withdrawn = typed.wish == "withdraw" or (typed.wish == "save" and editor.is_the_files_own(path, value))
    project_set(
        editor.visit.path,
        typed.tag,
        {} if is_withdrawn else {path: value},
        withdraw=[path] * is_withdrawn,
        may_add_cases=True,
        seen={path: typed.seen},
        by=editor.visit.by,
    )


def _to_retype(visit: Visit, typed: Typed, box: Box) -> Response:
    return visit.page("retype", "This value is not saved", status=422, box=box, back=own_address(typed.back))
