"""Huang's formulas against check values, his tables, and derivations from first principles."""

import numpy as np
import pytest
import sympy as sp
from working import exactly, near

from girderlib.codes.huang import bearing, forces, longitudinal, optimum, sections, transverse
from girderlib.codes.shared import flats

IN, LB = 25.4, 4.4482216152605
PSI, KIP = LB / IN**2, 1000 * LB
FY, E = 36_000 * PSI, 29e6 * PSI


@pytest.mark.parametrize(
    ("girder", "fy", "share", "recomputed", "tolerance"),
    [
        ("G6", 36.7, 0.136, 38.6, 0.06),
        ("G7", 36.7, 0.184, 43.0, 0.015),
        ("G8", 38.2, 0.136, 40.9, 0.04),
        ("G9", 44.5, 0.051, 34.8, 0.04),
        ("E2", 34.9, 0.884, 12.9, None),
    ],
)
def test_table_1_forces(girder, fy, share, recomputed, tolerance):
    row = next(row for row in forces.printed_rows() if row["girder"] == girder)
    reading = next(each for each in forces.readings() if each.girder == girder)
    k = forces.k_pinned(float(row["aspect_ratio"]))
    assert round(forces.C(forces.C_e(k, 30_000, 1, float(row["web_slenderness"]), fy)), 3) == share
    assert round(reading.computed / KIP, 1) == recomputed
    if tolerance:
        assert reading.computed == near(reading.printed, tolerance)
    else:  # the printed force is not reproduced
        assert reading.computed > 1.7 * reading.printed


def test_the_tables_own_arithmetic():
    misprinted = set()
    for row, reading in zip(forces.printed_rows(), forces.readings(), strict=True):
        force = float(row["F_s_theory_printed"])
        assert row["transcription"] == "model-transcribed"
        assert abs(reading.ratio(with_web=False) - float(row["ratio_table1_printed"])) <= 0.001
        assert abs(reading.ratio(with_web=True) - float(row["ratio_table2_printed"])) <= 0.006
        assert abs(force / float(row["A_total_printed"]) - float(row["Fs_over_A_printed"])) <= 0.06
        assert abs(12 * (50 / float(row["web_slenderness"])) ** 2 - reading.web_area / IN**2) <= 0.03
        assert (reading.computed is None) == (reading.girder in ("E1", "E4", "E5"))
        if abs(force / float(row["A_s"]) - float(row["Fs_over_As_printed"])) > 0.06:
            misprinted.add(reading.girder)
    assert misprinted == {"G6", "G7"}
    assert round(max(each.ratio(with_web=True) for each in forces.readings()), 2) == 0.68


def test_3_18_to_3_20_follow_from_plate_buckling():
    ratio, k, fy, slenderness = sp.symbols("ratio k f_y lambda", positive=True)
    critical = k * sp.pi**2 * E / (12 * (1 - sp.Rational(3, 10) ** 2) * ratio**2)
    (limit,) = sp.solve(fy / critical - slenderness**2, ratio)
    assert float(limit.subs({slenderness: 1, k: 1, fy: E})) == near(0.9507, 1e-4)  # 3.6
    assert round(float(limit.subs({slenderness: 0.6, k: 1, fy: PSI}))) == 3072
    assert float(sp.simplify(sections.outstand_ratio(k, fy) / limit.subs(slenderness, 0.6))) == near(1)
    for equation, value, printed, replayed in (
        (sections.b_max, 0.6, 2600, 2606),
        (sections.b_max_codes, 0.7, 3000, 3041),
    ):
        assert round(float(limit.subs({slenderness: value, k: 0.72, fy: PSI}))) == replayed
        assert equation(1, FY) == exactly(printed / 36_000**0.5)


def test_5_4_to_5_11_follow_from_statics():
    x, peak, d, D, fy, S, R = sp.symbols("x P d D f_y S R", positive=True)
    load = peak * sp.sin(sp.pi * x / d)
    reaction = sp.integrate(load, (x, 0, d)) / 2
    moment = reaction * d / 2 - sp.integrate(load * (d / 2 - x), (x, 0, d / 2))
    (yielding,) = sp.solve(moment - fy * S, peak)
    reaction = reaction.subs(peak, yielding)
    assert float(sp.simplify(longitudinal.M_L(peak, d) / moment)) == exactly(1)
    assert float(sp.simplify(longitudinal.P_0(fy, S, d) / yielding)) == exactly(1)
    assert float(sp.simplify(longitudinal.R(fy, S, d) / reaction)) == exactly(1)

    # Clamped ends: the curvature has no area and no first moment.
    M, V = sp.symbols("M V")
    short, long = M + V * x, M + V * x - 2 * R * (x - D / 5)
    held = [sp.integrate(short * w, (x, 0, D / 5)) + sp.integrate(long * w, (x, D / 5, D)) for w in (1, x)]
    ends = sp.solve(held, [M, V])
    under = short.subs(ends).subs(x, D / 5)
    assert (float(under / (R * D)), float(ends[M] / (R * D))) == (exactly(0.1024), exactly(-0.256))
    assert float(longitudinal.M_T(R, D) / under) == exactly(0.102 / 0.1024)
    modulus = under.subs(R, reaction) / fy
    assert float(modulus * d / (D * S)) == near(0.3217, 1e-4)
    assert float(longitudinal.S_yielding(S, d / D) / modulus) == near(0.321 / 0.3217, 1e-4)
    assert float(longitudinal.S_min(2, S, d / D) / modulus) == near(1 / 3 / 0.3217, 1e-4)


def test_6_3_and_the_factor_for_one_plate():
    y, t, b, single = sp.symbols("y t b single", positive=True)
    one, pair = sp.integrate(t * y**2, (y, 0, single)), sp.integrate(t * y**2, (y, -b, b))
    (equal,) = sp.solve(one - pair, single)
    assert sp.simplify(flats.I_s_single(single, t) - one) == 0
    assert float(transverse.b_single(b) / equal) == exactly(1)
    assert round(float(equal / (2 * b)), 2) == 0.63
    # A yielded plate of unit width, compressed as far as y, has no moment about its loaded edge.
    (turn,) = sp.solve(sp.integrate(b, (b, 0, y)) - sp.integrate(b, (b, y, 1)), y)
    assert round(float(1 / (2 * turn - 1)), 1) == transverse.B["plate"]


def test_4_8_is_stricter_than_4_7():
    r = sp.Symbol("r", positive=True)
    (radius,) = sp.solve(0.6 * 1.2 - 1 + (0.7 / r) ** 2 / (4 * sp.pi**2 * 29e6), r)
    assert round(1 / radius) == 25578
    assert round(longitudinal.r_min(1, PSI) / float(radius), 2) == 1.11


def test_the_connection_rule_bounds_the_elastic_force():
    alpha, slenderness = np.meshgrid(np.linspace(0.2, 3, 281), np.linspace(60, 500, 441))
    share = forces.C_e(forces.k_pinned(alpha), E, 1 / slenderness, 1, FY)
    force = forces.F_s(share, forces.g(alpha), 1, 1 / slenderness, FY) / forces.F_max(1, FY, E)
    assert 1 < force.max() <= 1.002
    assert alpha.flat[force.argmax()] == pytest.approx(1.18, abs=0.011)
    working = forces.q_u(forces.F_max(1270, FY, E), 1270) / 1.65
    assert transverse.q(1270, FY) / working == near((3391 / 3400) ** 1.5)


def test_invariants():
    alphas = np.linspace(0.5, 2, 151)
    assert (transverse.J(np.linspace(1, 20, 50), 1) == 5).all()
    for k, square in ((forces.k_pinned, 9.34), (forces.k_clamped, 12.28)):
        assert [k(1), k(1 + 1e-10)] == exactly([square, square])
    assert forces.F_s(1, 0.3, 1000, 5, FY) == forces.F_s_average(1, 1000, 5, FY) == 0
    assert forces.F_s_average(0.4, 1000, 5, FY) == exactly(forces.F_s(0.4, 0.26, 1000, 5, FY))
    assert (round(forces.g(alphas).max(), 3), alphas[forces.g(alphas).argmax()]) == (0.3, exactly(0.79))
    assert optimum.central_shear(alphas) == exactly(alphas * optimum.middle_shear(1 / alphas))
    for name in ("B", "Y", "v"):
        sizes = {"B": 1, "D": 1270, "t_w": 6.35, "C": 0.38, "v": 1, "Y": 1, name: np.linspace(0, 3, 31)}
        assert (np.diff(transverse.A_min(**sizes)) >= 0).all()


def test_floors_and_caps():
    assert (transverse.C(1, 1000, 6, FY), transverse.C(1, 20, 6, FY)) == (0, 1)
    assert transverse.A_min(1, 1000, 20, 0.9, 1, 1) == 0
    assert longitudinal.I_min(1000, 5, 0.232) == 0 < longitudinal.I_min(1000, 5, 0.234)


def test_optimum_rigidities_and_comparisons():
    assert [round(optimum.central_bending(alpha), 3) for alpha in (0.6, 0.7, 0.8)] == [0.92, 0.495, 0.2]
    assert optimum.fifth_bending(1, 0) == near(17.8)
    assert optimum.fifth_bending(1.5, 0.1) == exactly(48.825)  # by hand, as are the rest
    assert optimum.quarter_bending(1.5, 0.1) == exactly(28.125)
    assert (optimum.middle_shear(1), optimum.middle_shear(2)) == exactly((13.5, 108))
    assert (optimum.spaced_shear(0.5), optimum.one_sided_shear(0.5)) == (92, 78.5)
    assert optimum.spaced_shear(1.18) > 0 > optimum.spaced_shear(1.19)
    assert optimum.one_sided_shear(1.69) > 0 > optimum.one_sided_shear(1.70)
    assert (optimum.crossed_shear_as_read(2), optimum.crossed_shear_inverted(2)) == (2.8125, 45)
    assert [optimum.gamma_u(optimum.COLLAPSE_FACTORS[at], 10) for at in (2, 3, 4, 5)] == [30, 40, 60, 70]
    assert longitudinal.t_aasho(150, 22_500 * PSI) == exactly(10)
    assert bearing.t_min(120, 33_000 * PSI) == exactly(10)


def test_his_short_forms_keep_near_the_long_ones():
    alpha, slenderness = np.meshgrid(np.linspace(0.5, 3, 251), np.linspace(60, 360, 301))
    short, long = transverse.k(alpha, 1), forces.k_pinned(alpha)
    gap = transverse.C(1, slenderness, short, FY) - forces.C(forces.C_e(long, E, 1, slenderness, FY))
    assert (round(gap.min(), 2), round(gap.max(), 2)) == (-0.06, 0.09)
    every = np.linspace(0.2, 3, 281)  # in shorter panels still, the shortfall tends to 1 - 5/5.34
    excess = transverse.k(every, 1) / forces.k_pinned(every) - 1
    assert (round(excess.min(), 2), round(excess.max(), 2)) == (-0.05, 0.11)
