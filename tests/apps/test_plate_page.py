"""The plate buckling app in a real browser."""

from browsing import download, field, handle, slide
from playwright.sync_api import expect
from pypdf import PdfReader


def back(page, label, steps):
    for _ in range(steps):
        handle(page, label).press("ArrowLeft")


def test_plate_buckling(visit):
    page = visit("Plate buckling")
    verdict, outputs = page.locator(".verdict"), page.locator(".gl-outputs")
    drawing = page.get_by_role("img", name="The buckled shape")
    picture = drawing.inner_html()
    back(page, "Shear stress", 5)
    field(page, "Stiffener").select_option("rigid")
    back(page, "Aspect ratio", 10)
    expect(verdict).to_contain_text("k = 128.9")
    assert drawing.inner_html() != picture
    expect(outputs).to_contain_text("25.53")  # without the stiffener

    page.get_by_role("button", name="Rigidity").click()
    expect(outputs).to_contain_text("Massonnet")
    page.get_by_role("button", name="Interaction").click()
    expect(outputs).to_contain_text("Huang's circle")
    text = " ".join(each.extract_text() for each in PdfReader(download(page, "Download PDF").path()).pages)
    assert "128.9" in text

    page.get_by_role("button", name="Coefficients").click()
    slide(page, "Stress ratio", 20)
    back(page, "Direct stress", 20)
    expect(verdict).to_contain_text("NO RESULT")
    back(page, "Direct stress", 1)
    expect(verdict).to_contain_text("does not buckle")
