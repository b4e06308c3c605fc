"""Formulas as LaTeX. handcalcs lays out one operation at a time; brackets are decided from the tree.

Given a whole expression, handcalcs can drop a bracket. Given one operator, it cannot.
"""

import ast
import math
import re
import unicodedata
import warnings
from functools import cache, lru_cache

from girderlib.calc.evaluate import SIGNS
from girderlib.calc.figures import FIGURES, rounded
from girderlib.calc.units import DEGREE, Unit

# A name's place in a template. Its mark says whether it stands alone, as an operand, or under a power.
SLOT = re.compile(r"⟦(\w+)([ *^])⟧")

_SMALL = "alpha beta gamma delta zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau chi psi omega"
_GREEK = {
    name: "\\" + name for name in f"{_SMALL} Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split()
}
_GREEK |= {"epsilon": r"\varepsilon", "phi": r"\phi", "lamb": r"\lambda"}
_CONFIG = {
    "decimal_separator": ".", "latex_block_start": "", "latex_block_end": "", "line_break": "",
    "math_environment_start": "aligned", "math_environment_end": "aligned", "use_scientific_notation": False,
    "display_precision": 3, "underscore_subscripts": True, "greek_exclusions": [], "param_columns": 3,
    "preferred_string_formatter": "L", "custom_symbols": {}, "custom_brackets": {},
}  # fmt: skip


@cache
def _layout(operation: str) -> str:
    """handcalcs' LaTeX for one operation on A and B, under our own settings and not its global ones."""
    from handcalcs.handcalcs import latex

    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # from its use of pyparsing
        typeset: str = latex(f"Y = {operation}", {"Y": 1}, "symbolic", _CONFIG)
    return typeset.partition("&=")[2].partition("\\;")[0].strip()


def _apply(operation: str, first: str, second: str = "") -> str:
    return re.sub(r"\b[AB]\b", lambda operand: first if operand[0] == "A" else second, _layout(operation))


def bracketed(latex: str) -> str:
    return rf"\left( {latex} \right)"


@lru_cache(maxsize=2048)
def symbol(name: str) -> str:
    """`lambda_w` as λ with subscript w. Further subscripts follow after commas; `d/t_w` keeps its stroke."""
    if "/" in name:
        return " / ".join(map(symbol, name.split("/")))
    base, *subscripts = name.rstrip("_").split("_")
    letter = _GREEK.get(base, base if len(base) == 1 else rf"\text{{{base}}}")
    below = ",".join(_GREEK.get(part, rf"\text{{{part}}}") for part in subscripts)
    return f"{letter}_{{{below}}}" if below else letter


def _scientific(digits: str, power: int) -> str:
    return rf"{digits} \times 10^{{{power}}}" if power else digits


@cache
def _unit(unit: Unit) -> str:
    if unit is DEGREE:
        return r"\text{°}"
    if unit.name[-1:].isdigit():
        return rf"\,\text{{{unit.name[:-1]}}}^{{{unicodedata.digit(unit.name[-1])}}}"
    return rf"\,\text{{{unit.name}}}" if unit.name else ""


def number(value: float, figures: int = FIGURES) -> str:
    return _scientific(*rounded(value, figures)).replace("∞", r"\infty")


def quantity(value: float, unit: Unit, figures: int = FIGURES) -> str:
    """A value in N and mm, in the given unit."""
    digits = number(value / unit.size, figures)
    return (bracketed(digits) if unit is DEGREE and "^" in digits else digits) + _unit(unit)


def placed(latex: str, mark: str) -> str:
    """A number, bracketed if its slot would otherwise change its meaning."""
    compound = mark == "^" and "\\" in latex
    return bracketed(latex) if compound or (mark != " " and latex[0] == "-") else latex


def _literal(value: float, mark: str) -> str:
    if value == math.pi:
        return r"\pi"
    digits, _, power = repr(value).partition("e")
    if value >= 1e6 and float(digits_times := "{}e{}".format(*rounded(value, 6))) == value:
        digits, _, power = digits_times.partition("e")
    return placed(_scientific(digits, int(power or 0)), mark)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _operand(node: ast.expr, leading: bool = False) -> str:
    latex = template(node, "*")
    return bracketed(latex) if _is_sum(node) or (latex[0] == "-" and not leading) else latex


def _power(base: ast.expr, exponent: ast.expr) -> str:
    match exponent:
        case ast.BinOp(
            left=ast.Constant(value=int() as top), op=ast.Div(), right=ast.Constant(value=int() as n)
        ):
            raised = f"{top}/{n}"
        case _:
            raised = template(exponent)
    if isinstance(base, ast.Name | ast.Constant):
        return f"{template(base, '^')}^{{{raised}}}"
    return _apply("A ** B", template(base), raised)


def template(node: ast.expr, mark: str = " ") -> str:
    """The formula with a slot for each name, to be filled with symbols and again with numbers."""
    match node:
        case ast.Constant(value=int() | float() as value):
            return _literal(value, mark)
        case ast.Name(id=name):
            return f"⟦{name}{mark}⟧"
        case ast.UnaryOp(operand=operand):
            return f"- {_operand(operand)}"
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return " ".join(terms(node))
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            return _apply("A * B", _operand(left, leading=True), _operand(right))
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return _apply("A / B", template(left), template(right))
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return _power(left, right)
        case ast.Call(func=ast.Name(id="abs"), args=[argument]):
            return rf"\left| {template(argument)} \right|"
        case ast.Call(func=ast.Name(id="min" | "max" as name), args=[first, *others]):
            return _apply(f"{name}(A, B)", template(first), r" ,\ ".join(map(template, others)))
        case ast.Call(func=ast.Name(id=name), args=[argument]):
            return _apply(f"{name}(A)", template(argument))
    raise TypeError(ast.dump(node))


def terms(node: ast.expr) -> tuple[str, ...]:
    """The template in pieces, cut before each top-level + and -, where a long line may break."""
    if isinstance(node, ast.BinOp) and _is_sum(node):
        before = terms(node.left) if _is_sum(node.left) else (_operand(node.left, leading=True),)
        return *before, f"{SIGNS[type(node.op)]} {_operand(node.right)}"
    return (template(node),)
