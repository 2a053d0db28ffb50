"""The console's journeys in Chromium. GRIDQUOTE_SCREENSHOTS names a folder to keep pictures in."""

import math
import os
import shutil
from datetime import datetime, timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
DESKTOP, PHONE = {"width": 1180, "height": 800}, {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


@pytest.fixture
def visitor(browser, service):
    with browser.new_context(base_url=service.url, viewport=DESKTOP) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        yield page


@pytest.fixture
def page(visitor, service):
    sign_in(visitor, service.key)
    return visitor


def sign_in(page, key):
    page.goto("/console")
    page.get_by_label("Your key").fill(key)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).first.click()


def fill(page, **values):
    """Each name is a field's JSON pointer, with `__` for each inner slash."""
    for name, value in values.items():
        field = page.locator(f"#f-{name.replace('__', '-')}")
        is_select = field.evaluate("field => field.tagName") == "SELECT"
        field.select_option(value) if is_select else field.fill(value)


def check(page, name, *phrases):
    """The page says these things, passes axe-core, and fits a phone."""
    for phrase in phrases:
        expect(page.locator("main")).to_contain_text(phrase)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
    for size in (PHONE, DESKTOP):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]
        if folder := os.environ.get("GRIDQUOTE_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{size['width']}.png", full_page=True)


def test_signing_in_and_out(visitor, service):
    sign_in(visitor, "wrong")
    check(visitor, "sign-in", "not known")
    sign_in(visitor, service.key)
    [cookie] = visitor.context.cookies()
    assert (cookie["secure"], cookie["httpOnly"], cookie["sameSite"]) == (True, True, "Strict")
    assert "default-src 'none'" in visitor.goto("/console").headers["content-security-policy"]
    press(visitor, "Sign out (admin)")
    visitor.context.add_cookies([cookie])
    visitor.goto("/console/quotes")
    expect(visitor.locator("h1")).to_have_text("Sign in")


def test_the_desk_and_search(page):
    check(page, "desk", "Q-000001", "£720.00", "£1,860.00")
    page.get_by_label("Reference, postcode").fill("ph13aq")
    page.get_by_label("Status").select_option("awaiting_payment")
    press(page, "Search")
    check(page, "quotes", "Q-000005")
    expect(page.locator("tbody tr")).to_have_count(1)


def test_a_portal_gets_a_quote_and_accepts_it(visitor, service):
    sign_in(
        visitor, service.call("POST", "/keys", {"role": "portal", "organisation": "web"})["key"]
    )
    check(visitor, "no-quotes", "No quote matches")
    press(visitor, "Get a quote", "link")
    name = "<b>Tŷ Gwyn</b>"
    fill(visitor, applicant__name=name, applicant__email="a@example.com")
    fill(visitor, premises__address="1 Example Road", connection__import_kva="-23")
    fill(visitor, site__cable__0__surface="footpath", site__cable__0__metres="15")
    press(visitor, "Get a quote")
    check(visitor, "apply", "There is a problem")
    expect(visitor.locator("#f-connection-import_kva-error")).to_contain_text("must be from")
    expect(visitor.locator("#f-applicant-name")).to_have_value(name)

    fill(visitor, connection__import_kva="23")
    press(visitor, "Get a quote")
    press(visitor, "Accept the offer", "link")
    fill(visitor, signed_by="A director")
    check(visitor, "accept", name, "£1,860.00")
    press(visitor, "Accept the offer")
    check(visitor, "signed", "Awaiting payment")
    expect(visitor.get_by_text("Record a payment")).to_have_count(0)
    assert visitor.goto(f"/console/quotes/{service.signed['id']}").status == 404
    assert visitor.goto("/console/desk/late").status == 403


def test_a_designer_builds_a_scheme_sees_the_price_and_issues_it(page):
    press(page, "Q-000001", "link")
    press(page, "Design and issue", "link")
    item = {
        "description": "HV cable",
        "work": "extension",
        "cost": "£40,000",
        "contestable": "true",
    }
    fill(page, poc_voltage="hv", **{f"minimum_scheme__items__0__{k}": v for k, v in item.items()})
    press(page, "See the price")
    check(page, "design", "not yet issued", "£49,920.00")
    press(page, "Issue")
    check(page, "issued", "Offered", "£49,920.00")


def test_ops_record_a_payment_but_a_forged_form_cannot(page, service):
    quote = f"/quotes/{service.signed['id']}"
    page.goto(f"/console{quote}/cancel")
    page.locator("main [name=csrf]").evaluate("field => field.value = 'forged'")
    press(page, "Cancel the quote")
    check(page, "forged", "did not come from your own console page")

    page.goto(f"/console{quote}")
    press(page, "Record a payment", "link")
    press(page, "Record a payment")
    check(page, "paid", "Accepted", "Energise")
    assert service.call("GET", quote)["invoices"][0]["paid"] == "1860.00"


def test_a_quote_and_its_queue(page, service):
    page.goto(f"/console/quotes/{service.queue[1]['id']}")
    check(page, "quote", "Who pays for what", "£23,400.00 of £130,000.00", "Schemes considered")
    link = page.get_by_role("link", name="Offer letter (PDF)").get_attribute("href")
    cookie = "{name}={value}".format(**page.context.cookies()[0])
    assert service.http.get(link, headers={"cookie": cookie}).content.startswith(b"%PDF")

    press(page, "Assets", "link")
    check(page, "assets", "sample-grid")
    press(page, "Sample rural 11 kV feeder (made up)", "link")
    check(page, "queue", "Interactive", "300 kVA, conditional")
    press(page, "Change this asset", "link")
    check(page, "edit-asset")
    fill(page, spare_export_kva="2,000")
    press(page, "Save")
    expect(page.locator("main")).to_contain_text("300 kVA, unconditional")


def test_the_calculator_loads_each_published_example_into_its_form(page):
    press(page, "Calculator", "link")
    names = page.locator("#example option").all_text_contents()
    assert len(names) == 32
    for name in names:
        page.get_by_label("Start from a published example").select_option(name)
        press(page, "Load")
        loaded = page.locator("table").first.inner_text()
        press(page, "Work out the price")
        assert page.locator("table").first.inner_text() == loaded, name
    page.goto("/console/calculator?example=Example+4")
    check(page, "calculator", "£62,940.00")


def test_a_curtailment_study(page):
    loads = [0, 0] + [round(600 + 300 * math.sin(index / 7.6)) for index in range(998)]
    start = datetime(2025, 1, 1)
    rows = (f"{start + timedelta(minutes=30 * index)},{kva}\n" for index, kva in enumerate(loads))
    file = {
        "name": "load.csv",
        "mimeType": "text/csv",
        "buffer": f"time,kVA\n{''.join(rows)}".encode(),
    }
    press(page, "Curtailment", "link")
    press(page, "Upload")
    check(page, "upload", "choose one to upload")
    page.locator("#f-file").set_input_files(file)
    press(page, "Upload")
    fill(page, capacity_kva="1000", new_kva="50", offered_kva="10,200")
    press(page, "Work out the limit")
    check(page, "unclear-list", "one number or several")
    fill(page, offered_kva="10, 20")
    press(page, "Work out the limit")
    hours = sum(kva > 870 for kva in loads) * 8.76
    check(page, "study", "runs of zeros", f"{hours:,.2f} hours", "10 kVA; 20 kVA")
    expect(page.get_by_role("img", name="Duration curve")).to_be_visible()


def test_the_api_docs_load_nothing_from_elsewhere(visitor, service):
    elsewhere = []
    visitor.route(
        lambda url: not url.startswith(service.url),
        lambda route: (elsewhere.append(route.request.url), route.abort()),
    )
    visitor.goto("/docs")
    expect(visitor.get_by_text("Apply for an offer or an estimate")).to_be_visible(timeout=60_000)
    assert elsewhere == []
