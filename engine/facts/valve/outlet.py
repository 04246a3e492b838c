"""Velocity and Mach number at the valve's outlet."""

from ...calc import outlet, water
from ...calc.streams import mixture_density
from ..fact import Fact, Gap
from ..ledger import Ledger, at_corners
from . import properties

_P1, _P2 = "condition.inlet_pressure", "sizing.outlet_pressure"


def add_outlet(point: Ledger) -> None:
    density = _outlet_density(point)
    speed = point.derive(
        "sizing.outlet_velocity", outlet.velocity, "sizing.mass_flow", density, "valve.size", falls_with=[density]
    )
    if point.value("sizing.phase") in ("gas", "steam"):
        sound = point.derive("sizing.speed_of_sound", outlet.speed_of_sound, "sizing.specific_heat_ratio", _P2, density)
        mach = point.derive("sizing.outlet_mach", lambda speed, sound: speed / sound, speed, sound)
        used = (
            point["sizing.mass_flow"],
            density,
            point["valve.size"],
            point["sizing.specific_heat_ratio"],
            point[_P2],
        )
        point.spread(mach, lambda: at_corners(_mach, used), *used)  # both speeds move with the density
    _add_line_velocity(point, density)


def _mach(flow: float, density: float, size: float, k: float, p2: float) -> float:
    return outlet.velocity(flow, density, size) / outlet.speed_of_sound(k, p2, density)


def _add_line_velocity(point: Ledger, outlet_density: Fact) -> None:
    """In the faster of the two pipes. A liquid that flashes is judged upstream only."""
    name, flow = "sizing.line_velocity", "sizing.mass_flow"
    speeds = [point.derive("sizing.inlet_velocity", outlet.velocity, flow, "sizing.density", "pipe.inlet_bore")]
    if point.value("sizing.flashing") is False and not outlet_density.gaps:
        speeds.append(point.derive(name, outlet.velocity, flow, outlet_density, "pipe.outlet_bore"))
    point.put(name, max(speeds, key=lambda speed: speed.value or 0))


def _outlet_density(point: Ledger) -> Fact:
    name, phase, flashing = "sizing.outlet_density", point.value("sizing.phase"), point["sizing.flashing"]
    state = (_P1, "sizing.temperature", _P2)
    if phase in ("gas", "steam"):
        is_tabled = phase == "steam" and point["sizing.density"].origin != "input"
        if is_tabled and point.derive(name, water.throttled_steam_density, *state).known:
            return point[name]
        return point.derive(name, lambda density, p1, p2: density * p2 / p1, "sizing.density", _P1, _P2)

    if flashing.value and properties.is_water(point) and point.value("sizing.mixture") != "liquid_gas":
        quality = ["sizing.gas_mass_fraction"] if phase == "two_phase" else []
        flashed = point.derive("sizing.flashed_fraction", water.flashed_fraction, *state, *quality)
        if flashed.value and point.derive(name, water.wet_density, _P2, flashed).known:
            return point[name]

    if phase == "two_phase":

        def expanded(fraction: float, liquid: float, gas: float, p1: float, p2: float) -> float:
            return mixture_density(fraction, liquid, gas * p2 / p1)

        parts = ("sizing.gas_mass_fraction", "sizing.liquid_density", "sizing.gas_density")
        density = point.derive(name, expanded, *parts, _P1, _P2)
    else:
        density = point.derive(name, lambda density: density, "sizing.density")
    # Vapour that forms in the valve makes the outlet lighter than this.
    unknown_flash = [Gap("fluid.name", "flashed_share")] if flashing.value else flashing.gaps
    return density.leave_open(unknown_flash, fall=True)
