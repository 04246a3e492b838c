"""Writes rows of cells as each kind of file. A cell is a value, or Span(value, columns, rows) where it is merged."""

import csv
import io
from typing import NamedTuple

import openpyxl
import xlwt
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from valvewise.intake.sheets import Upload

FONT, SIZE, PITCH = "Helvetica", 8, 14


class Span(NamedTuple):
    value: object
    columns: int = 1
    rows: int = 1


def cells_of(rows):
    """Row, column and span of each filled cell, counted from 0. The places under a span hold None."""
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            span = value if isinstance(value, Span) else Span(value)
            if span.value is not None:
                yield row, column, span


def saved(book, name="book.xlsx"):
    content = io.BytesIO()
    book.save(content)
    return Upload(name, content.getvalue())


def book_of(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row, column, (value, width, height) in cells_of(rows):
            cell = sheet.cell(row + 1, column + 1, value)
            cell.data_type = "s" if value == "=%" else cell.data_type
            if width * height > 1:
                sheet.merge_cells(None, row + 1, column + 1, row + height, column + width)
    return book


def as_xlsx(rows):
    return saved(book_of(Sheet=rows))


def as_xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    for row, column, (value, width, height) in cells_of(rows):
        sheet.write_merge(row, row + height - 1, column, column + width - 1, value)
    return saved(book, "book.xls")


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows([value.value if isinstance(value, Span) else value for value in row] for row in rows)
    return Upload("book.csv", text.getvalue().encode())


def _draw(canvas, rows, is_ruled):
    cells = list(cells_of(rows))
    widths = [24.0] * max(column + span.columns for _, column, span in cells)
    for _, column, (value, width, _) in sorted(cells, key=lambda cell: cell[2].columns):
        lacking = stringWidth(str(value), FONT, SIZE) + 16 - sum(widths[column : column + width])
        widths[column + width - 1] += max(0, lacking)
    top = PITCH * len(rows) + 30
    canvas.setPageSize((sum(widths) + 60, top + 30))
    canvas.setFont(FONT, SIZE)
    for row, column, (value, width, height) in cells:
        left, wide, bottom = (
            30 + sum(widths[:column]),
            sum(widths[column : column + width]),
            top - PITCH * (row + height),
        )
        baseline = bottom + PITCH * (height / 2 if is_ruled else height - 0.5) - 3
        if is_ruled:
            canvas.rect(left, bottom, wide, PITCH * height)
        if isinstance(value, str) or width > 1:
            canvas.drawString(left + 3, baseline, str(value))
        else:
            canvas.drawRightString(left + wide - 8, baseline, str(value))
    canvas.showPage()


def as_pdf(*pages, is_ruled=True, **options):
    content = io.BytesIO()
    canvas = Canvas(content, **options)
    for rows in pages:
        _draw(canvas, rows, is_ruled)
    canvas.save()
    return Upload("book.pdf", content.getvalue())


def as_unruled_pdf(*pages):
    return as_pdf(*pages, is_ruled=False)
