import browsing
import pytest
from playwright.sync_api import expect

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with browsing.chromium() as found:
        if not found:
            pytest.skip("no Chromium: install it, or set CHROMIUM to its path")
        yield found


@pytest.fixture(scope="session")
def address(browser):
    with browsing.server() as (url, _):
        yield url


@pytest.fixture
def visit(browser, address):
    """Opens an app from the start page. Afterwards, no request may have left the server, nor any script failed."""
    context, strays = browser.new_context(viewport={"width": 1280, "height": 800}), []
    context.on("request", lambda r: r.url.startswith((address, "data:", "blob:")) or strays.append(r.url))
    context.on("weberror", lambda failure: strays.append(failure.error.message))

    def open_app(title):
        page = context.new_page()
        page.goto(address)
        page.locator(".gl-card").filter(has=page.get_by_text(title, exact=True)).click()
        expect(page.locator(".gl-outputs .girderlib :is(svg, table)").first).to_be_visible()
        assert page.locator(".gl-app").bounding_box()["width"] == 1280
        return page

    yield open_app
    for page in context.pages:
        page.goto("about:blank")  # leaving the page ends its kernel
    context.close()
    assert strays == []
