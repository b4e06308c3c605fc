"""Turns an expression tree into a function of floats, of arrays or of sympy expressions."""

import ast
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import cache, reduce
from typing import Any

Backend = Mapping[str, Callable[..., Any]]

_ROUND_OFF = 1e-12  # values that differ by a smaller share are the same value
_NAMES: dict[type, str] = {
    ast.Add: "add", ast.Sub: "sub", ast.Pow: "pow", ast.And: "and", ast.Or: "or", ast.Not: "not",
    ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne",
}  # fmt: skip
_COMPARISONS = ("lt", "le", "gt", "ge", "eq", "ne")
_WAVES = ("sin", "cos", "tan")
_PLAIN = ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")


def _add(first: float, second: float) -> float:
    total = first + second
    return 0.0 if abs(total) < _ROUND_OFF * abs(first) else total


def _subtract(first: float, second: float) -> float:
    rest = first - second
    return 0.0 if abs(rest) < _ROUND_OFF * abs(first) else rest


def _exact_at_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(value := function(angle)) < _ROUND_OFF * abs(angle) else value


def _exact_at_tie(holds: Callable[[float, float], bool]) -> Callable[[float, float], bool]:
    return lambda a, b: holds(a, a if math.isclose(a, b, rel_tol=_ROUND_OFF) else b)


# What is only round-off becomes zero here, so that it is not printed, put under a root, or left to choose
# a branch: 150 in over 50 in is 3, in millimetres too.
FLOATS: Backend = {
    **{name: getattr(math, name) for name in _PLAIN},
    **{name: _exact_at_zero(getattr(math, name)) for name in _WAVES},
    **{name: _exact_at_tie(getattr(operator, name)) for name in _COMPARISONS},
    "abs": abs, "min": min, "max": max, "add": _add, "sub": _subtract, "pow": math.pow,
}  # fmt: skip


@cache
def arrays() -> Backend:
    """The same arithmetic as on floats. A condition is 1 or 0, or NaN where it cannot be evaluated."""
    import numpy as np

    def folded(function: Any) -> Callable[..., Any]:
        return lambda *values: reduce(function, values)

    def cleaned(function: Any) -> Callable[..., Any]:
        return lambda a, *b: np.where(abs(value := function(a, *b)) < _ROUND_OFF * abs(a), 0.0, value)

    def compared(holds: Any) -> Callable[..., Any]:
        def test(a: Any, b: Any) -> Any:
            tied = abs(a - b) < _ROUND_OFF * abs(b)
            return np.where(np.isnan(a) | np.isnan(b), np.nan, holds(a, np.where(tied, a, b)))

        return test

    def choose(test: Any, then: Any, otherwise: Any) -> Any:
        return np.where(test == 1, then, np.where(test == 0, otherwise, np.nan))

    return {
        **{name: getattr(np, "arc" + name[1:] if name[0] == "a" else name) for name in _PLAIN},
        **{name: cleaned(getattr(np, name)) for name in _WAVES},
        **{name: compared(getattr(operator, name)) for name in _COMPARISONS},
        "abs": np.abs, "min": folded(np.minimum), "max": folded(np.maximum),
        "add": cleaned(np.add), "sub": cleaned(np.subtract), "pow": operator.pow,
        "and": folded(lambda a, b: choose(a, b, 0)), "or": folded(lambda a, b: choose(a, 1, b)),
        "not": lambda test: 1 - test, "if": choose, "number": np.float64,
    }  # fmt: skip


@cache
def symbols() -> Backend:
    import sympy

    return {
        **{name: getattr(sympy, name) for name in _PLAIN},
        "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "eq": sympy.Eq, "ne": sympy.Ne,
        "and": sympy.And, "or": sympy.Or, "not": sympy.Not,
        "if": lambda test, then, otherwise: sympy.Piecewise((then, test), (otherwise, True)),
        "number": lambda value: sympy.pi if value == math.pi else sympy.Rational(repr(float(value))),
    }  # fmt: skip


def _source(node: ast.expr, backend: Backend) -> str:
    """Python for the node. An operation that the backend names goes through it; the rest stay Python's."""

    def apply(name: str, plain: str, *parts: ast.expr) -> str:
        texts = [_source(part, backend) for part in parts]
        return f"_{name}({', '.join(texts)})" if name in backend else f"({plain.format(*texts)})"

    match node:
        case ast.Constant(value=value):
            return f"_number({value!r})" if "number" in backend else repr(value * 1.0)  # type: ignore[operator]
        case ast.Name(id=name):
            return name
        case ast.UnaryOp(op=op, operand=operand):
            return apply(_NAMES.get(type(op), ""), "not {}" if isinstance(op, ast.Not) else "-{}", operand)
        case ast.BinOp(left=left, op=op, right=right) | ast.Compare(left=left, ops=[op], comparators=[right]):
            return apply(_NAMES.get(type(op), ""), f"{{}} {SIGNS[type(op)]} {{}}", left, right)
        case ast.BoolOp(op=op, values=values):
            return apply(_NAMES[type(op)], f" {_NAMES[type(op)]} ".join(["{}"] * len(values)), *values)
        case ast.IfExp(test=test, body=body, orelse=orelse):
            return apply("if", "{1} if {0} else {2}", test, body, orelse)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return apply(name, "", *arguments)
    raise TypeError(ast.dump(node))


SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip


def build(
    tree: ast.expr, parameters: Iterable[str], backend: Backend, constants: Mapping[str, float] | None = None
) -> Callable[..., Any]:
    """Compile the tree that is also typeset, so that what is computed is what is printed."""
    number = backend.get("number", float)
    scope = {f"_{name}": function for name, function in backend.items()}
    scope |= {name: number(value) for name, value in (constants or {}).items()}
    function: Callable[..., Any] = eval(f"lambda {', '.join(parameters)}: {_source(tree, backend)}", scope)
    return function
