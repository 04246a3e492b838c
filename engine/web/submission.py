"""What a request gives a job: uploaded files, a document in its body, or a form's fields."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from fastapi import Depends, Query, Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from ..intake.problems import refused
from ..intake.sheets import Source, Upload
from ..model.subjects import Subject
from ..reference.files import built_in_knowledge
from ..reference.profiles import ProfileName, built_in_profiles
from ..units.display import UnitSystem
from ..units.table import PressureBasis
from .guards import MAX_REQUEST_BYTES
from .typed import data_of

# A PDF or an XLS workbook is told by its content.
_SUFFIXES = {"json": ".json", "csv": ".csv", "tab-separated": ".tsv", "spreadsheetml": ".xlsx"}
_MOST_FIELDS = 10_000


class _InMemory(MultiPartParser):
    spool_max_size = MAX_REQUEST_BYTES + 1  # so that no upload touches the disk


def chosen_profile(
    request: Request,
    profile: Annotated[str | None, Query(description="A built-in profile. The default is the server's own.")] = None,
) -> ProfileName:
    """A request may not name a file, which would let it read the server's disk."""
    names = built_in_profiles(built_in_knowledge())
    if profile and profile not in names:
        raise refused(f"is not a built-in profile; expected one of {', '.join(names)}", "profile")
    own: ProfileName = request.app.state.profile
    return profile or own


ChosenProfile = Annotated[ProfileName, Depends(chosen_profile)]


@dataclass
class Submission:
    units: UnitSystem
    pressures: PressureBasis | None
    profile: ProfileName
    files: list[Upload] = field(default_factory=list)
    mapping: Upload | None = None
    typed: dict[str, str] = field(default_factory=dict)

    def sources(self, subject: Subject) -> list[Source]:
        if not self.files and not self.typed:
            raise refused("Nothing was sent; expected a file, or a document in the request's body.")
        return [*self.files] or [data_of(self.typed, subject)]

    @property
    def options(self) -> dict[str, Any]:
        return {"units": self.units, "profile": self.profile, "mapping": self.mapping}


async def _read(
    request: Request,
    profile: ChosenProfile,
    units: Annotated[UnitSystem, Query(description="Units of the report. JSON is always in SI.")] = "si",
    pressures: Annotated[Literal[PressureBasis, ""], Query(description="How to read a bare bar, psi or kPa.")] = "",
) -> Submission:
    given, kind = Submission(units, pressures or None, profile), request.headers.get("content-type", "").lower()
    if not kind.startswith("multipart/form-data"):
        suffix = next((suffix for word, suffix in _SUFFIXES.items() if word in kind), ".yaml")
        body = await request.body()
        given.files = [Upload(f"request{suffix}", body)] if body else []
        return given
    try:
        form = await _InMemory(request.headers, request.stream(), max_fields=_MOST_FIELDS).parse()
    except (MultiPartException, ValueError) as error:
        raise refused(f"The form cannot be read ({error}).") from None
    for name, value in form.multi_items():
        if not isinstance(value, UploadFile):
            given.typed[name] = f"{given.typed[name]}, {value}" if name in given.typed else value
        elif value.filename and name == "mapping":
            given.mapping = Upload(value.filename, await value.read())
        elif value.filename:
            given.files.append(Upload(value.filename, await value.read()))
    await form.close()
    return given


Given = Annotated[Submission, Depends(_read)]
