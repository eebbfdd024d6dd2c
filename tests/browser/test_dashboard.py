"""The standalone dashboard, in Chromium."""

import struct

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import solarexplore as se
from tests.browser.harness import CURVE, wait_until


def test_the_lit_object_from_loading_to_closing(server, tab):
    page, earlier = tab.page, set(server.kernels())
    page.goto(server.url, wait_until="commit")
    expect(page.get_by_text("Loading solarexplore")).to_be_visible(timeout=30_000)
    page.wait_for_selector("#se-loading", state="detached")
    curve = page.locator(CURVE).last
    shape = curve.get_attribute("d")
    expect(tab.answer()).to_contain_text("42.3 °C")

    tab.drag("Absorptivity", -60)
    expect(tab.answer()).not_to_contain_text("42.3 °C")
    expect(curve).not_to_have_attribute("d", shape)
    tab.type("Absorptivity", "0,8")
    expect(tab.box("Absorptivity")).to_have_value("0.8")
    page.get_by_role("slider", name="Absorptivity").press("ArrowRight")
    expect(tab.box("Absorptivity")).to_have_value("0.81")
    tab.type("Light power", "1,500")
    expect(page.get_by_role("alert")).to_contain_text("1500 or 1.5")
    expect(tab.box("Light power")).to_have_value("1000")

    assert "Time (s),Object (°C)".encode() in tab.download(page.get_by_text("CSV", exact=True))
    picture = tab.download(page.get_by_text("PNG", exact=True))
    assert picture[1:4] == b"PNG"
    assert min(struct.unpack(">II", picture[16:24])) > 600
    assert tab.errors == []

    (kernel,) = set(server.kernels()) - earlier
    page.close()
    wait_until(lambda: kernel not in server.kernels(), 5)


def test_sliders_do_not_round_the_values_they_show(server, tab):
    tab.open(f"{server.url}/?lit_object.absorptivity=0.123&lit_object.area=0.01234&units=us")
    tab.click("Size and material")
    tab.type("Emissivity", "0.456")
    tab.type("Area", "33.33")
    tab.choose("Units", "°C")
    expect(tab.box("Area")).to_have_value("215.03")
    tab.page.wait_for_url("**/?page=lit_object&lit_object.absorptivity=0.123&*=0.456&*")


@pytest.mark.parametrize(
    "path", ["/voila/files/solarexplore.ipynb", "/api/contents", "/api/kernels"]
)
def test_the_server_offers_nothing_but_the_dashboard(server, tab, path):
    assert tab.context.request.get(server.url + path).status in (403, 404)


@pytest.mark.parametrize("route", ["files", "static", "labextensions", "templates/lab/static"])
def test_a_visitor_cannot_read_a_file(server, tab, tmp_path, route):
    (secret := tmp_path / "secret.png").write_text("private words")
    climb = "..%2F" * 20 + secret.relative_to(secret.anchor).as_posix()
    response = tab.context.request.get(f"{server.url}/voila/{route}/{climb}")
    assert not response.ok
    assert "private words" not in response.text()


def test_a_visitor_cannot_run_code(server, tab, tmp_path):
    tab.open(server.url).page.evaluate(
        "(code) => { jupyterapp.widgetManager.kernel.requestExecute({ code }); }",
        f"open({str(tmp_path / 'ran')!r}, 'w').close()",
    )
    tab.type("Absorptivity", "0")  # The kernel answers in order, so it would have run by then.
    expect(tab.answer()).to_contain_text("stays at 20 °C")
    assert "execute_request" in server.log()
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("key", list(se.SolarModel().topics))
def test_each_page_fits_a_laptop_and_a_phone(server, tab, key):
    page = tab.open(f"{server.url}/?page={key}").page
    for part in (".se-question", ".se-answer", ".se-stage", ".se-side .se-primary"):
        expect(page.locator(part).first).to_be_in_viewport(ratio=0.99)
    tab.unfold_all()
    page.wait_for_timeout(300)
    findings = Axe().run(page, context=".se-app").response["violations"]
    grave = [found for found in findings if found["impact"] in ("serious", "critical")]
    assert [(found["id"], found["nodes"][0]["html"][:200]) for found in grave] == []
    page.set_viewport_size({"width": 390, "height": 800})
    wait_until(lambda: not tab.scrolls_sideways(), 10)
    expect(page.locator(".se-banner p")).to_have_count(0)
    assert tab.errors == []
