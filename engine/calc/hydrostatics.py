"""Test pressures and water, from Hydrostatic Pressure Testing of Piping. SI units; pressures are gauge."""

from math import ceil, pi

from ..units.table import BAR, GRAVITY


def least_test_pressure(design: float, stress_ratio: float, factor: float, plain_factor: float) -> float:
    """Pt = factor × P × St/S (eq. 1), and never less than plain_factor × P."""
    return design * max(factor * stress_ratio, plain_factor)


def yield_pressure(strength: float, quality: float, wall: float, tolerance: float, outside: float) -> float:
    """Pm = 2 S E t / D (eq. 2), with the mill tolerance taken off the wall."""
    return 2 * strength * quality * wall * (1 - tolerance) / outside


def component_test_pressure(cold_rating: float, factor: float) -> float:
    """A multiple of the rating at 38 C, rounded up to a whole bar."""
    return ceil(factor * cold_rating / BAR - 1e-9) * BAR


def static_head(density: float, height: float) -> float:
    return density * GRAVITY * height


def water_volume(outside: float, wall: float, length: float) -> float:
    return pi / 4 * (outside - 2 * wall) ** 2 * length
