"""What each kind of fluid can push through a valve: the flow equations of IEC 60534-2-1 and the two-phase forms."""

from dataclasses import dataclass
from math import inf, sqrt
from typing import NamedTuple

from ..units.table import BAR, CV_PER_KV, GAS_CONSTANT, HOUR

WATER_DENSITY = 999.1  # kg/m3 at 15 C, the reference for Kv and for specific gravity
AIR_MOLECULAR_WEIGHT = 28.96
N6 = sqrt(WATER_DENSITY / BAR) / HOUR / CV_PER_KV  # kg/s = N6 Cv √(Pa kg/m3)
GREATEST_FF = 0.96


def critical_pressure_ratio(pv: float, pc: float) -> float:
    """FF = 0.96 − 0.28 √(Pv/Pc) (IPS eq. A.18)."""
    return GREATEST_FF - 0.28 * sqrt(min(pv / pc, 1))


def gas_density(p: float, t: float, molecular_weight: float, z: float) -> float:
    """ρ = P M / (Z R T)."""
    return p * molecular_weight / (z * GAS_CONSTANT * t)


def mixture_density(gas_fraction: float, liquid: float, gas: float) -> float:
    """The density of well-mixed phases, from the gas's share of the mass."""
    return 1 / (gas_fraction / gas + (1 - gas_fraction) / liquid)


class Throughput(NamedTuple):
    """Mass flow (kg/s) for each unit of Fp Cv, and how it came about. Pressure drops are in Pa."""

    flux: float
    choked: bool
    choked_drop: float
    sizing_drop: float
    y: float | None = None


@dataclass(frozen=True)
class Stream:
    """Absolute pressures in Pa and inlet density in kg/m3."""

    p1: float
    p2: float
    density: float

    @property
    def drop(self) -> float:
        return self.p1 - self.p2

    def throughput(self, recovery: float, xtp: float, fr: float) -> Throughput:
        """`recovery` is FLP/Fp."""
        raise NotImplementedError


@dataclass(frozen=True)
class Liquid(Stream):
    """`choking_pressure` is FF Pv. Without it the flow is taken as not choked."""

    choking_pressure: float | None

    def throughput(self, recovery: float, xtp: float, fr: float) -> Throughput:
        """W = N6 Fp FR Cv √(ΔP ρ), up to the choked flow at ΔP = (FLP/Fp)² (P1 − FF Pv) (IPS eq. A.4, A.12, A.19)."""
        limit = inf if self.choking_pressure is None else recovery**2 * (self.p1 - self.choking_pressure)
        choked = fr**2 * self.drop >= limit
        flux = N6 * sqrt(min(fr**2 * self.drop, limit) * self.density)
        return Throughput(flux, choked, limit, limit if choked else self.drop)


@dataclass(frozen=True)
class Gas(Stream):
    k: float

    def throughput(self, recovery: float, xtp: float, fr: float) -> Throughput:
        """W = N6 Fp FR Cv Y √(x P1 ρ), Y = 1 − x/(3 Fγ xTP), with x at most Fγ xTP (IPS eq. A.23, A.28, A.29)."""
        limit = self.k / 1.4 * xtp * self.p1
        drop = min(self.drop, limit)
        y = 1 - drop / (3 * limit)
        return Throughput(N6 * fr * y * sqrt(drop * self.density), self.drop >= limit, limit, drop, y)


@dataclass(frozen=True)
class TwoPhase(Stream):
    """A well-mixed liquid and gas. `density` is the mixture's."""

    gas_fraction: float
    liquid_density: float
    gas_density: float
    k: float
    choking_pressure: float
    own_vapor: bool

    def throughput(self, recovery: float, xtp: float, fr: float) -> Throughput:
        """Fundamentals eq. 15 (inert gas) or 16 (own vapour), with the drop limited as in IPS 8.3.

        Eq. 15 is W = N6 Cv √(ΔP (ρ1 + ρ2)/2). Eq. 16 is W = N6 Cv √(ΔP ρ1), with ΔP at most FL² P1 / 2.
        """
        limit = self._continuous_phase_limit(recovery, xtp)
        if self.own_vapor:
            limit = min(limit, 0.5 * recovery**2 * self.p1)
        drop = min(self.drop, limit)
        density = self.density
        if not self.own_vapor:
            expanded = self.gas_density * (1 - drop / self.p1)
            density = (density + mixture_density(self.gas_fraction, self.liquid_density, expanded)) / 2
        return Throughput(N6 * fr * sqrt(drop * density), self.drop >= limit, limit, drop)

    def _continuous_phase_limit(self, recovery: float, xtp: float) -> float:
        """IPS eq. 16 or 17. Its test for the continuous phase is illegible: we take the one with more inlet volume."""
        if self.gas_fraction / self.gas_density > (1 - self.gas_fraction) / self.liquid_density:
            return self.k / 1.4 * xtp * self.p1
        return recovery**2 * (self.p1 - self.choking_pressure)
