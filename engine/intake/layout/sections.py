"""The headings of a form's sections, and which labels each reaches: one stands beside its rows, or above them."""

from bisect import bisect_right
from typing import NamedTuple

from ..files.grid import Cell
from ..words.units import as_units
from ..words.vocabulary import vocabulary
from .records import Canvas, is_figure

_FAR, _MOST_ROWS = 10**6, 100


class _Banner(NamedTuple):
    cell: Cell
    left: int
    right: int
    text: str


class Sections:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.labels = canvas, canvas.lexicon.labels
        self._beside: dict[int, list[Cell]] = {}
        self._banners: list[_Banner] = []
        sides = [cell for row in canvas.grid.rows for cell in canvas.own(row) if self._is_beside(cell)]
        for cell in sides:
            for row in range(cell.row, self._last_row(cell) + 1):
                self._beside.setdefault(row, []).append(cell)
        canvas.take_as_labels(sides)
        for row in canvas.grid.rows:
            self._take_banners(row)
        self._banner_rows = [banner.cell.row for banner in self._banners]

    def over(self, label: Cell, row: int) -> list[str]:
        """The headings that reach a label, the outermost first."""
        sides = sorted(
            (cell for cell in self._beside.get(row, ()) if cell.right < label.column),
            key=lambda c: c.column,
        )
        if sides:
            outer = [cell for cell in sides[-2:-1] if self.canvas.touch(cell, sides[-1])]
            return [cell.text for cell in (*outer, sides[-1])]
        end = bisect_right(self._banner_rows, row)
        reaching = [
            b
            for b in self._banners[max(0, end - 20) : end]
            if b.left <= label.column <= b.right and (b.cell.row < row or b.cell.column < label.column)
        ]
        nearest = max(
            reaching,
            key=lambda b: (
                b.cell.row,
                -max(b.cell.column - label.right, label.column - b.cell.right, 0),
                b.cell.column <= label.column,
            ),
            default=None,
        )
        return [nearest.text] if nearest and nearest.text else []

    def _after(self, cell: Cell, row: int) -> Cell | None:
        return next((other for other in self.canvas.across(row) if other.column > cell.right), None)

    def _is_answered(self, cell: Cell, after: Cell | None) -> bool:
        """Whether the next cell is its value."""
        if after is None:
            return False
        lexicon = self.canvas.lexicon
        return self.canvas.fit(cell, after) == 2 or not (
            self.canvas.knows(after)
            or lexicon.inline(after)
            or self.labels.parts_named(after.text) is not None
            or after.text.endswith(":")
        )

    def _is_over_its_value(self, cell: Cell) -> bool:
        below = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        is_heading = any(self.labels.parts_named(other.text) is not None for other in below)
        return not is_heading and any(
            self.canvas.fit(cell, o) and not self.canvas.knows(o) and not self._has_an_answer(o) for o in below
        )

    def _has_an_answer(self, cell: Cell) -> bool:
        """Whether it is an unknown label in a column of known ones."""
        near = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        return (
            not is_figure(cell)
            and any(map(self.canvas.knows, near))
            and self._is_answered(near[0], self._after(near[0], near[0].row))
        )

    def _follows_a_label(self, cell: Cell) -> bool:
        before = [other for other in self.canvas.across(cell.row) if other.column < cell.column]
        if not before:
            return False
        last = before[-1]
        is_near = self.canvas.touch(last, cell) or (self.canvas.grid.is_page and not cell.text.isupper())
        is_label = self.canvas.knows(last) and last.bottom <= cell.bottom and self.labels.parts_named(last.text) is None
        return is_near and (is_label or self.canvas.fit(last, cell) == 2)

    def _is_beside(self, cell: Cell) -> bool:
        if is_figure(cell) or cell.text.endswith(":") or len(cell.text) > 60 or self._follows_a_label(cell):
            return False
        is_named = self.labels.parts_named(cell.text) is not None
        if cell.bottom == cell.row:
            after = self._after(cell, cell.row)
            if (
                not (is_named and after and self.canvas.knows(after))
                or self._is_answered(cell, after)
                or self._is_over_its_value(cell)
            ):
                return False
            if self.canvas.is_numbered(cell) and self.canvas.is_numbered(after):
                return False  # a blank label, and then the form's other half
            # Over a column of labels it is a banner, or a label left blank.
            near = (other for row in (cell.row + 1, cell.row - 1) for other in self.canvas.in_line(row, cell))
            return not any(self.canvas.knows(o) and self.labels.parts_named(o.text) is None for o in near) and (
                self.labels.parts_named(after.text) is None or not after.text.isupper()
            )
        rows = range(cell.row, min(cell.bottom, cell.row + 12) + 1)
        nexts = {after for row in rows if (after := self._after(cell, row))}
        labels = sum(self.canvas.knows(after) and self.canvas.fit(cell, after) < 2 for after in nexts)
        if is_named:
            return labels > 0 or (len(nexts) > 1 and not self.canvas.lexicon.label(cell).fields)
        return labels > 1 and not self.canvas.knows(cell)

    def _last_row(self, cell: Cell) -> int:
        """One that is not merged reaches down to the next thing in its column."""
        grid = self.canvas.grid
        rows = range(cell.row + 1, min(max(grid.rows), cell.row + _MOST_ROWS) + 1)
        if cell.bottom > cell.row:
            return min(cell.bottom, rows.stop - 1)
        return next((row - 1 for row in rows if grid.in_line(row, cell)), rows.stop - 1)

    def _take_banners(self, row: int) -> None:
        """An unknown heading ends the section before it. As it may be a remark, it is still reported."""
        cells = self.canvas.own(row)
        for cell, after in zip(cells, [*cells[1:], None], strict=False):
            if cell.is_number or cell.fault or self._follows_a_label(cell):
                continue
            is_known = self._is_banner(cell, after) or self._heads_a_case(cell, after)
            if is_known or self._is_unknown_banner(cell, cells):
                self._banners.append(
                    _Banner(cell, *self._reach(cell, cells), cell.text if is_known else self._parts_in(cell))
                )
            if is_known:
                self.canvas.take_as_labels([cell])

    def _reach(self, cell: Cell, row: list[Cell]) -> tuple[int, int]:
        """Between its neighbours in the row, and no further than the other half of the form."""
        left = max((other.right + 1 for other in row if other.column < cell.column), default=0)
        right = min((other.column - 1 for other in row if other.column > cell.column), default=_FAR)
        halves = [b.cell.column - 1 for b in self._banners[-6:] if b.cell.column > cell.right and b.cell.row < cell.row]
        if halves and cell.width > 1 and (not self.canvas.grid.is_page or cell.right + 40 > halves[-1]):
            right = min(right, halves[-1])
        return left, right

    def _parts_in(self, cell: Cell) -> str:
        return " and ".join(word for word in vocabulary().tokens(cell.text) if word in self.labels.data["main_parts"])

    def _stands_out(self, cell: Cell) -> bool:
        """Wider than the cell under it, or in capitals where that is not."""
        below = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        is_wider = any(cell.width > other.width and not self.canvas.grid.is_page for other in below)
        return is_wider or (cell.text.isupper() and not all(other.text.isupper() for other in below))

    def _is_unknown_banner(self, cell: Cell, row: list[Cell]) -> bool:
        is_alone = all(other is cell or self.labels.parts_named(other.text) is not None for other in row)
        is_short = len(cell.text.split()) < 7 and not self.canvas.knows(cell) and ":" not in cell.text
        return (
            is_alone
            and is_short
            and self._stands_out(cell)
            and any(map(self.canvas.knows, self.canvas.in_line(cell.bottom + 1, cell)))
        )

    def _heads_a_case(self, cell: Cell, after: Cell | None) -> bool:
        """'Minimum flow', over a flow of its own."""
        if (after and not vocabulary().case_of_section(after.text)) or not vocabulary().case_of_section(cell.text):
            return False
        below = (other for row in range(cell.bottom + 1, cell.bottom + 6) for other in self.canvas.own(row))
        inline = self.canvas.lexicon.inline
        texts = (inline(other)[0][0] if inline(other) else other.text for other in below if not is_figure(other))
        labels = map(self.labels.read, texts)
        return any(target.field == "condition.flow" and not target.case for label in labels for target in label.targets)

    def _is_banner(self, cell: Cell, after: Cell | None) -> bool:
        if self.labels.parts_named(cell.text) is None:
            return False
        label = self.canvas.lexicon.label(cell)
        if not label.targets:
            return not (
                after
                and (is_figure(after) or as_units(after.text))
                and (self.canvas.touch(cell, after) or not cell.text.isupper())
            )
        if cell.text.endswith((":", "..")) or (self._is_answered(cell, after) and not self._is_far(cell, after)):
            return False
        if self._is_over_its_value(cell):
            return False
        below = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        is_over_its_own = any(vocabulary().words(other.text) in self.labels.entries.generic for other in below)
        is_main = not self.canvas.is_numbered(cell) and vocabulary().words(cell.text) <= set(
            self.labels.data["main_parts"]
        )
        return is_over_its_own or is_main or self._stands_out(cell) or not label.fields

    def _is_far(self, cell: Cell, after: Cell | None) -> bool:
        return bool(
            after and cell.text.isupper() and not self.canvas.touch(cell, after) and not self.canvas.fit(cell, after)
        )
