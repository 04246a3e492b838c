"""The documents of a project: where it stands, what a revision changed, its history, and what a command did."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from ..model.project_results import (
    Done,
    EditConflict,
    Failure,
    History,
    ProjectResult,
    ProjectStep,
    Register,
    RevisionChanges,
    Status,
    TagChange,
    ValveStanding,
)
from .blocks import (
    Banner,
    Blocks,
    Cell,
    Column,
    Field,
    Fields,
    Finding,
    Fold,
    Heading,
    Paragraph,
    Points,
    Row,
    Section,
    Table,
    Title,
    Tone,
    badge,
    note,
    quiet,
    row,
    strong,
)
from .phrases import counted, shortened, upper_first
from .reading import differences, unusable_input

_ACTION_TONES: dict[str | None, Tone] = {"keep": "pass", "modify": "warning", "reselect": "error"}
_OUTCOMES: dict[str, tuple[str, Tone]] = {
    "unreadable": ("unusable", "error"),
    "errors": ("error", "error"),
    "warnings": ("warning", "warning"),
    "open": ("open", "open"),
    "clear": ("clear", "pass"),
}
_ON_ONE_SCREEN, _LONGEST_FAULT = 6, 110
_BLANK = "not given"


def when(step: ProjectStep | EditConflict) -> str:
    return step.at[:16].replace("T", " ")


def _done(result: Done) -> Blocks:
    for step in result.items:
        yield Paragraph(f"{step.what}{'' if step.what.endswith('”') else '.'}", f"Step {step.number}.")
    if not (result.items or result.details):
        yield Paragraph("Nothing has changed: the project already has this.")
    yield from map(Paragraph, result.details)


def _history(result: History) -> Blocks:
    yield Title(result.project, kind="History")
    columns = [Column("Step", is_number=True), Column("When"), Column("By"), Column("What", 1)]
    rows = [
        row(
            str(step.number),
            when(step),
            step.by,
            Cell(step.what, "undone" * step.is_undone, style="quiet" if step.is_undone else ""),
        )
        for step in result.items
    ]
    yield Table(columns, rows, "history")


def _changes(result: RevisionChanges) -> Blocks:
    name = f"Revision {result.revision}" if result.revision else "No revision yet"
    yield Title(f"{name} against {result.since}" if result.since else name, result.project, "Changes")
    yield _changes_banner(result)
    yield from unusable_input(result.errors)
    ordered = most_pressing_first(result)
    if ordered:
        columns = [Column("Tag"), Column("Service", 1, is_optional=True), Column("Change", 1), Column("Held valve")]
        yield Table(columns, list(map(change_row, ordered)), "changes")
    for item in ordered:
        if blocks := list(tag_change(item)):
            yield Section([Heading(item.tag, item.service or ""), *blocks])


def most_pressing_first(result: RevisionChanges) -> list[TagChange]:
    return sorted(result.items, key=lambda item: -[None, "keep", "modify", "reselect"].index(item.action))


def _changes_banner(result: RevisionChanges) -> Banner:
    if not result.items:
        return Banner("pass", "No tag has changed" if result.since else "There is no earlier revision to compare with")
    changes, actions = Counter(item.change for item in result.items), Counter(item.action for item in result.items)
    headline = ", ".join(f"{changes[kind]} {kind}" for kind in ("changed", "added", "removed") if changes[kind])
    verdicts = [f"{actions[action]} to {action}" for action in ("reselect", "modify", "keep") if actions[action]]
    unjudged = sum(bool(item.held and item.change != "removed" and not item.action) for item in result.items)
    verdicts += [f"{unjudged} not judged"] * bool(unjudged)
    lines = [f"Held valves: {', '.join(verdicts)}." if verdicts else "No valve is held for any tag that has new data."]
    if conflicts := sum(len(item.conflicts) for item in result.items):
        lines.append(f"The revision contradicts {counted(conflicts, 'edit')}.")
    if faulty := sum(item.action == "keep" and bool(item.standing) for item in result.items):
        lines.append(f"Kept with an error from before: {faulty}.")
    has_a_warning = conflicts or unjudged or any(_tone(item) == "warning" for item in result.items)
    tone: Tone = "error" if actions["reselect"] else "warning" if has_a_warning else "pass"
    return Banner(tone, f"Tags: {headline}; {result.unchanged} unchanged", lines)


def _tone(item: TagChange) -> Tone:
    """A valve that is kept with an error, or with a new warning, is never shown as a pass."""
    tone = _ACTION_TONES.get(item.action, "open")
    return "warning" if tone == "pass" and (item.standing or item.brought) else tone


def change_row(item: TagChange) -> Row:
    what = (
        upper_first(item.change)
        if item.change != "changed"
        else counted(len(item.fields), "value")
        if item.fields
        else "An edit is contradicted"
    )
    if item.action:
        held = badge(item.action, _tone(item))
    else:
        held = quiet("none" if not item.held else "no longer needed" if item.change == "removed" else "not judged")
    return row(strong(item.tag), item.service or "", what, held)


def tag_change(item: TagChange) -> Blocks:
    if item.fields:
        rows = [row(each.label, each.was or _BLANK, strong(each.now or _BLANK)) for each in item.fields]
        yield Table([Column("Field", 1), Column("Was", 1), Column("Now", 1)], rows, "differences")
    if item.conflicts:
        yield Heading("The revision contradicts an edit", is_minor=True)
        yield from conflict_table(item.conflicts)
    if item.why:
        lists = {"Brings": item.brought, "Clears": item.cleared, "Now open": item.reopened, "As before": item.standing}
        fields = [
            Field("" if place else label, _failure(failure))
            for label, failures in lists.items()
            for place, failure in enumerate(failures)
        ]
        blocks = [
            Fields([*fields, Field("Held", upper_first(item.held or ""), is_quiet=True)]),
            *differences(item.repair.fields if item.repair else (), "Change"),
        ]
        yield Finding(item.action or "not judged", _tone(item), item.why, blocks)


def _failure(failure: Failure) -> str:
    return f"{upper_first(failure.severity)}: {failure.message}" + " Its acceptance has lapsed." * failure.was_accepted


def conflict_table(conflicts: Sequence[EditConflict]) -> Blocks:
    """Yield the edits that a file contradicts, with both values."""
    if conflicts:
        columns = [Column("Edit in conflict", 1), Column("Edited to", 1), Column("The file now says", 1)]
        rows = [
            row(
                f"{each.tag}, {each.label}",
                Cell(each.edited or "blank", f"{each.by}, {when(each)}"),
                strong(each.now or "nothing"),
            )
            for each in conflicts
        ]
        yield Table(columns, rows, "conflicts")
        yield note("The file's value is used until the edit is made again or withdrawn.")


def _status(result: Status) -> Blocks:
    valves = result.items
    yield Title(result.project, f"Revision {result.revisions[-1]}" if result.revisions else "", "Project status")
    yield status_banner(result)
    yield from unusable_input(result.errors, 2)
    yield Fields(list(_totals(result)))
    pressing = [each for each in valves if each.outcome in ("errors", "unreadable") or each.lapsed]
    if pressing:
        yield Heading("What needs action")
        yield _valve_table(pressing[:_ON_ONE_SCREEN], is_brief=True)
        if rest := len(pressing) - _ON_ONE_SCREEN if pressing[_ON_ONE_SCREEN:] else 0:
            yield note(f"And {counted(rest, 'more valve')}.")
    yield from _besides_the_valves(result, {each.tag for each in pressing if each.lapsed})
    if result.conflicts:
        yield Heading("Edits that a revision contradicts")
        yield from conflict_table(result.conflicts[:_ON_ONE_SCREEN])
    if valves:
        yield Fold(
            "Every valve",
            lambda: [Heading("Every valve"), _valve_table(valves), *conflict_table(result.conflicts[_ON_ONE_SCREEN:])],
        )


def _besides_the_valves(result: Status, shown: set[str]) -> Blocks:
    """Yield the tests that have not passed, and the lapsed acceptances but for those of the valves that are `shown`."""
    points = [
        Paragraph(f"The test {'has ' if each.outcome == 'failed' else 'is '}{each.outcome}.", f"{each.name}:")
        for each in result.packages
        if each.outcome not in (None, "passed")
    ] + [
        Paragraph(
            f"An acceptance has lapsed. {shortened(each.now, _LONGEST_FAULT)}",
            " from ".join(filter(None, (each.tag, each.vendor))) + ":",
        )
        for each in result.acceptances
        if each.state == "lapsed" and each.tag not in shown
    ]
    if points:
        yield Heading("Offers and tests that need action")
        yield Points(points[:_ON_ONE_SCREEN])
        yield from [note(f"And {len(points) - _ON_ONE_SCREEN} more.")] * (len(points) > _ON_ONE_SCREEN)


def status_banner(result: Status) -> Banner:
    """Return a project's standing in one line."""
    valves, outcomes = result.items, Counter[str](each.outcome for each in result.items)
    selected = sum(bool(each.held) for each in valves)
    faults = [
        f"{outcomes[kind]} {words}"
        for kind, words in (("errors", "with an error"), ("unreadable", "with unusable data"))
        if outcomes[kind]
    ]
    if unproven := sum(each.outcome not in (None, "passed") for each in result.packages):
        faults.append(f"{counted(unproven, 'test')} not passed")
    headline = f"{selected} of {counted(len(valves), 'valve')} selected; {', '.join(faults) or 'no error found'}"
    is_waiting = selected < len(valves) or outcomes["warnings"] or result.conflicts
    is_waiting = is_waiting or any(each.state == "lapsed" for each in result.acceptances)
    return Banner(
        "error"
        if result.exit_status or faults
        else "warning"
        if is_waiting
        else "open"
        if outcomes["open"]
        else "pass",
        headline if valves else "It has no valves",
    )


def _totals(result: Status) -> list[Field]:
    valves, fields = result.items, []
    if valves:
        whose, outcomes = (
            Counter(each.held or "none yet" for each in valves),
            Counter[str](each.outcome for each in valves),
        )
        audits = (
            ("errors", "with an error"),
            ("warnings", "with a warning"),
            ("open", "with checks open"),
            ("clear", "clear"),
            ("unreadable", "unusable"),
        )
        fields.append(
            Field(
                "Valves held",
                "; ".join(
                    f"{count} {name}" if name.startswith(("as ", "none")) else f"{count} from {name}"
                    for name, count in whose.most_common()
                ),
            )
        )
        fields.append(
            Field("Audit", ", ".join(f"{outcomes[kind]} {words}" for kind, words in audits if outcomes[kind]))
        )
    states = Counter(each.state for each in result.acceptances)
    fields.append(Field("Acceptances", f"{states['in force']} in force, {states['lapsed']} lapsed"))
    for place, each in enumerate(result.vendors):
        unsettled = counted(each.open_queries, "query", "queries")
        counts = f"{unsettled} open, {each.answered_queries} answered, {each.closed_queries} closed"
        standing = {"clarify": "to clarify"}.get(each.compliance, each.compliance)
        fields.append(Field("" if place else "Offers", f"{each.name}: {standing}; {counts}"))
    fields += [] if result.vendors else [Field("Offers", "none yet, so no open queries")]
    tested = Counter(each.outcome for each in result.packages if each.outcome)
    outcomes_of_tests = "".join(f", {count} {outcome}" for outcome, count in tested.items())
    fields.append(
        Field(
            "Test packages",
            f"{tested.total()} of {len(result.packages)} tested{outcomes_of_tests}" if result.packages else "none yet",
        )
    )
    if step := result.last_step:
        fields.append(
            Field("Last step", shortened(step.what, _LONGEST_FAULT), f"{step.by}, {when(step)}", is_quiet=True)
        )
    return fields


def _valve_table(valves: Sequence[ValveStanding], is_brief: bool = False) -> Table:
    def fault(each: ValveStanding) -> str:
        return f"Acceptance lapsed: {each.lapsed[0].message}" if each.lapsed else each.worst

    if is_brief:
        rows = [
            row(strong(each.tag), badge(*_OUTCOMES[each.outcome]), shortened(fault(each), _LONGEST_FAULT))
            for each in valves
        ]
        return Table([Column("Tag"), Column("Audit"), Column("First fault", 1)], rows, "pressing")
    columns = [
        Column("Tag"),
        Column("Service", 1, is_optional=True),
        Column("Valve", 1),
        Column("Audit"),
        Column("First fault", 2),
    ]
    rows = [
        row(
            strong(each.tag),
            each.service or "",
            Cell(each.valve or "none yet", each.held or ""),
            badge(*_OUTCOMES[each.outcome]),
            fault(each),
        )
        for each in valves
    ]
    return Table(columns, rows, "standings")


_PAGES: dict[type[ProjectResult], Callable[[Any], Blocks]] = {
    Done: _done,
    History: _history,
    RevisionChanges: _changes,
    Status: _status,
}


def project_blocks(result: ProjectResult) -> Blocks:
    if isinstance(result, Register):
        from .register import register_blocks

        return register_blocks(result)
    return _PAGES[type(result)](result)
