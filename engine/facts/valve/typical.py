"""The smallest typical actuators that would do. They are picked on the top of the range of each force."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from ...calc import forces
from ...units.quantities import Span
from ...units.table import ATMOSPHERE, INCH, PSI
from ..fact import Fact, Gap
from ..ledger import Ledger
from .air import add_supply, plain_signal
from .forces import add_typical_orifice, spring_thrust

_NEEDS = ("force.thrust_needed", "force.seating_needed", "force.friction", "force.stroke", "force.flow_lifts")


class _Needs(NamedTuple):
    thrust: float
    seating: float
    friction: float
    stroke: float
    flow_lifts: bool
    stiffness: float = 0


def add_typical_actuator(sheet: Ledger) -> None:
    add_typical_orifice(sheet, "typical.orifice")
    facts = [sheet[name] for name in _NEEDS]
    if sheet.value("force.flow_lifts") is False:
        facts.append(sheet["force.stiffness_needed"])

    def pick(name: str, formula: Callable[[_Needs], object], *also: Fact) -> None:
        """The pick follows the figures that are assumed, which the report shows."""
        if not all(fact.known for fact in (*facts, *also)):
            sheet.derive(name, lambda *_: None, *also, *facts)
            return
        needs = _Needs(*(fact.ends[1] for fact in facts[:3]), *(fact.value for fact in facts[3:]))
        if sheet.record(name, formula(needs), *also, *facts).value is None:
            sheet.unknown(name, [Gap("actuator.effective_area")], *facts)

    supply = add_supply(sheet, "typical.piston_air", is_piston=True)
    pick("typical.piston_area", lambda needs: _piston(sheet, needs, supply.value), supply)
    pick("typical.piston_suffices", lambda needs: _piston(sheet, needs, supply.value) is not None, supply)

    position, air = sheet["actuator.fail_position"], add_supply(sheet, "typical.diaphragm_air", is_piston=False)
    amplified = Span(0, air.value - ATMOSPHERE)
    plain = amplified if sheet.value("duty") in ("on_off", "isolation") else plain_signal(sheet)
    signal = amplified if sheet.value("accessories.positioner") else plain
    pick("typical.spring_suffices", lambda needs: _spring(sheet, needs, amplified) is not None, air)
    pick("typical.plain_spring_suffices", lambda needs: _spring(sheet, needs, plain) is not None)
    used = [position, *([air] if signal is amplified else [])]
    pick("typical.spring_area", lambda needs: (_spring(sheet, needs, signal) or [None])[0], *used)
    pick("typical.bench_range", lambda needs: (_spring(sheet, needs, signal) or [None])[-1], *used)


def _piston(sheet: Ledger, needs: _Needs, supply: float) -> float | None:
    enough = (
        area
        for area in (forces.area(diameter * INCH) for diameter in sheet.reference.actuators.piston_diameters)
        if area * (supply - ATMOSPHERE) >= max(needs.thrust, needs.seating)
        and forces.piston_stiffness(area, supply, needs.stroke) >= needs.stiffness
    )
    return next(enough, None)


def _spring(sheet: Ledger, needs: _Needs, signal: Span) -> tuple[float, Span] | None:
    """With the fail position open, there must be a spring for each; the larger actuator is given."""
    table, stated = sheet.reference.actuators, sheet.value("actuator.fail_position")
    options = [(a * INCH**2, Span(low * PSI, high * PSI)) for a in table.diaphragm_areas for low, high in table.springs]

    def will_do(area: float, bench: Span, position: str) -> bool:
        air = (area, bench, signal.low, signal.high, position)
        return (
            bench.high <= signal.high * (1 + 1e-9)
            and spring_thrust(*air, needs.flow_lifts) >= needs.thrust
            and spring_thrust(*air) >= needs.seating
            and area * bench.low >= needs.friction
            and forces.spring_rate(area, bench.high - bench.low, needs.stroke) >= needs.stiffness
        )

    picks = (
        next((option for option in options if will_do(*option, position)), None)
        for position in ([stated] if stated else ["closed", "open"])
    )
    return max(picks, key=lambda pick: pick[0] if pick else inf)
