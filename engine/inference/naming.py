"""Tests of what something is called or which of a list it is: a fluid, a grade, a size or a class, however written."""

import operator as op
import re

from ..reference.library import Reference
from ..reference.limits import read_quantity
from ..units.display import KINDS
from ..units.sizes import nearest_nps, read_size
from ..units.spelling import nearest, quoted, suggestion
from .logic import Key, Test

_MISSPELLING = 0.82
_PIPE_MATERIALS = ("line.material", "line.jacket_material", "pipe.jacket_material")
_ORDERINGS = {"<": op.lt, "<=": op.le, ">": op.gt, ">=": op.ge}


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))


def key_of(name: str, reference: Reference) -> Key | None:
    """What makes two values of this fact the same."""
    kind = reference.specs[name].kind

    def grades(text: str) -> frozenset[object] | None:
        material = reference.materials.find(text)
        return frozenset(grade.name for grade in material.grades) if material else None

    def pipe_grade(text: str) -> frozenset[object] | None:
        listed = reference.pipe_materials.find(text)
        return frozenset([listed.names[0]]) if listed else grades(text)

    if kind in KINDS:
        return _quantity_key(kind)
    if name == "fluid.name":
        return lambda text: frozenset([reference.fluids.identify(text) or _plain(text).replace(" ", "")])
    if name.endswith("material"):
        return pipe_grade if name in _PIPE_MATERIALS else grades
    return (lambda text: frozenset([_plain(text)])) if kind == "text" else None


def _quantity_key(kind: str) -> Key:
    return lambda value: frozenset([nearest_nps(value) if kind == "size" else float(f"{value:.6g}")])


def quantity_test(name: str, operator: str, words: tuple[str, ...], kind: str, inputs: tuple[str, ...]) -> Test:
    values = tuple((kind == "size" and read_size(word)) or read_quantity(word, kind) for word in words)
    return Test(name, operator, literal=values, key=_quantity_key(kind), inputs=inputs)


def text_test(name: str, operator: str, words: tuple[str, ...], reference: Reference) -> Test:
    """A name in quotes is taken as it is written, though no table lists it."""
    names = tuple(word.strip("\"'") for word in words)
    if operator in ("has", "lacks"):

        def phrases(text: str) -> frozenset[object]:
            return frozenset(_plain(phrase) for phrase in names if f" {_plain(phrase)} " in f" {_plain(text)} ")

        return Test(name, operator, literal=names, key=phrases)
    key = key_of(name, reference)
    assert key
    for word in set(words) & set(names):
        _require_listed(name, word, key, reference)
    own = {_plain(word) for word in names}

    def with_own(text: str) -> frozenset[object] | None:
        return key(text) or (frozenset([_plain(text)]) if _plain(text) in own else None)

    return Test(name, operator, literal=names, key=with_own)


def _require_listed(name: str, word: str, key: Key, reference: Reference) -> None:
    advice = "; or put it in quotes to match it as written"
    if key(word) is None:
        listed = {grade.name.lower(): grade.name for grade in reference.materials.by_name.values()}
        near = nearest(word, listed, 0.6)
        hint = f"did you mean '{listed[near]}'?" if near else "expected one such as WCB or CF8M"
        raise ValueError(f"{quoted(word)} is not a known grade; {hint}{advice}")
    if name == "fluid.name" and not reference.fluids.identify(word):
        fluids = [spelling.lower() for spellings in reference.fluids.fluids.values() for spelling in spellings]
        if near := nearest(word, fluids, _MISSPELLING):
            raise ValueError(f"{quoted(word)} is not a known fluid; did you mean '{near}'?{advice}")


def choice(name: str, word: str, reference: Reference) -> str:
    choices = reference.specs[name].choices
    if word in choices or (name.endswith("class") and "150" in choices and re.fullmatch(r"PN[1-9]\d*", word)):
        return word
    raise ValueError(f"{name} is never {quoted(word)}; expected one of {', '.join(choices)}{suggestion(word, choices)}")


def class_test(name: str, operator: str, word: str, reference: Reference) -> Test:
    """Classes are in the order of their list. A PN has no place in it, so the test is then undecided."""
    choices = reference.specs[name].choices
    if word not in choices:
        raise ValueError(f"{name} is never {quoted(word)}; expected one of {', '.join(choices)}")
    wanted = tuple(each for place, each in enumerate(choices) if _ORDERINGS[operator](place, choices.index(word)))
    return Test(name, "in", literal=wanted, key=lambda code: frozenset([code]) if code in choices else None)
