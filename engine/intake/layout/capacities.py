"""Finds the tables in a vendor's list of flow coefficients, and turns each into rows of figures at one travel."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ...units.sizes import is_nominal_size, read_size
from ..files.grid import Cell, Grid
from ..words.scoring import Entries
from ..words.spellings import plain
from ..words.units import DESIGNATIONS, as_unit, with_and_without_unit, without_note_marks
from ..words.vocabulary import vocabulary
from .headers import covered
from .records import is_figure

COEFFICIENTS = ("cv", "kv", "fl", "xt", "fd", "kd")

_ANGLE = re.compile(r"°|º|\bdeg|\bangle|\brotation", re.IGNORECASE)
_FEWEST_TRAVELS = 3


class Heading(NamedTuple):
    """A column holds one `name`, or the figures at one `travel`, or those of one `size`."""

    cell: Cell
    name: str = ""
    unit: str = ""
    travel: str = ""
    size: str = ""


class Row(NamedTuple):
    """`about` says which valve it is, by each cell and its unit. `figures` are by travel, size and coefficient."""

    number: int
    about: dict[str, tuple[Cell, str]]
    figures: list[tuple[Heading, Cell]]
    titles: tuple[str, ...]


class Table(NamedTuple):
    """`titles` are the texts above it, the nearest first, and `unused` the headings that mean nothing here."""

    grid: Grid
    titles: tuple[str, ...]
    rows: list[Row]
    unused: list[Cell]


@cache
def _entries() -> Entries:
    data = vocabulary().data["catalogue"]
    return Entries({name: [name, *labels] for name, labels in data["labels"].items()}, {"": data["harmless"]})


def column_named(text: str) -> tuple[str, str]:
    """The name of a catalogue's column, and its unit."""
    options = list(with_and_without_unit(without_note_marks(text[:120]))) if any(map(str.isalpha, text)) else []
    for label, unit in [*options, *((text[:-3], "in") for _ in options[:1] if text.lower().endswith(" in"))]:
        tokens = vocabulary().tokens(label)
        words = frozenset(tokens) if tokens != ("f", "l") and tokens != ("x", "t") else frozenset(["".join(tokens)])
        names = _entries().best(words)[0]
        names = [name for name in names if name in COEFFICIENTS] or names
        if len(names) == 1:
            return names[0], unit or next((mark.upper() for mark in DESIGNATIONS if mark in words), "")
    return "", ""


def _travel(cell: Cell) -> float | None:
    tenths: list[str] = vocabulary().data["catalogue"]["tenths"]
    if (text := plain(cell.text)) in tenths:
        return 10.0 * (tenths.index(text) + 1)
    found = re.fullmatch(
        r"(?:cv|kv|travel|at|@|[ _-])*(\d{1,3}(?:[.,]\d{1,2})?) ?(?:%|°|o|deg\.?|degrees|pct)?(?: open)?", text
    )
    return float(found[1].replace(",", ".")) if found else None


def _travels(row: list[Cell]) -> list[Cell]:
    """The longest run of cells that count steadily to full travel."""
    best: list[Cell] = []
    for start in range(len(row)):
        run: list[tuple[Cell, float]] = []
        for cell in row[start:]:
            travel = _travel(cell)
            if travel is None or (len(run) > 1 and (travel - run[-1][1]) * (run[1][1] - run[0][1]) <= 0):
                break
            run.append((cell, travel))
        values = sorted(travel for _, travel in run)
        steps = [round(b - a, 3) for a, b in pairwise(values)]
        is_round = (
            all(value % 5 == 0 or value in (22.5, 67.5, 72) for value in values) and 60 <= max(values, default=0) <= 100
        )
        is_tenths = bool(values) and values[-1] in (1, 10) and len(set(steps)) == 1 and len(values) > 4
        if len(run) >= _FEWEST_TRAVELS and len(run) > len(best) and (is_round or is_tenths):
            best = [cell for cell, _ in run]
    return best


def _above(grid: Grid, cell: Cell, floor: int) -> list[Cell]:
    return [other for row in range(cell.row - 1, max(floor, cell.row - 3), -1) for other in grid.in_line(row, cell)]


def _headings(grid: Grid, number: int, floor: int) -> list[Heading]:
    """The headings of a table whose lowest row of them is this one, or none."""
    row = grid.rows[number]
    if len(row) < 2 or any(is_figure(cell) and cell.row < number for cell in grid.across(number)):
        return []
    travels = _travels(row)
    near = [cell for above in range(max(floor + 1, number - 2), number + 1) for cell in grid.rows.get(above, ())]
    words = [cell for cell in row if cell not in travels and not is_figure(cell)]
    names = {column_named(cell.text)[0] for cell in (*words, *grid.across(number))}
    sizes = [cell for cell in row if is_nominal_size(cell.text)]
    is_by_size = (
        len(sizes) > 1
        and set(filter(is_figure, row)) <= set(sizes)
        and not names & {"cv", "kv"}
        and _has_travels_below(grid, number, sizes[0])
    )
    if (
        travels
        and not is_by_size
        and not any(map(is_figure, (cell for cell in row if cell not in travels)))
        and not names & {"fl", "xt", "fd"} - _beyond(row, travels)
    ):
        first = (
            min(_travel(cell) or 0 for cell in travels if _travel(cell)),
            max(_travel(cell) or 0 for cell in travels),
        )
        scale = 100 / first[1] if first[1] in (1, 10) else 1
        hints = " ".join(
            cell.text for cell in near if cell in travels or cell.right >= travels[0].column or cell.row == number
        )
        is_angle = (
            first[1] < 100
            and scale == 1
            and "%" not in travels[-1].text
            and any(_ANGLE.search(text) for text in (hints, *(c.text for c in near)))
        )
        figures = [
            Heading(
                cell,
                _coefficient_over(grid, cell, floor),
                travel=f"{(_travel(cell) or 0) * scale:g}{' deg' * is_angle}",
            )
            for cell in travels
        ]
    elif is_by_size:
        unit = next((unit for cell in near for name, unit in [column_named(cell.text)] if name == "size" and unit), "")
        figures = [Heading(cell, unit=unit, size=cell.text) for cell in sizes]
    elif names & {"cv", "kv"} and not any(map(is_figure, row)):
        figures = []
    else:
        return []
    return sorted(
        [*figures, *_named_columns(grid, number, floor, [heading.cell for heading in figures])],
        key=lambda h: h.cell.column,
    )


def _beyond(row: list[Cell], travels: list[Cell]) -> set[str]:
    return {column_named(cell.text)[0] for cell in row if cell.column > travels[-1].column or cell is not row[0]}


def _has_travels_below(grid: Grid, number: int, first: Cell) -> bool:
    rows = (grid.rows.get(below, []) for below in range(number + 1, number + 25))
    leading = [row[0] for row in rows if row and row[0].column < first.column and _travel(row[0]) is not None]
    is_named = any(
        column_named(cell.text)[0] == "travel" for row in (number - 1, number) for cell in grid.rows.get(row, ())[:1]
    )
    is_sized = any(
        column_named(cell.text)[0] == "size" for row in (number - 1, number) for cell in grid.rows.get(row, ())[:1]
    )
    return len(_travels(leading)) >= _FEWEST_TRAVELS and (is_named or not (is_sized and _travels(grid.rows[number])))


def _coefficient_over(grid: Grid, cell: Cell, floor: int) -> str:
    texts = [cell.text, *(other.text for other in _above(grid, cell, floor)[:1])]
    named = {word for text in texts for word in vocabulary().words(text) if word in COEFFICIENTS}
    return named.pop() if len(named) == 1 else ""


def _named_columns(grid: Grid, number: int, floor: int, figures: list[Cell]) -> Iterator[Heading]:
    """Their headings may stand in the rows above, and their units below or above those."""
    taken = list(figures)
    for row in range(number, max(floor, number - 3), -1):
        cells = grid.rows.get(row, [])
        for cell in cells if len(cells) > 1 or row == number or (cells and column_named(cells[0].text)[0]) else ():
            if any(map(cell.overlap, taken)):
                continue
            taken.append(cell)
            above = [
                other.text
                for other in _above(grid, cell, floor)
                if len(grid.rows[other.row]) > 1 or column_named(other.text)[0]
            ]
            left = (
                [c.text for c in grid.rows.get(row - 1, ()) if c.column < cell.column and row - 1 > floor][-1:]
                if as_unit(cell.text) and not above
                else []
            )
            texts = (f"{' '.join(reversed(words))} {cell.text}".strip() for words in (above[:2], above[:1], left, []))
            name, unit = next((found for text in texts if (found := column_named(text))[0]), ("", ""))
            size = next((text for text in above if name in COEFFICIENTS and read_size(text)), "")
            yield Heading(cell, name, unit, size=size)


def tables_in(grid: Grid) -> list[Table]:
    tables: list[Table] = []
    titles: list[Cell] = []
    headings: list[Heading] = []
    floor = 0
    for number, row in grid.rows.items():
        if found := _headings(grid, number, floor):
            own = [cell.text for cell in reversed(titles)]
            unused = [heading.cell for heading in found if not (heading.name or heading.travel or heading.size)]
            tables.append(Table(grid, (*own, *(cell.text for cell in row if not is_figure(cell))), [], unused))
            headings, titles, floor = found, [], number
        elif headings and sum(map(is_figure, row)) > (len(row) < 2 or len(headings) > 4):
            tables[-1].rows.append(_row(grid, number, headings, tuple(cell.text for cell in reversed(titles))))
            floor = number
        else:
            titles = [*(cell for cell in titles if cell.row > floor), *row]
    if tables:  # a footnote may say what the titles do not
        tables[-1] = tables[-1]._replace(
            titles=(*tables[-1].titles, *(cell.text for cell in titles if cell.row > floor))
        )
    return tables


def _row(grid: Grid, number: int, headings: list[Heading], titles: tuple[str, ...]) -> Row:
    about, figures, cells = {}, [], [heading.cell for heading in headings]
    for cell in grid.across(number):
        over = [headings[index] for index in covered(cells, cell, grid.is_page)]
        name = "" if is_figure(cell) else column_named(cell.text)[0]
        if name in COEFFICIENTS:
            about["coefficient"] = (cell._replace(text=name), "")
        elif over and (over[0].travel or over[0].size or over[0].name in COEFFICIENTS):
            figures += [(heading, cell) for heading in over]
        elif over and over[0].name:
            about.setdefault(over[0].name, (cell, over[0].unit))
        elif not about and any(heading.size for heading in headings) and _travel(cell) is not None:
            about["travel"] = (cell, "")
        elif not about and cell is grid.across(number)[0] and read_size(cell.text):
            about["size"] = (cell, "")
    return Row(number, about, figures, titles)
