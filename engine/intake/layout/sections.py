"""The headings of a form's sections, and which labels each reaches. One stands beside its rows, or above them."""

from bisect import bisect_right
from itertools import groupby
from typing import NamedTuple

from ..files.grid import Cell
from ..words.values import Fit
from ..words.vocabulary import vocabulary
from .canvas import Canvas
from .rows import Entry

_FAR = 10**6
_MOST_ROWS = 100  # of one section
_BANNERS_IN_REACH = 20
_COST_OF_A_ROW = 0.3  # against a value's fit, for each row that a boundary lies from where the geometry puts it


class _Side(NamedTuple):
    """A heading beside the rows from `first` to `last`."""

    cell: Cell
    first: int
    last: int


class _Banner(NamedTuple):
    """A heading above the labels between two columns. `is_known` if its words are those of a section."""

    cell: Cell
    left: int
    right: int
    is_known: bool


class Sections:
    """Finds the headings among the labels that nothing answers, and takes them out of their `entries`."""

    def __init__(self, canvas: Canvas, entries: list[Entry]) -> None:
        self.canvas, self.labels, self.grid = canvas, canvas.lexicon.labels, canvas.grid
        self._by_row = {row: list(own) for row, own in groupby(entries, lambda entry: entry.row)}
        self._label_cells = {cell for entry in entries for cell in entry.labels}
        self._beside: dict[int, list[Cell]] = {}
        self._banners: list[_Banner] = []
        unanswered = [c for entry in entries for c in (entry.labels[:-1] if entry.answers else entry.labels)]
        unanswered = [cell for cell in dict.fromkeys(unanswered) if not canvas.lexicon.inline(cell)]
        names = [cell for cell in unanswered if self._is_beside(cell)]
        for side in self._sides(names):
            for row in range(side.first, side.last + 1):
                self._beside.setdefault(row, []).append(side.cell)
        canvas.take_as_labels(names)
        alone = {cell for entry in entries if not entry.answers for cell in entry.labels}
        alone.update(
            entry.labels[0] for entry in entries if entry.labels[1:] and self._heads_its_half(*entry.labels[:2])
        )
        for cell in (cell for cell in unanswered if cell in alone and cell not in canvas.taken):
            self._take_if_a_banner(cell)
        self._banner_rows = [banner.cell.row for banner in self._banners]
        for entry in entries:
            entry.labels = [cell for cell in entry.labels if cell not in canvas.taken]

    def over(self, label: Cell, row: int) -> list[str]:
        """Return the headings that reach a label, the outermost first."""
        sides = sorted((c for c in self._beside.get(row, ()) if c.right < label.column), key=lambda c: c.column)
        banner = self._banner_over(label, row)
        if not sides:
            return [banner.cell.text] if banner and (banner.is_known or self._names_a_part(banner.cell)) else []
        outer = [cell for cell in sides[-2:-1] if self.canvas.touch(cell, sides[-1])]
        return [cell.text for cell in (*outer, sides[-1])]

    def unknown_over(self, label: Cell, row: int) -> str:
        """Return the heading above a label if that is not known. It changes no meaning, but a mapping can name it."""
        banner = self._banner_over(label, row)
        return banner.cell.text if banner and not banner.is_known else ""

    def _heads_its_half(self, cell: Cell, following: Cell) -> bool:
        """Whether a part's name stands over labels of its own, and only shares a row with the other half's label."""
        is_apart = not self.canvas.are_near(cell, following)
        return self._is_over_labels(cell) and is_apart and self._names_a_part(cell) and self._stands_out(cell)

    def _is_over_labels(self, cell: Cell) -> bool:
        return any(c in self._label_cells for c in self.canvas.in_line(cell.bottom + 1, cell))

    def _names_a_part(self, cell: Cell) -> bool:
        return not vocabulary().words(cell.text).isdisjoint(self.labels.data["main_parts"])

    def _banner_over(self, label: Cell, row: int) -> _Banner | None:
        end = bisect_right(self._banner_rows, row)
        reaching = [
            banner
            for banner in self._banners[max(0, end - _BANNERS_IN_REACH) : end]
            if banner.left <= label.column <= banner.right
            and (banner.cell.row < row or banner.cell.column < label.column)
        ]

        def nearness(banner: _Banner) -> tuple[int, int, bool]:
            cell = banner.cell
            return cell.row, -max(cell.column - label.right, label.column - cell.right, 0), cell.column <= label.column

        return max(reaching, key=nearness, default=None)

    def _after(self, cell: Cell, row: int) -> Cell | None:
        return next((other for other in self.grid.across(row) if other.column > cell.right), None)

    def _is_beside(self, cell: Cell) -> bool:
        """Whether it stands in a margin, with rows of labels on its right."""
        if len(cell.text) > 60 or cell.text.endswith(":"):
            return False
        is_named = self.labels.parts_named(cell.text) is not None
        rows = range(cell.row, min(cell.bottom, cell.row + 12) + 1)
        afters = {after for row in rows if (after := self._after(cell, row))}
        if len(rows) > 1:
            labels = [c for c in afters if c in self._label_cells or c in self.canvas.labels]
            return len(labels) > (not is_named) and (is_named or all(self.canvas.are_near(cell, c) for c in labels))
        after = afters.pop() if afters else None
        if after is None or not (after in self._label_cells or after in self.canvas.row_numbers):
            return False
        neighbours = [c for row in (cell.row - 1, cell.row + 1) for c in self.canvas.in_line(row, cell)]
        is_in_a_margin = all(self._is_a_margin_name(other) for other in neighbours if other in self._label_cells)
        is_before_a_number = after in self.canvas.row_numbers and self.canvas.are_near(cell, after)
        return is_in_a_margin and (is_named or is_before_a_number) and not self.canvas.is_numbered(cell)

    def _is_a_margin_name(self, cell: Cell) -> bool:
        after = self._after(cell, cell.row)
        is_unanswered = after is None or after in self._label_cells or after in self.canvas.row_numbers
        return is_unanswered and (self.labels.parts_named(cell.text) is not None or not self.canvas.knows(cell))

    def _sides(self, names: list[Cell]) -> list[_Side]:
        """Find the rows that each name reaches: those it is merged over, or that rules or its neighbours bound."""
        sides = [_Side(c, c.row, min(c.bottom, c.row + _MOST_ROWS)) for c in names if c.bottom > c.row]
        margins: list[list[Cell]] = []
        for cell in (cell for cell in names if cell.bottom == cell.row):
            if margin := next((one for one in margins if one[-1].overlap(cell)), None):
                margin.append(cell)
            else:
                margins.append([cell])
        for margin in margins:
            sides += self._between_rules(margin) or self._between_neighbours(margin)
        return sides

    def _between_rules(self, margin: list[Cell]) -> list[_Side]:
        """The rules that cross a margin bound its sections, unless they part every row or leave two names together."""
        middle = (margin[0].column + margin[0].right) / 2
        rows = sorted({rule.row for rule in self.grid.rules if rule.first <= middle <= rule.last})
        sides = []
        for at, group in groupby(margin, lambda cell: bisect_right(rows, cell.row)):
            lines = list(group)
            first = max(self._free_run(lines[0], -1), rows[at - 1] if at else 0)
            last = min(self._free_run(lines[-1], 1), rows[at] - 1 if at < len(rows) else _FAR)
            sides.append(_Side(_as_one(lines), first, last))
            if lines[-1].row - lines[0].row > 2 * len(lines) - 2:
                return []
        is_ruled = rows and 2 * sum(side.first == side.cell.row for side in sides) < len(sides) + 1
        return sides if is_ruled and any(side.last > side.first for side in sides) else []

    def _free_run(self, cell: Cell, step: int) -> int:
        """The furthest row, up or down, to which the margin is empty and there are still labels beside it."""
        row = cell.row
        for further in range(row + step, row + step * _MOST_ROWS, step):
            if self.grid.in_line(further, cell) or not 0 < further <= max(self.grid.rows):
                break
            row = further if self._after(cell, further) else row
        return row

    def _between_neighbours(self, margin: list[Cell]) -> list[_Side]:
        """Names stand at the top of their rows, unless taking each as centred accounts for the rows exactly."""
        tops = [_Side(cell, cell.row, self._free_run(cell, 1)) for cell in margin]
        start = self._free_run(margin[0], -1)
        starts = [start]
        for cell in margin:
            starts.append(2 * cell.row - starts[-1] + 1)
        is_ordered = all(first <= cell.row for first, cell in zip(starts, margin, strict=False))
        if start == margin[0].row or len(margin) < 2 or not is_ordered or abs(starts[-1] - 1 - tops[-1].last) > 2:
            return tops
        sides = []
        for cell, following in zip(margin, [*margin[1:], None], strict=True):
            end = self._boundary(cell, following, 2 * cell.row - start + 1) if following else tops[-1].last + 1
            sides.append(_Side(cell, start, end - 1))
            start = end
        return sides

    def _boundary(self, upper: Cell, lower: Cell, expected: int) -> int:
        """The first row of the lower of two centred names: near where it is expected, and so that most values fit."""

        def fit(name: Cell, row: int) -> int:
            entries = [
                e for e in self._by_row.get(row, ()) if e.labels and e.answers and e.labels[-1].column > name.right
            ]
            labels = [(self.labels.under([name.text], e.labels[-1].text), e.answers[-1]) for e in entries[:1]]
            return sum(self.canvas.fit(label, cell) is Fit.SURE for label, cell in labels)

        rows = range(upper.row + 1, lower.row + 1)
        return max(
            rows,
            key=lambda first: (
                sum(fit(upper if row < first else lower, row) for row in rows) - _COST_OF_A_ROW * abs(first - expected)
            ),
        )

    def _take_if_a_banner(self, cell: Cell) -> None:
        """An unknown heading ends the section before it. As it may be a remark, it is still reported."""
        is_known = self._is_a_known_banner(cell) or self._heads_a_case(cell)
        row = self.canvas.own(cell.row)
        is_alone = all(other is cell or self.labels.parts_named(other.text) is not None for other in row)
        is_short = len(cell.text.split()) < 7 and not self.canvas.knows(cell) and ":" not in cell.text
        if is_known or (is_alone and is_short and self._is_over_labels(cell) and self._stands_out(cell)):
            self._banners.append(_Banner(cell, *self._reach(cell), is_known))
        if is_known:
            self.canvas.take_as_labels([cell])

    def _reach(self, cell: Cell) -> tuple[int, int]:
        """The columns between a banner's neighbours in its row, and no further than the other half of the form."""
        row = [
            c for c in self.grid.rows[cell.row] if c not in self.canvas.taken or c in (b.cell for b in self._banners)
        ]
        left = max((other.right + 1 for other in row if other.column < cell.column), default=0)
        right = min((other.column - 1 for other in row if other.column > cell.column), default=_FAR)
        halves = [b.cell.column - 1 for b in self._banners[-6:] if b.cell.column > cell.right and b.cell.row < cell.row]
        if halves and cell.width > 1 and (not self.grid.is_page or cell.right + 40 > halves[-1]):
            right = min(right, halves[-1])
        return left, right

    def _stands_out(self, cell: Cell) -> bool:
        """Whether it is wider than the cell under it, or in capitals or bold where that is not."""
        below = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        return any(
            (cell.width > other.width and not self.grid.is_page)
            or (cell.text.isupper() and not other.text.isupper())
            or (cell.is_bold and not other.is_bold)
            for other in below
        )

    def _heads_a_case(self, cell: Cell) -> bool:
        """Whether it is such as 'Minimum flow', over a flow of its own."""
        if not vocabulary().case_of_section(cell.text):
            return False
        below = (c for row in range(cell.bottom + 1, cell.bottom + 6) for c in self.canvas.own(row))
        inline = self.canvas.lexicon.inline
        labels = (self.labels.read(inline(c)[0][0] if inline(c) else c.text) for c in below if c in self._label_cells)
        return any(target.field == "condition.flow" and not target.case for label in labels for target in label.targets)

    def _is_a_known_banner(self, cell: Cell) -> bool:
        """A word such as 'Positioner' may also be a label that was left blank, and must then stand out."""
        if self.labels.parts_named(cell.text) is None:
            return False
        if self.canvas.is_numbered(cell) or cell.text.endswith((":", "..")):
            return self._stands_out(cell)
        if not self.canvas.lexicon.label(cell).fields:
            return True
        is_main = vocabulary().words(cell.text) <= set(self.labels.data["main_parts"])
        below = self.canvas.in_line(cell.bottom + 1, cell)[:1]
        return is_main or self._stands_out(cell) or any(self.labels.is_generic(other.text) for other in below)


def _as_one(lines: list[Cell]) -> Cell:
    """Join the lines of a name, such as BODY, AND and TRIM."""
    return lines[0]._replace(text=" ".join(cell.text for cell in lines), right=max(cell.right for cell in lines))
