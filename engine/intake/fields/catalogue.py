"""A user's catalogue of valves, from tables of Cv against travel in the layouts that vendors publish."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

from pydantic import ValidationError

from ...model import words as w
from ...model.parts import Problem
from ...model.section import Section
from ...model.sheet import TravelPoint, Valve
from ...model.subjects import VALVE
from ...units import quantities as q
from ...units.numbers import split_number
from ...units.sizes import read_size
from ...units.spelling import quoted
from ...units.table import CV_PER_KV
from ..files.books import read_book
from ..files.grid import Cell
from ..files.text import UnreadableError
from ..layout.capacities import Row, Table, column_named, tables_in
from ..problems import problems_from
from ..words.lexicon import Lexicon
from ..words.mapping import Mapping
from ..words.meanings import Label, Target
from ..words.spellings import spellings
from ..words.vocabulary import vocabulary
from .accounts import counted, listing
from .claims import size_unit

_FULL = "100"
_WORDS = ("type", "trim", "characteristic")
_SIZE_IN_A_TITLE = re.compile(
    r"(?:DN|NPS) ?\d[\d./-]*|(?<![\w./-])(?:\d[ -])?[\d./½¾¼]+[ -]?(?:[\"”]|in\b|inch)", re.IGNORECASE
)
_NO_TYPE = re.compile(
    r"(?:valve|contoured|parabolic|percent(?:age)?|linear) plug|(?:dis[ck]|opening|ball|plug|rotation|travel) (?:angle|rotation|position)"
    r"|^angle\b(?! (?:valve|body))|angle of|(?:percent|%) (?:of|open\w*|travel)|\(%\)|(?<=\d) ?%",
    re.IGNORECASE,
)
_MOST_NOTICES = 5


class _Trim(Section):
    type: w.ValveType
    size: q.NominalSize
    model: w.Text | None = None
    trim: w.Trim = "standard"
    characteristic: w.Characteristic | None = None
    kd: q.Factor | None = None
    rangeability: Annotated[float, q.number_from(2, 10_000)] | None = None


@dataclass(frozen=True)
class Listing:
    """One trim in one body. `rows` run up to full travel."""

    type: str
    size: float
    model: str | None
    trim: str
    characteristic: str | None
    kd: float | None
    rangeability: float | None
    rows: tuple[TravelPoint, ...]


@dataclass
class _Draft:
    """`points` are the figures at each travel, by coefficient."""

    place: str
    about: dict[str, str]
    points: dict[str, dict[str, str]] = field(default_factory=dict)
    fault: str = ""


class CatalogueReader:
    """A trim that cannot be used is left out with a notice."""

    def __init__(self, file: str, content: bytes) -> None:
        self.file, self.notices = file, list[Problem]()
        grids = read_book(file, content, lambda text: bool(column_named(text)[0])).grids
        self.values = Lexicon.of(grids, VALVE, Mapping()).values
        self.tables = [table for grid in grids for table in tables_in(grid) if table.rows]
        self._unfamiliar: list[str] = []

    def listings(self) -> list[Listing]:
        """Raises UnreadableError if there is none."""
        drafts = [draft for table in self.tables for draft in self._drafts(table)]
        found = [found for draft in drafts if (found := self._listing(draft))]
        bad = [draft for draft in drafts if draft.fault]
        if not found:
            expected = "expected a valve type, sizes, and Cv at each travel or at full travel"
            raise UnreadableError(
                f"holds no valve that can be used: {bad[0].place}: {bad[0].fault}"
                if bad
                else f"holds no valves; {expected}"
            )
        for draft in bad[:_MOST_NOTICES]:
            self._notice(draft.place, f"this trim is left out: {draft.fault}")
        if rest := bad[_MOST_NOTICES:]:
            self._notice(listing(draft.place for draft in rest), f"{counted(len(rest), 'more trim')} left out as well")
        if unused := [(table.grid.address(cell), cell.text) for table in self.tables for cell in table.unused]:
            self._notice(unused[0][0], f"these columns are not used: {listing(quoted(text) for _, text in unused)}")
        if self._unfamiliar:
            self._notice("", f"these words are not known, and are not used: {listing(map(quoted, self._unfamiliar))}")
        return found

    def _notice(self, place: str, message: str) -> None:
        self.notices.append(Problem(file=self.file, location=place, message=message))

    def _drafts(self, table: Table) -> list[_Draft]:
        """A trim goes on until a row names another, or gives a figure that it already has."""
        drafts: list[_Draft] = []
        latest: dict[tuple[Any, ...], _Draft] = {}
        for_all: dict[str, dict[str, str]] = {}
        sizes = [h.size for row in table.rows for h, _ in row.figures] + [
            row.about["size"][0].text for row in table.rows if "size" in row.about
        ]
        bare_unit, carried = size_unit(sizes), dict[str, tuple[Cell, str]]()
        words = {word for title in table.titles for word in vocabulary().words(title)}
        usual = "kv" if words & {"kv", "kvs"} and "cv" not in words else "cv"
        factors = Counter(
            cell.text for row in table.rows for cell, _ in [row.about.get("coefficient") or (None, "")] if cell
        )
        for row in table.rows:
            stated = row.about.get("coefficient")
            name = stated[0].text if stated else usual
            is_for_all = (
                name not in ("cv", "kv")
                and "size" not in row.about
                and factors[name] == 1 < len(table.rows) - len(factors)
            )
            is_new_size = "size" in row.about and row.about["size"][0].text != (
                carried["size"][0].text if "size" in carried else ""
            )
            own = {key: value for key, value in row.about.items() if key != "coefficient"}
            carried = {key: value for key, value in carried.items() if key != "port" or not is_new_size} | own
            is_wide = any(heading.travel for heading, _ in row.figures)
            is_beside_sizes = any(heading.size for heading, _ in row.figures)
            for heading, cell in row.figures:
                if spellings().means_unknown(cell.text):
                    continue
                figure = (heading.name if not heading.travel or not stated else "") or name
                travel = heading.travel or (
                    _FULL if is_wide or "travel" not in carried else self._travel(table, *carried["travel"])
                )
                if (is_for_all or is_beside_sizes) and not heading.size:
                    for_all.setdefault(travel, {})[figure] = self._number(cell)
                    continue
                about = self._about(
                    table, row, carried, heading.size and (cell._replace(text=heading.size), heading.unit), bare_unit
                )
                draft = latest.get(key := tuple(about.items()))
                is_capacity = figure in ("cv", "kv")
                is_restated = (
                    is_wide and not heading.travel
                    if is_capacity
                    else draft and draft.points.get(travel, {}).get(figure) == self._number(cell)
                )
                if draft is None or (figure in draft.points.get(travel, ()) and not is_restated):
                    drafts.append(draft := _Draft(table.grid.place(f"row {row.number}"), about))
                    latest[key] = draft
                if is_wide and not heading.travel:  # one figure for the whole travel
                    draft.points.setdefault("", {})[figure] = self._number(cell)
                else:
                    draft.points.setdefault(travel, {})[figure] = self._number(cell)
        for draft in drafts:
            overall = {name: text for name, text in draft.points.pop("", {}).items() if name not in ("cv", "kv")}
            draft.points = {travel: for_all.get(travel, {}) | overall | own for travel, own in draft.points.items()}
        return drafts

    def _number(self, cell: Cell) -> str:
        try:
            return (
                cell.text if cell.is_number else self.values.numbers.plain(re.sub(r"\s*(\(\d\)|\*+)$", "", cell.text))
            )
        except ValueError:
            return f"{cell.text} (ambiguous)"

    def _travel(self, table: Table, cell: Cell, unit: str) -> str:
        is_angle = re.search(
            r"°|deg|angle",
            f"{unit} {cell.text}" if unit or not cell.text[-1].isdigit() else " ".join(table.titles),
            re.IGNORECASE,
        )
        travels = {row.about["travel"][0].text for row in table.rows if "travel" in row.about}
        if (not is_angle and unit not in ("", "%")) or (len(travels) == 1 and not is_angle):
            return _FULL  # a column of strokes
        number = (split_number(cell.text) or (cell.text,))[0]
        return f"{number} deg" if is_angle and "100" not in travels else f"{number}"

    def _about(
        self, table: Table, row: Row, cells: dict[str, tuple[Cell, str]], size: Any, bare_unit: str
    ) -> dict[str, str]:
        """What the row does not say, the nearest title does, or the name of the worksheet or the file."""
        titles = (
            *row.titles,
            *table.titles,
            *self.tables[0].titles,
            table.grid.name,
            Path(self.file).stem.replace("_", " "),
        )
        about = {name: cell.text for name, (cell, _) in cells.items() if name in ("model", "port", "rangeability")}
        for name in _WORDS:
            cell = cells[name][0] if name in cells else None
            word = (
                self._word(name, cell)
                if cell
                else next(filter(None, (_word_in(name, title) for title in titles)), None)
            )
            if word or (cell and name == "type"):
                about[name] = word or (cell.text if cell else "")
        if size or "size" in cells:
            cell, unit = size or cells["size"]
            found = self.values.fitting(
                Target("valve.size", unit=unit or bare_unit), re.split(r" ?[(\[]| / |\n", cell.text)[0] or "-"
            )
            about["size"] = found.fields[0][1] if found and found.fields else cell.text
        elif titled := next(
            (
                m[0]
                for title in titles
                for m in _SIZE_IN_A_TITLE.finditer(title)
                if read_size(m[0].replace("-in", " in"))
            ),
            None,
        ):
            about["size"] = titled.replace("-in", " in")
        if "model" not in about and (
            series := next(
                filter(None, (re.search(r"(?i)\b(?:series|model) +[A-Z]*-?\d[\w-]*", t) for t in titles)), None
            )
        ):
            about["model"] = series[0]
        return about

    def _word(self, name: str, cell: Cell) -> str | None:
        target = Target(f"valve.{name}")
        try:
            placed = self.values.place(Label(name, (target,)), cell).fields
        except ValueError:
            if name != "type":
                self._unfamiliar.append(cell.text)
            return None
        return next(
            (str(self.values.in_si(target.field, text)) for own, text in placed if own.field == target.field), None
        )

    def _listing(self, draft: _Draft) -> Listing | None:
        points = [
            {"travel": travel} | figures for travel, figures in draft.points.items() if {"cv", "kv"} & figures.keys()
        ]
        data: dict[str, Any] = {name: text for name, text in draft.about.items() if name in _Trim.model_fields}
        data["kd"] = next((point["kd"] for point in reversed(points) if "kd" in point), None)
        model: type[Section] = _Trim
        try:
            trim, model, rows = _Trim.model_validate(data), TravelPoint, []
            for data in points:
                own = {name: text for name, text in data.items() if name in TravelPoint.model_fields}
                point = TravelPoint.model_validate({"cv": data.get("kv")} | own)
                rows.append(point if "cv" in data else point.model_copy(update={"cv": point.cv * CV_PER_KV}))
        except ValidationError as error:
            first = problems_from(error, model, data, self.file)[0]
            where = f" at travel {data['travel']}" if "travel" in data else ""
            is_absent = first.location not in data and first.location in ("type", "size")
            draft.fault = (
                f"no column or title gives its {first.location}"
                if is_absent
                else f"{first.location}{where}: {first.message}"
            )
            return None
        rows.sort(key=lambda row: row.travel)
        if rows and 60 < rows[-1].travel < 100 and all(travel.endswith("deg") for travel in draft.points):
            # A rotary valve may be rated at less than a quarter turn.
            rows = [row.model_copy(update={"travel": row.travel / rows[-1].travel * 100}) for row in rows]
        if not rows or rows[-1].travel < 100 or rows[-1].cv <= 0:
            draft.fault = "it has no Cv at full travel"
            return None
        try:
            Valve(travel_table=tuple(rows) if len(rows) > 1 else None)
        except ValidationError:
            draft.fault = "its Cv does not rise with travel"
            return None
        return Listing(
            trim.type, trim.size, trim.model, trim.trim, trim.characteristic, trim.kd, trim.rangeability, tuple(rows)
        )


def _word_in(name: str, title: str) -> str | None:
    """A title names several things, and 'plug' or 'angle' in it need not be the valve's type."""
    title = _NO_TYPE.sub(" ", title[:200])
    texts = (title, *re.split(r"[,:;()]| - | with ", title))
    return next(filter(None, (spellings().word_among("valve", name, text) for text in texts)), None)
