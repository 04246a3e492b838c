"""Reads a list: one valve, one operating condition or one line in each row, under headings that may repeat."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice

from ...units.spelling import quoted
from ..files.grid import Cell, Grid
from ..words.lexicon import Lexicon
from ..words.meanings import CASE, Label, Target
from ..words.tags import is_a_valves_tag, looks_like_a_tag
from ..words.vocabulary import vocabulary
from .headers import Column, Header, find_header
from .records import Layout, Record, Value, is_figure

NO_HEADING = "has no heading"
NOT_A_ROW = "is in a title, a total or a note"
WITHDRAWN = "is in a row that is marked as withdrawn"

_ROWS_SEARCHED = 200
_FEWEST_KNOWN = 3  # headings, for a list whose tags have none


@cache
def _footer() -> re.Pattern[str]:
    return re.compile(rf"({'|'.join(vocabulary().data['footers'])})\b(?![-_]\d)|.*\b(sub-?)?totals?:?$", re.IGNORECASE)


@cache
def _withdrawn() -> re.Pattern[str]:
    words = "|".join(vocabulary().data["withdrawn"])
    return re.compile(rf"[*( -]*((line|valve|tag) )?({words})([*). -]*$| ?[-(,]? ?((at|in|per) )?rev)", re.IGNORECASE)


def key_fields(lexicon: Lexicon) -> tuple[str, ...]:
    subject = lexicon.labels.subject
    return (subject.key, "line.line") if "line" in subject.lists else (subject.key,)


def _key_heading(lexicon: Lexicon, row: list[Cell]) -> Cell | None:
    """The heading of the tags, if this is a row of headings."""
    if len(row) < 2 or sum(map(is_figure, row)) * 3 > len(row) or row[0].is_number:
        return None
    keys = key_fields(lexicon)
    for cell, following in zip(row, [*row[1:], None], strict=True):
        if any(target.field in keys for target in lexicon.label(cell).targets[:1]) and not cell.text.endswith(":"):
            has_value = following and looks_like_a_tag(following.text) and not lexicon.label(following).targets
            if not (
                has_value and not vocabulary().case_named(following.text if following else "")
            ) and not lexicon.inline(cell):
                return cell
    return None


def first_header(grid: Grid, lexicon: Lexicon) -> Header | None:
    rows = list(islice(grid.rows.values(), _ROWS_SEARCHED))
    for key in filter(None, (_key_heading(lexicon, row) for row in rows)):
        header = find_header(grid, lexicon, key)
        below = [cell for row in range(header.bottom + 1, header.bottom + 21) for cell in grid.in_line(row, key)]
        # Under a list's heading are tags. Under a form's label are more labels.
        if 2 * sum(bool(lexicon.label(cell).targets) for cell in below) < len(below) or (
            not below and len(header.columns) > 2
        ):
            return header
    return _header_over_tags(grid, lexicon, rows) if lexicon.labels.subject.key == "tag" else None


def _header_over_tags(grid: Grid, lexicon: Lexicon, rows: list[list[Cell]]) -> Header | None:
    """Valves' tags under a heading that is unknown or absent."""
    for index, row in enumerate(rows):
        if (tag := next((cell for cell in row[:4] if is_a_valves_tag(cell.text)), None)) and len(row) > _FEWEST_KNOWN:
            for above in reversed(rows[max(0, index - 3) : index]):
                known = [cell for cell in above if lexicon.label(cell).fields]
                if len(known) >= _FEWEST_KNOWN and not any(map(is_figure, above)):
                    header = find_header(grid, lexicon, known[-1])
                    if any(
                        t.field != "document.item" and not t.is_weak
                        for column in header.over(tag)
                        for t in column.label.fields
                    ):
                        return None
                    own = Column(tag, Label("Tag", (Target("tag"),)))
                    columns = [own, *(column for column in header.columns if column not in header.over(tag))]
                    return Header(header.top, header.bottom, sorted(columns, key=lambda c: c.cell.column), grid.is_page)
    return None


class ListReader:
    """`header` is the last that it met, which a following page may go on under."""

    def __init__(self, grid: Grid, lexicon: Lexicon, header: Header, is_continued: bool = False) -> None:
        self.grid, self.lexicon, self.header, self.layout = grid, lexicon, header, Layout(grid)
        self.start = 0 if is_continued else header.bottom
        self.keys = key_fields(lexicon)
        if not is_continued:
            self._take_header(header)

    def read(self) -> Layout:
        """The rows below the first headings. Those above them are the caller's."""
        done, body = self.start, list[int]()
        for number, row in self.grid.rows.items():
            if number <= done:
                continue
            key = _key_heading(self.lexicon, row) if sum(cell.text[0].isdigit() for cell in row[:12]) < 2 else None
            if key and sum(bool(self.lexicon.label(cell).targets) for cell in row) > 1:
                header = find_header(self.grid, self.lexicon, key, floor=done)
                self._add_rows([row for row in body if row < header.top])
                self._take_header(header)
                done, body = header.bottom, []
            else:
                body.append(number)
        self._add_rows(body)
        return self.layout

    def _take_header(self, header: Header) -> None:
        self.header = header
        self.layout.labels += (c for row in range(header.top, header.bottom + 1) for c in self.grid.rows.get(row, ()))

    def _add_rows(self, body: list[int]) -> None:
        widths = {self.grid.rows[row][-1].column for row in body[:50] if len(self.grid.rows[row]) > 1}
        for number in body:
            own, values = self.grid.rows[number], list(values_under(self.header, self.grid.across(number)))
            if not any(character.isalnum() for cell in own for character in cell.text):  # a rule of dashes
                self.layout.labels += own
            elif reason := self._why_not_a_row(own, values):
                self.layout.left += (Value(Label(), cell, reason) for cell in own)
            else:
                record = Record(self.grid, self.grid.place(f"row {number}"), values)
                # A stray delimiter shifts every value after it. A whole column that merely lacks a heading does not.
                is_beyond = own[-1].column > self.header.columns[-1].cell.right
                if self.grid.delimiter and is_beyond and (len(widths) > 1 or len(body) == 1):
                    fault = f"is beyond the last heading; look for a {quoted(self.grid.delimiter)} that splits a value"
                    record.faults.append((own[-1], fault))
                self.layout.records.append(record)

    def _why_not_a_row(self, own: list[Cell], values: list[Value]) -> str:
        if any(self._withdraws(cell) for cell in own if not cell.is_number and _withdrawn().match(cell.text)):
            return WITHDRAWN
        values = [value for value in values if value.cell.row == own[0].row]
        tags = [value.cell for value in values if value.label.targets and value.label.targets[0].field in self.keys]
        if any(looks_like_a_tag(cell.text) and not _footer().match(cell.text) for cell in tags):
            return ""
        fits = [self.lexicon.values.fit(value.label, value.cell) for value in values if value.cell not in tags]
        is_footer = any(_footer().match(cell.text[:60]) for cell in (*tags, own[0])) and fits.count(2) < 3
        if is_footer or (len(own) == 1 and not (tags and own[0].text.isdigit())):
            return NOT_A_ROW
        is_named = bool(tags) or any(value.label.names(CASE) for value in values)
        is_prose = any(len(cell.text.split()) > 3 for cell in tags)
        return "" if fits.count(2) > (0 if is_named else 1) or (tags and 1 in fits and not is_prose) else NOT_A_ROW

    def _withdraws(self, cell: Cell) -> bool:
        """'Deleted' under 'Handwheel' says nothing of the valve."""
        columns = self.header.over(cell)
        fields = [target.field for column in columns for target in column.label.fields]
        return len(columns) > 2 or not any(
            field.startswith(("valve.", "actuator.", "accessories.")) for field in fields
        )


def values_under(header: Header, cells: list[Cell]) -> Iterator[Value]:
    """A value merged across the columns of several cases serves them all. Across other columns, it is the first's."""
    for cell in cells:
        columns = header.over(cell)
        if len(columns) == 1:
            yield Value(columns[0].label, cell)
        elif not columns:
            yield Value(Label(), cell, NO_HEADING)
        else:
            first = [target.field for target in columns[0].label.targets]
            alike = [c for c in columns if first and [target.field for target in c.label.targets] == first]
            yield from (Value(column.label, cell) for column in alike or columns[:1])
