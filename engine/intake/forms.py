"""Reads a one-valve form, such as ISA-20.50, by its labels rather than by where its cells are."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from ..units.spelling import quoted
from ..units.table import find_pressure_unit
from .cells import Collector, Context, with_size_unit
from .grid import Cell
from .headings import CASE, IGNORED, UNIT, Target, is_unit, unbracketed
from .words.spellings import spellings

Targets = tuple[Target | None, ...]

_NEARBY = (-2, -1, 1, 2)
_SHUT_OFF, _DESIGN = "(shut-off)", "(design)"
_OUTSIDE_THE_CASES = {
    (_SHUT_OFF, "condition.inlet_pressure"): "design.shutoff_pressure",
    (_SHUT_OFF, "condition.pressure_drop"): "design.shutoff_pressure",
    (_DESIGN, "condition.inlet_pressure"): "design.pressure",
    (_DESIGN, "condition.temperature"): "design.temperature",
}


@dataclass
class _Label:
    cell: Cell
    targets: Targets
    values: list[Cell] = field(default_factory=list)


class FormReader:
    def __init__(self, context: Context) -> None:
        self.context, self.grid, self.headings = context, context.grid, context.headings
        self.cells = [cell for row in self.grid.rows.values() for cell in row.values()]
        self.known = {
            (cell.row, cell.column) for cell in self.cells if not cell.is_number and self.headings.read(cell.text)
        }
        self.numbering = self._numbering()
        self.sections: list[Cell] = []
        self.cases: dict[int, str] = {}
        self.pairs: list[tuple[Target, Cell]] = []
        self.collector = Collector(context, self.grid.name or "the form")

    def read(self) -> None:
        self.context.learn_decimal_mark(self.cells)
        remarks = self._remarks_column()
        for cell in remarks[1:]:
            self._unused(cell, "the remark")
        aside = self.numbering | set(remarks)
        for row in self.grid.rows.values():
            cells = [cell for cell in row.values() if cell not in aside]
            if rest := self._after_case_heading(cells):
                for label in self._labels(rest):
                    self._take(label)
        # A drop at shut-off says more than the inlet pressure there.
        shutoffs = [pair for pair in self.pairs if pair[0].field == "design.shutoff_pressure"]
        spare = [pair for pair in shutoffs if pair[0].of == "condition.inlet_pressure" and len(shutoffs) > 1]
        for _, cell in spare:
            self._unused(cell)
        self.collector.put_valve_fields(pair for pair in self.pairs if pair not in spare)
        self.context.found.entries.append(self.collector.entry())

    def _numbering(self) -> set[Cell]:
        """Whole numbers that count the rows: they stand before text, and rise by small steps down their column."""
        by_column: dict[int, list[Cell]] = {}
        for row in self.grid.rows.values():
            for cell, following in pairwise([*row.values(), None]):
                is_before_text = following is None or not following.text[0].isdigit()
                if (
                    cell
                    and cell.text.rstrip(".").isdecimal()
                    and is_before_text
                    and not (
                        following and is_unit(following.text) and (following.row, following.column) not in self.known
                    )
                ):
                    by_column.setdefault(cell.column, []).append(cell)
        found = set()
        for cells in by_column.values():
            labelled = [cell for cell in cells if (cell.row, self.grid.end_of(cell)[1] + 1) in self.known]
            for first, second in pairwise(cells) if labelled else ():
                if 0 < int(second.text.rstrip(".")) - int(first.text.rstrip(".")) <= second.row - first.row:
                    found |= {first, second}
            found.update(cell for cell in cells if cell.column == min(self.grid.rows[cell.row]) and cell.column <= 2)
        return found

    def _remarks_column(self) -> list[Cell]:
        """The heading and cells of a last column of remarks on the rows beside it."""
        last = max((cell.column for cell in self.cells), default=0)
        column = [cell for cell in self.cells if cell.column == last]
        if len(column) < 2 or any(len(self.grid.rows[cell.row]) < 2 for cell in column[1:]):
            return []
        is_headed = [target and target.field for target in self.headings.read(column[0].text)] == ["notes"]
        return column if is_headed and not any((cell.row, last) in self.known for cell in column[1:]) else []

    def _after_case_heading(self, cells: list[Cell]) -> list[Cell]:
        """Takes up a row of case names, and returns the cells that are not part of it."""
        names: dict[Cell, str] = {}
        for cell in cells:
            words = self.headings.words(cell.text)
            special = {"shutoff": _SHUT_OFF, "design": _DESIGN}.get(" ".join(words))
            if (
                name := UNIT
                if set(words) & self.headings.unit_words and len(words) == 1
                else special or self.headings.case_named(cell.text)
            ):
                names[cell] = name
        cases = [name for name in names.values() if name not in (UNIT, _SHUT_OFF, _DESIGN)]
        between = [
            cell
            for cell in cells
            if names and min(names).column < cell.column < max(names).column and cell not in names
        ]
        if len(cases) < 1 or len(names) < 2 or any(cell.text[0].isdigit() for cell in between):
            return cells
        names |= {cell: cell.text.lower() for cell in between}
        self.cases = {
            column: name for cell, name in names.items() for column in range(cell.column, self.grid.end_of(cell)[1] + 1)
        }
        return [cell for cell in cells if cell not in names]

    def _labels(self, cells: list[Cell]) -> list[_Label]:
        labels: list[_Label] = []
        for cell, following in pairwise([*cells, None]):
            assert cell
            last = labels[-1] if labels else None
            if self._is_section(cell, following, last):
                self.sections.append(cell)
            elif last and self._is_value(cell, last):
                last.values.append(cell)
            else:
                labels.append(self._label(cell))
        return labels

    def _is_section(self, cell: Cell, following: Cell | None, last: _Label | None) -> bool:
        words = self.headings.words(cell.text)
        if words not in self.headings.sections | self.headings.neutral or not words or cell.text.endswith(":"):
            return False
        if last and not last.values and any(last.targets) and self._is_adjacent(last.cell, cell):
            return False
        is_tall = self.grid.end_of(cell)[0] > cell.row
        return (
            is_tall
            or following is None
            or (following.row, following.column) in self.known
            or self.headings.words(following.text) in self.headings.sections
        )

    def _is_adjacent(self, left: Cell, right: Cell) -> bool:
        return self.grid.end_of(left)[1] + 1 == right.column

    def _is_value(self, cell: Cell, label: _Label) -> bool:
        if cell.is_number or cell.fault or cell.text[0].isdigit() or spellings().means_unknown(cell.text):
            return True
        before = self.grid.at(cell.row, cell.column - 1)
        if cell.text.endswith(":") or before in self.numbering:
            return False
        specs = [(t, spec) for t in label.targets if t and (spec := self.context.spec(t))]
        if is_unit(cell.text) and (any(spec.is_numeric for _, spec in specs) or self.cases.get(cell.column) == UNIT):
            return True
        has_room = len(label.values) < len(label.targets or (None,))
        if has_room and any(spec.kind != "text" and self.context.fits(target, cell) for target, spec in specs):
            return True
        if (cell.row, cell.column) in self.known or self._inline(cell):
            return (
                has_room
                and not label.values
                and self._is_adjacent(label.cell, cell)
                and not self._in_label_column(cell)
            )
        if self._in_label_column(cell):
            is_awaited = label.cell.text.endswith(":") or self._is_adjacent(label.cell, cell)
            return has_room and not label.values and is_awaited
        return has_room or cell.column in self.cases

    def _in_label_column(self, cell: Cell) -> bool:
        return (
            any((cell.row + step, cell.column) in self.known for step in _NEARBY) and cell.column not in self.cases
        ) or sum((cell.row + step, cell.column) in self.known for step in _NEARBY) > 1

    def _inline(self, cell: Cell) -> _Label | None:
        """A label and its value in one cell, as in 'Tag: FV-101'."""
        text, colon, value = cell.text.partition(":")
        targets = self.headings.read(text) if colon and value.strip() else ()
        return _Label(cell, targets, [cell._replace(text=value.strip())]) if targets else None

    def _label(self, cell: Cell) -> _Label:
        section = self._section_of(cell)
        targets = self.headings.under([section.text] if section else [], cell.text)
        return self._inline(cell) or _Label(cell, targets)

    def _section_of(self, label: Cell) -> Cell | None:
        """The nearest section above or beside the label, with no other block of labels between them."""
        options = []
        for section in self.sections:
            bottom = self.grid.end_of(section)[0]
            is_past = bottom > section.row and label.row > bottom
            between = range(self.grid.end_of(section)[1] + 1, label.column)
            is_cut_off = any((label.row, column) in self.known for column in between)
            if section.column <= label.column and not is_past and not is_cut_off:
                options.append(section)
        return max(
            options,
            key=lambda section: (
                section.row if self.grid.end_of(section)[0] == section.row else label.row,
                section.column,
            ),
            default=None,
        )

    def _unused(self, cell: Cell, what: str = "the value") -> None:
        self.context.found.notice(
            self.grid.address(cell),
            f"{what} {quoted(cell.text)} is not used" + "; a mapping file can place it" * (what == "the label"),
        )

    def _take(self, label: _Label) -> None:
        first = next(filter(None, label.targets), None)
        if first is None or first.field in (CASE, UNIT):
            self._unused(label.cell, "the label" if label.values else "the text")
            return
        if first.field == IGNORED:
            return
        is_quantity = any((spec := self.context.spec(t)) and spec.is_numeric for t in label.targets if t)
        units = [
            c
            for c in label.values
            if is_quantity
            and not c.text[0].isdigit()
            and (is_unit(c.text) or (self.cases.get(c.column) == UNIT and self._is_in_table(label)))
        ]
        values = [cell for cell in label.values if cell not in units]
        units = [cell for cell in units if not spellings().means_unknown(cell.text)]
        if self._is_in_table(label) and any(self.cases.get(cell.column, UNIT) != UNIT for cell in values):
            for cell in values:
                self._take_case_value(label, cell, units)
        else:
            self._take_values(label.targets, values, units)

    def _is_in_table(self, label: _Label) -> bool:
        is_per_case = any(t and not t.case and self.headings.per_case(t.field) for t in label.targets)
        return bool(self.cases) and is_per_case and label.cell.column < min(self.cases)

    def _with_units(self, targets: Targets, cell: Cell, units: list[Cell]) -> Targets:
        """The unit just after the value, or else the last one before it."""
        after = [unit for unit in units if self._is_adjacent(cell, unit) and unit.column > cell.column]
        unit = next(iter(after or [u for u in reversed(units) if u.column < cell.column] or units), None)
        if unit is None:
            return targets
        text = unbracketed(unit.text)
        parts = [part.strip() for part in text.split(" / " if " / " in text else "/")] if not is_unit(text) else []
        parts = parts if len(parts) == len(targets) else [text] * len(targets)
        return tuple(target and replace(target, unit=part) for target, part in zip(targets, parts, strict=True))

    def _take_case_value(self, label: _Label, cell: Cell, units: list[Cell]) -> None:
        columns = range(cell.column, self.grid.end_of(cell)[1] + 1)
        cases = [case for case in dict.fromkeys(map(self.cases.get, columns)) if case and case != UNIT]
        if spellings().means_unknown(cell.text):
            return
        targets = self._with_units(label.targets, cell, units)
        every_case = [case for case in dict.fromkeys(self.cases.values()) if case not in (UNIT, _SHUT_OFF, _DESIGN)]
        leads_alone = cases == every_case[:1] and set(label.values) == {cell, *units}
        for target, part in self._placed(targets, cell) if cases else ():
            # A word that stands alone in the first column runs on across the row. A number stays with its case.
            is_word = (spec := self.context.spec(target)) and not spec.is_numeric
            for case in every_case if leads_alone and is_word else cases:
                outside, per_case = _OUTSIDE_THE_CASES.get((case, target.field)), self.headings.per_case(target.field)
                is_absolute = (find_pressure_unit(target.unit) or (None, None))[1] == "absolute"
                if outside and len(cases) == 1 and not (is_absolute and case == _SHUT_OFF):
                    self.pairs.append((replace(target, field=outside, of=target.field), part))
                elif case not in (_SHUT_OFF, _DESIGN):
                    self.pairs.append((replace(target, field=per_case, case=case) if per_case else target, part))
                elif len(cases) == 1:
                    self._unused(cell)
        if not cases:
            self._unused(cell)

    def _placed(self, targets: Targets, cell: Cell) -> list[tuple[Target, Cell]]:
        """An ambiguous value is reported, and the rest of the form is still read."""
        try:
            return [(targets[0], cell)] if len(targets) == 1 and targets[0] else self.context.split(targets, cell)
        except ValueError as error:
            self.context.found.problem(self.grid.address(cell), str(error))
            return []

    def _take_values(self, targets: Targets, values: list[Cell], units: list[Cell]) -> None:
        pairs: list[tuple[Target, Cell]] = []
        if len(values) >= len(targets):
            for index, cell in enumerate(values):
                target = self._with_units(targets, cell, units)[index] if index < len(targets) else None
                if target:
                    pairs.append((target, cell))
                elif not spellings().means_unknown(cell.text):
                    self._unused(cell)
        else:
            pairs = [pair for cell in values for pair in self._placed(self._with_units(targets, cell, units), cell)]
        for target, cell in pairs:
            is_bare_size = not target.unit and (spec := self.context.spec(target)) and spec.kind == "size"
            self.pairs.append((with_size_unit(target, [cell.text]) if is_bare_size else target, cell))
