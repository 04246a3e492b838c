import html
import io
import re

import openpyxl
from playwright.sync_api import expect

import valvewise
from valvewise.evaluation.replies import REPLY
from valvewise.intake.sheets import Upload

from .browsing import assert_accessible, settled, text_of

ENQUIRY = b"""Tag,Fluid,Flow (m3/h),Inlet pressure (barg),Outlet pressure (barg),Temperature (C),Leakage class
FV/1,Water,40,6,4,20,V
"""


def offer(name, leakage):
    rows = f"Tag,Valve type,Size (in),Rated Cv,Characteristic,Leakage class\nFV/1,Globe,2,50,Linear,{leakage}\n"
    return ("files", (name, rows.encode()))


def posted(visitor, address, **sent):
    return settled(visitor, visitor.post(address, **sent))


def test_a_deviation_is_accepted_only_as_it_was_seen_and_can_be_withdrawn(visitor, new_project):
    project = new_project(Upload("enquiry.csv", ENQUIRY))
    offers, whose = f"{project.url}/offers", {"tag": "FV/1", "vendor": "A/B <Valves>"}
    posted(visitor, offers, data=whose, files=[offer("first.csv", "IV")])
    page = settled(visitor, visitor.get(f"{offers}/tags/FV%2F1"))
    assert "<Valves>" not in page.text
    what, seen = re.search(
        r'name="what" value="([^"]+)"><input type="hidden" name="seen" value="(Leak[^"]+)"', page.text
    ).groups()
    acceptance = whose | {"what": what, "seen": html.unescape(seen), "reason": "A block valve follows"}

    assert "This also accepts" in text_of(posted(visitor, f"{offers}/accept", data=acceptance))
    assert [each.state for each in valvewise.project_register(project.path).acceptances] == ["in force"]
    posted(visitor, f"{offers}/withdraw", data=acceptance)
    assert not valvewise.project_register(project.path).acceptances

    posted(visitor, offers, data=whose, files=[offer("second.csv", "II")])
    assert "has changed since you saw it" in text_of(posted(visitor, f"{offers}/accept", data=acceptance))
    assert not valvewise.project_register(project.path).acceptances
    assert "No file was chosen" in text_of(visitor.post(offers, data=whose))


def test_a_query_sheet_goes_out_and_its_replies_come_back(visitor, example):
    offers = f"{example.url}/offers"
    sheet = visitor.get(f"{example.url}/documents/queries.xlsx?vendor=arden", headers={"accept": "*/*"})
    book = openpyxl.load_workbook(io.BytesIO(sheet.content))
    heading = next(cell for row in book.active for cell in row if cell.value == REPLY)
    heading.offset(1, 0).value = "Class V costs more"
    book.save(returned := io.BytesIO())
    posted(visitor, offers, data={"vendor": "Arden"}, files=[("files", ("back.xlsx", returned.getvalue()))])
    page = posted(visitor, f"{offers}/reply", data={"vendor": "Arden", "number": 2, "text": "Graphite it is"})
    assert "answered (2)" in text_of(page)
    assert "Class V costs more" in text_of(page)
    assert "Graphite it is" not in text_of(settled(visitor, visitor.get(f"{offers}/vendors/Arden?state=open")))
    assert "Graphite it is" in text_of(settled(visitor, visitor.get(f"{offers}/register")))


def test_a_second_offer_joins_the_first_and_a_valve_is_held(page, new_project):
    project = new_project(Upload("enquiry.csv", ENQUIRY))
    page.goto(f"{project.url}/offers")
    for vendor, leakage in (("Arden", "IV"), ("Brook", "V")):
        name, content = offer("offer.csv", leakage)[1]
        page.get_by_label("Vendor", exact=True).fill(vendor)
        page.get_by_label("The vendor's files").set_input_files(
            {"name": name, "mimeType": "text/csv", "buffer": content}
        )
        page.get_by_role("button", name="Add", exact=True).press("Enter")
        page.get_by_role("link", name="Go on").click()
    expect(page.locator("table.vendors .strong:not(.toned)")).to_have_text(["Brook", "Arden"])
    assert_accessible(page)
    page.get_by_role("link", name="side by side").click()
    arden = page.get_by_role("region", name="Arden")
    arden.locator("summary", has_text="Leakage").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.type("Tight enough\n")
    page.get_by_role("link", name="Go on").click()
    expect(arden).to_contain_text("“Tight enough”")
    assert_accessible(page)
    page.get_by_role("button", name="Hold Brook's valve").click()
    expect(page.locator("#last-step")).to_contain_text("Selected Brook's valve for FV/1")


def test_an_offer_that_cannot_be_read_leads_to_its_columns(visitor, new_project):
    offers = f"{new_project(Upload('enquiry.csv', ENQUIRY)).url}/offers"
    posted(visitor, offers, data={"vendor": "Cole"}, files=[("files", ("odd.csv", b"Zork,Blip\nx,3\ny,4\n"))])
    page = settled(visitor, visitor.get(offers))
    assert (page.status_code, "files/read?file=odd.csv" in page.text) == (200, True)


def test_a_reply_stands_beside_its_point_and_every_format_survives_an_acceptance(visitor, new_project):
    project = new_project(Upload("enquiry.csv", ENQUIRY))
    valvewise.project_add(project.path, Upload(*offer("first.csv", "IV")[1]), vendor="Arden")
    [vendor] = valvewise.compare(project.path).vendors
    [number] = (query.number for query in vendor.queries if query.topic == "valve.leakage_class")
    valvewise.project_reply(project.path, "Arden", number, "Cannot comply")
    page = settled(visitor, visitor.get(f"{project.url}/offers/tags/FV%2F1"))
    assert re.search(r"deviates Leakage class [^.]*\. Arden replied: Cannot comply", text_of(page))

    valvewise.project_accept(project.path, "FV/1", "valve.leakage_class", reason="Block valve", by="AB", vendor="Arden")
    report = valvewise.compare(project.path)
    assert all(valvewise.render_bytes(report, output) for output in ("text", "md", "html", "pdf", "csv", "json"))
    book = openpyxl.load_workbook(io.BytesIO(valvewise.render_bytes(report, "xlsx")))
    assert any(str(cell).startswith("Block valve (approved by AB") for row in book["Deviations"].values for cell in row)


def test_an_offers_figure_that_cannot_be_read_is_retyped_in_that_file_alone(visitor, new_project):
    project = new_project(Upload("enquiry.csv", ENQUIRY))
    content = offer("", "V")[1][1].replace(b",50,", b",5O,")
    valvewise.project_add(project.path, Upload("a.csv", content), vendor="Arden")
    valvewise.project_add(project.path, Upload("b.csv", content.replace(b"Linear", b"EQ%")), vendor="Brook")
    assert "Retype" in text_of(settled(visitor, visitor.get(f"{project.url}/files/read?file=a.csv")))
    typed = {"section": "values", "key": "5O", "field": "valve.rated_cv", "answer": "50"}
    posted(visitor, f"{project.url}/files/place?file=a.csv", data=typed)
    [row] = (each for each in valvewise.compare(project.path).items[0].tabulation if each.label == "Rated Cv")
    assert [text == "50" for text in row.offered] == [True, False]


def test_a_reply_can_close_a_query_on_the_scope_of_an_offer(visitor, example):
    [brook] = (vendor for vendor in valvewise.compare(example.path).vendors if vendor.file == "Brook")
    [number] = (query.number for query in brook.queries if query.topic == "missing_tag")
    assert settled(visitor, visitor.get(f"{example.url}/offers/vendors/Brook")).text.count('name="closes"') == 1
    typed = {"vendor": "Brook", "number": number, "text": "We do not make it", "closes": "yes"}
    assert "took the reply as final" in text_of(posted(visitor, f"{example.url}/offers/reply", data=typed))
