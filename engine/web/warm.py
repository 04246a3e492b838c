"""Loads the program and the knowledge once, in the process from which each task is then forked."""

import gc
from importlib import import_module
from pkgutil import walk_packages

from ..calc.real_fluids import coolprop
from ..inference.rulebase import rulebase_for
from ..model.subjects import PACKAGE, VALVE

_OBJECTS_BETWEEN_COLLECTIONS = 20_000

# The commands load each of these when it is first needed, which would cost every task more than its own work.
for _name in ("jobs", "outputs", "documents", "writers", "facts", "evaluation"):
    _package = import_module(f"..{_name}", __package__)
    for _module in walk_packages(_package.__path__, f"{_package.__name__}."):
        import_module(_module.name)
for _name in ("..intake.tables", ".app", "networkx", "typst"):
    import_module(_name, __package__)
for _subject in (VALVE, PACKAGE):
    rulebase_for(None, _subject)
coolprop()
gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
