"""The greatest test pressure of a flange or a valve body."""

from ...calc.hydrostatics import component_test_pressure
from ...units.table import ATMOSPHERE, BAR
from ..fact import Fact, Gap
from ..ledger import FactRef, Ledger


def add_component_limit(part: Ledger, name: str, stated: str, pressure_class: str, material: FactRef) -> Fact:
    if part[stated].known:
        return part.put(name, part[stated])
    ratings, materials = part.reference.ratings, part.reference.materials

    def limit(pressure_class: str, named: str, factor: float) -> float | None:
        body = materials.body(named)
        if body is None or body.rating_group is None or pressure_class not in ratings.classes:
            return None
        return ATMOSPHERE + component_test_pressure(
            ratings.curve(body.rating_group, pressure_class)[0][1] * BAR, factor
        )

    untabled = Gap(part[stated].id, "no_rating_table")
    return part.derive(name, limit, pressure_class, material, "limit.component_test_factor", otherwise=untabled)


def add_flange_rating(line: Ledger, material: FactRef) -> None:
    """What the flanges may hold in service."""
    ratings, materials = line.reference.ratings, line.reference.materials

    def rating(pressure_class: str, named: str, t: float) -> float | None:
        body = materials.body(named)
        return ratings.pressure_at(body.rating_group, pressure_class, t) if body and body.rating_group else None

    line.derive("pipe.flange_rating", rating, "line.flange_class", material, "line.design_temperature")


def add_valve(valve: Ledger) -> None:
    """A valve that the package lists is in the test, unless it says otherwise."""
    removed = valve["valve.removed"]
    valve.record("installation.hydrotested_in_line", not removed.value, valve.first(removed, "valve.tag"))
    valve.put("installation.bellows_test_approved", valve["valve.bellows_test_approved"])
    add_component_limit(valve, "body.test_limit", "valve.test_pressure", "valve.pressure_class", "valve.body_material")
    body = valve.reference.materials.body
    valve.derive(
        "body.stainless", lambda named: (found := body(named)) and found.family == "stainless", "valve.body_material"
    )
