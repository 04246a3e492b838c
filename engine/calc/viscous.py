"""Non-turbulent flow: the valve Reynolds number and the factor FR of IEC 60534-2-1."""

from math import log, log10, sqrt

from .fittings import N2, relative_capacity

N4 = 0.076  # for Cv, m3/h and m2/s
N32 = 127.0
TURBULENT_REYNOLDS = 10_000.0


def valve_reynolds(mass_flow: float, viscosity: float, cv: float, fl: float, fd: float, d: float | None) -> float:
    """Rev = N4 Fd Q / (ν √(Cv FL)) (FL² Cv² / (N2 d⁴) + 1)^¼ (IPS eq. A.13), with Q/ν = W/μ in kg/s and Pa s."""
    approach = 1.0 if d is None else (fl**2 * relative_capacity(cv, d) ** 2 / N2 + 1) ** 0.25
    return float(N4 * fd * 3600 * mass_flow / viscosity / sqrt(cv * fl) * approach)


def head_loss_coefficient(cv: float, d: float | None, open_capacity: float) -> float:
    """The standard's n. `open_capacity` is Cv/d² (mm) of the wide-open valve.

    A throttled valve follows the reduced-trim curve, 1 + N32 (Cv/d²)^⅔, but never exceeds the full-trim value of
    the open valve, N2 / (Cv/d²)². The standard switches between the two, which makes Cv jump with viscosity.
    """
    wide_open = max(N2 / open_capacity**2, 1.0)
    return wide_open if d is None else min(float(1 + N32 * relative_capacity(cv, d) ** (2 / 3)), wide_open)


def reynolds_factor(reynolds: float, fl: float, n: float) -> float:
    """FR: the least of 1, the laminar 0.026/FL √(n Rev) and the transitional 1 + 0.33 √FL / n^¼ log(Rev/10⁴).

    The standard drops the transitional curve below Rev 10, where for n near 1 it has already dipped under the
    laminar one. Here it is dropped where the two run parallel, which gives the same curve without that step.
    """
    if reynolds >= TURBULENT_REYNOLDS:
        return 1.0
    laminar = 0.026 / fl * sqrt(n * reynolds)
    slope = 0.33 * sqrt(fl) / sqrt(sqrt(n))
    if laminar < 2 * slope / log(10):
        return laminar
    return min(laminar, 1 + slope * log10(reynolds / TURBULENT_REYNOLDS))
