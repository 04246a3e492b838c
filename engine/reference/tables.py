"""Typical valve factors, characteristics, materials, ratings and fluid names."""

import re
import unicodedata
from functools import cached_property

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


class ValveStyles(Record):
    styles: dict[str, ValveStyle]
    stand_in: str
    most_cv_per_d2: float
    quick_opening: dict[float, float]


def _grade(name: str, fillers: frozenset[str]) -> str:
    words = re.sub(r"[^A-Z0-9]+", " ", name.upper())
    words = re.sub(r"\bS?A ?(216|217|351|352|182|350)(?![0-9])", " ", words)  # the ASTM number before a grade
    return "".join(word for word in words.split() if word not in fillers)


class BodyMaterial(Record):
    family: str
    names: tuple[str, ...]
    rating_group: str | None = None
    grade_assumed: bool = False


class Materials(Record):
    filler_words: frozenset[str]
    bodies: tuple[BodyMaterial, ...]
    hard_trims: tuple[str, ...]
    soft_trims: tuple[str, ...]

    @cached_property
    def _bodies_by_name(self) -> dict[str, BodyMaterial]:
        return {_grade(name, self.filler_words): body for body in self.bodies for name in body.names}

    def body(self, name: str) -> BodyMaterial | None:
        return self._bodies_by_name.get(_grade(name, self.filler_words))

    def is_hard_trim(self, name: str) -> bool | None:
        """None unless the whole name is listed: 'no Stellite' must not count as Stellite."""
        grade = _grade(name, self.filler_words)
        for names, is_hard in ((self.hard_trims, True), (self.soft_trims, False)):
            if any(grade == _grade(listed, self.filler_words) for listed in names):
                return is_hard
        return None


class Ratings(Record):
    """barg by material group, then by temperature in C, for each of `classes`."""

    classes: tuple[str, ...]
    groups: dict[str, dict[float, tuple[float | None, ...]]]

    def curve(self, group: str, pressure_class: str) -> list[tuple[float, float]]:
        column = self.classes.index(pressure_class)
        cells = ((celsius, row[column]) for celsius, row in self.groups[group].items())
        return [(celsius, barg) for celsius, barg in cells if barg is not None]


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
