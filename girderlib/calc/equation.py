"""The `@equation` decorator: one plain function as a number, an array, a sympy expression and a working."""

import ast
import copy
import inspect
import numbers
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from girderlib.calc import evaluate
from girderlib.calc.dimensions import Inconsistent, dimension
from girderlib.calc.errors import EquationError
from girderlib.calc.syntax import Reading
from girderlib.calc.units import Dimension, Kind, Unit, unit

if TYPE_CHECKING:
    from girderlib.calc.working import Working


def _is_plain(value: Any) -> bool:
    """A number or an array of floats, which needs no further look."""
    kind = type(value)
    return kind is float or kind is int or (kind.__module__ == "numpy" and value.dtype.kind == "f")


class Equation:
    """Call it with floats in N and mm, with numpy arrays, or with sympy expressions."""

    def __init__(
        self, function: Callable[..., float], clause: str, symbol: str, units: Iterable[str]
    ) -> None:
        reading = Reading(function)
        self.__name__, self.__module__, self.__doc__ = (
            function.__name__,
            function.__module__,
            function.__doc__,
        )
        self.__signature__ = inspect.signature(function)
        self.function = function  # as written, for holding the rest against
        self.clause = clause
        self.symbol = symbol or function.__name__
        self.caption = " ".join(inspect.cleandoc(function.__doc__ or "").partition("\n\n")[0].split())
        self.tree = reading.tree
        self.arguments = tuple(reading.arguments)
        self.constants = reading.constants
        self.kinds = reading.arguments | {name: each.kind for name, each in self.constants.items()}
        self.result = reading.result
        self.aliases: dict[str, str] = {}
        self._defaults = function.__defaults__
        self.hidden_units = self._declared(units)
        if not self.hidden_units:
            self._check_dimensions()
        self.floats: Callable[..., float] = self._compiled(evaluate.FLOATS)

    def _declared(self, spellings: Iterable[str]) -> dict[Kind, Unit]:
        try:
            units = [unit(spelling) for spelling in spellings]
        except KeyError as unknown:
            raise EquationError(f"{self.__name__}: {unknown} is not a unit; write it like N/mm2") from None
        declared: dict[Dimension, Unit] = {}
        for each in units:
            if (first := declared.setdefault(each.dimension, each)) is not each:
                raise EquationError(f"{self.__name__}: its units hold both {first.name} and {each.name}")
        measured = [kind for kind in (*self.kinds.values(), self.result) if any(kind.dimension) and declared]
        for kind in measured:
            if kind.dimension not in declared:
                raise EquationError(f"{self.__name__}: add the unit of {kind.name} to its units")
        return {kind: declared[kind.dimension] for kind in measured}

    def _check_dimensions(self) -> None:
        remedy = 'give each constant its kind, or declare hidden units as in @equation(..., units=["MPa"])'
        try:
            found = dimension(self.tree, {name: kind.dimension for name, kind in self.kinds.items()})
        except Inconsistent as where:
            raise EquationError(f"{self.__name__}: `{where}` mixes dimensions; {remedy}") from None
        if found not in (None, self.result.dimension):
            raise EquationError(f"{self.__name__}: the formula does not give a {self.result.name}; {remedy}")

    def _compiled(self, backend: evaluate.Backend) -> Callable[..., Any]:
        tree = self._in_inner_units() if self.hidden_units else self.tree
        function = evaluate.build(tree, self.arguments, backend, self.constants)
        function.__defaults__, function.__qualname__ = self._defaults, self.__name__
        return function

    def _in_inner_units(self) -> ast.expr:
        """The tree of a formula with hidden units, made to take and give N and mm."""
        kinds, hidden = self.kinds, self.hidden_units

        def scaled(node: ast.expr, op: ast.operator, kind: Kind | None) -> ast.expr:
            return ast.BinOp(node, op, ast.Constant(hidden[kind].size)) if kind in hidden else node

        class Convert(ast.NodeTransformer):
            def visit_Call(self, node: ast.Call) -> ast.expr:
                return ast.Call(node.func, [self.visit(each) for each in node.args], [])

            def visit_Name(self, node: ast.Name) -> ast.expr:
                return scaled(node, ast.Div(), kinds[node.id])

        return scaled(Convert().visit(copy.deepcopy(self.tree)), ast.Mult(), self.result)

    @cached_property
    def _arrays(self) -> Callable[..., Any]:
        return self._compiled(evaluate.arrays())

    @cached_property
    def _symbols(self) -> Callable[..., Any]:
        return self._compiled(evaluate.symbols())

    def bind(self, *args: Any, **kwargs: Any) -> dict[str, Any]:
        """Every argument by name, defaults included."""
        bound = self.__signature__.bind(*args, **kwargs)
        bound.apply_defaults()
        return bound.arguments

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        if all(type(value) in (float, int) for value in (*args, *kwargs.values())):
            return float(self.floats(*args, **kwargs))
        if len(args) == len(self.arguments) and not kwargs and all(map(_is_plain, args)):
            if any(getattr(value, "ndim", 0) for value in args):
                return self._on_arrays(args)
            return float(self.floats(*map(float, args)))
        values = self.bind(*args, **kwargs)
        given = values.values()
        if any(hasattr(value, "free_symbols") for value in given):
            number = evaluate.symbols()["number"]
            return self._symbols(
                *(v if hasattr(v, "free_symbols") else number(self._bare(n, v)) for n, v in values.items())
            )
        if all(isinstance(value, numbers.Real) for value in given):
            return float(self.floats(*map(float, given)))
        return self._on_arrays([self._bare(name, value) for name, value in values.items()])

    def _bare(self, name: str, value: Any) -> Any:
        """As an array of floats. Left to itself, numpy would drop a unit and read None as NaN."""
        import numpy as np

        has_unit = hasattr(value, "dimensionality") or hasattr(value, "dimensions")
        if has_unit or not (isinstance(value, numbers.Real) or np.asarray(value).dtype.kind in "biuf"):
            raise TypeError(f"{self.__name__}: give {name} as a bare number in N and mm, not as {value!r}")
        return np.asarray(value, dtype=float)

    def _on_arrays(self, values: Iterable[Any]) -> Any:
        import numpy as np

        inputs = [np.asarray(value, dtype=float) for value in values]
        with np.errstate(all="ignore"):  # every branch is evaluated everywhere
            result = self._arrays(*inputs)
        shape = np.broadcast(*inputs).shape
        fresh = np.shape(result) == shape and not any(result is each for each in inputs)
        return result if fresh else np.full(shape, result)

    def sympy(self) -> Any:
        """The expression in real symbols named as the arguments. Constants stand as their values."""
        import sympy

        return self._symbols(*(sympy.Symbol(name, real=True) for name in self.arguments))

    def working(self, *args: float, **kwargs: float) -> "Working":
        """The hand calculation for these numbers, in SI units. It displays in a notebook."""
        from girderlib.calc.working import work

        return work(self, self.bind(*args, **kwargs), self(*args, **kwargs), "SI")

    def named(self, symbol: str, caption: str = "", **aliases: str) -> "Equation":
        """The same equation, printed under other symbols."""
        renamed = copy.copy(self)
        renamed.symbol, renamed.caption = symbol, caption or self.caption
        renamed.aliases = self.aliases | aliases
        return renamed

    def __repr__(self) -> str:
        return f"<equation {self.__name__}({', '.join(self.arguments)}), {self.clause}>"

    def _repr_latex_(self) -> str:
        from girderlib.calc.working import definition

        return f"$\\displaystyle {definition(self)}$"


def equation(
    clause: str, *, symbol: str = "", units: Iterable[str] = ()
) -> Callable[[Callable[..., float]], Equation]:
    """Make an equation of a function whose body is `if` and `return` statements.

    `clause` names its source, and its docstring is its caption. It prints under `symbol`, or its own name.
    `units` lists the units that its constants presume, if they hide any.
    """
    if not isinstance(clause, str):
        raise EquationError('name the source of the equation, as in @equation("IS 800 8.4.1")')
    spellings = [units] if isinstance(units, str) else units
    return lambda function: Equation(function, clause, symbol, spellings)
