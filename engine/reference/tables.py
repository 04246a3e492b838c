"""Typical valve factors, actuators, leakage, materials, ratings and fluid names."""

import re
import unicodedata
from functools import cached_property, lru_cache
from typing import Literal

from ..calc.interpolation import interpolate
from ..units.table import ATMOSPHERE, BAR, ZERO_CELSIUS
from .files import Record
from .sources import Citations


class TypicalFactors(Record):
    fl: float
    xt: float
    cv_per_d2: float


class ValveStyle(Record):
    """`directions` lists the usual flow direction first."""

    directions: dict[str, TypicalFactors]
    fd: float
    most_cv_per_d2: float
    source: Citations

    def factors(self, direction: str | None) -> TypicalFactors:
        return self.directions.get(direction or "") or next(iter(self.directions.values()))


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


@lru_cache(maxsize=1024)
def grade_of(name: str, fillers: frozenset[str]) -> str:
    words = re.sub(r"[^A-Z0-9]+", " ", name.upper())
    words = re.sub(r"\bS?A ?(216|217|351|352|182|350)(?![0-9])", " ", words)  # the ASTM number before a grade
    return "".join(word for word in words.split() if word not in fillers)


class BodyMaterial(Record):
    family: str
    names: tuple[str, ...]
    rating_group: str | None = None
    grade_assumed: bool = False


class TrimMaterial(Record):
    family: str
    is_hard: bool
    names: tuple[str, ...]


class Materials(Record):
    filler_words: frozenset[str]
    bodies: tuple[BodyMaterial, ...]
    trims: tuple[TrimMaterial, ...]

    @cached_property
    def _bodies_by_name(self) -> dict[str, BodyMaterial]:
        return {grade_of(name, self.filler_words): body for body in self.bodies for name in body.names}

    def body(self, name: str) -> BodyMaterial | None:
        return self._bodies_by_name.get(grade_of(name, self.filler_words))

    @cached_property
    def _trims_by_name(self) -> dict[str, TrimMaterial]:
        return {grade_of(name, self.filler_words): trim for trim in self.trims for name in trim.names}

    def trim(self, name: str) -> TrimMaterial | None:
        """None unless the whole name is listed: 'no Stellite' must not count as Stellite."""
        return self._trims_by_name.get(grade_of(name, self.filler_words))


class Ratings(Record):
    """barg by material group, then by temperature in C, for each of `classes`."""

    classes: tuple[str, ...]
    groups: dict[str, dict[float, tuple[float | None, ...]]]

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


class FluidNames(Record):
    """Names are matched whole, never by likeness: ethane is close to methane."""

    fluids: dict[str, tuple[str, ...]]

    @cached_property
    def _by_name(self) -> dict[str, str]:
        return {_fluid_key(name): fluid for fluid, names in self.fluids.items() for name in names}

    def identify(self, name: str) -> str | None:
        """'Water', 'Steam' or a CoolProp name."""
        return self._by_name.get(_fluid_key(name))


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


class Leakage(Record):
    """Percent of rated capacity, and ml/min by the seat's diameter in inches."""

    test_drop: float
    percent_of_capacity: dict[str, float]
    class_v: float
    class_vi: dict[float, float]
