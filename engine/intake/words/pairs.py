"""Labels that name several fields, such as 'Size / Rating', and the words that their parts share."""

from ...units.table import find_pressure_unit
from .meanings import Label
from .units import as_unit, units_of_pair
from .vocabulary import Words

_SIDES = ({"inlet", "outlet"}, {"min", "normal", "max"})


def borrowing(pieces: list[list[str]], index: int, generic: set[Words]) -> list[list[str]]:
    """The ways to read one part of a pair, the likeliest first."""
    own, first, last = pieces[index], pieces[0], pieces[-1]
    heads = [first[:end] for end in range(len(first) - 1, 0, -1)] if index else []
    tails = [last[start:] for start in range(1, len(last))] if own != last[:1] and index < len(pieces) - 1 else []
    borrowed = [
        *(h + own + t for h in heads[:1] for t in tails[:1]),
        *(h + own for h in heads),
        *(own + t for t in tails),
    ]
    if any(first[-1] in side and last[0] in side for side in _SIDES):  # 'Pressure at min / max flow'
        return borrowed[:1] or [own]
    if len(own) == 1 or frozenset(own) in generic:
        return [*borrowed, own]
    sided = [own + tail for tail in tails[-1:] if any(tail[0] in side for side in _SIDES)]
    return [*sided, own, *borrowed]


def with_unit(label: Label, unit: str) -> Label:
    """A pair may have a unit for each part."""
    if not unit:
        return label
    units = [] if as_unit(unit) or find_pressure_unit(unit) else units_of_pair(unit)
    if not units or len(units) != len(label.targets):
        return label.with_each(unit=unit)
    return label._replace(targets=tuple(t._replace(unit=own) for t, own in zip(label.targets, units, strict=True)))
