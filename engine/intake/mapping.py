"""A user's mapping file: where unknown headings belong, and what unknown spellings mean."""

from dataclasses import dataclass, field

from ..model.parts import Problem
from ..model.subjects import Subject
from ..units.spelling import quoted, suggestion
from .files.documents import line_of, parse_yaml
from .files.text import UnreadableError, decode
from .headings import Headings
from .problems import InputError, location
from .words.spellings import key_of


@dataclass(frozen=True)
class Mapping:
    columns: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)

    def respelt(self, path: str, text: str) -> str:
        table = self.values.get(path.replace("condition.", "fluid.")) if self.values else None
        return table.get(key_of(text), text) if table else text


def read_mapping(file: str, content: bytes, subject: Subject) -> Mapping:
    """Raises InputError with every mistake. A file of headings alone needs no 'columns:' above them."""
    try:
        documents = parse_yaml(decode(content))
        if len(documents) != 1 or not isinstance(documents[0], dict):
            raise UnreadableError(
                "is not a mapping file; expected 'columns:' and then lines such as 'Durchfluss: flow'"
            )
    except UnreadableError as error:
        raise InputError([Problem(file=file, location=error.location, message=str(error))]) from None
    data = documents[0]
    is_sectioned = data.keys() <= {"columns", "values"}
    columns, values = (data.get("columns") or {}, data.get("values") or {}) if is_sectioned else (data, {})
    headings, problems = Headings(subject), []

    def refuse(section: object, key: str, message: str) -> None:
        problems.append(Problem(file=file, location=location(line_of(section, [key]), key), message=message))

    for name, section in (("columns", columns), ("values", values)):
        if not isinstance(section, dict):
            refuse(data, name, f"found {quoted(section)}; expected a mapping")
            raise InputError(problems)
    for heading, written in columns.items():
        if not isinstance(written, str) or not written.strip() or not headings.mapped(written):
            hint = suggestion(str(written), subject.fields)
            refuse(
                columns,
                heading,
                f"{quoted(written)} is not a field{hint or '; expected a path such as conditions.max.flow, or ignore'}",
            )
    for path, spelt in values.items():
        if path not in subject.fields:
            refuse(values, path, f"is not a field{suggestion(path, subject.fields)}")
        elif not isinstance(spelt, dict) or not all(isinstance(word, str) and word for word in spelt.values()):
            refuse(values, path, "expected lines such as 'RG: globe'")
    if problems:
        raise InputError(problems)
    return Mapping(
        columns, {path: {key_of(text): word for text, word in spelt.items()} for path, spelt in values.items()}
    )
