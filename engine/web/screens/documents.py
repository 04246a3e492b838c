"""Lists a project's documents by the engineer's job, and makes each one when it is asked for."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import PurePath
from typing import Annotated, Literal, NamedTuple
from urllib.parse import urlsplit

from fastapi import APIRouter, Depends, File, Form, HTTPException, Response, UploadFile

from ...jobs.projects.forms import project_add_form
from ...loading.spellings import key_of
from ...outputs.project_documents import KINDS, Kind, Made, Order, make_document, stored_workbooks
from ...project.packages import Packages
from ...project.valves import Valves
from ...writers import FORMATS
from ..downloads import attachment
from ..uploads import chosen_files
from ..visits import StillWorking, Visit, Visiting, own_address

router = APIRouter(prefix="/projects/{name}/documents", include_in_schema=False)

_JOBS = {
    "Check the valves": ("audit", "markup", "repair", "size"),
    "Choose valves and ask for offers": ("recommend", "datasheet", "form"),
    "Evaluate the offers": ("evaluation", "queries", "register"),
    "Test": ("witness", "packs", "records", "certificates"),
    "Report on the project": ("status", "changes", "history", "export"),
}
_NAMES = {"xlsx": "Excel", "html": "Web page", "md": "Markdown", "text": "Text"}
_MEDIA_TYPES = {"zip": "application/zip", "yaml": "application/yaml"} | {
    name: form.media_type for name, form in FORMATS.items()
}


class Shelved(NamedTuple):
    """One line of the list: the address of each format by its name, or else what the project `lacks` for it."""

    kind: str
    title: str
    about: str
    links: dict[str, str]
    lacks: str = ""


@router.get("")
def documents(visit: Visiting, tag: str = "", full: bool = False) -> Response:
    lists = {"valve": Valves(visit.project).listed, "package": Packages(visit.project).listed}
    subject = next((name for name, listed in lists.items() if key_of(tag) in listed), "")
    chosen = lists[subject][key_of(tag)].tag if subject else ""
    lacking = _lacking(visit, has_valves=bool(lists["valve"]), has_packages=bool(lists["package"]), tag=chosen)
    jobs = {
        job: [
            line
            for name in names
            if subject in ("", KINDS[name].subject)
            for line in _lines(visit, name, lacking.get(name, ""), chosen, full)
        ]
        for job, names in _JOBS.items()
    }
    return visit.page(
        "documents",
        "Documents",
        "documents",
        jobs={job: lines for job, lines in jobs.items() if lines},
        tags=[each.tag for listed in lists.values() for each in listed.values()],
        tag=chosen or tag.strip(),
        subject=subject,
        full=full,
    )


def _lacking(visit: Visit, has_valves: bool, has_packages: bool, tag: str) -> dict[str, str]:
    """Return, by kind of document, the first thing that the project needs for it."""
    state = visit.project.state
    has_log = any(not tag or key_of(file.owner) == key_of(tag) for file in state.files("log"))
    of_valves = [name for name, kind in KINDS.items() if kind.subject == "valve"]
    needs = (
        (has_valves, "Needs a valve.", (*of_valves, "markup", "queries", "register")),
        (stored_workbooks(state, "valves"), "Needs valves that came in an Excel workbook.", ("markup",)),
        (state.files("form"), "Needs your blank form.", ("form",)),
        (state.vendors, "Needs an offer.", ("evaluation", "queries")),
        (has_packages, "Needs a line list or a test package.", ("packs", "records", "certificates")),
        (has_log, "Needs the log of a test.", ("records", "certificates")),
        (state.revisions[1:], "Needs a second revision.", ("changes",)),
        (state.steps, "Nothing has been done yet.", ("status", "history", "export")),
    )
    return {name: words for is_met, words, names in reversed(needs) if not is_met for name in names}


def _lines(visit: Visit, name: str, lacks: str, tag: str, full: bool) -> Iterator[Shelved]:
    """Yield a kind's line, or one for each workbook or vendor that it is made for."""
    kind, state = KINDS[name], visit.project.state

    def line(title: str, about: str, formats: tuple[str, ...], **query: str) -> Shelved:
        asked = {"tag": tag or None, "full": 1 if full and kind.has_more else None, **query}
        links = {_NAMES.get(own, own.upper()): visit.url("documents", f"{name}.{own}", **asked) for own in formats}
        return Shelved(name, title, about, links)

    if lacks:
        yield Shelved(name, kind.title, kind.about, {}, lacks)
    elif name == "queries":
        for vendor in state.vendors:
            yield line(f"Queries to {vendor}", "Numbered, for the vendor to answer.", ("xlsx", "pdf"), vendor=vendor)
        if state.vendors[1:]:
            yield line("Every vendor's queries", "For the buyer, and not to be sent on.", ("zip",))
    elif name in ("markup", "form"):
        for file in stored_workbooks(state, "form" if name == "form" else "valves"):
            yield line(f"{kind.title}: {file.name}", kind.about, kind.formats, file=file.name)
    else:
        yield line(kind.title, kind.about, kind.formats)


@router.post("/form")
def add_form(
    visit: Visiting,
    form: Annotated[list[UploadFile | str] | None, File()] = None,
    pressures: Annotated[Literal["", "gauge", "absolute"], Form()] = "",
    tag: Annotated[str, Form()] = "",
) -> Response:
    file = chosen_files(form or ())[0]
    then = visit.url("documents", "form.xlsx", "ready", file=file.name, tag=tag or None)
    return visit.change("Reading your form", then, project_add_form, file, pressures=pressures or None)


def _order(
    visit: Visiting, document: str, tag: str = "", full: bool = False, vendor: str = "", file: str = "", since: str = ""
) -> Order:
    name, _, suffix = document.partition(".")
    output = "text" if suffix == "txt" else suffix
    if name not in KINDS or output not in KINDS[name].formats:
        raise HTTPException(404, "There is no such document. The Documents screen lists them all.")
    if tag and not KINDS[name].subject:
        raise HTTPException(422, "This document is of the whole project, and cannot be made for one tag.")
    return Order(visit.path, name, output, visit.units, full and KINDS[name].has_more, tag, vendor, file, since)


Ordered = Annotated[Order, Depends(_order)]


def _made(visit: Visit, order: Order) -> Made:
    return visit.worked_out(f"Making the document: {_title(KINDS[order.kind], order)}", make_document, order)


def _title(kind: Kind, order: Order) -> str:
    return " ".join(filter(None, (kind.title, order.vendor, order.tag)))


def _narrowing(order: Order) -> dict[str, object]:
    return {name: asdict(order)[name] or None for name in ("tag", "full", "vendor", "file", "since")}


@router.get("/{document}")
def send(visit: Visiting, document: str, order: Ordered, told: bool = False) -> Response:
    """Send a document. A person goes by way of its own page if it takes long, or has notices not yet `told`."""
    is_a_person = "text/html" in visit.request.headers.get("accept", "")
    try:
        made: Made | None = _made(visit, order)
    except StillWorking as working:
        made = working.task.outcome() if not is_a_person and working.task.ended.wait() else None
    if made is None or (is_a_person and made.notices and not told):
        before = urlsplit(visit.request.headers.get("referer", ""))
        back = f"{before.path}{'?' * bool(before.query)}{before.query}"
        is_a_screen = back.startswith(visit.url()) and not back.startswith(visit.url("documents") + "/")
        return visit.go("documents", document, "ready", **_narrowing(order), back=back if is_a_screen else None)
    return attachment(made.content, _file_name(visit, order), _MEDIA_TYPES[order.output])


@router.get("/{document}/ready")
def ready(visit: Visiting, document: str, order: Ordered, back: str = "") -> Response:
    """Show a document's progress, and then start its download from a page that leads on."""
    back = own_address(back) if back else visit.url("documents")
    try:
        made = _made(visit, order)
    except StillWorking as working:
        working.task.then = back  # so that going back after Cancel does not start it again
        raise
    return visit.page(
        "download",
        _title(KINDS[order.kind], order),
        "documents",
        address=visit.url("documents", document, **_narrowing(order), told=1),
        file_name=_file_name(visit, order),
        notices=made.notices,
        back=back,
    )


def _file_name(visit: Visit, order: Order) -> str:
    """A copy of a workbook keeps its suffix, as its kind is declared within it."""
    suffix = PurePath(order.file).suffix or (".txt" if order.output == "text" else f".{order.output}")
    parts = (visit.name, _title(KINDS[order.kind], order), PurePath(order.file).stem)
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", " - ".join(filter(None, parts))) + suffix
