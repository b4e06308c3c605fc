"""The bare web, stiffeners and end posts, against hand derivations. The web is 2000 x 10 on 500 x 32 flanges."""

from math import hypot, pi, sqrt

import pytest
from working import (
    checked,
    checks,
    curve_c,
    exactly,
    failures,
    forces,
    kN,
    near,
    point,
    sides,
    spaced,
    udl,
    value,
    worst,
)

ENDS = {"stiffener": "200 x 16", "twist_held": True}
FIELD = {"tension_field": True}
YIELD = 250 / 1.1
V_P = 20_000 * 250 / sqrt(3)
V_CR = 20_000 * 9.35 * pi**2 * 200_000 / (12 * 0.91 * 200**2)  # of a square panel, which buckles elastically
H_Q = 1.25 * V_P * sqrt(1 - V_CR / V_P)


def pair(b, t, strip, K):
    """Resistance of two flats with a strip of web."""
    area, inertia = 2 * b * t + strip * 10, t * ((2 * b + 10) ** 3 - 1000) / 12 + strip * 1000 / 12
    return area * curve_c(K * 2000 / sqrt(inertia / area))


def bare(length, K=1.0):
    return length * 10 * curve_c(K * 200 * sqrt(12))


def at(*metres, size="100 x 10", **keys):
    return [{"size": size, "at": [f"{x} m" for x in metres], **keys}]


@pytest.mark.parametrize(("held", "K"), [(True, 0.7), (False, 1.0)])
def test_bare_web_under_a_load(held, K):
    result = checked(loads=[point(100, 8, bearing="200 mm", rotation_held=held)])
    assert sides(result, "web_bearing", "Load") == exactly((100 * kN, 360 * 10 * YIELD))
    assert sides(result, "web_buckling", "Load") == exactly((100 * kN, bare(200 + 2064, K)))


def test_a_load_near_the_end_spreads_only_over_the_web_that_exists():
    result = checked(loads=[point(100, 19.95, bearing="60 mm")], supports={"end_projection": "10 mm"})
    assert worst(result, "web_bearing", "Load").capacity == exactly((60 + 80 + 30) * 10 * YIELD)
    assert worst(result, "web_buckling", "Load").capacity == exactly(bare(60 + 1032 + 30))


@pytest.mark.parametrize(
    ("gap", "bearing", "buckling"), [(0, 1, 1), (40, 0.75, 2024 / 2064), (1032, 0, 0.5), (2064, 0, 0)]
)
def test_close_loads_share_the_web(gap, bearing, buckling):
    result = checked(loads=[point(100, 8), point(100, 8 + gap / 1000)])
    assert worst(result, "web_bearing", "Load").demand == exactly(100 * kN * (1 + bearing))
    assert worst(result, "web_buckling", "Load").demand == exactly(100 * kN * (1 + buckling))


def test_a_load_on_a_stiffener_is_not_shared_with_the_bare_web():
    result = checked(loads=[point(100, 8), point(50, 8.04)], stiffeners=at(8))
    assert worst(result, "web_buckling", "Load").demand == 50 * kN


@pytest.mark.parametrize("x", [0, 20])
def test_a_load_over_a_bare_support_must_also_get_into_the_web(x):
    result = checked("400 x 12", "200 x 16", loads=[point(300, x)], supports={"bearing": "400 mm"})
    assert sides(result, "web_bearing", "Load") == exactly((300 * kN, 2.5 * 16 * 12 * YIELD))
    assert all(each.ok for each in result.checks if "support" in each.place)
    assert not result.ok


@pytest.mark.parametrize(("held", "K"), [(True, 0.7), (False, 1.0)])
def test_a_load_over_an_end_stiffener_may_free_its_top(held, K):
    supports = ENDS | {"stiffener": "100 x 10", "rotation_held": True, "bearing": "300 mm"}
    result = checked(loads=[point(400, 0, rotation_held=held)], supports=supports)
    assert sides(result, "stiffener_buckling") == exactly((400 * kN, pair(100, 10, 200, K)))
    assert worst(result, "stiffener_bearing").demand == exactly(400 * kN - 80 * 10 * YIELD)


def test_a_loaded_stiffener_counts_its_core_and_the_web_halfway_to_its_neighbour():
    result = checked(loads=[point(900, 8)], stiffeners=at(8, 8.3, size="180 x 10"))
    contact = 2 * (140 - 15) * 10
    assert sides(result, "stiffener_buckling") == exactly((900 * kN, pair(140, 10, 200 + 150, 1.0)))
    assert sides(result, "stiffener_contact") == exactly((900 * kN, contact * YIELD / 0.8))
    assert sides(result, "stiffener_bearing") == exactly((900 * kN - 1600 * YIELD, contact * YIELD))
    assert sides(result, "stiffener_outstand") == (180, 200)


def test_a_flat_must_fit_the_narrower_flange():
    assert sides(checked(flanges=("500 x 32", "200 x 32"), stiffeners=at(8)), "stiffener_fit") == (100, 95)


@pytest.mark.parametrize(("x", "warned"), [(8, True), (10, False)])
def test_a_load_away_from_a_brace_is_warned_of(x, warned):
    assert any("no brace" in each for each in checked(loads=[point(9, x)], bracing="5 m").warnings) == warned


@pytest.mark.parametrize(("level", "load"), [("bottom", 600), ("top", -600)])
def test_a_pull_on_the_flange(level, load):
    keys = {"load_level": level, "loads": [point(load, 8)]}
    assert sides(checked(**keys), "web_tension", "Load") == exactly((600 * kN, 1600 * YIELD))
    result = checked(stiffeners=at(8, size="60 x 10"), **keys)
    rupture = 2 * 0.9 * 45 * 10 * 410 / 1.25  # less than yield, 2 x 600 x 227.3
    assert sides(result, "stiffener_tension") == exactly((600 * kN - 1600 * YIELD, rupture))
    assert not checks(result, "stiffener_buckling")


def test_uplift_pulls_on_the_supports():
    result = checked(loads=[udl(10, "dead"), udl(-20, "wind")])
    assert sides(result, "web_tension") == exactly(((30 - 9) * 10 * kN, 800 * YIELD))
    assert worst(result, "web_bearing").demand == exactly(150 * kN)
    assert sum("lifts" in each for each in result.warnings) == 2


@pytest.mark.parametrize(
    ("c", "needed"), [(3000, 0.75 * 2000 * 1000), (2500, 1.5 * 2000**3 * 1000 / 2500**2)]
)
def test_intermediate_stiffness_for_the_shorter_panel(c, needed):
    result = checked(stiffeners=at(c / 1000, sides=1))
    assert sides(result, "stiffener_stiffness") == exactly((needed, 10 * 100**3 / 3))


def test_one_flat_does_not_carry_a_load():
    result = checked(loads=[point(100, 8)], stiffeners=at(8, sides=1))
    assert worst(result, "web_buckling", "Stiffener").capacity == exactly(bare(2064))
    assert any("one side" in each for each in result.warnings)


def in_a_field(**flats):
    return checked(forces=[forces(0, 1000, panel="inner")], stiffeners=spaced(2000, **flats), options=FIELD)


def test_a_pair_under_the_field():
    assert sides(in_a_field(), "stiffener_field_force") == exactly(
        (1000 * kN - V_CR / 1.1, pair(100, 10, 400, 0.7))
    )


def test_one_flat_under_the_field_is_loaded_off_centre():
    # A tee of area 5000, with its centroid 11 from the web's centre and 94 from the flat's tip.
    inertia = 400 * 10**3 / 12 + 4000 * 11**2 + 10 * 100**3 / 12 + 1000 * 44**2
    force, strut = 1000 * kN - V_CR / 1.1, 5000 * curve_c(1400 / sqrt(inertia / 5000))
    expected = force / strut + force * 11 / (inertia / 94 * YIELD)
    assert worst(in_a_field(sides=1), "stiffener_field_force").ratio == exactly(expected)


def test_a_loaded_stiffener_under_the_field():
    result = checked(loads=[udl(120), point(100, 4)], stiffeners=spaced(2000), supports=ENDS, options=FIELD)
    force = (1280 - 240) * kN - V_CR / 1.1
    expected = (force - 100 * kN) / pair(100, 10, 400, 0.7) + 100 * kN / pair(100, 10, 400, 1.0)
    assert worst(result, "stiffener_field_force", "Stiffener at 4").ratio == exactly(expected)


def test_a_diagonal_takes_what_the_web_cannot():
    diagonals = [{"size": "100 x 10", "at": ["1 m"]}]
    result = checked(loads=[udl(90)], stiffeners=spaced(2000), supports=ENDS, diagonal_stiffeners=diagonals)
    strut = 2000 * curve_c(hypot(2000, 2000) / sqrt(10 * (210**3 - 1000) / 12 / 2000))
    assert sides(result, "diagonal_stiffener") == exactly(((900 * kN - V_CR / 1.1) * sqrt(2), strut))
    assert worst(result, "shear", "Panel 1,").capacity == exactly(V_CR / 1.1 + strut / sqrt(2))
    assert [each.x for each in checks(result, "shear") if not each.ok] == [20_000]


@pytest.mark.parametrize(
    ("bracing", "options", "length"),
    [
        ("4 m", {}, 4000),
        ("10 m", {}, 10_000),
        ("ends", {}, 20_000),
        ("ends", {"warping": "both flanges held"}, 17_000),
    ],
)
def test_torsional_stiffness(bracing, options, length):
    result = checked(
        loads=[udl(1)], load_level="top", bracing=bracing, supports={"stiffener": "200 x 16"}, options=options
    )
    x = length / sqrt((64 * 500**3 + 2000 * 1000) / 12 / 52_000)
    expected = 0.34 * min(0.006, 0.3 / x, 30 / x**2) * 2064**3 * 32, 16 * (410**3 - 1000) / 12
    assert sides(result, "torsional_stiffness") == exactly(expected)


def test_a_cross_frame_removes_the_torsion_check():
    assert not checks(checked(supports=ENDS), "torsional_stiffness")


def test_an_end_panel_anchors_the_field():
    stiffeners = at(1, *range(3, 20, 2))
    result = checked(loads=[udl(100)], stiffeners=stiffeners, supports=ENDS, options=FIELD)
    assert worst(result, "shear", "Panel 1,").clause == "8.4.2.2(a)"
    assert sides(result, "end_panel_shear") == exactly((H_Q / 2, 1000 * 10 * YIELD / sqrt(3)))
    assert sides(result, "end_panel_moment") == exactly((H_Q * 200, 10 * 1000**2 / 6 * YIELD))
    assert worst(result, "stiffener_buckling").demand == exactly(1000 * kN + H_Q * 200 / 1000)


def test_an_unused_field_needs_no_anchorage():
    result = checked(loads=[udl(70)], stiffeners=spaced(2000), supports=ENDS, options=FIELD)
    assert worst(result, "shear", "Panel 2").clause == "8.4.2.2(b)"
    assert not any(
        checks(result, id) for id in ("end_panel_shear", "stiffener_field_force", "flange_weld_field")
    )


def test_a_single_end_post():
    options = FIELD | {"single_end_post": True}
    result = checked(loads=[udl(100)], stiffeners=spaced(2000), supports=ENDS, options=options)
    expected = 1000 * kN / pair(200, 16, 200, 1.0) + 2 / 3 * H_Q * 200 / (400 * 16**2 / 6 * YIELD)
    assert worst(result, "single_end_post").ratio == exactly(expected)
    assert sides(result, "end_post_thickness") == (16, 32)
    assert any("single end post" in each for each in result.not_checked)


def test_a_twin_end_post():
    supports = ENDS | {"left": {"end_post": {"size": "150 x 12", "distance": "300 mm"}}}
    result = checked(loads=[udl(100)], stiffeners=spaced(2000), supports=supports, options=FIELD)
    assert sides(result, "end_post_shear") == exactly((H_Q / 2, 300 * 10 * YIELD / sqrt(3)))
    assert sides(result, "end_post_moment") == exactly((H_Q * 200, 3600 * YIELD * 300))
    # The inner pair takes the reaction alone, with the web only halfway to the post.
    assert sides(result, "stiffener_buckling", "Left") == exactly((1000 * kN, pair(200, 16, 150 + 200, 1.0)))
    assert [worst(result, "shear", name).clause for name in ("Panel 1,", "Panel 10")] == [
        "8.4.2.2(b)",
        "8.4.2.2(a)",
    ]


@pytest.mark.parametrize(
    "keys",
    [
        {"stiffeners": spaced(1900)},
        {"stiffeners": spaced(6700)},
        {"stiffeners": None},
        {"supports": {"left": ENDS}},
    ],
)
def test_panels_that_get_no_field(keys):
    result = checked(**{"stiffeners": spaced(2000), "supports": ENDS, "options": FIELD, **keys})
    assert {each.clause for each in checks(result, "shear")} == {"8.4.2.2(a)"}
    assert any("no panel qualifies" in each for each in result.warnings)


def test_each_flange_anchors_the_field_by_what_it_has_left():
    # 5000 kNm is more than the small flange can carry, so it anchors nothing.
    row = forces(5000, 1000, panel="inner")
    result = checked(flanges=("500 x 32", "300 x 32"), forces=[row], stiffeners=spaced(3000), options=FIELD)
    assert [value(result, name, "Shear") for name in ("s_t", "s_b")] == [near(411.6), 0]


def test_only_a_thin_web_must_have_end_stiffeners():
    assert failures(checked("680 x 10", "250 x 16")) == {"support_stiffener"}
    assert checked("670 x 10", "250 x 16").ok
