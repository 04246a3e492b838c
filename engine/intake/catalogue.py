"""Reads a user's catalogue of valves: a table with one row for each travel of each trim."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import ValidationError

from ..model import words as w
from ..model.parts import Problem
from ..model.section import Section
from ..model.sheet import TravelPoint, Valve
from ..model.subjects import VALVE
from ..units import quantities as q
from .cells import Context, Found
from .files.text import UnreadableError
from .grid import Cell, Grid
from .headings import Headings, Target, unbracketed, vocabulary
from .mapping import Mapping
from .problems import InputError, problems_from
from .sheets import FileName, Intake
from .tables import read_grids
from .words.spellings import spellings

_FIELDS = {"travel": "condition.stated_travel", "cv": "valve.rated_cv"}


class _Row(Section):
    type: w.ValveType
    size: q.NominalSize
    cv: q.RequiredCoefficient
    travel: q.Percent = 100
    model: w.Text | None = None
    trim: w.Trim = "standard"
    characteristic: w.Characteristic | None = None
    fl: q.Factor | None = None
    xt: q.Factor | None = None
    fd: q.Factor | None = None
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


def read_catalogue(file: FileName, intake: Intake) -> list[Listing]:
    """Raises InputError with every mistake. The file counts towards the intake's hash, and its notices go there."""
    headings, found = Headings(VALVE), Found(str(file))
    names = {
        headings.words(label): name for name, labels in vocabulary()["catalogue"].items() for label in (name, *labels)
    }

    def column(text: str) -> tuple[str | None, str]:
        label, bracket, unit = text.partition("(")
        return names.get(headings.words(label)), unbracketed(bracket + unit) or (
            label.strip() if label.strip().lower() in ("dn", "nps") else ""
        )

    listings: list[Listing] = []
    try:
        for grid in read_grids(*intake.read(file), lambda text: bool(column(text)[0]))[0]:
            header = next(
                (row for row in grid.rows.values() if {"size", "cv"} <= {column(c.text)[0] for c in row.values()}), None
            )
            if header:
                columns = {cell: column(cell.text) for cell in header.values()}
                listings += _listings(Context(grid, headings, Mapping(), found), columns)
        if not listings and not found.problems:
            raise UnreadableError(
                "holds no valves; expected the columns type, size, travel and cv, and if known fl, xt and fd"
            )
    except UnreadableError as error:
        found.problem(error.location, str(error))
    if found.problems:
        raise InputError(found.problems)
    intake.notices += found.notices
    return listings


def _listings(context: Context, columns: dict[Cell, tuple[str | None, str]]) -> list[Listing]:
    grid, found = context.grid, context.found
    for cell in (cell for cell, (name, _) in columns.items() if name is None):
        found.notice(grid.address(cell), f"the column '{cell.text}' is not used")
    body = [row for row in grid.rows if row > min(columns).row]
    context.learn_decimal_mark(cell for row in body for cell in grid.rows[row].values())
    groups: dict[tuple[Any, ...], list[tuple[int, _Row]]] = {}
    for number in body:
        if row := _row(context, number, columns):
            groups.setdefault((row.type, row.size, row.model, row.trim, row.characteristic), []).append((number, row))
    listings = []
    for numbered in groups.values():
        # With no travels, each row is a trim of its own.
        for part in [[entry] for entry in numbered] if all(row.travel == 100 for _, row in numbered) else [numbered]:
            listings += _listing(grid, part, found)
    return listings


def _row(context: Context, number: int, columns: dict[Cell, tuple[str | None, str]]) -> _Row | None:
    data, place = {}, context.grid.row_name(number)
    try:
        for heading, (name, unit) in columns.items():
            if name and (cell := context.grid.at(number, heading.column)):
                text = context.value(Target(_FIELDS.get(name, f"valve.{name}"), unit=unit), cell)
                data[name] = text and spellings().respell("valve", name, text)
        return _Row.model_validate(data)
    except ValidationError as error:
        context.found.problems += problems_from(error, _Row, data, context.found.file, place)
    except ValueError as error:
        context.found.problem(place, str(error))
    return None


def _listing(grid: Grid, numbered: list[tuple[int, _Row]], found: Found) -> list[Listing]:
    rows = sorted((row for _, row in numbered), key=lambda row: row.travel)
    points = tuple(TravelPoint(travel=row.travel, cv=row.cv, fl=row.fl, xt=row.xt, fd=row.fd) for row in rows)
    place, top = grid.row_name(numbered[0][0]), rows[-1]
    try:
        Valve(travel_table=points if len(points) > 1 else None)
    except ValidationError:
        found.problem(
            place, "starts a trim whose Cv does not rise with travel; give each trim of a body its own model name"
        )
        return []
    if top.travel < 100 or top.cv <= 0:
        found.problems.append(
            Problem(
                file=found.file,
                location=place,
                message="starts a trim with no Cv at full travel; expected a row at 100 %",
            )
        )
        return []
    return [Listing(top.type, top.size, top.model, top.trim, top.characteristic, top.kd, top.rangeability, points)]
