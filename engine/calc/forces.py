"""Stem forces and actuator stiffness of a sliding-stem valve, from the Control Valve Primer, ch. 10. SI units."""

from math import pi

from ..units.table import INCH

_SEAT_ALLOWANCE = INCH / 16
_PACKING_FACTOR = 1.5
_OVERTRAVEL = 0.3 * INCH


def area(diameter: float) -> float:
    return pi * diameter**2 / 4


def seat_force(orifice: float, shutoff: float) -> float:
    """The shut-off pressure on a circle 1/16 in wider than the orifice."""
    return area(orifice + _SEAT_ALLOWANCE) * shutoff


def packing_friction(stem: float, pressure: float) -> float:
    """1.5 × stem area × the highest gauge pressure."""
    return _PACKING_FACTOR * area(stem) * pressure


def stiffness_needed(orifice: float, stroke: float, shutoff: float, flowing_drop: float) -> float:
    """Eq. 10-1, flow-to-close: the force builds up within a third of the stroke or a quarter of the orifice."""
    return area(orifice) * max(shutoff - flowing_drop, 0) / min(stroke / 3, orifice / 4)


def spring_rate(diaphragm: float, span: float, stroke: float) -> float:
    """Kn = area × bench span / stroke."""
    return diaphragm * span / stroke


def piston_stiffness(piston: float, absolute_pressure: float, position: float) -> float:
    """Kn = S A / (hi + ho), single-acting, with the overtravel of the Primer's example."""
    return absolute_pressure * piston / (position + _OVERTRAVEL)


def spring_thrust(
    diaphragm: float, bench: tuple[float, float], signal: tuple[float, float], fails_closed: bool, flow_opens: bool
) -> float:
    """The force left at the seat to work against the flow: to hold the plug down, or with flow-to-close to lift it."""
    spring = bench[0] if fails_closed else bench[1]  # as a pressure, with the plug on its seat
    spring_does_it = fails_closed == flow_opens
    return diaphragm * max(spring - signal[0] if spring_does_it else signal[1] - spring, 0)
