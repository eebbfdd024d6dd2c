"""The sun follows the pointer, and the day plays."""

from playwright.sync_api import expect


def test_the_sun_can_be_dragged_and_played(server, tab):
    page = tab.open(f"{server.url}/?page=sun_path").page
    sun = page.locator(".se-sky-chart .dot").last
    sun.hover()
    start, chart = (
        sun.bounding_box(),
        page.locator(".se-sky-chart .plotarea_background").bounding_box(),
    )
    page.mouse.down()
    page.mouse.move(chart["x"] + chart["width"] / 2, chart["y"] + 5, steps=8)
    page.mouse.up()
    expect(tab.answer()).to_contain_text("At 12:00")
    # The pointer is above the path, and the sun must return to it: 81.3° of the chart's 90°.
    on_path = chart["y"] + chart["height"] * (1 - 81.3 / 90) - start["height"] / 2
    page.wait_for_function(
        "([sun, y]) => Math.abs(sun.getBoundingClientRect().y - y) < 3",
        arg=[sun.element_handle(), on_path],
    )
    tab.click("Play the day")
    expect(tab.answer()).to_contain_text("At 13:", timeout=20_000)
    tab.click("Play the day")
    assert tab.errors == []
