"""The mapping with which a line list or a table of classes is read.

A line list is read twice: as lines for the valves, and as packages for the tests. One placing serves both readings.
"""

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..intake.sheets import Upload
from ..loading.problems import InputError
from ..loading.spellings import key_of
from ..model.piping import CLASSES, IN_A_PACKAGE, LINES, OF_A_CLASS, OF_A_LINE, ON_A_LINE_LIST
from ..model.subjects import PACKAGE, Subject
from .state import Role

if TYPE_CHECKING:
    from ..intake.words.mapping import Mapping

IGNORE = "ignore"
LISTS: dict[Role, Subject] = {"lines": LINES, "classes": CLASSES}

_OF_A_TEST = ("line.", "elevation.", "procedure.", "code", "medium", "test_temperature")


def placeable_fields(subject: Subject) -> dict[str, Subject]:
    """Return the paths in which a column of a list can be placed, each with the reading that has it."""
    if subject is CLASSES:
        return dict.fromkeys((*OF_A_CLASS, "line.sizes", "line.least_size", "line.greatest_size"), CLASSES)
    of_the_tests = (path for path in PACKAGE.fields if path.startswith(_OF_A_TEST) and path not in ON_A_LINE_LIST)
    return dict.fromkeys(OF_A_LINE, LINES) | dict.fromkeys(of_the_tests, PACKAGE)


def list_mapping(shared: Upload | None, placed: dict[str, Any], subject: Subject) -> "Mapping":
    """Return what fits a list of the project's `shared` mapping, which is the valves' too, and then what was placed."""
    from ..intake.words.mapping import Mapping, read_mapping

    mapping, columns = Mapping(), dict[str, str]()
    if shared:
        columns = read_mapping(shared.name, shared.content, LINES).columns
        with suppress(InputError):
            mapping = read_mapping(shared.name, shared.content, subject)
    columns = {label: answer for label, own in columns.items() if (answer := _for(subject, own))} | mapping.columns
    columns |= {label: _for(subject, answer) or IGNORE for label, answer in placed.get("columns", {}).items()}
    values = {
        path: {key_of(written): word for written, word in spelt.items()}
        for field, spelt in placed.get("values", {}).items()
        if (path := _for(subject, field))
    }
    return replace(mapping, columns=columns, values=mapping.values | values)


def _for(subject: Subject, answer: str) -> str | None:
    """Return a path, with any unit after it, as one reading names it. None if that reading has no such field."""
    path, space, unit = answer.partition(" ")
    path = IN_A_PACKAGE.get(path, path) if subject is PACKAGE else path
    return path + space + unit if path in subject.fields else None
