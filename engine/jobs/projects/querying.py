"""Keeps the numbers of a project's queries, and the vendors' replies to them."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress

from ...evaluation.replies import Reply
from ...explanation.wording import listed as in_a_list
from ...intake.sheets import File, FileName, Upload
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...model.offers import Query, Vendor, state_of
from ...model.parts import Problem
from ...model.project_results import Done
from ...model.results import Report
from ...project.project import Project
from ...project.queries import QueryBook
from ...project.state import State, record_key
from ...project.store import Store, Writer
from ...project.valves import Valves
from ...units.display import UnitSystem
from ..batch import Progress
from ..compare import compare
from .steps import done

ON_THE_SCOPE = ("missing_tag", "extra_tag", "alternative")
_NUMBERED_UP_TO = record_key()  # the key of the last step whose queries all have their numbers


def with_their_history(project: Project, report: Report, in_si: Callable[[], Report], is_whole: bool) -> Report:
    """Return an evaluation whose queries have the project's numbers, replies and states."""
    books = {name: QueryBook(project.state, name) for name in project.state.vendors}
    has_replies = any(book.has_replies for book in books.values())
    plain = {each.file: each for each in (in_si() if has_replies and report.units != "si" else report).vendors}
    tags = Valves(project, "process").listed.keys()
    for vendor in (vendor for vendor in report.vendors if vendor.file in books):
        books[vendor.file].enter(vendor, report, plain[vendor.file], tags, is_whole)
    return report


def project_queries(
    project: File, *, units: UnitSystem = "si", workers: int | None = 1, progress: Progress | None = None
) -> Report:
    """Return a project's bid evaluation with the number of every query fixed for good, from which to make the sheets.

    Adding a file fixes the numbers too. So this writes to the project only if an edit or a choice has since raised a
    new query, and it never adds a step.
    """
    report = compare(project, units=units, workers=workers, progress=progress)
    if not isinstance(project, Upload):
        fix_numbers(project, report)
    return report


def fix_numbers(project: File, report: Report) -> None:
    """Record the numbers in a project's evaluation that are still provisional."""
    if any(query.is_provisional for vendor in report.vendors for query in vendor.queries):
        with Store(project).changing(None) as writer:
            _record(writer, report)


def _record(writer: Writer, report: Report) -> None:
    """Someone else may have used some numbers meanwhile, so they are given afresh while the project is locked."""
    writer.join_last_step()
    for vendor in (vendor for vendor in report.vendors if vendor.file in writer.state.vendors):
        book = QueryBook(writer.state, vendor.file)
        for key, record in book.records_of(vendor):
            writer.put("query", key, record)
        vendor.queries = [each.model_copy(update={"is_provisional": False}) for each in book.numbered(vendor.queries)]


def bring_numbers_up_to_date(project: FileName) -> list[str]:
    """Record every query as the project now stands, and return a sentence on each vendor whose queries have changed.

    If that cannot be done, making the sheets will do it, or say why not.
    """
    with suppress(InputError):
        state = Store(project).state()
        last = state.records("query").get(_NUMBERED_UP_TO)
        if state.vendors and not (last and last.value == len(state.steps)):
            report = compare(project)
            news = [sentence for vendor in report.vendors if (sentence := _news(vendor, state))]
            with Store(project).changing(None) as writer:
                if len(writer.state.steps) == len(state.steps):
                    _record(writer, report)
                    writer.put("query", _NUMBERED_UP_TO, len(state.steps))
            return news
    return []


def _news(vendor: Vendor, before: State) -> str:
    book = QueryBook(before, vendor.file)
    closed = [
        str(number)
        for number, entries in vendor.numbered.items()
        if state_of(entries) == "closed" and any(map(book.is_newly_answered, entries))
    ]
    raised = sum(entries[0].is_provisional for entries in vendor.numbered.values())
    parts = [f"{raised} new"] * bool(raised) + (
        [f"{'nos.' if closed[1:] else 'no.'} {in_a_list(closed)} now closed"] if closed else []
    )
    states = Counter(map(state_of, vendor.numbered.values()))
    counts = f"{states['open']} open, {states['answered']} answered"
    return f"Queries to {vendor.name}: {'; '.join(parts)}. In all, {counts}." if parts else ""


def project_reply(
    project: FileName, vendor: str, number: int, text: str, *, closes: bool = False, by: str | None = None
) -> Done:
    """Keep a vendor's reply to one query, as when it came by mail. Raises InputError if there is no such query.

    It `closes` a query on the scope of the offer, as when the vendor declines to quote. Any other point stands until it
    is accepted or the offer is revised.
    """
    if not text.strip():
        raise refused("a reply needs its words")
    opened = Project(project)
    vendor = opened.named(vendor, opened.state.vendors, "offer from")
    bring_numbers_up_to_date(project)
    with opened.store.changing(by) as writer:
        asked = [query for query in QueryBook(writer.state, vendor).asked.values() if query.number == number]
        if not asked:
            raise opened.store.refusal(f"has no query {number} to {vendor}")
        if closes and asked[0].topic not in ON_THE_SCOPE:
            raise opened.store.refusal(
                f"cannot close query {number} to {vendor} by a reply; accept the point, or add a revised offer"
            )
        keep_replies(writer, vendor, [Reply("", str(number), text.strip())], "", [], closes)
        writer.what = f"Kept {vendor}'s reply to query {number}{', which closes it' * closes}"
    return done(opened.store, writer)


def keep_replies(
    writer: Writer, vendor: str, replies: list[Reply], file: str, notices: list[Problem], closes: bool = False
) -> str:
    """Attach replies to a vendor's queries, and return a sentence on them. Each that fits no query adds a notice."""
    book, answered = QueryBook(writer.state, vendor), set[int]()
    asked = book.asked
    texts: dict[str, dict[str, None]] = {}
    for reply in replies:
        found = list(_answered_by(reply, asked))
        for query in found:
            texts.setdefault(query.key, {})[reply.text] = None
        if not found:
            message = f"answers no query that was put to {vendor}, so it is kept in the file alone: “{reply.text}”"
            notices.append(Problem(file=file, location=f"query {reply.number}" * bool(reply.number), message=message))
    for key, own in texts.items():
        if record := book.reply_record(asked[key], " ".join(own), file, writer.number, closes):
            writer.put("reply", *record)
        answered.add(asked[key].number)
    numbers = in_a_list([str(number) for number in sorted(answered)]) if answered else ""
    said = f"replies to queries {numbers}" if len(answered) > 1 else f"a reply to query {numbers}"
    return f"{file}: {said if answered else 'no reply to any query'}."


def _answered_by(reply: Reply, asked: dict[str, Query]) -> Iterator[Query]:
    """A reply is known by its reference. If the vendor has removed that, it is known by its number and its tag."""
    if reply.key:
        return iter([asked[reply.key]] if reply.key in asked else [])
    numbered = (query for query in asked.values() if str(query.number) == reply.number.strip(" ."))
    return (query for query in numbered if not reply.tag or key_of(query.tag) == key_of(reply.tag))
