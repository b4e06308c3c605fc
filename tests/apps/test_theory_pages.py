"""The shear and bending apps in a real browser."""

import re

from browsing import download, field, slide
from playwright.sync_api import expect
from pypdf import PdfReader


def test_shear_panel(visit):
    page = visit("Shear panel")
    verdict, drawing = page.locator(".verdict"), page.get_by_role("img", name="The panel with")
    before, picture = verdict.inner_text(), drawing.inner_html()
    slide(page, "Flange thickness", 20)
    expect(verdict).not_to_have_text(before, use_inner_text=True)
    assert drawing.inner_html() != picture

    tests = field(page, "Published test")
    field(page, "Units").select_option("US")
    tests.select_option(label=tests.locator("option", has_text="G6-T1").first.inner_text())
    expect(verdict).to_contain_text("110.7 kip")  # as Rockey and Škaloud print it
    expect(page.locator(".gl-outputs")).to_contain_text("failed at 116 kip")
    page.get_by_role("button", name="Working").click()
    expect(page.locator(".gl-outputs math").nth(10)).to_be_visible()
    assert not re.search(r"\\[a-z]+", page.locator(".gl-outputs").inner_text())
    text = " ".join(each.extract_text() for each in PdfReader(download(page, "Download PDF").path()).pages)
    assert "110.7 kip" in text and "not a code check" in text

    field(page, "Web depth").fill("deep")
    expect(verdict).to_contain_text("NO RESULT")
    field(page, "Web depth").fill("1 m")
    expect(verdict).to_contain_text("Rockey")
    expect(page.locator(".gl-outputs")).not_to_contain_text("failed at")


def test_bending_and_interaction(visit):
    page = visit("Bending and interaction")
    outputs, verdict = page.locator(".gl-outputs"), page.locator(".verdict")
    before = verdict.inner_text()
    slide(page, "Unbraced length", 20)
    expect(verdict).not_to_have_text(before, use_inner_text=True)
    field(page, "Moment").fill("10 kNm")
    field(page, "Shear").fill("10 kN")
    expect(outputs).to_contain_text("inside the polygon")
    field(page, "Shear").fill("5000 kN")
    expect(outputs).to_contain_text("outside the polygon")
    assert "Elastic buckling" in download(page, "Download HTML").path().read_text("utf-8")


def test_the_girder_app_marks_predictions_as_such(visit):
    page = visit("Plate girder")
    page.get_by_role("button", name="Theories").click()
    expect(page.locator(".gl-outputs")).to_contain_text("Predictions, not a code check")
    expect(page.locator(".gl-outputs td", has_text="Fukumoto")).to_be_visible()
