"""The record of a test that has been done: the verdict on its log, the readings, and the certificate if it passed."""

from math import ceil
from pathlib import PurePath

from ..model.hydrotest_results import Hydrotest
from ..model.record import Judgement, Reading
from ..model.results import Item, Report
from . import findings
from .blocks import (
    Banner,
    Blocks,
    Cell,
    Column,
    Field,
    Fields,
    Fold,
    Heading,
    Paragraph,
    Points,
    Section,
    Table,
    Tone,
    guarded,
    note,
    row,
)
from .certificate import certificate_page, edits_over_the_files, kind_of_test
from .figures.log import hold_chart, trace_chart
from .phrases import counted
from .reading import as_read, before_the_answer, title_of

TONES: dict[str, Tone] = {"passed": "pass", "failed": "error", "inconclusive": "warning"}
_HEADLINES = {
    "passed": "Passed",
    "failed": "Failed, so there is no certificate",
    "inconclusive": "Inconclusive, so there is no certificate",
}
_MOST_ROWS = 17
_TRACE_MARGIN = 0.1  # the whole log is drawn too, if the hold's chart leaves out this share of it


def record_pages(item: Item, report: Report, anchor: str) -> Blocks:
    test = item.hydrotest
    assert test
    assert test.result
    verdict = guarded(item.tag, lambda: _verdict(item, test, anchor))
    yield Section(verdict, role="field-pages", name="Test record")
    if test.result.outcome == "passed":
        certificate = guarded(item.tag, lambda: certificate_page(item, test))
        yield Section(certificate, role="field-pages", starts_page=True, name="Certificate")
    yield Fold("The other checks, and the package as read", lambda: _workings(item))


def _verdict(item: Item, test: Hydrotest, anchor: str) -> Blocks:
    result = test.result
    assert result
    yield title_of(item, f"{kind_of_test(test)} record")
    lines = [*result.reasons]
    if result.outcome == "passed":
        lines += (f"Note: {found.message}" for found in item.failures if found.topic == "test_record")
    lines += edits_over_the_files(test)
    if (code := test.values.get("code")) and code.assumed:
        lines.append(f"No code is named, so this is judged by {code.text}. Name the code before anything is signed.")
    if result.sensitivity and result.outcome != "failed":
        lines.append(f"The least leak that this test was sure to show is {result.sensitivity}.")
    yield Banner(TONES[result.outcome], _HEADLINES[result.outcome], lines)
    yield from before_the_answer(item)
    yield Fields(_figures(result, test.gauge_limited_by), is_compact=True)
    yield note(_source(result))
    yield from guarded("The chart of the hold", lambda: hold_chart(result, test.pressure_unit))
    drawn = result.hold[-1].minutes - result.hold[0].minutes if result.hold else 0
    if drawn < (1 - _TRACE_MARGIN) * result.trace[-1].minutes:
        yield from guarded(
            "The chart of the log", lambda: trace_chart(result, test.pressure_unit, test.ceiling_at_gauge)
        )
    if found := [each for each in item.failures if each.topic == "test_record" or each.severity != "advice"]:
        yield Heading("What to do")
        yield from (findings.finding_block(each, anchor) for each in found)
    yield from _readings(result, test.pressure_unit)
    if result.remarks:
        yield Heading("Remarks in the log")
        yield Points([Paragraph(each.text, f"{each.time}.", each.cell) for each in result.remarks])


def _figures(result: Judgement, limited_by: str | None) -> list[Field]:
    figures = result.figures
    patterns = {
        "Date": "{date}",
        "Hold": "{start} to {end}",
        "Duration": "{hold} ({needed_hold} needed)",
        "Window at the gauge": "{least} to {ceiling}",
        "Lowest reading in the hold": "{lowest}",
        "Highest reading": "{highest}",
        "Pressure, start and end": "{pressure}",
        "Temperature, start and end": "{temperature}",
        "Water added or bled": "{water}",
        "Trapped air": "{air}",
        "Unexplained loss": "{loss}",
        "Unexplained loss of gas": "{gas_lost}",
        "Instruments' uncertainty": "{gauge_error} and {thermometer_error}",
    }
    asides = {"Window at the gauge": f"up to the limit of {limited_by}" if limited_by else ""}
    fields = []
    for label, pattern in patterns.items():
        try:
            fields.append(Field(label, pattern.format_map(figures), asides.get(label, "")))
        except KeyError:  # the log does not give that figure
            continue
    return fields


def _readings(result: Judgement, unit: str) -> Blocks:
    """Yield the readings of the hold beside their band, or as many as a page has room for."""
    if not (readings := result.hold):
        return
    step, decimals = ceil((len(readings) - 1) / (_MOST_ROWS - 1)), 2 if unit == "barg" else 1

    def cells(reading: Reading) -> tuple[str | Cell, ...]:
        gauge = Cell(f"{reading.pressure:.{decimals}f}", tone="error" if reading.is_outside else "")
        band = " to ".join(f"{end:.{decimals}f}" for end in reading.band or ())
        return reading.time, f"{reading.temperature:.1f}", gauge, band

    how = ["a selection"] * (step > 1) + ["averaged over a few minutes"] * result.is_averaged
    yield Heading("Readings in the hold", ", ".join(how))
    titles = (f"Temperature, {result.temperature_unit}", f"Gauge, {unit}", f"Accepted, {unit}")
    columns = [Column("Time", 1), *(Column(title, 1, is_number=True) for title in titles)]
    yield Table(columns, [row(*cells(each)) for each in (*readings[:-1:step], readings[-1])])


def _source(result: Judgement) -> str:
    """Say how the log was read, so that a column which was mistaken can be seen."""
    used = "; ".join(f"“{heading}” as {use}" for heading, use in result.columns.items() if use)
    unused = ", ".join(f"“{heading}”" for heading, use in result.columns.items() if not use)
    source = f"{counted(result.count_of_readings, 'reading')} from {PurePath(result.file).name}, with {used}."
    is_assumed = "gauge_error" in result.figures and any(text.endswith("*") for text in result.figures.values())
    return "* Assumed. " * is_assumed + source + f" Not used: {unused}." * bool(unused)


def _workings(item: Item) -> Blocks:
    yield from findings.other_checks(item)
    yield from as_read(item, "The package as read", is_of_package=True)
