"""People's spellings of values, from knowledge/spellings.yaml."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from ...model.subjects import PACKAGE, VALVE
from ..files.documents import parse_yaml

_KEPT_AS_TYPED = ("notes", "reason")


def knowledge_file(name: str) -> Any:
    return parse_yaml(files("valvewise.knowledge").joinpath(name).read_text(encoding="utf-8"))[0]


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """Lower case, with full-width letters, superscripts and odd spaces made ordinary."""
    return " ".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").replace("\u2206", "Δ").lower().split())


@lru_cache(maxsize=8192)
def key_of(text: str) -> str:
    """'F.C.' and 'fc' have one key. Text that is all punctuation keeps it."""
    return re.sub(r"[^\w%=]|_", "", plain(text)) or plain(text)


class Spellings:
    def __init__(self, data: Any) -> None:
        self.unknown = {key_of(text) for text in data["unknown"]}
        self.note = re.compile(rf"({'|'.join(map(key_of, data['unknown_starts']))})s?(\d[\dand]*|below|above)?")
        self.fillers = set(data["fillers"])
        self.flags = _by_key(data["flags"])
        self.values = {field: _by_key(words) for field, words in data["values"].items()}
        self.fields = {
            (section or "datasheet", name): field
            for subject in (VALVE, PACKAGE)
            for path, field in subject.fields.items()
            for section, _, name in [path.rpartition(".")]
        }
        self.respell = lru_cache(maxsize=8192)(self._respell)

    def means_unknown(self, text: str) -> bool:
        key = key_of(text)
        return not key or key in self.unknown or bool(self.note.fullmatch(key))

    def _respell(self, section: str, name: str, text: str) -> object:
        """The value in the input's own vocabulary, or None if it means 'unknown'. Anything else is left as it is."""
        if name in _KEPT_AS_TYPED:
            return text.strip() or None
        if self.means_unknown(text):
            return None
        field = self.fields.get((section, name))
        table = self.values.get(f"{section}.{name}") or self.values.get(name, {})
        if field and field.kind == "flag":
            table = self.flags | table
        elif field and field.kind == "word":
            table = {key_of(word): word for word in field.choices} | table
        if not table:
            return text
        essence = "".join(word for word in re.findall(r"[\w%=]+", plain(text)) if word not in self.fillers)
        return table.get(key_of(text), table.get(essence, text))


def _by_key(words: dict[str, list[str]]) -> dict[str, str]:
    return {key_of(spelling): word for word, spelt in words.items() for spelling in spelt}


@cache
def spellings() -> Spellings:
    return Spellings(knowledge_file("spellings.yaml"))
