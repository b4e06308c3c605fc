"""The stiffeners app, and the older rule sets in the girder app."""

from browsing import download, field, slide
from playwright.sync_api import expect

from girderlib.comparing.stiffeners import Web, answers
from girderlib.model.fields import Size


def test_the_least_flats_match_a_hand_derivation():
    # A square panel 1800 x 12. IS 800 needs 1.5 d t³ = 4.666e6 mm⁴, and a pair b x b/10 has
    # b ((2 b + 12)³ - 12³) / 120: 4.664e6 at b = 87, and 4.871e6 at 88.
    web = Web(1800, 12, 1800, Size(500, 30), 250, 500e3, 2000e6, 2, 10, False)
    found = {each.code.edition: each.transverse.size for each in answers(web)}
    assert found["IS 800:2007"] == (88, 8.8)
    assert all(found.values())


def test_stiffeners_side_by_side(visit):
    page = visit("Stiffeners")
    outputs, verdict = page.locator(".gl-outputs"), page.locator(".verdict")
    for name in ("IS 800", "Huang", "JNR", "JRA", "AIJ"):
        expect(outputs.locator("td", has_text=name).first).to_be_visible()
    before = verdict.inner_text()
    slide(page, "Web slenderness", 6)
    expect(verdict).not_to_have_text(before, use_inner_text=True)
    page.get_by_label("A longitudinal stiffener").check()
    expect(outputs).to_contain_text("The least longitudinal stiffener")
    page.get_by_role("button", name="Solver").click()
    expect(outputs).to_contain_text("A rigid stiffener")
    page.get_by_role("button", name="Ship rule").click()
    expect(outputs).to_contain_text("12.5")  # 4.5 x 2 m + 3.5
    assert download(page, "Download PDF").path().read_bytes().startswith(b"%PDF")


def test_the_girder_app_offers_the_rule_sets_of_the_past(visit):
    page = visit("Plate girder")
    for name in ("Huang 1968", "JNR 1970", "JRA 1964", "AIJ 1970"):
        field(page, "Code").select_option(name)
        expect(page.locator(".verdict")).to_contain_text(f"By the historical rules of {name[:3]}")
        expect(page.locator(".gl-outputs")).to_contain_text("Not checked:")
