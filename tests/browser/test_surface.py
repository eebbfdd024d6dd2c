"""Dragging the step's handles, which only a browser can do."""

from playwright.sync_api import expect


def drag_dot(tab, index, right, down):
    dot = tab.page.locator(".se-draggable .dot").nth(index)
    dot.hover()
    box = dot.bounding_box()
    tab.page.mouse.down()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    tab.page.mouse.move(x + right, y + down, steps=6)
    tab.page.mouse.up()


def test_a_dragged_step_can_be_tried_on_the_lit_object(server, tab):
    tab.open(f"{server.url}/?page=surface")
    drag_dot(tab, 0, 20, -300)
    expect(tab.box("Band 1 emissivity")).to_have_value("1", timeout=20_000)
    drag_dot(tab, 2, -400, 0)
    expect(tab.box("Edge 1")).to_have_value("0.11", timeout=20_000)
    tab.click("Try this surface on the lit object")
    expect(tab.box("Absorptivity")).to_have_value("0.93", timeout=20_000)
    assert tab.errors == []
