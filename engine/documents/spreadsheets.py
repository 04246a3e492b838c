"""Arranges a result as worksheets of plain values. Scripts rely on the columns, so they keep their names."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from ..model.fact_entries import FactEntry
from ..model.offers import Deviation
from ..model.parts import UnreadValue
from ..model.results import Explanations, Finding, Item, Provenance, Report, RuleEntry
from .blocks import DEVIATES, Record, Value, Worksheet
from .phrases import HASH_DIGITS, waiver_in_words
from .ranking import counts_by_rule, worst_first
from .summaries import decision_columns, needing_action, rounded, service_columns, sizing_columns, valve_columns

_FINDING = ("severity", "rule", "topic", "message", "fix", "source", "cells", "waiver", "is_new")
_PRESSURES = (
    "minimum_test_pressure_barg",
    "gauge_pressure_barg",
    "maximum_test_pressure_barg",
    "maximum_gauge_pressure_barg",
    "maximum_governed_by",
    "has_window",
    "water_volume_m3",
    "test_pressure_barg",
    "medium",
    "status",
)
_AFTER_A_VALUE = {"better": " (better)", "accepted": " (accepted)", "clarify": " (to clarify)"}
_OF_A_LOG = ("outcome", "lowest_reading_barg", "hold_minutes", "unexplained_loss_l", "least_leak_l_h")
_SIZING = ("required_cv", "required_kv", "choked", "flashing", "cavitation", "travel_percent", "noise_dba")


def _provenance(result: Provenance) -> Record:
    hashes = {"knowledge_hash": result.knowledge_hash[:HASH_DIGITS], "input_hash": result.input_hash[:HASH_DIGITS]}
    return {"version": result.version, "profile": result.profile, **hashes}


def _headline(item: Item) -> Record:
    row: Record = {"tag": item.tag, "service": item.service}
    if verdict := item.verdict:
        row["verdict"] = "no standard valve" if item.no_standard_valve else verdict.outcome
        row |= {
            "errors": verdict.errors,
            "warnings": verdict.warnings,
            "advice": verdict.advice,
            "open_checks": verdict.unknown,
            "open_on_sheet": verdict.open_on_sheet,
        }
    if item.to_confirm:
        row["values_to_confirm"] = "; ".join(f"{entry.label} {entry.value}" for entry in item.to_confirm)
    if item.hydrotest:
        row |= {name: rounded(getattr(item.hydrotest, name)) for name in _PRESSURES}
        if result := item.hydrotest.result:
            row |= {name: rounded(getattr(result, name)) for name in _OF_A_LOG} | {"reasons": " ".join(result.reasons)}
        return row
    cases = item.conditions.values()
    sized = [case.required_cv for case in cases if case.required_cv is not None]
    is_bound = any(case.missing for case in cases)
    return row | {
        "required_cv": rounded(max(sized)) if sized else None,
        "cv_is_lower_bound": is_bound if sized else None,
    }


def _summary(report: Report) -> Iterator[Record]:
    """Yield the rows of the first worksheet, the worst first. A recommendation keeps the order of its list."""
    is_chosen = report.job == "recommend"
    for item in report.outlines if is_chosen else (item for _, item in worst_first(report.outlines)):
        headline, notes = _headline(item), {"notes": " ".join(item.notes)}
        if not item.synopsis and not is_chosen:
            yield headline | notes
            continue
        row = {name: headline.pop(name, None) for name in ("tag", "service", "verdict")} | service_columns(item, report)
        row |= {name: headline.pop(name) for name in ("required_cv", "cv_is_lower_bound")}
        if is_chosen:
            yield row | decision_columns(item) | sizing_columns(item) | needing_action(item)
        else:
            yield row | valve_columns(item) | sizing_columns(item) | needing_action(item) | headline | notes


def _finding(found: Finding | None) -> Record:
    if found is None:
        return dict.fromkeys(_FINDING)
    row: Record = {name: getattr(found, name) for name in _FINDING}
    return row | {"cells": " ".join(found.cells), "waiver": found.waiver.reason if found.waiver else None}


def _passed_over(result: Provenance) -> Iterator[Record]:
    for kind, problems in (("not read", result.errors), ("notice", result.notices)):
        for problem in problems:
            yield {"verdict": kind, "message": problem.message, "file": problem.file, "place": problem.location}


def _failures(report: Report) -> Iterator[Record]:
    """One row for each failure, and one for each valve that has none."""
    counts = {count.rule: len(count.tags) for count in counts_by_rule(report.outlines)}
    for _, item in worst_first(report.outlines):
        headline = _headline(item)
        failures: list[Finding | None] = [*item.failures] or [None]
        for found in failures:
            count = counts.get(found.rule) if found else None
            yield headline | _finding(found) | {"rule_count": count, "file": item.file, "place": item.place}


def _sizing(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        for name, case in item.conditions.items():
            figures = {key: rounded(getattr(case, key)) for key in _SIZING}
            yield {"tag": item.tag, "condition": name, **figures, "missing": " ".join(case.missing)}
        if not item.conditions:
            yield {"tag": item.tag, "missing": "conditions"}


def _specifications(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        decisions = item.recommendation
        unsettled = " ".join(name for name, decision in decisions.items() if not decision.settled)
        yield _headline(item) | {name: d.value for name, d in decisions.items()} | {"unsettled": unsettled}


def _reasons(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        for decision in item.recommendation.values():
            row: Record = {"tag": item.tag, "decision": decision.label, "value": decision.text}
            yield from (row | reason.model_dump() for reason in decision.reasons)
            if decision.question:
                yield row | {"message": f"To settle it: {decision.question}"}


def _checklist(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        for step in item.hydrotest.checklist if item.hydrotest else ():
            text = "If it applies: " * step.if_applicable + step.text
            row: Record = {
                "package": item.tag,
                "phase": step.phase,
                "step": text,
                "hold_point": "HOLD" * step.hold_point,
            }
            yield row | {"done": None, "initials": None, "date": None, "rule": step.rule, "source": step.source}


def _mistested(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        yield from (
            {"package": item.tag} | row.model_dump() for row in (item.hydrotest.mistested if item.hydrotest else ())
        )


def _repairs(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        for rank, repair in enumerate(item.repairs, start=1):
            changes = "; ".join(f"{field.name} = {field.now}" for field in repair.fields)
            lists: Record = {
                name: " ".join(getattr(repair, name)) for name in ("clears", "remaining", "opens", "to_confirm")
            }
            yield {"tag": item.tag, "repair": rank, "kind": repair.kind, "changes": changes, **lists}
        if item.ways_out or not item.repairs:
            yield {
                "tag": item.tag,
                "kind": "no repair" if item.ways_out else "nothing to repair",
                "way_out": " ".join(item.ways_out),
            }


def _what_if(report: Report) -> Iterator[Record]:
    for item in (item for item in report.outlines if item.what_if):
        yield from (
            {"tag": item.tag, "kind": kind} | row.model_dump() for kind, rows in item.what_if or () for row in rows
        )


def _tabulation(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        files = [offer.file for offer in item.offers]
        files = [
            f"{file} ({files[:place].count(file) + 1})" if file in files[:place] else file
            for place, file in enumerate(files)
        ]
        standing: dict[str, list[Value]] = {
            "Rank": list(range(1, len(files) + 1)),
            "Compliance": [offer.compliance for offer in item.offers],
            "Errors": [offer.verdict.errors for offer in item.offers],
            "Warnings": [offer.verdict.warnings for offer in item.offers],
            "Open checks": [offer.verdict.open_on_sheet for offer in item.offers],
            "Deviations": [len(offer.deviations) for offer in item.offers],
        }
        yield from (
            {"tag": item.tag, "item": label, "enquiry": None} | dict(zip(files, values, strict=True))
            for label, values in standing.items()
        )
        for row in item.tabulation:
            cells = [
                (text or "not stated") + _AFTER_A_VALUE.get(mark, DEVIATES)
                if deviates or mark in _AFTER_A_VALUE
                else text
                for text, deviates, mark in zip_longest(row.offered, row.deviates, row.marks)
            ]
            yield {"tag": item.tag, "item": row.label, "enquiry": row.asked, **dict(zip(files, cells, strict=True))}


def _of_offers(report: Report, part: str) -> Iterator[Record]:
    for tag, offer in ((item.tag, offer) for item in report.outlines for offer in item.offers):
        rows = map(_finding, offer.findings) if part == "findings" else map(_deviation, getattr(offer, part))
        yield from ({"tag": tag, "file": offer.file} | row for row in rows)


def _deviation(point: Deviation) -> Record:
    waivers = {"accepted": point.accepted, "lapsed_waiver": point.lapsed_waiver}
    in_words = {name: waiver_in_words(waiver) if waiver else None for name, waiver in waivers.items()}
    return point.model_dump(exclude={"query", "rules"}) | in_words


def _unread_cell(left: UnreadValue) -> Record:
    return left.model_dump(exclude={"field"}) | {"suggestions": " ".join(left.suggestions)}


def _unread(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        yield from ({"tag": item.tag, "file": item.file} | _unread_cell(left) for left in item.unread)
    for file, cells in report.left.items():
        yield from ({"tag": None, "file": file} | _unread_cell(left) for left in cells)


def _as_read(report: Report) -> Iterator[Record]:
    for item in report.outlines:
        yield from (
            {"tag": item.tag, "file": item.file} | entry.model_dump(exclude={"written"}) for entry in item.inputs
        )


def _changes(report: Report) -> Iterator[Record]:
    for kind in ("new", "fixed", "unconfirmed") if report.changes else ():
        yield from ({"change": kind} | change.model_dump() for change in getattr(report.changes, kind))


def _report_tables(report: Report) -> dict[str, Iterable[Record]]:
    by_rule: Iterable[Record] = (
        {
            "severity": c.severity,
            "rule": c.rule,
            "title": c.title,
            "topic": c.topic,
            "count": len(c.tags),
            "tags": " ".join(c.tags)[:30_000],
        }
        for c in counts_by_rule(report.outlines)
    )
    judged = {
        "Summary": _summary(report),
        "By rule": by_rule,
        "Findings": (row for row in _failures(report) if row["rule"]),
    }
    jobs: dict[str, dict[str, Iterable[Record]]] = {
        "audit": {**judged, "Changes": _changes(report), "Sizing": _sizing(report)},
        "size": {"Sizing": _sizing(report)},
        "recommend": {
            "Specifications": _summary(report),
            "Reasons": _reasons(report),
            "Findings": judged["Findings"],
            "Sizing": _sizing(report),
        },
        "hydrotest": {"Under- and over-tested": _mistested(report), **judged, "Checklist": _checklist(report)},
        "repair": {"Repairs": _repairs(report), **judged},
        "compare": {
            "Tabulation": _tabulation(report),
            "Deviations": _of_offers(report, "deviations"),
            "Findings": _of_offers(report, "findings"),
            "Added by the vendor": _of_offers(report, "added"),
            "Missing and extra tags": (row.model_dump() for row in report.unmatched),
        },
        "read": {"As read": _as_read(report)},
    }
    return jobs[report.job] | {"What if": _what_if(report), "Unread cells": _unread(report)}


def _other_rows(result: Explanations | list[RuleEntry] | list[FactEntry]) -> list[Record]:
    if isinstance(result, list):
        return [
            rule.model_dump(exclude={"limits", "dissent", "examples"})
            | {"raised": " ".join(rule.raised), "terms": " ".join(rule.terms)}
            if isinstance(rule, RuleEntry)
            else rule.model_dump()
            for rule in result
        ]
    return [
        {"tag": item.tag, "subject": item.subject} | step.model_dump() | {"uses": " ".join(step.uses)}
        for item in result.items
        for step in item.steps
    ]


def workbook_tables(result: Report | Explanations | list[RuleEntry] | list[FactEntry]) -> list[Worksheet]:
    """Return every table of the result that has rows."""
    named = _report_tables(result) if isinstance(result, Report) else {"Results": _other_rows(result)}
    if not isinstance(result, list):
        about = _provenance(result) | {"knowledge_hash": result.knowledge_hash, "input_hash": result.input_hash}
        named = named | {
            "Not used": _passed_over(result),
            "About": [{"item": key, "value": value} for key, value in about.items()],
        }
    return [sheet for name, rows in named.items() if (sheet := Worksheet(name, list(rows))).records]


_MAIN_TABLES = {
    "size": _sizing,
    "recommend": _specifications,
    "read": _as_read,
    "repair": _repairs,
    "compare": _tabulation,
}


def single_table(result: Report | Explanations | list[RuleEntry] | list[FactEntry]) -> Worksheet:
    """Return the result as a single table, each row of which also says where it came from."""
    if not isinstance(result, Report):
        rows = _other_rows(result)
    else:
        rows = list(_MAIN_TABLES.get(result.job, _failures)(result))
        rows += ({"tag": row.tag, "item": f"{row.kind}: {row.file}"} for row in result.unmatched)
        rows += _unread(result) if result.job == "read" else ()
        rows += ({"verdict": row.pop("change")} | row for row in _changes(result) if row["change"] != "new")
    if isinstance(result, list):
        return Worksheet("", rows)
    return Worksheet("", [*rows, *_passed_over(result)], _provenance(result))
