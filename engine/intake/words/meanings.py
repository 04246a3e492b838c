"""What a label stands for."""

from typing import NamedTuple

# In place of a field, a label may name the case, the unit of other values, whether pressures are gauge, a valve's
# line or the kind of instrument.
CASE, UNIT, BASIS, LINE_NUMBER, KIND = "(case)", "(unit)", "(basis)", "(line number)", "(kind)"
# A known label that no field holds, one that a mapping passes over, and the part of a pair that is not known.
UNUSED, IGNORED, UNKNOWN = "(unused)", "(ignored)", "(unknown)"
NO_FIELD = (UNUSED, IGNORED, UNKNOWN)


class Target(NamedTuple):
    """`field` is as rules name it, such as 'condition.flow'. A label of units serves the fields in `of`.

    A weak one gives way to any other for its field. `basis` and `phase` are what the label says of its value.
    """

    field: str
    case: str | None = None
    unit: str = ""
    of: str = ""
    is_weak: bool = False
    basis: str = ""
    phase: str = ""

    @property
    def name(self) -> str:
        return self.field.rpartition(".")[2]

    @property
    def is_a_field(self) -> bool:
        return not self.field.startswith("(")


class Label(NamedTuple):
    """Several `targets` are the parts of a pair such as 'Size / Rating', or in a tie the fields that it could mean.

    `whole` is what a pair means as one label. `doubt` is what an unknown label means if its odd words name a case.
    """

    text: str = ""
    targets: tuple[Target, ...] = ()
    is_tie: bool = False
    whole: Target | None = None
    doubt: Target | None = None

    @property
    def fields(self) -> tuple[Target, ...]:
        targets = self.targets
        if len(targets) == 1:  # as nearly all are, many times over in a long list
            return targets if targets[0].field[0] != "(" else ()
        return tuple(target for target in targets if target.is_a_field)

    def names(self, *fields: str) -> bool:
        return any(target.field in fields for target in self.targets)

    def with_each(self, **changes: str | bool | None) -> "Label":
        def changed(target: Target | None) -> Target | None:
            return target and target._replace(**changes)  # type: ignore[arg-type]

        targets = tuple(filter(None, map(changed, self.targets)))
        return self._replace(targets=targets, whole=changed(self.whole), doubt=changed(self.doubt))

    def only(self, target: Target) -> "Label":
        return Label(self.text, (target,))
