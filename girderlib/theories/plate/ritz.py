"""The least load factor for one choice of trial functions.

The panel is stable at a factor k exactly when stiffness - k load has a Cholesky factor. Halving on that test
cannot miss the lowest mode, however close the next one is, and the matrices stay banded.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from girderlib.theories.plate.problem import Problem, Rib
from girderlib.theories.plate.series import Array, Series
from girderlib.theories.plate.threads import one_thread

TOLERANCE = 3e-4
LARGEST_K = 1e8  # for stresses of about 1


class Mode(NamedTuple):
    k: float
    amplitudes: Array  # a row to each function along the panel, and a column to each across it


def _gaps(ribs: tuple[Rib, ...]) -> list[float]:
    return [end - start for start, end in pairwise([0.0, *(rib.at for rib in ribs), 1.0])]


def trial_functions(problem: Problem, step: int) -> tuple[Series, Series]:
    """Along and across. Even the first step follows short buckles, lest a long one converge and hide them."""
    fall = abs(problem.direct * (1 - problem.psi))
    zone = max(1.4 * problem.compression / fall, 0.15) if fall and problem.compression else 1.0
    strips, bay = _gaps(problem.longitudinal), problem.aspect * max(_gaps(problem.transverse))
    along = min(1.0, zone, 1.5 * max(strips), max(1.5 * min(strips), 0.2))
    along *= 0.7 if problem.flanges == "clamped" else 1.0
    return (
        Series(problem.aspect, problem.ends, problem.transverse, along, step),
        Series(1.0, problem.flanges, problem.longitudinal, min(0.7, zone, max(bay, 0.05)), step),
    )


def storage(along: Series, across: Series) -> int:
    """How many numbers a banded matrix holds."""
    inner, outer = sorted((along, across), key=lambda series: series.size)
    return outer.size * (outer.reach + 1) * inner.size**2


def _banded(outer: Array, inner: Array, reach: int) -> Array:
    """The sum of the Kronecker products of two lists of matrices, as LAPACK stores a lower band."""
    terms, m, n = len(outer), outer.shape[1], inner.shape[1]
    diagonals = np.zeros((m, reach + 2, terms))
    for offset in range(reach + 1):
        diagonals[: m - offset, offset] = outer.diagonal(-offset, 1, 2).T
    blocks = np.ascontiguousarray(diagonals[:, None] @ inner.transpose(2, 0, 1))
    block, column, _, item = blocks.strides
    # Each column starts at its own diagonal, one place further down than the last.
    return as_strided(blocks, (m, n, (reach + 1) * n), (block, column + item, item)).reshape(m * n, -1).T


@one_thread()
def lowest_mode(problem: Problem, along: Series, across: Series, above: float) -> Mode:
    """`above` is the factor found with fewer terms, or math.inf."""
    from scipy.linalg.lapack import dpbtrf, dpbtrs

    x0, x1, x2, x_mixed, _, x_ribs, _, _ = along.integrals()
    y0, y1, y2, y_mixed, y_moment, y_ribs, y_area, y_area_moment = across.integrals()
    stress = problem.direct * (y0 + y_area - (1 - problem.psi) * (y_moment + y_area_moment))
    # Four products for the energy of bending, then two for the work of the stresses.
    xs = np.array([x2, 2 * x1, x0, x_ribs, math.pi**2 * x1, 2 * math.pi**2 * x_mixed])
    ys = np.array([y0 + y_ribs, y1, y2, y2, stress, problem.shear * y_mixed.T])
    turned = across.size > along.size  # the band is narrowest with the longer series outermost
    outer, inner, reach = (ys, xs, across.reach) if turned else (xs, ys, along.reach)
    stiffness, load = _banded(outer[:4], inner[:4], reach), _banded(outer[4:], inner[4:], reach)

    def stable(k: float) -> Array | None:
        factor, failed = dpbtrf(stiffness - k * load, lower=1, overwrite_ab=1)
        return None if failed else factor

    def work(shape: Array) -> Array:
        return (outer[4:] @ shape @ inner[4:].transpose(0, 2, 1)).sum(0)

    high, drop = (above, 1 + TOLERANCE) if above < math.inf else (LARGEST_K, LARGEST_K * 1e3)
    if above == math.inf and stable(high) is not None:
        return Mode(math.inf, np.zeros((along.size, across.size)))
    while (factor := stable(low := high / drop)) is None:
        high, drop = low, min(drop**4, 1e3)
    while high / low > 1 + 1.01 * TOLERANCE:
        if (trial := stable(middle := math.sqrt(low * high))) is None:
            high = middle
        else:
            low, factor = middle, trial
    # So near the root, inverse iteration gives the shape and the remaining figures in a few passes.
    forces = np.cos(np.arange(along.size * across.size) ** 2.0).reshape(outer.shape[1], -1)
    for _ in range(4):
        before = forces / abs(forces).max()
        shape = dpbtrs(factor, before.ravel(), lower=1)[0].reshape(before.shape)
        forces = work(shape)
    k = low + float((shape * before).sum() / (shape * forces).sum())
    return Mode(k if low <= k <= high else high, shape.T if turned else shape)
