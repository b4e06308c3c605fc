"""How many figures a number prints with."""

import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from girderlib.calc.figures import figures_apart, number_text, ratio_text, rounded, show
from girderlib.calc.units import Angle, Distance, Force, Inertia, Mass, Moment, Ratio, Stress

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0, "0"), (-0.0, "0"), (250, "250"), (1.5, "1.5"), (math.pi, "3.142"), (-144.3376, "-144.3"),
        (9.99996, "10"), (1000.4, "1000"), (14406.2, "14406"), (200_000, "200000"), (999_999.7, "1×10⁶"),
        (0.00123456, "0.001235"), (0.000123456, "123.5×10⁻⁶"), (6.54321e10, "65.43×10⁹"), (1e8, "100×10⁶"),
        (math.inf, "∞"),
    ],
)  # fmt: skip
def test_numbers(value, text):
    assert number_text(value) == text


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False).filter(bool), st.integers(2, 16))
def test_any_number_is_right_to_its_figures_and_never_zero(value, figures):
    digits, power = rounded(value, figures)
    printed, exact = Decimal(f"{digits}e{power}"), Decimal(value)
    assert printed != 0
    assert power % 3 == 0
    assert abs(printed - exact) <= Decimal(f"5e{exact.adjusted() - figures}")
    assert len(printed.normalize().as_tuple().digits) <= max(figures, 6)


@pytest.mark.parametrize(
    ("value", "measure", "si", "us"),
    [
        (1e6, Force, "1000 kN", "224.8 kip"),
        (1e9, Moment, "1000 kN·m", "737.6 kip·ft"),
        (250, Stress, "250 MPa", "36.26 ksi"),
        (30_000, Distance, "30 m", "98.43 ft"),
        (1e10, Inertia, "10×10⁹ mm⁴", "24025 in⁴"),
        (1000, Mass, "1000 kg", "2205 lb"),
        (math.pi / 6, Angle, "30°", "30°"),
        (0.5, Ratio, "0.5", "0.5"),
    ],
)
def test_display_units(value, measure, si, us):
    assert (show(value, measure, "SI"), show(value, measure, "US")) == (si, us)


@pytest.mark.parametrize(
    ("ratio", "ok", "text"),
    [
        (0.849, True, "0.85"), (0.0, True, "0.00"), (0.004, True, "0.004"), (0.005, True, "0.01"),
        (1 + 1e-10, True, "1.00"), (1.004, False, "1.004"), (1.0004, False, "1.0004"), (1.26, False, "1.26"),
        (None, False, "–"),
    ],
)  # fmt: skip
def test_ratios(ratio, ok, text):
    assert ratio_text(ratio, ok) == text


@seeded
@given(st.floats(-9, 3))
def test_a_failing_ratio_prints_above_one_and_a_small_one_above_zero(order):
    assert float(ratio_text(1 + 10**order, ok=False)) > 1
    assert ratio_text(10**order, ok=True).strip("0.")


def test_close_values_get_the_figures_that_part_them():
    assert [figures_apart(100, other) for other in (100, 101, 100.04, 100.0004)] == [4, 4, 5, 7]
