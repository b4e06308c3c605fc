"""Rockey and Škaloud's tables 2 and 4 to 7, and their three limiting cases."""

import pytest
import sympy
from shear_papers import COLUMNS, INFERRED, ROCKEY, ROWS, computed, load_unit, measured, panel

from girderlib.theories.shear import buckling, flanges, rockey_skaloud, shear_strength
from girderlib.theories.shear.field import V_u

CELLS = [
    (name, heading) for name in ROCKEY for heading, (column, *_) in COLUMNS.items() if ROWS[name][column]
]


@pytest.mark.parametrize(("name", "heading"), CELLS)
def test_a_printed_value_is_reproduced_unless_it_is_listed_as_apart(name, heading):
    column, tolerance, apart = COLUMNS[heading]
    if name not in apart:
        assert computed(name)[heading] == pytest.approx(float(ROWS[name][column]), **tolerance)
    elif (name, heading) != ("5 G1", "Ostapenko"):  # close by chance, in a column that is not
        assert computed(name)[heading] != pytest.approx(float(ROWS[name][column]), **tolerance)


def test_the_17_loads_of_tables_4_5_and_7():
    names = [name for name in ROCKEY if name[0] in "457"]
    assert len(names) == 17
    printed = [float(ROWS[name]["load_RS_printed"]) for name in names]
    assert [computed(name)["Load"] for name in names] == pytest.approx(printed, rel=0.002)


@pytest.mark.parametrize("name", [name for name in ROCKEY if name not in ("2 TG14", "2 TG22", "2 TG19")])
def test_printed_prediction_over_test(name):
    ratio = shear_strength(panel(name), "rockey-skaloud").value / measured(name)
    assert ratio == pytest.approx(float(ROWS[name]["VRS_Vexp_printed"]), abs=0.005)


@pytest.mark.parametrize(
    ("options", "place"), [({}, 0.286), ({"axis": "equal-area"}, 0.271), ({"web_strip": False}, 0.176)]
)
def test_the_hinge_of_g6_depends_on_how_the_flange_is_reckoned(options, place):
    girder = panel("7 G6-T1")
    assert shear_strength(girder, "rockey-skaloud", **options).hinge / girder.length == pytest.approx(
        place, abs=0.001
    )


def test_frame_action_falls_on_the_five_girders_that_the_authors_name():
    loads = {}
    for name in INFERRED:
        plain, framed = (
            shear_strength(panel(name), "rockey-skaloud", frame=frame) for frame in (False, True)
        )
        assert "frame" not in plain.parts
        assert framed.value == pytest.approx(plain.value + plain.details["frame"])
        if plain.details["frame"]:
            loads[name[2:]] = framed.value / load_unit(name)
    assert loads == pytest.approx(
        {"TG17": 7.98, "TG18": 9.15, "TG19": 10.21, "TG24": 18.38, "TG25": 19.45}, abs=0.01
    )


@pytest.mark.parametrize(
    ("q", "r"), [(0.009, 0.1), (0.032, 0.2), (0.063, 0.3), (0.096, 0.4), (0.125, 0.5), (9, 0.5)]
)
def test_roots_of_the_hinge_cubic(q, r):
    assert rockey_skaloud.r(q) == pytest.approx(r, rel=1e-12)


b, d, t, f_yw, f_yf, share = sympy.symbols("b d t f_yw f_yf share", positive=True)
TAU_Y = buckling.tau_y(f_yw)
THETA = rockey_skaloud.theta(d, b)
V_P = buckling.V_p(d, t, TAU_Y)


def ultimate(v, r):
    tau_cr = buckling.tau_cr(v, TAU_Y)
    band = rockey_skaloud.V_t(rockey_skaloud.c(r, b), t, buckling.sigma_t(f_yw, tau_cr, THETA), THETA)
    return V_u(buckling.V_cr(tau_cr, d, t), band)


def test_a_very_thin_web_between_rigid_flanges():
    shear = ultimate(0, rockey_skaloud.r(sympy.oo))
    assert sympy.simplify(shear / V_P - sympy.expand_trig(sympy.sqrt(3) / 2 * sympy.sin(2 * THETA))) == 0
    assert sympy.simplify(shear.subs(b, d) - f_yw * d * t / 2) == 0


def test_a_web_that_yields_as_it_buckles():
    assert sympy.simplify(ultimate(1, share) - V_P) == 0
    # The limit from below is the same, so the result does not rest on the branch for a yielded web.
    tau_cr = sympy.Symbol("tau_cr", positive=True)
    buckled = buckling.sigma_t(f_yw, tau_cr, THETA).args[-1].expr
    assert buckled != 0
    assert sympy.simplify(sympy.expand_trig(buckled.subs(tau_cr, TAU_Y))) == 0


def test_flanges_of_no_strength():
    none = sympy.Integer(0)
    modulus = flanges.z_f(b, none, none, t, none)
    r = rockey_skaloud.r(rockey_skaloud.q(modulus, f_yf, b, t, THETA, sympy.Symbol("sigma_t", positive=True)))
    assert sympy.simplify(ultimate(share, r) - share * TAU_Y * d * t) == 0
