"""Turns an expression tree into a function of floats, of arrays or of sympy expressions."""

import ast
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import cache, reduce
from typing import Any

Backend = Mapping[str, Callable[..., Any]]

_ROUND_OFF = 4e-15
_NAMES: dict[type, str] = {
    ast.Add: "add", ast.Sub: "sub", ast.Pow: "pow", ast.And: "and", ast.Or: "or", ast.Not: "not",
    ast.Eq: "eq", ast.NotEq: "ne",
}  # fmt: skip
_PLAIN = ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")


def _add(first: float, second: float) -> float:
    total = first + second
    return 0.0 if abs(total) < _ROUND_OFF * abs(first) else total


def _subtract(first: float, second: float) -> float:
    rest = first - second
    return 0.0 if abs(rest) < _ROUND_OFF * abs(first) else rest


def _exact_at_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(value := function(angle)) < _ROUND_OFF * abs(angle) else value


# What is only round-off becomes zero here, so that it is neither printed nor put under a root.
FLOATS: Backend = {
    **{name: getattr(math, name) for name in _PLAIN},
    **{name: _exact_at_zero(getattr(math, name)) for name in ("sin", "cos", "tan")},
    "abs": abs, "min": min, "max": max, "add": _add, "sub": _subtract, "pow": math.pow,
}  # fmt: skip


@cache
def arrays() -> Backend:
    import numpy as np

    def folded(function: Any) -> Callable[..., Any]:
        return lambda *values: reduce(function, values)

    return {
        **{name: getattr(np, "arc" + name[1:] if name[0] == "a" else name) for name in _PLAIN},
        "abs": np.abs, "min": folded(np.minimum), "max": folded(np.maximum), "pow": operator.pow,
        "and": folded(np.logical_and), "or": folded(np.logical_or), "not": np.logical_not, "if": np.where,
        "number": np.float64,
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
