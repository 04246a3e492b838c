"""Velocity at the valve outlet."""

from math import pi, sqrt


def velocity(mass_flow: float, density: float, d: float) -> float:
    """v = W / (ρ π d²/4)."""
    return mass_flow / (density * pi * d**2 / 4)


def speed_of_sound(k: float, p: float, density: float) -> float:
    """c = √(k P / ρ)."""
    return sqrt(k * p / density)
