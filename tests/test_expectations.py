"""Every case in an expected.yaml under cases/."""

import pytest
import yaml

from expectations import Run
from support import CASES


def every_case():
    for file in sorted(CASES.rglob("expected.yaml")):
        for case in yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            marks = pytest.mark.xfail("falls_short" in case, reason=case.get("falls_short", ""), strict=True)
            yield pytest.param(file.parent, case, id=f"{file.parent.name}/{case['id']}", marks=marks)


@pytest.mark.parametrize(("folder", "case"), list(every_case()))
def test_a_case_gives_what_is_expected(folder, case, monkeypatch):
    monkeypatch.chdir(folder)
    run = Run(case["run"])
    assert [check for check in case["expect"] if not run.holds(check)] == []


@pytest.mark.parametrize(
    "check",
    [
        {"exit": 2},
        {"value": "conditions.max.required_cv", "near": 1},
        {"value": "conditions.nowhere", "equals": None},
        {"count": "/items.*", "min": 2},
        {"absent": "tag"},
        {"finding": {"severity": "error"}},
        {"no_finding": {"status": "pass"}},
        {"no_finding": {"severity": "error"}, "tag": "nobody"},
        {"says": "anything"},
    ],
)
def test_a_false_expectation_does_not_hold(check, monkeypatch):
    monkeypatch.chdir(CASES)
    assert not Run("audit audit/sound.yaml").holds(check)
