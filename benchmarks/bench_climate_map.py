"""The world map's repaint, against a bare heat map of the same 360 by 145 cells."""

import statistics
from collections.abc import Iterator

from benchmarks import Comparison
from benchmarks.browser import bare_page
from tests.browser.harness import Tab, chromium, standalone

BARE_MAP = """
import bqplot, ipywidgets, numpy as np
x, y = np.arange(-179.5, 180), np.arange(-59.5, 85)
grids = [np.cos(np.radians(y))[:, None] * np.sin(np.radians(n * x)) for n in range(1, 9)]
scales = {"x": bqplot.LinearScale(), "y": bqplot.LinearScale(), "color": bqplot.ColorScale()}
mark = bqplot.HeatMap(x=x, y=y, color=grids[0], scales=scales)
menu = ipywidgets.Dropdown(options=range(8))
menu.observe(lambda change: setattr(mark, "color", grids[change.new]), "value")
size = ipywidgets.Layout(width="960px", height="390px")
ipywidgets.VBox([menu, bqplot.Figure(marks=[mark], layout=size)])
"""

# From a choice in a menu to the frame after the last change that follows from it.
_CHOOSE = """(menu, index) => new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`Entry ${index} did not repaint the map`)), 30000);
    let last, quiet, repainted = false;
    const observer = new MutationObserver((changes) => {
        repainted ||= changes.some((change) => change.target.matches(".bqplot image"));
        requestAnimationFrame(() => { last = performance.now(); });
        clearTimeout(quiet);
        const finish = () => { observer.disconnect(); resolve(last - start); };
        if (repainted) quiet = setTimeout(finish, 200);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    const start = performance.now();
    menu.selectedIndex = index;
    menu.dispatchEvent(new Event("change", { bubbles: true }));
})"""

#: Each menu, and the entries to go through. There are more materials than the model keeps.
_MENUS = {"material": ("Material", range(4, 12)), "layer": ("Show", (0, 1, 3, 4, 5, 6, 2))}


def measure() -> Iterator[Comparison]:
    with standalone() as ours, bare_page(BARE_MAP) as bare, chromium() as browser:
        peer = Tab(browser).page
        peer.goto(bare.url)
        peer.wait_for_selector(".bqplot image")
        page = Tab(browser).open(f"{ours.url}/?page=climate_map").page
        turn = 0
        for what, (label, entries) in _MENUS.items():
            menu, rounds = page.get_by_role("combobox", name=label, exact=True), []
            for entry in [*entries] * 3:
                turn += 1
                theirs = peer.locator("select").evaluate(_CHOOSE, turn % 8)
                rounds.append((menu.evaluate(_CHOOSE, entry), theirs))
            medians = map(statistics.median, zip(*rounds, strict=True))
            yield Comparison(f"World map: a change of {what}", "bare `HeatMap`", *medians, 2)
