"""What the layout of a grid comes to: records of labelled values, and an account of every other cell."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..files.grid import Cell, Grid
from ..words.lexicon import Lexicon
from ..words.meanings import Label

NO_LABEL = "has no label"

_FIGURE_REACH, _WORD_REACH = 70, 20  # points beyond the last heading of a page, and before the first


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
        self.colons: set[tuple[int, int]] = set()  # the places of those that have a cell to themselves
        self.numbers: set[Cell] = set()  # of the rows
        self.values: list[Value] = []

    def across(self, row: int) -> list[Cell]:
        return [cell for cell in self.grid.across(row) if cell not in self.taken]

    def own(self, row: int) -> list[Cell]:
        """Without the cells that reach down from above."""
        return [cell for cell in self.grid.rows.get(row, ()) if cell not in self.taken]

    def in_line(self, row: int, cell: Cell) -> list[Cell]:
        return [other for other in self.grid.in_line(row, cell) if other not in self.taken]

    def knows(self, cell: Cell) -> bool:
        """Whether it is a known label, with or without its value in the same cell."""
        return bool(self.lexicon.label(cell).targets or self.lexicon.inline(cell))

    def fit(self, label: Label | Cell, cell: Cell) -> int:
        """How well a cell answers a label, as `Values.fit`. One that holds its own label answers no other."""
        meaning = self.lexicon.label(label) if isinstance(label, Cell) else label
        return self.lexicon.values.fit(meaning, cell) if meaning.fields and not self.lexicon.inline(cell) else 0

    def over(self, row: int, cell: Cell) -> list[Cell]:
        """The cells of a row that this one stands under, were they headings."""
        cells = self.across(row)
        return [cells[index] for index in covered(cells, cell, self.grid.is_page)]

    def touch(self, left: Cell, right: Cell) -> bool:
        """Whether no empty cell lies between the two. On a page, that is told only by the rules between boxes."""
        return right.column - left.right <= (
            3 if self.grid.is_page else 1 + ((right.row, left.right + 1) in self.colons)
        )

    def before(self, cell: Cell) -> Cell | None:
        return next((other for other in reversed(self.grid.across(cell.row)) if other.column < cell.column), None)

    def is_numbered(self, cell: Cell) -> bool:
        """Whether a row's number stands just before it, which makes it a label."""
        before = self.before(cell)
        return before in self.numbers and bool(before and (self.grid.is_page or self.touch(before, cell)))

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


def covered(headings: Sequence[Cell], cell: Cell, is_page: bool) -> list[int]:
    """The headings that a cell stands under: each that it mostly covers, or else the one that it meets most."""
    shares = [heading.overlap(cell) for heading in headings]
    most = [index for index, share in enumerate(shares) if share > headings[index].width * (0.8 if is_page else 0.49)]
    if most or any(shares) or not is_page:
        return most or [index for index, share in enumerate(shares) if share == max(shares) > 0][:1]
    # With no rules to go by: a figure is set to the right of its column, and a word to the left.
    after = sum(heading.column < cell.column for heading in headings)
    index = after - 1 if is_figure(cell) and " " not in cell.text else after
    if 0 < after < len(headings):
        return [index]
    gap = cell.column - headings[-1].right if after else headings[0].column - cell.right if headings else 0
    return [index] if 0 <= index < len(headings) and gap < (_FIGURE_REACH if after else _WORD_REACH) else []
