"""Check values. Those that name no source were computed apart from girderlib, and test only arithmetic."""

from math import sqrt

import pytest
from en1993_jobs import POSTS, UNEQUAL, checked, with_throat
from working import forces, kN, kNm, near, point, sides, spaced, value, values

from girderlib.codes.en1993 import classification, lateral, materials, stiffeners, welds

PRINTED = 3e-3


def test_class_4_section_of_metku():
    """metku 0.1.35, test_wisection. It iterates on psi, so its I and W are not those of one pass."""
    result = with_throat(forces=[forces(1000)])
    found = {name: value(result, name) for name in ("class_f", "class_w", "rho", "b_c", "b_e1", "b_h")}
    assert (found["class_f"], found["class_w"]) == (3, 4)
    effective = found["rho"] * found["b_c"]
    assert (effective, found["b_e1"], effective - found["b_e1"]) == near((312.4, 125, 187.4), PRINTED)
    assert value(result, "A_1") - 6 * found["b_h"] == near(14412.6, PRINTED)
    assert value(result, "I_eff") == near(2697.5e6)
    assert sides(result, "bending")[1] == near(5200.7e3 * 355)
    assert sides(result, "flange_induced_buckling")[1] == near(357.9)


def test_lateral_buckling_of_that_girder():
    result = with_throat(forces=[forces(500)], bracing="6 m")
    assert (value(result, "I_t"), value(result, "I_w")) == near((888.9e3, 17433e9), PRINTED)  # metku
    assert (value(result, "M_cr"), value(result, "chi_LT")) == near((2111.6 * kNm, 0.50135))
    assert sides(result, "lateral_buckling")[1] == near(925.6 * kNm)


def test_shear_of_that_girder():
    result = with_throat(forces=[forces(0, 600)], stiffeners=spaced(1000), supports=POSTS)
    assert sides(result, "shear")[1] == near(763.5 * kN, PRINTED)  # metku
    found = [value(result, name, "Shear") for name in ("V_bw_Rd", "V_bf_Rd", "lambda_w", "c")]
    assert found == near([663.29 * kN, 100.29 * kN, 1.7587, 271.86])


def test_moment_with_shear_on_that_girder():
    result = with_throat(forces=[forces(1750, 600)], stiffeners=spaced(1000), supports=POSTS)
    assert (value(result, "M_f_Rd"), value(result, "M_pl")) == near((1676.7 * kNm, 2175.7 * kNm))
    # The check solves (7.1) for the moment, so what it has to spare is (1 - 0.9545) Mpl.
    moment, resistance = sides(result, "bending_shear")
    assert 1 - (resistance - moment) / (2175.7 * kNm) == near(0.9545)


def test_patch_load_on_that_girder():
    result = with_throat(loads=[point(100, 10.5, bearing="200 mm")], stiffeners=spaced(1000))
    assert sides(result, "web_buckling")[1] == near(322.2 * kN)


def test_unequal_flanges():
    result = checked(
        *UNEQUAL, forces=[forces(1500, 1000)], bracing="8 m", stiffeners=spaced(1800), supports=POSTS
    )
    assert max(value(result, "class_f"), value(result, "class_w")) == 3
    assert (value(result, "psi"), value(result, "z_j")) == near((-1.344, 281.7))
    assert (value(result, "M_cr"), value(result, "M_b_Rd")) == near((5315.3 * kNm, 2041.1 * kNm))
    assert (value(result, "V_bw_Rd"), value(result, "V_bf_Rd")) == near((1547.0 * kN, 60.05 * kN))


def test_pair_of_flats_on_that_web():
    result = checked(*UNEQUAL, forces=[forces(0, 1000)], stiffeners=spaced(1800, "120 x 12"))
    assert (value(result, "A_x"), value(result, "I_x")) == near((5440.8, 15.645e6))
    assert sides(result, "stiffener_field_force")[1] == near(1912.2 * kN)


def test_internal_plate_of_the_jrc_report():
    """EUR 22898, 17.5.2, as quoted by another program."""
    k = classification.k_sigma(0.406)
    slenderness = classification.lambda_p(492 / 8, k)
    assert (k, slenderness, classification.rho(slenderness, 0.406)) == near((5.632, 0.912, 0.871), PRINTED)


def rolled(**keys):
    return checked("278.6 x 7.1", "150 x 10.7", steel="S235", **keys)


@pytest.mark.parametrize(("bearing", "expected"), [(50, 283.2), (100, 387.8), (150, 425.1)])
def test_patch_load_in_the_span(bearing, expected):
    result = rolled(loads=[point(10, 10, bearing=f"{bearing} mm")], supports={})
    assert sides(result, "web_buckling", "Load")[1] == near(expected * kN)


@pytest.mark.parametrize(("c", "expected"), [(0, 248.9), (50, 335.9)])
def test_patch_load_at_the_end(c, expected):
    """At c = 0 both values of m2 are consistent, and the other gives 261.9 kN."""
    result = rolled(loads=[point(10, 10)], supports={"bearing": "100 mm", "end_projection": f"{50 + c} mm"})
    assert sides(result, "web_buckling", "Left")[1] == near(expected * kN)


def test_end_reaction_of_steel_buildings_in_europe():
    """Part 8 prints m1 and m2."""
    supports = {"bearing": "100 mm", "end_projection": "60 mm"}
    result = checked("468 x 10.2", "200 x 16", forces=[forces(reaction="100 kN")], supports=supports)
    assert (value(result, "m_1"), value(result, "m_2")) == near((19.6, 17.11), PRINTED)
    assert [values(result, name)[-1] for name in ("k_F", "l_yc", "lambda_F")] == near([3.410, 206.95, 0.7161])
    assert sides(result, "web_buckling")[1] == near(523.3 * kN)


def test_critical_moment():
    assert lateral.M_cr(1, lateral.N_cr(603.8e4, 6000), 125.9e9, 603.8e4, 20.12e4, 0) == near(90.47 * kNm)


@pytest.mark.parametrize(
    ("alpha", "expected"),
    [
        (materials.CURVE_C, [0.8430, 0.5399, 0.3145, 0.1962]),
        (materials.CURVE_D, [0.7793, 0.4671, 0.2766, 0.1766]),
    ],
)
def test_buckling_curves(alpha, expected):
    assert [materials.chi(materials.Phi(alpha, each), each) for each in (0.5, 1, 1.5, 2)] == near(expected)


def test_shear_lag_factors():
    assert (classification.beta_span(0.1), classification.beta_support(0.1)) == near((0.9398, 0.6281))


def test_fillet_weld():
    assert welds.F_w_Rd(4 * sqrt(2), 490, welds.beta_w(355), 1.25) == near(1005.9)


def test_flat_that_does_not_twist():
    assert stiffeners.b_max(1, 235) == near(12.97)
