"""The apps in a real browser."""

import statistics
import time

import browsing
from timing import shown

# From an input event until the frame after the results have changed.
REPAINT = """([input, value]) => new Promise(done => {
  const start = performance.now(), results = document.querySelector('.gl-outputs');
  let last;
  const finish = setTimeout(() => { watcher.disconnect(); done(last - start); }, 700);
  const watcher = new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => last = performance.now())));
  watcher.observe(results, {childList: true, subtree: true});
  if (value === null) return input.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowRight'}));
  input.value = value;
  input.dispatchEvent(new Event('input', {bubbles: true}));
})"""


SLIDERS = {"shear-panel": "Aspect ratio", "bending": "Web slenderness"}


def open_page(browser, address, name):
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    start = time.perf_counter()
    page.goto(f"{address}voila/render/apps/{name}.ipynb")
    page.wait_for_selector(".gl-outputs .girderlib svg")
    return page, time.perf_counter() - start


def repaint(page, control, values):
    return (
        statistics.median(page.evaluate(REPAINT, [control.element_handle(), value]) for value in values)
        / 1000
    )


def measures():
    with browsing.chromium() as browser, browsing.server() as (address, _):
        loads = []
        for _ in range(3):
            time.sleep(6)  # for the next kernel to be preheated
            page, seconds = open_page(browser, address, "girder")
            loads.append(seconds)
        yield "Girder app usable, with an empty browser cache", shown(statistics.median(loads)), "3 s"
        time.sleep(6)
        page.get_by_role("button", name="Supports", exact=True).click()
        webs = [f"{1800 + 10 * step} x 16" for step in range(9)]
        yield (
            "Input to repaint, with its longest topic open",
            shown(repaint(page, browsing.field(page, "Web"), webs)),
            "200 ms",
        )
        for name, slider in SLIDERS.items():
            page, seconds = open_page(browser, address, name)
            time.sleep(4)
            moved = repaint(page, browsing.handle(page, slider), [None] * 9)
            yield (
                f"App `{name}`: usable; slider to repaint, curves included",
                f"{shown(seconds)}; {shown(moved)}",
                "3 s; 200 ms",
            )
