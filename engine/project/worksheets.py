"""Finds a line list and piping classes on further worksheets of a workbook."""

import re

from ..intake.files.grid import Grid
from ..loading.text import SIGNATURES
from .placings import grids_of
from .project import Project
from .state import StoredFile

_OF_PIPING = re.compile(r"line|pip|class|spec", re.IGNORECASE)


def worksheets_of(project: Project, file: StoredFile) -> list[Grid]:
    """Return the worksheets of a workbook, or those that its role keeps to. Any other file has none."""
    grids = grids_of(project, file) if project.content(file.sha256).startswith(SIGNATURES[:2]) else []
    return [grid for grid in grids if not grid.is_page and grid.name in (file.worksheets or [grid.name])]


def is_named_for_piping(worksheet: str) -> bool:
    return bool(_OF_PIPING.search(worksheet))
