"""Works out every fact about a test package, in order."""

from math import ceil

from ...calc.water import Water
from ...model.package import Package
from ...reference.library import Reference
from ...units.table import ATMOSPHERE, BAR, ZERO_CELSIUS
from ..fact import gaps_of
from ..ledger import Ledger, Survey
from .components import add_valve
from .lines import add_line
from .window import add_window

_LIQUID_RANGE = (ZERO_CELSIUS + 1, ZERO_CELSIUS + 99)


def survey_package(data: Package, reference: Reference) -> Survey:
    package = Ledger(data, reference)
    _add_code(package)
    # With no lines, an empty one lets the rules say what they lack.
    lines = [package.entry("line", line.line, line) for line in data.lines] or [package.entry("line", "1", None)]
    valves = [package.entry("valve", valve.tag, valve) for valve in data.valves]
    equipment = [package.entry("equipment", item.tag, item) for item in data.equipment]
    for line in lines:
        add_line(line)
    for valve in valves:
        add_valve(valve)
    survey = Survey(package, [*lines, *valves, *equipment])
    _add_water(package, lines, equipment)
    add_window(survey)
    _add_heights(survey)
    _add_design_floor(package, lines)
    _add_proposal(package)
    _add_plan(package)
    return survey


def _add_code(package: Ledger) -> None:
    code = package.stated_or_default("test.code", "code", "usual_code")
    package.stated_or_default("test.temperature", "test_temperature", "ambient_test")
    package.put("test.ratio_cap", package.first("stress_ratio_cap", "limit.stress_ratio_cap"))
    entry = package.reference.pipe_materials.codes[code.value]
    package.record("test.uses_ratio", entry.uses_ratio, code)
    for name, limit in entry.limits.items():
        package.put(f"test.{name}", package[f"limit.{limit}"])


def _add_water(package: Ledger, lines: list[Ledger], equipment: list[Ledger]) -> None:
    def density(t: float) -> float | None:
        return Water().liquid_density(ATMOSPHERE, min(max(t, _LIQUID_RANGE[0]), _LIQUID_RANGE[1]))

    package.derive("test.water_density", density, "test.temperature")
    vessels = [item["equipment.volume"] for item in equipment]
    known = [*(line["pipe.volume"] for line in lines), *(vessel for vessel in vessels if vessel.known)]
    volume = package.derive("test.volume", lambda *volumes: sum(volumes), *known).leave_open(
        gaps_of(vessels), rise=True
    )
    package.derive("test.mass", lambda volume, rho: volume * rho, volume, "test.water_density", rises_with=[volume])
    for line in lines:
        line.derive("pipe.water_mass", lambda volume, rho: volume * rho, "pipe.volume", "test.water_density")


def _add_heights(survey: Survey) -> None:
    """How far the gauge or any part stands outside the heights that the package gives as its highest and lowest."""
    package = survey.sheet
    places = [package["elevation.gauge"], *(part[f"{part.scope}.elevation"] for part in survey.points)]

    def misfit(highest: float, lowest: float, *heights: float) -> float:
        return max(0, max(heights) - highest, lowest - min(heights))

    known = [place for place in places if place.known] or places[:1]
    package.derive("test.height_misfit", misfit, "elevation.highest", "elevation.lowest", *known)


def _add_design_floor(package: Ledger, lines: list[Ledger]) -> None:
    """The least test of any line with no stress ratio. A limit below this means a part that is underrated."""

    def floor(factor: float, *designs: float) -> float:
        return ATMOSPHERE + factor * (max(designs) - ATMOSPHERE)

    designs = [fact for line in lines if (fact := line["line.design_pressure"]).known]
    package.derive("test.design_floor", floor, "test.plain_factor", *(designs or [lines[0]["line.design_pressure"]]))
    others = [line["pipe.minimum"] for line in lines if line.condition != package["test.minimum"].governing]
    reached = package["test.reached"]
    package.derive(
        "test.others_are_met", lambda reached, *minima: all(reached >= least for least in minima), reached, *others
    )


def _add_proposal(package: Ledger) -> None:
    """What the proposed pressure comes to. With none proposed, the least that would do stands in."""
    proposed = package.first("procedure.test_pressure", "test.gauge_minimum")

    def share(part: float, whole: float) -> float | None:
        return (part - ATMOSPHERE) / (whole - ATMOSPHERE) if whole > ATMOSPHERE else None

    intended = package.derive("test.intended", lambda p: p, proposed, rises_with=[proposed])
    unproposed, most = package["procedure.test_pressure"].gaps, package["test.gauge_maximum"]
    if unproposed and intended.certain and most.known:
        package.spread(intended, lambda: [*proposed.ends, *most.ends], gaps=unproposed)
    else:
        intended.leave_open(unproposed, rise=True)
    for name, field in (("test.gauge_span", "gauge_range"), ("test.leak_search_share", "leak_search_pressure")):
        package.derive(name, share, f"procedure.{field}", intended, falls_with=[intended])
    package.derive(
        "test.share_of_ceiling",
        share,
        "procedure.test_pressure",
        "test.gauge_maximum",
        falls_with=["test.gauge_maximum"],
    )
    below = package["test.head_below_gauge"]
    used = [proposed, *([below] if below.known else [])]
    highest = package.derive("test.highest_pressure", lambda p, head=0.0: p + head, *used, rises_with=[proposed])
    highest.leave_open(below.gaps, rise=True)
    package.derive(
        "test.pig_pressure", lambda head, spare: ATMOSPHERE + head + spare, "test.whole_head", "limit.pig_back_pressure"
    )


def _rounded_up(pressure: float) -> float:
    """So that the figure as printed is not below the minimum."""
    gauge = (pressure - ATMOSPHERE) / BAR
    steps = 100 if gauge < 10 else 10
    return ATMOSPHERE + ceil(gauge * steps - 1e-9) / steps * BAR


def _add_plan(package: Ledger) -> None:
    """The figures for the checklist. A proposed figure is used only if it is within its limits."""
    least, most, proposed = (
        package[name] for name in ("test.gauge_minimum", "test.gauge_maximum", "procedure.test_pressure")
    )
    package.record("test.is_settled", all(end.certain and not end.varies for end in (least, most)), least, most)
    if least.known and most.known and least.value > most.value:
        planned = package.derive("test.planned", lambda p: p, most, rises_with=[most])
    elif proposed.known and least.certain and least.value <= proposed.value <= (most.ends[0] or 0):
        planned = package.put("test.planned", proposed)
    else:
        ceiling = most.value or float("inf")
        planned = package.derive("test.planned", lambda p: min(_rounded_up(p), ceiling), least, rises_with=[least])

    def times(p: float, factor: float) -> float:
        return ATMOSPHERE + (p - ATMOSPHERE) * factor

    for name, limit in (
        ("gauge_low", "least_gauge_span"),
        ("gauge_high", "greatest_gauge_span"),
        ("leak_search", "leak_search_share"),
        ("first_step", "first_step_share"),
    ):
        package.derive(f"test.{name}", times, planned, f"limit.{limit}", rises_with=[planned])
    package.derive(
        "test.release_time",
        lambda p, rate: (p - ATMOSPHERE) / rate,
        planned,
        "limit.release_rate",
        rises_with=[planned],
    )
    hold, shortest = package["procedure.hold_time"], package["test.least_hold"]
    package.put("test.planned_hold", hold if (hold.value or 0) >= shortest.value else shortest)
