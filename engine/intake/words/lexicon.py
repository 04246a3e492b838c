"""The labels, values and mapping with which one file is read."""

import re
from collections.abc import Mapping as Table
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from ...model.subjects import Subject
from ..files.grid import Cell, Grid
from .labels import Labels
from .mapping import Mapping
from .meanings import UNKNOWN, Label
from .numbers import Numbers
from .tags import is_a_valves_tag
from .units import as_unit
from .values import Values

_SHORT_LABEL = re.compile(r"[A-Z][a-z.]{2,}(?: [\w.]+){0,2}")
_MAY_BE_INLINE = re.compile(r":.|\n| = |\.\.\.|[A-Za-z.] \S*\d", re.DOTALL)
_ENDS_IN_A_VALUE = re.compile(r"([A-Za-z][^\d]*?) (\S*\d.*)")
_ROWS_SAMPLED = 80
_PLAINLY_ONE_LANGUAGE, _FEWEST_TRANSLATED = 14, 4  # fields


@cache
def _built_in(subject: Subject, is_bilingual: bool) -> Labels:
    return Labels(subject, is_bilingual=is_bilingual)


def labels_for(subject: Subject, own: Table[str, str], is_bilingual: bool = False) -> Labels:
    return Labels(subject, own, is_bilingual) if own else _built_in(subject, is_bilingual)


@dataclass
class Lexicon:
    labels: Labels
    values: Values
    mapping: Mapping
    _inline: dict[Cell, list[tuple[str, Cell]]] = field(default_factory=dict)

    @classmethod
    def of(cls, grids: list[Grid], subject: Subject, mapping: Mapping) -> "Lexicon":
        labels = labels_for(subject, mapping.columns)
        lexicon = cls(labels, Values(labels, mapping, Numbers(grids, mapping.decimal_mark)), mapping)
        if lexicon._is_bilingual(grids):
            labels = labels_for(subject, mapping.columns, is_bilingual=True)
            return cls(labels, Values(labels, mapping, lexicon.values.numbers), mapping)
        return lexicon

    def _is_bilingual(self, grids: list[Grid]) -> bool:
        """Whether many fields are named only by labels of which a half is unknown."""
        rows = islice((row for grid in grids for row in grid.rows.values()), _ROWS_SAMPLED)
        plain, others = set[str](), []
        for cell in (cell for row in rows for cell in row if not cell.text[0].isdigit()):
            label = self.labels.read(cell.text)
            if len(cell.text) < 5:  # a symbol is in no language
                continue
            if label.targets and not label.names(UNKNOWN):
                plain.update(target.field for target in label.fields)
            else:
                others.append(cell)
            if len(plain) >= _PLAINLY_ONE_LANGUAGE:
                return False
        halves, fields = labels_for(self.labels.subject, {}, is_bilingual=True), self.labels.subject.fields
        translated = {
            target.field
            for cell in others
            for target in halves.read(cell.text).fields
            if fields[target.field].kind != "text" and not self.inline(cell)
        }
        return len(translated - plain) >= max(_FEWEST_TRANSLATED - (len(plain) < 2), len(plain) / 3)

    def label(self, cell: Cell) -> Label:
        """Most cells are figures, which are passed over without a look at their words."""
        is_figure = cell.is_number or cell.fault or (cell.text[0].isdigit() and " " not in cell.text)
        return Label(cell.text) if is_figure else self.labels.read(cell.text)

    def inline(self, cell: Cell) -> list[tuple[str, Cell]]:
        """Labels that share the cell with their values: 'Size: 2 in  Class: 300', or a label over its value."""
        text = cell.text
        if cell.fault or cell.is_number or len(text) > 400 or not _MAY_BE_INLINE.search(text):
            return []
        if (found := self._inline.get(cell)) is None:
            found = self._inline[cell] = self._split(cell)
        return found

    def _split(self, cell: Cell) -> list[tuple[str, Cell]]:
        text = cell.text
        pieces = _between_colons(text)
        if len(pieces) > 1 and (self.labels.knows(pieces[0]) or len(pieces) > 2 or _SHORT_LABEL.fullmatch(pieces[0])):
            return self._inline_pairs(cell, pieces)
        head, _, rest = text.partition("\n")
        if rest and not self.labels.knows(text) and (label := self.labels.read(head)).targets:
            value = cell._replace(text=rest)
            if not label.fields or self.values.fit(label, value):
                return [(head, value)]
        return self._run_together(cell)

    def _run_together(self, cell: Cell) -> list[tuple[str, Cell]]:
        """With no more than a space between them, only a tag or a quantity with its unit is sure enough."""
        found = (
            _ENDS_IN_A_VALUE.fullmatch(cell.text) if len(cell.text) < 120 and not self.labels.knows(cell.text) else None
        )
        if found and len((label := self.labels.read(found[1])).fields) == 1:
            value, spec = cell._replace(text=found[2]), self.labels.subject.fields[label.fields[0].field]
            is_quantity = spec.takes_a_unit and spec.kind != "size" and as_unit(found[2].lstrip("-0123456789., "))
            if (
                is_a_valves_tag(value.text)
                if label.names("tag")
                else is_quantity and self.values.fitting(label.fields[0], value.text)
            ):
                return [(found[1], value)]
        return []

    def _inline_pairs(self, cell: Cell, pieces: list[str]) -> list[tuple[str, Cell]]:
        pairs, label, value = [], pieces[0], pieces[1]
        for piece in pieces[2:]:
            words = value.split(" ") if "\n" not in value else value.rsplit("\n", 1)
            cuts = range(max(0, len(words) - 4), len(words))
            cut = next((cut for cut in cuts if self.labels.knows(" ".join(words[cut:]))), 1 if "\n" in value else None)
            if cut is None:
                value = f"{value}: {piece}"
            else:
                pairs.append((label, " ".join(words[:cut])))
                label, value = " ".join(words[cut:]), piece
        pairs.append((label, value))
        found = [(label, cell._replace(text=text)) for label, value in pairs if (text := value.strip(" ,;\n"))]
        return found if len(found) == 1 or any(self.labels.knows(label) for label, _ in found) else []


def _between_colons(text: str) -> list[str]:
    return [piece.strip(" ") for piece in re.split(r"(?: ?\.){3,} ?:?|(?<!\d):|:(?!\d)| = ", text)]
