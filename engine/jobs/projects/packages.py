"""Types test packages and their parts into a project, and gives their packs and their records apart."""

from collections.abc import Sequence
from typing import Any

from ...intake.sheets import FileName
from ...loading.paths import ENTRY_KEYS
from ...loading.problems import refused
from ...loading.spellings import key_of
from ...model.project_results import Done
from ...model.results import Report
from ...model.subjects import PACKAGE
from ...project.packages import Packages, part_names
from ...project.project import Project
from ...project.state import parts_of, record_key
from ...project.store import Writer
from ...project.valves import Valves
from ..hydrotest import hydrotest
from .editing import item_named
from .steps import done

PART_NOUNS = {"lines": "line", "equipment": "item of equipment", "valves": "valve"}


def project_add_package(project: FileName, name: str, *, by: str | None = None) -> Done:
    """Add an empty test package that no file has. Raises InputError if the name is taken."""
    opened = Project(project, may_be_new=True)
    with opened.store.changing(by, may_be_new=True) as writer:
        listed = item_named(opened.at(writer.state), name, is_new=True)[1]
        if not listed.key:
            raise refused(f"“{name}” cannot be the name of a test package.")
        _put(writer, listed.tag, PACKAGE.key, listed.tag, None)
        writer.what = f"{listed.tag}: added as a test package"
    return done(opened.store, writer)


def project_set_part(
    project: FileName, package: str, section: str, name: str, *, is_there: bool = True, by: str | None = None
) -> Done:
    """Add a part to the 'lines', 'equipment' or 'valves' of a test package, or take one out with all its edits.

    Raises InputError if the package already is as asked.
    """
    opened, name, noun = Project(project), " ".join(name.split()), PART_NOUNS[section]
    if is_there and (":" in name or not any(map(str.isalnum, name))):
        raise refused(f"The {noun} needs a name, with no colon in it.")
    with opened.store.changing(by) as writer:
        packages = Packages(opened.at(writer.state))
        listed = packages.find(package)
        in_file, now = (
            part_names(entries[0].data, section)
            for entries in (packages.as_given(listed), packages.as_edited(listed).entries)
        )
        if (name.lower() in map(str.lower, now)) == is_there:
            raise refused(f"{listed.tag} has {'already the' if is_there else 'no'} {noun} {name}.")
        for key in writer.state.records("edit"):
            subject, item, path = parts_of(key)
            if (subject, item, path.rpartition(".")[0]) == (PACKAGE.name, listed.key, f"{section}.{name}".lower()):
                writer.put("edit", key, None)
        was = next((own for own in in_file if own.lower() == name.lower()), None)
        if bool(was) != is_there:
            _put(writer, listed.tag, f"{section}.{name}.{ENTRY_KEYS[section]}", name if is_there else None, was)
        writer.what = f"{listed.tag}: {'added' if is_there else 'removed'} the {noun} {name}"
    return done(opened.store, writer)


def _put(writer: Writer, package: str, path: str, value: str | None, was: str | None) -> None:
    record = {"tag": package, "field": path, "value": value, "was": was}
    writer.put("edit", record_key(PACKAGE.name, key_of(package), path.lower()), record)


def planned_tests(sources: Sequence[Any], **options: Any) -> Report:
    """Return the packs of a project, or of the packages named after it, even of those that have been tested."""
    project = Project(sources[0])
    packages = Packages(project)
    intake = packages.intake({packages.find(name).key for name in sources[1:]} or None)
    valves = Valves(project).intake() if project.state.files("valves") else None
    return hydrotest(intake, profile=project.profile, valves=valves, **options)


def recorded_tests(sources: Sequence[Any], **options: Any) -> Report:
    """Return the verdicts of those packages that have a log. Raises InputError if none has."""
    project = Project(sources[0])
    packages, logged = Packages(project), {key_of(file.owner) for file in project.state.files("log")}
    wanted = [packages.find(name) for name in sources[1:]] or packages.listed.values()
    if not (tested := [each.tag for each in wanted if each.key in logged]):
        raise refused("There is no record or certificate until the log of a test has been added.")
    return hydrotest([project.file, *tested], **options)
