"""The vendors' offers: their summary, each tag side by side, each vendor's queries, and the register."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, NamedTuple

from fastapi import APIRouter, File, Form, Response, UploadFile
from markupsafe import Markup

from ...documents.bid_evaluation import evaluation_blocks
from ...documents.bid_table import MARKS, tag_blocks
from ...documents.blocks import Fold, Section, Title, Tone
from ...documents.lists import anchor_of
from ...documents.phrases import upper_first
from ...documents.register import register_blocks
from ...evaluation.queries import question_for
from ...evaluation.ranking import base_offer, in_a_phrase
from ...jobs.compare import compare
from ...jobs.projects.accepting import project_accept, project_withdraw
from ...jobs.projects.adding import project_add
from ...jobs.projects.holding import project_select
from ...jobs.projects.querying import ON_THE_SCOPE, project_queries, project_reply
from ...jobs.projects.register import project_register
from ...loading.problems import refused
from ...model.offers import Answer, Vendor, state_of
from ...model.parts import Waived
from ...model.project_results import Done
from ...model.results import Offer, Report
from ...project.valves import Valves
from ...units.display import UnitSystem
from ..uploads import chosen_files
from ..visits import Visit, Visiting, own_address
from .reading import file_address

router = APIRouter(prefix="/projects/{name}/offers", include_in_schema=False)

Text = Annotated[str, Form()]
_TITLE = "Evaluating the offers"
_GRAVEST_FIRST = ("error", "warning", "open", "advice", "waived", "pass", "")


class Point(NamedTuple):
    """A deviation or a finding that counts against an offer, or that did until it was `accepted`."""

    what: str
    words: str
    badge: str
    tone: Tone
    accepted: Waived | None
    lapsed: Waived | None
    rule: str = ""
    is_process_data: bool = False


def points_against(offer: Offer) -> Iterator[Point]:
    """Yield the deviations, and then the findings that are not just the same faults again."""
    marked = (*offer.deviations, *offer.open_points)
    points = [point for point in marked if point.mark in ("deviates", "clarify", "accepted")]
    for point in points:
        words = f"{upper_first(in_a_phrase(point))}."
        yield Point(
            point.what, words, *MARKS[point.mark], point.accepted, point.lapsed_waiver, "", point.is_process_data
        )
    said = {rule for point in points for rule in point.rules}
    for found in offer.findings:
        if found.severity != "advice" and found.rule not in said:
            mark = MARKS["accepted"] if found.waiver else (found.severity, found.severity)
            yield Point(found.rule, found.message, *mark, found.waiver, found.lapsed_waiver, found.rule)


def _with_replies(offer: Offer, vendor: Vendor, tag: str) -> list[tuple[Point, list[Answer]]]:
    """Return the points against an offer, the gravest first, each with the replies to the query that it raised."""
    replies = {query.topic.rpartition("/")[2]: query.replies for query in vendor.queries if query.tag == tag}
    points = sorted(points_against(offer), key=lambda point: _GRAVEST_FIRST.index(point.tone))
    return [
        (point, replies.get("process" if point.is_process_data else point.what.rpartition("/")[2], []))
        for point in points
    ]


def _evaluation(visit: Visit) -> Report:
    return visit.worked_out(_TITLE, project_queries, visit.path, units=visit.units)


def _tally(vendor: Vendor) -> str:
    states = Counter(map(state_of, vendor.numbered.values()))
    return ", ".join(f"{states[state]} {state}" for state in ("open", "answered", "closed") if states[state]) or "none"


def _files_of(visit: Visit, vendor: str) -> dict[str, str]:
    return {file.name: file_address(visit, file) for file in visit.project.state.files("offer", vendor)}


@router.get("")
def offers(visit: Visiting) -> Response:
    valves, vendors = Valves(visit.project), visit.project.state.vendors
    report = _evaluation(visit) if vendors and valves.listed else None
    summary = next(iter(evaluation_blocks(report))) if report else None
    items = report.items if report else []
    link = Markup('<a href="{}">{}</a>')
    return visit.page(
        "offers",
        "Offers",
        "offers",
        has_valves=bool(valves.listed),
        blocks=[b for b in summary.blocks if not isinstance(b, Title | Fold)] if isinstance(summary, Section) else [],
        links={
            anchor_of(number): link.format(visit.url("offers", "tags", item.tag), item.tag)
            for number, item in enumerate(items, start=1)
        },
        only_tag=items[0].tag if len(items) == 1 else "",
        vendors={name: _files_of(visit, name) for name in vendors},
        queries={vendor.file: _tally(vendor) for vendor in report.vendors} if report else {},
        held=Counter(hold.vendor for each in valves.listed.values() if (hold := valves.hold(each))),
        notices=report.notices if report else [],
    )


@router.post("")
def add_offer(
    visit: Visiting,
    vendor: Text = "",
    files: Annotated[list[UploadFile | str] | None, File()] = None,
    pressures: Text = "",
    back: Text = "",
) -> Response:
    """Take a vendor's offer, its revision, or a sheet of queries that has come back."""
    uploads = chosen_files(files or ())
    then, basis = (
        own_address(back) if back else visit.url("offers"),
        pressures if pressures in ("gauge", "absolute") else None,
    )
    options = {"vendor": vendor, "pressures": basis, "keeps_any_table": True}
    return visit.change(f"Adding the files from {vendor.strip()}", then, project_add, uploads, **options)


@router.post("/hold")
def hold(visit: Visiting, vendor: Text, tag: Text = "") -> Response:
    then = visit.url("offers", "tags", tag) if tag else visit.url("offers")
    title = f"Holding {vendor}'s {f'valve for {tag}' if tag else 'valves'}"
    return visit.change(title, then, project_select, [tag] if tag else [], vendor=vendor)


@router.get("/tags/{tag:path}")
def one_tag(visit: Visiting, tag: str) -> Response:
    valves = Valves(visit.project)
    listed, tags = valves.find(tag), [each.tag for each in valves.listed.values()]
    report = visit.worked_out(_TITLE, compare, [visit.path, listed.tag], units=visit.units)
    item, place = next(iter(report.items), None), tags.index(listed.tag)
    vendors = sorted(report.vendors, key=lambda vendor: visit.project.state.vendors.index(vendor.file))
    offered = [(vendor, offer) for vendor in vendors if item and (offer := base_offer(item, vendor.file))]
    return visit.page(
        "offer_tag",
        f"Offers for {listed.tag}",
        "offers",
        tag=listed.tag,
        service=item.service if item else "",
        blocks=list(tag_blocks(item, vendors))[1:] if item else [],
        problems=[] if item else report.errors,
        offers={
            vendor.file: (MARKS[offer.compliance], _with_replies(offer, vendor, listed.tag))
            for vendor, offer in offered
        },
        held=valves.hold(listed),
        neighbours={"Previous": tags[:place][-1:], "Next": tags[place + 1 :][:1]},
    )


def accept_as_seen(
    path: Path, tag: str, what: str, seen: str, units: UnitSystem, vendor: str, reason: str, by: str
) -> Done:
    """Accept a point of an offer, unless it is no longer in the words that its reader has `seen`."""
    offers = filter(None, (base_offer(item, vendor) for item in compare([path, tag], units=units).items))
    now = [" ".join(point.words.split()) for offer in offers for point in points_against(offer) if point.what == what]
    if " ".join(seen.split()) not in now:
        raise refused(f"This point has changed since you saw it, so it is not accepted. Your reason was: “{reason}”")
    return project_accept(path, tag, what, reason=reason, by=by, vendor=vendor)


@router.post("/accept")
def accept(visit: Visiting, tag: Text, vendor: Text, what: Text, seen: Text, reason: Text = "") -> Response:
    then = visit.url("offers", "tags", tag)
    return visit.change(
        f"Accepting a point of {tag}", then, accept_as_seen, tag, what, seen, visit.units, vendor, reason
    )


@router.post("/withdraw")
def withdraw(visit: Visiting, tag: Text, vendor: Text, what: Text) -> Response:
    project_withdraw(visit.path, tag, what, vendor=vendor, by=visit.by)
    return visit.go("offers", "tags", tag)


@router.get("/vendors/{vendor:path}")
def one_vendor(visit: Visiting, vendor: str, state: str = "") -> Response:
    name = visit.project.named(vendor, visit.project.state.vendors, "offer from")
    own = next((each for each in _evaluation(visit).vendors if each.file == name), None)
    numbered = own.numbered if own else {}
    return visit.page(
        "offer_vendor",
        f"Queries to {name}",
        "offers",
        vendor=name,
        files=_files_of(visit, name),
        queries={number: entries for number, entries in numbered.items() if state in ("", state_of(entries))},
        counts=Counter(map(state_of, numbered.values())),
        state=state,
        state_of=state_of,
        closed_by_a_reply=ON_THE_SCOPE,
        question_for=question_for,
    )


@router.post("/reply")
def reply(
    visit: Visiting,
    vendor: Text,
    number: Annotated[int, Form()],
    text: Text = "",
    closes: Annotated[bool, Form()] = False,
) -> Response:
    then = f"{visit.url('offers', 'vendors', vendor)}#query-{number}"
    return visit.change(
        f"Keeping the reply to query {number}", then, project_reply, vendor, number, text, closes=closes
    )


@router.get("/register")
def register(visit: Visiting) -> Response:
    result = visit.worked_out("Drawing up the register", project_register, visit.path, units=visit.units)
    blocks = [block for block in register_blocks(result) if not isinstance(block, Title)]
    return visit.page("register", "Register", "offers", blocks=blocks)
