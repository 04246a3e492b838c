"""Allowable stresses of pipe, and what each test code asks for."""

from functools import cached_property

from .files import Record
from .materials import grade_of


class PipeMaterial(Record):
    """ksi, by temperature in F. `flange` is the forging that usually goes with it."""

    names: tuple[str, ...]
    least_yield: float
    allowable: dict[float, float]
    austenitic: bool
    flange: str


class Code(Record):
    """`limits` names the limit that gives each of the code's figures."""

    uses_ratio: bool
    limits: dict[str, str]


class PipeMaterials(Record):
    filler_words: frozenset[str]
    materials: tuple[PipeMaterial, ...]
    codes: dict[str, Code]

    @cached_property
    def _by_name(self) -> dict[str, PipeMaterial]:
        return {grade_of(name, self.filler_words): found for found in self.materials for name in found.names}

    def find(self, name: str) -> PipeMaterial | None:
        return self._by_name.get(grade_of(name, self.filler_words))
