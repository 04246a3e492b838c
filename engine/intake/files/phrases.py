"""From the characters of a page to phrases: words that stand together on one line. Lengths are in points."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from .runs import Run, as_seen

Character = dict[str, Any]
Rule = tuple[float, float, float]  # where it stands, and where it starts and ends

# Shares of the font's size.
_WORD_GAP, _PHRASE_GAP, _TYPEWRITER_GAP = 0.15, 0.65, 0.9
_FAR = float("inf")
_DESCENT = 0.2
_ALIGNED = 1.0  # points
_SYMBOLS = {"ZapfDingbats": {"3": "✓", "4": "✔", "7": "✗", "8": "✘", "n": "■", "o": "☐", "q": "☐"}}
_WINGDINGS = str.maketrans({"\uf0a8": "☐", "\uf06f": "☐", "\uf071": "☐", "\uf0fd": "☒", "\uf0fe": "☑", "\uf0fc": "✓"})


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Phrase(NamedTuple):
    """`left_out` are its struck-out parts and note marks, each with the reason."""

    text: str
    box: Box
    size: float
    is_turned: bool = False
    left_out: tuple[tuple[str, str], ...] = ()


class Rules:
    """The level and upright lines that are drawn on a page."""

    def __init__(self, level: list[Rule], upright: list[Rule]) -> None:
        self.level, self.upright = _joined(level), _joined(upright)

    @staticmethod
    def _between(rules: list[Rule], low: float, high: float, across: float) -> Iterator[Rule]:
        within = rules[bisect_left(rules, (low,)) : bisect_right(rules, (high,))]
        return (rule for rule in within if rule[1] - 0.5 <= across <= rule[2] + 0.5)

    def part(self, left: float, right: float, height: float) -> bool:
        return any(self._between(self.upright, left, right, height))

    def strike(self, character: Character, line: list[Character]) -> bool:
        """A line through the middle of a character, unless it runs on well past the text as a border would."""
        top, height = character["top"], character["bottom"] - character["top"]
        through = self._between(self.level, top + 0.35 * height, top + 0.7 * height, _centre(character))
        return any(rule[1] > line[0]["x0"] - height and rule[2] < line[-1]["x1"] + height for rule in through)

    def around(self, box: Box) -> Box | None:
        """The ruled box that holds this one. A line under a value is no side of it."""
        left = max(self._between(self.upright, -_FAR, box.left + 1.5, box.middle), default=None)
        right = next(self._between(self.upright, box.right - 1.5, _FAR, box.middle), None)
        return self.band(box, left[0] + 3, right[0] - 3, (left[0], right[0])) if left and right else None

    def band(self, box: Box, start: float, end: float, sides: tuple[float, float]) -> Box | None:
        """Between the nearest rules above and below that run from `start` to `end`."""
        inset = min((box.bottom - box.top) * 0.3, 3)
        above = [rule[0] for rule in self._between(self.level, -_FAR, box.top + inset, start) if rule[2] >= end]
        below = (rule[0] for rule in self._between(self.level, box.bottom - inset, _FAR, start) if rule[2] >= end)
        bottom = next(below, None)
        return Box(sides[0], above[-1], sides[1], bottom) if above and bottom else None


def _joined(rules: list[Rule]) -> list[Rule]:
    """A border is often drawn a cell at a time."""
    whole: list[Rule] = []
    for place, start, end in sorted((round(place * 2) / 2, start, end) for place, start, end in rules):
        if whole and whole[-1][0] == place and start <= whole[-1][2] + _ALIGNED:
            whole[-1] = (place, whole[-1][1], max(end, whole[-1][2]))
        else:
            whole.append((place, start, end))
    return whole


def _centre(character: Character) -> float:
    return float(character["x0"] + character["x1"]) / 2


def _baseline(character: Character) -> float:
    return float(character["bottom"] - _DESCENT * character["size"])


def phrases_of(characters: list[Character], rules: Rules) -> list[Phrase]:
    level, turned, seen = [], [], set()
    for character in characters:
        key = (character["text"], round(character["x0"]), round(character["top"]))  # bold can be a second printing
        if character["text"].strip() and key not in seen:
            seen.add(key)
            along, up = map(abs, character["matrix"][:2])
            if up < 0.1 * along:
                level.append(character)
            elif along < 0.1 * up:  # anything between the two is a watermark
                turned.append(character)
    lines = [list(_split(line, rules)) for line in _lines(level)]
    pieces = (piece for index, line in enumerate(lines) for run in line for piece in _unglued(run, lines, index))
    return [*(_phrase(piece, rules) for piece in pieces), *_turned_phrases(turned)]


def _lines(characters: list[Character]) -> list[list[Character]]:
    """Characters on one baseline. Smaller ones that are raised or lowered join the line of their neighbour."""
    lines: list[list[Character]] = []
    for character in sorted(characters, key=_baseline):
        if not lines or _baseline(character) - _baseline(lines[-1][0]) > 0.15 * character["size"]:
            lines.append([])
        lines[-1].append(character)
    for index, line in enumerate(lines):
        line.sort(key=lambda c: c["x0"])
        near = [o for o in lines[max(0, index - 3) : index + 4] if o and line and o is not line]
        near = [o for o in near if abs(_baseline(o[0]) - _baseline(line[0])) < 0.6 * max(c["size"] for c in o)]
        for character in list(line) if near else ():
            if home := next((other for other in near if any(_hangs_on(character, c) for c in other)), None):
                line.remove(character)
                home.append(character)
    return [sorted(line, key=lambda c: c["x0"]) for line in lines if line]


def _hangs_on(small: Character, other: Character) -> bool:
    host = other.get("host", other)
    if small["size"] < 0.9 * host["size"] and -0.5 < small["x0"] - other["x1"] < 0.35 * host["size"]:
        small["host"] = host
        return True
    return False


def _split(line: list[Character], rules: Rules) -> Iterator[list[Character]]:
    """At each wide gap and upright rule, and where a word starts in another font."""
    start = 0
    for index, (before, after) in enumerate(pairwise(line), start=1):
        gap, size = after["x0"] - before["x1"], max(before["size"], after["size"])
        font = before["fontname"].lower()
        widest = _TYPEWRITER_GAP if any(name in font for name in ("courier", "mono", "consol")) else _PHRASE_GAP
        is_typed_in = (
            before["fontname"] != after["fontname"]
            and _is_spaced(before, after)
            and after["text"].isascii()
            and "host" not in after
        )
        if (
            is_typed_in
            or gap > widest * size
            or (gap > 0.5 and rules.part(before["x1"] - 0.5, after["x0"] + 0.5, after["bottom"] - 3))
        ):
            yield line[start:index]
            start = index
    yield line[start:]


def _is_spaced(before: Character, after: Character) -> bool:
    return bool(after["x0"] - before["x1"] > _WORD_GAP * max(before["size"], after["size"]))


def _unglued(run: list[Character], lines: list[list[list[Character]]], index: int) -> list[list[Character]]:
    """Headings that nearly touch come apart where they line up with the separate figures below them."""
    gaps = [place for place, pair in enumerate(pairwise(run), start=1) if _is_spaced(*pair)]
    below = [line for line in lines[index + 1 : index + 6] if len(line) > 2] if gaps else []
    for edge, end, before in (("x1", -1, -1), ("x0", 0, 0)):
        columns = [[other[end][edge] for other in line if other[0]["text"].isdigit()] for line in below]

        def is_aligned(place: float, columns: list[list[float]] = columns) -> bool:
            return sum(any(abs(place - other) < _ALIGNED for other in line) for line in columns) > 1

        cuts = [gap for gap in gaps if is_aligned(run[gap + before][edge])] if is_aligned(run[end][edge]) else []
        if cuts:
            return [run[start:stop] for start, stop in pairwise([0, *cuts, len(run)])]
    return [run]


def _text(character: Character) -> str:
    text: str = character["text"]
    return _SYMBOLS.get(character["fontname"], {}).get(text) or text.translate(_WINGDINGS)


def _bounds(run: list[Character]) -> Box:
    body = [character for character in run if "host" not in character] or run
    top, bottom = min(c["top"] for c in body), max(c["bottom"] for c in body)
    return Box(min(c["x0"] for c in run), top, max(c["x1"] for c in run), bottom)


def _phrase(run: list[Character], rules: Rules) -> Phrase:
    def style(pair: tuple[Character, Character]) -> tuple[bool, bool]:
        character = pair[1]
        is_raised = "host" in character and _baseline(character) < _baseline(character["host"])
        return bool(rules.level) and rules.strike(character, run), is_raised

    text, left_out = as_seen(
        [
            Run("".join(" " * _is_spaced(*pair) + _text(pair[1]) for pair in pairs), *marks)
            for marks, pairs in groupby(zip([run[0], *run], run, strict=False), style)
        ]
    )
    return Phrase(text.strip(), _bounds(run), max(c["size"] for c in run), left_out=tuple(left_out))


def _turned_phrases(characters: list[Character]) -> Iterator[Phrase]:
    """Text that runs up or down the page, as the headings of sections often do."""
    for _, group in groupby(sorted(characters, key=lambda c: round(c["x0"])), lambda c: round(c["x0"])):
        column = sorted(group, key=lambda c: c["top"])
        size = column[0]["x1"] - column[0]["x0"]
        cuts = [n for n, (a, b) in enumerate(pairwise(column), start=1) if b["top"] - a["bottom"] > _PHRASE_GAP * size]
        for run in (column[start:stop] for start, stop in pairwise([0, *cuts, len(column)])):
            spaced = (
                " " * (b["top"] - a["bottom"] > _WORD_GAP * size) + b["text"] for a, b in pairwise([run[0], *run])
            )
            text = "".join(spaced)
            yield Phrase(text[::-1] if run[0]["matrix"][1] > 0 else text, _bounds(run), size, is_turned=True)
