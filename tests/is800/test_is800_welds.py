"""Welds, against hand derivations. The web is 2000 x 10 on 500 x 32 flanges."""

from math import hypot, sqrt

import pytest
from working import (
    checked,
    checks,
    exactly,
    failures,
    forces,
    kN,
    point,
    sides,
    spaced,
    udl,
    value,
    values,
    worst,
)

PER_LEG = 0.7 * 410 / sqrt(3) / 1.25
PER_SHEAR = 16_000 * 1016 / ((500 * 2064**3 - 490 * 2000**3) / 12) / 2
ENDS = {"stiffener": "200 x 16"}


def test_flange_welds_take_the_flow_with_the_loads_on_the_flange():
    loads = [udl(40, "live"), point(200, 10, "live", bearing="90 mm")]
    result = checked(loads=loads, self_weight="4 kN/m", supports={"bearing": "420 mm"})
    flow = 810 * kN * PER_SHEAR
    assert worst(result, "flange_weld", "Both").demand == exactly(hypot(flow, 30))
    assert worst(result, "flange_weld", "Load").demand == exactly(hypot(flow, 30 + 300 * kN / 250 / 2))
    # The reaction enters through the bottom flange, which has no uniform load on it.
    assert worst(result, "flange_weld", "Left").demand == exactly(hypot(flow, 810 * kN / 500 / 2))


def test_unequal_flanges_each_take_their_own_flow():
    result = checked(
        "1000 x 10", ("500 x 20", "250 x 20"), loads=[udl(10)], supports={"stiffener": "100 x 10"}
    )
    # The centroid is 408 below the top flange's.
    inertia = 10_000 * 408**2 + 5000 * 612**2 + 10_000 * 102**2 + (750 * 20**3 + 10 * 1000**3) / 12
    top, bottom = (100 * kN * moment / inertia / 2 for moment in (10_000 * 408, 5000 * 612))
    assert [each.demand for each in checks(result, "flange_weld")] == exactly([hypot(top, 5), bottom])


@pytest.mark.parametrize(("fu", "used"), [(350, 350), (500, 410)])
def test_the_weaker_of_weld_and_plate_counts(fu, used):
    result = checked(welds={"flange": "6 mm", "fu": f"{fu} MPa"})
    assert worst(result, "flange_weld").capacity == exactly(6 * PER_LEG * used / 410)


def test_a_weld_no_larger_than_the_thinner_part():
    assert sides(checked(welds={"flange": "12 mm"}), "flange_weld_limit") == (12, 10)


@pytest.mark.parametrize(("legs", "chosen"), [(1, 6), (5.99, 6), (6.01, 7), (9.5, 10), (10.1, 10)])
def test_a_weld_left_out_is_the_smallest_that_will_do(legs, chosen):
    result = checked(forces=[forces(0, legs * PER_LEG / PER_SHEAR / kN)])
    check = worst(result, "flange_weld")
    assert value(result, "s", "Flange welds") == chosen
    assert (check.ratio, check.kind) == (exactly(legs / chosen), "detailing")


def test_no_weld_suits_a_4_mm_web():
    assert failures(checked("250 x 4", "100 x 8")) == {"flange_weld_limit"}


@pytest.mark.parametrize(("web", "leg", "run", "gap"), [(10, 6, 40, 120), (20, 12, 48, 200)])
def test_intermittent_flange_welds(web, leg, run, gap):
    result = checked(
        f"2000 x {web}", welds={"flange": f"{leg} mm", "flange_run": "50 mm", "flange_gap": "150 mm"}
    )
    assert worst(result, "flange_weld").capacity == exactly(leg * PER_LEG / 4)
    assert (sides(result, "flange_weld_run"), sides(result, "flange_weld_gap")) == ((run, 50), (150, gap))


@pytest.mark.parametrize("weld", ["flange", "stiffener"])
def test_a_tension_field_needs_strong_continuous_welds(weld):
    keys = {
        "forces": [forces(0, 1000, panel="inner")],
        "stiffeners": spaced(2000),
        "options": {"tension_field": True},
    }
    assert sides(checked(**keys), "flange_weld_field") == exactly((1250, 10 * PER_LEG))
    assert "continuous_welds" in failures(
        checked(welds={f"{weld}_run": "100 mm", f"{weld}_gap": "50 mm"}, **keys)
    )


def test_stiffener_welds():
    welds = {"stiffener": "5 mm", "stiffener_run": "60 mm", "stiffener_gap": "120 mm"}
    result = checked(loads=[point(300, 10)], stiffeners=spaced(5000), supports=ENDS, welds=welds)
    strength, long_joint = 5 * PER_LEG / 3, 0.6  # 1970 mm is more than 450 throats
    assert sides(result, "stiffener_weld", "Stiffener at 5") == exactly((200 / 2, strength))
    loaded = (200 + 150 * kN / 1970) / 2
    assert sides(result, "stiffener_weld", "Stiffener at 10") == exactly((loaded, long_joint * strength))
    assert sides(result, "stiffener_weld", "Left") == exactly((75 * kN / 1970 / 2, long_joint * strength))


def test_a_long_joint_and_a_load_beyond_the_flats_strength():
    result = checked(loads=[udl(200)], supports=ENDS | {"weld": "10 mm"})
    assert values(result, "q_x") == exactly([3200 * 250 / 1.1 / 1970] * 2)
    assert worst(result, "stiffener_weld").capacity == exactly((1.2 - 0.2 * 1970 / 1050) * 10 * PER_LEG)
