"""Properties of pure fluids by name. Each method gives None outside its range, or where there are no data."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, cast

from ..units.table import GAS_CONSTANT


class Substance(Protocol):
    """The caller names the phase. Across the saturation line, the saturated state of that phase is used."""

    def molecular_weight(self) -> float | None: ...
    def critical_pressure(self) -> float | None: ...
    def critical_temperature(self) -> float | None: ...
    def vapor_pressure(self, t: float) -> float | None: ...
    def liquid_density(self, p: float, t: float) -> float | None: ...
    def liquid_viscosity(self, p: float, t: float) -> float | None: ...
    def compressibility(self, p: float, t: float) -> float | None: ...
    def gas_viscosity(self, p: float, t: float) -> float | None: ...
    def specific_heat_ratio(self, p: float, t: float) -> float | None: ...


@dataclass(frozen=True)
class CoolPropFluid:
    name: str

    def _lookup(self, output: str, *state: str | float) -> float | None:
        from CoolProp.CoolProp import PropsSI  # slow to import, so only when a value is missing

        try:
            return float(cast(Callable[..., float], PropsSI)(output, *state, self.name))
        except ValueError:
            return None

    def _in_range(self, t: float) -> bool:
        return (self._lookup("Tmin") or 0) <= t <= (self._lookup("Tmax") or 0)

    def _liquid(self, output: str, p: float, t: float) -> float | None:
        pv = self.vapor_pressure(t)
        if pv is None:
            return None
        return self._lookup(output, "T", t, *(("P", p) if p > pv * 1.001 else ("Q", 0)))

    def _gas(self, output: str, p: float, t: float) -> float | None:
        if not self._in_range(t):
            return None
        pv = self.vapor_pressure(t)
        if pv is not None and p > pv * 0.999:
            return self._lookup(output, "P", p, "Q", 1)
        return self._lookup(output, "T", t, "P", p)

    def molecular_weight(self) -> float | None:
        molar_mass = self._lookup("molar_mass")
        return molar_mass and molar_mass * 1e3

    def critical_pressure(self) -> float | None:
        return self._lookup("pcrit")

    def critical_temperature(self) -> float | None:
        return self._lookup("Tcrit")

    def vapor_pressure(self, t: float) -> float | None:
        return self._lookup("P", "T", t, "Q", 0) if self._in_range(t) else None

    def liquid_density(self, p: float, t: float) -> float | None:
        return self._liquid("D", p, t)

    def liquid_viscosity(self, p: float, t: float) -> float | None:
        return self._liquid("V", p, t)

    def compressibility(self, p: float, t: float) -> float | None:
        return self._gas("Z", p, t)

    def gas_viscosity(self, p: float, t: float) -> float | None:
        return self._gas("V", p, t)

    def specific_heat_ratio(self, p: float, t: float) -> float | None:
        """The ideal-gas cp/cv. The real ratio runs away near the critical point, and would undersize the valve."""
        cp = self._gas("Cp0molar", p, t)
        return cp and cp / (cp - GAS_CONSTANT / 1e3)
