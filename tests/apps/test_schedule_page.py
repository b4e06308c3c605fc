"""The schedule app in a real browser."""

import openpyxl
from browsing import download, field
from playwright.sync_api import expect

TABLE = """Mark;Span (m);Steel;Bracing;Live (kN/m);Web;Flanges;End stiffener
<i>G10</i>;20;E250;continuous;105;1820 x 16;610 x 50;250 x 18
G9;20;E250;continuous;105;1820 x 12;610 x 50;250 x 18
G11;long;E250;continuous;105;1820 x 16;610 x 50;250 x 18
"""


def upload(page, name, content):
    page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "text/csv", "buffer": content}
    )


def test_upload_sort_open_and_download(visit):
    page = visit("Schedule")
    verdict, titles = page.locator(".verdict:visible"), page.locator("tbody:visible td:nth-child(2)")
    expect(verdict).to_contain_text("4 of 4 passing")

    upload(page, "huge.csv", b"x" * 12_000_000)
    expect(page.locator(".gl-notice")).to_contain_text("huge.csv: is larger than 5 MB")
    upload(page, "letter.csv", b"Dear all")
    expect(verdict).to_contain_text("no row of headings")
    expect(page.get_by_role("button", name="Download XLSX")).to_be_disabled()

    upload(page, "floor.csv", TABLE.encode("utf-16"))
    expect(verdict).to_contain_text("1 of 3 passing, 1 failing, 1 unreadable")
    expect(page.get_by_text('row 4, column B, "Span (m)": "long" cannot be read')).to_be_visible()
    expect(titles).to_have_text(["G11", "G9", "<i>G10</i>"])
    page.get_by_label("Sort by").select_option("Row")
    expect(titles).to_have_text(["<i>G10</i>", "G9", "G11"])

    page.get_by_label("Open row 3").press("Enter")
    expect(verdict).to_contain_text("Shear governs at 2.00")
    field(page, "Web").fill("1820 x 16")
    expect(verdict).to_contain_text("PASS")
    assert download(page, "Download PDF").suggested_filename == "G9.pdf"
    page.get_by_role("button", name="← Schedule").click()

    saved = download(page, "Download XLSX")
    assert saved.suggested_filename == "floor-results.xlsx"
    with saved.path().open("rb") as file:
        assert [cell.value for cell in openpyxl.load_workbook(file).active["I"]] == [
            "Verdict",
            "pass",
            "FAIL",
            "BAD ROW",
        ]
