"""What only a browser shows of the sky cooling page."""

import numpy as np
from playwright.sync_api import expect

from tests.browser.harness import CURVE


def test_a_long_solar_file_asks_for_an_emissivity_and_does_not_flood_the_page(
    server, tab, tmp_path
):
    path = tmp_path / "white.csv"
    columns = np.column_stack([np.linspace(300, 2500, 100_000), np.full(100_000, 60)])
    np.savetxt(path, columns, "%.4f", ",", header="Wavelength (nm),Reflectance (%)", comments="")
    tab.open(f"{server.url}/?page=sky_cooling")
    expect(tab.answer()).to_contain_text("Yes")
    tab.click("Your own measurements")
    tab.upload("Upload a solar file", path)
    expect(tab.answer()).to_contain_text("not used yet", timeout=30_000)
    tab.type("Emissivity of your sample", "0.8")
    expect(tab.answer()).to_contain_text("above the air", timeout=30_000)
    tab.click("Why? A window in the sky")
    expect(tab.page.get_by_text("Sky's transmittance")).to_be_visible(timeout=30_000)
    longest = (
        f"Math.max(...[...document.querySelectorAll('{CURVE}')].map((p) => p.outerHTML.length))"
    )
    assert tab.page.evaluate(longest) < 200_000
    assert tab.errors == []
