"""A browser, and the workbench twice over: served, and as a site if PCYK_PYODIDE names a runtime folder."""

import os
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from scripts.workbench_driver import NoBrowser, chromium, hosting, running_workbench, write_site

PATIENCE = 60_000  # milliseconds, for a busy machine
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    try:
        with chromium() as found:
            yield found
    except NoBrowser as reason:
        (pytest.fail if os.environ.get("PCYK_REQUIRE_BROWSER") == "1" else pytest.skip)(str(reason))


@pytest.fixture(scope="module")
def runtime():
    return os.environ.get("PCYK_PYODIDE") or pytest.skip("PCYK_PYODIDE names no folder with Pyodide in it.")


@pytest.fixture(scope="module")
def server(browser):
    with running_workbench("telescope") as address:
        yield address


@pytest.fixture(scope="module")
def site(runtime, browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("host") / "week-3"
    write_site(folder, "telescope", "--runtime", runtime)
    with hosting(folder) as address:
        yield address


@pytest.fixture
def visit(browser):
    """A first visit. Any script error, breach of the content policy or request to another place fails the test."""

    @contextmanager
    def visiting(address):
        faults = []
        with browser.new_context(
            viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"]
        ) as context:
            context.set_default_timeout(PATIENCE)
            own = (address, "blob:")
            context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
            page = context.new_page()
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
            page.goto(address)
            expect(page.locator("#view h2")).to_have_text("2 readings")
            yield page
        assert faults == []

    return visiting
