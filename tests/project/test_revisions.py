"""A project through its revisions: changes, held valves, edits, acceptances, the cache and the export."""

import json
import shlex
import shutil

import pytest
import yaml

import valvewise
from expectations import Run
from support import CASES
from valvewise.intake.sheets import Upload
from valvewise.jobs.audit import Audit
from valvewise.project.memory import Memory

FILES, LISTS = CASES / "projects", CASES / "requirements"
HEAD = "Tag,Fluid,Max flow (m3/h),Max P1 (barg),Max P2 (barg),Temperature (degC),Line size (in),Fail action\n"
AMINE = "21-FV-1016"


def table(name, *rows):
    return Upload(name, (HEAD + "".join(f"{row}\n" for row in rows)).encode())


def water(tag="FV-1", flow=30, action="FC"):
    return f"{tag},Water,{flow},6,4,20,3,{action}"


def value(project, field, tag="FV-1"):
    [item] = valvewise.read([project, tag]).items
    return next((entry.value for entry in item.inputs if entry.field == field), None)


@pytest.fixture
def project(tmp_path):
    return tmp_path / "unit.valvewise"


@pytest.fixture
def plant(project):
    """The amine unit at revision B, with its lines, four of a vendor's valves, and an edit."""
    valvewise.project_add(
        project, [FILES / "process-rev-a.xlsx", LISTS / "lines.csv", LISTS / "classes.csv"], revision="A"
    )
    valvewise.project_add(
        project, FILES / "offer-a.csv", vendor="North", site=Upload("site.yaml", b"installation: {freezing: true}")
    )
    valvewise.project_select(project, vendor="north")
    valvewise.project_set(project, "21fv1003", ["conditions.min.flow=80 m3/h"])
    valvewise.project_add(project, FILES / "process-rev-b.xlsx", revision="B")
    return project


def test_files_are_told_apart_by_what_they_hold(project):
    files = [
        LISTS / "classes.csv",
        LISTS / "lines.csv",
        LISTS / "on-lines.yaml",
        CASES / "hydrotest" / "hot-gas-line.yaml",
    ]
    assert [line.split(": ")[1] for line in valvewise.project_add(project, files).details] == [
        "8 piping classes.",
        "30 lines.",
        "3 valves.",
        "1 test package.",
    ]
    assert len(valvewise.hydrotest(project, eager_up_to=0).items) == 14


def test_a_revision_keeps_the_lists_that_it_does_not_replace_and_a_new_line_list_is_a_change(project):
    valvewise.project_add(project, [LISTS / "on-lines.yaml", LISTS / "lines.csv"], revision="A")
    raised = (LISTS / "lines.csv").read_text(encoding="utf-8").replace("40,300#,12,100", "40,300#,30,100")
    valvewise.project_add(project, Upload("lines-b.csv", raised.encode()), revision="B")
    [change] = valvewise.project_changes(project).items
    assert (change.tag, [(f.field, f.was, f.now) for f in change.fields]) == (
        AMINE,
        [("design.pressure", "12 barg", "30 barg")],
    )


def test_an_old_revision_takes_no_more_files_and_can_be_compared_with(project):
    for name, flow in zip("ABC", (30, 40, 40), strict=True):
        valvewise.project_add(project, table("list.csv", water(flow=flow)), revision=name)
    assert valvewise.project_changes(project).items == []
    assert valvewise.project_changes(project, since="a").items[0].fields[0].was == "30 m³/h"
    with pytest.raises(valvewise.InputError, match="which C has replaced"):
        valvewise.project_add(project, table("more.csv", water("FV-2")), revision="A")


def test_the_same_figure_in_the_same_unit_is_compared_exactly(project):
    for name, flow in (("A", 3000), ("B", 3001)):
        valvewise.project_add(project, table("list.csv", water(flow=flow)), revision=name)
    assert len(valvewise.project_changes(project).items) == 1


def test_each_file_keeps_its_own_meaning_of_an_unmarked_pressure(project):
    for name, basis, inlet in (("A", "gauge", 6), ("B", "absolute", 7.01325)):
        content = f"Tag,Max flow (m3/h),P1 (bar),dP (bar)\nFV-1,30,{inlet},2\nFV-2,30,{inlet},2\n"
        valvewise.project_add(project, Upload("list.csv", content.encode()), revision=name, pressures=basis)
    assert valvewise.project_changes(project).items == []
    assert value(project, "conditions.max.inlet_pressure") == "6 barg"


def test_a_selected_valve_is_not_displaced_by_a_sheet_that_only_repeats_itself(project):
    def sheet(size):
        return Upload("list.csv", f"{HEAD[:-1]},Valve type,Valve size (in)\n{water()},Globe,{size}\n".encode())

    valvewise.project_add(project, sheet(3), revision="A")
    valvewise.project_add(
        project, Upload("bid.csv", b"Tag,Valve type,Valve size (in),Rated Cv\nFV-1,Globe,2,46\n"), vendor="North"
    )
    valvewise.project_select(project, vendor="North")
    valvewise.project_add(project, sheet(3), revision="B")
    assert value(project, "valve.size") == "2 in"
    assert (
        "replaced the one that was selected for FV-1 (North)"
        in valvewise.project_add(project, sheet(4), revision="C").details[-1]
    )
    valvewise.project_add(project, table("list.csv", water()), revision="D")
    assert value(project, "valve.size") == "4 in"


def test_a_sheet_joins_the_process_data_of_its_tag_unless_they_disagree(project):
    valvewise.project_add(project, table("list.csv", water(), water("FV-2")))
    sheets = "Tag,Max flow (m3/h),Valve type,Valve size (in),Rated Cv\nFV 1,30,Globe,2,46\nFV 2,55,Globe,2,46\n"
    valvewise.project_add(project, Upload("sheets.csv", sheets.encode()))
    first, *twins = valvewise.audit(project).items
    assert first.finding("rated-cv-sufficient").status == "pass"
    assert [
        any(found.topic == "plant" and found.severity != "advice" for found in item.failures) for item in twins
    ] == [True, True]


def test_a_vendors_noise_holds_only_for_the_data_that_it_was_given(project):
    valvewise.project_add(project, table("list.csv", water()), revision="A")
    offer = f"{HEAD[:-1]},Valve type,Valve size (in),Rated Cv,Max predicted noise (dBA)\n{water()},Globe,2,46,66\n"
    valvewise.project_add(project, Upload("bid.csv", offer.encode()), vendor="North")
    valvewise.project_select(project, vendor="North")
    assert value(project, "conditions.max.stated_noise") == "66 dBA"
    valvewise.project_add(project, table("list.csv", water(flow=35)), revision="B")
    assert value(project, "conditions.max.stated_noise") is None


def test_a_fault_that_was_there_before_asks_for_action_once_it_is_worse(project):
    valvewise.project_add(project, table("list.csv", water(flow=60)), revision="A")
    valvewise.project_add(
        project, Upload("bid.csv", b"Tag,Valve type,Valve size (in),Rated Cv\nFV-1,Globe,2,46\n"), vendor="North"
    )
    valvewise.project_select(project, vendor="North")
    valvewise.project_add(project, table("list.csv", water(flow=59)), revision="B")
    [change] = valvewise.project_changes(project).items
    assert (change.action, [failure.rule for failure in change.standing]) == ("keep", ["rated-cv-sufficient"])
    assert "has an error" in change.why
    valvewise.project_add(project, table("list.csv", water(flow=300)), revision="C")
    assert valvewise.project_changes(project).items[0].action == "reselect"
    valvewise.project_add(project, table("list.csv", water(flow=30)), revision="D")
    assert valvewise.project_changes(project).items[0].cleared


def test_an_edit_carries_forward_until_a_revision_contradicts_it_and_neither_value_is_lost(project):
    valvewise.project_add(project, table("list.csv", water()), revision="A")
    valvewise.project_set(project, "fv 1", ["conditions.max.flow=33 m3/h"], by="AB")
    valvewise.project_add(project, table("list.csv", water(action="FO")), revision="B")
    assert value(project, "conditions.max.flow") == "33 m³/h"
    valvewise.project_add(project, table("list.csv", water(flow=40, action="FO")), revision="C")
    [conflict] = valvewise.project_changes(project).items[0].conflicts
    assert (conflict.was, conflict.edited, conflict.now, conflict.by) == ("30 m3/h", "33 m3/h", "40 m3/h", "AB")
    assert value(project, "conditions.max.flow") == "40 m³/h"
    assert "edited to '33 m3/h'" in str(valvewise.audit(project).notices)
    valvewise.project_set(project, "FV-1", ["conditions.max.flow=33 m3/h"])
    assert (value(project, "conditions.max.flow"), valvewise.project_status(project).conflicts) == ("33 m³/h", [])
    valvewise.project_set(project, "FV-1", withdraw=["conditions.max.flow"])
    assert value(project, "conditions.max.flow") == "40 m³/h"


def test_a_cell_that_cannot_be_read_is_mended_by_an_edit(project):
    added = valvewise.project_add(project, table("list.csv", water(flow="26OO"), water("FV-2")))
    assert "26OO" in str(added.errors)
    assert [item.outcome == "unreadable" for item in valvewise.project_status(project).items] == [True, False]
    valvewise.project_set(project, "FV-1", ["conditions.max.flow=26 m3/h"])
    report = valvewise.audit(project)
    assert (report.errors, len(report.items)) == ([], 2)


@pytest.mark.parametrize("change", ["conditions.max.flow=abc", "valve.colour=red", "tag=FV-2"])
def test_an_edit_that_cannot_be_used_changes_nothing(project, change):
    valvewise.project_add(project, table("list.csv", water()))
    with pytest.raises(valvewise.InputError):
        valvewise.project_set(project, "FV-1", ["fluid.name=Brine", change])
    assert len(valvewise.project_history(project).items) == 1


def test_a_valve_can_be_typed_in_removed_and_brought_back(project):
    valvewise.project_set(project, "PV-7", {"fluid.name": "Air"}, is_new=True)
    valvewise.project_set(project, "site", ["installation.freezing=yes"])
    assert value(project, "installation.freezing", "PV-7") == "yes"
    valvewise.project_remove(project, "PV-7")
    assert valvewise.project_status(project).items == []
    valvewise.project_undo(project)
    assert value(project, "fluid.name", "PV-7") == "Air"


def test_any_step_can_be_undone_and_so_can_the_undoing(project):
    valvewise.project_add(project, table("list.csv", water()), revision="A", by="AB")
    valvewise.project_add(project, table("list.csv", water(flow=40)), revision="B")
    valvewise.project_set(project, "FV-1", ["fluid.name=Brine"])
    valvewise.project_undo(project, 2, by="CD")
    assert (value(project, "conditions.max.flow"), value(project, "fluid.name")) == ("30 m³/h", "Brine")
    valvewise.project_undo(project, 4)
    valvewise.project_undo(project)
    assert (value(project, "conditions.max.flow"), value(project, "fluid.name")) == ("40 m³/h", "Water")
    steps = valvewise.project_history(project).items
    assert [step.is_undone for step in steps] == [False, False, True, True, False, False]
    assert (steps[0].by, steps[3].by) == ("AB", "CD")


def test_an_edit_of_a_held_valve_is_the_valves_and_goes_with_it(project):
    valvewise.project_add(project, table("list.csv", water()))
    valvewise.project_select(project)
    valvewise.project_set(project, "FV-1", ["valve.body_material=Monel"])
    assert value(project, "valve.body_material") == "Monel"
    assert valvewise.project_select(project).items == []
    valvewise.project_select(project, "FV-1")
    assert value(project, "valve.body_material") != "Monel"


def steam(**fields):
    return yaml.safe_load((FILES / "steam-a.yaml").read_text(encoding="utf-8"))[0] | fields


@pytest.mark.parametrize(("bound", "holds"), [("95 dBA", True), ("87 dBA", False), ("95 m3/h", False)])
def test_a_files_own_waiver_holds_up_to_its_bound(bound, holds):
    """The valve makes 90 dBA, as cases/projects/expected.yaml says."""
    [item] = valvewise.audit(steam(waivers=[{"rule": "noise-limit", "reason": "Unmanned", "up_to": bound}])).items
    found = item.finding("noise-limit")
    assert (bool(found.waiver), bool(found.lapsed_waiver), item.verdict.waived) == (holds, not holds, holds)


@pytest.mark.parametrize(
    ("rule", "change", "holds"),
    [
        ("noise-limit", "conditions.max.flow=13000 kg/h", True),
        ("noise-limit", "design.allowable_noise=75 dBA", False),
        ("required-valve-type", "line.insulation=50 mm", True),
        ("required-valve-type", "valve.type=cage_globe", False),
    ],
)
def test_an_acceptance_lapses_when_its_figure_is_further_past_the_limit_or_its_fields_change(
    project, rule, change, holds
):
    valvewise.project_add(project, Upload("a.json", json.dumps(steam(requirements={"valve_type": "angle"})).encode()))
    valvewise.project_accept(project, "21-FV-1005", rule, reason="Agreed", by="AB")
    valvewise.project_set(project, "21-FV-1005", [change])
    found = valvewise.audit(project).items[0].finding(rule)
    assert (bool(found.waiver), bool(found.lapsed_waiver)) == (holds, not holds)
    assert len(valvewise.project_status(project).items[0].lapsed) == (not holds)


def test_only_a_failure_can_be_accepted(project):
    valvewise.project_add(project, FILES / "steam-a.yaml")
    with pytest.raises(valvewise.InputError, match=r"can be accepted:\s+noise-limit: .* noise is 89"):
        valvewise.project_accept(project, "21-FV-1005", "rated-cv-sufficient", reason="Agreed", by="AB")


def test_a_baseline_matches_tags_whatever_their_spelling():
    changes = valvewise.audit(steam(tag="21fv 1005"), baseline=valvewise.audit(steam())).changes
    assert (changes.added_tags, changes.removed_tags, changes.new) == ([], [], [])


def as_json(report):
    return json.loads(valvewise.render_as(report, "json"))["items"]


@pytest.mark.parametrize("eager_up_to", [None, 0])
def test_a_remembered_result_is_that_of_a_run_with_no_memory_and_only_what_changed_is_judged(
    plant, monkeypatch, eager_up_to
):
    judged, infer = [], Audit.infer
    monkeypatch.setattr(Audit, "infer", lambda job, survey: judged.append(survey.model.tag) or infer(job, survey))
    valvewise.project_undo(plant)
    valvewise.audit(plant, eager_up_to=eager_up_to)
    valvewise.project_undo(plant, 6)
    judged.clear()
    remembered = valvewise.audit(plant, eager_up_to=eager_up_to)
    changed = {item.tag for item in valvewise.project_changes(plant).items if item.change != "removed"}
    assert set(judged) == changed | {"21-PV-1009B"}  # whose twin has changed
    assert as_json(remembered) == as_json(valvewise.audit(Upload(plant.name, plant.read_bytes()), site={}))


def test_one_valve_alone_is_judged_as_it_is_in_its_plant(plant):
    whole = {item["tag"]: item for item in as_json(valvewise.audit(plant))}
    for tag in ("21-PV-1009B", "21-FV-1011"):
        [alone] = as_json(valvewise.audit([plant, tag]))
        assert alone["findings"] == whole[tag]["findings"]


def test_a_damaged_cache_costs_only_time(plant):
    before = valvewise.project_status(plant)
    path = Memory(plant)._path
    path.write_bytes(path.read_bytes()[:5000] + b"\x07" * 9000)
    assert valvewise.project_status(plant) == before


def test_the_export_gives_the_same_verdicts_and_the_files_as_they_were(plant, tmp_path, monkeypatch):
    valvewise.project_accept(plant, "21-FV-1011", "rated-cv-sufficient", reason="For a month", by="AB")
    valvewise.project_export(plant, folder := tmp_path / "plain")
    assert (folder / "revisions" / "A" / "process-rev-a.xlsx").read_bytes() == (
        FILES / "process-rev-a.xlsx"
    ).read_bytes()
    monkeypatch.chdir(folder)
    lines = (folder / "README.txt").read_text(encoding="utf-8").splitlines()
    commands = {words[1]: words[1:] for line in lines if line.startswith(" ") and (words := shlex.split(line))}

    def verdicts(report):
        return [
            (item["tag"], item["verdict"], [(o["verdict"], o["compliance"]) for o in item["offers"]])
            for item in report["items"]
        ]

    for job in ("audit", "compare", "hydrotest"):
        assert verdicts(Run(shlex.join(commands[job])).report) == verdicts(Run(shlex.join([job, str(plant)])).report)
    with pytest.raises(valvewise.InputError, match="not empty"):
        valvewise.project_export(plant, folder)


def test_a_project_is_whole_when_it_is_moved_away_from_its_files(project, tmp_path):
    shutil.copytree(LISTS, folder := tmp_path / "given")
    valvewise.project_add(project, folder / "services.yaml", profile=folder / "company.yaml")
    shutil.rmtree(folder)
    moved = project.rename(tmp_path / "moved.valvewise")
    assert valvewise.recommend([moved, AMINE]).items[0].recommendation["body_material"].value.startswith("CF")


@pytest.mark.parametrize("command", ["status", "changes", "history"])
def test_a_projects_reports_survive_json_and_suit_every_format(plant, command):
    result = getattr(valvewise, f"project_{command}")(plant)
    stored = Upload("result.json", valvewise.render_bytes(result, "json"))
    assert valvewise.render(stored) == valvewise.render_bytes(result, "text")
    for output in ("html", "md", "csv"):
        assert "21-FV-1007" in valvewise.render_as(result, output)
    assert valvewise.render_bytes(result, "pdf").startswith(b"%PDF")
    assert valvewise.render_bytes(result, "xlsx").startswith(b"PK")
    assert "could not be shown" not in valvewise.render_as(result, full=True)


def test_a_service_with_only_a_flow_and_its_pressures_gets_a_valve_to_confirm(project):
    valvewise.project_add(project, Upload("list.csv", f"{HEAD}FV-1,Water,40,6,4,30,,\n".encode()))
    valvewise.project_select(project)
    [item] = valvewise.audit(project).items
    assert item.finding("rated-cv-sufficient").status != "fail"
    assert "valve.type" in [entry.field for entry in item.inputs if entry.confirm]


def test_a_file_that_joins_a_revision_keeps_the_valves_that_it_had_from_the_one_before(project):
    valvewise.project_add(project, [table("a.csv", water("FV-1")), table("b.csv", water("FV-2"))], revision="A")
    valvewise.project_add(project, LISTS / "lines.csv", revision="B")
    valvewise.project_add(project, table("c.csv", water("FV-2", 35), water("FV-3")))
    assert sorted(item.tag for item in valvewise.project_status(project).items) == ["FV-1", "FV-2", "FV-3"]
    assert value(project, "conditions.max.flow", "FV-2") == "35 m³/h"
    done = valvewise.project_add(project, table("d.csv", water("FV-3")), revision="C")
    assert done.details[-1].endswith("lack them: FV-1 and FV-2.")


def test_new_data_for_the_same_tags_with_no_revision_are_asked_about(project):
    valvewise.project_add(project, table("a.csv", water("FV-1"), water("FV-2")))
    [notice] = valvewise.project_add(project, table("b.csv", water("FV-1", 60), water("FV-2"))).notices
    assert notice.message.startswith("has other data for FV-1 than another file of revision 0")


def test_a_valve_that_is_kept_with_an_error_is_not_shown_as_a_pass(project):
    valvewise.project_add(project, table("a.csv", water()), revision="A")
    valvewise.project_select(project)
    valvewise.project_set(project, "FV-1", {"valve.rated_cv": "5"})
    valvewise.project_add(project, table("a.csv", water(flow=29)), revision="B")
    page = valvewise.render_as(changes := valvewise.project_changes(project), "html")
    assert changes.items[0].action == "keep"
    assert ('class="badge pass"' in page, "Kept with an error from before: 1" in page) == (False, True)
