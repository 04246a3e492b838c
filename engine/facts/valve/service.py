"""What the sheet says of the service in other words: a fluid's name, 'none' for a part, an area's classification."""

from ...calc.water import Water
from ..fact import Fact, Gap, gaps_of
from ..ledger import Ledger
from . import properties

_OPTIONAL_PARTS = (
    *(f"valve.{part}_material" for part in ("liner", "guide", "seat", "stem")),
    *("valve.end_extension", "accessories.air_set", "accessories.air_failure_valve", "accessories.switches"),
    "line.insulation",
)


def add_service(sheet: Ledger) -> None:
    for name in _OPTIONAL_PARTS:
        if (text := sheet.value(name)) and sheet.reference.phrases.means_none(text):
            sheet.put(name, Fact(name, None, "input").leave_open([Gap(name)]))
    _add_traits(sheet)
    area, stated = sheet["accessories.area_classification"], sheet["installation.hazardous_area"]
    is_hazardous = sheet.reference.phrases.is_hazardous(area.value) if area.known else None
    if is_hazardous is not None and not stated.value and (is_hazardous or not stated.known):
        sheet.record(stated.name, is_hazardous, area)


def _add_traits(sheet: Ledger) -> None:
    """Traits that the name implies join those that are stated. With none stated, there may be more."""
    name, stated = sheet["fluid.name"], sheet["fluid.traits"]
    implied = sheet.reference.fluids.traits_of(name.value) if name.known else ()
    if not set(implied) <= set(stated.value or ()):
        traits = tuple(dict.fromkeys((*(stated.value or ()), *implied)))
        used = [fact for fact in (name, stated) if fact.known]
        sheet.record(stated.name, traits, *used, assumption="traits_from_name").leave_open(stated.gaps, rise=True)


def add_likeness_to_water(point: Ledger) -> Fact:
    """A liquid with water's density and vapour pressure is water, whatever it is called."""
    name, is_water = "sizing.like_water", point["sizing.is_water"]
    if is_water.value:
        return point.put(name, is_water)
    state = [point[each] for each in ("sizing.temperature", "sizing.density", "sizing.vapor_pressure")]
    if properties.substance_of(point) or point.value("sizing.phase") not in ("liquid", "two_phase"):
        return point.derive(name, lambda _: False, "sizing.phase")
    t, density, pv = (fact.value for fact in state)
    near, water = point.value("limit.likeness_to_water"), Water()
    boils_at = t and water.vapor_pressure(t)
    own = [boils_at and water.liquid_density(2 * boils_at, t), boils_at]
    answers = [
        abs(found / true - 1) <= near if found and true else None
        for found, true in zip((density, pv), own, strict=True)
    ]
    if False in answers or (t and not boils_at):
        return point.record(name, False, *(fact for fact in state if fact.known))
    return point.record(name, None if None in answers else True, *state).leave_open(gaps_of(state))
