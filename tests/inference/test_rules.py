"""Every rule's own examples, and what happens when an input is taken away."""

import pytest

import valvewise
from support import CONDENSATE, RULEBASE, SOUND, audited, nest, random_fields
from valvewise.inference.logic import Test as Comparison
from valvewise.jobs.audit import examine

CHECKS = [rule for rule in RULEBASE.rules.values() if not rule.text.concludes]
CONCLUSIONS = [rule for rule in RULEBASE.rules.values() if rule.text.concludes]


def by_id(rule):
    return rule.id


@pytest.mark.parametrize("rule", CHECKS, ids=by_id)
@pytest.mark.parametrize(("example", "status"), [("fails", "fail"), ("passes", "pass")])
def test_examples_of_checks(rule, example, status):
    found = audited(RULEBASE.example(rule, example)).finding(rule.id)
    assert found.status == status
    assert "unknown" not in found.message + (found.fix if status == "fail" else "")


@pytest.mark.parametrize("rule", CONCLUSIONS, ids=by_id)
@pytest.mark.parametrize(("example", "truth"), [("holds", True), ("does_not_hold", False)])
def test_examples_of_conclusions(rule, example, truth):
    [sheet] = valvewise.load(nest(RULEBASE.example(rule, example)))
    assert examine(sheet, RULEBASE).survey.points[0][rule.text.concludes].value is truth


# These compare two things that a sheet may state. With one of them gone there is nothing left to contradict.
CROSS_CHECKS = {
    "density-matches-gravity",
    "gas-above-dew-point",
    "gas-density-for-each-case",
    "gas-density-plausible",
    "liquid-below-critical-point",
    "water-vapor-pressure",
}


@pytest.mark.parametrize("rule", CHECKS, ids=by_id)
def test_removing_an_input_never_turns_a_failure_into_a_pass(rule):
    fields = RULEBASE.example(rule, "fails")
    statuses = set()
    for path in fields:
        found = audited(fields | {path: None}).finding(rule.id)
        statuses.add(found.status)
        if found.status == "unknown":
            assert found.missing, path
        elif found.status == "pass":
            # Only a typical value, shown as an assumption, may stand in.
            assert (rule.id, path) == ("rangeability", "valve.rangeability")
            assert "Inherent rangeability 50" in found.assumed
        elif found.status == "not_applicable":
            assert rule.id in CROSS_CHECKS or found.covered_by, path
    assert statuses - {"fail"}, "no input of the example matters"


@pytest.mark.parametrize("path", [path for path in CONDENSATE if path != "tag"])
def test_no_gap_in_the_condensate_sheet_hides_a_fault(path):
    before, after = audited(CONDENSATE), audited(CONDENSATE | {path: None})
    for found in before.findings:
        if found.status == "fail":
            assert after.finding(found.rule).status in ("fail", "unknown"), found.rule


@pytest.mark.parametrize("path", [path for path in SOUND if path != "tag"])
def test_no_gap_in_the_sound_sheet_raises_an_alarm(path):
    assert [found.rule for found in audited(SOUND | {path: None}).findings if found.status == "fail"] == []


def test_a_bare_tag_passes_nothing():
    item = audited({})
    assert {found.status for found in item.findings} == {"unknown", "not_applicable"}
    assert {found.rule for found in item.findings if found.status == "not_applicable"} <= CROSS_CHECKS


@pytest.mark.parametrize("seed", range(250))
def test_any_sheet_is_judged_and_every_unknown_names_its_gap(seed):
    item = audited(random_fields(seed, blanks=0.05 * (seed % 5)))
    asked = {field for question in item.questions for field in question.fields}
    for found in item.findings:
        assert bool(found.missing) == (found.status == "unknown"), found.rule
        assert set(found.missing) <= asked
        assert found.status != "fail" or "unknown" not in found.message, found.message
    for case in item.conditions.values():
        assert case.travel_percent is None or 0 <= case.travel_percent <= 100


def test_all_fifteen_commandments_are_there():
    assert {rule.id for rule in CHECKS if "commandment" in rule.id} == {f"commandment-{n:02}" for n in range(1, 16)}


def test_every_number_in_a_rule_is_a_named_limit():
    comparisons: list[Comparison] = [test for rule in RULEBASE.rules.values() for test in rule.tests]
    assert {test.literal for test in comparisons if isinstance(test.literal, float)} <= {0.0}


def test_conclusions_chain_off_the_sizing():
    """With no traits given, flashing water alone leads to condensate, to erosion and so to three findings."""
    item = audited(CONDENSATE | {"fluid.traits": None, "application": None})
    assert {item.finding(rule).status for rule in ("commandment-03", "commandment-10", "hard-facing")} == {"fail"}
    chain = [step.label for step in item.finding("hard-facing").reasoning if step.kind == "fact"]
    assert chain == ["Flashing service", "Erosive service", "Trim must be hard"]


@pytest.mark.parametrize(
    ("material", "status"), [("440C", "pass"), ("Stellite 6", "pass"), ("316, no Stellite", "fail")]
)
def test_solid_hard_trim_needs_no_facing(material, status):
    assert audited(CONDENSATE | {"valve.trim_material": material}).finding("hard-facing").status == status


@pytest.mark.parametrize(
    ("kind", "flow", "status"), [("globe", 4, "fail"), ("globe", 5, "pass"), ("ball", 11, "fail"), ("ball", 12, "pass")]
)
def test_least_travel_by_valve_type(kind, flow, status):
    """5% and 15% of a linear Cv 80 are Cv 5.52 and 13.36, or 4.8 and 11.6 m3/h."""
    fields = RULEBASE.example_bases["water_range"] | {"accessories.positioner": True, "valve.type": kind}
    assert audited(fields | {"conditions.min.flow": f"{flow} m3/h"}).finding("least-travel").status == status


@pytest.mark.parametrize(("operating", "status"), [(-160, "pass"), (-200, "fail")])
def test_a_cryogenic_design_temperature_is_a_cold_limit(operating, status):
    fields = {"design.temperature": "-196 degC", "conditions.max.temperature": f"{operating} degC"}
    assert audited(fields).finding("operating-within-design-temperature").status == status
