"""Where a result goes, and in which format."""

import os
import secrets
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..intake.problems import InputError
from ..model.display import UnitSystem
from ..model.results import Problem
from ..render.formats import Format

_BY_EXTENSION: dict[str, Format] = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".md": "md"}


@dataclass(frozen=True)
class Destination:
    path: Path | None
    format: Format

    @classmethod
    def choose(cls, path: Path | None, chosen: Format | None, inputs: Sequence[Path]) -> "Destination":
        if path is None:
            return cls(None, chosen or "text")
        if any(os.path.exists(file) and os.path.exists(path) and file.samefile(path) for file in inputs):  # noqa: PTH110
            raise _refusal(path, "is also an input file; expected another name for the output")
        output = chosen or _BY_EXTENSION.get(path.suffix.lower())
        if output is None:
            raise _refusal(path, f"does not imply a format; expected one of {', '.join(_BY_EXTENSION)}, or --format")
        return cls(path, output)

    def units(self, chosen: UnitSystem) -> UnitSystem:
        """JSON is always in SI."""
        return "si" if self.format == "json" else chosen

    def write(self, content: str) -> None:
        if self.path is None:
            self._print(content)
            return
        try:
            _replace_whole(self.path, content.encode())
        except OSError as error:
            raise _refusal(self.path, f"cannot be written ({error.strerror})") from None

    def _print(self, content: str) -> None:
        """Terminal text follows the terminal's encoding. The file formats are always UTF-8."""
        encoding = (sys.stdout.encoding or "utf-8") if self.format == "text" else "utf-8"
        sys.stdout.buffer.write(content.encode(encoding, errors="replace"))
        sys.stdout.buffer.flush()


def _refusal(path: Path, message: str) -> InputError:
    return InputError([Problem(file=str(path), location="", message=message)])


def _replace_whole(path: Path, content: bytes) -> None:
    """A file is replaced whole or not at all. A device or pipe is written in place."""
    if path.exists() and not path.is_file():
        path.write_bytes(content)
        return
    target = path.resolve()
    draft = target.with_name(f".valvewise-{secrets.token_hex(4)}.tmp")
    try:
        draft.write_bytes(content)
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
