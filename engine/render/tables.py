"""Arranges results as tables and trees, for the templates."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..model.results import Item, Step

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

    yield from walk(next(step for step in reversed(steps) if step.kind != "source"), 0)
