"""Stiffeners, concentrated forces and welds, against hand derivations in inches and kips."""

from math import pi, sqrt

import pytest
from aisc_jobs import ASD, FIELD, INCH, KIP, capacity, checked, demand, forces, point, spaced, udl
from working import checks, failures, near, value, worst

from girderlib.codes.aisc360 import shear_strength

T_W, KIP_PER_IN = 5 / 16, KIP / INCH
BARE = {"bearing": "10 in", "twist_held": True}


def inner_panel(shear, size="5 x 1/2", **keys):
    return checked(forces=forces(0, shear, panel="inner"), stiffeners=spaced(60, size, **keys), options=FIELD)


def test_stiffness_follows_the_strength_used_after_buckling():
    buckling, full = 0.9 * 30 * 62 * T_W * 0.2376, 0.9 * 410.6
    needed = 0.9155 + (23.20 - 0.9155) * (300 - buckling) / (full - buckling)
    assert demand(inner_panel(300), "stiffener_stiffness", unit=INCH**4) == near(needed)
    # Unstiffened, the web carries 0.9 × 185.3 kip.
    assert demand(inner_panel(160), "stiffener_stiffness", unit=INCH**4) == near(0.9155)


@pytest.mark.parametrize(("sides", "inertia"), [(1, 0.5 * 5**3 / 3), (2, ((10 + T_W) ** 3 - T_W**3) / 24)])
def test_stiffness_of_the_flats(sides, inertia):
    assert capacity(inner_panel(300, sides=sides), "stiffener_stiffness", unit=INCH**4) == near(inertia)


@pytest.mark.parametrize(
    ("size", "id"),
    [("5 x 5/16", "stiffener_outstand"), ("8 x 3/4", "stiffener_fit"), ("3 x 1/2", "stiffener_stiffness")],
)
def test_flats_that_fail(size, id):
    assert failures(inner_panel(300, size)) == {id}


@pytest.mark.parametrize(("width", "inside", "outside"), [(300, 90, 140), (300, 0, 140), (20, 10, 200)])
def test_plastic_modulus_of_the_end_post_by_slices(width, inside, outside):
    step, parts = 0.05, ((inside, 8), (12, width), (outside, 8))
    areas = [breadth * step for length, breadth in parts for _ in range(round(length / step))]
    total, passed, axis = sum(areas), 0, 0
    while passed < total / 2:
        passed, axis = passed + areas[axis], axis + 1
    modulus = sum(area * abs(i + 0.5 - axis) * step for i, area in enumerate(areas))
    assert shear_strength.Z_st(width, 12, inside, outside, 8) == near(modulus)


def test_a_slender_strut_under_a_load():
    area = 2 * 3 * 0.5 + 25 * T_W**2
    inertia = (0.5 * ((6 + T_W) ** 3 - T_W**3) + 25 * T_W**4) / 12
    elastic = pi**2 * 29_000 * inertia / area / 45**2
    result = checked(loads=[point(100, 30)], stiffeners=[{"size": "3 x 1/2", "at": ["30 ft"]}])
    assert capacity(result, "stiffener_buckling", "Stiffener") == near(
        0.9 * area * 50 * 0.658 ** (50 / elastic)
    )
    assert not checks(result, "web_bearing")


def test_a_flat_on_one_side_does_not_carry_a_load():
    result = checked(loads=[point(100, 30)], stiffeners=[{"size": "5 x 1/2", "at": ["30 ft"], "sides": 1}])
    assert "web_bearing" in failures(result)
    assert any("one side" in each for each in result.warnings)


def test_an_end_needs_a_stiffener_or_a_frame():
    assert failures(checked(loads=[udl(1)], supports={"bearing": "10 in"})) == {"support_stiffener"}
    assert failures(checked(forces=forces(100, 10), supports=None)) == {"support_stiffener"}
    assert checked(loads=[udl(1)], supports=BARE).ok


@pytest.mark.parametrize(("at", "yielding", "crippling"), [(2, 205.1, 91.26), (4, 205.1, 182.5)])
def test_a_load_near_an_end(at, yielding, crippling):
    for x in (at, 60 - at):
        result = checked(loads=[point(50, x, bearing="10 in")], welds={"flange": "1/4 in"})
        assert capacity(result, "web_bearing") == near(yielding)
        assert capacity(result, "web_buckling") == near(0.75 * crippling)


def test_a_long_bearing_at_an_end():
    nominal = 0.4 * T_W**2 * (1 + (4 * 20 / 62 - 0.2) * T_W**1.5) * sqrt(29_000 * 50 / T_W)
    result = checked(loads=[udl(1)], supports=BARE | {"bearing": "20 in"})
    assert capacity(result, "web_buckling") == near(0.75 * nominal)


@pytest.mark.parametrize("at", [0, 0.1, 2.5, 59.9])
def test_a_load_at_a_bare_support_pinches_the_web(at):
    loads = [point(30, at, bearing="10 in")]
    result = checked(loads=loads, supports=BARE)
    assert capacity(result, "web_compression") == near(0.9 * 12 * T_W**3 * sqrt(29_000 * 50) / 60)
    assert failures(result) == {"web_compression"}
    assert checked(loads=loads).ok


def test_loads_side_by_side_share_the_web():
    result = checked(loads=[point(50, 30, bearing="10 in"), point(50, 30.01, bearing="10 in")])
    assert demand(result, "web_buckling") == near(50 + 50 * (1 - 0.12 / 72))


def test_a_hung_load_bends_the_flange():
    result = checked(loads=[point(50, 30, bearing="10 in")], load_level="bottom")
    assert capacity(result, "flange_bending") == near(0.9 * 6.25 * 50)
    assert checks(result, "web_bearing")
    assert not checks(result, "web_buckling")


def test_uplift_stretches_the_end_stiffeners():
    result = checked(loads=[udl(-1)], bottom_bracing="continuous")
    capacities = [each.capacity / KIP for each in checks(result, "stiffener_tension", "Left")]
    assert capacities == near([0.9 * 50 * 2 * 7 * 0.75, 0.75 * 65 * 2 * 6 * 0.75])


def swaying(kips=20, held=False, **keys):
    """(h/tw)/(Lb/bf) is 48/60, and My is 1060 kip-ft, so that 71 kip yields it."""
    loads = [point(kips, 30, bearing="10 in", rotation_held=held)]
    return checked("24 x 1/2", "12 x 3/4", loads=loads, **keys)


def test_web_sidesway():
    base, cubed = 960_000 * 0.5**3 * 0.75 / 24**2, 0.4 * 0.8**3
    assert capacity(swaying(), "web_sidesway") == near(0.85 * base * cubed)
    assert capacity(swaying(held=True), "web_sidesway") == near(0.85 * base * (1 + cubed))
    assert capacity(swaying(80), "web_sidesway") == near(0.85 * base * cubed / 2)
    assert capacity(swaying(50, options=ASD), "web_sidesway") == near(base * cubed / 2 / 1.76)


def test_what_prevents_sidesway():
    stiffeners = [{"size": "4 x 1/2", "at": ["30 ft"]}]
    assert checks(swaying(stiffeners=stiffeners), "web_sidesway")
    assert not checks(swaying(held=True, stiffeners=stiffeners), "web_sidesway")
    assert not checks(swaying(bottom_bracing="30 ft"), "web_sidesway")


def test_flange_welds():
    result = checked(loads=[udl(6)], welds={"flange": "1/4 in", "fu": "70 ksi"})
    flow = 180 * 16 * 30.5 / ((16 * 62**3 - 15.6875 * 60**3) / 12) / 2
    assert demand(result, "flange_weld", unit=KIP_PER_IN) == near(sqrt(flow**2 + 0.25**2))
    assert capacity(result, "flange_weld", unit=KIP_PER_IN) == near(4 * 1.392)  # for each sixteenth
    assert capacity(result, "flange_weld_base", unit=KIP_PER_IN) == near(0.75 * 0.6 * 65 * T_W / 2)
    assert demand(result, "stiffener_weld", unit=KIP_PER_IN) == near(180 / 4 / 58)


def test_intermittent_welds():
    welds = {"flange": "1/4 in", "fu": "70 ksi", "flange_run": "1 in", "flange_gap": "7 in"}
    result = checked(loads=[point(1, 30, bearing="10 in")], welds=welds)
    assert capacity(result, "flange_weld", unit=KIP_PER_IN) == near(4 * 1.392 / 8)
    assert failures(result) == {"flange_weld_run", "flange_weld_gap"}
    assert any("intermittent" in each for each in result.warnings)


@pytest.mark.parametrize(
    ("thickness", "leg"),
    [("1/4 in", INCH / 8), ("1/2 in", 3 * INCH / 16), ("3/4 in", INCH / 4), ("7/8 in", 5 * INCH / 16)]
    + [(f"{t} mm", leg) for t, leg in ((6, 3), (12, 5), (14, 6), (20, 8))],
)
def test_a_weld_left_out_is_sized_in_the_measure_of_the_web_and_does_not_govern(thickness, leg):
    result = checked(f"30 in x {thickness}", loads=[udl(1)])
    assert value(result, "s", "Flange welds") == near(leg)
    assert worst(result, "flange_weld_size").ratio == near(1)
    assert result.governing.id in ("bending", "shear")


def test_a_weld_is_sized_for_its_force():
    """A sixteenth of 65 ksi metal gives 1.293 kip/in, and three do not carry 120 kip over 15.94 in."""
    result = checked(loads=[point(120, 30, bearing="10 in"), udl(4)])
    assert value(result, "s", "Flange welds") == near(INCH / 4)


@pytest.mark.parametrize(("depth", "failed"), [(61, set()), (62, {"stiffener_stiffness"})])
def test_a_web_that_cannot_buckle_asks_no_stiffness_of_its_stiffeners(depth, failed):
    """The limit on h/tw is 61.17."""
    assert (
        failures(checked(f"{depth} x 1", forces=forces(0, 100), stiffeners=spaced(60, "2 x 1/2"))) == failed
    )
