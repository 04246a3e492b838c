import os
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import valvewise
from support import RULEBASE, TEST_RULEBASE, nest, random_fields
from valvewise.inference import logic
from valvewise.inference.matchers import Evaluator, default_matcher
from valvewise.inference.trees import Readings, Result, Tree, follow
from valvewise.jobs.examples import examine

needs_durable = pytest.mark.skipif(
    sys.version_info >= (3, 13) or sys.platform == "win32", reason="durable-rules cannot be installed here"
)


@pytest.fixture(scope="module")
def durable():
    from valvewise.inference.durable_adapter import DurableMatcher

    return DurableMatcher()


@pytest.mark.parametrize(
    ("mode", "parts", "expected"),
    [
        ("all", (True, None), None),
        ("all", (False, None), False),
        ("all", (True, True), True),
        ("any", (True, None), True),
        ("any", (False, None), None),
        ("any", (False, False), False),
        ("stated", (True, None), False),
        ("stated", (True, True), True),
    ],
)
def test_three_valued_logic(mode, parts, expected):
    truths = {logic.Test("a", "is"): truth for truth in parts}
    assert logic.evaluate(logic.Group(mode, tuple(truths)), truths) is expected


@needs_durable
def test_durable_rules_is_the_default():
    assert default_matcher().name == "durable-rules"


@needs_durable
def test_matchers_agree_on_whole_sheets(durable):
    cases = [(RULEBASE, random_fields(seed, blanks=0.05 * (seed % 5))) for seed in range(100)]
    for rulebase in (RULEBASE, TEST_RULEBASE):
        cases += [
            (rulebase, rulebase.example(rule, outcome))
            for rule in rulebase.rules.values()
            if rule.text.subjects[0] == rulebase.reference.subject.name
            for outcome in rule.text.examples.by_outcome()
        ]
    for rulebase, fields in cases:
        first, second = (examine(fields, rulebase, m).runs.results for m in (durable, Evaluator()))
        assert first == second


@needs_durable
def test_matchers_agree_on_every_rule_for_any_truths(durable):
    dice = random.Random(1)
    for rule in (*RULEBASE.rules.values(), *TEST_RULEBASE.rules.values()):
        fixed = [dict.fromkeys(rule.tests, truth) for truth in (True, False, None)]
        for truths in fixed + [{test: dice.choice([True, False, None]) for test in rule.tests} for _ in range(100)]:
            for clause in filter(None, (rule.applies, rule.test)):
                assert durable.match(clause, truths) == Evaluator().match(clause, truths)


def test_a_tree_gives_the_result_of_reading_every_test():
    dice = random.Random(3)
    for rule in RULEBASE.rules.values():
        tree = Tree(rule, Evaluator())
        for _ in range(50):
            truths = {test: dice.choice([True, False, None]) for test in rule.tests}
            whole = (by_kleene(clause, truths) if clause else True for clause in (rule.applies, rule.test))
            (readings := Readings(None)).update(truths)
            assert follow([("rule", tree)], [readings], readings)["rule"][0][:3] == Result.of(*whole)[:3]


def by_kleene(clause, truths):
    if isinstance(clause, logic.Test):
        return truths[clause]
    ranks = [[False, None, True].index(by_kleene(part, truths)) for part in clause.parts]
    return [False, False if clause.mode == "stated" else None, True][(max if clause.mode == "any" else min)(ranks)]


def random_clause(dice, depth):
    if depth == 0 or dice.random() < 0.3:
        return logic.Test("a", "is")
    parts = tuple(random_clause(dice, depth - 1) for _ in range(dice.randint(1, 3)))
    return logic.Group(dice.choice(["all", "any", "stated"]), parts)


@needs_durable
def test_matchers_agree_on_many_rules_of_any_shape(durable):
    dice = random.Random(2)
    clauses = tuple(random_clause(dice, 3) for _ in range(400))
    tests = [test for clause in clauses for test in logic.tests_in(clause)]
    for weights in [(1, 0, 0), (0, 1, 0), (0, 0, 1), *[(1, 1, 1), (6, 1, 1), (1, 6, 1)] * 10]:
        truths = dict(zip(tests, dice.choices([True, False, None], weights, k=len(tests)), strict=True))
        assert all(durable.match(clause, truths) == Evaluator().match(clause, truths) for clause in clauses)


@needs_durable
def test_a_case_that_matches_nothing_does_not_crash_durable_rules():
    """MALLOC_PERTURB_ fills new memory with rubbish, so that glibc trips on any pointer left uninitialised."""
    code = "import valvewise; raise SystemExit(valvewise.audit([{'tag': 'A'}] * 3).exit_status)"
    assert subprocess.run([sys.executable, "-c", code], env=os.environ | {"MALLOC_PERTURB_": "165"}).returncode == 0


def test_threads_get_their_own_results():
    sheets = [nest(random_fields(seed)) for seed in range(8)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(valvewise.audit, sheets)) == [valvewise.audit(sheet) for sheet in sheets]
