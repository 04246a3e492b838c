"""Pipe dimensions by nominal size and schedule, from the fluids library."""

from fluids.piping import schedule_lookup

from ..units.table import INCH


def bore_and_wall(nps: float, schedule: str) -> tuple[float, float] | None:
    """Inside diameter and wall in m, or None where the schedule has no such size."""
    sizes, bores, _, walls = schedule_lookup[schedule]
    if nps not in sizes:
        return None
    row = sizes.index(nps)
    return bores[row] / 1e3, walls[row] / 1e3


def outside_diameter(nps: float) -> float | None:
    """In m, or None for a size that no schedule has. From NPS 14 up it is the nominal size."""
    sizes, _, outsides, _ = schedule_lookup["STD"]
    if nps in sizes:
        return float(outsides[sizes.index(nps)]) / 1e3
    return nps * INCH if nps >= 14 else None
