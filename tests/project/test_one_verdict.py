"""However a package's lines come in or change, it has one verdict, and its certificate hides nothing."""

import pytest

import valvewise
from valvewise.intake.sheets import Upload
from valvewise.jobs.projects.packages import project_set_part

HEAD = (
    "Line No.,NPS,Material,Sch,Rating,Design press. (barg),Design temp. (C),Test pack,Length (m),"
    "Gauge EL (m),Low point EL (m),High point EL (m)\n"
)
# It holds 20.5 barg, which B31.3 finds enough for a design pressure of 12 barg, and too little for 16.
LOG = Upload("log.csv", b"Time,Pressure (barg),Water temp (C)\n09:00,20.5,18\n09:10,20.5,18\n09:20,20.5,18\n")


def line(number, pressure, package="TP-01", top=4):
    return f"{number},4,A106 Gr.B,40,150#,{pressure},40,{package},30,0,0,{top}\n"


def lines(name, *rows):
    return Upload(name, (HEAD + "".join(rows)).encode())


@pytest.fixture
def project(tmp_path):
    return tmp_path / "plant.valvewise"


def with_its_log(project, *files):
    valvewise.project_add(project, files, revision="A")
    valvewise.project_add(project, log=LOG, package="TP-01")


def outcomes(project):
    return [item.hydrotest.result.outcome for item in valvewise.hydrotest(project).items]


def certificate(project):
    return " ".join(valvewise.render_certificates(valvewise.hydrotest(project), "text").decode().split())


@pytest.mark.parametrize(
    "files",
    [
        [lines("a.csv", line("P-1", 16)), lines("b.csv", line("P-2", 10))],
        [lines("a.csv", line("P-2", 10)), lines("b.csv", line("P-1", 16))],
        [lines("a.csv", line("P-1", 16), line("P-2", 10, "TP01"))],
        [lines("a.csv", line("P-1", 12)), lines("b.csv", line("P-2", 10, top=40))],  # 3.9 bar of water on 18 barg
    ],
)
def test_the_hardest_part_of_a_package_governs_it(project, files):
    with_its_log(project, *files)
    assert outcomes(project) == ["failed"]
    assert {part.name for part in valvewise.hydrotest(project).items[0].hydrotest.parts} == {"P-1", "P-2"}


def test_two_files_that_contradict_each_other_stop_the_test_until_the_value_is_typed(project):
    with_its_log(project, lines("a.csv", line("P-1", 12), line("P-2", 10)))
    [notice] = valvewise.project_add(project, lines("b.csv", line("P-1", 16))).notices
    assert "'12 barg' in a.csv, F2 and '16 barg' in b.csv, F2" in notice.message
    assert (outcomes(project), valvewise.hydrotest(project).exit_status) == ([], 2)
    valvewise.project_set(project, "TP-01", {"lines.P-1.design_pressure": "12 barg"})
    assert (outcomes(project), valvewise.hydrotest(project).errors) == (["passed"], [])
    assert "is typed as 12 barg. Its files disagree: '12 barg' in a.csv" in certificate(project)


@pytest.mark.parametrize(("first", "later"), [("1O", "l6"), ("11", "l6")])
def test_a_typed_value_does_not_stand_in_for_another_cell_that_cannot_be_read(project, first, later):
    with_its_log(project, lines("a.csv", line("P-1", first), line("P-2", 10)))
    valvewise.project_set(project, "TP-01", {"lines.P-1.design_pressure": "10 barg"})
    assert f"is typed as 10 barg. Its file says: {first}" in certificate(project)
    valvewise.project_add(project, lines("a.csv", line("P-2", 10), line("P-1", first)), revision="B")
    assert outcomes(project) == ["passed"]
    valvewise.project_add(project, lines("a.csv", line("P-1", later), line("P-2", 10)), revision="C")
    assert outcomes(project) == []
    assert [each.now for each in valvewise.project_status(project).conflicts] == [later]


def test_the_certificate_names_a_line_that_was_taken_out(project):
    with_its_log(project, lines("a.csv", line("P-1", 16), line("P-2", 10)))
    project_set_part(project, "TP-01", "lines", "P-1", is_there=False)
    assert "P-1 has been taken out of this package" in certificate(project)


def test_a_line_that_joins_after_the_test_is_not_certified_until_someone_vouches_for_it(project):
    with_its_log(project, lines("a.csv", line("P-1", 12)))
    valvewise.project_add(project, lines("a.csv", line("P-1", 12), line("P-2", 10)), revision="B")
    assert outcomes(project) == ["inconclusive"]
    valvewise.project_set(project, "TP-01", {"lines.P-2.in_logged_test": "yes"})
    assert outcomes(project) == ["passed"]


def test_a_revision_names_the_packages_that_it_drops(project):
    with_its_log(project, lines("a.csv", line("P-1", 12)))
    done = valvewise.project_add(project, lines("b.csv", line("P-9", 5, "TP-09")), revision="B")
    assert done.details[-1].endswith("lack them: TP-01.")


def test_a_height_that_cannot_be_read_is_not_covered_by_another_files(project):
    typed = b"test_package: TP-01\nelevation: {highest: 4O m}\nlines: [{line: P-9, design_pressure: 5 barg}]\n"
    valvewise.project_add(project, [Upload("tp.yaml", typed), lines("a.csv", line("P-1", 12))])
    report = valvewise.hydrotest(project)
    assert (report.items, report.exit_status) == ([], 2)
