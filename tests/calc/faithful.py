"""What must hold of any equation. The reference is its own source, run as plain Python.

`values` are arguments and constants in the units that the source is written in.
"""

import math
import types

import numpy as np
import sympy
from readback import is_true, read, unit_size

from girderlib.calc.working import work

EXACT = 1e-9  # the same arithmetic in another order
SUBSTITUTED = 1e-3  # rounded numbers, worked out
FOUR_FIGURES = 5e-4
OTHER_UNITS = {"newton": 4.0, "mm": 1 / 32}  # a wrong unit of the right size shows when read in these


def close(found, expected, tolerance):
    return math.isclose(found, expected, rel_tol=tolerance)


def hidden_sizes(equation):
    hidden, kinds = equation.hidden_units, equation.kinds | {"return": equation.result}
    return {name: unit_size(hidden[kind].name) for name, kind in kinds.items() if kind in hidden}


def arguments_of(equation, values):
    sizes = hidden_sizes(equation)
    return {name: values[name] * sizes.get(name, 1) for name in equation.arguments}


def run_source(equation, values):
    function = equation.function
    constants = {name: values[name] for name in equation.constants}
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    closure = tuple(types.CellType(constants[name]) if name in constants else cell for name, cell in cells)
    plain = types.FunctionType(function.__code__, function.__globals__ | constants, closure=closure)
    return float(plain(*(values[name] for name in equation.arguments)))


def expected_of(equation, values):
    return run_source(equation, values) * hidden_sizes(equation).get("return", 1)


def factor(kind, newton, mm):
    return newton ** kind.dimension[0] * mm ** kind.dimension[1]


def symbols_of(equation, values):
    symbols = {}
    for name, value in values.items():
        parts = equation.aliases.get(name, name).split("/")
        words = [["lambda" if w == "lamb" else w for w in part.rstrip("_").split("_")] for part in parts]
        printed = "/".join(map("_".join, words))
        assert symbols.setdefault(printed, value) == value, f"two values print as {printed}"
    return symbols


def assert_prints_what_it_computes(equation, values):
    arguments, symbols = arguments_of(equation, values), symbols_of(equation, values)
    own, expected = run_source(equation, values), expected_of(equation, values)
    result = equation(**arguments)
    assert close(result, expected, EXACT), f"{result} is not the source's {expected} for {values}"
    other = factor(equation.result, **OTHER_UNITS)
    for system in ("SI", "US"):
        working = work(equation, arguments, result, system)
        line = working.latex
        assert close(read(working.formula, symbols), own, EXACT), line
        assert close(read(working.numbers), own, SUBSTITUTED), line
        for printed in working.results:
            assert close(read(printed, **OTHER_UNITS), expected * other, FOUR_FIGURES), line
        if equation.hidden_units:  # bare numbers, which give the first result in the unit that it names
            assert close(read(working.results[0].partition(r"\,")[0]), own, FOUR_FIGURES), line
            assert all(unit.name in working.units_note for unit in equation.hidden_units.values()), line
        else:
            assert close(read(working.numbers, **OTHER_UNITS), expected * other, SUBSTITUTED), line
        assert bool(working.reasons) == hasattr(equation.tree, "test"), line
        assert all(is_true(reason, symbols) for reason in working.reasons), line


def assert_arrays_agree(equation, cases):
    rows = [arguments_of(equation, values) for values in cases]
    found = equation(**{name: np.array([row[name] for row in rows]) for name in equation.arguments})
    np.testing.assert_allclose(found, [expected_of(equation, values) for values in cases], rtol=EXACT)


def assert_sympy_agrees(equation, cases):
    symbols = [sympy.Symbol(name, real=True) for name in equation.arguments]
    function = sympy.lambdify(symbols, equation.sympy(), "math", docstring_limit=0)
    for values in cases:
        found = function(*arguments_of(equation, values).values())
        assert close(found, expected_of(equation, values), EXACT), values


def assert_free_of_units(equation, values):
    """In other units of force or length, the source gives the same quantity."""
    expected = run_source(equation, values)
    # Far enough each way to swing any min, max or comparison; powers of two keep a tie exact.
    for newton, mm in [(2.0**36, 1.0), (2.0**-36, 1.0), (1.0, 2.0**36), (1.0, 2.0**-36)]:
        scaled = {name: value * factor(equation.kinds[name], newton, mm) for name, value in values.items()}
        found = run_source(equation, scaled) / factor(equation.result, newton, mm)
        assert close(found, expected, EXACT), f"the result depends on the units, for {values}"


def assert_faithful(equation, cases):
    for values in cases:
        assert_prints_what_it_computes(equation, values)
        if not equation.hidden_units:
            assert_free_of_units(equation, values)
    assert_arrays_agree(equation, cases)
    assert_sympy_agrees(equation, cases)
