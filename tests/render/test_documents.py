"""What each document says first, and that a fault in one item never costs the report."""

import random
import re
from dataclasses import replace

import pypdfium2
import pytest

import valvewise
from support import CASES, CONDENSATE, SOUND, WATER, nest, random_fields
from valvewise.documents import findings, sizing
from valvewise.documents.drawing import Label
from valvewise.documents.figures.reasoning import reasoning_figure
from valvewise.explanation import findings as wording
from valvewise.model.parts import UnreadValue
from valvewise.writers import FORMATS, pdf, templates

PUMPED = CASES / "recommend/pumped.yaml"
CODE_WORD = re.compile(r"\b(None(?!\s+of)|nan|inf)\b|\b[a-z]{2,}_[a-z]{2,}\w*|\{\w+\.\w+\}")


def flowed(text):
    return " ".join(text.split())


def in_order(text, *parts):
    places = [flowed(text).index(part) for part in parts]
    return places == sorted(places)


def pages(result, **options):
    document = pypdfium2.PdfDocument(valvewise.render_bytes(result, "pdf", **options))
    return [flowed(page.get_textpage().get_text_range()) for page in document], document[0].get_size()


def test_a_recommendation_opens_with_the_whole_valve():
    report = valvewise.recommend(PUMPED)
    made, text = report.items[0].recommendation, valvewise.render_as(report)
    names = ("size", "pressure_class", "valve_type", "body_material", "trim_material", "characteristic", "rated_cv")
    headline = flowed(text.split("=\n")[1].split("\n\n")[0])
    assert in_order(headline, *(made[name].text for name in (*names, "leakage_class", "actuator_type")), "fails closed")
    assert in_order(text, headline, "Sizing --", "Why this valve", "To confirm")
    assert 3 <= text.split("Why this valve")[1].split("\n\n")[0].count("\n* ") <= 5
    assert "Rejected" not in text
    assert "Rejected" in valvewise.render_as(report, full=True)


@pytest.mark.parametrize(
    "name", ["boiler-feed-recirculation", "hp-turbine-bypass", "rich-amine-letdown", "wcc-class-too-low"]
)
def test_a_hard_recommendation_fits_in_70_lines_or_two_pages(name):
    report = valvewise.recommend(CASES / "services" / f"{name}.yaml")
    text = valvewise.render_as(report)
    assert len(text.splitlines()) <= 70
    assert not CODE_WORD.findall(text)
    assert len(pages(report)[0]) <= 2


def test_an_audit_opens_with_the_verdict_the_cv_the_fixes_and_the_repair():
    report = valvewise.audit(nest(CONDENSATE))
    [item], text = report.items, valvewise.render_as(report)
    told = [flowed(f"{found.message} Fix: {found.fix}") for found in item.failures]
    assert in_order(text, "errors and 1 warning found", "of the rated Cv of 21", *told, "The best repair", "Clears:")
    assert not [found.rule for found in item.findings if f" {found.rule}" in text and "-" in found.rule]
    full = flowed(valvewise.render_as(report, full=True))
    assert all(found.rule in full for found in item.findings)
    assert all(found.reason in full for found in item.failures)


def test_a_list_opens_with_totals_and_one_line_a_valve():
    text = valvewise.render_as(valvewise.audit([nest(SOUND), nest(CONDENSATE)]))
    lines = text.splitlines()
    assert lines[2].startswith("2 valves: 1 with errors and 1 ")
    assert [line.split()[0] for line in lines[5:8]] == ["Tag", "LV-204", "FV-101"]
    assert in_order(text, "FV-101", "What needs action", "The body is WCB", "Findings by rule")


def test_values_to_confirm_come_first_and_keep_a_sheet_from_being_clear():
    [sheet] = valvewise.load(CASES / "sound/acetic-acid-cf3m.yaml")
    doubtful = sheet.loaded_from(replace(sheet.origin, to_confirm={"valve.rated_cv": "read from a scan"}))
    for job in (valvewise.audit, valvewise.size, valvewise.read):
        text = valvewise.render_as(job(doubtful))
        assert re.search(r"Values to confirm.*Rated Cv .*Read from a scan", flowed("\n".join(text.splitlines()[:14])))
    assert "so far; 1 value to confirm against the original" in valvewise.render_as(valvewise.audit(doubtful))
    assert "to confirm: read from a scan" in valvewise.render_as(valvewise.audit(doubtful), "html")
    summary = valvewise.render_as(valvewise.audit([doubtful, nest(SOUND)], eager_up_to=1))
    assert in_order(summary, "In all: ", "1 value to confirm", "Read from a scan")


def test_suggestions_stand_beside_an_unread_value():
    report = valvewise.read(nest(SOUND))
    left = UnreadValue(label="Cap.", value="54", cell="B7", reason="is not known", suggestions=["valve.rated_cv"])
    report.items[0].unread = [left]
    assert "54 Is not known. It may be: rated Cv (valve.rated_cv)" in flowed(valvewise.render_as(report))


def test_the_graph_shows_each_input_once():
    [explained] = valvewise.explain(nest(CONDENSATE), "stated-cv-too-low").items
    figure = reasoning_figure(explained.steps, None)
    drawn = [flowed(shape.text) for shape in figure.drawing.shapes if isinstance(shape, Label)]
    inputs = [f"{step.label}: {step.value}" for step in explained.steps if step.kind == "input"]
    assert len(inputs) > 5
    for shown in ("Inlet pressure: 10 barg", "Line size: 4 in", "Line schedule: 40"):
        assert sum(shown in text for text in drawn) == 1
    assert all(sum(text.startswith(f"{each}  [") for _, text in figure.outline) == 1 for each in inputs)


def test_a_pdf_has_page_numbers_repeated_headings_and_room_to_sign():
    report = valvewise.size([nest(WATER) | {"tag": f"V-{number}"} for number in range(70)])
    texts, size = pages(report)
    assert [round(side) for side in size] == [595, 842]
    assert all(f"Page {number} of {len(texts)}" in text for number, text in enumerate(texts, start=1))
    assert all("Greatest Cv" in text for text in texts[:2])
    assert in_order(texts[-1], "Signature", "Prepared by", "Approved by")


def test_the_paper_follows_the_units_unless_it_is_named():
    report = valvewise.size(nest(SOUND), units="us")
    assert pages(report)[1] == (612, 792)
    assert round(pages(report, paper="a4")[1][0]) == 595
    assert "Capacity margin" in " ".join(pages(report)[0])  # which only the chart says


def test_users_text_stays_text_in_a_pdf():
    text = '#panic("x") *b* _i_ $x$ <l> @r \\ ] // = é'
    assert text in pages(valvewise.size(nest(SOUND) | {"tag": "A", "service": text}))[0][0]


def test_a_letter_that_no_font_has_is_not_lost_without_a_word():
    with pytest.warns(pdf.MissingLettersWarning, match=r"U\+13254"):
        texts, _ = pages(valvewise.size(nest(SOUND) | {"tag": "A\U00013254"}))
    assert "A[U+13254]" in texts[0]


def test_the_graph_of_a_sour_service_is_drawn():
    html = valvewise.render_as(valvewise.recommend(CASES / "recommend/sour-and-clean.yaml"), "html")
    assert 'class="reasoning"' in html
    assert "could not be shown" not in html


def random_package(dice):
    line = {
        "line": "L-1",
        "material": dice.choice(["A106 B", "A312 TP316L", "unobtainium"]),
        "size": dice.choice(["2 in", "8 in", None]),
        "schedule": dice.choice(["40", "10", None]),
        "design_pressure": dice.choice([f"{dice.uniform(1, 150):.1f} barg"] * 4 + [None]),
        "design_temperature": f"{dice.uniform(-40, 450):.0f} degC",
        "flange_class": dice.choice([150, 600, None]),
    }
    package = {"lines": [line], "code": dice.choice(["B31.3", "B31.1", None]), "medium": dice.choice(["water", "air"])}
    if dice.random() < 0.6:
        package["elevation"] = {"gauge": "1 m", "lowest": "0 m", "highest": f"{dice.uniform(1, 200):.0f} m"}
    return package


def random_result(job, seed):
    """A list of two for an even seed, and one item for an odd one."""
    dice, tags = random.Random(seed), ["V-1", "V-2"][: 2 - seed % 2]
    sheets = [nest(random_fields(dice.randrange(10**6), dice.choice([0.1, 0.5]))) | {"tag": tag} for tag in tags]
    options = {"units": dice.choice(["si", "us"])}
    if job == "hydrotest":
        return valvewise.hydrotest([random_package(dice) | {"test_package": tag} for tag in tags], **options)
    if job == "compare":
        return valvewise.compare(sheets, [nest(SOUND) | {"tag": "V-1"}, sheets[-1]], **options)
    if job == "explain":
        return valvewise.explain(sheets, dice.choice(["required_cv", "least-travel", "valve_type"]), **options)
    return getattr(valvewise, job)(sheets, **options)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("job", ["audit", "size", "recommend", "hydrotest", "read", "repair", "compare", "explain"])
def test_any_result_renders_whole_in_every_format(job, seed):
    result = random_result(job, seed)
    assert result.items
    for output, form in FORMATS.items():
        content = valvewise.render_bytes(result, output, full=seed == 2)
        if not form.is_binary:
            assert all(item.tag in content.decode() for item in result.items)
            assert not re.search("could not be (shown|worded)", content.decode())
    if job not in ("read", "explain") and not result.notices:
        assert not CODE_WORD.findall(valvewise.render_as(result))


@pytest.mark.parametrize("seed", range(4))
def test_a_fault_in_one_valves_wording_or_drawing_costs_only_that_part(seed, monkeypatch):
    holder, name, is_hit = [
        (sizing, "travel_chart", lambda curve, conditions: "BAD" in conditions),
        (sizing, "capacity", lambda item: item.tag == "BAD"),
        (findings, "status_of", lambda found: found.rule == "commandment-10"),
        (wording, "failure_message", lambda outcome, *_: outcome.rule.id == "commandment-10"),
    ][seed]
    original = getattr(holder, name)
    monkeypatch.setattr(holder, name, lambda *given: {}["fault"] if is_hit(*given) else original(*given))
    bad = nest({path.replace(".min.", ".BAD."): value for path, value in CONDENSATE.items()} | {"tag": "BAD"})
    report = valvewise.audit([bad, nest(SOUND)])
    assert (report.exit_status, report.items[0].finding("commandment-10").status) == (1, "fail")
    texts = [valvewise.render_as(report, output, full=True) for output in ("text", "md", "html")]
    for text in (*map(flowed, texts), " ".join(pages(report, full=True)[0])):
        assert re.search("could not be (shown|worded).*lease report a bug", text)
        assert "72 % of the rated Cv of 54" in text  # the sound valve needs 38.9


@pytest.mark.parametrize("state", ["damaged", "unusable"])
def test_templates_load_whatever_the_state_of_their_cache(state, tmp_path, monkeypatch):
    def fresh_text():
        monkeypatch.setattr(templates, "environment", environment.__wrapped__)
        return valvewise.render_as(rule)

    rule, environment = valvewise.rules("least-travel"), templates.environment
    monkeypatch.setenv("VALVEWISE_HOME", str(tmp_path))
    expected = fresh_text()
    [entry] = (tmp_path / "cache/templates").iterdir()
    if state == "damaged":
        entry.write_bytes(entry.read_bytes()[:20])
    else:
        monkeypatch.setenv("VALVEWISE_HOME", str(entry))  # a file, under which no folder can be made
    assert fresh_text() == expected


@pytest.mark.parametrize(("temperature", "is_drawn"), [("30 degC", False), ("140 degC", True)])
def test_the_chart_of_phases_is_drawn_only_near_a_line(temperature, is_drawn):
    case = {"flow": "30 m3/h", "inlet_pressure": "6 bara", "outlet_pressure": "4 bara", "temperature": temperature}
    report = valvewise.audit({"tag": "FV-1", "fluid": {"name": "water"}, "conditions": {"max": case}})
    assert ("Pressure against temperature" in valvewise.render_as(report, "html")) == is_drawn  # 4 bara boils at 144 °C


def test_a_certificate_keeps_the_decimals_of_a_height():
    heights = {"gauge": "100.5 m", "highest": "112.25 m", "lowest": "100.5 m"}
    line = {"line": "P-1", "size": "4 in", "design_pressure": "10 barg", "design_temperature": "40 degC"}
    [item] = valvewise.hydrotest({"test_package": "TP-1", "elevation": heights, "lines": [line]}).items
    assert item.hydrotest.particulars.basis["Heights"] == "Gauge 100.5 m, top 112.25 m, bottom 100.5 m"
