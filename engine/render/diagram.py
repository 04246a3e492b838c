"""Lays a chain of reasoning out for SVG: one row for each step, with the values that feed it to its left.

Rows keep the drawing as wide as the page however long the chain is. Arcs on the right join steps that are not adjacent.
"""

import re
import textwrap
from dataclasses import dataclass

import networkx as nx

from ..model.parts import Step

MOST_CALCULATIONS = 4
WIDTH = 680

_LEFT_X, _LEFT_WIDTH = 1, 285
_RIGHT_X, _RIGHT_WIDTH = 316, 315
_LINE, _PADDING, _GAP = 14, 6, 16
_CHARACTER_WIDTH = 5.7  # ample for the 11 px sans-serif of the style sheet
_MOST_LINES = 6
_ARC_STEP, _ARC_LANES = 10, 4
_TAGS = {"assumption": " (assumed)", "limit": " (limit)", "chosen": " (chosen)"}


@dataclass(frozen=True)
class Line:
    y: float
    text: str
    style: str


@dataclass(frozen=True)
class Box:
    kind: str
    x: float
    y: float
    width: float
    height: float
    lines: list[Line]


@dataclass(frozen=True)
class Diagram:
    width: float
    height: float
    boxes: list[Box]
    arrows: list[str]


def _graph(steps: list[Step]) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(step.id for step in steps)
    graph.add_edges_from((used, step.id) for step in steps for used in step.uses)
    return graph


def _rows(steps: list[Step], most_calculations: int | None) -> list[Step]:
    """Every rule and fact, and the calculations nearest to the end. The rest appear as values that feed them."""
    distance = nx.shortest_path_length(_graph(steps), target=steps[-1].id)
    calculations = [step for step in steps if step.kind == "calculation" and step.uses]
    calculations.sort(key=lambda step: (step.value in ("yes", "no"), distance[step.id]))  # numbers tell more
    kept = {step.id for step in calculations[:most_calculations]}
    kept |= {step.id for step in steps if step.kind in ("rule", "fact", "source")} | {steps[-1].id}
    connected = nx.ancestors(_graph(steps).subgraph(kept), steps[-1].id) | {steps[-1].id}
    return [step for step in steps if step.id in connected]


def _with_conclusions_merged(steps: list[Step]) -> list[Step]:
    """A concluded fact and the rules behind it share one box, but for a decision, whose rules keep their own."""
    by_id, merged, absorbed = {step.id: step for step in steps}, {}, set()
    for step in steps:
        if step.kind == "fact" and step.uses and not (step is steps[-1] and step.id.startswith("choice.")):
            rules = [by_id[name] for name in step.uses]
            uses = list(dict.fromkeys(name for rule in rules for name in rule.uses))
            merged[step.id] = step.model_copy(update={"uses": uses, "detail": f"{rules[0].label} ({rules[0].detail})"})
            absorbed.update(step.uses)
    kept = [merged.get(step.id, step) for step in steps]
    still_used = {name for step in kept if step.id not in absorbed for name in step.uses}
    return [step for step in kept if step.id not in absorbed or step.id in still_used]


def _wrapped(text: str, style: str, width: float) -> list[tuple[str, str]]:
    columns = int((width - 2 * _PADDING) / _CHARACTER_WIDTH / (1.1 if style == "strong" else 1))
    text = re.sub(r"(?<=\d) (?=\S{1,6}( |$))", "\u00a0", text)  # a number stays with its unit
    return [(line, style) for line in textwrap.wrap(text, columns, max_lines=_MOST_LINES, placeholder=" …")]


def _height(texts: list[tuple[str, str]]) -> float:
    return len(texts) * _LINE + 2 * _PADDING


def _box(kind: str, x: float, middle: float, width: float, texts: list[tuple[str, str]]) -> Box:
    top = middle - _height(texts) / 2
    lines = [Line(top + _PADDING + _LINE * index + 11, text, style) for index, (text, style) in enumerate(texts)]
    return Box(kind, x, top, width, _height(texts), lines)


def lay_out(steps: list[Step], most_calculations: int | None = MOST_CALCULATIONS) -> Diagram:
    steps = _with_conclusions_merged(steps)
    by_id = {step.id: step for step in steps}
    placed: dict[str, tuple[int, Box]] = {}
    boxes: list[Box] = []
    arrows: list[str] = []
    top, arcs = 1.0, 0
    for row, step in enumerate(_rows(steps, most_calculations)):
        is_source = step.kind == "source"
        main = _wrapped(f"{step.label}: {step.value}", "plain" if is_source else "strong", _RIGHT_WIDTH)
        main += _wrapped(step.detail, "detail", _RIGHT_WIDTH)
        feeds = [
            line
            for used in (by_id[name] for name in step.uses if name not in placed)
            for line in _wrapped(f"{used.label}: {used.value}{_TAGS.get(used.kind, '')}", used.kind, _LEFT_WIDTH)
        ]
        middle = top + max(_height(main), _height(feeds)) / 2
        box = _box(step.kind, _RIGHT_X, middle, _RIGHT_WIDTH, main)
        boxes.append(box)
        if feeds:
            boxes.append(_box("feed", _LEFT_X, middle, _LEFT_WIDTH, feeds))
            arrows.append(f"M{_LEFT_X + _LEFT_WIDTH} {middle}H{_RIGHT_X - 1}")
        for earlier_row, earlier in (placed[name] for name in step.uses if name in placed):
            if earlier_row == row - 1:
                arrows.append(f"M{_RIGHT_X + _RIGHT_WIDTH / 2} {earlier.y + earlier.height}V{box.y - 1}")
            else:
                edge = _RIGHT_X + _RIGHT_WIDTH
                lane = edge + 14 + _ARC_STEP * (arcs % _ARC_LANES)
                arrows.append(f"M{edge} {earlier.y + earlier.height / 2 + 5}H{lane}V{middle - 5}H{edge + 1}")
                arcs += 1
        placed[step.id] = (row, box)
        top = 2 * middle - top + _GAP
    return Diagram(WIDTH, top - _GAP + 1, boxes, arrows)
