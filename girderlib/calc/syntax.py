"""Reads a plain function into one expression tree, and refuses whatever could not be typeset."""

import ast
import builtins
import inspect
import math
import numbers
import re
import textwrap
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NoReturn

from girderlib.calc.errors import EquationError
from girderlib.calc.units import Kind, Mass, Measure, Ratio, kind_of

FUNCTIONS = ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "abs", "min", "max")
_ALIASES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "absolute": "abs", "fabs": "abs"}
_TRUSTED = ("math", "builtins", "numpy", "sympy")
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_COMPARISONS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq)
_NAME = re.compile(r"[^\W\d_][^\W_]*(_[^\W_]+)*_?")
_REFUSED: dict[type, str] = {
    ast.Assign: "an assignment (make the intermediate value an equation of its own)",
    ast.AnnAssign: "an assignment (make the intermediate value an equation of its own)",
    ast.AugAssign: "an assignment (make the intermediate value an equation of its own)",
    ast.IfExp: "a conditional inside a formula (write an if statement with two returns)",
    ast.For: "a loop",
    ast.While: "a loop",
    ast.Mod: "the % operator",
    ast.FloorDiv: "the // operator",
    ast.BitXor: "the ^ operator (a power is written **)",
    ast.Compare: "a comparison used as a number",
    ast.Subscript: "indexing",
    ast.Attribute: "an attribute (pass its value as an argument)",
}


class Constant(float):
    """A constant of a code, in N and mm. It prints as the name it is bound to, and then as its value."""

    kind: Kind

    def __new__(cls, value: float, measure: Measure = Ratio) -> "Constant":
        constant = super().__new__(cls, value)
        constant.kind = kind_of(measure)
        return constant


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool) and math.isfinite(value)


def branches(tree: ast.expr) -> Iterator[ast.expr]:
    """The formula of each return, in order."""
    if isinstance(tree, ast.IfExp):
        yield from branches(tree.body)
        yield from branches(tree.orelse)
    else:
        yield tree


class Reading:
    """One function, read. `tree` is nested conditionals with a formula at each leaf."""

    def __init__(self, function: Callable[..., float]) -> None:
        self._title = function.__name__
        definition = self._definition(function)
        cells = (cell.cell_contents for cell in function.__closure__ or ())
        closure = dict(zip(function.__code__.co_freevars, cells, strict=True))
        self._scope: Mapping[str, Any] = ChainMap(closure, function.__globals__, vars(builtins))
        self.arguments, self.result = self._kinds(function, definition.args)
        self.constants: dict[str, Constant] = {}
        has_docstring = ast.get_docstring(definition) is not None
        self.tree = self._block(definition.body[has_docstring:])

    def _fail(self, problem: str) -> NoReturn:
        raise EquationError(f"{self._title}: {problem}")

    def _refuse(self, node: ast.AST, what: str = "") -> NoReturn:
        part = type(node.op if isinstance(node, ast.BinOp | ast.UnaryOp) else node)
        what = what or _REFUSED.get(part, f"{part.__name__} syntax")
        self._fail(f"cannot typeset {what}, in `{ast.unparse(node).splitlines()[0]}`")

    def _definition(self, function: Callable[..., float]) -> ast.FunctionDef:
        if hasattr(function, "__wrapped__"):
            self._fail("cannot typeset a function that another decorator wraps; put @equation next to def")
        try:
            definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
        except (OSError, SyntaxError):
            self._fail("its source cannot be read; define it with def, in a file or a notebook")
        if not isinstance(definition, ast.FunctionDef) or definition.name != function.__name__:
            self._fail("cannot typeset a lambda; define it with def")
        return definition

    def _kinds(self, function: Callable[..., float], given: ast.arguments) -> tuple[dict[str, Kind], Kind]:
        if given.vararg or given.kwarg or given.kwonlyargs or given.posonlyargs:
            self._fail("cannot typeset *args, **kwargs, * or /; list each argument plainly")
        annotations = inspect.get_annotations(function, eval_str=True)
        kinds = {}
        for name in [*(argument.arg for argument in given.args), "return"]:
            try:
                kinds[self._symbol(name)] = kind_of(annotations.get(name))
            except TypeError:
                self._fail(f"annotate {name} with its kind: Length, Force, Stress, Ratio or the like")
        if kind_of(Mass) in kinds.values():
            self._fail("a mass is for display only; work with its weight, a Force")
        return kinds, kinds.pop("return")

    def _symbol(self, name: str) -> str:
        if not _NAME.fullmatch(name):
            self._fail(f"cannot typeset the name {name}; write a symbol and its subscripts, such as f_yw")
        return name

    def _block(self, statements: list[ast.stmt]) -> ast.expr:
        match statements:
            case [ast.Return(value=ast.expr() as value), *_]:
                return self._returned(value)
            case [ast.If(test=test, body=body, orelse=orelse), *rest]:
                return ast.IfExp(self._test(test), self._block(body + rest), self._block(orelse + rest))
            case [] | [ast.Return(), *_]:
                self._fail("a branch ends without returning a value")
        self._refuse(statements[0])

    def _returned(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.IfExp):
            return ast.IfExp(self._test(node.test), self._returned(node.body), self._returned(node.orelse))
        # Its place in the source identifies a return, which may stand at several leaves.
        return ast.copy_location(self._formula(node), node)

    def _test(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.BoolOp(op=op, values=values):
                return ast.BoolOp(op, [self._test(value) for value in values])
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return ast.UnaryOp(ast.Not(), self._test(operand))
            case ast.Compare(ops=ops) if all(isinstance(op, _COMPARISONS) for op in ops):
                # A middle side is read twice: shared, it would have its hidden units converted twice.
                sides = pairwise((node.left, *node.comparators))
                links: list[ast.expr] = [
                    ast.Compare(self._formula(left), [op], [self._formula(right)])
                    for op, (left, right) in zip(ops, sides, strict=True)
                ]
                return links[0] if len(links) == 1 else ast.BoolOp(ast.And(), links)
        self._refuse(node, "a condition that is not a comparison of numbers")

    def _formula(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.Constant(value=value) if _is_number(value):
                return ast.Constant(value)
            case ast.Name(id=name) if name in self.arguments:
                return ast.Name(name, ast.Load())
            case ast.Name(id=name) | ast.Attribute(attr="pi" as name):
                return self._constant(name, node)
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self._formula(operand)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return ast.UnaryOp(ast.USub(), self._formula(operand))
            case ast.BinOp(left=left, op=op, right=right) if isinstance(op, _OPERATORS):
                return ast.BinOp(self._formula(left), op, self._formula(right))
            case ast.Call():
                return self._call(node)
        self._refuse(node)

    def _outside(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            return getattr(self._outside(node.value), node.attr, None)
        return (
            self._scope.get(node.id) if isinstance(node, ast.Name) and node.id not in self.arguments else None
        )

    def _constant(self, name: str, node: ast.expr) -> ast.expr:
        value = self._outside(node)
        if name == "pi" and value == math.pi:
            return ast.Constant(math.pi)
        if not _is_number(value) or name in self.arguments:
            self._refuse(node, f"{name}, which is neither an argument nor a number")
        self.constants[self._symbol(name)] = value if isinstance(value, Constant) else Constant(float(value))
        return ast.Name(name, ast.Load())

    def _call(self, node: ast.Call) -> ast.expr:
        # Known by what it is and not by what it is called, so `from math import cos as sin` cannot misprint.
        function = self._outside(node.func)
        name = getattr(function, "__name__", "").lower()
        name = _ALIASES.get(name, name)
        home = getattr(function, "__module__", None) or type(function).__module__
        if name not in FUNCTIONS or home.partition(".")[0] not in _TRUSTED:
            self._refuse(node, f"a call to {ast.unparse(node.func)} (known: {', '.join(FUNCTIONS)})")
        if node.keywords or not (len(node.args) > 1 if name in ("min", "max") else len(node.args) == 1):
            self._refuse(node, f"{name} with these arguments")
        return ast.Call(ast.Name(name, ast.Load()), [self._formula(each) for each in node.args], [])
