"""An exercise, whose answer the library computes, and a question of a concept quiz."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from girderlib.calc.quantities import read_quantity
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Measure, kind_of

Solver = Callable[[Sheet], float]  # writes the working on the sheet, and returns the answer in N and mm

THOUSAND = "That is out by a factor of a thousand. Look at your units: N or kN, mm or m."


_POWER = re.compile(r"(?<=\d) *[x×*] *10(?:(?:\^|\*\*)([+-]?\d+)|([⁻⁰¹²³⁴-⁹]+))")  # as solutions print them


def _exponent(power: re.Match[str]) -> str:
    return "e" + unicodedata.normalize("NFKC", power[1] or power[2])


class Reply(NamedTuple):
    right: bool
    words: str


@dataclass(frozen=True)
class Exercise:
    """`slips` maps what to tell a student to the wrong working that would give their answer."""

    question: str
    measure: Measure
    solve: Solver
    hint: str
    slips: Mapping[str, Solver] = field(default_factory=dict)
    tolerance: float = 0.01

    def solution(self) -> tuple[float, Sheet]:
        return self.solve(sheet := Sheet()), sheet

    def mark(self, typed: str) -> Reply:
        kind = kind_of(self.measure)
        try:
            value = read_quantity(_POWER.sub(_exponent, typed), self.measure)
        except ValueError as problem:
            return Reply(False, f'"{typed}" {problem}.' if typed.strip() else f"Type a {kind.name} first.")

        def matches(expected: float) -> bool:
            return math.isclose(value, expected, rel_tol=self.tolerance)

        if matches(answer := self.solve(Sheet())):
            return Reply(True, f"Right, to within {100 * self.tolerance:g} %.")
        for words, slip in self.slips.items():
            if matches(slip(Sheet())):
                return Reply(False, words)
        if any(matches(answer * 1000.0**power) for power in (-2, -1, 1, 2)):
            return Reply(False, THOUSAND)
        return Reply(False, f"Not yet: that is too {'large' if value > answer else 'small'}. Try the hint.")


class Question(NamedTuple):
    """The right choice is given apart from the wrong ones, and they are shown in alphabetical order."""

    text: str
    right: str
    wrong: Sequence[str]
    why: str

    @property
    def choices(self) -> list[str]:
        return sorted([self.right, *self.wrong], key=str.casefold)

    def mark(self, choice: str) -> Reply:
        return (
            Reply(True, f"Right. {self.why}")
            if choice == self.right
            else Reply(False, "Not that one. Think again.")
        )
