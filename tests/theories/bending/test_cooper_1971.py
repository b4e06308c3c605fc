"""Basler and Thürlimann's theory against Cooper's printed values, and against hand calculations."""

from math import sqrt

import pytest
from bending_papers import COOPER, KSI, cooper_row, girder, share_of_yield
from pytest import approx

from girderlib.theories.bending import basler_thurlimann as theory
from girderlib.theories.bending import bending_strength


@pytest.mark.parametrize(("fy", "printed", "tolerance"), [(33, 170, 1.5), (36, 162, 0.5)])
def test_slenderness_at_which_the_web_buckles(fy, printed, tolerance):
    assert theory.beta_0(1, fy * KSI, 29_000 * KSI) == approx(printed, abs=tolerance)


@pytest.mark.parametrize(("E", "by_hand"), [(29_000, 341), (30_000, 353)])
def test_vertical_buckling_limit(E, by_hand):
    limit = theory.beta_v(0.5, 33 * KSI, E * KSI)
    assert limit == approx(360, rel=0.06)
    assert limit == approx(by_hand, abs=0.5)


def test_girder_g4_t2():
    reduction, ratio = cooper_row()
    assert reduction == approx(COOPER["G4-T2"]["cooper_reduction_pct_printed"], abs=0.2)
    assert ratio == approx(COOPER["G4-T2"]["cooper_test_over_theory_printed"], abs=0.015)


def test_worked_values():
    assert share_of_yield(bending_strength(girder(), "basler-thurlimann")) == approx(0.93089, abs=1e-5)
    assert 0.8 * theory.R(1, 300, theory.beta_0(0.8, 36, 29_000)) == approx(0.75235, abs=1e-5)
    assert theory.c_t(1) == approx(0.76495, abs=1e-5)
    assert (theory.c_t(sqrt(2)), theory.c_t(1.41422)) == approx((0.4956, 0.5), abs=1e-4)


def test_lateral_buckling_by_hand():
    # r = 8 t_f / sqrt(12 * 7/6), and c = 0.8 at a relative slenderness of sqrt(0.8).
    panel = girder()
    length = sqrt(0.8) * 3.1415927 * sqrt(29_000 / 36) * panel.flange_width / sqrt(14)

    def strength(**options):
        return bending_strength(panel, "basler-thurlimann", unbraced_length=length, **options)

    assert share_of_yield(strength()) == approx(0.75235, abs=1e-5)
    assert strength().mode == "lateral buckling, after the web buckles"
    assert share_of_yield(strength(longitudinal_stiffener=True)) == approx(0.8)
    assert share_of_yield(strength(longitudinal_stiffener=True, moment_factor=2)) == approx(0.9)


def test_torsional_buckling_by_hand():
    outstand = sqrt(0.425 * 0.90381 * 29_000 / 36)  # in thicknesses, at a relative slenderness of 1
    result = bending_strength(
        girder(100, flange_width=20 * outstand, flange_thickness=10), "basler-thurlimann"
    )
    assert share_of_yield(result) == approx(0.76495, abs=1e-5)
    assert result.mode == "torsional buckling of the flange"
