"""The stages of cavitation, from the Control Valve Primer, ch. 14."""

from math import sqrt

from ..units.table import INCH, PSI


def pressure_ratio(p1: float, p2: float, pv: float) -> float:
    """xF = ΔP / (P1 − Pv)."""
    return (p1 - p2) / (p1 - pv)


def incipient_ratio(cv: float, fl: float, fd: float) -> float:
    """xFz = 0.90 / √(1 + 3.2 Fd √(0.85 Cv / FL)) (eq. 14-20)."""
    return 0.9 / sqrt(1 + 3.2 * fd * sqrt(0.85 * cv / fl))


def damage_ratio(xfz: float, fl: float, d: float, p1: float) -> float:
    """KD = xFz (1 + Ks Kp FL²) for standard trim, with Ks = (1 in / d)^⅛ and Kp = (100 psia / P1)^⅛ (eq. 14-22)."""
    return float(xfz * (1 + (INCH / d) ** 0.125 * (100 * PSI / p1) ** 0.125 * fl**2))
