"""Adds files to a project: a revision's, a vendor's, or its settings."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path, PurePath
from typing import Literal

from ...explanation.wording import listed as in_a_list
from ...inference.rulebase import rulebase_for
from ...intake.logs.readings import MAX_LOG_BYTES
from ...intake.overlay import read_site
from ...intake.sheets import PROJECT_SUFFIX, File, FileName, Intake, Upload, require_basis
from ...intake.words.mapping import read_mapping
from ...loading.problems import InputError
from ...loading.spellings import key_of
from ...model.project_results import Done
from ...model.subjects import VALVE
from ...project.holds import Hold, valve_fields
from ...project.packages import Packages
from ...project.placings import grids_of, is_a_table
from ...project.project import Project
from ...project.roles import NOUNS, FaultyLogError, Recognised, recognise
from ...project.state import REVISED, Role, StoredFile
from ...project.store import Writer
from ...project.valves import Valves
from ...reference.files import built_in_knowledge
from ...reference.profiles import built_in_profiles
from ...units.table import PressureBasis
from .belonging import as_returned, with_their_packages
from .inputs import is_a_project
from .joining import kept_beside, tags_given_twice, tags_lost
from .querying import bring_numbers_up_to_date, keep_replies
from .steps import done

Files = File | Iterable[File]
_FIRST_REVISION = "0"


def project_add(
    project: FileName,
    files: Files = (),
    *,
    revision: str | None = None,
    vendor: str | None = None,
    lines: File | None = None,
    classes: File | None = None,
    log: Files = (),
    package: str | None = None,
    profile: File | None = None,
    mapping: File | None = None,
    site: File | None = None,
    catalogue: File | None = None,
    pressures: PressureBasis | None = None,
    keeps_any_table: bool | Literal["lines"] = False,
    by: str | None = None,
) -> Done:
    """Keep files in a project as they are, and make the project if it is new.

    `files` are process data, data sheets, a line list, piping classes, test packages, test logs or sheets of queries
    that have come back, and are told apart by what they hold. They join the newest revision, or the one named. With
    `vendor` they are its offer or its replies. A `log` is for the package that it names, or else for `package`. A
    `mapping` serves these files and later ones, or if it comes alone, those that are in use.

    Raises InputError, and adds nothing, if any file has no use. A file with a faulty row is kept, and its faults are in
    the result's `errors`. With `keeps_any_table`, so is a table that gives nothing until its columns are placed: as
    valves. With 'lines' it is kept as a line list, and so is a table that could pass for piping classes.
    """
    require_basis(pressures)
    opened = Project(project, may_be_new=True)
    revision, vendor = _checked_names(opened, revision, vendor)
    settings = list(_settings(opened, profile=profile, mapping=mapping, site=site, catalogue=catalogue))
    own_mapping = next(
        (file for file in (*settings, opened.state.setting("mapping")) if file and file.role == "mapping"), None
    )
    given: list[tuple[File, Role | None]] = [(file, "offer" if vendor else None) for file in _listed(files)]
    lists: dict[Role, File | None] = {"lines": lines, "classes": classes}
    given += [(file, role) for role, file in lists.items() if file]
    given += [(file, "log") for file in _listed(log or ())]
    unplaced = [
        (
            _taken(opened, file, role or "valves")._replace(
                pressures=pressures, mapping=own_mapping and own_mapping.sha256
            ),
            role,
        )
        for file, role in given
    ]
    if mapping and not given:
        unplaced = [(file._replace(mapping=own_mapping and own_mapping.sha256), file.role) for file in _in_use(opened)]
    if not (settings or unplaced):
        raise opened.store.refusal("was given nothing to add; expected a file")
    sheets = [as_returned(opened, file, role, vendor) if given else None for file, role in unplaced]
    returned = {file: sheet for (file, _), sheet in zip(unplaced, sheets, strict=True) if sheet}
    found = _recognised(
        opened, [pair for pair, sheet in zip(unplaced, sheets, strict=True) if not sheet], keeps_any_table
    )
    found = with_their_packages(opened, found, package)
    bears_on_queries = bool(settings or returned) or any(each.file.role != "log" for each in found)
    if bears_on_queries and opened.state.vendors:
        bring_numbers_up_to_date(project)
    notices = [notice for each in found for notice in each.notices]
    with opened.store.changing(by, may_be_new=True) as writer:
        newest = revision or [_FIRST_REVISION, *writer.state.revisions][-1]
        placed = [
            each._replace(
                file=each.file._replace(
                    owner=each.file.owner or (newest if each.file.role in REVISED else vendor or "")
                )
            )
            for each in found
        ]
        added = [each.file for each in placed]
        for file in kept_beside(opened.at(writer.state), added) if given and not revision else ():
            writer.put("file", file.key, file._asdict())
        details = _store(opened, writer, settings, placed)
        replies = [file._replace(role="replies", owner=sheet.addressed_to) for file, sheet in returned.items()]
        for file, sheet in zip(replies, returned.values(), strict=True):
            writer.keep(opened.content(file.sha256))
            writer.put("file", file.key, file._asdict())
            details.append(keep_replies(writer, file.owner, sheet.replies, file.name, notices))
        details += _held_as_before(writer, vendor) if any(each.file.role == "offer" for each in placed) else ()
        writer.what = _in_words(settings, [*added, *replies] if given else [])
    if bears_on_queries and (vendor or opened.state.vendors):
        details += bring_numbers_up_to_date(project) if not writer.is_empty else ()
    if opened.state.files("valves") and any(file.role == "valves" for file in added):
        valves = Valves(Project(project))
        details += tags_lost(Valves(opened), valves)
        notices += tags_given_twice(valves, added)
    if any(file.role in ("lines", "packages") for file in added) and (before := Packages(opened)).listed:
        packages = Packages(Project(project))
        details += tags_lost(before, packages)
        notices += packages.contradictions()
    errors = [problem for each in found for problem in each.problems]
    return done(opened.store, writer, details, errors, notices)


def _listed(files: Files) -> list[File]:
    return [files] if isinstance(files, str | PathLike | Upload) else list(files)


def _checked_names(project: Project, revision: str | None, vendor: str | None) -> tuple[str | None, str | None]:
    """Return the names as the project already spells them. An old revision takes no more files."""
    refusal, state = project.store.refusal, project.state
    if not is_a_project(project.file):
        raise refusal(f"is no name for a project; expected one that ends in {PROJECT_SUFFIX}")
    if revision is not None and vendor is not None:
        raise refusal("takes files either for a revision or from a vendor; expected one of the two")
    if any(name is not None and not name.strip() for name in (revision, vendor)):
        raise refusal("needs a name for the revision or the vendor")
    revision, vendor = (
        name and next((own for own in known if fold(own) == fold(name.strip())), name.strip())
        for name, known, fold in ((revision, state.revisions, str.casefold), (vendor, state.vendors, key_of))
    )
    if revision in state.revisions[:-1]:
        raise refusal(f"has revision {revision} already, which {state.revisions[-1]} has replaced; expected a new name")
    return revision, vendor


def _taken(project: Project, file: File, role: Role) -> StoredFile:
    """Read a file's bytes. Only its name is kept, as its folder means nothing on another machine."""
    name, content = Intake(VALVE).read_or_refuse(file, MAX_LOG_BYTES)
    project.contents[sha256 := hashlib.sha256(content).hexdigest()] = content
    return StoredFile(role, "", PurePath(name.replace("\\", "/")).name, sha256)


def _settings(project: Project, **given: File | None) -> Iterator[StoredFile]:
    """Yield the settings that are given, each once it is known to be sound."""
    if profile := given["profile"]:
        is_built_in = str(profile) in built_in_profiles(built_in_knowledge()) and not Path(str(profile)).is_file()
        yield (file := _taken(project, Upload(str(profile), b"") if is_built_in else profile, "profile"))
        rulebase_for(project.profile_of(file) if isinstance(profile, Upload) else profile)
    if mapping := given["mapping"]:
        yield (file := _taken(project, mapping, "mapping"))
        read_mapping(file.name, project.content(file.sha256), VALVE)
    if site := given["site"]:
        yield (file := _taken(project, site, "site"))
        read_site(file.name, project.content(file.sha256), VALVE, None)
    if catalogue := given["catalogue"]:
        yield (file := _taken(project, catalogue, "catalogue"))
        Intake(VALVE).read_catalogue(project.upload(file))


def _in_use(project: Project) -> list[StoredFile]:
    return [*project.state.files("valves"), *project.state.files("offer")]


def _recognised(
    project: Project, files: list[tuple[StoredFile, Role | None]], keeps_any_table: bool | Literal["lines"]
) -> list[Recognised]:
    found, problems = [], []
    for file, role in files:
        try:
            own = recognise(project, file, role)
            is_no_class_table = keeps_any_table == "lines" and [each.file.role for each in own] == ["classes"]
            found += [Recognised(file._replace(role="lines"), 0, [], [])] if is_no_class_table else own
        except InputError as error:
            may_be_kept = keeps_any_table and not isinstance(error, FaultyLogError)
            if may_be_kept and file.role in ("valves", "offer") and is_a_table(grids_of(project, file)):
                found.append(Recognised(file._replace(role="lines") if keeps_any_table == "lines" else file, 0, [], []))
            else:
                problems += error.problems
    names = Counter((each.file.role, each.file.owner, each.file.name) for each in found)
    if problems:
        raise InputError([*problems, *project.store.refusal("has not been changed").problems])
    if twice := next((name for (*_, name), count in names.items() if count > 1), None):
        raise project.store.refusal(f"was given two files named {twice}; rename one, as a file replaces its namesake")
    return found


def _store(project: Project, writer: Writer, settings: list[StoredFile], found: list[Recognised]) -> list[str]:
    """Write the files, and hold the valves that their sheets give. Returns a sentence on each."""
    earlier = writer.state.every_file
    for file in (*settings, *(each.file for each in found)):
        alike = [
            own for own in earlier if own.role == file.role and PurePath(own.name).suffix == PurePath(file.name).suffix
        ]
        like = next((own for own in reversed(alike) if own.name == file.name), alike[-1] if alike else None)
        writer.keep(project.content(file.sha256), like and like.sha256)
        writer.put("file", file.key, file._asdict())
    details = [_about(each, earlier) for each in found]
    return details + list(
        hold_from_sheets(project, writer, [each.file for each in found if each.file.role == "valves"])
    )


def _about(found: Recognised, earlier: list[StoredFile]) -> str:
    file = found.file
    where = f", on “{file.worksheets[0]}”" if file.worksheets and not file.worksheets[1:] else ""
    before = next((own for own in earlier if own.key == file.key and own.sha256 != file.sha256), None)
    if file.role != "log":
        return f"{file.name}: {found.summary}{where}{', in place of the earlier file of that name' * bool(before)}."
    return f"{file.name}: {found.summary} of {file.owner}{f', which replace those of {before.name}' if before else ''}."


def _held_as_before(writer: Writer, vendor: str | None) -> Iterator[str]:
    """A held valve is a choice, which a revised offer does not change by itself."""
    holds = (Hold(**record.value) for record in writer.state.records("held").values())
    if not writer.is_empty and any(hold.vendor == vendor for hold in holds if hold.vendor):
        yield f"The valves that are held from {vendor} stay as they were. Select them again to hold the revised ones."


def hold_from_sheets(project: Project, writer: Writer, files: list[StoredFile]) -> Iterator[str]:
    """A sheet's valve is held as it is, unless it only repeats the sheet before and another has been chosen since."""
    rows = {row.key: row for file in files for row in project.reading(file).rows if row.valve and row.tag}
    held, taken, displaced = writer.state.records("held"), 0, []
    for key, row in rows.items():
        before = Hold(**held[key].value) if key in held else None
        if before and before.of_sheet == row.valve:
            continue
        entry = row.entry
        to_confirm = {
            path: doubt for path, doubt in entry.origin.to_confirm.items() if path in valve_fields(entry.data)
        }
        hold = Hold("sheet", valve_fields(entry.data), of_sheet=row.valve, to_confirm=to_confirm or None)
        writer.put("held", key, hold.as_record())
        writer.put("specified", key, None)
        taken += 1
        displaced += [f"{row.tag} ({before.name})"] if before and before.source != "sheet" else []
    if taken:
        yield f"Valves now held as their sheets give them: {taken}."
    if displaced:
        yield f"A sheet's valve has replaced the one that was selected for {in_a_list(displaced)}."


def _in_words(settings: list[StoredFile], files: list[StoredFile]) -> str:
    parts = [f"{file.name} as the {NOUNS[file.role]}" for file in settings]
    names: dict[str, dict[str, None]] = {}
    for file in files:
        whither = "to revision" if file.role in REVISED else "as the log of" if file.role == "log" else "from"
        names.setdefault(f"{whither} {file.owner}", {})[file.name] = None
    parts[:0] = (f"{in_a_list(list(own))} {whither}" for whither, own in names.items())
    return f"Added {in_a_list(parts)}"
