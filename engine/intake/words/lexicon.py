"""The labels, values and mapping with which one file is read."""

import re
from collections.abc import Mapping as Table
from dataclasses import dataclass
from functools import cache
from itertools import islice

from ...model.subjects import Subject
from ..files.grid import Cell, Grid
from .labels import Labels
from .mapping import Mapping
from .meanings import UNKNOWN, Label
from .numbers import Numbers
from .values import Values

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
        if cell.fault or len(text) > 400 or not (":" in text[:-1] or "\n" in text or " = " in text or "..." in text):
            return []
        pieces = _between_colons(text)
        if len(pieces) > 1 and (self.labels.knows(pieces[0]) or len(pieces) > 2):
            return self._inline_pairs(cell, pieces)
        head, _, rest = text.partition("\n")
        if rest and not self.labels.knows(text) and (label := self.labels.read(head)).targets:
            value = cell._replace(text=rest)
            if not label.fields or self.values.fit(label, value):
                return [(head, value)]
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
        return found if any(self.labels.knows(label) for label, _ in found) else []


def _between_colons(text: str) -> list[str]:
    return [piece.strip(" ") for piece in re.split(r"(?: ?\.){3,} ?:?|(?<!\d):|:(?!\d)| = ", text)]
