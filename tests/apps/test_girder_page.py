"""The girder app in a real browser."""

import re

from browsing import download, field
from playwright.sync_api import expect
from pypdf import PdfReader

import girderlib as gl
from girderlib.files import examples

HOSTILE = r"<script>window.hit=1</script> <img src=x onerror=window.hit=1> $x$ #let \alpha"


def test_edit_recover_and_download(visit):
    page = visit("Plate girder")
    verdict, web = page.locator(".verdict"), field(page, "Web")
    expect(verdict).to_contain_text("PASS")

    web.fill("1820 x 12")
    expect(verdict).to_contain_text("FAIL")
    page.get_by_role("button", name="✕ Shear").click()
    expect(page.locator(".line", has_text="Shear force at buckling")).to_contain_text("918.2")
    assert page.locator(".gl-outputs math").count() > 10
    assert not re.search(r"\\[a-z]+|\$|[{}]", page.locator(".gl-outputs").inner_text())

    web.fill("nonsense")
    expect(verdict).to_contain_text("NO RESULT")
    expect(page.locator(".gl-invalid")).to_contain_text('"nonsense" is not a plate size')
    expect(page.locator(".gl-stale")).to_be_visible()
    expect(page.get_by_role("button", name="Download PDF")).to_be_disabled()
    expect(web).to_be_focused()

    web.fill("1820 x 16")
    expect(verdict).to_contain_text("PASS")
    expect(page.locator(".gl-invalid, .gl-stale")).to_have_count(0)

    field(page, "Title").fill(HOSTILE)
    pdf = download(page, "Download PDF")
    assert re.fullmatch(r"[\w-]+\.pdf", pdf.suggested_filename)
    first = PdfReader(pdf.path()).pages[0].extract_text()
    assert "PASS" in first and "<script>" in first and "14406 kg" in first
    assert gl.load(download(page, "Save job").path()).title == HOSTILE

    record = page.context.new_page()
    record.set_content(download(page, "Download HTML").path().read_text("utf-8"))
    expect(record.locator("h1")).to_have_text(HOSTILE)
    assert record.evaluate("window.hit") is None


def test_rows_examples_units_and_files(visit, tmp_path):
    page = visit("Plate girder")
    verdict = page.locator(".verdict")
    page.get_by_role("button", name="+ Point load").click()
    expect(verdict).to_contain_text("NO RESULT")
    field(page, "Load", 1).fill("900 kN")
    field(page, "At").fill("8 m")
    expect(verdict).to_contain_text("Load at 8 m")
    page.get_by_role("button", name="Remove").nth(1).click()
    expect(verdict).to_contain_text("PASS")

    field(page, "Units").select_option("US")
    expect(verdict).to_contain_text("31760 lb")  # 14406 kg

    page.locator(".gl-tools select").select_option(label="Thin web with a tension field")
    expect(page.get_by_role("button", name="Anchorage of the tension field")).to_be_visible()

    chooser, notice = page.locator("input[type=file]"), page.locator(".gl-notice")
    (huge := tmp_path / "huge.toml").write_bytes(b"#" * 15_000_000)
    chooser.set_input_files(huge)
    expect(notice).to_contain_text("larger than 1 MB")
    (wrong := tmp_path / "wrong.toml").write_text('span = "20"')
    chooser.set_input_files(wrong)
    expect(notice).to_contain_text("has no unit")
    expect(field(page, "Span")).to_have_value("24 m")
    chooser.set_input_files(examples.path("point-loads-as-printed"))
    expect(verdict).to_contain_text("Web buckling governs at 5.45")
    expect(notice).to_have_text("")

    page.set_viewport_size({"width": 768, "height": 1024})
    assert page.evaluate(
        "[...document.querySelectorAll('body, .gl-inputs, .gl-outputs')].every(e => e.scrollWidth <= e.clientWidth)"
    )


def test_design_pick_and_undo(visit):
    page = visit("Plate girder")
    verdict, web = page.locator(".verdict"), field(page, "Web")
    page.locator(".gl-primary").click()
    expect(web).to_have_value("2150 x 8 mm")
    expect(verdict).to_contain_text("PASS")
    expect(page.locator(".gl-outputs")).to_contain_text("The lightest girder found")
    assert "Trial section" in PdfReader(download(page, "Download PDF").path()).pages[1].extract_text()

    field(page, "Use girder").select_option(index=1)
    expect(web).not_to_have_value("2150 x 8 mm")
    expect(verdict).to_contain_text("PASS")

    page.get_by_role("button", name="Undo").click()
    expect(web).to_have_value("1820 x 16 mm")
    expect(verdict).to_contain_text("14406 kg")


def test_switching_and_comparing_codes(visit):
    page = visit("Plate girder")
    outputs = page.locator(".gl-outputs")
    for code, grade in (("EN 1993", "S235"), ("AISC 360", "A36")):
        field(page, "Code").select_option(code)
        expect(page.locator(".gl-notice")).to_contain_text(f"the nearest, {grade}, is used")
        expect(outputs.locator("p", has_text="Basis:")).to_contain_text(code[:4])
        expect(page.locator(".verdict")).to_contain_text("governs")
    page.get_by_role("button", name="Compare codes").click()
    expect(outputs).to_contain_text("1.35 dead + 1.5 live")
    page.get_by_role("button", name="Design to each code").click()
    expect(outputs).to_contain_text("The best design to each code")
