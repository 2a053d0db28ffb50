"""A planner sets their own standards and marks an area as modelled, in Chromium."""

import pytest
from person import person


@pytest.mark.parametrize(
    ("title", "field", "value"),
    [
        ("Change the limits that networks are held to", "tolerance/voltage_percent", "0.25"),
        ("Change the design standards", "margins/new_cable_loading_percent", "75"),
        ("Change the earthing, fuses and fault currents", "highest_loop_ohms", "0.25"),
    ],
)
def test_a_standard_is_changed_on_its_own_page(browser, service, title, field, value):
    with person(browser, service, service.key) as admin:
        admin.follow("Settings")
        admin.follow(title)
        admin.sees(field.split("/")[0])
        box = admin.page.locator(f"[name$='/{field}']")
        box.fill(value)
        admin.press("Continue")
        admin.press(f"Yes, {title[0].lower()}{title[1:]}")
        admin.follow("Settings")
        admin.follow(title)
        assert box.input_value() == value


def test_an_area_is_marked_as_wholly_modelled(browser, service):
    with person(browser, service, service.key) as admin:
        admin.follow("Settings")
        admin.follow("Mark an area as wholly modelled")
        admin.sees("areas", "There are none yet")
        admin.fill({"Name of the area": "dale", "Its corners": "56.1, -3.1\nup north"})
        admin.press("Mark an area as wholly modelled")
        admin.reads("up north")
        admin.fill({"Its corners": "56.1, -3.1\n56.2, -3.1\n56.2, -3.2"})
        admin.press("Mark an area as wholly modelled")
        [area] = service.call("GET", "/modelled-areas")["data"]
        assert (area["name"], len(area["boundary"])) == ("dale", 3)
        admin.page.goto("/console/outside-limits")
        admin.sees("outside-limits", "Substations outside their limits")
