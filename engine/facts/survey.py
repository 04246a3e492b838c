"""Works out every fact about a sheet, in order."""

from dataclasses import dataclass

from ..model.sheet import DataSheet
from ..reference.library import Reference
from . import body, capacity, cavitation, hand_check, noise, outlet, piping, process, ranges, signal, travel, trim
from .ledger import Ledger


@dataclass(frozen=True)
class Survey:
    """The sheet's own facts, and one ledger for each condition."""

    sheet: Ledger
    points: list[Ledger]

    def at(self, condition: str | None) -> Ledger:
        return next((point for point in self.points if point.condition == condition), self.sheet)


def survey(data: DataSheet, reference: Reference) -> Survey:
    sheet = Ledger(data, reference)
    piping.add_piping(sheet)
    trim.add_trim(sheet)
    signal.add_signal(sheet)
    sheet.stated_or_default("site.noise_limit", "design.allowable_noise", "usual_noise_limit")
    # With no conditions, an empty maximum case lets the rules say what they lack.
    points = [Ledger(data, reference, name, sheet) for name in data.conditions or ["max"]]
    for point in points:
        _survey_condition(point)
    ranges.add_ranges(sheet, points)
    body.add_body(sheet)
    return Survey(sheet, points)


def _survey_condition(point: Ledger) -> None:
    process.add_process(point)
    cavitation.add_flashing(point)
    duty = capacity.add_capacity(point)
    capacity.add_stated_cv(point)
    travel.add_travel(point)
    cavitation.add_cavitation(point)
    if duty:
        outlet.add_outlet(point)
        hand_check.add_hand_check(point, duty)
    noise.add_noise(point, duty)
