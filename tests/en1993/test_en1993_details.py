"""Loads on the web, stiffeners and welds, against hand derivations."""

from math import pi, sqrt

import pytest
from en1993_jobs import checked, reduction
from working import checks, exactly, failures, forces, kN, near, point, sides, spaced, udl, value

import girderlib as gl
from girderlib.files import examples

STOCKY = "400 x 12", "200 x 20"
EPSILON = sqrt(235 / 355)


def test_a_load_on_the_compression_flange_interacts_with_bending():
    result = checked(loads=[point(200, 10.5, bearing="200 mm")], stiffeners=spaced(1000))
    usage = 200 / 322.2 + 0.8 * 200 * kN * 10_500 * 9_500 / 20_000 / sides(result, "bending")[1]
    assert sides(result, "web_patch_bending") == near((usage, 1.4))


def test_close_loads_are_checked_as_a_group():
    both = checked(loads=[point(100, at, bearing="50 mm") for at in (9.9, 10.1)])
    one = checked(loads=[point(200, 10, bearing="200 mm")])
    assert sides(both, "web_buckling") == exactly(sides(one, "web_buckling"))


@pytest.mark.parametrize(("at", "k"), [(0.1, 2 + 6 * 125 / 400), (3, 6 + 2 * (400 / 6000) ** 2)])
def test_only_a_load_near_a_bare_end_is_of_type_c(at, k):
    supports = {"bearing": "400 mm"}
    result = checked(*STOCKY, span="6 m", loads=[point(100, at, bearing="50 mm")], supports=supports)
    assert value(result, "k_F", "Web under", "Load") == exactly(k)


def test_a_load_over_a_bare_support_passes_through_the_web():
    supports = {"bearing": "100 mm", "end_projection": "500 mm"}
    result = checked(*STOCKY, loads=[point(100, 0, bearing="100 mm")], supports=supports)
    assert value(result, "k_F", "Web under", "Left") == exactly(3.5 + 2 * (400 / 20_000) ** 2)


def test_a_hanger_is_not_eased_by_the_moment():
    result = checked(*STOCKY, span="2 m", loads=[point(200, 1, bearing="20 mm")], load_level="bottom")
    across, shear = 200 * kN / (60 * 12), 100 * kN / 4800
    assert sides(result, "web_yield") == exactly((sqrt(across**2 + 3 * shear**2), 355))


def test_a_reaction_on_the_tension_flange_adds_to_its_stress():
    supports = {"bearing": "100 mm", "end_projection": "200 mm"}
    result = checked(*STOCKY, forces=[forces(300, 0, reaction="200 kN")], supports=supports)
    along, across = 300e6 * 200 / ((200 * 440**3 - 188 * 400**3) / 12), 200 * kN / (140 * 12)
    assert sides(result, "web_yield")[0] == exactly(sqrt(along**2 + across**2 + along * across))


@pytest.mark.parametrize(("held", "K"), [(False, 1), (True, 0.75)])
def test_an_end_stiffener_counts_only_the_web_that_exists(held, K):
    supports = {"stiffener": "120 x 12", "end_projection": "30 mm", "rotation_held": held}
    result = checked(loads=[udl(20)], supports=supports, options={"gamma_m1": 1.1})
    strip = 30 + 6 + 15 * EPSILON * 6
    area, inertia = 2880 + 6 * strip, (12 * (246**3 - 6**3) + strip * 6**3) / 12
    factor = reduction(K * 968 / sqrt(inertia / area) / (pi * sqrt(210_000 / 355)))
    assert sides(result, "stiffener_buckling") == exactly((200 * kN, factor * area * 355 / 1.1))
    assert sides(result, "stiffener_contact")[1] == exactly(2 * 105 * 12 * 355)


def test_a_stiffener_takes_the_shear_that_the_web_could_not_without_it():
    result = checked(forces=[forces(0, 500)], stiffeners=spaced(1000))
    slenderness = 968 / (37.4 * 6 * EPSILON * sqrt(5.34 + 4 * (968 / 2000) ** 2))
    force = 500 * kN - 968 * 6 * 355 / (sqrt(3) * slenderness**2)
    assert sides(result, "stiffener_field_force")[0] == exactly(force)
    assert sides(result, "stiffener_stiffness")[0] == exactly(1.5 * 968**3 * 6**3 / 1000**2)


def test_one_flat_is_loaded_off_centre():
    result = checked(forces=[forces(0, 500)], stiffeners=spaced(1000, sides=1))
    strip = 10 + 30 * EPSILON * 6
    area = 1000 + 6 * strip
    offset = 1000 * 53 / area
    inertia = 10 * 100**3 / 12 + 1000 * (53 - offset) ** 2 + strip * 6 * (3 + offset**2)
    slenderness = 0.75 * 968 / sqrt(inertia / area) / (pi * sqrt(210_000 / 355))
    bending = (1 + 0.6 * slenderness) * offset * (103 - offset) / inertia
    expected = 355 / (1 / (reduction(slenderness) * area) + bending)
    assert sides(result, "stiffener_field_force")[1] == exactly(expected)


def test_one_flat_carries_no_load():
    result = checked(loads=[point(100, 10)], stiffeners=spaced(2000, sides=1))
    assert value(result, "k_F") == exactly(6 + 2 * (968 / 4000) ** 2)
    assert not checks(result, "stiffener_buckling", "Stiffener")


def test_stiffeners_are_listed_along_the_span():
    result = checked(loads=[point(100, 10)], stiffeners=spaced(5000))
    assert [each.x for each in checks(result, "stiffener_stiffness")] == [5000, 10_000, 15_000]


def test_uplift_pulls_the_end_stiffener():
    result = checked(loads=[udl(-20)])
    assert sides(result, "stiffener_tension") == exactly((200 * kN, 2 * 105 * 12 * 0.9 * 490 / 1.25))


def test_a_flat_may_be_neither_slender_nor_wider_than_the_flange():
    result = checked(loads=[udl(1)], supports={"stiffener": "150 x 12"})
    assert failures(result) == {"stiffener_outstand", "stiffener_fit"}


@pytest.mark.parametrize(("shear", "flow"), [(600, 600e3 / 968), (700, 1.2 * 355 * 6 / sqrt(3))])
def test_flange_welds_take_the_whole_web_once_the_flanges_help(shear, flow):
    """The web alone carries 663 kN."""
    result = checked(forces=[forces(0, shear, panel="inner")], stiffeners=spaced(1000))
    assert sides(result, "flange_weld")[0] == exactly(flow / 2)


def test_the_welds_of_a_very_large_flange_take_the_elastic_flow():
    plates = [(35_000, 50, 25), (12_000, 1200, 650), (1800, 12, 1256)]  # area, depth and centre
    axis = sum(a * z for a, _, z in plates) / 48_800
    inertia = sum(a * (h**2 / 12 + (z - axis) ** 2) for a, h, z in plates)
    result = checked("1200 x 10", ("700 x 50", "150 x 12"), forces=[forces(0, 500)])
    assert sides(result, "flange_weld", "Top")[0] == exactly(500 * kN * 35_000 * (axis - 25) / (2 * inertia))
    assert sides(result, "flange_weld", "Bottom")[0] == exactly(500 * kN / 2400)


def test_intermittent_welds():
    welds = {"flange": "6 mm", "flange_run": "100 mm", "flange_gap": "100 mm"}
    result = checked(loads=[udl(10)], welds=welds)
    assert sides(result, "flange_weld")[1] == exactly(6 / sqrt(2) * 490 / (sqrt(3) * 0.9 * 1.25) / 2)
    assert sides(result, "flange_weld_gap") == exactly((100, 12 * 6))


def test_a_long_stiffener_weld_is_reduced():
    result = checked("3430 x 20", "600 x 40", loads=[udl(100)])
    assert sides(result, "stiffener_weld")[0] == exactly(1000 * kN / (4 * 0.9 * 3400))


@pytest.mark.parametrize("weighed", [True, False])
def test_the_self_weight_that_deflection_leaves_out_is_reported(weighed):
    result = gl.check(gl.load(examples.path("eurocode-girder")).replace(self_weight=weighed))
    assert any("deflection under self-weight" in each for each in result.not_checked) == weighed
