"""Valvewise: a rules-based expert system for control valves."""

from .intake.problems import InputError
from .intake.sheets import load
from .jobs.audit import audit
from .jobs.batch import VERSION as __version__
from .jobs.catalogue import rules
from .jobs.explain import explain
from .jobs.size import size
from .model.results import Finding, Item, Report
from .model.sheet import DataSheet
from .render.formats import render_as

__all__ = [
    "DataSheet",
    "Finding",
    "InputError",
    "Item",
    "Report",
    "__version__",
    "audit",
    "explain",
    "load",
    "render_as",
    "rules",
    "size",
]
