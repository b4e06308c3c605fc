"""Published values, and girders worked out apart from the library. Inches, kips and Fy = 50 ksi.

G.8A, G.8B and F.1-2B are from the AISC Design Examples v16.0, which print three digits of rounded working.
"""

import pytest
from aisc_jobs import ASD, FIELD, INCH, KIP, KIP_FT, KIP_IN, KSI, capacity, checked, forces, point, spaced
from working import near, value, worst

from girderlib.codes.aisc360 import bare_web, lateral

PRINTED = 7e-3
G8 = "33 x 5/16", "16 x 1 1/2"


def shear_panel(spacing, panel, options):
    stiffeners = spaced(spacing) if spacing else None
    return checked(*G8, forces=forces(0, 100, panel=panel), stiffeners=stiffeners, options=options)


@pytest.mark.parametrize(
    ("spacing", "panel", "options", "clause", "printed", "recomputed"),
    [
        (None, "end", {}, "G2.1", (196, 176, 117), 195.65),
        (42, "end", {}, "G2.1", (241, 217, 144), 240.77),
        (90, "inner", FIELD, "G2.2", (206, 185, 123), 206.37),
    ],
)
def test_design_examples_g8(spacing, panel, options, clause, printed, recomputed):
    lrfd, asd = shear_panel(spacing, panel, options), shear_panel(spacing, panel, options | ASD)
    nominal = value(lrfd, "V_n", "Shear") / KIP
    assert (nominal, capacity(lrfd, "shear"), capacity(asd, "shear")) == near(printed, PRINTED)
    assert nominal == near(recomputed)
    assert worst(lrfd, "shear").clause == clause


@pytest.mark.parametrize(
    ("spacing", "symbol", "printed", "recomputed", "tolerance"),
    [
        (None, "C_v1", 0.577, 0.5797, PRINTED),
        (42, "k_v", 8.09, 8.087, PRINTED),
        (42, "C_v1", 0.710, 0.7134, PRINTED),
        (90, "k_v", 5.67, 5.672, PRINTED),
        (90, "C_v2", 0.442, 0.4455, 0.01),  # the example squares h/tw after rounding 105.6 to 106
    ],
)
def test_coefficients_of_design_examples_g8(spacing, symbol, printed, recomputed, tolerance):
    found = value(shear_panel(spacing, "inner", {}), symbol, "Shear")
    assert found == near(printed, tolerance)
    assert found == near(recomputed)


def test_design_example_f1_2b():
    F_y, S_x, r_ts = 50 * KSI, 88.9 * INCH**3, 1.98 * INCH
    j = lateral.j(1.24 * INCH**4, S_x, 17.4 * INCH)
    L_p, L_r = lateral.L_p_compact(1.65 * INCH, F_y), lateral.L_r(r_ts, 0.7 * F_y, j)
    M_n = lateral.M_n(1.01, F_y * 101 * INCH**3, 0.7 * F_y, S_x, 11.7 * 12 * INCH, L_p, L_r, r_ts, j)
    found = L_p / INCH, L_r / INCH, M_n / KIP_FT
    assert found == near((69.9, 203, 338), PRINTED)
    assert found == near((69.9, 203.3, 338.9))


def test_crippling_at_an_end_without_bearing():
    assert bare_web.R_crippling(0.310 * INCH, 0.515 * INCH, 0, 400, 0, 50 * KSI) / KIP == near(59.66)


def bent(web, compressed, stretched, sign):
    """Hogging turns the girder over."""
    keys = {"bracing": "240 in", "bottom_bracing": "240 in", "forces": forces(sign * 1000)}
    return checked(web, (compressed, stretched)[::sign], **keys)


def assert_steps(result, topic, unit, **expected):
    assert {symbol: value(result, symbol, topic) / unit for symbol in expected} == near(expected)


@pytest.mark.parametrize("sign", [1, -1])
def test_noncompact_web_with_unequal_flanges(sign):
    result = bent("48 x 3/8", "18 x 1", "12 x 1", sign)
    assert_steps(result, "Bending", INCH, h_c=41.875, h_p=32.0)
    assert_steps(result, "Bending", 1, lambda_pw=94.19, R_pc=0.9677)
    assert_steps(result, "Bending", KIP_FT, M_0=3862.5, M_nt=3561.5, M_n=3561.5)
    assert_steps(result, "Lateral", INCH, r_t=4.855, L_p=128.6, L_r=455.9)
    assert capacity(result, "lateral_buckling", unit=KIP_FT) == near(0.9 * 3498.9)
    assert worst(result, "bending").clause == "F4"


def test_slender_web():
    result = bent("60 x 5/16", "16 x 1", "16 x 1", 1)
    assert_steps(result, "Bending", 1, R_pg=0.9587)
    assert_steps(result, "Lateral", INCH, r_t=4.225, L_p=111.9, L_r=382.0)
    assert capacity(result, "bending", unit=KIP_FT) == near(0.9 * 4560.8)
    assert capacity(result, "lateral_buckling", unit=KIP_FT) == near(0.9 * 3912.0)


@pytest.mark.parametrize("sign", [1, -1])
def test_slender_web_with_the_smaller_flange_compressed(sign):
    result = bent("60 x 3/8", "12 x 3/4", "18 x 1 1/4", sign)
    assert_steps(result, "Bending", INCH, h_c=75.40)
    assert_steps(result, "Bending", 1, a_w=3.142, R_pg=0.9065)
    assert capacity(result, "lateral_buckling", unit=KIP_FT) == near(0.9 * 2341.1)


def test_square_inner_panel_and_its_stiffener():
    result = checked(forces=forces(0, 200, panel="inner"), stiffeners=spaced(60), options=FIELD)
    assert_steps(result, "Shear", 1, C_v2=0.2376)
    assert_steps(result, "Shear", KIP, V_n1=253.6, V_n=410.6)
    assert_steps(result, "Intermediate", INCH**4, I_st1=23.20, I_st2=0.9155)


def test_end_panel_and_its_bearing_stiffener():
    supports = {"stiffener": "7 x 3/4", "end_projection": "5.625 in"}  # 6 in from the inner face
    given = forces(0, 200, reaction="200 kip")
    result = checked(forces=given, stiffeners=spaced(60), supports=supports, options=FIELD)
    assert_steps(result, "Shear", INCH, d_e=3.460)
    assert_steps(result, "Shear", KIP_IN, M_pf=319.6, M_pst=460.2)
    assert_steps(result, "Shear", 1, beta_v=0.7194)
    assert (capacity(result, "shear"), worst(result, "shear").clause) == (near(0.9 * 334.1), "G2.3")
    assert_steps(result, "Supports", INCH**2, A_g=11.67)
    assert_steps(result, "Supports", 1, lambda_c=11.36)
    assert capacity(result, "stiffener_buckling") == near(0.9 * 583.6)
    assert capacity(result, "stiffener_contact") == near(0.75 * 810.0)


@pytest.mark.parametrize(("options", "yielding", "crippling"), [({}, 1, 0.75), (ASD, 1 / 1.5, 1 / 2)])
def test_bare_web(options, yielding, crippling):
    result = checked(
        loads=[point(50, 30, bearing="10 in")],
        supports={"bearing": "10 in", "twist_held": True},
        welds={"flange": "1/4 in"},
        options=options,
    )
    for place, by_yielding, by_crippling in (("Load", 253.9, 182.5), ("Left", 205.1, 91.26)):
        assert capacity(result, "web_bearing", place) == near(yielding * by_yielding)
        assert capacity(result, "web_buckling", place) == near(crippling * by_crippling)
