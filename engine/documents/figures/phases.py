"""The chart of each condition's path through the valve: pressure on a log scale, against temperature."""

from itertools import pairwise

from ...model.results import PhaseChart
from ...units.display import KINDS
from ..blocks import Figure
from ..drawing import Dot, Drawing, Label, Line, Point
from ..phrases import shortened
from .axes import BOTTOM, HEIGHT, TOP, Axes, linear_scale, log_scale

_MARGIN = 8.0  # K on each side
_REACH = 90.0  # K: a line further than this from the paths is left off
_LEAST_CHANGE = 2.0  # K
_PRESSURE_ROOM = 1.6  # the ratio by which the pressure axis reaches beyond the paths
_KEY_SPACING, _NAME_LENGTH, _STEPS = 17, 12, 40


def _temperatures(chart: PhaseChart, low: float, high: float) -> tuple[float, float]:
    """Return a range that holds the paths, and the nearest part of each line between these pressures."""
    own = [t for path in chart.paths.values() for _, t in path]
    shown = list(own)
    for line in (line for name, line in chart.lines.items() if name != "Bubble" or "Hydrate" not in chart.lines):
        beside = [t for p, t in line if low <= p <= high]
        nearest = min(beside, key=lambda t: min(abs(t - each) for each in own), default=None)
        if nearest is not None and min(own) - _REACH < nearest < max(own) + _REACH:
            shown.append(nearest)
    return min(shown) - _MARGIN, max(shown) + _MARGIN


def _inside(points: list[Point], axes: Axes) -> list[Point]:
    """Return the part of a line that lies inside the frame, found by short steps along it."""
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    steps = [(x0 + (x1 - x0) * s, y0 + (y1 - y0) * s) for (x0, y0), (x1, y1) in pairwise(points) for s in shares]
    inside = [(round(x, 1), round(y, 1)) for x, y in steps if axes.left <= x <= axes.right and TOP <= y <= BOTTOM]
    return inside and [inside[0], *(point for point in points if point in inside[1:-1]), inside[-1]]


def phase_chart(chart: PhaseChart) -> list[Figure]:
    """Return the chart, unless it would show neither a line nor a change of temperature, as for cold water."""
    units, degrees = chart.units, KINDS["temperature"].unit_name(chart.units)

    def temperature(kelvin: float) -> float:
        return KINDS["temperature"].convert(kelvin, units)

    def pressure(pascals: float) -> float:
        return KINDS["absolute_pressure"].convert(pascals, units)

    pressures = [p for path in chart.paths.values() for p, _ in path]
    low, high = min(pressures) / _PRESSURE_ROOM, max(pressures) * _PRESSURE_ROOM
    cold, hot = map(temperature, _temperatures(chart, low, high))
    axes = Axes(
        linear_scale(f"Temperature, {degrees}", hot, cold),
        log_scale(f"Pressure, {KINDS['absolute_pressure'].unit_name(units)}", pressure(high), pressure(low)),
    )

    def placed(points: list[Point]) -> list[Point]:
        return [axes.at(temperature(t), pressure(p)) for p, t in points if p > 0]

    paths = {name: placed(path) for name, path in chart.paths.items()}
    lines = {name: points for name, line in chart.lines.items() if (points := _inside(placed(line), axes))}
    if not lines and all(abs(path[0][1] - path[-1][1]) < _LEAST_CHANGE for path in chart.paths.values()):
        return []
    traces = []
    for name, path in chart.paths.items():
        inlet, outlet = (round(temperature(path[end][1])) for end in (0, -1))
        traces.append(("curve", paths[name], f"{shortened(name, _NAME_LENGTH)}: {inlet} to {outlet} {degrees}"))
    traces += [(name.lower().replace(" ", "-"), points, f"{name} line") for name, points in lines.items()]

    shapes = list(axes.frame())
    for place, (style, points, label) in enumerate(traces):
        y: float = TOP + 6 + _KEY_SPACING * place
        key = Line(style, [(axes.right + 14, y), (axes.right + 38, y)])
        shapes += [Line(style, points), key, Label("plain", axes.right + 44, y + 4, label)]
    for name, path in paths.items():
        x, y = path[-1]
        shapes += [Dot("inlet", *path[0], 3.5), Dot("mark", x, y)]
        others = [other[-1] for other in paths.values() if other is not path]
        if others and all(abs(x - other_x) > 60 or abs(y - other_y) > 11 for other_x, other_y in others):
            shapes.append(Label("halo", x + 8, y + 4, shortened(name, _NAME_LENGTH)))

    caption = "Through the valve, from the inlet (open mark) to the outlet, at constant enthalpy"
    caption += ", as estimated." if chart.is_estimate else "."
    if not lines:
        caption += " The saturation line is far from this path."
    elif "Hydrate" in lines:
        caption += " A wet gas forms hydrate to the left of the hydrate line."
    drawing = Drawing(max(HEIGHT, 24 + _KEY_SPACING * len(traces)), shapes)
    return [Figure("Pressure against temperature through the valve", drawing, caption)]
