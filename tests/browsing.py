"""The real server and a real browser, for the tests and the benchmark."""

import os
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server(*options, python=sys.executable, cwd=None):
    """Runs `girderlib app`, and gives its address and its process."""
    port = free_port()
    command = [python, "-m", "girderlib", "app", "--no-browser", "--port", str(port), *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=cwd) as process:
        try:
            greeting = process.stdout.readline()
            assert f"http://localhost:{port}/" in greeting
            yield greeting.split()[3], process
        finally:
            process.terminate()
            process.wait(30)


@contextmanager
def chromium():
    """A browser, or None if the machine has no Chromium."""
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
        found = [os.environ.get("CHROMIUM"), *map(shutil.which, names), playwright.chromium.executable_path]
        path = next((each for each in found if each and Path(each).exists()), None)
        yield path and playwright.chromium.launch(executable_path=path, args=QUIET.split())


def field(page, label, nth=0):
    return (
        page.locator(".gl-field")
        .filter(has=page.locator(f"label:text-matches('^{label}( |$)')"))
        .locator("input, select")
        .nth(nth)
    )


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    return started.value


def handle(page, label):
    return page.locator(".widget-hslider").filter(has_text=label).locator(".noUi-handle")


def slide(page, label, steps):
    """By the keyboard."""
    for _ in range(steps):
        handle(page, label).press("ArrowRight")
