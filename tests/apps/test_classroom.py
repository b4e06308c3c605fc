"""Serving a class: what a visitor can and cannot do."""

import json
import urllib.error
import urllib.request

import browsing
import pytest
from playwright.sync_api import expect

RUN_CODE = """async code => {
  const { kernelId, baseUrl } = JSON.parse(document.getElementById('jupyter-config-data').textContent);
  const socket = new WebSocket(`ws://${location.host}${baseUrl}api/kernels/${kernelId}/channels?session_id=visitor`);
  const send = (type, content) => socket.send(JSON.stringify({
    channel: 'shell', header: {msg_id: type, msg_type: type, session: 'visitor', username: '', version: '5.3'},
    parent_header: {}, metadata: {}, content,
  }));
  await new Promise(open => socket.onopen = open);
  send('execute_request', {code, silent: false});
  send('kernel_info_request', {});
  // The kernel answers in order, so by this reply it would have run the code.
  await new Promise(done => socket.onmessage = ({data}) => {
    const message = JSON.parse(data);
    if (message.msg_type === 'kernel_info_reply' && message.parent_header.session === 'visitor') done();
  });
}"""


def test_a_visitor_cannot_run_code(visit, tmp_path):
    page = visit("Plate girder")
    page.evaluate(RUN_CODE, f"open({json.dumps(str(tmp_path / 'ran'))}, 'w').close()")
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    "path",
    [
        "voila/files/apps/girder.ipynb",
        "voila/files/refresh.py",
        "voila/render/refresh.py",
        "api/kernels",
        "api/contents",
    ],
)
def test_a_visitor_cannot_read_files(address, path):
    with pytest.raises(urllib.error.HTTPError) as refused:
        urllib.request.urlopen(address + path)
    assert refused.value.code in (403, 404)


def test_the_apps_work_under_a_url_prefix(browser):
    with browsing.server("--base-url", "/class/steel") as (address, _), browser.new_page() as page:
        assert address.endswith("/class/steel/")
        page.goto(address)
        page.locator(".gl-card").first.click()
        browsing.field(page, "Web").fill("1820 x 12")
        expect(page.locator(".verdict")).to_contain_text("FAIL")
        assert browsing.download(page, "Download PDF").path().read_bytes().startswith(b"%PDF")
        page.get_by_role("link", name="girderlib").click()
        page.locator(".gl-card", has_text="Shear panel").click()
        expect(page.locator(".verdict")).to_contain_text("kN")


def test_a_lesson_marks_an_answer(browser, address):
    with browser.new_page() as page:
        page.goto(address)
        page.locator(".gl-card", has_text="1. ").first.click()
        answer = page.get_by_label("Answer").first
        answer.fill("plenty", timeout=90_000)
        answer.press("Enter")
        expect(page.get_by_text('"plenty" cannot be read')).to_be_visible()
        page.get_by_role("button", name="Solution").first.click()
        expect(page.get_by_text("Answer:", exact=True)).to_be_visible()
