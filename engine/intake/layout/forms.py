"""Reads one form, step by step. Each step takes the cells that it explains, and none is left at the end."""

from typing import NamedTuple

from ..files.grid import Cell, Grid
from ..words.lexicon import Lexicon
from .answers import Answers
from .bands import find_bands, take_band
from .cases import CaseColumns, Heading
from .clutter import take_clutter
from .entries import Chain
from .records import NO_LABEL, Canvas, Value
from .sections import Sections


class Form(NamedTuple):
    """`headings` are its last case columns, which a following page may go on under."""

    grid: Grid
    values: list[Value]
    labels: list[Cell]
    headings: list[Heading]

    def of(self, field: str) -> list[Value]:
        return [value for value in self.values if value.label.names(field) and not value.reason]


def read_form(grid: Grid, lexicon: Lexicon, carried: list[Heading] | None = None) -> Form:
    canvas = Canvas(grid, lexicon)
    canvas.take_as_values(mapped_values(grid, lexicon))
    take_clutter(canvas)
    cases = CaseColumns(canvas, carried or [])
    bands = find_bands(canvas)
    sections = Sections(canvas)
    for band in bands:
        take_band(canvas, sections, band)
    Answers(canvas, sections, cases, Chain(canvas, sections, cases).read()).take()
    canvas.set_aside(grid, "", NO_LABEL)
    values = sorted(canvas.values, key=lambda value: (value.cell.row, value.cell.column))
    return Form(grid, values, canvas.labels, cases.last)


def mapped_values(grid: Grid, lexicon: Lexicon) -> list[Value]:
    """The cells that a mapping places. One that names no worksheet holds on each where most of its cells fit."""
    cells = lexicon.mapping.cells
    if not cells:
        return []

    def placed(cell: Cell, address: str) -> Value:
        return Value(lexicon.labels.mapped(cells[address])._replace(text=address), cell)

    named = [placed(cell, grid.address(cell)) for cell in grid if grid.name and grid.address(cell) in cells]
    anywhere = [placed(cell, grid.local_address(cell)) for cell in grid if grid.local_address(cell) in cells]
    fitting = sum(bool(lexicon.values.fit(v.label, v.cell)) or not v.label.fields for v in anywhere)
    return named + (anywhere if 2 * fitting >= sum("!" not in address for address in cells) else [])
