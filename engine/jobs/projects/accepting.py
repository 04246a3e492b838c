"""Accepts a failure or a deviation as it now stands, for as long as it gets no worse."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, ClassVar, NamedTuple

from ...evaluation.accepted import bounds_of_point, can_be_accepted
from ...evaluation.bids import Bid, read_bids
from ...evaluation.judging import Enquiry
from ...evaluation.ranking import in_a_phrase, points_of
from ...explanation.findings import failure_message
from ...facts.valve.survey import survey
from ...inference.chaining import Inference
from ...inference.waiving import bounds_of
from ...intake.sheets import FileName, Intake
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...model.offers import Deviation
from ...model.project_results import Done
from ...model.sheet import DataSheet
from ...project.neighbourhood import Neighbourhoods
from ...project.offers import offer_of
from ...project.piping import add_piping
from ...project.project import Project
from ...project.state import parts_of, record_key
from ...project.valves import Listed, Valves
from ...reference.offer_terms import offer_terms
from ...units.spelling import quoted
from ..batch import Job
from .holding import offered_valves
from .steps import done


class _Fault(NamedTuple):
    """A failed check or a deviation, with the bounds of a waiver for it. `checks` would find the same fault."""

    what: str
    words: str
    bounds: dict[str, Any]
    label: str = ""
    checks: tuple[str, ...] = ()


@dataclass
class _Auditing(Job[list[_Fault]]):
    """Gives each check that a sheet fails."""

    sees_other_valves: ClassVar[bool] = True

    def work(self, model: DataSheet) -> list[_Fault]:
        return self._failures(self.infer(survey(model, self.rulebase.reference)))

    def _failures(self, inference: Inference) -> list[_Fault]:
        return [
            _Fault(each.rule.id, failure_message(each, inference, self.words), bounds_of(each))
            for each in inference.with_status("fail")
        ]


@dataclass
class _Evaluating(_Auditing):
    """Gives all that would count against one vendor's offer if nothing had been accepted."""

    sees_other_valves: ClassVar[bool] = False
    bids: dict[str, list[Bid]] = field(default_factory=dict)

    def work(self, model: DataSheet) -> list[_Fault]:
        unwaived = model.model_copy(update={"waivers": tuple(w for w in model.waivers or () if not w.vendor)})
        enquiry = Enquiry(survey(unwaived, self.rulebase.reference), self.words, self.infer)
        judged = enquiry.judge(self.bids[model.tag][0])
        points = (point for point in points_of(judged.offer) if can_be_accepted(point, enquiry.terms))
        return [*map(self._deviation, points), *self._failures(judged.audit)]

    def _deviation(self, point: Deviation) -> _Fault:
        is_a_departure = point.what == point.field and point.offered is not None and not point.is_process_data
        checks = offer_terms(self.rulebase.reference).term(point.field).checks if is_a_departure else ()
        words = in_a_phrase(point)
        return _Fault(
            point.what, f"{words[0].upper()}{words[1:]}.", {"fields": bounds_of_point(point)}, point.label, checks
        )


def project_accept(project: FileName, tag: str, what: str, *, reason: str, by: str, vendor: str | None = None) -> Done:
    """Accept a failed check, or a deviation of a vendor's offer, at the figure that it has now.

    `what` is the check's id, or the deviation's field or label. With a `vendor` it is accepted in that vendor's offer
    alone, whether or not its valve is held. Otherwise it is accepted in the valve that is held, and so for that valve's
    vendor. The acceptance carries into later revisions, and lapses once the fault is worse.

    Raises InputError if there is no such fault, with a list of those that there are.
    """
    if not (reason.strip() and by.strip()):
        raise refused("an acceptance needs its reason, and the name of who accepts it")
    opened = Project(project)
    valves = Valves(opened)
    listed = valves.find(tag)
    hold = valves.hold(listed)
    whose = opened.named(vendor, opened.state.vendors, "offer from") if vendor else hold and hold.vendor
    if vendor and whose:
        faults = _of_the_offer(valves, listed, whose)
        if not (hold and hold.vendor == whose):
            valves.suppose(listed, offered_valves(valves, [listed], whose).holds[listed.key])
        faults += _of_the_valve(valves, listed)
    else:
        faults = _of_the_valve(valves, listed)
        faults += _of_the_offer(valves, listed, whose, may_be_gone=True) if whose else []
    chosen = _chosen(faults, what) or _refuse(opened, listed, what, faults, whose)
    also = _same_fault(chosen, faults)
    acceptance = {
        "rule": chosen.what,
        "reason": reason.strip(),
        "approved_by": by.strip(),
        "date": date.today().isoformat(),
        **chosen.bounds,
        **({"vendor": whose} if whose else {}),
        "tag": listed.tag,
        "subject": chosen.words,
        "also": [{"rule": each.what, **each.bounds} for each in also],
    }
    with opened.store.changing(by) as writer:
        if Valves(opened.at(writer.state)).fingerprint(listed) != Valves(opened).fingerprint(listed):
            raise opened.store.refusal(f"had {listed.tag} changed by someone else meanwhile; look at it again")
        writer.put("acceptance", record_key(listed.key, whose or "", chosen.what), acceptance)
        writer.what = f"{listed.tag}: accepted{f' from {whose}' if whose else ''} “{chosen.words}”"
    others = {each.what: each.words for each in also if each.what != chosen.what}
    return done(opened.store, writer, (f"This also accepts: {words}" for words in others.values()))


def project_withdraw(
    project: FileName, tag: str, what: str, *, vendor: str | None = None, by: str | None = None
) -> Done:
    """Take back an acceptance, so that its fault counts again. Raises InputError if there is no such acceptance.

    The `vendor` is needed only where the same thing was accepted from several.
    """
    opened = Project(project)
    with opened.store.changing(by) as writer:
        records = writer.state.records("acceptance")
        own = {key: record.value for key, record in records.items() if parts_of(key)[0] == key_of(tag)}
        own = {key: each for key, each in own.items() if not vendor or key_of(each.get("vendor", "")) == key_of(vendor)}
        found = [key for key, each in own.items() if key_of(what) == key_of(each["rule"])] or [
            key for key, each in own.items() if any(key_of(what) == key_of(o["rule"]) for o in each.get("also", ()))
        ]
        found = [key for key in found if not parts_of(key)[1]] or found
        if len(found) != 1:
            names = "; ".join(" from ".join(filter(None, (each["rule"], each.get("vendor")))) for each in own.values())
            fault = f"{quoted(what)} accepted from several vendors" if found else f"no acceptance of {quoted(what)}"
            raise opened.store.refusal(f"has {fault} for {tag}{f'; it has {names}' if names else ''}")
        writer.put("acceptance", found[0], None)
        writer.what = f"{own[found[0]].get('tag', tag)}: withdrew the acceptance of step {records[found[0]].step}"
        writer.what += f", “{own[found[0]].get('subject', what)}”"
    return done(opened.store, writer)


def _chosen(faults: list[_Fault], what: str) -> _Fault | None:
    """Return the fault with this id, or else the only one that it is the label or the field's last name of."""
    if exact := next((each for each in faults if key_of(each.what) == key_of(what)), None):
        return exact
    named = [each for each in faults if key_of(what) in (key_of(each.label), key_of(each.what.rpartition(".")[2]))]
    return named[0] if what.strip() and len(named) == 1 else None


def _same_fault(chosen: _Fault, faults: list[_Fault]) -> list[_Fault]:
    """Return what is accepted along with a fault: a deviation's checks, or the deviation that a check alone finds.

    A check is there twice if it has other bounds in the offer than in the audit of that valve once it is held.
    """
    failed = {each.what for each in faults}
    same = [
        each
        for each in faults
        if each.what in (chosen.what, *chosen.checks) or failed & set(each.checks) == {chosen.what}
    ]
    return [each for at, each in enumerate(same) if each[::2] not in [own[::2] for own in (chosen, *same[:at])]]


def _refuse(project: Project, listed: Listed, what: str, faults: list[_Fault], vendor: str | None) -> _Fault:
    where = f"{listed.tag} as {vendor} offers it" if vendor else listed.tag
    choices = {each.what: each.words for each in reversed(faults)}
    message = f"has nothing called {quoted(what)} to accept"
    message += "; these can be accepted:" if choices else "; it fails no check"
    lines = [f"\n  {name}: {words}" for name, words in reversed(choices.items())]
    if not vendor and project.state.vendors:
        lines.append("\n  For a deviation of an offer, name its vendor.")
    raise project.store.refusal(message + "".join(lines), where)


def _of_the_valve(valves: Valves, listed: Listed) -> list[_Fault]:
    job = _Auditing(profile=valves.project.profile)
    intake = valves.intake(Neighbourhoods(valves, job.rulebase.reference).around([listed.key]))
    intake.wanted = frozenset([listed.key])
    return _faults(job, intake, valves.project)


def _of_the_offer(valves: Valves, listed: Listed, vendor: str, may_be_gone: bool = False) -> list[_Fault]:
    project = valves.project
    job, enquiry = _Evaluating(profile=project.profile), Valves(project, "specified").intake()
    enquiry.wanted = frozenset([listed.key])
    job.bids = read_bids([offer_of(project, vendor)], enquiry, offer_terms(job.rulebase.reference)).by_tag
    if job.bids:
        return _faults(job, enquiry, project)
    if may_be_gone:
        return []
    raise project.store.refusal(f"has no offer from {vendor} for {listed.tag} that can be read")


def _faults(job: _Auditing, intake: Intake, project: Project) -> list[_Fault]:
    fields = job.run(add_piping(project, intake))
    if not fields["items"]:
        raise InputError(fields["errors"])
    return [fault for each in fields["items"] for fault in each]
