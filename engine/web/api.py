"""The JSON API. Each job takes a document in the request's body, or uploaded files."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from ..jobs.audit import audit
from ..jobs.catalogue import rules, search
from ..jobs.explain import explain
from ..jobs.hydrotest import hydrotest
from ..jobs.recommend import recommend
from ..jobs.size import size
from ..model.results import Explanations, Report, RuleEntry
from ..model.subjects import PACKAGE, VALVE, Subject
from ..render.formats import Format, render_bytes, render_sheets
from .submission import ChosenProfile, Given, Submission

router = APIRouter(prefix="/api")

FormatQuery = Annotated[Format, Query(alias="format")]
_MEDIA = {
    **{"json": "application/json", "html": "text/html", "text": "text/plain", "md": "text/markdown", "csv": "text/csv"},
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _described(subject: Subject, result: type) -> dict[str, Any]:
    """The body goes through the same reader as a file does, so its description is given by hand."""
    one = {"$ref": f"#/components/schemas/{subject.model.__name__}"}
    binary = {"type": "string", "format": "binary"}
    form = {"type": "object", "properties": {"file": {"type": "array", "items": binary}, "mapping": binary}}
    content = {
        "application/json": {"schema": {"anyOf": [one, {"type": "array", "items": one}]}},
        "multipart/form-data": {"schema": form},
    }
    return {
        "response_model": result,
        "responses": {422: {"description": "Nothing could be used. `errors` says why."}},
        "openapi_extra": {"requestBody": {"required": True, "content": content}},
    }


def _answer(result: Report | Explanations, output: Format) -> Response:
    if not result.items:
        return Response(render_bytes(result, "json"), 422, media_type=_MEDIA["json"])
    return Response(render_bytes(result, output), media_type=_MEDIA[output])


def _options(given: Submission, output: str) -> dict[str, Any]:
    return given.options | ({"units": "si"} if output == "json" else {})


@router.post("/audit", summary="Audit data sheets", **_described(VALVE, Report))
def audit_sheets(given: Given, output: FormatQuery = "json") -> Response:
    options, brief = _options(given, output), output in ("csv", "xlsx")
    return _answer(audit(given.sources(VALVE), pressures=given.pressures, brief=brief, **options), output)


@router.post("/size", summary="Size each condition", **_described(VALVE, Report))
def size_sheets(given: Given, output: FormatQuery = "json") -> Response:
    return _answer(size(given.sources(VALVE), pressures=given.pressures, **_options(given, output)), output)


@router.post("/recommend", summary="Choose a valve for each service", **_described(VALVE, Report))
def recommend_valves(
    given: Given,
    output: Annotated[
        Literal[Format, "sheet"], Query(alias="format", description="`sheet` is YAML for audit.")
    ] = "json",
) -> Response:
    report = recommend(given.sources(VALVE), pressures=given.pressures, **_options(given, output))
    if output == "sheet":
        return (
            Response(render_sheets(report), media_type="application/yaml") if report.items else _answer(report, "json")
        )
    return _answer(report, output)


@router.post("/hydrotest", summary="Plan and check hydrotests", **_described(PACKAGE, Report))
def plan_tests(given: Given, output: FormatQuery = "json") -> Response:
    return _answer(hydrotest(given.sources(PACKAGE), **_options(given, output)), output)


@router.post("/explain", summary="Explain a rule, a value or a decision", **_described(VALVE, Explanations))
def explain_result(given: Given, what: str, why_not: str | None = None, output: FormatQuery = "json") -> Response:
    options = _options(given, output)
    return _answer(explain(given.sources(VALVE), what, why_not=why_not, pressures=given.pressures, **options), output)


@router.get("/rules", summary="List or search the rules")
def list_rules(profile: ChosenProfile, q: str = "") -> list[RuleEntry]:
    return search(rules(profile=profile), q)
