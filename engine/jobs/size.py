"""Sizing alone."""

from ..facts.survey import survey
from ..inference.rulebase import built_in_rulebase
from ..intake.sheets import Sources
from ..model.display import UnitSystem
from ..model.results import Report
from ..model.units import PressureBasis
from .batch import VERSION, run_each
from .wording import Wording
from .worksheet import figure_names, sized_item


def size(sheets: Sources, *, units: UnitSystem = "si", pressures: PressureBasis | None = None) -> Report:
    """Size every condition of some sheets, mappings or files. Input that cannot be used is listed in `errors`."""
    words = Wording(built_in_rulebase().reference, units)
    items, errors = run_each(sheets, pressures, units, lambda s: sized_item(survey(s, words.reference), words, []))
    return Report(job="size", version=VERSION, errors=errors, items=items, figure_order=figure_names(words.reference))
