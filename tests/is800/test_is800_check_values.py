"""The check values of the IS 800 rule sheet, sections 2 to 9."""

from math import degrees

import pytest
from working import (
    analysed,
    checked,
    example,
    failures,
    forces,
    job,
    kN,
    kNm,
    near,
    part,
    sides,
    spaced,
    udl,
    value,
    values,
    worst,
)

import girderlib as gl
from girderlib.codes.is800 import shear_strength as shear
from girderlib.codes.is800.struts import compressive_stress

TABLE_1 = [
    (("E165", "Fe 290"), (165, 165, 165), 290),
    (("E250", "Fe 410"), (250, 240, 230), 410),
    (("E300", "Fe 440"), (300, 290, 280), 440),
    (("E350", "Fe 490"), (350, 330, 320), 490),
    (("E410", "Fe 540"), (410, 390, 380), 540),
    (("E450 D",), (450, 430, 420), 570),
    (("E450 E",), (450, 430, 420), 590),
]


@pytest.mark.parametrize(("names", "fy", "fu"), TABLE_1)
def test_strength_by_grade_and_thickness(names, fy, fu):
    for name in names:
        for thickness, column in ((19.9, 0), (20, 1), (40, 1), (40.1, 2)):
            plate = analysed(job(flanges=f"400 x {thickness}", steel=name)).section.top
            assert (plate.fy, plate.fu) == (fy[column], fu)


def notes(result, *titles):
    return " ".join(each for each in part(result, *titles).walk() if isinstance(each, str))


@pytest.mark.parametrize(
    ("limit", "within", "beyond"),
    [(8.4, "plastic", "compact"), (9.4, "compact", "semi-compact"), (13.6, "semi-compact", "slender")],
)
@pytest.mark.parametrize(("fy", "epsilon"), [(250, 1), (390.625, 0.8)])
def test_flange_classes(limit, within, beyond, fy, epsilon):
    steel = {"fy": f"{fy} MPa", "fu": "500 MPa"}
    for extra, name in ((0, within), (1, beyond)):
        result = checked("600 x 10", f"{2 * 10 * limit * epsilon + 10 + extra:.3f} x 10", steel=steel)
        assert f"flange is {name}:" in notes(result, "Flanges")
        assert worst(result, "flange_slenderness").ok == (name != "slender")


@pytest.mark.parametrize(
    ("extra", "name"), [(1800, "plastic"), (3900, "compact"), (6000, "semi-compact"), (6100, "slender")]
)
def test_web_class_uses_twice_the_compressed_depth(extra, name):
    # Twice the plastic depth is 660 + (excess area of the tension flange) / 10, over a 10 mm web.
    result = checked("660 x 10", ("200 x 16", f"{200 + extra / 16} x 16"))
    assert value(result, "beta_w") == near((660 + extra / 10) / 10)
    assert f"web is {name}:" in notes(result, "Bending")


def test_bending_of_a_stocky_web():
    plates = "600 x 10", "250 x 16"
    result = checked(*plates, forces=[forces(500, 0.6 * 787.2)])
    assert worst(result, "bending").capacity == near(764.5 * kNm)
    assert worst(result, "shear").capacity == near(787.3 * kN)
    high = worst(checked(*plates, forces=[forces(500, 0.8 * 787.3)]), "bending")
    assert (high.capacity, high.clause) == (near(690.9 * kNm), "9.2.2")


@pytest.mark.parametrize(
    ("web", "flanges", "options", "M_d"),
    [
        ("1200 x 8", "400 x 16", {}, 1745.9),
        ("1200 x 8", "400 x 16", {"semi_compact_flange": "uniform"}, 1768.7),
        ("2000 x 10", "500 x 32", {}, 7093.5),
    ],
)
def test_bending_of_a_thin_web(web, flanges, options, M_d):
    check = worst(checked(web, flanges, loads=[udl(10)], options=options), "bending")
    assert (check.capacity, check.clause) == (near(M_d * kNm), "8.2.1.1")


@pytest.mark.parametrize(
    ("web", "flanges", "length", "M_cr", "slenderness", "M_d"),
    [
        ("1820 x 16", ("610 x 50", "610 x 50"), 6, 99172, 0.3637, 11925.5),
        ("1820 x 16", ("610 x 50", "610 x 50"), 20, 10701, 1.1072, 5729),
        ("1200 x 10", ("400 x 25", "250 x 25"), 8, 4689, 0.6260, 1286.0),
        ("1200 x 10", ("250 x 25", "400 x 25"), 8, 1460, 1.1219, 789.7),
    ],
)
@pytest.mark.parametrize("sign", [1, -1], ids=["sagging", "upside down and hogging"])
def test_lateral_buckling(web, flanges, length, M_cr, slenderness, M_d, sign):
    held = {"twist_held": True}
    result = checked(
        web, flanges[::sign], span=f"{length} m", bracing="ends", supports=held, loads=[udl(10 * sign)]
    )
    assert value(result, "L_LT") == length * 1000
    assert value(result, "M_cr") == near(M_cr * kNm, 0.005)
    assert value(result, "lambda_LT") == near(slenderness, 0.005)
    assert worst(result, "lateral_buckling").capacity == near(M_d * kNm, 0.005)


def test_without_monosymmetry_both_ways_up_would_be_alike():
    result = checked("1200 x 10", ("250 x 25", "400 x 25"), bracing="8 m", forces=[forces(100)])
    assert value(result, "P_y") * value(result, "y_0") == near(2774 * kNm, 0.005)


def test_uplift_finds_the_bottom_flange_unbraced():
    loads, supports = [udl(5, "dead"), udl(-10, "wind")], {"stiffener": "140 x 12"}
    result = checked("1200 x 10", "300 x 20", loads=loads, supports=supports, load_level="top")
    assert worst(result, "bending").capacity == near(1597 * kNm)
    assert sides(result, "lateral_buckling", "Bottom") == (
        near((15 - 4.5) * 50 * kNm),
        near(274 * kNm, 0.005),
    )
    assert "lateral_buckling" in failures(result)


@pytest.mark.parametrize(
    ("web", "spacing", "k_v", "lambda_w", "tau_b", "V_d"),
    [
        ("800 x 10", None, 5.35, 0.9773, 123.86, 900.8),
        ("1000 x 10", None, 5.35, 1.2217, 96.71, 879.2),
        ("1000 x 10", 3100, 5.35, 1.2217, 96.71, 879.2),
        ("2000 x 10", 1400, 14.918, 1.4632, 67.42, 1225.8),
        ("2000 x 10", 2000, 9.35, 1.8482, 42.25, 768.2),
    ],
)
def test_simple_post_critical_shear(web, spacing, k_v, lambda_w, tau_b, V_d):
    result = checked(web, span="28 m" if spacing != 3100 else "31 m", stiffeners=spacing and spaced(spacing))
    assert [value(result, name) for name in ("k_v", "lambda_w", "tau_b")] == near([k_v, lambda_w, tau_b])
    assert worst(result, "shear").capacity == near(V_d * kN)


@pytest.mark.parametrize(("depth", "step"), [(670, -0.015), (982.26, 0.021)])
def test_the_steps_in_the_shear_rule(depth, step):
    below, above = (worst(checked(f"{d} x 10"), "shear").capacity / d for d in (depth - 0.05, depth + 0.05))
    assert above / below - 1 == pytest.approx(step, abs=0.0005)


def field(spacing, moment, **options):
    row = forces(moment, 1200, panel="inner")
    return checked(forces=[row], stiffeners=spaced(spacing), options={"tension_field": True, **options})


@pytest.mark.parametrize(
    ("c", "M", "phi", "f_v", "s", "w_tf", "V_tf", "sign_only"),
    [
        (2000, 0, 30.00, 190.38, 443.4, 1175.5, 1852.1, 1364.1),
        (3000, 0, 22.46, 211.95, 580.3, 1145.6, 1479.1, 1093.9),
        (3000, 5000, 22.46, 211.95, 411.6, 1016.7, 1385.2, 963.2),
    ],
)
def test_tension_field(c, M, phi, f_v, s, w_tf, V_tf, sign_only):
    result = field(c, M)
    found = [value(result, name, "Shear") for name in ("V_p", "f_v", "s", "w_tf", "V_tf")]
    assert found == near([2886.8 * kN, f_v, s, w_tf, V_tf * kN])
    assert degrees(value(result, "phi")) == near(phi)
    assert worst(result, "shear").capacity == near(V_tf * kN / 1.1)
    assert not values(result, "V_2007")

    printed = field(c, M, show_2007_tension_field=True)
    assert value(printed, "V_2007") == near(2886.8 * kN)
    assert 1.03 < value(printed, "V_2007") / value(result, "V_tf") < 3.5
    assert printed.checks == result.checks

    # The print's angle with the corrected sign is no option, so it is put together from the print's steps.
    at = {name: value(printed, name, "Shear") for name in ("phi", "f_v", "s", "V_cr", "V_p")}
    width = shear.w_tf(2000, c, at["s"], at["s"], at["phi"])
    assert shear.V_tf(at["V_cr"], width, 10, at["f_v"], at["phi"], at["V_p"]) == near(sign_only * kN)


def test_the_2007_print_never_gives_the_verdict():
    result = field(3000, 5000, tension_field=False, show_2007_tension_field=True)
    assert value(result, "V_2007") == near(2886.8 * kN)
    assert worst(result, "shear").capacity == near(644.2 * kN / 1.1)


def test_anchor_forces():
    result = field(3000, 5000)
    found = [value(result, name) for name in ("V_cr", "H_q", "R_tf", "M_tf")]
    assert found == near([644.2 * kN, 3180.4 * kN, 1590.2 * kN, 636.1 * kNm])
    reduced = field(3000, 5000, reduce_anchor_force=True)
    assert [value(reduced, "H_qr"), value(reduced, "R_tf")] == near([2385.6 * kN, 2385.6 * kN / 2])


@pytest.mark.parametrize(("reading", "F_q"), [("full", 614.3), ("reduced", 505.3)])
def test_force_on_a_stiffener_from_the_field(reading, F_q):
    assert worst(field(3000, 5000, stiffener_force=reading), "stiffener_field_force").demand == near(F_q * kN)


@pytest.mark.parametrize(
    ("slenderness", "f_cd"),
    [(10, 227.27), (20, 224.37), (50, 183.47), (100, 107.03), (150, 59.25), (200, 36.29)],
)
def test_curve_c(slenderness, f_cd):
    assert compressive_stress(gl.Sheet(), slenderness, 250.0) == near(f_cd)


@pytest.mark.parametrize(("leg", "site", "q_d"), [(6, False, 795.4), (8, False, 1060.5), (6, True, 662.8)])
def test_fillet_strength(leg, site, q_d):
    assert worst(checked(welds={"flange": f"{leg} mm", "site": site}), "flange_weld").capacity == near(q_d)


@pytest.mark.parametrize(
    ("web", "flange", "least"),
    [
        (8, 10, 3 / 0.7),
        (8, 12, 5),
        (8, 20, 5),
        (8, 22, 6),
        (8, 32, 6),
        (12, 36, 10),
        (12, 63, 10),
        (8, 36, 8),
    ],
)
def test_least_weld(web, flange, least):
    result = checked(f"600 x {web}", f"200 x {flange}")
    assert worst(result, "flange_weld_size").demand == near(least)
    assert any("preheat" in each for each in result.warnings) == (flange > 50 or (web, flange) == (8, 36))


def test_what_is_not_covered_is_listed():
    listed = set(example("unstiffened-web-repaired").not_checked)
    assert {"fatigue", "fire", "seismic detailing", "axial force", "web openings", "moving loads"} <= listed
    assert {"splices", "curtailment"} <= listed
