"""The textbook's problem, and its trial sizing."""

import pytest
from design_problems import textbook
from working import kN, kNm, near

import girderlib as gl
from girderlib.api import outcome_of
from girderlib.sizing import trial


@pytest.mark.parametrize(
    ("limits", "kg", "proven"),
    [
        ({"intermediate_stiffeners": False}, 10538.1, True),
        ({"equal_spacing": True}, 9490.7, True),
        ({}, 8996.4, False),
    ],
)
def test_example_8_1_is_as_light_as_the_known_girders(limits, kg, proven):
    best = gl.design(textbook(design=limits))
    assert gl.check(best.job).ok
    assert round(best.mass_kg, 1) <= kg
    assert best.proven == proven


@pytest.mark.parametrize(
    ("moment", "k", "depth", "rounded", "area"),
    [(8268.75, 180, 1812.41, 1820, 19990.4), (13117.5, 200, 2189.34, 2250, 25652)],
)
def test_trial_sizing_check_values(moment, k, depth, rounded, area):
    assert trial.economical_depth.floats(moment * kNm, k, 250) == near(depth)
    assert trial.flange_area.floats(moment * kNm, 1.1, 250, rounded) == near(area)


def test_the_guess_at_self_weight():
    assert trial.w_s.floats(3150 * kN) == near(15.75)


def test_the_trial_section_is_rounded_to_the_stock():
    # d = 1812 gives 1800, so tw = 10, bf = 600, and Af = 8268.75e6 × 1.1 / (250 × 1800) = 20 213 needs 33.7.
    first, _ = outcome_of(
        gl.design(textbook(self_weight=False, loads=[{"kind": "live", "udl": "110.25 kN/m"}]))
    ).trial
    assert (first.web, first.flange) == ((1800, 10), (600, 36))
