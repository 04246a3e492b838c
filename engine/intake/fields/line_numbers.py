"""The size and the flange class within a line number, such as 6"-P-2101-150#-H."""

import re
from collections.abc import Iterable

from ...model.words import CLASSES
from ...units.sizes import read_size
from ..files.grid import Grid
from .claims import size_unit

_SIZE = re.compile(
    r"(?:^|(?<=[-_ ]))(DN ?\d+|(?:\d[- .]\d/\d|\d/\d|\d?[¼½¾]|\d{1,2}(?:\.\d+)?) ?(?:[\"”]|''|in\b)|\d+ ?(?:mm|NB)\b)",
    re.IGNORECASE,
)
_CLASS = re.compile(r"(?:^|(?<=[-_ ]))(\d{3,4} ?(?:#|LB\b)|CL ?\d{3,4}|PN ?\d{2,3})(?=$|[-_ ])", re.IGNORECASE)
_LEGEND = re.compile(r"line (?:number|no|designation)[^:=]{0,20}[:=]\s*(.+-.+)", re.IGNORECASE)


def _parts(number: str) -> list[str]:
    return [part.strip() for part in re.split(r"(?<!^\d)-|-(?!\d/\d)", number)]


class LineNumbers:
    """A bare figure counts only where a legend on the worksheet says which part of the number it is."""

    def __init__(self, grid: Grid, numbers: Iterable[str]) -> None:
        legends = (_LEGEND.search(cell.text) for cell in grid if len(cell.text) > 25 and "-" in cell.text)
        names = next((_parts(legend[1].lower()) for legend in legends if legend), [])
        self._size_at = next((at for at, name in enumerate(names) if re.search(r"size|\bnps|\bdn\b|diam", name)), None)
        self._class_at = next(
            (at for at, name in enumerate(names) if re.search(r"rating|(flange|pressure|ansi|asme) class", name)), None
        )
        self._unit = ""
        if self._size_at is not None:
            stated = re.search(r"\b(dn|mm)\b|\b(nps|in|inch|inches)\b", names[self._size_at])
            own = size_unit(self._at(number, self._size_at) for number in numbers)
            self._unit = own or ("" if not stated else "DN" if stated[1] else "in")

    @staticmethod
    def _at(number: str, index: int | None) -> str:
        parts = _parts(number)
        return parts[index] if index is not None and index < len(parts) else ""

    def size(self, number: str) -> str | None:
        found = [match[1] for match in _SIZE.finditer(number[:80])]
        if not found and self._unit:
            bare = self._at(number, self._size_at)
            found = [f"DN{bare}" if self._unit == "DN" else f"{bare} in"]
        return found[0] if len(found) == 1 and read_size(found[0]) else None

    def flange_class(self, number: str) -> str | None:
        found = _CLASS.search(number[:80])
        text = found[1] if found else self._at(number, self._class_at)
        return (
            text
            if text.upper().startswith("PN") or (re.sub(r"\D", "", text) in CLASSES and (found or text.isdigit()))
            else None
        )
