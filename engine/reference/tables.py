"""Typical valve factors, actuators, leakage, ratings and fluid names."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Literal

from ..calc.interpolation import interpolate
from ..units.table import ATMOSPHERE, BAR, ZERO_CELSIUS
from .files import Record
from .materials import Material
from .sources import Citations

Range = tuple[float, float]


class TypicalFactors(Record):
    fl: float
    xt: float
    cv_per_d2: float
    fl_range: Range
    xt_range: Range


class ValveStyle(Record):
    """`directions` lists the usual flow direction first."""

    directions: dict[str, TypicalFactors]
    fd: float
    fd_range: Range
    rangeability: Range
    most_cv_per_d2: float
    source: Citations

    def factors(self, direction: str | None) -> TypicalFactors:
        return self.directions.get(direction or "") or next(iter(self.directions.values()))

    def ends(self, factor: str, direction: str | None) -> list[float]:
        """With no direction given, the range takes in both."""
        ways = [self.directions[direction]] if direction in self.directions else self.directions.values()
        return [end for way in ways for end in (self.fd_range if factor == "fd" else getattr(way, f"{factor}_range"))]


class Build(Record):
    """One way that a type of valve is made. Sizes are in inches."""

    sizes: tuple[float, float]
    cv_per_d2: float | None = None
    least_cv_per_d2: float | None = None
    special_trim: bool = False
    rangeability: float | None = None
    fl: float | None = None
    xt: float | None = None
    note: str = ""


class ValveKind(Record):
    motion: Literal["plug", "flexing", "gate", "rotary", "check"]
    duties: tuple[str, ...]
    builds: tuple[Build, ...]


class ValveStyles(Record):
    kinds: dict[str, ValveKind]
    sizes: tuple[float, ...]
    trim_steps: tuple[float, ...]
    styles: dict[str, ValveStyle]
    stand_in: str
    most_cv_per_d2: float
    quick_opening: dict[float, float]
    special_trim: dict[str, float]
    rotary_onset: float
    typical_fl_rise: float


class Ratings(Record):
    """barg by material group, then by temperature in C, for each of `classes`."""

    classes: tuple[str, ...]
    groups: dict[str, dict[float, tuple[float | None, ...]]]
    ceilings: dict[str, float]

    def group_of(self, material: Material | None) -> str | None:
        return material.rating_group if material and material.rating_group in self.groups else None

    def ceiling(self, pressure_class: str) -> float:
        """The most that any material holds in this class or PN, in Pa absolute."""
        return ATMOSPHERE + BAR * (self.ceilings.get(pressure_class) or float(pressure_class.removeprefix("PN")))

    def curve(self, group: str, pressure_class: str) -> list[tuple[float, float]]:
        column = self.classes.index(pressure_class)
        cells = ((celsius, row[column]) for celsius, row in self.groups[group].items())
        return [(celsius, barg) for celsius, barg in cells if barg is not None]

    def pressure_at(self, group: str, pressure_class: str, t: float) -> float | None:
        """The rating in Pa absolute at `t` in K. The table is never extended, to another class or a hotter service."""
        if pressure_class not in self.classes:
            return None
        curve, celsius = self.curve(group, pressure_class), t - ZERO_CELSIUS
        return interpolate(curve, celsius) * BAR + ATMOSPHERE if celsius <= curve[-1][0] + 1e-6 else None


@lru_cache(maxsize=1024)
def _fluid_key(name: str) -> str:
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", name).lower())


class CompressibilityRange(Record):
    least: float
    fall_per_bar: float
    at_weight: float
    unknown_weight: float
    rise_per_bar: float

    def ends(self, pressure: float, weight: float | None) -> Range:
        fall = self.fall_per_bar * ((weight or self.unknown_weight) / self.at_weight) ** 2
        return max(self.least, 1 - fall * pressure / BAR), 1 + self.rise_per_bar * pressure / BAR


def _phrases(words: Iterable[str]) -> re.Pattern[str]:
    """Whole words, the longest phrase first."""
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, sorted(words, key=len, reverse=True)))})(?!\w)")


class FluidNames(Record):
    """Names are matched whole, never by likeness: ethane is close to methane."""

    fluids: dict[str, tuple[str, ...]]
    traits: dict[str, tuple[str, ...]]
    qualifiers: tuple[str, ...]
    compressibility: CompressibilityRange

    @cached_property
    def _trait_words(self) -> tuple[re.Pattern[str], re.Pattern[str]]:
        return _phrases(word.lower() for words in self.traits.values() for word in words), _phrases(self.qualifiers)

    def traits_of(self, name: str) -> tuple[str, ...]:
        phrases, qualifiers = self._trait_words
        text = " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower()))
        found = set() if qualifiers.search(text) else set(phrases.findall(text))
        return tuple(
            trait
            for trait, words in self.traits.items()
            if found and trait != "neutral" and not found.isdisjoint(map(str.lower, words))
        )

    @cached_property
    def _by_name(self) -> dict[str, str]:
        return {_fluid_key(name): fluid for fluid, names in self.fluids.items() for name in names}

    def identify(self, name: str) -> str | None:
        """'Water', 'Steam' or a CoolProp name."""
        return self._by_name.get(_fluid_key(name))


class Phrases(Record):
    none: frozenset[str]
    safe: str
    hazardous: str

    def means_none(self, text: str) -> bool:
        return " ".join(re.findall(r"\w+", text.lower())) in self.none or not text.strip("-–— ")

    def is_hazardous(self, text: str) -> bool | None:
        return False if re.search(self.safe, text, re.I) else True if re.search(self.hazardous, text, re.I) else None


class SeatLoads(Record):
    by_class: dict[str, float]
    large_port: tuple[float, float]
    class_v_per_psi: float
    class_v_most: float
    soft: float
    times: Range


class Actuators(Record):
    """Inches and psi. `stems` and `strokes` are by the greatest valve size that each serves."""

    diaphragm_areas: tuple[float, ...]
    springs: tuple[tuple[float, float], ...]
    piston_diameters: tuple[float, ...]
    plain_signal: tuple[float, float]
    stems: dict[float, float]
    strokes: dict[float, float]
    orifice_share: float
    full_cv_per_d2: float
    least_orifice: float
    spare_signal: float
    ptfe_friction: dict[float, Range]
    graphite_friction: dict[float, dict[int, float]]
    friction_times: Range
    seat_loads: SeatLoads

    def friction_range(self, stem: float, packing: str | None, pressure_class: str | None) -> Range:
        """lbf. What is not known of the packing or the class widens the range."""
        ptfe = [interpolate([(size, row[end]) for size, row in self.ptfe_friction.items()], stem) for end in (0, 1)]
        rating = int(pressure_class) if pressure_class and pressure_class.isdigit() else None
        graphite = [
            interpolate(
                [(size, interpolate(list(row.items()), at)) for size, row in self.graphite_friction.items()], stem
            )
            * times
            for at, times in zip(
                (rating or 0, rating or (600 if pressure_class else 1500)), self.friction_times, strict=True
            )
        ]
        return graphite[0] if packing == "graphite" else ptfe[0], ptfe[1] if packing == "ptfe" else graphite[1]

    def seat_load_range(self, grade: str | None, is_soft: bool, port: float, drop: float) -> Range:
        """lbf for each inch of the port's circumference. With no class, anything up to that of Class IV."""
        loads = self.seat_loads
        load = loads.by_class[grade or "IV"]
        if (grade or "IV") == "IV" and port > loads.large_port[0]:
            load = loads.large_port[1]
        if grade == "V":
            load = min(load + loads.class_v_per_psi * drop, loads.class_v_most)
        load = min(load, loads.soft) if is_soft else load
        return load * loads.times[0] if grade else 0.0, load * loads.times[1]


class Leakage(Record):
    """Percent of rated capacity, and ml/min by the seat's diameter in inches."""

    test_drop: float
    percent_of_capacity: dict[str, float]
    class_v: float
    class_vi: dict[float, float]
