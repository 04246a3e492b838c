"""What the layout of a grid comes to: records of labelled values, and an account of every other cell."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..files.grid import Cell, Grid
from ..words.lexicon import Lexicon
from ..words.meanings import Label

NO_LABEL = "has no label"


class Value(NamedTuple):
    """With a `reason`, the layout has already shown that it cannot be used."""

    label: Label
    cell: Cell
    reason: str = ""


@dataclass
class Record:
    """One form, or one row of a list. `faults` are cells that spoil all of it, each with the reason."""

    grid: Grid
    place: str
    values: list[Value]
    is_form: bool = False
    faults: list[tuple[Cell, str]] = field(default_factory=list)


@dataclass
class Layout:
    """Each cell of a grid is a value of a record, one of the `labels` and headings, or `left`: no part of any record.

    `shared` are the values of a list's title block.
    """

    grid: Grid
    records: list[Record] = field(default_factory=list)
    labels: list[Cell] = field(default_factory=list)
    left: list[Value] = field(default_factory=list)
    shared: list[Value] = field(default_factory=list)


class Canvas:
    """The cells of a form that no step has yet explained, and what the steps have made of the others."""

    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid, self.lexicon = grid, lexicon
        self.taken: set[Cell] = set()
        self.labels: list[Cell] = []
        self.values: list[Value] = []

    def across(self, row: int) -> list[Cell]:
        return [cell for cell in self.grid.across(row) if cell not in self.taken]

    def own(self, row: int) -> list[Cell]:
        """Without the cells that reach down from above."""
        return [cell for cell in self.grid.rows.get(row, ()) if cell not in self.taken]

    def in_line(self, row: int, cell: Cell) -> list[Cell]:
        return [other for other in self.grid.in_line(row, cell) if other not in self.taken]

    def knows(self, cell: Cell) -> bool:
        return bool(self.lexicon.label(cell).targets)

    def touch(self, left: Cell, right: Cell) -> bool:
        """Whether no empty cell lies between the two. On a page, that is told only by the rules between boxes."""
        return right.column - left.right <= (3 if self.grid.is_page else 1)

    def take_as_labels(self, cells: Iterable[Cell]) -> None:
        fresh = [cell for cell in cells if cell not in self.taken]
        self.taken.update(fresh)
        self.labels += fresh

    def take_as_values(self, values: Iterable[Value]) -> None:
        fresh = list(values)
        self.taken.update(value.cell for value in fresh)
        self.values += fresh

    def set_aside(self, cells: Iterable[Cell], label: str, reason: str) -> None:
        self.take_as_values(Value(Label(label), cell, reason) for cell in cells if cell not in self.taken)


def is_figure(cell: Cell) -> bool:
    """A number, with or without more after it."""
    text = cell.text
    return cell.is_number or text[0].isdigit() or (text[0] in "-+−.,<>~≤≈" and text.lstrip("-+−.,<>~≤≈ ")[:1].isdigit())
