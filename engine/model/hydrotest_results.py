"""The parts of a hydrotest result."""

from pydantic import Field

from .parts import Figure, Phase, Result


class ChecklistStep(Result):
    """A step `if_applicable` is for something that the package neither confirms nor rules out."""

    phase: Phase
    text: str
    rule: str
    source: str
    hold_point: bool = False
    if_applicable: bool = False


class Part(Result):
    """The figures of one line, valve or item of equipment."""

    name: str
    kind: str
    values: dict[str, Figure]


class Stage(Result):
    """A corner of the planned pressure against time, in the report's units."""

    minutes: float
    pressure: float
    label: str = ""


class Hydrotest(Result):
    """A figure is None where the package does not settle it. `values` has each in words, with any bound."""

    minimum_test_pressure_barg: float | None
    gauge_pressure_barg: float | None
    maximum_test_pressure_barg: float | None
    maximum_gauge_pressure_barg: float | None
    reduced_test_pressure_barg: float | None
    minimum_governed_by: str | None
    maximum_governed_by: str | None
    has_window: bool | None
    water_volume_m3: float | None
    water_mass_kg: float | None
    missing: list[str]
    values: dict[str, Figure]
    parts: list[Part]
    line_rows: dict[str, str] = Field(exclude=True)
    pressure_unit: str
    ceiling_at_gauge: float | None  # in `pressure_unit`, as the profile is
    is_final: bool  # whether the readings at the gauge wait on no question
    window: tuple[str, str] = Field(exclude=True)
    proposed: Figure | None = Field(exclude=True)
    profile: list[Stage]
    checklist: list[ChecklistStep]
