"""What the names of fluids, and other free text on a sheet, mean."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache

from ..units.table import BAR
from .files import Record
from .tables import Range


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
