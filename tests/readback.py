"""Reads printed LaTeX as a person with a calculator would. It shares nothing with girderlib.

Values come out in N, mm and radians. A token that is not known is an error, never skipped.
"""

import math
import operator
import re

POUND, INCH = 0.45359237 * 9.80665, 25.4
FORCES = {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tf": 9806.65}
FORCES |= {"lb": POUND, "lbf": POUND, "kip": 1e3 * POUND, "k": 1e3 * POUND}
LENGTHS = {"mm": 1, "cm": 10, "m": 1e3, "in": INCH, "ft": 12 * INCH}
NAMED = {"Pa": "N/m²", "kPa": "kN/m²", "MPa": "MN/m²", "GPa": "kN/mm²", "psi": "lb/in²", "ksi": "kip/in²"}
NAMED |= {"plf": "lb/ft", "klf": "kip/ft"}
POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4, "⁶": 6}

FUNCTIONS = {
    r"\sin": math.sin, r"\cos": math.cos, r"\tan": math.tan, r"\exp": math.exp, r"\ln": math.log,
    r"\arcsin": math.asin, r"\arccos": math.acos, r"\arctan": math.atan,
    r"\operatorname{min}": min, r"\operatorname{max}": max,
}  # fmt: skip
RELATIONS = {"<": operator.lt, r"\leq": operator.le, ">": operator.gt, r"\geq": operator.ge}
RELATIONS |= {"=": operator.eq, r"\neq": operator.ne}
GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
LETTERS = {"\\" + name: name.removeprefix("var") for name in GREEK.split()}
TOKEN = re.compile(
    r"\\(?:text|operatorname)\{[^{}]*\}|\\(?:left|right)[(|)]|\\[a-zA-Z]+|\\[, ]|\d+(?:\.\d+)?|\S"
)
DISPLAY = 1e-12  # the calculator carries twelve figures


class Unreadable(Exception):
    pass


def unit_size(name, newton=1.0, mm=1.0):
    """The size of a unit such as kgf/cm², where a newton counts as `newton` and a millimetre as `mm`."""
    size, sign = 1.0, 1
    for part in re.split("([·/])", NAMED.get(name, name)):
        word = part.rstrip("²³⁴⁶")
        if part in ("·", "/"):
            sign = -1 if part == "/" else 1
        elif word in FORCES or word in LENGTHS:
            base = FORCES[word] * newton if word in FORCES else LENGTHS[word] * mm
            size *= base ** (sign * POWERS[part[len(word) :]])
        else:
            raise Unreadable(f"unknown unit {name}")
    return size


def difference(first, second):
    return 0.0 if math.isclose(first, second, rel_tol=DISPLAY) else first - second


class Reader:
    """Sums of products of powers, from left to right. Nothing is multiplied without a sign."""

    def __init__(self, latex, symbols=None, newton=1.0, mm=1.0):
        self.latex, self.symbols, self.scale = latex, symbols or {}, (newton, mm)
        self.tokens = [token for token in TOKEN.findall(latex) if token != "\\ "]

    def peek(self):
        return self.tokens[0] if self.tokens else ""

    def take(self, *wanted):
        return self.tokens.pop(0) if self.peek() in wanted else None

    def fail(self):
        raise Unreadable(f"cannot read {self.peek() or 'the end'!r} in {self.latex}")

    def expect(self, token):
        if not self.take(token):
            self.fail()

    def between(self, opening, closing):
        self.expect(opening)
        value = self.sum()
        self.expect(closing)
        return value

    def finish(self, value):
        return self.fail() if self.tokens else value

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value = difference(value, self.product() * (1 if sign == "-" else -1))
        return value

    def product(self):
        value = self.power()
        while sign := self.take(r"\cdot", r"\times", "/"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        # A fraction or a function under a bare power has two readings, so it takes none.
        token = self.peek()
        if self.take(r"\frac"):
            return self.between("{", "}") / self.between("{", "}")
        if self.take(r"\sqrt"):
            return math.sqrt(self.between("{", "}"))
        if self.take(*FUNCTIONS):
            self.expect(r"\left(")
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            self.expect(r"\right)")
            return FUNCTIONS[token](*arguments)
        value = self.atom()
        if self.take("^"):
            value = math.pow(value, self.between("{", "}"))
        return value * self.unit()

    def atom(self):
        token = self.peek()
        if token in (r"\left(", r"\left|"):
            return self.between(token, r"\right)") if "(" in token else abs(self.between(token, r"\right|"))
        if token[:1].isdigit():
            return float(self.take(token))
        if self.take(r"\infty"):
            return math.inf
        name = self.symbol()
        while self.take("/"):  # a ratio such as d/t that stands for one value
            name += "/" + self.symbol()
            if self.peek() in ("^", r"\cdot"):
                self.fail()
        if name not in self.symbols and name != "pi":
            raise Unreadable(f"unknown symbol {name} in {self.latex}")
        return self.symbols.get(name, math.pi)

    def word(self):
        token = self.peek()
        if token not in LETTERS and not token.isalpha() and not token.startswith(r"\text{"):
            self.fail()
        return LETTERS.get(self.take(token)) or token.removeprefix(r"\text{").removesuffix("}")

    def symbol(self):
        parts = [self.word()]
        if self.take("_"):
            self.expect("{")
            parts.append(self.word())
            while self.take(","):
                parts.append(self.word())
            self.expect("}")
        return "_".join(parts)

    def unit(self):
        if self.take(r"\text{°}"):
            return math.pi / 180
        if not self.take(r"\,"):
            return 1.0
        name = self.word()
        if self.take("^"):  # as on paper, it raises the last unit and not the number
            name += {power: mark for mark, power in POWERS.items()}[self.between("{", "}")]
        return unit_size(name, *self.scale)


def read(latex, symbols=None, newton=1.0, mm=1.0):
    """The value of an expression, given whole or in terms. `symbols` are named like lambda_w."""
    reader = Reader(latex if isinstance(latex, str) else " ".join(latex), symbols, newton, mm)
    return reader.finish(reader.sum())


def read_reason(latex, symbols):
    """A chain such as `0.8 < x = 0.9 < 1.2` as its values, which of them are symbolic, and its signs."""
    reader = Reader(latex, symbols)
    values, symbolic, signs = [], [], []
    while not values or (sign := reader.take(*RELATIONS)):
        signs += [sign] if values else []
        before = list(reader.tokens)
        values.append(reader.sum())
        try:
            read(before[: len(before) - len(reader.tokens)])
            symbolic.append(False)
        except Unreadable:
            symbolic.append(True)
    return reader.finish((values, symbolic, signs))


def is_true(latex, symbols):
    """Whether a reason holds, both in its printed numbers and in the values of its symbols."""
    values, symbolic, signs = read_reason(latex, symbols)
    in_symbols, in_numbers, relations = [], [], []
    while values:
        in_symbols.append(values[0])
        if symbolic[0] and signs[:1] == ["="]:  # the same side again, in numbers
            values, symbolic, signs = values[1:], symbolic[1:], signs[1:]
        if symbolic[0]:
            raise Unreadable(f"a side has no numbers in {latex}")
        in_numbers.append(values[0])
        relations += signs[:1]
        values, symbolic, signs = values[1:], symbolic[1:], signs[1:]
    if not relations:
        raise Unreadable(f"nothing is compared in {latex}")
    return all(
        RELATIONS[sign](difference(first, second), 0)
        for sides in (in_symbols, in_numbers)
        for first, sign, second in zip(sides, relations, sides[1:], strict=False)
    )
