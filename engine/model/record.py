"""What a result says of a test that has been done, and of its certificate."""

from typing import Literal

from .parts import Result

Outcome = Literal["passed", "failed", "inconclusive"]


class Reading(Result):
    """A reading in the report's units. A tight system would read `expected`, and `band` is what can be accepted."""

    minutes: float
    time: str = ""
    pressure: float
    temperature: float | None = None
    expected: float | None = None
    band: tuple[float, float] | None = None

    @property
    def is_outside(self) -> bool:
        return bool(self.band and not self.band[0] <= self.pressure <= self.band[1])


class LogRemark(Result):
    time: str
    cell: str
    text: str
    tells_of_leak: bool


class Judgement(Result):
    """The verdict on a log. The figures cover the hold, and are None where the log does not give them.

    A loss is positive. `least_leak_l` is the least loss that the test was sure to show: for a gas, at atmospheric
    pressure. `figures` has them all in words, by the name of the fact. `hold` has the readings that were balanced, and
    `trace` the whole log, each thinned if it is long. `columns` says what each heading was taken for, if anything.
    """

    outcome: Outcome
    reasons: list[str]
    lowest_reading_barg: float | None
    highest_reading_barg: float
    hold_minutes: float | None
    needed_minutes: float | None
    unexplained_loss_l: float | None
    least_leak_l: float | None
    least_leak_l_h: float | None
    least_leak_percent: float | None
    sensitivity: str
    figures: dict[str, str]
    file: str
    sha256: str
    count_of_readings: int
    columns: dict[str, str]
    remarks: list[LogRemark]
    least: float | None  # in the report's units, as the readings are
    is_averaged: bool
    temperature_unit: str
    hold: list[Reading]
    trace: list[Reading]


class CertifiedInstrument(Result):
    name: str
    serial_number: str = ""
    range: str = ""
    certificate: str = ""
    calibration_date: str = ""
    calibration_due: str = ""


class Particulars(Result):
    """What a certificate says of the package, by label. A value is empty where it is left to be written in."""

    title_block: dict[str, str]
    basis: dict[str, str]
    instruments: list[CertifiedInstrument]
    reservations: list[str] = []  # where a project's package has been made to differ from its files
