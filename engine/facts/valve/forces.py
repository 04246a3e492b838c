"""What the stem of a plug valve needs from its actuator, what the actuator gives, and a typical one that would do."""

from collections.abc import Callable
from math import inf, sqrt

from ...calc import forces
from ...units.quantities import Span
from ...units.table import ATMOSPHERE, INCH, PSI
from ..fact import Fact, Gap
from ..ledger import Ledger
from .ranges import greatest_flow, role_of


def _add_shutoff(sheet: Ledger) -> Fact:
    if sheet["design.shutoff_pressure"].known:
        return sheet.put("force.shutoff", sheet["design.shutoff_pressure"])

    def worst(p1: float, drop: float = 0) -> float:
        return max(p1 - ATMOSPHERE, drop)

    drop = [fact for fact in [sheet["range.peak_drop"]] if fact.known]
    shutoff = sheet.derive("force.shutoff", worst, "range.peak_inlet_pressure", *drop, assumption="shutoff_at_inlet")
    # A pump's pressure rises as the valve shuts.
    return shutoff.leave_open(sheet["design.shutoff_pressure"].gaps, rise=True)


def _by_size(sheet: Ledger, name: str, field: str, table: dict[float, float]) -> Fact:
    if sheet[field].known:
        return sheet.put(name, sheet[field])

    def typical(size: float) -> float:
        return INCH * next((value for most, value in table.items() if size <= most * INCH * 1.01), max(table.values()))

    return sheet.derive(name, typical, "valve.size", assumption="typical_stem")


def add_forces(sheet: Ledger, points: list[Ledger]) -> None:
    shutoff, orifice, table = _add_shutoff(sheet), sheet["valve.trim_size"], sheet.reference.actuators
    stem = _by_size(sheet, "force.stem", "valve.stem_diameter", table.stems)
    stroke = _by_size(sheet, "force.stroke", "valve.stroke", table.strokes)
    share = _unbalanced_share(sheet)
    seat = sheet.derive(
        "force.seat",
        lambda d, dp, share: share * forces.seat_force(d, dp),
        *(orifice, shutoff, share),
        rises_with=[shutoff, share],
    )
    friction = sheet.derive("force.friction", forces.packing_friction, stem, shutoff, rises_with=[shutoff])
    sheet.derive("force.thrust_needed", lambda *parts: sum(parts), seat, friction, rises_with=[seat, friction])

    normal = next((point for point in points if role_of(point) == "normal"), None) or greatest_flow(points)
    sheet.derive(
        "force.stiffness_needed",
        lambda share, *rest: share * forces.stiffness_needed(*rest),
        *(share, orifice, stroke, shutoff, normal["sizing.pressure_drop"]),
        rises_with=[shutoff, share],
    )
    if sheet.value("actuator.type") == "piston":
        area, supply = "actuator.effective_area", _supply(sheet, "piston_air")
        sheet.derive("force.thrust", lambda area, supply: area * (supply - ATMOSPHERE), area, supply)
        sheet.derive("force.stiffness", forces.piston_stiffness, area, supply, stroke)
    else:
        _add_spring(sheet, stroke)
    sheet.derive(
        "force.air_needed", lambda area, rate: rate * area / INCH**2, "actuator.effective_area", "limit.air_per_area"
    )
    sheet.derive(
        "force.air_capacity",
        lambda flow: flow.value if flow.basis == "standard_flow" else None,
        "accessories.air_capacity",
        otherwise=Gap("accessories.air_capacity", "standard_volume_of_air"),
    )


def _unbalanced_share(sheet: Ledger) -> Fact:
    balanced, name = sheet["valve.balanced"], "force.unbalanced_share"
    if balanced.value or sheet.value("valve.type") == "double_seat_globe":
        return sheet.default(name, "balanced_plug", sheet.first(balanced, "valve.type"))
    return sheet.record(name, 1.0, *([balanced] if balanced.known else [])).leave_open(balanced.gaps, fall=True)


def _supply(sheet: Ledger, usual: str) -> Fact:
    return sheet.stated_or_default("force.air_supply", "actuator.supply_min", usual)


def _signal(sheet: Ledger, positioner: bool) -> Fact:
    """The least and greatest pressure that reach the diaphragm."""
    if positioner:
        supply = _supply(sheet, "diaphragm_air")
        return sheet.derive("force.signal", lambda supply: Span(0, supply - ATMOSPHERE), supply)
    if sheet["accessories.transducer_output"].known:
        return sheet.put("force.signal", sheet["accessories.transducer_output"])
    low, high = sheet.reference.actuators.plain_signal
    return sheet.record("force.signal", Span(low * PSI, high * PSI), assumption="plain_signal")


def _thrust(area: float, bench: Span, signal: Span, position: str, direction: str) -> float:
    """A valve that fails in place is taken as air-to-close."""
    ranges = ((bench.low, bench.high), (signal.low, signal.high))
    return forces.spring_thrust(area, *ranges, position == "closed", direction == "to_open")


def _add_spring(sheet: Ledger, stroke: Fact) -> None:
    area, bench, positioner = "actuator.effective_area", "actuator.bench_range", sheet["accessories.positioner"]
    signal = _signal(sheet, positioner.value) if positioner.known else sheet.put("force.signal", positioner)
    sheet.derive("force.thrust", _thrust, area, bench, signal, "actuator.fail_position", "valve.flow_direction")
    sheet.derive(
        "force.stiffness", lambda a, bench, h: forces.spring_rate(a, bench.high - bench.low, h), area, bench, stroke
    )


def add_typical_actuator(sheet: Ledger) -> None:
    """A typical orifice, and the smallest typical actuators that have the thrust and stiffness."""
    table = sheet.reference.actuators

    def orifice(size: float, rated: float) -> float:
        reduction = min(sqrt(rated / (table.full_cv_per_d2 * (size / INCH) ** 2)), 1)
        return round(max(table.orifice_share * size * reduction, table.least_orifice * INCH), 4)

    sheet.derive("typical.orifice", orifice, "valve.size", "trim.rated_cv", assumption="typical_orifice")
    direction, thrust, stroke = sheet["valve.flow_direction"], sheet["force.thrust_needed"], sheet["force.stroke"]
    needs = [thrust, stroke, direction, *([sheet["force.stiffness_needed"]] if direction.value == "to_close" else [])]
    _add_typical_spring(sheet, needs)
    supply = sheet.stated_or_default("typical.piston_air", "actuator.supply_min", "piston_air")

    def piston(supply: float, thrust: float, stroke: float, _: str, stiffness: float = 0) -> float | None:
        enough = (
            area
            for area in (forces.area(diameter * INCH) for diameter in table.piston_diameters)
            if area * (supply - ATMOSPHERE) >= thrust and forces.piston_stiffness(area, supply, stroke) >= stiffness
        )
        return next(enough, None)

    _pick(sheet, "typical.piston_area", piston, [supply, *needs])
    _pick(sheet, "typical.piston_suffices", lambda *values: piston(*values) is not None, [supply, *needs])


def _pick(sheet: Ledger, name: str, formula: Callable[..., object], needs: list[Fact]) -> None:
    """The pick follows the shut-off pressure that is assumed, which the report shows."""
    gap = Gap("actuator.effective_area")
    if (fact := sheet.derive(name, formula, *needs, otherwise=gap)).known:
        sheet.record(name, fact.value, *needs)


def _add_typical_spring(sheet: Ledger, needs: list[Fact]) -> None:
    table, position = sheet.reference.actuators, sheet["actuator.fail_position"]
    own_signal = sheet["force.signal"]
    plain, amplified = _signal(sheet, False), _signal(sheet, True)
    sheet.put("force.signal", own_signal)
    signal = amplified if sheet.value("accessories.positioner") else plain

    def spring(
        positions: list[str], signal: Span, thrust: float, stroke: float, direction: str, stiffness: float = 0
    ) -> tuple[float, Span] | None:
        """With the fail position open, there must be a spring for each; the larger actuator is given."""
        options = [
            (area * INCH**2, Span(low * PSI, high * PSI))
            for area in table.diaphragm_areas
            for low, high in table.springs
        ]
        picks = []
        for position in positions:
            enough = (
                (area, bench)
                for area, bench in options
                if bench.high <= signal.high * (1 + 1e-9)
                and _thrust(area, bench, signal, position, direction) >= thrust
                and forces.spring_rate(area, bench.high - bench.low, stroke) >= stiffness
            )
            picks.append(next(enough, None))
        return max(picks, key=lambda pick: pick[0] if pick else inf)

    positions = [position.value] if position.known else ["closed", "open"]
    for name, used in (("typical.spring_suffices", amplified), ("typical.plain_spring_suffices", plain)):
        _pick(sheet, name, lambda *values: spring(positions, *values) is not None, [used, *needs])
    for part, name in enumerate(("typical.spring_area", "typical.bench_range")):

        def picked(position: str, *values: object, part: int = part) -> object:
            found = spring([position], *values)  # type: ignore[arg-type]
            return found and found[part]

        _pick(sheet, name, picked, [position, signal, *needs])
