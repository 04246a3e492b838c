"""A row of a line list or of a table of piping classes. A field that a data sheet also has keeps the sheet's path."""

from typing import Annotated, Any

from pydantic import Field

from ..units import quantities as q
from ..units.size_ranges import read_range
from . import words as w
from .section import Input, Section, optional
from .subjects import Subject

FITTING_CLASSES = ("800", "2000", "3000", "6000", "9000")  # of forged small-bore parts, and never of a flange
_Rating = Annotated[
    str, w.CodeReader("code", "a rating such as 300# or PN40", (*w.CLASSES, *FITTING_CLASSES[1:]), w.CLASS_WORDS, w.PN)
]


class _SizesReader(w.TextReader):
    """It keeps the text, as only the whole column shows whether bare figures are inches. 'And above' ends a range."""

    def read(self, value: object, context: dict[str, Any]) -> Any:
        text = super().read(value, context)
        try:
            read_range(f"1 {text}" if text.lower().startswith(("and ", "& ", "or ")) else text)
        except ValueError:
            raise self.refusal(value) from None
        return text


_Sizes = Annotated[str, _SizesReader("code", "sizes such as '1/2 to 1-1/2', 'DN50 and above' or 'all'")]


class Line(Section):
    number: w.Text | None = optional("Line number")
    piping_class: w.Text | None = optional("Piping class")
    service: w.Text | None = optional("Service code")
    size: q.NominalSize | None = optional("Line size")
    schedule: w.Schedule | None = optional("Line schedule")
    pressure_class: _Rating | None = optional("Line rating")
    material: w.Text | None = optional("Line material")
    valve_body: w.Text | None = optional("Valve body material")
    end_connection: w.EndConnection | None = optional("Valve ends")
    flange_facing: w.Text | None = optional("Flange facing")
    nace: w.Flag | None = optional("NACE")
    test_package: w.Text | None = optional("Test package")
    test_pressure: q.GaugePressure | None = optional("Test pressure")
    sizes: _Sizes | None = optional("Size range")
    least_size: _Sizes | None = optional("Smallest size")
    greatest_size: _Sizes | None = optional("Largest size")


class Design(Section):
    pressure: q.GaugePressure | None = optional("Design pressure")
    temperature: q.Temperature | None = optional("Design temperature")
    minimum_temperature: q.Temperature | None = optional("Minimum design temperature")


class PipingRow(Input):
    line: Line = Field(default_factory=Line)
    design: Design = Field(default_factory=Design)


LINES = Subject("lines", PipingRow, {}, {}, noun="line", key="line.number")
CLASSES = Subject("classes", PipingRow, {}, {}, noun="piping class", key="line.piping_class")

# What a class lays down, and what a line list may say besides.
OF_A_CLASS = (
    *("line.piping_class", "line.pressure_class", "line.material", "line.schedule", "line.valve_body"),
    *("line.end_connection", "line.flange_facing", "line.nace"),
)
DESIGN = ("design.pressure", "design.temperature", "design.minimum_temperature")
OF_A_LINE = ("line.number", "line.size", *OF_A_CLASS, *DESIGN, "line.test_package", "line.test_pressure")

# The fields of a line that a test package has too, by their paths there, and the way back.
IN_A_PACKAGE = {
    "line.number": "line.line",
    "line.pressure_class": "line.flange_class",
    "line.test_package": "test_package",
    "design.pressure": "line.design_pressure",
    "design.temperature": "line.design_temperature",
    "design.minimum_temperature": "line.minimum_temperature",
    **{path: path for path in ("line.size", "line.schedule", "line.material", "line.test_pressure")},
}
ON_A_LINE_LIST = {theirs: own for own, theirs in IN_A_PACKAGE.items()}


def short_name(path: str) -> str:
    """Return the name by which a rule reads a row's field: 'design_pressure', 'minimum_temperature' or 'material'."""
    section, _, name = path.partition(".")
    return f"design_{name}" if section == "design" and "_" not in name else name
