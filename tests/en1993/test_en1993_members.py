"""Bending, lateral buckling and shear, against hand derivations."""

from math import pi, sqrt

import numpy as np
import pytest
from en1993_jobs import POSTS, UNEQUAL, checked, reduction
from working import checks, exactly, failures, forces, kN, kNm, near, point, sides, spaced, udl, value, values

STOCKY = "400 x 12", "200 x 20"


def test_a_compact_section_takes_its_plastic_moment():
    result = checked(*STOCKY, forces=[forces(100)], options={"gamma_m0": 1.1})
    assert sides(result, "bending")[1] == exactly(355 * (4000 * 420 + 12 * 400**2 / 4) / 1.1)


def test_a_slender_flange_loses_its_tips():
    slenderness = (600 - 12) / 2 / 12 / (28.4 * sqrt(235 / 355) * sqrt(0.43))
    width = 12 + 588 * (slenderness - 0.188) / slenderness**2
    plates = [(width * 12, 12, 6), (400 * 12, 400, 212), (600 * 12, 12, 418)]  # area, depth and centre
    axis = sum(a * z for a, _, z in plates) / sum(a for a, _, _ in plates)
    inertia = sum(a * (h**2 / 12 + (z - axis) ** 2) for a, h, z in plates)
    result = checked("400 x 12", "600 x 12", loads=[udl(1)])
    assert sides(result, "bending")[1] == near(355 * inertia / axis, 1e-6)


def test_shear_lag_reduces_both_flanges_of_a_short_span():
    result = checked("400 x 12", "400 x 30", span="2 m", loads=[udl(100)])
    area = 12_000 * (1 / (1 + 6.4 * 0.1**2)) ** 0.1
    assert sides(result, "bending")[1] == exactly(355 * (area * 430 + 12 * 400**2 / 4))


def test_a_hybrid_section_is_just_below_an_integration_of_its_stresses():
    result = checked("900 x 10", "400 x 25", web_steel="S235", forces=[forces(100)])
    z = (np.arange(4750) + 0.5) / 10
    stress = 355 * z / 475
    exact = 2 * 0.1 * np.sum(z * np.where(z < 450, 10 * np.minimum(stress, 235), 400 * stress))
    assert 0.995 * exact < sides(result, "bending")[1] < exact
    weak = {"fy": "165 MPa", "fu": "290 MPa"}
    assert "hybrid_limit" in failures(checked(web_steel=weak, forces=[forces(100)]))


def test_uplift_is_gravity_upside_down():
    keys = {"bracing": "5 m", "bottom_bracing": "5 m", "stiffeners": spaced(2000)}
    down = checked(*UNEQUAL, loads=[udl(45)], load_level="top", **keys)
    up = checked(UNEQUAL[0], UNEQUAL[1][::-1], loads=[udl(-45)], load_level="bottom", **keys)
    for id in ("bending", "lateral_buckling", "shear", "flange_weld"):
        assert sides(up, id) == exactly(sides(down, id))


def critical(arm, factor=1.0, length=8000):
    """Of the girder 968 x 6 with flanges 300 x 16."""
    minor, torsion = (2 * 16 * 300**3 + 968 * 6**3) / 12, (2 * 300 * 16**3 + 968 * 6**3) / 3
    euler, warping = pi**2 * 210_000 * minor / length**2, 16 * 300**3 / 24 * 984**2
    return factor * euler * (sqrt(warping / minor + 81_000 * torsion / euler + arm**2) - arm)


@pytest.mark.parametrize(
    ("level", "options", "expected"),
    [
        ("centre", {}, critical(0)),
        ("bottom", {}, critical(0)),
        ("top", {}, critical(0.5 * 500)),
        ("top", {"moment_factor": 1.127}, critical(0.63 * 500, 1.127)),
    ],
)
def test_load_height(level, options, expected):
    result = checked(span="8 m", bracing="ends", loads=[udl(10)], load_level=level, options=options)
    assert value(result, "M_cr") == exactly(expected)
    moment = value(result, "M_Rk")
    assert sides(result, "lateral_buckling")[1] == exactly(moment * reduction(sqrt(moment / expected), 0.76))


def test_the_default_factors_are_below_the_tabulated_loads():
    assert critical(0.5 * 500) < min(critical(0.454 * 500, 1.127), critical(0.63 * 500, 1.348))


@pytest.mark.parametrize("level", ["top", "bottom"])
def test_loads_both_ways_destabilise_from_either_flange(level):
    result = checked(bracing="ends", loads=[point(50, 5), point(-50, 15)], load_level=level)
    assert values(result, "z_g") == exactly([500, 500])


def test_a_span_with_given_forces_is_not_under_uniform_moment():
    keys = {"span": "8 m", "forces": [forces(500)]}
    effective, whole = (checked(*UNEQUAL, bracing=each, **keys) for each in ("8 m", "ends"))
    assert (value(effective, "z_0"), value(whole, "z_0")) == near((-281.7, -0.41 * 281.7))


def test_an_end_that_can_twist_fails():
    keys = {"bracing": "ends", "loads": [udl(1)]}
    assert failures(checked(*STOCKY, supports={}, **keys)) == {"support_twist"}
    assert checked(*STOCKY, supports={"twist_held": True}, **keys).ok


def test_a_stocky_web_yields():
    result = checked(*STOCKY, forces=[forces(0, 100)], supports={}, options={"eta": 1.1})
    assert sides(result, "shear")[1] == exactly(1.1 * 4800 * 355 / sqrt(3))
    assert result.ok


def test_a_thin_web_needs_stiffeners_at_its_supports():
    assert "support_stiffener" in failures(checked(loads=[udl(1)], supports={}))


def web_alone(factor):
    return factor * 968 * 6 * 355 / sqrt(3)


def test_only_a_rigid_end_post_anchors_the_end_panel():
    slenderness = 968 / (37.4 * 6 * sqrt(235 / 355) * sqrt(5.34 + 4 * (968 / 2000) ** 2))
    rigid, soft = web_alone(1.37 / (0.7 + slenderness)), web_alone(0.83 / slenderness)
    keys = {"span": "6 m", "loads": [udl(10)], "stiffeners": spaced(2000)}
    one_post = checked(supports={"stiffener": "120 x 12", "left": POSTS}, **keys)
    assert values(one_post, "V_bw_Rd") == near([rigid, rigid, soft], 1e-8)
    for post in ({"size": "120 x 12", "distance": "96 mm"}, {"size": "30 x 6", "distance": "200 mm"}):
        result = checked(supports=POSTS | {"end_post": post}, **keys)
        assert values(result, "V_bw_Rd") == near([soft, rigid, soft], 1e-8)
        assert any("non-rigid" in each for each in result.sheet.warnings)


def test_tension_field_changes_nothing():
    keys = {"loads": [udl(30)], "stiffeners": spaced(1000)}
    plain, field = (checked(options={"tension_field": each}, **keys) for each in (False, True))
    assert [each.ratio for each in plain.checks] == [each.ratio for each in field.checks]


def test_high_shear_in_a_stocky_web_follows_expression_6_30():
    plastic = 1.2 * 4800 * 355 / sqrt(3)
    result = checked(*STOCKY, forces=[forces(-700, 1000)], bottom_bracing="continuous")
    lost = (2 * 1000 * kN / plastic - 1) ** 2
    assert sides(result, "bending_shear")[1] == exactly(355 * (4000 * 420 + (1 - lost) * 12 * 400**2 / 4))


def test_moment_and_shear_are_paired_under_a_point_load():
    result = checked(span="6 m", loads=[point(1180, 3)], stiffeners=spaced(1000, "120 x 12"))
    assert sides(result, "bending")[0] == exactly(1770 * kNm)
    assert [each.x for each in checks(result, "bending_shear")] == [3000, 3000]


def test_load_combinations():
    loads = [udl(10, "dead"), udl(8, "live"), udl(4, "live", case="other"), udl(6, "wind")]
    result = checked(loads=loads)
    assert sides(result, "bending")[0] == exactly((13.5 + 1.5 * (8 + 0.7 * 4 + 0.6 * 6)) * 50 * kNm)
    stiffness = 210_000 * (300 * 1000**3 - 294 * 968**3) / 12
    load = 10 + 8 + 0.7 * 4 + 0.6 * 6
    assert sides(result, "deflection")[0] == near(5 * load * 20_000**4 / (384 * stiffness), 1e-6)
    lifted = checked(loads=[udl(10, "dead"), udl(8, "live"), udl(-12, "wind")])
    assert sides(lifted, "bending", "Hogging")[0] == exactly((18 - 10) * 50 * kNm)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"longitudinal_stiffeners": [{"size": "100 x 10", "level": 0.2}]}, "longitudinal stiffeners"),
        ({"diagonal_stiffeners": [{"size": "100 x 10", "at": ["1 m"]}]}, "diagonal stiffeners"),
        ({"stiffeners": spaced(250)}, "column-like"),
        ({"stiffeners": spaced(2000)}, "second-order"),
        ({"supports": POSTS}, "end posts"),
        ({"steel": {"fy": "690 MPa", "fu": "770 MPa"}}, "S460"),
        ({"web": "600 x 3"}, "thinner than 4 mm"),
        ({}, "uniform load"),
    ],
)
def test_what_is_not_covered_is_reported(keys, words):
    sheet = checked(loads=[udl(10)], **keys).sheet
    assert words in " ".join(sheet.not_checked + sheet.warnings)
