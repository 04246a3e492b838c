"""Finds what a new file belongs to: the vendor of a sheet of queries that has come back, or the package of a log."""

from pathlib import PurePath

from ...evaluation.replies import REPLY, ReturnedSheet, returned_sheet
from ...loading.problems import InputError
from ...loading.spellings import key_of
from ...model.parts import Problem
from ...model.subjects import PACKAGE
from ...project.logs import logs_in, packages_tested
from ...project.packages import Packages
from ...project.project import Project
from ...project.roles import Recognised
from ...project.state import Role, StoredFile
from ...project.valves import Items

_NO_SHEET = (".yaml", ".yml", ".json", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".pdf")


def as_returned(project: Project, file: StoredFile, role: Role | None, vendor: str | None) -> ReturnedSheet | None:
    """Return a sheet of queries that has come back, addressed to its vendor, or None for any other file."""
    if role not in (None, "offer") or not (vendor or project.state.vendors):
        return None
    sheet = (
        returned_sheet(file.name, project.content(file.sha256))
        if PurePath(file.name).suffix.lower() not in _NO_SHEET
        else None
    )
    if sheet is None:
        return None
    addressee = next((name for name in project.state.vendors if key_of(name) == key_of(sheet.addressed_to)), None)
    whose, fault = vendor or addressee, ""
    if addressee and whose != addressee:
        fault = f"has the queries to {addressee}, and so is not kept as the replies of {vendor}"
    elif whose not in project.state.vendors:
        fault = f"is a sheet of queries, but {f'{whose} has no offer here' if whose else 'names none of the vendors'}"
    elif not sheet.replies:
        fault = f"is a sheet of queries with nothing in its column “{REPLY}”"
    if fault or not whose:
        raise InputError([Problem(file=file.name, location="", message=fault)])
    return sheet._replace(addressed_to=whose)


def with_their_packages(project: Project, found: list[Recognised], package: str | None) -> list[Recognised]:
    """Return the files with each log once for each package that it is for, which may be one of these files'."""
    logs, others = ([each for each in found if (each.file.role == "log") == wanted] for wanted in (True, False))
    if not logs:
        if package:
            raise project.store.refusal(f"was given no test log for {package}")
        return others
    new = [each.file for each in others if each.file.role in ("packages", "lines")]
    known = [*Packages(project).listed.values(), *Items(project, new, PACKAGE).listed.values()]
    names, tested = list({each.key: each.tag for each in known}.values()), dict[str, Recognised]()
    for each in logs:
        own = logs_in(project, each.file)[0]
        for name, log in packages_tested(own, names, package).items():
            if name in tested:
                raise project.store.refusal(f"was given two logs of {name}; expected one table of readings for a test")
            tested[name] = each._replace(file=each.file._replace(owner=name), size=len(log))
    return [*others, *tested.values()]
