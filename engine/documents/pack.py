"""The pack for one pressure test: the essentials, the crew's pages, and then the reasons."""

from ..model.hydrotest_results import Hydrotest
from ..model.results import Item, Report
from . import findings, sizing
from .blocks import (
    Banner,
    Blocks,
    Column,
    Field,
    Fields,
    Fold,
    Heading,
    Paragraph,
    Row,
    Section,
    Signatures,
    Table,
    Tone,
    guarded,
    heading_row,
    note,
    quiet,
    row,
    strong,
)
from .certificate import edits_over_the_files, kind_of_test
from .crew_pages import crew_pages, has_step, is_covered, known, page_title
from .figures.pressure_test import height_chart, window_bar
from .phrases import grouped, tone_of, upper_first, verdict_headline, window_ends
from .reading import as_read, before_the_answer
from .record import TONES, record_pages
from .sizing import figure_text

_PARTS_ACROSS = 4
_SAME_PRESSURE = 0.002  # the share by which a proposed pressure may differ from the planned one, through rounding


def pack_pages(item: Item, report: Report, anchor: str) -> Blocks:
    test = item.hydrotest
    assert test
    if test.result:
        yield from record_pages(item, report, anchor)
        return
    yield first_page(item, test, anchor)
    yield from crew_pages(item, test)
    yield Fold("The reasons, their sources and the other checks", lambda: _reasons(item, test))


def first_page(item: Item, test: Hydrotest, anchor: str = "", has_drawings: bool = True) -> Section:
    return Section(guarded(item.tag, lambda: _essentials(item, test, anchor, has_drawings)), role="field-pages")


def window_in_words(test: Hydrotest) -> str:
    least, most = window_ends(test)
    if test.reduced_test_pressure_barg is not None and test.status != "stopped":
        return f"Test at {most} at the gauge, as the code allows a reduction"
    if has_step(test, "step-brittle-part"):
        return f"Do not test with {test.medium}, as brittle parts can shatter"
    if test.has_window is False:
        return "No pressure suits every part of this package"
    if not is_covered(test):
        return "Another code governs this test, so no pressure is given"
    if test.status == "stopped":
        return "Do not test this package as it stands"
    if test.minimum_test_pressure_barg is None or test.ceiling_at_gauge is None:
        return "The test pressure is not settled"
    return f"{'Test' if test.status == 'final' else 'Provisionally, test'} between {least} and {most} at the gauge"


def tone_of_test(item: Item, test: Hydrotest) -> Tone:
    assert item.verdict
    if test.result:
        return TONES[test.result.outcome]
    tone = tone_of(item.verdict)
    return "error" if test.status == "stopped" else "open" if test.status == "draft" and tone == "pass" else tone


def _is_from_the_list(test: Hydrotest) -> bool:
    """Whether what is proposed is only a line list's test pressure, as the gauge would read it."""
    return test.proposed is not None and test.proposed == test.values.get("listed_reading")


def _banner(item: Item, test: Hydrotest) -> Banner:
    assert item.verdict
    headline = window_in_words(test)
    if planned := known(test, "planned"):
        verb = "Test" if test.status == "final" else "Provisionally, test"
        verb = "Once the errors are cleared, test" if item.verdict.errors else verb
        headline = f"{verb} at {planned} for {known(test, 'planned_hold')}"
    lines = [f"{verdict_headline(item.verdict, 'package', len(item.to_confirm))}."]
    if test.status == "draft":
        is_code_assumed = "code" in test.values and test.values["code"].assumed
        lines.append(f"This is a draft, until {'the code is named and ' * is_code_assumed}the questions are answered.")
    lines += edits_over_the_files(test)
    if has_step(test, "step-leak-hold"):
        lines.append("A second hold follows, unless the whole line is watched for leaks.")
    proposed, chosen = test.proposed, test.test_pressure_barg
    if proposed and chosen and _is_from_the_list(test):
        if float(proposed.value) - chosen > _SAME_PRESSURE * chosen:
            lines.append(
                f"The line list's {known(test, 'listed')} is not reached, as it is not known to suit every part."
            )
    elif proposed and chosen and abs(float(proposed.value) - chosen) > _SAME_PRESSURE * chosen:
        lines.append(f"The proposed {proposed.text} is not used, as it is not known to be within every limit.")
    return Banner(tone_of_test(item, test), headline, lines)


def _key_figures(test: Hydrotest) -> list[tuple[str, str, str]]:
    """Return the label, the value and a remark for each figure that the crew works to."""

    def remark(pattern: str, *keys: str) -> str:
        return pattern.format(*(known(test, key) for key in keys)) if all(key in test.values for key in keys) else ""

    def value(key: str) -> object:
        return test.values[key].value if key in test.values else None

    code, greatest = test.values.get("code"), window_ends(test)[1]
    is_listed = value("listed_reading") == value("gauge_minimum") is not None
    least = remark("The line list's {}", "listed") if is_listed else remark("{} for {}", "minimum", "minimum_part")
    least += (
        remark(", plus {} of water above the gauge", "head_above_gauge") if least and value("head_above_gauge") else ""
    )
    limit = f"The limit of {test.gauge_limited_by}" if test.gauge_limited_by else ""
    if value("never_exceed") and known(test, "never_exceed") != known(test, "greatest_reading"):
        limit = f"The relief's setting. {limit} is {greatest}" if limit else "The relief's setting"
    cooling = remark("A test at {} would leave more", "roomy") or "Before the gauge falls to the least reading"
    return [
        ("Code and medium", f"{known(test, 'code')}, with {test.medium}", "Assumed" if code and code.assumed else ""),
        (
            "Least reading",
            known(test, "least_reading" if test.reduced_test_pressure_barg else "gauge_minimum") or "not known",
            "Lowered, as the code allows" if test.reduced_test_pressure_barg else least,
        ),
        ("Never exceed", known(test, "never_exceed") or known(test, "greatest_reading") or "not known", limit),
        ("Hold", known(test, "planned_hold"), remark("The reading moves by {}", "drift")),
        ("Room to cool", known(test, "cooling_room") if value("cooling_room") != 0 else "none", cooling),
        ("Examine at", known(test, "examination"), "After the hold"),
        ("Relief set at", known(test, "relief_setting"), remark("Hoses rated for {} or more", "supply_needs")),
        ("Gauge's full scale", known(test, "gauge_scale"), ""),
        ("Volume", known(test, "volume"), ""),
        ("Keep clear by", known(test, "exclusion"), remark("It stores {}", "stored_energy")),
    ]


def _essentials(item: Item, test: Hydrotest, anchor: str, has_drawings: bool) -> Blocks:
    yield page_title(item, test, f"{kind_of_test(test)} pack")
    if title_block := [Field(entry.label, entry.value) for entry in item.inputs if entry.field.startswith("document.")]:
        yield Fields(title_block, is_compact=True)
    yield _banner(item, test)
    yield Paragraph(", ".join(part.name for part in test.parts if part.kind != "valve") + ".", "In this test:")
    yield from before_the_answer(item)
    yield from guarded("The window of pressures", lambda: window_bar(test))
    if is_covered(test):
        rows = [row(label, strong(value), quiet(why)) for label, value, why in _key_figures(test) if value]
        yield Table([Column(share=1), Column(share=1), Column(share=2.2)], rows, "essentials")
    if test.temperature_limits:
        yield Paragraph(f"{'. '.join(test.temperature_limits)}.", "Temperature:")
    yield from findings.failures(item, anchor)
    yield from findings.questions(item)
    if has_drawings and (heights := guarded("The heights", lambda: height_chart(test))):
        yield from (Heading("Pressure at each height"), *heights)
    if test.status != "stopped":
        yield Signatures(("Prepared by", "Checked by", "Approved by"))


def _reasons(item: Item, test: Hydrotest) -> Blocks:
    yield Section([page_title(item, test, "Reasons and sources")], starts_page=True)
    yield Heading("How the figures follow")
    rows: list[Row] = []
    for title, figures in grouped(test.values.values(), lambda figure: figure.section).items():
        rows += [heading_row(title), *(row(f.label, strong(figure_text(f)), quiet(f.method)) for f in figures)]
    yield Table([Column("Figure", 2), Column("Value", 1.4, is_number=True), Column("Method", 3)], rows, "sizing")
    yield from _parts(test)
    yield note("* Assumed. “Or more” and “or less” mark a figure that the open questions could still move.")
    if rows := [row(figure.label, strong(figure.value), quiet(figure.source)) for figure in test.code_figures]:
        yield Heading("The code's figures")
        yield Table([Column("Figure", 3), Column("Value", 1.4, is_number=True), Column("Source", 3)], rows, "sizing")
        yield note(
            "Check those that are second-hand or unverified against your edition. A profile can change any of them."
        )
    yield from sizing.assumptions(item)
    yield from findings.other_checks(item)
    yield from as_read(item, "The package as read", is_of_package=True)


def _parts(test: Hydrotest) -> Blocks:
    """Yield the figures of the lines, the valves and the equipment, with a column for each part."""
    for kind, members in grouped((part for part in test.parts if part.values), lambda part: part.kind).items():
        labels = test.line_rows if kind == "line" else {}
        labels = labels | {key: figure.label for part in members for key, figure in part.values.items()}
        for first in range(0, len(members), _PARTS_ACROSS):
            across = members[first : first + _PARTS_ACROSS]
            rows = [
                row(label, *(figure_text(part.values.get(key)) for part in across))
                for key, label in labels.items()
                if any(key in part.values for part in across)
            ]
            columns = [Column(upper_first(kind), 2), *(Column(part.name, 1.2, is_number=True) for part in across)]
            yield Table(columns, rows, "sizing")
