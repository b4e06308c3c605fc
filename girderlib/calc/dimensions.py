"""Proves an expression dimensionally consistent, without which it would misprint in other units."""

import ast
from collections.abc import Mapping
from fractions import Fraction

from girderlib.calc.evaluate import FLOATS, build
from girderlib.calc.units import Dimension

_NONE: Dimension = (0, 0)


class Inconsistent(ValueError):
    def __init__(self, node: ast.expr) -> None:
        super().__init__(ast.unparse(node))


def _common(node: ast.expr, *dimensions: Dimension | None) -> Dimension | None:
    found = set(dimensions) - {None}
    if len(found) > 1:
        raise Inconsistent(node)
    return found.pop() if found else None


def _power(base: Dimension | None, exponent: Fraction | int) -> Dimension | None:
    return base and (base[0] * exponent, base[1] * exponent)


def dimension(node: ast.expr, names: Mapping[str, Dimension]) -> Dimension | None:
    """Powers of force and length. None stands for a literal zero, which suits any dimension."""
    match node:
        case ast.Constant(value=value):
            return _NONE if value else None
        case ast.Name(id=name):
            return names[name]
        case ast.UnaryOp(operand=operand):
            return dimension(operand, names)
        case ast.IfExp(test=test, body=body, orelse=orelse):
            dimension(test, names)
            return _common(node, dimension(body, names), dimension(orelse, names))
        case ast.BoolOp(values=values):
            return _common(node, *(dimension(value, names) for value in values))
        case ast.Compare(left=left, comparators=[right]):
            _common(node, dimension(left, names), dimension(right, names))
            return None
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            return _common(node, dimension(left, names), dimension(right, names))
        case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as op, right=right):
            first = dimension(left, names)
            second = _power(dimension(right, names), 1 if isinstance(op, ast.Mult) else -1)
            return first and second and (first[0] + second[0], first[1] + second[1])
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return _raised(node, dimension(left, names), right, names)
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return _power(dimension(argument, names), Fraction(1, 2))
        case ast.Call(func=ast.Name(id="abs" | "min" | "max"), args=arguments):
            return _common(node, *(dimension(argument, names) for argument in arguments))
        case ast.Call(args=[argument]):
            return _common(node, _NONE, dimension(argument, names))
    raise Inconsistent(node)


def _raised(
    node: ast.expr, base: Dimension | None, exponent: ast.expr, names: Mapping[str, Dimension]
) -> Dimension | None:
    _common(node, _NONE, dimension(exponent, names))
    if base in (_NONE, None):
        return _NONE
    if isinstance(exponent, ast.Constant) and isinstance(exponent.value, int):
        return _power(base, exponent.value)
    if any(isinstance(part, ast.Name) and part.id in names for part in ast.walk(exponent)):
        raise Inconsistent(node)
    return _power(base, Fraction(build(exponent, (), FLOATS)()).limit_denominator(10**9))
