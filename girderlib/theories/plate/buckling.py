"""The buckling coefficient of a panel, and its mode."""

import math
from dataclasses import dataclass
from html import escape
from itertools import count

import numpy as np

from girderlib.calc.errors import Fault, InputError
from girderlib.calc.figures import number_text
from girderlib.theories.plate.problem import Problem, Reader, Ribs, read_problem
from girderlib.theories.plate.ritz import TOLERANCE, lowest_mode, storage, trial_functions
from girderlib.theories.plate.series import Array, Series

MOST_STEPS = 9
MOST_STORAGE = 6_000_000  # bounds the memory, and the time to a few seconds


@dataclass(frozen=True, repr=False, eq=False)
class Buckling:
    """`k` times `direct` and `shear` gives the critical stresses over the Euler stress."""

    k: float
    converged: bool
    _series: tuple[Series, Series]
    _amplitudes: Array

    @property
    def buckles(self) -> bool:
        return self.k < math.inf

    @property
    def terms(self) -> tuple[int, int]:
        """How many trial functions were used, along the panel and across it."""
        return self._series[0].size, self._series[1].size

    @property
    def warnings(self) -> list[str]:
        if self.converged:
            return []
        terms = "The solution has not converged with {} × {} terms".format(*self.terms)
        if self.buckles:
            return [f"{terms}. The true coefficient is lower, so this one is unsafe."]
        return [f"{terms}. They found no buckle, but a shorter one exists."]

    def shape(self, nx: int = 61, ny: int = 41) -> Array:
        """Deflections on an even grid, the largest being 1: `ny` rows from the compression edge, `nx` columns."""
        read = Reader()
        columns, rows = read.number("nx", nx, 2, 5000), read.number("ny", ny, 2, 5000)
        read.finish()
        along, across = self._series
        grid = across.values(int(rows)).T @ self._amplitudes.T @ along.values(int(columns))
        peak = grid.flat[abs(grid).argmax()]
        return grid / peak if abs(peak) > 1e-12 * abs(self._amplitudes).max() else np.zeros_like(grid)

    def _summary(self) -> str:
        if not self.buckles:
            return "does not buckle" if self.converged else "no buckle found, NOT CONVERGED"
        state = "" if self.converged else ", NOT CONVERGED"
        return f"k = {number_text(self.k, 5)} with {self.terms[0]} × {self.terms[1]} terms{state}"

    def __repr__(self) -> str:
        return f"<Buckling: {self._summary()}>"

    def _repr_html_(self) -> str:
        return f"<p><b>Elastic buckling:</b> {escape('. '.join([self._summary(), *self.warnings]))}</p>"


def solve(problem: Problem) -> Buckling:
    series = trial_functions(problem, 0)
    if not (problem.compression or problem.shear):
        return Buckling(math.inf, True, series, np.zeros((series[0].size, series[1].size)))
    finer = trial_functions(problem, 1)
    if storage(*finer) > MOST_STORAGE:
        field = "transverse" if len(problem.transverse) > len(problem.longitudinal) else "longitudinal"
        raise InputError(Fault(field, "has too many stiffeners for this panel; solve a part of it"))
    scale = max(abs(problem.direct), abs(problem.shear))
    scaled = problem._replace(direct=problem.direct / scale, shear=problem.shear / scale)
    mode = lowest_mode(scaled, *series, math.inf)
    for step in count(2):
        series, before = finer, mode.k
        mode = lowest_mode(scaled, *series, before)
        converged = before / mode.k <= 1 + TOLERANCE
        if (
            converged
            or step > MOST_STEPS
            or storage(*(finer := trial_functions(problem, step))) > MOST_STORAGE
        ):
            break
    return Buckling(mode.k / scale, converged, series, mode.amplitudes)


def buckle(
    *,
    aspect: float,
    direct: float = 0,
    shear: float = 0,
    psi: float = -1,
    flanges: str = "pinned",
    ends: str = "pinned",
    longitudinal: Ribs = (),
    transverse: Ribs = (),
) -> Buckling:
    """Elastic buckling of a panel whose length is `aspect` times its depth, to 0.1 %.

    The direct stress, positive in compression, runs from `direct` at one flange to `psi` times that at the
    other. `flanges` and `ends` are "pinned" or "clamped". A stiffener is a `Rib`, or a tuple of its values.
    """
    return solve(read_problem(aspect, direct, shear, psi, flanges, ends, longitudinal, transverse))
