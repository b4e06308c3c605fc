"""Fujii's table 2.1.3, and hand calculations."""

from math import sqrt

import pytest
from bending_papers import FUJII, KGF, KSI, fujii_row, girder, share_of_yield, step
from pytest import approx

from girderlib.theories.bending import bending_strength, fujii


def tolerance(name):
    """The other seven printed values of m_u lie below the paper's own formula."""
    return 0.002 if name in ("41540", "42540", "B-2") else 0.02


@pytest.mark.parametrize("name", FUJII)
def test_table_from_the_printed_slenderness(name):
    row = FUJII[name]
    m_cr, m_u, ratio = fujii_row(row)
    assert m_cr == approx(row["fujii_m_cr_printed"], abs=0.002)
    assert m_u == approx(row["fujii_m_u_printed"], abs=tolerance(name))
    assert ratio == approx(row["fujii_test_over_theory_printed"], abs=0.025)


@pytest.mark.parametrize("name", FUJII)
def test_table_from_a_panel_of_the_same_proportions(name):
    row = FUJII[name]
    stress, E = (KSI, 30_000) if "ksi" in row["units"] else (KGF, 21_000)
    flange = 1e6 / row["web_slenderness"] * row["A_f"] / row["A_w"]
    panel = girder(
        row["web_slenderness"],
        length=1000 * row["aspect_ratio"],
        flange_width=flange / 14.5,
        flange_thickness=14.5,
        fy_web=row["fy_web"] * stress,
        fy_flange=row["fy_flange"] * stress,
        E=E * stress,
    )
    result = bending_strength(panel, "fujii")
    assert step(result, "m_cr") == approx(row["fujii_m_cr_printed"], abs=0.005)
    assert step(result, "m_u") == approx(row["fujii_m_u_printed"], abs=tolerance(name))
    ratio = row["M_test"] / row["M_y_printed"] / share_of_yield(result)
    assert ratio == approx(row["fujii_test_over_theory_printed"], abs=0.025)
    assert result.warnings == []


def test_worked_values():
    result = bending_strength(girder(8 * sqrt(29_000 / 36), areas=2), "fujii")
    assert [step(result, each) for each in ("m_cr", "B", "m_u")] == approx(
        [0.33752, 0.89677, 0.93161], abs=1e-5
    )
    assert (result.details["lost from"], result.details["lost to"]) == approx((500 * 2.42 / 8, 500))
    assert fujii.m_u_stocky(fujii.m_cr(23.9, 4), fujii.xi(4), 1.125) == approx(1.05873, abs=1e-5)
    assert fujii.K_m(2, 3) == approx(23.8997, abs=1e-4)
