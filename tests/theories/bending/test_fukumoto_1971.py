"""Fukumoto's tables 2.2.1 and 2.2.2, and the limits of the buckling solution."""

from dataclasses import replace

import pytest
from bending_papers import FUKUMOTO, fukumoto_panel, fukumoto_row, girder, step
from pytest import approx

from girderlib.theories.bending import bending_buckling, bending_strength, ritz

TOLERANCES = {"M_y_printed": 0.002, "M_wcr_printed": 0.01, "M_ocr_printed": 0.03, "M_cr_printed": 0.07}


@pytest.mark.parametrize("name", FUKUMOTO)
def test_table(name):
    row = FUKUMOTO[name]
    found = fukumoto_row(row)
    for column, tolerance in TOLERANCES.items():
        if (name, column) != ("G-G", "M_y_printed"):  # not printed
            assert found[column] == approx(row[column], rel=tolerance), column
    assert found["M_wcr_printed"] < found["M_ocr_printed"]


@pytest.mark.parametrize("name", FUKUMOTO)
def test_a_tested_girder_is_in_range(name):
    row = FUKUMOTO[name]
    result = bending_strength(fukumoto_panel(row), "fukumoto", unbraced_length=row["L_0"] / 2)
    assert [each for each in result.warnings if "hybrid" not in each] == []


@pytest.mark.parametrize("name", ["G-C", "G-E"])
@pytest.mark.parametrize(("share", "printed"), [(0.4, 1.09), (0.5, 1.05), (0.6, 1.03), (1, 1)])
def test_stress_concentration(name, share, printed):
    panel = fukumoto_panel(FUKUMOTO[name])
    result = bending_strength(panel, "fukumoto", effective_breadth=share * panel.slenderness / 2)
    assert result.details["stress concentration"] == approx(printed, abs=0.01)
    assert result.details["yield moment"] / result.value == approx(printed, abs=0.01)
    assert result.details["lost from"] == approx(share * panel.depth / 2)


@pytest.mark.parametrize(("aspect", "k"), [(0.4, 29.1), (0.5, 25.6), (2 / 3, 23.9), (1, 25.6), (1.5, 24.1)])
def test_pinned_web_against_timoshenko(aspect, k):
    assert ritz.pinned_web(aspect) == approx(k, abs=0.1)


def test_a_rigid_flange_clamps_the_web():
    panel = girder(flange_width=400, flange_thickness=200)
    assert 39.5 <= round(step(bending_buckling(panel), "k_o"), 1) <= 39.6


def test_more_terms_never_raise_the_stress():
    panel = fukumoto_panel(FUKUMOTO["G-A"])
    k = [ritz.web_and_flange(panel, [600], terms)[0] for terms in range(2, 8)]
    assert k == sorted(k, reverse=True)


def test_close_stiffeners_shorten_the_buckle():
    panel = fukumoto_panel(FUKUMOTO["G-A"])
    short = bending_buckling(replace(panel, length=200))
    assert short.details["half wavelength"] == 200
    assert short.value > short.details["web buckling"] > bending_buckling(panel).value


def test_a_flange_too_light_to_hold_the_web_is_warned_of():
    assert "too light" in bending_buckling(girder(100, flange_width=20, flange_thickness=5)).warnings[0]
