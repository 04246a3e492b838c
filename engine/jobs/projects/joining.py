"""What becomes of the files that are in use when others are added, and what the user should be told of it."""

from collections.abc import Iterator

from ...explanation.wording import listed as in_a_list
from ...model.parts import Problem
from ...project.project import Project
from ...project.roles import SUBJECTS
from ...project.state import REVISED, StoredFile
from ...project.valves import Items, Valves

_MOST_NAMED = 8


def kept_beside(project: Project, added: list[StoredFile]) -> Iterator[StoredFile]:
    """Yield, as the newest revision's own, the files that it has from an earlier one and that these do not replace.

    Without this, a revision's first file of a kind would take all the others of that kind out of use.
    """
    for role in REVISED:
        new = [file for file in added if file.role == role]
        earlier = [file for file in project.state.files(role) if new and file.owner != new[0].owner]
        for file in (file for file in earlier if file.name not in (each.name for each in new)):
            if _keys(project, [file]).isdisjoint(_keys(project, new)):
                yield file._replace(owner=new[0].owner)


def _keys(project: Project, files: list[StoredFile]) -> set[str]:
    return {row.key for file in files for row in project.reading(file, SUBJECTS[file.role]).rows}


def tags_lost(before: Items, after: Items) -> list[str]:
    """Return a sentence on the valves or test packages that the files in use no longer have, if there are any."""
    gone = [listed.tag for key, listed in before.listed.items() if key not in after.listed]
    return [f"No longer in the project, as the files now in use lack them: {_some(gone)}."] if gone else []


def tags_given_twice(valves: Valves, added: list[StoredFile]) -> Iterator[Problem]:
    """Yield a notice for each added file that gives other process data for tags that another file in use has."""
    for file in (file for file in added if file.role == "valves" and valves.files[1:]):
        own = [valves.listed[key] for key in _keys(valves.project, [file]) & valves.listed.keys()]
        shared = (listed for listed in own if len({row.entry.origin.file for row in listed.rows}) > 1)
        if tags := sorted(listed.tag for listed in shared if len(valves.as_given(listed)) > 1):
            message = (
                f"has other data for {_some(tags)} than another file of revision {file.owner}, so both are judged. "
                "If it is a new revision, undo this step and add it under that revision's name"
            )
            yield Problem(file=file.name, location="", message=message)


def _some(tags: list[str]) -> str:
    rest = len(tags) - _MOST_NAMED
    return in_a_list([*tags[:_MOST_NAMED], f"{rest} more"] if rest > 1 else tags)
