"""The editor's script: saving as one types on, and never showing an old result as current."""

from playwright.sync_api import expect

import valvewise
from browsing import assert_accessible
from valvewise.intake.sheets import Upload
from valvewise.project.project import Project


def box(page, label, place="#sheet"):
    return page.locator(place).get_by_label(label, exact=True)


def saved(page):
    expect(page.locator("body:not([data-unsaved])")).to_be_attached()


def steps_of(project):
    return [step.what for step in Project(project.path).state.steps]


def test_a_valve_is_typed_in_by_keyboard_and_nothing_is_lost(page, new_project):
    project = new_project()
    page.goto(project.url)
    page.get_by_label("New tag").fill("FV-1")
    page.keyboard.press("Enter")
    box(page, "Fluid").fill("water")
    page.keyboard.press("Tab")
    for _ in range(3):
        page.keyboard.press("ArrowDown")
    for _ in range(2):
        page.keyboard.press("ArrowUp")
    expect(box(page, "Phase")).to_be_focused()
    page.keyboard.press("Tab")
    saved(page)
    assert steps_of(project)[1:] == ["FV-1: set fluid to water", "FV-1: set phase to liquid"]

    for label, value in {
        "Flow": "52",
        "Inlet pressure": "8",
        "Outlet pressure": "4",
        "Inlet temperature": "30",
    }.items():
        box(page, f"{label} (normal)").fill(value)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("needs a Cv of 30")

    box(page, "Design pressure").fill("abc")
    box(page, "Body material").press_sequentially("316 stainless steel", delay=30)
    expect(page.locator(".refused .mistake")).to_contain_text("'abc' is not")
    expect(box(page, "Body material")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator("#last-step")).to_contain_text("316 stainless steel")
    expect(box(page, "Design pressure")).to_have_value("abc")
    expect(page.locator("[aria-invalid=true]")).to_have_count(1)
    expect(page.locator("body")).to_have_attribute("data-unsaved", "refused")
    assert_accessible(page)
    box(page, "Design pressure").press("Escape")
    saved(page)

    first = page.locator("#questions [name=value]").first
    label, count = first.get_attribute("aria-label"), len(steps_of(project))
    first.press("ArrowDown") if first.evaluate("own => Boolean(own.options)") else first.press_sequentially("15")
    page.keyboard.press("Tab")
    saved(page)
    assert len(steps_of(project)) == count + 1
    expect(box(page, label)).not_to_have_value("")


def test_a_result_is_never_passed_off_as_current(page, example):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(example.url)
    assert_accessible(page)
    page.get_by_role("link", name="30-FV-106").click()
    page.locator(".finding").first.focus()
    expect(page.locator(".lit[data-path='valve.rated_cv']")).to_be_attached()
    expect(page.locator(".lit").first).to_be_in_viewport()

    page.route("**/set", lambda route: route.abort())
    box(page, "Rated Cv").fill("77")
    page.keyboard.press("Enter")
    expect(page.get_by_text("The server does not answer")).to_be_visible()
    assert page.locator("#verdict").evaluate("own => getComputedStyle(own, '::after').content") == '"Not current"'
    expect(page.get_by_role("link", name="audit", exact=True)).to_be_disabled()
    page.unroute("**/set")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#verdict")).to_contain_text("Cv of 77")

    valvewise.project_set(example.path, "30-FV-106", {"conditions.max.temperature": "70 degC"}, by="AB")
    box(page, "Inlet temperature (max)").fill("75")
    page.keyboard.press("Enter")
    expect(page.locator(".refused")).to_contain_text("AB has meanwhile changed this to 70 °C")
    expect(box(page, "Inlet temperature (max)")).to_have_value("75")
    page.keyboard.press("Enter")
    saved(page)
    assert steps_of(example)[-1].endswith("75 °C")

    box(page, "Rated Cv").fill("88")
    with page.expect_request("**/documents/**") as request:
        page.route("**/documents/**", lambda route: route.fulfill(status=204))
        page.get_by_role("link", name="audit", exact=True).click()
    assert "30-FV-106" in request.value.url
    assert steps_of(example)[-1].endswith("88")

    page.set_viewport_size({"width": 390, "height": 800})
    for pane in ("Recommendation", "Sizing", "Reasoning"):
        page.get_by_role("link", name=pane, exact=True).click()
        expect(page.locator("#tabs [aria-current]")).to_have_text(pane)
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
    expect(page.locator("#pane svg").first).to_be_visible()
    assert_accessible(page)


def test_an_answer_that_is_saved_with_enter_counts_as_saved_and_stays_in_its_place(page, new_project):
    project = new_project(
        Upload("a.csv", b"Tag,Fluid,Flow (m3/h),P1 (barg),P2 (barg),Temp (C)\nFV-1,Water,40,6,4,30\n")
    )
    page.goto(f"{project.url}/valves/FV-1?questions=all")
    (answer := box(page, "Design pressure", "#questions")).fill("10")
    page.keyboard.press("Enter")
    expect(box(page, "Design pressure")).to_have_value("10")
    saved(page)
    expect(answer).to_be_focused()
    expect(page.locator("#questions .question").last).not_to_contain_text("Design pressure")


def test_an_open_page_learns_of_a_change_from_elsewhere(page, example):
    page.goto(f"{example.url}/valves/30-FV-106")
    valvewise.project_set(example.path, "30-FV-106", {"valve.rated_cv": "77"})
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("#verdict")).to_contain_text("Cv of 77")

    page.clock.install()  # so that it does not look by itself before the click
    page.goto(f"{example.url}/documents")
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
    valvewise.project_set(example.path, "30-FV-106", {"valve.rated_cv": "88"})
    page.locator("a[href*='/documents/audit.pdf']").click()
    expect(page.get_by_text("The project has changed since this page was shown")).to_be_visible()
    page.clock.resume()
    assert_accessible(page)
    page.get_by_role("link", name="Show it as it is now").click()
    expect(page.locator("#last-step")).to_contain_text("88")
    with page.expect_download():
        page.locator("a[href*='/documents/history.csv']").click()


def test_why_not_rejects_a_type_past_its_limit_and_the_units_switch_as_one(page, new_project):
    steam = b"Tag,Fluid,Flow (kg/h),P1 (barg),P2 (barg),Temp (C),Line size (in)\nPV-1,Steam,20000,40,38,300,6\n"
    page.goto(f"{new_project(Upload('a.csv', steam)).url}/valves/PV-1?pane=recommendation")
    (asking := page.locator("#why-not-valve_type")).get_by_role("combobox").select_option("butterfly")
    asking.get_by_role("button", name="Ask").click()
    expect(asking).to_contain_text("is rejected")
    page.get_by_role("button", name="US units").click()
    expect(box(page, "Inlet pressure (normal)")).to_have_value("580.15")  # 40 bar at 14.5038 psi each
    assert {"barg", "bar", "°C", "kg/h"}.isdisjoint(page.locator("#sheet .unit").all_inner_texts())
