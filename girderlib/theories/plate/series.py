"""The trial functions along one side of the panel.

They are polynomials in pieces that meet at the stiffeners. A stiffener's force makes the third derivative
jump, which sines follow only slowly and pieces follow exactly. Each joint has a deflection and a slope, so
a support or a rigid stiffener is a function left out. Between joints are bubbles, which vanish at both.
"""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from girderlib.theories.plate.problem import Rib

Array = NDArray[np.float64]

# Deflection and slope at -1, then at +1, as powers of the coordinate.
_CUBICS = np.array([[2, -3, 0, 1], [1, -1, -1, 1], [2, 3, 0, -1], [-1, -1, 1, 1]]) / 4
# The integrals are of w w, w' w', w'' w'', w' w, and position times w w.
_ORDERS = np.array([0, 2, 4, 1, 0])[:, None, None]


@cache
def _functions(bubbles: int) -> Array:
    """Legendre coefficients, a column to each function of a piece from -1 to 1."""
    cubics = [legendre.poly2leg(row) for row in _CUBICS]
    inner = [legendre.legint([0] * n + [n], 2, lbnd=-1) for n in range(2, bubbles + 2)]
    columns = [*cubics[:2], *inner, *cubics[2:]]
    return np.array([np.pad(column, (0, bubbles + 4 - len(column))) for column in columns]).T


@cache
def _integrals(bubbles: int) -> Array:
    points, weights = legendre.leggauss(bubbles + 5)
    w, slope, bend = (legendre.legval(points, legendre.legder(_functions(bubbles), n)) for n in range(3))
    pairs = ((w, w), (slope, slope), (bend, bend), (slope, w), (w * points, w))
    return np.array([(one * weights) @ other.T for one, other in pairs])


def _scales(bubbles: int, half: float) -> Array:
    """Make a slope mean the same in pieces of any length."""
    scales = np.ones(bubbles + 4)
    scales[1] = scales[-1] = half
    return scales


class Series:
    """`wave` is the shortest half-wave expected. Each `step` adds an odd and an even bubble to every piece."""

    def __init__(self, length: float, edges: str, ribs: Sequence[Rib], wave: float, step: int) -> None:
        self.length = length
        self._pieces: list[tuple[int, int, float, float]] = []  # first function, bubbles, middle, half-length
        joints, first = [], 0
        for start, end in pairwise([0.0, *(rib.at * length for rib in ribs), length]):
            count = math.ceil((end - start) / (3.5 * wave))
            half = (end - start) / count / 2
            bubbles = math.ceil(3.2 * half / wave) + 1 + 2 * step
            for n in range(count):
                self._pieces.append((first, bubbles, start + (2 * n + 1) * half, half))
                first += bubbles + 2
            joints.append(first)
        self._ribs = list(zip(joints, ribs, strict=False))
        self._free = np.ones(first + 2, bool)
        self._free[[0, first, *(joint for joint, rib in self._ribs if rib.rigidity == math.inf)]] = False
        self._free[[1, first + 1]] = edges == "pinned"
        self.size = int(self._free.sum())
        # How far apart in the list two functions can be and still overlap.
        self.reach = min(max(piece[1] for piece in self._pieces) + 3, self.size - 1)

    def integrals(self) -> Array:
        """The five of `_ORDERS`, then the stiffeners' rigidity, area, and position times area."""
        whole = np.zeros((8, len(self._free), len(self._free)))
        for first, bubbles, middle, half in self._pieces:
            scales, span = _scales(bubbles, half), slice(first, first + bubbles + 4)
            piece = _integrals(bubbles) * (scales[:, None] * scales) * half ** (1.0 - _ORDERS)
            piece[4] = middle * piece[0] + half * piece[4]
            whole[:5, span, span] += piece
        for joint, rib in self._ribs:
            whole[5:, joint, joint] = rib.rigidity, rib.area, rib.area * rib.at * self.length
        return whole[:, self._free][:, :, self._free]

    def values(self, count: int) -> Array:
        """Each function, as a row, at evenly spaced points from edge to edge."""
        points, values = np.linspace(0, self.length, count), np.zeros((len(self._free), count))
        for first, bubbles, middle, half in self._pieces:
            inside = abs(points - middle) <= half * (1 + 1e-9)
            functions = _functions(bubbles) * _scales(bubbles, half)
            values[first : first + bubbles + 4, inside] = legendre.legval(
                (points[inside] - middle) / half, functions
            )
        return values[self._free]
