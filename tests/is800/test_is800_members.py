"""Bending, lateral buckling, web thickness, camber and given forces, against hand derivations."""

from math import pi, sqrt

import numpy as np
import pytest
from working import (
    checked,
    checks,
    exactly,
    failures,
    forces,
    kN,
    kNm,
    near,
    point,
    sides,
    spaced,
    udl,
    value,
    values,
    worst,
)

STOCKY = "600 x 10", "250 x 16"
M_D, M_FD, V_D = (4000 * 616 + 900_000) * 250 / 1.1, 4000 * 616 * 250 / 1.1, 6000 * 250 / sqrt(3) / 1.1


def usage(moment, shear):
    return moment / (M_D - np.where(shear > 0.6 * V_D, (2 * shear / V_D - 1) ** 2, 0) * (M_D - M_FD))


@pytest.mark.parametrize("sign", [1, -1])
def test_high_shear_under_a_point_load(sign):
    result = checked(*STOCKY, span="5 m", loads=[point(sign * 900, 1)])
    assert worst(result, "bending").ratio == exactly(usage(720 * kNm, 720 * kN))


def test_high_shear_governs_away_from_the_greatest_moment():
    # 10 kN/m puts the peak at midspan, but only just; the shear is high outside the point loads.
    result = checked(*STOCKY, span="6 m", loads=[point(650, 1), point(650, 5), udl(10)])
    check = worst(result, "bending")
    assert (check.x, check.clause) == (1000, "9.2.2")
    assert check.ratio == exactly(usage(675 * kNm, 670 * kN))


@pytest.mark.parametrize("w", [20, 50, 150, 300])
@pytest.mark.parametrize("load", [440, 460, 468.6, 470])
def test_high_shear_anywhere_along_the_span(load, w):
    result = checked(*STOCKY, span="2.4 m", loads=[point(2 * load, 1.2), udl(w)])
    x = np.linspace(0, 1200, 200_001)
    shear = load * kN + w * (1200 - x)
    assert worst(result, "bending").ratio == near(usage(x * (shear + w * x / 2), shear).max(), 1e-5)


def test_a_semi_compact_section_stays_elastic_under_high_shear():
    Z_e = (300 * 624**3 - 290 * 600**3) / 12 / 312
    assert worst(checked("600 x 10", "300 x 12", forces=[forces(100, 750)]), "bending").capacity == exactly(
        Z_e * 250 / 1.1
    )


def test_the_plastic_moment_is_capped_and_takes_the_lowest_yield_stress():
    Z_e = (100 * 624**3 - 80 * 600**3) / 12 / 312
    assert value(checked("600 x 20", "100 x 12"), "M_d") == exactly(1.2 * Z_e * 240 / 1.1)


def test_shear_lag():
    assert sides(checked(span="4 m"), "shear_lag") == (245, 200)


HELD = {"twist_held": True}
TABLE_15 = [
    (HELD, {"warping": "both flanges held"}, 0.70, 0.85, 0),
    (HELD, {"warping": "compression flange held"}, 0.75, 0.90, 0),
    (HELD, {"warping": "both flanges partly held"}, 0.80, 0.95, 0),
    (HELD, {"warping": "compression flange partly held"}, 0.85, 1.00, 0),
    (HELD, {}, 1.00, 1.20, 0),
    ({"stiffener": "200 x 16"}, {}, 1.00, 1.20, 0),
    ({}, {"bottom_flange_bolted": True}, 1.0, 1.2, 2),
    ({}, {}, 1.2, 1.4, 2),
    ({"left": HELD}, {"warping": "both flanges held"}, 1.2, 1.4, 2),
]


@pytest.mark.parametrize(("supports", "options", "normal", "destabilising", "depths"), TABLE_15)
def test_effective_lengths(supports, options, normal, destabilising, depths):
    levels = [("centre", 1, normal), ("bottom", 1, normal), ("top", 1, destabilising)]
    for level, sign, k in [*levels, ("top", -1, normal), ("bottom", -1, destabilising)]:
        result = checked(
            bracing="ends", load_level=level, loads=[udl(sign)], supports=supports, options=options
        )
        assert value(result, "L_LT") == exactly(k * 20_000 + depths * 2064)


def test_each_unbraced_length_takes_its_own_moment():
    keys = {"load_level": "top", "supports": HELD, "options": {"warping": "both flanges held"}}
    result = checked(bracing=["4 m", "12 m"], loads=[udl(10)], **keys)
    assert values(result, "L_LT") == exactly([4800, 9600, 9600])
    assert [each.demand / kNm for each in checks(result, "lateral_buckling")] == exactly([320, 500, 480])
    r_y = sqrt((64 * 500**3 + 2000 * 10**3) / 12 / 52_000)
    assert sides(result, "lateral_slenderness") == exactly((9600 / r_y, 300))


def test_a_spacing_that_does_not_divide_the_span_counts_in_full():
    assert values(checked(bracing="6 m", loads=[udl(10)], supports=HELD), "L_LT") == [6000] * 4


def test_lateral_buckling_of_a_stocky_section():
    I_y, I_t = (32 * 250**3 + 600_000) / 12, (500 * 16**3 + 600_000) / 3
    euler = pi**2 * 200_000 * I_y / 6000**2
    slenderness = sqrt(1.1 * M_D / sqrt(euler * (76_900 * I_t + euler * 616**2 / 4)))
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    result = checked(*STOCKY, bracing="6 m", forces=[forces(100)])
    assert worst(result, "lateral_buckling").capacity == exactly(M_D / (phi + sqrt(phi**2 - slenderness**2)))


@pytest.mark.parametrize(
    ("flanges", "c_3"), [(("400 x 25", "250 x 25"), 0.525), (("250 x 25", "400 x 25"), 1.73)]
)
def test_a_moment_factor_with_unequal_flanges_takes_the_worst_row(flanges, c_3):
    result = checked(
        "1200 x 10", flanges, bracing="8 m", forces=[forces(100)], options={"moment_factor": 1.2}
    )
    euler, arm, offset = (value(result, name) for name in ("P_y", "y_0", "y_j"))
    assert value(result, "M_cr") == exactly(1.2 * euler * (sqrt(arm**2 + (c_3 * offset) ** 2) + c_3 * offset))


@pytest.mark.parametrize(
    ("c", "levels", "service", "power"),
    [
        (None, [], 200, 2),
        (None, [0.2, 0.5], 200, 2),
        (7000, [], 200, 2),
        (3000, [], 200, 2),
        (2900, [], 200, 1),
        (2000, [], 200, 1),
        (1600, [], 250, 1),
        (1400, [], 270, 1),
        (5000, [0.2], 200, 2),
        (4800, [0.2], 250, 2),
        (1600, [0.2], 312.5, 1),
        (1400, [0.2], 340, 1),
        (2000, [0.2, 0.5], 400, 1),
        (2000, [0.5], 200, 1),
        (2000, [0.8], 200, 1),
    ],
)
def test_web_thickness_limits(c, levels, service, power):
    flats = [{"size": "120 x 10", "level": level} for level in levels]
    result = checked(
        steel="E350", forces=[forces(100)], stiffeners=c and spaced(c), longitudinal_stiffeners=flats
    )
    assert sides(result, "web_thickness") == exactly((200, service * sqrt(250 / 350)))
    assert sides(result, "flange_induced_buckling") == exactly((200, 345 * sqrt(250 / 330) ** power))


def test_longitudinal_stiffness():
    flats = [{"size": "120 x 10", "level": 0.2}, {"size": "60 x 8", "level": 0.5, "sides": 2}]
    result = checked(stiffeners=[{"size": "100 x 10", "at": ["2 m", "6 m"]}], longitudinal_stiffeners=flats)
    first, second = ((each.demand, each.capacity) for each in checks(result, "longitudinal_stiffness"))
    assert first == exactly((4 * 4000 * 10**3, 10 * 120**3 / 3))
    assert second == exactly((2000 * 10**3, 8 * (130**3 - 10**3) / 12))
    assert [each.capacity for each in checks(result, "web_thickness")] == [400, 400, 200]


@pytest.mark.parametrize(("levels", "limit"), [([0.2], 200), ([0.8], 200), ([0.2, 0.8], 250)])
def test_a_reversing_moment_needs_a_longitudinal_stiffener_by_each_flange(levels, limit):
    flats = [{"size": "120 x 10", "level": level} for level in levels]
    loads = [udl(10, "live"), udl(-10, "wind")]
    result = checked(loads=loads, stiffeners=spaced(2000), longitudinal_stiffeners=flats)
    assert worst(result, "web_thickness").capacity == limit


def test_deflection_leaves_out_self_weight_and_camber_counts_it():
    loads = [udl(10, "dead"), udl(20, "live"), udl(15, "wind")]
    result = checked(span="30 m", self_weight="4 kN/m", loads=loads)
    per_load = 5 * 30_000**4 / 384 / 200_000 / ((500 * 2064**3 - 490 * 2000**3) / 12)
    assert sides(result, "deflection") == exactly(((10 + 0.8 * 35) * per_load, 100))
    assert value(result, "delta_c") == exactly((4 + 10 + 20 / 2) * per_load)
    assert not values(checked(span="25 m", loads=loads), "delta_c")


@pytest.mark.parametrize("keys", [{"loads": [udl(1, "live"), udl(1)]}, {"forces": [forces(1)]}])
def test_deflection_needs_unfactored_loads(keys):
    result = checked(**keys)
    assert not checks(result, "deflection")
    assert any(each.startswith("deflection") for each in result.not_checked)


def test_given_forces_are_used_as_they_stand():
    rows = [
        forces(3000, 100, name="Span", panel="inner"),
        forces(-2000, -700, name="Pier", reaction="900 kN"),
    ]
    keys = {"span": None, "self_weight": True, "load_level": "top", "bracing": "6 m", "bottom_bracing": "4 m"}
    result = checked(forces=rows, stiffeners=spaced(2000), supports={"stiffener": "200 x 16"}, **keys)
    assert [each.demand for each in checks(result, "bending")] == [3000 * kNm, 2000 * kNm]
    assert values(result, "L_LT", "Lateral") == [6000, 4000]
    assert sides(result, "shear", "Pier") == near((700 * kN, 768.2 * kN))
    assert sides(result, "stiffener_contact") == exactly((900 * kN, 2 * 185 * 16 * 250 / 0.88))
    assert result.mass_kg is None
    assert any("shear lag" in each for each in result.not_checked)


@pytest.mark.parametrize(("supports", "length"), [(HELD, 24_000), ({}, 28_000 + 2 * 2064)])
def test_given_forces_braced_only_at_the_ends_follow_table_15(supports, length):
    assert value(
        checked(forces=[forces(100)], bracing="ends", load_level="top", supports=supports), "L_LT"
    ) == exactly(length)


@pytest.mark.parametrize("row", [{}, {"panel": "inner", "reaction": "1 kN"}])
def test_given_forces_at_a_support_need_its_stiffener(row):
    assert failures(checked(forces=[forces(0, 10, **row)])) == {"support_stiffener"}


def test_given_forces_list_what_they_leave_out():
    result = checked(
        forces=[forces(0, 1000, panel="inner")], stiffeners=spaced(2000), options={"tension_field": True}
    )
    assert all(
        any(words in each for each in result.not_checked)
        for words in ("no reaction", "anchorage", "point loads")
    )
