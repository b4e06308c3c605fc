"""Load cases, their combinations, and the envelope of what they do along the span."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from girderlib.model.beam import ROUND_OFF, Beam, Load, SelfWeight, cleaned, scaled


class Case(NamedTuple):
    kind: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.kind} ({self.name})" if self.name else self.kind


class Factors(NamedTuple):
    """One row of a code's table. Each live case leads in turn; wind cases never act together."""

    dead: float
    helping_dead: float
    live: float = 0.0
    other_live: float = 0.0
    wind: float = 0.0


Combination = Mapping[Case, tuple[float, float]]  # the factor where a case does harm, and where it helps


_NONE: list[Case | None] = [None]


def combine(cases: Iterable[Case], table: Sequence[Factors]) -> list[Combination]:
    of_kind: dict[str, list[Case]] = {"dead": [], "live": [], "wind": [], "factored": []}
    for case in cases:
        of_kind[case.kind].append(case)
    found: list[Combination] = []
    for row in table:
        if row.wind and not of_kind["wind"]:
            continue
        for leading, wind, given in product(
            *(of_kind[kind] or _NONE for kind in ("live", "wind", "factored"))
        ):
            factors = dict.fromkeys(of_kind["dead"], (row.dead, row.helping_dead))
            factors |= {
                case: (row.live if case == leading else row.other_live, 0.0) for case in of_kind["live"]
            }
            factors |= {case: pair for case, pair in ((wind, (row.wind, 0.0)), (given, (1.0, 1.0))) if case}
            if (acting := {case: pair for case, pair in factors.items() if pair[0]}) not in found:
                found.append(acting)
    return found


class Part(NamedTuple):
    """Loads that share a factor. A patterned part may also be absent from any length of the span."""

    case: Case
    beam: Beam
    patterned: bool
    direction: int  # 1 if all its loads act down, -1 if all act up, otherwise 0

    def shears(self, x: float, side: int) -> tuple[float, float]:
        """The most and least shear at x."""
        shear, moment = self.beam.forces(x, side)
        if not self.patterned:
            return shear, shear
        # The shears of the loads to the left of x alone, and of those to its right.
        left = cleaned((x * shear - moment) / self.beam.span, self.beam.size)
        right = cleaned(shear - left, self.beam.size)
        return (right, left) if self.direction > 0 else (left, right)


class Loaded(NamedTuple):
    """One set of factored loads."""

    factors: tuple[tuple[Part, float], ...]
    beam: Beam


class Peak(NamedTuple):
    moment: float
    x: float
    under: Loaded | None


def _parts(span: float, cases: Mapping[Case, list[Load]], pattern_live: bool) -> Iterator[Part]:
    for case, loads in cases.items():
        down, up = [each for each in loads if each.value > 0], [each for each in loads if each.value < 0]
        if pattern_live and case.kind == "live":
            yield from (
                Part(case, Beam(span, some), True, sign) for some, sign in ((down, 1), (up, -1)) if some
            )
        elif down or up:
            yield Part(case, Beam(span, down + up), False, bool(down) - bool(up))


class Envelope:
    def __init__(
        self, span: float, cases: Mapping[Case, list[Load]], table: Sequence[Factors], pattern_live: bool
    ) -> None:
        self.span = span
        self.parts = list(_parts(span, cases, pattern_live))
        self.combinations = combine(dict.fromkeys(part.case for part in self.parts), table)
        self._factors = [
            [each.get(part.case, (0.0, 0.0)) for part in self.parts] for each in self.combinations
        ]
        self.breaks = sorted({0.0, span}.union(*(part.beam.breaks for part in self.parts)))
        self._shears: dict[tuple[float, int], tuple[float, float]] = {}

    def _range(self, effects: list[tuple[float, float]]) -> tuple[float, float]:
        """The most and least of an effect, from the most and least that each part gives unfactored."""
        mosts, leasts = [], []
        for factors in self._factors:
            most = least = 0.0
            for (harming, helping), (high, low) in zip(factors, effects, strict=True):
                most += high * (harming if high > 0 else helping)
                least += low * (harming if low < 0 else helping)
            mosts.append(most)
            leasts.append(least)
        size = sum([abs(high) + abs(low) for high, low in effects])
        return cleaned(max(mosts), size), cleaned(min(leasts), size)

    def _range_of(self, effects: Iterable[float]) -> tuple[float, float]:
        return self._range([(effect, effect) for effect in effects])

    def shears(self, x: float, side: int = 1) -> tuple[float, float]:
        key = x, side if x in self.breaks else 1  # only at a break do the two sides differ
        if key not in self._shears:
            self._shears[key] = self._range([part.shears(*key) for part in self.parts])
        return self._shears[key]

    def shear(self, x: float, side: int = 1) -> float:
        most, least = self.shears(x, side)
        return max(most, -least)

    def moments(self, x: float) -> tuple[float, float]:
        if not 0 < x < self.span:
            return 0.0, 0.0
        return self._range_of(part.beam.moment(x) for part in self.parts)

    def reactions(self, end: int) -> tuple[float, float]:
        return self._range_of(part.beam.reactions[end] for part in self.parts)

    def point_loads(self, x: float) -> tuple[float, float]:
        return self._range_of(part.beam.points.get(x, 0.0) for part in self.parts)

    def greatest_intensity(self, without: float) -> float:
        """The largest factored uniform load, up or down, leaving out a self-weight."""
        greatest = 0.0
        for x in self.breaks[:-1]:
            loads = (part.beam.intensity(x) - without * (part.case == Case("dead")) for part in self.parts)
            most, least = self._range_of(loads)
            greatest = max(greatest, most, -least)
        return cleaned(greatest, without)

    def greatest_shear(self, start: float, end: float) -> tuple[float, float]:
        """The shear and its position. The envelope is convex between breaks, so it peaks at one."""
        cuts = [start, *(x for x in self.breaks if start < x < end), end]
        found = [
            (self.shear(x, side), x) for pair in pairwise(cuts) for x, side in zip(pair, (1, -1), strict=True)
        ]
        return _first_greatest(found)

    def _arrangements(self, sign: int) -> list[Loaded]:
        """The sets of factors that can give the most sagging (sign 1) or hogging (-1) somewhere."""
        if not any(part.direction != -sign for part in self.parts):
            return []
        chosen: dict[tuple[float, ...], None] = {}
        for factors in self._factors:
            options = (
                pair if not part.direction else [pair[part.direction != sign]]
                for part, pair in zip(self.parts, factors, strict=True)
            )
            chosen |= dict.fromkeys(product(*options))
        arranged = [tuple((p, f) for p, f in zip(self.parts, each, strict=True) if f) for each in chosen]
        loads = (
            [load for part, factor in each for load in scaled(part.beam.loads, factor)] for each in arranged
        )
        return [Loaded(each, Beam(self.span, some)) for each, some in zip(arranged, loads, strict=True)]

    @cached_property
    def arrangements(self) -> dict[int, list[Loaded]]:
        return {sign: self._arrangements(sign) for sign in (1, -1)}

    @cached_property
    def _negligible(self) -> float:
        return ROUND_OFF * self.span * sum(part.beam.size for part in self.parts)

    def greatest_moment(self, sign: int, start: float, end: float) -> Peak:
        """The most sagging (sign 1) or hogging (-1) moment in a length; zero if there is none."""
        peak = Peak(0.0, (start + end) / 2, None)
        for loaded in self.arrangements[sign]:
            inside = [(x, moment) for x, moment in loaded.beam.turning_points if start < x < end]
            for x, moment in ((start, loaded.beam.moment(start)), *inside, (end, loaded.beam.moment(end))):
                if sign * (moment - peak.moment) > self._negligible:
                    peak = Peak(moment, x, loaded)
        return peak

    def deflection(self, kind: str, x: float) -> float:
        """Times EI, under every load of one kind, unfactored."""
        loads = [load for part in self.parts if part.case.kind == kind for load in part.beam.loads]
        return Beam(self.span, loads).deflection(x)

    def greatest_deflection(self) -> tuple[float, float, Loaded | None]:
        """Its position, its value times EI, and the loads that cause it."""
        every = self.arrangements[1] + self.arrangements[-1]
        found = [(*loaded.beam.greatest_deflection(), loaded) for loaded in every]
        return max(found, key=lambda each: abs(each[1]), default=(self.span / 2, 0.0, None))


def _first_greatest(found: list[tuple[float, float]]) -> tuple[float, float]:
    greatest = max(found)[0]
    return greatest, next(x for value, x in found if value >= greatest * (1 - ROUND_OFF))


def with_self_weight(cases: Mapping[Case, list[Load]], weight: float, span: float) -> dict[Case, list[Load]]:
    dead = Case("dead")
    return {dead: [], **cases} | {dead: [SelfWeight(weight, 0.0, span), *cases.get(dead, [])]}
