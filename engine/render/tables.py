"""Arranges results as tables and trees, for the templates."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from ..model.choices import Decision, Option
from ..model.hydrotest_results import ChecklistStep
from ..model.parts import Figure, Step
from ..model.results import Item

_HEADLINE = (
    *("flow", "pressure_drop", "choked", "required_cv", "hand_check_cv", "stated_cv", "travel"),
    *("cavitation", "outlet_velocity", "outlet_mach", "noise"),
)


@dataclass(frozen=True)
class Row:
    key: str
    label: str
    method: str
    cells: list[str]


def sizing_sections(item: Item, order: list[str], headline: bool = False) -> dict[str, list[Row]]:
    """The sizing table by section, with a cell for each condition. An assumed value ends in an asterisk."""
    sections: dict[str, list[Row]] = {}
    for key in (name.partition(".")[2] for name in order):
        figures = [condition.values.get(key) for condition in item.conditions.values()]
        known = [figure for figure in figures if figure]
        if known and (not headline or key in _HEADLINE):
            cells = [figure.text + "*" * figure.assumed if figure else "–" for figure in figures]
            method = next((figure.method for figure in known if figure.method), "")
            sections.setdefault("" if headline else known[0].section, []).append(
                Row(key, known[0].label, method, cells)
            )
    return sections


def sizing_notes(item: Item) -> dict[str, list[str]]:
    """Each note on the sizing, with the conditions that it concerns."""
    notes: dict[str, list[str]] = {}
    for name, condition in item.conditions.items():
        for note in condition.notes:
            notes.setdefault(note, []).append(name)
    return notes


def tree(steps: list[Step]) -> Iterator[tuple[int, Step, bool]]:
    """Depth, step and whether it has been shown already, from the conclusion back to the inputs."""
    by_id = {step.id: step for step in steps}
    shown: set[str] = set()

    def walk(step: Step, depth: int) -> Iterator[tuple[int, Step, bool]]:
        is_repeat = step.id in shown
        shown.add(step.id)
        yield depth, step, is_repeat
        for used in () if is_repeat else step.uses:
            yield from walk(by_id[used], depth + 1)

    if steps:
        yield from walk(next(step for step in reversed(steps) if step.kind != "source"), 0)


T = TypeVar("T")


def _grouped(things: Iterable[T], key: Callable[[T], str]) -> dict[str, list[T]]:
    """Unlike Jinja's groupby, this keeps the order."""
    groups: dict[str, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups


def by_group(decisions: dict[str, Decision]) -> dict[str, list[tuple[str, Decision]]]:
    """Those that apply and have something to say."""
    told = ((name, d) for name, d in decisions.items() if d.applies and (d.reasons or d.question))
    return _grouped(told, lambda named: named[1].group)


def by_rule(options: list[Option]) -> dict[str, list[Option]]:
    """Types that are not made for the duty share one line."""
    return _grouped(options, lambda option: option.rule if option.rule == "type-suits-duty" else option.text)


def by_phase(steps: list[ChecklistStep]) -> dict[str, list[ChecklistStep]]:
    return _grouped(steps, lambda step: step.phase)


def by_section(figures: dict[str, Figure]) -> dict[str, list[Figure]]:
    return _grouped(figures.values(), lambda figure: figure.section)
