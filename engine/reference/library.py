"""All reference data, loaded together."""

from dataclasses import dataclass
from importlib.resources.abc import Traversable

from .files import read_record
from .glossary import FactSpec, Glossary, Questions, input_specs
from .limits import Assumptions, AssumptionText, Limit, Limits
from .sources import Work, Works
from .tables import FluidNames, Materials, Ratings, ValveStyles


@dataclass(frozen=True)
class Reference:
    works: dict[str, Work]
    limits: dict[str, Limit]
    assumptions: dict[str, AssumptionText]
    specs: dict[str, FactSpec]
    questions: Questions
    valves: ValveStyles
    materials: Materials
    ratings: Ratings
    fluids: FluidNames


def load_reference(root: Traversable) -> Reference:
    works = read_record(root, "sources.yaml", Works, {}).works
    context = {"works": works}
    listed = read_record(root, "limits.yaml", Limits, context).limits
    limits = {f"limit.{name}": limit for name, limit in listed.items()}
    facts = read_record(root, "facts.yaml", Glossary, context).facts
    limit_specs = {name: FactSpec(label=limit.label, kind=limit.kind) for name, limit in limits.items()}
    return Reference(
        works=works,
        limits=limits,
        assumptions=read_record(root, "assumptions.yaml", Assumptions, context).assumptions,
        specs=facts | {name: spec for name, spec in input_specs().items() if name not in facts} | limit_specs,
        questions=read_record(root, "questions.yaml", Questions, context),
        valves=read_record(root, "tables/valves.yaml", ValveStyles, context),
        materials=read_record(root, "tables/materials.yaml", Materials, context),
        ratings=read_record(root, "tables/ratings.yaml", Ratings, context),
        fluids=read_record(root, "tables/fluids.yaml", FluidNames, context),
    )
