"""A panel and its stresses, without dimensions: the depth is 1."""

import math
import numbers
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from girderlib.calc.errors import Fault, InputError
from girderlib.model.fields import choose, quoted

EDGES = ("pinned", "clamped")
CLOSEST = 0.01  # of a stiffener to an edge or to another, as a share of the side
MOST_RIBS = 40


class Rib(NamedTuple):
    """A stiffener that resists bending and not twisting."""

    at: float  # share of the depth from the compression edge, or of the length
    rigidity: float  # gamma = E I / (depth D); math.inf for a rigid one
    area: float = 0.0  # delta = A / (depth t); a transverse stiffener carries no stress, so it has no effect


Ribs = Iterable[Rib | Sequence[float]]


class Problem(NamedTuple):
    aspect: float
    direct: float
    shear: float
    psi: float
    flanges: str
    ends: str
    longitudinal: tuple[Rib, ...]
    transverse: tuple[Rib, ...]

    @property
    def compression(self) -> float:
        """The greatest direct compression."""
        return max(self.direct, self.direct * self.psi, 0.0)


class Reader:
    """Collects every fault before it refuses."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []

    def refuse(self, field: str, value: Any, reason: str) -> None:
        self.faults.append(Fault(field, f"{quoted(value)} {reason}"))

    def finish(self) -> None:
        if self.faults:
            raise InputError(*self.faults)

    def number(self, field: str, value: Any, low: float, high: float, hint: str = "") -> float:
        if isinstance(value, numbers.Real) and not isinstance(value, bool):
            number: Any = value
            if low <= number <= high:
                return float(value)
        self.refuse(field, value, f"is not a number from {low:g} to {high:g}{hint}")
        return math.nan

    def word(self, field: str, value: Any, choices: Sequence[str]) -> str:
        try:
            return choose(value, choices)
        except ValueError as problem:
            self.refuse(field, value, str(problem))
            return ""

    def rib(self, prefix: str, at: Any, rigidity: Any, area: Any = 0.0) -> Rib:
        rigid = isinstance(rigidity, float) and rigidity == math.inf
        return Rib(
            self.number(f"{prefix}at", at, CLOSEST, 1 - CLOSEST, "; it is a share of the side"),
            math.inf if rigid else self.number(f"{prefix}rigidity", rigidity, 0, 1e9, ", or math.inf"),
            self.number(f"{prefix}area", area, 0, 10),
        )

    def ribs(self, field: str, given: Any) -> tuple[Rib, ...]:
        try:
            rows = [tuple(row) for row in given]
        except TypeError:
            rows = [()]
        if any(len(row) not in (2, 3) for row in rows):
            self.refuse(field, given, "is not a list of (at, rigidity) or (at, rigidity, area)")
            return ()
        if len(rows) > MOST_RIBS:
            self.refuse(field, len(rows), f"stiffeners are more than the limit of {MOST_RIBS}")
            return ()
        ribs = sorted(self.rib(f"{field}[{number}].", *row) for number, row in enumerate(rows, 1))
        for one, other in pairwise(ribs):
            if other.at - one.at < CLOSEST - 1e-9:
                self.refuse(field, other.at, f"is within {CLOSEST} of another stiffener; give them as one")
        return tuple(ribs)


def read_problem(
    aspect: Any,
    direct: Any,
    shear: Any,
    psi: Any,
    flanges: Any,
    ends: Any,
    longitudinal: Any,
    transverse: Any,
) -> Problem:
    read = Reader()
    problem = Problem(
        read.number("aspect", aspect, 0.1, 20),
        read.number("direct", direct, -1e9, 1e9),
        read.number("shear", shear, -1e9, 1e9),
        read.number("psi", psi, -5, 1),
        read.word("flanges", flanges, EDGES),
        read.word("ends", ends, EDGES),
        read.ribs("longitudinal", longitudinal),
        read.ribs("transverse", transverse),
    )
    if abs(problem.direct) + abs(problem.shear) < 1e-100:
        read.faults.append(Fault("direct", "and shear are both zero; give one, such as shear=1"))
    read.finish()
    return problem
