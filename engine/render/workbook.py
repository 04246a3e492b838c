"""Writes tables as an XLSX workbook, with filters, frozen headings and severity colours."""

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from .escaping import printable
from .sheets import Table, Value

HEADING_FONT, HEADING_FILL = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="17466E")
WRAPPED = Alignment(wrap_text=True, vertical="top")

_TINTS = {
    "F8CFCC": ("error", "errors", "not read", "no standard valve", "new", "HOLD"),
    "FBE5B8": ("warning", "warnings", "unconfirmed"),
    "D5E6FA": ("advice",),
    "CFEBD8": ("clear", "fixed"),
}
_FILLS = {word: PatternFill("solid", fgColor=tint) for tint, words in _TINTS.items() for word in words}
_COLOURED = ("severity", "verdict", "change", "hold_point")
_WIDEST, _SAMPLE = 60, 200


def as_workbook(tables: list[Table]) -> bytes:
    book = Workbook(write_only=True)
    for table in tables:
        _add_sheet(book.create_sheet(table.name), table)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _add_sheet(sheet: Any, table: Table) -> None:
    columns = table.columns
    for index, column in enumerate(columns, start=1):
        longest = max(len(str(row.get(column) or "")) for row in table.rows[:_SAMPLE])
        sheet.column_dimensions[get_column_letter(index)].width = min(max(longest + 2, len(column) + 4), _WIDEST)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(table.rows) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    headings = [WriteOnlyCell(sheet, column.replace("_", " ").capitalize().replace(" cv", " Cv")) for column in columns]
    for cell in headings:
        cell.font, cell.fill = HEADING_FONT, HEADING_FILL
    sheet.append(headings)
    for row in table.rows:
        sheet.append([_cell(sheet, row.get(column), column in _COLOURED) for column in columns])


def _cell(sheet: Any, value: Value, is_coloured: bool) -> Any:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str) or not value:
        return None if value == "" else value
    cell = WriteOnlyCell(sheet, printable(value))
    cell.data_type = "s"  # text that starts with = stays text
    if is_coloured and value in _FILLS:
        cell.fill = _FILLS[value]
    elif len(value) > _WIDEST:
        cell.alignment = WRAPPED
    return cell
