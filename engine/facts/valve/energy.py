"""The power that throttling a liquid turns into heat, and what it costs (Primer ch. 19)."""

from ...units.table import ATMOSPHERE
from ..fact import gaps_of
from ..ledger import Ledger
from .ranges import greatest_flow, role_of


def add_energy(sheet: Ledger, points: list[Ledger]) -> None:
    """The drop that could be spared is that at the greatest flow. It is costed at the normal flow."""
    peak = greatest_flow(points)
    usual = next((point for point in points if role_of(point) == "normal"), peak)
    drop = peak["sizing.pressure_drop"]
    if unsized := gaps_of(point["sizing.mass_flow"] for point in points if not point["sizing.mass_flow"].known):
        drop = sheet.unknown("energy.drop_share", unsized)  # the greatest flow may be one of these
    volume = sheet.derive("energy.flow", lambda w, rho: w / rho, usual["sizing.mass_flow"], usual["sizing.density"])
    power = sheet.derive("energy.power", lambda q, dp: q * dp, volume, usual["sizing.pressure_drop"])
    sheet.derive(
        "energy.drop_share", lambda dp, p1: dp / max(p1 - ATMOSPHERE, dp, 1), drop, peak["condition.inlet_pressure"]
    )
    spare = sheet.derive(
        "energy.spare_power", lambda q, dp, enough: q * max(dp - enough, 0), volume, drop, "drop.allowance"
    )
    hours = sheet.stated_or_default("energy.hours", "system.hours_per_year", "running_hours")
    price = sheet.stated_or_default("energy.price", "system.energy_price", "energy_price")
    for name, watts in (("energy.yearly_cost", power), ("energy.yearly_saving", spare)):
        sheet.derive(name, lambda watts, hours, price: watts / 1e3 * hours * price, watts, hours, price)
