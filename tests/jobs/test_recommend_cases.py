"""The services in cases/recommend give the answers in their `expect` comments."""

import re
from functools import cache

import pytest
import yaml

import valvewise
from support import CASES, RULEBASE, failures
from valvewise.model.subjects import sheet_fields

MORE = CASES / "recommend" / "more-services.yaml"
EXPECTED = {
    tag: dict(pair.split("=") for pair in pairs.split())
    for tag, pairs in re.findall(r"tag: ([\w-]+).*# expect ((?:\w+=\S+ )+)", MORE.read_text(encoding="utf-8"))
}


@cache
def recommended(name):
    report = valvewise.recommend(CASES / "recommend" / f"{name}.yaml")
    assert report.errors == []
    return {item.tag: item for item in report.items}


def values(item, *names):
    return tuple(item.recommendation[name].value for name in names)


@pytest.mark.parametrize("tag", EXPECTED)
def test_labelled_service(tag):
    item = recommended("more-services")[tag]
    for name, options in EXPECTED[tag].items():
        assert item.recommendation[name].value in [yaml.safe_load(option) for option in options.split("|")], name
    assert failures(item, ("error",)) == set()


def test_the_labels_cover_every_type_and_fail_safe_application():
    items = recommended("more-services")
    assert set(EXPECTED) == set(items)
    chosen = {item.recommendation["valve_type"].value for item in items.values()}
    assert set(sheet_fields()["valve.type"].choices) - chosen <= {"piston_check"}
    tests = [test for rule in RULEBASE.rules.values() if rule.text.decides == "fail_position" for test in rule.tests]
    ruled = {word for test in tests if test.fact == "application" and test.literal for word in test.literal}
    assert ruled <= {sheet.application for sheet in valvewise.load(MORE)}


def test_fuel_gas():
    item = recommended("services")["FV-301"]
    assert values(item, "valve_type", "fail_position", "hard_faced") == ("globe", "closed", False)


def test_cooling_water():
    item = recommended("services")["TV-302"]
    assert values(item, "valve_type", "fail_position", "characteristic") == ("butterfly", "open", "equal_percentage")


def test_slurry():
    item = recommended("services")["LV-303"]
    assert values(item, "valve_type", "flow_direction", "hard_faced") == ("angle", "to_close", True)
    rejected = {option.value: option.rule for option in item.recommendation["valve_type"].rejected}
    assert (rejected["cage_globe"], rejected["butterfly"]) == (
        "close-clearances-in-dirty-service",
        "butterfly-in-slurry",
    )
