"""Write a screenshot of each page, or of those named, to docs/images/."""

import sys

from solarexplore import SolarModel
from tests.browser.harness import ROOT, Tab, chromium, standalone

if __name__ == "__main__":
    with standalone() as server, chromium() as browser:
        for key in sys.argv[1:] or SolarModel().topics:
            tab = Tab(browser).open(f"{server.url}/?page={key}")
            tab.page.wait_for_timeout(1000)
            tab.page.screenshot(path=ROOT / "docs" / "images" / f"{key}.png")
            tab.close()
