"""Reads a workbook or a CSV file, deciding for each sheet whether it is a list, a form or neither."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from ..model.subjects import VALVE, Subject
from .cells import Context, Found
from .columns import key_heading, looks_like_a_tag
from .files.text import UnreadableError, decode
from .forms import FormReader
from .grid import Cell, Grid, read_csv
from .headings import Headings
from .lists import read_list
from .mapping import Mapping, read_mapping

_ROWS_SEARCHED = 200
_LABELS_OF_A_TABLE = 5


@cache
def _built_in_headings(subject: Subject) -> Headings:
    return Headings(subject)


def read_grids(name: str, content: bytes, is_heading: Callable[[str], bool]) -> tuple[list[Grid], list[str]]:
    """The visible sheets, and the names of the hidden ones. The content says what it is, whatever its name."""
    if content.startswith((b"PK", b"\xd0\xcf")) or Path(name).suffix.lower() in (".xlsx", ".xlsm", ".xlsb", ".ods"):
        from .workbook import read_workbook  # openpyxl is slow to import

        return read_workbook(content)
    return [read_csv(decode(content), is_heading)], []


def read_tables(name: str, content: bytes, subject: Subject, mapping_file: tuple[str, bytes] | None) -> Found:
    mapping = read_mapping(*mapping_file, subject) if mapping_file else Mapping()
    headings = Headings(subject, mapping.columns) if mapping.columns else _built_in_headings(subject)
    found = Found(name)
    grids, hidden = read_grids(name, content, lambda text: bool(headings.read(text)))
    for title in (title for title in hidden if not title.startswith("_")):  # a template's drop-down lists
        found.notice(title, "this worksheet is hidden, and is not used")
    for grid in (grid for grid in grids if grid.rows):
        _read_grid(Context(grid, headings, mapping, found))
    if not found.entries and not found.problems:
        wanted = "a column or a label 'Tag'" if subject is VALVE else "a column 'Line' or 'Test package'"
        raise UnreadableError(
            f"holds no {subject.noun}; expected {wanted} with values, or a mapping file that names it"
        )
    return found


def _read_grid(context: Context) -> None:
    grid = context.grid
    rows = list(grid.rows.values())[:_ROWS_SEARCHED]
    keys = [key for row in rows if (key := key_heading(context, row))]
    inline = any(_is_inline_tag(context, cell) for row in rows for cell in row.values())
    heads_a_list = [key for key in keys if not _values_beside(context, key)]
    labels = sum(bool(context.headings.read(cell.text)) for row in rows for cell in row.values() if not cell.is_number)
    if context.headings.subject is VALVE and keys and len(_values_beside(context, keys[0])) > 1:
        turned = Context(grid.turned(), context.headings, context.mapping, context.found)
        read_list(turned, turned.grid.rows[keys[0].column][keys[0].row])
    elif (
        heads_a_list
        and (key := max(heads_a_list, key=lambda key: _known_beside(context, key)))
        and _has_rows(context, key)
    ):
        read_list(context, key)
    elif context.headings.subject is VALVE and (keys or inline) and labels > 1:
        FormReader(context).read()
    elif (
        labels >= _LABELS_OF_A_TABLE
        and any(cell.text[0].isdigit() for row in rows for cell in row.values())
        and not _is_cover(context, rows)
    ):
        context.found.problem(
            grid.name,
            f"has known headings, but none for the {context.headings.subject.key}; a mapping file can name it",
        )
    elif grid.name:
        context.found.notice(grid.name, f"this worksheet holds no {context.headings.subject.noun}, and is not used")


def _is_cover(context: Context, rows: list[dict[int, Cell]]) -> bool:
    fields = (t.field for row in rows for cell in row.values() for t in context.headings.read(cell.text) if t)
    return not any(field.startswith(("condition.", "valve.", "line.")) for field in fields)


def _is_inline_tag(context: Context, cell: Cell) -> bool:
    label, colon, value = cell.text.partition(":")
    return bool(colon and value.strip()) and any(t and t.field == "tag" for t in context.headings.read(label))


def _values_beside(context: Context, key: Cell) -> list[Cell]:
    """The tags to the right of a 'Tag' label, up to the next label."""
    values = []
    for cell in (cell for cell in context.grid.rows[key.row].values() if cell.column > key.column):
        if context.headings.read(cell.text) or not looks_like_a_tag(cell.text):
            if context.headings.words(cell.text) not in (("units",), ("unit",)):
                break
        else:
            values.append(cell)
    return values


def _known_beside(context: Context, key: Cell) -> int:
    return sum(bool(context.headings.read(cell.text)) for cell in context.grid.rows[key.row].values())


def _has_rows(context: Context, key: Cell) -> bool:
    """Under a list's heading are tags. Under a form's label are more labels."""
    below = [row[key.column] for number, row in context.grid.rows.items() if number > key.row and key.column in row][
        :20
    ]
    labels = sum(bool(context.headings.read(cell.text)) for cell in below)
    return not key.text.endswith(":") and (2 * labels < len(below) or (not below and _known_beside(context, key) > 2))
