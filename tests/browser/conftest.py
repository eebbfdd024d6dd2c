import os

import pytest
from playwright.sync_api import expect

from tests.browser.harness import Tab, chromium, find_chromium, standalone

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        reason = "no Chromium on PATH: install it, or name it in the CHROMIUM variable"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def server(browser):
    with standalone() as server:
        yield server


@pytest.fixture
def tab(browser):
    tab = Tab(browser)
    yield tab
    tab.close()
    assert tab.outside == []
