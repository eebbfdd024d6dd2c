"""The sun follows the pointer, and the day plays."""

from playwright.sync_api import expect

from tests.browser.harness import wait_until


def test_the_sun_can_be_dragged_and_played(server, tab):
    page = tab.open(f"{server.url}/?page=sun_path").page
    sun = page.locator(".se-sky-chart .dot").last
    sun.hover()
    chart = page.locator(".se-sky-chart .plotarea_background").bounding_box()

    def altitude():
        box = sun.bounding_box()
        return 90 * (1 - (box["y"] + box["height"] / 2 - chart["y"]) / chart["height"])

    page.mouse.down()
    page.mouse.move(chart["x"] + chart["width"] / 2, chart["y"] + 5, steps=8)
    page.mouse.up()
    expect(tab.answer()).to_contain_text("At 12:00")
    # It was dropped above its path, and must return to the noon altitude: 90° − L + δ.
    page.wait_for_timeout(1000)
    wait_until(lambda: abs(altitude() - (90 - 32.17 + 23.45)) < 0.5, 10)
    tab.click("Play the day")
    expect(tab.answer()).to_contain_text("At 13:", timeout=20_000)
    tab.click("Play the day")
    assert tab.errors == []
