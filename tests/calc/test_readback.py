"""The reader and the checks built on it catch what they are there to catch."""

import copy
import math

import pint
import pytest
import readback
import specimens
from branch_search import cases
from faithful import assert_free_of_units, assert_prints_what_it_computes
from readback import Unreadable, is_true, read

from girderlib.calc import latex
from girderlib.calc.equation import equation
from girderlib.calc.units import Length, Ratio


@pytest.mark.parametrize(
    ("printed", "value"),
    [
        (r"2 + 3 \cdot 4 - 5 - 1", 8),
        (r"- 3^{2}", -9),
        (r"\left( -3 \right)^{2}", 9),
        (r"\frac{ 6 }{ 1 + 2 } \cdot 8^{1/3}", 4),
        (r"3\,\text{cm}^{2}", 300),
        (r"\left( 3\,\text{cm} \right)^{2}", 900),
        (r"2 \times 10^{3}\,\text{kN·m}", 2e9),
        (r"100\,\text{kgf/cm}^{2}", 9.80665),
        (r"\sin \left( 30\text{°} \right)", 0.5),
        (r"\operatorname{min} \left( 4 ,\ \left| 1 - 3 \right| ,\ \sqrt { 9 } \right)", 2),
        (r"\lambda_{\text{w},\text{1}} \cdot \pi", 2 * math.pi),
    ],
)
def test_reads_with_the_usual_precedence(printed, value):
    assert read(printed, {"lambda_w_1": 2}) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    "printed",
    ["", "x", "2 3", "2 +", "2 - -3", "2 % 3", "1e5", "inf", "2^{2}^{3}", r"\log 2", r"2\,\text{yd}", "(2)"],
)
def test_fails_on_what_it_does_not_know(printed):
    with pytest.raises(Unreadable):
        read(printed)


def test_its_units_agree_with_pint():
    units = pint.UnitRegistry()
    spelled = {"lb": "lbf", "k": "kip", "plf": "lbf/ft", "klf": "kip/ft"}
    for names, inner in [(readback.FORCES, "N"), (readback.LENGTHS, "mm"), (readback.NAMED, "MPa")]:
        for name in names:
            size = units.Quantity(1, spelled.get(name, name)).m_as("N/mm" if "lf" in name else inner)
            assert readback.unit_size(name) == pytest.approx(size, rel=1e-12)


def test_a_reason_must_hold_in_numbers_and_in_symbols():
    assert is_true(r"0.8 < x = 0.9 \leq 1.2", {"x": 0.9})
    assert is_true("x = 1 = 1", {"x": 1})
    assert not is_true("x = 0.8 > 0.8", {"x": 0.80001})
    assert not is_true("x = 0.9 > 0.8", {"x": 0.7})
    assert not is_true(r"0.8 < x = 1.3 \leq 1.2", {"x": 1.3})


def test_a_dropped_bracket_is_caught(monkeypatch):
    @equation("test")
    def y(a: Ratio, b: Ratio) -> Ratio:
        return a * (1 - b)

    monkeypatch.setattr(latex, "bracketed", lambda text: text)
    with pytest.raises(AssertionError):
        assert_prints_what_it_computes(y, {"a": 2.0, "b": 0.3})


def test_a_hidden_unit_is_caught_even_where_it_does_not_govern():
    capped = copy.copy(specimens.nested)
    capped.function = lambda a, b: min(a, 5000)
    with pytest.raises(AssertionError, match="depends on the units"):
        assert_free_of_units(capped, {"a": 10.0, "b": 20.0})


def test_a_branch_that_cannot_be_reached_is_caught():
    @equation("test")
    def y(c: Length, d: Length) -> Length:
        if c < d:
            return c
        if c < d:
            return 2 * c
        return d

    with pytest.raises(AssertionError, match=r"return 2 \* c"):
        cases(y, {})
