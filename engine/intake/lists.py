"""Reads a list: one valve, one operating condition or one line of a test package in each row."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

from ..model.subjects import VALVE
from ..units.spelling import quoted
from .cells import Collector, Context, with_size_unit
from .columns import Header, find_header, key_fields, key_heading, looks_like_a_tag
from .grid import Cell
from .headings import CASE, IGNORED, UNIT, Target, unbracketed
from .words.spellings import plain, spellings

Pairs = list[tuple[Target, Cell]]

_ENTRY_NAMES = {"line": "line.line", "valve": "valve.tag", "equipment": "equipment.tag"}


@dataclass
class _Row:
    """`faults` are cells that could not be placed, each with the reason."""

    number: int
    pairs: Pairs
    faults: list[tuple[Cell, str]]

    def text(self, field: str) -> str | None:
        cell = next((cell for target, cell in self.pairs if target.field == field), None)
        return cell.text if cell and not spellings().means_unknown(cell.text) else None


def read_list(context: Context, key: Cell | None) -> None:
    """A sheet may hold several tables, or repeat its headings on each page."""
    grid = context.grid
    headers: list[Header] = []
    while key:
        header = find_header(context, key)
        key = _next_heading(context, header)
        headers.append(header)
    for row in (row for row in grid.rows if row < headers[0].top and len(grid.rows[row]) > 3):
        if any(cell.is_number or cell.text[0].isdigit() for cell in grid.rows[row].values()):
            context.found.notice(grid.row_name(row), "is above the headings, and is not used")
    bodies = [
        [row for row in grid.rows if header.bottom < row < (following.top if following else float("inf"))]
        for header, following in zip(headers, [*headers[1:], None], strict=True)
    ]
    context.learn_decimal_mark(
        cell
        for header, body in zip(headers, bodies, strict=True)
        for column, targets in header.targets.items()
        if targets[0] and (spec := context.spec(targets[0])) and spec.is_numeric
        for row in body
        if (cell := grid.rows[row].get(column))
    )
    reported: set[str] = set()
    tables = []
    for header, body in zip(headers, bodies, strict=True):
        _report_unused(context, header, body, reported)
        tables.append(_rows(context, _with_size_units(context, header, body), body))
    rows = chain(*tables)
    if context.headings.subject is VALVE:
        cases = {t.case for header in headers for targets in header.targets.values() for t in targets if t and t.case}
        _add_valves(context, rows, cases.pop() if len(cases) == 1 else "normal")
    else:
        _add_packages(context, rows)


def _next_heading(context: Context, header: Header) -> Cell | None:
    for number, row in context.grid.rows.items():
        # Only a row with few figures can be one, and that is much quicker to see.
        if number > header.bottom and len(row) > 1 and not any(cell.text[0].isdigit() for cell in row.values()):  # noqa: SIM102
            if (key := key_heading(context, row)) and sum(
                bool(context.headings.read(c.text)) for c in row.values()
            ) > 1:
                return key
    return None


def _report_unused(context: Context, header: Header, body: list[int], reported: set[str]) -> None:
    grid = context.grid
    filled = {
        column: cell for row in reversed(body) if len(grid.rows[row]) > 1 for column, cell in grid.rows[row].items()
    }
    for column in sorted({*header.titles, *filled}):
        targets = header.targets.get(column, (None,))
        title, cell = header.titles.get(column) or ("", filled[column])
        if all(targets) or title in reported:
            continue
        reported |= {title} - {""}
        what = f"{'part of ' * any(targets)}the column {quoted(title)}" if title else "a column with no heading"
        context.found.notice(grid.address(cell), f"{what} is not used; a mapping file can place it")


def _with_size_units(context: Context, header: Header, body: list[int]) -> Header:
    targets = dict(header.targets)
    for column, (target, *others) in header.targets.items():
        if target and not others and not target.unit and (spec := context.spec(target)) and spec.kind == "size":
            texts = {cell.text for row in body if (cell := context.grid.rows[row].get(column))}
            targets[column] = (sized := with_size_unit(target, texts),)
            if sized.unit:
                title, cell = header.titles[column]
                context.found.notice(
                    context.grid.address(cell), f"the bare sizes under {quoted(title)} are read as {sized.unit}"
                )
    return header._replace(targets=targets)


def _rows(context: Context, header: Header, body: list[int]) -> Iterator[_Row]:
    grid, last_column = context.grid, max(header.titles)
    unit_columns = {column: t.of for column, (t, *_) in header.targets.items() if t and t.field == UNIT}
    keys = key_fields(context)
    key_columns = [column for column, found in header.targets.items() if any(t and t.field in keys for t in found)]
    for number in body:
        own = grid.rows[number]
        if all(not any(map(str.isalnum, cell.text)) for cell in own.values()):  # a rule of dashes
            continue
        if _is_remark(context, key_columns, own):
            context.found.notice(
                grid.row_name(number),
                f"is not a {context.headings.subject.noun}, and is not used: {quoted(next(iter(own.values())).text)}",
            )
            continue
        units = {of: unbracketed(cell.text) for column, of in unit_columns.items() if (cell := grid.at(number, column))}
        row = _Row(number, [], [])
        for column, targets in header.targets.items():
            cell = own.get(column) or (grid.at(number, column) if grid.merged else None)
            if cell is None or column in unit_columns or (targets[0] and targets[0].field == IGNORED):
                continue
            if cell.column != column and not _shares_a_merged_cell(header, cell, targets[0]):
                continue
            targets = tuple(target and _with_unit(context, target, units) for target in targets) if units else targets
            try:
                row.pairs += (
                    context.split(targets, cell) if len(targets) > 1 or not targets[0] else [(targets[0], cell)]
                )
            except ValueError as error:
                row.faults.append((cell, str(error)))
        if grid.delimiter and max(own) > last_column and len(own) > 1 and _is_ragged(context, body, max(own)):
            row.faults.append(
                (
                    own[max(own)],
                    f"is beyond the last heading; look for a {quoted(grid.delimiter)} that splits a value in this row",
                )
            )
        yield row


def _is_ragged(context: Context, body: list[int], column: int) -> bool:
    """A stray delimiter shifts every value after it. A whole column that merely lacks a heading does not."""
    sample = [context.grid.rows[row] for row in body[:50]]
    return len(sample) == 1 or not all(max(row) == column for row in sample if len(row) > 1)


def _shares_a_merged_cell(header: Header, cell: Cell, target: Target | None) -> bool:
    """One value merged across the columns of several cases serves them all."""
    first = next(iter(header.targets.get(cell.column, ())), None)
    return bool(first and target and first.field == target.field)


def _with_unit(context: Context, target: Target, units: dict[str, str]) -> Target:
    spec, name = context.spec(target), target.field.rpartition(".")[2]
    kinds = {of: found.kind for of in units if (found := context.headings.subject.fields.get(of))}
    options = (
        *(
            unit
            for of, unit in units.items()
            if of == target.field
            or (
                of.rpartition(".")[2] == name
                and of.startswith(("fluid.", "condition."))
                and target.field.startswith(("fluid.", "condition."))
            )
        ),
        *(
            unit
            for of, unit in units.items()
            if spec
            and not target.unit
            and spec.kind in ("pressure", "pressure_drop", "temperature")
            and (kinds.get(of, of) == spec.kind or (of, spec.kind) == ("pressure", "pressure_drop"))
        ),
    )
    unit = next((unit for unit in options if not spellings().means_unknown(unit)), None)
    return replace(target, unit=unit) if unit else target


def _is_remark(context: Context, key_columns: list[int], own: dict[int, Cell]) -> bool:
    """A footnote, a section's title or a total."""
    first = next(iter(own.values()))
    tags = [own[column] for column in key_columns if column in own]
    if any(looks_like_a_tag(cell.text) for cell in tags):
        return False
    if context.headings.footer.match(plain(first.text)):
        return True
    return len(own) == 1 and not (
        first.text[0].isdigit() and first.text.replace(".", "").replace(",", "").isdigit() and not tags
    )


def _collect_faults(collector: Collector, row: _Row) -> None:
    for cell, message in row.faults:
        collector.fault(cell, message)


def _add_valves(context: Context, rows: Iterable[_Row], lone_case: str) -> None:
    """Rows that name a case join their valve, whose tag may stand only in the first of them."""
    collectors: list[Collector] = []
    by_tag: dict[str, tuple[Collector, set[str]]] = {}
    previous: str | None = None
    for row in rows:
        written_case, tag = row.text(CASE), row.text("tag")
        case = written_case and (context.headings.case_named(written_case) or written_case)
        is_continued = tag is None and case and previous and case not in by_tag[previous][1]
        name = previous if is_continued else tag and tag.upper()
        if not name:
            context.found.problem(
                context.grid.row_name(row.number), "has values but no tag; expected a tag for each valve"
            )
            previous = None
            continue
        if not case or name not in by_tag or case in by_tag[name][1] or not by_tag[name][1]:
            collectors.append(Collector(context, context.grid.row_name(row.number)))
            by_tag[name] = (collectors[-1], set())
        collector, cases = by_tag[name]
        cases.update([case] if case else [])
        collector.put_valve_fields((pair for pair in row.pairs if pair[0].field != CASE), case, lone_case)
        _collect_faults(collector, row)
        previous = name if case else None
    for collector in collectors:
        _share_first_rows_properties(collector)
        context.found.entries.append(collector.entry())


def _share_first_rows_properties(collector: Collector) -> None:
    """A fluid property that is written once for a valve of several rows is the fluid's."""
    if (
        not collector.place
        or len({path.rpartition(".")[0] for path in collector.values if path.startswith("conditions.")}) < 2
    ):
        return
    fields = collector.context.headings.subject.fields
    by_name: dict[str, list[str]] = {}
    for path in collector.values:
        if path.startswith("conditions.") and f"fluid.{(name := path.rpartition('.')[2])}" in fields:
            by_name.setdefault(name, []).append(path)
    for name, (path, *others) in by_name.items():
        if (
            not others
            and name in ("phase", "molecular_weight", "critical_pressure", "mixture")
            and f"fluid.{name}" not in collector.values
        ):
            collector.values[f"fluid.{name}"], collector.cells[f"fluid.{name}"] = (
                collector.values.pop(path),
                collector.cells[path],
            )


def _add_packages(context: Context, rows: Iterable[_Row]) -> None:
    """A line that names no package is tested alone."""
    packages: dict[str, Collector] = {}
    for row in rows:
        name = row.text("test_package") or row.text("line.line")
        if name is None:
            context.found.problem(
                context.grid.row_name(row.number), "has values but no line or package; expected one of them"
            )
            continue
        collector = packages.setdefault(name.upper(), Collector(context, context.grid.row_name(row.number)))
        if row.text("test_package") is None:
            collector.values["test_package"] = name
            collector.notes = ["This line names no test package, so it is worked out as a test of its own."]
        names = {scope: row.text(field) for scope, field in _ENTRY_NAMES.items()}
        if (
            (line := names["line"])
            and f"lines.{line}.line" in collector.values
            and any(t.field == "line.size" and c.row == row.number for t, c in row.pairs)
        ):
            names["line"] = f"{line} (row {row.number})"  # a line may change size along its run
            collector.notes.append(
                f"The duplicate line {line} in row {row.number} is taken as a further part of that line."
            )
        for target, cell in row.pairs:
            if (value := collector.read(target, cell)) is not None:
                _put_package_field(collector, target, value, cell, names)
        _collect_faults(collector, row)
    context.found.entries += [collector.entry() for collector in packages.values()]


def _put_package_field(
    collector: Collector, target: Target, value: str, cell: Cell, names: dict[str, str | None]
) -> None:
    context = collector.context
    scope, _, field = target.field.partition(".")
    if scope in names:
        if (name := names[scope]) is None:
            collector.fault(cell, f"belongs to no {scope}; expected its name in this row", target.field)
        else:
            path = f"{context.headings.subject.lists[scope]}.{name}.{field}"
            collector.put(path, name if target.field == _ENTRY_NAMES[scope] else value, cell)
        return
    old, spec = collector.values.get(target.field), context.spec(target)
    if (
        old
        and target.field in ("elevation.highest", "elevation.lowest")
        and spec
        and spec.reader
        and context.fits(target, cell)
    ):
        # Each line may give its own, and the package spans them all.
        try:
            heights = {text: float(str(spec.reader.read(text, {}))) for text in (old, value)}
        except ValueError:
            return  # the earlier one is refused, with its own cell
        if (max if field == "highest" else min)(heights, key=heights.__getitem__) != old:
            collector.values[target.field], collector.cells[target.field] = value, context.grid.address(cell)
        return
    collector.put(target.field, value, cell)
