"""Answers a request that cannot be met: with JSON for a program, and with a page in plain words for a person."""

from http import HTTPStatus
from urllib.parse import urlsplit

from fastapi import Request, Response
from fastapi.exception_handlers import http_exception_handler
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from ..loading.problems import InputError, dotted
from ..model.parts import Problem
from .guards import error_response
from .visits import own_address, page


async def refuse(request: Request, error: Exception) -> Response:
    is_for_a_person = not request.url.path.startswith("/api/") and "text/html" in request.headers.get("accept", "")
    if isinstance(error, HTTPException):
        if not is_for_a_person:
            return await http_exception_handler(request, error)
        is_unexplained = error.detail == HTTPStatus.NOT_FOUND.phrase
        status, problems = (
            error.status_code,
            [Problem(file="", location="", message="There is no such page." if is_unexplained else error.detail)],
        )
    elif isinstance(error, RequestValidationError):
        status, problems = (
            422,
            [Problem(file="", location=dotted(fault["loc"][1:]), message=fault["msg"]) for fault in error.errors()],
        )
    else:
        assert isinstance(error, InputError)
        status, problems = 422, error.problems
    if not is_for_a_person:
        return error_response(status, problems)
    before = urlsplit(request.headers.get("referer", ""))
    back = own_address(f"{before.path}{'?' * bool(before.query)}{before.query}")
    return page(request, "refusal", "This could not be done", status, problems=problems, back=back)
