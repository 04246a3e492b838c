from playwright.sync_api import expect

import valvewise
from valvewise.intake.sheets import Upload
from valvewise.jobs.projects.example import example_file
from valvewise.jobs.projects.packages import project_set_part

from .browsing import assert_accessible, settled, text_of

LINES = """Line No.,NPS,Material,Sch,Flange rating,Design press. (barg),Design temp. (°C),Test pack no.
P-1.1,4,A106 Gr.B,40,300#,20,40,TP/1
P-2,3,A106 Gr.B,40,300#,{},40,TP/1
"""


def line_list(pressure=10):
    return Upload("lines.csv", LINES.format(pressure).encode())


def planned(project):
    """Return the names of the parts and the least test pressure, which B31.3 puts at 1.5 times the design's."""
    [test] = (item.hydrotest for item in valvewise.hydrotest(project.path).items)
    return [part.name for part in test.parts], round(test.minimum_test_pressure_barg, 1)


def test_a_line_is_taken_out_for_good_and_comes_back_as_its_file_has_it(new_project):
    project = new_project(line_list())
    valvewise.project_set(project.path, "TP/1", {"lines.P-1.1.design_pressure": "22 barg"})
    assert planned(project) == (["P-1.1", "P-2"], 33)
    project_set_part(project.path, "tp/1", "lines", "p-1.1", is_there=False)
    valvewise.project_add(project.path, line_list(12), revision="B")
    assert planned(project) == (["P-2"], 18)
    assert not valvewise.project_status(project.path).conflicts
    project_set_part(project.path, "TP/1", "lines", "P-1.1")
    assert planned(project) == (["P-1.1", "P-2"], 30)


def test_a_faulty_cell_of_a_line_list_is_retyped_in_its_own_line(visitor, new_project):
    project = new_project(line_list("3O"))
    assert "to correct" in text_of(settled(visitor, visitor.get(f"{project.url}/tests")))
    page = settled(visitor, visitor.get(address := f"{project.url}/tests/TP%2F1"))
    assert "There is no pack" in text_of(page)
    assert 'value="3O"' in page.text
    assert "/documents/packs" not in page.text
    typed = {"tag": "TP/1", "path": "lines.P-2.design_pressure", "value": "30", "unit": "barg", "back": address}
    assert "45 barg" in text_of(settled(visitor, visitor.post(f"{project.url}/set", data=typed)))


def test_only_a_log_that_passes_on_the_present_inputs_has_a_certificate(visitor, new_project):
    project, log = new_project(example_file("lines.csv")), example_file("log-tp-01.csv")
    address, program = f"{project.url}/tests/TP-01", {"accept": "*/*"}
    settled(
        visitor,
        visitor.post(f"{project.url}/tests/files", data={"package": "TP-01"}, files={"files": (log.name, log.content)}),
    )
    page = settled(visitor, visitor.get(address))
    assert all(words in page.text for words in ("Passed", "<svg", "certificates.pdf"))
    assert "No code is named, so this is judged by B31.3." in text_of(page)
    assert "procedure.hold_time" not in text_of(page)
    assert "Passed" not in visitor.get(f"{project.url}/documents/packs.txt?tag=TP-01", headers=program).text
    assert "TP-02" not in visitor.get(f"{project.url}/documents/records.txt", headers=program).text
    assert "TP-01" in visitor.get(f"{project.url}/documents/certificates.txt", headers=program).text

    valvewise.project_set(project.path, "TP-01", {'lines.3"-HW-3006-A1.design_pressure': "15 barg"})  # 22.5 is needed
    page = settled(visitor, visitor.get(address))
    assert "so there is no certificate" in text_of(page)
    assert "certificates.pdf" not in page.text
    assert visitor.get(f"{project.url}/documents/certificates.txt", headers=program).status_code == 422


def test_an_instrument_that_cannot_be_read_keeps_what_was_typed(visitor, new_project):
    project = new_project(line_list())
    address, gauge = f"{project.url}/tests/instruments", ["PG-1", "pressure", "S 77"]
    page = settled(visitor, visitor.post(address, data={"package": "TP/1", "value": [*gauge, "lots"]}))
    assert (page.status_code, 'value="S 77"' in page.text) == (422, True)
    page = settled(visitor, visitor.post(address, data={"package": "TP/1", "value": [*gauge, "60 barg"]}))
    assert "PG-1, pressure, S 77, 60 barg" in text_of(page)


def test_a_typed_packages_pack_always_belongs_to_the_inputs_on_show(page, new_project):
    def enter(label, text):
        page.get_by_role("textbox", name=label, exact=True).first.fill(text)
        page.keyboard.press("Enter")

    page.goto(f"{new_project().url}/tests")
    enter("Name", "TP-9")
    enter("Its number or tag", "6-P-1")
    for label, text in {"Line size": "6", "Design temperature": "40", "Design pressure": "30"}.items():
        enter(label, text)
    pack = page.locator("#judged")
    expect(pack).to_contain_text("45 barg")
    enter("Design pressure", "abc")
    expect(page.locator("body")).to_have_attribute("data-unsaved", "refused")
    expect(page.get_by_role("link", name="Pack, PDF")).to_be_disabled()
    enter("Design pressure", "15")
    page.get_by_role("button", name="US units").click()
    expect(pack).to_contain_text("326")  # 22.5 bar × 14.504
    expect(page.locator("#inputs")).not_to_contain_text("barg")
    assert_accessible(page)

    # A long download goes by way of its own page, and this one is made to.
    page.get_by_role("link", name="Pack, PDF").evaluate("link => link.href = link.href.replace('pdf?', 'pdf/ready?')")
    with page.expect_download() as download:
        page.get_by_role("link", name="Pack, PDF").click()
    assert download.value.suggested_filename.endswith("Test packs TP-9.pdf")
    expect(page.get_by_text("The document is ready")).to_be_visible()
    page.go_back()
    page.get_by_role("button", name="Remove 6-P-1").click()
    expect(page.get_by_text("Add the first line")).to_be_visible()
    expect(pack).not_to_contain_text("326")


def test_a_faulty_cell_is_not_laid_at_a_line_whose_cell_is_blank(new_project):
    project = new_project(Upload("lines.csv", LINES.format("3O").replace("300#,20", "300#,").encode()))
    project_set_part(project.path, "TP/1", "lines", "P-1.1", is_there=False)
    assert not valvewise.hydrotest(project.path).items
    valvewise.project_set(project.path, "TP/1", {"lines.P-2.design_pressure": "30 barg"})
    assert planned(project) == (["P-2"], 45)
