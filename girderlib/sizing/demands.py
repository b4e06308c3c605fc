"""The forces on a girder whose weight is not yet known."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from girderlib.codes.face import Code
from girderlib.codes.screen import Array
from girderlib.model import tables
from girderlib.model.analysis import Analysis
from girderlib.model.fields import Size
from girderlib.model.job import Description
from girderlib.model.steel import DENSITY, GRAVITY

RUNG = 1.5  # each weight that is analysed, over the one before
STIFFENING = 1.3  # the most weight with stiffeners, over the plates' alone; it matters under uplift
LENIENCY = 1 - 5e-4  # covers the error of interpolating between weights
_STAND_IN = Size(1000.0, 20.0)


def weight_of(area: Array) -> Array:
    return area * DENSITY * GRAVITY


class Profile:
    """The greatest shear and moment at positions along the span."""

    def __init__(self, x: Array, shear: Array, moment: Array) -> None:
        self.x, self.shear, self.moment = x, shear, moment

    def mirrored(self) -> "Profile":
        return Profile(self.x[-1] - self.x[::-1], self.shear[::-1], self.moment[::-1])

    def greatest(self, values: Array, start: float, ends: Array) -> Array:
        """Between the start and each of the ends."""
        start, ends = start + 0.01, ends - 0.01  # a load on a stiffener is in neither panel
        first = np.searchsorted(self.x, start)
        running = np.maximum.accumulate(np.concatenate(([np.interp(start, self.x, values)], values[first:])))
        return np.maximum(running[np.searchsorted(self.x, ends) - first], np.interp(ends, self.x, values))


class Demands:
    """Analyses a stand-in girder at a ladder of weights, and interpolates between them."""

    def __init__(self, job: Description, code: Code, length: float) -> None:
        supports = job.supports.model_copy(update={"stiffener": job.supports.stiffener or _STAND_IN})
        section = tables.Plates.model_construct(web=_STAND_IN, flanges=_STAND_IN)
        self.stand_in = job.model_copy(update={"section": section, "supports": supports})
        self._code, self._length = code, length
        self.varies = job.self_weight is True and not job.forces
        self.at_rung, self._profile = cache(self._analyse), cache(self._tabulate)

    def _analyse(self, rung: int) -> Analysis:
        return self._code.analyse(
            self.stand_in.model_copy(update={"self_weight": RUNG**rung} if self.varies else {})
        )

    def rungs(self, lightest: float, heaviest: float) -> range:
        if not self.varies:
            return range(1)
        return range(math.floor(math.log(lightest, RUNG)), math.floor(math.log(heaviest, RUNG)) + 2)

    def _tabulate(self, rung: int) -> Profile:
        analysis = self.at_rung(rung)
        if (envelope := analysis.envelope) is None:
            worst = max(each.shear for each in analysis.panels), max(each.moment for each in analysis.panels)
            return Profile(np.array([0.0, self._length]), *(np.full(2, each) for each in worst))
        beside = [x + side for x in envelope.breaks[1:-1] for side in (-0.005, 0.005)]
        x = np.unique([*np.linspace(0, envelope.span, 121), *beside])
        shear = [envelope.shear(at, -1 if at == envelope.span else 1) for at in x.tolist()]
        return Profile(x, np.array(shear), np.abs([envelope.moments(at) for at in x.tolist()]).max(axis=1))

    def profile(self, weight: float, factor: float = 1.0) -> Profile:
        rungs = self.rungs(weight, weight)
        low, high = self._profile(rungs[0]), self._profile(rungs[-1])
        share = (weight / RUNG ** rungs[0] - 1) / (RUNG - 1) if self.varies else 0.0
        return Profile(
            low.x,
            factor * (low.shear + share * (high.shear - low.shear)),
            low.moment + share * (high.moment - low.moment),
        )


class LeastForces:
    """The forces on sections of these areas, before their stiffeners are known."""

    def __init__(self, demands: Demands, areas: Array) -> None:
        self._weights = weight_of(areas)
        self._rungs = demands.rungs(np.min(self._weights), np.max(self._weights) * STIFFENING)
        self._analyses = [demands.at_rung(rung) for rung in self._rungs]
        self.analysis = self._analyses[-1]

    def least(self, effect: Callable[[Analysis], float]) -> Array:
        ladder, values = RUNG ** np.array(self._rungs), [effect(each) for each in self._analyses]
        least = np.interp(self._weights, ladder, values)
        if values != sorted(values):
            least = np.minimum(least, np.interp(self._weights * STIFFENING, ladder, values))
        return least * LENIENCY
