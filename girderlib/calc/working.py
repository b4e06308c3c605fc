"""One step as a hand calculation: symbol = formula = numbers = result, and why this branch."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from girderlib.calc import latex
from girderlib.calc.equation import Equation
from girderlib.calc.evaluate import FLOATS, build
from girderlib.calc.figures import FIGURES, rounded
from girderlib.calc.units import System, Unit

AGREEMENT = 1e-3  # between the printed numbers, worked out, and the result
_ALL_FIGURES = 16
_FIGURES_FOR_ZERO = 8  # rounded terms may never cancel exactly

# Each comparison as it prints when true and when false.
_SIGNS: dict[type, tuple[str, str]] = {
    ast.Lt: ("<", r"\geq"), ast.LtE: (r"\leq", ">"), ast.Gt: (">", r"\leq"), ast.GtE: (r"\geq", "<"),
    ast.Eq: ("=", r"\neq"), ast.NotEq: (r"\neq", "="),
}  # fmt: skip
_FLIPPED = {">": "<", r"\geq": r"\leq"}

Values = Mapping[str, float]
Outcome = tuple[ast.Compare, bool]


@dataclass(frozen=True)
class Working:
    """LaTeX for one step. `formula` and `numbers` are cut into the terms between which a line may break."""

    symbol: str
    formula: tuple[str, ...]
    numbers: tuple[str, ...]
    results: tuple[str, ...]  # in the formula's own unit first, if it hides one
    reasons: tuple[str, ...] = ()
    units_note: str = ""

    @property
    def pieces(self) -> list[str]:
        """The line after its symbol, without any stage that only repeats the next."""
        stages = [self.formula, self.numbers, *((result,) for result in self.results)]
        following = [*stages[1:], ()]
        bare = self.results[0].partition(r"\,")[:1]  # with hidden units, the result before it gets its unit
        kept = [
            stage
            for number, (stage, after) in enumerate(zip(stages, following, strict=True))
            if stage and stage != after and not (number < 2 and stage == bare)
        ]
        return [piece for first, *rest in kept for piece in (f"= {first}", *rest)]

    @property
    def latex(self) -> str:
        line = " ".join([self.symbol, *self.pieces])
        if self.reasons:
            line += r" \quad \text{as } " + r" \text{ and } ".join(self.reasons)
        return line + (rf" \quad \text{{({self.units_note})}}" if self.units_note else "")

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"


_terms = lru_cache(maxsize=4096)(latex.terms)
_dumped = lru_cache(maxsize=4096)(ast.dump)


@lru_cache(maxsize=4096)
def _function(node: ast.expr, names: tuple[str, ...]) -> Callable[..., Any]:
    return build(node, names, FLOATS)


def _value(node: ast.expr, values: Values) -> Any:
    return _function(node, tuple(values))(*values.values())


def _decide(test: ast.expr, values: Values) -> tuple[bool, list[Outcome]]:
    """The truth of a condition, and the comparisons that settle it."""
    if isinstance(test, ast.Compare):
        holds = bool(_value(test, values))
        return holds, [(test, holds)]
    if isinstance(test, ast.UnaryOp):
        holds, outcomes = _decide(test.operand, values)
        return not holds, outcomes
    assert isinstance(test, ast.BoolOp)
    decisive, seen = isinstance(test.op, ast.Or), []
    for part in test.values:
        holds, outcomes = _decide(part, values)
        if holds == decisive:
            return holds, outcomes
        seen += outcomes
    return not decisive, seen


def branch_taken(tree: ast.expr, values: Values) -> tuple[ast.expr, list[Outcome]]:
    outcomes: list[Outcome] = []
    while isinstance(tree, ast.IfExp):
        holds, settled_by = _decide(tree.test, values)
        outcomes += settled_by
        tree = tree.body if holds else tree.orelse
    return tree, outcomes


def _as_printed(value: float, size: float, figures: int) -> float:
    digits, power = rounded(value / size, figures)
    return float(f"{digits}e{power}") * size if math.isfinite(value) else value


def _figures_needed(tree: ast.expr, values: Values, sizes: Values) -> int:
    """The fewest figures with which a calculator takes the same branch and gets the same answer."""
    taken = branch_taken(tree, values)
    exact = _value(taken[0], values)
    for figures in range(FIGURES, _ALL_FIGURES):
        printed = {name: _as_printed(value, sizes[name], figures) for name, value in values.items()}
        try:
            if branch_taken(tree, printed) != taken:
                continue
            found = _value(taken[0], printed)
        except (ArithmeticError, ValueError):
            continue  # rounding moved a value out of a function's range
        if math.isclose(found, exact, rel_tol=AGREEMENT) or (not exact and figures >= _FIGURES_FOR_ZERO):
            return figures
    return _ALL_FIGURES


def _in_symbols(template: str, equation: Equation) -> str:
    def fill(slot: Any) -> str:
        name = equation.aliases.get(slot[1], slot[1])
        return latex.bracketed(latex.symbol(name)) if "/" in name and slot[2] != " " else latex.symbol(name)

    return latex.SLOT.sub(fill, template)


@lru_cache(maxsize=4096)
def _formula(node: ast.expr, equation: Equation) -> tuple[str, ...]:
    return tuple(_in_symbols(term, equation) for term in _terms(node))


def _numbers(node: ast.expr, printed: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(latex.SLOT.sub(lambda s: latex.placed(printed[s[1]], s[2]), term) for term in _terms(node))


def _telling(outcomes: list[Outcome], values: Values) -> list[Outcome]:
    """Leaves out a comparison that a later one implies, as x > 0.8 before x > 1.2."""

    def bound(test: ast.Compare, holds: bool) -> tuple[str, int, float]:
        sign = _SIGNS[type(test.ops[0])][not holds]
        direction = (sign in _FLIPPED) - (sign in _FLIPPED.values())
        return _dumped(test.left), direction, direction * _value(test.comparators[0], values)

    bounds = [bound(*outcome) for outcome in outcomes] if len(outcomes) > 1 else []
    implied = [any(own[:2] == other[:2] and other[2] > own[2] for other in bounds) for own in bounds]
    return [outcome for number, outcome in enumerate(outcomes) if not (implied and implied[number])]


def _reasons(outcomes: list[Outcome], equation: Equation, printed: Mapping[str, str]) -> tuple[str, ...]:
    def side(node: ast.expr) -> str:
        formula, numbers = " ".join(_formula(node, equation)), " ".join(_numbers(node, printed))
        return formula if formula == numbers else f"{formula} = {numbers}"

    facts = [
        (side(test.left), _SIGNS[type(test.ops[0])][not holds], side(test.comparators[0]))
        for test, holds in outcomes
    ]
    match facts:
        case [(left, (">" | r"\geq") as over, low), (same, ("<" | r"\leq") as under, high)] if left == same:
            return (f"{low} {_FLIPPED[over]} {left} {under} {high}",)
    return tuple(dict.fromkeys(" ".join(fact) for fact in facts))


def work(equation: Equation, arguments: Values, result: float, system: System) -> Working:
    """Typeset a step that has been computed."""
    if len(arguments) < len(equation.arguments):
        arguments = equation.bind(**arguments)
    given = {**arguments, **equation.constants}
    hidden, kinds = equation.hidden_units, equation.kinds
    values = {n: given[n] / hidden[k].size if k in hidden else float(given[n]) for n, k in kinds.items()}
    units: dict[str, Unit] = {name: hidden.get(kind) or kind.unit(system) for name, kind in kinds.items()}
    sizes = {name: 1.0 if kinds[name] in hidden else unit.size for name, unit in units.items()}
    figures = _figures_needed(equation.tree, values, sizes)
    printed = {
        name: latex.number(value, figures)
        if kinds[name] in hidden
        else latex.quantity(value, units[name], figures)
        for name, value in values.items()
    }
    node, outcomes = branch_taken(equation.tree, values)
    shown = equation.result.unit(system)
    result_units = dict.fromkeys([hidden.get(equation.result, shown), shown])
    names = {kind: "inches" if unit.name == "in" else unit.name for kind, unit in hidden.items()}
    note = ", ".join(dict.fromkeys(f"{kind.name} in {name}" for kind, name in names.items()))
    return Working(
        latex.symbol(equation.symbol),
        _formula(node, equation),
        _numbers(node, printed),
        tuple(latex.quantity(result, unit) for unit in result_units),
        _reasons(_telling(outcomes, values), equation, printed),
        note,
    )


def definition(equation: Equation) -> str:
    """The equation in symbols, with all its branches."""

    def condition(test: ast.expr) -> str:
        if isinstance(test, ast.Compare):
            left, right = (" ".join(_formula(side, equation)) for side in (test.left, test.comparators[0]))
            return f"{left} {_SIGNS[type(test.ops[0])][0]} {right}"
        if isinstance(test, ast.UnaryOp):
            return rf"\text{{not }} {latex.bracketed(condition(test.operand))}"
        assert isinstance(test, ast.BoolOp)
        word = r" \text{ or } " if isinstance(test.op, ast.Or) else r" \text{ and } "
        return latex.bracketed(word.join(map(condition, test.values)))

    def rows(tree: ast.expr, conditions: tuple[str, ...]) -> Iterator[str]:
        if isinstance(tree, ast.IfExp):
            yield from rows(tree.body, (*conditions, condition(tree.test)))
            yield from rows(tree.orelse, conditions)
        else:
            when = r"\text{if } " + r" \text{ and } ".join(conditions) if conditions else r"\text{otherwise}"
            yield rf"\displaystyle {' '.join(_formula(tree, equation))} & {when}"

    if isinstance(equation.tree, ast.IfExp):
        body = r"\begin{cases} " + r" \\[1ex] ".join(rows(equation.tree, ())) + r" \end{cases}"
    else:
        body = " ".join(_formula(equation.tree, equation))
    return f"{latex.symbol(equation.symbol)} = {body}"
