"""What every view of the app must pass, whatever its size, theme, language and units."""

from axe_playwright_python.sync_playwright import Axe

from tests.browser.harness import wait_until

LAPTOP, PHONE = 1366, 390
# Marks what a reader can operate, and counts what Tab has not yet reached.
_OPERABLE = """() => {
    const all = document.querySelectorAll(
        '.se-app :is(button, select, input, textarea, summary, a[href], .noUi-handle)');
    window.unreached = new Set([...all].filter((e) => e.checkVisibility() && !e.disabled));
    window.unmarked = [];
    document.addEventListener('focusin', ({ target }) => {
        if (unreached.delete(target) && getComputedStyle(target).outlineStyle === 'none') {
            unmarked.push(target.outerHTML.slice(0, 120));
        }
    });
    return unreached.size;
}"""


def grave_findings(tab):
    findings = Axe().run(tab.page, context=".se-app").response["violations"]
    grave = [found for found in findings if found["impact"] in ("serious", "critical")]
    return [(found["id"], node["html"][:160]) for found in grave for node in found["nodes"][:3]]


def faults_at(tab, width):
    """Clipped or crowded text. The window is as tall as the page: charts resize only in view."""
    tab.page.set_viewport_size({"width": width, "height": 14_000})
    wait_until(lambda: not tab.scrolls_sideways(), 10)
    tab.page.wait_for_function(
        """[...document.querySelectorAll('.bqplot.figure')].filter((f) => f.checkVisibility())
            .every((f) => f.querySelector('.plotarea_background').getBoundingClientRect().right
                <= f.getBoundingClientRect().right + 1)"""
    )
    tab.settle()
    return [f"{width} px: {fault}" for fault in tab.layout_faults()]


def missed_by_keyboard(tab):
    """What the Tab key does not reach, or reaches without a visible outline."""
    for _ in range(2 * tab.page.evaluate(_OPERABLE)):
        tab.page.keyboard.press("Tab")
        if not tab.page.evaluate("unreached.size"):
            break
    return tab.page.evaluate(
        "[...unreached].map((e) => e.outerHTML.slice(0, 120)).concat(unmarked)"
    )
