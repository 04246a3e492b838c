"""Reads a project's files, each only once for as long as the reader and the file's mapping stay the same."""

import pickle
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from ..intake.entries import Unchecked
from ..intake.sheets import Intake, Upload
from ..loading.paths import flattened
from ..loading.spellings import key_of, spellings
from ..model.parts import Problem
from ..model.piping import PipingRow
from ..model.results import InputFile
from ..model.section import Unread
from ..model.subjects import VALVE, Subject
from ..reference.cache import data_folder
from ..reference.offer_terms import OF_THE_VALVE
from ..units.table import PressureBasis
from .memory import digest_of

if TYPE_CHECKING:
    from ..intake.words.mapping import Mapping as Taught


class Row(NamedTuple):
    """One valve or package of a file.

    `digest` is of its data, less the title block. `valve` is a digest of its valve, if it has a type and a size.
    """

    tag: str
    key: str
    digest: str
    valve: str
    faulty_cells: tuple[str, ...]
    packed: bytes

    @property
    def entry(self) -> Unchecked:
        return cast(Unchecked, pickle.loads(self.packed))


@dataclass(frozen=True, eq=False)
class Reading:
    """All that was made of one file."""

    file: InputFile
    rows: list[Row]
    problems: list[Problem]
    notices: list[Problem]
    left: list[Unread]

    def add_to(self, intake: Intake) -> None:
        """Add all but the rows to an intake."""
        intake.files += [self.file] if self.file not in intake.files else []
        intake.problems += self.problems
        intake.notices += self.notices
        intake.left[self.file.file] = self.left

    def without_faults_in(self, mended: set[str]) -> "Reading":
        """Return the reading less the problems whose every cell has been typed afresh."""
        faulty = {cell for row in self.rows for cell in row.faulty_cells} if mended else set()

        def is_mended(problem: Problem) -> bool:
            named = {cell for cell in faulty if re.search(rf"(?<![\w!]){re.escape(cell)}(?!\d)", str(problem))}
            return bool(named) and named <= mended and (faulty <= mended or " more" not in problem.message)

        return replace(self, problems=[problem for problem in self.problems if not is_mended(problem)])


def read_file(
    file: Upload,
    subject: Subject,
    mapping: Upload | None,
    pressures: PressureBasis | None,
    taught: "Taught | None" = None,
) -> Reading:
    """Read a file. Raises InputError if the mapping cannot be used."""
    intake = Intake(subject, mapping, pressures, taught=taught)
    intake.add_file(file)
    if subject.model is not PipingRow:  # a line or a class may have a row for each size
        intake.report_duplicates()
    entries = (_with_basis(entry, pressures) for entry in intake.entries)
    rows = [_row(entry, subject, f"{file.name} {at}") for at, entry in enumerate(entries)]
    return Reading(intake.files[0], rows, intake.problems, intake.notices, intake.left.get(file.name, []))


def _row(entry: Unchecked, subject: Subject, place: str) -> Row:
    tag = entry.name(subject) or ""
    if subject.model is PipingRow and entry.origin.cells:
        tag = str(flattened(entry.data, subject).get(subject.key, ""))
    data = entry.data if isinstance(entry.data, dict) else {"": entry.data}
    digest = digest_of([(name, held) for name, held in data.items() if name != "document"], entry.is_refused)
    valve = digest_of(valve_of(data)) if subject is VALVE and has_a_valve(data) else ""
    return Row(
        tag,
        key_of(tag) if tag else place,
        digest,
        valve,
        tuple(fault.cell for fault in entry.faults),
        pickle.dumps(entry),
    )


def has_a_valve(data: Any) -> bool:
    """Whether a sheet gives a valve's type and size."""
    valve = data.get("valve") if isinstance(data, Mapping) else None
    return isinstance(valve, Mapping) and all(is_given(valve.get(name)) for name in ("type", "size"))


def is_given(written: Any) -> bool:
    return written is not None and not (isinstance(written, str) and spellings().means_unknown(written))


def valve_of(data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the parts of a sheet that describe its valve."""
    return {name: dict(data[name]) for name in OF_THE_VALVE if isinstance(data.get(name), Mapping)}


def _with_basis(entry: Unchecked, pressures: PressureBasis | None) -> Unchecked:
    """Mark the pressures as gauge or absolute, as another file of the project may mean the other."""
    cases = entry.data.get("conditions") if pressures and isinstance(entry.data, dict) else None
    if not (pressures and isinstance(cases, dict)):
        return entry
    from ..intake.words.texts import with_basis

    def marked(name: str, value: Any) -> Any:
        with suppress(ValueError):
            return with_basis(value, pressures) if name.endswith("let_pressure") and isinstance(value, str) else value
        return value

    cases = {
        case: {name: marked(name, value) for name, value in held.items()} if isinstance(held, dict) else held
        for case, held in cases.items()
    }
    return replace(entry, data={**entry.data, "conditions": cases})


def remembered_forms_digest() -> str:
    """Return a hash of the forms that the user has taught, on which a reading rests too."""
    with suppress(OSError):
        return digest_of([path.read_bytes() for path in sorted(data_folder("forms").glob("*.yaml"))])
    return ""
