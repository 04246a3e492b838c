"""Pipe dimensions by nominal size and schedule, from the fluids library."""

from fluids.piping import schedule_lookup


def bore_and_wall(nps: float, schedule: str) -> tuple[float, float] | None:
    """Inside diameter and wall in m, or None where the schedule has no such size."""
    sizes, bores, _, walls = schedule_lookup[schedule]
    if nps not in sizes:
        return None
    row = sizes.index(nps)
    return bores[row] / 1e3, walls[row] / 1e3
