"""Puts facts, tests and conditions into words, in the reader's units."""

from dataclasses import dataclass

from ..facts.fact import Fact, Gap
from ..facts.ledger import Ledger
from ..inference.logic import OPPOSITE, Condition, Reading, Test
from ..inference.syntax import PLACEHOLDER
from ..model.parts import Evidence
from ..reference.library import Reference
from ..reference.sources import cite
from ..units.display import UnitSystem, show

_RELATIONS = {"<": "below", "<=": "at most", ">": "above", ">=": "at least"}
_MOST_EXTRA_FIGURES = 4


def listed(words: list[str], conjunction: str = "and") -> str:
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def lower_first(label: str) -> str:
    """A label for the middle of a sentence. Symbols such as FL, Cv and I/P keep their case."""
    word = label.split()[0]
    return (
        label
        if word[1:] != word[1:].lower() or word in ("Cv", "Kv", "Fd", "Fp", "Class", "Reynolds", "Mach")
        else label[0].lower() + label[1:]
    )


@dataclass(frozen=True)
class Wording:
    reference: Reference
    units: UnitSystem
    chosen: frozenset[str] = frozenset()  # fields that a recommendation filled, rather than the user
    shows_bounds: bool = True  # 'or more' and 'or less' would garble an instruction

    def text(self, value: object, kind: str) -> str:
        return show(value, kind, self.units)

    def general(self, template: str) -> str:
        """A rule's wording with no case to fill it: limits are quoted, and other facts named."""

        def filled(name: str) -> str:
            limit = self.reference.limits.get(name)
            return self.text(limit.in_si, limit.kind) if limit else f"[{lower_first(self.label(name))}]"

        return PLACEHOLDER.sub(lambda match: filled(match[1]), template)

    def label(self, name: str) -> str:
        return self.reference.specs[name].label

    def value(self, fact: Fact, extra_figures: int = 0, kind: str | None = None) -> str:
        """The value with its unit, and how far it can be trusted."""
        text = show(fact.value, kind or self.reference.specs[fact.name].kind, self.units, extra_figures)
        if not fact.known or fact.certain:
            return text
        if not self.shows_bounds or fact.may_rise == fact.may_fall or isinstance(fact.value, bool | str):
            return f"{text} (provisional)"
        return f"{text} or more" if fact.may_rise else f"{text} or less"

    def fill(
        self, template: str, ledger: Ledger, readings: list[Reading], blank: str = "", hidden: tuple[str, ...] = ()
    ) -> str:
        """`blank` stands for a fact that is unknown or `hidden`."""
        extra = max(map(self._extra_figures, readings), default=0)

        def value(name: str) -> str:
            if blank and (name in hidden or not ledger[name].known):
                return blank
            return self.value(ledger[name], extra, self.reference.specs[name].kind)

        return PLACEHOLDER.sub(lambda match: value(match[1]), template)

    def _extra_figures(self, reading: Reading) -> int:
        """Enough figures that a value just past its limit does not print the same."""
        left, right, kind = reading.left, reading.right, self.reference.specs[reading.test.fact].kind
        if right is None or not reading.test.is_numeric or not left.known or not right.known:
            return 0
        apart = (
            n
            for n in range(_MOST_EXTRA_FIGURES)
            if len({show(f.value, kind, self.units, n) for f in (left, right)}) > 1
        )
        return next(apart, 0)

    def _operand(self, test: Test, right: Fact | None, extra: int = 0) -> str:
        kind = self.reference.specs[test.fact].kind
        if test.other is None:
            return show(test.literal, kind, self.units)
        if right is None and test.other in self.reference.limits:
            right = Fact(test.other, self.reference.limits[test.other].in_si, "limit")
        if right is None:
            return f"the {lower_first(self.label(test.other))}"
        value = self.value(right, extra, kind)
        return value if right.origin == "limit" else f"{value} ({lower_first(self.label(test.other))})"

    def requirement(self, test: Test, operator: str, right: Fact | None = None, extra: int = 0) -> str:
        """What the fact must be for `operator` to hold."""
        if operator in _RELATIONS:
            return f"{_RELATIONS[operator]} {self._operand(test, right, extra)}"
        if test.other:
            return ("not " if operator == "not in" else "") + self._operand(test, right)
        if operator in ("in", "not in", "has", "lacks"):
            words = listed([show(word, "word") for word in test.literal], "or")
            return {"in": "", "not in": "not ", "has": "including ", "lacks": "not including "}[operator] + words
        return {"is": "yes", "is not": "no"}.get(operator, operator)

    def evidence(self, reading: Reading) -> Evidence:
        """A test of `fails_when`, with the opposite of it as the limit."""
        test, extra = reading.test, self._extra_figures(reading)
        limit = self.reference.limits.get(test.other or "")
        return Evidence(
            label=self.label(test.fact),
            value=self.value(reading.left, extra, self.reference.specs[test.fact].kind),
            limit=self.requirement(test, OPPOSITE[test.operator], reading.right, extra),
            limit_source=cite(limit.source) if limit else None,
        )

    def observation(self, reading: Reading) -> str:
        """What a test found, such as 'outlet velocity is 4.9 m/s, at most 10 m/s'."""
        test, kind = reading.test, self.reference.specs[reading.test.fact].kind
        label, extra = lower_first(self.label(test.fact)), self._extra_figures(reading)
        if not reading.left.known:
            return f"{label} is not given"
        found = f"{label}{':' if kind in ('flag', 'words') else ' is'} {self.value(reading.left, extra, kind)}"
        if test.operator not in _RELATIONS or reading.truth is None:
            return found
        operator = test.operator if reading.truth else OPPOSITE[test.operator]
        relation = {"<=": "not above", ">=": "not below"}.get(operator, _RELATIONS[operator])
        return f"{found}, {relation} {self._operand(test, reading.right, extra)}"

    def condition(self, condition: Condition, nested: bool = False) -> str:
        """A rule's condition, for the catalogue."""
        if isinstance(condition, Test):
            label = lower_first(self.label(condition.fact))
            joint = ":" if condition.operator in ("is", "is not", "has", "lacks") else " is"
            return f"{label}{joint} {self.requirement(condition, condition.operator)}"
        is_compound = len(condition.parts) > 1
        parts = [self.condition(part, nested or is_compound) for part in condition.parts]
        text = (", or " if condition.mode == "any" else ", and ").join(parts)
        if condition.mode == "stated":
            return f"(where the sheet shows it, {text})"
        return f"({text})" if nested and is_compound else text

    def field_label(self, path: str) -> str:
        return self.reference.subject.fields[self.reference.subject.field_of(path)].label

    def question(self, gap: Gap) -> str:
        questions, label = self.reference.questions, lower_first(self.field_label(gap.path))
        if gap.reason:
            return questions.reasons[gap.reason].replace("{field}", label)
        field = self.reference.subject.field_of(gap.path)
        is_flag = self.reference.specs[field].kind == "flag"
        return questions.fields.get(field) or (
            f"{self.field_label(gap.path)}: yes or no?" if is_flag else f"What is the {label}?"
        )
