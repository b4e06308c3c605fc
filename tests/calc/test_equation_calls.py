"""Equations as numbers, arrays, sympy expressions and printed lines, against values worked by hand."""

import math
from math import cos, sqrt

import forallpeople
import numpy as np
import pint
import pytest
import sympy
from readback import is_true, read
from specimens import M, V_tf, beta_max, k_sigma, phi, sigma_a, t_min, tau_b, tau_cr, tau_web

from girderlib.calc.equation import equation
from girderlib.calc.units import Angle, Length, Ratio
from girderlib.calc.working import definition, work

PSI = 0.45359237 * 9.80665 / 25.4**2


@equation("test")
def rest(a: Length, b: Length, c: Length) -> Length:
    return a - b - c


@equation("test")
def root(a: Ratio, b: Ratio, c: Ratio) -> Ratio:
    return sqrt(a - b - c)


@equation("test")
def across(b: Length, theta: Angle) -> Length:
    return b * cos(theta)


@equation("test")
def step(x: Ratio) -> Ratio:
    if x < -5 or sqrt(x) < 2:
        return 0
    return 1


@pytest.mark.parametrize(
    ("found", "by_hand"),
    [
        (tau_b(0.8, 300), 173.20508),
        (tau_b(1.0, 300), 145.49227),
        (tau_b(f_yw=300, lambda_w=2), 43.301270),
        (tau_cr(5.35, 100), 5.35e-4 * 1973920.88 / 10.92),
        (M(10, 8000), 120e6),
        (k_sigma(-2), 53.82),
        (V_tf(1100, 200, math.pi / 4), 90_000),
        (beta_max(50_000 * PSI), 242.79079),
        (sigma_a(3000, 300), (1240 + 2.0394324) * 0.0980665),
    ],
)
def test_values(found, by_hand):
    assert type(found) is float
    assert found == pytest.approx(by_hand, rel=1e-7)


def test_arrays_broadcast():
    found = k_sigma([[1.0], [-1.0]])
    np.testing.assert_array_equal(found, [[4], [23.9]])
    np.testing.assert_allclose(M([10, 20], [[8000], [4000]], 1), [[80e6, 160e6], [20e6, 40e6]], rtol=1e-15)


def test_arrays_give_nan_where_floats_raise_even_in_a_condition():
    with pytest.raises(ValueError):
        step(-1)
    np.testing.assert_array_equal(step([-9, -1, 1, 9]), [0, np.nan, 0, 1])


def test_a_numpy_scalar_raises_as_a_float_does():
    with pytest.raises(ZeroDivisionError):
        phi(np.float64(1), np.float64(0))


def test_sympy_is_exact():
    w, L = sympy.symbols("w L")
    assert M(w, L) == 3 * w * L**2 / 16


def test_what_is_not_a_bare_number_is_refused():
    forallpeople.environment("structural")
    length = 1500 * forallpeople.mm
    for value in (None, "1500", [1.0, None], length, [length], pint.Quantity(1.5, "m")):
        with pytest.raises(TypeError, match="give d as a bare number"):
            phi(value, 1000)


@pytest.mark.parametrize("sides", [(0.3, 0.1, 0.2), (1000.1, 1000, 0.1)])
def test_round_off_is_zero(sides):
    assert rest.working(*sides).results == (r"0\,\text{mm}",)
    assert root(*sides) == 0
    assert root(*([side] for side in sides)) == [0]


def test_a_right_angle_has_no_cosine():
    assert across(100, math.pi / 2) == 0
    assert across([100], math.pi / 2) == [0]


def test_a_small_difference_is_printed_with_the_figures_that_it_needs():
    working = rest.working(1000.004, 600, 400)
    assert working.results == (r"0.004\,\text{mm}",)
    assert read(working.numbers) == pytest.approx(0.004, rel=1e-9)


def test_round_off_from_units_does_not_choose_the_branch():
    for inches in range(20, 120):
        c, d = 3 * inches * 25.4, inches * 25.4
        assert t_min(c, d) == t_min([c], [d])[0] == d / 270
        reasons = work(t_min, {"c": c, "d": d}, d / 270, "US").reasons
        assert all(is_true(reason, {"c": c, "d": d}) for reason in reasons)
    assert beta_max(math.nextafter(36_000 * PSI, math.inf)) == 320


@pytest.mark.parametrize("gap", [1e-4, 1e-7, 1e-10])
def test_a_reason_stays_true_beside_its_limit(gap):
    assert is_true(*tau_b.working(0.8 + gap, 250).reasons, {"lambda_w": 0.8 + gap})
    assert all(is_true(reason, {"x": 4 - gap}) for reason in step.working(4 - gap).reasons)


def test_an_endless_panel_prints_as_infinity():
    working = t_min.working(math.inf, 900)
    assert working.results == (r"10\,\text{mm}",)
    assert is_true(*working.reasons, {"c": math.inf, "d": 900})


def test_a_whole_line():
    assert M.working(10, 8000).latex == (
        r"M = \frac{ \gamma_{\text{f}} \cdot w \cdot L^{2} }{ 8 }"
        r" = \frac{ 1.5 \cdot 10\,\text{kN/m} \cdot \left( 8\,\text{m} \right)^{2} }{ 8 } = 120\,\text{kN·m}"
    )
    assert tau_b.working(1, 250).reasons == (r"0.8 < \lambda_{\text{w}} = 1 < 1.2",)
    assert tau_b.caption == "Shear stress at which the web buckles."


def test_hidden_units_are_shown_first():
    working = sigma_a.working(3000, 300)
    assert working.results == (r"1242\,\text{kgf/cm}^{2}", r"121.8\,\text{MPa}")
    assert working.units_note == "length in cm, stress in kgf/cm²"


def test_a_definition_lists_its_branches_in_order():
    rows = definition(tau_b).partition(r"\begin{cases}")[2].removesuffix(r"\end{cases}").split(r"\\[1ex]")
    formulas, conditions = zip(*(row.split("&") for row in rows), strict=True)
    found = [
        read(formula.replace(r"\displaystyle", ""), {"lambda_w": 2, "f_yw": sqrt(3)}) for formula in formulas
    ]
    assert found == pytest.approx([1, 0.04, 0.25], rel=1e-12)
    assert [condition.split()[-1] for condition in conditions] == ["0.8", "1.2", r"\text{otherwise}"]


def test_a_renamed_copy_leaves_its_original_and_keeps_its_symbols():
    assert (tau_cr.symbol, tau_cr.aliases) == ("tau_cr", {})
    again = tau_web.named("tau_1", k_v="k_1").working(5, 100)
    assert r"\left( d / t_{\text{w}} \right)^{2}" in again.formula[0]
    assert r"k_{\text{1}}" in again.formula[0]
