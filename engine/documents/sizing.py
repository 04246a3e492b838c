"""The blocks of a valve's sizing: its Cv against the rated one, its tables, its assumptions and its charts."""

from collections.abc import Iterator, Sequence

from ..model import parts
from ..model.results import ConditionResult, Item, Report
from ..units.numbers import format_number
from .blocks import (
    Banner,
    Blocks,
    Cell,
    Column,
    Fold,
    Heading,
    Paragraph,
    Points,
    Row,
    Table,
    guarded,
    heading_row,
    note,
    quiet,
    row,
    strong,
)
from .figures.capacity import installed_charts, travel_chart
from .figures.phases import phase_chart
from .phrases import NOT_KNOWN, grouped, in_words, listed
from .reading import as_read, before_the_answer, title_of

_CONDITIONS_ACROSS = 4  # as many as fit across a page
_HEADLINE = (
    *("flow", "inlet_pressure", "pressure_drop", "temperature", "choked", "required_cv", "stated_cv", "travel"),
    *("cavitation", "noise"),
)
_NOTHING_TO_SIZE = "There is nothing to size: the sheet gives no operating condition"


def greatest_cv(item: Item) -> tuple[float, str] | None:
    """Return the greatest required Cv, and the name of its condition."""
    sized = ((case.required_cv, name) for name, case in item.conditions.items() if case.required_cv is not None)
    return max(sized, key=lambda pair: pair[0], default=None)


def needed_cv(item: Item) -> str:
    """Return the greatest required Cv as text. It is only a lower bound if any condition is not fully sized."""
    if (greatest := greatest_cv(item)) is None:
        return NOT_KNOWN
    is_bound = any(case.missing or case.required_cv is None for case in item.conditions.values())
    return format_number(greatest[0]) + (" or more" if is_bound else "")


def rated_cv(item: Item) -> str:
    return item.rated_cv.text if item.rated_cv else NOT_KNOWN


def capacity(item: Item) -> str:
    """Set the greatest required Cv against the rated one, in a sentence."""
    rated, greatest = item.rated_cv, greatest_cv(item)
    rating = f"{'a typical' if rated.assumed else 'the'} rated Cv of {rated.text}" if rated else ""
    if greatest is None:
        reason = "no valve of this size can pass the flow" if _is_impassable(item) else "data are missing"
        return f"The required Cv cannot be worked out, as {reason}" + (f". The valve has {rating}." if rated else ".")
    needs = f"The flow needs a Cv of {needed_cv(item)}" + (f" at {greatest[1]}" if len(item.conditions) > 1 else "")
    if not rated or not rated.value:
        return f"{needs}."
    share = greatest[0] / float(rated.value)
    return f"{needs}, {'more than' if share > 1 else f'{100 * share:.0f} % of'} {rating}."


def _is_impassable(item: Item) -> bool:
    return bool(item.conditions) and not any(case.missing for case in item.conditions.values())


def figure_text(figure: parts.Figure | None) -> str:
    """Return a figure as a table shows it. An assumed value ends in an asterisk."""
    return figure.text + "*" * figure.assumed if figure else NOT_KNOWN


def _figures(item: Item, keys: Sequence[str]) -> Iterator[tuple[str, parts.Figure, list[parts.Figure | None]]]:
    """Yield each figure that some condition has: its key, one example of it, and its value at each condition."""
    for key in keys:
        figures = [case.values.get(key) for case in item.conditions.values()]
        if known := [figure for figure in figures if figure]:
            yield key, next((figure for figure in known if figure.method), known[0]), figures


def _tables(item: Item, keys: Sequence[str], has_methods: bool) -> Blocks:
    names, figures = list(item.conditions), list(_figures(item, keys))
    sections = grouped(figures, lambda each: each[1].section if has_methods else "")
    for first in range(0, len(names), _CONDITIONS_ACROSS):
        across = slice(first, first + _CONDITIONS_ACROSS)
        rows: list[Row] = []
        for title, members in sections.items():
            rows += [heading_row(title)] if title else []
            for key, example, values in members:
                cell = strong if key == "required_cv" else Cell
                method = [quiet(example.method)] if has_methods else []
                rows.append(row(cell(example.label), *(cell(figure_text(each)) for each in values[across]), *method))
        columns = [Column(share=2.4), *(Column(name, 1.2, is_number=True) for name in names[across])]
        columns += [Column("Method", 3, is_optional=True)] if has_methods else []
        yield Table(columns, rows, "sizing")
    if any(figure and figure.assumed for _, _, values in figures for figure in values):
        yield note("* Assumed, as the sheet does not give it.")


def headline_table(item: Item) -> Blocks:
    """Yield the process data and the main results of each condition."""
    if any(case.values for case in item.conditions.values()):
        yield Heading("Sizing")
        yield from _tables(item, _HEADLINE, has_methods=False)


def whole_table(item: Item, report: Report) -> Blocks:
    """Yield every intermediate value of the sizing with its method, and what the figures still wait on."""
    if not item.conditions:
        return
    present = (key for case in item.conditions.values() for key in case.values)
    keys = dict.fromkeys((*(name.partition(".")[2] for name in report.figure_order), *present))
    yield Heading("Sizing, step by step")
    yield from _tables(item, list(keys), has_methods=True)
    notes = ((text, name) for name, case in item.conditions.items() for text in case.notes)
    for text, group in grouped(notes, lambda pair: pair[0]).items():
        yield note(f"To settle the figures at {listed([name for _, name in group])}: {text}")


def assumptions(item: Item) -> Blocks:
    if not item.assumptions:
        return
    yield Heading("Assumptions")
    points = []
    for reason, group in grouped(item.assumptions, lambda assumed: assumed.reason).items():
        values = (f"{a.label}: {a.value}" + (f" (plausibly {a.range})" if a.range else "") for a in group)
        points.append(Paragraph(reason, f"{'. '.join(values)}.", group[0].source))
    yield Points(points)


def charts(item: Item) -> Blocks:
    """Yield each chart that the item has the data for. A fault in one costs only that one."""
    if curve := item.travel_curve:
        yield from guarded("The chart of travel", lambda: [travel_chart(curve, item.conditions)])
    if phases := item.phase_chart:
        yield from guarded("The chart of phases", lambda: phase_chart(phases))
    if installed := item.installed:
        yield from guarded("The installed characteristic", lambda: [installed_charts(installed)])


def workings(item: Item, report: Report) -> Blocks:
    yield from assumptions(item)
    yield from whole_table(item, report)


OUTLINE_COLUMNS = (
    *(Column(title, is_number=True) for title in ("Cv", "Kv", "Travel", "Noise")),
    Column("Flow regime"),
)


def outline_cells(case: ConditionResult) -> list[str]:
    """Return a condition's headline numbers under OUTLINE_COLUMNS, as a list shows them."""
    bound = " or more" if case.missing else ""
    cv, kv = (
        NOT_KNOWN if each is None else format_number(each) + bound for each in (case.required_cv, case.required_kv)
    )
    travel = NOT_KNOWN if case.travel_percent is None else f"{case.travel_percent:.0f} %"
    noise = NOT_KNOWN if case.noise_dba is None else f"{case.noise_dba:.0f} dBA"
    regime = ["choked"] if case.choked else []
    if case.flashing:
        regime.append("flashing")
    elif case.cavitation not in (None, "none"):
        regime.append(f"cavitation ({in_words(case.cavitation or '')})")
    return [cv, kv, travel, noise, ", ".join(regime) or (NOT_KNOWN if case.choked is None else "not choked")]


def outline_table(item: Item) -> Blocks:
    if item.conditions:
        rows = [row(name, *outline_cells(case)) for name, case in item.conditions.items()]
        yield Table([Column("Condition"), *OUTLINE_COLUMNS], rows)


def sizing_page(item: Item, report: Report, anchor: str) -> Blocks:
    """Yield the report of the job `size` for one valve."""
    yield title_of(item, "Control valve sizing")
    yield Banner("open", capacity(item).removesuffix(".") if item.conditions else _NOTHING_TO_SIZE)
    yield from before_the_answer(item)
    yield from whole_table(item, report)
    yield from assumptions(item)
    yield from charts(item)
    yield Fold("The sheet as read", lambda: as_read(item))
