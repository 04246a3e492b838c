"""Many valves at once: workers, progress and the comparison with an earlier revision."""

import pytest

import valvewise
from support import CASES, CONDENSATE, SOUND, nest, random_fields


def test_workers_give_the_same_report_and_progress_reaches_the_end():
    sheets, seen = [nest(random_fields(seed) | {"tag": f"V-{seed}"}) for seed in range(45)], []
    shared = valvewise.audit(sheets, brief=True, workers=2, progress=lambda done, total: seen.append((done, total)))
    assert shared == valvewise.audit(sheets, brief=True)
    assert seen == [(done, 45) for done in range(1, 46)]


def test_a_baseline_shows_what_is_new_fixed_and_merely_no_longer_judged(tmp_path):
    old = tmp_path / "old.json"
    old.write_text(valvewise.render_as(valvewise.audit([nest(CONDENSATE), nest(SOUND)]), "json"), encoding="utf-8")
    revised = CONDENSATE | {"valve.body_material": "WC6", "installation.distance_to_flash_tank": None}
    report = valvewise.audit([nest(revised), nest(SOUND | {"valve.rated_cv": 45})], baseline=old)
    changes = report.changes
    assert [(change.tag, change.rule) for change in changes.new] == [("FV-101", "capacity-margin")]
    assert [change.rule for change in changes.fixed] == ["commandment-10"]
    assert [change.rule for change in changes.unconfirmed] == ["commandment-03"]
    for output in ("text", "md", "html"):
        assert "1 new, 1 fixed, 1 no longer judged" in " ".join(valvewise.render_as(report, output).split())


def test_a_valve_that_has_left_the_list_is_not_fixed():
    changes = valvewise.audit(nest(SOUND), baseline=valvewise.audit([nest(CONDENSATE), nest(SOUND)])).changes
    assert (changes.fixed, changes.removed_tags) == ([], [CONDENSATE["tag"]])


def test_a_file_that_is_no_baseline_is_refused():
    with pytest.raises(valvewise.InputError, match="is not a baseline"):
        valvewise.audit(nest(SOUND), baseline=CASES / "audit" / "sound.yaml")


def test_the_html_summary_has_the_worst_valve_first():
    html = valvewise.render_as(valvewise.audit([nest(SOUND), nest(CONDENSATE)]), "html")
    assert html.index(f">{CONDENSATE['tag']}</a>") < html.index(">FV-101</a>") < html.index("Findings by rule")
