"""The leakage that a class allows in the maker's test (Primer ch. 15)."""

from math import sqrt

from ...calc.interpolation import interpolate
from ...units.table import INCH, MINUTE, PSI, US_GALLON
from ..fact import Gap
from ..ledger import Ledger

_ML_PER_MINUTE = 1e-6 / MINUTE


def add_leakage(sheet: Ledger) -> None:
    table, grade, name = sheet.reference.leakage, sheet["valve.leakage_class"], "leak.allowed_rate"
    seat = sheet.first("valve.trim_size", "valve.size")

    def of_capacity(grade: str, rated: float) -> float | None:
        percent = table.percent_of_capacity.get(grade)
        return percent and percent / 100 * rated * sqrt(table.test_drop) * US_GALLON / MINUTE

    def class_v(_: str, seat: float, drop: float) -> float:
        return table.class_v * seat / INCH * drop / PSI * _ML_PER_MINUTE

    def class_vi(_: str, seat: float) -> float | None:
        is_listed = seat / INCH <= max(table.class_vi) * 1.001
        return interpolate(list(table.class_vi.items()), seat / INCH) * _ML_PER_MINUTE if is_listed else None

    def share_of_capacity(grade: str) -> float:
        return table.percent_of_capacity.get(grade, 0) / 100

    sheet.derive("leak.cv", lambda grade, rated: share_of_capacity(grade) * rated, grade, "trim.rated_cv")
    unlisted = Gap(grade.id, "no_leak_rate")
    if grade.value == "V":
        sheet.derive(name, class_v, grade, seat, "force.shutoff", rises_with=["force.shutoff"])
    elif grade.value == "VI":
        sheet.derive(name, class_vi, grade, seat, otherwise=unlisted)
    else:
        sheet.derive(name, of_capacity, grade, "trim.rated_cv", otherwise=unlisted)
