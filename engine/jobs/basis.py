"""Where pressures are marked neither gauge nor absolute, says which of the two the sheet's own Cv fits."""

from dataclasses import replace
from itertools import islice
from typing import get_args

from ..facts.valve.survey import survey
from ..intake.entries import Unchecked
from ..intake.sheets import Intake
from ..model.parts import Problem
from ..model.sheet import DataSheet
from ..reference.library import Reference
from ..units.quantities import UNMARKED
from ..units.table import PressureBasis

_FITS, _MISSES = 0.04, 0.06  # how near the stated Cv one reading must be, and how far from it the other
_MOST_TRIED = 20


def with_basis_hint(intake: Intake, reference: Reference) -> list[Problem]:
    """The intake's problems. The hint decides nothing: the user still has to say which is meant."""
    problems = list(intake.problems)
    for file in dict.fromkeys(problem.file for problem in problems if UNMARKED in problem.message):
        refused = (entry for entry in intake.entries if entry.is_refused and entry.origin.file == file)
        fitting = {_only_fit(entry, intake, reference) for entry in islice(refused, _MOST_TRIED)} - {None}
        if len(fitting) == 1:
            hint = f". The sheet's own Cv fits only if they are {fitting.pop()}"
            problems = [
                p.model_copy(update={"message": p.message + hint}) if p.file == file and UNMARKED in p.message else p
                for p in problems
            ]
    return problems


def _only_fit(entry: Unchecked, intake: Intake, reference: Reference) -> PressureBasis | None:
    misses: dict[PressureBasis, float] = {}
    for basis in get_args(PressureBasis):
        model = replace(entry, is_refused=False).validate(intake.subject, basis)
        if not isinstance(model, DataSheet):
            return None
        ratios = [point.value("sizing.stated_cv_ratio") for point in survey(model, reference).points]
        misses[basis] = max((abs(ratio - 1) for ratio in ratios if ratio), default=float("inf"))
    near, far = sorted(misses, key=misses.__getitem__)
    return near if misses[near] <= _FITS and misses[far] >= max(_MISSES, 2 * misses[near]) else None
