"""Words for a screen what the engine says for the command line: with no flag, field path or rule id in it."""

import re
from collections.abc import Callable, Iterable, Mapping
from html import unescape

from markupsafe import Markup, escape

from ..documents.blocks import Block
from ..model.parts import Problem
from ..model.piping import LINES
from ..model.subjects import PACKAGE, VALVE
from ..units.spelling import lower_first
from ..writers.html import fragment

# 'valve.rated_cv', 'test_temperature', or with the name of a case or a part, 'conditions.max.flow'.
_PATH = re.compile(
    r"(?<![\w.-])(?:(?P<list>conditions|lines|valves|equipment)\.(?P<name>[^,<\s][^,<]{0,60}?)\.[a-z_0-9]+"
    r"|[a-z]+[._][a-z_.0-9]*[a-z0-9])(?![\w-]|\.\w)"
)
_TEXT_IN_HTML = re.compile(r"(?<=>)[^<]*[._\[][^<]*")
_IS_FOR_A_COMMAND = re.compile(r" \[[a-z]|--[a-z]|`|mapping")
_LABELS = {path: field.label for subject in (LINES, PACKAGE, VALVE) for path, field in subject.fields.items()}


def _field_in_words(found: re.Match[str]) -> str:
    path = VALVE.field_of(PACKAGE.field_of(found[0])) if found["list"] else found[0]
    if path not in _LABELS:
        return found[0]
    return lower_first(_LABELS[path]) + (f" ({found['name']})" if found["list"] else "")


# What a message tells a user of the command line to do, as it is done here.
_REWORDED: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"a --mapping can place them", "a mapping in the project's settings can place them"),
    (r"[;.] `valvewise [^`]*`[^.;]*", ""),
    (r",? or pass --pressures gauge or --pressures absolute", ", or say which they are where the file is brought in"),
    (r"(?<=') \([a-z_]+(?:\.[a-z_0-9]+)+\)", ""),
    (r"\.? ?The table of what was read lists them with suggestions, and a mapping can place them", ""),
    (r"\.? ?If a valve needs one, a mapping can place it.*", ""),
    (r", or a mapping file that names it", ""),
    (r"which a mapping can confirm", "to confirm"),
    (_PATH.pattern, _field_in_words),
    (r" \[[a-z0-9]+(?:-[a-z0-9]+)+\]", ""),
    (r"^(?:[A-Z]:\\|/)[^:]*\.valvewise(?=: )", "The project"),
    (r"(?<=expected one of )[\w, ]+", lambda found: found[0].replace("_", " ")),
)


def in_plain_words(problem: Problem) -> str:
    """Return a problem with no flag, field path or folder in it."""
    file = re.split(r"[/\\]", problem.file)[-1]
    text = str(problem.model_copy(update={"file": "The project" if file.endswith(".valvewise") else file}))
    text = re.sub(
        r"^The project: (?=(?:has|is|was|cannot|does|needs|takes|had|reads)\b)", "The project ", _reworded(text)
    )
    return text if text.endswith(".") else f"{text}."


def _reworded(text: str) -> str:
    for pattern, words in _REWORDED:
        text = re.sub(pattern, words, text)
    return text


def shown_plainly(blocks: Iterable[Block], links: Mapping[str, Markup] | None = None) -> Markup:
    """Return a document's blocks as HTML for a screen, where a field goes by the label of its box."""

    def plain(found: re.Match[str]) -> str:
        return (
            escape(_reworded(unescape(found[0])))
            if _PATH.search(found[0]) or _IS_FOR_A_COMMAND.search(found[0])
            else found[0]
        )

    return Markup(_TEXT_IN_HTML.sub(plain, fragment(blocks, links)))
