"""Reads each grid as a list and as forms, and keeps the reading under which more values are valid."""

from collections.abc import Iterator
from dataclasses import replace

from ..files.grid import Cell, Grid
from ..files.worksheets import PICK_LIST
from ..words.lexicon import Lexicon
from ..words.meanings import Label
from ..words.tags import looks_like_a_tag
from .cases import Heading
from .forms import mapped_values, read_form
from .headers import Header
from .lists import ListReader, first_header, key_fields
from .records import Layout, Record, Value, is_figure
from .splitting import forms_in

_SURELY_A_LIST = 2  # tagged rows
_MOST_CELLS_OF_FORMS = 100_000
TOO_LARGE_FOR_FORMS = "is on a worksheet that is no list, and is too large for forms"


def layouts_of(grids: list[Grid], lexicon: Lexicon) -> Iterator[Layout]:
    """A page with no headings of its own goes on under those of the page before."""
    header: Header | None = None
    headings: list[Heading] = []
    for grid in grids:
        if not grid.is_page:
            header, headings = None, []
        listed, header = _as_list(grid, lexicon, header)
        if listed and _tagged_rows(listed, lexicon) >= _SURELY_A_LIST:
            yield _with_asides(listed, grid)
            continue
        forms, headings = _as_forms(grid, lexicon, headings)
        merit = _merit(listed, lexicon) if listed else 0
        is_tagged = listed and (merit or _tagged_rows(listed, lexicon) or not listed.records or grid.delimiter)
        if listed and is_tagged and merit + 1 >= _merit(forms, lexicon):
            yield _with_asides(listed, grid)
        else:
            header = None
            yield _with_asides(forms, grid)


def _tagged_rows(layout: Layout, lexicon: Lexicon) -> int:
    keys = key_fields(lexicon)
    rows = layout.records[:50]
    tagged = sum(any(v.label.names(*keys) and looks_like_a_tag(v.cell.text) for v in row.values) for row in rows)
    return tagged if 2 * tagged > len(rows) or len(layout.records) > 100 else 0


def _merit(layout: Layout, lexicon: Lexicon) -> int:
    values = [value for record in layout.records[:100] for value in record.values if not value.reason]
    return len(
        {v.cell for v in values if lexicon.values.fit(v.label, v.cell) == 2 or (v.label.doubt and is_figure(v.cell))}
    )


def _left(cells: dict[Cell, str]) -> list[Value]:
    return [Value(Label(), cell, reason) for cell, reason in cells.items()]


def _as_list(grid: Grid, lexicon: Lexicon, carried: Header | None) -> tuple[Layout | None, Header | None]:
    """A list may have outgrown its print area, and its tags may feed a drop-down list. What lies apart is left out."""
    if mapped_values(grid, lexicon):
        return None, None
    apart = _apart(grid)
    table = grid.holding(cell for cell in grid if cell not in apart) if apart else grid
    header = first_header(table, lexicon)
    if not (found := header or carried):
        return None, None
    reader = ListReader(table, lexicon, found, is_continued=header is None)
    layout = reader.read()
    layout.left += _left(apart)
    if header and (above := [cell for row, cells in table.rows.items() if row < header.top for cell in cells]):
        title = read_form(table.holding(above), lexicon)
        layout.labels += title.labels
        layout.shared = title.values
    return layout, reader.header


def _apart(grid: Grid) -> dict[Cell, str]:
    if not grid.margins:
        return {}
    used = {column for cell in grid for column in range(cell.column, min(cell.right, cell.column + 200) + 1)}
    edge = max((cell.right for cell in grid if cell not in grid.margins), default=max(used, default=0))
    while edge + 1 in used:
        edge += 1
    return {cell: reason for cell, reason in grid.margins.items() if cell.column > edge}


def _as_forms(grid: Grid, lexicon: Lexicon, carried: list[Heading]) -> tuple[Layout, list[Heading]]:
    layout, margins = Layout(grid), {cell: grid.margins[cell] for cell in grid if cell in grid.margins}
    printed = grid.holding(cell for cell in grid if cell not in margins)
    if sum(map(len, printed.rows.values())) > _MOST_CELLS_OF_FORMS:
        layout.left = _left(dict.fromkeys(grid, TOO_LARGE_FOR_FORMS))
        return layout, []
    forms = forms_in(printed, lexicon, carried) if printed.rows else []
    for place, form in forms:
        layout.labels += form.labels
        layout.records.append(
            Record(form.grid, grid.place(place) if place else grid.name or "the form", form.values, is_form=True)
        )
    layout.left = _left(margins)
    return layout, forms[-1][1].headings if forms else []


def _with_asides(layout: Layout, grid: Grid) -> Layout:
    """What is hidden or struck out goes with the record beside it."""
    extra = [Value(Label(), *aside) for aside in grid.asides]
    if any(record.is_form for record in layout.records):
        extra += (value for value in layout.left if value.reason != PICK_LIST)
        layout = replace(layout, left=[value for value in layout.left if value.reason == PICK_LIST])
    by_row: dict[int, Record] = {}
    for record in layout.records if extra else ():
        rows = record.grid.rows if record.is_form else [max(value.cell.row for value in record.values)]
        by_row |= dict.fromkeys(range(min(rows), max(rows) + 1), record)
    only = layout.records[0] if len(layout.records) == 1 and layout.records[0].is_form else None
    for value in extra:
        home = by_row.get(value.cell.row, only)
        (home.values if home else layout.left).append(value)
    layout.grid = grid
    return layout
