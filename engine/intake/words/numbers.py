"""Numbers in the cells of one file, whose decimal mark is settled once."""

import re
from collections.abc import Iterable
from functools import cached_property

from ..files.grid import Grid
from .units import as_unit

_NUMBER = re.compile(r"[-+−]?\d[\d.,]*")
_GROUPED = {mark: re.compile(rf"[-+−]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}
_PLAIN = re.compile(r"[-+−]?(\d+|\d{1,3}([.,]\d{3})+)[.,]\d+")
_STEEL_NUMBER = re.compile(r"1\.[047]\d{3}")
_TIMES_TEN = re.compile(r"(?<=\d) ?[x×*·] ?10\^([-+]?\d{1,2})")
_OUTWEIGHS = 4  # item numbers such as 2.1 may stand in a file of decimal commas


class Numbers:
    def __init__(self, grids: Iterable[Grid], stated_mark: str = "") -> None:
        self.grids, self.stated_mark = list(grids), stated_mark

    @cached_property
    def _seen(self) -> dict[str, int]:
        """How many numbers can be read only one way, such as 5,8 or 0.996, by their decimal mark."""
        seen = {".": 0, ",": 0}
        for row in (row for grid in self.grids for row in grid.rows.values()):
            for cell in row[1:] if len(row) > 1 else row:
                number = not cell.is_number and _NUMBER.match(cell.text)
                if number and _PLAIN.fullmatch(digits := number[0]) and not _STEEL_NUMBER.fullmatch(cell.text):
                    rest, last = cell.text[number.end() :].strip(), max(".,", key=digits.rfind)
                    if rest and not as_unit(rest):
                        continue
                    if not _GROUPED[last].fullmatch(digits):
                        seen[last] += 1
                    elif digits.count(last) > 1:
                        seen["." if last == "," else ","] += 1
        return seen

    @cached_property
    def decimal_mark(self) -> str:
        """Empty where the file does not show it."""
        points, commas = (0, 0) if self.stated_mark else self._seen.values()
        if points > _OUTWEIGHS * commas or commas > _OUTWEIGHS * points:
            return "." if points > commas else ","
        return self.stated_mark or ("." if not points and self.grids[0].delimiter == "," else "")

    def plain(self, text: str) -> str:
        """The text with its leading number as the model reads it. Raises ValueError if that is ambiguous."""
        text = _TIMES_TEN.sub(r"e\1", text) if "^" in text else text
        number = _NUMBER.match(text)
        if (
            not number
            or (mark := number[0][-4:-3]) not in _GROUPED
            or not _GROUPED[mark].fullmatch(digits := number[0])
        ):
            return text
        if digits.count(mark) > 1 or (self.decimal_mark and mark != self.decimal_mark):
            return digits.replace(mark, "") + text[number.end() :]
        if self.decimal_mark:
            return digits.replace(mark, ".") + text[number.end() :]
        if mark == "," or self._seen[","] or self.grids[0].delimiter == ";":
            raise ValueError(
                f"'{digits}' could mean {digits.replace(mark, '')} or a decimal, and the file does not show which; "
                "write it without the mark, or give decimal_mark in a mapping"
            )
        return text
