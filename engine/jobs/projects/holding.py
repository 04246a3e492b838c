"""Holds a valve for each of a project's tags: the one that is recommended, or a vendor's."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...evaluation.bids import read_bids
from ...evaluation.ranking import base_offer
from ...explanation.wording import listed as in_a_list
from ...inference.rulebase import rulebase_for
from ...intake.sheets import FileName
from ...loading.spellings import key_of
from ...model.parts import Problem
from ...model.project_results import Done
from ...model.results import Item
from ...model.subjects import VALVE
from ...model.writing import as_data
from ...project.edits import fields_of
from ...project.holds import Hold, is_a_result, is_of_the_valve, process_of, valve_fields
from ...project.offers import offer_of
from ...project.project import Project
from ...project.readings import has_a_valve
from ...project.valves import Listed, Valves
from ...reference.library import Reference
from ...reference.offer_terms import offer_terms
from ..batch import Progress
from ..compare import compare
from ..recommend import recommend
from .steps import done

_MOST_NAMED = 6


@dataclass
class _Choice:
    """The valves to hold, by key, and what there is to say of them and of the tags that get none."""

    holds: dict[str, Hold] = field(default_factory=dict)
    details: list[str] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)

    def say(self, sentence: str, tags: list[str]) -> None:
        if tags:
            self.details.append(sentence.format(in_a_list(tags)))


def project_select(
    project: FileName,
    tags: str | Iterable[str] = (),
    *,
    vendor: str | None = None,
    by: str | None = None,
    workers: int | None = 1,
    progress: Progress | None = None,
) -> Done:
    """Hold the recommended valve for some tags, or a vendor's. It outlives later revisions, and is judged on each.

    With no tags, it is every tag that the vendor offers, or with no vendor, every tag that has no valve yet.
    """
    opened = Project(project)
    valves = Valves(opened)
    named = [valves.find(tag) for tag in ([tags] if isinstance(tags, str) else tags)]
    if vendor is None:
        choice = _recommended(valves, named, workers, progress)
    else:
        vendor = opened.named(vendor, opened.state.vendors, "offer from")
        choice = offered_valves(valves, named, vendor)
    with opened.store.changing(by) as writer:
        now = Valves(opened.at(writer.state))
        for key, hold in choice.holds.items():
            if key not in now.listed or now.fingerprint(now.listed[key]) != valves.fingerprint(valves.listed[key]):
                raise opened.store.refusal(
                    f"had {valves.listed[key].tag} changed by someone else meanwhile; select again"
                )
            hold = hold._replace(of_sheet=next((row.valve for row in reversed(now.listed[key].rows) if row.valve), ""))
            writer.put("held", key, hold.as_record())
            if not vendor:
                writer.put("specified", key, hold.as_record())
        own = [valves.listed[key].tag for key in choice.holds]
        whom = in_a_list(own) if len(own) <= _MOST_NAMED else f"{len(own)} tags"
        whose = f"{vendor}'s" if vendor else "the recommended"
        writer.what = f"Selected {whose} valve for {whom}"
    return done(opened.store, writer, choice.details, choice.errors)


def _recommended(valves: Valves, named: list[Listed], workers: int | None, progress: Progress | None) -> _Choice:
    choice, wanted = _Choice(), named or [each for each in valves.listed.values() if not _has_one(valves, each)]
    if not named and len(wanted) < len(valves.listed):
        choice.details.append(
            f"Tags that keep the valve they have: {len(valves.listed) - len(wanted)}. Name one to choose it again."
        )
    if not wanted:
        return choice
    report = recommend(
        [valves.project.file, *(each.tag for each in wanted)], eager_up_to=0, workers=workers, progress=progress
    )
    unfit, open_ones, doubled = [], [], []
    reference = rulebase_for(valves.project.profile).reference
    for item in report.outlines:
        if len(valves.as_given(valves.listed[key := key_of(item.tag)])) > 1:
            doubled.append(item.tag)
        elif not (hold := hold_of(item, reference)):
            unfit.append(item.tag)
        else:
            choice.holds[key] = hold
            open_ones += [item.tag] * any(not made.settled for made in item.recommendation.values())
    choice.say("No valve is held for {}, as none can be recommended. Its recommendation says why.", unfit)
    choice.say("No valve is held for {}, as it has two sets of data.", list(dict.fromkeys(doubled)))
    choice.say("Something is still to be decided or confirmed for {}.", open_ones)
    choice.errors = report.errors if len(report.items) < len(wanted) else []
    return choice


def hold_of(item: Item, reference: Reference) -> Hold | None:
    """Return the recommended valve, with the likeliest choice marked to confirm wherever a decision is still open."""
    likeliest = {
        field: made.provisional
        for name, made in item.recommendation.items()
        if made.value is None and isinstance(made.provisional, str | bool)
        if (field := reference.decisions[name].field) and is_of_the_valve(field)
    }
    fields = valve_fields(item.sheet) | likeliest
    if item.no_standard_valve or not {"valve.type", "valve.size"} <= fields.keys():
        return None
    return Hold("recommended", fields, to_confirm=dict.fromkeys(likeliest, "only the likeliest choice"))


def _has_one(valves: Valves, listed: Listed) -> bool:
    return bool(valves.hold(listed)) or any(has_a_valve(entry.data) for entry in valves.as_edited(listed).entries)


def offered_valves(valves: Valves, named: list[Listed], vendor: str) -> _Choice:
    """Return a vendor's valves as they would be held: those of the tags that are named, or all."""
    project, choice = valves.project, _Choice()
    terms = offer_terms(rulebase_for(project.profile).reference)
    bids = read_bids([offer_of(project, vendor)], Valves(project, "process").intake(), terms).by_tag
    offered = {key_of(tag): own[0].sheet for tag, own in bids.items()}
    if missing := [each.tag for each in named if each.key not in offered]:
        raise project.store.refusal(f"has no offer from {vendor} for {in_a_list(missing)} that can be read")
    keys = [each.key for each in named] or [key for key in valves.listed if key in offered]
    if not keys:
        raise project.store.refusal(f"has no offer from {vendor} for any of its tags")
    report = compare([project.file, *(valves.listed[key].tag for key in keys)], [offer_of(project, vendor)])
    offers = {key_of(item.tag): offer for item in report.items if (offer := base_offer(item, vendor))}
    for key in (key for key in keys if key in offers):
        sheet, given = offered[key], process_of(fields_of(valves.as_edited(valves.listed[key]).entries[0].data, VALVE))
        stated = fields_of(as_data(sheet), VALVE)
        fields = {path: value for path, value in stated.items() if is_of_the_valve(path)}
        if not any(point.is_process_data for point in offers[key].deviations):
            cases = {path.rpartition(".")[0] for path in given}
            fields |= {
                path: value for path, value in stated.items() if is_a_result(path) and path.rpartition(".")[0] in cases
            }
        if "valve.nace" not in fields and sheet.requirements.nace:  # as from a footnote to the whole offer
            fields["valve.nace"] = True
        to_confirm = {path: doubt for path, doubt in sheet.origin.to_confirm.items() if path in fields}
        rated_for = given if any(map(is_a_result, fields)) else None
        choice.holds[key] = Hold("vendor", fields, vendor, rated_for=rated_for, to_confirm=to_confirm)
    for compliance, sentence in (
        ("deviates", "The offer deviates on {}."),
        ("clarify", "The offer has points to clarify on {}."),
    ):
        choice.say(sentence, [valves.listed[key].tag for key in choice.holds if offers[key].compliance == compliance])
    choice.errors = report.errors if len(choice.holds) < len(keys) else []
    return choice
