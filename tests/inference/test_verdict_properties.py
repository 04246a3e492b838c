"""What must hold of any verdict, over the whole rule base: on the cases' sheets, and on seeded random ones."""

import random
from functools import cache
from pathlib import Path

import pytest
import yaml

from support import CASES, RULEBASE, flatten, random_fields
from valvewise.explanation.standing import verdict
from valvewise.facts.valve.survey import survey
from valvewise.inference.chaining import infer
from valvewise.inference.matchers import Evaluator
from valvewise.inference.rulebase import is_check
from valvewise.inference.stages import plan_for
from valvewise.jobs.examples import examine
from valvewise.model.parts import SEVERITIES
from valvewise.model.section import Waiver
from valvewise.model.subjects import VALVE
from valvewise.selection.drafts import value_at, with_fields


def written_sheets():
    for file in sorted([*(CASES / "verdicts").rglob("*.yaml"), *(CASES / "sound").rglob("*.yaml")]):
        data = yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for sheet in data if isinstance(data, list) else [data]:
            if "tag" in sheet:
                yield (
                    sheet["tag"],
                    flatten({key: value for key, value in sheet.items() if key not in ("tag", "waivers")}),
                )


SHEETS = dict(written_sheets()) | {f"seed {seed}": random_fields(seed, blanks=0.1) for seed in range(40)}
every_sheet = pytest.mark.parametrize("name", SHEETS)


@cache
def model(name):
    return examine(SHEETS[name], RULEBASE).survey.model


def judged(sheet, waived=()):
    sheet = sheet.model_copy(update={"waivers": tuple(Waiver(rule=rule, reason="Accepted") for rule in waived)})
    return infer(survey(sheet, RULEBASE.reference), RULEBASE.plan(is_check), Evaluator())


def own_statuses(inference):
    """Each check's result, before another covers it."""
    return {rule: outcome.found for rule, outcome in inference.outcomes.items()}


def failures(inference):
    return {rule: SEVERITIES.index(o.severity) for rule, o in inference.outcomes.items() if o.status == "fail"}


# A field, a factor on it that makes any sheet worse, and the checks of consistency that the change may rightly clear.
WORSE = [
    ("design.temperature", 1.15, ("operating-within-design-temperature",)),
    ("design.temperature", 1.5, ("operating-within-design-temperature",)),
    ("design.minimum_temperature", 0.8, ("operating-above-minimum-temperature",)),
    ("design.pressure", 2, ("operating-within-design-pressure", "shutoff-within-design-pressure")),
    ("design.shutoff_pressure", 3, ("shutoff-covers-operating-drop", "shutoff-covers-inlet-pressure")),
    ("design.allowable_noise", 0.85, ()),
    ("actuator.effective_area", 0.4, ("air-capacity",)),
    ("actuator.max_pressure", 0.6, ()),
    ("installation.distance_to_flash_tank", 5, ()),
]
ADVERSE = {"installation.fire_hazard": True, "installation.loop_cycling": True, "valve.hard_faced": False}
ADVERSE |= {"installation.relief_covers_open_valve": False, "requirements.tight_shutoff": True}


@every_sheet
def test_a_sheet_made_worse_never_gets_a_milder_verdict(name):
    sheet = model(name)
    before = judged(sheet)
    changes = [({path: value}, ()) for path, value in ADVERSE.items()]
    changes += [
        ({path: value_at(sheet, path) * factor}, clears) for path, factor, clears in WORSE if value_at(sheet, path)
    ]
    for change, clears in changes:
        if "design.temperature" in change and sheet.design.temperature < 273:  # a cold limit, which this would ease
            continue
        after = judged(with_fields(sheet, change))
        worst = max((grade for rule, grade in failures(before).items() if rule not in clears), default=-1)
        assert max(failures(after).values(), default=-1) >= worst, change
        assert (
            verdict(after).outcome != "clear"
            or verdict(before).outcome == "clear"
            or clears
            or change.keys() <= ADVERSE.keys()
        )


@every_sheet
def test_a_waiver_clears_only_the_rule_that_it_names(name):
    before = judged(model(name))
    for rule in failures(before):
        after = judged(model(name), waived=[rule])
        assert all(outcome.covered_by != rule for outcome in after.outcomes.values())
        for other, grade in failures(before).items():
            cover = after.outcomes[other].covered_by
            assert failures(after)[cover or other] >= grade
        assert own_statuses(after) == own_statuses(before)


@every_sheet
def test_only_a_reported_finding_that_is_as_grave_covers_another(name):
    inference = judged(model(name))
    for outcome in inference.outcomes.values():
        if outcome.covered_by:
            assert failures(inference)[outcome.covered_by] >= SEVERITIES.index(outcome.severity)


EXEMPT = {
    (rule, field, entry["may_become"])
    for entry in yaml.safe_load(Path(__file__).with_name("removable_inputs.yaml").read_text(encoding="utf-8"))
    if entry["because"]
    for field, rules in entry["checks"].items()
    for rule in rules
}


def cleared_by_removal(sheet, paths, plan):
    """Return each failed check that passes or ceases to apply without one of these inputs, unless that is exempt."""

    def statuses(sheet, plan):
        return own_statuses(infer(survey(sheet, RULEBASE.reference), plan, Evaluator()))

    failed = [rule for rule, status in statuses(sheet, plan).items() if status == "fail"]
    plan, found = plan_for([RULEBASE.rules[rule] for rule in failed], list(RULEBASE.rules.values())), set()
    for path in paths if failed else ():
        if (field := VALVE.field_of(path)) in VALVE.fields and field != "duty":  # a sheet always has a duty
            rest = without(sheet, path)
            if field == "fluid.traits" and not survey(rest, RULEBASE.reference).facts[field].gaps:
                continue  # the traits of a known fluid then stand in, and the report shows them as assumed
            after = statuses(rest, plan)
            found |= {(rule, field, after[rule]) for rule in failed if after[rule] in ("pass", "not_applicable")}
    return found - EXEMPT


@every_sheet
def test_removing_an_input_never_clears_a_failure(name):
    assert cleared_by_removal(model(name), SHEETS[name], RULEBASE.plan(is_check)) == set()


# A check across items is left out: what is taken from a sheet is then filled in from its line, or joins it to nothing.
ON_ONE_SHEET = [
    rule for rule in RULEBASE.rules.values() if is_check(rule) and RULEBASE.written[rule.id].file != "rules/plant.yaml"
]


@pytest.mark.parametrize("rule", ON_ONE_SHEET, ids=lambda rule: rule.id)
def test_removing_an_input_never_clears_a_checks_own_failing_example(rule):
    fields, plan = RULEBASE.example(rule, "fails"), plan_for([rule], list(RULEBASE.rules.values()))
    cleared = cleared_by_removal(examine(fields, RULEBASE).survey.model, fields, plan)
    assert {pair for pair in cleared if pair[0] == rule.id} == set()


def test_each_exemption_names_a_check_and_a_field():
    assert [pair for pair in EXEMPT if pair[0] not in RULEBASE.rules or pair[1] not in VALVE.fields] == []


@pytest.mark.parametrize(("celsius", "status"), [(-10, "pass"), (-25, "unknown"), (-35, "fail")])
def test_an_elastomer_of_unknown_grade_passes_only_where_every_grade_would(celsius, status):
    """FFKM stiffens at -15 C, and the usual figure for rubber is -29 C."""
    fields = {"valve.seat": "elastomer", "conditions.max.temperature": f"{celsius} degC"}
    assert examine(fields, RULEBASE).statuses["soft-seat-too-cold"] == status


def without(sheet, path):
    section, *names = path.split(".")
    if section == "conditions":
        case = sheet.conditions[names[0]].model_copy(update={names[1]: None})
        return sheet.model_copy(update={"conditions": sheet.conditions | {names[0]: case}})
    return with_fields(sheet, {path: None}) if names else sheet.model_copy(update={path: None})


@every_sheet
def test_a_verdict_is_the_same_for_any_value_in_an_estimates_range(name):
    sheet, dice = model(name), random.Random(name)
    before = judged(sheet)
    decided = {rule: status for rule, status in own_statuses(before).items() if status in ("pass", "fail")}
    for field, ranges in before.survey.facts.ranges().items():
        low, high = max(ends[0] for ends in ranges), min(ends[1] for ends in ranges)
        for value in (low, dice.uniform(low, high), high) if low <= high else ():
            after = own_statuses(judged(with_fields(sheet, {field: value})))
            turned = {rule for rule, status in decided.items() if {status, after[rule]} == {"pass", "fail"}}
            assert not turned, (field, value)
