"""What only a kernel and a browser can show of the hot-water page."""

from playwright.sync_api import expect


def test_the_day_plays_and_the_page_answers_while_the_sizes_are_worked_out(server, tab):
    query = "page=hot_water&hot_water.steps_per_hour=1&hot_water.tank_layers=2"
    page = tab.open(f"{server.url}/?{query}").page
    scene = page.locator(".se-scene")
    expect(scene).to_contain_text("13:00")
    page.get_by_role("button", name="Play the day").click()
    expect(scene).not_to_contain_text("13:00")
    page.get_by_role("button", name="Play the day").click()

    tab.click("What size do I need?")
    expect(page.get_by_role("progressbar")).to_be_visible(timeout=30_000)
    tab.type("Time of day", "2")
    expect(scene).to_contain_text("Pump off", timeout=30_000)
    expect(page.locator(".se-sizing")).to_contain_text("Each point of a line", timeout=60_000)
    expect(page.get_by_text("Tank of 400 L")).to_be_visible()
    assert tab.errors == []
