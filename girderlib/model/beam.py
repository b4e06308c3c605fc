"""Statics of a simply supported span. Loads and deflections are positive downward, and sagging is positive."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

ROUND_OFF = 1e-12


def cleaned(value: float, size: float) -> float:
    """Zero, if the value is only the round-off left by adding terms of this size."""
    return value if abs(value) > ROUND_OFF * size else 0.0


class Uniform(NamedTuple):
    value: float
    start: float
    end: float


class SelfWeight(Uniform):
    """The one load that does not reach the web through a flange."""


class Point(NamedTuple):
    value: float
    at: float


Load = Uniform | Point


def scaled(loads: Iterable[Load], factor: float) -> list[Load]:
    return [type(load)(load[0] * factor, *load[1:]) for load in loads] if factor else []


class Piece(NamedTuple):
    """A length under one uniform load `w`, with the shear and moment at its start."""

    start: float
    length: float
    w: float
    shear: float
    moment: float


class Beam:
    def __init__(self, span: float, loads: Iterable[Load]) -> None:
        self.span, self.loads = span, list(loads)
        self.points: dict[float, float] = defaultdict(float)
        steps: dict[float, float] = defaultdict(float)
        left = right = size = heaviest = 0.0
        for load in self.loads:
            if isinstance(load, Point):
                force, centre = load
                self.points[centre] = cleaned(self.points[centre] + force, abs(force))
            else:
                force, centre = load.value * (load.end - load.start), (load.start + load.end) / 2
                steps[load.start] += load.value
                steps[load.end] -= load.value
                heaviest += abs(load.value)
            left += force * (span - centre) / span
            right += force * centre / span
            size += abs(force)
        self.size = size  # of all its loads, up or down
        self.reactions = cleaned(left, size), cleaned(right, size)
        self.breaks = sorted({0.0, span, *self.points, *steps})
        self.pieces: list[Piece] = []
        w, shear, moment = 0.0, left, 0.0
        for start, end in pairwise(self.breaks):
            w, length = cleaned(w + steps.get(start, 0.0), heaviest), end - start
            shear, moment = cleaned(shear - self.points.get(start, 0.0), size), cleaned(moment, size * span)
            self.pieces.append(Piece(start, length, w, shear, moment))
            shear, moment = shear - w * length, moment + length * (shear - w * length / 2)

    def _index(self, x: float, side: int) -> int:
        return (bisect_right if side > 0 else bisect_left)(self.breaks, x, 1, len(self.pieces)) - 1

    def forces(self, x: float, side: int = 1) -> tuple[float, float]:
        """Shear and moment just to the right (side 1) or the left (side -1) of x."""
        start, _, w, shear, moment = self.pieces[self._index(x, side)]
        t = x - start
        moment += t * (shear - w * t / 2)
        return cleaned(shear - w * t, self.size), cleaned(moment, self.size * self.span)

    def moment(self, x: float) -> float:
        return self.forces(x)[1]

    def intensity(self, x: float) -> float:
        return self.pieces[self._index(x, 1)].w

    @cached_property
    def turning_points(self) -> list[tuple[float, float]]:
        """(x, moment) wherever the moment can peak inside the span."""
        found = []
        for start, length, w, shear, moment in self.pieces:
            found.append((start, moment))
            if w and 0 < shear / w < length:
                found.append((start + shear / w, moment + shear * shear / (2 * w)))
        return found[1:]

    @cached_property
    def _shape(self) -> list[tuple[float, ...]]:
        """For each piece, the coefficients of EI times the deflection, in powers of the distance along it."""
        shape, slope, drop = [], 0.0, 0.0
        for _, t, w, shear, moment in self.pieces:
            shape.append((drop, slope, -moment / 2, -shear / 6, w / 24))
            drop = _polynomial(shape[-1], t)
            slope -= t * (moment + t * (shear / 2 - t * w / 6))
        tilt = -drop / self.span  # brings the right end back to its support
        pairs = zip(self.pieces, shape, strict=True)
        return [(a + tilt * piece.start, b + tilt, *rest) for piece, (a, b, *rest) in pairs]

    def deflection(self, x: float) -> float:
        """Times EI."""
        index = self._index(x, 1)
        drop = _polynomial(self._shape[index], x - self.pieces[index].start)
        return cleaned(drop, self.size * self.span**3)

    def greatest_deflection(self) -> tuple[float, float]:
        """Its position, and its value times EI, up or down."""
        candidates = [self.span / 2, *self.breaks]
        for piece, coefficients in zip(self.pieces, self._shape, strict=True):
            candidates += [piece.start + t for t in _roots(_derivative(coefficients), piece.length)]
        return max(((x, self.deflection(x)) for x in candidates), key=lambda pair: abs(pair[1]))


def _polynomial(coefficients: tuple[float, ...], t: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * t + coefficient
    return total


def _derivative(coefficients: tuple[float, ...]) -> tuple[float, ...]:
    return tuple(power * coefficient for power, coefficient in enumerate(coefficients))[1:]


def _roots(coefficients: tuple[float, ...], length: float) -> Iterator[float]:
    """Where a polynomial changes sign between 0 and the length. It is monotonic between its derivative's."""
    if len(coefficients) < 2:
        return
    slope = _derivative(coefficients)
    signs = [(t, _polynomial(coefficients, t) < 0) for t in (0.0, *_roots(slope, length), length)]
    for (low, rising), (high, ends_below) in pairwise(signs):
        if rising == ends_below:
            continue
        t = (low + high) / 2
        while abs(value := _polynomial(coefficients, t)) and high - low > 1e-9 * length:
            low, high = (t, high) if (value < 0) == rising else (low, t)
            newton = t - value / (_polynomial(slope, t) or 1.0)
            if abs(newton - t) < 1e-10 * length:
                break
            t = newton if low < newton < high else (low + high) / 2
        yield t
