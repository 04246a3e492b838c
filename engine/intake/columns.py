"""Finds the heading rows of a list, and what each column holds."""

import re
from dataclasses import replace
from typing import NamedTuple

from .cells import Context
from .grid import Cell
from .headings import IGNORED, UNIT, Target, is_unit, unbracketed
from .words.spellings import spellings

_MOST_ROWS_AROUND = 2

Targets = tuple[Target | None, ...]


class Header(NamedTuple):
    """`titles` has the heading of every column as written, and `targets` the meaning of those that are known."""

    top: int
    bottom: int
    titles: dict[int, tuple[str, Cell]]
    targets: dict[int, Targets]

    @property
    def score(self) -> tuple[int, int]:
        known = [target for targets in self.targets.values() for target in targets if target]
        return len({(target.field, target.case, target.of) for target in known}), sum(bool(t.unit) for t in known)


def key_fields(context: Context) -> tuple[str, ...]:
    subject = context.headings.subject
    return (subject.key, "line.line") if "line" in subject.lists else (subject.key,)


def key_heading(context: Context, row: dict[int, Cell]) -> Cell | None:
    """The cell that heads the tags, if this row has one."""
    keys, read = key_fields(context), context.headings.read
    return next(
        (c for c in row.values() if not c.is_number and any(t and t.field in keys for t in read(c.text)[:1])), None
    )


def looks_like_a_tag(text: str) -> bool:
    return bool(re.fullmatch(r"(?=.*\d)([\w./\"#-]{2,30}|[A-Z0-9]{1,5}( [A-Z]{1,4})? \d[\w/-]*( [A-Z])?)", text))


def find_header(context: Context, key: Cell) -> Header:
    """Of the bands of rows around the tags' heading, the smallest that explains the most columns."""
    grid, bottoms = context.grid, [key.row]
    for row in range(key.row + 1, key.row + 1 + _MOST_ROWS_AROUND):
        under_key = grid.at(row, key.column)
        is_free = (
            under_key is None
            or under_key is key
            or spellings().means_unknown(under_key.text)
            or under_key.text.lower() in context.headings.unit_words
        )
        if not is_free or row not in grid.rows or any(cell.text[0].isdigit() for cell in grid.rows[row].values()):
            break
        bottoms.append(row)
    tops = [key.row]
    while len(tops) <= _MOST_ROWS_AROUND and tops[-1] - 1 in grid.rows:
        if any(looks_like_a_tag(cell.text) or cell.is_number for cell in grid.rows[tops[-1] - 1].values()):
            break
        tops.append(tops[-1] - 1)
    headers = [_header(context, top, bottom) for top in tops for bottom in bottoms]
    named = [header for header in headers if key.column in header.targets]
    return max(named or headers, key=lambda header: (header.score, header.top - header.bottom))


def _header(context: Context, top: int, bottom: int) -> Header:
    grid, rows = context.grid, range(top, bottom + 1)
    columns = sorted({column for row in rows for column in grid.rows.get(row, ())})
    titles: dict[int, tuple[str, Cell]] = {}
    targets: dict[int, Targets] = {}
    carried: dict[int, Cell] = {}  # a CSV has no merged cells, so a group's heading stands over its first column alone
    for column in columns:
        own = list(dict.fromkeys(cell for row in rows if (cell := grid.at(row, column))))
        first_row = own[0].row
        carried = {row: cell for row, cell in carried.items() if row < first_row and not grid.merged}
        borrowed = [carried[row].text for row in sorted(carried)]
        texts = [cell.text for cell in own if not spellings().means_unknown(cell.text)] or [own[0].text]
        if (
            len(texts) > 1
            and texts[-1].lower() in context.headings.unit_words
            and context.headings.read(texts[-2])
            and column == columns[0]
        ):
            texts.pop()
        ends_in_unit = len(texts) > 1 and is_unit(texts[-1]) and not context.headings.case_named(texts[-1])  # 'Min'
        carried |= {cell.row: cell for cell in own[: len(texts) - 1 - ends_in_unit]}
        titles[column] = (" ".join(texts), own[-1])
        if found := _read_column(context, borrowed, texts):
            targets[column] = found
    return Header(top, bottom, titles, _with_unit_columns(context, targets, titles))


def _read_column(context: Context, borrowed: list[str], texts: list[str]) -> Targets:
    headings, unit = context.headings, ""
    *groups, label = texts
    if (
        groups
        and (is_unit(label) or label != unbracketed(label))
        and not (label.lower() == "in" and "size" not in groups[-1].lower())
    ):
        unit, label = f" ({unbracketed(label)})", groups.pop()
    if found := headings.under([*borrowed, *groups], label + unit, is_firm=bool(groups)):
        return found
    # A row of units may hold one that is not known, which its cells must then be refused for.
    known = headings.under([*borrowed, *groups[:-1]], f"{groups[-1]} ({label})") if groups and not unit else ()
    return known if "/" in label else ()


def _with_unit_columns(
    context: Context, targets: dict[int, Targets], titles: dict[int, tuple[str, Cell]]
) -> dict[int, Targets]:
    """A column headed only 'Unit' is the unit of the quantity beside it, or else the plant's unit."""
    for column, (title, _) in titles.items():
        if title.lower().strip(".") not in context.headings.unit_words:
            continue
        for neighbour in (column - 1, column + 1):
            beside = next(iter(targets.get(neighbour, ())), None)
            if beside and not beside.unit and (spec := context.spec(beside)) and spec.takes_a_unit:
                targets[column] = (Target(UNIT, of=beside.field),)
                break
    is_lone_size = not any(t and t.field == "line.size" for found in targets.values() for t in found)
    for column, found in list(targets.items()):
        # With no other size in the list, 'Size' could be the line's as well as the valve's.
        if (
            is_lone_size
            and titles[column][0].lower().split("(")[0].strip() == "size"
            and found[0]
            and found[0].field == "valve.size"
        ):
            del targets[column]
    return {
        column: tuple(t and (replace(t, unit="") if t.field == IGNORED else t) for t in found)
        for column, found in targets.items()
    }
