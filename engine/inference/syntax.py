"""Reads the conditions and messages of a rule, checking every name, word and unit. Nothing is run as code."""

import re
from collections.abc import Mapping

from ..reference.glossary import FactSpec
from ..reference.limits import read_quantity
from ..units.display import KINDS
from ..units.spelling import quoted, suggestion
from .logic import Condition, Group, Test, tests_in

Specs = Mapping[str, FactSpec]

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
FAILED = "failed."
MAX_TESTS_PER_CLAUSE = 40

_CHECK = re.compile(r"([a-z0-9-]+) (fails|does not fail)")
_NAME = r"[a-z_][a-z0-9_.]*"
_FLAG = re.compile(rf"(not )?({_NAME})")
_PRESENCE = re.compile(rf"({_NAME}) is (given|not given)")
_COMPARISON = re.compile(rf"({_NAME}) (<=|>=|<|>|==|!=|not in|in|has|lacks) (.+)")


def parse_condition(written: object, specs: Specs, known: dict[object, Test], depth: int = 0) -> Condition:
    """A line of text is a test, a list means all of its parts, and a mapping is {all | any | stated: [...]}.

    `known` holds the tests read so far, by their text, so that rules share them.
    """
    if isinstance(written, str):
        if written not in known:
            known[written] = _parse_test(" ".join(written.split()), specs)
        return known[written]
    if isinstance(written, list):
        written = {"all": written}
    if isinstance(written, dict) and len(written) == 1:
        [(mode, parts)] = written.items()
        if mode in ("all", "any", "stated") and isinstance(parts, list) and parts:
            group = Group(mode, tuple(parse_condition(part, specs, known, depth + 1) for part in parts))
            if depth == 0 and len(list(tests_in(group))) > MAX_TESTS_PER_CLAUSE:
                raise ValueError(f"has more than {MAX_TESTS_PER_CLAUSE} tests; move some into a conclusion")
            return group
    raise ValueError(f"found {quoted(written)}; expected a test, a list of tests, or all, any or stated with a list")


def spec_of(name: str, specs: Specs) -> FactSpec:
    if name not in specs:
        raise ValueError(f"{quoted(name)} is not a known fact{suggestion(name, specs)}")
    return specs[name]


def _require_kind(name: str, spec: FactSpec, fits: bool, wanted: str) -> None:
    if not fits:
        raise ValueError(f"{quoted(name)} is of kind {spec.kind}; expected {wanted} here")


def _parse_test(text: str, specs: Specs) -> Test:
    if match := _CHECK.fullmatch(text):
        if FAILED + match[1] not in specs:
            checks = (name.removeprefix(FAILED) for name in specs if name.startswith(FAILED))
            raise ValueError(f"{quoted(match[1])} is not a check{suggestion(match[1], checks)}")
        return Test(FAILED + match[1], "is" if match[2] == "fails" else "is not")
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
    operator = {"==": "in", "!=": "not in"}.get(operator, operator)
    if "." in operand and operand in specs and operator in ("in", "not in"):
        require_comparable(name, operand, specs)
        return Test(name, operator, other=operand)
    words = tuple(word.strip() for word in operand.split("|"))
    for word in words:
        if word not in spec.choices:
            raise ValueError(f"{name} is never {quoted(word)}; expected one of {', '.join(spec.choices)}")
    return Test(name, operator, literal=words)


def _number_test(name: str, operator: str, operand: str, specs: Specs) -> Test:
    spec = spec_of(name, specs)
    _require_kind(name, spec, spec.kind in KINDS, "a number")
    if not re.fullmatch(_NAME, operand):
        return Test(name, operator, literal=read_quantity(operand, spec.kind))
    require_comparable(name, operand, specs)
    return Test(name, operator, other=operand)


def require_comparable(name: str, other: str, specs: Specs) -> None:
    kinds = (spec_of(name, specs).kind, spec_of(other, specs).kind)
    wanted, found = (KINDS[kind].dimension if kind in KINDS else kind for kind in kinds)
    _require_kind(other, specs[other], found == wanted, f"a {wanted}")


def check_message(message: str, specs: Specs) -> None:
    """A message may hold {fact} placeholders and nothing else."""
    for name in PLACEHOLDER.findall(message):
        spec_of(name, specs)
