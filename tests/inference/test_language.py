"""Arithmetic, lists of quantities and names in a company's rules. Each expected answer is worked by hand."""

import pytest
import yaml

import valvewise
from support import WATER, nest

P1, T = "conditions.max.inlet_pressure", "conditions.max.temperature"


def profile(tmp_path, test, **more):
    rule = {"id": "ours", "topic": "data", "severity": "error", "title": "Ours", "fails_when": [test]}
    rule |= {"message": "It fails.", "because": "We say so.", "fix": "Mend it.", "source": "sect. 1"}
    path = tmp_path / "ours.yaml"
    path.write_text(yaml.safe_dump({"rules": [rule | {"examples": {"fails": {}, "passes": {}}} | more]}))
    return path


def judged(tmp_path, test, fields, rule="ours", **more):
    report = valvewise.audit(nest(WATER | fields), profile=profile(tmp_path, test, **more))
    assert report.errors == []
    return report.items[0].finding(rule)


@pytest.mark.parametrize(
    ("test", "path", "fails", "passes", "others"),
    [
        # As gauge, 1.1 x 10 barg is 11 barg. As absolute it would be 11.1.
        ("valve.rated_pressure < 1.1 * design.pressure", "valve.rated_pressure", "10.95 barg", "11.05 barg", {}),
        (
            "valve.rated_pressure < 1.1*absolute(design.pressure)",
            "valve.rated_pressure",
            "11.05 barg",
            "11.15 barg",
            {},
        ),
        ("design.shutoff_pressure < design.pressure + 1 bar", "design.shutoff_pressure", "10.9 bar", "11.1 bar", {}),
        ("design.pressure > design.shutoff_pressure", "design.shutoff_pressure", "9.9 bar", "10.1 bar", {}),
        ("line.size / valve.size > 1.75", "valve.size", "1.5 in", "2 in", {}),
        ("2 in > valve.size", "valve.size", "1.5 in", "DN50", {}),
        ("design.temperature < condition.temperature + 18 degF", "design.temperature", "24 degC", "26 degC", {}),
        ("design.temperature - condition.temperature < 10 degC", "design.temperature", "24 degC", "26 degC", {}),
        ("(design.pressure - condition.inlet_pressure) / design.pressure < 10 %", P1, "9.1 barg", "8.9 barg", {}),
        (
            "design.pressure < max(1.1 * condition.inlet_pressure, condition.inlet_pressure + 2 bar)",
            P1,
            "8.1 barg",
            "7.9 barg",
            {},
        ),
        (
            "sizing.pressure_drop > 0.5 * condition.inlet_pressure",
            "conditions.max.outlet_pressure",
            "2.9 barg",
            "3.1 barg",
            {},
        ),
        ("sizing.volume_flow > 50 m3/h", "conditions.max.flow", "51 m3/h", "49 m3/h", {}),
        ("condition.stated_travel + 10 % > 90 %", "conditions.max.stated_travel", 81, 79, {}),
        # 100 in2 at 30 psig is 3000 lbf.
        (
            "actuator.effective_area * actuator.supply_min < 3000 lbf",
            "actuator.supply_min",
            "29 psig",
            "31 psig",
            {"actuator.effective_area": "100 in2"},
        ),
        ("valve.size in 1.25 in | 2.5 in | 5 in", "valve.size", "DN65", "2 in", {}),
        ("valve.size != line.size", "valve.size", "2 in", "DN80", {}),
        ("valve.pressure_class < 300", "valve.pressure_class", "150", "300", {}),
        ("valve.leakage_class <= III", "valve.leakage_class", "II", "IV", {}),
        ("fluid.name == methanol", "fluid.name", "MeOH", "ethanol", {}),
        ("fluid.name == lean amine", "fluid.name", "Lean Amine", "rich amine", {}),
        ("fluid.name has amine", "fluid.name", "Rich amine (MDEA)", "melamine", {}),
        ("valve.body_material == WCB", "valve.body_material", "ASTM A216 Gr. WCB", "WC6", {}),
        ("valve.trim_material != Stellite", "valve.trim_material", "316 SS", "CoCr-A on 316", {}),
        ("valve.body_material == 'Zirconium 702'", "valve.body_material", "zirconium-702", "WCB", {}),
    ],
)
def test_a_company_rule_turns_where_it_says(tmp_path, test, path, fails, passes, others):
    fields = {"design.pressure": "10 barg"} | others
    found = [judged(tmp_path, test, fields | {path: value}) for value in (fails, passes, None)]
    assert [each.status for each in found] == ["fail", "pass", "unknown"]
    assert found[0].evidence[0].limit
    assert path in found[2].missing


@pytest.mark.parametrize(
    ("test", "fields"),
    [
        ("valve.body_material == WCB", {"valve.body_material": "unobtainium"}),
        ("valve.pressure_class < 300", {"valve.pressure_class": "PN40"}),
        ("valve.size / installation.distance_to_flash_tank > 1", {"installation.distance_to_flash_tank": "0 m"}),
    ],
)
def test_what_cannot_be_compared_is_open(tmp_path, test, fields):
    found = judged(tmp_path, test, fields)
    assert (found.status, found.missing) == ("unknown", list(fields))


@pytest.mark.parametrize(
    ("test", "says"),
    [
        ("design.pressure < condition.temperature + 1 K", "is a temperature; expected a pressure"),
        ("design.pressure + 2 in > 3 barg", "found a pressure + a length; expected a pressure difference"),
        ("design.temperature < 1.1 * condition.temperature", "cannot scale a level"),
        ("design.pressure * 2 > 10 bar", "expected a number with a unit such as barg"),
        ("valve.size * 2 > 3 furlongs", "expected a number with a unit such as in"),
        ("valve.size > line.size - 3 furlongs", "'furlongs' is not a known unit"),
        ("valve.size > (line.size", "expected ')'"),
        ("valve.size > 2 * line.sise", "did you mean 'line.size'"),
        ("condition.flow > 10 m3/h", "use sizing.mass_flow or sizing.volume_flow"),
        ("valve.size > __import__('os')", "expected a number with a unit"),
        ("valve.size > eval(line.size)", "is not a function"),
        ("valve.size > 1 in / 0", "divides by zero"),
        ("1 > 2", "reads no fact"),
        ("fluid.name == methanl", "did you mean 'methanol'"),
        ("valve.body_material == WBC", "did you mean 'WCB'"),
    ],
)
def test_a_mistake_names_its_line_what_was_found_and_what_would_do(tmp_path, test, says):
    with pytest.raises(valvewise.InputError) as refused:
        judged(tmp_path, test, {})
    [problem] = refused.value.problems
    assert says in problem.message
    assert problem.location.startswith("line ")


def test_a_profiles_rule_replaces_a_later_built_in_one_of_its_id(tmp_path):
    found = judged(tmp_path, "valve.size > 1 in", {}, rule="line-velocity", id="line-velocity")
    assert found.message == "It fails."


def test_a_severity_that_a_profile_sets_holds_on_every_ground(tmp_path):
    path = tmp_path / "mild.yaml"
    path.write_text("severities: {fail-position: advice}")
    sheet = nest({"application": "burner_fuel", "actuator.fail_position": "open"})
    found = [valvewise.audit(sheet, profile=name).items[0].finding("fail-position") for name in (None, path)]
    assert [each.severity for each in found] == ["error", "advice"]
