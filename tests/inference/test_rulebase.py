"""Loading is checking: a mistake in the knowledge is refused with file and line."""

import re
import shutil

import pytest

from support import ROOT, RULEBASE, SOUND, TEST_RULEBASE
from valvewise.inference.rulebase import load_rulebase
from valvewise.jobs.examples import examine
from valvewise.reference.files import KnowledgeError

RULE = """- id: our-rule
  topic: sizing
  severity: advice
  title: Outlet is slow
  fails_when: [sizing.outlet_velocity > 3 m/s]
  message: It leaves at {sizing.outlet_velocity}.
  because: A reason.
  fix: A fix.
  source: {work: valvewise, at: a test}
  examples: {fails: {}, passes: {}}
"""
CONCLUSION = """- id: {0}
  topic: sizing
  title: A fact
  concludes: service.{0}
  when: [service.{1}]
  because: A reason.
  source: {{work: valvewise, at: a test}}
  examples: {{holds: {{}}, does_not_hold: {{}}}}
"""


@pytest.fixture
def load_with(tmp_path):
    def load(rules):
        root = shutil.copytree(ROOT / "knowledge", tmp_path / "knowledge")
        (root / "rules" / "zz.yaml").write_text(rules, encoding="utf-8")
        return load_rulebase(root)

    return load


def test_a_new_rule_needs_no_python(load_with):
    outcome = examine(SOUND, load_with(RULE)).outcomes["our-rule"]
    assert (outcome.status, [firing.condition for firing in outcome.firings]) == ("fail", ["normal", "max"])


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("[sizing.outlet_velocity", "[sizing.outlet_velocty", 5, "did you mean 'sizing.outlet_velocity'"),
        ("3 m/s", "3 bar", 5, "a unit such as m/s"),
        ("3 m/s", "3", 5, "a unit such as m/s"),
        ("3 m/s", "limit.damaging_noise", 5, "expected a velocity"),
        ("sizing.outlet_velocity > 3 m/s", "valve.type == glob", 5, "is never 'glob'"),
        ("sizing.outlet_velocity > 3 m/s", "valve.type", 5, "yes-or-no"),
        ("sizing.outlet_velocity > 3 m/s", "__import__('os')", 5, "cannot read"),
        ("{sizing.outlet_velocity}", "{sizing.noise.__class__}", 6, "not a known fact"),
        ("our-rule", "commandment-01", 1, "already used in rules/commandments.yaml"),
        ("topic: sizing", "topic: sizng", 2, "expected 'data'"),
        ("  source: {work: valvewise, at: a test}\n", "", 1, "source: is missing"),
        ("work: valvewise", "work: hearsay", 9, "unknown work"),
        ("  examples: {fails: {}, passes: {}}\n", "", 1, "examples: is missing"),
        ("fails: {}, ", "", 1, "needs the examples"),
        ("  fix: A fix.", "  fix: A fix.\n  yields_to: [nothing]", 9, "is not a check"),
        ("  fix: A fix.", "  fix: A fix.\n  yields_to: [our-rule]", 9, "cycle"),
        (RULE, CONCLUSION.format("hen", "egg") + CONCLUSION.format("egg", "hen"), 13, "cycle: egg > hen > egg"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_mistakes_are_refused(load_with, old, new, line, words):
    with pytest.raises(KnowledgeError) as raised:
        load_with(RULE.replace(old, new))
    assert str(raised.value).startswith(f"rules/zz.yaml: line {line}")
    assert words in str(raised.value)


@pytest.mark.parametrize("rulebase", [RULEBASE, TEST_RULEBASE], ids=["valve", "hydrotest"])
def test_nothing_in_the_knowledge_is_unused(rulebase):
    """Limits have their own test."""
    reference, rules = rulebase.reference, rulebase.rules.values()
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py"))
    read = {name for rule in rules for name in rule.reads} | set(re.findall(r'"([\w.]+)"', code))
    read |= {name for decision in reference.decisions.values() for name in (decision.only_for, decision.conflict)}
    named = {*reference.assumptions, *reference.questions.reasons, *(rule.text.concludes for rule in rules)}
    assert named - {None} - read == set()
    assert set(reference.questions.fields) <= set(reference.subject.fields)
