"""What a test's certificate says of its package, whether it is blank or filled in from a log."""

from collections.abc import Iterable

from ..facts.ledger import Ledger
from ..model.package import Instrument, Package
from ..model.record import CertifiedInstrument, Particulars
from ..units.display import show
from .wording import Wording

_MORE_FIGURES_IN_A_HEIGHT = 2  # a plant's datum is often 100 m


def particulars(package: Ledger, words: Wording) -> Particulars:
    given: Package = package.model
    title, is_stopped = given.document, package.value("test.blocked")

    def text(name: str) -> str:
        fact = package[name]
        return words.value(fact) + " (assumed)" * bool(fact.assumption) if fact.known else ""

    def of_lines(name: str) -> str:
        return _distinct(words.value(line[name]) for line in package.entries_of("line") if line[name].known)

    number = ", revision ".join(filter(None, (title.number, title.revision))) if title.number else ""
    levels = {"Gauge": given.elevation.gauge, "top": given.elevation.highest, "bottom": given.elevation.lowest}
    heights = (
        f"{label} {show(level, 'distance', words.units, _MORE_FIGURES_IN_A_HEIGHT)}"
        for label, level in levels.items()
        if level is not None
    )
    water = [text("water.source"), text("water.chloride") and f"{text('water.chloride')} chloride"]
    parts = _distinct(part.condition or "" for part in package.entries if part.scope != "line")
    basis = {
        "Lines": _distinct(line.line for line in given.lines),
        **({"Equipment and valves": parts} if parts else {}),
        "Code": text("test.code"),
        "Medium": _distinct([text("test.medium").capitalize(), *water * package.value("test.with_water")]),
        "Design pressure": of_lines("line.design_pressure"),
        "Design temperature": of_lines("line.design_temperature"),
        "Code's least test pressure": "" if is_stopped else text("test.minimum"),
        "Planned test pressure": "" if is_stopped else text("test.planned"),
        "Least reading allowed": "" if is_stopped else text("test.least_reading"),
        "Ceiling at the gauge": "" if is_stopped else text("test.greatest_reading"),
        "Hold required": "" if is_stopped else text("test.planned_hold"),
        "Heights": _distinct(heights),
    }
    parties = {"Project": title.project, "Unit": title.unit, "Client": title.client, "Contractor": title.contractor}
    return Particulars(
        title_block={label: value or "" for label, value in parties.items()}
        | {"Drawing": title.drawing or "", "Document no.": number},
        basis=basis,
        reservations=list(given.origin.reservations),
        instruments=[_instrument(gauge, words) for gauge in given.gauges or ()],
    )


def _distinct(texts: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(filter(None, texts)))


def _instrument(gauge: Instrument, words: Wording) -> CertifiedInstrument:
    kind = "Pressure gauge" if gauge.measures == "pressure" else "Thermometer"
    return CertifiedInstrument(
        name=f"{kind} {gauge.tag or ''}".strip(),
        serial_number=gauge.serial_number or "",
        range=f"0 to {show(gauge.range, 'pressure', words.units)}" if gauge.range else "",
        certificate=gauge.certificate or "",
        calibration_date=gauge.calibration_date or "",
        calibration_due=gauge.calibration_due or "",
    )
