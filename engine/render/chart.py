"""Lays the travel chart out for SVG: Cv against travel, with a mark for each condition."""

import math
from dataclasses import dataclass

from ..model.results import Item
from ..units.numbers import format_number
from .plots import tick_step

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 470, 14, 224
_LABEL_SPACING = 15
_LABEL_LENGTH = 12


@dataclass(frozen=True)
class Mark:
    x: float
    y: float
    label_y: float
    text: str
    fits: bool


@dataclass(frozen=True)
class Chart:
    curve: str
    marks: list[Mark]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    margin_y: float | None
    left: float = _LEFT
    right: float = _RIGHT
    top: float = _TOP
    bottom: float = _BOTTOM


def travel_chart(item: Item) -> Chart | None:
    curve = item.travel_curve
    if curve is None:
        return None
    rated = curve.points[-1][1]
    sized = {
        name: (c.required_cv, c.travel_percent) for name, c in item.conditions.items() if c.required_cv is not None
    }
    highest = min(max([rated, *(cv for cv, _ in sized.values())]), 2 * rated)
    step = tick_step(highest)
    steps = math.ceil(highest / step)

    def x(travel: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * travel / 100, 1)

    def y(cv: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * min(cv / (steps * step), 1), 1)

    marks, label_y = [], -math.inf
    for name, (cv, travel) in sorted(sized.items(), key=lambda entry: -entry[1][0]):
        label_y = max(y(cv), label_y + _LABEL_SPACING)
        short = name if len(name) <= _LABEL_LENGTH else name[: _LABEL_LENGTH - 1] + "…"
        where = "too small" if travel is None else f"{travel:.0f} %"
        text = f"{short}: Cv {format_number(cv)}, {where}"
        marks.append(Mark(x(100 if travel is None else travel), y(cv), label_y, text, travel is not None))
    return Chart(
        curve=" ".join(f"{x(travel)},{y(cv)}" for travel, cv in curve.points),
        marks=marks,
        x_ticks=[(x(travel), str(travel)) for travel in range(0, 101, 10)],
        y_ticks=[(y(index * step), format_number(index * step)) for index in range(steps + 1)],
        margin_y=None if curve.greatest_cv is None else y(curve.greatest_cv),
    )
