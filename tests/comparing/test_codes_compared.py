import pytest
from pypdf import PdfReader

import girderlib as gl
from girderlib.comparing.codes import carried
from girderlib.files import examples

JOB = gl.load(examples.path(examples.FIRST))


def test_grade_and_load_factors_are_each_codes_own():
    comparison = gl.compare_codes(JOB.replace(self_weight=False), design=False)
    assert {name: each.job.steel for name, each in comparison.checks.items()} == {
        "IS 800": "E250",
        "EN 1993": "S235",
        "AISC 360": "A36",
    }
    for name, factor in {"IS 800": 1.5, "EN 1993": 1.5, "AISC 360": 1.6}.items():
        bending = next(check for check in comparison.checks[name].checks if check.id == "bending")
        assert bending.demand == pytest.approx(factor * 105 * 20_000**2 / 8)


def test_given_strengths_and_shared_options_are_carried():
    options = {"deflection_limit": 500, "thick_plate_weld": "first run"}
    moved = carried(JOB.replace(steel={"fy": "300 MPa", "fu": "450 MPa"}, options=options), "AISC 360")
    assert (moved.steel.fy, moved.options.deflection_limit) == (300, 500)


def test_each_code_has_a_design_that_passes(tmp_path):
    comparison = gl.compare_codes(JOB)
    assert list(comparison.designs) == ["IS 800", "EN 1993", "AISC 360"]
    for design in comparison.designs.values():
        assert gl.check(design.job).ok
        assert design.mass_kg < 14406
    comparison.save(tmp_path / "codes.pdf")
    text = " ".join(" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "codes.pdf").pages)
    assert "The best design to each code" in text and "nearest yield stress" in text


def test_a_code_that_cannot_take_the_girder_says_why():
    comparison = gl.compare_codes(JOB.replace(section={"flanges": "610 x 90"}), design=False)
    assert "90 mm" in comparison.refusals["EN 1993"]
    assert "IS 800" in comparison.checks
