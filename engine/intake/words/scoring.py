"""Scores a label's words against the entries of a vocabulary."""

from collections.abc import Iterable, Mapping

from .meanings import UNUSED
from .vocabulary import Words, vocabulary

_LIKELY = 72  # of 100


class Entries:
    """`labels` are each name's entries. `harmless` are the further words that a name allows, by the start of the name.

    An entry in `generic` allows no others, since with another word it is likely to mean something else.
    """

    def __init__(
        self, labels: Mapping[str, Iterable[str]], harmless: Mapping[str, Iterable[str]], generic: Iterable[str] = ()
    ) -> None:
        words = vocabulary().words
        self.generic = set(map(words, generic))
        self.by_name = {name: set(map(words, texts)) for name, texts in labels.items()}
        self._by_word: dict[str, list[tuple[str, Words, Words]]] = {}
        self._words_of: dict[str, tuple[Words, Words]] = {}
        for name, entries in self.by_name.items():
            allowed = frozenset(word for start, more in harmless.items() if name.startswith(start) for word in more)
            own = allowed.union(*entries) if name != UNUSED else allowed
            self._words_of[name] = (own, allowed)
            for entry in filter(None, entries):
                self._by_word.setdefault(min(entry), []).append(
                    (name, entry, allowed if entry in self.generic else own)
                )

    def _within(self, words: Words) -> list[tuple[str, Words, Words]]:
        return [found for word in sorted(words) for found in self._by_word.get(word, ()) if found[1] <= words]

    def best(self, words: Words, needed: str = "") -> tuple[list[str], bool]:
        """The names whose entries explain every word with the most of their own, and whether those are generic."""
        found = [
            (name, entry)
            for name, entry, allowed in self._within(words)
            if words - entry <= allowed and (not needed or needed in entry)
        ]
        most = max((len(entry) for _, entry in found), default=0)
        names = {name: entry for name, entry in found if len(entry) == most}
        ordered = [name for name in self.by_name if name in names] if len(names) > 1 else list(names)
        return [name for name in ordered if name != UNUSED or len(names) == 1], words in self.generic

    def sharing(self, words: Words) -> list[str]:
        """The names whose entries have some of these words, and allow the rest."""
        return [
            name for name, (own, allowed) in self._words_of.items() if words & own - allowed and words <= own | allowed
        ]

    def partial(self, words: Words) -> list[tuple[str, Words]]:
        """Each name that explains some of the words, with those that it leaves; the fewest left first."""
        found = [(name, words - entry - allowed, -len(entry)) for name, entry, allowed in self._within(words)]
        return [(name, left) for name, left, _ in sorted(found, key=lambda one: (len(one[1]), one[2]))]

    def likeliest(self, words: Words, count: int = 3) -> list[str]:
        """Guesses to offer a person. They are never acted on."""
        from rapidfuzz.fuzz import token_sort_ratio

        text = " ".join(words)
        scores = {
            name: max(token_sort_ratio(text, " ".join(entry)) + 30 * (entry <= words) for entry in entries)
            for name, entries in self.by_name.items()
            if entries and not name.startswith("(")
        }
        return [name for name in sorted(scores, key=lambda name: -scores[name])[:count] if scores[name] >= _LIKELY]
