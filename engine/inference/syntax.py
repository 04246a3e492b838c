"""Reads the conditions and messages of a rule, checking every name, word and unit. Nothing is run as code."""

import re
from collections.abc import Mapping

from ..model.display import KINDS
from ..model.spelling import quoted, suggestion
from ..reference.glossary import FactSpec
from ..reference.limits import read_quantity
from .logic import Condition, Group, Test

Specs = Mapping[str, FactSpec]

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_NAME = r"[a-z_][a-z0-9_.]*"
_FLAG = re.compile(rf"(not )?({_NAME})")
_PRESENCE = re.compile(rf"({_NAME}) is (given|not given)")
_COMPARISON = re.compile(rf"({_NAME}) (<=|>=|<|>|==|!=|not in|in|has|lacks) (.+)")


def parse_condition(written: object, specs: Specs) -> Condition:
    """A line of text is a test, a list means all of its parts, and a mapping is {all | any | stated: [...]}."""
    if isinstance(written, str):
        return _parse_test(" ".join(written.split()), specs)
    if isinstance(written, list) and written:
        return Group("all", tuple(parse_condition(part, specs) for part in written))
    if isinstance(written, dict) and len(written) == 1:
        [(mode, parts)] = written.items()
        if mode in ("all", "any", "stated") and isinstance(parts, list) and parts:
            return Group(mode, tuple(parse_condition(part, specs) for part in parts))
    raise ValueError(f"found {quoted(written)}; expected a test, a list of tests, or all, any or stated with a list")


def spec_of(name: str, specs: Specs) -> FactSpec:
    if name not in specs:
        raise ValueError(f"{quoted(name)} is not a known fact{suggestion(name, specs)}")
    return specs[name]


def _require_kind(name: str, spec: FactSpec, fits: bool, wanted: str) -> None:
    if not fits:
        raise ValueError(f"{quoted(name)} is of kind {spec.kind}; expected {wanted} here")


def _parse_test(text: str, specs: Specs) -> Test:
    if match := _FLAG.fullmatch(text):
        spec = spec_of(match[2], specs)
        _require_kind(match[2], spec, spec.kind == "flag", "a yes-or-no fact")
        return Test(match[2], "is not" if match[1] else "is")
    if match := _PRESENCE.fullmatch(text):
        spec_of(match[1], specs)
        return Test(match[1], match[2])
    if not (match := _COMPARISON.fullmatch(text)):
        raise ValueError(f"cannot read {quoted(text)}; expected a test such as 'valve.type == globe'")
    name, operator, operand = match.groups()
    if operator in ("<", "<=", ">", ">="):
        return _number_test(name, operator, operand, specs)
    spec = spec_of(name, specs)
    if operator in ("has", "lacks"):
        _require_kind(name, spec, spec.kind == "words", "a list of words")
    else:
        _require_kind(name, spec, spec.kind in ("word", "code"), "a word")
    words = tuple(word.strip() for word in operand.split("|"))
    for word in words:
        if word not in spec.choices:
            raise ValueError(f"{name} is never {quoted(word)}; expected one of {', '.join(spec.choices)}")
    return Test(name, {"==": "in", "!=": "not in"}.get(operator, operator), literal=words)


def _number_test(name: str, operator: str, operand: str, specs: Specs) -> Test:
    spec = spec_of(name, specs)
    _require_kind(name, spec, spec.kind in KINDS, "a number")
    if not re.fullmatch(_NAME, operand):
        return Test(name, operator, literal=read_quantity(operand, spec.kind))
    other, dimension = spec_of(operand, specs), KINDS[spec.kind].dimension
    _require_kind(operand, other, other.kind in KINDS and KINDS[other.kind].dimension == dimension, f"a {dimension}")
    return Test(name, operator, other=operand)


def check_message(message: str, specs: Specs) -> None:
    """A message may hold {fact} placeholders and nothing else."""
    for name in PLACEHOLDER.findall(message):
        spec_of(name, specs)
