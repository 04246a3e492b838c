"""Water and steam by IAPWS-IF97, through seuif97."""

from collections.abc import Callable

import seuif97

from ..units.table import GAS_CONSTANT, ZERO_CELSIUS

MOLECULAR_WEIGHT = 18.015
CRITICAL_PRESSURE = 22.064e6
CRITICAL_TEMPERATURE = 647.096

# seuif97's property numbers. It works in MPa, C and kJ/kg, and signals failure with a large negative value.
_PRESSURE, _TEMPERATURE, _DENSITY, _VOLUME, _ENTHALPY, _ISENTROPIC_EXPONENT, _VISCOSITY = 0, 1, 2, 3, 4, 11, 24
_SATURATION_BAND = 0.01  # K


def _call(function: Callable[[float, float, int], float], first: float, second: float, output: int) -> float | None:
    value = function(first, second, output)
    return value if value > -100 else None


def saturation_temperature(p: float) -> float | None:
    celsius = _call(seuif97.px, p / 1e6, 1, _TEMPERATURE) if p < CRITICAL_PRESSURE else None
    return None if celsius is None else celsius + ZERO_CELSIUS


def least_steam_temperature(p: float) -> float | None:
    """Saturation, or the critical temperature above the critical pressure."""
    return CRITICAL_TEMPERATURE if p >= CRITICAL_PRESSURE else saturation_temperature(p)


def _liquid(output: int, p: float, t: float) -> float | None:
    if not ZERO_CELSIUS <= t < CRITICAL_TEMPERATURE:
        return None
    if t > (least_steam_temperature(p) or 0) - _SATURATION_BAND:
        return _call(seuif97.tx, t - ZERO_CELSIUS, 0, output)
    return _call(seuif97.pt, p / 1e6, t - ZERO_CELSIUS, output)


def _steam(output: int, p: float, t: float) -> float | None:
    if t < (least_steam_temperature(p) or 0) + _SATURATION_BAND:
        return _call(seuif97.px, p / 1e6, 1, output) if p < CRITICAL_PRESSURE else None
    return _call(seuif97.pt, p / 1e6, t - ZERO_CELSIUS, output)


def steam_density(p: float, t: float) -> float | None:
    return _steam(_DENSITY, p, t)


def flashed_fraction(p1: float, t1: float, p2: float, inlet_quality: float = 0.0) -> float | None:
    """The share of the mass that is steam after throttling to p2 at constant enthalpy."""
    liquid_in = _liquid(_ENTHALPY, p1, t1)
    steam_in = _steam(_ENTHALPY, p1, t1) if inlet_quality else 0.0
    liquid_out, steam_out = (_call(seuif97.px, p2 / 1e6, quality, _ENTHALPY) for quality in (0, 1))
    if liquid_in is None or steam_in is None or liquid_out is None or steam_out is None or p2 >= CRITICAL_PRESSURE:
        return None
    enthalpy = liquid_in + inlet_quality * (steam_in - liquid_in)
    return min(max((enthalpy - liquid_out) / (steam_out - liquid_out), 0.0), 1.0)


def wet_density(p: float, quality: float) -> float | None:
    """The density of saturated water and steam, well mixed. seuif97's own averages the densities, which is wrong."""
    volume = _call(seuif97.px, p / 1e6, quality, _VOLUME)
    return volume and 1 / volume


def throttled_steam_density(p1: float, t1: float, p2: float) -> float | None:
    """The density of steam after throttling to p2 at constant enthalpy."""
    enthalpy = _steam(_ENTHALPY, p1, t1)
    volume = enthalpy and _call(seuif97.ph, p2 / 1e6, enthalpy, _VOLUME)
    return volume and 1 / volume


class Water:
    """Water as a Substance."""

    def molecular_weight(self) -> float:
        return MOLECULAR_WEIGHT

    def critical_pressure(self) -> float:
        return CRITICAL_PRESSURE

    def critical_temperature(self) -> float:
        return CRITICAL_TEMPERATURE

    def vapor_pressure(self, t: float) -> float | None:
        in_range = ZERO_CELSIUS <= t < CRITICAL_TEMPERATURE
        megapascals = _call(seuif97.tx, t - ZERO_CELSIUS, 0, _PRESSURE) if in_range else None
        return megapascals and megapascals * 1e6

    def liquid_density(self, p: float, t: float) -> float | None:
        return _liquid(_DENSITY, p, t)

    def liquid_viscosity(self, p: float, t: float) -> float | None:
        return _liquid(_VISCOSITY, p, t)

    def compressibility(self, p: float, t: float) -> float | None:
        density = steam_density(p, t)
        return density and p * MOLECULAR_WEIGHT / (density * GAS_CONSTANT * t)

    def gas_viscosity(self, p: float, t: float) -> float | None:
        return _steam(_VISCOSITY, p, t)

    def specific_heat_ratio(self, p: float, t: float) -> float | None:
        """The isentropic exponent, which is what the expansion follows."""
        return _steam(_ISENTROPIC_EXPONENT, p, t)
