"""A class that opens the girder app all at once."""

import statistics
import time

import browsing
import psutil
from pages import repaint
from timing import shown

VISITORS = 30


def measures():
    with browsing.chromium() as browser, browsing.server() as (address, process):
        time.sleep(5)
        pages = [browser.new_page(viewport={"width": 1280, "height": 800}) for _ in range(VISITORS)]
        start = time.perf_counter()
        for page in pages:
            # Without waiting for the answer, so that the requests overlap.
            page.evaluate(
                "url => { setTimeout(() => location.assign(url)) }",
                f"{address}voila/render/apps/girder.ipynb",
            )
        for page in pages:
            page.wait_for_selector(".verdict.pass", timeout=600_000)
        yield (
            f"{VISITORS} visitors at once: all usable, none failing",
            shown(time.perf_counter() - start),
            "none fails",
        )

        server = psutil.Process(process.pid)
        resident = sum(each.memory_info().rss for each in (server, *server.children(recursive=True)))
        yield (
            "Memory for each visitor, the server's share included",
            f"{resident / VISITORS / 1e6:.0f} MB",
            "200 MB",
        )

        times = [repaint(page, browsing.field(page, "Web"), ["1820 x 12"]) for page in pages]
        assert all("FAIL" in page.inner_text(".verdict") for page in pages)
        yield (
            "Input to repaint with all those pages open: median; worst",
            f"{shown(statistics.median(times))}; {shown(max(times))}",
            "200 ms",
        )
