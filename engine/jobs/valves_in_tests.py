"""Puts the valves of some data sheets into the test packages that hold their lines."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from ..inference.joining import KeyReader, join_items
from ..inference.matchers import default_matcher
from ..inference.rulebase import rulebase_for
from ..intake.entries import Unchecked
from ..intake.fields.accounts import listing
from ..intake.line_keys import LineFinder, line_of_part, spelt
from ..intake.plant import origin_of, tag_key, value_in
from ..intake.sheets import Intake, Sources, gather
from ..loading.problems import location
from ..model.parts import Problem
from ..model.section import Input
from ..model.subjects import PACKAGE, VALVE
from ..model.writing import as_data, as_input
from ..units.spelling import lower_first, quoted

_NUMBER = "line.number"
_OF_THE_BODY = ("type", "size", "bonnet", "pressure_class", "body_material", "test_pressure")
_FIELDS = {"tag": "tag", "line": _NUMBER, "duty": "duty"} | {name: f"valve.{name}" for name in _OF_THE_BODY}


def with_valves(intake: Intake, valves: Sources | None) -> Intake:
    """Add each valve to every package that holds its line. A notice names those that join none."""
    if valves is None:
        return intake
    sheets = gather(valves, pressures="gauge")  # a test needs no process data, so nothing is said of their faults
    sheets.problems = [
        each for each in sheets.problems if not any(part in each.location for part in ("(condition.", "(fluid."))
    ]
    sheets.notices = []
    named = [sheet for sheet in sheets.entries if sheet.name(VALVE)]
    sheets.problems += (
        Problem(
            file=sheet.origin.file or "",
            location=location(sheet.line),
            message="has no tag; expected a valve's data sheet",
        )
        for sheet in sheets.entries
        if not sheet.name(VALVE) and not sheet.is_refused
    )
    intake.take_in(sheets)
    placed = set()
    for valve, package, line in _joined(named, intake.entries):
        intake.entries[package] = _with_valve(intake.entries[package], named[valve], line, intake.notices)
        placed.add(valve)
    for has_line, fault in ((True, "no package holds the lines of"), (False, "no line number is given for")):
        left = [s for at, s in enumerate(named) if at not in placed and bool(value_in(s, _NUMBER)) == has_line]
        if left:
            message = f"{fault} these valves, so they are in no test: {listing(s.name(VALVE) or '' for s in left)}"
            intake.notices.append(Problem(file=origin_of(left[0]).file or "", location="", message=message))
    return intake


def _lines_of(package: Unchecked) -> list[str]:
    held = package.data.get("lines") if isinstance(package.data, dict) else getattr(package.data, "lines", None)
    names = (
        (own.get("line") if isinstance(own, dict) else getattr(own, "line", None) for own in held)
        if isinstance(held, list | tuple)
        else ()
    )
    return list(dict.fromkeys(line_of_part(str(name)) for name in names if name))


def _joined(valves: list[Unchecked], packages: list[Unchecked]) -> Iterator[tuple[int, int, str]]:
    """Yield each valve and package by its place in its list, with the line as the package spells it."""
    lines = [(name, at) for at, package in enumerate(packages) for name in _lines_of(package)]
    finder, reference = LineFinder(name for name, _ in lines), rulebase_for().reference

    def of_valve(sheet: Unchecked, _: str) -> Any:
        found = (number := value_in(sheet, _NUMBER)) and finder.find(number)
        return spelt(found) if found else None

    of_lines: list[KeyReader] = [{_NUMBER: spelt(name), "line.test_package": at}.get for name, at in lines]
    of_packages: list[KeyReader] = [{"line.test_package": at}.get for at in range(len(packages))]
    joins = {name: join for name, join in reference.joins.items() if join.to in ("line", "package")}
    of_valves = [partial(of_valve, sheet) for sheet in valves]
    links = join_items(
        joins, {"valve": of_valves, "line": of_lines, "package": of_packages}, reference, default_matcher()
    )
    spellings = {
        (link.valve, lines[link.item][1]): lines[link.item][0] for link in links if joins[link.join].to == "line"
    }
    yield from (
        (link.valve, link.item, spellings[link.valve, link.item]) for link in links if joins[link.join].to == "package"
    )


def _with_valve(package: Unchecked, sheet: Unchecked, line: str, notices: list[Problem]) -> Unchecked:
    """A valve that the package lists already keeps its own entries, and takes only what it lacks."""
    data, origin = as_data(package.data) if isinstance(package.data, Input) else package.data, origin_of(package)
    listed, tag = data.get("valves") or [], sheet.name(VALVE) or ""
    if not isinstance(listed, list | tuple) or not all(isinstance(each, dict) for each in listed):
        return package  # validation reports it
    old = next((each for each in listed if tag_key(str(each.get("tag"))) == tag_key(tag)), None)
    valve, theirs, places = dict(old or {}), origin_of(sheet), dict[str, str]()
    for name, path in _FIELDS.items():
        value = line if name == "line" else value_in(sheet, path) or {"duty": "control"}.get(name)
        if value is None:
            continue
        written, cell = (
            as_input(value, VALVE.fields[path].kind),
            theirs.cells.get(path) or location(sheet.line, theirs.place),
        )
        if valve.get(name) is None:
            valve[name] = written
            places[f"valves.{valve['tag']}.{name}"] = ", ".join(filter(None, (theirs.file, cell)))
        elif name in ("pressure_class", "type", "bonnet") and _is_otherwise(path, valve[name], value):
            what = lower_first(VALVE.fields[path].label)
            kept = f"{quoted(valve[name])} in {data.get(PACKAGE.key)}"
            message = f"the {what} of {tag} is {quoted(written)} here, but {kept}, which is used"
            notices.append(Problem(file=theirs.file or "", location=cell, message=message))
    valves = [valve if each is old else each for each in listed] + [valve] * (old is None)
    origin = replace(origin, places=origin.places | places, sources=origin.sources | dict.fromkeys(places, "valves"))
    before = package.before and _with_valve(package.before, sheet, line, [])
    return replace(package, data=data | {"valves": valves}, origin=origin, before=before)


def _is_otherwise(path: str, written: object, value: object) -> bool:
    section, _, name = path.partition(".")
    return value_in(Unchecked({section: {name: written}}), path) not in (None, value)
