"""Changes single values of a project, without touching the files that they came from."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from ...explanation.as_read import label_of
from ...explanation.wording import listed as in_a_list
from ...intake.overlay import read_changes, site_fields
from ...intake.sheets import Changes, FileName
from ...loading.paths import nested
from ...loading.problems import InputError, refused
from ...loading.spellings import key_of
from ...model.project_results import Done
from ...model.subjects import VALVE, Subject
from ...project.edits import Edit, edited, fields_of, unreadable_texts, value_in, with_case
from ...project.holds import is_of_the_valve, is_overlaid
from ...project.packages import Packages
from ...project.project import Project
from ...project.state import record_key
from ...project.store import Writer
from ...project.valves import Items, Listed, Valves
from ...units.spelling import lower_first
from .inputs import is_a_project
from .steps import done

SITE = "site"  # in place of a tag, for an answer that holds for the whole plant


class ChangedMeanwhileError(InputError):
    """Someone else has changed a field since it was shown."""


def project_set(
    project: FileName,
    tag: str,
    changes: Changes = (),
    *,
    withdraw: Iterable[str] = (),
    is_new: bool = False,
    may_add_cases: bool = False,
    seen: Mapping[str, str] | None = None,
    by: str | None = None,
) -> Done:
    """Edit a valve or a test package, or with the tag 'site' answer for the whole plant.

    `changes` are as for a what-if, and an empty value leaves the field blank. The edits of the fields in `withdraw` are
    dropped, so that the file holds again. A tag that `is_new` is added, and so is the project if need be. A case
    other than min, normal and max is taken for a slip, unless the call `may_add_cases`. `seen` has, by path, the text
    of each value as the caller last saw it.

    Raises InputError, and changes nothing, if a value cannot be read, would leave a sound sheet unusable, or is no
    longer what was seen.
    """
    opened = Project(project, may_be_new=is_new and is_a_project(project))
    Valves(opened)  # reads the files before the project is locked
    with opened.store.changing(by, may_be_new=is_new) as writer:
        now = opened.at(writer.state)
        items, listed = item_named(now, tag, is_new)
        _require_as_seen(items, listed, seen or {})
        values = _values(changes, items.subject)
        if not (values or withdraw or is_new):
            raise refused("there is nothing to set; expected FIELD=VALUE, such as valve.size=3in")
        said = [
            f"{_label(path, items.subject)} to {'blank' if value is None else value}" for path, value in values.items()
        ]
        _write(writer, items, listed, values | ({items.subject.key: listed.tag} if is_new else {}), may_add_cases)
        withdrawn = [_withdraw(writer, items, listed, path) for path in withdraw]
        parts = [
            "added" * is_new,
            f"set {in_a_list(said)}" if said else "",
            f"withdrew the edit of {in_a_list(withdrawn)}" if withdrawn else "",
        ]
        writer.what = f"{listed.tag}: {'; '.join(filter(None, parts))}"
    return done(opened.store, writer)


def project_remove(project: FileName, tag: str | Iterable[str], *, by: str | None = None) -> Done:
    """Take valves or test packages out of a project, whatever its files say. Undoing the step brings them back."""
    opened = Project(project)
    with opened.store.changing(by) as writer:
        now = opened.at(writer.state)
        named = [item_named(now, each) for each in ([tag] if isinstance(tag, str) else tag)]
        for items, listed in named:
            _put(writer, items.subject, listed, Edit(listed.tag, items.subject.key, None, listed.tag))
        writer.what = f"Removed {in_a_list([listed.tag for _, listed in named])}"
    return done(opened.store, writer)


def item_named(project: Project, tag: str, is_new: bool = False) -> tuple[Items, Listed]:
    """Return the valve or the test package with this tag, or the site, which has no key."""
    valves, key = Valves(project), key_of(tag)
    if key in valves.listed and not is_new:
        return valves, valves.listed[key]
    if tag.strip().lower() == SITE and not is_new:
        return valves, Listed("The site", "")
    packages = Packages(project)
    if not is_new:
        return (packages, packages.listed[key]) if key in packages.listed else (valves, valves.find(tag))
    if key in (*valves.listed, *packages.listed, key_of(SITE)) or not any(map(str.isalnum, tag)):
        raise project.store.refusal(f"cannot take {tag!r} as a new tag; expected one that it does not have")
    return valves, Listed(tag.strip(), key)


def values_of(items: Items, listed: Listed) -> dict[str, Any]:
    """Return an item's values by path, as they are written, with its edits, its held valve and the site's answers."""
    return fields_of(items.built(listed).entries[0].data, items.subject) if listed.key else items.site


def as_text(written: Any) -> str:
    """Return a value as it would be typed."""
    if isinstance(written, bool):
        return "yes" if written else "no"
    if isinstance(written, dict | list | tuple):
        return json.dumps(written, ensure_ascii=False, default=str)
    return "" if written is None else " ".join(str(written).split())


def _require_as_seen(items: Items, listed: Listed, seen: Mapping[str, str]) -> None:
    now = values_of(items, listed) if seen else {}
    for path, text in seen.items():
        if as_text(value_in(now, path)) != text:
            fault = f"had the {_label(path, items.subject)} changed by someone else meanwhile"
            raise ChangedMeanwhileError(items.project.store.refusal(fault, listed.tag).problems)


def _values(changes: Changes, subject: Subject) -> dict[str, Any]:
    try:
        by_tag = read_changes(changes, subject, None)
    except InputError as error:
        raise InputError(
            p.model_copy(update={"location": p.location.removeprefix("--set").strip()}) for p in error.problems
        ) from None
    if by_tag.keys() - {""} or {subject.key, "waivers"} & by_tag.get("", {}).keys():
        raise refused("an edit changes one item's values, and not its tag or its waivers")
    return by_tag.get("", {})


def _label(path: str, subject: Subject) -> str:
    return lower_first(label_of(path, subject))


def _put(writer: Writer, subject: Subject, listed: Listed, edit: Edit) -> None:
    record = {name: value for name, value in edit._asdict().items() if name in ("tag", "field", "value", "was")}
    record |= {name: value for name in ("adds_case", "unreadable") if (value := getattr(edit, name))}
    writer.put("edit", record_key(subject.name, listed.key, edit.field.lower()), record)


def _write(writer: Writer, items: Items, listed: Listed, values: Mapping[str, Any], may_add_cases: bool) -> None:
    subject = items.subject
    if not listed.key:
        site_fields(
            nested({path: value for path, value in values.items() if value is not None}, subject), SITE, subject, None
        )
        for path, value in values.items():
            _put(writer, subject, listed, Edit("", path, value, None))
        return
    in_file = items.as_given(listed)[0]
    added = {edit.field.rpartition(".")[0].lower() for edit in listed.edits if edit.adds_case}
    in_new_cases = {
        path
        for path in values
        if subject is VALVE
        and (may_add_cases or path.rpartition(".")[0].lower() in added)
        and with_case(in_file, path) is not in_file
    }
    _require_usable(items, listed, values, in_new_cases)
    entry, hold = items.as_edited(listed).entries[0], items.hold(listed) if isinstance(items, Valves) else None
    of_the_held = {
        path: value for path, value in values.items() if hold and is_overlaid(entry, hold) and is_of_the_valve(path)
    }
    if hold and of_the_held:
        changed = hold.with_values(of_the_held)
        writer.put("held", listed.key, changed.as_record())
        if hold.source == "recommended":
            writer.put("specified", listed.key, changed.as_record())
    given, unreadable = fields_of(in_file.data, subject), unreadable_texts(in_file, subject)
    for path, value in values.items():
        if path not in of_the_held:
            edit = Edit(listed.tag, path, value, value_in(given, path), adds_case=path in in_new_cases)
            _put(writer, subject, listed, edit._replace(unreadable=value_in(unreadable, path)))


def _require_usable(items: Items, listed: Listed, values: Mapping[str, Any], in_new_cases: set[str]) -> None:
    """Refuse an edit that would give a sheet a fault, as a drop does that disagrees with its pressures."""
    before = after = items.built(listed).entries[0]
    for path, value in values.items():
        after = edited(with_case(after, path) if path in in_new_cases else after, path, value, items.subject)
    was, now = (entry.validate(items.subject, None) for entry in (before, after))
    if isinstance(now, list) and now and not isinstance(was, list):
        raise InputError(now)


def _withdraw(writer: Writer, items: Items, listed: Listed, path: str) -> str:
    key = record_key(items.subject.name, listed.key, path.lower())
    if key not in writer.state.records("edit") or path == items.subject.key:
        raise items.project.store.refusal(f"has no edit of {path} for {listed.tag}")
    writer.put("edit", key, None)
    return _label(path, items.subject)
