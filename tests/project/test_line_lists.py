"""A project has one line list: what is placed or corrected in it holds for the valves and for the tests."""

import shlex

import pytest

import valvewise
from valvewise.intake.sheets import Upload
from valvewise.jobs.projects.filing import find_file, place_value, state_role
from valvewise.jobs.projects.reviewing import review
from valvewise.project.project import Project

SHEET = """
tag: FV-1
fluid: {name: water}
conditions: {max: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4 barg, temperature: 30 degC}}
line: {number: 3"-P-101-A1}
valve: {type: globe, size: 2 in, pressure_class: 150, body_material: WCB}
"""
LINES = """Line No.,NPS,Material,Sch,Rating,Design press. (barg),Design temp. (C),Test pack
"3""-P-101-A1",3,A106 Gr.B,40,150#,12,60,TP-1
"4""-P-102-A1",4,A106 Gr.B,40,150#,10,60,TP-1
"""
UNKNOWN = """Qq,Ww,Ee (barg),Rr (C),Tt (m),Yy
"3""-P-101-A1",3,12,60,25,TP-1
"4""-P-102-A1",4,10,60,35,TP-1
"""
PLACINGS = {
    "Qq": "line.number",
    "Ww": "line.size (in)",
    "Ee (barg)": "design.pressure",
    "Rr (C)": "design.temperature",
    "Tt (m)": "line.length",
    "Yy": "line.test_package",
}
PRESSURE = 'lines.3"-P-101-A1.design_pressure'


@pytest.fixture
def project(tmp_path):
    add(path := tmp_path / "plant.valvewise", "fv-1.yaml", SHEET, revision="A")
    return path


def add(project, name, text, **options):
    return valvewise.project_add(project, Upload(name, text.encode()), **options)


def place(project, name, placings):
    for label, path in placings.items():
        place_value(project, find_file(Project(project), name), "columns", label, path)


def reviewed(project, name):
    return review(opened := Project(project), find_file(opened, name))


def values(report):
    return {each.field: each.value for each in report.items[0].inputs}


def errors_in_the_table(project):
    return valvewise.project_status(project).items[0].errors


def test_a_corrected_line_is_what_its_valve_is_checked_against(project):
    add(project, "lines.csv", LINES)
    before = errors_in_the_table(project)
    step = valvewise.project_set(project, "TP-1", {PRESSURE: "30 barg"}).items[0].number
    [taken] = [each for each in valvewise.audit(project).items[0].inputs if each.field == "design.pressure"]
    assert (taken.value, taken.cell) == ("30 barg", "lines.csv, row 2, as edited")
    assert errors_in_the_table(project) > before  # Class 150 holds under 20 barg
    valvewise.project_undo(project, step)
    assert (values(valvewise.audit(project))["design.pressure"], errors_in_the_table(project)) == ("12 barg", before)


def test_a_later_list_outranks_the_correction_that_it_contradicts(project):
    add(project, "lines.csv", LINES)
    valvewise.project_set(project, "TP-1", {PRESSURE: "30 barg"})
    add(project, "lines.csv", LINES.replace(",12,", ",14,"), revision="B")
    assert values(valvewise.audit(project))["design.pressure"] == "14 barg"


def test_retyping_a_cell_clears_its_error_for_the_valves_too(project):
    add(project, "lines.csv", LINES.replace(",12,", ",1Z,"))
    assert valvewise.audit(project).exit_status == 2
    assert reviewed(project, "lines.csv").part == 'lines.3"-P-101-A1'
    valvewise.project_set(project, "TP-1", {PRESSURE: "12 barg"})
    report = valvewise.audit(project)
    assert (report.errors, values(report)["design.pressure"]) == ([], "12 barg")
    assert reviewed(project, "lines.csv").problems == []


def test_a_list_of_unknown_headings_is_placed_once_for_valves_tests_and_later_revisions(project):
    add(project, "a.csv", UNKNOWN, keeps_any_table=True)
    if find_file(Project(project), "a.csv").role != "lines":
        state_role(project, find_file(Project(project), "a.csv"), "lines")
    assert {each.key for each in reviewed(project, "a.csv").to_place} >= PLACINGS.keys() - {"Qq"}
    place(project, "a.csv", PLACINGS)
    assert reviewed(project, "a.csv").to_place == []
    assert [item.tag for item in valvewise.audit(project).items] == ["FV-1"]
    assert values(valvewise.audit(project))["design.pressure"] == "12 barg"
    of_the_test = values(valvewise.hydrotest([project, "TP-1"]))
    assert (of_the_test[PRESSURE], of_the_test['lines.4"-P-102-A1.length']) == ("12 barg", "35 m")
    add(project, "b.csv", UNKNOWN.replace(",12,", ",13,"), revision="B")
    assert values(valvewise.audit(project))["design.pressure"] == "13 barg"


@pytest.mark.parametrize("path", ["design.minimum_temperature", "valve.rated_cv", "line.length"])
def test_a_column_that_does_not_fit_is_refused(project, path):
    add(project, "lines.csv", LINES.replace("pack\n", "pack,Uu\n").replace("TP-1\n", "TP-1,red\n"))
    with pytest.raises(valvewise.InputError, match="cannot be placed"):
        place(project, "lines.csv", {"Uu": path})


def test_a_class_tables_column_is_placed(project):
    add(project, "lines.csv", LINES)
    add(project, "classes.csv", "Piping class,Rating,Material,Zz\nA1,150#,A106 Gr.B,A351 CF8M\nB1,300#,A106 Gr.B,WCB\n")
    place(project, "classes.csv", {"Zz": "line.valve_body"})
    assert valvewise.audit(project).items[0].finding("line-body").status == "fail"


def test_the_projects_mapping_places_a_line_lists_heading(project):
    mapping = Upload("map.yaml", b"Zz: design.pressure (barg)\nUu: valve.rated_cv\n")
    add(project, "lines.csv", LINES.replace("Design press. (barg)", "Zz"), mapping=mapping)
    assert values(valvewise.audit(project))["design.pressure"] == "12 barg"
    assert values(valvewise.hydrotest(project))[PRESSURE] == "12 barg"


def test_the_export_has_the_list_as_it_is_placed_and_corrected(project, tmp_path):
    add(project, "lines.csv", LINES)
    valvewise.project_set(project, "TP-1", {PRESSURE: "30 barg"})
    valvewise.project_export(project, folder := tmp_path / "out")
    command = next(line for line in (folder / "README.txt").read_text().splitlines() if "valvewise audit" in line)
    _, _, valves, _, lines = shlex.split(command)
    plain = valvewise.audit(folder / valves, lines=folder / lines)
    assert values(plain)["design.pressure"] == "30 barg"
    assert plain.items[0].verdict == valvewise.audit(project).items[0].verdict


def test_a_line_with_no_rating_takes_that_of_its_class_into_its_test(tmp_path):
    project = tmp_path / "no valves.valvewise"
    add(project, "lines.csv", LINES.replace("Rating,", "").replace("150#,", ""))
    assert valvewise.hydrotest(project).items[0].hydrotest.maximum_test_pressure_barg > 100  # only the pipe's wall
    add(
        project,
        "classes.csv",
        "Piping class,Rating,Material,Valve body\nA1,150#,A106 Gr.B,WCB\nB1,300#,A106 Gr.B,WCB\n",
    )
    [item] = valvewise.hydrotest(project).items
    assert item.hydrotest.maximum_test_pressure_barg == pytest.approx(31.03, abs=0.01)  # 450 psig, by B16.5
    assert {each.cell for each in item.inputs if each.source == "classes"} == {"classes.csv, B2"}


def test_page_one_and_the_certificate_tell_of_a_value_that_was_typed_over_the_line_lists(project):
    add(project, "lines.csv", LINES)
    valvewise.project_set(project, "TP-1", {PRESSURE: "9 barg"})
    pack = valvewise.render_as(valvewise.hydrotest(project), "html")
    assert pack.count("is typed as 9 barg. Its file says: 12 barg.") == 2


def test_a_line_that_is_corrected_after_a_revision_marks_its_valves_sheet(project):
    add(project, "lines.csv", LINES)
    add(project, "fv-1.yaml", SHEET, revision="B")
    valvewise.project_set(project, "TP-1", {PRESSURE: "14 barg"})
    form = valvewise.datasheet(project).items[0].form
    rows = (row for rows in (form.service, *form.blocks.values()) for row in rows)
    assert "design.pressure" in {row.field for row in rows if row.is_revised}
