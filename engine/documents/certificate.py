"""The certificate of a pressure test: blank in the pack, and filled in from the log of a test that has passed."""

from collections.abc import Iterable, Mapping
from pathlib import PurePath

from ..model.hydrotest_results import Hydrotest
from ..model.record import CertifiedInstrument, Judgement
from ..model.results import Item
from .blocks import Blocks, Cell, Column, Heading, Paragraph, Points, Row, Signatures, Table, Title, row, strong
from .phrases import HASH_DIGITS, counted

_FEWEST_GAUGES = 2
_SHORT = 44  # letters in a value that can share its row with another
_SIGNATURES = Signatures(("Test engineer", "Examiner", "For the contractor", "For the owner"), only_on_paper=False)


def kind_of_test(test: Hydrotest) -> str:
    return "Hydrostatic test" if test.medium == "water" else "Pneumatic test"


def _passed(test: Hydrotest) -> Judgement | None:
    return test.result if test.result and test.result.outcome == "passed" else None


def certificate_entries(test: Hydrotest) -> dict[str, str]:
    """Return each line of the certificate by its label, for a plain table."""
    given = {**test.particulars.title_block, **test.particulars.basis} if test.particulars else {}
    return given | _results(_passed(test), test.medium == "water")


def certificate_page(item: Item, test: Hydrotest, stamp: str = "") -> Blocks:
    """Yield the certificate. Only a log that has passed fills in the results."""
    result = _passed(test)
    yield Title(
        item.tag, item.service or "", f"{kind_of_test(test)} certificate", stamp or "DRAFT" * bool(item.to_confirm)
    )
    if given := test.particulars:  # the results of earlier releases have none
        yield _form(given.title_block)
        yield Heading("What was tested, and to what")
        yield _form(given.basis)
    yield Heading("Result")
    yield _form(_results(result, test.medium == "water"))
    yield _instruments(given.instruments if given else [])
    if result:
        source = f"{PurePath(result.file).name}, {counted(result.count_of_readings, 'reading')}"
        yield Paragraph(" ".join(result.reasons), "The log passes.", f"{source}, SHA-256 {result.sha256[:HASH_DIGITS]}")
    yield from _reservations(item, test)
    to_tick = ["Every joint that can be seen was examined under pressure, and none leaks."]
    to_tick += [] if result else ["The pressure was held for the whole time, and any fall is explained."]
    yield Points([Paragraph(text) for text in (*to_tick, "The test is accepted.")], "box")
    yield _SIGNATURES


def edits_over_the_files(test: Hydrotest) -> list[str]:
    return test.particulars.reservations if test.particulars else []


def _reservations(item: Item, test: Hydrotest) -> Blocks:
    """Yield what the signer should know although it does not stand in the way: edits, waivers and advice."""
    yield from (Paragraph(text, "Edited.") for text in edits_over_the_files(test))
    for found in item.failures:
        if found.waiver:
            yield Paragraph(f"{found.message} Reason: {found.waiver.reason}", "Waived.")
        elif found.topic == "test_record":
            yield Paragraph(found.message, "Note.")


def _results(result: Judgement | None, is_water: bool) -> dict[str, str]:
    figures = result.figures if result else {}
    leaks = [f"{each.time}: {each.text}" for each in (result.remarks if result else ()) if each.tells_of_leak]
    lines = {
        "Date of test": figures.get("date", ""),
        "Hold, from and to": f"{figures['start']} to {figures['end']}" if result else "",
        "Duration of the hold": figures.get("hold", ""),
        "Lowest reading in the hold": figures.get("lowest", ""),
        "Pressure, start and end": figures.get("pressure", ""),
        "Highest reading": figures.get("highest", ""),
        "Temperature, start and end": figures.get("temperature", ""),
        **({"Water added or bled": figures.get("water", "")} if is_water else {}),
    }
    if result:
        loss = figures.get("loss") or figures.get("gas_lost") or figures["shortfall"]
        lines["Unexplained loss"] = loss if loss == "none" else f"{loss}, within uncertainty"
        lines["Least leak sure to show"] = result.sensitivity
    return lines | {"Leaks found, and repairs": "; ".join(leaks)}


def _form(values: Mapping[str, str]) -> Table:
    """Return a ruled table of labels and values, two to a row where both are short."""
    rows: list[list[Cell]] = []
    has_room = False
    for label, value in values.items():
        is_short = len(value) <= _SHORT and label not in ("Lines", "Leaks found, and repairs")
        cells = [Cell(label), strong(value)]
        if is_short and has_room:
            rows[-1] += cells
        else:
            rows.append(cells)
        has_room = is_short and len(rows[-1]) == len(cells)
    whole = (cells if cells[2:] else [cells[0], Cell(cells[1].text, style="strong", span=3)] for cells in rows)
    return Table([Column(share=share) for share in (1.1, 1, 1.1, 1)], list(map(Row, whole)), is_form=True)


def _instruments(instruments: Iterable[CertifiedInstrument]) -> Table:
    """Return the instruments, with rows to write in for those that the package does not list."""
    listed = list(instruments)
    gauges = sum(each.name.startswith("Pressure") for each in listed)
    listed += [CertifiedInstrument(name="Pressure gauge")] * (0 if gauges else _FEWEST_GAUGES)
    listed += [] if any(each.name.startswith("Therm") for each in listed) else [CertifiedInstrument(name="Thermometer")]
    titles = ("Instrument", "Serial no.", "Range", "Certificate no.", "Calibrated on", "Due")
    rows = [row(*(text for _, text in each)) for each in listed]
    return Table([Column(title, 1 if place else 1.4) for place, title in enumerate(titles)], rows, is_form=True)
