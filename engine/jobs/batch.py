"""Runs a job over many sheets. A failure stops that valve with an error; it is never skipped."""

from collections.abc import Callable
from importlib.metadata import version
from typing import TypeVar

from ..intake.sheets import Sources, gather
from ..model.display import UnitSystem
from ..model.results import Problem
from ..model.sheet import DataSheet
from ..model.spelling import quoted
from ..model.units import PressureBasis

VERSION = version("valvewise")

ResultT = TypeVar("ResultT")


def run_each(
    sources: Sources, pressures: PressureBasis | None, units: UnitSystem, job: Callable[[DataSheet], ResultT]
) -> tuple[list[ResultT], list[Problem]]:
    if units not in ("si", "us"):
        raise ValueError(f"units must be 'si' or 'us', not {units!r}")
    intake = gather(sources, pressures)
    results, problems = [], intake.problems
    for sheet in intake.sheets:
        try:
            results.append(job(sheet))
        except Exception as error:
            message = f"could not be worked out ({type(error).__name__}: {error}); check its values, or report a bug"
            problems.append(Problem(file=sheet.file or "", location=f"valve {quoted(sheet.tag)}", message=message))
    return results, problems
