"""What is read into a fluid's name and a service's words. The expected readings are model-labelled."""

import re

import industries
import pytest

import valvewise
from support import RULEBASE, WATER, audited, nest, only_item
from valvewise.jobs.examples import examine
from valvewise.model.words import APPLICATIONS, TRAITS
from valvewise.reference.duties import DutyTable
from valvewise.reference.known_fluids import FluidTable

REFERENCE = RULEBASE.reference
SERVICE = {path: value for path, value in WATER.items() if not path.startswith(("valve.", "fluid.traits"))} | {
    "design.pressure": "10 barg",
    "design.temperature": "60 degC",
}


def facts(fields):
    return examine(fields, RULEBASE).survey.facts


def recommended(fields, **options):
    return only_item(valvewise.recommend(nest({"tag": "CV-1"} | SERVICE | fields), **options))


@pytest.mark.parametrize(
    ("name", "traits"),
    [
        ("MP steam", set()),
        ("Produced water with sand", {"abrasive", "corrosive"}),
        ("Sand-free natural gas", {"flammable"}),
        ("Natural gas, no sand or H2S", {"flammable"}),
        ("Natural gas, free of sand, with H2S", {"flammable", "sour"}),
        ("Non-corrosive brine", set()),
        ("Non-flammable propane", {"flammable"}),
        ("Oil-free air", set()),
        ("Sales gas, 4 ppm H2S", {"flammable"}),
        ("Fuel gas, 500 ppm H2S", {"flammable", "sour"}),
        ("Ethylene glycol", set()),
        ("Crude argon", set()),
        ("Steam to benzene column", set()),
        ("Natronlauge 50 %", {"caustic"}),
        ("Acide chlorhydrique", {"corrosive"}),
        ("Gas natural con arena", {"flammable", "abrasive"}),
        ("Água de resfriamento", set()),
        ("液化天然气", {"flammable", "cryogenic"}),
    ],
)
def test_a_known_fluid_has_its_traits_and_no_others(name, traits):
    found = facts({"fluid.name": name})["fluid.traits"]
    assert (set(found.value), found.gaps) == (traits, frozenset())


@pytest.mark.parametrize(
    "name", ["Process liquor", "Titanium tetrachloride", "Bromine water", "Zorblax in water", "Water with acid"]
)
def test_an_unknown_fluid_leaves_its_material_open(name):
    decisions = recommended({"fluid.name": name}).recommendation
    assert decisions["body_material"].value is None and "fluid.name" in decisions["body_material"].missing


def test_a_stray_word_marks_only_the_materials():
    decisions = recommended({"fluid.name": "Thames river water"}).recommendation
    assert (decisions["body_material"].value, decisions["body_material"].settled) == ("WCB", False)
    assert not {"fluid.name", "fluid.traits"} & set(decisions["valve_type"].missing)


def test_a_trait_that_no_rule_knows_is_not_harmless():
    fields = {"fluid.name": "nitrogen", "valve.type": "globe", "valve.bonnet": "standard"}
    assert audited(fields | {"fluid.traits": []}).finding("stem-is-sealed").status == "not_applicable"
    assert audited(fields | {"fluid.traits": ["txoic"]}).finding("stem-is-sealed").status == "unknown"


def test_stated_traits_replace_the_usual_ones_but_not_those_beyond_doubt():
    assert facts({"fluid.name": "Benzene"}).value("fluid.traits") == ("flammable", "toxic")
    assert facts({"fluid.name": "Benzene", "fluid.traits": []}).value("fluid.traits") == ("flammable",)


@pytest.mark.parametrize(("name", "severity"), [("Sour gas", "error"), ("Fuel gas, 500 ppm H2S", "warning")])
def test_only_words_that_leave_no_doubt_raise_an_error(name, severity):
    item = audited({"fluid.name": name, "valve.trim_material": "440C", "design.temperature": "40 degC"})
    found = [each for each in item.findings if each.status == "fail" and each.topic == "materials"]
    assert item.finding("hardened-trim-cracks").severity == severity
    assert severity == "error" or "error" not in {each.severity for each in found}


@pytest.mark.parametrize(
    ("name", "celsius", "status"),
    [("Vacuum gas oil", 250, "pass"), ("Vacuum gas oil", 340, "fail"), ("Hydrotreated vacuum gas oil", 340, "pass")],
)
def test_hot_sulphurous_oil_is_not_for_carbon_steel(name, celsius, status):
    fields = {"fluid.name": name, "valve.body_material": "WCB", "design.temperature": f"{celsius} degC"}
    assert audited(fields).finding("body-suits-fluid").status == status


@pytest.mark.parametrize(("density", "is_flammable"), [(700, True), (950, False)])
def test_the_density_says_which_condensate_is_meant(density, is_flammable):
    traits = facts({"fluid.name": "Condensate", "fluid.density": f"{density} kg/m3"}).value("fluid.traits")
    assert ("flammable" in traits) == is_flammable


@pytest.mark.parametrize(
    ("tag", "service", "fluid", "duty", "position"),
    [
        ("CV-1", "Steam to benzene column reboiler", "MP steam", "reboiler_steam", "closed"),
        ("CV-1", "Inlet separator to HP flare", "Natural gas", "flare_letdown", "open"),
        ("CV-1", "Gas from flare header", "Natural gas", None, "closed"),
        ("LV-1", "Test separator oil", "Crude oil", "separator_level", "closed"),
        ("CV-1", "Test separator oil", "Crude oil", None, "closed"),
        ("LV-1", "Crude oil to sump", "Crude oil", None, "closed"),
        ("CV-1", "Crude heater pass 3", "Crude oil", "heater_feed", "open"),
        ("CV-1", "Diesel to furnace", "Diesel", "fired_fuel", "closed"),
        ("CV-1", "Acid gas to reaction furnace", "Acid gas", "toxic_gas_feed", "closed"),
        ("CV-1", "Air to oxidation reactor", "Air", "process_air", "closed"),
        ("CV-1", "Benzene column reflux", "Benzene", "reflux", "open"),
        ("CV-1", "Kühlwasser zum Kondensator", "Kühlwasser", "cooling_water", "open"),
    ],
)
def test_the_words_mark_a_duty(tag, service, fluid, duty, position):
    fields = {"tag": tag, "service": service, "fluid.name": fluid}
    found = audited(fields).duty_class
    assert (found and found.id, facts(fields).value("choice.fail_position")) == (duty, position)


def test_an_inference_quotes_its_words_and_the_application_overrides_it():
    fields = {"service": "Steam to column reboiler", "fluid.name": "LP steam", "actuator.fail_position": "open"}
    item = audited(fields)
    assert "“reboiler”" in item.duty_class.because and "“LP steam”" in item.duty_class.because
    assert (item.finding("fail-position").status, item.finding("fail-position").severity) == ("fail", "warning")
    assert any("“reboiler”" in assumed.reason for assumed in item.assumptions)
    assert audited(fields | {"application": "reboiler_steam"}).finding("fail-position").severity == "error"
    overridden = audited(fields | {"application": "steam_tracing"})
    assert (overridden.duty_class.id, overridden.finding("fail-position").status) == ("steam_tracing", "pass")


def test_the_duty_stands_near_the_top_of_both_reports():
    sheet = nest({"tag": "CV-1"} | SERVICE | {"service": "P-101 pump minimum flow", "fluid.name": "Water with sand"})
    for job in (valvewise.audit, valvewise.recommend):
        top = valvewise.render_as(job(sheet), "text")[:1500]
        assert "Duty: Pump minimum flow. Read from “minimum flow”" in top and "“sand” (abrasive)" in top


def test_where_owners_differ_the_position_is_given_to_confirm_and_no_sheet_is_faulted():
    fields = {"service": "Level in deaerator", "fluid.name": "water"}
    decision = recommended(fields).recommendation["fail_position"]
    assert (decision.value, decision.settled, decision.missing) == ("closed", False, ["requirements.fail_position"])
    assert audited(fields | {"actuator.fail_position": "open"}).finding("fail-position").status == "unknown"


@pytest.mark.parametrize(("grade", "barg", "celsius"), [("1.4404", 40, 20), ("1.7357", 36, 350), ("1.4308", 28, 200)])
def test_a_usual_en_grade_is_rated_in_its_pn(grade, barg, celsius):
    fields = {"valve.body_material": grade, "valve.pressure_class": "PN40", "design.temperature": f"{celsius} degC"}
    assert audited(fields | {"design.pressure": f"{barg} barg"}).finding("pressure-class").status == "pass"
    assert audited(fields | {"design.pressure": f"{barg + 4} barg"}).finding("pressure-class").status == "fail"


def test_a_profile_adds_a_fluid_and_a_duty(tmp_path):
    profile = tmp_path / "ours.yaml"
    profile.write_text(
        "fluids:\n  Zorblax: {names: [ZX 12], like: seawater}\nduties:\n"
        "  drench: {words: [drench + to pit], fail: open, why: the pit must stay wet, source: sect. 4}\n"
    )
    item = recommended({"fluid.name": "ZX-12", "service": "Drench to north pit"}, profile=profile)
    assert (item.duty_class.id, item.duty_class.source) == ("drench", "Profile ours, sect. 4")
    assert item.recommendation["fail_position"].value == "open"
    assert "duplex" in item.recommendation["body_material"].value


@pytest.mark.parametrize(
    ("text", "slip"),
    [
        ("fluids: {ZX: {like: seawatr}}", "seawatr"),
        ("fluids: {ZX: {traits: [txoic]}}", "txoic"),
        ("fluids: {ZX: {sized_as: Zorblax}}", "Zorblax"),
        ("duties: {drench: {words: [to $pitt]}}", "pitt"),
        ("duties: {drench: {words: [drench], fail: ajar}}", "ajar"),
    ],
)
def test_a_slip_in_a_profile_is_refused(tmp_path, text, slip):
    (profile := tmp_path / "ours.yaml").write_text(text)
    with pytest.raises(valvewise.InputError, match=slip):
        valvewise.audit({"tag": "CV-1"}, profile=profile)


def test_the_tables_name_only_what_exists_and_no_name_twice():
    fluids = REFERENCE.table("tables/known-fluids.yaml", FluidTable)
    rows, owners = fluids.fluids | fluids.marks, {}
    for name, row in rows.items():
        assert {row.like, row.as_part, row.if_light, *row.becomes, *row.becomes.values()} <= {None, *rows}, name
        assert set(row.acts_as) <= set(REFERENCE.compatibility.services), name
        assert {*row.traits, *row.usually} <= set(TRAITS), name
        for phrase in (name, *row.names):
            assert owners.setdefault(REFERENCE.phrases.grammar.key_of(phrase), name) == name, phrase
    for name, duty in REFERENCE.table("tables/duties.yaml", DutyTable).duties.items():
        assert set(duty.fluids) <= {*rows, *TRAITS, "liquid", "gas", "two_phase"}, name
        assert {duty.application, *duty.refines} <= {None, *APPLICATIONS}, name
        assert bool(duty.fail) == bool(duty.why), name
        assert valvewise.load({"tag": "CV-1", "application": name})[0].application == name
    assert set(APPLICATIONS) <= set(REFERENCE.duties.rows)


@pytest.mark.parametrize("row", industries.rows_of("round1")[::10], ids=lambda row: row["tag"])
def test_a_service_from_each_industry(row):
    assert industries.judge(row)[1] == []


def test_sound_sheets_in_a_process_engineers_words():
    assert industries.score_sound(verbose=True)


@pytest.mark.parametrize(
    ("service", "fluid", "duty"),
    [
        ("Thickener U/F", "Tailings", "thickener_underflow"),
        ("LGO P/A rtn", "Gas oil", "pumparound"),
        ("P-12 Min. Flow", "Water", "pump_minimum_flow"),
        ("Stm to reb. E-4", "Sat. stm", "reboiler_steam"),
        ("FG to htr H-1", "Refinery FG", "burner_fuel"),
        ("Twr btms lvl", "Toluene", "column_bottoms"),
        ("Final attemperator", "Spraywater", "spray_water"),
    ],
)
def test_shorthand_is_read_as_the_words_that_it_stands_for(service, fluid, duty):
    reading = REFERENCE.known_fluids.read(fluid)
    assert reading.is_whole
    assert REFERENCE.duties.find(service, reading.kinds | {"liquid"}, None, None)[0].id == duty


def test_a_slash_may_add_deny_or_only_be_a_unit():
    read = REFERENCE.known_fluids.read
    assert read("Water w/ sand").traits == {"abrasive": "sand"}
    assert read("Water w/o sand").traits == {}
    assert read("NaOH 20% w/w, 240 g/l").is_whole


@pytest.mark.parametrize("share", ["2,000 ppm", "10 000 ppm", "2.000 ppm"])
def test_thousands_of_ppm_are_no_negligible_trace(share):
    assert "sour" in REFERENCE.known_fluids.read(f"Fuel gas, {share} H2S").usual_traits


def test_a_little_suspended_matter_makes_no_slurry():
    read = REFERENCE.known_fluids.read
    assert not read("River water, 200 ppm TSS").usual_traits
    assert "solids" in read("River water, 20,000 ppm TSS").usual_traits


def test_a_word_cut_short_is_plain_unless_it_could_be_a_chemical():
    read = REFERENCE.known_fluids.read
    assert read("Cond. water").is_whole
    assert not any(read(name).is_whole for name in ("Amm. water", "Hyd. water", "Fluor. water"))


@pytest.mark.parametrize(
    ("service", "fluid", "position"),
    [
        ("To F-103 coil", "Dilution steam", "open"),
        ("Steam to coker heater pass 2", "MP steam", "open"),
        ("To slurry pump P-4", "Gland seal water", "open"),
        ("K-101 kickback", "Natural gas", "open"),
        ("P-201A/B recycle to drum", "Diesel", "open"),
        ("F-101 pass 1 inlet", "Crude oil", "open"),
        ("Hot oil heater circulation", "Therminol", "open"),
        ("Gas to H-101", "Fuel gas", "closed"),
        ("Bottoms to cooler", "Stripped water", "closed"),
        ("Steam to tank coil", "LP steam", "closed"),
    ],
)
def test_a_protective_flow_is_known_by_its_fluids_name_or_where_it_goes(service, fluid, position):
    [item] = industries.items_of(valvewise.recommend({"tag": "FV-1", "service": service, "fluid": {"name": fluid}}))
    assert item["recommendation"]["fail_position"]["value"] == position


def letdown(fluid, design, *case, line=("6 in", "8 in")):
    names = ("flow", "inlet_pressure", "outlet_pressure", "temperature")
    sheet = {
        "tag": "PV-1",
        "service": "Letdown",
        "fluid": {"name": fluid},
        "line": dict(zip(("size", "outlet_size"), line, strict=True)),
        "design": dict(zip(("pressure", "temperature"), design, strict=True)),
        "conditions": {"max": dict(zip(names, case, strict=True))},
    }
    return valvewise.recommend(sheet).items[0].recommendation


def test_class_4500_is_welded_and_only_for_steam_or_feedwater():
    """At 560 C, grade 91 holds about 205 barg in Class 2500, and WC9 about 200 barg in Class 4500."""
    chosen = letdown("steam", ("230 barg", "560 degC"), "100 t/h", "210 barg", "180 barg", "550 degC")
    assert [chosen[name].value for name in ("pressure_class", "body_material", "end_connection")] == [
        4500,
        "C12A",
        "welded",
    ]
    chosen = letdown("nitrogen", ("500 barg", "60 degC"), "100 t/h", "400 barg", "350 barg", "40 degC")
    assert chosen["pressure_class"].value is None


def test_the_outlet_plate_is_sized():
    """From 4.31 to 3.51 bara at 1.86 kg/m3, Y is 0.905, and Cv = 9000 / (27.3 Y sqrt(0.8 x 1.86)) = 298."""
    case = ("9000 kg/h", "13 barg", "2.5 barg", "250 degC")
    device = letdown("steam", ("18 barg", "300 degC"), *case, line=("6 in", "10 in"))["outlet_device"]
    said = re.search(r"about 4.31 bara.* Cv is about (\d+)", device.reasons[0].message)
    assert int(said[1]) == pytest.approx(298, rel=0.02)


def test_an_outgassing_letdown_gets_a_valve_with_room_for_its_gas():
    [row] = [row for row in industries.rows_of("round5") if row["tag"] == "LV-5011"]
    chosen = valvewise.recommend(industries.service_sheet(row)).items[0].recommendation
    assert [name for name, each in chosen.items() if each.applies and not each.settled] == ["size", "rated_cv"]
    assert chosen["rated_cv"].value >= 2 * float(row["least_cv"])


@pytest.mark.parametrize("tag", ["FV-6001", "FV-6027"])
def test_light_ends_at_a_low_drop_and_steam_to_a_reformer_get_a_plain_single_seated_valve(tag):
    [row] = [row for row in industries.rows_of("round6") if row["tag"] == tag]
    assert industries.judge(row)[1] == []
