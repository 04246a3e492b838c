"""A worksheet or a CSV file as a sparse grid of cells."""

import csv
import io
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from .files.text import UnreadableError

MAX_CELLS = 2_000_000

_DELIMITERS = ",;\t|"
_SAMPLE = 20_000


class Cell(NamedTuple):
    """Rows and columns count from 1. A cell that `is_number` was stored as one, so its point is a decimal point."""

    row: int
    column: int
    text: str
    is_number: bool = False
    fault: str = ""


@dataclass
class Grid:
    """`name` is the worksheet's, `merged` the last row and column of each merged cell, and `delimiter` a CSV's."""

    name: str = ""
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    delimiter: str = ""
    is_turned: bool = False
    _covered: dict[tuple[int, int], Cell] = field(default_factory=dict)

    def add(self, cell: Cell) -> None:
        self.rows.setdefault(cell.row, {})[cell.column] = cell

    def merge(self, ranges: list[tuple[int, int, int, int]]) -> None:
        """Ranges are first row, first column, last row and last column. Only the part that is in use is kept."""
        height, width = max(self.rows, default=0), max((max(row) for row in self.rows.values()), default=0)
        for top, left, bottom, right in ranges:
            if cell := self.rows.get(top, {}).get(left):
                bottom, right = min(bottom, height), min(right, width + 1)
                if len(self._covered) + (bottom - top + 1) * (right - left + 1) > MAX_CELLS:
                    raise UnreadableError(f"has merged cells that cover more than the limit of {MAX_CELLS} cells")
                self.merged[top, left] = (bottom, right)
                self._covered.update(((r, c), cell) for r in range(top, bottom + 1) for c in range(left, right + 1))

    def at(self, row: int, column: int) -> Cell | None:
        """The cell here, or the merged cell that covers this place."""
        return self.rows.get(row, {}).get(column) or self._covered.get((row, column))

    def end_of(self, cell: Cell) -> tuple[int, int]:
        return self.merged.get((cell.row, cell.column), (cell.row, cell.column))

    def address(self, cell: Cell) -> str:
        row, column = (cell.column, cell.row) if self.is_turned else (cell.row, cell.column)
        return f"{self.name}!{column_name(column)}{row}" if self.name else f"{column_name(column)}{row}"

    def row_name(self, row: int) -> str:
        place = f"column {column_name(row)}" if self.is_turned else f"row {row}"
        return f"{self.name}, {place}" if self.name else place

    def turned(self) -> "Grid":
        """Rows for columns, for a table with one valve in each column."""
        grid = Grid(self.name, delimiter=self.delimiter, is_turned=True)
        for cell in sorted((cell for row in self.rows.values() for cell in row.values()), key=lambda c: c.column):
            grid.add(cell._replace(row=cell.column, column=cell.row))
        grid.merge([(left, top, right, bottom) for (top, left), (bottom, right) in self.merged.items()])
        return grid


@cache
def column_name(column: int) -> str:
    name = ""
    while column:
        column, letter = divmod(column - 1, 26)
        name = chr(ord("A") + letter) + name
    return name


def text_cell(row: int, column: int, text: str) -> Cell | None:
    text = text.replace("\u200b", "").replace("\ufeff", "").strip()
    if text[:1] == "#" and re.fullmatch(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|#+)", text):
        return Cell(row, column, text, fault=f"holds the spreadsheet error {text}; expected a value or a blank")
    return Cell(row, column, sys.intern(text)) if text else None


def read_csv(text: str, is_heading: Callable[[str], bool]) -> Grid:
    """The delimiter is the one that a 'sep=' line names, or else the one that gives the most known headings."""
    text, first_row = text.rstrip("\x1a"), 1
    if declared := re.match(r'"?sep=(.)"?[ ,;\t]*\r?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:

        def merit(delimiter: str) -> tuple[int, int]:
            rows = list(csv.reader(io.StringIO(text[:_SAMPLE], newline=""), delimiter=delimiter))[:40]
            return sum(is_heading(value) for row in rows if len(row) > 1 for value in row), max(
                map(len, rows), default=0
            )

        delimiter = max(_DELIMITERS, key=merit)
    grid, count = Grid(delimiter=delimiter), 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        for row, values in enumerate(reader, start=first_row):
            count += len(values)
            if count > MAX_CELLS:
                raise UnreadableError(f"has more than the limit of {MAX_CELLS} cells; split it into several files")
            for column, value in enumerate(values, start=1):
                if value and (cell := text_cell(row, column, _unwrapped(value))):
                    grid.add(_without_swallowed_rows(cell, delimiter))
    except csv.Error as error:
        raise UnreadableError(
            f"is not valid CSV ({error}); look for a quotation mark that is not closed", reader.line_num
        ) from None
    return grid


def _unwrapped(value: str) -> str:
    """Exports keep text from Excel's conversions as ="0101"."""
    return value[2:-1] if value.startswith('="') and value.endswith('"') else value


def _without_swallowed_rows(cell: Cell, delimiter: str) -> Cell:
    if delimiter in cell.text and any(line.count(delimiter) > 4 for line in cell.text.splitlines()[1:]):
        return cell._replace(fault="seems to run on into the rows below; expected its quotation mark to be closed")
    return cell
