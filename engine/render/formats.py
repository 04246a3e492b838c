"""Renders a result through the templates in reports/."""

import textwrap
from collections.abc import Callable
from functools import cache
from typing import Literal, get_args

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from pydantic import TypeAdapter

from ..model.results import Explanations, Report, RuleEntry
from .chart import travel_chart
from .diagram import lay_out
from .escaping import markdown, printable
from .tables import sizing_notes, sizing_sections, tree

Format = Literal["text", "json", "html", "md"]
Result = Report | Explanations | list[RuleEntry]

FORMATS: tuple[Format, ...] = get_args(Format)
TEXT_WIDTH = 100


def _hanging(text: str, lead: str, indent: int = 0) -> Markup:
    """Terminal text wrapped beside a lead-in."""
    first = " " * indent + printable(lead)
    lines = textwrap.wrap(
        printable(text), TEXT_WIDTH, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
    )
    return Markup("\n".join(lines))


def _finalizer(output: Format) -> Callable[[object], Markup]:
    escapes: dict[Format, Callable[[object], str]] = {"html": lambda value: escape(printable(value)), "md": markdown}
    escaped = escapes.get(output, printable)
    return lambda value: value if isinstance(value, Markup) else Markup(escaped(value))


@cache
def _environment(output: Format) -> Environment:
    """Every value passes through the format's escaping, so a template cannot forget it.

    In text and Markdown, never join a macro's output to a value with `~`: Jinja would escape the value as HTML.
    """
    environment = Environment(
        loader=ChoiceLoader([PackageLoader("valvewise.reports", folder) for folder in (output, "shared")]),
        autoescape=True,  # so that a macro returns Markup, and its output is not escaped again
        finalize=_finalizer(output),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    helpers = (lay_out, sizing_notes, sizing_sections, travel_chart, tree)
    environment.globals.update({helper.__name__: helper for helper in helpers})
    environment.filters["hanging"] = _hanging
    return environment


def render_as(result: Result, output: Format = "text") -> str:
    """What `audit`, `size`, `explain` or `rules` returned, as 'text', 'json', 'html' or 'md'."""
    if output not in FORMATS:
        raise ValueError(f"the format must be one of {', '.join(FORMATS)}, not {output!r}")
    if isinstance(result, list):
        if output == "json":
            return TypeAdapter(list[RuleEntry]).dump_json(result, indent=2).decode() + "\n"
        return _environment(output).get_template("rules.j2").render(rules=result)
    if output == "json":
        return result.model_dump_json(indent=2) + "\n"
    template = "report.j2" if isinstance(result, Report) else "explanation.j2"
    return _environment(output).get_template(template).render(result=result)
