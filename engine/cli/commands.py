"""The commands. Results go to standard output and messages to standard error."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn, cast

import typer

from ..inference.matchers import default_matcher
from ..intake.problems import InputError
from ..jobs import audit, catalogue, explain, size
from ..jobs.batch import VERSION
from ..model.display import UnitSystem
from ..model.results import Problem, Report
from ..model.units import PressureBasis
from ..render.escaping import printable
from ..render.formats import Format, Result, render_as
from .output import Destination

UNUSABLE_INPUT = 2


class FormatChoice(StrEnum):
    text = "text"
    json = "json"
    html = "html"
    md = "md"


class UnitsChoice(StrEnum):
    si = "si"
    us = "us"


class PressuresChoice(StrEnum):
    gauge = "gauge"
    absolute = "absolute"


Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="Data sheets in YAML or JSON.", readable=False)]
FormatOption = Annotated[FormatChoice | None, typer.Option("--format", help="The default is text, or what -o implies.")]
OutputOption = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the result here.")]
UnitsOption = Annotated[UnitsChoice, typer.Option(help="Units of the report. JSON is always in SI.")]
PressuresOption = Annotated[
    PressuresChoice | None, typer.Option(help="How to read an inlet or outlet pressure in bare bar, psi or kPa.")
]

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"valvewise {VERSION} (matcher: {default_matcher().name})")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and matcher.")
    ] = False,
) -> None:
    """Audit and size control valves, with every conclusion traced to a source.

    Exit status: 0 no error found; 1 a rule of severity error failed; 2 some input could not be used.
    """


def _complain(problems: Sequence[Problem]) -> None:
    for problem in problems:
        typer.echo(f"error: {printable(problem)}", err=True)


def _run(
    job: Callable[[UnitSystem], Result],
    inputs: Sequence[Path],
    chosen: FormatChoice | None,
    output: Path | None,
    units: UnitsChoice,
) -> NoReturn:
    try:
        destination = Destination.choose(output, cast(Format | None, chosen and chosen.value), inputs)
        result = job(destination.units("us" if units is UnitsChoice.us else "si"))
        problems = [] if isinstance(result, list) else result.errors
        _complain(problems)
        # A file is written even with nothing in it but problems, so that an older result cannot pass for this one.
        if isinstance(result, list) or result.items or output or destination.format == "json":
            destination.write(render_as(result, destination.format))
    except InputError as error:
        _complain(error.problems)
        raise typer.Exit(UNUSABLE_INPUT) from None
    if output:
        typer.echo(f"Wrote {printable(output)}", err=True)
    raise typer.Exit(result.exit_status if isinstance(result, Report) else UNUSABLE_INPUT if problems else 0)


def _basis(pressures: PressuresChoice | None) -> PressureBasis | None:
    return cast(PressureBasis | None, pressures and pressures.value)


@app.command("audit")
def audit_command(
    files: Files,
    chosen: FormatOption = None,
    output: OutputOption = None,
    units: UnitsOption = UnitsChoice.si,
    pressures: PressuresOption = None,
) -> None:
    """Check proposed data sheets."""
    _run(lambda system: audit.audit(files, units=system, pressures=_basis(pressures)), files, chosen, output, units)


@app.command("size")
def size_command(
    files: Files,
    chosen: FormatOption = None,
    output: OutputOption = None,
    units: UnitsOption = UnitsChoice.si,
    pressures: PressuresOption = None,
) -> None:
    """Size each condition, with every intermediate value."""
    _run(lambda system: size.size(files, units=system, pressures=_basis(pressures)), files, chosen, output, units)


@app.command("explain")
def explain_command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A data sheet in YAML or JSON.", readable=False)],
    what: Annotated[str, typer.Argument(metavar="WHAT", help="A rule id, or a value such as required_cv.")],
    chosen: FormatOption = None,
    output: OutputOption = None,
    units: UnitsOption = UnitsChoice.si,
    pressures: PressuresOption = None,
) -> None:
    """Show why a rule or a value came out as it did."""
    basis = _basis(pressures)
    _run(lambda system: explain.explain(file, what, units=system, pressures=basis), [file], chosen, output, units)


@app.command("rules")
def rules_command(
    rule_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Show this rule in full.")] = None,
    chosen: FormatOption = None,
    output: OutputOption = None,
    units: UnitsOption = UnitsChoice.si,
) -> None:
    """List the rules, or show one."""
    _run(lambda system: catalogue.rules(rule_id, units=system), [], chosen, output, units)


def main() -> None:
    app(prog_name="valvewise")
