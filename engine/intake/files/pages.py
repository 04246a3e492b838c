"""From the phrases of a page to a grid. A ruled box is a cell; elsewhere each phrase is one."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator
from itertools import groupby, pairwise

from .grid import Aside, Grid, column_name, text_cell
from .phrases import Box, Phrase, Rules

_MOST_WRAPPED_LINES = 5
_WRAPPED_PITCH = 1.45  # lines of one cell stand closer than this, as a share of the font's size


def page_grid(name: str, phrases: list[Phrase], rules: Rules) -> Grid:
    by_box: dict[Box | None, list[Phrase]] = {}
    for phrase in phrases:
        by_box.setdefault(rules.around(phrase.box), []).append(phrase)
    placed: list[Phrase] = []
    for box, held in by_box.items():
        held.sort(key=lambda phrase: (phrase.box.left,) if phrase.is_turned else (phrase.box.top, phrase.box.left))
        placed += [_as_one(held, box)] if box and _is_one_text(held) else _between_level_rules(held, rules)
    heights = _row_heights(placed)
    cells, asides = [], []
    for phrase in placed:
        box = phrase.box
        top = min(bisect_left(heights, box.top), len(heights) - 1)
        bottom = max(top + 1, bisect_right(heights, box.bottom)) if _is_tall(phrase) else top + 1
        left = max(1, round(box.left) + 1)
        for text, reason in ((phrase.text, ""), *phrase.left_out):
            if cell := text_cell(top + 1, left, text):
                cell = cell._replace(bottom=bottom, right=max(left, round(box.right) - 1))
                if reason:
                    asides.append(Aside(cell, reason))
                else:
                    cells.append(cell)
    grid = Grid(name, asides=asides, is_page=True).holding(cells)
    for row, across in groupby(
        sorted({(c.row, c.column) for c in (*cells, *(a.cell for a in asides))}), lambda p: p[0]
    ):
        grid.names |= {place: f"{column_name(order)}{row}" for order, place in enumerate(across, start=1)}
    return grid


def _is_tall(phrase: Phrase) -> bool:
    return phrase.box.bottom - phrase.box.top > 1.5 * phrase.size


def _between_level_rules(held: list[Phrase], rules: Rules) -> Iterator[Phrase]:
    """With no upright rules, these still bound a turned heading, or the wrapped lines beside one label."""
    by_band: dict[Box | None, list[Phrase]] = {}
    for phrase in held:
        box = phrase.box
        band = rules.band(box, box.left + 1, box.right - 1, (0, 0))
        if band and phrase.is_turned:
            yield _as_one([phrase], band._replace(left=box.left, right=box.right))
        else:
            by_band.setdefault(band, []).append(phrase)
    for band, phrases in by_band.items():
        columns = [
            list(own)
            for _, own in groupby(sorted(phrases, key=lambda p: round(p.box.left)), lambda p: round(p.box.left))
        ]
        is_one_row = (
            band
            and len(columns) > 1
            and len(columns[0]) == 1
            and band.bottom - band.top < _MOST_WRAPPED_LINES * phrases[0].size
        )
        for lines in columns:
            if band and is_one_row and len(lines) > 1 and _is_one_text(lines):
                yield _as_one(lines, band._replace(left=lines[0].box.left, right=max(line.box.right for line in lines)))
            else:
                yield from lines


def _as_one(held: list[Phrase], box: Box) -> Phrase:
    """The one text of a box, with the room of that box."""
    first, last = held[0], held[-1]
    text = (" " if first.is_turned else "\n").join(phrase.text for phrase in held)
    above, below = first.box.top - box.top, box.bottom - last.box.bottom
    fills_it = first.is_turned or abs(above - below) < first.size or above + below < 3 * first.size
    inner = box._replace(top=box.top + 1, bottom=box.bottom - 1)
    room = inner if fills_it else box._replace(top=first.box.top, bottom=last.box.bottom)
    return first._replace(text=text, box=room, left_out=sum((phrase.left_out for phrase in held), ()))


def _is_one_text(held: list[Phrase]) -> bool:
    if len(held) == 1 or all(phrase.is_turned for phrase in held):
        return True
    return (
        len(held) <= _MOST_WRAPPED_LINES
        and all(0.5 * a.size < b.box.top - a.box.top < _WRAPPED_PITCH * max(a.size, b.size) for a, b in pairwise(held))
        and not any(":" in phrase.text for phrase in held[1:])
        and not all(phrase.text[:1].isdigit() for phrase in held)
    )


def _row_heights(placed: list[Phrase]) -> list[float]:
    """The height of each row. The lowest cells come first, and a cell that no row yet crosses starts one."""
    heights: list[float] = []
    for box in sorted((phrase.box for phrase in placed), key=lambda box: box.bottom - box.top):
        if bisect_left(heights, box.top) == bisect_right(heights, box.bottom):
            insort(heights, box.middle)
    return heights
