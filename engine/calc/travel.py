"""Inherent characteristics: the share of rated Cv against travel, both from 0 to 1."""

from math import log, sqrt

from .interpolation import Points, interpolate


def capacity_share(travel: float, characteristic: str, rangeability: float, quick_opening: Points) -> float:
    """The formulas start from the clearance flow, 1/R of the rated Cv (Primer ch. 8)."""
    clearance = 1 / rangeability
    match characteristic:
        case "equal_percentage":
            return float(rangeability ** (travel - 1))
        case "quick_opening":
            return interpolate(quick_opening, travel)
        case "modified_parabolic":
            return clearance + (1 - clearance) * travel**2
    return clearance + (1 - clearance) * travel


def travel_for(share: float, characteristic: str, rangeability: float, quick_opening: Points) -> float:
    """The inverse of capacity_share. A share within the clearance flow gives 0."""
    if characteristic == "quick_opening":
        return interpolate([(capacity, travel) for travel, capacity in quick_opening], share)
    clearance = 1 / rangeability
    if share <= clearance:
        return 0.0
    if characteristic == "equal_percentage":
        return 1 + log(share) / log(rangeability)
    linear = (share - clearance) / (1 - clearance)
    return sqrt(linear) if characteristic == "modified_parabolic" else linear
