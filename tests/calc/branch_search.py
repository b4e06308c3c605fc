"""Finds plausible arguments that reach each return of an equation, by a seeded descent."""

import ast
import math
import operator
import random

SCOPE = vars(math) | {"abs": abs, "min": min, "max": max}
HOLDS = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}
HOLDS |= {ast.Eq: operator.eq, ast.NotEq: operator.ne}
UNDEFINED = (ArithmeticError, ValueError, TypeError)  # a complex power ends in a TypeError
RESTARTS, STEPS = 40, 400


def compiled(node):
    code = compile(ast.unparse(node), "<formula>", "eval")
    return lambda values: float(eval(code, SCOPE, values))


def terms(node):
    is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    return terms(node.left) + terms(node.right) if is_sum else [compiled(node)]


def distance(test, wanted):
    """A function of the values that is zero where the test comes out as wanted, and grows away from there."""
    if isinstance(test, ast.UnaryOp):
        return distance(test.operand, not wanted)
    if isinstance(test, ast.BoolOp):
        parts = [distance(part, wanted) for part in test.values]
        join = sum if isinstance(test.op, ast.And) == wanted else min
        return lambda values: join(part(values) for part in parts)
    left, right, holds = compiled(test.left), compiled(test.comparators[0]), HOLDS[type(test.ops[0])]
    sizes = terms(test.left) + terms(test.comparators[0])

    def gap(values):
        try:
            first, second = left(values), right(values)
        except UNDEFINED:
            return 2.0
        tied_by_round_off = first != second and math.isclose(first, second, rel_tol=1e-9)
        if holds(first, second) == wanted and not tied_by_round_off:
            return 0.0
        return 0.01 + abs(first - second) / (sum(abs(size(values)) for size in sizes) or 1)

    return gap


def domain(formula):
    """Distances from where the formula's roots, logarithms and arcs exist."""
    for node in ast.walk(formula):
        match node:
            case ast.Call(func=ast.Name(id="sqrt" | "log"), args=[inner]):
                yield distance(ast.Compare(inner, [ast.GtE()], [ast.Constant(0)]), True)
            case ast.BinOp(left=inner, op=ast.Pow(), right=ast.BinOp() | ast.Constant(value=float())):
                yield distance(ast.Compare(inner, [ast.GtE()], [ast.Constant(0)]), True)
            case ast.Call(func=ast.Name(id="asin" | "acos"), args=[inner]):
                yield distance(ast.parse(f"abs({ast.unparse(inner)}) <= 1", mode="eval").body, True)


def routes(tree, conditions=()):
    """Each formula, with the distances from the conditions that lead to it."""
    if isinstance(tree, ast.IfExp):
        yield from routes(tree.body, (*conditions, distance(tree.test, True)))
        yield from routes(tree.orelse, (*conditions, distance(tree.test, False)))
    else:
        yield tree, conditions


def plausible(kind, rng):
    """A value in N and mm such as a girder might have."""

    def spread(low, high):
        return low * (high / low) ** rng.random()

    force, length = kind.dimension
    if not force and not length:
        return spread(0.1, 1.5) if kind.name == "angle" else spread(0.1, 5)
    return spread(20, 700) ** force * spread(8, 2000) ** (length + 2 * force)


class Search:
    """Works in the units that the source is written in. `sizes` holds those that are not N and mm."""

    def __init__(self, equation, sizes, seed):
        self.rng, self.equation, self.sizes = random.Random(seed), equation, sizes
        self.constants = {name: value / sizes.get(name, 1) for name, value in equation.constants.items()}
        nodes = ast.walk(equation.tree)
        self.literals = [0.0, *(float(node.value) for node in nodes if isinstance(node, ast.Constant))]

    def fresh(self, name):
        return plausible(self.equation.kinds[name], self.rng) / self.sizes.get(name, 1)

    def tied(self, values):
        """Arguments renamed to one symbol, as the two flanges when they are equal, have one value."""
        aliases = self.equation.aliases
        by_symbol = {aliases.get(name, name): value for name, value in values.items()}
        return {name: by_symbol[aliases.get(name, name)] for name in values}

    def moved(self, values, signed):
        rng, name = self.rng, self.rng.choice(self.equation.arguments)
        options = [values[name] * math.exp(rng.gauss(0, 10 ** rng.uniform(-3, 0.3)))] * 6 + [self.fresh(name)]
        if signed:  # also ties, for a branch such as psi == -1
            tie = rng.choice([*self.literals, *values.values()])
            options += [-values[name], tie, -tie]
        value = rng.choice(options)
        return values | {name: value} if not value or 1e-6 < abs(value) < 1e20 else values

    def reach(self, formula, conditions):
        """Values that take this route, positive if that can be, or None."""
        guides, result = list(domain(formula)), compiled(formula)

        def cost(values):
            total = sum(condition(values) for condition in conditions)
            try:
                return total + (0 if math.isfinite(result(values)) else 1)
            except UNDEFINED:
                return total + 0.01 + sum(guide(values) for guide in guides)

        for attempt in range(RESTARTS):
            values = self.tied({name: self.fresh(name) for name in self.equation.arguments} | self.constants)
            least = cost(values)
            for _ in range(STEPS if self.equation.arguments else 0):
                if not least:
                    break
                trial = self.tied(self.moved(values, signed=attempt >= 4 and attempt % 2 == 0))
                if (found := cost(trial)) <= least:
                    values, least = trial, found
            if not least:
                return values
        return None


def cases(equation, sizes, each=3):
    """Values of the arguments and constants, several for each return. Fails if one cannot be reached."""
    search, found = Search(equation, sizes, seed=equation.__name__), {}
    for formula, conditions in routes(equation.tree):
        reached = found.setdefault((formula.lineno, formula.col_offset, ast.unparse(formula)), [])
        for _ in range(each):
            if (values := search.reach(formula, conditions)) is None:
                break
            reached.append(values)
    missed = [formula for (*_, formula), reached in found.items() if not reached]
    # A tie may close a branch, which is then reached in the equation that was renamed.
    is_tied = len({equation.aliases.get(name, name) for name in equation.kinds}) < len(equation.kinds)
    assert not missed or (is_tied and any(found.values())), f"no arguments reach `return {missed[0]}`"
    return [values for reached in found.values() for values in reached]
