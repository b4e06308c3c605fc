"""Whatever could not be shown faithfully is refused, by name, when the equation is defined."""

import runpy

import pytest

from girderlib.calc.errors import EquationError

HEADER = """
import cmath, functools, math
import numpy as np
from math import cos as sin, exp, floor, inf, log, sqrt
from girderlib.calc.equation import equation
from girderlib.calc.units import *
TABLE, FLAG = [1, 2], True
def tan(x): return x
"""
SIGNATURE = "(a: Length, b: Length, r: Ratio) -> Length"


@pytest.fixture
def define(tmp_path):
    def define(body, signature=SIGNATURE, decorator='@equation("test")'):
        path = tmp_path / "user.py"
        indented = body.replace("\n", "\n    ")
        path.write_text(f"{HEADER}\n{decorator}\ndef y{signature}:\n    {indented}\n")
        return runpy.run_path(str(path))["y"]

    return define


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ("c = a\nreturn c", "an assignment"),
        ("a += b\nreturn a", "an assignment"),
        ("return (c := a)", "NamedExpr"),
        ("for c in TABLE:\n    return a", "a loop"),
        ("while a > b:\n    return a", "a loop"),
        ("if a > b:\n    raise ValueError\nreturn a", "Raise"),
        ("assert a > b\nreturn a", "Assert"),
        ("print(a)\nreturn a", "print"),
        ("return a % b", "the % operator"),
        ("return a // r", "the // operator"),
        ("return a ^ 2", "a power is written **"),
        ("return ~a", "Invert"),
        ("return a or b", "a or b"),
        ("return 2 * (a if a < b else b)", "a conditional inside a formula"),
        ("return a * (a < b)", "a comparison used as a number"),
        ("return a * TABLE[0]", "indexing"),
        ("return a.real", "an attribute"),
        ("return a, b", "Tuple"),
        ("return a * True", "True"),
        ("return a * 2j", "2j"),
        ("return a * 1e999", "1e309"),
        ("return a * inf", "inf"),
        ("return a * FLAG", "FLAG, which is neither"),
        ("return a * missing", "missing, which is neither"),
        ("return floor(a)", "a call to floor"),
        ("return a * tan(r)", "a call to tan"),
        ("return a * cmath.sqrt(r)", "a call to cmath.sqrt"),
        ("return a * log(r, 10)", "log with these arguments"),
        ("return min(a, b, key=abs)", "min with these arguments"),
        ("return min([a, b])", "min with these arguments"),
        ("if r:\n    return a\nreturn b", "not a comparison"),
        ("if r in TABLE:\n    return a\nreturn b", "not a comparison"),
        ("if a < b:\n    return a", "without returning"),
        ("return", "without returning"),
        ("return a + 1", "`a + 1` mixes dimensions"),
        ("return min(a, 200)", "mixes dimensions"),
        ("return a * exp(b)", "mixes dimensions"),
        ("return a ** r", "mixes dimensions"),
        ("if a < 500:\n    return a\nreturn b", "`a < 500` mixes dimensions"),
        ("return a * b", "does not give a length"),
        ("return (a * b * b) ** 0.33333", "does not give a length"),
    ],
)
def test_a_body_is_refused(define, body, named):
    with pytest.raises(EquationError, match=r"^y: ") as refusal:
        define(body)
    assert named in str(refusal.value)


@pytest.mark.parametrize(
    ("signature", "named"),
    [
        ("(a) -> Length", "annotate a"),
        ("(a: float) -> Length", "annotate a"),
        ("(a: Length)", "annotate return"),
        ("(a: Length, *others) -> Length", "*args"),
        ("(*, a: Length) -> Length", "*args"),
        ("(a: Length, _b: Length) -> Length", "the name _b"),
        ("(a: Ratio) -> Mass", "mass"),
    ],
)
def test_a_signature_is_refused(define, signature, named):
    with pytest.raises(EquationError) as refusal:
        define("return a", signature)
    assert named in str(refusal.value)


@pytest.mark.parametrize(
    ("decorator", "named"),
    [
        ("@equation", "name the source"),
        ('@equation("test")\n@functools.cache', "another decorator"),
        ('@equation("test", units=["furlong"])', "furlong"),
        ('@equation("test", units=["psi"])', "add the unit of length"),
        ('@equation("test", units=["m", "mm"])', "both m and mm"),
    ],
)
def test_a_decorator_is_refused(define, decorator, named):
    with pytest.raises(EquationError, match=named):
        define("return a", decorator=decorator)


def test_a_function_prints_as_what_it_is_and_not_as_what_it_is_called(define):
    y = define("return a * sin(r)")
    assert y(2, 0, 0) == 2
    assert r"\cos" in y.working(2, 0, 0).latex


def test_numpy_spellings_are_understood(define):
    y = define("return np.abs(a) * np.arctan(r) / np.pi + np.sqrt(b * b)")
    assert y(-8, 3, 1) == pytest.approx(5, rel=1e-15)
