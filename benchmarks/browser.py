"""Timing in Chromium, and the bare Voilà page that is the peer."""

import statistics
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import Locator

from solarexplore.server import dashboard_notebook
from tests.browser.harness import Server, serving

BARE_LINE = """
import bqplot, ipywidgets, numpy as np
x = np.linspace(0, 10, 200)
scales = {"x": bqplot.LinearScale(), "y": bqplot.LinearScale(min=0, max=1)}
line = bqplot.Lines(x=x, y=0.5 * (1 - np.exp(-x)), scales=scales)
axes = [bqplot.Axis(scale=scales["x"]), bqplot.Axis(scale=scales["y"], side="left")]
slider = ipywidgets.FloatSlider(0.5, max=1, step=0.01)
slider.observe(lambda change: setattr(line, "y", change.new * (1 - np.exp(-x))), "value")
ipywidgets.VBox([slider, bqplot.Figure(marks=[line], axes=axes)])
"""

# From the key that moves a held slider to the frame after the last change that follows from it.
_STEP = """(handle, key) => new Promise((resolve) => {
    let last, quiet, chartChanged = false;
    const observer = new MutationObserver((changes) => {
        chartChanged ||= changes.some((change) => change.target.closest?.(".bqplot"));
        requestAnimationFrame(() => { last = performance.now(); });
        clearTimeout(quiet);
        const finish = () => { observer.disconnect(); resolve(last - start); };
        if (chartChanged) quiet = setTimeout(finish, 200);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    const start = performance.now();
    handle.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
})"""


@contextmanager
def bare_page(source: str) -> Iterator[Server]:
    """Plain Voilà with one cell. It has our template only so that it needs no network."""
    notebook = dashboard_notebook()
    notebook.cells[0].source, notebook.metadata.title = source, "bare"
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(notebook, Path(folder, "bare.ipynb"))
        Path(folder, "voila.py").write_text(
            "from solarexplore.server import configure\nconfigure(get_config())"
        )
        voila = Path(sys.executable).with_name("voila")
        with serving(voila, "bare.ipynb", "--no-browser", "--port={port}", cwd=folder) as server:
            yield server


def repaint_times(ours: Locator, theirs: Locator, steps: int = 30) -> tuple[float, float]:
    """Median milliseconds from a step of each slider handle to its repaint, taken in turns."""
    keys = ["ArrowLeft", "ArrowLeft", "ArrowRight", "ArrowRight"]
    rounds = [[h.evaluate(_STEP, keys[n % 4]) for h in (ours, theirs)] for n in range(steps + 2)]
    first, second = zip(*rounds[2:], strict=True)
    return statistics.median(first), statistics.median(second)
