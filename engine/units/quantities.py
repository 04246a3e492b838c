"""Field types that read '5.8 barg' into SI and write it back with a unit.

The ranges here only keep out nonsense and overflow. Engineering limits are in knowledge/.
"""

import re
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from .numbers import format_number, split_number
from .sizes import read_size
from .spelling import quoted
from .table import ATMOSPHERE, PressureBasis, find_pressure_unit, find_unit

UNMARKED = "is ambiguous, as it could be gauge or absolute"


_LETTER_FOR_A_FIGURE = re.compile(r"\s*[\d.,]*\d[.,]?(O|o(?![CFK])|[lI](?=\d))[\dOo.,]*(\s|$)")


@dataclass(frozen=True)
class Reader:
    """Annotation that reads one field. `kind` says how rules compare it and how reports print it."""

    kind: str
    expected: str

    def read(self, value: object, context: dict[str, Any]) -> object:
        raise NotImplementedError

    def write(self, value: Any) -> object:
        return value

    def refusal(self, value: object, fault: str = "") -> ValueError:
        found = f"{quoted(value)} {fault}" if fault else f"found {quoted(value)}"
        return ValueError(f"{found}; expected {self.expected}")

    def number_and_unit(self, value: object) -> tuple[float, str]:
        is_scalar = isinstance(value, str | int | float) and not isinstance(value, bool)
        parts = split_number(str(value)) if is_scalar else None
        if parts is None:
            is_a_word = str(value).isalpha() and not re.fullmatch("(?i)nan|inf(inity)?", str(value))
            raise self.refusal(value, "is not a number" if is_a_word else "is not a finite number" * is_scalar)
        return parts

    def unit_refusal(self, value: object, spelling: str) -> ValueError:
        if _LETTER_FOR_A_FIGURE.match(str(value)):
            return self.refusal(value, "seems to have a letter in place of a figure")
        return self.refusal(value, "has a unit that does not fit here" if spelling else "has no unit")

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.read(value, info.context or {}),
            serialization=core_schema.plain_serializer_function_ser_schema(lambda value: self.write(value)),
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"description": self.expected}


@dataclass(frozen=True)
class Measure(Reader):
    """A number with a unit of one dimension; with no dimension, a plain number."""

    dimension: str = ""
    si_unit: str = ""
    least: float = 0.0
    most: float = 1e9
    unit_optional: bool = False

    def read(self, value: object, context: dict[str, Any]) -> float:
        return self.within_range(self.in_si(value, context), value)

    def in_si(self, value: object, context: dict[str, Any]) -> float:
        number, spelling = self.number_and_unit(value)
        if not spelling and (self.unit_optional or not self.dimension):
            return number
        unit = find_unit(self.dimension, spelling) if self.dimension else None
        if unit is None:
            raise self.unit_refusal(value, spelling)
        return unit.to_si(number)

    def within_range(self, number: float, value: object) -> float:
        if not self.least <= number <= self.most:
            raise self.refusal(value, "is too large" if number > self.most else "is too small")
        return number

    def write(self, value: float) -> object:
        if self.kind == "trace":
            return f"{value * 1e6:.15g} ppm"  # without the last digit, which the scaling disturbs
        return f"{value!r} {self.si_unit}" if self.si_unit else value


class Gauge(float):
    """A pressure that was written as gauge, with the standard atmosphere added."""


@dataclass(frozen=True)
class PressureMeasure(Measure):
    """An absolute pressure. `unmarked` is how a bare 'bar' reads; None leaves it to the caller's option."""

    unmarked: PressureBasis | None = None

    def in_si(self, value: object, context: dict[str, Any]) -> float:
        number, spelling = self.number_and_unit(value)
        found = find_pressure_unit(spelling)
        if found is None or found[1] == "difference":
            raise self.unit_refusal(value, spelling)
        basis = found[1] or self.unmarked or context.get("pressures")
        if basis is None:
            raise ValueError(
                f"{quoted(value)} {UNMARKED}; "
                f"write {spelling}(g) or {spelling}(a), or pass --pressures gauge or --pressures absolute"
            )
        pressure = found[0].to_si(number) + (ATMOSPHERE if basis == "gauge" else 0)
        if pressure < 0:
            raise self.refusal(value, "is below a full vacuum")
        return Gauge(pressure) if basis == "gauge" else pressure

    def write(self, value: float) -> object:
        return f"{value - ATMOSPHERE!r} Pa(g)" if isinstance(value, Gauge) else super().write(value)


class DifferenceMeasure(Measure):
    """A pressure difference. A gauge pressure is one too: the difference from the atmosphere."""

    def in_si(self, value: object, context: dict[str, Any]) -> float:
        number, spelling = self.number_and_unit(value)
        found = find_pressure_unit(spelling)
        if found is None or found[1] == "absolute":
            raise self.unit_refusal(value, spelling)
        return found[0].to_si(number)


class SizeMeasure(Measure):
    def in_si(self, value: object, context: dict[str, Any]) -> float:
        size = read_size(value) if isinstance(value, str) else None
        if size is None:
            raise self.refusal(value)
        return size


@dataclass(frozen=True)
class Flow:
    """Mass (kg/s), actual volume at the inlet (m3/s), or standard volume (kmol/s)."""

    value: float
    basis: Literal["mass_flow", "volume_flow", "standard_flow"]


@dataclass(frozen=True)
class Viscosity:
    """Dynamic (Pa s) or kinematic (m2/s)."""

    value: float
    basis: Literal["dynamic_viscosity", "kinematic_viscosity"]


@dataclass(frozen=True)
class Head:
    """A pressure difference (Pa), or a height of the liquid (m)."""

    value: float
    basis: Literal["pressure", "length"]


@dataclass(frozen=True)
class Leak:
    """What passes a shut seat each second: m3, which may be said to be water, standard m3 of gas, or a count."""

    value: float
    basis: Literal["leak_rate", "water_leak_rate", "gas_leak_rate", "bubble_rate", "drop_rate"]


@dataclass(frozen=True)
class EitherMeasure(Measure):
    """A quantity whose unit tells which of several dimensions it has."""

    holder: Any = None
    si_units: tuple[tuple[str, str], ...] = ()

    def read(self, value: object, context: dict[str, Any]) -> Any:
        if isinstance(value, self.holder):
            value = self.write(value)
        number, spelling = self.number_and_unit(value)
        if number < 0 <= self.least:
            raise self.refusal(value, "is negative")
        for dimension, _ in self.si_units:
            if unit := find_unit(dimension, spelling):
                amount = unit.to_si(number)
                is_shut_off = amount == 0 and self.holder is Flow
                return self.holder(amount if is_shut_off else self.within_range(amount, value), dimension)
        raise self.unit_refusal(value, spelling)

    def write(self, value: Any) -> object:
        return f"{value.value!r} {dict(self.si_units)[value.basis]}"


class LeakMeasure(EitherMeasure):
    """A leakage as a test report writes it, such as '40 l/h of air'. A bound counts as reached, and 0 needs no unit."""

    def number_and_unit(self, value: object) -> tuple[float, str]:
        figure = re.sub(r"(?i)^(<=?|≤|less than) ?", "", value) if isinstance(value, str) else value
        number, spelling = super().number_and_unit(figure)
        unit, *fluid = re.split(r"(?i),? (?:of )?\(?(water|air|nitrogen|n2)\)?$", spelling)
        if fluid and (volume := find_unit("leak_rate", unit)) and not find_unit("bubble_rate", unit):
            return volume.to_si(number), "m3/s water" if fluid[0].lower() == "water" else "Sm3/s"
        return number, unit or ("ml/min" if number == 0 else "")


@dataclass(frozen=True)
class Span:
    """A range of signal or spring pressure, in Pa above the atmosphere."""

    low: float
    high: float


@dataclass(frozen=True)
class Composition:
    """Mole fractions that add up to one. `total` is what they came to as written, and `lumps` its plus fractions."""

    parts: tuple[tuple[str, float], ...]
    total: float = field(default=1.0, compare=False)
    lumps: tuple[str, ...] = field(default=(), compare=False)

    def share(self, *names: str) -> float:
        return sum(share for name, share in self.parts if name in names)

    def as_written(self, figures: int = 12) -> dict[str, str]:
        return {name: f"{100 * share:.{figures}g} %" for name, share in self.parts}


class SpanReader(Reader):
    def read(self, value: object, context: dict[str, Any]) -> Span:
        if isinstance(value, Span):
            return value
        ends = re.split(r"[-–—]|\bto\b|\.\.+", value) if isinstance(value, str) else []
        if len(ends) != 2:
            raise self.refusal(value)
        try:
            low, low_unit = self.number_and_unit(ends[0])
            high = _DIFFERENCE.read(ends[1], context)
            low = _DIFFERENCE.read(f"{low} {low_unit or self.number_and_unit(ends[1])[1]}", context)
        except ValueError:
            raise self.refusal(value) from None
        if low == high:
            raise self.refusal(value, "has no span")
        return Span(min(low, high), max(low, high))

    def write(self, value: Span) -> object:
        return f"{value.low:.6f} to {value.high:.6f} Pa"


def number_from(least: float, most: float) -> Measure:
    expected = f"a plain number from {format_number(least)} to {format_number(most)}"
    return Measure("number", expected, least=least, most=most)


def _pressure(kind: str, examples: str, unmarked: PressureBasis | None, least: float = 1.0) -> PressureMeasure:
    return PressureMeasure(kind, f"a pressure such as {examples}", "pressure", "Pa(a)", least, unmarked=unmarked)


_DIFFERENCE = DifferenceMeasure("pressure_drop", "a pressure difference such as 8 bar or 120 psi", "pressure", "Pa")

OperatingPressure = Annotated[float, _pressure("pressure", "5 barg, 90 psia or 600 kPa(a)", None)]
GaugePressure = Annotated[float, _pressure("pressure", "10 barg or 150 psig", "gauge")]
AbsolutePressure = Annotated[float, _pressure("absolute_pressure", "0.04 bara or 0.6 psia", "absolute", least=0.0)]
CriticalPressure = Annotated[float, _pressure("absolute_pressure", "220.6 bara or 3200 psia", "absolute")]
PressureDrop = Annotated[float, _DIFFERENCE]
Temperature = Annotated[
    float,
    Measure("temperature", "a temperature above absolute zero, such as 30 degC or 86 degF", "temperature", "K", 1, 3e3),
]
Diameter = Annotated[float, SizeMeasure("diameter", "a length such as 50 mm or 2 in", "length", "m", 1e-4, 10)]
NominalSize = Annotated[
    float, SizeMeasure("size", "a size such as 2 in, 1-1/2 in, DN50 or 50 mm", "length", "m", 1e-3, 5)
]
Distance = Annotated[float, Measure("distance", "a distance such as 0.6 m or 2 ft", "length", "m")]
Elevation = Annotated[float, Measure("distance", "a height above the sea, such as 2500 m", "length", "m", -500, 6000)]
Atmosphere = Annotated[
    float,
    PressureMeasure(
        "absolute_pressure", "a pressure such as 0.747 bara", "pressure", "Pa(a)", 4e4, 1.2e5, unmarked="absolute"
    ),
]
Area = Annotated[float, Measure("area", "an area such as 650 cm2 or 100 in2", "area", "m2", 1e-6, 10)]
Force = Annotated[float, Measure("force", "a force such as 4.5 kN or 1000 lbf", "force", "N", 0, 1e8)]
Torque = Annotated[float, Measure("torque", "a torque such as 400 N m or 3500 lbf in", "torque", "N m", 0, 1e8)]
StrokeTime = Annotated[float, Measure("seconds", "a time such as 2 s", "duration", "s", 0.01, 1e4)]
Trace = Annotated[float, Measure("trace", "a share by mole, such as 500 ppm or 2 %", "share", "", 0, 1)]
Chloride = Annotated[
    float, Measure("concentration", "a content such as 19000 ppm or 200 mg/l", "concentration", "ppm", 0, 1e6)
]
Density = Annotated[
    float, Measure("density", "a density such as 998 kg/m3 or 62.3 lb/ft3", "density", "kg/m3", 1e-6, 3e4)
]
SoundLevel = Annotated[
    float, Measure("sound_level", "a sound level such as 85 dBA", "sound_level", "dBA", 0, 200, True)
]
Fraction = Annotated[float, Measure("share", "a fraction from 0 to 1, or a share such as 5 %", "share", "", 0, 1, True)]
Percent = Annotated[float, Measure("percent", "a percentage from 0 to 100", "percent", "", 0, 100, True)]
Travel = Annotated[
    float, Measure("percent", "a percentage from 0 to 100, or an angle such as 60 deg", "travel", "", 0, 100, True)
]
Coefficient = Annotated[float, Measure("number", "a plain number above zero", least=1e-9, most=1e7)]
RequiredCoefficient = Annotated[float, Measure("number", "a plain number, zero or more", most=1e7)]
Factor = Annotated[float, number_from(0.01, 1)]
ChokingRatio = Annotated[float, number_from(0.01, 1.5)]  # published tables pass 1 near the seat
FlowRate = Annotated[
    Flow,
    EitherMeasure(
        "flow",
        "a flow of zero or more, such as 36 m3/h, 150 gpm, 8000 kg/h, 450 Nm3/h or 16000 scfh",
        least=1e-15,
        most=1e6,
        holder=Flow,
        si_units=(("mass_flow", "kg/s"), ("volume_flow", "m3/s"), ("standard_flow", "kmol/s")),
    ),
]
AnyViscosity = Annotated[
    Viscosity,
    EitherMeasure(
        "stated_viscosity",
        "a viscosity above zero, such as 0.8 cP or 750 cSt",
        least=1e-10,
        most=1e5,
        holder=Viscosity,
        si_units=(("dynamic_viscosity", "Pa s"), ("kinematic_viscosity", "m2/s")),
    ),
]
SeatLeakage = Annotated[
    Leak,
    LeakMeasure(
        "stated_leakage",
        "a leakage such as 1.2 ml/min, 40 l/h, 85 scfh or 3 bubbles/min",
        holder=Leak,
        si_units=(
            *(("bubble_rate", "bubbles/s"), ("drop_rate", "drops/s")),
            *(("leak_rate", "m3/s"), ("water_leak_rate", "m3/s water"), ("gas_leak_rate", "Sm3/s")),
        ),
    ),
]
PressureSpan = Annotated[Span, SpanReader("span", "a range such as 3-15 psi or 0.2-1.0 bar")]
AnyHead = Annotated[
    Head,
    EitherMeasure(
        "head",
        "a pressure difference or a height of the liquid, such as 7.5 bar or 80 m",
        least=-1e8,
        most=1e8,
        holder=Head,
        si_units=(("pressure", "Pa"), ("length", "m")),
    ),
]
