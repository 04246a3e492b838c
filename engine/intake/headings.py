"""Reads a column heading or a form's label: which field, which operating case, and which unit."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from ..model.subjects import Subject
from ..units.table import UNITS, find_pressure_unit, find_unit
from .words.spellings import key_of, knowledge_file, plain

CASE, UNIT, IGNORED = "(case)", "(unit)", "(ignored)"

_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_NOTE_MARK = re.compile(r"(see )?(notes? ?)?\d{1,2}([ ,&]+\d{1,2})*|[-–*]*")
_SIZE_UNITS = ("dn", "nps", "nb")
_NO_UNITS = ("kg/kmol", "g/mol", "lb/lbmol", "-", "ansi", "asme", "#", "lb", "y/n", "yes/no")
_LONGEST_LABEL = 120
_FULL_WIDTH = str.maketrans("（）［］：／", "()[]:/")

Words = tuple[str, ...]


@dataclass(frozen=True)
class Target:
    """`field` is as rules name it, such as 'condition.flow'. A unit column has UNIT, and serves the fields in `of`."""

    field: str
    case: str | None = None
    unit: str = ""
    of: str = ""
    is_generic: bool = False


def is_unit(text: str) -> bool:
    text = unbracketed(text)
    return plain(text) in _SIZE_UNITS or bool(find_pressure_unit(text)) or any(find_unit(kind, text) for kind in UNITS)


def unbracketed(text: str) -> str:
    whole = _BRACKETS.fullmatch(text.strip())
    return whole[1].strip() if whole else text.strip()


@cache
def vocabulary() -> Any:
    return knowledge_file("headings.yaml")


class Headings:
    """`own` are the user's mapping: a heading as written, and the heading or path that it stands for."""

    def __init__(self, subject: Subject, own: Mapping[str, str] | None = None) -> None:
        data, self.subject = vocabulary(), subject
        self.synonyms = {short: word for word, shorts in data["words"].items() for short in shorts}
        self.ignored = set(data["ignored_words"])
        self.cases = {word: case for case, words in data["cases"].items() for word in words}
        self.unit_words = set(data["unit_words"])
        self.generic, self.neutral, self.sections = (
            {self.words(label) for label in data[name]} for name in ("generic", "neutral_groups", "sections")
        )
        self.footer = re.compile(rf"({'|'.join(data['footers'])})\b")
        self.fields: dict[Words, str] = {}
        for path, field in subject.fields.items():
            if field.kind != "table":
                self.fields.setdefault(self.words(field.label), path)
        for path, labels in data[subject.name].items():
            self.fields |= dict.fromkeys(map(self.words, labels), path)
        if "condition" in subject.lists:
            self.fields |= dict.fromkeys(map(self.words, data["case_columns"]), CASE)
        self.own = {key_of(heading): target for heading, target in (own or {}).items()}
        self.read = lru_cache(maxsize=4096)(self._read)

    def words(self, text: str) -> Words:
        """The words in a fixed order, with abbreviations spelt out."""
        text = re.sub(r"shut[ -]off", "shutoff", plain(text))
        found = (self.synonyms.get(word, word) for word in re.findall(r"[^\W_]+", text) if word not in self.ignored)
        return tuple(sorted(word for word in found if word not in self.ignored))

    def case_named(self, text: str) -> str | None:
        """The case that a heading such as 'Max Flow' or 'Start-up case' names."""
        words = [word for word in self.words(text) if word not in ("flow", "case", "condition", "conditions")]
        if len(words) == 1 and words[0] in self.cases:
            return str(self.cases[words[0]])
        named = re.fullmatch(r"(case \w+)|(\S.{0,20}?) case", plain(text))
        return named[1] or named[2] if named else None

    def _read(self, text: str) -> tuple[Target | None, ...]:
        """One target, one for each part of a pair such as 'Size / Rating', or none if the text is not known."""
        text = text.translate(_FULL_WIDTH).strip().rstrip(":*¹†= ").strip()
        if not any(map(str.isalpha, text)) and not self.own:
            return ()
        if not text or len(text) > _LONGEST_LABEL:
            return ()
        if found := self._own(text):
            return (found,)
        for label, unit in self._labels_and_units(text) if re.search("/|&| and ", text) else ():
            if pair := self._pair(label, unit):
                return pair
        return (found,) if (found := self._single(text)) else ()

    def _own(self, text: str) -> Target | None:
        for label, unit in self._labels_and_units(text) if self.own else ():
            if (written := self.own.get(key_of(label))) is not None:
                found = self.mapped(written)
                bracket = next((inside for inside in _BRACKETS.findall(text) if is_unit(inside)), "")
                return found and replace(found, unit=found.unit or unit or bracket, is_generic=False)
        return None

    def mapped(self, written: str) -> Target | None:
        return Target(IGNORED) if plain(written) == "ignore" else self._single(written)

    def _labels_and_units(self, text: str) -> Iterator[tuple[str, str]]:
        """Each way to take a unit, or a note's mark, off the text. The whole text comes first."""
        tail = text.split()[-1]
        if not (plain(tail) == "in" and "size" in plain(text) and "/" not in text and re.search(r"[(\[,]", text)):
            yield text, ""
        text = _BRACKETS.sub(lambda found: " " if _NOTE_MARK.fullmatch(plain(found[1])) else found[0], text).strip()
        yield text, ""
        parts = text.replace("_", " ").split() if "." not in text.split()[0][:-1] else text.split() if text else []
        for count in (3, 2, 1):
            unit = " ".join(parts[-count:])
            if len(parts) > count and is_unit(unit):
                yield " ".join(parts[:-count]).rstrip(" ,"), unbracketed(unit)
        for bracket in _BRACKETS.finditer(text):
            rest, inside = f"{text[: bracket.start()]} {text[bracket.end() :]}".strip(), bracket[1].strip()
            if rest and (is_unit(inside) or not (self.case_named(inside) or self.words(inside) in self.fields)):
                yield rest, inside
            elif rest and self._label(inside) == self._label(rest):
                yield rest, ""
        if "," in text and is_unit(unit := text.rpartition(",")[2]):
            yield text.rpartition(",")[0], unit.strip()

    def _single(self, text: str) -> Target | None:
        # '(in)' is inches, though 'in' alone is the inlet side.
        options = sorted(
            self._labels_and_units(text), key=lambda o: not o[1] and bool(re.search(r"[(\[,] ?in\b", plain(o[0])))
        )
        for label, unit in options:
            if found := self._path(label.strip()) or self._label(label):
                if plain(unit) in _NO_UNITS:
                    unit = ""
                if unit and not is_unit(unit) and not self._takes_a_unit(found):
                    return None  # the bracket qualifies the label in some way that is not known
                return replace(found, unit=unit or (plain(label) if plain(label) in _SIZE_UNITS else ""))
        return None

    def _takes_a_unit(self, target: Target) -> bool:
        field = self.subject.fields.get(target.field)
        return bool(field and field.takes_a_unit)

    def _path(self, text: str) -> Target | None:
        subject, path = self.subject, text.lower()
        field, steps = subject.field_of(path), text.split(".")
        if field not in subject.fields or subject.fields[field].kind == "table":
            return None
        return Target(field, ".".join(steps[1:-1]) or None if field.startswith("condition.") else None)

    def _label(self, text: str) -> Target | None:
        words = self.words(text)
        if words in self.fields:
            return Target(self.fields[words], is_generic=words in self.generic)
        if self.unit_words & set(words):
            rest = tuple(word for word in words if word not in self.unit_words and word not in self.cases)
            of = self.fields.get(rest, "pressure" if rest == ("pressure",) else None)
            return Target(UNIT, of=of) if of else None
        cases = [word for word in words if word in self.cases]
        joined = re.fullmatch(r"(q|w|t|p1|p2|dp)(min|max|nor|norm)", words[0]) if len(words) == 1 else None
        rest = (joined[1],) if joined else tuple(word for word in words if word not in (*cases, "case"))
        cases = [joined[2]] if joined else cases
        if len(cases) == 1 and (
            field := self.per_case(self.fields.get(rest) or self.fields.get(_without_flow(rest), ""))
        ):
            return Target(field, self.cases[cases[0]])
        return None

    def per_case(self, field: str) -> str | None:
        """The field of a condition that stands for this one, if there is one."""
        own = f"condition.{field.partition('.')[2]}"
        return own if field.startswith(("condition.", "fluid.")) and own in self.subject.fields else None

    def _pair(self, label: str, unit: str) -> tuple[Target | None, ...]:
        """Each part may borrow the first part's leading words and the last part's trailing ones."""
        parts = [part.split() for part in re.split(r"/|&| and ", label)]
        if not 2 <= len(parts) <= 4 or not all(parts):
            return ()
        heads = [parts[0][:-1], []]
        tails = [parts[-1][-1:] if len(parts[-1]) > 1 else [], parts[-1][1:], []]
        found: list[Target | None] = []
        for index, part in enumerate(parts):
            options = (
                " ".join([*(head if index else []), *part, *(tail if index < len(parts) - 1 else [])])
                for tail in tails
                for head in heads
            )
            found.append(
                next((target for text in options if (target := self._single(text)) and target not in found), None)
            )
        if sum(map(bool, found)) < max(len(found) - 1, 2):
            return ()
        units = re.split(r"\s+/\s+", unit) if unit and not is_unit(unit) else [unit] * len(found)
        units = (
            units
            if len(units) == len(found)
            else unit.split("/")
            if unit.count("/") == len(found) - 1
            else [unit] * len(found)
        )
        return tuple(
            target and replace(target, unit=target.unit or own) for target, own in zip(found, units, strict=True)
        )

    def under(self, groups: list[str], label: str, is_firm: bool = True) -> tuple[Target | None, ...]:
        """A label below the headings of its group. A group is dropped only where it cannot change the meaning."""
        for start in range(len(groups) + 1):
            found = self.read(" ".join([*groups[start:], label]))
            if not found:
                continue
            for dropped in groups[:start]:
                if case := self.case_named(dropped):
                    found = tuple(self._in_case(target, case) for target in found)
                elif is_firm and self.words(dropped) not in self.neutral and any(t and t.is_generic for t in found):
                    return ()
            return found
        return ()

    def _in_case(self, target: Target | None, case: str) -> Target | None:
        field = target and not target.case and self.per_case(target.field)
        return replace(target, field=field, case=case) if target and field else target


def _without_flow(words: Words) -> Words:
    """'P1 at max flow' is P1."""
    return tuple(word for word in words if word != "flow")
