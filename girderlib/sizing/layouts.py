"""Where transverse stiffeners can stand on one web."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from girderlib.codes.screen import Array, Screen, Sections, within
from girderlib.model.tables import equal_bays
from girderlib.sizing.demands import Profile

SHORTEST = 0.3  # of the web depth: no panel is made shorter
LEVELS = 12  # of moment at which a panel's strength is tabulated, where moment matters


class Panels:
    """Tabulates the strength of a web's panels by length, and divides the span with them."""

    def __init__(
        self,
        screen: Screen,
        section: Sections,
        profile: Profile,
        bounds: Sequence[float],
        step: float,
        field: bool,
    ) -> None:
        """`bounds` are the supports, and the stiffeners that stand under loads."""
        self._profiles, self._bounds, self._span = {1: profile, -1: profile.mirrored()}, bounds, bounds[-1]
        self._step, self._shortest = step, SHORTEST * section.d
        fine = np.arange(np.ceil(self._shortest / step), 3 * section.d / step + 1)
        equal = [
            (end - start) / np.arange(1, (end - start) // self._shortest + 2)
            for start, end in pairwise(bounds)
        ]
        self._steps = np.round(
            step * np.concatenate((fine, np.arange(fine[-1] + 10, self._span / step, 10))), 6
        )
        self._lengths = np.unique(np.concatenate((self._steps, *equal)))
        self._levels = np.linspace(0, profile.moment.max(), LEVELS + 1) if field else np.zeros(1)
        shape, grid = (len(self._lengths), len(self._levels)), (self._lengths[:, None], self._levels)
        inner = np.broadcast_to(screen.panel(section, *grid, False, field), shape)
        outer = np.broadcast_to(screen.panel(section, *grid, True, field), shape) if field else inner
        self._strengths = inner, outer

    def _hold(self, start: float, lengths: Array, direction: int = 1) -> Array:
        """Whether panels of these lengths from `start` carry their shear. Direction -1 runs leftward."""
        profile, start = self._profiles[direction], start if direction > 0 else self._span - start
        ends, level = start + lengths, 0
        if len(self._levels) > 1:
            level = np.minimum(
                np.searchsorted(self._levels, profile.greatest(profile.moment, start, ends)), LEVELS
            )
        row = np.minimum(np.searchsorted(self._lengths, lengths - 1e-4), len(self._lengths) - 1)
        inner, outer = self._strengths
        strength = inner[row, level]
        if outer is not inner:
            strength = np.where((start < 1) | (ends > self._span - 1), outer[row, level], strength)
        return within(profile.greatest(profile.shear, start, ends), strength)

    def hold(self, bounds: Sequence[float]) -> bool:
        return all(self._hold(start, np.array([end - start]))[0] for start, end in pairwise(bounds))

    def _reach(self, start: float, room: float, direction: int) -> float:
        """The longest panel that holds. Strength has steps, so a shorter one need not."""
        lengths = self._steps[: np.searchsorted(self._steps, room)]
        holding = np.flatnonzero(self._hold(start, lengths, direction))
        return float(lengths[holding[-1]]) if len(holding) else 0.0

    def _evenly(self, start: float, end: float) -> list[float] | None:
        counts = np.arange(1, (end - start) // self._shortest + 2)
        lengths = (end - start) / counts
        for length in lengths[self._hold(start, lengths) & self._hold(end, lengths, -1)].tolist():
            if self.hold(bays := equal_bays(start, end, length)):
                return bays[1:-1]
        return None

    def _freely(self, start: float, end: float) -> list[float] | None:
        """The fewest panels, from each end inward; then those in the middle are made equal."""
        stages: list[tuple[list[float], list[float]]] = [([start], [end])]
        while not self.hold([(left := stages[-1][0])[-1], (right := stages[-1][1])[0]]):
            room = right[0] - left[-1]
            ahead, behind = self._reach(left[-1], room, 1), self._reach(right[0], room, -1)
            if not (ahead and behind):
                return None
            if ahead <= behind:
                stages.append(([*left, round(left[-1] + ahead, 6)], right))
            else:
                stages.append((left, [round(right[0] - behind, 6), *right]))
        for placed, (left, right) in enumerate(stages):
            middle = self._split(left[-1], right[0], len(stages) - placed)
            if self.hold([left[-1], *middle, right[0]]):
                return [*left[1:], *middle, *right[:-1]]
        return None

    def _split(self, start: float, end: float, count: int) -> list[float]:
        """Nearly equal panels, on positions that are easy to mark and that mirror one another."""
        offsets = [
            round((end - start) * i / count / self._step) * self._step for i in range(1, (count + 1) // 2)
        ]
        centre = [(start + end) / 2] * (count % 2 == 0)
        return [
            round(x, 6)
            for x in (*(start + each for each in offsets), *centre, *(end - each for each in offsets[::-1]))
        ]

    def divided(self, evenly: bool) -> tuple[float, ...] | None:
        """The positions of intermediate stiffeners, or None if no spacing will do."""
        positions: list[float] = []
        for start, end in pairwise(self._bounds):
            if (found := self._evenly(start, end) if evenly else self._freely(start, end)) is None:
                return None
            positions += found
        return tuple(positions)
