"""Random formulas, written to a file as a user would write them, print what they compute."""

import ast
import math
import random
import runpy

import pytest
from branch_search import UNDEFINED, compiled, plausible
from faithful import (
    assert_arrays_agree,
    assert_prints_what_it_computes,
    assert_sympy_agrees,
    hidden_sizes,
    run_source,
)

HEADER = """
from math import acos, asin, atan, cos, exp, log, pi, sin, sqrt, tan
from girderlib.calc.equation import equation
from girderlib.calc.syntax import Constant
from girderlib.calc.units import *
E, gamma_m0 = Constant(210_000, Stress), Constant(1.1)
"""
ARGUMENTS = (
    "B: Length, t_w: Length, L: Distance, A: Area, I_z: Inertia, P: Force, M_Ed: Moment, f_y_w: Stress, "
    "w: LineLoad, lambda_: Ratio, psi: Ratio, theta: Angle"
)
NONE = (0, 0)
LITERALS = ["2", "3", "0.8", "1.25", "12", "2.5e-5", "1.4e7", "1234567", "pi"]
LEAVES = {
    NONE: ["lambda_", "psi", "theta", "gamma_m0"] * 3 + LITERALS, (0, 1): ["B", "t_w", "L"], (0, 2): ["A"],
    (0, 4): ["I_z"], (1, 0): ["P"], (1, 1): ["M_Ed"], (1, -2): ["f_y_w", "E"], (1, -1): ["w"],
}  # fmt: skip
RESULTS = {"Ratio": NONE, "Angle": NONE, "Length": (0, 1), "Distance": (0, 1), "Modulus": (0, 3)}
RESULTS |= {"Force": (1, 0), "Moment": (1, 1), "Stress": (1, -2), "Flow": (1, -1)}
HIDDEN = ["in", "in2", "in3", "cm4", "tf", "kip ft", "kgf/cm2", "klf"]


def formula(rng, dimension, depth):
    """Source text of the given powers of force and length."""
    force, length = dimension
    if not depth:
        return rng.choice(LEAVES.get(dimension, [f"(P ** {force} * B ** {length})"]))

    def part(of=dimension):
        return formula(rng, of, rng.choice([depth - 1, rng.randrange(depth)]))

    other = rng.choice([NONE, NONE, *LEAVES])
    forms = [
        lambda: f"{part()} + {part()}",
        lambda: f"{part()} - {part()}",
        lambda: f"{part(other)} * {part((force - other[0], length - other[1]))}",
        lambda: f"{part((force + other[0], length + other[1]))} / {part(other)}",
    ] * 2 + [
        lambda: f"{rng.choice('--+')}{part()}",
        lambda: f"abs({part()})",
        lambda: f"{rng.choice(['min', 'max'])}({', '.join(part() for _ in range(rng.choice([2, 3])))})",
        lambda: f"sqrt({part((2 * force, 2 * length))})",
        lambda: f"{part((3 * force, 3 * length))} ** (1 / 3)",
        lambda: f"{part((-force, -length))} ** -1",
        lambda: f"{part((force / 2, length / 2))} ** 2",
    ]
    if dimension == NONE:
        functions = ["sin", "cos", "tan", "asin", "acos", "atan", "exp", "log"]
        forms += [lambda: f"{rng.choice(functions)}({part()})"] * 6 + [lambda: f"{part()} ** {part()}"] * 2
    return f"({rng.choice(forms)()})"


def condition(rng, depth):
    if depth and rng.random() < 0.5:
        form = rng.choice(["({} and {})", "({} or {})", "(not {})"])
        return form.format(condition(rng, depth - 1), condition(rng, depth - 1))
    dimension = rng.choice([NONE, (0, 1), (1, -2)])
    first, *others = (formula(rng, dimension, rng.randrange(2)) for _ in range(rng.choice([2, 2, 3])))
    return first + "".join(f" {rng.choice(['<', '<=', '>', '>=', '==', '!='])} {each}" for each in others)


def source(rng, name):
    result = rng.choice(["Ratio"] * 4 + list(RESULTS))
    lines = [f"@equation('random', units={HIDDEN if rng.random() < 0.25 else []})"]
    lines += [f"def {name}({ARGUMENTS}) -> {result}:"]
    for _ in range(rng.choice([0, 0, 1, 2])):
        lines += [f"    if {condition(rng, 2)}:", f"        return {formula(rng, RESULTS[result], 2)}"]
    return "\n".join([*lines, f"    return {formula(rng, RESULTS[result], rng.choice([2, 3, 4]))}"])


def well_posed(equation, values):
    """Whether plain Python is a fair reference: nothing undefined, vast, or left over from cancelling."""
    try:
        run_source(equation, values)
        for node in ast.walk(equation.tree):
            match node:
                case (
                    ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right)
                    | ast.Compare(left=left, comparators=[right])
                ):
                    first, second = (abs(compiled(side)(values)) for side in (left, right))
                    if math.isclose(first, second, rel_tol=1e-6) and ast.dump(left) != ast.dump(right):
                        return False
                case ast.Call(func=ast.Name(id="sin" | "cos" | "tan"), args=[angle]):
                    if abs(compiled(angle)(values)) > 1e3 or not 1e-9 < abs(compiled(node)(values)) < 1e9:
                        return False
                case ast.BinOp(op=ast.Pow()) | ast.Call():
                    if not 1e-60 < abs(compiled(node)(values)) < 1e60:
                        return False
    except UNDEFINED:
        return False
    return True


@pytest.mark.parametrize("seed", range(12))
def test_random_formulas_print_what_they_compute(seed, tmp_path):
    rng, count, tried = random.Random(seed), 40, 0
    path = tmp_path / "formulas.py"
    path.write_text("\n\n".join([HEADER, *(source(rng, f"y_{n}") for n in range(count))]))
    module = runpy.run_path(str(path))
    for n in range(count):
        equation = module[f"y_{n}"]
        sizes, cases = hidden_sizes(equation), []
        for _ in range(5):
            inner = {name: plausible(equation.kinds[name], rng) for name in equation.arguments}
            inner = {name: value * rng.choice([1, 1, -1]) for name, value in inner.items()}
            values = {
                name: value / sizes.get(name, 1) for name, value in (inner | equation.constants).items()
            }
            cases += [values] if well_posed(equation, values) else []
        for values in cases:
            assert_prints_what_it_computes(equation, values)
        if cases:
            tried += 1
            assert_arrays_agree(equation, cases)
            if n % 4 == 0:  # sympy is slow
                assert_sympy_agrees(equation, cases)
    assert tried > count / 2
