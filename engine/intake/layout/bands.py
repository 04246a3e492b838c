"""Labels that stand above their values in a form: over one row, or over a row for each case."""

from itertools import pairwise
from typing import NamedTuple

from ..files.grid import Cell
from ..words.meanings import CASE, UNIT, Label
from ..words.pairs import with_unit
from ..words.tags import looks_like_a_tag
from ..words.units import as_units
from ..words.vocabulary import vocabulary
from .headers import Column, Header, case_name, find_header
from .lists import values_under
from .records import Canvas, Value, is_figure
from .sections import Sections
from .ticks import has_marks

MANY_ROWS = "is in a table of several rows that names no tag or case"


class Band(NamedTuple):
    header: Header
    rows: list[list[Cell]]


def find_bands(canvas: Canvas) -> list[Band]:
    """Labels over free text are weak evidence, and count only in a form that has surer bands."""
    bands: list[Band] = []
    for is_sure_of_form in (False, True):
        bands += filter(None, (_band(canvas, row, is_sure_of_form) for row in canvas.grid.rows))
        if sum(len(band.rows) == 1 for band in bands) < 2:
            break
    return bands


def _band(canvas: Canvas, row: int, is_sure_of_form: bool) -> Band | None:
    def own(number: int) -> list[Cell]:  # a section's heading may stand beside the band
        return [cell for cell in canvas.own(number) if cell.bottom - cell.row < 3 and not _is_beside(canvas, cell)]

    cells, lexicon = own(row), canvas.lexicon
    known = [cell for cell in cells if canvas.knows(cell)]
    if not known or any((is_figure(c) and c not in known) or has_marks(c) or lexicon.inline(c) for c in cells):
        return None
    if any(canvas.fit(a, b) == 2 and b not in known for a, b in pairwise(cells)):
        return None
    rest = canvas.grid.holding(cell for number in range(row, row + 5) for cell in own(number))
    header = find_header(rest, lexicon, known[0], floor=row - 1)
    rows = [own(header.bottom + 1)]
    values, is_mostly_known = list(values_under(header, rows[0])), 2 * len(known) + is_sure_of_form > len(cells)
    follows_a_band = is_sure_of_form and len(cells) > 1 and row - 1 in canvas.grid.rows and not own(row - 1)
    is_unlabelled = values and not any(value.reason or canvas.knows(value.cell) for value in values)
    if not (follows_a_band and is_unlabelled) and not _answers(canvas, values, is_mostly_known, is_sure_of_form):
        return None
    while (more := own(header.bottom + len(rows) + 1)) and _is_a_further_row(canvas, list(values_under(header, more))):
        rows.append(more)
    canvas.take_as_labels(cell for number in range(header.top, header.bottom + 1) for cell in own(number))
    canvas.taken.update(cell for line in rows for cell in line)
    return Band(header, rows)


def _is_beside(canvas: Canvas, cell: Cell) -> bool:
    is_heading = cell.bottom > cell.row and canvas.lexicon.labels.parts_named(cell.text) is not None
    return is_heading and not canvas.lexicon.label(cell).targets


def take_band(canvas: Canvas, sections: Sections, band: Band) -> None:
    header, labels = band.header, canvas.lexicon.labels
    if header.top == header.bottom:
        columns = [
            Column(
                cell,
                labels.under(groups, cell.text)
                if (groups := sections.over(cell, cell.row)) and not label.names(UNIT)
                else label,
            )
            for cell, label in header.columns
        ]
        header = Header(header.top, header.bottom, columns, header.is_page)
    for cells in band.rows:
        canvas.taken.difference_update(cells)
        values = _with_units(canvas, list(values_under(header, cells)))
        canvas.take_as_values(_in_their_case(canvas, values, len(band.rows) > 1))


def _fit(canvas: Canvas, value: Value) -> int:
    is_tag = value.label.names("tag") and looks_like_a_tag(value.cell.text)
    return 2 if is_tag else canvas.fit(value.label, value.cell)


def _answers(canvas: Canvas, values: list[Value], is_mostly_known: bool, is_sure_of_form: bool) -> bool:
    fits = [_fit(canvas, value) for value in values]
    labels = [
        v
        for v, fit in zip(values, fits, strict=True)
        if fit < 2 and (canvas.knows(v.cell) or v.cell.text.endswith(":")) and not as_units(v.cell.text)
    ]
    strays = [v for v in values if v.reason and not as_units(v.cell.text) and not vocabulary().case_named(v.cell.text)]
    sure = fits.count(2)
    if 3 * (len(labels) + len(strays)) > sure:
        return False
    if is_sure_of_form:
        return bool(sure) or (is_mostly_known and 1 in fits)
    return sure > 1 or (is_mostly_known and (sure == 1 or fits.count(1) > 1))


def _is_a_further_row(canvas: Canvas, values: list[Value]) -> bool:
    is_labelled = canvas.lexicon.label(values[0].cell).fields and not vocabulary().case_named(values[0].cell.text)
    return not is_labelled and sum(_fit(canvas, value) == 2 and is_figure(value.cell) for value in values) > 1


def _with_units(canvas: Canvas, values: list[Value]) -> list[Value]:
    """A unit may stand in a cell of its own, after its value."""
    found: list[Value] = []
    for value in values:
        unit = as_units(value.cell.text)
        if unit and found and (value.reason or value.label == found[-1].label) and is_figure(found[-1].cell):
            found[-1] = found[-1]._replace(label=with_unit(found[-1].label, unit))
            canvas.take_as_labels([value.cell])
        else:
            found.append(value)
    return found


def _in_their_case(canvas: Canvas, values: list[Value], is_one_of_several: bool) -> list[Value]:
    labels = canvas.lexicon.labels
    if not any(labels.per_case(target.field) for value in values for target in value.label.fields):
        return values
    names = [v.cell for v in values if v.label.names(CASE)] or [
        v.cell for v in values[:2] if vocabulary().case_named(v.cell.text)
    ]
    names = names or [
        v.cell
        for v in values[:1]
        if is_one_of_several
        and (not v.label.fields or v.label.names("service", "document.item"))
        and not looks_like_a_tag(v.cell.text)
    ]
    if not names:
        return [value._replace(reason=MANY_ROWS) for value in values] if is_one_of_several else values
    name: Cell = min(names, key=lambda cell: vocabulary().case_named(cell.text) not in vocabulary().roles)
    case = case_name(name.text)
    canvas.take_as_labels(names)
    return [
        v._replace(label=labels.in_case(v.label, case) if v.label.fields else Label(v.label.text, v.label.targets))
        for v in values
        if v.cell not in names
    ]
