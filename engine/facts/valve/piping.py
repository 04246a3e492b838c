"""Facts about the pipe on each side of the valve."""

from ...calc.fittings import Fittings
from ...calc.pipes import bore_and_wall
from ...units.sizes import nearest_nps
from ...units.table import INCH
from ..fact import Fact, Gap
from ..ledger import Ledger


def _nominal(diameter: float) -> float:
    return nearest_nps(diameter) * INCH


def add_piping(sheet: Ledger) -> None:
    sheet.derive("body.nominal_size", _nominal, "valve.size")
    inlet = sheet.first("line.size", "line.inlet_diameter", "line.outlet_size", "line.outlet_diameter")
    _add_side(
        sheet,
        "inlet",
        size=inlet,
        stated_bore=sheet["line.inlet_diameter"] if sheet["line.size"].known or inlet.name.endswith("size") else inlet,
        schedule=sheet["line.schedule"],
    )
    outlet = sheet.first("line.outlet_size", "line.outlet_diameter")
    _add_side(
        sheet,
        "outlet",
        size=outlet if outlet.known else inlet,
        stated_bore=sheet.first("line.outlet_diameter", *([] if outlet.known else ["line.inlet_diameter"])),
        schedule=sheet.first("line.outlet_schedule", "line.schedule"),
    )
    if sheet["line.wall_thickness"].known:
        tabled = sheet["pipe.outlet_wall"] if sheet.first("line.outlet_schedule", "line.schedule").known else None
        stated = sheet["line.wall_thickness"]
        sheet.doubt(
            "pipe.outlet_wall",
            stated,
            tabled or stated,
            "thick_wall",
            "lower",
            sheet.value("limit.rating_agreement") - 1,
        )
    elif not sheet.first("line.outlet_schedule", "line.schedule").known:
        sheet.estimate(sheet["pipe.outlet_wall"], "line.wall_thickness", basis="standard_schedule")
    sheet.extreme("pipe.widest_size", [sheet["pipe.inlet_size"], sheet["pipe.outlet_size"]], greatest=True)
    _add_reducers(sheet)


def _add_side(sheet: Ledger, side: str, size: Fact, stated_bore: Fact, schedule: Fact) -> None:
    nominal = sheet.derive(f"pipe.{side}_size", _nominal, size)
    gap = Gap(schedule.id, "no_such_pipe")
    if not schedule.known:
        schedule = sheet.get("pipe.schedule") or sheet.default("pipe.schedule", "standard_schedule")
        gap = Gap("line.wall_thickness", "no_such_pipe")
    for part, name in enumerate((f"pipe.{side}_bore", f"pipe.{side}_wall")):

        def dimension(size: float, schedule: str, part: int = part) -> float | None:
            found = bore_and_wall(nearest_nps(size), schedule)
            return found[part] if found else None

        sheet.derive(name, dimension, nominal, schedule, otherwise=gap)
    if stated_bore.known:
        sheet.put(f"pipe.{side}_bore", stated_bore)
    elif nominal.known and not sheet[f"pipe.{side}_bore"].known:
        sheet.record(f"pipe.{side}_bore", nominal.value, nominal, assumption="nominal_bore")


def _add_reducers(sheet: Ledger) -> None:
    def fittings(d: float, inlet_bore: float, outlet_bore: float) -> Fittings:
        bores = []
        for side, bore in (("inlet", inlet_bore), ("outlet", outlet_bore)):
            # A valve of the line's nominal size has no reducer, whatever the bore of that schedule.
            same_size = sheet.value(f"pipe.{side}_size") == sheet.value("body.nominal_size")
            bores.append(d if same_size and sheet[f"pipe.{side}_bore"].origin != "input" else bore)
        return Fittings.between(d, *bores)

    geometry = ("valve.size", "pipe.inlet_bore", "pipe.outlet_bore")
    sheet.derive("pipe.reducer_loss", lambda *sizes: fittings(*sizes).sum_k, *geometry)
    sheet.derive("pipe.inlet_loss", lambda *sizes: fittings(*sizes).inlet_k, *geometry)
