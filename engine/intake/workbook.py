"""Reads the worksheets of an XLSX file, within stated limits."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from .files.text import UnreadableError
from .grid import MAX_CELLS, Cell, Grid, text_cell

MAX_UNPACKED_BYTES = 100 * 2**20
MAX_PARTS = 5000

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell [^>]*?ref="([A-Z]+\d+:[A-Z]+\d+)"')
_NO_VALUE = "is a formula with no saved value; open the workbook in a spreadsheet program and save it again"


def read_workbook(content: bytes) -> tuple[list[Grid], list[str]]:
    """The visible worksheets, and the names of the hidden ones."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnreadableError("is an old .xls workbook, or has a password; save it as .xlsx without one")
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        _require_modest(archive)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which are not read
            return _read(content, archive)
    except UnreadableError:
        raise
    except Exception as error:  # openpyxl raises many kinds for a damaged file
        raise UnreadableError(
            f"is not a workbook that can be read ({type(error).__name__}); expected .xlsx or CSV"
        ) from None


def _require_modest(archive: zipfile.ZipFile) -> None:
    """zipfile stops at the size that each part declares, so the declared sizes can be trusted."""
    parts = archive.infolist()
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        limits = f"{MAX_UNPACKED_BYTES // 2**20} MiB or {MAX_PARTS} parts"
        raise UnreadableError(f"unpacks to more than the limit of {limits}; split it, or save it as CSV")
    if any(b"<!DOCTYPE" in archive.read(part) for part in parts if part.filename.endswith((".xml", ".rels"))):
        raise UnreadableError(
            "declares an XML document type, which no spreadsheet program writes; save it again as .xlsx"
        )


def _read(content: bytes, archive: zipfile.ZipFile) -> tuple[list[Grid], list[str]]:
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    formulas: Any = None
    grids, hidden, budget = [], [], MAX_CELLS
    sheet: Any
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            hidden.append(sheet.title)
            continue
        xml, grid = archive.read(sheet._worksheet_path), Grid(sheet.title)
        saved_blanks = set()
        sheet.reset_dimensions()  # some programs declare the wrong ones
        for row in sheet.iter_rows():
            if (budget := budget - len(row) - 1) < 0:
                raise UnreadableError(f"has more than the limit of {MAX_CELLS} cells; split it into several files")
            for source in row:
                if source.value is not None and (cell := _cell(source)):
                    grid.add(cell)
                elif source.data_type in ("s", "str"):  # a formula whose saved result is empty text
                    saved_blanks.add((source.row, source.column))
        if _FORMULA.search(xml):
            formulas = formulas or openpyxl.load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
            _mark_unsaved(grid, formulas[sheet.title], saved_blanks)
        ranges: list[Any] = [range_boundaries(found.decode()) for found in _MERGE.findall(xml)]
        grid.merge([(top, left, bottom, right) for left, top, right, bottom in ranges])
        grids.append(grid)
    return grids, hidden


def _mark_unsaved(grid: Grid, sheet: Any, saved_blanks: set[tuple[int, int]]) -> None:
    sheet.reset_dimensions()
    for source in (source for row in sheet.iter_rows() for source in row if source.data_type == "f"):
        if source.column not in grid.rows.get(source.row, ()) and (source.row, source.column) not in saved_blanks:
            grid.add(Cell(source.row, source.column, str(source.value), fault=_NO_VALUE))
    grid.rows = {number: dict(sorted(grid.rows[number].items())) for number in sorted(grid.rows)}


def _cell(source: Any) -> Cell | None:
    value, place = source.value, (source.row, source.column)
    if isinstance(value, bool):
        return Cell(*place, str(value).lower())
    if isinstance(value, datetime.datetime):
        return Cell(*place, value.isoformat(" ").removesuffix(" 00:00:00"))
    if isinstance(value, datetime.time | datetime.timedelta):
        seconds = (
            value.total_seconds()
            if isinstance(value, datetime.timedelta)
            else 3600 * value.hour + 60 * value.minute + value.second
        )
        return Cell(*place, f"{seconds / 60:g} min", is_number=True)
    if isinstance(value, int | float):
        return Cell(*place, _as_shown(value, source.number_format or ""), is_number=True)
    return text_cell(*place, str(value))


def _as_shown(value: float, number_format: str) -> str:
    """Every figure of the number, with the percent sign, leading zeros or unit that its format shows."""
    number_format = number_format.partition(";")[0]
    literal = "".join(re.findall(r'"([^"]*)"', number_format)).strip()
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{value * 100:.15g} %"
    if re.fullmatch("00+", number_format) and value == int(value):
        return f"{int(value):0{len(number_format)}}"
    if number_format.startswith('"') and literal:
        return f"{literal}{value:.15g}"
    return f"{value:.15g} {literal}".strip()
